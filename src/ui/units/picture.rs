//! The open model's main stages from left to right, for the home screen.

use super::answer::{use_flow, use_weak_points};
use super::{InputsProps, ribbon};
use crate::engine::FollowShares;
use crate::ui::charts::{Anchor, Chart, fitted, label, rectangle, svg};
use crate::ui::worker::Answered;
use crate::units::matrix::UNNOTICED;
use crate::units::model::Kind;
use crate::units::wording;
use yew::prelude::*;

const BOX: f64 = 64.0;
const LINK: f64 = 30.0;
const NARROWEST_STAGE: f64 = 100.0;

#[component]
pub fn Picture(InputsProps { inputs }: &InputsProps) -> Html {
    let (flow, weak) = (use_flow(&inputs.model), use_weak_points(&inputs.model));
    let Some(shown) = flow.shown().cloned() else { return html! {} };
    let sentence = wording::answer(&shown.question.model, shown.answer.output()[UNNOTICED], weak.current());
    html! { <><Chart draw={move |width| draw(&shown, width)} /><p class="hint">{ sentence }</p></> }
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
