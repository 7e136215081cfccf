//! What opening some files would do to the project. Nothing is changed until the plan is applied.

use super::switchgear::Part;
use crate::files::project::{Project, Tool};
use crate::files::stream;
use crate::files::{Table, delimited};
use crate::findings::Findings;
use crate::fuzzy::fleet::{self, Fleet};
use crate::fuzzy::{
    self,
    formats::{self, Format},
};
use crate::order::Order as _;
use crate::sensors::inputs::Inputs;
use crate::sensors::read::{Kind, signatures};
use crate::ui::route::{AvailabilityTab, MonitoringTab, Route, SensorsTab, UnitsTab};
use crate::{monitoring, units};
use std::rc::Rc;

/// What a button asks a table to be taken as.
#[derive(Clone, Copy, PartialEq)]
pub enum Wanted {
    Sensors(Kind),
    Log,
    Fleet,
    Checks,
}

pub struct Source {
    pub name: String,
    pub text: String,
    /// A log that is too large to hold, of which `text` is only the start.
    pub file: Option<stream::Source>,
}

#[derive(PartialEq)]
pub struct Plan {
    /// `None` if the files cannot be taken in at all.
    pub project: Option<Project>,
    /// It came whole from a file or a link, and opens beside the present one.
    pub is_new_project: bool,
    /// Where the result shows.
    pub route: Route,
    pub summary: Vec<String>,
    pub findings: Findings,
}

impl Plan {
    /// `wanted` overrides what a lone table's headings suggest. `findings` has those of decoding.
    pub fn new(
        sources: &[Source],
        wanted: Option<Wanted>,
        project: &Project,
        route: Route,
        findings: Findings,
    ) -> Self {
        let mut plan = Self { project: None, is_new_project: false, route, summary: Vec::new(), findings };
        let part = |source: &Source, at_tool: bool| {
            Part::of(&source.text, wanted.filter(|_| sources.len() == 1), at_tool, &project.switchgear)
        };
        let at_switchgear = matches!(route, Route::Switchgear(_))
            || sources.iter().any(|source| part(source, false).is_some_and(Part::is_drawn));
        let mut project = Some(project.clone());
        let (mut tables, mut parts) = (Vec::new(), Vec::new());
        for source @ Source { name, text, file } in sources {
            if units::is_model_file(text) {
                plan.arrive(Route::Units(UnitsTab::Diagram), say!("opened-units", name = name));
                project = project.and_then(|mut project| {
                    Rc::make_mut(&mut project.units).import(name, text, &mut plan.findings).then_some(project)
                });
            } else if monitoring::is_model_file(text) {
                plan.arrive(Route::Monitoring(MonitoringTab::Period), say!("opened-monitoring", name = name));
                project = project.and_then(|mut project| {
                    Rc::make_mut(&mut project.monitoring).import(name, text, &mut plan.findings).then_some(project)
                });
            } else if Project::looks_like_one(text) {
                project = Project::read(name, text, &mut plan.findings);
                plan.is_new_project = true;
                plan.summary.push(if *name == say!("link") {
                    say!("opened-link")
                } else {
                    say!("opened-project", name = name)
                });
            } else if Format::of(text).is_some() {
                project = project.and_then(|project| plan.with_model(project, name, text));
            } else if let Some(part) = file.as_ref().map(|_| Part::Log).or_else(|| part(source, at_switchgear)) {
                parts.push((part, source));
            } else {
                tables.extend(delimited::read(name, text, &mut plan.findings));
            }
        }
        if let Some(mut project) = project.filter(|_| plan.findings.is_clean()) {
            let wanted = wanted.filter(|_| tables.len() == 1);
            let (checks, tables): (Vec<_>, Vec<_>) = tables
                .into_iter()
                .partition(|table| wanted.map_or(monitoring::is_checks(table), |wanted| wanted == Wanted::Checks));
            let (fleets, tables): (Vec<_>, Vec<_>) =
                tables.into_iter().partition(|table| plan.is_fleet(table, wanted, &project));
            let kind = wanted.and_then(|wanted| if let Wanted::Sensors(kind) = wanted { Some(kind) } else { None });
            let is_taken = plan.import_checks(&mut project, &checks)
                && plan.import_fleet(&mut project, &fleets)
                && (tables.is_empty() || plan.import(Rc::make_mut(&mut project.sensors), tables, kind))
                && (parts.is_empty() || plan.import_switchgear(Rc::make_mut(&mut project.switchgear), parts));
            plan.project = is_taken.then_some(project);
        }
        plan
    }

