//! Sends single results through a model, drawing each failure, without any of the matrices.

use super::model::{Block, Health, Kind, Life, Model, Unit};
use fastrand::Rng;

#[derive(Clone, Copy, PartialEq)]
pub enum Datum {
    Right,
    Flagged,
    Unnoticed,
}

pub const DATA: [Datum; 3] = [Datum::Right, Datum::Flagged, Datum::Unnoticed];

/// The rule of each parallel join, on what its branches gave.
pub fn join(kind: Kind, results: &[Datum]) -> Datum {
    let count = |datum: Datum| results.iter().filter(|&&result| result == datum).count();
    let chosen = match kind {
        Kind::Vote { need } => [Datum::Right, Datum::Unnoticed].into_iter().find(|&datum| count(datum) >= need),
        Kind::First => results.iter().copied().find(|&result| result != Datum::Flagged),
        _ => [Datum::Flagged, Datum::Unnoticed, Datum::Right].into_iter().find(|&datum| count(datum) > 0),
    };
    chosen.unwrap_or(Datum::Flagged)
}

struct Bench {
    random: Rng,
    hours: f64,
}

impl Bench {
    fn happens(&mut self, chance: f64) -> bool {
        self.random.f64() < chance
    }

    fn outlives(&mut self, rate: f64) -> bool {
        -(1.0 - self.random.f64()).ln() / rate > self.hours
    }

    fn pick(&mut self, [first, second, _]: [f64; 3]) -> usize {
        let draw = self.random.f64();
        usize::from(draw >= first) + usize::from(draw >= first + second)
    }

    fn through_unit(&mut self, unit: &Unit, datum: Datum) -> Datum {
        let works = match unit.life {
            Life::Rate(rate) => self.outlives(rate),
            Life::Works(chance) => self.happens(chance.get()),
        };
        let datum = if datum == Datum::Right && !works { Datum::Unnoticed } else { datum };
        let Some(checker) = unit.checker else { return datum };
        let state = match checker.health {
            Health::States(states) => self.pick(states),
            Health::Rate { failure_rate, .. } if self.outlives(failure_rate) => 0,
            Health::Rate { self_check, .. } => 2 - usize::from(self.happens(self_check.get())),
        };
        let raises_flag = if datum == Datum::Right { state == 1 } else { self.happens(checker.detects[state].get()) };
        if raises_flag { Datum::Flagged } else { datum }
    }

    fn through(&mut self, block: &Block, datum: Datum) -> Datum {
        match block {
            Block::Unit(unit) => self.through_unit(unit, datum),
            Block::Group(Kind::Series, members) => members.iter().fold(datum, |datum, next| self.through(next, datum)),
            Block::Group(Kind::Loop { cycles, recovery }, body) => (0..*cycles).fold(datum, |datum, cycle| {
                let is_recovered = cycle > 0 && datum == Datum::Flagged && self.happens(recovery.get());
                self.through(&body[0], if is_recovered { Datum::Right } else { datum })
            }),
            Block::Group(kind, branches) => {
                join(*kind, &branches.iter().map(|branch| self.through(branch, datum)).collect::<Vec<_>>())
            }
        }
    }
}

pub fn shares(model: &Model, results: u32, seed: u64) -> [f64; 3] {
    let mut bench = Bench { random: Rng::with_seed(seed), hours: model.time };
    let mut counts = [0u32; 3];
    for _ in 0..results {
        let datum = DATA[bench.pick(model.input)];
        counts[bench.through(&model.structure, datum) as usize] += 1;
    }
    counts.map(|count| f64::from(count) / f64::from(results))
}
