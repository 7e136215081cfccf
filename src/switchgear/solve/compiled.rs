//! Readings put to a circuit.

use super::{EXPLANATIONS, Explanation, LANES, RIVALS, Ranking};
use crate::code::Reading;
use crate::order::Order as _;
use crate::switchgear::circuit::{Circuit, Evidence};
use crate::switchgear::model::Transition;

/// Four floats at once take little longer than one.
const FLOAT_LANES: usize = 4;
/// Only the best explanation is wanted of each search for a rival.
const RIVAL_BEAM: usize = 3;
const MOST_RIVAL_SEARCHES: usize = 12;

/// A lane without a reading allows nothing.
pub fn allowed(readings: &[&Reading], channels: usize) -> Vec<[u64; 2]> {
    let mut allowed = vec![[0; 2]; channels];
    for (lane, reading) in readings.iter().enumerate().take(LANES) {
        for (channel, truths) in allowed.iter_mut().enumerate() {
            let read = reading.get(channel);
            truths[0] |= u64::from(read != Some(true)) << lane;
            truths[1] |= u64::from(read != Some(false)) << lane;
        }
    }
    allowed
}

fn evidence<const N: usize>(readings: &[&Reading], transitions: &[Transition]) -> Vec<[[f64; N]; 2]> {
    let mut evidence = vec![[[1.0; N]; 2]; transitions.len()];
    for (lane, reading) in readings.iter().enumerate() {
        for (channel, (weights, transition)) in evidence.iter_mut().zip(transitions).enumerate() {
            if let Some(read) = reading.get(channel) {
                (0..2).for_each(|truth| weights[truth][lane] = transition[truth][usize::from(read)]);
            }
        }
    }
    evidence
}

pub fn suspects(circuit: &Circuit, readings: &[&Reading], transitions: &[Transition]) -> Vec<Option<Vec<f64>>> {
    let mut suspects = Vec::with_capacity(readings.len());
    for batch in readings.chunks(FLOAT_LANES) {
        let evidence = evidence::<FLOAT_LANES>(batch, transitions);
        let pass = circuit.both_ways(&evidence);
        let chances = circuit.chances(&evidence, &pass);
        suspects.extend(batch.iter().enumerate().map(|(lane, reading)| {
            let wrong = |(channel, truths): (usize, &[[f64; FLOAT_LANES]; 2])| {
                reading.get(channel).map_or(0.0, |read| truths[usize::from(!read)][lane].min(1.0))
            };
            (pass.total()[lane] > 0.0).then(|| chances.iter().enumerate().map(wrong).collect())
        }));
    }
    suspects
}

/// The ranking, and the logarithm of the evidence's total weight.
fn ranked(circuit: &Circuit, reading: &Reading, evidence: &Evidence<[f64; 1]>, width: usize) -> Option<(Ranking, f64)> {
    let pass = Some(circuit.both_ways(evidence)).filter(|pass| pass.total()[0] > 0.0)?;
    let ln_total = pass.scales.iter().map(|[scale]| -scale.ln()).sum();
    Some((circuit.likeliest(reading, evidence, &pass, width), ln_total))
}

/// In a large scheme the runners-up are the best explanation plus some channel that nothing checks.
/// Real rivals are found by trusting, in turn, each channel that an explanation blames.
pub fn explain(circuit: &Circuit, reading: &Reading, transitions: &[Transition]) -> Ranking {
    let evidence = evidence::<1>(&[reading], transitions);
    let Some((mut ranking, ln_total)) = ranked(circuit, reading, &evidence, EXPLANATIONS) else {
        return Ranking::default();
    };
    let best_trusting = |trusted: &[usize]| {
        let mut evidence = evidence.clone();
        trusted.iter().for_each(|&channel| evidence[channel][usize::from(reading.get(channel) == Some(false))] = [0.0]);
        let (ranking, ln_rest) = ranked(circuit, reading, &evidence, RIVAL_BEAM)?;
        let best = ranking.explanations.into_iter().next()?;
        Some(Explanation { probability: best.probability * (ln_rest - ln_total).exp(), ..best })
    };

    let mut open: Vec<(Explanation, Vec<usize>)> =
        ranking.explanations.first().map(|best| (best.clone(), Vec::new())).into_iter().collect();
    let (mut rivals, mut searches): (Vec<Explanation>, _) = (Vec::new(), 0..MOST_RIVAL_SEARCHES);
    while rivals.len() < RIVALS
        && let Some((found, trusted)) = open.pop()
    {
        let likelier = rivals.iter().find(|rival| found.includes(rival));
        for (&channel, _) in likelier.unwrap_or(&found).wrong.iter().zip(&mut searches) {
            let trusted = [&trusted[..], &[channel]].concat();
            open.extend(best_trusting(&trusted).map(|rival| (rival, trusted)));
        }
        if likelier.is_none() {
            rivals.push(found);
        }
        open.order_by(|a, b| a.0.probability.total_cmp(&b.0.probability));
    }
    rivals.retain(|rival| ranking.explanations.iter().all(|listed| listed.wrong != rival.wrong));
    ranking.explanations.extend(rivals);
    Ranking::new(ranking.explanations, ranking.unlisted_at_most)
}