    /// Whether a table that was built on the page, and so is in no file, would give way to a file's.
    pub fn overwrites_work_in(&self, before: &Project) -> bool {
        let sources = |project: &Project| [project.sensors.source.clone(), project.switchgear.source.clone()];
        let Some(after) = self.project.as_ref().filter(|_| !self.is_new_project).map(sources) else { return false };
        let mut parts = [Tool::Sensors, Tool::Switchgear].into_iter().zip(sources(before)).zip(after);
        parts.any(|((tool, was), is)| before.has_own_work_in(tool) && was.is_empty() && !is.is_empty())
    }

    fn arrive(&mut self, route: Route, summary: String) {
        self.route = route;
        self.summary.push(summary);
    }

    fn import_checks(&mut self, project: &mut Project, tables: &[Table]) -> bool {
        let [table, others @ ..] = tables else { return true };
        others.iter().for_each(|other| self.findings.refuse(other.whole(), message!("two-of-a-kind")));
        self.arrive(
            Route::Monitoring(MonitoringTab::Checks),
            say!("opened-checks", name = &table.name, rows = table.sheet.body().len()),
        );
        Rc::make_mut(&mut project.monitoring).import_checks(table, &mut self.findings) && others.is_empty()
    }

    fn with_model(&mut self, mut project: Project, name: &str, text: &str) -> Option<Project> {
        let system = formats::read(name, text, project.availability.sampling.into(), &mut self.findings)?;
        self.summary.push(say!("opened-model", name = name, size = fuzzy::wording::size(&system)));
        Rc::make_mut(&mut project.availability).replace_system(system, name);
        if !matches!(self.route, Route::Availability(_)) {
            self.route = Route::Availability(AvailabilityTab::Assess);
        }
        Some(project)
    }

    /// A table with the model's inputs is a fleet. So is one with some of them, to someone at that tool.
    fn is_fleet(&self, table: &Table, wanted: Option<Wanted>, project: &Project) -> bool {
        let has_an_input = || fleet::columns(table, project.availability.system()).iter().any(Option::is_some);
        match (wanted, self.route) {
            (Some(wanted), _) => wanted == Wanted::Fleet,
            (None, Route::Availability(_)) => {
                has_an_input() || table.column(signatures::STATE).is_none() && Kind::of(table) != Kind::List
            }
            (None, _) => {
                project.availability.suits(table)
                    && table.column(signatures::STATE).is_none()
                    && Kind::of(table) == Kind::Signatures
            }
        }
    }

    fn import_fleet(&mut self, project: &mut Project, tables: &[Table]) -> bool {
        let [table, others @ ..] = tables else { return true };
        others.iter().for_each(|other| self.findings.refuse(other.whole(), message!("two-of-a-kind")));
        Fleet::read(table, project.availability.system(), &mut self.findings);
        Rc::make_mut(&mut project.availability).set_fleet(table);
        self.summary.push(say!("opened-fleet", name = &table.name, rows = table.sheet.body().len()));
        if self.route != Route::Availability(AvailabilityTab::Fit) || !self.findings.is_clean() {
            self.route = Route::Availability(AvailabilityTab::Fleet);
        }
        others.is_empty()
    }

