//! What stands above and below every tool.

use super::{Button, FileButton, Fold, Icon, Look, use_paper};
use crate::ui::intake::use_intake;
use crate::ui::route::Route;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct ToolHeadingProps {
    pub question: AttrValue,
    /// Of what is open, with a line about it.
    pub name: AttrValue,
    pub line: AttrValue,
    /// The label of the button that opens a file.
    pub open: AttrValue,
    pub children: Html,
}

#[component]
pub fn ToolHeading(props: &ToolHeadingProps) -> Html {
    let (intake, paper) = (use_intake(), use_paper());
    let subject = html! { <p class="hint"><strong>{ &props.name }</strong>{ " " }{ &props.line }</p> };
    if let Some(paper) = paper {
        return html! { if paper.is_first { <div class="chapter-title"><h2>{ &props.question }</h2>{ subject }</div> } };
    }
    html! {
        <div class="tool-heading">
            <div>
                <h1>{ &props.question }</h1>
                { subject }
            </div>
            <div class="actions">
                <FileButton label={props.open.clone()} on_files={intake.files(None)} />
                <Button
                    label={say!("paste-title")}
                    icon={Icon::Paste}
                    look={Look::IconOnly}
                    on_press={intake.ask_for_paste()}
                />
                { props.children.clone() }
            </div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct TabsProps {
    pub label: AttrValue,
    pub tabs: Vec<(Route, String)>,
    pub open: Route,
}

#[component]
pub fn Tabs(props: &TabsProps) -> Html {
    let paper = use_paper();
    if let Some((_, name)) = props.tabs.iter().find(|(route, _)| paper.is_some() && *route == props.open) {
        return html! { <h2 class="section-title">{ name }</h2> };
    }
    html! {
        <nav class="tabs" aria-label={&props.label}>
            for (route, name) in &props.tabs {
                <a href={route.href()} aria-current={(*route == props.open).then_some("page")}>{ name }</a>
            }
        </nav>
    }
}

/// In a formula, what follows a caret is an exponent, up to the next factor.
fn raised(formula: &'static str) -> Html {
    let factors = formula.split_inclusive(" · ").map(|factor| match factor.split_once('^') {
        Some((base, rest)) => {
            let exponent = rest.trim_end_matches(" · ");
            html! { <>{ base }<sup>{ exponent }</sup>{ &rest[exponent.len()..] }</> }
        }
        None => html! { factor },
    });
    factors.collect()
}

/// "How this is calculated": each part's name, its explanation and its formula, if any.
pub fn method(parts: impl IntoIterator<Item = (String, String, &'static str)>, source: String) -> Html {
    html! {
        <Fold title={say!("how-calculated")} is_printed=true>
            <dl class="method">
                for (term, meaning, formula) in parts {
                    <dt>{ term }</dt>
                    <dd>{ meaning }if !formula.is_empty() { <p class="formula">{ raised(formula) }</p> }</dd>
                }
            </dl>
            <p class="hint">{ source }</p>
        </Fold>
    }
}
