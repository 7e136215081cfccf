use super::Icon;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct CardProps {
    pub title: AttrValue,
    /// One line on what the card is for.
    #[prop_or_default]
    pub hint: Option<AttrValue>,
    #[prop_or_default]
    pub actions: Html,
    #[prop_or_default]
    pub class: Classes,
    pub children: Html,
}

#[component]
pub fn Card(props: &CardProps) -> Html {
    html! {
        <section class={classes!("card", props.class.clone())} aria-label={&props.title}>
            <header><h2>{ &props.title }</h2><div class="actions">{ props.actions.clone() }</div></header>
            if let Some(hint) = &props.hint { <p class="hint">{ hint }</p> }
            { props.children.clone() }
        </section>
    }
}

#[derive(PartialEq, Properties)]
pub struct FoldProps {
    pub title: AttrValue,
    /// It stands open at the end of its tool's report. Other folds are left out.
    #[prop_or_default]
    pub is_printed: bool,
    pub children: Html,
}

/// Its content exists only while it is open, so work inside it waits until it is wanted.
#[component]
pub fn Fold(props: &FoldProps) -> Html {
    let (is_open, paper) = (use_state(|| false), super::use_paper());
    if let Some(paper) = paper {
        return html! {
            if props.is_printed && paper.is_last {
                <h2 class="section-title">{ &props.title }</h2>
                { props.children.clone() }
            }
        };
    }
    let onclick = {
        let is_open = is_open.clone();
        move |_| is_open.set(!*is_open)
    };
    html! {
        <section class="fold">
            <button type="button" aria-expanded={is_open.to_string()} {onclick}>
                { Icon::Chevron.html() }
                { &props.title }
            </button>
            if *is_open { <div class="fold-content">{ props.children.clone() }</div> }
        </section>
    }
}
