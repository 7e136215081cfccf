//! Error rates estimated from readings whose true states are known.

use super::Model;
use super::read::list::Field;
use super::read::readings::Readings;
use crate::code::{Channel, Reading, WordSum};
use crate::files::Sheet;
use crate::probability::{Probability, normalise};
use crate::progress::Watch;
use crate::words::figures;
use serde::{Deserialize, Serialize};

const MOST_ROUNDS: usize = 100;
/// The rounds end when no rate moves by more.
const SETTLED: f64 = 1e-7;

/// How often a true bit was read, and misread. A reading may be shared among its state's rows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Tally {
    pub seen: f64,
    pub misread: f64,
}

impl Tally {
    /// Jeffreys' estimate, which never calls a sensor perfect. `None` if the bit was never seen.
    pub fn rate(self) -> Option<Probability> {
        Probability::new((self.misread + 0.5) / (self.seen + 1.0)).filter(|_| self.seen >= 0.5)
    }
}

/// For each sensor, the tally of a true 0 and of a true 1.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Learnt(pub Vec<[Tally; 2]>);

impl Learnt {
    /// Writes the rates into a list that has a row for each sensor, in order. The others stay.
    pub fn write_into(&self, list: &mut Sheet) {
        for (sensor, tallies) in self.0.iter().enumerate() {
            for (tally, field) in tallies.iter().zip([Field::ZeroAsOne, Field::OneAsZero]) {
                if let Some(rate) = tally.rate() {
                    // Four digits of the nearer end, so that a rate near 1 does not round to it.
                    let digits = 4 + (-(1.0 - rate.get()).log10()).floor() as usize;
                    list.set(sensor + 1, field as usize, &figures::ungrouped(rate.get(), digits));
                }
            }
        }
    }

    /// The tallies of a true 0 and a true 1 over all sensors.
    pub fn overall(&self) -> [Tally; 2] {
        [0, 1].map(|bit| Tally {
            seen: self.0.iter().map(|tallies| tallies[bit].seen).sum(),
            misread: self.0.iter().map(|tallies| tallies[bit].misread).sum(),
        })
    }
}

/// A label names the state but not which of its rows was there, so rows and rates are estimated
/// in turn (expectation maximisation). With one row a state, one count settles it.
pub fn learn(model: &Model, readings: &Readings, watch: &mut Watch<Learnt>) -> Learnt {
    let has_choices = model.code().rows().len() > model.code().states().len();
    let mut channels: Vec<Channel> = model.code().channels().to_vec();
    // A listed rate of 0 or 1 would make some labelled readings impossible.
    channels.iter_mut().for_each(|channel| channel.misread = [super::read::list::DEFAULT_ERROR; 2]);
    let mut round = 0;
    loop {
        round += 1;
        let learnt = count(model, &channels, readings);
        let mut moved: f64 = 0.0;
        for (rate, tally) in channels.iter_mut().flat_map(|channel| &mut channel.misread).zip(learnt.0.as_flattened()) {
            let new = tally.rate().unwrap_or(*rate);
            moved = moved.max((new.get() - rate.get()).abs());
            *rate = new;
        }
        if !has_choices || moved < SETTLED || round == MOST_ROUNDS {
            return learnt;
        }
        watch.share(round, MOST_ROUNDS);
    }
}

fn count(model: &Model, channels: &[Channel], readings: &Readings) -> Learnt {
    let copies = readings.copies();
    let code = model.code().through(copies.iter().map(|copy| (copy.sensor, channels[copy.sensor].clone())));
    let mut rows_of = vec![Vec::new(); code.states().len()];
    code.rows().iter().for_each(|row| rows_of[row.state].push(row));

    let mut tallies = vec![[Tally::default(); 2]; channels.len()];
    for (reading, truth) in readings.through(&copies).zip(readings.truths()) {
        let Some(rows) = truth.map(|truth| &rows_of[truth]) else { continue };
        for (row, share) in rows.iter().zip(shares(rows, code.channels(), &reading)) {
            for (column, copy) in copies.iter().enumerate() {
                let Some(read) = reading.get(column) else { continue };
                let truth = row.word.get(column);
                let tally = &mut tallies[copy.sensor][usize::from(truth)];
                tally.seen += share;
                tally.misread += if read == truth { 0.0 } else { share };
            }
        }
    }
    Learnt(tallies)
}

/// The chance of each of a state's rows, given the reading.
fn shares(rows: &[&crate::code::Signature], channels: &[Channel], reading: &Reading) -> Vec<f64> {
    if rows.len() == 1 {
        return vec![1.0];
    }
    let terms = channels
        .iter()
        .enumerate()
        .map(|(index, channel)| reading.get(index).map_or([0.0; 2], |read| channel.ln_chances(read)));
    let likelihood = WordSum::new(terms);
    let scores: Vec<f64> =
        rows.iter().map(|row| row.weight.max(f64::MIN_POSITIVE).ln() + likelihood.of(&row.word)).collect();
    normalise(&scores).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::findings::Findings;
    use crate::sensors::arbitrary::model_of;
    use crate::sensors::read::readings;
    use crate::testing::table;

    fn rates(model: &Model, file: &str) -> Vec<[Option<f64>; 2]> {
        let readings = readings::read(&table(file), model, &mut Findings::default()).unwrap();
        let learnt = learn(model, &readings, &mut Watch::silent());
        learnt.0.iter().map(|tallies| tallies.map(|tally| tally.rate().map(Probability::get))).collect()
    }

    #[test]
    fn copies_pool_and_an_unseen_bit_has_no_estimate() {
        let model = model_of("state,a,b\nA,0,1\nB,1,1", None);
        let rates = rates(&model, "true_state,a,a#2,b\nA,0,1,1\nA,0,?,0\nB,1,?,1\n,1,1,1");
        assert_eq!(rates, [[Some(1.5 / 4.0), Some(0.5 / 2.0)], [None, Some(1.5 / 4.0)]]);
    }

    #[test]
    fn simulated_rates_come_back_when_the_row_is_not_known() {
        let model = model_of("state,a,b,c\nok,0,0,0\nfault,1,1,0\nfault,0,1,1\nother,1,0,1", None);
        let true_rates = [[0.05, 0.2], [0.1, 0.02], [0.15, 0.1]];
        let mut random = fastrand::Rng::with_seed(1);
        let mut file = String::from("true_state,a,b,c");
        for row in model.code().rows().iter().cycle().take(20_000) {
            file += &format!("\n{}", model.code().states()[row.state]);
            for (sensor, rates) in true_rates.iter().enumerate() {
                let truth = row.word.get(sensor);
                file += if truth ^ (random.f64() < rates[usize::from(truth)]) { ",1" } else { ",0" };
            }
        }
        for (found, truth) in rates(&model, &file).as_flattened().iter().zip(true_rates.as_flattened()) {
            assert!((found.unwrap() - truth).abs() < 0.015, "{found:?} against {truth}");
        }
    }
}
