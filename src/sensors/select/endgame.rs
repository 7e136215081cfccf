//! Lists the ways to finish a node with a few more copies, on bits alone.
//!
//! A step here costs a hundredth of a bound by the simplex method, and near the leaves that buys more.

use super::node::Node;
use super::relaxation::Problem;
use crate::code::Word;
use crate::order::Order as _;

/// With more copies to go, the bounds of the simplex method prune more than they cost.
const MOST_COPIES: usize = 5;

/// A pair with fewer sensors than this beyond its need is the one to branch on.
const FEW_WAYS: u32 = 8;
const NEEDIEST_WEIGHT: u32 = 4;

pub fn suits(node: &Node, copies: usize) -> bool {
    copies <= MOST_COPIES && node.open.count() <= u64::BITS
}

struct Endgame<'a> {
    /// The open sensors, cheapest first. Everything else goes by place in this.
    sensors: Vec<usize>,
    room: Vec<u8>,
    costs: Vec<f64>,
    /// The least that each number of copies costs.
    least_costs: Vec<f64>,
    /// For each pair, its sensors.
    pairs: Vec<u64>,
    /// For each sensor, its pairs, `width` blocks each.
    columns: Vec<u64>,
    width: usize,
    /// For each depth and each `k`, the pairs that need more than `k` copies.
    needy: Vec<u64>,
    /// The blocks of one depth in `needy`.
    stride: usize,
    copies: Vec<u8>,
    work: &'a mut u64,
    visit: &'a mut dyn FnMut(&[u8]) -> bool,
}

/// Visits every irredundant completion of at most `most` copies within the problem's budget, and
/// perhaps others. `false` if `visit` said to stop.
pub fn play(
    node: &Node,
    pairs: &[Word],
    problem: Problem,
    most: usize,
    work: &mut u64,
    visit: &mut dyn FnMut(&[u8]) -> bool,
) -> bool {
    let mut sensors: Vec<usize> = node.open.ones().collect();
    sensors.order_by(|&a, &b| problem.costs[a].total_cmp(&problem.costs[b]));
    let mut places = vec![0; node.room.len()];
    sensors.iter().enumerate().for_each(|(place, &sensor)| places[sensor] = place);

    let mut unmet = node.unmet.clone();
    unmet.order_by_key(|unmet| pairs[unmet.pair as usize].count_within(&node.open));
    let levels = unmet.iter().map(|unmet| usize::from(unmet.need)).max().unwrap_or(0);
    let width = unmet.len().div_ceil(64);
    let stride = (levels + 1) * width;
    let (mut columns, mut needy) = (vec![0; sensors.len() * width], vec![0; (most + 1) * stride]);
    let mut masks = vec![0; unmet.len()];
    for (index, unmet) in unmet.iter().enumerate() {
        let (block, bit) = (index / 64, 1 << (index % 64));
        (0..usize::from(unmet.need)).for_each(|level| needy[level * width + block] |= bit);
        pairs[unmet.pair as usize].ones_within(&node.open).for_each(|sensor| {
            masks[index] |= 1 << places[sensor];
            columns[places[sensor] * width + block] |= bit;
        });
    }
    *work += 40 * unmet.len() as u64;

    let each_copy =
        sensors.iter().flat_map(|&sensor| std::iter::repeat_n(problem.costs[sensor], node.room[sensor].into()));
    let mut least_costs = vec![0.0];
    each_copy.take(most).for_each(|cost| least_costs.push(least_costs[least_costs.len() - 1] + cost));
    let (open, most) = (u64::MAX >> (64 - sensors.len()), least_costs.len() - 1);
    let mut endgame = Endgame {
        room: sensors.iter().map(|&sensor| node.room[sensor]).collect(),
        costs: sensors.iter().map(|&sensor| problem.costs[sensor]).collect(),
        sensors,
        least_costs,
        pairs: masks,
        columns,
        width,
        needy,
        stride,
        copies: node.copies.clone(),
        work,
        visit,
    };
    endgame.finish(0, levels, open, most, problem.budget)
}

fn ones(mut bits: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let place = (bits != 0).then(|| bits.trailing_zeros() as usize)?;
        bits &= bits - 1;
        Some(place)
    })
}

