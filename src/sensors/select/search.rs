//! The whole search: reductions, then the tree and the local search in turns, until the pool suffices.

use super::leaders::Leaders;
use super::local::LocalSearch;
use super::node::Node;
use super::objective::{Objective, Score, total};
use super::pool::Pool;
use super::reduce::{self, Dominance};
use super::tree::{Halt, Host, Tree};
use super::{floor, greedy};
use crate::progress::Deadline;

/// The local search's work before the tree starts, and its most between two looks at the clock.
const FIRST_TURN: u64 = 100_000;
const LONGEST_TURN: u64 = 20_000_000;
/// In this span of the tree's work a better selection is likelier to come than a proof.
const HARD_SPELL: std::ops::Range<u64> = 200_000_000..4_000_000_000;
const MOST_LOCAL_PAIRS: usize = 200_000;

/// Hears of the leaders, and may ask for the floor below which no selection scores.
pub type Report<'a> = dyn FnMut(&Leaders, &dyn Fn() -> Score) + 'a;

pub struct Search<'a, 'm> {
    pool: &'a mut Pool<'m>,
    objective: &'a Objective<'m>,
    leaders: &'a mut Leaders,
    deadline: Deadline,
    report: &'a mut Report<'a>,
    guide: Vec<f64>,
    /// What has been proved so far.
    floor: Score,
    local: Option<LocalSearch>,
    local_work: u64,
    /// The local search's work when it last found something.
    last_find: u64,
}

impl<'a, 'm> Search<'a, 'm> {
    pub fn new(
        pool: &'a mut Pool<'m>,
        objective: &'a Objective<'m>,
        leaders: &'a mut Leaders,
        deadline: Deadline,
        report: &'a mut Report<'a>,
    ) -> Self {
        let (guide, floor) = (objective.guide(), Score::default());
        Self { pool, objective, leaders, deadline, report, guide, floor, local: None, local_work: 0, last_find: 0 }
    }

    /// Makes the leaders the best there are, or runs out of time and gives the floor proved so far.
    pub fn run(mut self) -> Result<(), Score> {
        let mut work = 0;
        loop {
            match self.pass(&mut work) {
                Ok(()) => return Ok(()),
                Err(Halt::Outdated) => {}
                Err(Halt::Stopped) => return Err(self.floor),
            }
        }
    }

    fn pass(&mut self, work: &mut u64) -> Result<(), Halt> {
        let objective = self.objective;
        let mut root = Node::root(self.pool);
        let wants_one = self.leaders.places() == 1;
        let dominance = if wants_one {
            Dominance::reduce(&mut root, self.pool.pairs(), objective)
        } else {
            reduce::drop_implied_pairs(&mut root, self.pool.pairs());
            Dominance::none(&root)
        };
        let pairs = root.own_pairs(self.pool.pairs());
        let floor = floor::of(self.pool, objective, &root, &pairs);
        self.floor = self.floor.highest(floor);
        root.floor = self.floor;
        if wants_one && self.local.is_none() {
            self.local = Some(LocalSearch::new(&root, &pairs, self.local_costs().to_vec(), self.leaders.best()));
        }
        let mut tree = Tree { objective, dominance: &dominance, pairs, work: *work };
        let mut outcome = Ok(());
        // Settling the price first spares the work of breaking ties that a lower price makes moot.
        if objective.prices().is_some() && wants_one {
            outcome = tree.explore(root.clone(), false, self);
            if outcome.is_ok() {
                self.floor.price = objective.price(self.leaders.best());
                root.floor.price = self.floor.price;
                self.local = None;
            }
        }
        outcome = outcome.and_then(|()| tree.explore(root, true, self));
        *work = tree.work;
        outcome
    }

    fn local_costs(&self) -> &[f64] {
        self.objective.prices().unwrap_or(&self.guide)
    }

    /// An eighth of the tree's work. More while it keeps finding, and more once a proof looks far off.
    fn local_allowance(&self, work: u64) -> u64 {
        let hard = work.clamp(HARD_SPELL.start, HARD_SPELL.end) - HARD_SPELL.start;
        FIRST_TURN + work / 8 + work.min(4 * self.last_find) + hard / 2
    }

    fn search_locally(&mut self, enough: u64) {
        let limit = total(self.local_costs(), self.leaders.best());
        let Some(local) = &mut self.local else { return };
        let Some(copies) = local.find(limit, &mut self.local_work, enough) else { return };
        let overlooked = self.pool.overlooked(&copies, self.pool.growth());
        self.local_work += self.pool.scan_work();
        if overlooked.is_empty() {
            local.undercut();
            let copies = greedy::trimmed(self.pool, &self.guide, copies);
            let score = self.objective.score(&copies);
            if self.leaders.admits(score) {
                self.last_find = self.local_work;
                self.leaders.offer(score, copies);
            }
        }
        overlooked.into_iter().for_each(|pair| local.learn(pair, self.pool.demand()));
        if local.pairs() > MOST_LOCAL_PAIRS {
            self.local = None;
        }
    }
}

impl Host for Search<'_, '_> {
    fn leaders(&self) -> &Leaders {
        self.leaders
    }

    fn offer(&mut self, copies: &[u8]) -> Result<(), Halt> {
        // A redundant selection's better core is a leaf of its own, so this loses nothing.
        if !self.leaders.admits(self.objective.score(copies)) {
            return Ok(());
        }
        let is_confirmed = self.pool.confirms(copies);
        let mend = if is_confirmed { greedy::trimmed } else { greedy::complete };
        let copies = mend(self.pool, &self.guide, copies.to_vec());
        self.leaders.offer(self.objective.score(&copies), copies);
        if is_confirmed { Ok(()) } else { Err(Halt::Outdated) }
    }

    fn pause(&mut self, work: u64, floor: &dyn Fn() -> Score) -> Result<(), Halt> {
        loop {
            (self.report)(self.leaders, floor);
            if self.deadline.has_passed() {
                self.floor = floor();
                return Err(Halt::Stopped);
            }
            let due = self.local_allowance(work);
            if self.local.is_none() || self.local_work >= due {
                return Ok(());
            }
            self.search_locally((due + FIRST_TURN / 2).min(self.local_work + LONGEST_TURN));
        }
    }
}
