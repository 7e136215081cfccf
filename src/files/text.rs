//! From a file's bytes to text.

use crate::findings::{Findings, Place};
use crate::limits;
use crate::words::Message;
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

/// How `.xlsx` and `.xls` files begin.
const WORKBOOK_SIGNATURES: [&[u8]; 2] = [b"PK\x03\x04", b"\xd0\xcf\x11\xe0"];
pub const BYTES_SNIFFED: usize = 1 << 20;

pub fn check_size(bytes: u64) -> Result<(), Message> {
    if bytes > limits::FILE_BYTES as u64 {
        return Err(message!("file-too-large", limit = limits::FILE_MEGABYTES));
    }
    Ok(())
}

/// Decodes any common encoding and makes every line end `\n`. A guessed encoding is a warning.
pub fn decode(name: &str, bytes: &[u8], findings: &mut Findings) -> Option<String> {
    if WORKBOOK_SIGNATURES.iter().any(|signature| bytes.starts_with(signature)) {
        findings.refuse(Place::whole(name), message!("file-is-workbook"));
        return None;
    }
    let certain = evident_encoding(bytes);
    let (text, encoding, damaged) = certain.unwrap_or_else(|| guessed_encoding(bytes)).decode(bytes);
    if text.contains('\0') {
        findings.refuse(Place::whole(name), message!("file-not-text"));
        return None;
    }
    let text = with_plain_line_ends(text.into_owned());
    if damaged {
        let line = text.lines().position(|line| line.contains(char::REPLACEMENT_CHARACTER)).unwrap_or(0);
        findings.refuse(Place::line(name, line + 1), message!("file-damaged", encoding = encoding.name()));
        return None;
    }
    if certain.is_none() {
        findings.warn(Place::whole(name), message!("encoding-guessed", encoding = encoding.name()));
    }
    Some(text)
}

pub fn with_plain_line_ends(text: String) -> String {
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text }
}

/// The encoding that [`decode`] would take.
pub fn encoding(bytes: &[u8]) -> &'static Encoding {
    evident_encoding(bytes).unwrap_or_else(|| guessed_encoding(bytes))
}

/// The start of a longer file up to its last line end, so that no character is cut in two.
pub fn whole_lines(start: &[u8]) -> &[u8] {
    let end = start.iter().rposition(|byte| b"\r\n".contains(byte)).map_or(start.len(), |last| last + 1);
    let is_wide = evident_encoding(&start[..end]).is_some_and(|encoding| encoding != UTF_8);
    &start[..if is_wide { end.next_multiple_of(2).min(start.len() / 2 * 2) } else { end }]
}

fn evident_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    if let Some((encoding, _)) = Encoding::for_bom(bytes) {
        return Some(encoding);
    }
    // Digits and separators give UTF-16 a zero in every other byte.
    let start = &bytes[..bytes.len().min(BYTES_SNIFFED)];
    let [even, odd] = [0, 1].map(|offset| start.iter().skip(offset).step_by(2).filter(|&&byte| byte == 0).count());
    match (even * 10 > start.len(), odd * 10 > start.len()) {
        (false, true) => Some(UTF_16LE),
        (true, false) => Some(UTF_16BE),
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

fn guessed_encoding(bytes: &[u8]) -> &'static Encoding {
    let telling = &bytes[Encoding::ascii_valid_up_to(bytes).saturating_sub(16)..];
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&telling[..telling.len().min(BYTES_SNIFFED)], telling.len() <= BYTES_SNIFFED);
    detector.guess(None, Utf8Detection::Deny)
}
