//! The sentence that comes first, and the figures and cautions that go with it.

use super::Icon;
use yew::prelude::*;

/// Each has one colour everywhere, backed by an icon.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Tone {
    #[default]
    Neutral,
    Right,
    Flagged,
    Wrong,
}

impl Tone {
    pub fn class(self) -> &'static str {
        match self {
            Self::Neutral => "neutral",
            Self::Right => "right",
            Self::Flagged => "flagged",
            Self::Wrong => "wrong",
        }
    }

    pub fn icon(self) -> Option<Html> {
        match self {
            Self::Neutral => None,
            Self::Right => Some(Icon::Check.html()),
            Self::Flagged => Some(Icon::Warning.html()),
            Self::Wrong => Some(Icon::Close.html()),
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct AnswerProps {
    pub sentence: AttrValue,
    /// Whether it is proved, exact, estimated or stopped early.
    pub standing: AttrValue,
    pub tone: Tone,
    /// It belongs to inputs that have changed since.
    #[prop_or_default]
    pub is_outdated: bool,
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn Answer(props: &AnswerProps) -> Html {
    html! {
        <section
            class={classes!("card", "answer", props.tone.class(), props.is_outdated.then_some("outdated"))}
            aria-label={say!("answer")}
            aria-busy={props.is_outdated.to_string()}
        >
            <div class="verdict">
                <p class="sentence" aria-live="polite">{ &props.sentence }</p>
                <span class={classes!("badge", props.tone.class())}>{ props.tone.icon() }{ &props.standing }</span>
            </div>
            { props.children.clone() }
        </section>
    }
}

#[derive(Clone, PartialEq)]
pub struct Figure {
    pub label: String,
    pub value: String,
    pub remark: String,
}

#[derive(PartialEq, Properties)]
pub struct FiguresProps {
    pub figures: Vec<Figure>,
}

#[component]
pub fn Figures(props: &FiguresProps) -> Html {
    html! {
        <dl class="figures">
            for figure in &props.figures {
                <div>
                    <dt>{ &figure.label }</dt>
                    <dd class="value">{ &figure.value }</dd>
                    <dd class="remark">{ &figure.remark }</dd>
                </div>
            }
        </dl>
    }
}

#[derive(PartialEq, Properties)]
pub struct NoteProps {
    #[prop_or_default]
    pub tone: Tone,
    pub text: AttrValue,
    /// Buttons that deal with it.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn Note(props: &NoteProps) -> Html {
    html! {
        <div class={classes!("note", props.tone.class())}>
            { props.tone.icon() }
            <p>{ &props.text }</p>
            { props.children.clone() }
        </div>
    }
}
