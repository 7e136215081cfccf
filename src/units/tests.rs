use super::matrix::{FLAGGED, Matrix, RIGHT, Shares, UNNOTICED};
use super::model::{Block, Checker, Health, Kind, Life, Unit, majority};
use super::samples::Sample;
use super::*;
use crate::probability::Probability;
use crate::probability::search::{Longest, geometric};
use crate::progress::Watch;
use crate::testing::{close, seeded};
use proptest::collection::vec;
use proptest::prelude::*;

fn all_close(a: Shares, b: Shares) -> bool {
    a.into_iter().zip(b).all(|(a, b)| close(a, b))
}

fn bare(life: Life) -> Unit {
    Unit { name: "u".into(), life, checker: None, cost: Some(10.0) }
}

fn plain(rate: f64) -> Block {
    Block::Unit(bare(Life::Rate(rate)))
}

fn checked(rate: f64, checker: Checker) -> Block {
    Block::Unit(Unit { checker: Some(checker), ..bare(Life::Rate(rate)) })
}

fn catching(detects: f64) -> Checker {
    Checker { detects: [Probability::clamped(detects); 3], cost: Some(3.0), ..Checker::PERFECT }
}

fn looped(cycles: u64, recovery: f64, body: Block) -> Block {
    Block::Group(Kind::Loop { cycles, recovery: Probability::clamped(recovery) }, vec![body])
}

fn model(structure: Block) -> Model {
    Model { time: 1.0, structure, ..Sample::Blank.model() }
}

fn output(structure: Block) -> Shares {
    flow(&model(structure)).output()
}

