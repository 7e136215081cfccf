//! Lower bounds on the cost of serving a node's unmet pairs, for costs that add up.

use super::node::Node;
use crate::code::Word;

/// The most rounds, and after how many without a better bound the step is halved.
const ROOT_EFFORT: (u32, u32) = (400, 20);
const NODE_EFFORT: (u32, u32) = (24, 4);
const FEW_ROUNDS: u32 = 3;
/// Below this share of the budget after a few rounds, a bound will not reach it.
const HOPELESS: f64 = 0.75;

/// A node's unmet pairs against its open sensors.
pub struct Incidence {
    /// The open sensors of all pairs, end to end.
    sensors: Vec<u16>,
    ends: Vec<usize>,
    /// How many unmet pairs each sensor separates.
    pub degrees: Vec<u32>,
    pub total_need: u32,
}

/// A second sum that the further copies must keep within a limit.
#[derive(Clone, Copy)]
pub struct Cap<'a> {
    pub prices: &'a [f64],
    pub limit: f64,
}

pub struct Problem<'a> {
    pub costs: &'a [f64],
    /// Only completions that cost no more than this matter.
    pub budget: f64,
    pub cap: Option<Cap<'a>>,
    /// Which of each pair's multipliers to start from and to update.
    pub slot: usize,
    /// The root's bound is the one that a stopped search reports, and is worth more effort.
    pub is_root: bool,
}

pub struct Relaxed {
    pub bound: f64,
    /// What each further copy adds to the bound, or, if negative, what doing without one adds.
    pub reduced_costs: Vec<f64>,
}

impl Incidence {
    pub fn of(node: &Node, pairs: &[Word]) -> Self {
        let mut incidence = Self {
            sensors: Vec::new(),
            ends: Vec::with_capacity(node.unmet.len()),
            degrees: vec![0; node.room.len()],
            total_need: 0,
        };
        for unmet in &node.unmet {
            pairs[unmet.pair as usize].ones_within(&node.open).for_each(|sensor| {
                incidence.sensors.push(sensor as u16);
                incidence.degrees[sensor] += 1;
            });
            incidence.ends.push(incidence.sensors.len());
            incidence.total_need += u32::from(unmet.need);
        }
        incidence
    }

    fn pairs(&self) -> impl Iterator<Item = &[u16]> {
        let starts = std::iter::once(&0).chain(&self.ends);
        starts.zip(&self.ends).map(|(&start, &end)| &self.sensors[start..end])
    }

    /// Pools all needs into one, and meets it with the copies that serve most pairs for their cost.
    pub fn counting_bound(&self, node: &Node, costs: &[f64]) -> f64 {
        let useful = node.open.ones().filter(|&sensor| self.degrees[sensor] > 0);
        let mut offers: Vec<(f64, u32)> = useful
            .map(|sensor| {
                (costs[sensor] / f64::from(self.degrees[sensor]), self.degrees[sensor] * u32::from(node.room[sensor]))
            })
            .collect();
        offers.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
        let mut need = self.total_need;
        offers.into_iter().fold(0.0, |bound, (rate, supply)| {
            let taken = supply.min(need);
            need -= taken;
            bound + rate * f64::from(taken)
        })
    }

