//! Decides whether a node can still beat the leaders, and which copies it then must take or leave.

use super::node::Node;
use super::objective::{Objective, Score, total};
use super::relaxation::{Cap, Incidence, Problem, Relaxed};
use crate::code::Word;

/// Prices are whole numbers, and a bound on them is trusted to this share.
const PRICE_ROUNDING: f64 = 1e-9;

pub enum Verdict {
    Hopeless,
    /// Copies were taken or closed, so the node deserves another look.
    Narrowed,
    /// The lower a sensor's figure, the likelier a good selection has it.
    Open {
        preference: Vec<f64>,
    },
}

pub struct Bounds<'a> {
    pub objective: &'a Objective<'a>,
    pub pairs: &'a [Word],
    pub threshold: Score,
    /// Whether an equal price with a lower loss counts as better.
    pub breaks_ties: bool,
    pub is_root: bool,
}

impl Bounds<'_> {
    pub fn examine(&self, node: &mut Node) -> Verdict {
        let Some(prices) = self.objective.prices() else {
            return self.bound_loss(node, &Incidence::of(node, self.pairs), None);
        };
        let spent = self.objective.price(&node.copies);
        let cap = Cap { prices, limit: self.threshold.price - spent };
        let budget = if self.breaks_ties && self.tie_could_win(node, cap) { cap.limit } else { cap.limit - 1.0 };
        if node.floor.price.max(spent) > spent + budget {
            return Verdict::Hopeless;
        }

        let incidence = Incidence::of(node, self.pairs);
        let margin = PRICE_ROUNDING * (1.0 + budget);
        let problem = Problem { costs: prices, budget: budget + margin, cap: None, slot: 0, is_root: self.is_root };
        let (bound, verdict) = self.narrow(node, &incidence, &problem);
        node.floor.price = node.floor.price.max(spent + (bound - margin).ceil());
        match verdict {
            Verdict::Open { .. } if node.floor.price >= self.threshold.price => {
                self.bound_loss(node, &incidence, Some(cap))
            }
            verdict => verdict,
        }
    }

    /// Whether spending all that is left of the price could end with a lower loss than the threshold's.
    fn tie_could_win(&self, node: &Node, cap: Cap) -> bool {
        let priced = node.open.ones().filter(|&sensor| cap.prices[sensor] > 0.0);
        let least_rate =
            priced.map(|sensor| self.objective.least_losses()[sensor] / cap.prices[sensor]).reduce(f64::min);
        self.objective.loss(&node.copies) + cap.limit * least_rate.unwrap_or(0.0) <= self.threshold.loss_to_beat()
    }

    fn bound_loss(&self, node: &mut Node, incidence: &Incidence, cap: Option<Cap>) -> Verdict {
        let spent = self.objective.loss(&node.copies);
        let budget = self.threshold.loss_to_beat() - spent;
        // Each further copy of an irredundant selection meets some need.
        let mut most = incidence.total_need.min(affordable(node, self.objective.least_losses(), budget));
        most = cap.map_or(most, |cap| most.min(affordable(node, cap.prices, cap.limit)));
        let mut costs = self.objective.loss_costs(&node.copies, &node.open, most);
        let fewer = affordable(node, &costs, budget);
        if fewer < most && !self.objective.is_additive() {
            costs = self.objective.loss_costs(&node.copies, &node.open, fewer);
        }
        let (bound, verdict) =
            self.narrow(node, incidence, &Problem { costs: &costs, budget, cap, slot: 1, is_root: self.is_root });
        node.floor.loss = node.floor.loss.max(spent + bound);
        verdict
    }

    fn narrow(&self, node: &mut Node, incidence: &Incidence, problem: &Problem) -> (f64, Verdict) {
        let counted = incidence.counting_bound(node, problem.costs);
        if counted > problem.budget {
            return (counted, Verdict::Hopeless);
        }
        let Relaxed { bound, reduced_costs } = incidence.lagrangian_bound(node, problem);
        let slack = problem.budget - bound;
        if slack < 0.0 {
            return (bound, Verdict::Hopeless);
        }

        let mut narrowed = false;
        for sensor in node.open.clone().ones() {
            let (cost, room) = (reduced_costs[sensor], node.room[sensor]);
            if cost.abs() * f64::from(room) > slack {
                let leeway = ((slack / cost.abs()) as u8).min(room - 1);
                if cost > 0.0 {
                    node.limit(sensor, leeway)
                } else {
                    node.take(sensor, room - leeway, self.pairs)
                }
                narrowed = true;
            }
        }
        (bound.max(counted), if narrowed { Verdict::Narrowed } else { Verdict::Open { preference: reduced_costs } })
    }
}

/// The most further copies that a budget pays for.
fn affordable(node: &Node, costs: &[f64], mut budget: f64) -> u32 {
    let mut count = 0;
    for cost in open_copies_by_cost(node, costs) {
        budget -= cost;
        if budget < 0.0 {
            break;
        }
        count += 1;
    }
    count
}

fn open_copies_by_cost(node: &Node, costs: &[f64]) -> impl Iterator<Item = f64> {
    let mut offers: Vec<(f64, u8)> = node.open.ones().map(|sensor| (costs[sensor], node.room[sensor])).collect();
    offers.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
    offers.into_iter().flat_map(|(cost, room)| std::iter::repeat_n(cost, room.into()))
}

/// The Hamming bound: the balls of radius `h` around the states' words must fit among all words.
pub fn packing_floor(root: &Node, objective: &Objective, states: usize, tolerance: u8) -> Score {
    let fits = |length: &u32| {
        let mut shell = 1.0;
        let mut ball = 1.0;
        for radius in 0..u32::from(tolerance).min(*length) {
            shell *= f64::from(length - radius) / f64::from(radius + 1);
            ball += shell;
        }
        (states as f64 * ball).log2() <= f64::from(*length) + 1e-9
    };
    let taken: u32 = root.copies.iter().map(|&copies| u32::from(copies)).sum();
    let further = (0..).find(fits).unwrap_or(0).saturating_sub(taken) as usize;
    let floor =
        |costs: &[f64]| total(costs, &root.copies) + open_copies_by_cost(root, costs).take(further).sum::<f64>();
    Score { price: objective.prices().map_or(0.0, floor), loss: floor(objective.least_losses()) }
}
