//! What stands above and below a table without being part of it.

use crate::files::{Row, names, values};

/// An export's notes about itself end within this many rows.
pub const LONGEST_PREAMBLE: usize = 40;
const TOTALS: &[&str] = &[
    "total",
    "totals",
    "grand_total",
    "sum",
    "average",
    "итог",
    "итого",
    "общий_итог",
    "всего",
    "сумма",
    "среднее",
    "разом",
    "всього",
    "усього",
    "підсумок",
    "сума",
    "середнє",
];

pub fn filled(row: &Row) -> impl Iterator<Item = (usize, &str)> {
    row.written().enumerate().filter(|(_, cell)| !cell.is_empty())
}

/// How many of these rows, each with its line, stand above the header.
pub fn title_count(records: &[(usize, Row)]) -> usize {
    below_notes(records).unwrap_or_else(|| below_lone_cells(records))
}

/// A row of nothing but words, below rows that are each plainly narrower, such as `Station:;North`.
fn below_notes(records: &[(usize, Row)]) -> Option<usize> {
    let (mut header, mut widest_above) = (None, 0);
    for (index, pair) in records.windows(2).take(LONGEST_PREAMBLE).enumerate() {
        let (row, width) = (&pair[0].1, filled(&pair[0].1).count());
        let is_word = |(_, cell): (usize, &str)| {
            values::bit(cell).is_none() && !cell.starts_with(|c: char| c.is_ascii_digit() || "+-−.".contains(c))
        };
        let is_wider = width > widest_above.max(1) && (widest_above <= 2 || width >= 2 * widest_above);
        if is_wider && filled(row).all(is_word) && filled(&pair[1].1).nth(1).is_some() {
            header = Some(index);
        }
        if !row.cell(0).starts_with("# ") {
            widest_above = widest_above.max(width);
        }
    }
    header
}

/// For a header that has numbers among its names.
fn below_lone_cells(records: &[(usize, Row)]) -> usize {
    let Some(first_wide) = records.iter().position(|record| filled(&record.1).nth(1).is_some()) else { return 0 };
    // A lone cell to the right of the next row's first is a header with an empty corner.
    let first_cell = |index: usize| filled(&records[index].1).next().map(|(column, _)| column);
    let is_header = |index: usize| first_cell(index) > first_cell(first_wide);
    first_wide - usize::from(first_wide > 0 && is_header(first_wide - 1))
}

/// "Total", or "Total: 23 rows", but not "Total loss".
pub fn says_total(cell: &str) -> bool {
    names::is_one_of(cell.split(':').next().unwrap_or(cell), TOTALS)
}

/// A full row that ends in a bit, as the one above it does, is more likely a state of that name.
pub fn is_total(row: &Row, above: &Row, header: &Row) -> bool {
    let ends_in_a_bit = |row| filled(row).last().is_some_and(|(_, cell)| values::bit(cell).is_some());
    let is_signature = filled(row).count() == filled(header).count() && ends_in_a_bit(row) && ends_in_a_bit(above);
    filled(row).next().is_some_and(|(_, cell)| says_total(cell)) && !is_signature
}
