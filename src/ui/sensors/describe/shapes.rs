//! What the columns of the three grids hold.

use crate::files::Sheet;
use crate::limits;
use crate::sensors::Fitting;
use crate::sensors::inputs::LEADING_COLUMNS;
use crate::sensors::read::list::{DEFAULT_ERROR, Field};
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
    let probability =
        Column::titled(say!("probability"), Kind::Number, if is_unweighted { say!("equal") } else { String::new() });
    let probability = Column { is_optional: true, ..probability };
    with_sensors(
        [Column::titled(say!("state"), Kind::Text, ""), probability],
        |number| say!("new-state", number = number),
        sheet,
        list,
    )
}

pub fn elements(sheet: &Sheet, list: &Sheet) -> Shape {
    let leading =
        [Column::titled(say!("element"), Kind::Text, ""), Column::titled(say!("chance-sound"), Kind::Number, "")];
    with_sensors(leading, |number| say!("new-element", number = number), sheet, list)
}

pub fn list() -> Shape {
    let default = Fitting::default();
    let columns = vec![
        Column::titled(say!("sensor"), Kind::Locked, ""),
        Column::titled(say!("one-as-zero"), Kind::Number, DEFAULT_ERROR.get()),
        Column::titled(say!("zero-as-one"), Kind::Number, DEFAULT_ERROR.get()),
        Column::titled(say!("cost"), Kind::Number, default.cost),
        Column::titled(say!("min-copies"), Kind::Number, default.min_copies),
        Column::titled(say!("max-copies"), Kind::Number, default.max_copies),
        Column::titled(say!("low-limit"), Kind::Number, ""),
        Column::titled(say!("high-limit"), Kind::Number, ""),
    ];
    Shape { columns, growth: None }
}
