//! The five tools, as the shell knows them.

use crate::files::project::{Project, Tool};
use crate::ui::route::{AvailabilityTab, MonitoringTab, Route, SensorsTab, SwitchgearTab, UnitsTab};
use crate::ui::{availability, monitoring, sensors, switchgear, units};
use yew::prelude::*;

impl Tool {
    pub fn route(self) -> Route {
        match self {
            Self::Sensors => Route::Sensors(SensorsTab::Choose),
            Self::Switchgear => Route::Switchgear(SwitchgearTab::Locate),
            Self::Monitoring => Route::Monitoring(MonitoringTab::Period),
            Self::Units => Route::Units(UnitsTab::Diagram),
            Self::Availability => Route::Availability(AvailabilityTab::Assess),
        }
    }

    /// Its name, its question, and a line on what it does.
    pub fn words(self) -> [String; 3] {
        match self {
            Self::Sensors => [say!("sensors"), say!("sensors-question"), say!("sensors-pitch")],
            Self::Switchgear => [say!("switchgear"), say!("switchgear-question"), say!("switchgear-pitch")],
            Self::Monitoring => [say!("monitoring"), say!("monitoring-question"), say!("monitoring-pitch")],
            Self::Units => [say!("units"), say!("units-question"), say!("units-pitch")],
            Self::Availability => [say!("availability"), say!("availability-question"), say!("availability-pitch")],
        }
    }

    pub fn name(self) -> String {
        let [name, ..] = self.words();
        name
    }

    /// Its row among the home screen's answers.
    pub fn glance(self, project: Project) -> Html {
        match self {
            Self::Sensors => html! { <sensors::Glance {project} /> },
            Self::Switchgear => html! { <switchgear::Glance {project} /> },
            Self::Monitoring => html! { <monitoring::Glance {project} /> },
            Self::Units => html! { <units::Glance {project} /> },
            Self::Availability => html! { <availability::Glance {project} /> },
        }
    }

    pub fn picture(self, project: Project) -> Html {
        match self {
            Self::Sensors => html! { <sensors::Picture {project} /> },
            Self::Switchgear => html! { <switchgear::Picture {project} /> },
            Self::Monitoring => html! { <monitoring::Picture {project} /> },
            Self::Units => html! { <units::Picture {project} /> },
            Self::Availability => html! { <availability::Picture {project} /> },
        }
    }
}

pub fn view(route: Route, project: &Project) -> Html {
    let project = project.clone();
    match route {
        Route::Home => html! { <super::home::Home {project} /> },
        Route::Report => html! { <super::report::Report {project} /> },
        Route::Sensors(tab) => html! { <sensors::Sensors {project} {tab} /> },
        Route::Switchgear(tab) => html! { <switchgear::Switchgear {project} {tab} /> },
        Route::Monitoring(tab) => html! { <monitoring::Monitoring {project} {tab} /> },
        Route::Units(tab) => html! { <units::Units {project} {tab} /> },
        Route::Availability(tab) => html! { <availability::Availability {project} {tab} /> },
    }
}
