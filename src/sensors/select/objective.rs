//! What makes one selection better than another.

use super::spread::Spread;
use super::{Goal, Selection};
use crate::code::{Signature, Word};
use crate::probability::soft_minimum;
use crate::sensors::{Fitting, Model};

/// A loss must be lower by this share to count as lower. Rounding moves it far less.
const LOSS_RESOLUTION: f64 = 1e-12;
/// Stands in for the infinite loss of a sensor that is always wrong; `exp` of minus it is zero.
const LARGEST_LOSS: f64 = 1e4;
/// Costs are counted in whole units, the dearest at most this many, so that sums are exact.
const MOST_UNITS: f64 = 1e12;

/// Lower is better: the price first, then the loss `−ln R`.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub struct Score {
    /// A whole number: copies, or units of cost, or 0 if only reliability counts.
    pub price: f64,
    pub loss: f64,
}

impl Score {
    /// The highest loss that still beats this one.
    pub fn loss_to_beat(self) -> f64 {
        self.loss * (1.0 - LOSS_RESOLUTION) - f64::MIN_POSITIVE
    }

    pub fn lowest(self, other: Self) -> Self {
        Self { price: self.price.min(other.price), loss: self.loss.min(other.loss) }
    }

    pub fn highest(self, other: Self) -> Self {
        Self { price: self.price.max(other.price), loss: self.loss.max(other.loss) }
    }

    pub fn beats(self, other: Self) -> bool {
        self.price < other.price || self.price == other.price && self.loss <= other.loss_to_beat()
    }
}

pub struct Objective<'a> {
    model: &'a Model,
    goal: Goal,
    /// Each sensor's price for a copy, unless only reliability counts.
    prices: Option<Vec<f64>>,
    /// What a price of 1 is in the user's costs.
    unit: f64,
    /// Each sensor's loss for a true 0 and a true 1.
    losses: Vec<[f64; 2]>,
    /// The lower of the two.
    least_losses: Vec<f64>,
    /// The sensors whose loss depends on the row. Without any, the loss is a plain sum.
    uneven: Word,
    spread: Option<Spread>,
}

impl<'a> Objective<'a> {
    pub fn new(model: &'a Model, goal: Goal) -> Self {
        let code = model.code();
        let losses: Vec<_> =
            code.channels().iter().map(|channel| channel.losses().map(|loss| loss.min(LARGEST_LOSS))).collect();
        let least_losses: Vec<f64> = losses.iter().map(|[zero, one]| zero.min(*one)).collect();
        let uneven: Word = losses.iter().map(|[zero, one]| zero != one).collect();
        let all_alike = uneven.count() == 0 && least_losses.iter().all(|&loss| loss == least_losses[0]);
        let (prices, unit) = match goal {
            // With equal error rates the most reliable are the fewest, and whole prices prune better.
            Goal::Reliable if !all_alike => (None, 1.0),
            Goal::Reliable | Goal::Fewest => (Some(vec![1.0; losses.len()]), 1.0),
            Goal::Cheapest => {
                let (prices, unit) = whole_units(model.fittings().iter().map(usable_cost).collect());
                (Some(prices), unit)
            }
        };
        let steps: Vec<f64> = losses.iter().map(|[zero, one]| one - zero).collect();
        let spread = (uneven.count() > 0).then(|| Spread::new(code, &steps)).flatten();
        Self { model, goal, prices, unit, losses, least_losses, uneven, spread }
    }

    pub fn prices(&self) -> Option<&[f64]> {
        self.prices.as_deref()
    }

    /// Whether a cost is lost beside a far greater one, so that the lowest price proves nothing.
    pub fn loses_a_cost(&self) -> bool {
        let mut prices = self.prices().into_iter().flatten().zip(self.model.fittings());
        prices.any(|(&price, fitting)| price == 0.0 && usable_cost(fitting) > 0.0)
    }

    pub fn rows(&self) -> &[Signature] {
        self.model.code().rows()
    }

    pub fn losses(&self) -> &[[f64; 2]] {
        &self.losses
    }

    pub fn spread(&self) -> Option<&Spread> {
        self.spread.as_ref()
    }

    pub fn least_losses(&self) -> &[f64] {
        &self.least_losses
    }

