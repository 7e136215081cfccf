//! The exact defuzzifiers against very fine sampling, and the corner cases by hand.

use super::curved::Curved;
use super::straight::Straight;
use super::*;
use crate::fuzzy::arbitrary::{self, read};
use crate::fuzzy::model::TNorm;
use crate::testing::close;
use crate::testing::seeded;
use proptest::prelude::*;

const CELLS: usize = 40_000;
const CELL: f64 = 10.0 / CELLS as f64;

/// Straight from the definition, with every fired rule on its own.
fn degree(firing: &Firing, x: f64) -> f64 {
    let norm = firing.system.outputs[0].aggregation;
    firing.activations[0].iter().fold(0.0, |all, activation| norm.of(all, activation.degree(x)))
}

fn fine_samples(firing: &Firing) -> Vec<(f64, f64)> {
    (0..CELLS).map(|cell| (cell as f64 + 0.5) * CELL).map(|x| (x, degree(firing, x))).collect()
}

/// A negated term that is cut very low has a notch narrower than a cell. And rounding gives a smooth
/// peak a sliver of degree exactly 1, which the drastic product lets through.
fn can_be_sampled(firing: &Firing) -> bool {
    firing.activations[0].iter().all(|part| {
        (part.hedges.is_empty() || part.strength > 0.01)
            && (part.implication != TNorm::Drastic || part.shape.corners().is_some())
    })
}