    fn import(&mut self, inputs: &mut Inputs, tables: Vec<Table>, wanted: Option<Kind>) -> bool {
        let mut tables: Vec<_> =
            tables.into_iter().map(|table| (wanted.unwrap_or_else(|| self.kind(&table, inputs)), table)).collect();
        // Each kind is checked against those before it.
        tables.order_by_key(|(kind, _)| *kind as u8);
        if let Some([_, (_, second)]) = tables.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            self.findings.refuse(second.whole(), message!("two-of-a-kind"));
            return false;
        }
        let mut of_signatures = Findings::default();
        for (kind, table) in tables.iter().rev() {
            self.route = destination(*kind, self.route);
            self.summary.insert(0, summary(*kind, table));
        }
        let is_taken = tables.iter().all(|(kind, table)| {
            inputs.import(*kind, table, if *kind == Kind::Signatures { &mut of_signatures } else { &mut self.findings })
        });
        // A list that came with the table may have brought the limits that it lacked.
        if is_taken && tables.len() > 1 && inputs.model(&mut Findings::default()).is_some() {
            of_signatures = Findings::default();
        }
        self.findings.absorb(of_signatures);
        if !self.findings.is_clean() {
            self.route = Route::Sensors(SensorsTab::Describe);
        }
        is_taken
    }

    /// Readings under the heading `state` look like a signature table, except to someone diagnosing.
    fn kind(&self, table: &Table, inputs: &Inputs) -> Kind {
        let fits_as_readings = || {
            let findings = &mut Findings::default();
            inputs.clone().import(Kind::Readings, table, findings) && findings.warnings.is_empty()
        };
        match Kind::of(table) {
            Kind::Signatures if self.route == Route::Sensors(SensorsTab::Diagnose) && fits_as_readings() => {
                Kind::Readings
            }
            kind => kind,
        }
    }
}

fn destination(kind: Kind, from: Route) -> Route {
    match (kind, from) {
        (Kind::Elements, _) | (_, Route::Sensors(SensorsTab::Describe)) => Route::Sensors(SensorsTab::Describe),
        (Kind::Readings, _) => Route::Sensors(SensorsTab::Diagnose),
        (_, Route::Sensors(_)) => from,
        _ => Route::Sensors(SensorsTab::Choose),
    }
}

fn summary(kind: Kind, table: &Table) -> String {
    let (name, rows) = (&table.name, table.sheet.body().len());
    match kind {
        Kind::Signatures => say!("opened-signatures", name = name, rows = rows),
        Kind::List => say!("opened-list", name = name, rows = rows),
        Kind::Readings => say!("opened-readings", name = name, rows = rows),
        Kind::Elements => say!("opened-elements", name = name, rows = rows),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn plan(texts: &[&str], route: Route) -> Plan {
        let sources: Vec<_> = texts
            .iter()
            .map(|text| Source { name: "t.csv".to_owned(), text: (*text).to_owned(), file: None })
            .collect();
        Plan::new(&sources, None, &Project::default(), route, Findings::default())
    }

    #[test]
    fn files_that_belong_together_may_come_in_any_order() {
        let files = ["true_state,heat\nB,99", "sensor,high\nheat,80", "state,heat\nA,20\nB,90"];
        let together = plan(&files, Route::Home);
        assert!(together.findings.is_clean() && together.project.unwrap().sensors.readings.is_some());

        let alone = plan(&files[2..], Route::Home);
        assert!(!alone.findings.is_clean() && alone.project.is_some());
        assert_eq!(alone.route, Route::Sensors(SensorsTab::Describe));
    }

    #[test]
    fn one_unreadable_file_or_two_of_a_kind_refuse_the_lot() {
        let table = "state,a\nA,0\nB,1";
        assert!(plan(&[table, "{"], Route::Home).project.is_none());
        assert!(plan(&[table, table], Route::Home).project.is_none());
    }

    #[test]
    fn a_table_of_the_models_inputs_is_a_fleet_wherever_it_is_dropped() {
        let opened = plan(&["name,Points,age,deviation\nnorth,4,3,20"], Route::Sensors(SensorsTab::Choose));
        assert_eq!(opened.route, Route::Availability(AvailabilityTab::Fleet));
        assert_eq!(opened.project.unwrap().sensors, Project::default().sensors);
    }

    #[test]
    fn known_states_and_sensors_are_readings_to_someone_diagnosing() {
        let readings =
            |route| plan(&["state,flow\nhealthy,1\ncavitation,0"], route).project.unwrap().sensors.readings.is_some();
        assert_eq!([Route::Sensors(SensorsTab::Diagnose), Route::Home].map(readings), [true, false]);
    }
}
