//! Failure rates and spans of time. Both are kept in hours, whatever they were typed in.

use crate::words::{Message, figures};
use serde::{Deserialize, Serialize};

pub const SHORTEST_HOURS: f64 = 1e-9;
pub const LONGEST_HOURS: f64 = 1e12;
const HIGHEST_RATE: f64 = 1e9;
const HOURS_A_DAY: f64 = 24.0;
const HOURS_A_YEAR: f64 = 8760.0;
/// A FIT is one failure in so many hours.
const FIT_HOURS: f64 = 1e9;

/// The chances of having lasted and of having failed, each to full precision.
pub fn survival(rate: f64, hours: f64) -> [f64; 2] {
    let exponent = -(rate * hours);
    [exponent.exp(), -exponent.exp_m1()]
}

/// The rate that gives this chance of having failed, or the nearest that is allowed.
pub fn rate_of(failed: f64, hours: f64) -> f64 {
    if failed > 0.0 { (-(-failed).ln_1p() / hours).min(HIGHEST_RATE) } else { 0.0 }
}

pub fn not_negative(value: f64) -> Result<f64, Message> {
    if value < 0.0 { Err(message!("negative", value = value)) } else { Ok(value.abs()) }
}

pub fn check_rate(rate: f64) -> Result<f64, Message> {
    if rate > HIGHEST_RATE { Err(message!("life-rate-too-high", limit = HIGHEST_RATE)) } else { not_negative(rate) }
}

pub fn check_hours(hours: f64) -> Result<f64, Message> {
    if (SHORTEST_HOURS..=LONGEST_HOURS).contains(&hours) {
        Ok(hours)
    } else if hours <= 0.0 {
        Err(message!("life-not-positive", value = hours))
    } else {
        Err(message!("life-hours-out-of-range"))
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum RateUnit {
    #[default]
    PerHour,
    PerYear,
    Fit,
    HoursBetween,
    YearsBetween,
}

impl RateUnit {
    pub const ALL: [Self; 5] = [Self::PerHour, Self::PerYear, Self::Fit, Self::HoursBetween, Self::YearsBetween];

    fn hours(self) -> f64 {
        match self {
            Self::PerHour | Self::HoursBetween => 1.0,
            Self::PerYear | Self::YearsBetween => HOURS_A_YEAR,
            Self::Fit => FIT_HOURS,
        }
    }

    pub fn is_time_between(self) -> bool {
        matches!(self, Self::HoursBetween | Self::YearsBetween)
    }

    /// What never fails has an infinite time between failures.
    pub fn figure(self, rate: f64) -> f64 {
        if self.is_time_between() { 1.0 / (rate * self.hours()) } else { rate * self.hours() }
    }

    pub fn rate(self, figure: f64) -> Result<f64, Message> {
        if !self.is_time_between() {
            check_rate(not_negative(figure)? / self.hours())
        } else if figure > 0.0 {
            check_rate(1.0 / (figure * self.hours()))
        } else {
            Err(message!("life-not-positive", value = figure))
        }
    }

    pub fn name(self) -> Message {
        match self {
            Self::PerHour => message!("life-per-hour"),
            Self::PerYear => message!("life-per-year"),
            Self::Fit => message!("life-fit"),
            Self::HoursBetween => message!("life-hours-between"),
            Self::YearsBetween => message!("life-years-between"),
        }
    }
}

/// Cut to three digits and never rounded up, so that a longest time still keeps its target.
pub fn rounded_down(value: f64) -> f64 {
    let digits = format!("{value:.12e}");
    let cut =
        digits.split_once('e').and_then(|(mantissa, exponent)| Some(format!("{}e{exponent}", mantissa.get(..4)?)));
    cut.and_then(|cut| cut.parse().ok()).unwrap_or(value)
}

/// "12 minutes", "28 hours", "533 hours (22.2 days)".
pub fn span(hours: f64) -> Message {
    let about = |count: f64| figures::rounded(count, 3);
    if hours == 0.0 || (1.0..=100.0).contains(&hours) {
        message!("life-hours", count = hours)
    } else if hours < 1.0 / 60.0 {
        message!("life-seconds", count = about(hours * 3600.0))
    } else if hours < 1.0 {
        message!("life-minutes", count = about(hours * 60.0))
    } else if hours < HOURS_A_YEAR {
        message!("life-days", hours = hours, count = about(hours / HOURS_A_DAY))
    } else {
        message!("life-years", hours = hours, count = about(hours / HOURS_A_YEAR))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::close;
    use crate::words::word;

    #[test]
    fn a_rate_is_the_same_in_every_unit() {
        for (unit, figure) in RateUnit::ALL.into_iter().zip([2e-6, 0.01752, 2000.0, 500_000.0, 500_000.0 / 8760.0]) {
            assert!(close(unit.rate(figure).unwrap(), 2e-6) && close(unit.figure(2e-6), figure), "{unit:?}");
            assert!(unit.rate(-1.0).is_err());
        }
        assert!(RateUnit::HoursBetween.rate(0.0).is_err() && RateUnit::PerHour.rate(1e308).is_err());
        assert_eq!(RateUnit::YearsBetween.rate(f64::INFINITY), Ok(0.0));
    }

    #[test]
    fn a_tiny_chance_of_failure_keeps_its_digits() {
        assert!(close(survival(1e-21, 1000.0)[1], 1e-18));
    }

    #[test]
    fn spans_are_never_rounded_up_and_read_naturally() {
        assert_eq!([28.0999, 0.3, 12_399.0].map(rounded_down), [28.0, 0.3, 12_300.0]);
        assert_eq!(
            [0.001, 0.2, 1.0, 533.0, 8760.0].map(|hours| word(&span(hours))),
            ["3.6 seconds", "12 minutes", "1 hour", "533 hours (22.2 days)", "8,760 hours (1 year)"]
        );
    }
}
