//! Rules: as a coloured matrix or as a list, with their operators and their checks.

mod editor;
mod list;
mod matrix;

use super::names;
use super::session::{Session, SessionProps};
use super::verdict::PinnedVerdict;
use crate::engine::CheckRules;
use crate::fuzzy::formats::vocabulary::{S_NORMS, T_NORMS};
use crate::fuzzy::model::System;
use crate::fuzzy::wording;
use crate::ui::widgets::{Card, Note, Segments, Tone, Work};
use crate::ui::worker::{Answered, use_job};
use std::rc::Rc;
use yew::prelude::*;

/// With more inputs, a slice of the matrix shows next to none of the rules.
const MOST_IN_MATRIX: usize = 4;

#[component]
pub fn Rules(SessionProps { session }: &SessionProps) -> Html {
    let system = session.system();
    let wants_list = use_state_eq(|| None::<bool>);
    // The matrix comes first unless it could show none of the rules.
    let suits_matrix = *use_memo((), |()| {
        system.rules.is_empty()
            || system.inputs.len() <= MOST_IN_MATRIX
                && system.rules.iter().any(|rule| rule.combination(system.inputs.len()).is_some())
    });
    let is_list = wants_list.unwrap_or(!suits_matrix) || system.inputs.is_empty();
    let actions = html! {
        <Segments
            label={say!("view")}
            options={vec![say!("view-matrix"), say!("view-list")]}
            chosen={usize::from(is_list)}
            on_choose={move |view| wants_list.set(Some(view == 1))}
        />
    };
    html! {
        <div class="stack">
            <PinnedVerdict session={session.clone()} />
            <div class="beside">
                <Card title={say!("rules-title", count = system.rules.len())} {actions} class="rules">
                    if is_list {
                        <list::List session={session.clone()} />
                    } else {
                        <matrix::Matrix session={session.clone()} />
                    }
                </Card>
                <div class="stack">
                    <Checks system={system.clone()} />
                    <Card title={say!("operators")}>
                        { for (0..system.blocks.len()).map(|block| operators(session, block)) }
                    </Card>
                </div>
            </div>
        </div>
    }
}

pub fn block_name(system: &System, block: usize) -> String {
    Some(system.blocks[block].name.clone())
        .filter(|name| !name.is_empty())
        .unwrap_or_else(|| say!("block-number", number = block + 1))
}

fn operators(session: &Session, index: usize) -> Html {
    let (system, block) = (session.system(), &session.system().blocks[index]);
    let on_implication = session.changes(move |system, norm| system.blocks[index].implication = norm);
    html! {
        <>
            if system.blocks.len() > 1 { <p class="outcome">{ block_name(system, index) }</p> }
            <div class="fields">
                { names::choice(
                    say!("and-operator"),
                    names::all(&T_NORMS),
                    names::t_norm,
                    block.and,
                    session.changes(move |system, norm| system.blocks[index].and = norm),
                ) }
                { names::choice(
                    say!("or-operator"),
                    names::all(&S_NORMS),
                    names::s_norm,
                    block.or,
                    session.changes(move |system, norm| system.blocks[index].or = norm),
                ) }
                { names::choice(
                    say!("implication"),
                    names::all(&T_NORMS),
                    names::t_norm,
                    block.implication,
                    on_implication,
                ) }
            </div>
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct ChecksProps {
    pub system: Rc<System>,
}

#[component]
pub fn Checks(props: &ChecksProps) -> Html {
    let job = use_job(Some(CheckRules { system: props.system.clone() }), false);
    let findings = job.shown().map(|shown| {
        let Answered { question, answer } = &**shown;
        let concerns = wording::concerns(&question.system, answer);
        html! {
            <>
                if concerns.is_empty() { <Note tone={Tone::Right} text={say!("concerns", count = 0u8)} /> }
                for text in concerns { <Note tone={Tone::Flagged} {text} /> }
                for text in wording::reach(&question.system, answer) { <p class="hint">{ text }</p> }
            </>
        }
    });
    html! {
        <Card title={say!("rule-checks")} class={classes!((!job.is_current).then_some("outdated"))}>
            { findings }
            <Work label={say!("work-checking")} status={job.status.clone()} />
        </Card>
    }
}
