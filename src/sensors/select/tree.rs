//! Depth-first branch and bound: each step asks for more copies of a sensor, or for fewer.

use super::bounds::{Judge, Terms, Verdict};
use super::leaders::Leaders;
use super::node::Node;
use super::objective::{Objective, Score};
use super::reduce::{self, Dominance};
use super::simplex::{TRACE, Tableau};
use super::{cuts, endgame};
use crate::code::Word;

/// The tableaus kept for the way back may have so many cells together.
const MOST_KEPT_CELLS: usize = 4_000_000;
/// Rounds of cuts at the root. Any other node gets one.
const ROOT_CUT_ROUNDS: u32 = 20;

pub enum Halt {
    /// The pool grew, so the reductions no longer hold.
    Outdated,
    Stopped,
}

/// What a tree needs of the search around it.
pub trait Host {
    fn leaders(&self) -> &Leaders;
    /// Takes a selection that serves every pair of the tree.
    fn offer(&mut self, copies: &[u8]) -> Result<(), Halt>;
    /// Hears how much work is done, and may ask for the floor of what is left.
    fn pause(&mut self, work: u64, floor: &dyn Fn() -> Score) -> Result<(), Halt>;
}

pub struct Tree<'a> {
    pub objective: &'a Objective<'a>,
    pub dominance: &'a Dominance,
    /// The cuts of the nodes on the way down follow the true pairs.
    pub pairs: Vec<Word>,
    /// About in nanoseconds, but counted, so that a search goes the same way on every machine.
    pub work: u64,
}

struct Waiting {
    node: Node,
    /// How many of the tree's pairs it knows.
    pairs: usize,
    cut_rounds: u32,
}

enum Next {
    Done,
    LookAgain,
    /// On a sensor, at about so many further copies.
    Branch(usize, f64),
}

