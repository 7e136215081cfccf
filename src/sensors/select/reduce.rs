//! Reductions before the search: pairs that others imply, and sensors that others outdo.

use super::node::{Node, Unmet};
use super::objective::Objective;
use crate::code::Word;
use crate::order::Order as _;
use std::collections::HashSet;

/// A pair with more sensors than this almost never implies another, and is slow to try.
const WIDEST_IMPLYING: u32 = 32;

/// Drops each pair that is served whenever another is. This keeps the same selections possible.
pub fn drop_implied_pairs(node: &mut Node, pairs: &[Word]) {
    let mut candidates: Vec<(Word, Unmet)> =
        node.unmet.iter().map(|&unmet| (pairs[unmet.pair as usize].intersection(&node.open), unmet)).collect();
    candidates.order_by_key(|(sensors, unmet)| (sensors.count(), std::cmp::Reverse(unmet.need)));

    let mut seen = HashSet::new();
    let mut by_first_sensor: Vec<Vec<(&Word, u8)>> = vec![Vec::new(); node.room.len()];
    node.unmet.clear();
    for (sensors, unmet) in &candidates {
        let implies = |&(other, need): &(&Word, u8)| need >= unmet.need && other.is_subset(sensors);
        if seen.insert(sensors) && !sensors.ones().any(|sensor| by_first_sensor[sensor].iter().any(implies)) {
            node.unmet.push(*unmet);
            if let Some(first) = sensors.ones().next().filter(|_| sensors.count() <= WIDEST_IMPLYING) {
                by_first_sensor[first].push((sensors, unmet.need));
            }
        }
    }
}

/// For each sensor, those that it outdoes: it separates all that they do, and is no worse.
pub struct Dominance(Vec<Vec<usize>>);

impl Dominance {
    pub fn none(node: &Node) -> Self {
        Self(vec![Vec::new(); node.room.len()])
    }

    /// Reduces the root as far as it goes, keeping one best selection but not every one.
    pub fn reduce(node: &mut Node, pairs: &[Word], objective: &Objective) -> Self {
        loop {
            node.propagate(pairs);
            drop_implied_pairs(node, pairs);
            let open_before = node.open.count();
            let dominance = Self::find(node, pairs, objective);
            if node.open.count() == open_before {
                return dominance;
            }
        }
    }

    /// Also closes the sensors that separate nothing, or that another can wholly replace.
    fn find(node: &mut Node, pairs: &[Word], objective: &Objective) -> Self {
        let mut served = vec![Word::zeros(node.unmet.len()); node.room.len()];
        let mut most_needed = vec![0; node.room.len()];
        for (index, unmet) in node.unmet.iter().enumerate() {
            for sensor in pairs[unmet.pair as usize].ones_within(&node.open) {
                served[sensor].set(index, true);
                most_needed[sensor] = unmet.need.max(most_needed[sensor]);
            }
        }
        (0..most_needed.len()).for_each(|sensor| node.limit(sensor, most_needed[sensor]));

        let covers = |a: usize, b: usize| served[b].is_subset(&served[a]) && objective.is_no_worse(a, b);
        let mut outdone = Self::none(node);
        for weaker in node.open.clone().ones() {
            // Whatever outdoes a sensor separates its first pair too.
            let Some(first) = served[weaker].ones().next() else { continue };
            for stronger in pairs[node.unmet[first].pair as usize].ones_within(&node.open.clone()) {
                if stronger != weaker && covers(stronger, weaker) && (stronger < weaker || !covers(weaker, stronger)) {
                    outdone.0[stronger].push(weaker);
                    if node.room[stronger] >= most_needed[weaker] {
                        node.limit(weaker, 0);
                        break;
                    }
                }
            }
        }
        outdone
    }

    /// Leaves a sensor less room in one branch, and closes those that it outdoes: a selection that
    /// took one of them instead is no better than its twin with one more copy of the sensor.
    pub fn limit(&self, node: &mut Node, sensor: usize, room: u8) {
        node.limit(sensor, room);
        self.0[sensor].iter().for_each(|&weaker| node.limit(weaker, 0));
    }
}

/// The sets of open sensors that no unmet pair joins to one another, the largest last.
pub fn parts(node: &Node, pairs: &[Word]) -> Vec<Word> {
    let mut parts: Vec<Word> = Vec::new();
    for unmet in &node.unmet {
        let mut joined = pairs[unmet.pair as usize].intersection(&node.open);
        parts.retain(|part| {
            let touches = part.count_within(&joined) > 0;
            if touches {
                joined = joined.union(part);
            }
            !touches
        });
        if joined == node.open {
            return vec![joined];
        }
        parts.push(joined);
    }
    parts.order_by_key(Word::count);
    parts
}
