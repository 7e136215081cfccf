//! From tables to checked models. A reader gives `None` exactly when it has recorded a problem.

mod columns;
pub mod elements;
pub mod list;
pub mod readings;
pub mod signatures;

use super::Model;
use crate::files::Table;
use crate::findings::Findings;

/// What a table is for, going by its headings.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Signatures,
    List,
    Elements,
    Readings,
}

impl Kind {
    pub fn of(table: &Table) -> Self {
        if list::is_list(table) {
            Self::List
        } else if table.column_of_chances(elements::SOUND).is_some() && table.column(elements::ELEMENT).is_some() {
            Self::Elements
        } else if readings::is_readings(table) {
            Self::Readings
        } else {
            Self::Signatures
        }
    }
}

pub fn model(table: &Table, list: Option<&Table>, findings: &mut Findings) -> Option<Model> {
    states(table, list, 2, findings)
}

/// As [`model`], for a use that needs only so many states.
pub fn states(table: &Table, list: Option<&Table>, least: usize, findings: &mut Findings) -> Option<Model> {
    let layout = signatures::Layout::of(table, findings)?;
    let names = layout.sensor_names(table);
    let sensors = list::read(list, &names, findings);
    signatures::read(table, &layout, sensors, least, findings)
}
