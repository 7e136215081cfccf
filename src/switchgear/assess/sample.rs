//! Estimates from drawn worlds, each read with at least one channel wrong.

use super::{Assessment, ChannelFigures, error_weights, share};
use crate::code::{Formulas, Reading, Word};
use crate::probability::Estimate;
use crate::progress::Watch;
use crate::switchgear::circuit::{Circuit, Sampler};
use crate::switchgear::model::{DEFAULT_ERROR, Transition, transition};
use crate::switchgear::solve::{LANES, Method, Probe, Solver};
use crate::switchgear::{Fact, Kind, Model, Plant};
use fastrand::Rng;
use std::rc::Rc;

const SEED: u64 = 2000;
/// The number of batches is set so that they take about this many steps in all.
const STEPS: usize = 60_000_000;
const BATCHES: [usize; 2] = [32, 512];

/// A part of some whole, added up over the samples.
#[derive(Clone, Copy, Default)]
struct Ratio {
    part: f64,
    whole: f64,
    squares: f64,
}

impl Ratio {
    fn add(&mut self, weight: f64, counts: bool) {
        self.part += if counts { weight } else { 0.0 };
        self.whole += weight;
        self.squares += weight * weight;
    }

    fn value(self) -> Option<f64> {
        share(self.part, self.whole)
    }

    fn estimate(self) -> Option<Estimate> {
        // Unequal weights are worth fewer samples. Squares that underflow leave the interval at its widest.
        let effective = if self.squares > 0.0 { self.whole * self.whole / self.squares } else { 1.0 };
        Some(Estimate::of_share(self.value()?, effective))
    }
}

struct Sample {
    facts: Word,
    truth: Word,
    misread: Word,
    /// The weight of reading this truth rightly, and wrongly in any way.
    weights: [f64; 2],
}

/// For each truth of a channel: its share of the weight, against the larger of the two, and its chance of an error.
fn odds(transition: Transition) -> [[f64; 2]; 2] {
    let sums = transition.map(|[zero, one]| zero + one);
    [0, 1].map(|truth| [sums[truth] / sums[0].max(sums[1]), transition[truth][1 - truth] / sums[truth]])
}

fn misread(facts: Word, truth: Word, odds: &[[[f64; 2]; 2]], random: &mut Rng) -> Sample {
    let chances = || odds.iter().enumerate().map(|(channel, odds)| odds[usize::from(truth.get(channel))]);
    let (scale, any) =
        chances().fold((1.0, 0.0), |(scale, any), [own, error]| (scale * own, any + (1.0 - any) * error));
    let (mut misread, first_at, mut so_far) = (truth.clone(), random.f64() * any, 0.0);
    for (channel, [_, error]) in chances().enumerate() {
        let has_erred = so_far > first_at;
        so_far += (1.0 - so_far) * error;
        if if has_erred { random.f64() < error } else { so_far > first_at } {
            misread.flip(channel);
        }
    }
    Sample { facts, truth, misread, weights: [scale * (1.0 - any), scale * any] }
}

struct Tally<'a> {
    model: &'a Model,
    odds: Vec<[[f64; 2]; 2]>,
    /// The chance that a further indicator is wrong.
    extra_error: f64,
    e2: Ratio,
    noticed: Vec<Ratio>,
    without: Vec<Ratio>,
    additions: Vec<(Fact, usize, Ratio)>,
}

impl Tally<'_> {
    fn add(&mut self, sample: &Sample, lane: usize, [of_truth, of_misread]: &[Probe; 2]) {
        let holds = |mask: u64| mask >> lane & 1 == 1;
        let ([right, wrong], is_masked) = (sample.weights, holds(of_misread.consistent));
        self.e2.add(wrong, !is_masked);

        let errors = sample.truth.difference(&sample.misread);
        let is_lone = errors.count() == 1;
        for (channel, signal) in self.model.signals.iter().enumerate() {
            let truth = usize::from(sample.truth.get(channel));
            self.noticed[channel]
                .add(error_weights(signal.misread)[truth], !holds(of_truth.consistent_if_flipped[channel]));
            if !(is_lone && errors.get(channel)) {
                let still_clashes = !is_masked && !holds(of_misread.consistent_if_flipped[channel]);
                self.without[channel].add(wrong / self.odds[channel][truth][0], still_clashes);
            }
        }
        for (_, fact, ratio) in &mut self.additions {
            let truth = usize::from(sample.facts.get(*fact));
            ratio.add(wrong * (1.0 - self.extra_error), !holds(of_misread.possible[*fact][truth]));
            ratio.add(wrong * self.extra_error, !holds(of_misread.possible[*fact][1 - truth]));
            ratio.add(right * self.extra_error, !holds(of_truth.possible[*fact][1 - truth]));
        }
    }
}

