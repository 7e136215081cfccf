//! A grid for a checked list. Edits that cannot be taken stay in it, marked, until they are mended.

use crate::files::{Sheet, Table};
use crate::findings::Findings;
use crate::ui::intake::Wanted;
use crate::ui::tool::table_actions;
use crate::ui::widgets::grid::{Column, Grid, Growth, Kind, Shape};
use crate::words::Message;
use std::rc::Rc;
use yew::prelude::*;

/// A column of names, then columns of numbers with what an empty cell stands for. Only rows come and go.
pub fn shape(columns: &[(String, &str)], row_name: fn(usize) -> String, most_rows: usize) -> Rc<Shape> {
    let column = |(index, (title, placeholder)): (usize, &(String, &str))| Column {
        title: Some(title.clone()),
        kind: if index == 0 { Kind::Text } else { Kind::Number },
        placeholder: (*placeholder).to_owned(),
        is_optional: false,
    };
    let growth = Growth { row_name, column_name: row_name, kind: Kind::Number, most: [most_rows + 1, columns.len()] };
    Rc::new(Shape { columns: columns.iter().enumerate().map(column).collect(), growth: Some(growth) })
}

/// An edited list, on its way to being checked.
pub struct Entries {
    table: Table,
    shape: Rc<Shape>,
    findings: Findings,
}

impl Entries {
    pub fn each<T>(&mut self, read: fn(&mut Self, usize) -> Option<T>) -> Vec<T> {
        (1..self.table.sheet.height()).filter_map(|row| read(self, row)).collect()
    }

    pub fn read<T>(&mut self, row: usize, column: usize, read: fn(&str) -> Result<T, Message>) -> Option<T> {
        let text = Some(self.table.sheet.cell(row, column)).filter(|text| !text.is_empty());
        self.findings
            .check(read(text.unwrap_or(&self.shape.columns[column].placeholder)), || self.table.at(row, column))
    }

    /// Marks a problem of the whole list in the last row of a column.
    pub fn check(&mut self, column: usize, result: Result<(), Message>) {
        self.findings.check(result, || self.table.at(self.table.sheet.height() - 1, column));
    }

    pub fn is_clean(&self) -> bool {
        self.findings.is_clean()
    }
}

#[derive(PartialEq, Properties)]
pub struct ListGridProps {
    pub label: AttrValue,
    pub wanted: Wanted,
    pub shape: Rc<Shape>,
    pub rows: Vec<Vec<String>>,
    /// Stores the list if it is clean, and hands it back.
    pub accept: Callback<Entries, Entries>,
}

#[component]
pub fn ListGrid(ListGridProps { label, wanted, shape, rows, accept }: &ListGridProps) -> Html {
    let sheet = Sheet::of(shape.columns.iter().filter_map(|column| column.title.as_ref()), rows);
    // With the list that it was made from: after an undo it no longer applies.
    let draft = use_state(|| None::<(Sheet, Entries)>);
    let on_change = {
        let (label, shape, stored, accept, draft) =
            (label.clone(), shape.clone(), sheet.clone(), accept.clone(), draft.setter());
        move |sheet| {
            let entries =
                Entries { table: Table::new(&label, sheet), shape: shape.clone(), findings: Findings::default() };
            let entries = accept.emit(entries);
            draft.set((!entries.is_clean()).then(|| (stored.clone(), entries)));
        }
    };
    let (sheet, problems) = match draft.as_ref().filter(|(stored, _)| *stored == sheet) {
        Some((_, entries)) => (entries.table.sheet.clone(), entries.findings.problems.clone()),
        None => (sheet, Vec::new()),
    };
    let is_waiting = !problems.is_empty();
    html! {
        <div class="stack tight">
            <div class="actions table-actions screen-only">{ table_actions(*wanted, sheet.clone()) }</div>
            <Grid label={label.clone()} {sheet} shape={shape.clone()} {problems} {on_change} />
            if is_waiting { <p class="hint">{ say!("monitoring-list-waits") }</p> }
        </div>
    }
}
