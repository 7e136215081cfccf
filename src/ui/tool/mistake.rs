//! Telling of a mistake in the inputs.

use crate::findings::{Finding, Findings};
use crate::ui::route::Route;
use crate::ui::widgets::{Answer, Note, Tone};
use crate::words;
use yew::prelude::*;

/// For a tab of results.
pub fn mistake(problem: &Finding, has_earlier_results: bool, mend_at: Route) -> Html {
    let problem = words::finding(problem);
    let text = if has_earlier_results { say!("results-outdated", problem = problem) } else { problem };
    html! { <Note tone={Tone::Wrong} {text}><a class="button" href={mend_at.href()}>{ say!("mend-it") }</a></Note> }
}

/// In place of the answer, above the table that has the mistakes.
pub fn mend_first(findings: &Findings, below: Html) -> Html {
    let sentence = say!("mend-first", count = findings.problem_count());
    html! {
        <Answer {sentence} standing={say!("standing-mistake")} tone={Tone::Wrong}>
            <p class="hint">{ findings.problems.first().map(words::finding) }</p>
            { below }
        </Answer>
    }
}
