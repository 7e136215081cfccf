use super::plan::Plan;
use crate::files::project::Project;
use crate::ui::download;
use crate::ui::widgets::{Button, Dialog, FindingList, Look, Tone};
use std::rc::Rc;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct PasteProps {
    /// The title, the hint and the button's label.
    pub words: [String; 3],
    pub on_text: Callback<String>,
    pub on_cancel: Callback<()>,
}

#[component]
pub fn PasteDialog(props: &PasteProps) -> Html {
    let (area, [title, hint, label]) = (use_node_ref(), props.words.clone());
    let on_press = {
        let area = area.clone();
        props.on_text.reform(move |()| area.cast::<HtmlTextAreaElement>().map(|area| area.value()).unwrap_or_default())
    };
    let buttons = html! {
        <>
            <Button label={say!("cancel")} on_press={props.on_cancel.clone()} />
            <Button {label} look={Look::Primary} {on_press} />
        </>
    };
    html! {
        <Dialog title={title.clone()} on_cancel={props.on_cancel.clone()} {buttons}>
            <p class="hint">{ hint }</p>
            <textarea ref={area} rows="9" wrap="off" spellcheck="false" aria-label={title} />
        </Dialog>
    }
}

#[derive(PartialEq, Properties)]
pub struct ProblemProps {
    pub plan: Rc<Plan>,
    pub on_accept: Callback<()>,
    pub on_cancel: Callback<()>,
}

#[component]
pub fn ProblemDialog(props: &ProblemProps) -> Html {
    let Plan { project, findings, .. } = &*props.plan;
    let buttons = html! {
        <>
            <Button label={say!("keep-my-work")} on_press={props.on_cancel.clone()} />
            if project.is_some() {
                <Button label={say!("open-and-mend")} look={Look::Primary} on_press={props.on_accept.clone()} />
            }
        </>
    };
    html! {
        <Dialog
            title={say!("import-problems", count = findings.problem_count())}
            on_cancel={props.on_cancel.clone()}
            {buttons}
        >
            <p class="hint">{ if project.is_some() { say!("import-mendable") } else { say!("import-refused") } }</p>
            <FindingList
                findings={findings.problems.clone()}
                total={findings.problem_count()}
                tone={Tone::Wrong}
                shown=20
            />
            <FindingList findings={findings.warnings.clone()} tone={Tone::Flagged} />
        </Dialog>
    }
}

#[derive(PartialEq, Properties)]
pub struct ReplaceProps {
    pub project: Project,
    pub on_accept: Callback<()>,
    pub on_cancel: Callback<()>,
}

#[component]
pub fn ReplaceDialog(props: &ReplaceProps) -> Html {
    let project = props.project.clone();
    let buttons = html! {
        <>
            <Button label={say!("keep-my-work")} on_press={props.on_cancel.clone()} />
            <Button label={say!("project-save")} on_press={move |()| download::project(&project.write())} />
            <Button label={say!("replace")} look={Look::Primary} on_press={props.on_accept.clone()} />
        </>
    };
    html! {
        <Dialog title={say!("replace-title")} on_cancel={props.on_cancel.clone()} {buttons}>
            <p>{ say!("replace-hint") }</p>
        </Dialog>
    }
}
