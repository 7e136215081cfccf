//! The defuzzifiers as other tools compute them, so that users can match their old numbers.

use super::FUZZYLITE_EPSILON;
use super::aggregate::Aggregate;
use crate::fuzzy::model::Defuzzifier;

const MATLAB_STEPS: u32 = 100;

type Sample = (f64, f64);

/// Each share of the range with its degree; `None` if all are zero.
fn samples(aggregate: &Aggregate, shares: impl Iterator<Item = f64>) -> Option<Vec<Sample>> {
    let [low, high] = aggregate.range;
    let samples: Vec<Sample> = shares
        .map(|share| if share == 1.0 { high } else { low + share * (high - low) })
        .map(|x| (x, aggregate.degree(x)))
        .collect();
    samples.iter().any(|&(_, degree)| degree > 0.0).then_some(samples)
}

fn total(samples: &[Sample]) -> f64 {
    samples.iter().map(|(_, degree)| degree).sum()
}

fn centroid(samples: &[Sample]) -> f64 {
    samples.iter().map(|(x, degree)| x * degree).sum::<f64>() / total(samples)
}

fn top(samples: &[Sample]) -> f64 {
    samples.iter().map(|&(_, degree)| degree).fold(0.0, f64::max)
}

pub fn as_matlab(aggregate: &Aggregate, defuzzifier: Defuzzifier) -> Option<f64> {
    let samples = samples(aggregate, (0..=MATLAB_STEPS).map(|step| f64::from(step) / f64::from(MATLAB_STEPS)))?;
    let least_top = top(&samples) * (1.0 - super::exact::LEVEL);
    let mut tops = samples.iter().filter(|&&(_, degree)| degree >= least_top).map(|&(x, _)| x);
    match defuzzifier {
        Defuzzifier::Bisector => {
            let mut left = total(&samples) / 2.0;
            let past_half = samples.iter().find(|(_, degree)| {
                left -= degree;
                left <= 0.0
            });
            past_half.map(|&(x, _)| x)
        }
        Defuzzifier::MeanOfMaximum => Some(tops.clone().sum::<f64>() / tops.count() as f64),
        Defuzzifier::SmallestOfMaximum => tops.next(),
        Defuzzifier::LargestOfMaximum => tops.next_back(),
        _ => Some(centroid(&samples)),
    }
}

pub fn as_fuzzylite(aggregate: &Aggregate, defuzzifier: Defuzzifier, resolution: u32) -> Option<f64> {
    let samples = samples(aggregate, (0..resolution).map(|cell| (f64::from(cell) + 0.5) / f64::from(resolution)))?;
    let least_top = top(&samples) - FUZZYLITE_EPSILON;
    let is_top = |sample: &&Sample| sample.1 > least_top;
    let first = samples.iter().find(is_top)?.0;
    match defuzzifier {
        Defuzzifier::Bisector => Some(from_both_ends(&samples, aggregate.range)),
        Defuzzifier::MeanOfMaximum => {
            Some(first.midpoint(samples.iter().skip_while(|sample| !is_top(sample)).take_while(is_top).last()?.0))
        }
        Defuzzifier::SmallestOfMaximum => Some(first),
        Defuzzifier::LargestOfMaximum => Some(samples.iter().rfind(is_top)?.0),
        _ => Some(centroid(&samples)),
    }
}

/// Takes samples inward, each time on the side that has less so far.
fn from_both_ends(samples: &[Sample], mut places: [f64; 2]) -> f64 {
    let mut sums = [0.0; 2];
    let mut rest = samples.iter();
    loop {
        let side = usize::from(sums[0] > sums[1] + FUZZYLITE_EPSILON);
        let Some(&(x, degree)) = (if side == 0 { rest.next() } else { rest.next_back() }) else {
            return (sums[0] * places[1] + sums[1] * places[0]) / (sums[0] + sums[1]);
        };
        places[side] = x;
        sums[side] += degree;
    }
}
