//! What the page calls the operators, defuzzifiers, shapes and their parameters.

use crate::fuzzy::formats::vocabulary::Entry;
use crate::fuzzy::model::{Defuzzifier, Kind, Role, SNorm, Shape, System, TNorm};
use crate::ui::widgets;
use yew::prelude::*;

pub fn t_norm(norm: TNorm) -> String {
    match norm {
        TNorm::Minimum => say!("norm-minimum"),
        TNorm::Product => say!("norm-product"),
        TNorm::BoundedDifference => say!("norm-bounded-difference"),
        TNorm::Einstein => say!("norm-einstein"),
        TNorm::Hamacher => say!("norm-hamacher"),
        TNorm::Drastic => say!("norm-drastic"),
        TNorm::Nilpotent => say!("norm-nilpotent"),
    }
}

pub fn s_norm(norm: SNorm) -> String {
    match norm {
        SNorm::Maximum => say!("norm-maximum"),
        SNorm::AlgebraicSum => say!("norm-algebraic-sum"),
        SNorm::BoundedSum => say!("norm-bounded-sum"),
        SNorm::Einstein => say!("norm-einstein"),
        SNorm::Hamacher => say!("norm-hamacher"),
        SNorm::Drastic => say!("norm-drastic"),
        SNorm::Nilpotent => say!("norm-nilpotent"),
        SNorm::Sum => say!("norm-sum"),
        SNorm::NormalizedSum => say!("norm-normalized-sum"),
    }
}

pub fn defuzzifier(defuzzifier: Defuzzifier) -> String {
    match defuzzifier {
        Defuzzifier::Centroid => say!("centroid"),
        Defuzzifier::Bisector => say!("bisector"),
        Defuzzifier::MeanOfMaximum => say!("mean-of-maximum"),
        Defuzzifier::SmallestOfMaximum => say!("smallest-of-maximum"),
        Defuzzifier::LargestOfMaximum => say!("largest-of-maximum"),
        Defuzzifier::WeightedAverage => say!("weighted-average"),
        Defuzzifier::WeightedSum => say!("weighted-sum"),
    }
}

pub fn kind(kind: Kind) -> String {
    match kind {
        Kind::Triangle => say!("shape-triangle"),
        Kind::Trapezoid => say!("shape-trapezoid"),
        Kind::Rectangle => say!("shape-rectangle"),
        Kind::Ramp => say!("shape-ramp"),
        Kind::Points => say!("shape-points"),
        Kind::Gaussian => say!("shape-gaussian"),
        Kind::TwoSided => say!("shape-two-sided"),
        Kind::Bell => say!("shape-bell"),
        Kind::Sigmoid => say!("shape-sigmoid"),
        Kind::SigmoidDifference => say!("shape-sigmoid-difference"),
        Kind::SigmoidProduct => say!("shape-sigmoid-product"),
        Kind::S => say!("shape-s"),
        Kind::Z => say!("shape-z"),
        Kind::Pi => say!("shape-pi"),
        Kind::Concave => say!("shape-concave"),
        Kind::Cosine => say!("shape-cosine"),
        Kind::Spike => say!("shape-spike"),
        Kind::Constant => say!("shape-constant"),
        Kind::Linear => say!("shape-linear"),
    }
}

/// "Corner 2", "Width". A name is numbered if the shape has several of its kind.
pub fn parameter(system: &System, shape: &Shape, index: usize) -> String {
    let role = shape.role(index);
    let alike = |end: usize| (0..end).filter(|&other| shape.role(other) == role).count();
    let has_centre = (0..shape.parameters.len()).any(|other| matches!(shape.role(other), Role::Width | Role::Slope));
    let name = match role {
        Role::Factor => return say!("factor-of", name = &system.inputs[index].name),
        Role::Position if shape.kind.is_crisp() => say!("shape-constant"),
        Role::Position if has_centre => say!("centre"),
        Role::Position => say!("corner"),
        Role::Width => say!("width"),
        Role::Slope => say!("slope"),
        Role::Degree => say!("degree"),
    };
    if alike(shape.parameters.len()) > 1 { format!("{name} {}", alike(index) + 1) } else { name }
}

pub fn all<T: Copy>(entries: &[Entry<T>]) -> Vec<T> {
    entries.iter().map(|entry| entry.item).collect()
}

/// A labelled list of items, with one of them chosen.
pub fn choice<T: Copy + PartialEq + 'static>(
    label: String,
    items: Vec<T>,
    name: impl Fn(T) -> String,
    chosen: T,
    on_choose: Callback<T>,
) -> Html {
    let (options, chosen): (Vec<_>, _) =
        (items.iter().map(|&item| name(item)).collect(), items.iter().position(|&item| item == chosen));
    widgets::choice(label, options, chosen, on_choose.reform(move |index: usize| items[index]))
}

/// Chooses the input for one of two axes. Choosing the other axis's input swaps the two.
pub fn input_choice(
    label: String,
    system: &System,
    axes: [usize; 2],
    axis: usize,
    on_axes: Callback<[usize; 2]>,
) -> Html {
    let on_choose = on_axes.reform(move |input| {
        let mut chosen = if axes[1 - axis] == input { [axes[1], axes[0]] } else { axes };
        chosen[axis] = input;
        chosen
    });
    choice(label, (0..system.inputs.len()).collect(), |input| system.inputs[input].name.clone(), axes[axis], on_choose)
}
