//! The current reading among all others: the cube for a few sensors, rings for many.

use super::{cube, rings};
use crate::code::{Reading, Word};
use crate::engine::{DecodeEvery, Diagnose, Question};
use crate::sensors::inputs::Entry;
use crate::sensors::{SensorCopy, wording};
use crate::ui::charts::{Chart, ChartExports};
use crate::ui::sensors::session::{Session, SetProps, WorkingSet};
use crate::ui::sensors::states;
use crate::ui::widgets::{Card, Dropdown, Segments, ShowMore};
use crate::ui::worker::use_job;
use std::rc::Rc;
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
enum View {
    MostProbable,
    Nearest,
    Rings,
}

const VIEWS: [View; 3] = [View::MostProbable, View::Nearest, View::Rings];

/// Sets the reading to one row's signature.
pub fn start_choice(session: &Session, set: &WorkingSet) -> Html {
    let options = states::row_names(&set.code);
    let chosen = session.inputs.reading.plain_row().filter(|&row| row < options.len());
    html! {
        <Dropdown
            label={say!("start-from")}
            {options}
            {chosen}
            on_choose={session.edits(|inputs, row| inputs.reading = Entry::of_row(row))}
        />
    }
}

#[component]
pub fn Space(SetProps { session, set }: &SetProps) -> Html {
    let node = use_node_ref();
    let wanted = use_state_eq(|| View::MostProbable);
    let (code, tolerance) = (set.code.clone(), session.inputs.tolerance);
    let length = code.channels().len();
    let has_cube = (1..=cube::MOST_SENSORS).contains(&length);
    let view = if has_cube { *wanted } else { View::Rings };
    let reading = session.inputs.reading.reading(&set.model, &set.copies);
    let question = Diagnose { code: code.clone(), reading: reading.clone(), formulas: session.inputs.formulas };
    let is_quick = question.is_quick();
    let diagnosis = use_job(Some(question), is_quick).shown().cloned();
    let verdicts = use_memo((code.clone(), has_cube), |(code, has_cube)| {
        if *has_cube { DecodeEvery { code: code.clone() }.answer_now() } else { Vec::new() }
    });
    let Some(diagnosis) = diagnosis else { return html! {} };

    let on_word = {
        let set = set.clone();
        session.edits(move |inputs, word: Word| {
            inputs.reading = Entry::of_reading(&set.model, &set.copies, &Reading::complete(word, length))
        })
    };
    let (shown, answer) = (&diagnosis.question, &diagnosis.answer);
    let sentence = format!(
        "{} {}",
        wording::nearest(&shown.code, &answer.verdict, &shown.reading, 0),
        wording::diagnosis(&shown.code, answer)
    );
    let cube = Rc::new(cube::Cube {
        code,
        verdicts,
        reading: reading.clone(),
        tolerance,
        is_by_distance: view == View::Nearest,
    });
    let (draw, data) = if view == View::Rings {
        let exported = diagnosis.clone();
        (
            Callback::from(move |width| rings::draw(&diagnosis, tolerance, width)),
            Callback::from(move |()| wording::posterior_sheet(&exported.question.code, &exported.answer)),
        )
    } else {
        let exported = cube.clone();
        (Callback::from(move |width| cube.draw(width, &on_word)), Callback::from(move |()| exported.sheet()))
    };
    let hint = match view {
        View::Rings if !has_cube => say!("rings-hint-only", most = cube::MOST_SENSORS),
        View::Rings => say!("rings-hint"),
        _ => say!("cube-hint"),
    };
    html! {
        <Card
            title={say!("space-title")}
            {hint}
            actions={html! {
                <ChartExports stem={if view == View::Rings { "rings" } else { "cube" }} node={node.clone()} {data} />
            }}
        >
            <div class="actions">
                { start_choice(session, set) }
                if has_cube {
                    <Segments
                        label={say!("view")}
                        options={vec![say!("view-probable"), say!("view-nearest"), say!("view-rings")]}
                        chosen={VIEWS.iter().position(|&each| each == view)}
                        on_choose={move |index: usize| wanted.set(VIEWS[index])}
                    />
                }
            </div>
            { bits(session, set, reading) }
            <p class="outcome" aria-live="polite">{ sentence }</p>
            <Chart {node} {draw} />
        </Card>
    }
}

fn bits(session: &Session, set: &WorkingSet, reading: Reading) -> Html {
    let copies: Vec<SensorCopy> = SensorCopy::all(&set.copies).collect();
    let (count, model, code) = (copies.len(), set.model.clone(), set.code.clone());
    let on_bit = session.edits(move |inputs, (copy, bit)| inputs.reading.set_bit(&model, copy, Some(bit)));
    let item = move |column: usize| {
        let (copy, bit) = (copies[column], reading.get(column));
        let flipped = bit != Some(true);
        html! {
            <li>
                <button
                    type="button"
                    aria-pressed={bit.map_or("mixed", |bit| if bit { "true" } else { "false" })}
                    aria-label={code.channels()[column].name.clone()}
                    onclick={on_bit.reform(move |_| (copy, flipped))}
                >
                    <b>{ bit.map_or("?", |bit| if bit { "1" } else { "0" }) }</b>
                    <small>{ &code.channels()[column].name }</small>
                </button>
            </li>
        }
    };
    html! { <ShowMore class="bits" {count} first=48 {item} /> }
}
