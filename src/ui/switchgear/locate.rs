//! The Locate tab: set what each channel reports, and see which is false.

use super::channels;
use super::diagnosis::{Diagnosis, suspect_sheet, use_diagnosis, whole_suspect_sheet};
use super::drawing::{Key, Tappable, Target, Viewport};
use super::session::{PlantProps, Session};
use crate::code::{Formulas, Reading};
use crate::engine;
use crate::switchgear::locate::{Located, Standing};
use crate::switchgear::wording;
use crate::ui::widgets::grid::Results;
use crate::ui::widgets::{Answer, Button, Card, FindingList, Fold, Later, Look, Note, Tone, Work, form};
use crate::ui::worker::{Answered, use_job};
use std::rc::Rc;
use yew::prelude::*;

type Setter = Callback<(usize, Option<bool>)>;

#[component]
pub fn Locate(PlantProps { session, plant }: &PlantProps) -> Html {
    let (model, formulas) = (plant.model.clone(), session.inputs.formulas);
    let diagnosis = use_diagnosis(plant, session.inputs.reading_of(&model), formulas);
    let beside = (formulas == Formulas::Published).then(|| engine::Locate {
        model: model.clone(),
        reading: diagnosis.reading.clone(),
        formulas: Formulas::Exact,
    });
    let exact = use_job(beside, plant.is_quick).current().map(|found| wording::located(&plant.spoken, found));
    let selected = use_state(|| None::<usize>);
    let channel = selected.filter(|&channel| channel < model.signals.len());

    let on_reading = session.edits({
        let model = model.clone();
        move |inputs, reading: Reading| inputs.set_reading(&model, &reading)
    });
    let on_set: Setter = on_reading.reform({
        let reading = diagnosis.reading.clone();
        move |(channel, value)| {
            let mut reading = reading.clone();
            reading.set(channel, value);
            reading
        }
    });
    let picture = match diagnosis.scene() {
        Some(mut scene) => {
            scene.tappable = Tappable::Channels;
            channel
                .and_then(|channel| plant.item_of(channel))
                .into_iter()
                .for_each(|item| scene.looks[item].is_selected = true);
            let (model, shown, on_set) = (model.clone(), diagnosis.shown_reading(), on_set.clone());
            let on_choose = diagnosis.on_choose.clone();
            let tools = selection(&diagnosis, channel, &on_set);
            let on_tap = move |target: Target| {
                let (Target::Item(item), Some(scheme)) = (target, model.scheme()) else { return };
                selected.set(scheme.items[item].channel);
                // A tap on the blamed item changes no reading, and the explanation would go on hiding it.
                on_choose.emit(None);
                scheme.items[item]
                    .channel
                    .into_iter()
                    .for_each(|channel| on_set.emit((channel, Some(shown.get(channel) != Some(true)))));
            };
            let keys = Key::of_a_reading();
            // The scheme must not move from under the finger that is setting it.
            let focus = diagnosis.focus().filter(|_| channel.is_none() || diagnosis.chosen.is_some());
            let data = whole_suspect_sheet(diagnosis.located.clone());
            html! { <Viewport scene={Rc::new(scene)} {keys} {focus} {on_tap} {data}>{ tools }</Viewport> }
        }
        None => channels::list(&diagnosis, Some(on_set.clone())),
    };
    html! {
        <>
            <div class="workbench">
                <div class="workbench-answer">{ answer(&diagnosis, exact, session.inputs.has_reading()) }</div>
                <section class="card workbench-picture" aria-label={say!("signals")}>{ picture }</section>
                <div class="stack workbench-side">
                    <FindingList findings={session.findings.warnings.clone()} tone={Tone::Flagged} shown=1 />
                    <Card title={say!("explanations")} hint={say!("explanations-hint")}>
                        { diagnosis.explanations() }
                        if diagnosis.chosen.as_ref().is_some_and(|wrong| !wrong.is_empty()) {
                            <Button label={say!("take-as-reading")} on_press={on_reading.reform({
                                let corrected = diagnosis.shown_reading();
                                move |()| corrected.clone()
                            })} />
                        }
                    </Card>
                    <Note text={say!("no-substitute")} />
                </div>
            </div>
            <div class="two-columns">
                <Card title={say!("suspect-channels")} hint={say!("suspects-hint")} class="short-grid">
                    <Later><Suspects located={diagnosis.located.clone()} /></Later>
                </Card>
                { whole_reading(session, &diagnosis, on_reading, on_set) }
            </div>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct SuspectsProps {
    located: Option<Rc<Answered<engine::Locate>>>,
}

#[component]
fn Suspects(SuspectsProps { located }: &SuspectsProps) -> Html {
    let (sheet, whole) = (suspect_sheet(located.as_deref()), whole_suspect_sheet(located.clone()));
    html! { <Results label={say!("suspect-channels")} stem="suspects" {sheet} {whole} /> }
}

/// The answer's badge.
pub fn verdict(found: &Located) -> (String, Tone) {
    let is_doubtful = found.explanations.first().is_none_or(|best| !best.wrong.is_empty())
        || found.suspects.is_empty()
        || !found.doubtful().is_empty();
    let (if_exact, tone) = match (found.is_contradictory, is_doubtful) {
        (true, _) => (say!("standing-contradiction"), Tone::Wrong),
        (false, true) => (say!("standing-doubtful"), Tone::Flagged),
        (false, false) => (say!("standing-consistent"), Tone::Right),
    };
    match found.standing {
        Standing::Exact => (if_exact, tone),
        Standing::BestFound | Standing::Searched => (say!("standing-best-found"), tone),
    }
}

fn answer(diagnosis: &Diagnosis, exact: Option<String>, has_reading: bool) -> Html {
    let (sentence, (standing, tone)) = match diagnosis.found() {
        None => (say!("locating"), (say!("standing-searching"), Tone::Neutral)),
        Some(found) => (wording::located(&diagnosis.plant.spoken, found), verdict(found)),
    };
    let unchecked = diagnosis.implied().map(|implied| diagnosis.plant.spoken.names_of(&implied.unchecked));
    html! {
        <Answer {sentence} {standing} {tone} is_outdated={!diagnosis.job.is_current}>
            if !has_reading { <Note text={say!("no-reading-yet")} /> }
            { diagnosis.clashes() }
            if let Some(names) = unchecked.filter(|names| !names.is_empty() && tone != Tone::Wrong) {
                <p class="hint">{ say!("unchecked", names = names) }</p>
            }
            if let Some(sentence) = exact { <p class="hint">{ say!("by-exact-formulas", sentence = sentence) }</p> }
            <Work label={say!("work-locating")} status={diagnosis.job.status.clone()} />
        </Answer>
    }
}

fn selection(diagnosis: &Diagnosis, channel: Option<usize>, on_set: &Setter) -> Html {
    match (channel, &diagnosis.chosen) {
        (_, Some(_)) => html! {
            <>
                <p class="hint">{ say!("showing-explanation") }</p>
                <Button
                    label={say!("show-as-reported")}
                    look={Look::Quiet}
                    on_press={diagnosis.on_choose.reform(|()| None)}
                />
            </>
        },
        (Some(channel), _) => {
            let signal = &diagnosis.plant.spoken.signals[channel];
            html! {
                <>
                    <strong class="one-line">{ &signal.name }</strong>
                    { channels::value_choice(
                        signal,
                        diagnosis.reading.get(channel),
                        &on_set.reform(move |value| (channel, value)),
                    ) }
                </>
            }
        }
        (None, _) => html! { <p class="hint">{ say!("tap-to-set") }</p> },
    }
}

fn whole_reading(session: &Session, diagnosis: &Diagnosis, on_reading: Callback<Reading>, on_set: Setter) -> Html {
    let (model, count) = (diagnosis.plant.model.clone(), diagnosis.plant.model.signals.len());
    let on_typed =
        session.types("switchgear reading", move |inputs, reading: Reading| inputs.set_reading(&model, &reading));
    let accept = move |text: String| Reading::parse(&text, count).map(|reading| on_typed.emit(reading));
    html! {
        <Card title={say!("whole-reading")} hint={say!("whole-reading-hint")} class="reading-text screen-only">
            { form::text(say!("reading-as-text"), &diagnosis.reading.text(), accept.into()) }
            <div class="actions">
                <Button label={say!("usual-state")} on_press={session.edits(|inputs, ()| inputs.reading.clear())} />
                <Button
                    label={say!("all-unknown")}
                    on_press={on_reading.reform(move |()| Reading::new(&vec![None; count]))}
                />
            </div>
            { session.formulas_choice() }
            if diagnosis.plant.scheme().is_some() {
                <Fold title={say!("channels-as-list")}>{ channels::list(diagnosis, Some(on_set)) }</Fold>
            }
        </Card>
    }
}
