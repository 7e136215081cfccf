//! The tool on the home screen: the unnoticed share, and the main stages from left to right.

use super::answer::{self, use_flow, use_weak_points};
use super::ribbon;
use crate::engine::FollowShares;
use crate::files::project::Tool;
use crate::ui::charts::{Anchor, Chart, fitted, label, rectangle, svg};
use crate::ui::tool::{ProjectProps, glance};
use crate::ui::worker::Answered;
use crate::units::matrix::UNNOTICED;
use crate::units::model::Kind;
use crate::units::wording;
use yew::prelude::*;

const BOX: f64 = 64.0;
const LINK: f64 = 30.0;
const NARROWEST_STAGE: f64 = 100.0;

#[component]
pub fn Glance(ProjectProps { project }: &ProjectProps) -> Html {
    let (flow, weak) = (use_flow(&project.units.model), use_weak_points(&project.units.model));
    let answer = flow.shown().map(|shown| {
        let (model, unnoticed) = (&shown.question.model, shown.answer.output()[UNNOTICED]);
        let (_, tone) = answer::standing(model.target.is_some_and(|target| unnoticed > target.get()));
        (wording::answer(model, unnoticed, weak.current()), tone)
    });
    glance(Tool::Units, super::subject(&project.units), answer)
}

#[component]
pub fn Picture(ProjectProps { project }: &ProjectProps) -> Html {
    let Some(shown) = use_flow(&project.units.model).shown().cloned() else { return html! {} };
    html! { <Chart draw={move |width| draw(&shown, width)} /> }
}

fn draw(Answered { question, answer: flow }: &Answered<FollowShares>, width: f64) -> Html {
    let structure = &question.model.structure;
    let is_series = structure.kind() == Some(Kind::Series);
    let (blocks, mut index) = if is_series { (structure.members(), 1) } else { (std::slice::from_ref(structure), 0) };
    // The last stages, since they end in the answer.
    let skipped = blocks.len().saturating_sub(((width - LINK) / NARROWEST_STAGE).max(1.0) as usize);
    let pitch = (width - LINK) / (blocks.len() - skipped) as f64;
    let mut stages = Vec::new();
    for (place, block) in blocks.iter().enumerate() {
        if let Some(place) = place.checked_sub(skipped) {
            let (left, name) = (place as f64 * pitch + LINK, fitted(&wording::name(block), pitch - LINK - 4.0));
            stages.push(html! {
                <>
                    { ribbon::across([left - LINK, BOX / 2.0 + 1.0], LINK, flow.passages[index].entering) }
                    { rectangle([left, 1.0], [pitch - LINK, BOX], "block") }
                    { label([left + (pitch - LINK) / 2.0, BOX / 2.0 + 1.0], Anchor::Middle, "", name) }
                </>
            });
        }
        index += block.blocks().count();
    }
    let (key, bottom) = ribbon::key(BOX + 12.0, width);
    let output = ribbon::across([width - LINK, BOX / 2.0 + 1.0], LINK, flow.output());
    svg([width, bottom + 8.0], &say!("units-tab-diagram"), html! { <>{ for stages }{ output }{ key }</> })
}
