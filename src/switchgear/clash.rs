//! What contradicts what: sets of channels that cannot all be right, and of which none can be spared.

use super::Model;
use super::solve::Solver;
use crate::code::Reading;
use crate::order::Order as _;
use std::collections::VecDeque;

const MOST_CLASHES: usize = 5;

/// Clashes that share no channel, looked for round each of the `suspects` in turn.
pub fn clashes(solver: &Solver, reading: &Reading, suspects: &[usize]) -> Vec<Vec<usize>> {
    let mut unused: Vec<usize> = (0..solver.model.signals.len()).filter(|&at| reading.get(at).is_some()).collect();
    let is_clash = |channels: &[usize]| solver.consistent(&[&reading.only(channels)]) == 0;
    let mut clashes = Vec::new();
    while clashes.len() < MOST_CLASHES && is_clash(&unused) {
        let centre = suspects.iter().find(|suspect| unused.contains(suspect)).or(unused.first());
        let Some(distances) = centre.map(|&centre| distances_from(&solver.model, centre)) else { break };
        unused.order_by_key(|&channel| distances[channel]);

        // The last channel of the shortest run that clashes is needed. Those after it are not.
        let (mut clash, mut candidates) = (Vec::new(), &unused[..]);
        while !is_clash(&clash) {
            let lengths: Vec<usize> = (1..candidates.len()).collect();
            let last = lengths.partition_point(|&length| !is_clash(&[&clash, &candidates[..length]].concat()));
            clash.push(candidates[last]);
            candidates = &candidates[..last];
        }
        clash.order();
        unused.retain(|channel| clash.binary_search(channel).is_err());
        clashes.push(clash);
    }
    clashes
}

/// How far each channel is from this one on the scheme.
fn distances_from(model: &Model, centre: usize) -> Vec<[usize; 2]> {
    let Some(scheme) = model.scheme() else {
        return (0..model.signals.len()).map(|channel| [usize::from(channel != centre); 2]).collect();
    };
    let ends: Vec<[usize; 2]> = scheme.signalling().map(|item| scheme.items[item].ends).collect();
    let adjacency = scheme.adjacency();
    let mut steps = vec![usize::MAX; scheme.nodes.len()];
    let mut queue = VecDeque::from(ends[centre].map(|node| (node, 0)));
    while let Some((node, count)) = queue.pop_front() {
        if steps[node] == usize::MAX {
            steps[node] = count;
            queue.extend(adjacency[node].iter().map(|&(_, other)| (other, count + 1)));
        }
    }
    ends.iter().map(|&[from, to]| [steps[from].max(steps[to]), steps[from].min(steps[to])]).collect()
}
