//! Checked probabilities, and the sums over them that need care.

mod estimate;
pub mod lifetime;
pub mod search;

pub use estimate::{Estimate, Mean};

use crate::words::{Message, figures};
use serde::{Deserialize, Serialize};

/// Scores whose logarithms are this close are a tie; rounding alone moves them less.
pub const TIE: f64 = 1e-10;

/// A number from 0 to 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd, Serialize, Deserialize)]
pub struct Probability(f64);

impl Probability {
    pub const NEVER: Self = Self(0.0);
    pub const CERTAIN: Self = Self(1.0);

    pub const fn new(value: f64) -> Option<Self> {
        if value >= 0.0 && value <= 1.0 { Some(Self(value.abs())) } else { None }
    }

    pub fn checked(value: f64) -> Result<Self, Message> {
        Self::new(value).ok_or_else(|| message!("chance-out-of-range", value = figures::shown(value, 15)))
    }

    /// For a figure that only rounding can have taken out of range.
    pub const fn clamped(value: f64) -> Self {
        Self(value.max(0.0).min(1.0))
    }

    pub fn get(self) -> f64 {
        self.0
    }

    pub fn complement(self) -> f64 {
        1.0 - self.0
    }

    pub fn ln(self) -> f64 {
        self.0.ln()
    }

    /// `ln(1 − p)`, to full precision even for tiny `p`.
    pub fn ln_complement(self) -> f64 {
        (-self.0).ln_1p()
    }
}

pub fn largest(values: &[f64]) -> f64 {
    values.iter().copied().fold(f64::NEG_INFINITY, f64::max)
}

/// `ln Σ exp(x)` without underflow.
pub fn ln_sum(logarithms: &[f64]) -> f64 {
    let top = largest(logarithms);
    if top == f64::NEG_INFINITY {
        return top;
    }
    top + logarithms.iter().map(|value| (value - top).exp()).sum::<f64>().ln()
}

/// Turns log scores into probabilities, or `None` if every score is zero.
pub fn normalise(logarithms: &[f64]) -> Option<Vec<f64>> {
    let total = ln_sum(logarithms);
    total.is_finite().then(|| logarithms.iter().map(|value| (value - total).exp()).collect())
}

/// `−ln Σ w·exp(−x)` for weights that add up to 1, to full precision for tiny and huge `x` alike.
pub fn soft_minimum(terms: impl Iterator<Item = (f64, f64)> + Clone) -> f64 {
    let terms = terms.filter(|&(weight, _)| weight > 0.0);
    let least = terms.clone().map(|(_, x)| x).fold(f64::INFINITY, f64::min);
    if least == f64::INFINITY {
        return least;
    }
    let lost: f64 = terms.clone().map(|(weight, x)| weight * (least - x).exp_m1()).sum();
    if lost > -0.5 {
        least - lost.ln_1p()
    } else {
        least - terms.map(|(weight, x)| weight * (least - x).exp()).sum::<f64>().ln()
    }
}

/// `Σ m·log₂(M / m)` where `M = Σ m`: the entropy in bits, times the total mass.
pub fn entropy(masses: &[f64]) -> f64 {
    let ln_total = masses.iter().sum::<f64>().ln();
    let present = masses.iter().filter(|&&mass| mass > 0.0);
    present.fold(0.0, |sum, mass| sum + mass * (ln_total - mass.ln())) / std::f64::consts::LN_2
}

/// The indices of the largest masses: more than one in a tie, none if all are zero.
pub fn winners(masses: &[f64]) -> impl Iterator<Item = usize> + Clone {
    let threshold = largest(masses) * (1.0 - TIE);
    (0..masses.len()).filter(move |&index| masses[index] > 0.0 && masses[index] >= threshold)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::close;

    #[test]
    fn a_probability_holds_nothing_else() {
        for value in [-0.1, 1.2, f64::NAN, f64::INFINITY] {
            assert_eq!(Probability::new(value), None);
        }
    }

    #[test]
    fn scores_far_below_the_smallest_float_still_normalise() {
        let shares = normalise(&[-5000.0, -5000.0 + 3f64.ln()]).unwrap();
        assert!(close(shares[1], 0.75));
        assert_eq!(normalise(&[f64::NEG_INFINITY; 2]), None);
    }

    #[test]
    fn the_soft_minimum_keeps_its_digits_at_both_ends() {
        assert!(close(soft_minimum([(0.5, 1e-18), (0.5, 3e-18)].into_iter()), 2e-18));
        assert!(close(soft_minimum([(1e-30, 2000.0), (1.0, 9000.0)].into_iter()), 2000.0 + 30.0 * 10f64.ln()));
    }

    #[test]
    fn entropy_is_in_bits() {
        assert!(close(entropy(&[0.5, 0.25, 0.25, 0.0]), 1.5));
    }
}
