//! A lower bound on the cost of serving a node's unmet pairs, for costs that add up.

use super::node::Node;
use super::simplex::Tableau;
use crate::code::Word;

/// A second sum that the further copies must keep within a limit.
#[derive(Clone, Copy)]
pub struct Cap<'a> {
    pub prices: &'a [f64],
    pub limit: f64,
}

#[derive(Clone, Copy)]
pub struct Problem<'a> {
    pub costs: &'a [f64],
    /// Only completions that cost no more than this matter.
    pub budget: f64,
    pub cap: Option<Cap<'a>>,
}

pub struct Relaxed {
    pub bound: f64,
    /// What each further copy adds to the bound, or, if negative, what doing without one adds.
    pub reduced_costs: Vec<f64>,
}

/// The Lagrangian bound at the tableau's multipliers. It holds for any multipliers, so no proof
/// rests on the tableau's rounding.
pub fn relax(node: &Node, pairs: &[Word], problem: Problem, tableau: &Tableau) -> Relaxed {
    let (multipliers, price_multiplier) = tableau.multipliers();
    let mut reduced_costs = problem.costs.to_vec();
    let mut bound = 0.0;
    if let Some(cap) = problem.cap {
        reduced_costs.iter_mut().zip(cap.prices).for_each(|(cost, price)| *cost += price_multiplier * price);
        bound -= price_multiplier * cap.limit;
    }
    for (pair, multiplier) in multipliers {
        if let Ok(place) = node.unmet.binary_search_by_key(&pair, |unmet| unmet.pair) {
            bound += multiplier * f64::from(node.unmet[place].need);
            pairs[pair as usize].ones_within(&node.open).for_each(|sensor| reduced_costs[sensor] -= multiplier);
        }
    }
    bound += reduced_costs.iter().zip(&node.room).map(|(cost, &room)| cost.min(0.0) * f64::from(room)).sum::<f64>();
    Relaxed { bound: if bound.is_finite() { bound } else { f64::NEG_INFINITY }, reduced_costs }
}

impl Relaxed {
    /// Takes and closes the copies that no completion within the budget can do otherwise with.
    pub fn fix(&self, node: &mut Node, pairs: &[Word], budget: f64) {
        let slack = budget - self.bound;
        for (sensor, &cost) in self.reduced_costs.iter().enumerate() {
            let room = node.room[sensor];
            if cost.abs() * f64::from(room) > slack {
                let leeway = ((slack / cost.abs()) as u8).min(room - 1);
                if cost > 0.0 { node.limit(sensor, leeway) } else { node.take(sensor, room - leeway, pairs) }
            }
        }
    }
}
