//! The response map: contours, the unfit region, where no rule fires, and the fleet.

use super::{AlongProps, held};
use crate::engine::MapResponse;
use crate::files::Sheet;
use crate::fuzzy::fleet::{Fleet, Threshold};
use crate::fuzzy::model::Variable;
use crate::fuzzy::response::MAP_STEPS;
use crate::ui::availability::session::{edits, use_fleet};
use crate::ui::charts::contour::{Contour, Point, contour};
use crate::ui::charts::{
    Chart, ChartExports, Drag, Draggable, Plot, SHADE_CLASSES, SHADES, Scale, circle, legend, rectangle, svg,
};
use crate::ui::widgets::{Card, Work};
use crate::ui::worker::{Answered, use_job};
use crate::words::figures;
use std::rc::Rc;
use yew::prelude::*;

const MOST_POINTS: usize = 500;

/// The shapes on a map, which stay the same while its marker is dragged.
struct Layers {
    /// Each band's lower and upper level, with all that lies above the lower.
    bands: Vec<([f64; 2], Contour)>,
    unfit: Option<Contour>,
    has_gaps: bool,
}

impl Layers {
    fn of(grid: &[Vec<Option<f64>>], span: f64, threshold: Option<Threshold>) -> Self {
        let results = || grid.iter().flatten().flatten().copied();
        let [low, high] = [results().reduce(f64::min), results().reduce(f64::max)].map(Option::unwrap_or_default);
        let ends = [low, high.max(low + 1e-3 * span.max(1e-6 * low.abs()))];
        let fitting = (1..=SHADES + 2)
            .rev()
            .map(|steps| Scale::linear(ends, steps, [0.0, 1.0]))
            .find(|scale| scale.ticks().len() <= SHADES + 1);
        // A plateau exactly on a level would get a ragged edge from rounding alone.
        let slack = 1e-9 * (ends[1] - ends[0]);
        let bands = fitting
            .iter()
            .flat_map(|scale| scale.ticks().windows(2))
            .map(|level| ([level[0], level[1]], contour(grid, |result| result - level[0] + slack)));
        Self {
            bands: bands.filter(|(_, contour)| !contour.polygons.is_empty()).collect(),
            unfit: threshold.map(|threshold| contour(grid, |result| threshold.shortfall(result))),
            has_gaps: grid.iter().flatten().any(Option::is_none),
        }
    }
}

struct Picture {
    map: Rc<Answered<MapResponse>>,
    layers: Rc<Option<Layers>>,
    fleet: Option<Rc<Fleet>>,
    marker: Point,
    on_move: Callback<Point>,
}

#[component]
pub fn Surface(&AlongProps { ref session, axes, ref children }: &AlongProps) -> Html {
    let (node, fleet) = (use_node_ref(), use_fleet(&session.inputs).fleet.clone());
    let question = MapResponse { evaluator: session.inputs.evaluator(), values: held(session, &axes), axes };
    let job = use_job(Some(question), false);
    let map = job.shown().filter(|shown| shown.question.axes == axes).cloned();
    let layers = use_memo((map.clone(), session.inputs.threshold()), |(map, threshold)| {
        map.as_ref().map(|map| Layers::of(&map.answer, map.question.evaluator.target().variable.span(), *threshold))
    });
    let work = html! { <Work label={say!("work-mapping")} status={job.status.clone()} /> };
    let Some(map) = map else { return work };

    let on_move = edits(&session.editor, Some("map".to_owned()), move |inputs, point: Point| {
        (0..2).for_each(|axis| inputs.set_value(axes[axis], point[axis]))
    });
    let exported = map.clone();
    let actions = html! { <ChartExports stem="response-map" node={node.clone()} data={move |()| sheet(&exported)} /> };
    let picture = Picture { map, layers, fleet, marker: axes.map(|input| session.inputs.values()[input]), on_move };
    html! {
        <Card
            title={say!("surface-title")}
            hint={session.values_text(&axes)}
            {actions}
            class={classes!((!job.is_current).then_some("outdated"))}
        >
            <Chart {node} draw={move |width| picture.draw(width)} />
            <div class="fields">{ children.clone() }</div>
            { work }
        </Card>
    }
}

