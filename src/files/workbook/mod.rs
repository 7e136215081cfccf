//! A sheet of an `.xlsx` workbook as tab-separated text, row for line, so that every table's reader takes it.
//!
//! The libraries for this bring every legacy encoding with them, which the download has no room for.

mod archive;
mod cells;
mod formats;
#[cfg(any(test, fuzzing))]
pub mod packing;
mod strings;
#[cfg(test)]
mod tests;
mod xml;

use super::{names, times};
use crate::limits;
use crate::words::Message;
use archive::Archive;
use cells::Legend;
use formats::Format;
use strings::SharedStrings;
use xml::{Step, walk};

const BOOK: &str = "xl/workbook.xml";
const LINKS: &str = "xl/_rels/workbook.xml.rels";
const STRINGS: &str = "xl/sharedStrings.xml";
const STYLES: &str = "xl/styles.xml";
/// The days by which a workbook from an old Macintosh counts short.
const FROM_1904: f64 = 1_462.0;
/// A sheet with more XML than this is not unpacked just to see whether it is empty.
const LARGEST_EMPTY_SHEET: usize = 50_000;

fn damaged() -> Message {
    message!("workbook-damaged")
}

fn too_large() -> Message {
    message!("workbook-too-large", limit = limits::FILE_MEGABYTES)
}

pub fn is_archive(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04")
}

pub struct Workbook<'a> {
    archive: Archive<'a>,
    /// The names of those that are visible and have something in them. There is at least one.
    pub sheets: Vec<String>,
    parts: Vec<String>,
    epoch: f64,
}

/// Each worksheet's id and part.
fn worksheets(archive: &Archive) -> Result<Vec<(String, String)>, Message> {
    let mut parts = Vec::new();
    walk(&archive.text(LINKS)?, &mut |step| {
        if let Step::Open("Relationship", link) = step
            && link.get("Type").ends_with("/worksheet")
        {
            let target = link.get("Target");
            parts
                .push((link.get("Id"), target.strip_prefix('/').map_or_else(|| format!("xl/{target}"), str::to_owned)));
        }
        if parts.len() > limits::SHEETS { Err(message!("too-many-sheets", limit = limits::SHEETS)) } else { Ok(()) }
    })?;
    Ok(parts)
}

fn has_values(archive: &Archive, part: &str) -> Result<bool, Message> {
    let mut has_values = archive.size(part).ok_or_else(damaged)? > LARGEST_EMPTY_SHEET;
    if !has_values {
        walk(&archive.text(part)?, &mut |step| {
            has_values |= matches!(step, Step::Open("v" | "is" | "f", _));
            Ok(())
        })?;
    }
    Ok(has_values)
}

impl<'a> Workbook<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, Message> {
        let archive = Archive::open(bytes).ok_or_else(damaged)?;
        archive.size(BOOK).ok_or(message!("file-is-workbook"))?;
        let mut worksheets = worksheets(&archive)?;
        let (mut sheets, mut parts, mut epoch) = (Vec::new(), Vec::new(), times::EXCEL_EPOCH);
        walk(&archive.text(BOOK)?, &mut |step| {
            match step {
                Step::Open("workbookPr", settings) if matches!(&*settings.get("date1904"), "1" | "true") => {
                    epoch = times::EXCEL_EPOCH - FROM_1904;
                }
                Step::Open("sheet", sheet) if matches!(&*sheet.get("state"), "" | "visible") => {
                    let id = sheet.get("id");
                    let Some(found) = worksheets.iter().position(|(other, _)| *other == id) else { return Ok(()) };
                    let (_, part) = worksheets.swap_remove(found);
                    if has_values(&archive, &part)? {
                        sheets.push(super::values::shortened(&sheet.get("name")));
                        parts.push(part);
                    }
                }
                _ => {}
            }
            Ok(())
        })?;
        if sheets.is_empty() { Err(message!("table-empty")) } else { Ok(Self { archive, sheets, parts, epoch }) }
    }

    /// Without a name there must be only one.
    pub fn find(&self, name: Option<&str>) -> Result<usize, Message> {
        let (all, sheets) = (|| self.sheets.iter().map(String::as_str), self.sheets.clone());
        match name {
            None if sheets.len() == 1 => Ok(0),
            None => Err(message!("sheet-ambiguous", first = &self.sheets[0], sheets = sheets)),
            Some(name) => names::Index::new(all()).find(name).ok_or_else(|| {
                names::with_suggestion(message!("sheet-unknown", name = name, sheets = sheets), name, all())
            }),
        }
    }

    pub fn text(&self, sheet: usize) -> Result<String, Message> {
        let (archive, part) = (&self.archive, self.parts[sheet].as_str());
        let sizes = [STRINGS, STYLES, part].map(|part| archive.size(part).unwrap_or(0));
        if sizes.into_iter().fold(0, usize::saturating_add) > limits::FILE_BYTES {
            return Err(too_large());
        }
        let strings = SharedStrings::read(&archive.text(STRINGS)?)?;
        let formats = Format::of_styles(&archive.text(STYLES)?)?;
        cells::text(&archive.text(part)?, &Legend { strings, formats, epoch: self.epoch })
    }
}
