//! A file or a text that has come in, with what the user has said about how to read it.

use super::Wanted;
use crate::files::stream::{self, Rows};
use crate::files::workbook::{self, Workbook};
use crate::files::{Corrections, Row, Table, delimited, text};
use crate::findings::{Findings, Place};
use crate::limits;
use crate::sensors::read::signatures;
use crate::switchgear::inputs::Log;
use std::rc::Rc;

#[derive(Clone, Default, PartialEq)]
pub struct Source {
    pub file_name: String,
    /// Kept only if they can be read in another way: as another sheet, or in another code page.
    bytes: Rc<Vec<u8>>,
    pub text: Rc<String>,
    /// Of getting the text from the bytes.
    pub findings: Findings,
    /// Empty unless it is a workbook.
    pub sheets: Vec<String>,
    sheet: usize,
    guessed_code_page: Option<&'static str>,
    /// A log that is too large to hold, of which `text` is only the start.
    pub file: Option<stream::Source>,
    pub corrections: Corrections,
    /// `None` leaves these two to the table's headings.
    pub wanted: Option<Wanted>,
    pub runs_across: Option<bool>,
}

/// The start of a table, to recognise it by and to show.
pub struct Glance {
    pub written: Table,
    /// With the user's headings, and without empty columns.
    pub corrected: Table,
    /// Where each column of `corrected` is in `written`.
    pub columns: Vec<usize>,
}

impl Source {
    pub fn of_text(file_name: String, text: String) -> Self {
        Self { file_name, text: text.into(), ..Self::default() }
    }

    pub fn unreadable(file_name: String, cause: crate::words::Message) -> Self {
        let mut source = Self { file_name, ..Self::default() };
        source.findings.refuse(Place::whole(&source.file_name), cause);
        source
    }

    pub fn of_bytes(file_name: String, bytes: Vec<u8>) -> Self {
        let (sheets, guessed_code_page) = match workbook::is_archive(&bytes).then(|| Workbook::open(&bytes)) {
            Some(Ok(book)) => (book.sheets, None),
            Some(Err(cause)) => return Self::unreadable(file_name, cause),
            None => (Vec::new(), text::guessed_code_page(&bytes)),
        };
        let mut source = Self { file_name, bytes: bytes.into(), sheets, guessed_code_page, ..Self::default() };
        source.decode();
        if source.sheets.len() < 2 && guessed_code_page.is_none() {
            source.bytes = Rc::default();
        }
        source
    }

    fn decode(&mut self) {
        let (name, mut findings) = (self.name(), Findings::default());
        let text = if self.sheets.is_empty() {
            text::decode(&name, &self.bytes, self.corrections.code_page.as_deref(), &mut findings)
        } else {
            findings.check(Workbook::open(&self.bytes).and_then(|book| book.text(self.sheet)), || Place::whole(&name))
        };
        (self.text, self.findings) = (text.unwrap_or_default().into(), findings);
    }

    pub fn name(&self) -> String {
        match &self.sheets[..] {
            [_, _, ..] => format!("{} [{}]", self.file_name, self.sheets[self.sheet]),
            _ => self.file_name.clone(),
        }
    }

    pub fn sheet(&self) -> usize {
        self.sheet
    }

    /// What was said about the columns of one sheet does not hold for another.
    pub fn choose_sheet(&mut self, sheet: usize) {
        (self.sheet, self.corrections, self.runs_across) = (sheet, Corrections::default(), None);
        self.decode();
    }

    /// `None` for Unicode, which leaves no doubt.
    pub fn code_page(&self) -> Option<&str> {
        self.corrections.code_page.as_deref().or(self.guessed_code_page)
    }

    pub fn choose_code_page(&mut self, code_page: &str) {
        self.corrections.code_page = Some(code_page.to_owned());
        self.decode();
    }

    pub fn separator(&self) -> u8 {
        self.corrections.separator_of(&self.text)
    }

    pub fn choose_separator(&mut self, separator: u8) {
        (self.corrections.separator, self.corrections.headings) = (Some(separator), Vec::new());
    }

    pub fn glance(&self) -> Option<Glance> {
        let ignored = &mut Findings::default();
        let written = delimited::start("", &self.text, self.separator(), stream::ROWS_LOOKED_AT, ignored)?;
        let sheet = self.corrections.sheet(&written.sheet);
        let columns = sheet.filled_columns();
        let narrowed = |row: &Row| {
            let cells: Vec<&str> = row.cells().take(sheet.width()).collect();
            columns.iter().map(|&column| cells[column]).collect::<Row>()
        };
        Some(Glance { corrected: written.with_sheet(sheet.rows().iter().map(narrowed).collect()), written, columns })
    }

    pub fn table(&self, wanted: Wanted, findings: &mut Findings) -> Option<Table> {
        let table = delimited::read_corrected(&self.name(), &self.text, &self.corrections, findings)?;
        Some(match self.runs_across {
            _ if !wanted.has_states() => table,
            None => signatures::upright(table, findings),
            Some(true) => table.turned(),
            Some(false) => table,
        })
    }

    /// A log that is kept with the project is rewritten, since the project has no place for corrections.
    pub fn log(&self, findings: &mut Findings) -> Option<Log> {
        let (name, corrections) = (self.name(), self.corrections.clone());
        let is_kept = self.file.is_none() && self.text.len() <= limits::KEPT_LOG_MEGABYTES * 1_000_000;
        if is_kept && corrections.separator.is_none() && corrections.headings.is_empty() {
            return Some(Log { name, text: Some(self.text.as_str().into()), file: None });
        }
        let file = self.file.clone().unwrap_or_else(|| stream::Source::Text(self.text.as_str().into()));
        let file = stream::Source::Corrected(file.into(), corrections);
        if !is_kept {
            return Some(Log { name, text: None, file: Some(file) });
        }
        let text = Rows::open(&name, &file, findings)?.rewritten(findings)?;
        Some(Log { name, text: Some(text.into()), file: None })
    }
}
