//! Where a grid's cells are, and which of them are in view.

use super::shape::{Cell, Kind, Shape};
use crate::files::Sheet;
use std::ops::Range;

/// A fingertip.
pub const ROW_HEIGHT: f64 = 44.0;
const CHARACTER: f64 = 7.6;
const CYRILLIC: f64 = 9.0;
const PADDING: f64 = 22.0;
/// What a heading needs beyond plain text.
const BOLD: f64 = 6.0;
const WIDEST: f64 = 260.0;
const TALLEST_HEADER: f64 = 140.0;
/// Column widths go by this many rows.
const ROWS_MEASURED: usize = 60;
/// Drawn beyond each edge, so that a scroll shows no gap.
const MARGIN: usize = 3;

#[derive(PartialEq)]
pub struct Layout {
    /// Each column's left edge, then the last one's right.
    edges: Vec<f64>,
    rows: usize,
    pub header_height: f64,
    /// Whether the headings of bit columns stand on end, to keep the columns narrow.
    pub is_upright: bool,
}

fn text_width(text: &str) -> f64 {
    text.chars().map(|character| if character.is_ascii() { CHARACTER } else { CYRILLIC }).sum::<f64>() + PADDING
}

impl Layout {
    pub fn new(sheet: &Sheet, shape: &Shape, available: f64) -> Self {
        let mut contents: Vec<f64> =
            shape.columns.iter().map(|column| text_width(&column.placeholder).max(ROW_HEIGHT)).collect();
        for (_, row) in sheet.body().take(ROWS_MEASURED) {
            contents.iter_mut().zip(row.written()).for_each(|(width, text)| *width = width.max(text_width(text)));
        }
        // A fixed title may wrap onto a second line.
        let titled = |title: &String| {
            title.split(' ').map(|word| text_width(word) + BOLD).fold(text_width(title) / 2.0 + PADDING, f64::max)
        };
        let headings: Vec<f64> = (shape.columns.iter().zip(sheet.headings()))
            .map(|(column, heading)| column.title.as_ref().map_or_else(|| text_width(heading), titled))
            .collect();
        let is_bit = |column: usize| shape.columns[column].kind == Kind::Bit;
        let widths = |is_upright: bool| -> Vec<f64> {
            let width = |column: usize| {
                if is_upright && is_bit(column) { contents[column] } else { contents[column].max(headings[column]) }
            };
            let most = |column: usize| if column == 0 { WIDEST.min(available * 0.45).max(ROW_HEIGHT) } else { WIDEST };
            (0..headings.len()).map(|column| width(column).min(most(column)).ceil()).collect()
        };

        let longest =
            (0..headings.len()).filter(|&column| is_bit(column)).map(|column| headings[column]).fold(0.0, f64::max);
        let is_upright = longest > 1.5 * ROW_HEIGHT && widths(false).iter().sum::<f64>() > available;
        let widths = widths(is_upright);
        let stretch = (available / widths.iter().sum::<f64>()).max(1.0);
        let rights = widths.iter().scan(0.0, |edge, width| {
            *edge += width * stretch;
            Some(f64::floor(*edge + 1e-6))
        });
        let header_height = if is_upright { (longest + PADDING / 2.0).min(TALLEST_HEADER).round() } else { ROW_HEIGHT };
        Self { edges: std::iter::once(0.0).chain(rights).collect(), rows: sheet.height(), header_height, is_upright }
    }

    pub fn size(&self) -> [f64; 2] {
        [self.left(self.edges.len() - 1), self.top(self.rows)]
    }

    pub fn left(&self, column: usize) -> f64 {
        self.edges[column.min(self.edges.len() - 1)]
    }

    pub fn width(&self, column: usize) -> f64 {
        self.left(column + 1) - self.left(column)
    }

    pub fn top(&self, row: usize) -> f64 {
        row.checked_sub(1).map_or(0.0, |above| self.header_height + above as f64 * ROW_HEIGHT)
    }

    /// The rows and columns to draw, besides the header and the first column, which never scroll away.
    pub fn visible(&self, [left, top]: [f64; 2], [width, height]: [f64; 2]) -> [Range<usize>; 2] {
        let widened = |first: usize, last: usize, count: usize| {
            first.saturating_sub(MARGIN).max(1).min(count)..(last + 1 + MARGIN).min(count)
        };
        let row_at = |y: f64| ((y - self.header_height) / ROW_HEIGHT) as usize + 1;
        let column_at = |x: f64| self.edges.partition_point(|&edge| edge <= x).saturating_sub(1);
        [
            widened(row_at(top), row_at(top + height), self.rows),
            widened(column_at(left), column_at(left + width), self.edges.len() - 1),
        ]
    }

    /// The least scroll that shows all of a cell.
    pub fn revealing(&self, [row, column]: Cell, [left, top]: [f64; 2], [width, height]: [f64; 2]) -> [f64; 2] {
        [
            if column == 0 {
                left
            } else {
                left.max(self.left(column + 1) - width).min(self.left(column) - self.width(0))
            },
            if row == 0 { top } else { top.max(self.top(row + 1) - height).min(self.top(row) - self.header_height) },
        ]
    }
}

#[cfg(test)]
mod tests {
    use super::super::shape::Column;
    use super::*;

    fn layout(heading: &str, [rows, columns]: Cell) -> Layout {
        let sheet = Sheet::of(vec![heading; columns], vec![vec!["1"; columns]; rows]);
        Layout::new(
            &sheet,
            &Shape { columns: vec![Column { kind: Kind::Bit, ..Column::default() }; columns], growth: None },
            440.0,
        )
    }

    #[test]
    fn only_the_cells_near_the_view_are_drawn() {
        assert_eq!(layout("a", [1000, 1000]).visible([4400.0, 8800.0], [440.0, 440.0]), [197..214, 97..114]);
        assert_eq!(layout("a", [2, 3]).visible([0.0, 0.0], [440.0, 440.0]), [1..3, 1..3]);
    }

    #[test]
    fn a_cell_is_revealed_clear_of_the_header_and_the_names() {
        let layout = layout("a", [1000, 1000]);
        assert_eq!(layout.revealing([50, 50], [0.0, 0.0], [440.0, 440.0]), [41.0 * 44.0; 2]);
        assert_eq!(layout.revealing([50, 50], [9000.0, 9000.0], [440.0, 440.0]), [49.0 * 44.0; 2]);
    }

    #[test]
    fn long_headings_stand_upright_only_if_they_do_not_fit() {
        assert_eq!([3, 9].map(|columns| layout("bearing_temp", [2, columns]).is_upright), [false, true]);
        assert_eq!(layout("a", [2, 3]).size()[0], 440.0);
    }
}
