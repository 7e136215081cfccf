//! What any selection must spend, by bounds that are quick even at the size limit.

use super::node::Node;
use super::objective::{Objective, Score, total};
use super::pool::Pool;
use crate::code::Word;
use crate::order::Order as _;
use crate::probability::entropy;

/// Rounding must not lift a floor past a selection that meets it exactly.
const SLACK: f64 = 1e-9;

/// `reduced` is the root as the reductions for the pool have left it, with its `pairs`.
pub fn of(pool: &Pool, objective: &Objective, reduced: &Node, pairs: &[Word]) -> Score {
    // The reductions may have closed sensors that only pairs outside the pool need.
    let (root, code, tolerance) = (&Node::root(pool), pool.model().code(), pool.demand() / 2);
    let mut is_seen = vec![false; code.states().len()];
    let rows: Vec<_> = code.rows().iter().filter(|row| !std::mem::replace(&mut is_seen[row.state], true)).collect();
    let mut ones = vec![0.0; root.room.len()];
    rows.iter().for_each(|row| row.word.ones().for_each(|sensor| ones[sensor] += 1.0));
    let states = rows.len() as f64;
    let bits: Vec<f64> = ones.iter().map(|ones| entropy(&[ones / states, 1.0 - ones / states])).collect();
    let lengths = vec![1.0; bits.len()];

    let floor = |costs: &[f64]| {
        // The sensors' entropies must add up to the state's.
        let by_information = least_cost(root, costs, &bits, states.log2());
        by_information
            .max(least_cost(root, costs, &lengths, shortest(states, tolerance)))
            .max(ascent(reduced, pairs, costs))
    };
    let price = objective.prices().map_or(0.0, |prices| (floor(prices) * (1.0 - SLACK)).ceil());
    Score { price, loss: floor(objective.least_losses()) * (1.0 - SLACK) }
}

/// The Hamming bound: the balls of radius `h` around the states' words must fit among all words.
fn shortest(states: f64, tolerance: u8) -> f64 {
    let fits = |length: &u32| {
        let (mut shell, mut ball) = (1.0, 1.0);
        for radius in 0..u32::from(tolerance).min(*length) {
            shell *= f64::from(length - radius) / f64::from(radius + 1);
            ball += shell;
        }
        (states * ball).log2() <= f64::from(*length) + SLACK
    };
    (0..).find(fits).map_or(0.0, f64::from)
}

/// The cost of copies, or fractions of them, whose `gains` add up to `wanted`.
fn least_cost(root: &Node, costs: &[f64], gains: &[f64], wanted: f64) -> f64 {
    let mut offers: Vec<usize> = root.open.ones().filter(|&sensor| gains[sensor] > 0.0).collect();
    offers.order_by(|&a, &b| (costs[a] / gains[a]).total_cmp(&(costs[b] / gains[b])));
    let mut left = wanted - SLACK - total(gains, &root.copies);
    offers.into_iter().fold(total(costs, &root.copies), |cost, sensor| {
        let copies = (left / gains[sensor]).clamp(0.0, root.room[sensor].into());
        left -= copies * gains[sensor];
        cost + copies * costs[sensor]
    })
}

/// The Lagrangian bound after raising each pair's multiplier once, for as long as that pays.
fn ascent(root: &Node, pairs: &[Word], costs: &[f64]) -> f64 {
    let (mut reduced, mut bound) = (costs.to_vec(), total(costs, &root.copies));
    for unmet in &root.unmet {
        let sensors = || pairs[unmet.pair as usize].ones_within(&root.open);
        loop {
            let (free, step) = sensors().fold((0, f64::INFINITY), |(free, step), sensor| match reduced[sensor] {
                cost if cost > 0.0 => (free, step.min(cost)),
                _ => (free + u32::from(root.room[sensor]), step),
            });
            if free >= unmet.need.into() || step == f64::INFINITY {
                break;
            }
            bound += step * f64::from(u32::from(unmet.need) - free);
            sensors().for_each(|sensor| reduced[sensor] -= step);
        }
    }
    bound
}
