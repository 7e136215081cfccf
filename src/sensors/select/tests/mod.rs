//! The search against trying every selection.

mod tree;

use super::*;
use crate::sensors::arbitrary::{self, model_of};
use crate::testing::close;
use proptest::prelude::*;

fn never() -> Deadline {
    Deadline::after(None)
}

fn too_close(model: &Model, copies: &[u8], tolerance: u8) -> Vec<[usize; 2]> {
    let rows = model.code().rows();
    let mut pairs = Vec::new();
    for (a, b) in rows.iter().flat_map(|a| rows.iter().map(move |b| (a, b))).filter(|(a, b)| a.state < b.state) {
        let differing = (0..copies.len()).filter(|&sensor| a.word.get(sensor) != b.word.get(sensor));
        if differing.map(|sensor| u32::from(copies[sensor])).sum::<u32>() <= 2 * u32::from(tolerance) {
            pairs.push([a.state, b.state]);
        }
    }
    pairs.sort_unstable();
    pairs.dedup();
    pairs
}

fn every_selection(least: &[u8], most: &[u8]) -> Vec<Vec<u8>> {
    least.iter().zip(most).fold(vec![vec![]], |starts, (&least, &most)| {
        starts.iter().flat_map(|start| (least..=most).map(move |copies| [&start[..], &[copies]].concat())).collect()
    })
}

fn is_irredundant(model: &Model, copies: &[u8], tolerance: u8) -> bool {
    let needed = |sensor: usize| {
        let mut fewer = copies.to_vec();
        fewer[sensor] -= 1;
        !too_close(model, &fewer, tolerance).is_empty()
    };
    too_close(model, copies, tolerance).is_empty()
        && (0..copies.len()).filter(|&sensor| copies[sensor] > model.fittings()[sensor].min_copies).all(needed)
}

/// The goal's first figure, then the chance of some wrong reading, both from their definitions.
fn figures(model: &Model, goal: Goal, copies: &[u8]) -> (f64, f64) {
    let some_wrong = model.code().rows().iter().map(|row| {
        let rates = crate::sensors::SensorCopy::all(copies)
            .map(|copy| model.code().channels()[copy.sensor].misread[usize::from(row.word.get(copy.sensor))]);
        row.weight * rates.fold(0.0, |wrong, rate| wrong + (1.0 - wrong) * rate.get())
    });
    let first = match goal {
        Goal::Reliable => 0.0,
        Goal::Fewest => copies.iter().map(|&copies| f64::from(copies)).sum(),
        Goal::Cheapest => (model.cost(copies) * 1e8).round(),
    };
    (first, some_wrong.sum())
}

/// The figures of every irredundant selection, best first.
fn brute_force(model: &Model, aim: Aim) -> Vec<(f64, f64)> {
    let all = every_selection(&model.min_copies(), &model.max_copies());
    let irredundant = all.iter().filter(|copies| is_irredundant(model, copies, aim.tolerance));
    let mut ranked: Vec<_> = irredundant.map(|copies| figures(model, aim.goal, copies)).collect();
    ranked.sort_by(|a, b| a.partial_cmp(b).unwrap());
    ranked
}

fn aim() -> impl Strategy<Value = Aim> {
    let goal = prop_oneof![Just(Goal::Reliable), Just(Goal::Fewest), Just(Goal::Cheapest)];
    (goal, prop_oneof![3 => Just(0u8), 3 => Just(1), 1 => Just(2)])
        .prop_map(|(goal, tolerance)| Aim { goal, tolerance })
}

/// A tiny pool makes a small table take the path of a huge one.
fn pool_size() -> impl Strategy<Value = usize> {
    prop_oneof![Just(pool::USUAL_SIZE), 1..4usize]
}

