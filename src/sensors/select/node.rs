//! A partly made selection: the copies taken, those still open, and the pairs still too close.

use super::objective::Score;
use super::pool::Pool;
use super::simplex::Tableau;
use crate::code::Word;
use std::rc::Rc;

#[derive(Clone, Copy)]
pub struct Unmet {
    /// The pair's place in the pool.
    pub pair: u32,
    pub need: u8,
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
    /// Where the bounds on the price and on the loss start from: its own last, or an ancestor's.
    pub tableaus: [Option<Rc<Tableau>>; 2],
    /// How often a bound was left unfinished, here and on the way down.
    pub turns: u8,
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
            let need =
                u32::from(pool.demand()).checked_sub(sensors.weigh(&fitted, &copies)).filter(|&need| need > 0)?;
            Some(Unmet { pair: pair as u32, need: need as u8 })
        });
        let open = room.iter().map(|&room| room > 0).collect();
        Self { unmet: unmet.collect(), copies, room, open, floor: Score::default(), tableaus: [None, None], turns: 0 }
    }

    /// Numbers the unmet pairs afresh and in order, and gives their open sensors.
    pub fn own_pairs(&mut self, pairs: &[Word]) -> Vec<Word> {
        let renumber = |(place, unmet): (usize, &mut Unmet)| {
            pairs[std::mem::replace(&mut unmet.pair, place as u32) as usize].intersection(&self.open)
        };
        self.unmet.iter_mut().enumerate().map(renumber).collect()
    }

    /// The node with only these sensors open, and only their pairs to serve.
    pub fn part(&self, sensors: &Word, pairs: &[Word]) -> Self {
        let mut part = Self { floor: Score::default(), tableaus: [None, None], ..self.clone() };
        part.unmet.retain(|unmet| pairs[unmet.pair as usize].count_within(sensors) > 0);
        self.open.without(sensors).ones().for_each(|sensor| part.limit(sensor, 0));
        part
    }

    /// The selection with about so many further copies, if it serves every pair.
    pub fn completed(&self, further: &[f64], pairs: &[Word]) -> Option<Vec<u8>> {
        let mut leaf = self.clone();
        for sensor in self.open.ones().filter(|&sensor| further[sensor] > 0.5) {
            leaf.take(sensor, (further[sensor].round() as u8).min(self.room[sensor]), pairs);
        }
        leaf.unmet.is_empty().then_some(leaf.copies)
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
            let Some(slack) = sensors.weigh(&self.open, &self.room).checked_sub(unmet.need.into()) else {
                return false;
            };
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

    /// A sensor of the pair with the fewest ways left to serve it.
    pub fn first_choice(&self, pairs: &[Word]) -> Option<usize> {
        let ways = |unmet: &&Unmet| pairs[unmet.pair as usize].count_within(&self.open) as i32 - i32::from(unmet.need);
        pairs[self.unmet.iter().min_by_key(ways)?.pair as usize].ones_within(&self.open).next()
    }
}
