//! Explore: the Hamming-distance explorer.

mod cube;
mod map;
mod pair;
mod rings;
mod space;
mod switches;

pub use map::distance_matrix;
pub use space::start_choice;
pub use switches::origin;

use super::assessment::{Confusion, SetFigures, use_assessment};
use super::session::{SetProps, WorkingSet};
use crate::engine::MapDistances;
use crate::sensors::assess::MOST_CONFUSED_STATES;
use crate::sensors::select::{Selection, distance_for};
use crate::ui::widgets::{Answer, Fold, Later, Tone, Work};
use crate::ui::worker::{Answered, use_job};
use crate::words::figures;
use std::rc::Rc;
use yew::prelude::*;

#[component]
pub fn Explore(SetProps { session, set }: &SetProps) -> Html {
    let tolerance = session.inputs.tolerance;
    let question =
        MapDistances { model: set.model.clone(), copies: set.copies.to_vec(), demand: distance_for(tolerance).into() };
    let is_quick = question.is_quick();
    let job = use_job(Some(question), is_quick);
    let assessment = use_assessment(&set.code);
    let selection = use_memo(set.clone(), |set| Selection::of(&set.model, set.copies.to_vec()));
    let map = job.shown().filter(|map| map.question.model == set.model).cloned();
    let distance = job.current().and_then(|map| map.weakest).map(|(_, closest)| closest.distance);
    let (sentence, tone) = map.as_ref().map_or_else(|| (say!("measuring"), Tone::Neutral), |map| verdict(map, set));
    let standing = if tone == Tone::Wrong { say!("standing-too-close") } else { say!("standing-exact") };

    let confusion = assessment.current().map(|found| {
        let bits = |bits: f64| figures::significant(bits, 4);
        let certainty = crate::sensors::wording::certainty(found.information, bits);
        let information = say!(
            "information-line",
            information = bits(found.information.value),
            entropy = bits(found.entropy),
            certainty = certainty
        );
        html! {
            <Fold title={say!("confusion-expected")}>
                <p class="hint">{ information }</p>
                if let Some(matrix) = found.confusion.clone() {
                    <Confusion code={set.code.clone()} matrix={Rc::new(matrix)} is_counted=false />
                } else {
                    <p class="hint">{ say!("confusion-too-large", limit = MOST_CONFUSED_STATES) }</p>
                }
            </Fold>
        }
    });
    html! {
        <div class="split explore">
            <switches::Switches session={session.clone()} set={set.clone()} />
            <div class="stack">
                <Answer {sentence} {standing} {tone} is_outdated={!job.is_current}>
                    <SetFigures selection={(*selection).clone()} code={set.code.clone()} {assessment} {distance} />
                    <Work label={say!("work-measuring")} status={job.status.clone()} />
                </Answer>
                <Later>
                    if let Some(map) = map { <map::Map session={session.clone()} set={set.clone()} {map} /> }
                    <Later><space::Space session={session.clone()} set={set.clone()} /></Later>
                </Later>
                <div>{ confusion }</div>
            </div>
        </div>
    }
}

fn verdict(Answered { question, answer: map }: &Answered<MapDistances>, set: &WorkingSet) -> (String, Tone) {
    let code = set.model.code();
    let tolerance = question.demand / 2;
    match map.weakest.filter(|_| map.too_close > 0) {
        None => {
            let count: u32 = question.copies.iter().map(|&copies| u32::from(copies)).sum();
            (say!("found", count = count, states = code.states().len(), tolerance = tolerance), Tone::Right)
        }
        Some((_, closest)) => {
            let [first, second] = closest.rows.map(|row| &code.states()[code.rows()[row].state]);
            let pair = say!(
                "closest-pair",
                first = first,
                second = second,
                distance = closest.distance,
                needed = question.demand
            );
            (say!("too-close", count = map.too_close, pair = pair), Tone::Wrong)
        }
    }
}
