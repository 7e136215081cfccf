//! Taking a file's table into the inputs.

use super::{ELEMENT_HEADINGS, Inputs, SIGNATURE_HEADINGS};
use crate::files::{Named, Table};
use crate::findings::Findings;
use crate::sensors::read::{self, Kind, elements, list, readings, signatures};
use std::collections::HashSet;

impl Inputs {
    /// Records the table's problems with their places in the file.
    ///
    /// Gives `true` if the table was taken in, which it is if every problem can be mended in a
    /// grid. The caller imports into a copy, and lets the user decide if there are any.
    pub fn import(&mut self, kind: Kind, table: &Table, findings: &mut Findings) -> bool {
        match kind {
            Kind::Signatures => self.import_signatures(table, findings),
            Kind::List => self.import_list(table, findings),
            Kind::Readings => self.import_readings(table, findings),
            Kind::Elements => self.import_elements(table, findings),
        }
        .is_some()
    }

    fn start_afresh(&mut self) {
        *self = Self { tolerance: self.tolerance, goal: self.goal, formulas: self.formulas, ..Self::blank() };
    }

    fn import_signatures(&mut self, table: &Table, findings: &mut Findings) -> Option<()> {
        let Some(layout) = signatures::Layout::of(table, &mut Findings::default()) else {
            return read::model(table, None, findings).map(|_| ());
        };
        // Settings carry over by name to a new version of the user's table, but not to another plant's.
        let known: HashSet<&str> = self.signatures.body().map(|(_, row)| row.cell(0)).collect();
        let shared = table.sheet.body().filter(|(_, row)| known.contains(row.cell(layout.name))).count();
        if self.sample.is_some() || 2 * shared <= table.sheet.body().len().min(known.len()) {
            self.start_afresh();
        }
        self.replace_signatures(layout.tidied(table, SIGNATURE_HEADINGS));
        self.source.clone_from(&table.name);
        let kept = self.sensors.body().filter(|(_, row)| row.written().skip(1).any(|cell| !cell.is_empty())).count();
        if kept > 0 {
            findings.warn(table.whole(), message!("settings-kept", count = kept));
        }
        read::model(table, Some(&self.sensor_table()), findings);
        Some(())
    }

    fn import_list(&mut self, table: &Table, findings: &mut Findings) -> Option<()> {
        let names: Vec<&str> = self.sensor_names().collect();
        let misfits = &mut Findings::default();
        let sheet = list::tidied(Some(table), &names, misfits);
        list::read(Some(table), &names, findings);
        // A row or column that has no place in the grid would be lost.
        misfits.is_clean().then(|| self.set_sensors(sheet))
    }

    fn import_readings(&mut self, table: &Table, findings: &mut Findings) -> Option<()> {
        let model = self.model(&mut Findings::default()).ok_or(message!("readings-need-model"));
        readings::read(table, &findings.check(model, || table.whole())?, findings)?;
        self.readings = Some(Named { name: table.name.clone(), sheet: table.sheet.clone() });
        Some(())
    }

    fn import_elements(&mut self, table: &Table, findings: &mut Findings) -> Option<()> {
        // With no table of the user's to replace, the states are generated at once.
        let is_first = self.sample.is_some() || self.signatures == Self::blank().signatures;
        if is_first {
            self.start_afresh();
        }
        let follows = is_first || self.follows_elements();
        self.generated_from(table, findings);
        let layout = elements::layout(table, &mut Findings::default())?;
        let sheet = layout.tidied(table, ELEMENT_HEADINGS);
        if is_first {
            // Until they can be, this gives the sensors their rows in the list, where any limits are set.
            let unweighted = signatures::Layout { probability: None, ..layout };
            self.replace_signatures(unweighted.tidied(table, SIGNATURE_HEADINGS));
            self.source.clone_from(&table.name);
        }
        (self.elements, self.awaits_elements) = (Some(sheet), follows);
        self.regenerate();
        Some(())
    }
}
