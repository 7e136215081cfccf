//! A table that is read row by row, so that only a little of its file is ever in memory.

mod decoded;
mod source;

pub use source::Source;

use super::delimited::{self, Lines, Splitter, plain_cell};
use super::{Sheet, Table, encoding, text, values};
use crate::findings::{Findings, Place};
use crate::limits;
use crate::words::Message;
use decoded::Decoded;
use std::io::{self, Cursor, Read};

/// These settle the separator, the title and the decimal mark.
pub const ROWS_LOOKED_AT: usize = 200;

pub struct Rows<'a> {
    /// The header and the first rows.
    pub start: Table,
    /// As the file has it, to know it again where several exports were joined into one.
    header: Sheet,
    header_end: usize,
    splitter: Splitter<Decoded<'a>>,
    separator: u8,
    width: usize,
    line: usize,
    count: usize,
    size: u64,
}

fn unreadable(error: &io::Error) -> Message {
    match error.kind() {
        io::ErrorKind::FileTooLarge => message!("file-too-large", limit = limits::FILE_MEGABYTES),
        io::ErrorKind::StaleNetworkFileHandle => message!("file-unreadable", reason = message!("file-changed")),
        _ => message!("file-unreadable", reason = error.to_string()),
    }
}

impl<'a> Rows<'a> {
    pub fn open(name: &str, source: &'a Source, findings: &mut Findings) -> Option<Self> {
        let (whole, corrections) = (|| Place::whole(name), source.corrections());
        let (mut rest, size) = findings.check(source.open().map_err(|error| unreadable(&error)), whole)?;
        findings.check(text::check_size(size), whole)?;
        let mut first = Vec::with_capacity(size.min(text::BYTES_SNIFFED as u64) as usize);
        let read = rest.by_ref().take(text::BYTES_SNIFFED as u64).read_to_end(&mut first);
        let is_all = findings.check(read.map_err(|error| unreadable(&error)), whole)? < text::BYTES_SNIFFED;
        let (lines, code_page) =
            (if is_all { &first } else { text::whole_lines(&first) }, corrections.code_page.as_deref());
        let text = text::decode(name, lines, code_page, findings)?;
        let separator = corrections.separator_of(&text);
        let start = delimited::start(name, &text, separator, ROWS_LOOKED_AT, findings)?;

        let encoding = encoding::evident(lines).or(code_page).unwrap_or_else(|| encoding::guess(lines));
        let encoding = Some(encoding).filter(|&encoding| encoding != encoding::UTF_8 || !lines.is_ascii());
        let decoded = Decoded::new(Box::new(Cursor::new(first).chain(rest)), encoding, corrections.code_page.clone());
        Some(Self {
            splitter: Splitter::new(decoded, separator, true),
            header_end: start.line(0)? + delimited::line_breaks(start.sheet.rows().first()?),
            width: start.sheet.width(),
            start: start.with_sheet(corrections.sheet(&start.sheet)),
            header: start.sheet,
            separator,
            line: 0,
            count: 0,
            size,
        })
    }

    /// Moves to the next row that has anything in it. `false` at the end, or when there is no use in going on.
    pub fn advance(&mut self, findings: &mut Findings) -> bool {
        while !findings.is_full() && self.read_record(findings) {
            let record = &self.splitter.record;
            let Some(last) = (0..record.len()).rfind(|&column| !self.cell(column).is_empty()) else { continue };
            let place = || Place::line(&self.start.name, self.line);
            let is_header = || self.header.headings().enumerate().all(|(column, own)| self.cell(column) == own);
            if self.line <= self.header_end || is_header() {
                continue;
            } else if self.cell(0).starts_with(char::is_alphabetic) && self.is_total() {
                findings.warn(place(), message!("total-skipped", text = values::shortened(self.cell(0))));
            } else if let Err(excess) = delimited::check_size(self.count + 1, self.width) {
                findings.refuse(place(), excess);
                break;
            } else if last >= self.width {
                findings.refuse(place(), message!("row-too-long", found = record.len(), expected = self.width));
            } else {
                self.count += 1;
                return true;
            }
        }
        false
    }

    fn read_record(&mut self, findings: &mut Findings) -> bool {
        let line_before = self.splitter.reader.position().line() as usize;
        let read = self.splitter.advance().map_err(csv::Error::into_kind);
        self.line = self.splitter.reader.position().line() as usize - 1;
        let decoded = self.splitter.reader.get_mut().get_mut();
        decoded.guessed.take().into_iter().for_each(|guessed| findings.warn(self.start.whole(), guessed));
        let (line, fault) = match (decoded.damage.take(), self.splitter.excess(), read) {
            (Some((line, damage)), ..) => (Some(line), damage),
            (_, Some(excess), _) => (Some(line_before), excess),
            (.., Err(csv::ErrorKind::Io(error))) => (None, unreadable(&error)),
            (.., Ok(true)) if self.line > line_before && self.has_swallowed_rows() => {
                (Some(line_before), message!("quote-unclosed"))
            }
            // Decoded text is valid, so there is no other error.
            (.., read) => return read.unwrap_or(false),
        };
        findings.refuse(Place { line, ..self.start.whole() }, fault);
        false
    }