    /// The Lagrangian bound, improved by subgradient steps from the multipliers that the node holds.
    pub fn lagrangian_bound(&self, node: &mut Node, problem: &Problem) -> Relaxed {
        let mut multipliers = self.starting_multipliers(node, problem);
        let mut price_multiplier = problem.cap.map_or(0.0, |_| node.price_multiplier);
        let mut best = Relaxed { bound: f64::NEG_INFINITY, reduced_costs: Vec::new() };
        let mut gradient = vec![0.0; multipliers.len()];
        let (mut pace, mut stalled) = (1.0, 0);

        let (rounds, patience) = if problem.is_root { ROOT_EFFORT } else { NODE_EFFORT };
        for round in 0..rounds {
            let relaxed = self.evaluate(node, problem, &multipliers, price_multiplier);
            let bound = relaxed.bound;
            let taken: Vec<f64> = relaxed
                .reduced_costs
                .iter()
                .zip(&node.room)
                .map(|(&cost, &room)| if cost < 0.0 { room.into() } else { 0.0 })
                .collect();
            if bound > best.bound {
                (best, stalled) = (relaxed, 0);
                node.unmet
                    .iter_mut()
                    .zip(&multipliers)
                    .for_each(|(unmet, &value)| unmet.multipliers[problem.slot] = value as f32);
                node.price_multiplier = price_multiplier;
            } else {
                stalled += 1;
            }
            if stalled >= patience {
                (pace, stalled) = (pace / 2.0, 0);
            }
            let is_hopeless = !problem.is_root && round > FEW_ROUNDS && best.bound < HOPELESS * problem.budget;
            if best.bound > problem.budget || is_hopeless {
                break;
            }

            for (((slope, sensors), unmet), &multiplier) in
                gradient.iter_mut().zip(self.pairs()).zip(&node.unmet).zip(&multipliers)
            {
                let short =
                    f64::from(unmet.need) - sensors.iter().map(|&sensor| taken[usize::from(sensor)]).sum::<f64>();
                *slope = if multiplier > 0.0 { short } else { short.max(0.0) };
            }
            // The cap is measured in dearest copies, so that its slope is on the pairs' scale.
            let (overspent, scale) = problem.cap.map_or((0.0, 1.0), |cap| {
                let scale = crate::probability::largest(cap.prices).max(1.0);
                let over = (cap.prices.iter().zip(&taken).map(|(price, taken)| price * taken).sum::<f64>() - cap.limit)
                    / scale;
                (if price_multiplier > 0.0 { over } else { over.max(0.0) }, scale)
            });
            let length = gradient.iter().map(|slope| slope * slope).sum::<f64>() + overspent * overspent;
            if length == 0.0 {
                break;
            }
            let step = pace * (1.05 * problem.budget - bound).max(0.0) / length;
            multipliers
                .iter_mut()
                .zip(&gradient)
                .for_each(|(multiplier, slope)| *multiplier = (*multiplier + step * slope).max(0.0));
            price_multiplier = (price_multiplier + step * overspent / scale).max(0.0);
        }
        best
    }

    /// Inherited if there are any; else each pair is offered its cheapest share of a sensor's cost.
    fn starting_multipliers(&self, node: &Node, problem: &Problem) -> Vec<f64> {
        let inherited: Vec<f64> = node.unmet.iter().map(|unmet| unmet.multipliers[problem.slot].into()).collect();
        if inherited.iter().any(|&multiplier| multiplier > 0.0) {
            return inherited;
        }
        let share = |&sensor: &u16| problem.costs[usize::from(sensor)] / f64::from(self.degrees[usize::from(sensor)]);
        self.pairs().map(|sensors| sensors.iter().map(share).reduce(f64::min).unwrap_or(0.0)).collect()
    }

    fn evaluate(&self, node: &Node, problem: &Problem, multipliers: &[f64], price_multiplier: f64) -> Relaxed {
        let mut reduced_costs = problem.costs.to_vec();
        let mut bound = 0.0;
        if let Some(cap) = problem.cap {
            reduced_costs.iter_mut().zip(cap.prices).for_each(|(cost, price)| *cost += price_multiplier * price);
            bound -= price_multiplier * cap.limit;
        }
        for ((sensors, unmet), &multiplier) in
            self.pairs().zip(&node.unmet).zip(multipliers).filter(|(_, multiplier)| **multiplier > 0.0)
        {
            bound += multiplier * f64::from(unmet.need);
            sensors.iter().for_each(|&sensor| reduced_costs[usize::from(sensor)] -= multiplier);
        }
        bound += reduced_costs.iter().zip(&node.room).map(|(cost, &room)| cost.min(0.0) * f64::from(room)).sum::<f64>();
        Relaxed { bound, reduced_costs }
    }
}
