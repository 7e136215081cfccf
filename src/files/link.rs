//! A project inside a link's fragment, which a browser never sends to any server.

use crate::limits;
use crate::words::Message;
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};

/// Follows the route, and is followed by the project's text under zlib and base64url.
const MARK: &str = "?project=";
const COMPRESSION: u8 = 9;
const MOST_BYTES: usize = limits::LINK_MEGABYTES * 1_000_000;

fn too_large() -> Message {
    message!("link-too-large", limit = limits::LINK_MEGABYTES)
}

/// `address` ends in the route.
pub fn write(address: &str, project: &str) -> Result<String, Message> {
    if project.len() > MOST_BYTES {
        return Err(too_large());
    }
    let packed = miniz_oxide::deflate::compress_to_vec_zlib(project.as_bytes(), COMPRESSION);
    Ok(format!("{address}{MARK}{}", URL_SAFE_NO_PAD.encode(packed)))
}

pub struct Link<'a> {
    /// With its `#`.
    pub route: &'a str,
    packed: &'a str,
}

impl<'a> Link<'a> {
    /// Takes a whole address, or just its fragment.
    pub fn of(text: &'a str) -> Option<Self> {
        let (address, packed) = text.trim().split_once(MARK)?;
        let route = &address[address.find("#/")?..];
        (!address.contains(['\n', '\t', '{'])).then_some(Self { route, packed })
    }

    pub fn project(&self) -> Result<String, Message> {
        // Mail programs break long lines, and a sentence may end straight after the link.
        let packed: String = self.packed.trim_end_matches(['.', ',', ')', '>']).split_whitespace().collect();
        let packed = URL_SAFE_NO_PAD.decode(packed).map_err(|_| message!("link-damaged"))?;
        match decompress_to_vec_zlib_with_limit(&packed, MOST_BYTES) {
            Ok(bytes) => String::from_utf8(bytes).map_err(|_| message!("link-damaged")),
            Err(error) if error.status == TINFLStatus::HasMoreOutput => Err(too_large()),
            Err(_) => Err(message!("link-damaged")),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::files::project::Project;
    use crate::findings::Findings;

    const VERSION_2: &str = include_str!("../../tests/fixtures/link-v2.txt");

    #[test]
    fn a_version_2_link_opens_whole() {
        let link = Link::of(VERSION_2).unwrap();
        let [linked, filed] = [&link.project().unwrap(), include_str!("../../tests/fixtures/project-v2.json")]
            .map(|text| Project::read("p", text, &mut Findings::default()).unwrap());
        assert_eq!((link.route, linked), ("#/switchgear", filed));
    }

    #[test]
    fn a_link_survives_mail_but_not_a_cut() {
        let link = write("https://example.org/telltale/#/units", "{\"name\":\"Цех №2\"}").unwrap();
        let (start, end) = link.split_at(link.len() - 9);
        assert_eq!(Link::of(&format!(" {start}\r\n{end}.")).unwrap().project().unwrap(), "{\"name\":\"Цех №2\"}");
        for cut in 1..20 {
            assert_eq!(Link::of(&link[..link.len() - cut]).unwrap().project(), Err(message!("link-damaged")));
        }
    }

    #[test]
    fn a_link_cannot_unpack_past_the_limit() {
        let packed = miniz_oxide::deflate::compress_to_vec_zlib(&vec![b' '; MOST_BYTES + 1], 1);
        let link = format!("#/{MARK}{}", URL_SAFE_NO_PAD.encode(packed));
        assert_eq!(Link::of(&link).unwrap().project(), Err(too_large()));
    }
}
