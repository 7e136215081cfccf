//! Estimated totals, from readings drawn with a fixed seed.
//!
//! A good set errs once in millions, which plain sampling would never see. So half the readings are
//! drawn between two rows of different states: from `√(J_a·J_b)`, where `J` is the joint chance of a
//! row and a reading. A reading's wrongly diagnosed mass never exceeds the sum of those roots over
//! all pairs, so every sample is bounded and the interval can be trusted however rare mistakes are.

use super::{Assessment, Confusion, Totals, losses};
use crate::code::{Code, Formulas, Reading, Signature, Word, WordSum, ln_joint};
use crate::probability::{Mean, largest, ln_sum, normalise};
use crate::progress::Watch;
use fastrand::Rng;

const SEED: u64 = 1977;
const MOST_SAMPLES: usize = 40_000;
const FEWEST_SAMPLES: usize = 400;
/// Samples times the work of scoring one: about a second's worth.
const MOST_WORK: usize = 300_000_000;

pub(super) fn totals(code: &Code, watch: &mut Watch<Assessment>) -> Totals {
    let length = code.channels().len();
    let samples = (MOST_WORK / ((code.rows().len() + 32) * (length / 4 + 40))).clamp(FEWEST_SAMPLES, MOST_SAMPLES);
    let between = Between::new(code);
    let weights: Vec<f64> = code.rows().iter().map(|row| row.weight).collect();
    let mut random = Rng::with_seed(SEED);
    let mut confusion = Confusion::new(code.states().len());
    let (mut wrong, mut equivocation) = (Mean::default(), Mean::default());

    for done in 0..samples {
        let midway = random.bool().then(|| between.draw(&mut random)).flatten();
        let word = midway.unwrap_or_else(|| {
            let row = &code.rows()[pick(&weights, &mut random)];
            draw(code, [row, row], &mut random)
        });
        let scores = ln_joint(code, &Reading::complete(word, length), Formulas::Exact);
        // Everything is relative to the best row's score, which may be far below the smallest float.
        let top = largest(&scores);
        let masses = code.by_state(scores.iter().map(|score| (score - top).exp()));
        let plain: f64 = masses.iter().sum();
        let weight = 2.0 / (plain + between.density(&scores, top).unwrap_or(plain));
        let (lost, uncertain) = losses(&masses);
        wrong.add(lost * weight);
        equivocation.add(uncertain * weight);
        confusion.add(&masses, weight / samples as f64);
        watch.share(done, samples);
    }
    // A weight is at most 2, and the entropy of a reading at most twice its sum of roots.
    let most = 2.0 * between.ln_total.exp();
    let most_bits = 2.0 * most.min((code.states().len() as f64).log2());
    Totals { wrong_diagnosis: wrong.estimate(most.min(2.0)), equivocation: equivocation.estimate(most_bits), confusion }
}

/// The distribution of readings between rows of different states.
struct Between<'a> {
    code: &'a Code,
    /// The log Bhattacharyya overlap of two rows, from the places where they differ.
    overlap: WordSum,
    /// Each row's share as the first of a pair; `None` if no reading can come from two states.
    firsts: Option<Vec<f64>>,
    ln_total: f64,
}

impl<'a> Between<'a> {
    fn new(code: &'a Code) -> Self {
        let overlap = WordSum::new(code.channels().iter().map(|channel| {
            let halves = [false, true].map(|read| channel.ln_chances(read).iter().sum::<f64>() / 2.0);
            [0.0, ln_sum(&halves)]
        }));
        let mut between = Self { code, overlap, firsts: None, ln_total: 0.0 };
        let firsts: Vec<f64> = (0..code.rows().len()).map(|first| ln_sum(&between.ln_pairs(first))).collect();
        (between.firsts, between.ln_total) = (normalise(&firsts), ln_sum(&firsts));
        between
    }

    /// The log mass of a row's pair with each earlier row.
    fn ln_pairs(&self, first: usize) -> Vec<f64> {
        let a = &self.code.rows()[first];
        let ln_pair = |b: &Signature| {
            if a.state == b.state {
                return f64::NEG_INFINITY;
            }
            (a.weight.sqrt() * b.weight.sqrt()).ln() + self.overlap.of_difference(&a.word, &b.word)
        };
        self.code.rows()[..first].iter().map(ln_pair).collect()
    }

    fn draw(&self, random: &mut Rng) -> Option<Word> {
        let first = pick(self.firsts.as_ref()?, random);
        let second = pick(&normalise(&self.ln_pairs(first))?, random);
        Some(draw(self.code, [first, second].map(|row| &self.code.rows()[row]), random))
    }

    /// The chance of drawing the reading that has these row scores, over `exp(top)`.
    fn density(&self, scores: &[f64], top: f64) -> Option<f64> {
        self.firsts.as_ref()?;
        let roots = self.code.by_state(scores.iter().map(|score| ((score - top) / 2.0).exp()));
        let (pairs, _) =
            roots.iter().fold((0.0, 0.0), |(pairs, earlier), root| (pairs + earlier * root, earlier + root));
        Some((f64::ln(pairs) - self.ln_total).exp())
    }
}

/// A reading from the geometric mean of what two rows give, which may be the same row twice.
fn draw(code: &Code, rows: [&Signature; 2], random: &mut Rng) -> Word {
    let bits = code.channels().iter().enumerate().map(|(index, channel)| {
        let [zero, one] = [false, true].map(|read| {
            let chance = |row: &Signature| {
                let truth = row.word.get(index);
                let misread = channel.misread[usize::from(truth)].get();
                if truth == read { 1.0 - misread } else { misread }
            };
            rows.map(chance).map(f64::sqrt).iter().product::<f64>()
        });
        random.f64() * (zero + one) < one
    });
    bits.collect()
}

fn pick(shares: &[f64], random: &mut Rng) -> usize {
    let mut left = random.f64();
    let reached = shares.iter().position(|share| {
        left -= share;
        left < 0.0
    });
    reached.or_else(|| shares.iter().rposition(|&share| share > 0.0)).unwrap_or(0)
}