proptest! {
    #![proptest_config(crate::testing::seeded(400))]

    #[test]
    fn the_search_finds_the_best(model in arbitrary::model(8, 4..=9), aim in aim(), size in pool_size()) {
        let expected = brute_force(&model, aim);
        let pool = Pool::survey(&model, aim.tolerance, size);
        prop_assert_eq!(pool.is_none(), expected.is_empty());
        if let Some(mut pool) = pool {
            let found = best(&mut pool, aim.goal, never(), &mut Watch::silent());
            let (first, some_wrong) = figures(&model, aim.goal, &found.best.copies);
            prop_assert!(found.proved && is_irredundant(&model, &found.best.copies, aim.tolerance));
            prop_assert_eq!(first, expected[0].0);
            prop_assert!(close(some_wrong, expected[0].1), "{some_wrong} is not {}", expected[0].1);
            prop_assert!(close(found.best.unreliability(), some_wrong));
        }
    }

    #[test]
    fn every_floor_on_the_way_is_a_true_one(model in arbitrary::model(8, 6..=9), aim in aim(), size in pool_size()) {
        let Some(mut pool) = Pool::survey(&model, aim.tolerance, size) else { return Ok(()) };
        let optimum =
            best(&mut Pool::survey(&model, aim.tolerance, size).unwrap(), aim.goal, never(), &mut Watch::silent())
                .bound;
        let objective = Objective::new(&model, aim.goal);
        let mut leaders = Leaders::new(1);
        leaders.offer(objective.score(&model.max_copies()), model.max_copies());
        let mut bounds = Vec::new();
        let mut report = |leaders: &Leaders, floor: &dyn Fn() -> _| {
            bounds.push(objective.bound(&Selection::of(&model, leaders.best().to_vec()), floor(), false));
        };
        prop_assert!(Search::new(&mut pool, &objective, &mut leaders, never(), &mut report).run().is_ok());
        for bound in bounds {
            prop_assert!(
                close(bound, optimum) || (bound > optimum) == (aim.goal == Goal::Reliable),
                "{bound} against {optimum}"
            );
        }
    }

    #[test]
    fn the_ranking_is_the_best_in_order(
        model in arbitrary::model(7, 4..=8),
        aim in aim(),
        size in pool_size(),
        most in prop_oneof![Just(2), Just(u32::MAX)],
    ) {
        let Some(pool) = Pool::survey(&model, aim.tolerance, size) else { return Ok(()) };
        let expected = brute_force(&model, aim);
        let known = greedy::complete(&pool, &vec![1.0; model.fittings().len()], model.min_copies());
        let ranking = irredundant::rank_pool(pool, aim.goal, &known, (5, most), never(), &mut Watch::silent());
        prop_assert!(ranking.proved && (ranking.complete || most == 2));
        prop_assert!(!ranking.complete || ranking.counted as usize == expected.len());
        prop_assert_eq!(ranking.sets.len(), expected.len().min(5));
        for (set, expected) in ranking.sets.iter().zip(expected) {
            let (first, some_wrong) = figures(&model, aim.goal, &set.copies);
            prop_assert!(
                is_irredundant(&model, &set.copies, aim.tolerance)
                    && first == expected.0
                    && close(some_wrong, expected.1)
            );
        }
    }

    #[test]
    fn an_impasse_names_every_pair_and_the_least_remedy(model in arbitrary::model(6, 2..=4), aim in aim()) {
        let Choice::Impossible(impasse) = choose(&model, aim, never(), &mut Watch::silent()) else { return Ok(()) };
        let allowed = model.max_copies();
        let named: Vec<_> = impasse.inseparable.iter().map(|&(states, _)| states).collect();
        prop_assert_eq!(named, too_close(&model, &allowed, aim.tolerance));
        prop_assert_eq!(
            impasse.reachable,
            (0..aim.tolerance).rev().find(|&fewer| too_close(&model, &allowed, fewer).is_empty())
        );

        let Some(remedy) = impasse.remedy else { return Ok(()) };
        let merged = |&[a, b]: &[usize; 2]| remedy.merges.iter().any(|group| group.contains(&a) && group.contains(&b));
        let mends = |copies: &Vec<u8>| too_close(&model, copies, aim.tolerance).iter().all(merged);
        let mut mended = allowed.clone();
        remedy.extra_copies.iter().for_each(|&(sensor, extra)| mended[sensor] += extra);
        let plenty: Vec<u8> = allowed.iter().map(|&most| if most == 0 { 0 } else { 5 }).collect();
        let fewest =
            every_selection(&allowed, &plenty).into_iter().filter(mends).map(|copies| copies.iter().sum::<u8>()).min();
        prop_assert!(mends(&mended));
        prop_assert_eq!(Some(mended.iter().sum()), fewest);
        prop_assert_eq!(remedy.merges.is_empty(), too_close(&model, &plenty, 0).is_empty());
    }
}

#[test]
fn a_search_without_time_gives_a_selection_but_no_proof() {
    let model = model_of("state,a,b,c\nA,0,0,0\nB,0,1,1\nC,1,0,1\nD,1,1,0", None);
    let aim = Aim { goal: Goal::Fewest, tolerance: 0 };
    let Choice::Found(found) = choose(&model, aim, Deadline::after(Some(0.0)), &mut Watch::silent()) else { panic!() };
    assert_eq!((found.proved, found.best.count, found.bound), (false, 2, 2.0));
}

#[test]
fn rates_a_billionth_apart_still_decide() {
    let model = model_of(
        "state,a,b\nA,0,0\nB,1,1",
        Some("sensor,one_as_zero,zero_as_one\na,2e-18,1e-18\nb,1.999999e-18,1e-18"),
    );
    let aim = Aim { goal: Goal::Reliable, tolerance: 0 };
    let Choice::Found(found) = choose(&model, aim, never(), &mut Watch::silent()) else { panic!() };
    assert_eq!(found.best.copies, [0, 1]);
}
