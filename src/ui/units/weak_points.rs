//! Weak points: the units ranked by what a perfect unit, and a perfect checker, would save.

use super::answer::use_weak_points;
use super::session::SessionProps;
use crate::engine::RankUnits;
use crate::files::Sheet;
use crate::order::Order as _;
use crate::ui::charts::{Bar, ChartCard, bars};
use crate::ui::route::{Route, UnitsTab};
use crate::ui::widgets::grid::Results;
use crate::ui::widgets::{Answer, Card, Tone, Work};
use crate::ui::worker::Answered;
use crate::units::edit::Selection;
use crate::units::wording;
use std::rc::Rc;
use yew::prelude::*;

const MOST_BARS: usize = 12;

#[component]
pub fn WeakPointsTab(SessionProps { session }: &SessionProps) -> Html {
    let job = use_weak_points(session.model());
    let results = job.shown().map(|shown| {
        let (model, weak, tapped) = (&shown.question.model, &shown.answer, shown.clone());
        let on_row = session.select.reform(move |row: usize| {
            Route::Units(UnitsTab::Unit).go();
            Selection::of_unit(&tapped.question.model.structure, tapped.answer.ranked[row].unit)
        });
        let units = [say!("units-perfect-unit"), say!("units-perfect-unit-hint")];
        let checkers = [say!("units-perfect-checker"), say!("units-perfect-checker-hint")];
        let (sheet, exported) = (wording::weak_points(model, weak), shown.clone());
        let whole = Callback::from(move |()| wording::weak_points(&exported.question.model, &exported.answer));
        html! {
            <>
                <Answer
                    sentence={wording::weakest(model, weak)}
                    standing={say!("standing-exact")}
                    tone={Tone::Right}
                    is_outdated={!job.is_current}
                >
                    <p class="hint">
                        { wording::answer(model, weak.unnoticed, None) }{ " " }{ wording::assumptions(model) }
                    </p>
                </Answer>
                <div class="two-columns">
                    { chart(shown, 0, units, "perfect-units") }
                    { chart(shown, 1, checkers, "perfect-checkers") }
                </div>
                <Card title={say!("units-ranking")} hint={say!("units-ranking-hint")}>
                    <Results label={say!("units-ranking")} stem="weak-points" {sheet} {whole} {on_row} />
                </Card>
            </>
        }
    });
    html! { <div class="stack"><Work label={say!("units-work")} status={job.status.clone()} />{ results }</div> }
}

/// `part` is 0 for perfect units and 1 for perfect checkers.
fn chart(shown: &Answered<RankUnits>, part: usize, [title, hint]: [String; 2], stem: &'static str) -> Html {
    let (names, weak) = (wording::unit_names(&shown.question.model), &shown.answer);
    let mut savings: Vec<_> = weak.ranked.iter().map(|point| (point.unit, weak.savings(point)[part])).collect();
    savings.order_by(|a, b| ((b.1 * 1e9).round()).total_cmp(&(a.1 * 1e9).round()));
    let bar = |(place, (unit, share)): (usize, (usize, f64))| Bar {
        name: names[unit].clone(),
        share,
        figure: wording::saving(share),
        class: classes!("mark", (place == 0).then_some("chosen")),
    };
    let drawn: Rc<[Bar]> = savings.into_iter().enumerate().map(bar).collect();
    let (exported, description, heading) = (drawn.clone(), title.clone(), hint.clone());
    let draw = move |width| bars(&drawn[..drawn.len().min(MOST_BARS)], &description, width);
    let data = move |()| {
        Sheet::of(
            [say!("units-unit"), heading.clone()],
            exported.iter().map(|bar| [bar.name.clone(), bar.share.to_string()]),
        )
    };
    html! { <ChartCard {title} {hint} {stem} {draw} {data} /> }
}
