//! Tells, on a tab of results, of a mistake on the tab of inputs.

use super::route::Route;
use super::widgets::{Note, Tone};
use crate::findings::Finding;
use crate::words;
use yew::prelude::*;

pub fn mistake(problem: &Finding, has_earlier_results: bool, mend_at: Route) -> Html {
    let problem = words::finding(problem);
    let text = if has_earlier_results { say!("results-outdated", problem = problem) } else { problem };
    html! { <Note tone={Tone::Wrong} {text}><a class="button" href={mend_at.href()}>{ say!("mend-it") }</a></Note> }
}
