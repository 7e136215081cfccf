//! The home screen: the open project's five answers, then each tool's question with a live picture and a way in.

use crate::files::project::{Project, Tool};
use crate::ui::route::Route;
use crate::ui::tool::{OpenButton, ProjectProps};
use crate::ui::widgets::{Card, Icon, Look};
use yew::prelude::*;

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
            <div class="tool-picture">{ tool.picture(project.clone()) }</div>
        </article>
    }
}

#[component]
pub fn Home(ProjectProps { project }: &ProjectProps) -> Html {
    let title = match project.name.as_str() {
        "" if !project.has_own_work() => say!("home-sample-answers"),
        "" => say!("home-answers"),
        name => say!("home-answers-of", name = name),
    };
    let actions = html! {
        <a class="button quiet" href={Route::Report.href()}>{ Icon::Page.html() }{ say!("report") }</a>
    };
    html! {
        <div class="home">
            <h1>{ say!("home-question") }</h1>
            <p class="lead">{ say!("home-lead") }</p>
            <Card {title} {actions}>
                <ul class="glances">{ for Tool::ALL.map(|tool| tool.glance(project.clone())) }</ul>
            </Card>
            <div class="tools">{ for Tool::ALL.map(|tool| card(tool, project)) }</div>
            <div class="home-files">
                <p class="hint">{ say!("home-files") }</p>
                <OpenButton label={say!("open-file")} look={Look::Plain} />
            </div>
        </div>
    }
}
