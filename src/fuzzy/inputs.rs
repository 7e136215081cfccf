//! Everything the user has given the tool. This is the tool's part of the project file.

use super::fleet::{self, Threshold};
use super::infer::{Evaluator, Sampling};
use super::model::{Subject, System, check_number};
use super::paper;
use crate::files::{Named, Sheet, Table, names};
use crate::words::Message;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Inputs {
    /// The file that the model came from, if any.
    pub source: String,
    system: Rc<System>,
    /// One for each input.
    values: Vec<f64>,
    /// The output that the page shows.
    output: usize,
    /// One for each output.
    thresholds: Vec<Option<Threshold>>,
    pub sampling: Sampling,
    pub fleet: Option<Named>,
    /// The fleet's column of measured values.
    pub measured: Option<String>,
    /// Whether the model has been fitted to this fleet, so that errors on it flatter the model.
    pub fitted: bool,
    /// Of the fit.
    pub seed: u8,
}

impl Inputs {
    pub fn of(system: System) -> Self {
        let (values, thresholds) = (system.middle(), vec![None; system.outputs.len()]);
        let (source, sampling) = (String::new(), Sampling::default());
        Self {
            source,
            system: system.into(),
            values,
            output: 0,
            thresholds,
            sampling,
            fleet: None,
            measured: None,
            fitted: false,
            seed: 1,
        }
    }

    /// The paper's model and stations, at a station where four rules fire.
    pub fn metering() -> Self {
        let mut inputs = Self {
            values: vec![6.91, 35.0, 4.0],
            thresholds: vec![Some(paper::THRESHOLD)],
            ..Self::of(paper::system())
        };
        inputs.set_fleet(&paper::stations());
        inputs
    }

    pub fn is_the_papers_model(&self) -> bool {
        thread_local! {
            static PAPER: System = paper::system();
        }
        PAPER.with(|paper| *self.system == *paper)
    }

    pub fn has_own_work(&self) -> bool {
        !self.is_the_papers_model() || self.own_fleet().is_some()
    }

    pub fn own_fleet(&self) -> Option<&Named> {
        thread_local! {
            static STATIONS: Sheet = paper::stations().sheet;
        }
        self.fleet.as_ref().filter(|fleet| STATIONS.with(|stations| fleet.sheet != *stations))
    }

    /// Whether the parts fit together as the page leaves them, which a file edited elsewhere may not.
    pub fn is_well_formed(&self) -> bool {
        let numbers =
            self.values.iter().copied().chain(self.thresholds.iter().flatten().map(|threshold| threshold.value));
        self.system.validate().is_ok()
            && (self.values.len(), self.thresholds.len()) == (self.system.inputs.len(), self.system.outputs.len())
            && self.output < self.thresholds.len()
            && numbers.map(check_number).all(|number| number.is_ok())
            && self.fleet.as_ref().is_none_or(|fleet| fleet.sheet.height() > 0 && fleet.sheet.fits_its_header())
    }

    pub fn system(&self) -> &Rc<System> {
        &self.system
    }

    pub fn values(&self) -> &[f64] {
        &self.values
    }

    pub fn set_value(&mut self, input: usize, value: f64) {
        self.values.get_mut(input).into_iter().for_each(|own| *own = value);
    }

    pub fn evaluator(&self) -> Evaluator {
        Evaluator { system: self.system.clone(), output: self.output, sampling: self.sampling }
    }

    pub fn show_output(&mut self, output: usize) {
        self.output = output.min(self.thresholds.len() - 1);
        // One output must not be held against the column of another.
        let Some(table) = self.fleet.as_ref().map(Named::table) else { return };
        let columns: Vec<_> = (0..self.thresholds.len()).map(|output| self.column_of(output, &table)).collect();
        if self.measured.is_none() || columns.contains(&self.measured) {
            self.measured.clone_from(&columns[self.output]);
        }
    }

