use super::*;
use crate::fuzzy::arbitrary;
use crate::fuzzy::infer::Sampling;
use crate::fuzzy::model::Subject;
use proptest::prelude::*;

fn evaluator(system: System) -> Evaluator {
    Evaluator { system: system.into(), output: 0, sampling: Sampling::Exact }
}

/// Low, medium and high give the output terms named.
fn one_input(conclusions: [usize; 3]) -> Evaluator {
    let mut system = System::blank();
    conclusions
        .into_iter()
        .enumerate()
        .for_each(|(term, conclusion)| system.conclude(&[Some(term)], 0, Some(conclusion)));
    evaluator(system)
}

fn examples_of(count: u32, mut measured: impl FnMut(f64) -> f64) -> Vec<Example> {
    (0..count)
        .map(|row| f64::from(row) * 10.0 / f64::from(count))
        .map(|x| Example { values: vec![x], measured: measured(x) })
        .collect()
}

#[test]
fn a_wrong_rule_is_found_and_the_same_seed_finds_the_same() {
    let truth = one_input([0, 1, 2]);
    let examples = examples_of(45, |x| truth.function()(&[x]).value().unwrap());
    let run = || fit(&one_input([0, 1, 0]), &examples, 3, &mut Watch::silent());
    let found = run();
    assert_eq!(found.system.rules, truth.system.rules);
    assert!(found.error_cross_validated < 0.1 * found.error_before);
    assert_eq!(run(), found);
}

#[test]
fn fitting_noise_looks_good_only_on_the_rows_that_it_saw() {
    let mut random = fastrand::Rng::with_seed(5);
    let found = fit(&one_input([1, 1, 1]), &examples_of(10, |_| random.f64() * 10.0), 1, &mut Watch::silent());
    assert!(found.error_fitted <= found.error_before && found.error_cross_validated >= found.error_before, "{found:?}");
}

proptest! {
    #![proptest_config(crate::testing::seeded(40))]

    #[test]
    fn tuning_keeps_the_system_valid_and_its_corners_in_order(
        system in arbitrary::system(),
        rows in prop::collection::vec((arbitrary::values(), 0.0..10.0), 4),
    ) {
        let examples: Vec<_> =
            rows.into_iter().map(|(values, measured)| Example { values: values.into(), measured }).collect();
        let (expert, rows) =
            (Evaluator { sampling: Sampling::Matlab, ..evaluator(system.clone()) }, Vec::from_iter(&examples));
        let tuned = Tuner::new(&expert, &rows, 1).tune(0.01).clone();
        prop_assert_eq!(tuned.validate(), Ok(()));
        prop_assert!(
            total_error(&expert, &tuned, &rows, 1e3) <= total_error(&expert, &system, &rows, 1e3) + 1e-9
                || rows.iter().any(|row| expert.function()(&row.values).value().is_none())
        );
        for subject in (0..system.inputs.len()).map(Subject::Input).chain([Subject::Output(0)]) {
            let corners = |system: &System| {
                system
                    .variable(subject)
                    .terms
                    .iter()
                    .flat_map(|term| term.shape.positions().map(|(_, place)| place))
                    .collect::<Vec<_>>()
            };
            let (before, after) = (corners(&system), corners(&tuned));
            for (a, b) in (0..before.len()).flat_map(|a| (0..a).map(move |b| (a, b))) {
                prop_assert_eq!(before[a].partial_cmp(&before[b]), after[a].partial_cmp(&after[b]));
            }
        }
    }
}
