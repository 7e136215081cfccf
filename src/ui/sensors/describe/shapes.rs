//! What the columns of the three grids hold.

use crate::files::Sheet;
use crate::limits;
use crate::sensors::Fitting;
use crate::sensors::inputs::LEADING_COLUMNS;
use crate::sensors::read::list::{self, DEFAULT_ERROR, Field};
use crate::sensors::read::{elements, signatures};
use crate::ui::widgets::grid::{Column, Growth, Kind, Shape};
use std::collections::HashSet;

fn with_sensors(
    leading: [Column; LEADING_COLUMNS],
    row_name: fn(usize) -> String,
    sheet: &Sheet,
    list: &Sheet,
) -> Shape {
    let has_limits =
        |row: &&crate::files::Row| [Field::Low, Field::High].iter().any(|&field| !row.cell(field as usize).is_empty());
    let measured: HashSet<&str> = list.rows().iter().skip(1).filter(has_limits).map(|row| row.cell(0)).collect();
    let sensor =
        |name| Column { kind: if measured.contains(name) { Kind::Number } else { Kind::Bit }, ..Column::default() };
    let most = [limits::SIGNATURE_ROWS + 1, limits::SENSORS + LEADING_COLUMNS];
    Shape {
        columns: leading.into_iter().chain(sheet.headings().skip(LEADING_COLUMNS).map(sensor)).collect(),
        growth: Some(Growth {
            row_name,
            column_name: |number| say!("new-sensor", number = number),
            kind: Kind::Bit,
            most,
        }),
    }
}

pub fn signatures(sheet: &Sheet, list: &Sheet) -> Shape {
    let is_unweighted = sheet.body().all(|(_, row)| row.cell(1).is_empty());
    let [state, probability] = signatures::titles();
    let probability =
        Column::titled(probability, Kind::Number, if is_unweighted { say!("equal") } else { String::new() });
    let probability = Column { is_optional: true, ..probability };
    with_sensors(
        [Column::titled(state, Kind::Text, ""), probability],
        |number| say!("new-state", number = number),
        sheet,
        list,
    )
}

pub fn elements(sheet: &Sheet, list: &Sheet) -> Shape {
    let [element, sound] = elements::titles();
    let leading = [Column::titled(element, Kind::Text, ""), Column::titled(sound, Kind::Number, "")];
    with_sensors(leading, |number| say!("new-element", number = number), sheet, list)
}

pub fn list() -> Shape {
    let default = Fitting::default();
    let (error, [least, most]) = (DEFAULT_ERROR.get(), [default.min_copies, default.max_copies].map(f64::from));
    Shape::of_settings(&list::titles(), &[error, error, default.cost, least, most])
}
