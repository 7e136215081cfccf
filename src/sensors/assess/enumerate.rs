//! Exact totals, from every reading.

use super::{Assessment, Confusion, Totals, losses};
use crate::code::Code;
use crate::probability::Estimate;
use crate::progress::Watch;
use std::ops::Range;

/// A reading's chance is that of its first half times that of its second, so each is tabulated once.
pub(super) fn totals(code: &Code, watch: &mut Watch<Assessment>) -> Totals {
    let length = code.channels().len();
    let firsts = chances(code, 0..length / 2, code.rows().iter().map(|row| row.weight).collect());
    let seconds = chances(code, length / 2..length, vec![1.0; code.rows().len()]);
    let mut confusion = Confusion::new(code.states().len());
    let mut masses = vec![0.0; code.states().len()];
    let (mut wrong, mut equivocation) = (0.0, 0.0);
    for (done, first) in firsts.iter().enumerate() {
        for second in &seconds {
            masses.fill(0.0);
            for ((row, first), second) in code.rows().iter().zip(first).zip(second) {
                masses[row.state] += first * second;
            }
            let (lost, uncertain) = losses(&masses);
            wrong += lost;
            equivocation += uncertain;
            confusion.add(&masses, 1.0);
        }
        watch.share(done, firsts.len());
    }
    Totals { wrong_diagnosis: Estimate::exact(wrong), equivocation: Estimate::exact(equivocation), confusion }
}

/// The same sum with many readings side by side, which the processor does several at a time.
pub(super) fn wrong_diagnosis(code: &Code) -> f64 {
    let (rows, length) = (code.rows(), code.channels().len());
    let firsts = chances(code, 0..length / 2, rows.iter().map(|row| row.weight).collect());
    let seconds = chances(code, length / 2..length, vec![1.0; rows.len()]);
    let mut by_state = vec![Vec::new(); code.states().len()];
    for (index, row) in rows.iter().enumerate() {
        by_state[row.state].push((index, seconds.iter().map(|chances| chances[index]).collect::<Vec<f64>>()));
    }
    let [mut wrong, mut best, mut earlier] = [(); 3].map(|()| vec![0.0; seconds.len()]);
    for first in &firsts {
        best.fill(0.0);
        for ((last, chances), others) in by_state.iter().filter_map(|rows| rows.split_last()) {
            for (row, chances) in others {
                earlier.iter_mut().zip(chances).for_each(|(mass, chance)| *mass += first[*row] * chance);
            }
            let factor = first[*last];
            for (((wrong, best), chance), earlier) in wrong.iter_mut().zip(&mut best).zip(chances).zip(&mut earlier) {
                let mass = std::mem::take(earlier) + factor * chance;
                *wrong += if mass < *best { mass } else { *best };
                *best = if mass > *best { mass } else { *best };
            }
        }
    }
    wrong.iter().sum()
}

/// For every reading of some channels, each row's chance of giving it, times `start`.
fn chances(code: &Code, channels: Range<usize>, start: Vec<f64>) -> Vec<Vec<f64>> {
    channels.fold(vec![start], |shorter, channel| {
        let extended = [false, true].into_iter().flat_map(|read| {
            let factors = code.channels()[channel].ln_chances(read).map(f64::exp);
            shorter.iter().map(move |chances| {
                chances
                    .iter()
                    .zip(code.rows())
                    .map(|(chance, row)| chance * factors[usize::from(row.word.get(channel))])
                    .collect()
            })
        });
        extended.collect()
    })
}
