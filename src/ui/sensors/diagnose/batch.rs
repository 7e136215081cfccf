//! Decoding a whole file of readings.

use crate::engine::DecodeAll;
use crate::sensors::inputs::Entry;
use crate::sensors::read::Kind;
use crate::sensors::{SensorCopy, wording};
use crate::ui::intake::{TemplateButton, Wanted};
use crate::ui::route::{Route, SensorsTab};
use crate::ui::sensors::assessment::{Confusion, has_default_rates};
use crate::ui::sensors::session::{Session, SetProps, use_readings};
use crate::ui::store::use_notice;
use crate::ui::tool::OpenButton;
use crate::ui::widgets::grid::Results;
use crate::ui::widgets::setting;
use crate::ui::widgets::{Button, Card, FindingList, Icon, Look, Note, Segments, Tone, Work};
use crate::ui::worker::{Answered, use_job};
use std::rc::Rc;
use yew::prelude::*;

/// The export has every row.
const ROWS_SHOWN: usize = 5_000;
/// Below this share of right answers the error rates are probably not the real ones.
const POOR: f64 = 0.8;

#[component]
pub fn Batch(SetProps { session, set }: &SetProps) -> Html {
    let file = use_readings(session);
    let (readings, findings) = &*file;
    let uses_all = use_state_eq(|| false);
    let question = readings.clone().map(|readings| {
        let copies = if *uses_all { readings.copies_of(set.copies.len()) } else { set.copies.to_vec() };
        DecodeAll { model: set.model.clone(), copies, readings }
    });
    let job = use_job(question, false);
    let name = session.inputs.readings.as_ref().map(|file| file.name.clone());
    // A file that has just come in should be seen, though it lands below the fold.
    let anchor = use_node_ref();
    let is_announced = use_notice().zip(name.as_ref()).is_some_and(|(notice, name)| notice.text.contains(name));
    use_effect_with((is_announced && job.is_current, anchor.clone()), |(is_due, anchor)| {
        anchor.cast::<web_sys::Element>().filter(|_| *is_due).iter().for_each(web_sys::Element::scroll_into_view);
    });
    let actions = html! {
        <>
            <OpenButton label={say!("open-readings")} wanted={Wanted::Sensors(Kind::Readings)} />
            <TemplateButton wanted={Wanted::Sensors(Kind::Readings)} />
            if name.is_some() {
                <Button
                    label={say!("readings-remove")}
                    icon={Icon::Close}
                    look={Look::IconOnly}
                    on_press={session.edits(|inputs, ()| inputs.readings = None)}
                />
            }
        </>
    };
    let sensors_choice = |label| {
        let (options, chosen) = (vec![say!("batch-this-set"), say!("batch-all")], usize::from(*uses_all));
        html! { <Segments {label} {options} {chosen} on_choose={move |index| uses_all.set(index == 1)} /> }
    };
    html! {
        <div ref={anchor}>
            <Card title={say!("batch-title")} hint={name.unwrap_or_else(|| say!("batch-hint"))} {actions}>
                <FindingList findings={findings.problems.clone()} tone={Tone::Wrong} />
                <FindingList findings={findings.warnings.clone()} tone={Tone::Flagged} />
                if readings.is_some() {
                    { setting(say!("batch-sensors"), sensors_choice) }
                }
                <Work
                    label={say!("work-decoding")}
                    status={job.status.clone()}
                />
                if let Some(batch) = job.shown().cloned() {
                    <Decoded
                        session={session.clone()}
                        {batch}
                        in_use={set.copies.to_vec()}
                        is_outdated={!job.is_current}
                    />
                }
            </Card>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct DecodedProps {
    session: Session,
    batch: Rc<Answered<DecodeAll>>,
    in_use: Vec<u8>,
    is_outdated: bool,
}

#[component]
fn Decoded(DecodedProps { session, batch, in_use, is_outdated }: &DecodedProps) -> Html {
    let sheet_of = |batch: &Answered<DecodeAll>, most| {
        wording::batch_sheet(batch.question.model.code(), &batch.question.readings, &batch.answer, most)
    };
    let tables = use_memo(batch.clone(), |batch| {
        let code = Rc::new(batch.question.model.code().clone());
        let counts = batch.answer.score.as_ref().and_then(|score| wording::confusion_counts(&code, score));
        (sheet_of(batch, ROWS_SHOWN), code, counts.map(Rc::new))
    });
    let (sheet, code, counts) = (*tables).clone();
    let (picked, in_use) = (batch.clone(), in_use.clone());
    let on_row = session.edits(move |inputs, row: usize| {
        let DecodeAll { model, copies, readings } = &picked.question;
        // Every copy is given a value, or the set in use would fill those that the file lacks from a signature.
        let copies: Vec<u8> = copies.iter().zip(in_use.iter()).map(|(decoded, own)| *decoded.max(own)).collect();
        if let Some(reading) = readings.through(&SensorCopy::all(&copies).collect::<Vec<_>>()).nth(row) {
            inputs.reading = Entry::of_reading(model, &copies, &reading);
        }
    });
    let exported = batch.clone();
    let is_poor = batch.answer.score.as_ref().is_some_and(|score| score.accuracy() < POOR) && has_default_rates(&code);
    html! {
        <div class={classes!("stack", is_outdated.then_some("outdated"))} aria-busy={is_outdated.to_string()}>
            <p class="outcome">{ wording::batch(&batch.answer) }</p>
            if let Some(text) = wording::absent(&batch.answer) { <Note tone={Tone::Flagged} {text} /> }
            if is_poor {
                <Note tone={Tone::Flagged} text={say!("batch-poor")}>
                    <a class="button" href={Route::Sensors(SensorsTab::Describe).href()}>{ say!("batch-learn") }</a>
                </Note>
            }
            if let Some(matrix) = counts {
                <div><Confusion {code} {matrix} is_counted=true /></div>
            }
            <p class="hint">
                { say!("tap-to-enter") }
                if batch.answer.verdicts.len() > ROWS_SHOWN { { " " }{ say!("batch-cut", shown = ROWS_SHOWN) } }
            </p>
            <div>
                <Results
                    label={say!("batch-rows")}
                    stem="decoded"
                    {sheet}
                    whole={Callback::from(move |()| sheet_of(&exported, usize::MAX))}
                    on_row={on_row.reform(super::to_the_top)}
                />
            </div>
        </div>
    }
}
