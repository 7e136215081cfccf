//! What opening some files would do to the project. Nothing is changed until the plan is applied.

use super::Wanted;
use super::source::Source;
use crate::files::Table;
use crate::files::project::{Project, Tool};
use crate::findings::{Findings, Place};
use crate::fuzzy::fleet::Fleet;
use crate::fuzzy::formats::{self, Format};
use crate::monitoring::lists;
use crate::order::Order as _;
use crate::sensors::read::Kind;
use crate::switchgear::audit::columns as log;
use crate::switchgear::read::scl;
use crate::ui::route::{AvailabilityTab, MonitoringTab, Route, SensorsTab, SwitchgearTab, UnitsTab};
use crate::{fuzzy, monitoring, units, words};
use std::rc::Rc;

#[derive(PartialEq)]
pub struct Plan {
    pub sources: Vec<Source>,
    /// What each source is taken as, if it is a table.
    pub kinds: Vec<Option<Wanted>>,
    /// What the plan starts from, to make it again with corrections.
    pub before: (Project, Route),
    /// As far as the files could be taken in.
    pub project: Project,
    /// Whether every problem, if there is any, can be mended on the page.
    pub can_be_applied: bool,
    /// It came whole from a file or a link, and opens beside the present one.
    pub is_new_project: bool,
    /// Where the result shows.
    pub route: Route,
    pub summary: Vec<String>,
    pub findings: Findings,
}

/// A file that is no table.
#[derive(Clone, Copy, PartialEq)]
enum ModelKind {
    Units,
    Monitoring,
    Project,
    Scl,
    Fuzzy,
}

impl ModelKind {
    fn of(text: &str) -> Option<Self> {
        if units::is_model_file(text) {
            Some(Self::Units)
        } else if monitoring::is_model_file(text) {
            Some(Self::Monitoring)
        } else if Project::looks_like_one(text) {
            Some(Self::Project)
        } else if scl::is_scl(text) {
            Some(Self::Scl)
        } else {
            Format::of(text).map(|_| Self::Fuzzy)
        }
    }
}

impl Plan {
    pub fn new(sources: Vec<Source>, project: &Project, route: Route) -> Self {
        let mut plan = Self {
            sources: Vec::new(),
            kinds: vec![None; sources.len()],
            before: (project.clone(), route),
            project: project.clone(),
            can_be_applied: true,
            is_new_project: false,
            route,
            summary: Vec::new(),
            findings: Findings::default(),
        };
        // Models come first, since a table is recognised by their names, and a project before what goes into it.
        let mut files: Vec<_> = sources.iter().enumerate().map(|file| (ModelKind::of(&file.1.text), file)).collect();
        files.order_by_key(|(kind, _)| *kind != Some(ModelKind::Project));
        let (mut tables, mut models) = (Vec::new(), Vec::new());
        for (kind, (index, source)) in files {
            plan.findings.absorb(source.findings.clone());
            if !source.findings.is_clean() {
                plan.can_be_applied = false;
                // Another sheet may do better.
                plan.kinds[index] = (source.sheets.len() > 1).then(|| source.wanted.unwrap_or(Wanted::ALL[0]));
            } else if let Some(kind) = kind {
                // Each of Monitoring's files adds a variant. Any other would take the place of the one before.
                if kind != ModelKind::Monitoring && models.contains(&kind) {
                    plan.findings.refuse(Place::whole(&source.name()), message!("two-of-a-kind"));
                    plan.can_be_applied = false;
                }
                models.push(kind);
                plan.can_be_applied &= plan.import_model(kind, &source.name(), &source.text);
            } else {
                tables.push((index, source));
            }
        }
        let mut tables = plan.recognised(&tables);
        tables.order_by_key(|(kind, _)| kind.position());
        plan.can_be_applied = plan.can_be_applied && plan.import_tables(&tables);
        Self { sources, ..plan }
    }

    pub fn with_source(&self, index: usize, source: Source) -> Self {
        let mut sources = self.sources.clone();
        sources[index] = source;
        Self::new(sources, &self.before.0, self.before.1)
    }

    /// Whether the user must see it before it is applied.
    pub fn is_in_doubt(&self) -> bool {
        !self.findings.is_clean() || self.sources.iter().any(|source| source.sheets.len() > 1)
    }

    /// Whether what was built on the page, and so is in no file, would give way to a file's.
    pub fn overwrites_work_in(&self, before: &Project) -> bool {
        let sources = |project: &Project| [project.sensors.source.clone(), project.switchgear.source.clone()];
        let mut parts = [Tool::Sensors, Tool::Switchgear].into_iter().zip(sources(before)).zip(sources(&self.project));
        let replaces_a_diagram = self.project.units.model != before.units.model && before.has_own_work_in(Tool::Units);
        let (was, is) = (&before.availability, &self.project.availability);
        let replaces_rules = was.system() != is.system() && was.source.is_empty() && !was.is_the_papers_model();
        let drops_a_fleet = is.fleet.is_none() && was.own_fleet().is_some();
        !self.is_new_project
            && (replaces_a_diagram
                || replaces_rules
                || drops_a_fleet
                || parts.any(|((tool, was), is)| before.has_own_work_in(tool) && was.is_empty() && !is.is_empty()))
    }

