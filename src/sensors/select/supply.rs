//! How many copies a fractional selection gives each pair.

use super::node::{Node, Unmet};
use super::simplex::TRACE;
use crate::code::Word;

/// Up to so many sensors, looking up several at a time beats walking a pair's bits.
const MOST_TABULATED: usize = 64;
/// With fewer pairs the tables do not pay for themselves.
const FEWEST_PAIRS: usize = 64;
const FEWEST_WATCHED: usize = 12;

pub struct Supply<'a> {
    values: &'a [f64],
    used: Word,
    /// For each six sensors, the sum over each subset of them.
    tables: Vec<[f64; 64]>,
}

impl<'a> Supply<'a> {
    /// For asking about so many pairs.
    pub fn new(values: &'a [f64], pairs: usize) -> Self {
        let tabulate = |values: &[f64]| {
            let mut table = [0.0; 64];
            for (place, value) in values.iter().enumerate() {
                let (without, with) = table.split_at_mut(1 << place);
                with.iter_mut().zip(without).for_each(|(with, without)| *with = *without + value);
            }
            table
        };
        let is_tabulated = values.len() <= MOST_TABULATED && pairs >= FEWEST_PAIRS;
        let tables = if is_tabulated { values.chunks(6).map(tabulate).collect() } else { Vec::new() };
        Self { values, used: Word::where_true(values, |value| value.abs() > TRACE / 1e3), tables }
    }

    #[inline]
    pub fn of(&self, sensors: &Word) -> f64 {
        if self.tables.is_empty() {
            return sensors.ones_within(&self.used).fold(0.0, |sum, sensor| sum + self.values[sensor]);
        }
        let (mut sum, mut bits) = (0.0, sensors.blocks()[0]);
        for table in &self.tables {
            sum += table[(bits & 63) as usize];
            bits >>= 6;
        }
        sum
    }

    /// Of asking about one pair.
    fn work(&self) -> u64 {
        if self.tables.is_empty() {
            4 + self.used.blocks().len() as u64 + u64::from(self.used.count().min(200)) / 4
        } else {
            6
        }
    }
}

/// The pairs that fell shortest at the last scan of all. Most pivots look only at these.
pub struct Watched<'a> {
    node: &'a Node,
    pairs: &'a [Word],
    /// Each with one over its number of open sensors.
    short: Vec<(Unmet, f64)>,
}

impl<'a> Watched<'a> {
    pub fn new(node: &'a Node, pairs: &'a [Word]) -> Self {
        Self { node, pairs, short: Vec::new() }
    }

    /// The pair that is shortest for its size, and by how much.
    pub fn shortest(&mut self, values: &[f64], may_scan: bool, work: &mut u64) -> Option<(u32, f64)> {
        let watched = self.shortest_watched(values);
        if watched.is_some() || !may_scan {
            return watched;
        }
        self.scan(values, work);
        self.shortest_watched(values)
    }

    fn shortest_watched(&mut self, values: &[f64]) -> Option<(u32, f64)> {
        let supply = Supply::new(values, 0);
        let (mut shortest, mut highest) = (None, 0.0);
        self.short.retain(|&(unmet, weight)| {
            let short = f64::from(unmet.need) - supply.of(&self.pairs[unmet.pair as usize]);
            if short > TRACE && short * short * weight > highest {
                (shortest, highest) = (Some((unmet.pair, short)), short * short * weight);
            }
            short > TRACE
        });
        shortest
    }

    fn scan(&mut self, values: &[f64], work: &mut u64) {
        let Node { unmet, open, .. } = self.node;
        let supply = Supply::new(values, unmet.len());
        *work += supply.work() * unmet.len() as u64;
        let mut found = Vec::new();
        for &unmet in unmet {
            let sensors = &self.pairs[unmet.pair as usize];
            let short = f64::from(unmet.need) - supply.of(sensors);
            if short > TRACE {
                let weight = 1.0 / f64::from(sensors.count_within(open));
                found.push((short * short * weight, unmet, weight));
            }
        }
        let most = FEWEST_WATCHED + unmet.len() / 64;
        if found.len() > most {
            found.select_nth_unstable_by(most, |a, b| b.0.total_cmp(&a.0));
        }
        self.short.extend(found.into_iter().take(most).map(|(_, unmet, weight)| (unmet, weight)));
    }
}
