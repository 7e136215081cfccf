//! Two states' words aligned, and the sensors that would move them apart.

use crate::limits;
use crate::order::Order as _;
use crate::ui::charts::fitted;
use crate::ui::sensors::session::WorkingSet;
use crate::ui::sensors::states;
use crate::ui::widgets::{Button, Icon, ShowMore, Tone};
use yew::prelude::*;

/// A longer word shows only the places where the two differ, and no more of them than this.
const MOST_ALIGNED: usize = 60;
/// More copies of a bit than this are written as a count.
const MOST_REPEATED: u8 = 5;
/// In pixels.
const LONGEST_HEADING: f64 = 130.0;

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
    let used: Vec<usize> = (0..copies.len()).filter(|&sensor| copies[sensor] > 0).collect();
    let is_cut = used.len() > MOST_ALIGNED;
    let aligned: Vec<_> =
        used.into_iter().filter(|&sensor| !is_cut || separating.get(sensor)).take(MOST_ALIGNED).collect();
    let differs = |sensor: usize| classes!(separating.get(sensor).then_some("differs"));
    let bits = |bit: bool, copies: u8| match copies {
        ..=MOST_REPEATED => u8::from(bit).to_string().repeat(copies.into()),
        _ => format!("{}×{copies}", u8::from(bit)),
    };
    let names = states::row_names(&code);
    let (tone, standing) = if distance < *demand {
        (Tone::Wrong, say!("pair-short", distance = distance, needed = *demand))
    } else {
        (Tone::Right, say!("pair-enough", distance = distance))
    };
    let badge = |state: usize| {
        html! { <span class={classes!("state-badge", states::colour(state))}>{ states::number(state) }</span> }
    };

    // Those that the sensor list still allows come first.
    let mut helpers: Vec<usize> = separating.ones().filter(|&sensor| copies[sensor] < limits::COPIES).collect();
    helpers.order_by_key(|&sensor| (copies[sensor] >= model.fittings()[sensor].max_copies, copies[sensor]));
    let count = helpers.len();
    let item = {
        let (set, on_copies) = (set.clone(), on_copies.clone());
        move |index: usize| {
            let sensor = helpers[index];
            let (name, more) = (set.model.name(sensor), set.copies[sensor] + 1);
            let label = if more > 1 { format!("{name} ×{more}") } else { name.to_owned() };
            let label = if more > set.model.fittings()[sensor].max_copies {
                say!("pair-beyond", sensor = label)
            } else {
                label
            };
            html! {
                <li><Button {label} icon={Icon::Plus} on_press={on_copies.reform(move |()| (sensor, more))} /></li>
            }
        }
    };
    html! {
        <section class="pair" aria-label={say!("pair-title")}>
            <p class="pair-names">
                <span>{ badge(a.state) }{ &names[rows[0]] }</span>
                { " " }
                <span>{ badge(b.state) }{ &names[rows[1]] }</span>
            </p>
            <p class={classes!("badge", tone.class())}>{ tone.icon() }{ standing }</p>
            <div class="words" tabindex="0" role="group" aria-label={say!("pair-words")}>
                <table>
                    <tr>
                        <td />
                        for &sensor in &aligned {
                            <th scope="col" class={differs(sensor)} title={model.name(sensor).to_owned()}>
                                <span>{ fitted(model.name(sensor), LONGEST_HEADING) }</span>
                            </th>
                        }
                    </tr>
                    for row in [a, b] {
                        <tr>
                            <th scope="row">{ badge(row.state) }</th>
                            for &sensor in &aligned {
                                <td class={differs(sensor)}>{ bits(row.word.get(sensor), copies[sensor]) }</td>
                            }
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
