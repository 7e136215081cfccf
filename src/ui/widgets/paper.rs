//! How widgets learn that they are in the report, and what takes their place there.

use crate::files::Sheet;
use crate::ui::charts::text_width;
use yew::prelude::*;

/// What a page can hold across, and what a reader would still go through.
const PAGE_WIDTH: f64 = 680.0;
const MOST_COLUMNS: usize = 60;
const MOST_ROWS: usize = 400;
const CELL_PADDING: f64 = 12.0;

/// A context, for one of a tool's tabs. The tool's heading goes with its first, and its method with its last.
#[derive(Clone, Copy, PartialEq)]
pub struct OnPaper {
    pub is_first: bool,
    pub is_last: bool,
}

#[hook]
pub fn use_paper() -> Option<OnPaper> {
    use_context::<OnPaper>()
}

/// A plain table, which a browser can break across pages. A wide one comes in pieces, each with the first column.
pub fn table(sheet: &Sheet, titles: &[String]) -> Html {
    let rows = || sheet.rows().iter().skip(1).take(MOST_ROWS);
    let is_used = |&column: &usize| rows().any(|row| !row.cell(column).is_empty());
    let used: Vec<usize> = (1..sheet.width()).filter(is_used).take(MOST_COLUMNS + 1).collect();
    let title = |column: usize| titles.get(column).map_or(sheet.cell(0, column), String::as_str);
    let least_width = |column: usize| {
        let words = rows().map(|row| row.cell(column)).chain([title(column)]).flat_map(str::split_whitespace);
        words.map(text_width).fold(0.0, f64::max) + CELL_PADDING
    };
    let beside_names = PAGE_WIDTH - least_width(0);
    let (mut pieces, mut last, mut room) = (Vec::new(), vec![0], beside_names);
    for &column in used.iter().take(MOST_COLUMNS) {
        let width = least_width(column);
        if width > room && last.len() > 1 {
            pieces.push(std::mem::replace(&mut last, vec![0]));
            room = beside_names;
        }
        room -= width;
        last.push(column);
    }
    pieces.push(last);
    let piece = |columns: &Vec<usize>| {
        let columns = || columns.iter().copied();
        html! {
            <table class="printed">
                <thead><tr>for column in columns() { <th scope="col">{ title(column) }</th> }</tr></thead>
                <tbody>for row in rows() { <tr>for column in columns() { <td>{ row.cell(column) }</td> }</tr> }</tbody>
            </table>
        }
    };
    html! {
        <>
            { for pieces.iter().map(piece) }
            if sheet.body().len() > MOST_ROWS || used.len() > MOST_COLUMNS {
                <p class="outcome">{ say!("report-table-cut", rows = MOST_ROWS, columns = MOST_COLUMNS) }</p>
            }
        </>
    }
}

/// Inputs that the screen shows one at a time.
pub fn titled_table(title: String, sheet: &Sheet) -> Html {
    html! { <super::Card {title}>{ table(sheet, &[]) }</super::Card> }
}
