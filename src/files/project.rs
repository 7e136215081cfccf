//! The project file: every tool's inputs as JSON. `docs/formats.md` describes it.

use crate::findings::{Findings, Place};
use crate::sensors::samples::Sample;
use crate::{fuzzy, monitoring, sensors, switchgear, units};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

const FORMAT: &str = "telltale-project";
/// Raise this with any change that an earlier release could not read, migrate older files in
/// [`Project::read`], and add a fixture to `tests/fixtures`.
const VERSION: u32 = 2;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Project {
    format: String,
    version: u32,
    pub sensors: Rc<sensors::inputs::Inputs>,
    /// A file of version 1 lacks this, `monitoring` and `units`, and gets their samples.
    #[serde(default)]
    pub switchgear: Rc<switchgear::inputs::Inputs>,
    pub availability: Rc<fuzzy::inputs::Inputs>,
    #[serde(default)]
    pub monitoring: Rc<monitoring::inputs::Inputs>,
    #[serde(default)]
    pub units: Rc<units::inputs::Inputs>,
}

/// The part that every version has.
#[derive(Deserialize)]
struct Stamp {
    #[serde(default)]
    format: String,
    #[serde(default)]
    version: u32,
}

impl Default for Project {
    fn default() -> Self {
        Self {
            format: FORMAT.to_owned(),
            version: VERSION,
            sensors: Rc::new(Sample::Pump.inputs()),
            switchgear: Rc::default(),
            availability: Rc::new(fuzzy::inputs::Inputs::metering()),
            monitoring: Rc::default(),
            units: Rc::default(),
        }
    }
}

impl Project {
    /// Tells a project from a table.
    pub fn looks_like_one(text: &str) -> bool {
        text.trim_start().starts_with('{')
    }

    pub fn read(name: &str, text: &str, findings: &mut Findings) -> Option<Self> {
        let Stamp { format, version } = parse(name, text, findings)?;
        let misfit = if format != FORMAT || version == 0 {
            message!("project-foreign")
        } else if version > VERSION {
            message!("project-newer", version = version, known = VERSION)
        } else {
            let project = Self { version: VERSION, ..parse(name, text, findings)? };
            let parts = [
                ("sensors", project.sensors.is_well_formed()),
                ("switchgear", project.switchgear.is_well_formed()),
                ("availability", project.availability.is_well_formed()),
                ("monitoring", project.monitoring.is_well_formed()),
                ("units", project.units.is_well_formed()),
            ];
            let Some((part, _)) = parts.into_iter().find(|(_, is_well_formed)| !is_well_formed) else {
                return Some(project);
            };
            message!("project-inconsistent", part = part)
        };
        findings.refuse(Place::whole(name), misfit);
        None
    }

    pub fn has_own_work(&self) -> bool {
        self.sensors.sample.is_none()
            || self.switchgear.sample.is_none()
            || self.availability.has_own_work()
            || self.monitoring.has_own_work()
            || self.units.has_own_work()
    }

    pub fn write(&self) -> String {
        serde_json::to_string(self).expect("a project has only text keys")
    }
}

fn parse<'a, T: Deserialize<'a>>(name: &str, text: &'a str, findings: &mut Findings) -> Option<T> {
    let report = |error: serde_json::Error| {
        let reason = error.to_string();
        let reason = reason.rsplit_once(" at line ").map_or(&*reason, |(reason, _)| reason);
        findings.refuse(
            Place::line(name, error.line()),
            message!("project-damaged", reason = reason, column = error.column()),
        );
    };
    serde_json::from_str(text).map_err(report).ok()
}

#[cfg(test)]
mod tests {
    use super::*;
    use serde_json::Value;

    const VERSION_1: &str = include_str!("../../tests/fixtures/project-v1.json");

    const VERSION_2: &str = include_str!("../../tests/fixtures/project-v2.json");

    fn refusal(text: &str) -> String {
        let mut findings = Findings::default();
        assert_eq!(Project::read("p.json", text, &mut findings), None);
        crate::words::finding(&findings.problems[0])
    }

    #[test]
    fn a_version_1_file_opens_whole() {
        let project = Project::read("p.json", VERSION_1, &mut Findings::default()).unwrap();
        let model = project.sensors.model(&mut Findings::default()).unwrap();
        let copies = project.sensors.chosen(&model).unwrap();
        assert_eq!(project.sensors.reading.reading(&model, &copies).text(), "10?");
        let [written, stored] = [&project.write(), VERSION_1].map(|text| serde_json::from_str::<Value>(text).unwrap());
        assert_eq!([&written["sensors"], &written["availability"]], [&stored["sensors"], &stored["availability"]]);
        assert_eq!(written["version"], VERSION);
    }

    #[test]
    fn a_version_2_file_opens_whole() {
        let project = Project::read("p.json", VERSION_2, &mut Findings::default()).unwrap();
        let plant = project.switchgear.plant().model(&mut Findings::default()).unwrap();
        assert_eq!(project.switchgear.reading_of(&plant).text(), "0?");
        let [written, stored] = [&project.write(), VERSION_2].map(|text| serde_json::from_str::<Value>(text).unwrap());
        assert_eq!(written, stored);
    }

    #[test]
    fn every_sample_survives_saving() {
        for sample in Sample::ALL {
            let project = Project { sensors: Rc::new(sample.inputs()), ..Project::default() };
            assert_eq!(Project::read("p.json", &project.write(), &mut Findings::default()), Some(project));
        }
    }

    #[test]
    fn other_files_are_refused_with_the_reason() {
        assert!(refusal(&VERSION_1.replace(r#""version": 1"#, r#""version": 99, "more": 1"#)).contains("newer"));
        assert!(refusal(&VERSION_1.replace("tolerance", "tolerence")).contains("tolerence"));
        assert!(refusal(&VERSION_1.replace(r#"["heat", "#, r#"["other", "#)).contains("do not fit"));
        assert!(refusal(&VERSION_1.replace(r#""term": 1"#, r#""term": 9"#)).contains("“availability” do not fit"));
        assert!(refusal(&VERSION_1[..200]).starts_with("p.json, line "));
        assert!(refusal("{}").contains("not a Telltale project"));
    }
}
