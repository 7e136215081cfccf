//! A good selection, quickly.

use super::pool::Pool;
use crate::code::Word;

/// Adds the copies that do most for their cost until the whole table is served, then trims.
pub fn complete(pool: &Pool, costs: &[f64], mut copies: Vec<u8>) -> Vec<u8> {
    serve(pool, pool.pairs(), costs, &mut copies);
    loop {
        let overlooked = pool.overlooked(&copies);
        if overlooked.is_empty() {
            return trimmed(pool, costs, copies);
        }
        serve(pool, &overlooked, costs, &mut copies);
    }
}

/// Drops spare copies, the dearest first, until the selection is irredundant.
pub fn trimmed(pool: &Pool, costs: &[f64], mut copies: Vec<u8>) -> Vec<u8> {
    let fittings = pool.model().fittings();
    loop {
        let critical = pool.critical(&copies);
        let spare =
            (0..copies.len()).filter(|&sensor| copies[sensor] > fittings[sensor].min_copies && !critical.get(sensor));
        match spare.max_by(|&a, &b| costs[a].total_cmp(&costs[b])) {
            Some(sensor) => copies[sensor] -= 1,
            None => return copies,
        }
    }
}

fn serve(pool: &Pool, pairs: &[Word], costs: &[f64], copies: &mut [u8]) {
    let fittings = pool.model().fittings();
    let chosen: Word = copies.iter().map(|&copies| copies > 0).collect();
    let shortfall = |pair: &Word| {
        let distance: u32 = pair.ones_within(&chosen).map(|sensor| u32::from(copies[sensor])).sum();
        u32::from(pool.demand()).saturating_sub(distance)
    };
    // A pair that few sensors separate weighs more. Whole weights keep the running sums exact.
    let weight = |pair: &Word| u64::from(u32::MAX / pair.count().max(1));
    let mut short: Vec<(&Word, u32)> =
        pairs.iter().map(|pair| (pair, shortfall(pair))).filter(|&(_, need)| need > 0).collect();
    let mut gains = vec![0; copies.len()];
    for (pair, _) in &short {
        let weight = weight(pair);
        pair.ones().for_each(|sensor| gains[sensor] += weight);
    }

    loop {
        let helpful =
            (0..copies.len()).filter(|&sensor| gains[sensor] > 0 && copies[sensor] < fittings[sensor].max_copies);
        let price = |sensor: usize| costs[sensor] / gains[sensor] as f64;
        let Some(best) = helpful.min_by(|&a, &b| price(a).total_cmp(&price(b)).then(gains[b].cmp(&gains[a]))) else {
            return;
        };
        copies[best] += 1;
        short.retain_mut(|(pair, need)| {
            *need -= u32::from(pair.get(best));
            if *need == 0 {
                let weight = weight(pair);
                pair.ones().for_each(|sensor| gains[sensor] -= weight);
            }
            *need > 0
        });
    }
}
