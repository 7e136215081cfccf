//! One inference laid open: the degrees, the rules that fire, the aggregate, and the main cause.

use super::infer::{Aggregate, Evaluator, Firing, Outcome};
use super::model::Subject;
use crate::order::Order as _;
use serde::{Deserialize, Serialize};

/// Curves are drawn through their knots and so many even steps.
const STEPS: usize = 120;
const SWEEP: usize = 12;
/// An input that moves the result by less than this share of its range is no cause.
const NEGLIGIBLE: f64 = 1e-3;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fired {
    pub rule: usize,
    pub term: usize,
    pub strength: f64,
    /// The number that it concludes, for a weighted output.
    pub number: Option<f64>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Explanation {
    pub outcome: Outcome,
    /// Strongest first.
    pub fired: Vec<Fired>,
    /// Points on a Mamdani output's aggregate; or a weighted output's numbers, each with its weight.
    pub outline: Vec<[f64; 2]>,
    /// The output's term that describes the result best.
    pub grade: Option<usize>,
    /// The input that accounts for most of the result, with its truest term and that term's degree.
    pub cause: Option<(usize, usize, f64)>,
}

/// Points along a curve, with both sides of each knot so that a step is drawn upright.
pub fn outline(
    knots: impl IntoIterator<Item = f64>,
    [low, high]: [f64; 2],
    steps: usize,
    curve: impl Fn(f64) -> f64,
) -> Vec<[f64; 2]> {
    let even = (0..=steps).map(|step| (low + (high - low) * step as f64 / steps as f64).min(high));
    let sides = knots
        .into_iter()
        .flat_map(|knot| [knot.next_down(), knot, knot.next_up()])
        .filter(|x| (low..=high).contains(x));
    let mut places: Vec<f64> = even.chain(sides).collect();
    places.sort_by(f64::total_cmp);
    places.into_iter().map(|x| [x, curve(x)]).collect()
}

fn strongest(degrees: impl Iterator<Item = f64>) -> Option<(usize, f64)> {
    degrees
        .enumerate()
        .filter(|&(_, degree)| degree > 0.0)
        .reduce(|best, next| if next.1 > best.1 { next } else { best })
}

pub fn explain(evaluator: &Evaluator, values: &[f64]) -> Explanation {
    let (firing, index, output) =
        (Firing::new(&evaluator.system, values, evaluator.sampling), evaluator.output, evaluator.target());
    let (outcome, is_weighted) = (firing.outcome(index), output.defuzzifier.is_weighted());
    let held: Vec<f64> = evaluator.system.inputs.iter().zip(values).map(|(input, &value)| input.held(value)).collect();
    let mut fired: Vec<Fired> = (firing.activations[index].iter())
        .map(|each| Fired {
            rule: each.rule,
            term: each.term,
            strength: each.strength,
            number: is_weighted.then(|| each.shape.crisp(each.strength, &held)),
        })
        .collect();
    fired.order_by(|a, b| b.strength.total_cmp(&a.strength));

    let terms = &output.variable.terms;
    let (outline, grade) = if is_weighted {
        let numbers = firing.weighted(index);
        let distance = |number: f64| outcome.inferred().map(|value| (number - value).abs());
        let nearest = numbers
            .iter()
            .filter_map(|&(term, number, _)| Some((term, distance(number)?)))
            .min_by(|a, b| a.1.total_cmp(&b.1));
        (
            numbers
                .iter()
                .map(|&(_, number, weight)| [number, weight])
                .filter(|[number, _]| number.is_finite())
                .collect(),
            nearest,
        )
    } else {
        let aggregate: Aggregate = firing.aggregate(index);
        let grade = outcome.inferred().and_then(|value| strongest(terms.iter().map(|term| term.shape.degree(value))));
        (self::outline(aggregate.knots(), aggregate.range, STEPS, |x| aggregate.degree(x)), grade)
    };
    let cause = outcome.inferred().and_then(|value| main_input(evaluator, &firing, &fired, values, value));
    let cause = cause
        .and_then(|input| strongest(firing.degrees[input].iter().copied()).map(|(term, degree)| (input, term, degree)));
    Explanation { outcome, fired, outline, grade: grade.map(|(term, _)| term), cause }
}

/// Sweeps each input over its range, the others held. The cause is the one whose own value takes
/// the result farthest from that sweep's mean.
fn main_input(evaluator: &Evaluator, firing: &Firing, fired: &[Fired], values: &[f64], result: f64) -> Option<usize> {
    let system = &evaluator.system;
    let is_asked = |input: usize| {
        fired
            .iter()
            .flat_map(|fired| system.rules[fired.rule].condition.propositions())
            .any(|each| each.subject == Subject::Input(input))
    };
    let mut function = evaluator.function();
    let mut pull = |input: usize| {
        let mut swept = values.to_vec();
        let results = (0..SWEEP).filter_map(|step| {
            swept[input] = system.inputs[input].at((step as f64 + 0.5) / SWEEP as f64);
            function(&swept).inferred()
        });
        let changes: Vec<f64> = results.map(|value| value - result).collect();
        let farthest = changes.iter().fold(0.0, |most, change| change.abs().max(most));
        // Midway along an even slope the mean is the result itself, yet that input is still the cause.
        let pull = changes.iter().sum::<f64>().abs() / SWEEP as f64 + NEGLIGIBLE * farthest;
        if farthest > NEGLIGIBLE * evaluator.target().variable.span() { pull } else { 0.0 }
    };
    let has_term = |input: usize| firing.degrees[input].iter().any(|&degree| degree > 0.0);
    let pulls = (0..values.len()).map(|input| if has_term(input) && is_asked(input) { pull(input) } else { 0.0 });
    strongest(pulls).map(|(input, _)| input)
}

pub fn work(evaluator: &Evaluator) -> usize {
    evaluator.work().saturating_mul(1 + SWEEP * evaluator.system.inputs.len())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fuzzy::{infer::Sampling, paper};

    fn explained(values: [f64; 3]) -> Explanation {
        explain(&Evaluator { system: paper::system().into(), output: 0, sampling: Sampling::Exact }, &values)
    }

    #[test]
    fn the_cause_is_the_input_that_is_out_of_the_ordinary() {
        assert_eq!(explained([24.5, 0.0, 5.0]).cause, Some((0, 7, 1.0)));
        assert_eq!(explained([4.0, 95.0, 5.0]).cause, Some((1, 4, 1.0)));
    }

    #[test]
    fn an_input_is_the_cause_even_midway_along_its_slope() {
        let mut system = crate::fuzzy::model::System::blank();
        (0..3).for_each(|term| system.conclude(&[Some(term)], 0, Some(term)));
        let evaluator = Evaluator { system: system.into(), output: 0, sampling: Sampling::Exact };
        assert_eq!(explain(&evaluator, &[5.0]).cause, Some((0, 1, 1.0)));
    }

    #[test]
    fn rules_come_strongest_first_and_the_grade_fits_the_result() {
        let explanation = explained([6.5, 0.0, 1.0]);
        assert_eq!(explanation.fired.iter().map(|fired| fired.strength).collect::<Vec<_>>(), [0.75, 0.25, 0.1, 0.1]);
        assert_eq!(explained([4.0, 0.0, 0.0]).grade, Some(3));
    }
}
