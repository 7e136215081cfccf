//! How well each row explains a reading.

use super::{Code, Reading, WordSum};
use serde::{Deserialize, Serialize};

/// Bayes' rule, or the paper's own formulas where they depart from it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Formulas {
    #[default]
    Exact,
    Published,
}

/// Each row's log score: its weight times the chance that it is read as `reading`.
///
/// A row that a verified channel contradicts scores zero. `Published` then scales each state's
/// other rows back up to the state's whole prior.
pub fn ln_joint(code: &Code, reading: &Reading, formulas: Formulas) -> Vec<f64> {
    let terms = code.channels().iter().enumerate().map(|(index, channel)| match reading.get(index) {
        None => [0.0; 2],
        Some(read) if reading.is_verified(index) => {
            [false, true].map(|truth| if truth == read { 0.0 } else { f64::NEG_INFINITY })
        }
        Some(read) => channel.ln_chances(read),
    });
    let likelihood = WordSum::new(terms);
    let mut scores: Vec<f64> = code.rows().iter().map(|row| row.weight.ln() + likelihood.of(&row.word)).collect();

    if formulas == Formulas::Published {
        let priors = code.priors();
        let left = code.by_state(code.rows().iter().map(|row| reading.distance(&row.word).map_or(0.0, |_| row.weight)));
        for (score, row) in scores.iter_mut().zip(code.rows()).filter(|(score, _)| score.is_finite()) {
            *score += priors[row.state].ln() - left[row.state].ln();
        }
    }
    scores
}
