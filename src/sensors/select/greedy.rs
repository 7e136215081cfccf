//! A good selection, quickly.

use super::pool::Pool;
use crate::code::Word;
use crate::order::Order as _;

/// Adds the copies that do most for their cost until the whole table is served, then trims.
pub fn complete(pool: &Pool, costs: &[f64], mut copies: Vec<u8>) -> Vec<u8> {
    serve(pool, pool.pairs(), costs, &mut copies);
    loop {
        let overlooked = pool.overlooked(&copies, pool.pairs().len());
        if overlooked.is_empty() {
            return trimmed(pool, costs, copies);
        }
        serve(pool, &overlooked, costs, &mut copies);
    }
}

/// Drops spare copies, the dearest first, until the selection is irredundant.
pub fn trimmed(pool: &Pool, costs: &[f64], copies: Vec<u8>) -> Vec<u8> {
    let mut learnt = Vec::new();
    loop {
        let fewer = trimmed_for(pool, &learnt, costs, copies.clone());
        let overlooked = if fewer == copies { Vec::new() } else { pool.overlooked(&fewer, pool.pairs().len()) };
        if overlooked.is_empty() {
            return fewer;
        }
        learnt.extend(overlooked);
    }
}

/// Drops what neither the pool nor some further pairs need.
fn trimmed_for(pool: &Pool, further: &[Word], costs: &[f64], mut copies: Vec<u8>) -> Vec<u8> {
    let chosen: Word = copies.iter().map(|&copies| copies > 0).collect();
    let (mut spares, mut served) = (Vec::new(), vec![Vec::new(); copies.len()]);
    for pair in pool.pairs().iter().chain(further) {
        pair.ones_within(&chosen).for_each(|sensor| served[sensor].push(spares.len() as u32));
        spares.push(pair.weigh(&chosen, &copies).saturating_sub(pool.demand().into()));
    }
    let mut sensors: Vec<usize> = chosen.ones().collect();
    sensors.order_by(|&a, &b| costs[a].total_cmp(&costs[b]));
    for sensor in sensors.into_iter().rev() {
        let optional = copies[sensor] - pool.model().fittings()[sensor].min_copies;
        let spare = served[sensor].iter().fold(u32::from(optional), |least, &pair| least.min(spares[pair as usize]));
        served[sensor].iter().for_each(|&pair| spares[pair as usize] -= spare);
        copies[sensor] -= spare as u8;
    }
    copies
}

fn serve(pool: &Pool, pairs: &[Word], costs: &[f64], copies: &mut [u8]) {
    let fittings = pool.model().fittings();
    let chosen: Word = copies.iter().map(|&copies| copies > 0).collect();
    let shortfall = |pair: &Word| u32::from(pool.demand()).saturating_sub(pair.weigh(&chosen, copies));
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
