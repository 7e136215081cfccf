//! The readings within `h` of a row whose nearest state is not their most probable one.

use super::decode::{Verdict, verdict};
use crate::code::{Code, Reading, Word};
use serde::{Deserialize, Serialize};
use std::collections::HashSet;

const MOST_LISTED: usize = 200;
/// Readings tried, times the work of decoding one: about a second's worth.
const MOST_WORK: usize = 200_000_000;
const MOST_TRIED: usize = 300_000;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Disagreements {
    /// The nearest to a row first.
    pub listed: Vec<(Reading, Verdict)>,
    pub found: usize,
    pub tried: usize,
    /// Whether every reading within `h` of a row was tried.
    pub complete: bool,
}

/// Spreads out from the rows one wrong reading at a time.
pub fn disagreements(code: &Code, tolerance: u8) -> Disagreements {
    let length = code.channels().len();
    let most_tried = (MOST_WORK / ((code.rows().len() + 16) * (length / 4 + 32))).clamp(1, MOST_TRIED);
    let mut result = Disagreements::default();
    let mut seen = HashSet::new();
    let mut try_word = |word: Word, shell: &mut Vec<Word>| {
        if !seen.contains(&word) {
            if result.tried == most_tried {
                return None;
            }
            result.tried += 1;
            let reading = Reading::complete(word.clone(), length);
            let verdict = verdict(code, &reading);
            result.found += usize::from(verdict.is_split());
            if verdict.is_split() && result.listed.len() < MOST_LISTED {
                result.listed.push((reading, verdict));
            }
            seen.insert(word.clone());
            shell.push(word);
        }
        Some(())
    };

    let mut shell = Vec::new();
    let spread = code.rows().iter().try_for_each(|row| try_word(row.word.clone(), &mut shell)).and_then(|()| {
        for _ in 0..tolerance {
            for word in std::mem::take(&mut shell) {
                for place in 0..length {
                    let mut neighbour = word.clone();
                    neighbour.flip(place);
                    try_word(neighbour, &mut shell)?;
                }
            }
        }
        Some(())
    });
    Disagreements { complete: spread.is_some(), ..result }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sensors::arbitrary::{self, every_reading};
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(crate::testing::seeded(100))]

        #[test]
        fn spreading_finds_what_trying_every_reading_does(model in arbitrary::model(6, 3..=7), tolerance in 0..3u8) {
            let code = model.code();
            let readings = every_reading(code.channels().len()).map(|values| Reading::new(&values));
            let split = |reading: &Reading| {
                let verdict = verdict(code, reading);
                verdict.is_split() && verdict.errors <= Some(tolerance.into())
            };
            let expected: HashSet<_> = readings.filter(split).map(|reading| reading.text()).collect();
            let found = disagreements(code, tolerance);
            prop_assert!(found.complete && found.found == expected.len());
            prop_assert_eq!(found.listed.iter().map(|(reading, _)| reading.text()).collect::<HashSet<_>>(), expected);
        }
    }
}
