//! A partly made selection: the copies taken, those still open, and the pairs still too close.

use super::objective::Score;
use super::pool::Pool;
use crate::code::Word;

#[derive(Clone, Copy)]
pub struct Unmet {
    /// The pair's place in the pool.
    pub pair: u32,
    pub need: u8,
    /// The pair's Lagrange multiplier for the price and for the loss, handed down as a warm start.
    pub multipliers: [f32; 2],
}

#[derive(Clone)]
pub struct Node {
    pub copies: Vec<u8>,
    /// How many more copies of each sensor may be taken.
    pub room: Vec<u8>,
    /// The sensors that have room.
    pub open: Word,
    pub unmet: Vec<Unmet>,
    /// No selection below this node that could still lead scores lower.
    pub floor: Score,
    /// The multiplier that holds the price down while the loss is bounded.
    pub price_multiplier: f64,
}

impl Node {
    pub fn root(pool: &Pool) -> Self {
        let copies = pool.model().min_copies();
        // Copies beyond the demand are spare in any selection.
        let room_of = |fitting: &crate::sensors::Fitting| {
            fitting.max_copies.min(pool.demand()).saturating_sub(fitting.min_copies)
        };
        let room: Vec<u8> = pool.model().fittings().iter().map(room_of).collect();
        let fitted: Word = copies.iter().map(|&copies| copies > 0).collect();
        let unmet = pool.pairs().iter().enumerate().filter_map(|(pair, sensors)| {
            let distance: u32 = sensors.ones_within(&fitted).map(|sensor| u32::from(copies[sensor])).sum();
            let need = u32::from(pool.demand()).checked_sub(distance).filter(|&need| need > 0)?;
            Some(Unmet { pair: pair as u32, need: need as u8, multipliers: [0.0; 2] })
        });
        let open = room.iter().map(|&room| room > 0).collect();
        Self { unmet: unmet.collect(), copies, room, open, floor: Score::default(), price_multiplier: 0.0 }
    }

    pub fn take(&mut self, sensor: usize, count: u8, pairs: &[Word]) {
        self.copies[sensor] += count;
        self.limit(sensor, self.room[sensor] - count);
        self.unmet.retain_mut(|unmet| {
            if pairs[unmet.pair as usize].get(sensor) {
                unmet.need = unmet.need.saturating_sub(count);
            }
            unmet.need > 0
        });
    }

    pub fn limit(&mut self, sensor: usize, room: u8) {
        self.room[sensor] = self.room[sensor].min(room);
        self.open.set(sensor, self.room[sensor] > 0);
    }

    /// Takes every copy that some pair cannot do without. `false` if a pair can no longer be served.
    pub fn propagate(&mut self, pairs: &[Word]) -> bool {
        let mut forced = Vec::new();
        for unmet in &self.unmet {
            let sensors = &pairs[unmet.pair as usize];
            if sensors.count_within(&self.open) > unmet.need.into() {
                continue;
            }
            let capacity: u32 = sensors.ones_within(&self.open).map(|sensor| u32::from(self.room[sensor])).sum();
            let Some(slack) = capacity.checked_sub(unmet.need.into()) else { return false };
            for sensor in sensors.ones_within(&self.open).filter(|&sensor| u32::from(self.room[sensor]) > slack) {
                forced.push((sensor, self.copies[sensor] + self.room[sensor] - slack as u8));
            }
        }
        // Taking a copy lowers a pair's need and its capacity alike, so it forces nothing further.
        for (sensor, least) in forced {
            if least > self.copies[sensor] {
                self.take(sensor, least - self.copies[sensor], pairs);
            }
        }
        true
    }

    /// The pair with the fewest ways left to serve it.
    pub fn tightest<'a>(&self, pairs: &'a [Word]) -> Option<&'a Word> {
        let slack = |unmet: &&Unmet| {
            let ways = pairs[unmet.pair as usize].count_within(&self.open) as i32;
            (ways - i32::from(unmet.need), -(unmet.multipliers[0] + unmet.multipliers[1]))
        };
        let slacks = self.unmet.iter().map(|unmet| (slack(&unmet), unmet));
        let tightest = slacks.min_by(|(a, _), (b, _)| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
        tightest.map(|(_, unmet)| &pairs[unmet.pair as usize])
    }
}
