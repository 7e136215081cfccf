//! Rows of text cells, exactly as the user has them.

use crate::limits;
use serde::de::{self, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::fmt;
use std::marker::PhantomData;
use std::rc::Rc;

/// ASCII's unit separator. A cell that holds one gets a space instead.
const BETWEEN_CELLS: char = '\u{1f}';

/// One string for all cells: a table at the size limit has ten million of them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row(Rc<str>);

impl Row {
    /// Goes on for ever, with empty cells past the last one.
    pub fn cells(&self) -> impl Iterator<Item = &str> + Clone {
        self.written().chain(std::iter::repeat(""))
    }

    pub fn cell(&self, column: usize) -> &str {
        self.cells().nth(column).unwrap_or_default()
    }

    pub fn written(&self) -> impl Iterator<Item = &str> + Clone {
        // Faster than a `char` pattern when the pieces are one byte long.
        self.0.split([BETWEEN_CELLS])
    }

    fn edited(&self, width: usize, edit: impl FnOnce(&mut Vec<String>)) -> Self {
        let mut cells: Vec<String> = self.cells().take(width).map(str::to_owned).collect();
        edit(&mut cells);
        cells.into_iter().collect()
    }
}

fn push_cell(text: &mut String, cell: &str) {
    if cell.contains([BETWEEN_CELLS]) {
        text.push_str(&cell.replace(BETWEEN_CELLS, " "))
    } else {
        text.push_str(cell)
    }
    text.push(BETWEEN_CELLS);
}

impl<S: AsRef<str>> FromIterator<S> for Row {
    fn from_iter<I: IntoIterator<Item = S>>(cells: I) -> Self {
        let mut text = String::new();
        for cell in cells {
            push_cell(&mut text, cell.as_ref());
        }
        text.pop();
        Self(text.into())
    }
}

impl Serialize for Row {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        // A binary format needs the number of cells first.
        serializer.collect_seq(self.written().collect::<Vec<_>>())
    }
}

impl<'de> Deserialize<'de> for Row {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let cells =
            AtMost::<String>(limits::TABLE_COLUMNS, |limit| say!("too-many-columns", limit = limit), PhantomData);
        deserializer.deserialize_seq(cells).map(Self::from_iter)
    }
}

/// Stops a stored table at its limit, before it has filled the memory.
struct AtMost<T>(usize, fn(usize) -> String, PhantomData<T>);

impl<'de, T: Deserialize<'de>> Visitor<'de> for AtMost<T> {
    type Value = Vec<T>;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("a list")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<Vec<T>, A::Error> {
        let (Self(limit, refusal, _), mut items) = (self, Vec::new());
        while let Some(item) = access.next_element()? {
            // The header comes on top of the limit for rows.
            if items.len() > limit {
                return Err(de::Error::custom(refusal(limit).trim_end_matches('.')));
            }
            items.push(item);
        }
        Ok(items)
    }
}

/// Row 0 is the header, which sets the width. Copies share their rows, so undo is cheap.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Sheet(Rc<Vec<Row>>);

impl<'de> Deserialize<'de> for Sheet {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let rows = AtMost(limits::TABLE_ROWS, |limit| say!("too-many-rows", limit = limit), PhantomData);
        deserializer.deserialize_seq(rows).map(|rows| Self(Rc::new(rows)))
    }
}

impl Sheet {
    pub fn of<R: IntoIterator<Item: AsRef<str>>>(
        header: impl IntoIterator<Item: AsRef<str>>,
        rows: impl IntoIterator<Item = R>,
    ) -> Self {
        [Row::from_iter(header)].into_iter().chain(rows.into_iter().map(Row::from_iter)).collect()
    }

    pub fn rows(&self) -> &[Row] {
        &self.0
    }

    /// The rows below the header, each with its index in the sheet.
    pub fn body(&self) -> impl ExactSizeIterator<Item = (usize, &Row)> + Clone {
        self.0.iter().enumerate().skip(1)
    }

    pub fn headings(&self) -> impl Iterator<Item = &str> + Clone {
        self.0.first().into_iter().flat_map(Row::written)
    }

    pub fn height(&self) -> usize {
        self.0.len()
    }

    pub fn width(&self) -> usize {
        self.headings().count()
    }

    /// Those under the header that have anything in them.
    pub fn filled_columns(&self) -> Vec<usize> {
        let mut is_filled = vec![false; self.width()];
        for row in self.rows() {
            is_filled.iter_mut().zip(row.written()).for_each(|(is_filled, cell)| *is_filled |= !cell.is_empty());
        }
        (0..is_filled.len()).filter(|&column| is_filled[column]).collect()
    }

    /// Whether no row has cells to the right of the last heading.
    pub fn fits_its_header(&self) -> bool {
        let width = self.width();
        self.0.iter().all(|row| row.written().nth(width).is_none())
    }

    pub fn cell(&self, row: usize, column: usize) -> &str {
        self.0.get(row).map_or("", |row| row.cell(column))
    }

    pub fn set(&mut self, row: usize, column: usize, text: &str) {
        self.set_run(row, column, [text]);
    }

    /// Writes cells rightwards from a place. Those beyond the sheet are left out.
    pub fn set_run<'a>(&mut self, row: usize, column: usize, texts: impl IntoIterator<Item = &'a str>) {
        let width = self.width();
        if let Some(row) = Rc::make_mut(&mut self.0).get_mut(row) {
            *row = row.edited(width, |cells| {
                cells.iter_mut().skip(column).zip(texts).for_each(|(cell, text)| text.clone_into(cell));
            });
        }
    }

    pub fn insert_row(&mut self, index: usize, row: Row) {
        let index = index.min(self.height());
        Rc::make_mut(&mut self.0).insert(index, row);
    }

    pub fn remove_row(&mut self, index: usize) {
        if index < self.height() {
            Rc::make_mut(&mut self.0).remove(index);
        }
    }

    pub fn insert_column(&mut self, index: usize, heading: &str, fill: &str) {
        let width = self.width();
        let index = index.min(width);
        let rows = self.0.iter().enumerate().map(|(number, row)| {
            let new = if number == 0 { heading } else { fill };
            row.cells().take(index).chain([new]).chain(row.cells().take(width).skip(index)).collect()
        });
        *self = rows.collect();
    }

    pub fn remove_column(&mut self, index: usize) {
        let width = self.width();
        *self = self
            .0
            .iter()
            .map(|row| row.cells().take(index).chain(row.cells().take(width).skip(index + 1)).collect())
            .collect();
    }
}

impl FromIterator<Row> for Sheet {
    fn from_iter<I: IntoIterator<Item = Row>>(rows: I) -> Self {
        Self(Rc::new(rows.into_iter().collect()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sheet(text: &str) -> Sheet {
        text.split(';').map(|row| row.split(',').collect()).collect()
    }

    #[test]
    fn an_edit_leaves_earlier_copies_alone() {
        let before = sheet("a,b,c;1");
        let mut after = before.clone();
        after.set_run(1, 1, ["2", "3", "beyond"]);
        assert_eq!((before, after), (sheet("a,b,c;1"), sheet("a,b,c;1,2,3")));
    }

    #[test]
    fn columns_come_and_go() {
        let mut edited = sheet("a,b;1,2");
        edited.insert_column(1, "new", "0");
        assert_eq!(edited, sheet("a,new,b;1,0,2"));
        edited.remove_column(0);
        assert_eq!(edited, sheet("new,b;0,2"));
    }

    #[test]
    fn a_cell_cannot_split_itself() {
        assert_eq!(Row::from_iter(["a\u{1f}b", "c"]).cell(1), "c");
    }
}