    fn arrive(&mut self, route: Route, summary: String) {
        self.route = route;
        self.summary.push(summary);
    }

    /// Whether it was taken in.
    fn import_model(&mut self, kind: ModelKind, name: &str, text: &str) -> bool {
        match kind {
            ModelKind::Units => {
                self.arrive(Route::Units(UnitsTab::Diagram), say!("opened-units", name = name));
                Rc::make_mut(&mut self.project.units).import(name, text, &mut self.findings)
            }
            ModelKind::Monitoring => {
                self.arrive(Route::Monitoring(MonitoringTab::Period), say!("opened-monitoring", name = name));
                Rc::make_mut(&mut self.project.monitoring).import(name, text, &mut self.findings)
            }
            ModelKind::Project => {
                self.is_new_project = true;
                let is_link = name == say!("link");
                self.summary.push(if is_link { say!("opened-link") } else { say!("opened-project", name = name) });
                Project::read(name, text, &mut self.findings).map(|project| self.project = project).is_some()
            }
            ModelKind::Scl => self.import_scl(name, text).is_some(),
            ModelKind::Fuzzy => self.import_fuzzy(name, text).is_some(),
        }
    }

    fn import_fuzzy(&mut self, name: &str, text: &str) -> Option<()> {
        let system = formats::read(name, text, self.project.availability.sampling.into(), &mut self.findings)?;
        self.summary.push(say!("opened-model", name = name, size = fuzzy::wording::size(&system)));
        Rc::make_mut(&mut self.project.availability).replace_system(system, name);
        if !matches!(self.route, Route::Availability(_)) {
            self.route = Route::Availability(AvailabilityTab::Assess);
        }
        Some(())
    }

    fn import_scl(&mut self, name: &str, text: &str) -> Option<()> {
        self.arrive(Route::Switchgear(SwitchgearTab::Scheme), say!("opened-scheme", name = name));
        let mut of_file = Findings::default();
        let table = scl::read(name, text, &mut of_file);
        // There can be too many for a passing notice, so they stay with the scheme.
        let notes = std::mem::take(&mut of_file.warnings).iter().map(words::finding).collect();
        self.findings.absorb(of_file);
        let inputs = Rc::make_mut(&mut self.project.switchgear);
        let is_taken = inputs.import_scheme(&table?, &mut self.findings);
        inputs.notes = notes;
        is_taken.then_some(())
    }

