//! The home screen: each tool's question, with a live picture and a way in.

use crate::files::project::{Project, Tool};
use crate::ui::intake::use_intake;
use crate::ui::widgets::{FileButton, Icon};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct HomeProps {
    pub project: Project,
}

fn card(tool: Tool, project: &Project) -> Html {
    let [name, question, pitch] = tool.words();
    html! {
        <article class="card tool">
            <div class="tool-text">
                <p class="eyebrow">{ &name }</p>
                <h2>{ question }</h2>
                <p class="hint">{ pitch }</p>
                <a class="button primary" href={tool.route().href()}>
                    <span>{ say!("open-tool", tool = name) }</span>
                    { Icon::Arrow.html() }
                </a>
            </div>
            <div class="tool-picture">{ tool.picture(project) }</div>
        </article>
    }
}

#[component]
pub fn Home(props: &HomeProps) -> Html {
    let intake = use_intake();
    html! {
        <div class="home">
            <h1>{ say!("home-question") }</h1>
            <p class="lead">{ say!("home-lead") }</p>
            <div class="tools">{ for Tool::ALL.map(|tool| card(tool, &props.project)) }</div>
            <div class="home-files">
                <p class="hint">{ say!("home-files") }</p>
                <FileButton label={say!("open-file")} on_files={intake.files(None)} />
            </div>
        </div>
    }
}
