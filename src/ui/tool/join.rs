//! The way from one tool's result into another tool.

use crate::files::project::{Project, Tool};
use crate::monitoring::System;
use crate::ui::store::Editor;
use crate::ui::widgets::{Button, Icon};
use std::rc::Rc;
use yew::prelude::*;

/// Without `on_press` it is disabled, as while the inputs have a mistake.
pub fn join(hint: String, label: String, on_press: Option<Callback<()>>) -> Html {
    html! {
        <section class="card join screen-only" aria-label={say!("join")}>
            <p class="hint"><strong>{ say!("join") }</strong>{ hint }</p>
            <Button {label} icon={Icon::Arrow} disabled={on_press.is_none()} on_press={on_press.unwrap_or_default()} />
        </section>
    }
}

/// Makes a new variant from the one that Monitoring shows, so that no figure of the user's is lost.
pub fn to_monitoring(project: &Project, editor: &Editor, change: Callback<Rc<System>, System>) -> Callback<()> {
    let (inputs, editor) = (project.monitoring.clone(), editor.clone());
    Callback::from(move |()| {
        let (mut joined, base) = ((*inputs).clone(), inputs.system());
        if let Err(cause) = joined.derive(change.emit(base.clone())) {
            return editor.refuse(say!("join-refused"), &cause);
        }
        let text = say!("joined-variant", name = &joined.system().name, base = &base.name);
        let caution = inputs.sample().map(|_| say!("joined-sample"));
        editor.announce(text, caution.into_iter().collect(), |project| project.monitoring = joined.into());
        Tool::Monitoring.route().go();
    })
}
