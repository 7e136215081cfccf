//! Everything the user has given the tool, as typed. This is the tool's part of the project file.

mod entry;
mod import;
#[cfg(test)]
mod tests;

pub use entry::Entry;

use super::Model;
use super::read::elements::{self, Generated};
use super::read::list::{self, Field};
use super::read::{self, readings, signatures};
use super::samples::Sample;
use super::select::{Aim, Goal, Remedy};
use crate::code::Formulas;
use crate::files::{Named, Row, Sheet, Table, names};
use crate::findings::Findings;
use crate::limits;
use crate::words::figures;
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, HashMap};

/// The signature and element sheets have a name and a probability before their sensors.
pub const LEADING_COLUMNS: usize = 2;
pub const SIGNATURE_HEADINGS: [&str; 2] = [signatures::STATE[0], signatures::PROBABILITY[0]];
const ELEMENT_HEADINGS: [&str; 2] = [elements::ELEMENT[0], elements::SOUND[0]];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Inputs {
    /// The file that the table came from, if any.
    pub source: String,
    /// The sample that this is, until its tables are changed.
    pub sample: Option<Sample>,
    signatures: Sheet,
    /// One row for each sensor of `signatures`, in the same order.
    sensors: Sheet,
    pub elements: Option<Sheet>,
    /// The signature table came from the elements, and follows them again once they are mended.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    awaits_elements: bool,
    /// The most elements that have failed in a generated state.
    pub failures: u8,
    pub readings: Option<Named>,
    pub tolerance: u8,
    pub goal: Goal,
    pub formulas: Formulas,
    /// The user's own set, by sensor name. Without one, the best set is explored and diagnosed.
    chosen: Option<BTreeMap<String, u8>>,
    pub reading: Entry,
}

impl Inputs {
    /// The least table that works.
    pub fn blank() -> Self {
        let [state, probability] = SIGNATURE_HEADINGS;
        let rows = [
            [state, probability, &say!("new-sensor", number = 1u8)],
            [&say!("new-healthy"), "", "1"],
            [&say!("new-state", number = 1u8), "", "0"],
        ]
        .map(Row::from_iter);
        let mut inputs = Self {
            source: String::new(),
            sample: None,
            signatures: Sheet::default(),
            sensors: Sheet::default(),
            elements: None,
            awaits_elements: false,
            failures: 1,
            readings: None,
            tolerance: 0,
            goal: Goal::default(),
            formulas: Formulas::default(),
            chosen: None,
            reading: Entry::default(),
        };
        inputs.set_signatures(rows.into_iter().collect());
        inputs
    }

    /// Whether the parts fit together as the page leaves them, which a file edited elsewhere may not.
    pub fn is_well_formed(&self) -> bool {
        let leads_with = |sheet: &Sheet, headings: [&str; 2]| sheet.headings().take(LEADING_COLUMNS).eq(headings);
        let sheets = [
            Some(&self.signatures),
            Some(&self.sensors),
            self.elements.as_ref(),
            self.readings.as_ref().map(|named| &named.sheet),
        ];
        leads_with(&self.signatures, SIGNATURE_HEADINGS)
            && self.elements.as_ref().is_none_or(|sheet| leads_with(sheet, ELEMENT_HEADINGS))
            && self.sensors.headings().eq(list::HEADINGS)
            && self.sensors.body().map(|(_, row)| row.cell(0)).eq(self.sensor_names())
            && sheets.into_iter().flatten().all(Sheet::fits_its_header)
            && self.tolerance <= limits::TOLERANCE
            && self.chosen.iter().flat_map(BTreeMap::values).all(|&copies| copies <= limits::COPIES)
    }

    pub fn signatures(&self) -> &Sheet {
        &self.signatures
    }

    pub fn sensors(&self) -> &Sheet {
        &self.sensors
    }

    pub fn aim(&self) -> Aim {
        Aim { goal: self.goal, tolerance: self.tolerance }
    }

    fn sensor_names(&self) -> impl Iterator<Item = &str> {
        self.signatures.headings().skip(LEADING_COLUMNS)
    }

    pub fn signature_table(&self) -> Table {
        Table::titled(&say!("signature-table"), &self.signatures, &read::signatures::titles())
    }

    pub fn sensor_table(&self) -> Table {
        Table::titled(&say!("sensor-list"), &self.sensors, &list::titles())
    }

    pub fn model(&self, findings: &mut Findings) -> Option<Model> {
        read::model(&self.signature_table(), Some(&self.sensor_table()), findings)
    }

    /// Keeps the sensor list in step. A sensor keeps its settings when it moves or is renamed.
    pub fn set_signatures(&mut self, sheet: Sheet) {
        let before = std::mem::replace(&mut self.signatures, with_probability_in_place(sheet));
        (self.sample, self.awaits_elements) = (None, false);
        self.reading.follow_rows(&before, &self.signatures);
        let [old, new]: [Vec<&str>; 2] =
            [&before, &self.signatures].map(|sheet| sheet.headings().skip(LEADING_COLUMNS).collect());
        if old == new && before.height() > 0 {
            return;
        }
        let rows = list::following(&self.sensors, &new, before.height() > 0);
        self.sensors = [Row::from_iter(list::HEADINGS)].into_iter().chain(rows).collect();
        for renaming in names::renamings(&old, &new) {
            self.chosen.iter_mut().for_each(|chosen| names::rekey(chosen, renaming));
            self.reading.rename(renaming);
        }
    }

    /// Takes the settings from an edited list. Its rows and names must be those of [`Self::sensors`].
    pub fn set_sensors(&mut self, sheet: Sheet) {
        self.sensors = sheet;
        self.sample = None;
        self.regenerate();
    }

