use super::TemplateButton;
use super::plan::Plan;
use super::preview::Preview;
use super::source::Source;
use crate::files::project::Project;
use crate::ui::download;
use crate::ui::widgets::{Button, Dialog, FindingList, Look, Tone, choice};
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
pub struct PlanProps {
    pub plan: Rc<Plan>,
    pub on_change: Callback<Plan>,
    pub on_accept: Callback<()>,
    pub on_cancel: Callback<()>,
}

/// What is wrong with some files, and how each table among them was read.
#[component]
pub fn PlanDialog(props: &PlanProps) -> Html {
    let Plan { sources, kinds, project, findings, can_be_applied, .. } = &*props.plan;
    let tables: Vec<_> = kinds.iter().enumerate().filter_map(|(index, kind)| Some((index, (*kind)?))).collect();
    let shown = use_state(|| {
        let faulty = &findings.problems.first()?.place.source;
        tables.iter().position(|&(index, _)| sources[index].name() == *faulty)
    });
    let table = tables.get(shown.unwrap_or(0)).or(tables.first()).copied();
    let preview = table.map(|(index, wanted)| {
        let (plan, chosen, shown) = (props.plan.clone(), Some(shown.unwrap_or(0)), shown.clone());
        let on_change = props.on_change.reform(move |source| plan.with_source(index, source));
        let names = tables.iter().map(|&(index, _)| sources[index].file_name.clone()).collect();
        let on_choose = Callback::from(move |table| shown.set(Some(table)));
        let file = if tables.len() > 1 {
            choice(say!("file"), names, chosen, on_choose)
        } else {
            html! {}
        };
        Preview { source: &sources[index], wanted, project, problems: &findings.problems, on_change }.view(file)
    });
    let (title, hint, [no, yes]) = if findings.is_clean() {
        (
            say!("preview"),
            say!("preview-hint", name = sources.iter().map(Source::name).collect::<Vec<_>>()),
            [say!("cancel"), say!("open")],
        )
    } else {
        let hint = if *can_be_applied { say!("import-mendable") } else { say!("import-refused") };
        (say!("import-problems", count = findings.problem_count()), hint, [say!("keep-my-work"), say!("open-and-mend")])
    };
    let buttons = html! {
        <>
            if let Some((_, wanted)) = table.filter(|_| !findings.is_clean()) { <TemplateButton {wanted} /> }
            <Button label={no} on_press={props.on_cancel.clone()} />
            if *can_be_applied { <Button label={yes} look={Look::Primary} on_press={props.on_accept.clone()} /> }
        </>
    };
    let (problems, total) = (findings.problems.clone(), findings.problem_count());
    html! {
        <Dialog {title} on_cancel={props.on_cancel.clone()} {buttons}>
            <p class="hint">{ hint }</p>
            { preview }
            <FindingList findings={problems} {total} tone={Tone::Wrong} shown=20 />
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
