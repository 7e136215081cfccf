//! A local search for good selections: it swaps copies, and weighs a pair more the longer it stays unserved.

use super::node::{Node, Unmet};
use super::objective::total;
use crate::code::Word;
use fastrand::Rng;

const SEED: u64 = 1977;
/// A cost must be lower by this share to count as lower.
const RESOLUTION: f64 = 1e-12;

#[derive(Clone, Copy)]
struct Standing {
    /// How many copies it lacks, or if negative has to spare.
    lack: i32,
    weight: u32,
}

pub struct LocalSearch {
    pairs: Vec<Word>,
    standings: Vec<Standing>,
    /// The pairs that lack a copy.
    short: Vec<u32>,
    /// For each sensor, the pairs that it serves, as bits.
    columns: Vec<Vec<u64>>,
    /// For each sensor in `held`, the weight of its pairs that have nothing to spare.
    harms: Vec<u64>,
    /// The step at which each sensor last changed.
    changed: Vec<u64>,
    costs: Vec<f64>,
    least: Vec<u8>,
    most: Vec<u8>,
    copies: Vec<u8>,
    /// The sensors with more than their least, and with less than their most.
    held: Word,
    open: Word,
    /// It looks only for what costs less than this.
    limit: f64,
    step: u64,
    random: Rng,
}

impl LocalSearch {
    /// Starts from as much of `start` as the root allows.
    pub fn new(root: &Node, pairs: &[Word], costs: Vec<f64>, start: &[u8]) -> Self {
        let sensors = costs.len();
        let mut search = Self {
            pairs: Vec::new(),
            standings: Vec::new(),
            short: Vec::new(),
            columns: vec![Vec::new(); sensors],
            harms: vec![0; sensors],
            changed: vec![0; sensors],
            costs,
            least: root.copies.clone(),
            most: root.copies.iter().zip(&root.room).map(|(copies, room)| copies + room).collect(),
            copies: root.copies.clone(),
            held: Word::zeros(sensors),
            open: root.open.clone(),
            limit: f64::INFINITY,
            step: 1,
            random: Rng::with_seed(SEED),
        };
        for (sensor, &copies) in start.iter().enumerate() {
            (search.least[sensor]..copies.min(search.most[sensor])).for_each(|_| search.change(sensor, 1, &mut 0));
        }
        for &Unmet { pair, need } in &root.unmet {
            let sensors = pairs[pair as usize].intersection(&root.open);
            let given = sensors.weigh(&search.held, &search.copies) - sensors.weigh(&search.held, &search.least);
            search.add_pair(sensors, i32::from(need) - given as i32);
        }
        search
    }

    pub fn pairs(&self) -> usize {
        self.pairs.len()
    }

    /// From now on looks only for what costs less than its last find.
    pub fn undercut(&mut self) {
        self.limit = total(&self.costs, &self.copies) * (1.0 - RESOLUTION);
    }

    /// Takes in a pair that the present copies leave short of `demand`.
    pub fn learn(&mut self, sensors: Word, demand: u8) {
        let lack = i32::from(demand) - sensors.weigh(&sensors, &self.copies) as i32;
        self.add_pair(sensors, lack);
    }

    fn add_pair(&mut self, sensors: Word, lack: i32) {
        let index = self.pairs.len();
        if index.is_multiple_of(64) {
            self.columns.iter_mut().for_each(|column| column.push(0));
        }
        sensors.ones().for_each(|sensor| self.columns[sensor][index / 64] |= 1 << (index % 64));
        if lack >= 0 {
            sensors.ones_within(&self.held).for_each(|sensor| self.harms[sensor] += 1);
        }
        self.short.extend((lack > 0).then_some(index as u32));
        self.standings.push(Standing { lack, weight: 1 });
        self.pairs.push(sensors);
    }

