//! The operators: t-norms for AND and implication, s-norms for OR and aggregation.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum TNorm {
    Minimum,
    Product,
    BoundedDifference,
    Einstein,
    Hamacher,
    Drastic,
    Nilpotent,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum SNorm {
    Maximum,
    AlgebraicSum,
    BoundedSum,
    Einstein,
    Hamacher,
    Drastic,
    Nilpotent,
    Sum,
    NormalizedSum,
}

impl TNorm {
    pub fn of(self, a: f64, b: f64) -> f64 {
        match self {
            Self::Minimum => a.min(b),
            Self::Product => a * b,
            // Taking 1 from the larger first keeps a tiny degree against a full one.
            Self::BoundedDifference => (a.max(b) - 1.0 + a.min(b)).max(0.0),
            Self::Einstein => a * b / (1.0 + (1.0 - a) * (1.0 - b)),
            Self::Hamacher if a + b == 0.0 => 0.0,
            Self::Hamacher => a * b / (a + b - a * b),
            Self::Drastic if a.max(b) >= 1.0 => a.min(b),
            Self::Nilpotent if a + b > 1.0 => a.min(b),
            Self::Drastic | Self::Nilpotent => 0.0,
        }
    }

    /// Which part of its formula applies. Where this changes, the result has a kink or a step.
    pub fn branch(self, a: f64, b: f64) -> u8 {
        match self {
            Self::Minimum => u8::from(a < b),
            Self::BoundedDifference => u8::from(self.of(a, b) > 0.0),
            Self::Drastic => u8::from(a.max(b) >= 1.0),
            Self::Nilpotent => u8::from(a + b > 1.0) * (1 + u8::from(a < b)),
            Self::Product | Self::Einstein | Self::Hamacher => 0,
        }
    }

    /// Whether two degrees above 0 always give one above 0.
    pub fn is_strict(self) -> bool {
        !matches!(self, Self::BoundedDifference | Self::Drastic | Self::Nilpotent)
    }

    /// The OR that De Morgan's law pairs it with.
    pub fn partner(self) -> SNorm {
        match self {
            Self::Minimum => SNorm::Maximum,
            Self::Product => SNorm::AlgebraicSum,
            Self::BoundedDifference => SNorm::BoundedSum,
            Self::Einstein => SNorm::Einstein,
            Self::Hamacher => SNorm::Hamacher,
            Self::Drastic => SNorm::Drastic,
            Self::Nilpotent => SNorm::Nilpotent,
        }
    }
}

impl SNorm {
    pub fn of(self, a: f64, b: f64) -> f64 {
        match self {
            Self::Maximum => a.max(b),
            Self::AlgebraicSum => a.max(b) + a.min(b) * (1.0 - a.max(b)),
            Self::BoundedSum | Self::NormalizedSum => (a + b).min(1.0),
            Self::Einstein => (a + b) / (1.0 + a * b),
            Self::Hamacher if a.max(b) >= 1.0 => 1.0,
            // The same as (a + b − 2ab) / (1 − ab), without its cancellation near 1.
            Self::Hamacher => {
                let odds = a / (1.0 - a) + b / (1.0 - b);
                odds / (1.0 + odds)
            }
            Self::Drastic if a.min(b) == 0.0 => a.max(b),
            Self::Nilpotent if a + b < 1.0 => a.max(b),
            Self::Drastic | Self::Nilpotent => 1.0,
            Self::Sum => a + b,
        }
    }

    /// As [`TNorm::branch`].
    pub fn branch(self, a: f64, b: f64) -> u8 {
        match self {
            Self::Maximum => u8::from(a < b),
            Self::BoundedSum | Self::NormalizedSum => u8::from(a + b > 1.0),
            Self::Drastic => u8::from(a.min(b) == 0.0),
            Self::Nilpotent => u8::from(a + b < 1.0) * (1 + u8::from(a < b)),
            Self::AlgebraicSum | Self::Einstein | Self::Hamacher | Self::Sum => 0,
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::fuzzy::formats::vocabulary::{S_NORMS, T_NORMS};
    use crate::testing::close;

    #[test]
    fn the_norms_follow_their_textbook_formulas() {
        let (a, b) = (0.5, 0.8);
        let ands = [0.5, 0.4, 0.3, 0.4 / (2.0 - 1.3 + 0.4), 0.4 / 0.9, 0.0, 0.5];
        let ors = [0.8, 0.9, 1.0, 1.3 / 1.4, 0.5 / 0.6, 1.0, 1.0, 1.3, 1.0];
        assert!(T_NORMS.iter().zip(ands).all(|(norm, expected)| close(norm.item.of(a, b), expected)));
        assert!(S_NORMS.iter().zip(ors).all(|(norm, expected)| close(norm.item.of(a, b), expected)));
    }

    #[test]
    fn partners_obey_de_morgan() {
        for (and, (a, b)) in T_NORMS
            .iter()
            .flat_map(|norm| [(0.25, 0.5), (0.0, 0.0), (1.0, 0.25), (0.75, 0.5)].map(|pair| (norm.item, pair)))
        {
            assert!(close(1.0 - and.of(a, b), and.partner().of(1.0 - a, 1.0 - b)), "{and:?} at {a}, {b}");
        }
    }
}