/// Goes through all 3ⁿ combinations of the branches' results.
fn enumerated(kind: Kind, branches: &[Shares]) -> Shares {
    let mut shares = [0.0; 3];
    for combination in 0..3usize.pow(branches.len() as u32) {
        let picks: Vec<usize> = (0..branches.len() as u32).map(|place| combination / 3usize.pow(place) % 3).collect();
        let results: Vec<_> = picks.iter().map(|&pick| simulation::DATA[pick]).collect();
        let chance: f64 = picks.iter().zip(branches).map(|(&pick, branch)| branch[pick]).product();
        shares[simulation::join(kind, &results) as usize] += chance;
    }
    shares
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn the_shares_agree_with_a_simulation(model in arbitrary::model(), seed: u64) {
        const RESULTS: u32 = 20_000;
        for (exact, seen) in flow(&model).output().into_iter().zip(simulation::shares(&model, RESULTS, seed)) {
            let error = (exact * (1.0 - exact) / f64::from(RESULTS)).sqrt();
            prop_assert!((exact - seen).abs() <= 5.0 * error + 3.0 / f64::from(RESULTS), "{exact} {seen}");
        }
    }

    #[test]
    fn a_units_matrix_is_its_truth_table_summed(unit in arbitrary::unit()) {
        let mut summed = [[0.0; 3]; 3];
        truth::table(&unit, 100.0).iter().for_each(|case| summed[case.input][case.output] += case.chance);
        prop_assert!(Matrix::of_unit(&unit, 100.0).0.into_iter().zip(summed).all(|(a, b)| all_close(a, b)));
    }

    #[test]
    fn a_unit_restated_is_the_same_unit_at_that_time(unit in arbitrary::unit()) {
        let checker = unit.checker.map(|checker| Checker { health: checker.health.restated(100.0), ..checker });
        let restated = Matrix::of_parts(unit.life.restated(100.0), checker, 100.0);
        prop_assert!(Matrix::of_unit(&unit, 100.0).0.into_iter().zip(restated.0).all(|(a, b)| all_close(a, b)));
    }

    #[test]
    fn every_join_is_the_sum_over_its_combinations(units in vec(arbitrary::unit(), 1..7), decades in -12..3) {
        let branches: Vec<_> = units.iter().map(|unit| Matrix::of_unit(unit, 10f64.powi(decades))).collect();
        let votes = (majority(units.len())..=units.len()).map(|need| Kind::Vote { need });
        for kind in votes.chain([Kind::All, Kind::First]) {
            for (input, found) in Matrix::of_group(kind, &branches).0.into_iter().enumerate() {
                let listed = enumerated(kind, &Vec::from_iter(branches.iter().map(|branch| branch.0[input])));
                let slack = 1e-12 * listed[RIGHT].min(listed[UNNOTICED]) + 1e-9 * listed[FLAGGED];
                prop_assert!(close(found[RIGHT], listed[RIGHT]) && close(found[UNNOTICED], listed[UNNOTICED]));
                prop_assert!((found[FLAGGED] - listed[FLAGGED]).abs() <= slack, "{found:?} {listed:?}");
            }
        }
    }

    #[test]
    fn a_loop_is_its_cycles_one_by_one(inner in arbitrary::model(), cycles in 1..200u64, recovery in 0.0..1.0) {
        let body = Matrix::of(&inner.structure, inner.time);
        let stepped = (1..cycles).fold(body.apply(inner.input), |[right, flagged, unnoticed], _| {
            body.apply([right + flagged * recovery, flagged * (1.0 - recovery), unnoticed])
        });
        let flow = flow(&Model { structure: looped(cycles, recovery, inner.structure.clone()), ..inner });
        prop_assert!(all_close(flow.output(), stepped) && all_close(flow.passages[1].leaving, stepped));
    }

    #[test]
    fn each_weak_point_is_the_model_solved_with_that_part_perfect(model in arbitrary::model()) {
        let weak = weak_points(&model, &mut Watch::silent());
        prop_assert_eq!(weak.ranked.len(), model.structure.units().count());
        prop_assert!(weak.ranked.is_sorted_by(|a, b| weak.savings(a)[0] >= weak.savings(b)[0] - 1e-9));
        let changes: [fn(&mut Unit); 2] =
            [|unit| unit.life = Life::Rate(0.0), |unit| unit.checker = Some(Checker::PERFECT)];
        for point in weak.ranked {
            for (change, found) in changes.into_iter().zip(point.unnoticed) {
                let mut changed = model.clone();
                if let Block::Unit(unit) = changed.structure.leaves_mut().swap_remove(point.unit) {
                    change(unit);
                }
                prop_assert!(close(found, flow(&changed).output()[UNNOTICED]));
            }
        }
    }

    #[test]
    fn the_longest_time_is_the_first_to_miss_the_target(model in arbitrary::model(), decades in 0.0..4.0) {
        let target = model.output_at(10f64.powf(decades))[UNNOTICED] * 0.99;
        let model = Model { target: Probability::new(target), ..model };
        let keeps = |hours| model.output_at(hours)[UNNOTICED] <= target;
        match course(&model, &mut Watch::silent()).longest.unwrap() {
            Longest::Hours(hours) => {
                prop_assert!(geometric(1e-3, hours * 0.9999, 30.0).all(keeps) && !keeps(hours * 1.0001))
            }
            Longest::Always => prop_assert_eq!(target, 0.0),
            Longest::Never => prop_assert!(!keeps(1e-9)),
        }
    }
}

#[test]
fn tiny_shares_keep_their_digits() {
    let trip = output(Block::Group(Kind::Vote { need: 2 }, vec![plain(1e-9); 3]));
    assert!(all_close(trip, [1.0, 0.0, 2.999_999_995e-18]));

    let health = Health::Rate { failure_rate: 1e-12, self_check: Probability::NEVER };
    let detects = [Probability::CERTAIN, Probability::CERTAIN, Probability::NEVER];
    assert!(close(output(checked(1e-12, Checker { health, detects, cost: None }))[UNNOTICED], 1e-24));
}

#[test]
fn a_vast_number_of_cycles_is_as_exact_as_a_few() {
    let lasting = (-1e-3f64).exp();
    assert!(all_close(output(looped(10u64.pow(15), 0.5, plain(1e-18))), [lasting, 0.0, 1.0 - lasting]));
}

