//! Needs that hold for whole copies but not for fractions of them.
//!
//! Of three rows, a sensor separates two pairs or none. So the sensors that separate any must give
//! half of the three needs together, and if that sum is odd they must give half a copy more.

use super::node::{Node, Unmet};
use super::simplex::TRACE;
use super::supply::Supply;
use crate::code::Word;
use crate::order::Order as _;

/// Only pairs with less than this to spare can be part of a cut that is worth having.
const MOST_SPARE: f64 = 0.5;
const LEAST_VIOLATION: f64 = 0.1;
const MOST_TRIED: usize = 400;

struct Snug {
    unmet: Unmet,
    spare: f64,
    /// The exclusive or of a key for each of its sensors that lie between their bounds.
    key: u64,
    /// Whether its need is odd once the sensors at their most are counted.
    is_odd: bool,
}

/// Adds the cuts that `values` fall shortest of, as further pairs of the node. Gives their number.
pub fn add(node: &mut Node, pairs: &mut Vec<Word>, values: &[f64], work: &mut u64) -> usize {
    let (supply, used) = (Supply::new(values, node.unmet.len()), Word::where_true(values, |value| value > TRACE));
    let full: Word =
        values.iter().zip(&node.room).map(|(&value, &room)| room > 0 && value > f64::from(room) - TRACE).collect();
    let between = used.without(&full);
    let rooms = |sensors: &Word| sensors.weigh(&full, &node.room);

    let mut snug = Vec::new();
    for &unmet in &node.unmet {
        let sensors = &pairs[unmet.pair as usize];
        let spare = supply.of(sensors) - f64::from(unmet.need);
        if spare < MOST_SPARE && sensors.count_within(&between) > 0 {
            let key = sensors
                .ones_within(&between)
                .fold(0, |key, sensor| key ^ fastrand::Rng::with_seed(sensor as u64).u64(..));
            snug.push(Snug { unmet, spare, key, is_odd: (u32::from(unmet.need) + rooms(sensors)) % 2 == 1 });
        }
    }
    if snug.len() > MOST_TRIED {
        snug.order_by(|a, b| a.spare.total_cmp(&b.spare));
        snug.truncate(MOST_TRIED);
    }
    *work += (10 * node.unmet.len() + 2 * snug.len() * snug.len()) as u64;

    // A later pair hides an earlier one in its slot, which loses a cut now and then but no truth.
    let last_slot = (16 * snug.len()).next_power_of_two() - 1;
    let mut by_key = vec![0u16; last_slot + 1];
    snug.iter().enumerate().rev().for_each(|(index, pair)| by_key[pair.key as usize & last_slot] = index as u16);

    let mut cuts: Vec<(f64, Word, u8)> = Vec::new();
    for (first, a) in snug.iter().enumerate() {
        for (second, b) in snug.iter().enumerate().skip(first + 1) {
            let third = usize::from(by_key[(a.key ^ b.key) as usize & last_slot]);
            let c = &snug[third];
            let violation = (1.0 - a.spare - b.spare - c.spare) / 2.0;
            if third <= second
                || c.key != a.key ^ b.key
                || !(a.is_odd ^ b.is_odd ^ c.is_odd)
                || violation < LEAST_VIOLATION
            {
                continue;
            }
            let three = [a, b, c].map(|pair| &pairs[pair.unmet.pair as usize]);
            // A sensor at its most that counts an odd number of times gives up one of them to the need.
            let odd_full = three[0].difference(three[1]).difference(three[2]).intersection(&full);
            let in_all = three[0].intersection(three[1]).intersection(three[2]);
            if in_all.count_within(&node.open) > in_all.count_within(&full) {
                continue;
            }
            let sensors =
                three[0].union(three[1]).union(three[2]).intersection(&node.open).without(&odd_full.without(&in_all));
            let needs = [a, b, c].iter().map(|pair| u32::from(pair.unmet.need)).sum::<u32>();
            if let Ok(need @ 1..) = u8::try_from(needs.saturating_sub(rooms(&odd_full)).div_ceil(2)) {
                cuts.push((violation * violation / f64::from(sensors.count()), sensors, need));
            }
        }
    }
    *work += 200 * cuts.len() as u64;
    cuts.order_by(|a, b| b.0.total_cmp(&a.0));
    cuts.dedup();
    cuts.truncate(node.open.count() as usize);
    let count = cuts.len();
    for (_, sensors, need) in cuts {
        node.unmet.push(Unmet { pair: pairs.len() as u32, need });
        pairs.push(sensors);
    }
    count
}
