//! From one sheet's XML to its text.

use super::formats::Format;
use super::strings::{Content, SharedStrings};
use super::xml::{Step, walk};
use super::{damaged, too_large};
use crate::files::delimited::Lines;
use crate::limits;
use crate::order::Order as _;
use crate::words::Message;

/// As many as a spreadsheet has.
const ROWS: usize = 1 << 20;

/// What gives the sheets' numbers their meaning.
pub struct Legend {
    pub strings: SharedStrings,
    pub formats: Vec<Format>,
    pub epoch: f64,
}

/// The row from 1 and the column from 0, for a reference like `AB12`.
fn place(reference: &str) -> Option<[usize; 2]> {
    let (letters, row) = reference.split_at(reference.find(|c: char| !c.is_ascii_uppercase()).filter(|&at| at <= 3)?);
    let column = letters.bytes().fold(0, |column, letter| 26 * column + usize::from(letter - b'A') + 1);
    Some([row.parse().ok()?, column.checked_sub(1)?])
}

/// In order, each cell that is merged downwards, with its last row. One that is merged sideways is a title.
fn merged_downwards(sheet: &str) -> Result<Vec<([usize; 2], usize)>, Message> {
    let mut merged = Vec::new();
    walk(sheet.rsplit_once("sheetData>").map_or("", |(_, tail)| tail), &mut |step| {
        if let Step::Open("mergeCell", cells) = step
            && let Some((first, last)) = cells.get("ref").split_once(':')
            && let Some((first, last)) = place(first).zip(place(last)).filter(|(first, last)| first[1] == last[1])
        {
            merged.push((first, last[0]));
        }
        Ok(())
    })?;
    merged.order();
    Ok(merged)
}

#[derive(Default)]
struct Cell {
    column: usize,
    kind: String,
    format: Format,
    has_formula: bool,
    content: Content,
}

impl Cell {
    fn value(&self, row: usize, legend: &Legend) -> Result<String, Message> {
        let text = self.content.text.as_str();
        Ok(match self.kind.as_str() {
            "" | "n" if text.is_empty() && self.has_formula => {
                return Err(message!("formula-without-value", row = row.to_string(), column = self.column + 1));
            }
            _ if text.is_empty() => String::new(),
            "" | "n" => self.format.written(text.trim().parse().map_err(|_| damaged())?, legend.epoch),
            "b" => if text == "1" { "TRUE" } else { "FALSE" }.to_owned(),
            "s" => one_line(text.parse().ok().and_then(|index| legend.strings.get(index)).ok_or_else(damaged)?),
            _ => one_line(text),
        })
    }
}

/// A line break in a cell would put every later row's number out.
fn one_line(text: &str) -> String {
    text.replace("_x000D_", "").replace(char::is_control, " ")
}

pub fn text(sheet: &str, legend: &Legend) -> Result<String, Message> {
    let merged = merged_downwards(sheet)?;
    let (mut lines, mut row, mut cell) = (Lines::default(), 0, Cell::default());
    // The cells of the row so far, by column, each with the last row that it reaches.
    let mut filled: Vec<Option<(usize, String)>> = Vec::new();
    // One shared string can fill any number of cells, so the text has a limit of its own.
    let mut room = limits::FILE_BYTES;
    walk(sheet, &mut |step| {
        cell.content.follow(&step);
        match step {
            Step::Open("row", element) => {
                let next = element.get("r").parse().unwrap_or(row + 1);
                row = Some(next).filter(|next| (row + 1..=ROWS).contains(next)).ok_or_else(damaged)?;
                filled.iter_mut().for_each(|cell| _ = cell.take_if(|(last, _)| *last < row));
                filled.truncate(filled.iter().rposition(Option::is_some).map_or(0, |last| last + 1));
                cell.column = 0;
            }
            Step::Open("c", element) => {
                let format = element.get("s").parse().ok().and_then(|style: usize| legend.formats.get(style));
                let column = place(&element.get("r")).map_or(cell.column, |[_, column]| column);
                cell = Cell {
                    column,
                    kind: element.get("t"),
                    format: *format.unwrap_or(&Format::Number),
                    ..Cell::default()
                };
            }
            Step::Open("f", _) => cell.has_formula = true,
            Step::Close("c") if cell.column >= limits::TABLE_COLUMNS => return Err(damaged()),
            Step::Close("c") => {
                let value = cell.value(row, legend)?;
                room = room.checked_sub(value.len()).ok_or_else(too_large)?;
                if !value.is_empty() {
                    let found = merged.binary_search_by_key(&[row, cell.column], |&(first, _)| first);
                    filled.resize(filled.len().max(cell.column + 1), None);
                    filled[cell.column].get_or_insert((found.map_or(row, |found| merged[found].1), value));
                }
                cell.column += 1;
            }
            Step::Close("row") => {
                let mut cells =
                    filled.iter().enumerate().filter_map(|(column, cell)| Some((column, &*cell.as_ref()?.1)));
                lines.push(row, &mut cells).ok_or_else(too_large)?;
            }
            _ => {}
        }
        Ok(())
    })?;
    lines.finish().ok_or_else(too_large)
}