#[test]
fn a_loop_has_a_limit_even_if_it_creeps_or_swings() {
    let limit = |structure: Block| flow(&model(structure)).passages[0].limit.unwrap();
    let settling = |cycles| looped(cycles, 0.9, checked(0.1, catching(0.5)));
    assert!(all_close(limit(settling(1)), output(settling(5000))));
    assert_eq!(limit(looped(1, 1.0, plain(1e-300))), [0.0, 0.0, 1.0]);
    assert_eq!(limit(looped(1, 0.0, checked(1e-9, catching(0.5)))), [0.0, 1.0, 0.0]);

    let broken = Block::Unit(bare(Life::Works(Probability::NEVER)));
    let swinging = Block::Group(Kind::Series, vec![checked(0.0, Checker::PERFECT), broken]);
    assert!(all_close(limit(looped(1, 1.0, swinging)), [0.0, 0.5, 0.5]));
}

#[test]
fn a_vote_of_many_is_counted_not_listed() {
    let coin = Block::Unit(bare(Life::Works(Probability::clamped(0.5))));
    assert!(all_close(output(Block::Group(Kind::Vote { need: 501 }, vec![coin; 1001])), [0.5, 0.0, 0.5]));
}

#[test]
fn no_time_changes_nothing_and_endless_time_breaks_everything() {
    let model = Model { input: [0.5, 0.25, 0.25], ..model(plain(1e9)) };
    assert_eq!([0.0, 1e12].map(|hours| model.output_at(hours)), [[0.5, 0.25, 0.25], [0.0, 0.25, 0.75]]);
}

#[test]
fn a_target_may_be_always_or_never_kept() {
    let aimed = Model { target: Probability::new(0.01), ..model(checked(1.0, Checker::PERFECT)) };
    let longest = |model: &Model| course(model, &mut Watch::silent()).longest;
    assert_eq!(longest(&aimed), Some(Longest::Always));
    assert_eq!(longest(&Model { input: [0.9, 0.0, 0.1], structure: plain(0.0), ..aimed }), Some(Longest::Never));
    assert_eq!(longest(&model(plain(1.0))), None);
}

#[test]
fn the_three_schemes_are_compared_with_their_costs() {
    let failed = 1.0 - (-0.1f64).exp();
    let found = compare(&model(Block::Group(Kind::Series, vec![plain(0.0), checked(0.1, catching(0.8))])), 1);
    assert_eq!(Vec::from_iter(found.iter().map(|outcome| outcome.cost)), [Some(10.0), Some(13.0), Some(20.0)]);
    assert!(all_close([0, 1, 2].map(|index| found[index].shares[UNNOTICED]), [failed, 0.2 * failed, failed * failed]));
    assert_eq!(compare(&model(plain(0.1)), 0).len(), 2);
}

#[test]
fn the_cheapest_check_that_comes_close_to_the_best_is_advised() {
    let advice = |detects: f64, other_rate: f64| {
        let model = model(Block::Group(Kind::All, vec![checked(1e-4, catching(detects)), plain(other_rate)]));
        wording::best_scheme(model.structure.units().next().unwrap(), &compare(&model, 0))
    };
    assert!(advice(0.9, 0.0).contains("duplicated") && advice(0.9, 0.0).ends_with("costs 10 more than having none."));
    assert!(
        advice(0.99, 1e-4).contains("with its checker")
            && advice(0.99, 1e-4).ends_with("costs 3 more than having none.")
    );
    assert!(advice(0.99, 0.1).contains("little or no difference"));
}

#[test]
fn a_unit_is_blamed_only_if_it_stands_out() {
    let answer = |rates: &[f64]| {
        let model = model(Block::Group(Kind::Series, rates.iter().copied().map(plain).collect()));
        let weak = weak_points(&model, &mut Watch::silent());
        wording::answer(&model, weak.unnoticed, Some(&weak))
    };
    assert!(answer(&[1e-6, 9e-6]).ends_with("most of that comes from “u”."));
    assert!(answer(&[3e-6, 4e-6, 3e-6]).ends_with("the largest part comes from “u”."));
    assert_eq!(answer(&[5e-6, 5e-6]), "1 in 100,000 results is wrong without anyone noticing.");
    assert_eq!(answer(&[0.0]), "No wrong result goes unnoticed.");
}
