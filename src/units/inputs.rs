//! Everything the user has given the tool. This is the tool's part of the project file.

use super::samples::Sample;
use super::{Model, format, list};
use crate::files::{Table, json};
use crate::findings::Findings;
use crate::probability::lifetime::RateUnit;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Inputs {
    pub model: Rc<Model>,
    /// How failure rates are shown and typed.
    pub rate_unit: RateUnit,
}

impl Default for Inputs {
    fn default() -> Self {
        Self::of(Sample::Channel)
    }
}

impl Inputs {
    pub fn of(sample: Sample) -> Self {
        Self { model: sample.model().into(), rate_unit: RateUnit::Fit }
    }

    /// The model's figures were checked as it was read; this is what the page adds to that.
    pub fn is_well_formed(&self) -> bool {
        !self.model.name.is_empty()
    }

    /// The sample that this still is.
    pub fn sample(&self) -> Option<Sample> {
        Sample::ALL.into_iter().find(|sample| sample.model() == *self.model)
    }

    pub fn has_own_work(&self) -> bool {
        self.sample().is_none()
    }

    pub fn import(&mut self, name: &str, text: &str, findings: &mut Findings) -> bool {
        format::read(name, text, findings).map(|model| self.model = model.into()).is_some()
    }

    /// The time stays as it was, and so does a target of the user's own.
    pub fn import_list(&mut self, table: &Table, findings: &mut Findings) -> bool {
        let Some((structure, rate_unit)) = list::read(table, findings) else { return false };
        let target = self.model.target.filter(|_| self.has_own_work());
        let model = Model { name: json::stem(&table.name), structure, target, ..(*self.model).clone() };
        *self = Self { model: model.into(), rate_unit };
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::files::project::Project;
    use crate::units::model::{Block, DEEPEST, Kind};

    #[test]
    fn a_sample_is_no_work_of_ones_own_and_a_refused_file_changes_nothing() {
        for sample in Sample::ALL {
            let mut inputs = Inputs::of(sample);
            assert!(!inputs.import("a.json", r#"{"time": 1}"#, &mut Findings::default()));
            assert!(inputs.is_well_formed() && inputs.sample() == Some(sample));
        }
    }

    #[test]
    fn the_deepest_model_fits_in_a_project_which_is_no_model_file() {
        let mut project = Project::default();
        let model = Rc::make_mut(&mut Rc::make_mut(&mut project.units).model);
        let checked = model.structure.members()[0].clone();
        model.structure = (0..DEEPEST).fold(checked, |inner, _| Block::Group(Kind::All, vec![inner]));
        let text = project.write();
        assert!(!format::is_model_file(&text) && !crate::monitoring::is_model_file(&text));
        assert!(project.has_own_work());
        assert_eq!(Project::read("a.json", &text, &mut Findings::default()), Some(project));
    }
}
