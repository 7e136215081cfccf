//! The irredundant selections: how many there are, and the best of them in order.

use super::leaders::Leaders;
use super::node::Node;
use super::objective::Objective;
use super::pool::{self, Pool};
use super::search::Search;
use super::{Aim, Goal, Selection, reduce};
use crate::code::Word;
use crate::progress::{Deadline, Watch};
use crate::sensors::Model;
use serde::{Deserialize, Serialize};

/// Counting ends here; a table of 60 sensors can have a billion.
const MOST_COUNTED: u32 = 100_000;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Ranking {
    /// Best first.
    pub sets: Vec<Selection>,
    pub counted: u32,
    /// Whether `counted` is all there are.
    pub complete: bool,
    /// Whether no irredundant selection outside `sets` is better than their last.
    pub proved: bool,
}

/// Ranks the best `places` selections. `known` is an irredundant one, which stays ahead of its equals.
pub fn rank(
    model: &Model,
    aim: Aim,
    known: &[u8],
    places: usize,
    deadline: Deadline,
    watch: &mut Watch<Ranking>,
) -> Ranking {
    let pool = Pool::survey(model, aim.tolerance, pool::USUAL_SIZE);
    pool.map(|pool| rank_pool(pool, aim.goal, known, (places, MOST_COUNTED), deadline, watch)).unwrap_or_default()
}

pub(super) fn rank_pool(
    mut pool: Pool,
    goal: Goal,
    known: &[u8],
    (places, most): (usize, u32),
    deadline: Deadline,
    watch: &mut Watch<Ranking>,
) -> Ranking {
    let model = pool.model();
    let objective = Objective::new(model, goal);
    let mut leaders = Leaders::new(places);
    leaders.offer(objective.score(known), known.to_vec());
    let ranking = |leaders: &Leaders, counted: u32| {
        let sets: Vec<_> = leaders.selections().map(|copies| Selection::of(model, copies.to_vec())).collect();
        Ranking { counted: counted.max(sets.len() as u32), sets, complete: false, proved: false }
    };

    let (counted, complete) = count(&mut pool, |selection, counted| {
        if let Some(copies) = selection {
            leaders.offer(objective.score(copies), copies.to_vec());
        }
        watch.best(|| ranking(&leaders, counted));
        counted < most && !deadline.has_passed()
    });
    // Too many to count, but bounds can still single out the best.
    let mut report = |leaders: &Leaders, _: &dyn Fn() -> _| watch.best(|| ranking(leaders, counted));
    let proved = complete || Search::new(&mut pool, &objective, &mut leaders, deadline, &mut report).run().is_ok();
    Ranking { complete, proved, ..ranking(&leaders, counted) }
}

/// Visits each step, with its selection if it ends in one, for as long as `visit` says to go on.
/// Gives the number of selections, and whether that is all of them.
fn count(pool: &mut Pool, mut visit: impl FnMut(Option<&[u8]>, u32) -> bool) -> (u32, bool) {
    'with_this_pool: loop {
        let mut root = Node::root(pool);
        reduce::drop_implied_pairs(&mut root, pool.pairs());
        let start = root.clone();
        let mut stack = vec![root];
        let mut counted = 0;
        while let Some(mut node) = stack.pop() {
            let pairs = pool.pairs();
            let mut selection = None;
            if node.propagate(pairs) && has_no_spare_copy(&node, &start, pairs) {
                if let Some(sensor) = node.first_choice(pairs) {
                    let mut without = node.clone();
                    without.limit(sensor, 0);
                    node.take(sensor, 1, pairs);
                    stack.extend([without, node]);
                } else if pool.confirms(&node.copies) {
                    counted += 1;
                    selection = Some(node.copies);
                } else if visit(None, counted) {
                    continue 'with_this_pool;
                } else {
                    return (counted, false);
                }
            }
            if !visit(selection.as_deref(), counted) {
                return (counted, stack.is_empty());
            }
        }
        return (counted, true);
    }
}

/// A copy is spare for good once every pair that it serves has more than it needs.
fn has_no_spare_copy(node: &Node, start: &Node, pairs: &[Word]) -> bool {
    let added: Word = node.copies.iter().zip(&start.copies).map(|(now, before)| now > before).collect();
    let mut unjustified = added.clone();
    for unmet in &start.unmet {
        let pair = &pairs[unmet.pair as usize];
        if pair.count_within(&unjustified) == 0 || pair.count_within(&added) > unmet.need.into() {
            continue;
        }
        let served: u32 =
            pair.ones_within(&added).map(|sensor| u32::from(node.copies[sensor] - start.copies[sensor])).sum();
        if served <= unmet.need.into() {
            pair.ones_within(&added).for_each(|sensor| unjustified.set(sensor, false));
        }
    }
    unjustified.count() == 0
}
