//! What further copies add to a node's loss at least, as a sum over them.
//!
//! `R` is a mean over rows of a product over copies, so the loss itself is no such sum.

use super::node::Node;
use super::objective::Objective;
use super::spread::bennett;
use crate::probability::{largest, normalise, soft_minimum};

pub struct Prospect<'a> {
    objective: &'a Objective<'a>,
    node: &'a Node,
    /// The open sensors whose loss depends on the row, with their shares of 0 and 1. Rows count as
    /// the node's copies have weighted them.
    shares: Vec<(usize, [f64; 2])>,
    /// The most by which that has multiplied a row's weight.
    tilt: f64,
}

impl<'a> Prospect<'a> {
    pub fn new(objective: &'a Objective<'a>, node: &'a Node) -> Self {
        let mut prospect = Self { objective, node, shares: Vec::new(), tilt: 1.0 };
        if objective.is_additive() {
            return prospect;
        }
        let rows = objective.rows();
        let surplus = objective.surplus_by_row(&node.copies);
        let scores: Vec<f64> = rows.iter().zip(surplus).map(|(row, surplus)| row.weight.ln() - surplus).collect();
        let Some(weights) = normalise(&scores) else { return prospect };
        prospect.tilt = rows.iter().zip(&weights).map(|(row, weight)| weight / row.weight).fold(1.0, f64::max);
        for sensor in node.open.ones().filter(|&sensor| objective.losses()[sensor][0] != objective.losses()[sensor][1])
        {
            let mut shares = [0.0; 2];
            rows.iter().zip(&weights).for_each(|(row, weight)| shares[usize::from(row.word.get(sensor))] += weight);
            prospect.shares.push((sensor, shares));
        }
        prospect
    }

    /// Costs whose sum, over any `most` or fewer further copies, is at most the loss that they add.
    pub fn costs(&self, most: usize) -> Vec<f64> {
        let sum = |costs: &[f64]| self.shares.iter().map(|&(sensor, _)| costs[sensor]).sum::<f64>();
        let by_power = self.by_power_means(most);
        self.by_variance(most).filter(|costs| sum(costs) > sum(&by_power)).unwrap_or(by_power)
    }

    /// By Hölder's inequality the mean of a product of `K` factors is at most the product of their
    /// `K`-th power means. This holds up under large error rates, and is exact for one copy.
    fn by_power_means(&self, most: usize) -> Vec<f64> {
        let (mut costs, power) = (self.objective.least_losses().to_vec(), most.max(1) as f64);
        for &(sensor, shares) in &self.shares {
            let losses = self.objective.losses()[sensor].map(|loss| loss * power);
            costs[sensor] = soft_minimum(shares.into_iter().zip(losses)) / power;
        }
        costs
    }

    /// Much closer for many copies with small error rates. `None` if some cost would be negative.
    fn by_variance(&self, most: usize) -> Option<Vec<f64>> {
        let (spread, mut costs) = (self.objective.spread()?, self.objective.least_losses().to_vec());
        let mut gaps = vec![0.0; costs.len()];
        for &(sensor, shares) in &self.shares {
            let losses = self.objective.losses()[sensor];
            gaps[sensor] = (shares[0] * losses[0] + shares[1] * losses[1] - costs[sensor]).max(0.0);
        }
        let deepest = super::objective::total(&gaps, &self.node.room).min(most as f64 * largest(&gaps));
        let factor = self.tilt * bennett(deepest);
        for &(sensor, _) in &self.shares {
            costs[sensor] += gaps[sensor] - factor * spread.charge(sensor, &self.node.room, most);
        }
        costs.iter().all(|&cost| cost >= 0.0).then_some(costs)
    }
}
