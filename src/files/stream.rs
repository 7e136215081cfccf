//! A table that is read row by row, so that only a little of its file is ever in memory.

use super::delimited::{self, plain_cell};
use super::encoding::{self, Decoder};
use super::{Table, text};
use crate::findings::{Findings, Place};
use crate::limits;
use crate::words::Message;
use serde::{Deserialize, Serialize};
use std::io::{self, BufRead, BufReader, Cursor, Read};
use std::rc::Rc;

/// These settle the separator, the title and the decimal mark.
const ROWS_LOOKED_AT: usize = 200;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Source {
    Text(Rc<str>),
    #[cfg(feature = "cli")]
    Path(std::path::PathBuf),
    /// Can be read only in a worker.
    #[cfg(feature = "web")]
    Blob(#[serde(with = "serde_wasm_bindgen::preserve")] web_sys::Blob),
}

impl Source {
    /// Also gives the size, as far as it is known.
    fn open(&self) -> io::Result<(Box<dyn Read + '_>, u64)> {
        Ok(match self {
            Self::Text(text) => (Box::new(text.as_bytes()), text.len() as u64),
            #[cfg(feature = "cli")]
            Self::Path(path) => (Box::new(std::fs::File::open(path)?), path.metadata()?.len()),
            #[cfg(feature = "web")]
            Self::Blob(blob) => (Box::new(BlobReader { blob, position: 0.0 }), blob.size() as u64),
        })
    }
}

#[cfg(feature = "web")]
struct BlobReader<'a> {
    blob: &'a web_sys::Blob,
    position: f64,
}

#[cfg(feature = "web")]
impl Read for BlobReader<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let slice = self.blob.slice_with_f64_and_f64(self.position, self.position + buffer.len() as f64);
        let bytes = slice.and_then(|slice| web_sys::FileReaderSync::new()?.read_as_array_buffer(&slice));
        let bytes = js_sys::Uint8Array::new(&bytes.map_err(|_| io::ErrorKind::StaleNetworkFileHandle)?.into());
        bytes.copy_to(&mut buffer[..bytes.length() as usize]);
        self.position += f64::from(bytes.length());
        Ok(bytes.length() as usize)
    }
}

/// Gives UTF-8 in which every line, the last included, ends in `\n`.
struct Decoded<'a> {
    bytes: BufReader<Box<dyn Read + 'a>>,
    /// `None` after the end.
    decoder: Option<Decoder>,
    bytes_read: u64,
    ended_in_return: bool,
    ready: Cursor<String>,
}

impl Read for Decoded<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.ready.fill_buf()?.is_empty()
            && let Some(decoder) = &mut self.decoder
        {
            let bytes = self.bytes.fill_buf()?;
            let (mut text, length) = (decoder.decode(bytes, bytes.is_empty()), bytes.len());
            if std::mem::replace(&mut self.ended_in_return, text.ends_with('\r')) && text.starts_with('\n') {
                text.remove(0);
            }
            if bytes.is_empty() {
                text.push('\n');
                self.decoder = None;
            }
            self.bytes.consume(length);
            self.bytes_read += length as u64;
            text::check_size(self.bytes_read).map_err(|_| io::ErrorKind::FileTooLarge)?;
            self.ready = Cursor::new(text::with_plain_line_ends(text));
        }
        self.ready.read(buffer)
    }
}

pub struct Rows<'a> {
    /// The header and the first rows.
    pub start: Table,
    header_line: usize,
    reader: csv::Reader<Decoded<'a>>,
    record: csv::StringRecord,
    width: usize,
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
        let whole = || Place::whole(name);
        let (mut rest, size) = findings.check(source.open().map_err(|error| unreadable(&error)), whole)?;
        findings.check(text::check_size(size), whole)?;
        let mut first = Vec::with_capacity(text::BYTES_SNIFFED);
        let read = rest.by_ref().take(text::BYTES_SNIFFED as u64).read_to_end(&mut first);
        let is_all = findings.check(read.map_err(|error| unreadable(&error)), whole)? < text::BYTES_SNIFFED;
        let lines = if is_all { &first } else { text::whole_lines(&first) };
        let start = delimited::start(name, &text::decode(name, lines, findings)?, ROWS_LOOKED_AT, findings)?;

        let decoded = Decoded {
            decoder: Some(Decoder::new(encoding::likeliest(lines))),
            bytes: BufReader::with_capacity(text::BYTES_SNIFFED, Box::new(Cursor::new(first).chain(rest))),
            bytes_read: 0,
            ended_in_return: false,
            ready: Cursor::default(),
        };
        Some(Self {
            reader: delimited::reader(start.separator).from_reader(decoded),
            record: csv::StringRecord::new(),
            header_line: start.header_line
                + start.sheet.headings().map(|cell| cell.matches('\n').count()).sum::<usize>(),
            width: start.sheet.width(),
            start: Table::with_lines(name, start.sheet, vec![start.header_line]),
            count: 0,
            size,
        })
    }

    /// Moves to the next row that has anything in it. `false` at the end, or when there is no use in going on.
    pub fn advance(&mut self, findings: &mut Findings) -> bool {
        while !findings.is_full() {
            match self.reader.read_record(&mut self.record).map_err(csv::Error::into_kind) {
                Ok(true) => {}
                Err(csv::ErrorKind::Io(error)) => {
                    findings.refuse(self.start.whole(), unreadable(&error));
                    break;
                }
                // Decoded text is valid, so there is no other error.
                _ => break,
            }
            let Some(last) = (0..self.record.len()).rfind(|&column| !self.cell(column).is_empty()) else { continue };
            let place = || Place::line(&self.start.name, self.line());
            if self.line() <= self.header_line {
                continue;
            } else if self.count == limits::TABLE_ROWS {
                findings.refuse(place(), message!("too-many-rows", limit = limits::TABLE_ROWS));
                break;
            } else if last >= self.width {
                findings.refuse(place(), message!("row-too-long", found = self.record.len(), expected = self.width));
            } else {
                self.count += 1;
                return true;
            }
        }
        false
    }

    pub fn cell(&self, column: usize) -> &str {
        match self.record.get(column).unwrap_or_default() {
            bit @ ("0" | "1") => bit,
            cell => plain_cell(cell),
        }
    }

    pub fn line(&self) -> usize {
        self.reader.position().line() as usize - 1
    }

    pub fn at(&self, line: usize, column: usize) -> Place {
        Place { line: Some(line), row: None, ..self.start.at(0, column) }
    }

    /// Of the file.
    pub fn share_read(&self) -> f64 {
        (self.reader.get_ref().bytes_read as f64 / self.size.max(1) as f64).min(1.0)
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
}
