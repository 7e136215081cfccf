//! The paper's truth table: what comes out of a unit for each combination of events.

use super::matrix::{FLAGGED, RIGHT, UNNOTICED};
use super::model::{Checker, Unit};

/// The checker's state in which it has failed and says so.
const ANNOUNCED: usize = 1;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Case {
    pub input: usize,
    pub works: bool,
    /// Sound, failed and saying so, or failed silently.
    pub checker: usize,
    /// Whether the checker would catch an error.
    pub detects: bool,
    pub output: usize,
    /// Given the input.
    pub chance: f64,
}

pub fn table(unit: &Unit, hours: f64) -> Vec<Case> {
    let Checker { health, detects: detection, .. } = unit.checker.unwrap_or(Checker::ABSENT);
    let mut cases = Vec::new();
    for input in [RIGHT, FLAGGED, UNNOTICED] {
        for (works, life) in [true, false].into_iter().zip(unit.life.at(hours)) {
            for (checker, state) in health.at(hours).into_iter().enumerate() {
                for (detects, luck) in [(true, detection[checker].get()), (false, detection[checker].complement())] {
                    let output = match input {
                        RIGHT if works && checker != ANNOUNCED => RIGHT,
                        RIGHT if works => FLAGGED,
                        _ if input == FLAGGED || detects => FLAGGED,
                        _ => UNNOTICED,
                    };
                    cases.push(Case { input, works, checker, detects, output, chance: life * state * luck });
                }
            }
        }
    }
    cases
}