    /// A table that comes with a scheme is taken as if it had been opened at that tool.
    fn recognised<'a>(&mut self, sources: &[(usize, &'a Source)]) -> Vec<(Wanted, &'a Source)> {
        let glances: Vec<_> = sources.iter().map(|(_, source)| source.glance()).collect();
        let kinds = |route: Route, with_states: bool| -> Vec<Wanted> {
            let empty = Table::new("", Default::default());
            let tables = glances.iter().map(|glance| glance.as_ref().map_or(&empty, |glance| &glance.corrected));
            let kind = |((_, source), table): (&(usize, &Source), &Table)| {
                let given = source.file.as_ref().map(|_| Wanted::Log).or(source.wanted);
                given.unwrap_or_else(|| Wanted::of(table, &self.project, route, with_states))
            };
            sources.iter().zip(tables).map(kind).collect()
        };
        let mut found = kinds(self.route, false);
        if found.len() > 1 && (found.contains(&Wanted::Scheme) || found.contains(&Wanted::States)) {
            found = kinds(Route::Switchgear(SwitchgearTab::Scheme), found.contains(&Wanted::States));
        }
        sources.iter().zip(&found).for_each(|(&(index, _), &kind)| self.kinds[index] = Some(kind));
        found.into_iter().zip(sources.iter().map(|&(_, source)| source)).collect()
    }

    fn import_tables(&mut self, tables: &[(Wanted, &Source)]) -> bool {
        let part = |kind: Wanted| if kind == Wanted::States { Wanted::Scheme } else { kind };
        if let Some([_, (_, second)]) = tables.windows(2).find(|pair| part(pair[0].0) == part(pair[1].0)) {
            self.findings.refuse(Place::whole(&second.name()), message!("two-of-a-kind"));
            return false;
        }
        let (mut of_signatures, mut to_mend) = (Findings::default(), None);
        let is_taken = tables.iter().all(|&(kind, source)| {
            let mut findings = Findings::default();
            let is_taken = self.import_table(kind, source, &mut findings) == Some(true);
            if matches!(kind, Wanted::Sensors(Kind::Signatures | Kind::Elements)) {
                of_signatures.absorb(findings);
            } else {
                to_mend = to_mend.or((!findings.is_clean()).then_some(kind));
                self.findings.absorb(findings);
            }
            is_taken
        });
        // A list that came with the table may have brought the limits that it lacked.
        let has_list = tables.iter().any(|&(kind, _)| kind == Wanted::Sensors(Kind::List));
        let is_mended = || {
            let mut findings = Findings::default();
            self.project.sensors.generated(&mut findings);
            self.project.sensors.model(&mut findings).is_some() && findings.is_clean()
        };
        if of_signatures.is_clean() || !(is_taken && has_list && is_mended()) {
            to_mend = (!of_signatures.is_clean()).then_some(Wanted::ALL[0]).or(to_mend);
            self.findings.absorb(of_signatures);
        }
        self.route = to_mend.map_or(self.route, grid_of);
        is_taken
    }

    fn import_table(&mut self, kind: Wanted, source: &Source, findings: &mut Findings) -> Option<bool> {
        if kind == Wanted::Log {
            return self.import_log(source, findings).map(|()| true);
        }
        let table = &source.table(kind, &mut self.findings)?;
        let (name, rows, project) = (&table.name, table.sheet.body().len(), &mut self.project);
        let (is_taken, summary) = match kind {
            Wanted::Sensors(kind) => {
                (Rc::make_mut(&mut project.sensors).import(kind, table, findings), summary(kind, table))
            }
            Wanted::Scheme => (
                Rc::make_mut(&mut project.switchgear).import_scheme(table, findings),
                say!("opened-scheme", name = name),
            ),
            Wanted::States => (
                Rc::make_mut(&mut project.switchgear).import_states(table, findings),
                say!("opened-states", name = name),
            ),
            Wanted::Channels => (
                Rc::make_mut(&mut project.switchgear).import_channels(table, findings),
                say!("opened-channels", name = name),
            ),
            Wanted::Checks => (
                Rc::make_mut(&mut project.monitoring).import_checks(table, findings),
                say!("opened-checks", name = name, rows = rows),
            ),
            Wanted::Stimuli => {
                Rc::make_mut(&mut project.monitoring).system_mut().stimuli = lists::read_stimuli(table, findings)?;
                (true, say!("opened-stimuli", name = name))
            }
            Wanted::ObjectStates => {
                Rc::make_mut(&mut project.monitoring).system_mut().states = lists::read_states(table, findings)?;
                (true, say!("opened-object-states", name = name))
            }
            Wanted::Units => (
                Rc::make_mut(&mut project.units).import_list(table, findings),
                say!("opened-unit-list", name = name, hours = project.units.model.time),
            ),
            _ => {
                Fleet::read(table, project.availability.system(), findings);
                Rc::make_mut(&mut project.availability).set_fleet(table);
                (true, say!("opened-fleet", name = name, rows = rows))
            }
        };
        self.arrive(destination(kind, self.route), summary);
        Some(is_taken)
    }

    /// Its rows are left to the audit, which reads them in a worker.
    fn import_log(&mut self, source: &Source, findings: &mut Findings) -> Option<()> {
        let (name, inputs) = (source.name(), Rc::make_mut(&mut self.project.switchgear));
        let Some(start) = source.glance().map(|glance| glance.corrected) else {
            // Reading it says why it has no start.
            return source.table(Wanted::Log, findings).map(drop);
        };
        findings.check(log::time_columns(&start).ok_or_else(|| start.missing(log::TIME)), || Place::whole(&name))?;
        if inputs.plant().model(&mut Findings::default()).is_some_and(|model| !log::names_a_channel(&start, &model)) {
            findings.warn(Place::whole(&name), message!("log-unmatched"));
        }
        inputs.set_log(Some(source.log(findings)?));
        self.arrive(grid_of(Wanted::Log), say!("opened-log", name = name));
        Some(())
    }
}

/// Where such a table is shown and mended.
fn grid_of(kind: Wanted) -> Route {
    match kind {
        Wanted::Sensors(_) => Route::Sensors(SensorsTab::Describe),
        Wanted::Scheme | Wanted::States | Wanted::Channels => Route::Switchgear(SwitchgearTab::Scheme),
        Wanted::Log => Route::Switchgear(SwitchgearTab::Audit),
        Wanted::Stimuli => Route::Monitoring(MonitoringTab::Test),
        Wanted::ObjectStates => Route::Monitoring(MonitoringTab::Period),
        Wanted::Units => Route::Units(UnitsTab::Diagram),
        Wanted::Checks => Route::Monitoring(MonitoringTab::Checks),
        Wanted::Fleet => Route::Availability(AvailabilityTab::Fleet),
    }
}

/// Where its result shows, unless the user is already somewhere that shows it.
fn destination(kind: Wanted, from: Route) -> Route {
    match (kind, from) {
        (Wanted::Sensors(Kind::Elements), _) => grid_of(kind),
        (Wanted::Sensors(_), Route::Sensors(SensorsTab::Describe)) => from,
        (Wanted::Sensors(Kind::Readings), _) => Route::Sensors(SensorsTab::Diagnose),
        (Wanted::Sensors(_), Route::Sensors(_)) | (Wanted::Fleet, Route::Availability(AvailabilityTab::Fit)) => from,
        (Wanted::Sensors(_), _) => Route::Sensors(SensorsTab::Choose),
        _ => grid_of(kind),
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
