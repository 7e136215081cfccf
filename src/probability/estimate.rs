//! Figures that are exact or sampled.

use serde::{Deserialize, Serialize};

/// Standard errors on each side of a 95% interval.
const HALF_WIDTH: f64 = 1.96;

/// A figure, with its 95% interval if it was sampled.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Estimate {
    pub value: f64,
    pub interval: Option<[f64; 2]>,
}

impl Estimate {
    pub fn exact(value: f64) -> Self {
        Self { value, interval: None }
    }

    /// A share of so many samples, with Wilson's interval, which also holds near 0 and 1.
    pub fn of_share(value: f64, samples: f64) -> Self {
        let pull = HALF_WIDTH * HALF_WIDTH / samples;
        let margin = (pull * (value * (1.0 - value) + pull / 4.0)).sqrt();
        let [low, high] = [-margin, margin].map(|offset| (value + pull / 2.0 + offset) / (1.0 + pull));
        Self { value, interval: Some([low.clamp(0.0, value), high.clamp(value, 1.0)]) }
    }

    /// Holds the figure within what is known to be possible.
    pub fn at_most(self, most: f64) -> Self {
        let hold = |value: f64| value.min(most).max(0.0);
        Self { value: hold(self.value), interval: self.interval.map(|ends| ends.map(hold)) }
    }

    pub fn taken_from(self, whole: f64) -> Self {
        Self { value: whole - self.value, interval: self.interval.map(|[low, high]| [whole - high, whole - low]) }
    }
}

/// A running mean and variance, by Welford's method.
#[derive(Default)]
pub struct Mean {
    count: f64,
    mean: f64,
    squares: f64,
}

impl Mean {
    pub fn add(&mut self, sample: f64) {
        self.count += 1.0;
        let step = sample - self.mean;
        self.mean += step / self.count;
        self.squares += step * (sample - self.mean);
    }

    /// Samples lie from 0 to `largest`. What is rarer than 3 in their number may not have been drawn
    /// at all, so the interval's upper end allows for that too.
    pub fn estimate(&self, largest: f64) -> Estimate {
        let unseen = 3.0 * largest / self.count;
        let margin = HALF_WIDTH * (self.squares / (self.count * (self.count - 1.0))).sqrt();
        Estimate { value: self.mean, interval: Some([self.mean - margin, self.mean + margin + unseen]) }
    }
}
