//! What stands above and below every tool's tabs.

use super::{Help, OpenButton};
use crate::files::project::{Project, Tool};
use crate::ui::intake::{Intake, Replacement, use_intake};
use crate::ui::route::Route;
use crate::ui::widgets::{Button, Icon, Look, Menu, MenuItem, still, use_paper};
use std::rc::Rc;
use yew::prelude::*;

/// What is open in a tool.
pub enum Subject {
    /// Its name, and a line on what it shows.
    Sample([String; 2]),
    Own(String),
}

impl Subject {
    /// The user's own work, which has no name unless it came from a file.
    pub fn of_source(source: &str, unnamed: String) -> Self {
        Self::Own(if source.is_empty() { unnamed } else { source.to_owned() })
    }

    pub fn name(&self) -> &str {
        let (Self::Sample([name, _]) | Self::Own(name)) = self;
        name
    }

    pub(super) fn sample_mark(&self) -> Option<Html> {
        matches!(self, Self::Sample(_)).then(|| html! { <span class="sample-mark">{ say!("sample") }</span> })
    }
}

/// A sample, or an empty start.
#[derive(Clone)]
pub struct Offer {
    /// Its name, and a line on what it shows.
    pub words: [String; 2],
    pub open: Rc<dyn Fn(&mut Project)>,
    /// The tab on which to begin, if not the one that is open.
    pub route: Option<Route>,
}

pub struct Frame {
    pub tool: Tool,
    pub tabs: Vec<(Route, String)>,
    pub open: Route,
    pub subject: Subject,
    /// Of the user's own work, in words.
    pub size: String,
    pub offers: Vec<Offer>,
    pub export: Html,
    pub help: fn() -> Help,
    pub content: Html,
}

#[hook]
pub fn use_frame(frame: Frame) -> Html {
    let (intake, paper, is_glossary_open) = (use_intake(), use_paper(), use_state(|| false));
    let help = use_memo((), |()| (frame.help)());
    let Frame { tool, tabs, open, subject, size, offers, export, content, .. } = frame;
    let [name, question, _] = tool.words();
    let line = if let Subject::Sample([_, line]) = &subject { line } else { &size };
    let subject = html! {
        <p class="hint">{ subject.sample_mark() }<strong>{ subject.name() }</strong>{ " " }{ line }</p>
    };
    let above = if let Some(paper) = paper {
        let title = tabs.into_iter().find(|(route, _)| *route == open).map(|(_, title)| title);
        html! {
            <>
                if paper.is_first { <div class="chapter-title"><h2>{ question }</h2>{ subject }</div> }
                <h2 class="section-title">{ title }</h2>
            </>
        }
    } else {
        let pressed = *is_glossary_open;
        let on_press = move |()| is_glossary_open.set(!pressed);
        let look = Look::IconOnly;
        html! {
            <>
                <div class="tool-heading">
                    <div><h1>{ question }</h1>{ subject }</div>
                    <div class="actions">
                        <Button label={say!("glossary")} icon={Icon::Help} {look} {pressed} {on_press} />
                        <Button
                            label={say!("paste-title")}
                            icon={Icon::Paste}
                            {look}
                            on_press={intake.ask_for_paste()}
                        />
                        <OpenButton look={Look::Plain} />
                        { export }
                        { still(String::new(), Callback::from(move |()| samples(tool, &offers, &intake))) }
                    </div>
                </div>
                <nav class="tabs" aria-label={name}>
                    for (route, title) in tabs {
                        <a href={route.href()} aria-current={(route == open).then_some("page")}>{ title }</a>
                    }
                </nav>
                if pressed { { help.glossary(open) } }
            </>
        }
    };
    html! { <>{ above }{ content }{ still(String::new(), Callback::from(move |()| help.method())) }</> }
}

fn samples(tool: Tool, offers: &[Offer], intake: &Intake) -> Html {
    let item = |Offer { words: [label, description], open, route }| {
        let notice = say!("opened-sample", name = &label);
        let on_press = intake.replaces(Replacement { notice, change: open, tool, route });
        html! { <MenuItem {label} {description} {on_press} /> }
    };
    html! { <Menu label={say!("samples")}>{ for offers.iter().cloned().map(item) }</Menu> }
}