    /// The user's own set, if there is one.
    pub fn chosen(&self, model: &Model) -> Option<Vec<u8>> {
        let chosen = self.chosen.as_ref()?;
        Some(model.names().map(|name| chosen.get(name).copied().unwrap_or(0)).collect())
    }

    pub fn choose(&mut self, model: &Model, copies: &[u8]) {
        let used = model.names().zip(copies).filter(|(_, copies)| **copies > 0);
        self.chosen = Some(used.map(|(name, &copies)| (name.to_owned(), copies)).collect());
    }

    pub fn follow_the_best(&mut self) {
        self.chosen = None;
    }

    pub fn allow_copies(&mut self, sensor: usize, most: u8) {
        self.sensors.set(sensor + 1, Field::MaxCopies as usize, &most.to_string());
        self.sample = None;
    }

    pub fn apply(&mut self, model: &Model, remedy: &Remedy) {
        for &(sensor, extra) in &remedy.extra_copies {
            self.allow_copies(sensor, model.fittings()[sensor].max_copies + extra);
        }
        if !remedy.merges.is_empty() {
            self.merge(model, &remedy.merges);
        }
        self.follow_the_best();
    }

    fn merge(&mut self, model: &Model, groups: &[Vec<usize>]) {
        let mut merged_names = HashMap::new();
        for group in groups {
            let merged = model.code().state_names(group).join(" / ");
            merged_names.extend(group.iter().map(|&state| (state, merged.clone())));
        }
        // As loosely as the reader of a log matches them.
        let states = names::Index::new(model.code().states().iter().map(String::as_str));
        let rename = |sheet: &mut Sheet, column: usize| {
            for row in 1..sheet.height() {
                if let Some(merged) = states.find(sheet.cell(row, column)).and_then(|state| merged_names.get(&state)) {
                    sheet.set(row, column, merged);
                }
            }
        };
        rename(&mut self.signatures, 0);
        // "Equally likely" would now make the merged state no likelier than each of its parts was.
        if self.signatures.cell(1, 1).is_empty() {
            for (index, row) in model.code().rows().iter().enumerate() {
                self.signatures.set(index + 1, 1, &figures::ungrouped(row.weight, 6));
            }
        }
        if let Some(file) = &mut self.readings
            && let Some(column) = readings::label_column(&file.table())
        {
            rename(&mut file.sheet, column);
        }
        (self.sample, self.awaits_elements) = (None, false);
    }

    /// A table of elements to start from: the first row is healthy, and each other row an element.
    pub fn start_elements(&mut self) {
        let header = ELEMENT_HEADINGS.into_iter().chain(self.sensor_names()).collect();
        let mut seen = std::collections::HashSet::new();
        let firsts = self.signatures.body().filter(|(_, row)| seen.insert(row.cell(0)));
        let rows = firsts.map(|(index, row)| {
            [row.cell(0), if index == 1 { "" } else { "0.99" }]
                .into_iter()
                .chain(row.written().skip(LEADING_COLUMNS))
                .collect()
        });
        self.elements = Some(std::iter::once(header).chain(rows).collect());
        self.awaits_elements = false;
    }

    pub fn element_table(&self) -> Option<Table> {
        Some(Table::titled(&say!("element-table"), self.elements.as_ref()?, &elements::titles()))
    }

    pub fn generated(&self, findings: &mut Findings) -> Option<Generated> {
        self.generated_from(&self.element_table()?, findings)
    }

    fn generated_from(&self, table: &Table, findings: &mut Findings) -> Option<Generated> {
        let layout = elements::layout(table, findings)?;
        let fittings =
            list::fittings(Some(&self.sensor_table()), &layout.sensor_names(table), &mut Findings::default());
        elements::generate(table, &layout, &fittings, self.failures, findings)
    }

    fn follows_elements(&self) -> bool {
        self.awaits_elements
            || self.generated(&mut Findings::default()).is_some_and(|generated| generated.signatures == self.signatures)
    }

    /// If the signature table is the generated one, it follows the change.
    pub fn edit_elements(&mut self, change: impl FnOnce(&mut Self)) {
        self.awaits_elements = self.follows_elements();
        change(self);
        self.sample = None;
        self.regenerate();
    }

    fn regenerate(&mut self) {
        if self.awaits_elements
            && let Some(generated) = self.generated(&mut Findings::default())
        {
            self.set_signatures(generated.signatures);
        }
    }

    pub fn use_generated(&mut self) {
        if let Some(generated) = self.generated(&mut Findings::default()) {
            self.replace_signatures(generated.signatures);
        }
    }

    /// For a different table: settings go by name alone, and what was picked from the old one goes.
    fn replace_signatures(&mut self, sheet: Sheet) {
        self.signatures = Sheet::default();
        self.set_signatures(sheet);
        self.chosen = None;
        self.reading = Entry::default();
    }
}

/// A sensor's column that is renamed "probability" becomes that column, if it is empty.
fn with_probability_in_place(sheet: Sheet) -> Sheet {
    let renamed =
        sheet.headings().skip(LEADING_COLUMNS).position(|heading| names::is_one_of(heading, signatures::PROBABILITY));
    let Some(column) = renamed.filter(|_| sheet.body().all(|(_, row)| row.cell(1).is_empty())) else { return sheet };
    let mut moved = sheet.clone();
    sheet.body().for_each(|(index, row)| moved.set(index, 1, row.cell(LEADING_COLUMNS + column)));
    moved.remove_column(LEADING_COLUMNS + column);
    moved
}