    /// Looks for a selection that serves its pairs and costs less than `limit`, until `work` reaches `enough`.
    pub fn find(&mut self, limit: f64, work: &mut u64, enough: u64) -> Option<Vec<u8>> {
        self.limit = self.limit.min(limit * (1.0 - RESOLUTION));
        let mut added = usize::MAX;
        while *work < enough {
            self.step += 1;
            *work += 200 + self.costs.len() as u64;
            let mut dropped = usize::MAX;
            while total(&self.costs, &self.copies) >= self.limit {
                let Some(sensor) = self.least_missed(added).or_else(|| self.least_missed(usize::MAX)) else {
                    *work = enough;
                    return None;
                };
                self.change(sensor, -1, work);
                dropped = sensor;
            }
            if self.short.is_empty() {
                return Some(self.copies.clone());
            }
            for &pair in &self.short {
                self.standings[pair as usize].weight = self.standings[pair as usize].weight.saturating_add(1);
                self.pairs[pair as usize].ones_within(&self.held).for_each(|sensor| self.harms[sensor] += 1);
            }
            if let Some(sensor) = self.most_helpful(dropped, work) {
                self.change(sensor, 1, work);
                added = sensor;
            }
        }
        None
    }

    /// Among equals, the one that has stood longest.
    fn best(&self, sensors: impl Iterator<Item = usize>, merit: impl Fn(usize) -> f64) -> Option<usize> {
        let (mut best, mut highest) = (None, (f64::NEG_INFINITY, 0));
        for sensor in sensors {
            let figures = (merit(sensor), self.step - self.changed[sensor]);
            if figures > highest {
                (best, highest) = (Some(sensor), figures);
            }
        }
        best
    }

    fn least_missed(&self, kept: usize) -> Option<usize> {
        let sensors = self.held.ones().filter(|&sensor| sensor != kept && self.costs[sensor] > 0.0);
        self.best(sensors, |sensor| -(self.harms[sensor] as f64) / self.costs[sensor])
    }

    /// Of those that serve one short pair, drawn at random.
    fn most_helpful(&mut self, barred: usize, work: &mut u64) -> Option<usize> {
        let drawn = self.short[self.random.u64(..self.short.len() as u64) as usize];
        let choices = self.pairs[drawn as usize].intersection(&self.open);
        let mut gains = vec![0; self.costs.len()];
        for &pair in &self.short {
            let weight = u64::from(self.standings[pair as usize].weight);
            self.pairs[pair as usize].ones_within(&choices).for_each(|sensor| gains[sensor] += weight);
        }
        *work += self.short.len() as u64 * (20 + u64::from(choices.count()) / 2);
        let sensors = choices.ones().filter(|&sensor| sensor != barred);
        self.best(sensors, |sensor| gains[sensor] as f64 / self.costs[sensor]).or(choices.ones().next())
    }

    fn change(&mut self, sensor: usize, copies: i8, work: &mut u64) {
        self.copies[sensor] = self.copies[sensor].saturating_add_signed(copies);
        self.changed[sensor] = self.step;
        self.held.set(sensor, self.copies[sensor] > self.least[sensor]);
        self.open.set(sensor, self.copies[sensor] < self.most[sensor]);
        // The lack of a pair that has just lost its last spare copy, or gained its first.
        let edge = if copies > 0 { -1 } else { 0 };
        let mut harm = 0;
        for (index, &block) in self.columns[sensor].iter().enumerate() {
            *work += 1 + 2 * u64::from(block.count_ones());
            let mut block = block;
            while block != 0 {
                let pair = 64 * index + block.trailing_zeros() as usize;
                block &= block - 1;
                let standing = &mut self.standings[pair];
                standing.lack -= i32::from(copies);
                if standing.lack < edge {
                    continue;
                }
                let weight = u64::from(standing.weight);
                if standing.lack == edge {
                    *work += 15;
                    for other in self.pairs[pair].ones_within(&self.held).filter(|&other| other != sensor) {
                        self.harms[other] = self.harms[other].wrapping_add_signed(-i64::from(copies) * weight as i64);
                    }
                }
                harm += if standing.lack >= 0 { weight } else { 0 };
                self.short.extend((copies < 0 && standing.lack == 1).then_some(pair as u32));
            }
        }
        self.harms[sensor] = harm;
        self.short.retain(|&pair| self.standings[pair as usize].lack > 0);
    }
}
