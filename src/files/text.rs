//! From a file's bytes to text.

use super::encoding::{self, Decoder, UTF_8};
use crate::findings::{Findings, Place};
use crate::limits;
use crate::words::Message;

pub use super::encoding::BYTES_SNIFFED;

/// How `.xlsx` and `.xls` files begin.
const WORKBOOK_SIGNATURES: [&[u8]; 2] = [b"PK\x03\x04", b"\xd0\xcf\x11\xe0"];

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
    let certain = encoding::evident(bytes);
    let encoding = certain.unwrap_or_else(|| encoding::likeliest(bytes));
    let sound = str::from_utf8(bytes).ok().filter(|_| encoding == UTF_8);
    let text = sound.map_or_else(
        || Decoder::new(encoding).decode(bytes, true),
        |text| text.trim_start_matches('\u{feff}').to_owned(),
    );
    if text.contains('\0') {
        findings.refuse(Place::whole(name), message!("file-not-text"));
        return None;
    }
    let text = with_plain_line_ends(text);
    if sound.is_none() && text.contains(char::REPLACEMENT_CHARACTER) {
        let line = text.lines().position(|line| line.contains(char::REPLACEMENT_CHARACTER)).unwrap_or(0);
        findings.refuse(Place::line(name, line + 1), message!("file-damaged", encoding = encoding));
        return None;
    }
    if certain.is_none() {
        findings.warn(Place::whole(name), message!("encoding-guessed", encoding = encoding));
    }
    Some(text)
}

pub fn with_plain_line_ends(text: String) -> String {
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text }
}

/// The start of a longer file up to its last line end, so that no character is cut in two.
pub fn whole_lines(start: &[u8]) -> &[u8] {
    let end = start.iter().rposition(|byte| b"\r\n".contains(byte)).map_or(start.len(), |last| last + 1);
    let is_wide = encoding::evident(&start[..end]).is_some_and(|encoding| encoding != UTF_8);
    &start[..if is_wide { end.next_multiple_of(2).min(start.len() / 2 * 2) } else { end }]
}
