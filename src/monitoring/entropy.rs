//! H(t): the uncertainty that the monitoring system adds, over one period between tests.

use super::mean::mean;
use super::stimuli::Coverage;
use super::system::{Part, System};
use crate::code::Formulas;
use crate::probability::lifetime::survival;
use crate::probability::search;
use std::f64::consts::LN_2;

/// The paper trusts its straight line for this long.
pub const TRUSTED_HOURS: f64 = 100.0;

/// The chances that no alarm is raised, some time after a test that left both parts sound.
struct Silence {
    /// G: and the verdict is right.
    right: f64,
    /// B: and the verdict is wrong.
    wrong: f64,
    /// K: given a hidden fault in the unit.
    despite_fault: f64,
    /// 1 − K.
    broken: f64,
    /// p + gn: given a sound unit.
    without_fault: f64,
}

/// Sound, failed so that it shows, and failed but hidden.
fn conditions(part: Part, hours: f64) -> [f64; 3] {
    let [sound, failed] = survival(part.failure_rate, hours);
    [sound, part.coverage.get() * failed, part.coverage.complement() * failed]
}

impl Silence {
    fn at(system: &System, hours: f64) -> Self {
        let [sound, shown, hidden] = conditions(system.unit, hours);
        let [watching, announced, blind] = conditions(system.checker, hours);
        let [a1, a2, a3, a4] = system.masking;
        let despite_fault = watching + announced * a3.get() + blind * a4.get();
        // The paper's (5) divides by this.
        let without_fault = (watching + blind).max(f64::MIN_POSITIVE);
        Self {
            right: sound * without_fault,
            wrong: shown * (announced * a1.get() + blind * a2.get()) + hidden * despite_fault,
            despite_fault,
            broken: announced * a3.complement() + blind * a4.complement(),
            without_fault,
        }
    }
}

/// `(a + b)·h(a / (a + b))`, to full precision however unequal the two are.
fn confusion(a: f64, b: f64) -> f64 {
    let ratio = a.min(b) / a.max(b);
    if ratio > 0.0 { ((a + b) * ratio.ln_1p() - a.min(b) * ratio.ln()) / LN_2 } else { 0.0 }
}

/// ξ(p) = −p·log₂ p, given 1 − p as well.
fn surprise(chance: f64, rest: f64) -> f64 {
    match chance {
        0.0 => 0.0,
        ..0.5 => -chance * chance.log2(),
        _ => -chance * (-rest).ln_1p() / LN_2,
    }
}

#[derive(Clone, Copy)]
enum Law {
    /// The steady state, with the chances that a test leaves the unit sound and leaves a hidden fault.
    Curve { sound: f64, faulty: f64 },
    /// H0 + α·t.
    Line { start: f64, slope: f64 },
}

/// A system between two tests.
pub struct Period<'a> {
    system: &'a System,
    law: Law,
}

#[derive(Clone, Copy)]
pub struct Moment {
    pub entropy: f64,
    /// The chances of no alarm with a right verdict and with a wrong one.
    pub good: f64,
    pub bad: f64,
}

impl Moment {
    /// Entropy also falls when a system is surely wrong, so it says nothing from here on.
    pub fn is_mostly_wrong(self) -> bool {
        self.bad > self.good
    }

    /// 1 − validity.
    pub fn loss(self, object_entropy: f64) -> f64 {
        if self.is_mostly_wrong() { 1.0 } else { (self.entropy / object_entropy).min(1.0) }
    }
}

impl<'a> Period<'a> {
    pub fn new(system: &'a System, test: Coverage, hours: f64, formulas: Formulas) -> Self {
        let law = match formulas {
            Formulas::Exact => steady_state(system, test, hours),
            Formulas::Published => line(system, test, hours),
        };
        Self { system, law }
    }

    pub fn at(&self, hours: f64) -> Moment {
        let Silence { right, wrong, despite_fault, .. } = Silence::at(self.system, hours);
        match self.law {
            Law::Curve { sound, faulty } => {
                let (good, bad) = (sound * right, sound * wrong + faulty * despite_fault);
                Moment { entropy: confusion(good, bad), good, bad }
            }
            Law::Line { start, slope } => Moment { entropy: start + slope * hours, good: right, bad: wrong },
        }
    }

    /// Given that there is no alarm. The paper gets it back from the entropy.
    pub fn wrong_verdict(&self, hours: f64) -> Option<f64> {
        let moment @ Moment { entropy, good, bad } = self.at(hours);
        match self.law {
            Law::Curve { .. } => (good + bad > 0.0).then(|| bad / (good + bad)),
            Law::Line { .. } if entropy > 1.0 || moment.is_mostly_wrong() => None,
            Law::Line { .. } if entropy == 0.0 => Some(0.0),
            Law::Line { .. } => {
                let is_below = &mut |ln_wrong: f64| confusion(ln_wrong.exp(), -ln_wrong.exp_m1()) <= entropy;
                Some(search::boundary(is_below, f64::MIN_POSITIVE.ln(), -LN_2).exp())
            }
        }
    }
}

fn steady_state(system: &System, test: Coverage, hours: f64) -> Law {
    let Silence { wrong, broken, .. } = Silence::at(system, hours);
    // In each period hidden faults arise and are cleared; the two flows balance.
    let (arising, cleared) = (test.missed * wrong, test.found + test.missed * broken);
    let total = arising + cleared;
    if arising > 0.0 {
        Law::Curve { sound: cleared / total, faulty: arising / total }
    } else {
        Law::Curve { sound: 1.0, faulty: 0.0 }
    }
}

fn line(system: &System, test: Coverage, hours: f64) -> Law {
    let [sound, failed] = survival(system.unit.failure_rate, hours);
    let missed = failed * test.missed;
    let start = (sound + missed) * (surprise(sound, failed) + surprise(missed, sound + failed * test.found));
    let fitted = hours.min(TRUSTED_HOURS);
    let moment = |hours: f64| {
        let Silence { right, wrong, without_fault, .. } = Silence::at(system, hours);
        hours * confusion(right, wrong) / without_fault
    };
    Law::Line { start, slope: 3.0 * mean(&moment, fitted) / (fitted * fitted) }
}
