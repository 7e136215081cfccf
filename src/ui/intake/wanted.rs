//! The kinds of table, and telling them apart.

use crate::files::Table;
use crate::files::project::Project;
use crate::findings::Findings;
use crate::fuzzy::fleet;
use crate::monitoring::{self, lists};
use crate::sensors::read::{Kind, readings, signatures};
use crate::switchgear::audit::columns::{has_events, has_times, is_log_of};
use crate::switchgear::inputs::Tables;
use crate::switchgear::read::{columns, states};
use crate::ui::route::{Route, SensorsTab};
use crate::units;

/// What a table is taken as.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wanted {
    Sensors(Kind),
    Scheme,
    States,
    Channels,
    Log,
    Stimuli,
    ObjectStates,
    Checks,
    Units,
    Fleet,
}

impl Wanted {
    /// In the order in which they are taken in: each is checked against those before it.
    pub const ALL: [Self; 13] = [
        Self::Sensors(Kind::Signatures),
        Self::Sensors(Kind::Elements),
        Self::Sensors(Kind::List),
        Self::Sensors(Kind::Readings),
        Self::Scheme,
        Self::States,
        Self::Channels,
        Self::Log,
        Self::Stimuli,
        Self::ObjectStates,
        Self::Checks,
        Self::Units,
        Self::Fleet,
    ];

    pub fn position(self) -> usize {
        Self::ALL.iter().position(|&other| other == self).unwrap_or_default()
    }

    pub fn name(self) -> String {
        match self {
            Self::Sensors(Kind::Signatures) => say!("signature-table"),
            Self::Sensors(Kind::List) => say!("sensor-list"),
            Self::Sensors(Kind::Elements) => say!("read-as-elements"),
            Self::Sensors(Kind::Readings) => say!("read-as-readings"),
            Self::Scheme => say!("read-as-scheme"),
            Self::States => say!("state-table"),
            Self::Channels => say!("read-as-channels"),
            Self::Log => say!("read-as-log"),
            Self::Stimuli => say!("monitoring-stimuli"),
            Self::ObjectStates => say!("monitoring-states"),
            Self::Units => say!("read-as-units"),
            Self::Checks => say!("read-as-checks"),
            Self::Fleet => say!("read-as-fleet"),
        }
    }

    /// An exported file's name without its ending.
    pub fn stem(self) -> &'static str {
        const STEMS: [&str; 13] = [
            "signatures",
            "sensors",
            "elements",
            "readings",
            "scheme",
            "states",
            "channels",
            "log",
            "stimuli",
            "object-states",
            "checks",
            "units",
            "fleet",
        ];
        STEMS[self.position()]
    }

    /// Whether its reader heeds a percent sign in a heading.
    pub fn knows_percent(self) -> bool {
        !matches!(self, Self::Sensors(Kind::Readings) | Self::Log)
    }

    pub fn has_states(self) -> bool {
        matches!(self, Self::Sensors(Kind::Signatures) | Self::States)
    }

    /// The headings decide. Where the user is counts only if they fit several kinds, or none.
    pub fn of(table: &Table, project: &Project, route: Route, comes_with_states: bool) -> Self {
        let (kind, names_states) = (Kind::of(table), table.column(signatures::STATE).is_some());
        let at_switchgear = matches!(route, Route::Switchgear(_));
        let at_monitoring = matches!(route, Route::Monitoring(_));
        let has_list_of_states = comes_with_states || matches!(project.switchgear.plant(), Tables::List { .. });
        let is_own_log = || {
            let plant = || project.switchgear.plant().model(&mut Findings::default());
            has_times(table) && plant().is_some_and(|model| is_log_of(table, &model))
        };
        let has_an_input = || fleet::columns(table, project.availability.system()).iter().any(Option::is_some);
        let is_own_readings = || {
            let findings = &mut Findings::default();
            (*project.sensors).clone().import(Kind::Readings, table, findings) && findings.warnings.is_empty()
        };
        match kind {
            _ if monitoring::is_checks(table) => Self::Checks,
            _ if columns::is_scheme(table) => Self::Scheme,
            _ if has_events(table) || is_own_log() => Self::Log,
            _ if units::list::is_list(table) && !project.availability.suits(table) => Self::Units,
            _ if lists::is_stimuli(table) && !project.availability.suits(table) => Self::Stimuli,
            _ if (at_monitoring || table.sheet.width() == 2) && lists::is_states(table) => Self::ObjectStates,
            _ if at_switchgear && has_list_of_states && states::is_channel_list(table) => Self::Channels,
            Kind::List | Kind::Elements => Self::Sensors(kind),
            Kind::Readings if table.column(readings::TRUE_STATE).is_some() => Self::Sensors(kind),
            _ if matches!(route, Route::Availability(_)) && has_an_input() => Self::Fleet,
            Kind::Readings if is_own_readings() => Self::Sensors(kind),
            _ if !names_states && project.availability.suits(table) => Self::Fleet,
            _ if matches!(route, Route::Availability(_)) && !names_states => Self::Fleet,
            _ if matches!(route, Route::Units(_)) && !names_states => Self::Units,
            _ if at_monitoring && !names_states => Self::Stimuli,
            _ if at_switchgear && has_times(table) => Self::Log,
            _ if at_switchgear => Self::States,
            // Readings under the heading `state` look like a signature table, except to someone diagnosing.
            _ if route == Route::Sensors(SensorsTab::Diagnose) && is_own_readings() => Self::Sensors(Kind::Readings),
            _ => Self::Sensors(kind),
        }
    }
}
