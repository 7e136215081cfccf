//! The home screen: each tool's question, with a live picture and a way in.

use crate::files::project::Project;
use crate::ui::intake::use_intake;
use crate::ui::route::{AvailabilityTab, MonitoringTab, Route, SensorsTab, SwitchgearTab, UnitsTab};
use crate::ui::widgets::{FileButton, Icon};
use crate::ui::{availability, monitoring, sensors, switchgear, units};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct HomeProps {
    pub project: Project,
}

fn tool(route: Route, [name, question, pitch]: [String; 3], picture: Html) -> Html {
    html! {
        <article class="card tool">
            <div class="tool-text">
                <p class="eyebrow">{ &name }</p>
                <h2>{ question }</h2>
                <p class="hint">{ pitch }</p>
                <a class="button primary" href={route.href()}>
                    <span>{ say!("open-tool", tool = name) }</span>
                    { Icon::Arrow.html() }
                </a>
            </div>
            <div class="tool-picture">{ picture }</div>
        </article>
    }
}

#[component]
pub fn Home(props: &HomeProps) -> Html {
    let intake = use_intake();
    html! {
        <div class="home">
            <h1>{ say!("home-question") }</h1>
            <p class="lead">{ say!("home-lead") }</p>
            <div class="tools">
                { tool(
                    Route::Sensors(SensorsTab::Choose),
                    [say!("sensors"), say!("sensors-question"), say!("sensors-pitch")],
                    html! { <sensors::Picture inputs={props.project.sensors.clone()} /> },
                ) }
                { tool(
                    Route::Switchgear(SwitchgearTab::Locate),
                    [say!("switchgear"), say!("switchgear-question"), say!("switchgear-pitch")],
                    html! { <switchgear::Picture inputs={props.project.switchgear.clone()} /> },
                ) }
                { tool(
                    Route::Monitoring(MonitoringTab::Period),
                    [say!("monitoring"), say!("monitoring-question"), say!("monitoring-pitch")],
                    html! { <monitoring::Picture inputs={props.project.monitoring.clone()} /> },
                ) }
                { tool(
                    Route::Units(UnitsTab::Diagram),
                    [say!("units"), say!("units-question"), say!("units-pitch")],
                    html! { <units::Picture inputs={props.project.units.clone()} /> },
                ) }
                { tool(
                    Route::Availability(AvailabilityTab::Assess),
                    [say!("availability"), say!("availability-question"), say!("availability-pitch")],
                    html! { <availability::Picture inputs={props.project.availability.clone()} /> },
                ) }
            </div>
            <div class="home-files">
                <p class="hint">{ say!("home-files") }</p>
                <FileButton label={say!("open-file")} on_files={intake.files(None)} />
            </div>
        </div>
    }
}
