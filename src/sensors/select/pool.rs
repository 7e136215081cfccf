//! The pairs of rows that the search knows of.
//!
//! A table at the size limit has twelve million pairs, too many to store. The pool starts with the
//! hardest to separate, and takes in others when a selection turns out to leave them too close.
//! A bound for the pool therefore holds for the table.

use super::distance_for;
use crate::code::{Ruler, Word};
use crate::sensors::Model;
use std::collections::BinaryHeap;

/// All the pairs of a table of 200 rows.
pub const USUAL_SIZE: usize = 20_000;
/// The pool grows by at most its first size over this at a time.
const GROWTH_DIVISOR: usize = 16;

pub struct Pool<'a> {
    model: &'a Model,
    demand: u8,
    /// For each pair, the sensors that tell its rows apart.
    pairs: Vec<Word>,
    /// Every pair is in the pool, or implied by one that is.
    has_every_pair: bool,
    growth: usize,
}

impl<'a> Pool<'a> {
    /// `None` if even the most copies leave some pair too close.
    pub fn survey(model: &'a Model, tolerance: u8, size: usize) -> Option<Self> {
        let demand = distance_for(tolerance);
        let useful: Vec<u8> = model.max_copies().into_iter().map(|most| most.min(demand)).collect();
        let mut hardest = BinaryHeap::new();
        let mut is_possible = true;
        let (ruler, hub) = (Ruler::new(model.code(), &useful), hub(model));
        ruler.scan(u32::MAX, |rows, distance| {
            is_possible = distance >= demand.into();
            // What parts one row from the hub also parts it from a row beyond the hub.
            if rows.contains(&hub) || !ruler.lies_between(hub, rows) {
                hardest.push((distance, rows));
            }
            if hardest.len() > size {
                hardest.pop();
            }
            match hardest.peek() {
                _ if !is_possible => 0,
                Some(&(easiest, _)) if hardest.len() == size => easiest,
                _ => u32::MAX,
            }
        });
        let has_every_pair = hardest.len() < size;
        let pairs = hardest.into_sorted_vec().into_iter().map(|(_, rows)| difference(model, rows)).collect();
        is_possible.then_some(Self { model, demand, pairs, has_every_pair, growth: size.div_ceil(GROWTH_DIVISOR) })
    }

    pub fn model(&self) -> &'a Model {
        self.model
    }

    /// The distance that every pair needs.
    pub fn demand(&self) -> u8 {
        self.demand
    }

    pub fn pairs(&self) -> &[Word] {
        &self.pairs
    }

    /// Of looking for overlooked pairs.
    pub fn scan_work(&self) -> u64 {
        if self.has_every_pair { 0 } else { (self.model.code().rows().len() as u64).pow(2) * 2 }
    }

    pub fn growth(&self) -> usize {
        self.growth
    }

    /// At most `most` of the pairs outside the pool that `copies`, which suit the pool, leave too close.
    pub fn overlooked(&self, copies: &[u8], most: usize) -> Vec<Word> {
        let mut pairs = Vec::new();
        if !self.has_every_pair {
            Ruler::new(self.model.code(), copies).scan(self.demand.into(), |rows, _| {
                pairs.push(difference(self.model, rows));
                if pairs.len() < most { self.demand.into() } else { 0 }
            });
        }
        pairs
    }

    /// Whether `copies`, which suit the pool, suit the table. If not, the pool learns why.
    pub fn confirms(&mut self, copies: &[u8]) -> bool {
        let overlooked = self.overlooked(copies, self.growth());
        let is_confirmed = overlooked.is_empty();
        self.pairs.extend(overlooked);
        is_confirmed
    }
}

/// The row nearest to what most rows show. In a sparse table it lies between most pairs.
fn hub(model: &Model) -> usize {
    let rows = model.code().rows();
    let mut ones = vec![0; model.fittings().len()];
    rows.iter().for_each(|row| row.word.ones().for_each(|sensor| ones[sensor] += 1));
    let usual: Word = ones.into_iter().map(|ones| 2 * ones > rows.len()).collect();
    (0..rows.len()).min_by_key(|&row| rows[row].word.difference(&usual).count()).unwrap_or(0)
}

fn difference(model: &Model, [a, b]: [usize; 2]) -> Word {
    let rows = model.code().rows();
    rows[a].word.difference(&rows[b].word)
}
