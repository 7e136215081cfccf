//! Decides whether a node can still beat the leaders, and which copies it then must take or leave.

use super::node::Node;
use super::objective::{Objective, Score};
use super::prospect::Prospect;
use super::relaxation::{Cap, Problem, relax};
use super::simplex::{Ending, Tableau};
use crate::code::Word;
use std::rc::Rc;

/// Prices are whole numbers, and a bound on them is trusted to this share.
const PRICE_ROUNDING: f64 = 1e-9;
/// After so much work on one bound, the search gets to look at the clock.
const WORK_AT_A_TIME: u64 = 20_000_000;
/// A node's bound is taken as it stands after so many turns.
const MOST_TURNS: u8 = 200;

pub enum Verdict {
    Hopeless,
    /// Copies were taken, or the bound is unfinished, so the node deserves another look.
    Narrowed,
    Open(Rc<Tableau>),
}

pub struct Judge<'a> {
    pub objective: &'a Objective<'a>,
    pub threshold: Score,
    /// Whether an equal price with a lower loss counts as better.
    pub breaks_ties: bool,
}

/// What the further copies of a node must keep within, if it is to lead.
pub struct Terms<'a> {
    spent: Score,
    price: Option<Problem<'a>>,
    /// The costs and budget of the loss, unless a lower price could make up for any loss.
    loss: Option<(Vec<f64>, f64)>,
    /// How many further copies there can be.
    pub most: usize,
}

impl Terms<'_> {
    /// The last word on the node: the loss if that is bounded, else the price.
    pub fn problem(&self) -> Problem<'_> {
        let cap = self.price.map(|price| Cap { prices: price.costs, limit: price.budget });
        let loss = self.loss.as_ref().map(|(costs, budget)| Problem { costs, budget: *budget, cap });
        loss.or(self.price).unwrap_or(Problem { costs: &[], budget: 0.0, cap })
    }
}

impl<'a> Judge<'a> {
    /// `None` if the node cannot lead.
    pub fn terms(&self, node: &Node) -> Option<Terms<'a>> {
        let objective = self.objective;
        let loss = if self.breaks_ties { objective.loss(&node.copies) } else { 0.0 };
        let spent = Score { price: objective.price(&node.copies), loss };
        // Each further copy of an irredundant selection meets some need.
        let most = node.unmet.iter().map(|unmet| usize::from(unmet.need)).sum();
        let mut terms = Terms { spent, price: None, loss: None, most };
        if let Some(costs) = objective.prices() {
            let left = self.threshold.price - spent.price;
            let can_tie = self.breaks_ties && self.tie_could_win(node, costs, left, spent.loss);
            let budget = if can_tie { left } else { left - 1.0 };
            if node.floor.price.max(spent.price) > spent.price + budget {
                return None;
            }
            terms.price = Some(Problem { costs, budget: budget + margin(budget), cap: None });
            terms.most = most.min(affordable(node, costs, budget));
            if node.floor.price < self.threshold.price {
                return Some(terms);
            }
        }
        let budget = Some(self.threshold.loss_to_beat() - spent.loss).filter(|&budget| budget >= 0.0)?;
        let prospect = Prospect::new(objective, node);
        terms.most = terms.most.min(affordable(node, objective.least_losses(), budget));
        let mut costs = prospect.costs(terms.most);
        // Higher costs pay for fewer copies, and for fewer copies the costs may be higher still.
        while let fewer = affordable(node, &costs, budget)
            && fewer < terms.most
        {
            (costs, terms.most) = (prospect.costs(fewer), fewer);
        }
        Some(Terms { loss: Some((costs, budget)), ..terms })
    }

    /// Whether spending all that is left of the price could end with a lower loss than the threshold's.
    fn tie_could_win(&self, node: &Node, prices: &[f64], left: f64, loss: f64) -> bool {
        let priced = node.open.ones().filter(|&sensor| prices[sensor] > 0.0);
        let least_rate = priced.map(|sensor| self.objective.least_losses()[sensor] / prices[sensor]).reduce(f64::min);
        loss + left * least_rate.unwrap_or(0.0) <= self.threshold.loss_to_beat()
    }

    pub fn examine(&self, node: &mut Node, terms: &Terms, pairs: &[Word], work: &mut u64) -> Verdict {
        if let Some(problem) = terms.price {
            let (bound, verdict) = narrow(node, pairs, problem, 0, work);
            node.floor.price = node.floor.price.max(terms.spent.price + (bound - margin(problem.budget)).ceil());
            match verdict {
                Verdict::Open(_) if terms.loss.is_some() => {}
                Verdict::Open(_) if node.floor.price >= self.threshold.price => return Verdict::Narrowed,
                verdict => return verdict,
            }
        }
        let (bound, verdict) = narrow(node, pairs, terms.problem(), 1, work);
        node.floor.loss = node.floor.loss.max(terms.spent.loss + bound);
        verdict
    }
}

fn margin(price: f64) -> f64 {
    PRICE_ROUNDING * (1.0 + price)
}

fn narrow(node: &mut Node, pairs: &[Word], problem: Problem, slot: usize, work: &mut u64) -> (f64, Verdict) {
    let Problem { budget, cap, .. } = problem;
    let start = node.tableaus[slot].take().unwrap_or_else(|| Rc::new(Tableau::new(node, problem)));
    let mut tableau = start.narrowed_to(node, cap);
    *work += start.size() as u64;
    let ending = tableau.solve(node, pairs, problem, work, *work + WORK_AT_A_TIME);
    let relaxed = relax(node, pairs, problem, &tableau);
    if relaxed.bound > budget {
        return (relaxed.bound, Verdict::Hopeless);
    }
    let tableau = Rc::new(tableau);
    node.tableaus[slot] = Some(tableau.clone());
    let is_unfinished = matches!(ending, Ending::Tired) && node.turns < MOST_TURNS;
    node.turns += u8::from(is_unfinished);
    let before = node.copies.clone();
    relaxed.fix(node, pairs, budget);
    let verdict = match node.propagate(pairs) {
        false => Verdict::Hopeless,
        true if is_unfinished || node.copies != before => Verdict::Narrowed,
        true => Verdict::Open(tableau),
    };
    (relaxed.bound, verdict)
}

/// The most further copies that a budget pays for.
fn affordable(node: &Node, costs: &[f64], mut budget: f64) -> usize {
    let mut offers: Vec<(f64, u8)> = node.open.ones().map(|sensor| (costs[sensor], node.room[sensor])).collect();
    offers.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
    let copies = offers.into_iter().flat_map(|(cost, room)| std::iter::repeat_n(cost, room.into()));
    let within = copies.take_while(|cost| {
        budget -= cost;
        budget >= 0.0
    });
    within.count()
}
