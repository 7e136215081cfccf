//! A tool's answer as one row of the home screen.

use super::Subject;
use crate::files::project::Tool;
use crate::ui::widgets::{Icon, Tone};
use yew::prelude::*;

/// `answer` is `None` while it is being worked out.
pub fn glance(tool: Tool, subject: Subject, answer: Option<(String, Tone)>) -> Html {
    let is_waiting = answer.is_none();
    let (sentence, tone) = answer.unwrap_or_else(|| (say!("evaluating"), Tone::Neutral));
    html! {
        <li aria-busy={is_waiting.to_string()}>
            <a href={tool.route().href()}>
                <span class={classes!("tone-mark", tone.class())}>{ tone.icon() }</span>
                <span class="subject">
                    <strong>{ tool.name() }</strong>
                    <small class="one-line">{ subject.sample_mark() }{ subject.name() }</small>
                </span>
                <span class="said">{ sentence }</span>
                { Icon::Arrow.html() }
            </a>
        </li>
    }
}