pub fn assess(model: &Rc<Model>, formulas: Formulas, watch: &mut Watch<Assessment>) -> Assessment {
    // A scheme without current indicators is compiled without currents, but one of them might help most.
    let fuller =
        model.scheme().filter(|scheme| !scheme.has(Kind::Current)).map(|scheme| Circuit::compile(scheme, true));
    let knows_currents = !matches!(fuller, Some(None));
    let solver = match fuller.flatten() {
        Some(circuit) => Rc::new(Solver { model: model.clone(), method: Method::Compiled(circuit) }),
        None => Solver::of(model),
    };
    let count = model.signals.len();
    match (&solver.method, &model.plant) {
        (Method::Compiled(circuit), Plant::Scheme(scheme)) => {
            let (sampler, reported) = (Sampler::new(circuit), scheme.reported_facts());
            let places = scheme.places().filter(|place| knows_currents || matches!(place, Fact::Live(_)));
            let additions = places.map(|place| (place, scheme.index_of(place), Ratio::default())).collect();
            let draw = |random: &mut Rng| {
                let facts = sampler.draw(random);
                (facts.pick(&reported), facts)
            };
            estimate(&solver, formulas, &draw, circuit.size() + LANES * scheme.fact_count(), additions, watch)
        }
        (Method::Listed(list), Plant::States(states)) => {
            let sums: Vec<f64> = states
                .iter()
                .scan(0.0, |sum, (_, weight)| {
                    Some(*{
                        *sum += weight;
                        sum
                    })
                })
                .collect();
            let draw = |random: &mut Rng| {
                let point = random.f64();
                (states[sums[..sums.len() - 1].partition_point(|&sum| sum <= point)].0.clone(), Word::zeros(0))
            };
            estimate(&solver, formulas, &draw, LANES * (count + list.len() * count.div_ceil(64)), Vec::new(), watch)
        }
        _ => Assessment::default(),
    }
}

/// `draw` gives a true combination with its world's facts.
fn estimate(
    solver: &Solver,
    formulas: Formulas,
    draw: &dyn Fn(&mut Rng) -> (Word, Word),
    steps_per_batch: usize,
    additions: Vec<(Fact, usize, Ratio)>,
    watch: &mut Watch<Assessment>,
) -> Assessment {
    let (model, count) = (&*solver.model, solver.model.signals.len());
    let mut tally = Tally {
        model,
        odds: model.transitions(formulas).into_iter().map(odds).collect(),
        extra_error: odds(transition([DEFAULT_ERROR; 2], 1.0, formulas))[0][1],
        e2: Ratio::default(),
        noticed: vec![Ratio::default(); count],
        without: vec![Ratio::default(); count],
        additions,
    };
    let probe = |words: Vec<Word>| {
        let readings: Vec<Reading> = words.into_iter().map(|word| Reading::complete(word, count)).collect();
        solver.probe(&readings.iter().collect::<Vec<_>>())
    };
    let (mut random, mut contradictory) = (Rng::with_seed(SEED), 0);
    let batches = (STEPS / steps_per_batch).clamp(BATCHES[0], BATCHES[1]);
    for batch in 0..batches {
        watch.share(batch, batches);
        let next = |_| {
            let (truth, facts) = draw(&mut random);
            misread(facts, truth, &tally.odds, &mut random)
        };
        let samples: Vec<Sample> = (0..LANES).map(next).collect();
        let probes = [
            probe(samples.iter().map(|sample| sample.truth.clone()).collect()),
            probe(samples.iter().map(|sample| sample.misread.clone()).collect()),
        ];
        samples.iter().enumerate().for_each(|(lane, sample)| tally.add(sample, lane, &probes));
        // E1 is the share of all combinations that are contradictory.
        let any_words = (0..LANES).map(|_| (0..count).map(|_| random.u64(..) & 1 == 1).collect());
        contradictory += probe(any_words.collect()).consistent.count_zeros();
    }
    let samples = (batches * LANES) as u32;
    let figures =
        |(noticed, without): (&Ratio, &Ratio)| ChannelFigures { noticed: noticed.value(), e2_without: without.value() };
    Assessment {
        e1: Some(Estimate::of_share(f64::from(contradictory) / f64::from(samples), samples.into())),
        e2: tally.e2.estimate(),
        samples: Some(samples),
        channels: tally.noticed.iter().zip(&tally.without).map(figures).collect(),
        additions: tally.additions.iter().filter_map(|&(place, _, ratio)| Some((place, ratio.value()?))).collect(),
        ..Assessment::default()
    }
}
