//! The tool on the home screen: its result, and the aggregate that gives it.

use super::assess::aggregate;
use super::verdict::{sentences, use_explanation};
use crate::files::project::Tool;
use crate::ui::charts::Chart;
use crate::ui::tool::{ProjectProps, glance};
use yew::prelude::*;

#[component]
pub fn Glance(ProjectProps { project }: &ProjectProps) -> Html {
    let inputs = &project.availability;
    let said = use_explanation(inputs).shown().map(|shown| sentences(shown, inputs.threshold()));
    glance(Tool::Availability, super::subject(inputs), said.map(|([sentence, _], tone)| (sentence, tone)))
}

#[component]
pub fn Picture(ProjectProps { project }: &ProjectProps) -> Html {
    let threshold = project.availability.threshold();
    let Some(shown) = use_explanation(&project.availability).shown().cloned() else { return html! {} };
    html! { <Chart draw={move |width| aggregate::draw(&shown, threshold, width)} /> }
}
