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

    pub fn picture(self, project: &Project) -> Html {
        match self {
            Self::Sensors => html! { <sensors::Picture inputs={project.sensors.clone()} /> },
            Self::Switchgear => html! { <switchgear::Picture inputs={project.switchgear.clone()} /> },
            Self::Monitoring => html! { <monitoring::Picture inputs={project.monitoring.clone()} /> },
            Self::Units => html! { <units::Picture inputs={project.units.clone()} /> },
            Self::Availability => html! { <availability::Picture inputs={project.availability.clone()} /> },
        }
    }
}

pub fn view(route: Route, project: &Project) -> Html {
    match route {
        Route::Home => html! { <super::home::Home project={project.clone()} /> },
        Route::Report => html! { <super::report::Report project={project.clone()} /> },
        Route::Sensors(tab) => html! { <sensors::Sensors inputs={project.sensors.clone()} {tab} /> },
        Route::Switchgear(tab) => html! { <switchgear::Switchgear inputs={project.switchgear.clone()} {tab} /> },
        Route::Monitoring(tab) => html! { <monitoring::Monitoring inputs={project.monitoring.clone()} {tab} /> },
        Route::Units(tab) => html! { <units::Units inputs={project.units.clone()} {tab} /> },
        Route::Availability(tab) => {
            html! { <availability::Availability inputs={project.availability.clone()} {tab} /> }
        }
    }
}
