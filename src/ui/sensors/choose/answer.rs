//! The search's answer.

use super::impasse;
use crate::sensors::select::{Choice, Selection};
use crate::sensors::{Model, wording};
use crate::ui::route::{Route, SensorsTab};
use crate::ui::sensors::assessment::{SetFigures, use_assessment};
use crate::ui::sensors::session::Session;
use crate::ui::tool::mend_first;
use crate::ui::widgets::{Answer, Button, CsvButton, Icon, Look, ShowMore, Tone, Work};
use crate::ui::worker::Phase;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct SearchAnswerProps {
    pub session: Session,
    /// With the set and its figures, or the remedy; else just the sentence.
    #[prop_or_default]
    pub is_detailed: bool,
}

#[component]
pub fn SearchAnswer(SearchAnswerProps { session, is_detailed }: &SearchAnswerProps) -> Html {
    let search = &session.search;
    let is_working = matches!(search.status.phase, Phase::Working(_));
    let work = html! { <Work label={say!("work-searching")} status={search.status.clone()} /> };
    if !session.findings.is_clean() && !is_detailed {
        return mend_first(&session.findings, work);
    }
    let Some(shown) = search.shown() else {
        let [sentence, standing] = if is_working {
            [say!("searching"), say!("standing-searching")]
        } else {
            [say!("nothing-found"), say!("standing-stopped")]
        };
        return html! { <Answer {sentence} {standing} tone={Tone::Neutral} is_outdated={is_working}>{ work }</Answer> };
    };
    let (model, aim) = (&shown.question.model, shown.question.aim);
    let (sentence, standing, tone, details) = match &shown.answer {
        Choice::Found(found) => {
            let (standing, tone) = match (found.proved, is_working) {
                (true, _) => (say!("standing-proved"), Tone::Right),
                (false, true) => (say!("standing-so-far"), Tone::Neutral),
                (false, false) => (say!("standing-stopped"), Tone::Flagged),
            };
            let details = if *is_detailed {
                html! { <BestSet session={session.clone()} model={model.clone()} best={found.best.clone()} /> }
            } else {
                html! { <p class="hint one-line">{ wording::sensors(model, &found.best.copies) }</p> }
            };
            (wording::found(model, aim, found), standing, tone, details)
        }
        Choice::Impossible(impasse) => {
            let details = if *is_detailed { impasse::details(session, model, impasse) } else { impasse::link() };
            (wording::impossible(model, aim.tolerance, impasse), say!("standing-impossible"), Tone::Wrong, details)
        }
    };
    html! {
        <Answer {sentence} {standing} {tone} is_outdated={!search.is_current || !session.findings.is_clean()}>
            { work }
            { details }
        </Answer>
    }
}

#[derive(PartialEq, Properties)]
struct BestSetProps {
    session: Session,
    model: Rc<Model>,
    best: Selection,
}

#[component]
fn BestSet(BestSetProps { session, model, best }: &BestSetProps) -> Html {
    let code = use_memo((model.clone(), best.copies.clone()), |(model, copies)| model.fitted(copies));
    let assessment = use_assessment(&code);
    let used: Vec<(String, u8)> = model
        .names()
        .zip(&best.copies)
        .filter(|(_, copies)| **copies > 0)
        .map(|(name, &copies)| (name.to_owned(), copies))
        .collect();
    let count = used.len();
    let item = move |index: usize| {
        let (name, copies) = &used[index];
        html! { <li class="chip">{ name }if *copies > 1 { <b>{ format!(" ×{copies}") }</b> }</li> }
    };
    let goes_to = |tab: SensorsTab| {
        session.edits(|inputs, ()| inputs.follow_the_best()).reform(move |()| Route::Sensors(tab).go())
    };
    let sheet = {
        let (model, copies) = (model.clone(), best.copies.clone());
        move |()| wording::selection_sheet(&model, &copies)
    };
    html! {
        <>
            <ShowMore class="chips" {count} first=60 {item} />
            <SetFigures selection={best.clone()} {code} {assessment} />
            <div class="actions">
                <Button
                    label={say!("explore-set")}
                    icon={Icon::Arrow}
                    look={Look::Primary}
                    on_press={goes_to(SensorsTab::Explore)}
                />
                <Button label={say!("diagnose-with-set")} on_press={goes_to(SensorsTab::Diagnose)} />
                <CsvButton stem="chosen-sensors" {sheet} />
            </div>
        </>
    }
}