fn mamdani() -> impl Strategy<Value = System> {
    arbitrary::system().prop_filter("an aggregate", |system| !system.outputs[0].defuzzifier.is_weighted())
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn centroid_and_bisector_agree_with_fine_sampling(system in mamdani(), values in arbitrary::values()) {
        let firing = Firing::new(&system, &values, Sampling::Exact);
        let (aggregate, samples) = (firing.aggregate(0), fine_samples(&firing));
        let total: f64 = samples.iter().map(|sample| sample.1).sum();
        // What sampling itself can be off by: a cell at each step, and far less elsewhere.
        let variation: f64 = samples.windows(2).map(|pair| (pair[0].1 - pair[1].1).abs()).sum::<f64>()
            + samples[0].1
            + samples[CELLS - 1].1;
        let steps: f64 = samples.windows(3).map(|three| (three[0].1 - 2.0 * three[1].1 + three[2].1).abs()).sum();
        prop_assume!(total > 1e-200 && variation < 0.02 * total && can_be_sampled(&firing));

        let centroid = samples.iter().map(|(x, degree)| x * degree).sum::<f64>() / total;
        let found = exact::defuzzify(&aggregate, Defuzzifier::Centroid).unwrap();
        prop_assert!((found - centroid).abs() <= 5.0 * steps / total + 1e-8, "{found} against {centroid}");

        let bisector = exact::defuzzify(&aggregate, Defuzzifier::Bisector).unwrap();
        let left: f64 = samples.iter().map(|(x, degree)| degree * ((bisector - x) / CELL + 0.5).clamp(0.0, 1.0)).sum();
        prop_assert!((left / total - 0.5).abs() <= steps / total + 1e-7, "{} lies left of {bisector}", left / total);
    }

    #[test]
    fn the_maxima_agree_with_fine_sampling(system in mamdani(), values in arbitrary::values()) {
        let firing = Firing::new(&system, &values, Sampling::Exact);
        let (aggregate, samples) = (firing.aggregate(0), fine_samples(&firing));
        let top = samples.iter().map(|sample| sample.1).fold(0.0, f64::max);
        prop_assume!(top > 1e-9 && can_be_sampled(&firing));
        let [smallest, mean, largest] =
            [Defuzzifier::SmallestOfMaximum, Defuzzifier::MeanOfMaximum, Defuzzifier::LargestOfMaximum]
                .map(|defuzzifier| exact::defuzzify(&aggregate, defuzzifier).unwrap());
        let near =
            |x: f64| [-1e-9, 0.0, 1e-9].map(|offset| degree(&firing, x + offset)).into_iter().fold(0.0, f64::max);
        prop_assert!(
            near(smallest).min(near(largest)) >= top * (1.0 - 1e-7)
                && smallest <= mean + 1e-9
                && mean <= largest + 1e-9
        );

        // A curve that only creeps up to its top has no edge that sampling could confirm.
        let tops =
            |within: f64| samples.iter().filter(move |sample| sample.1 >= top * (1.0 - within)).map(|sample| sample.0);
        let plateau: Vec<f64> = tops(1e-14).collect();
        if plateau.len() > 200 && tops(1e-9).count() <= plateau.len() + 4 && near(smallest) <= top * (1.0 + 1e-14) {
            let middle = plateau.iter().sum::<f64>() / plateau.len() as f64;
            prop_assert!(smallest <= plateau[0] + CELL && largest >= plateau[plateau.len() - 1] - CELL);
            prop_assert!((mean - middle).abs() <= CELL + 20.0 / plateau.len() as f64, "{mean} against {middle}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn quadrature_meets_the_closed_form_to_a_billionth(system in mamdani(), values in arbitrary::values()) {
        let firing = Firing::new(&system, &values, Sampling::Exact);
        let (aggregate, defuzzifier) = (firing.aggregate(0), system.outputs[0].defuzzifier);
        if let Some(straight) =
            Straight::of(&aggregate).filter(|_| aggregate.parts.iter().all(|part| part.strength > 1e-6))
        {
            let closed = exact::from_profile(&straight, &aggregate, defuzzifier);
            let integrated = exact::from_profile(&Curved::of(&aggregate), &aggregate, defuzzifier);
            prop_assert_eq!(closed.is_some(), integrated.is_some());
            prop_assert!(
                (closed.unwrap_or(0.0) - integrated.unwrap_or(0.0)).abs() <= 1e-8,
                "{closed:?} against {integrated:?}"
            );
        }
    }
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn a_batch_agrees_with_one_evaluation_at_a_time(
        mut system in arbitrary::system(),
        rows in prop::collection::vec(arbitrary::values(), 4),
        is_usual in any::<bool>(),
    ) {
        if is_usual && !system.outputs[0].defuzzifier.is_weighted() {
            system.blocks[0].implication = TNorm::Minimum;
            system.outputs[0] = Output::new(system.outputs[0].variable.clone());
        }
        let mut batch = Batch::new(&system, Sampling::Exact);
        for values in rows {
            let (found, expected) = (batch.at(&values, 0), Firing::new(&system, &values, Sampling::Exact).outcome(0));
            let gap = found.inferred().zip(expected.inferred()).map(|(found, expected)| (found - expected).abs());
            prop_assert!(gap.map_or(found == expected, |gap| gap < 1e-11), "{found:?} against {expected:?}");
        }
    }
}

/// One output on 0 to 10 with these settings, and a rule that always fires for each conclusion.
fn outcome(settings: &str, conclusions: &[&str], sampling: Sampling) -> Outcome {
    let rules: String =
        conclusions.iter().map(|conclusion| format!("\nrule: if x is any then y is {conclusion}")).collect();
    let settings = settings.replace("; ", "\n");
    let system = read(&format!(
        "Engine: e\nInputVariable: x\nrange: 0 1\nOutputVariable: y\nrange: 0 10\n{settings}\nRuleBlock:{rules}"
    ));
    Firing::new(&system, &[0.5], sampling).outcome(0)
}

fn value(settings: &str, conclusions: &[&str]) -> f64 {
    outcome(settings, conclusions, Sampling::Exact).inferred().unwrap()
}

#[test]
fn a_gaussian_cut_by_the_range_has_its_known_centroid() {
    let half_normal = 0.01 * (2.0 / std::f64::consts::PI).sqrt();
    assert!((value("term: a Gaussian 0 0.01", &["a"]) - half_normal).abs() < 1e-12);
}

#[test]
fn zero_width_terms_are_singletons_only_when_alone() {
    let terms = "term: a Triangle 1 1 1; term: b Triangle 4 4 4; term: c Triangle 6 7 8";
    assert!(close(value(terms, &["a", "b with 0.5"]), 2.0));
    assert!(close(value(terms, &["a", "c with 0.1"]), 7.0));
}

#[test]
fn a_bisector_in_a_gap_is_its_middle() {
    assert!(close(
        value("defuzzifier: Bisector; term: a Triangle 0 0.1 0.3; term: b Triangle 8.7 8.8 9", &["a", "b"]),
        4.5
    ));
}

#[test]
fn the_mean_of_maximum_goes_by_length_or_else_by_peaks() {
    let terms = "defuzzifier: MeanOfMaximum; term: a Rectangle 1 2; term: b Rectangle 6 9; term: c Gaussian 3 1; term: d Triangle 4 5 9";
    assert!(close(value(terms, &["a", "b", "d"]), 6.0));
    assert!((value(terms, &["c", "d"]) - 4.0).abs() < 1e-6);
    assert_eq!(outcome(terms, &["a", "b"], Sampling::Fuzzylite), Outcome::Value(1.5));
}

#[test]
fn a_negated_conclusion_changes_the_term_except_in_fuzzylite() {
    let term = "term: a Rectangle 0 4";
    assert!(close(value(term, &["not a with 0.25"]), 7.0));
    assert!(close(outcome(term, &["not a with 0.25"], Sampling::Fuzzylite).inferred().unwrap(), 2.0));
}

#[test]
fn rules_that_share_a_constant_are_accumulated_except_in_fuzzylite() {
    let terms = "defuzzifier: WeightedAverage; aggregation: Maximum; term: a Constant 0; term: b Constant 6";
    assert_eq!(value(terms, &["a", "a", "b"]), 3.0);
    assert_eq!(outcome(terms, &["a", "a", "b"], Sampling::Fuzzylite), Outcome::Value(2.0));
}

#[test]
fn having_no_result_is_a_result() {
    let exact = |settings, conclusion| outcome(settings, &[conclusion], Sampling::Exact);
    assert_eq!(exact("term: a Triangle 1 2 3", "a with 0"), Outcome::None(Lack::NoRule));
    assert_eq!(exact("term: a Triangle 11 12 13", "a"), Outcome::None(Lack::Empty));
    assert_eq!(exact("defuzzifier: WeightedAverage; term: a Sigmoid 1 2", "a"), Outcome::None(Lack::Infinite));
    assert_eq!(exact("default: 70; lock-range: true; term: a Triangle 1 2 3", "a with 0"), Outcome::Default(10.0));
}
