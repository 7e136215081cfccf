//! The irredundant sets, best first.

use crate::engine::Rank;
use crate::sensors::select::Choice;
use crate::sensors::wording;
use crate::ui::route::{Route, SensorsTab};
use crate::ui::sensors::session::SessionProps;
use crate::ui::widgets::{Card, CsvButton, Icon, ShowMore, Work};
use crate::ui::worker::{Phase, use_job};
use crate::words::figures;
use yew::prelude::*;

const PLACES: usize = 45;
const SECONDS: f64 = 5.0;

#[component]
pub fn Ranking(SessionProps { session }: &SessionProps) -> Html {
    let is_stopped = session.search.status.phase == Phase::Stopped;
    let question = session.search.shown().and_then(|shown| match &shown.answer {
        Choice::Found(found) if found.proved || is_stopped => {
            let (model, aim) = (shown.question.model.clone(), shown.question.aim);
            Some(Rank { model, aim, known: found.best.copies.clone(), places: PLACES, seconds: SECONDS })
        }
        _ => None,
    });
    let job = use_job(question, false);
    let work = html! { <Work label={say!("work-ranking")} status={job.status.clone()} /> };
    let Some(ranking) = job.shown().cloned() else { return work };

    let exported = ranking.clone();
    let actions = html! {
        <CsvButton
            stem="irredundant-sets"
            sheet={move |()| wording::ranking_sheet(&exported.question.model, &exported.answer)}
        />
    };
    let (hint, count) = (say!("ranking-hint", summary = wording::ranking(&ranking.answer)), ranking.answer.sets.len());
    let picked = ranking.clone();
    let on_pick = session
        .edits(move |inputs, index: usize| inputs.choose(&picked.question.model, &picked.answer.sets[index].copies));
    let in_use = session.set.as_ref().map(|set| set.copies.clone());
    let item = move |index: usize| {
        let set = &ranking.answer.sets[index];
        let onclick = on_pick.reform(move |_| {
            Route::Sensors(SensorsTab::Explore).go();
            index
        });
        let figures = say!(
            "ranked-figures",
            count = set.count,
            cost = set.cost,
            reliability = figures::percent_to(set.reliability(), wording::RANKED_DIGITS)
        );
        html! {
            <li>
                <button
                    type="button"
                    {onclick}
                    aria-current={(in_use.as_deref() == Some(&set.copies)).then_some("true")}
                >
                    <span class="place">{ index + 1 }</span>
                    <span class="members">
                        { wording::sensors(&ranking.question.model, &set.copies) }
                        <small>{ figures }</small>
                    </span>
                    { Icon::Arrow.html() }
                </button>
            </li>
        }
    };
    html! {
        <Card title={say!("ranking-title")} {hint} {actions} class={classes!((!job.is_current).then_some("outdated"))}>
            { work }
            <ShowMore class="ranking" {count} first=5 {item} />
        </Card>
    }
}
