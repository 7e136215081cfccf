//! Fit: tuning the model to the fleet's measured values, for the user to accept or discard.

use super::fleet::measured_choice;
use super::membership;
use super::session::{Session, SessionProps, use_fleet};
use crate::engine::FitToData;
use crate::files::Sheet;
use crate::fuzzy::fit::{Fit, examples};
use crate::fuzzy::model::{Subject, System};
use crate::fuzzy::wording;
use crate::ui::availability::membership::colour;
use crate::ui::charts::{Chart, svg};
use crate::ui::route::{AvailabilityTab, Route};
use crate::ui::widgets::grid::Results;
use crate::ui::widgets::{
    Answer, Button, Card, Figure, Figures, Fold, Icon, Look, Note, Stepper, Tone, Work, labelled,
};
use crate::ui::worker::{Answered, use_job};
use crate::words::{self, word};
use std::rc::Rc;
use yew::prelude::*;

const PLOT_HEIGHT: f64 = 120.0;

#[component]
pub fn FitTab(SessionProps { session }: &SessionProps) -> Html {
    let (read, inputs) = (use_fleet(&session.inputs), &session.inputs);
    // A model that is already fitted, or a fit that was discarded, waits to be asked.
    let is_wanted = use_state_eq(|| None::<bool>);
    use_effect_with((inputs.fitted, is_wanted.setter()), |(_, is_wanted)| is_wanted.set(None));
    let is_running = is_wanted.unwrap_or(!inputs.fitted);
    let data = match (&read.fleet, &read.measured, read.findings.problems.first()) {
        (_, _, Some(problem)) => Err(words::finding(problem)),
        (Some(fleet), Some(measured), _) => examples(fleet, measured).map_err(|cause| word(&cause)),
        (Some(_), None, _) => Err(say!("fit-needs-column")),
        (None, ..) => Err(say!("fit-needs-fleet")),
    };
    let question = data.clone().ok().filter(|_| is_running).map(|examples| FitToData {
        expert: inputs.evaluator(),
        examples: examples.into(),
        seed: inputs.seed.into(),
    });
    let job = use_job(question, false);
    let wants = |wanted: bool| {
        let is_wanted = is_wanted.clone();
        Callback::from(move |()| is_wanted.set(Some(wanted)))
    };
    let shown = job.shown().filter(|_| job.is_current).cloned();
    let body = match (data, shown) {
        (Err(text), _) => html! {
            <Note tone={Tone::Flagged} {text}>
                <a class="button" href={Route::Availability(AvailabilityTab::Fleet).href()}>{ say!("go-to-fleet") }</a>
            </Note>
        },
        _ if !is_running => html! {
            <Note text={if inputs.fitted { say!("fit-in-use") } else { say!("fit-discarded") }}>
                <Button label={say!("fit-again")} on_press={wants(true)} />
            </Note>
        },
        (_, Some(fit)) => result(session, &fit, wants(false)),
        (_, None) => html! {
            <Answer sentence={say!("fitting")} standing={say!("standing-working")} tone={Tone::Neutral}>
                <Work label={say!("work-fitting")} status={job.status.clone()} />
            </Answer>
        },
    };
    let on_seed = session.edits(|inputs, seed| inputs.seed = seed);
    html! {
        <div class="split">
            <section class="card" aria-label={say!("settings")}>
                <p class="hint">{ say!("fit-hint") }</p>
                { measured_choice(session) }
                { labelled(
                    say!("seed"),
                    |label| html! { <Stepper {label} value={inputs.seed} most={u8::MAX} on_change={on_seed} /> },
                ) }
                <p class="hint">{ say!("seed-hint") }</p>
            </section>
            <div class="stack">{ body }</div>
        </div>
    }
}

fn result(session: &Session, answered: &Rc<Answered<FitToData>>, on_discard: Callback<()>) -> Html {
    let (before, fit): (&Rc<System>, &Fit) = (&answered.question.expert.system, &answered.answer);
    let tone =
        if fit.error_cross_validated < fit.error_before.min(fit.error_constant) { Tone::Right } else { Tone::Flagged };
    let figures = [
        (say!("error-validated"), fit.error_cross_validated, say!("error-validated-remark")),
        (say!("error-before"), fit.error_before, String::new()),
        (say!("error-constant"), fit.error_constant, String::new()),
        (say!("error-fitted"), fit.error_fitted, say!("error-fitted-remark")),
    ];
    let figures = figures.map(|(label, error, remark)| Figure { label, value: wording::error(error), remark }).to_vec();
    let (editor, accepted, close) = (session.editor.clone(), answered.clone(), on_discard.clone());
    let on_accept = move |()| {
        let system = accepted.answer.system.clone();
        editor.announce(say!("fit-accepted"), Vec::new(), move |project| {
            let inputs = Rc::make_mut(&mut project.availability);
            inputs.set_system(system);
            inputs.fitted = true;
        });
        close.emit(());
    };
    let changes = wording::changes(before, &fit.system);
    let is_changed = changes.height() > 1;
    let moved =
        before.subjects().filter(|&subject| before.variable(subject) != fit.system.variable(subject)).map(|subject| {
            let answered = answered.clone();
            html! {
                <div>
                    <p class="hint">{ &before.variable(subject).name }</p>
                    <Chart draw={move |width| before_and_after(&answered, subject, width)} />
                </div>
            }
        });
    let unseen =
        fit.rules_without_data.iter().map(|&rule| [(rule + 1).to_string(), wording::rule(before, &before.rules[rule])]);
    html! {
        <>
            <Answer sentence={wording::fit(fit)} standing={say!("standing-validated")} {tone}>
                <Figures {figures} />
                if fit.without_result > 0 {
                    <Note tone={Tone::Flagged} text={wording::fit_method(fit)} />
                } else {
                    <p class="hint">{ wording::fit_method(fit) }</p>
                }
                if session.inputs.fitted {
                    <Note tone={Tone::Flagged} text={say!("already-fitted")} />
                }
                <div class="actions">
                    <Button
                        label={say!("fit-accept")}
                        icon={Icon::Check}
                        look={Look::Primary}
                        disabled={!is_changed}
                        on_press={on_accept}
                    />
                    <Button label={say!("fit-discard")} on_press={on_discard} />
                </div>
            </Answer>
            <Card
                title={say!("what-changed")}
                hint={if is_changed { say!("changes-hint") } else { say!("changes-none") }}
            >
                { for moved }
                if is_changed { <Results label={say!("what-changed")} stem="fit-changes" sheet={changes} /> }
            </Card>
            if !fit.rules_without_data.is_empty() {
                <Fold
                    title={say!("rules-without-data", count = fit.rules_without_data.len(), rules = before.rules.len())}
                >
                    <Results
                        label={say!("tab-rules")}
                        stem="rules-without-data"
                        sheet={Sheet::of([say!("number"), say!("rule-heading")], unseen)}
                    />
                </Fold>
            }
        </>
    }
}

fn before_and_after(Answered { question, answer }: &Answered<FitToData>, subject: Subject, width: f64) -> Html {
    let (before, after) = (question.expert.system.variable(subject), answer.system.variable(subject));
    let plot = membership::plot(after, [width, PLOT_HEIGHT], [26.0, 24.0]);
    let content = html! {
        <>
            { membership::curves(before, &plot, |term| classes!(colour(term), "hued", "former")) }
            { membership::curves(after, &plot, |term| classes!(colour(term), "hued")) }
            { membership::names(after, &plot, None) }
            { plot.floor(14.0) }
        </>
    };
    svg([width, PLOT_HEIGHT], &say!("terms-of", name = &after.name), content)
}
