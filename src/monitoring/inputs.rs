//! Everything the user has given the tool. This is the tool's part of the project file.

use super::checks::{self, Checks};
use super::samples::Sample;
use super::{System, format};
use crate::code::Formulas;
use crate::files::{Named, Table, names, values};
use crate::findings::{Findings, Place};
use crate::probability::lifetime::RateUnit;
use crate::words::Message;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

pub const MOST_VARIANTS: usize = 8;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Inputs {
    variants: Vec<Rc<System>>,
    /// The variant that the page shows.
    shown: usize,
    pub formulas: Formulas,
    /// How failure rates are shown and typed.
    pub rate_unit: RateUnit,
    pub checks: Option<Named>,
}

impl Default for Inputs {
    fn default() -> Self {
        Sample::Transformer.inputs()
    }
}

impl Inputs {
    pub fn of(variants: Vec<Rc<System>>) -> Self {
        Self { variants, shown: 0, formulas: Formulas::Exact, rate_unit: RateUnit::PerHour, checks: None }
    }

    /// Whether the parts fit together as the page leaves them. Each variant was checked as it was read.
    pub fn is_well_formed(&self) -> bool {
        let is_tidy = |Named { sheet, .. }: &Named| sheet.headings().eq(checks::HEADINGS) && sheet.fits_its_header();
        self.shown < self.variants.len()
            && self.variants.iter().all(|variant| !variant.name.is_empty())
            && self.variants.len() <= MOST_VARIANTS
            && self.checks.iter().all(is_tidy)
    }

    /// The sample whose variants these still are.
    pub fn sample(&self) -> Option<Sample> {
        Sample::ALL.into_iter().find(|sample| sample.variants() == self.variants)
    }

    pub fn has_own_checks(&self) -> bool {
        self.checks.is_some() && self.checks != Self::default().checks
    }

    pub fn has_own_work(&self) -> bool {
        self.sample().is_none() || self.has_own_checks()
    }

    pub fn variants(&self) -> &[Rc<System>] {
        &self.variants
    }

    pub fn shown(&self) -> usize {
        self.shown
    }

    pub fn show(&mut self, variant: usize) {
        self.shown = variant.min(self.variants.len() - 1);
    }

    pub fn system(&self) -> &Rc<System> {
        &self.variants[self.shown]
    }

    pub fn system_mut(&mut self) -> &mut System {
        Rc::make_mut(&mut self.variants[self.shown])
    }

    pub fn copy_variant(&mut self) {
        if self.variants.len() < MOST_VARIANTS {
            let taken = self.variants.iter().map(|variant| variant.name.as_str());
            let numbered = |number| say!("monitoring-new-variant", number = number);
            let name = names::unused(taken, self.variants.len() + 1, numbered);
            self.add(System { name, ..(**self.system()).clone() });
        }
    }

    pub fn remove_variant(&mut self) {
        if self.variants.len() > 1 {
            self.variants.remove(self.shown);
            self.show(self.shown);
        }
    }

    fn add(&mut self, system: System) {
        self.shown = self.variants.len();
        self.variants.push(system.into());
    }

    pub fn import(&mut self, name: &str, text: &str, findings: &mut Findings) -> bool {
        let Some(system) = format::read(name, text, findings) else { return false };
        findings.check(self.receive(system), || Place::whole(name)).is_some()
    }

    /// Takes a system that was made from another tool's figures. One that is already here, by any name, is shown.
    pub fn derive(&mut self, mut system: System) -> Result<(), Message> {
        let is_same = |variant: &&Rc<System>| ***variant == System { name: variant.name.clone(), ..system.clone() };
        if let Some(same) = self.variants.iter().find(is_same) {
            system.name.clone_from(&same.name);
        }
        self.receive(system)
    }

    /// A system takes the place of a sample, but stands beside the user's own variants, so that none is lost.
    fn receive(&mut self, mut system: System) -> Result<(), Message> {
        if self.sample().is_some() {
            self.checks = self.checks.clone().filter(|_| self.has_own_checks());
            self.variants.clear();
        }
        if let Some(same) = self.variants.iter().position(|variant| **variant == system) {
            self.show(same);
            return Ok(());
        }
        if self.variants.len() == MOST_VARIANTS {
            return Err(message!("monitoring-too-many-variants", limit = MOST_VARIANTS));
        }
        let taken = || self.variants.iter().map(|variant| variant.name.as_str());
        if taken().any(|name| name == system.name) {
            system.name = names::unused(taken(), 2, |number| format!("{} {number}", values::shortened(&system.name)));
        }
        self.add(system);
        Ok(())
    }

    /// A table with bad cells is taken all the same, to be mended on the page.
    pub fn import_checks(&mut self, table: &Table, findings: &mut Findings) -> bool {
        Checks::read(table, findings);
        let Some(sheet) = checks::tidied(table) else { return false };
        self.checks = Some(Named { name: table.name.clone(), sheet });
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use serde_json::json;

    fn open(inputs: &mut Inputs, period: usize) -> bool {
        let system = System { period: period as f64, ..(*Sample::Blank.variants()[0]).clone() };
        inputs.import("a.json", &format::write(&system), &mut Findings::default())
    }

    #[test]
    fn every_sample_is_stored_and_read_back() {
        for sample in Sample::ALL {
            let inputs = sample.inputs();
            assert!(inputs.is_well_formed() && !inputs.has_own_work());
            assert_eq!(serde_json::from_value::<Inputs>(json!(inputs)).unwrap(), inputs);
        }
    }

    #[test]
    fn an_opened_system_replaces_a_sample_and_joins_own_work_up_to_the_limit() {
        let mut inputs = Inputs::default();
        assert!(open(&mut inputs, 1) && inputs.has_own_work());
        assert_eq!((inputs.variants().len(), &inputs.checks), (1, &None));
        assert!((1..=MOST_VARIANTS).all(|period| open(&mut inputs, period)));
        assert_eq!((inputs.shown(), inputs.system().name.as_str()), (7, "My system 8"));
        let full = inputs.clone();
        assert!(!open(&mut inputs, 99));
        assert_eq!(inputs, full);
    }

    #[test]
    fn a_stored_part_that_was_edited_elsewhere_is_refused() {
        let mut stored = json!(Inputs::default());
        stored["shown"] = json!(3);
        assert!(!serde_json::from_value::<Inputs>(stored.clone()).unwrap().is_well_formed());
        stored["variants"][1]["unit"]["coverage"] = json!(2);
        assert!(serde_json::from_value::<Inputs>(stored).unwrap_err().to_string().contains("unit.coverage"));
    }
}
