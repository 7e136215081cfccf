//! From values to pixels, with round ticks.

#[derive(Clone, Debug, PartialEq)]
pub struct Scale {
    ends: [f64; 2],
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
        Self::spanning((0..=count).map(|index| (first + index as f64) * step).collect(), pixels, false)
    }

    /// Covers positive `low` to `high` with at most about `steps` steps between powers of ten.
    pub fn logarithmic([low, high]: [f64; 2], steps: usize, pixels: [f64; 2]) -> Self {
        let last = high.log10().ceil() as i32;
        let decades = (last - low.log10().floor() as i32).max(1) as usize;
        let stride = decades.div_ceil(steps);
        let ticks = (0..=decades.div_ceil(stride)).rev().map(|index| 10f64.powi(last - (index * stride) as i32));
        Self::spanning(ticks.collect(), pixels, true)
    }

    fn spanning(ticks: Vec<f64>, pixels: [f64; 2], is_logarithmic: bool) -> Self {
        Self { ends: [ticks[0], ticks[ticks.len() - 1]], ticks, pixels, is_logarithmic }
    }

    /// As [`Self::linear`], but from exactly one end to the other.
    pub fn fitted(ends: [f64; 2], steps: usize, pixels: [f64; 2]) -> Self {
        let slack = 1e-9 * (ends[1] - ends[0]);
        let mut scale = Self { ends, ..Self::linear(ends, steps, pixels) };
        scale.ticks.retain(|tick| (ends[0] - slack..=ends[1] + slack).contains(tick));
        scale
    }

    pub fn ends(&self) -> [f64; 2] {
        self.ends
    }

    /// The value at a pixel, rounded to about what a pixel can tell.
    pub fn value_at(&self, pixel: f64) -> f64 {
        let ([low, high], [first, last]) = (self.ends, self.pixels);
        let share = (pixel - first) / (last - first);
        let value = if self.is_logarithmic { low * (high / low).powf(share) } else { low + share * (high - low) };
        let exponent = if self.is_logarithmic { value / 10.0 } else { (high - low) / 200.0 }.log10().floor();
        // Going through text gives 6.9 rather than 6.900000000000001.
        let rounded = format!("{}e{exponent}", (value / 10f64.powf(exponent)).round()).parse().unwrap_or(value);
        rounded.max(low).min(high) + 0.0
    }

    pub fn ticks(&self) -> &[f64] {
        &self.ticks
    }

    pub fn covers(&self, value: f64) -> bool {
        (self.ends[0]..=self.ends[1]).contains(&value)
    }

    /// A value beyond the axis is held at its end.
    pub fn at(&self, value: f64) -> f64 {
        let [low, high] = self.ends;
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
    fn a_fitted_scale_keeps_its_ends_and_gives_round_values() {
        let scale = Scale::fitted([0.5, 25.5], 5, [100.0, 350.0]);
        assert_eq!(scale.ticks(), [5.0, 10.0, 15.0, 20.0, 25.0]);
        assert_eq!([164.2, 0.0, 999.0].map(|pixel| scale.value_at(pixel)), [6.9, 0.5, 25.5]);
    }

    #[test]
    fn logarithmic_ticks_skip_decades_when_there_are_many() {
        let scale = Scale::logarithmic([3.0, 9e7], 4, [0.0, 80.0]);
        assert_eq!(scale.ticks(), [1.0, 1e2, 1e4, 1e6, 1e8]);
        assert!((scale.at(1e3) - 30.0).abs() < 1e-9);
        assert_eq!([35.0, 99.0].map(|pixel| scale.value_at(pixel)), [3200.0, 1e8]);
        assert_eq!(Scale::logarithmic([10.0, 10.0], 4, [0.0, 1.0]).ticks(), [1.0, 10.0]);
    }
}
