//! Hash routes, which need nothing of the server.

use crate::files::project::Tool;
use gloo::events::EventListener;
use gloo::utils::window;
use yew::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SensorsTab {
    Describe,
    Choose,
    Explore,
    Diagnose,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SwitchgearTab {
    Scheme,
    Locate,
    Assess,
    Audit,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum AvailabilityTab {
    Assess,
    Map,
    Terms,
    Rules,
    Fleet,
    Fit,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum MonitoringTab {
    Period,
    Test,
    Compare,
    Checks,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum UnitsTab {
    Diagram,
    Time,
    WeakPoints,
    Unit,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Route {
    Home,
    Report,
    Sensors(SensorsTab),
    Switchgear(SwitchgearTab),
    Availability(AvailabilityTab),
    Monitoring(MonitoringTab),
    Units(UnitsTab),
}

/// A route's first entry is its address.
const ADDRESSES: &[(&str, Route)] = &[
    ("#/", Route::Home),
    ("#/report", Route::Report),
    ("#/sensors", Route::Sensors(SensorsTab::Choose)),
    ("#/sensors/choose", Route::Sensors(SensorsTab::Choose)),
    ("#/sensors/describe", Route::Sensors(SensorsTab::Describe)),
    ("#/sensors/explore", Route::Sensors(SensorsTab::Explore)),
    ("#/sensors/diagnose", Route::Sensors(SensorsTab::Diagnose)),
    ("#/switchgear", Route::Switchgear(SwitchgearTab::Locate)),
    ("#/switchgear/locate", Route::Switchgear(SwitchgearTab::Locate)),
    ("#/switchgear/scheme", Route::Switchgear(SwitchgearTab::Scheme)),
    ("#/switchgear/assess", Route::Switchgear(SwitchgearTab::Assess)),
    ("#/switchgear/audit", Route::Switchgear(SwitchgearTab::Audit)),
    ("#/availability", Route::Availability(AvailabilityTab::Assess)),
    ("#/availability/assess", Route::Availability(AvailabilityTab::Assess)),
    ("#/availability/map", Route::Availability(AvailabilityTab::Map)),
    ("#/availability/terms", Route::Availability(AvailabilityTab::Terms)),
    ("#/availability/rules", Route::Availability(AvailabilityTab::Rules)),
    ("#/availability/fleet", Route::Availability(AvailabilityTab::Fleet)),
    ("#/availability/fit", Route::Availability(AvailabilityTab::Fit)),
    ("#/monitoring", Route::Monitoring(MonitoringTab::Period)),
    ("#/monitoring/test", Route::Monitoring(MonitoringTab::Test)),
    ("#/monitoring/compare", Route::Monitoring(MonitoringTab::Compare)),
    ("#/monitoring/checks", Route::Monitoring(MonitoringTab::Checks)),
    ("#/units", Route::Units(UnitsTab::Diagram)),
    ("#/units/time", Route::Units(UnitsTab::Time)),
    ("#/units/weak-points", Route::Units(UnitsTab::WeakPoints)),
    ("#/units/unit", Route::Units(UnitsTab::Unit)),
];

impl Route {
    /// An unknown address leads to its nearest known parent.
    pub fn parse(hash: &str) -> Self {
        let hash = hash.split('?').next().unwrap_or(hash);
        match (ADDRESSES.iter().find(|(address, _)| *address == hash), hash.rsplit_once('/')) {
            (Some(&(_, route)), _) => route,
            (None, Some((parent, _))) => Self::parse(parent),
            (None, None) => Self::Home,
        }
    }

    pub fn tool(self) -> Option<Tool> {
        match self {
            Self::Home | Self::Report => None,
            Self::Sensors(_) => Some(Tool::Sensors),
            Self::Switchgear(_) => Some(Tool::Switchgear),
            Self::Monitoring(_) => Some(Tool::Monitoring),
            Self::Units(_) => Some(Tool::Units),
            Self::Availability(_) => Some(Tool::Availability),
        }
    }

    pub fn current() -> Self {
        Self::parse(&window().location().hash().unwrap_or_default())
    }

    pub fn href(self) -> &'static str {
        ADDRESSES.iter().find(|&&(_, route)| route == self).map_or("#/", |(address, _)| address)
    }

    pub fn go(self) {
        // Setting a fragment fails only in a sandboxed frame, where the links still work.
        let _ = window().location().set_hash(self.href());
    }
}

#[hook]
pub fn use_route() -> Route {
    let route = use_state_eq(Route::current);
    use_effect_with(route.setter(), |route| {
        let route = route.clone();
        let listener = EventListener::new(&window(), "hashchange", move |_| {
            route.set(Route::current());
            window().scroll_to_with_x_and_y(0.0, 0.0);
        });
        move || drop(listener)
    });
    *route
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_unknown_address_leads_to_its_parent() {
        assert_eq!(Route::parse("#/sensors/explore/"), Route::Sensors(SensorsTab::Explore));
        assert_eq!(Route::parse("#/sensors/nothing"), Route::Sensors(SensorsTab::Choose));
        assert_eq!(["", "#", "#/nothing"].map(Route::parse), [Route::Home; 3]);
    }
}
