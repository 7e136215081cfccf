//! A variable's terms, with handles on the chosen one.

use crate::fuzzy::model::{Subject, Variable};
use crate::ui::availability::membership;
use crate::ui::availability::membership::colour;
use crate::ui::availability::session::Session;
use crate::ui::charts::{Chart, Drag, Draggable, Plot, circle, svg};
use yew::prelude::*;

const HEIGHT: f64 = 200.0;
/// Half a fingertip, and a little more.
const GRIP: f64 = 26.0;

#[derive(PartialEq, Properties)]
pub struct TermPlotProps {
    pub session: Session,
    pub subject: Subject,
    pub term: usize,
    pub on_pick: Callback<usize>,
}

/// The parameter whose handle is at a place. Of two on one spot, the one that can go the way of the drag.
fn handle_at(variable: &Variable, term: usize, plot: &Plot, Drag { from, to, .. }: Drag) -> Option<usize> {
    let mut handles = variable.terms[term].shape.handles();
    if to[0] > from[0] {
        handles.reverse();
    }
    let away = |(index, place): (usize, [f64; 2])| {
        (index, f64::hypot(plot.at(place)[0] - from[0], plot.at(place)[1] - from[1]))
    };
    handles
        .into_iter()
        .map(away)
        .filter(|&(_, away)| away <= GRIP)
        .min_by(|a, b| a.1.total_cmp(&b.1))
        .map(|(index, _)| index)
}

/// The term whose line passes nearest to a place.
fn term_at(variable: &Variable, plot: &Plot, [x, y]: [f64; 2]) -> Option<usize> {
    let (value, floor) = (plot.x.value_at(x), plot.y.at(0.0));
    let away = |term: usize| match &variable.terms[term].shape {
        shape if shape.kind.is_crisp() => (plot.x.at(shape.centre()) - x).abs(),
        shape if shape.degree(value) > 0.0 => (plot.y.at(shape.degree(value)) - y).abs(),
        shape => floor + (plot.x.at(shape.centre()) - x).abs(),
    };
    (0..variable.terms.len()).min_by(|&a, &b| away(a).total_cmp(&away(b)))
}

#[component]
pub fn TermPlot(&TermPlotProps { ref session, subject, term, ref on_pick }: &TermPlotProps) -> Html {
    // Whether the drag began on a handle, and which once it has moved.
    let held = use_mut_ref(|| (false, None::<usize>));
    let on_corner = session.tries(Some("corner".to_owned()), move |system, (index, x)| {
        system.variable_mut(subject).terms[term].shape.drag(index, x)
    });
    let (system, on_pick) = (session.system().clone(), on_pick.clone());
    let draw = move |width: f64| {
        let variable = system.variable(subject);
        let (plot, shape) = (membership::plot(variable, [width, HEIGHT], [32.0, 32.0]), &variable.terms[term].shape);
        let outline = membership::points(shape, variable.range, None);
        let content = html! {
            <>
                if !shape.kind.is_crisp() { { plot.area(&outline, classes!("tint", colour(term))) } }
                { membership::curves(variable, &plot, |each| classes!(colour(each), "hued", "idle")) }
                { plot.curve(outline, classes!("term", "hued", "picked", colour(term))) }
                { membership::names(variable, &plot, Some(term)) }
                { plot.floor(22.0) }
                { for shape
                    .handles()
                    .into_iter()
                    .take(membership::MOST_DRAWN)
                    .map(|(_, place)| circle(plot.at(place), 8.0, classes!("handle", colour(term)))) }
            </>
        };
        let description = say!("terms-of", name = &variable.name);
        let (system, held, on_pick, on_corner) = (system.clone(), held.clone(), on_pick.clone(), on_corner.clone());
        let on_drag = move |drag: Drag| {
            let (variable, mut grip) = (system.variable(subject), *held.borrow());
            if drag.is_new {
                grip = (handle_at(variable, term, &plot, drag).is_some(), None);
            }
            if grip.0 && grip.1.is_none() && (drag.to[0] - drag.from[0]).abs() >= 2.0 {
                grip.1 = handle_at(variable, term, &plot, drag);
            }
            held.replace(grip);
            match grip {
                // A corner cannot be dragged to anywhere invalid, so there is nothing to report.
                (_, Some(index)) => _ = on_corner.emit((index, plot.x.value_at(drag.to[0]))),
                (false, _) if drag.is_new => {
                    term_at(variable, &plot, drag.from).into_iter().for_each(|term| on_pick.emit(term))
                }
                _ => {}
            }
        };
        html! { <Draggable {on_drag}>{ svg([width, HEIGHT], &description, content) }</Draggable> }
    };
    html! { <Chart {draw} /> }
}
