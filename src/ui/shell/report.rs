//! The printable report: each tool's own tabs, one after another, drawn for paper.

use super::{offline, tools};
use crate::files::project::{Project, Tool};
use crate::ui::route::{AvailabilityTab, MonitoringTab, Route, SensorsTab, SwitchgearTab, UnitsTab};
use crate::ui::tool::ProjectProps;
use crate::ui::widgets::{Button, Look, OnPaper, Toggle};
use crate::words::Language;
use gloo::utils::window;
use wasm_bindgen::JsValue;
use yew::prelude::*;

/// The answers first, then the inputs. A tab with nothing of the project's in it is left out.
fn sections(tool: Tool, project: &Project) -> Vec<Route> {
    match tool {
        Tool::Sensors => {
            let has_readings = project.sensors.reading != Default::default() || project.sensors.readings.is_some();
            let tabs = [SensorsTab::Choose].into_iter().chain(has_readings.then_some(SensorsTab::Diagnose));
            tabs.chain([SensorsTab::Describe]).map(Route::Sensors).collect()
        }
        Tool::Switchgear => {
            let locate = project.switchgear.has_reading().then_some(SwitchgearTab::Locate);
            let audit = project.switchgear.log.as_ref().and_then(|log| log.source()).map(|_| SwitchgearTab::Audit);
            let tabs = locate.into_iter().chain(audit).chain([SwitchgearTab::Assess, SwitchgearTab::Scheme]);
            tabs.map(Route::Switchgear).collect()
        }
        Tool::Monitoring => {
            let compare = (project.monitoring.variants().len() > 1).then_some(MonitoringTab::Compare);
            let are_its_own = project.monitoring.has_own_checks() || !project.monitoring.has_own_work();
            let checks = project.monitoring.checks.as_ref().filter(|_| are_its_own).map(|_| MonitoringTab::Checks);
            [MonitoringTab::Period, MonitoringTab::Test]
                .into_iter()
                .chain(compare)
                .chain(checks)
                .map(Route::Monitoring)
                .collect()
        }
        Tool::Units => [UnitsTab::Diagram, UnitsTab::Time, UnitsTab::WeakPoints].map(Route::Units).to_vec(),
        Tool::Availability => {
            let fleet = project.availability.fleet.as_ref().map(|_| AvailabilityTab::Fleet);
            fleet.into_iter().chain([AvailabilityTab::Assess]).map(Route::Availability).collect()
        }
    }
}

fn summary(tool: Tool, project: &Project) -> Html {
    html! { <key={tool as usize}>{ tool.glance(project.clone()) }</> }
}

fn chapter(tool: Tool, project: &Project) -> Html {
    let sections = sections(tool, project);
    let section = |(index, &route): (usize, &Route)| {
        let context = OnPaper { is_first: index == 0, is_last: index + 1 == sections.len() };
        html! { <ContextProvider<OnPaper> {context}>{ tools::view(route, project) }</ContextProvider<OnPaper>> }
    };
    html! {
        <article key={tool as usize} class="chapter" aria-label={tool.name()}>
            { for sections.iter().enumerate().map(section) }
        </article>
    }
}

#[component]
pub fn Report(ProjectProps { project }: &ProjectProps) -> Html {
    let included = use_state(|| Tool::ALL.map(|tool| project.has_own_work_in(tool) || !project.has_own_work()));
    let toggle = |tool: Tool| {
        let included = included.clone();
        let is_on = included[tool as usize];
        let on_change = move |is_on: bool| {
            included.set(Tool::ALL.map(|other| if other == tool { is_on } else { included[other as usize] }))
        };
        html! { <Toggle label={tool.name()} {is_on} {on_change} /> }
    };
    let chosen = || Tool::ALL.into_iter().filter(|&tool| included[tool as usize]);
    let date = js_sys::Date::new_0().to_locale_string(Language::current().code(), &JsValue::UNDEFINED);
    html! {
        <>
            <section class="card report-tools screen-only" aria-label={say!("report-contents")}>
                <div class="actions">
                    { for Tool::ALL.map(toggle) }
                    <Button label={say!("report-print")} look={Look::Primary} on_press={|()| _ = window().print()} />
                </div>
                <p class="hint">{ say!("report-hint") }</p>
            </section>
            <div class="report-window" tabindex="0" role="group" aria-label={say!("report")}>
                // Nothing in it can be changed from here.
                <fieldset class="report" disabled=true>
                    <div class="report-title">
                        <p class="eyebrow">{ say!("report") }</p>
                        <h1>{ project.title() }</h1>
                        <p class="hint">
                            { say!("report-made", date = String::from(date), version = offline::version()) }
                        </p>
                        <p class="hint">
                            { say!("report-covers", tools = chosen().map(Tool::name).collect::<Vec<_>>()) }
                        </p>
                    </div>
                    if chosen().nth(1).is_some() {
                        <ul class="glances">{ for chosen().map(|tool| summary(tool, project)) }</ul>
                    }
                    <div>{ for chosen().map(|tool| chapter(tool, project)) }</div>
                </fieldset>
            </div>
        </>
    }
}
