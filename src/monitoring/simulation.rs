//! Lives through many periods of a system, fault by fault, without any of the formulas.

use super::system::{Part, System};
use crate::probability::{Estimate, Mean};
use fastrand::Rng;

#[derive(Clone, Copy, PartialEq)]
enum Fault {
    Showing,
    Hidden,
}

/// When a part that is sound now will fail, and how.
fn next_fault(part: Part, random: &mut Rng) -> (f64, Fault) {
    let hours = -(1.0 - random.f64()).ln() / part.failure_rate;
    (hours, if random.f64() < part.coverage.get() { Fault::Showing } else { Fault::Hidden })
}

/// The shares of periods with no alarm and a right verdict, and with no alarm and a wrong one, `hours` after a test.
/// A hidden fault links one period to the next, so their intervals come from the means of long batches.
pub fn silent_shares(system: &System, hours: f64, seed: u64) -> [Estimate; 2] {
    const BATCHES: u32 = 25;
    const PERIODS: u32 = 4_000;
    let mut random = Rng::with_seed(seed);
    let (mut counts, mut means, mut is_left_faulty) = ([0u32; 2], [Mean::default(), Mean::default()], false);
    for period in 1..=BATCHES * PERIODS {
        let unit = if is_left_faulty { (0.0, Fault::Hidden) } else { next_fault(system.unit, &mut random) };
        let (checker, luck) = (next_fault(system.checker, &mut random), random.f64());
        let is_silent = |now: f64| {
            let masks = |case: usize| luck < system.masking[case].get();
            match [unit, checker].map(|(when, fault)| (when <= now).then_some(fault)) {
                [None, checker] => checker != Some(Fault::Showing),
                [Some(fault), None] => fault == Fault::Hidden,
                [Some(Fault::Showing), Some(Fault::Showing)] => masks(0),
                [Some(Fault::Showing), Some(Fault::Hidden)] => masks(1),
                [Some(Fault::Hidden), Some(Fault::Showing)] => masks(2),
                [Some(Fault::Hidden), Some(Fault::Hidden)] => masks(3),
            }
        };
        counts[usize::from(unit.0 <= hours)] += u32::from(is_silent(hours));
        let passes_test = system.stimuli.iter().all(|stimulus| random.f64() >= stimulus.detects.get());
        is_left_faulty = unit.0 <= system.period && is_silent(system.period) && passes_test;
        if period % PERIODS == 0 {
            for (mean, count) in means.iter_mut().zip(std::mem::take(&mut counts)) {
                mean.add(f64::from(count) / f64::from(PERIODS));
            }
        }
    }
    means.map(|mean| mean.estimate(1.0 / f64::from(PERIODS)))
}
