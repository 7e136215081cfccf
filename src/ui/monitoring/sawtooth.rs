//! Validity over several periods, with handles on the period and the target.

use crate::files::Sheet;
use crate::monitoring::{Plan, System, wording};
use crate::probability::lifetime::{check_hours, rounded_down};
use crate::ui::charts::{ChartCard, Handle, Plot, Ranges, legend, line_key, rectangle, svg, use_held};
use crate::ui::widgets::form::{self, Form};
use std::rc::Rc;
use yew::prelude::*;

const HEIGHT: f64 = 250.0;
const PICTURE_HEIGHT: f64 = 220.0;
const PERIODS_SHOWN: f64 = 3.4;
/// The handle stops where the teeth would run together.
const MOST_TEETH: f64 = 50.0;

/// One period of each curve, as hours and loss.
#[derive(Clone, PartialEq)]
pub struct Curves {
    system: Rc<System>,
    exact: Vec<[f64; 2]>,
    published: Option<Vec<[f64; 2]>>,
}

fn percent(loss: f64) -> f64 {
    100.0 * (1.0 - loss)
}

impl Curves {
    /// `exact` is given if `plan` is the paper's.
    pub fn new(system: &Rc<System>, plan: &Plan, exact: Option<&Plan>) -> Option<Self> {
        let curve = |plan: &Plan| plan.loss.as_ref().map(|loss| loss.curve.clone());
        Some(Self { system: system.clone(), exact: curve(exact.unwrap_or(plan))?, published: exact.and(curve(plan)) })
    }

    fn target(&self) -> f64 {
        100.0 * self.system.target.get()
    }

    fn ranges(&self) -> Ranges {
        let losses = self.exact.iter().chain(self.published.iter().flatten()).map(|[_, loss]| *loss);
        let deepest = losses.fold(self.system.target.complement().max(1e-7), f64::max);
        [[0.0, PERIODS_SHOWN * self.system.period], [percent((1.3 * deepest).min(1.0)), 100.0]]
    }

    fn teeth(&self, plot: &Plot, curve: &[[f64; 2]], class: &'static str) -> Html {
        let (period, [_, end]) = (self.system.period, plot.x.ends());
        let starts = (0..=MOST_TEETH as u32).map(|tooth| f64::from(tooth) * period);
        let points = starts.flat_map(|start| curve.iter().map(move |&[hours, loss]| [start + hours, percent(loss)]));
        plot.curve(points.take_while(|&[hours, _]| hours <= end), class)
    }

    fn marks(&self, plot: &Plot) -> Html {
        let ([[left, _], [right, floor]], level) = (plot.frame(), plot.y.at(self.target()));
        html! {
            <>
                { rectangle([left, level], [right - left, floor - level], "missed-zone") }
                { plot.axes([&say!("monitoring-hours"), &say!("form-in-percent", name = say!("monitoring-validity"))]) }
                { plot.level(self.target(), "goal") }
                { self.teeth(plot, &self.exact, "curve") }
                { for self.published.iter().map(|curve| self.teeth(plot, curve, "curve published")) }
            </>
        }
    }

    pub fn picture(&self, width: f64) -> Html {
        let [x, y] = self.ranges();
        let plot = Plot::with_axes([width, PICTURE_HEIGHT], x, y);
        svg([width, PICTURE_HEIGHT], &say!("monitoring-sawtooth"), self.marks(&plot))
    }

    fn chart(&self, plot: &Plot, width: f64) -> Html {
        let keys = [
            Some(line_key("curve", say!("formulas-exact"))),
            self.published.as_ref().map(|_| line_key("curve published", say!("monitoring-papers-line"))),
            Some(line_key("goal", say!("monitoring-target-is", target = wording::target(&self.system)))),
        ];
        let (keys, bottom) = legend(keys.into_iter().flatten().collect(), HEIGHT, width);
        let content = html! { <>{ self.marks(plot) }{ plot.upright(self.system.period, "guide") }{ keys }</> };
        svg([width, bottom], &say!("monitoring-sawtooth"), content)
    }

    fn sheet(&self) -> Sheet {
        let published = self.published.as_ref();
        let header = [say!("monitoring-hours"), say!("formulas-exact")];
        let rows = self.exact.iter().enumerate().map(|(index, &[hours, loss])| {
            let line = published.map(|curve| 1.0 - curve[index][1]);
            [hours, 1.0 - loss].into_iter().chain(line).map(|figure| figure.to_string())
        });
        Sheet::of(header.into_iter().chain(published.map(|_| say!("formulas-published"))), rows)
    }
}

#[derive(PartialEq, Properties)]
pub struct SawtoothProps {
    pub system: Form<System>,
    pub curves: Curves,
    pub children: Html,
}

#[component]
pub fn Sawtooth(SawtoothProps { system, curves, children }: &SawtoothProps) -> Html {
    let ([x, y], on_hold) = use_held(curves.ranges());
    let on_period = system.typed(|system, hours| system.period = check_hours(hours).unwrap_or(system.period));
    let on_period = on_period.reform(move |hours: f64| hours.max(rounded_down(x[1] / MOST_TEETH)));
    let on_target = system.typed(|system, target| system.target = form::from_percent(target).unwrap_or(system.target));
    let (drawn, exported) = (curves.clone(), curves.clone());
    let draw = move |width| {
        let plot = Plot::with_axes([width, HEIGHT], x, y);
        html! {
            <div class="overlaid">
                { drawn.chart(&plot, width) }
                <Handle
                    label={say!("monitoring-period")}
                    plot={plot.clone()}
                    at={[drawn.system.period, y[1]]}
                    axis=0
                    on_move={on_period.clone()}
                    on_hold={on_hold.clone()}
                />
                <Handle
                    label={say!("monitoring-target")}
                    {plot}
                    at={[x[1], drawn.target()]}
                    axis=1
                    on_move={on_target.clone()}
                    on_hold={on_hold.clone()}
                />
            </div>
        }
    };
    html! {
        <ChartCard
            title={say!("monitoring-sawtooth")}
            hint={say!("means-validity")}
            stem="validity"
            {draw}
            data={move |()| exported.sheet()}
        >
            { children.clone() }
        </ChartCard>
    }
}
