//! From values to pixels, with round ticks.

#[derive(Clone, Debug, PartialEq)]
pub struct Scale {
    /// Round values, of which the first and last are the ends of the axis.
    ticks: Vec<f64>,
    pixels: [f64; 2],
    is_logarithmic: bool,
}

impl Scale {
    /// Covers `low` to `high` in about `steps` steps of 1, 2 or 5 times a power of ten.
    pub fn linear([low, high]: [f64; 2], steps: usize, pixels: [f64; 2]) -> Self {
        let rough = if high > low { high - low } else { low.abs().max(1.0) } / steps as f64;
        let power = 10f64.powf(rough.log10().floor());
        let step = [1.0, 2.0, 5.0]
            .into_iter()
            .map(|factor| factor * power)
            .find(|&step| step >= rough)
            .unwrap_or(10.0 * power);
        let first = (low / step + 1e-9).floor();
        let count = ((high / step - 1e-9).ceil() - first).max(1.0) as usize;
        Self { ticks: (0..=count).map(|index| (first + index as f64) * step).collect(), pixels, is_logarithmic: false }
    }

    /// Covers positive `low` to `high` with at most about `steps` steps between powers of ten.
    pub fn logarithmic([low, high]: [f64; 2], steps: usize, pixels: [f64; 2]) -> Self {
        let last = high.log10().ceil() as i32;
        let decades = (last - low.log10().floor() as i32).max(1) as usize;
        let stride = decades.div_ceil(steps);
        let ticks = (0..=decades.div_ceil(stride)).rev().map(|index| 10f64.powi(last - (index * stride) as i32));
        Self { ticks: ticks.collect(), pixels, is_logarithmic: true }
    }

    pub fn ticks(&self) -> &[f64] {
        &self.ticks
    }

    /// A value beyond the axis is held at its end.
    pub fn at(&self, value: f64) -> f64 {
        let [low, high] = [self.ticks[0], self.ticks[self.ticks.len() - 1]];
        let [low, high, value] = [low, high, value.max(low).min(high)]
            .map(|x| if self.is_logarithmic { x.max(f64::MIN_POSITIVE).ln() } else { x });
        self.pixels[0] + (value - low) / (high - low) * (self.pixels[1] - self.pixels[0])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn linear_ticks_are_round_and_cover_the_values() {
        let scale = Scale::linear([0.0, 1550.0], 4, [200.0, 0.0]);
        assert_eq!(scale.ticks(), [0.0, 500.0, 1000.0, 1500.0, 2000.0]);
        assert_eq!([500.0, 9000.0].map(|value| scale.at(value)), [150.0, 0.0]);
        assert_eq!(Scale::linear([0.0, 0.0], 1, [0.0, 1.0]).ticks(), [0.0, 1.0]);
    }

    #[test]
    fn logarithmic_ticks_skip_decades_when_there_are_many() {
        let scale = Scale::logarithmic([3.0, 9e7], 4, [0.0, 80.0]);
        assert_eq!(scale.ticks(), [1.0, 1e2, 1e4, 1e6, 1e8]);
        assert!((scale.at(1e3) - 30.0).abs() < 1e-9);
        assert_eq!(Scale::logarithmic([10.0, 10.0], 4, [0.0, 1.0]).ticks(), [1.0, 10.0]);
    }
}
