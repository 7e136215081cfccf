//! The project file: every tool's inputs as JSON. `docs/formats.md` describes it.

use super::names;
use crate::findings::{Findings, Place};
use crate::sensors::samples::Sample;
use crate::{fuzzy, monitoring, sensors, switchgear, units};
use serde::Deserialize;
use std::rc::Rc;

const FORMAT: &str = "telltale-project";
/// Raise this with any change that an earlier release could not read, migrate older files in
/// [`Project::read`], and add a fixture to `tests/fixtures`.
const VERSION: u32 = 2;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tool {
    Sensors,
    Switchgear,
    Monitoring,
    Units,
    Availability,
}

impl Tool {
    pub const ALL: [Self; 5] = [Self::Sensors, Self::Switchgear, Self::Monitoring, Self::Units, Self::Availability];
}

/// A tool that a file lacks gets its sample. Version 1 has only two, and a link may have just one.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields, default)]
pub struct Project {
    format: String,
    version: u32,
    pub name: String,
    pub sensors: Rc<sensors::inputs::Inputs>,
    pub switchgear: Rc<switchgear::inputs::Inputs>,
    pub monitoring: Rc<monitoring::inputs::Inputs>,
    pub units: Rc<units::inputs::Inputs>,
    pub availability: Rc<fuzzy::inputs::Inputs>,
}

/// The part that every version has.
#[derive(Deserialize)]
struct Stamp {
    #[serde(default)]
    format: String,
    #[serde(default)]
    version: u32,
    #[serde(default)]
    name: String,
}

impl Default for Project {
    fn default() -> Self {
        Self {
            format: FORMAT.to_owned(),
            version: VERSION,
            name: String::new(),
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
        let Stamp { format, version, .. } = parse(name, text, findings)?;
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

    pub fn has_own_work_in(&self, tool: Tool) -> bool {
        match tool {
            Tool::Sensors => self.sensors.sample.is_none(),
            Tool::Switchgear => self.switchgear.sample.is_none(),
            Tool::Monitoring => self.monitoring.has_own_work(),
            Tool::Units => self.units.has_own_work(),
            Tool::Availability => self.availability.has_own_work(),
        }
    }

    pub fn has_own_work(&self) -> bool {
        Tool::ALL.into_iter().any(|tool| self.has_own_work_in(tool))
    }

    pub fn title(&self) -> String {
        title(&self.name)
    }

    /// Also of a text that cannot be opened.
    pub fn title_in(text: &str) -> String {
        title(&serde_json::from_str::<Stamp>(text).map(|stamp| stamp.name).unwrap_or_default())
    }

    /// 0 if the text is no project.
    pub fn version_of(text: &str) -> u32 {
        serde_json::from_str::<Stamp>(text).map_or(0, |stamp| stamp.version)
    }

    pub fn write(&self) -> String {
        self.write_only(None)
    }

    /// With one tool's part, or with all.
    pub fn write_only(&self, only: Option<Tool>) -> String {
        let part = |tool: Tool| match tool {
            Tool::Sensors => ("sensors", serde_json::to_string(&self.sensors)),
            Tool::Switchgear => ("switchgear", serde_json::to_string(&self.switchgear)),
            Tool::Monitoring => ("monitoring", serde_json::to_string(&self.monitoring)),
            Tool::Units => ("units", serde_json::to_string(&self.units)),
            Tool::Availability => ("availability", serde_json::to_string(&self.availability)),
        };
        let parts = Tool::ALL.into_iter().filter(|&tool| only.is_none_or(|only| only == tool)).map(part);
        let mut text = format!(r#"{{"format":"{FORMAT}","version":{VERSION}"#);
        for (key, value) in [("name", serde_json::to_string(&self.name))].into_iter().chain(parts) {
            text += &format!(r#","{key}":{}"#, value.expect("a project has only text keys"));
        }
        text + "}"
    }
}

fn title(name: &str) -> String {
    if name.is_empty() { say!("project-untitled") } else { name.to_owned() }
}

/// A reason may quote a text of any length from the file.
fn cut(reason: &str) -> String {
    const LONGEST: usize = 300;
    reason.chars().take(LONGEST).collect()
}

fn parse<'a, T: Deserialize<'a>>(name: &str, text: &'a str, findings: &mut Findings) -> Option<T> {
    let report = |error: serde_json::Error| {
        let reason = &*super::json::reason_of(&error);
        let cause = message!("project-damaged", reason = cut(reason), column = error.column());
        // The reason for an unknown key or word quotes it first, and then those that are known.
        let mut quoted = reason.split('`').skip(1).step_by(2);
        let unknown = quoted.next().filter(|_| reason.starts_with("unknown")).unwrap_or_default();
        findings.refuse(Place::line(name, error.line()), names::with_suggestion(cause, unknown, quoted));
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
        // Some writers give 1.0 as 1.
        let parsed = |text: &str| {
            let whole_numbers = regex::Regex::new(r"(\d)\.0\b").unwrap().replace_all(text, "$1").into_owned();
            serde_json::from_str::<Value>(&whole_numbers).unwrap()
        };
        assert_eq!(parsed(&project.write()), parsed(VERSION_2));
    }

    #[test]
    fn one_tools_part_opens_beside_the_others_samples() {
        let project = Project::read("p.json", VERSION_2, &mut Findings::default()).unwrap();
        let part = Project::read("p.json", &project.write_only(Some(Tool::Units)), &mut Findings::default());
        assert_eq!(part, Some(Project { name: project.name, units: project.units, ..Project::default() }));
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
        assert!(refusal(&VERSION_1.replace("tolerance", "tolerence")).ends_with("Did you mean “tolerance”?"));
        assert!(refusal(&VERSION_1.replace(r#"["heat", "#, r#"["other", "#)).contains("do not fit"));
        assert!(refusal(&VERSION_1.replace(r#""term": 1"#, r#""term": 9"#)).contains("“availability” do not fit"));
        assert!(refusal(&VERSION_1[..200]).starts_with("p.json, line "));
        assert!(refusal("{}").contains("not a Telltale project"));
    }
}
