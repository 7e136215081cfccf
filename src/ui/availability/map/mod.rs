//! Map: the result along one input, and over two.

mod curve;
mod surface;

use super::session::{Session, SessionProps};
use super::{input, names};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct AlongProps {
    session: Session,
    /// Across, and up.
    axes: [usize; 2],
    /// The lists that choose them.
    children: Html,
}

/// The values with those of `axes` blanked, so that moving along an axis asks nothing anew.
fn held(session: &Session, axes: &[usize]) -> Vec<f64> {
    session
        .inputs
        .values()
        .iter()
        .enumerate()
        .map(|(input, &value)| if axes.contains(&input) { 0.0 } else { value })
        .collect()
}

#[component]
pub fn Map(SessionProps { session }: &SessionProps) -> Html {
    let wanted = use_state_eq(|| [0, 1]);
    let inputs = &session.system().inputs;
    let axes = if wanted.iter().all(|&axis| axis < inputs.len()) { *wanted } else { [0, 1] };
    let choice = |label: String, axis: usize| {
        let wanted = wanted.clone();
        names::input_choice(label, session.system(), axes, axis, Callback::from(move |axes| wanted.set(axes)))
    };
    html! {
        <div class="split visualizer">
            { input::inputs(session) }
            <div class="stack">
                if !inputs.is_empty() {
                    <curve::Curve session={session.clone()} {axes}>{ choice(say!("along"), 0) }</curve::Curve>
                }
                if inputs.len() > 1 {
                    <surface::Surface session={session.clone()} {axes}>
                        { choice(say!("across"), 0) }
                        { choice(say!("up"), 1) }
                    </surface::Surface>
                }
            </div>
        </div>
    }
}
