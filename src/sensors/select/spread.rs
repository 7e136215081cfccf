//! A bound on the loss from how little it varies between rows.
//!
//! The loss of a selection is its mean over the rows, less `ln E[exp(−D)]`, where `D` is a row's
//! departure from that mean. By Bennett's inequality this is at most `Var(D)·(eᵇ − 1 − b)/b²` if `−D`
//! never passes `b`. The variance is a sum of covariances, of which each copy is charged its largest.

use crate::code::Code;
use crate::order::Order as _;

/// Sensors squared times rows. Past this the covariances take longer than they save.
const MOST_WORK: usize = 30_000_000;

/// For each sensor, those whose loss rises and falls with its own, by falling covariance.
pub struct Spread(Vec<Vec<(usize, f64)>>);

impl Spread {
    /// `steps` is what each sensor's loss is higher by for a true 1.
    pub fn new(code: &Code, steps: &[f64]) -> Option<Self> {
        if steps.len().pow(2).saturating_mul(code.rows().len()) > MOST_WORK {
            return None;
        }
        let departures = |(sensor, step): (usize, &f64)| {
            let ones: f64 = code.rows().iter().filter(|row| row.word.get(sensor)).map(|row| row.weight).sum();
            code.rows().iter().map(|row| row.weight.sqrt() * step * (f64::from(row.word.get(sensor)) - ones)).collect()
        };
        let departures: Vec<Vec<f64>> = steps.iter().enumerate().map(departures).collect();
        let companions = |own: &Vec<f64>| {
            let covariances = departures.iter().map(|other| own.iter().zip(other).map(|(a, b)| a * b).sum());
            let mut companions: Vec<(usize, f64)> = covariances.enumerate().filter(|&(_, value)| value > 0.0).collect();
            companions.order_by(|a, b| b.1.total_cmp(&a.1));
            companions
        };
        Some(Self(departures.iter().map(companions).collect()))
    }

    /// The most variance that a copy of `sensor` can be charged, among `most` copies within `room`.
    pub fn charge(&self, sensor: usize, room: &[u8], mut most: usize) -> f64 {
        let mut sum = 0.0;
        for &(other, covariance) in &self.0[sensor] {
            let copies = most.min(room[other].into());
            sum += copies as f64 * covariance;
            most -= copies;
            if most == 0 {
                break;
            }
        }
        sum
    }
}

/// `(eᵇ − 1 − b)/b²`, or for a small `b`, where that would cancel, a little more.
pub fn bennett(b: f64) -> f64 {
    if b < 0.01 { 0.5 + b / 5.0 } else { (b.exp_m1() - b) / (b * b) }
}
