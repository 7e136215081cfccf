//! The result in a sentence: its value, its grade, fit or unfit, and why.

use super::session::{Session, SessionProps};
use crate::engine::Explain;
use crate::fuzzy::fleet::Threshold;
use crate::fuzzy::infer::Sampling;
use crate::fuzzy::inputs::Inputs;
use crate::fuzzy::wording;
use crate::ui::widgets::{Answer, Tone, Work};
use crate::ui::worker::{Answered, Job, use_job};
use yew::prelude::*;

#[hook]
pub fn use_explanation(inputs: &Inputs) -> Job<Explain> {
    let question = Explain { evaluator: inputs.evaluator(), values: inputs.values().to_vec() };
    let is_quick = question.is_quick();
    use_job(Some(question), is_quick)
}

pub fn standing(sampling: Sampling) -> String {
    match sampling {
        Sampling::Exact => say!("standing-exact"),
        Sampling::Matlab => say!("as-matlab"),
        Sampling::Fuzzylite => say!("as-fuzzylite"),
    }
}

/// With a threshold, the badge's colour is for fit or unfit, so it says which.
pub fn judged(sampling: Sampling, tone: Tone) -> String {
    match tone {
        Tone::Right => say!("badge-fit", how = standing(sampling)),
        Tone::Wrong => say!("badge-unfit", how = standing(sampling)),
        Tone::Flagged => say!("badge-look"),
        Tone::Neutral => standing(sampling),
    }
}

/// The result's sentence, and that of its cause.
pub fn sentences(
    Answered { question, answer }: &Answered<Explain>,
    threshold: Option<Threshold>,
) -> ([String; 2], Tone) {
    let (system, output) = (&question.evaluator.system, &question.evaluator.target().variable);
    let remark = wording::remark(answer.outcome);
    let Some(value) = answer.outcome.value() else {
        return (
            [say!("no-result", name = &output.name, remark = remark.unwrap_or_default()), say!("no-result-hint")],
            Tone::Flagged,
        );
    };
    // A result that rounds to the threshold gets the digits that tell it from that.
    let rounded = wording::value(output, value);
    let is_blurred = threshold
        .is_some_and(|threshold| threshold.value != value && wording::value(output, threshold.value) == rounded);
    let figure = if is_blurred { crate::words::figures::shown(value, 10) } else { rounded };
    let result = match (answer.grade, remark) {
        (_, Some(remark)) => say!("result-remarked", name = &output.name, value = figure, remark = remark),
        (Some(term), _) => say!("result-graded", name = &output.name, value = figure, grade = &output.terms[term].name),
        (None, _) => say!("result", name = &output.name, value = figure),
    };
    let (sentence, tone) = match threshold {
        Some(threshold) if threshold.is_unfit(value) => {
            (say!("result-unfit", result = result, threshold = threshold.value), Tone::Wrong)
        }
        Some(threshold) => (say!("result-fit", result = result, threshold = threshold.value), Tone::Right),
        None => (result, Tone::Neutral),
    };
    if !output.contains(value) {
        let [low, high] = output.range;
        return ([sentence, say!("result-outside", low = low, high = high)], Tone::Flagged);
    }
    let cause = match (answer.cause, answer.outcome.inferred()) {
        (Some((input, term, degree)), _) => {
            let input = &system.inputs[input];
            say!(
                "because",
                name = &input.name,
                term = &input.terms[term].name,
                degree = crate::words::figures::local(&format!("{degree:.2}"))
            )
        }
        (None, Some(_)) => say!("because-of-all"),
        (None, None) => String::new(),
    };
    ([sentence, cause], if answer.outcome.inferred().is_none() { Tone::Flagged } else { tone })
}

pub fn answer(session: &Session, job: &Job<Explain>) -> Html {
    let waiting = || ([say!("evaluating"), String::new()], Tone::Neutral);
    let ([sentence, cause], tone) =
        job.shown().map_or_else(waiting, |shown| sentences(shown, session.inputs.threshold()));
    html! {
        <Answer {sentence} standing={judged(session.inputs.sampling, tone)} {tone} is_outdated={!job.is_current}>
            <p class="cause">{ cause }</p>
            <Work label={say!("work-evaluating")} status={job.status.clone()} />
        </Answer>
    }
}

/// Keeps the result in view while the model is edited.
#[component]
pub fn PinnedVerdict(SessionProps { session }: &SessionProps) -> Html {
    let job = use_explanation(&session.inputs);
    let Some(([sentence, _], tone)) = job.shown().map(|shown| sentences(shown, session.inputs.threshold())) else {
        return html! {};
    };
    html! {
        <div class="pinned">
            <Answer {sentence} standing={judged(session.inputs.sampling, tone)} {tone} is_outdated={!job.is_current}>
                if let Some(values) = session.values_text(&[]) { <p class="hint one-line">{ values }</p> }
            </Answer>
        </div>
    }
}