impl Endgame<'_> {
    /// The pairs that need `need` copies or more.
    #[inline]
    fn needing(&self, depth: usize, need: usize) -> &[u64] {
        &self.needy[depth * self.stride + (need - 1) * self.width..][..self.width]
    }

    #[inline]
    fn column(&self, place: usize) -> &[u64] {
        &self.columns[place * self.width..][..self.width]
    }

    /// No pair needs more than `top` copies at this depth.
    fn finish(&mut self, depth: usize, mut top: usize, mut open: u64, mut left: usize, budget: f64) -> bool {
        *self.work += 20;
        while top > 0 && self.needing(depth, top).iter().all(|&block| block == 0) {
            top -= 1;
        }
        if top == 0 {
            return (self.visit)(&self.copies);
        }
        while left > 0 && self.least_costs[left] > budget {
            left -= 1;
        }
        if top > left {
            return true;
        }
        if top == left {
            open = self.common(self.needing(depth, top).iter().copied(), open);
        }
        if open == 0 || left <= 2 {
            let first = self.needing(depth, top).iter().enumerate().find(|(_, block)| **block != 0);
            let choices = first.map_or(0, |(index, block)| self.pairs[64 * index + block.trailing_zeros() as usize]);
            return ones(choices & open).all(|place| {
                let goes_on = self.take(place, depth, top, open, left, budget);
                open &= !(1 << place);
                goes_on
            });
        }
        self.finish_by_merit(depth, top, open, left, budget)
    }

    /// The open sensors that serve every one of some pairs.
    #[inline]
    fn common(&self, pairs: impl Iterator<Item = u64>, mut open: u64) -> u64 {
        for (index, block) in pairs.enumerate() {
            for bit in ones(block) {
                open &= self.pairs[64 * index + bit];
                if open == 0 {
                    return 0;
                }
            }
        }
        open
    }

    /// Tries first the sensors that serve most of the neediest pairs, for as long as the best that
    /// remain could serve as many as these pairs need in all.
    fn finish_by_merit(&mut self, depth: usize, top: usize, mut open: u64, left: usize, budget: f64) -> bool {
        let count = |pairs: &[u64]| pairs.iter().map(|block| block.count_ones()).sum::<u32>();
        let neediest = self.needing(depth, top);
        let next = self.needing(depth, top.max(2) - 1);
        // Each of the neediest pairs counts `NEEDIEST_WEIGHT` times more than one that needs a copy less.
        let mut needed = NEEDIEST_WEIGHT * count(neediest) * top as u32;
        if top > 1 {
            needed += count(neediest) + count(next) * (top as u32 - 1);
        }
        let mut ranked = [0u32; 64];
        let mut length = 0;
        for place in ones(open) {
            let served =
                |pairs: &[u64]| self.column(place).iter().zip(pairs).map(|(a, b)| (a & b).count_ones()).sum::<u32>();
            let merit = NEEDIEST_WEIGHT * served(neediest) + if top > 1 { served(next) } else { 0 };
            ranked[length] = merit << 6 | place as u32;
            length += 1;
        }
        let ranked = &mut ranked[..length];
        ranked.sort_unstable_by(|a, b| b.cmp(a));

        let mut tightest = (u32::MAX, 0);
        for (index, &block) in neediest.iter().enumerate() {
            for bit in ones(block) {
                let sensors = self.pairs[64 * index + bit] & open;
                tightest = tightest.min((sensors.count_ones(), sensors));
            }
        }
        let choices = if tightest.0 < FEW_WAYS + top as u32 { tightest.1 } else { open };
        *self.work += (length * (4 + 2 * self.width) + 2 * count(neediest) as usize) as u64;

        for &entry in ranked.iter().filter(|&&entry| choices >> (entry & 63) & 1 == 1) {
            let (mut wanted, mut others) = (left as u32 - 1, 0);
            let place = (entry & 63) as usize;
            let mut last = 0;
            for &other in ranked.iter().filter(|&&other| open >> (other & 63) & 1 == 1) {
                let copies = wanted.min(u32::from(self.room[(other & 63) as usize]) - u32::from(other == entry));
                (wanted, others, last) = (wanted - copies, others + copies * (other >> 6), other >> 6);
                if wanted == 0 {
                    break;
                }
            }
            let Some(slack) = ((entry >> 6) + others).checked_sub(needed) else { break };
            if open & tightest.1 == 0 {
                break;
            }
            // A sensor that falls further than the slack below the best ones cannot stand in for the last of them.
            let weak = ranked.iter().rev().take_while(|&&other| wanted == 0 && (other >> 6) + slack < last);
            let strong = weak.fold(open, |strong, &other| strong & !(1 << (other & 63)));
            if !self.take(place, depth, top, strong, left, budget) {
                return false;
            }
            open &= !(1 << place);
        }
        true
    }

    #[inline]
    fn take(&mut self, place: usize, depth: usize, top: usize, mut open: u64, left: usize, budget: f64) -> bool {
        let budget = budget - self.costs[place];
        if self.room[place] == 1 {
            open &= !(1 << place);
        }
        // Most steps end here: the pairs that need every remaining copy have no sensor in common.
        if top + 1 == left && open != 0 {
            let unserved =
                self.needing(depth, top).iter().zip(self.column(place)).map(|(pairs, served)| pairs & !served);
            if self.common(unserved, open) == 0 {
                *self.work += 10;
                return true;
            }
        }
        if budget < 0.0 {
            return true;
        }
        let (before, after) = self.needy[depth * self.stride..].split_at_mut(self.stride);
        let column = &self.columns[place * self.width..][..self.width];
        for level in 0..top {
            let [own, above] = [level, level + 1].map(|level| &before[level * self.width..][..self.width]);
            for (((next, own), above), served) in after[level * self.width..].iter_mut().zip(own).zip(above).zip(column)
            {
                *next = above | own & !served;
            }
        }
        after[top * self.width..][..self.width].fill(0);
        self.room[place] -= 1;
        self.copies[self.sensors[place]] += 1;
        let goes_on = self.finish(depth + 1, top, open, left - 1, budget);
        self.room[place] += 1;
        self.copies[self.sensors[place]] -= 1;
        goes_on
    }
}