fn variables(question: &MapResponse) -> [&Variable; 2] {
    question.axes.map(|input| &question.evaluator.system.inputs[input])
}

fn sheet(Answered { question, answer }: &Answered<MapResponse>) -> Sheet {
    let [across, up] = variables(question);
    let place = |variable: &Variable, step: usize| figures::ungrouped(variable.at(step as f64 / MAP_STEPS as f64), 10);
    let cells =
        answer.iter().enumerate().flat_map(|(y, row)| row.iter().enumerate().map(move |(x, result)| (x, y, result)));
    let rows = cells.map(|(x, y, result)| {
        [place(across, x), place(up, y), result.map(|result| result.to_string()).unwrap_or_default()]
    });
    Sheet::of([&across.name, &up.name, &question.evaluator.target().variable.name], rows)
}

impl Picture {
    fn draw(&self, width: f64) -> Html {
        let Some(layers) = &*self.layers else { return html! {} };
        let ([across, up], axes) = (variables(&self.map.question), self.map.question.axes);
        let size = [width, (width * 0.8).min(440.0)];
        let plot = Plot::with_axes(size, across.range, up.range);
        let [[left, top], [right, floor]] = plot.frame();
        let [x_step, y_step] = [right - left, top - floor].map(|length| length / MAP_STEPS as f64);
        let path = |shapes: &mut dyn Iterator<Item = &[Point]>, class: &'static str| {
            let points = shapes.flat_map(|shape| shape.iter().enumerate());
            let d: String = points
                .map(|(index, [x, y])| {
                    format!("{}{:.1} {:.1}", if index == 0 { 'M' } else { 'L' }, left + x * x_step, floor + y * y_step)
                })
                .collect();
            html! { <path {class} {d} /> }
        };
        let layer = |contour: &Contour, class| {
            html! {
                <>
                    { path(&mut contour.polygons.iter().map(|each| &each[..]), class) }
                    { path(&mut contour.edges.iter().map(|each| &each[..]), "contour") }
                </>
            }
        };
        let shade = |band: usize| SHADE_CLASSES[SHADES - layers.bands.len() + band];
        let rows =
            self.fleet.iter().flat_map(|fleet| (0..fleet.len().min(MOST_POINTS)).filter_map(|row| fleet.row(row)));
        let points = rows
            .map(|row| axes.map(|input| row[input]))
            .filter(|point| across.contains(point[0]) && up.contains(point[1]));

        let swatch = |class: &'static str| rectangle([-8.0; 2], [16.0; 2], class);
        let level = |level: f64| figures::shown(level, 9);
        let bands =
            layers.bands.iter().enumerate().map(|(band, &([low, high], _))| {
                (swatch(shade(band)), say!("band", low = level(low), high = level(high)))
            });
        let others = [
            layers.unfit.as_ref().map(|_| (swatch("marked"), say!("unfit"))),
            layers.has_gaps.then(|| (swatch("silent-zone"), say!("key-no-rule"))),
            self.fleet.as_ref().map(|_| (circle([0.0; 2], 4.0, "station"), say!("key-fleet"))),
            Some((circle([0.0; 2], 7.0, "thumb"), say!("key-inputs"))),
        ];
        let (legend, height) = legend(bands.chain(others.into_iter().flatten()).collect(), size[1], width);
        let content = html! {
            <>
                { plot.axes([&across.name, &up.name]) }
                { layers.has_gaps.then(|| rectangle([left, top], [right - left, floor - top], "silent-zone")) }
                { for layers.bands.iter().enumerate().map(|(band, (_, contour))| layer(contour, shade(band))) }
                { layers.unfit.as_ref().map(|contour| layer(contour, "marked")) }
                { for points.map(|point| circle(plot.at(point), 4.0, "station")) }
                { circle(plot.at(self.marker), 9.0, "thumb") }
                { legend }
            </>
        };
        let on_move = self.on_move.clone();
        let on_drag = move |Drag { from, to, .. }: Drag| {
            if from[1] <= floor + 8.0 {
                on_move.emit([plot.x.value_at(to[0]), plot.y.value_at(to[1])]);
            }
        };
        html! { <Draggable {on_drag}>{ svg([width, height], &say!("surface-title"), content) }</Draggable> }
    }
}
