//! What each further wrong reading costs, and what it buys.

use crate::engine;
use crate::files::Sheet;
use crate::limits;
use crate::sensors::select::{Goal, Step};
use crate::ui::charts::ChartCard;
use crate::ui::charts::{Point, Series, svg};
use crate::ui::sensors::session::SessionProps;
use crate::ui::widgets::Work;
use crate::ui::worker::{Answered, use_job};
use crate::words::figures;
use yew::prelude::*;

const POINTS: u8 = 5;
const SECONDS_EACH: f64 = 2.0;
/// Narrower than this, the two charts go one above the other.
const SIDE_BY_SIDE: f64 = 640.0;
const GAP: f64 = 32.0;

#[component]
pub fn Steps(SessionProps { session }: &SessionProps) -> Html {
    let (goal, chosen) = (session.inputs.goal, session.inputs.tolerance);
    let first = chosen.saturating_sub(POINTS - 2);
    let tolerances = [first, (first + POINTS - 1).min(limits::TOLERANCE)];
    let job = use_job(
        session.model.clone().map(|model| engine::Steps { model, goal, tolerances, seconds_each: SECONDS_EACH }),
        false,
    );
    let shown = job.shown().filter(|shown| shown.answer.iter().any(|step| step.found.is_some())).cloned();
    let work = html! { <Work label={say!("work-steps")} status={job.status.clone()} /> };
    let Some(steps) = shown else { return work };

    let is_proved = steps.answer.iter().filter_map(|step| step.found.as_ref()).all(|found| found.proved);
    let hint = if is_proved { say!("steps-hint") } else { say!("steps-unproved", seconds = SECONDS_EACH) };
    let first = steps.question.tolerances[0];
    let on_pick = session.edits(move |inputs, index: usize| inputs.tolerance = first + index as u8);
    let exported = steps.clone();
    let data = move |()| sheet(&exported.answer);
    let draw = move |width: f64| {
        let (each, [x, y]) = if width >= SIDE_BY_SIDE {
            ((width - GAP) / 2.0, [(width + GAP) / 2.0, 0.0])
        } else {
            (width, [0.0, Series::HEIGHT + GAP / 2.0])
        };
        let [price, risk] = series(&steps, chosen).map(|series| series.draw(each, &on_pick));
        svg(
            [width, y + Series::HEIGHT],
            &say!("steps-title"),
            html! { <>{ price }<g transform={format!("translate({x} {y})")}>{ risk }</g></> },
        )
    };
    html! {
        <ChartCard
            title={say!("steps-title")}
            {hint}
            stem="cost-of-tolerance"
            {draw}
            {data}
            is_outdated={!job.is_current}
        >
            { work }
        </ChartCard>
    }
}

fn series(Answered { question, answer: steps }: &Answered<engine::Steps>, chosen: u8) -> [Series; 2] {
    let points = |figure: &dyn Fn(&Step) -> Option<(f64, String)>| {
        let point = |step: &Step| {
            let (value, figure) =
                figure(step).map_or_else(|| (None, say!("step-impossible")), |(value, figure)| (Some(value), figure));
            Point { name: step.tolerance.to_string(), value, figure, is_chosen: step.tolerance == chosen }
        };
        steps.iter().map(point).collect()
    };
    let has_costs =
        question.goal != Goal::Fewest && question.model.fittings().iter().any(|fitting| fitting.cost != 1.0);
    let price = |step: &Step| {
        let found = step.found.as_ref()?;
        let value = if has_costs { found.best.cost } else { found.best.count.into() };
        Some((value, format!("{}{}", figures::significant(value, 4), if found.proved { "" } else { "*" })))
    };
    let risk = |step: &Step| step.wrong_diagnosis.map(|wrong| (wrong.value, figures::odds(wrong.value)));
    let across = say!("tolerance-axis");
    [
        Series {
            title: if has_costs { say!("steps-cost") } else { say!("steps-count") },
            across: across.clone(),
            points: points(&price),
            is_logarithmic: false,
            tick: figures::plain,
        },
        Series { title: say!("steps-risk"), across, points: points(&risk), is_logarithmic: true, tick: figures::odds },
    ]
}

fn sheet(steps: &[Step]) -> Sheet {
    let rows = steps.iter().map(|step| {
        let Some((found, wrong)) = step.found.as_ref().zip(step.wrong_diagnosis) else {
            return vec![step.tolerance.to_string(), say!("standing-impossible")];
        };
        let standing = if found.proved { say!("standing-proved") } else { say!("standing-stopped") };
        let figures = [found.best.count.into(), found.best.cost, found.best.reliability(), wrong.value]
            .map(|figure| figure.to_string());
        [step.tolerance.to_string(), standing].into_iter().chain(figures).collect()
    });
    Sheet::of(
        [
            say!("tolerance-axis"),
            say!("answer"),
            say!("copies"),
            say!("cost"),
            say!("reliability"),
            say!("wrong-diagnosis"),
        ],
        rows,
    )
}