    /// A stray quote takes all up to the next one into its cell.
    fn has_swallowed_rows(&self) -> bool {
        let separators = |cell: &str| cell.bytes().filter(|&byte| byte == self.separator).count();
        let holds_a_row = |cell: &str| cell.contains('\n') && separators(cell) + 1 >= self.width;
        self.line > self.header_end && self.splitter.record.iter().any(holds_a_row)
    }

    /// A signal may be named so too, but then its row has a time.
    fn is_total(&self) -> bool {
        let is_time = |cell: &str| cell.starts_with(|c: char| c.is_ascii_digit()) && cell.contains(':');
        delimited::says_total(self.cell(0)) && !self.splitter.record.iter().any(is_time)
    }

    pub fn cell(&self, column: usize) -> &str {
        match self.splitter.record.get(column).unwrap_or_default() {
            bit @ ("0" | "1") => bit,
            cell => plain_cell(cell),
        }
    }

    /// Whether the row has nothing after its first cell.
    pub fn is_lone_cell(&self) -> bool {
        (1..self.splitter.record.len()).all(|column| self.cell(column).is_empty())
    }

    pub fn line(&self) -> usize {
        self.line
    }

    pub fn at(&self, line: usize, column: usize) -> Place {
        Place { line: Some(line), row: None, ..self.start.at(0, column) }
    }

    /// Of the file.
    pub fn share_read(&self) -> f64 {
        (self.splitter.reader.get_ref().get_ref().bytes_read as f64 / self.size.max(1) as f64).min(1.0)
    }

    /// The table as text that needs no corrections, with each row on its line. Columns without a heading are left out.
    pub fn rewritten(mut self, findings: &mut Findings) -> Option<String> {
        let (header, mut lines) = (self.start.sheet.clone(), Lines::default());
        let headed: Vec<_> = header.headings().enumerate().filter(|(_, heading)| !heading.is_empty()).collect();
        lines.push(self.header_end, &mut headed.iter().map(|&(_, heading)| heading).enumerate());
        while self.advance(findings) {
            lines.push(self.line, &mut headed.iter().map(|&(column, _)| self.cell(column)).enumerate());
        }
        let text = lines.finish().ok_or(message!("file-too-large", limit = limits::FILE_MEGABYTES));
        findings.check(text, || self.start.whole()).filter(|_| findings.is_clean())
    }
}

#[cfg(all(test, feature = "cli"))]
mod tests {
    use super::*;

    #[test]
    fn a_long_file_in_any_form_gives_the_same_rows_and_lines() {
        let rows: String = (0..70_000).map(|row| format!("{row};ввод №{row}\n")).collect();
        let clean = format!("Журнал\n\nвремя;сигнал\n{rows}\n\nконец;");
        let forms: [Vec<u8>; 4] = [
            clean.replace('\n', "\r\n").into(),
            clean.replace('\n', "\r").into(),
            encoding_rs::WINDOWS_1251.encode(&clean).0.into(),
            clean.replace('\n', "\r\n").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        ];
        let path = std::env::temp_dir().join(format!("telltale-stream-{}.csv", std::process::id()));
        for form in forms {
            assert!(form.len() > text::BYTES_SNIFFED);
            std::fs::write(&path, form).unwrap();
            let (source, findings) = (Source::Path(path.clone()), &mut Findings::default());
            let mut rows = Rows::open("log", &source, findings).unwrap();
            for row in 0..70_000 {
                assert!(rows.advance(findings));
                assert_eq!((rows.line(), rows.cell(1)), (row + 4, &*format!("ввод №{row}")));
            }
            assert!(rows.advance(findings) && (rows.line(), rows.cell(0)) == (70_006, "конец"));
            assert!(!rows.advance(findings) && findings.is_clean());
        }
        std::fs::remove_file(path).unwrap();
    }

    #[test]
    fn letters_that_come_late_still_settle_the_encoding() {
        let path = std::env::temp_dir().join(format!("telltale-late-{}.csv", std::process::id()));
        let read = |start: &str, last: &[u8]| {
            std::fs::write(&path, [start.as_bytes(), "1;Q1\n".repeat(300_000).as_bytes(), last].concat()).unwrap();
            let (source, mut findings, mut name) = (Source::Path(path.clone()), Findings::default(), String::new());
            let mut rows = Rows::open("log", &source, &mut findings).unwrap();
            while rows.advance(&mut findings) {
                rows.cell(1).clone_into(&mut name);
            }
            (name, findings.problems.first().and_then(|problem| problem.place.line), findings.warnings.len())
        };
        let legacy = encoding_rs::WINDOWS_1251.encode("2;Секция").0;
        assert_eq!(read("time;tag\n", &legacy), ("Секция".to_owned(), None, 1));
        assert_eq!(read("time;tag\n", "2;Секция".as_bytes()), ("Секция".to_owned(), None, 0));
        assert_eq!(read("время;tag\n", &legacy).1, Some(300_002));
        std::fs::remove_file(path).unwrap();
    }
}
