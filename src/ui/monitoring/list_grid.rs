//! A grid for a checked list. Edits that cannot be taken stay in it, marked, until they are mended.

use super::session::Session;
use crate::files::{Sheet, Table};
use crate::findings::{Finding, Findings};
use crate::ui::intake::Wanted;
use crate::ui::tool::table_actions;
use crate::ui::widgets::grid::{Column, Grid, Growth, Kind, Shape};
use crate::words::Message;
use std::rc::Rc;
use yew::prelude::*;

/// A column of names, then columns of numbers with what an empty cell stands for. Only rows come and go.
pub fn shape(columns: &[(String, &str)], row_name: fn(usize) -> String, most_rows: usize) -> Rc<Shape> {
    let column = |(index, (title, placeholder)): (usize, &(String, &str))| {
        Column::titled(title.clone(), if index == 0 { Kind::Text } else { Kind::Number }, placeholder)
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

/// Edits that could not be taken. They apply while their variant has the list that they were made from.
#[derive(Clone, PartialEq)]
pub struct Draft {
    list: (Wanted, usize),
    stored: Sheet,
    edited: Sheet,
    problems: Vec<Finding>,
}

#[derive(PartialEq, Properties)]
pub struct ListGridProps {
    pub label: AttrValue,
    pub wanted: Wanted,
    pub session: Session,
    pub shape: Rc<Shape>,
    pub rows: Vec<Vec<String>>,
    /// Stores the list if it is clean, and hands it back.
    pub accept: Callback<Entries, Entries>,
}

#[component]
pub fn ListGrid(ListGridProps { label, wanted, session, shape, rows, accept }: &ListGridProps) -> Html {
    let sheet = Sheet::of(shape.columns.iter().filter_map(|column| column.title.as_ref()), rows);
    let (list, drafts) = ((*wanted, session.inputs.shown()), session.drafts.clone());
    let draft = drafts.iter().find(|draft| draft.list == list && draft.stored == sheet).cloned();
    let on_change = {
        let (label, shape, stored, accept) = (label.clone(), shape.clone(), sheet.clone(), accept.clone());
        move |edited: Sheet| {
            let (table, findings) = (Table::new(&label, edited.clone()), Findings::default());
            let problems = accept.emit(Entries { table, shape: shape.clone(), findings }).findings.problems;
            let own = (!problems.is_empty()).then(|| Draft { list, stored: stored.clone(), edited, problems });
            drafts.set(drafts.iter().filter(|draft| draft.list != list).cloned().chain(own).collect());
        }
    };
    let (sheet, problems) = draft.map_or((sheet, Vec::new()), |draft| (draft.edited, draft.problems));
    let is_waiting = !problems.is_empty();
    html! {
        <div class="stack tight">
            <div class="actions table-actions screen-only">{ table_actions(*wanted, sheet.clone()) }</div>
            <Grid label={label.clone()} {sheet} shape={shape.clone()} {problems} {on_change} />
            if is_waiting { <p class="hint">{ say!("monitoring-list-waits") }</p> }
        </div>
    }
}