    /// The heading of the column that is named after an output.
    fn column_of(&self, output: usize, table: &Table) -> Option<String> {
        let column = table.column_with_unit(&[&names::key(&self.system.outputs[output].variable.name)])?;
        Some(table.sheet.cell(0, column).to_owned())
    }

    pub fn threshold(&self) -> Option<Threshold> {
        self.thresholds[self.output]
    }

    pub fn set_threshold(&mut self, threshold: Option<Threshold>) {
        self.thresholds[self.output] = threshold;
    }

    /// The system as a change would leave it, or why the change cannot be made.
    pub fn changed(&self, change: impl FnOnce(&mut System)) -> Result<System, Message> {
        let mut system = (*self.system).clone();
        change(&mut system);
        system.validate()?;
        // The column follows the name letter by letter, and must not be confused with another on the way.
        let renamed = self.system.inputs.iter().zip(&system.inputs).position(|(old, new)| old.name != new.name);
        if let Some((input, file)) = renamed.zip(self.fleet.as_ref())
            && system.inputs.len() == self.system.inputs.len()
            && let [Some(own), Some(other)] =
                [&*self.system, &system].map(|of| fleet::columns(&file.table(), of)[input])
            && own != other
        {
            return Err(message!("name-repeated", name = &system.inputs[input].name));
        }
        Ok(system)
    }

    /// Takes a valid system that has the same variables in the same order, and perhaps more.
    pub fn set_system(&mut self, system: System) {
        // The fleet's column follows an input that is renamed.
        if let Some(fleet) = &mut self.fleet {
            let columns = fleet::columns(&fleet.table(), &self.system);
            for ((column, old), new) in columns.into_iter().zip(&self.system.inputs).zip(&system.inputs) {
                column
                    .into_iter()
                    .filter(|_| old.name != new.name)
                    .for_each(|column| fleet.sheet.set(0, column, &new.name));
            }
        }
        // A value keeps its place in a range that changes.
        for ((value, old), new) in self
            .values
            .iter_mut()
            .zip(&self.system.inputs)
            .zip(&system.inputs)
            .filter(|((_, old), new)| old.range != new.range)
        {
            *value = if new.contains(*value) {
                *value
            } else {
                new.at(((*value - old.range[0]) / old.span()).clamp(0.0, 1.0))
            };
        }
        self.values.extend(system.middle().into_iter().skip(self.values.len()));
        self.thresholds.resize(system.outputs.len(), None);
        self.system = system.into();
    }

    pub fn remove_variable(&mut self, subject: Subject) {
        let Ok(system) = self.changed(|system| system.remove_variable(subject)) else { return };
        match subject {
            Subject::Input(input) => _ = self.values.remove(input),
            Subject::Output(output) => {
                self.thresholds.remove(output);
                self.output -= usize::from(output < self.output);
            }
        }
        self.system = system.into();
        self.show_output(self.output);
    }

    /// For another model. The fleet stays if it has the model's inputs, and a threshold if its output does.
    pub fn replace_system(&mut self, system: System, source: &str) {
        let old =
            std::mem::replace(self, Self { source: source.to_owned(), sampling: self.sampling, ..Self::of(system) });
        for (output, threshold) in self.system.outputs.iter().zip(&mut self.thresholds) {
            let same = old.system.outputs.iter().position(|other| {
                (&other.variable.name, other.variable.range) == (&output.variable.name, output.variable.range)
            });
            *threshold = same.and_then(|same| old.thresholds[same]);
        }
        if old.fleet.as_ref().is_some_and(|fleet| self.suits(&fleet.table())) {
            // A file cannot say that its model was fitted, but it may be the fitted model's own export.
            self.fitted = old.fitted && self.has_terms_of(&old.system);
            (self.fleet, self.measured) = (old.fleet, old.measured);
        }
    }

    /// Whether the model's terms and conclusions, which are what a fit changes, are those of another.
    fn has_terms_of(&self, other: &System) -> bool {
        let own = &*self.system;
        let shapes = |system: &System| -> Vec<_> {
            let terms = system.subjects().flat_map(|subject| &system.variable(subject).terms);
            terms.map(|term| term.shape.clone()).collect()
        };
        shapes(own) == shapes(other)
            && own.rules.iter().map(|rule| &rule.conclusions).eq(other.rules.iter().map(|rule| &rule.conclusions))
    }

