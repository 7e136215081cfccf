//! Over time: the three shares on logarithmic axes, and the longest time that keeps a target.

use super::answer::{self, use_flow};
use super::session::SessionProps;
use crate::engine::TraceShares;
use crate::files::Sheet;
use crate::probability::Probability;
use crate::probability::lifetime::rounded_down;
use crate::probability::search::Longest;
use crate::ui::charts::{ChartCard, Handle, Plot, Ranges, circle, legend, line_key, svg, use_held};
use crate::ui::widgets::form::{self, Form};
use crate::ui::widgets::{Answer, Button, Card, Figures, Work};
use crate::ui::worker::{Answered, use_job};
use crate::units::model::check_time;
use crate::units::{Course, Model, wording};
use std::rc::Rc;
use yew::prelude::*;

const HEIGHT: f64 = 300.0;
const CURVES: [&str; 3] = ["curve traced right", "curve traced flagged", "curve traced wrong"];
/// The axis goes no lower.
const LEAST_DRAWN: f64 = 1e-40;

#[component]
pub fn Time(SessionProps { session }: &SessionProps) -> Html {
    let model = session.form();
    let flow = use_flow(&model.value);
    let job = use_job(Some(TraceShares { model: model.value.clone() }), model.value.structure.is_small());
    let results = job.shown().map(|shown| {
        let (asked, longest) = (&shown.question.model, shown.answer.longest);
        let sentence = wording::longest(asked, longest);
        let (standing, tone) = answer::standing(longest == Some(Longest::Never));
        html! {
            <>
                <Answer {sentence} {standing} {tone} is_outdated={!job.is_current}>
                    <p class="hint">{ wording::assumptions(asked) }</p>
                    if let Some(flow) = flow.shown() { <Figures figures={answer::figures(flow.answer.output())} /> }
                </Answer>
                <Curves model={model.clone()} course={shown.clone()} />
            </>
        }
    });
    let longest = job.current().and_then(|course| course.longest?.hours()).map(rounded_down);
    let on_time = model.chosen(|model, hours| model.time = hours);
    html! {
        <div class="split worked">
            <div class="stack"><Work label={say!("units-work")} status={job.status.clone()} />{ results }</div>
            <div class="stack forms">
                <Card title={say!("settings")}>
                    { session.time_field() }
                    { form::optional(
                        say!("units-target-field"),
                        model.value.target.map(Probability::get),
                        Probability::checked,
                        model.typed(|model, target| model.target = target),
                    ) }
                    <p class="hint">{ say!("units-target-hint") }</p>
                    if let Some(hours) = longest.filter(|&hours| hours != model.value.time) {
                        <Button label={say!("units-use-longest")} on_press={on_time.reform(move |()| hours)} />
                    }
                </Card>
            </div>
        </div>
    }
}

fn ranges(course: &Course, target: Option<Probability>) -> Ranges {
    let shares = course.points.iter().flat_map(|(_, [_, flagged, unnoticed])| [*flagged, *unnoticed]);
    let least = shares.chain(target.map(Probability::get)).filter(|&share| share > 0.0).fold(0.01, f64::min);
    // The ends are powers of ten, which rounding must not tip into the next decade.
    let [first, last] = [course.points.first(), course.points.last()].map(|point| point.map_or(1.0, |point| point.0));
    [[first * 1.001, last * 0.999], [least.max(LEAST_DRAWN), 1.0]]
}

#[derive(PartialEq, Properties)]
struct CurvesProps {
    model: Form<Model>,
    course: Rc<Answered<TraceShares>>,
}

#[component]
fn Curves(CurvesProps { model, course }: &CurvesProps) -> Html {
    let ([x, y], on_hold) = use_held(ranges(&course.answer, model.value.target));
    let on_time = model.typed(|model, hours| model.time = check_time(hours).unwrap_or(model.time));
    let on_target = model.typed(|model, share| model.target = Probability::new(share));
    let (model, drawn, exported) = (model.value.clone(), course.clone(), course.clone());
    let draw = move |width| {
        let plot = Plot::logarithmic([width, HEIGHT], x, y);
        let handle = |label: String, at: [f64; 2], axis: usize, on_move: &Callback<f64>| {
            html! { <Handle {label} plot={plot.clone()} {at} {axis} {on_move} on_hold={&on_hold} /> }
        };
        html! {
            <div class="overlaid">
                { chart(&model, &drawn.answer, &plot, width) }
                { handle(say!("units-time"), [model.time, 1.0], 0, &on_time) }
                if let Some(target) = model.target {
                    { handle(say!("units-target"), [plot.x.ends()[1], target.get()], 1, &on_target) }
                }
            </div>
        }
    };
    let data = move |()| {
        let rows = exported.answer.points.iter().map(|&(hours, [right, flagged, unnoticed])| {
            [hours, right, flagged, unnoticed].map(|figure| format!("{figure:e}"))
        });
        Sheet::of([say!("units-hours")].into_iter().chain(wording::conditions()), rows)
    };
    html! { <ChartCard title={say!("units-curves")} stem="shares-over-time" {draw} {data} /> }
}

fn chart(model: &Model, course: &Course, plot: &Plot, width: f64) -> Html {
    let [first, last] = plot.x.ends();
    let curve = |(index, class): (usize, &'static str)| {
        let points = course.points.iter().map(|(hours, shares)| [*hours, shares[index]]);
        plot.curve(
            points.filter(|&[hours, share]| (first * 0.999..last * 1.001).contains(&hours) && plot.y.covers(share)),
            class,
        )
    };
    let target = model.target.map(Probability::get);
    let crossing = course.longest.and_then(Longest::hours).zip(target).filter(|&(hours, _)| plot.x.covers(hours));
    let keys = CURVES.into_iter().zip(wording::conditions()).map(|(class, name)| line_key(class, name));
    let (keys, bottom) =
        legend(keys.chain(target.map(|_| line_key("goal", say!("units-target")))).collect(), HEIGHT, width);
    let content = html! {
        <>
            { plot.axes([&say!("units-hours"), &say!("units-share")]) }
            { plot.upright(model.time, "guide") }
            { for target.map(|target| plot.level(target, "goal")) }
            { for CURVES.into_iter().enumerate().map(curve) }
            { for crossing.map(|(hours, target)| circle(plot.at([hours, target]), 4.5, "marked")) }
            { keys }
        </>
    };
    svg([width, bottom], &say!("units-curves"), content)
}
