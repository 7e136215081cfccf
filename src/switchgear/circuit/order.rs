//! The order in which nodes are finished with: always the one with the fewest neighbours left.

use super::summary::SLOTS;
use crate::switchgear::Scheme;
use std::collections::BTreeSet;

pub struct Order {
    pub nodes: Vec<usize>,
    /// Nodes that are ever in view together have different slots.
    pub slots: Vec<usize>,
}

impl Order {
    /// `None` if too many nodes would be in view at once.
    pub fn of(scheme: &Scheme) -> Option<Self> {
        let neighbours_of = |branches: &Vec<(usize, usize)>| branches.iter().map(|&(_, other)| other).collect();
        let mut neighbours: Vec<BTreeSet<usize>> = scheme.adjacency().iter().map(neighbours_of).collect();
        let mut waiting: BTreeSet<_> = neighbours.iter().enumerate().map(|(node, set)| (set.len(), node)).collect();
        let mut finished = Vec::new();
        while let Some((_, node)) = waiting.pop_first() {
            let around: Vec<usize> = std::mem::take(&mut neighbours[node]).into_iter().collect();
            if around.len() >= SLOTS {
                return None;
            }
            for &other in &around {
                waiting.remove(&(neighbours[other].len(), other));
                neighbours[other].remove(&node);
                neighbours[other].extend(around.iter().filter(|&&third| third != other));
                waiting.insert((neighbours[other].len(), other));
            }
            finished.push((node, around));
        }
        let mut slots = vec![0; scheme.nodes.len()];
        for (node, around) in finished.iter().rev() {
            slots[*node] = around.iter().fold(0u8, |taken, &other| taken | 1 << slots[other]).trailing_ones() as usize;
        }
        Some(Self { nodes: finished.into_iter().map(|(node, _)| node).collect(), slots })
    }
}

/// How many nodes are in view at once, at most. The work grows steeply with it.
pub fn widest_bag(scheme: &Scheme) -> Option<usize> {
    Order::of(scheme)?.slots.into_iter().max().map(|slot| slot + 1)
}