    pub fn price(&self, copies: &[u8]) -> f64 {
        self.prices().map_or(0.0, |prices| total(prices, copies))
    }

    pub fn loss(&self, copies: &[u8]) -> f64 {
        let even = total(&self.least_losses, copies);
        if self.is_additive() {
            return even;
        }
        let weights = self.model.code().rows().iter().map(|row| row.weight);
        even + soft_minimum(weights.zip(self.surplus_by_row(copies).iter().copied()))
    }

    pub fn score(&self, copies: &[u8]) -> Score {
        Score { price: self.price(copies), loss: self.loss(copies) }
    }

    pub fn is_additive(&self) -> bool {
        self.uneven.count() == 0
    }

    /// A cost for each sensor that heuristics can follow.
    pub fn guide(&self) -> Vec<f64> {
        let mut losses: Vec<f64> = self.losses.iter().map(|[zero, _]| *zero).collect();
        for row in self.rows() {
            let step = |sensor: usize| self.losses[sensor][1] - self.losses[sensor][0];
            row.word.ones_within(&self.uneven).for_each(|sensor| losses[sensor] += row.weight * step(sensor));
        }
        let losses = losses.into_iter().map(|loss| loss.max(0.0));
        match self.prices() {
            Some(prices) => prices.iter().zip(losses).map(|(price, loss)| price + 1e-3 * loss.min(1.0)).collect(),
            None => losses.collect(),
        }
    }

    /// Whether a copy of `a` can stand in for one of `b` without making any selection worse.
    pub fn is_no_worse(&self, a: usize, b: usize) -> bool {
        let reads_no_worse = || {
            let loss = |sensor: usize, word: &Word| self.losses[sensor][usize::from(word.get(sensor))];
            self.model.code().rows().iter().all(|row| loss(a, &row.word) <= loss(b, &row.word))
        };
        self.prices()
            .map_or_else(reads_no_worse, |prices| prices[a] < prices[b] || prices[a] == prices[b] && reads_no_worse())
    }

    /// How much each row's loss exceeds the sum of the least losses.
    pub fn surplus_by_row(&self, copies: &[u8]) -> Vec<f64> {
        let rows = self.model.code().rows();
        let mut surplus = vec![0.0; rows.len()];
        for sensor in self.uneven.ones().filter(|&sensor| copies[sensor] > 0) {
            let excess = self.losses[sensor].map(|loss| (loss - self.least_losses[sensor]) * f64::from(copies[sensor]));
            rows.iter().zip(&mut surplus).for_each(|(row, sum)| *sum += excess[usize::from(row.word.get(sensor))]);
        }
        surplus
    }

    /// The goal's own figure for a floor on the score.
    pub fn bound(&self, best: &Selection, floor: Score, proved: bool) -> f64 {
        match self.goal {
            Goal::Reliable if proved => best.reliability(),
            Goal::Reliable => (-floor.loss.max(floor.price * self.least_losses[0])).exp().max(best.reliability()),
            Goal::Fewest if proved => best.count.into(),
            Goal::Fewest => floor.price.min(best.count.into()),
            Goal::Cheapest if proved => best.cost,
            Goal::Cheapest => (floor.price * self.unit).min(best.cost),
        }
    }
}

pub fn total(costs: &[f64], copies: &[u8]) -> f64 {
    costs.iter().zip(copies).fold(0.0, |sum, (cost, &copies)| sum + cost * f64::from(copies))
}

/// A sensor that may not be fitted must not set the scale of the others' costs.
fn usable_cost(fitting: &Fitting) -> f64 {
    if fitting.max_copies == 0 { 0.0 } else { fitting.cost }
}

/// Each cost as a multiple of the largest unit that measures them all, and that unit.
fn whole_units(costs: Vec<f64>) -> (Vec<f64>, f64) {
    let dearest = crate::probability::largest(&costs).max(1e-290);
    let scale = 10f64.powi((MOST_UNITS / dearest).log10().floor() as i32);
    let units: Vec<u64> = costs.iter().map(|cost| (cost * scale).round() as u64).collect();
    let common = units.iter().fold(0, |a, &b| greatest_common_divisor(a, b)).max(1);
    (units.iter().map(|units| (units / common) as f64).collect(), common as f64 / scale)
}

fn greatest_common_divisor(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { greatest_common_divisor(b, a % b) }
}
