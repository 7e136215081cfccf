//! What a grid's columns hold, and the edits that follow from that.

use crate::files::{Row, Sheet, names, values};
use crate::words::Message;

/// A row and a column of the sheet; the header is row 0.
pub type Cell = [usize; 2];

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Kind {
    #[default]
    Text,
    Number,
    /// A second tap flips it.
    Bit,
    Locked,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Column {
    /// Shown instead of the sheet's heading. Such a column cannot be renamed or removed.
    pub title: Option<String>,
    pub kind: Kind,
    /// What an empty cell stands for.
    pub placeholder: String,
    /// A pasted table may lack it.
    pub is_optional: bool,
}

impl Column {
    pub fn titled(title: String, kind: Kind, placeholder: impl ToString) -> Self {
        Self {
            title: Some(title),
            kind,
            placeholder: crate::words::figures::local(&placeholder.to_string()),
            is_optional: false,
        }
    }
}

/// How new rows and columns are named, and how many there may be.
#[derive(Clone, Copy, Debug)]
pub struct Growth {
    pub row_name: fn(usize) -> String,
    pub column_name: fn(usize) -> String,
    /// What a new column holds.
    pub kind: Kind,
    pub most: Cell,
}

impl PartialEq for Growth {
    fn eq(&self, other: &Self) -> bool {
        self.most == other.most
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Shape {
    pub columns: Vec<Column>,
    /// `None` if rows and columns can be neither added nor removed.
    pub growth: Option<Growth>,
}

impl Shape {
    /// Fixed names, then their figures. The first columns of those have defaults.
    pub fn of_settings(titles: &[String], defaults: &[f64]) -> Self {
        let placeholders = defaults.iter().map(f64::to_string).chain(std::iter::repeat(String::new()));
        let figures =
            titles[1..].iter().zip(placeholders).map(|(title, text)| Column::titled(title.clone(), Kind::Number, text));
        Self {
            columns: [Column::titled(titles[0].clone(), Kind::Locked, "")].into_iter().chain(figures).collect(),
            growth: None,
        }
    }

    pub fn read_only(sheet: &Sheet) -> Self {
        let column =
            |heading: &str| Column { title: Some(heading.to_owned()), kind: Kind::Locked, ..Column::default() };
        Self { columns: sheet.headings().map(column).collect(), growth: None }
    }

    /// Columns past the known ones have just been added, and are not locked.
    pub fn kind(&self, [row, column]: Cell) -> Kind {
        match (row, self.columns.get(column)) {
            (0, Some(Column { title: Some(_), .. })) => Kind::Locked,
            (0, _) => Kind::Text,
            (_, known) => known.map_or(Kind::Text, |column| column.kind),
        }
    }

    pub fn fixed_columns(&self) -> usize {
        self.columns.iter().take_while(|column| column.title.is_some()).count()
    }

    pub fn add_row(&self, sheet: &mut Sheet, index: usize) {
        let Some(growth) = self.growth else { return };
        let name = names::unused(sheet.body().map(|(_, row)| row.cell(0)), sheet.height() - 1, growth.row_name);
        let fill = (1..sheet.width()).map(|column| if self.kind([1, column]) == Kind::Bit { "0" } else { "" });
        sheet.insert_row(index, [name.as_str()].into_iter().chain(fill).collect());
    }

    pub fn add_column(&self, sheet: &mut Sheet, index: usize) {
        let Some(growth) = self.growth else { return };
        let name = names::unused(sheet.headings(), sheet.width() + 1 - self.fixed_columns(), growth.column_name);
        sheet.insert_column(index, &name, if growth.kind == Kind::Bit { "0" } else { "" });
    }

    /// The block with an empty column wherever it plainly lacks an optional one: its heading there
    /// is another, or, without a header, it has only bits there.
    fn aligned(&self, sheet: &Sheet, [top, left]: Cell, block: &Sheet) -> Sheet {
        let mut block = block.clone();
        for (column, spec) in self.columns.iter().enumerate().skip(left + 1).filter(|(_, spec)| spec.is_optional) {
            let cells: Vec<&str> = block.rows().iter().map(|row| row.cell(column - left)).collect();
            let is_other = |heading: &str| {
                [sheet.cell(0, column), spec.title.as_deref().unwrap_or_default()]
                    .iter()
                    .all(|own| names::key(own) != names::key(heading))
            };
            let holds_bits = cells[usize::from(top == 0).min(cells.len())..]
                .iter()
                .all(|cell| values::bit(cell).is_some() || top == 0 && cell.is_empty());
            if column - left < block.width() && holds_bits && (top > 0 || is_other(cells[0])) {
                block.insert_column(column - left, "", "");
            }
        }
        block
    }

    /// Whether what is pasted on a fixed heading is a figure, or plainly another column's heading.
    fn is_misplaced(&self, sheet: &Sheet, column: usize, text: &str) -> bool {
        let is_heading_of = |(column, spec): (usize, &Column)| {
            spec.title.iter().any(|title| [title, sheet.cell(0, column)].map(names::key).contains(&names::key(text)))
        };
        values::stored_number(text).is_ok()
            || self.columns.iter().enumerate().position(is_heading_of).is_some_and(|other| other != column)
    }

    /// Writes a block with its corner at a cell, growing the sheet if it may.
    ///
    /// Nothing is written if some of it would be lost. A fixed heading is passed over, so that a
    /// table can be pasted together with its header, also into its first row.
    pub fn paste(&self, sheet: &Sheet, [top, left]: Cell, block: &Sheet) -> Result<Sheet, Message> {
        let is_own = |(cell, spec): (&str, &Column)| {
            spec.title.as_deref().is_some_and(|title| names::key(title) == names::key(cell))
        };
        let has_header =
            block.height() > 1 && block.width() > 1 && block.headings().zip(self.columns.iter().skip(left)).all(is_own);
        let top = if has_header && top == 1 { 0 } else { top };
        let block = self.aligned(sheet, [top, left], block);
        let needed =
            [top + block.height(), left + block.rows().iter().map(|row| row.written().count()).max().unwrap_or(0)];
        let [height, width] = [needed[0].max(sheet.height()), needed[1].max(sheet.width())];
        let most = self.growth.map_or([sheet.height(), sheet.width()], |growth| growth.most);
        if height > most[0].max(sheet.height()) || width > most[1].max(sheet.width()) {
            return Err(message!("paste-too-large", rows = block.height(), columns = needed[1] - left));
        }

        let mut rows = Vec::with_capacity(height);
        for index in 0..height {
            let old = sheet.rows().get(index);
            let mut cells: Vec<String> = old.into_iter().flat_map(Row::written).map(str::to_owned).collect();
            cells.resize(width, String::new());
            if let (0, Some(growth)) = (index, self.growth) {
                (sheet.width()..width)
                    .for_each(|column| cells[column] = (growth.column_name)(column + 1 - self.fixed_columns()));
            }
            let pasted = index.checked_sub(top).and_then(|offset| block.rows().get(offset));
            for (column, text) in (left..).zip(pasted.into_iter().flat_map(Row::written)) {
                match self.kind([index, column]) {
                    Kind::Locked if index > 0 && cells[column] != text => {
                        return Err(message!("paste-locked", found = text, expected = &cells[column]));
                    }
                    Kind::Locked if index == 0 && self.is_misplaced(sheet, column, text) => {
                        let expected = self.columns[column].title.as_ref().unwrap_or(&cells[column]);
                        return Err(message!("paste-locked", found = text, expected = expected));
                    }
                    Kind::Locked => {}
                    _ => text.clone_into(&mut cells[column]),
                }
            }
            rows.push(Row::from_iter(cells));
        }
        Ok(rows.into_iter().collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sheet(text: &str) -> Sheet {
        text.split(';').map(|row| row.split(',').collect()).collect()
    }

    fn shape(name: Kind, growth: Option<Growth>) -> Shape {
        let name = Column { title: Some("Name".to_owned()), kind: name, ..Column::default() };
        Shape { columns: vec![name, Column { kind: Kind::Bit, ..Column::default() }], growth }
    }

    const GROWTH: Growth =
        Growth { row_name: |n| format!("r{n}"), column_name: |n| format!("c{n}"), kind: Kind::Bit, most: [4, 3] };

    #[test]
    fn new_rows_and_columns_get_unused_names() {
        let (shape, mut grown) = (shape(Kind::Text, Some(GROWTH)), sheet("name,c2;r1,1"));
        shape.add_row(&mut grown, 2);
        shape.add_column(&mut grown, 2);
        assert_eq!(grown, sheet("name,c2,c3;r1,1,0;r2,0,0"));
    }

    #[test]
    fn a_paste_grows_the_sheet_up_to_its_limit() {
        let shape = shape(Kind::Text, Some(GROWTH));
        assert_eq!(shape.paste(&sheet("name,a;A,0"), [1, 1], &sheet("1,1;0,1")), Ok(sheet("name,a,c2;A,1,1;,0,1")));
        assert_eq!(shape.paste(&sheet("name,a;A,0"), [0, 0], &sheet("x,b;B,1")), Ok(sheet("name,b;B,1")));
        assert!(shape.paste(&sheet("name,a;A,0"), [1, 1], &sheet("1,1,1")).is_err());
    }

    #[test]
    fn a_header_is_not_pasted_as_the_first_row() {
        let mut shape = shape(Kind::Text, None);
        shape.columns[1].title = Some("Finds, %".to_owned());
        let block = Sheet::of(["name", "Finds, %"], [["B", "60"]]);
        assert_eq!(shape.paste(&sheet("name,a;A,0"), [1, 0], &block), Ok(sheet("name,a;B,60")));
    }

    #[test]
    fn a_sensor_is_not_pasted_into_the_column_of_probabilities() {
        let mut shape = shape(Kind::Text, Some(GROWTH));
        shape.columns.insert(1, Column { title: Some("P".to_owned()), is_optional: true, ..Column::default() });
        let paste = |corner, block| shape.paste(&sheet("name,p,a;A,,0"), corner, &sheet(block)).unwrap();
        assert_eq!(paste([0, 0], "x,b;B,1"), sheet("name,p,b;B,,1"));
        assert_eq!(paste([1, 0], "B,1"), sheet("name,p,a;B,,1"));
        assert_eq!(paste([0, 0], "x,P,b;B,1,1"), sheet("name,p,b;B,1,1"));
        assert_eq!(paste([1, 0], "B,0.5,1"), sheet("name,p,a;B,0.5,1"));
    }

    #[test]
    fn values_are_not_pasted_beside_the_wrong_name() {
        let (shape, before) = (shape(Kind::Locked, None), sheet("name,a;A,0;B,0"));
        assert_eq!(shape.paste(&before, [1, 0], &sheet("A,1")), Ok(sheet("name,a;A,1;B,0")));
        assert!(shape.paste(&before, [1, 0], &sheet("B,1;A,0")).is_err());
    }

    #[test]
    fn a_fixed_heading_swallows_no_figure_and_no_other_columns_heading() {
        let columns = ["Sensor", "Error", "Cost"].map(|title| Column::titled(title.to_owned(), Kind::Number, ""));
        let (shape, list) = (Shape { columns: columns.to_vec(), growth: None }, sheet("sensor,error,cost;a,,"));
        let pasted = ["10;20", "error;20", "Price;20"].map(|block| shape.paste(&list, [0, 2], &sheet(block)).is_ok());
        assert_eq!(pasted, [false, false, true]);
    }
}
