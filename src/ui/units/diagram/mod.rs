//! Diagram: the model as blocks, edited by touch, with the three shares on every link.

mod drawing;
mod inspector;
mod layout;
mod toolbar;

use super::answer::{self, MOST_DRAWN, is_drawn, use_flow, use_weak_points};
use super::session::SessionProps;
use crate::engine::FollowShares;
use crate::ui::charts::ChartCard;
use crate::ui::widgets::grid::Results;
use crate::ui::widgets::{Answer, Card, Figures, Fold, Note, Tone, Work};
use crate::ui::worker::Answered;
use crate::units::edit::{Edit, Selection};
use crate::units::matrix::UNNOTICED;
use crate::units::model::Block;
use crate::units::wording;
use crate::words::{Message, word};
use std::rc::Rc;
use yew::prelude::*;

#[component]
pub fn Diagram(SessionProps { session }: &SessionProps) -> Html {
    let (flow, weak) = (use_flow(session.model()), use_weak_points(session.model()));
    let is_extending = use_state_eq(|| false);
    let refusal = use_state_eq(|| None::<Message>);
    let on_edit = {
        let (session, is_extending, refusal) = (session.clone(), is_extending.setter(), refusal.setter());
        let on_structure = session.form().chosen(|model, structure: Block| model.structure = structure);
        Callback::from(move |edit: Edit| {
            let edited = session.model().structure.edited(edit, &session.selection).map(|(structure, selection)| {
                on_structure.emit(structure);
                session.select.emit(selection);
            });
            refusal.set(edited.err());
            is_extending.set(false);
        })
    };
    let on_tap =
        {
            let (selection, is_extending) = (session.selection.clone(), *is_extending);
            session.select.reform(move |(path, with_shift): drawing::Tap| {
                if is_extending || with_shift { selection.reaching(&path) } else { Selection::of(path) }
            })
        };

    let answer = flow.shown().map(|shown| {
        let (model, output) = (&shown.question.model, shown.answer.output());
        let sentence = wording::answer(model, output[UNNOTICED], weak.current().filter(|_| flow.is_current));
        let (standing, tone) = answer::standing(model.target.is_some_and(|target| output[UNNOTICED] > target.get()));
        html! { <Answer {sentence} {standing} {tone} is_outdated={!flow.is_current} /> }
    });
    html! {
        <div class="stack">
            <div class="pinned stack tight">
                { answer }
                <Work label={say!("units-work")} status={flow.status.clone()} />
                { toolbar::toolbar(session, &on_edit, &is_extending) }
                if let Some(refusal) = &*refusal { <Note tone={Tone::Wrong} text={word(refusal)} /> }
            </div>
            <div class="split worked editing">
                <div class="stack">{ flow.shown().map(|shown| picture(shown, session.selection.clone(), on_tap)) }</div>
                <div class="stack forms screen-only">{ inspector::selected(session, flow.current(), &on_edit) }</div>
            </div>
            <div class="split worked">
                <div class="stack">{ flow.shown().map(output) }</div>
                <div class="stack forms">{ inspector::model(session) }</div>
            </div>
        </div>
    }
}

fn picture(shown: &Rc<Answered<FollowShares>>, selection: Selection, on_tap: Callback<drawing::Tap>) -> Html {
    let (title, hint) = (say!("units-tab-diagram"), wording::assumptions(&shown.question.model));
    if !is_drawn(&shown.question.model) {
        return html! { <Card {title} {hint}><Note text={say!("units-not-drawn", limit = MOST_DRAWN)} /></Card> };
    }
    let (drawn, exported) = (shown.clone(), shown.clone());
    let draw = move |width| drawing::draw(&drawn.question.model, &drawn.answer, &selection, &on_tap, width);
    let data = move |()| wording::links(&exported.question.model, &exported.answer, wording::shares);
    html! {
        <ChartCard {title} {hint} stem="diagram" {draw} {data}>
            <p class="hint"><span class="screen-only">{ say!("units-tap-hint") }{ " " }</span>{ say!("units-diagram-hint") }</p>
        </ChartCard>
    }
}

fn output(shown: &Rc<Answered<FollowShares>>) -> Html {
    let Answered { question, answer: flow } = &**shown;
    let (sheet, exported) = (wording::links(&question.model, flow, wording::shares), shown.clone());
    let whole = Callback::from(move |()| wording::links(&exported.question.model, &exported.answer, wording::shares));
    html! {
        <Card title={say!("units-output")}>
            <Figures figures={answer::figures(flow.output())} />
            <Fold title={say!("units-every-link")}>
                <Results label={say!("units-every-link")} stem="shares" {sheet} {whole} />
            </Fold>
        </Card>
    }
}
