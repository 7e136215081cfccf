//! The tool on the home screen: the longest period, and the sawtooth.

use super::sawtooth::Curves;
use super::session::use_plan;
use crate::code::Formulas;
use crate::files::project::Tool;
use crate::monitoring::wording;
use crate::ui::charts::Chart;
use crate::ui::tool::{ProjectProps, glance};
use crate::ui::widgets::Tone;
use yew::prelude::*;

#[component]
pub fn Glance(ProjectProps { project }: &ProjectProps) -> Html {
    let (system, formulas) = (project.monitoring.system(), project.monitoring.formulas);
    let plan = use_plan(system, formulas);
    let remark = match &plan.loss {
        Some(loss) if !loss.keeps_target(system) => Some((wording::present(system, loss), Tone::Wrong)),
        _ => wording::cautions(system, &plan, formulas).into_iter().next().map(|caution| (caution, Tone::Flagged)),
    };
    let answer = match (wording::answer(system, &plan), remark) {
        (sentence, Some((remark, tone))) => (format!("{sentence} {remark}"), tone),
        (sentence, None) => (sentence, if plan.loss.is_some() { Tone::Right } else { Tone::Flagged }),
    };
    glance(Tool::Monitoring, super::subject(&project.monitoring), Some(answer))
}

#[component]
pub fn Picture(ProjectProps { project }: &ProjectProps) -> Html {
    let system = project.monitoring.system();
    let plan = use_plan(system, Formulas::Exact);
    let Some(curves) = Curves::new(system, &plan, None) else { return html! {} };
    html! { <Chart draw={move |width| curves.picture(width)} /> }
}
