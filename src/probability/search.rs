//! Searches along one number.

use super::lifetime::{LONGEST_HOURS, SHORTEST_HOURS};
use serde::{Deserialize, Serialize};

/// Exponential laws change little within so small a part of a factor of ten.
const STEPS_A_DECADE: f64 = 8.0;
const NARROWINGS: usize = 48;

/// How long a figure that changes with time stays within its limit.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Longest {
    Hours(f64),
    Always,
    Never,
}

impl Longest {
    pub fn hours(self) -> Option<f64> {
        if let Self::Hours(hours) = self { Some(hours) } else { None }
    }

    /// The first time that `figure` passes `limit`. It may fall again later.
    pub fn within(limit: f64, figure: &mut dyn FnMut(f64) -> f64) -> Self {
        let mut recent = [(SHORTEST_HOURS, figure(SHORTEST_HOURS)); 2];
        if recent[0].1 > limit {
            return Self::Never;
        }
        for hours in geometric(SHORTEST_HOURS, LONGEST_HOURS, STEPS_A_DECADE).skip(1) {
            let ([(start, first), (_, middle)], last) = (recent, figure(hours));
            // A peak may pass the limit between two steps that do not.
            let has_peaked = middle > first.max(last) * (1.0 + 1e-12) && middle > limit / 2.0;
            let end = if has_peaked { lowest(&mut |hours| -figure(hours), start, hours) } else { hours };
            if last > limit || has_peaked && figure(end) > limit {
                return Self::Hours(boundary(&mut |hours| figure(hours) <= limit, start, end));
            }
            recent = [recent[1], (hours, last)];
        }
        Self::Always
    }
}

/// From `low` to `high` in equal ratios.
pub fn geometric(low: f64, high: f64, steps_a_decade: f64) -> impl ExactSizeIterator<Item = f64> {
    let steps = (((high / low).log10() * steps_a_decade).round() as usize).max(1);
    (0..steps + 1).map(move |step| low * (high / low).powf(step as f64 / steps as f64))
}

/// The last place where something holds that does at `low` and does not at `high`.
pub fn boundary(holds: &mut dyn FnMut(f64) -> bool, mut low: f64, mut high: f64) -> f64 {
    for _ in 0..NARROWINGS {
        let middle = low.midpoint(high);
        *(if holds(middle) { &mut low } else { &mut high }) = middle;
    }
    low
}

/// The bottom of a single valley, by golden sections.
pub fn lowest(figure: &mut dyn FnMut(f64) -> f64, mut near: f64, mut far: f64) -> f64 {
    const SECTION: f64 = 0.381_966_011_250_105;
    let mut best = near + SECTION * (far - near);
    let mut least = figure(best);
    for _ in 0..NARROWINGS {
        let probe = best + SECTION * (far - best);
        let value = figure(probe);
        if value < least {
            (near, best, least) = (best, probe, value);
        } else {
            (near, far) = (probe, near);
        }
    }
    best
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{close, seeded};
    use proptest::prelude::*;

    #[test]
    fn a_limit_may_be_kept_for_a_while_always_or_never() {
        assert!(close(Longest::within(0.5, &mut |hours| hours / 100.0).hours().unwrap(), 50.0));
        assert_eq!(Longest::within(0.5, &mut |_| 0.5), Longest::Always);
        assert_eq!(Longest::within(0.5, &mut |_| 0.6), Longest::Never);
    }

    proptest! {
        #![proptest_config(seeded(64))]

        #[test]
        fn a_peak_that_barely_passes_the_limit_is_found(decades in -6.0..9.0f64) {
            let peak = 10f64.powf(decades);
            let mut hump = |hours: f64| hours / peak * (1.0 - hours / peak).exp();
            let found = Longest::within(1.0 - 5e-7, &mut hump).hours().unwrap();
            prop_assert!((found / peak - 0.999).abs() < 1e-5);
        }
    }
}
