//! Text encodings, by their names in the WHATWG standard.
//!
//! The page leaves decoding to the browser, since the libraries' tables would be a sixth of its download.

#[cfg(target_arch = "wasm32")]
mod browser;
mod guess;
#[cfg(not(target_arch = "wasm32"))]
mod native;

#[cfg(target_arch = "wasm32")]
pub use browser::Decoder;
pub use guess::guess;
#[cfg(not(target_arch = "wasm32"))]
pub use native::Decoder;

/// The first four are told apart without help. KOI8-U has every letter of KOI8-R.
pub const CODE_PAGES: [&str; 7] =
    ["windows-1251", "KOI8-U", "IBM866", "windows-1252", "windows-1250", "windows-1257", "ISO-8859-5"];
pub const UTF_8: &str = "UTF-8";
const UTF_16LE: &str = "UTF-16LE";
const UTF_16BE: &str = "UTF-16BE";
pub const BYTES_SNIFFED: usize = 1 << 20;

/// The encoding, if the bytes leave no doubt of it.
pub fn evident(bytes: &[u8]) -> Option<&'static str> {
    // Digits and separators give UTF-16 a zero in every other byte.
    let start = &bytes[..bytes.len().min(BYTES_SNIFFED)];
    let [even, odd] = [0, 1].map(|offset| start.iter().skip(offset).step_by(2).filter(|&&byte| byte == 0).count());
    match (bytes, even * 10 > start.len(), odd * 10 > start.len()) {
        ([0xef, 0xbb, 0xbf, ..], ..) => Some(UTF_8),
        ([0xff, 0xfe, ..], ..) => Some(UTF_16LE),
        ([0xfe, 0xff, ..], ..) | (_, true, false) => Some(UTF_16BE),
        (_, false, true) => Some(UTF_16LE),
        _ => is_mostly_utf8(bytes).then_some(UTF_8),
    }
}

/// One stray byte in UTF-8 is damage to report, not a reason to garble every other letter.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (sound, broken) = bytes.utf8_chunks().fold((0, 0), |(sound, broken), chunk| {
        (sound + chunk.valid().chars().filter(|c| !c.is_ascii()).count(), broken + chunk.invalid().len())
    });
    broken == 0 || sound > 2 * broken
}