    /// Whether a table has a column for every input.
    pub fn suits(&self, table: &Table) -> bool {
        !self.system.inputs.is_empty() && fleet::columns(table, &self.system).iter().all(Option::is_some)
    }

    /// One installation, with the present values.
    pub fn first_fleet(&self) -> Table {
        let names = self.system.inputs.iter().map(|input| input.name.clone());
        let header = [say!("installation")].into_iter().chain(names).chain([paper::MEASURED.to_owned()]);
        let row = [say!("new-installation", number = 1u8)].into_iter().chain(self.values.iter().map(f64::to_string));
        Table::new(&say!("fleet-table"), Sheet::of(header, [row]))
    }

    pub fn set_fleet(&mut self, table: &Table) {
        let measured = table.column_with_unit(fleet::MEASURED).map(|column| table.sheet.cell(0, column).to_owned());
        self.measured = measured.or_else(|| self.column_of(self.output, table));
        self.fitted &= self.fleet.as_ref().is_none_or(|fleet| fleet.name == table.name);
        self.fleet = Some(Named { name: table.name.clone(), sheet: table.sheet.clone() });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_fleet_follows_a_renamed_input_but_not_another_model() {
        let mut inputs = Inputs::metering();
        inputs.set_system(inputs.changed(|system| system.inputs[0].name = "years".into()).unwrap());
        assert!(inputs.has_own_work() && inputs.suits(&inputs.fleet.as_ref().unwrap().table()));
        inputs.remove_variable(Subject::Input(1));
        assert_eq!((inputs.values(), inputs.is_well_formed()), (&[6.91, 4.0][..], true));
        inputs.replace_system(System::blank(), "other.fis");
        assert_eq!((&inputs.fleet, inputs.threshold()), (&None, None));
    }

    #[test]
    fn a_fitted_model_is_still_fitted_when_its_own_export_is_opened() {
        use crate::fuzzy::formats::{self, Format};
        let mut fitted = Inputs { fitted: true, ..Inputs::metering() };
        fitted.set_system(fitted.changed(|system| system.rules[0].conclusions[0].term = Some(0)).unwrap());
        let is_fitted_with = |system: System| {
            let mut inputs = fitted.clone();
            inputs.replace_system(system, "model");
            inputs.fitted
        };
        for format in [Format::Fis, Format::Fll, Format::Fcl] {
            let text = format.write(fitted.system()).unwrap().text;
            assert!(
                is_fitted_with(
                    formats::read("model", &text, formats::Dialect::Usual, &mut Default::default()).unwrap()
                ),
                "{format:?}"
            );
        }
        assert!(!is_fitted_with(paper::system()));
    }

    #[test]
    fn a_change_that_would_break_the_system_is_refused() {
        let mut inputs = Inputs::metering();
        assert!(inputs.changed(|system| system.inputs[0].name = "points".into()).is_err());
        assert!(inputs.changed(|system| system.inputs[0].name = "Station".into()).is_err());
        inputs.remove_variable(Subject::Output(0));
        assert_eq!(inputs, Inputs::metering());
    }

    #[test]
    fn each_output_is_held_against_its_own_column() {
        let text = "InputVariable: x\nOutputVariable: a\nOutputVariable: b\nOutputVariable: c";
        let mut inputs = Inputs::of(crate::fuzzy::arbitrary::read(text));
        inputs.set_fleet(&crate::testing::table("name,x,A,B\np,1,2,3"));
        let measured = [0, 2, 1].map(|output| {
            inputs.show_output(output);
            inputs.measured.clone()
        });
        assert_eq!(measured, [Some("A".into()), None, Some("B".into())]);
        inputs.remove_variable(Subject::Output(0));
        assert_eq!((inputs.output, inputs.measured), (0, Some("B".into())));
    }
}
