//! Depth-first branch and bound: each step takes one more copy of a sensor, or forgoes the sensor.

use super::bounds::{Bounds, Verdict, packing_floor};
use super::greedy;
use super::leaders::Leaders;
use super::node::Node;
use super::objective::{Objective, Score};
use super::pool::Pool;
use super::reduce::{self, Dominance};
use crate::progress::Deadline;

/// Hears of the leaders, and may ask for the floor below which no selection scores.
pub type Report<'a> = dyn FnMut(&Leaders, &dyn Fn() -> Score) + 'a;

pub struct Search<'a, 'm> {
    pool: &'a mut Pool<'m>,
    objective: &'a Objective<'m>,
    leaders: &'a mut Leaders,
    deadline: Deadline,
    report: &'a mut Report<'a>,
    guide: Vec<f64>,
    /// What earlier passes have proved.
    floor: Score,
}

enum Pass {
    Finished,
    /// The pool grew, so the reductions no longer hold.
    Outdated,
    Stopped,
}

impl<'a, 'm> Search<'a, 'm> {
    pub fn new(
        pool: &'a mut Pool<'m>,
        objective: &'a Objective<'m>,
        leaders: &'a mut Leaders,
        deadline: Deadline,
        report: &'a mut Report<'a>,
    ) -> Self {
        Self { pool, objective, leaders, deadline, report, guide: objective.guide(), floor: Score::default() }
    }

    /// Makes the leaders the best there are, or runs out of time and gives the floor proved so far.
    pub fn run(mut self) -> Result<(), Score> {
        // Settling the price first spares the work of breaking ties that a lower price makes moot.
        if self.objective.prices().is_some() && self.leaders.places() == 1 {
            self.prove(false)?;
            self.floor.price = self.objective.price(self.leaders.best());
        }
        self.prove(true)
    }

    fn prove(&mut self, breaks_ties: bool) -> Result<(), Score> {
        loop {
            match self.pass(breaks_ties) {
                Pass::Finished => return Ok(()),
                Pass::Outdated => {}
                Pass::Stopped => return Err(self.floor),
            }
        }
    }

    fn root(&self) -> (Node, Dominance) {
        let mut root = Node::root(self.pool);
        let states: std::collections::BTreeSet<_> =
            self.pool.model().code().rows().iter().map(|row| row.state).collect();
        root.floor = highest(self.floor, packing_floor(&root, self.objective, states.len(), self.pool.demand() / 2));
        let dominance = if self.leaders.places() == 1 {
            Dominance::reduce(&mut root, self.pool.pairs(), self.objective)
        } else {
            reduce::drop_implied_pairs(&mut root, self.pool.pairs());
            Dominance::none(&root)
        };
        (root, dominance)
    }

    fn pass(&mut self, breaks_ties: bool) -> Pass {
        let (root, dominance) = self.root();
        let mut stack = vec![root];
        let mut is_root = true;
        while !stack.is_empty() {
            let floor = || stack.iter().map(|node| node.floor).reduce(lowest).unwrap_or_default();
            (self.report)(self.leaders, &floor);
            if self.deadline.has_passed() {
                self.floor = floor();
                return Pass::Stopped;
            }
            let Some(mut node) = stack.pop() else { break };
            let preference = self.narrow(&mut node, breaks_ties, std::mem::take(&mut is_root));
            let Some(preference) = preference else { continue };

            let pairs = self.pool.pairs();
            let choices = node.tightest(pairs).into_iter().flat_map(|pair| pair.ones_within(&node.open));
            if let Some(sensor) = choices.min_by(|&a, &b| preference[a].total_cmp(&preference[b])) {
                let mut without = node.clone();
                dominance.forgo(&mut without, sensor);
                node.take(sensor, 1, pairs);
                stack.extend([without, node]);
            } else if !self.offer(node.copies) {
                self.floor = stack.iter().map(|node| node.floor).fold(node.floor, lowest);
                return Pass::Outdated;
            }
        }
        Pass::Finished
    }

    /// Draws every conclusion that needs no branching. `None` if the node cannot lead.
    fn narrow(&self, node: &mut Node, breaks_ties: bool, is_root: bool) -> Option<Vec<f64>> {
        let pairs = self.pool.pairs();
        while node.propagate(pairs) {
            let Some(threshold) = self.leaders.threshold().filter(|_| !node.unmet.is_empty()) else {
                return Some(self.guide.clone());
            };
            match (Bounds { objective: self.objective, pairs, threshold, breaks_ties, is_root }).examine(node) {
                Verdict::Hopeless => break,
                Verdict::Narrowed => {}
                Verdict::Open { preference } => return Some(preference),
            }
        }
        None
    }

    /// Offers a selection that serves the pool. `false` if it showed the pool to be lacking.
    fn offer(&mut self, copies: Vec<u8>) -> bool {
        // A redundant selection's better core is a leaf of its own, so this loses nothing.
        if !self.leaders.admits(self.objective.score(&copies)) {
            return true;
        }
        let is_confirmed = self.pool.confirms(&copies);
        let copies = if is_confirmed {
            greedy::trimmed(self.pool, &self.guide, copies)
        } else {
            greedy::complete(self.pool, &self.guide, copies)
        };
        self.leaders.offer(self.objective.score(&copies), copies);
        is_confirmed
    }
}

fn lowest(a: Score, b: Score) -> Score {
    Score { price: a.price.min(b.price), loss: a.loss.min(b.loss) }
}

fn highest(a: Score, b: Score) -> Score {
    Score { price: a.price.max(b.price), loss: a.loss.max(b.loss) }
}
