//! Estimated totals, from readings drawn with a fixed seed.
//!
//! A good set errs once in millions, which plain sampling would never see. So half the readings are
//! drawn between two rows of different states: from `√(J_a·J_b)`, where `J` is the joint chance of a
//! row and a reading. A reading's wrongly diagnosed mass never exceeds the sum of those roots over
//! all pairs, so every sample is bounded and the interval can be trusted however rare mistakes are.

use super::{Assessment, Confusion, Totals, losses};
use crate::code::{Code, Signature, Word, WordSum};
use crate::probability::{Mean, largest, ln_sum, normalise};
use crate::progress::Watch;
use fastrand::Rng;

const SEED: u64 = 1977;
const FEWEST_SAMPLES: usize = 400;
/// Samples times the work of scoring one: about a second's worth.
const MOST_WORK: usize = 300_000_000;

pub(super) fn totals(code: &Code, most_samples: usize, watch: &mut Watch<Assessment>) -> Totals {
    let length = code.channels().len();
    let samples = (MOST_WORK / ((code.rows().len() + 32) * (length / 4 + 40))).clamp(FEWEST_SAMPLES, most_samples);
    let mut between = Between::new(code);
    let ln_chances: Vec<_> =
        code.channels().iter().map(|channel| [false, true].map(|read| channel.ln_chances(read))).collect();
    let weights: Vec<f64> = code.rows().iter().map(|row| row.weight).collect();
    let ln_weights: Vec<f64> = weights.iter().map(|weight| weight.ln()).collect();
    let mut random = Rng::with_seed(SEED);
    let mut confusion = Confusion::new(code.states().len());
    let (mut wrong, mut equivocation) = (Mean::default(), Mean::default());

    for done in 0..samples {
        let midway = random.bool().then(|| between.draw(&mut random)).flatten();
        let word = midway.unwrap_or_else(|| {
            let row = &code.rows()[pick(&weights, &mut random)];
            between.read([row, row], &mut random)
        });
        let likelihood =
            WordSum::new(ln_chances.iter().enumerate().map(|(index, terms)| terms[usize::from(word.get(index))]));
        let scores: Vec<f64> =
            code.rows().iter().zip(&ln_weights).map(|(row, ln)| ln + likelihood.of(&row.word)).collect();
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
    /// The shares of a row's partners, once it has been drawn.
    seconds: Vec<Option<Vec<f64>>>,
    /// For each channel, the chance of reading 1 when none, one and both of two rows have a 1.
    ones: Vec<[f64; 3]>,
}

impl<'a> Between<'a> {
    fn new(code: &'a Code) -> Self {
        let overlap = WordSum::new(code.channels().iter().map(|channel| {
            let halves = [false, true].map(|read| channel.ln_chances(read).iter().sum::<f64>() / 2.0);
            [0.0, ln_sum(&halves)]
        }));
        let ones = code.channels().iter().map(|channel| {
            let [zero_as_one, one_as_zero] = channel.misread.map(|misread| misread.get());
            let (zero, one) = (((1.0 - zero_as_one) * one_as_zero).sqrt(), (zero_as_one * (1.0 - one_as_zero)).sqrt());
            [zero_as_one, one / (zero + one), 1.0 - one_as_zero]
        });
        let seconds = vec![None; code.rows().len()];
        let mut between = Self { code, overlap, firsts: None, ln_total: 0.0, seconds, ones: ones.collect() };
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

    fn draw(&mut self, random: &mut Rng) -> Option<Word> {
        let first = pick(self.firsts.as_ref()?, random);
        if self.seconds[first].is_none() {
            self.seconds[first] = normalise(&self.ln_pairs(first));
        }
        let second = pick(self.seconds[first].as_ref()?, random);
        Some(self.read([first, second].map(|row| &self.code.rows()[row]), random))
    }

    /// A reading from the geometric mean of what two rows give, which may be the same row twice.
    fn read(&self, [a, b]: [&Signature; 2], random: &mut Rng) -> Word {
        let count = |index: usize| usize::from(a.word.get(index)) + usize::from(b.word.get(index));
        self.ones.iter().enumerate().map(|(index, chances)| random.f64() < chances[count(index)]).collect()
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

fn pick(shares: &[f64], random: &mut Rng) -> usize {
    let mut left = random.f64();
    let reached = shares.iter().position(|share| {
        left -= share;
        left < 0.0
    });
    reached.or_else(|| shares.iter().rposition(|&share| share > 0.0)).unwrap_or(0)
}
