//! From a file's bytes to text.

use super::encoding::{self, Decoder, UTF_8};
use super::workbook;
use crate::findings::{Findings, Place};
use crate::limits;
use crate::words::Message;

pub use super::encoding::{BYTES_SNIFFED, CODE_PAGES};

/// How an `.xls` file begins, and so does an `.xlsx` with a password.
const OLD_WORKBOOK: &[u8] = b"\xd0\xcf\x11\xe0";

pub fn check_size(bytes: u64) -> Result<(), Message> {
    if bytes > limits::FILE_BYTES as u64 {
        return Err(message!("file-too-large", limit = limits::FILE_MEGABYTES));
    }
    Ok(())
}

/// The likeliest code page of a text that is not Unicode.
pub fn guessed_code_page(bytes: &[u8]) -> Option<&'static str> {
    encoding::evident(bytes).is_none().then(|| encoding::guess(bytes))
}

/// Makes every line end `\n`. A text that is not Unicode is in `code_page`, or else that is guessed, with a warning.
pub fn decode(name: &str, bytes: &[u8], code_page: Option<&str>, findings: &mut Findings) -> Option<String> {
    if workbook::is_archive(bytes) || bytes.starts_with(OLD_WORKBOOK) {
        let cause = if workbook::is_archive(bytes) { message!("file-not-text") } else { message!("file-is-workbook") };
        findings.refuse(Place::whole(name), cause);
        return None;
    }
    let known = encoding::evident(bytes).or(code_page);
    let encoding = known.unwrap_or_else(|| encoding::guess(bytes));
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
    if known.is_none() {
        findings.warn(Place::whole(name), message!("encoding-guessed", encoding = encoding));
    }
    Some(text)
}

/// In place, since the text may be a hundred megabytes.
pub fn with_plain_line_ends(text: String) -> String {
    if !text.contains('\r') {
        return text;
    }
    let (mut bytes, mut follows_return) = (text.into_bytes(), false);
    bytes.retain_mut(|byte| {
        let is_second_half = std::mem::replace(&mut follows_return, *byte == b'\r') && *byte == b'\n';
        *byte = if follows_return { b'\n' } else { *byte };
        !is_second_half
    });
    String::from_utf8(bytes).expect("only ASCII was changed")
}

/// The start of a longer file up to its last line end, so that no character is cut in two.
pub fn whole_lines(start: &[u8]) -> &[u8] {
    let end = start.iter().rposition(|byte| b"\r\n".contains(byte)).map_or(start.len(), |last| last + 1);
    let is_wide = encoding::evident(&start[..end]).is_some_and(|encoding| encoding != UTF_8);
    &start[..if is_wide { end.next_multiple_of(2).min(start.len() / 2 * 2) } else { end }]
}
