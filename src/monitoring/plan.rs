//! A system's validity at its own period, and the longest period that keeps its target.

use super::entropy::Period;
use super::mean::mean;
use super::stimuli::{Coverage, Test};
use super::system::System;
use crate::code::Formulas;
use crate::probability::search::Longest;
use serde::{Deserialize, Serialize};

const CURVE_STEPS: usize = 48;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Plan {
    pub object_entropy: f64,
    pub entropy_after_test: f64,
    pub entropy_before_test: f64,
    /// Just before a test, given that there is no alarm.
    pub wrong_verdict: Option<f64>,
    pub is_mostly_wrong: bool,
    /// `None` if the object holds no information to lose.
    pub loss: Option<Loss>,
    pub test: Test,
}

/// Shares of the object's information that are lost: 1 − validity, which keeps its digits when it is small.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Loss {
    pub after_test: f64,
    pub before_test: f64,
    pub mean: f64,
    /// Hours since a test, and the loss by then.
    pub curve: Vec<[f64; 2]>,
    pub longest_period: Longest,
}

pub fn plan(system: &System, formulas: Formulas) -> Plan {
    let period = Period::new(system, Coverage::of(&system.stimuli), system.period, formulas);
    let before_test = period.at(system.period);
    Plan {
        object_entropy: system.object_entropy(),
        entropy_after_test: period.at(0.0).entropy,
        entropy_before_test: before_test.entropy,
        wrong_verdict: period.wrong_verdict(system.period),
        is_mostly_wrong: before_test.is_mostly_wrong(),
        loss: Loss::of(system, formulas),
        test: Test::of(&system.stimuli),
    }
}

impl Loss {
    pub fn of(system: &System, formulas: Formulas) -> Option<Self> {
        let object_entropy = Some(system.object_entropy()).filter(|&entropy| entropy > 0.0)?;
        let coverage = Coverage::of(&system.stimuli);
        let period = Period::new(system, coverage, system.period, formulas);
        let loss = |hours: f64| period.at(hours).loss(object_entropy);
        let at_end = &mut |hours| Period::new(system, coverage, hours, formulas).at(hours).loss(object_entropy);
        // The curve bends most at its start.
        let times = (0..=CURVE_STEPS).map(|step| system.period * (step as f64 / CURVE_STEPS as f64).powi(2));
        Some(Self {
            after_test: loss(0.0),
            before_test: loss(system.period),
            mean: mean(&loss, system.period).min(1.0),
            curve: times.map(|hours| [hours, loss(hours)]).collect(),
            longest_period: Longest::within(system.target.complement(), at_end),
        })
    }

    /// Mostly just before a test, but the loss falls again once a checker has probably failed and says so.
    pub fn deepest(&self) -> f64 {
        self.curve.iter().map(|point| point[1]).fold(self.before_test, f64::max)
    }

    pub fn keeps_target(&self, system: &System) -> bool {
        self.deepest() <= system.target.complement()
    }
}
