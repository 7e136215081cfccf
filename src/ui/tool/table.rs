//! The card of a table that the user opens, edits and exports.

use crate::files::Sheet;
use crate::findings::Finding;
use crate::ui::intake::{TemplateButton, Wanted, use_intake};
use crate::ui::widgets::grid::{Grid, Shape};
use crate::ui::widgets::{Button, Card, CsvButton, FileButton, FindingList, Icon, Look, Tone};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct OpenButtonProps {
    #[prop_or_else(|| say!("open").into())]
    pub label: AttrValue,
    #[prop_or(Look::Quiet)]
    pub look: Look,
    /// Without it, a file's content says what it is.
    #[prop_or_default]
    pub wanted: Option<Wanted>,
}

#[component]
pub fn OpenButton(props: &OpenButtonProps) -> Html {
    let on_files = use_intake().files(props.wanted);
    html! { <FileButton label={&props.label} look={props.look} {on_files} /> }
}

#[derive(PartialEq, Properties)]
pub struct TableCardProps {
    pub title: AttrValue,
    /// The grid's name, if it is not the title.
    #[prop_or_default]
    pub label: Option<AttrValue>,
    pub hint: AttrValue,
    pub sheet: Sheet,
    pub shape: Rc<Shape>,
    pub problems: Vec<Finding>,
    #[prop_or_default]
    pub warnings: Vec<Finding>,
    pub on_change: Callback<Sheet>,
    pub wanted: Wanted,
    /// For a table that the tool can do without.
    #[prop_or_default]
    pub on_remove: Option<Callback<()>>,
    #[prop_or_default]
    pub children: Html,
}

pub fn table_actions(wanted: Wanted, sheet: Sheet) -> Html {
    html! {
        <>
            <OpenButton {wanted} />
            <TemplateButton {wanted} />
            <CsvButton stem={wanted.stem()} sheet={move |()| sheet.clone()} />
        </>
    }
}

#[component]
pub fn TableCard(props: &TableCardProps) -> Html {
    let actions = html! {
        <>
            { table_actions(props.wanted, props.sheet.clone()) }
            if let Some(on_press) = &props.on_remove {
                <Button label={say!("table-remove")} icon={Icon::Close} look={Look::IconOnly} {on_press} />
            }
        </>
    };
    html! {
        <Card title={&props.title} hint={props.hint.clone()} {actions}>
            <Grid
                label={props.label.as_ref().unwrap_or(&props.title)}
                sheet={props.sheet.clone()}
                shape={props.shape.clone()}
                problems={props.problems.clone()}
                on_change={&props.on_change}
            />
            <FindingList findings={props.warnings.clone()} tone={Tone::Flagged} />
            { props.children.clone() }
        </Card>
    }
}

/// In place of a table that is not there yet.
pub fn no_table(title: String, hint: String, wanted: Wanted, on_start: Callback<()>) -> Html {
    html! {
        <Card {title} {hint} actions={html! { <><OpenButton {wanted} /><TemplateButton {wanted} /></> }}>
            <Button label={say!("table-start")} icon={Icon::Plus} on_press={on_start} />
        </Card>
    }
}

pub fn about(table: &str, findings: &[Finding]) -> Vec<Finding> {
    findings.iter().filter(|finding| finding.place.source == table).cloned().collect()
}