impl Tree<'_> {
    /// `breaks_ties` says whether an equal price with a lower loss counts as better.
    pub fn explore(&mut self, root: Node, breaks_ties: bool, host: &mut dyn Host) -> Result<(), Halt> {
        let own_pairs = self.pairs.len();
        let mut stack = vec![Waiting { node: root, pairs: own_pairs, cut_rounds: ROOT_CUT_ROUNDS }];
        while let Some(mut waiting) = stack.pop() {
            host.pause(self.work, &|| floor_with(&waiting.node, &stack))?;
            self.pairs.truncate(waiting.pairs);
            match self.look_at(&mut waiting, &stack, breaks_ties, host)? {
                Next::Done => {}
                Next::LookAgain => stack.push(Waiting { pairs: self.pairs.len(), ..waiting }),
                Next::Branch(sensor, value) => self.branch(waiting.node, sensor, value, &mut stack),
            }
        }
        self.pairs.truncate(own_pairs);
        Ok(())
    }

    fn look_at(
        &mut self,
        waiting: &mut Waiting,
        stack: &[Waiting],
        breaks_ties: bool,
        host: &mut dyn Host,
    ) -> Result<Next, Halt> {
        let Waiting { node, cut_rounds, .. } = waiting;
        self.work += 1000 + 4 * node.unmet.len() as u64;
        if !node.propagate(&self.pairs) {
            return Ok(Next::Done);
        }
        if node.unmet.is_empty() {
            return host.offer(&node.copies).map(|()| Next::Done);
        }
        let Some(threshold) = host.leaders().threshold() else {
            return Ok(node.first_choice(&self.pairs).map_or(Next::Done, |sensor| Next::Branch(sensor, 1.0)));
        };
        let judge = Judge { objective: self.objective, threshold, breaks_ties };
        let Some(terms) = judge.terms(node) else { return Ok(Next::Done) };
        if endgame::suits(node, terms.most) {
            return self.play_out(node, &terms, stack, host);
        }
        // A first tableau is dear, and those of the parts are far smaller.
        if node.tableaus.iter().all(Option::is_none) && self.settle_parts(node, stack, breaks_ties, host)? {
            return Ok(Next::LookAgain);
        }
        let tableau = match judge.examine(node, &terms, &self.pairs, &mut self.work) {
            Verdict::Hopeless => return Ok(Next::Done),
            Verdict::Narrowed => return Ok(Next::LookAgain),
            Verdict::Open(tableau) => tableau,
        };

        let values = tableau.values();
        if values.iter().all(|&value| is_whole(value)) {
            node.completed(values, &self.pairs).map_or(Ok(()), |copies| host.offer(&copies))?;
        } else if *cut_rounds > 0 && cuts::add(node, &mut self.pairs, values, &mut self.work) > 0 {
            *cut_rounds -= 1;
            return Ok(Next::LookAgain);
        }
        if host.leaders().threshold() != Some(threshold) || self.settle_parts(node, stack, breaks_ties, host)? {
            return Ok(Next::LookAgain);
        }
        Ok(branching_sensor(node, &tableau).map_or(Next::Done, |sensor| Next::Branch(sensor, values[sensor])))
    }

    fn play_out(&mut self, node: &Node, terms: &Terms, stack: &[Waiting], host: &mut dyn Host) -> Result<Next, Halt> {
        let (threshold, work, mut outcome) = (host.leaders().threshold(), self.work, Ok(()));
        let mut visit = |copies: &[u8]| {
            outcome = host.offer(copies).and_then(|()| host.pause(work, &|| floor_with(node, stack)));
            outcome.is_ok() && host.leaders().threshold() == threshold
        };
        let is_done = endgame::play(node, &self.pairs, terms.problem(), terms.most, &mut self.work, &mut visit);
        outcome.map(|()| if is_done { Next::Done } else { Next::LookAgain })
    }

    fn branch(&self, mut node: Node, sensor: usize, value: f64, stack: &mut Vec<Waiting>) {
        let more = ((value - TRACE).ceil() as u8).max(1).min(node.room[sensor]);
        let mut fewer = node.clone();
        self.dominance.limit(&mut fewer, sensor, more - 1);
        node.take(sensor, more, &self.pairs);
        let cells: usize = node.tableaus.iter().flatten().map(|tableau| tableau.size()).sum();
        if let Some(earlier) = stack.last().filter(|_| cells * stack.len() > MOST_KEPT_CELLS) {
            fewer.tableaus = earlier.node.tableaus.clone();
        }
        stack.extend([fewer, node].map(|node| Waiting { node, pairs: self.pairs.len(), cut_rounds: 1 }));
    }

    /// If the node falls into parts that share no sensor, settles all but the largest for good.
    fn settle_parts(
        &mut self,
        node: &mut Node,
        stack: &[Waiting],
        breaks_ties: bool,
        host: &mut dyn Host,
    ) -> Result<bool, Halt> {
        if host.leaders().places() > 1 || breaks_ties && !self.objective.is_additive() {
            return Ok(false);
        }
        let mut parts = reduce::parts(node, &self.pairs);
        parts.pop();
        for sensors in &parts {
            let part = node.part(sensors, &self.pairs);
            let all: Vec<u8> = part.copies.iter().zip(&part.room).map(|(copies, room)| copies + room).collect();
            let floor = floor_with(node, stack);
            let mut inner = PartHost { objective: self.objective, leaders: Leaders::new(1), outer: host, floor };
            inner.offer(&all)?;
            if self.objective.prices().is_some() {
                self.explore(part.clone(), false, &mut inner)?;
            }
            if breaks_ties {
                self.explore(part, true, &mut inner)?;
            }
            for sensor in sensors.ones() {
                node.take(sensor, inner.leaders.best()[sensor] - node.copies[sensor], &self.pairs);
                node.limit(sensor, 0);
            }
        }
        Ok(!parts.is_empty())
    }
}

/// The sensor between two whole numbers of copies that would cost most to do with less of. If all
/// are whole, one that is used. Among equals, the larger share wins.
fn branching_sensor(node: &Node, tableau: &Tableau) -> Option<usize> {
    let merit = |sensor: usize| {
        let value = tableau.values()[sensor];
        if is_whole(value) {
            -1.0 / (1.0 + value)
        } else {
            tableau.penalty(sensor, value.fract()) + 0.1 * value.fract()
        }
    };
    node.open.ones().map(|sensor| (merit(sensor), sensor)).max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, sensor)| sensor)
}

fn is_whole(value: f64) -> bool {
    (value - (value + 0.5) as u8 as f64).abs() < TRACE
}

fn floor_with(node: &Node, stack: &[Waiting]) -> Score {
    stack.iter().map(|waiting| waiting.node.floor).fold(node.floor, Score::lowest)
}

struct PartHost<'a> {
    objective: &'a Objective<'a>,
    leaders: Leaders,
    outer: &'a mut dyn Host,
    /// That of the outer tree.
    floor: Score,
}

impl Host for PartHost<'_> {
    fn leaders(&self) -> &Leaders {
        &self.leaders
    }

    fn offer(&mut self, copies: &[u8]) -> Result<(), Halt> {
        self.leaders.offer(self.objective.score(copies), copies.to_vec());
        Ok(())
    }

    fn pause(&mut self, work: u64, _: &dyn Fn() -> Score) -> Result<(), Halt> {
        self.outer.pause(work, &|| self.floor)
    }
}
