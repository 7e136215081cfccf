//! Two states' words aligned, and the sensors that would move them apart.

use crate::limits;
use crate::sensors::Copy;
use crate::ui::sensors::session::WorkingSet;
use crate::ui::sensors::states;
use crate::ui::widgets::{Button, Icon, ShowMore, Tone};
use yew::prelude::*;

/// A longer word shows only the places where the two differ, and no more of them than this.
const MOST_ALIGNED: usize = 60;

#[derive(PartialEq, Properties)]
pub struct PairProps {
    pub set: WorkingSet,
    pub rows: [usize; 2],
    pub demand: u32,
    pub on_copies: Callback<(usize, u8)>,
}

#[component]
pub fn Pair(PairProps { set, rows, demand, on_copies }: &PairProps) -> Html {
    let WorkingSet { model, copies, code, .. } = set.clone();
    let [a, b] = rows.map(|row| &model.code().rows()[row]);
    let separating = a.word.difference(&b.word);
    let distance: u32 = separating.ones().map(|sensor| u32::from(copies[sensor])).sum();
    let all: Vec<(usize, Copy)> = Copy::all(&copies).enumerate().collect();
    let is_cut = all.len() > MOST_ALIGNED;
    let aligned: Vec<_> =
        all.into_iter().filter(|(_, copy)| !is_cut || separating.get(copy.sensor)).take(MOST_ALIGNED).collect();
    let differs = |copy: &Copy| classes!(separating.get(copy.sensor).then_some("differs"));
    let names = states::row_names(&code);
    let (tone, standing) = if distance < *demand {
        (Tone::Wrong, say!("pair-short", distance = distance, missing = demand - distance))
    } else {
        (Tone::Right, say!("pair-enough", distance = distance, demand = *demand))
    };
    let badge = |state: usize| html! { <span class={classes!("state-badge", states::colour(state))}>{ states::number(state) }</span> };

    // Those that the sensor list still allows come first.
    let mut helpers: Vec<usize> = separating.ones().filter(|&sensor| copies[sensor] < limits::COPIES).collect();
    helpers.sort_by_key(|&sensor| (copies[sensor] >= model.fittings()[sensor].max_copies, copies[sensor]));
    let count = helpers.len();
    let item = {
        let (set, on_copies) = (set.clone(), on_copies.clone());
        move |index: usize| {
            let sensor = helpers[index];
            let (name, more) = (set.model.name(sensor), set.copies[sensor] + 1);
            let label = if more > 1 { format!("{name} ×{more}") } else { name.to_owned() };
            html! { <li><Button {label} icon={Icon::Plus} on_press={on_copies.reform(move |()| (sensor, more))} /></li> }
        }
    };
    html! {
        <section class="pair" aria-label={say!("pair-title")}>
            <p class="pair-names">
                <span>{ badge(a.state) }{ &names[rows[0]] }</span>{ " " }<span>{ badge(b.state) }{ &names[rows[1]] }</span>
            </p>
            <p class={classes!("badge", tone.class())}>{ tone.icon() }{ standing }</p>
            <div class="words" tabindex="0" role="group" aria-label={say!("pair-words")}>
                <table>
                    <tr>
                        <td />
                        for (column, copy) in &aligned { <th scope="col" class={differs(copy)}><span>{ &code.channels()[*column].name }</span></th> }
                    </tr>
                    for row in [a, b] {
                        <tr>
                            <th scope="row">{ badge(row.state) }</th>
                            for (_, copy) in &aligned { <td class={differs(copy)}>{ u8::from(row.word.get(copy.sensor)) }</td> }
                        </tr>
                    }
                </table>
            </div>
            if is_cut { <p class="hint">{ say!("pair-cut", shown = aligned.len()) }</p> }
            <p class="hint">{ if count == 0 { say!("pair-inseparable") } else { say!("pair-helpers") } }</p>
            <ShowMore class="chips" {count} first=6 {item} />
        </section>
    }
}
