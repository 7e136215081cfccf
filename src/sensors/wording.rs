//! Results as sentences and tables, the same on the page and on the command line.

use super::Model;
use super::batch::{Batch, Score};
use super::decode::{Diagnosis, Verdict, is_sure_to_be_unique};
use super::disagreements::Disagreements;
use super::learn::Learnt;
use super::read::readings::Readings;
use super::select::{Aim, Found, Goal, Impasse, Ranking, Remedy, distance_for};
use crate::code::{Code, Reading};
use crate::files::{Row, Sheet};
use crate::probability::Estimate;
use crate::words::figures;

/// Neighbours in a ranking are often close.
pub const RANKED_DIGITS: i32 = 5;

pub fn found(model: &Model, aim: Aim, found: &Found) -> String {
    let states = model.code().states().len();
    let claim = say!("found", count = found.best.count, states = states, tolerance = aim.tolerance);
    let proof = match (aim.goal, found.proved) {
        (Goal::Reliable, true) => say!("proved-reliable"),
        (Goal::Fewest, true) => say!("proved-fewest"),
        (Goal::Cheapest, true) => say!("proved-cheapest", cost = found.best.cost),
        (Goal::Reliable, false) => say!("bound-reliable", bound = figures::percent(found.bound)),
        (Goal::Fewest, false) => say!("bound-fewest", bound = found.bound),
        (Goal::Cheapest, false) => say!("bound-cheapest", cost = found.best.cost, bound = found.bound),
    };
    format!("{claim} {proof}")
}

pub fn impossible(model: &Model, tolerance: u8, impasse: &Impasse) -> String {
    let ([a, b], distance) =
        impasse.inseparable.iter().copied().min_by_key(|&(_, distance)| distance).unwrap_or_default();
    let states = model.code().states();
    let closest = say!(
        "closest-pair",
        first = &states[a],
        second = &states[b],
        distance = distance,
        needed = distance_for(tolerance)
    );
    let others = match impasse.inseparable.len().saturating_sub(1) {
        0 => None,
        more if impasse.has_more => Some(say!("more-pairs-uncounted", more = more)),
        more => Some(say!("more-pairs", more = more)),
    };
    [Some(say!("impossible", tolerance = tolerance)), Some(closest), others]
        .into_iter()
        .flatten()
        .collect::<Vec<_>>()
        .join(" ")
}

pub fn inseparable_sheet(model: &Model, impasse: &Impasse) -> Sheet {
    let states = model.code().states();
    let rows = impasse
        .inseparable
        .iter()
        .map(|&([a, b], distance)| [states[a].clone(), states[b].clone(), distance.to_string()]);
    Sheet::of([say!("state"), say!("other-state"), say!("distance")], rows)
}

/// One line for each thing to do.
pub fn remedy(model: &Model, remedy: &Remedy) -> Vec<String> {
    let merges = remedy.merges.iter().map(|group| say!("remedy-merge", states = quoted(model.code(), group)));
    let total: u32 = remedy.extra_copies.iter().map(|&(_, extra)| u32::from(extra)).sum();
    let raised = remedy
        .extra_copies
        .iter()
        .map(|&(sensor, extra)| copies_of(model.name(sensor), model.fittings()[sensor].max_copies + extra));
    let copies = say!("remedy-copies", count = total, sensors = raised.collect::<Vec<_>>().join(", "));
    let copies = if remedy.proved { say!("remedy-least", remedy = copies) } else { copies };
    merges.chain((total > 0).then_some(copies)).collect()
}

pub fn forbidden(model: &Model, impasse: &Impasse) -> Option<String> {
    let sensors: Vec<String> = impasse.forbidden.iter().map(|&sensor| model.name(sensor).to_owned()).collect();
    (!sensors.is_empty()).then(|| say!("remedy-forbidden", sensors = sensors))
}

fn copies_of(name: &str, copies: u8) -> String {
    if copies == 1 { name.to_owned() } else { format!("{name}\u{a0}×{copies}") }
}

/// "flow ×2, leak".
pub fn sensors(model: &Model, copies: &[u8]) -> String {
    let used = model.names().zip(copies).filter(|(_, copies)| **copies > 0);
    used.map(|(name, &copies)| copies_of(name, copies)).collect::<Vec<_>>().join(", ")
}

pub fn selection_sheet(model: &Model, copies: &[u8]) -> Sheet {
    let used = model.names().zip(copies).filter(|(_, copies)| **copies > 0);
    Sheet::of([say!("sensor"), say!("copies")], used.map(|(name, copies)| [name.to_owned(), copies.to_string()]))
}

pub fn ranking(ranking: &Ranking) -> String {
    let (counted, shown) = (ranking.counted, ranking.sets.len());
    match (ranking.complete, ranking.proved) {
        (true, _) => say!("ranking-complete", counted = counted, shown = shown),
        (false, true) => say!("ranking-proved", counted = counted, shown = shown),
        (false, false) => say!("ranking-stopped", counted = counted, shown = shown),
    }
}

pub fn ranking_sheet(model: &Model, ranking: &Ranking) -> Sheet {
    let rows = ranking.sets.iter().enumerate().map(|(index, set)| {
        let reliability = figures::percent_to(set.reliability(), RANKED_DIGITS);
        [
            (index + 1).to_string(),
            set.count.to_string(),
            figures::ungrouped(set.cost, 10),
            reliability,
            sensors(model, &set.copies),
        ]
    });
    Sheet::of([say!("rank"), say!("copies"), say!("cost"), say!("reliability"), say!("sensors")], rows)
}

/// "exact", or the interval of a sampled figure.
pub fn certainty(estimate: Estimate, figure: impl Fn(f64) -> String) -> String {
    estimate
        .interval
        .map_or_else(|| say!("exact"), |[low, high]| say!("estimated", low = figure(low), high = figure(high)))
}

pub fn diagnosis(code: &Code, diagnosis: &Diagnosis) -> String {
    let Verdict { most_probable, probability, .. } = &diagnosis.verdict;
    match most_probable[..] {
        [] => say!("diagnosis-impossible"),
        [state] => say!("diagnosis", state = &code.states()[state], chance = posterior(diagnosis, state)),
        _ => say!("diagnosis-tie", states = quoted(code, most_probable), chance = figures::percent(*probability)),
    }
}

fn confidence(verdict: &Verdict) -> String {
    if verdict.probability > 0.5 {
        figures::percent_short_of_one(verdict.doubt)
    } else {
        figures::percent(verdict.probability)
    }
}

pub fn posterior(diagnosis: &Diagnosis, state: usize) -> String {
    match diagnosis.posterior[state] {
        chance if chance > 0.5 => confidence(&diagnosis.verdict),
        chance => figures::percent(chance),
    }
}

pub fn posterior_sheet(code: &Code, diagnosis: &Diagnosis) -> Sheet {
    let rows = diagnosis.ranked().into_iter().map(|state| {
        let distance = diagnosis.distances[state].map(|distance| distance.to_string());
        [code.states()[state].clone(), posterior(diagnosis, state), distance.unwrap_or_default()]
    });
    Sheet::of([say!("state"), say!("probability"), say!("distance")], rows)
}

/// A sum of many rows' shares, so its last digits before 1 mean nothing.
pub fn suspicion(chance: f64) -> String {
    const SURE: f64 = 0.9999;
    let above = || say!("above", figure = figures::percent(SURE));
    if chance > SURE { figures::for_a_file(chance).unwrap_or_else(above) } else { figures::percent(chance) }
}

pub fn check_sheet(code: &Code, diagnosis: &Diagnosis) -> Sheet {
    let rows = diagnosis.next_checks.iter().map(|&(sensor, gain)| {
        let suspicion = diagnosis.suspicion[sensor].map(suspicion).unwrap_or_default();
        let gain = figures::for_a_file(gain).unwrap_or_else(|| say!("bits", value = figures::significant(gain, 2)));
        [code.channels()[sensor].name.clone(), suspicion, gain]
    });
    Sheet::of([say!("next-check"), say!("chance-wrong"), say!("expected-gain")], rows)
}

/// The nearest states, and whether a set of this distance is sure to have only one.
pub fn nearest(code: &Code, verdict: &Verdict, reading: &Reading, distance: u32) -> String {
    let Some(errors) = verdict.errors else { return say!("nearest-none") };
    let nearest =
        say!("nearest", count = verdict.nearest.len(), states = quoted(code, &verdict.nearest), errors = errors);
    if is_sure_to_be_unique(verdict, reading, distance) {
        say!("nearest-sure", nearest = nearest, distance = distance)
    } else {
        nearest
    }
}

/// The reasons not to take a diagnosis at face value.
pub fn cautions(code: &Code, verdict: &Verdict, tolerance: u8) -> Vec<String> {
    let too_many = verdict.errors.is_some_and(|errors| errors > tolerance.into());
    let split = || {
        say!("caution-split", nearest = quoted(code, &verdict.nearest), probable = quoted(code, &verdict.most_probable))
    };
    [too_many.then(|| say!("caution-too-many", tolerance = tolerance)), verdict.is_split().then(split)]
        .into_iter()
        .flatten()
        .collect()
}

pub fn disagreements(found: &Disagreements, tolerance: u8) -> String {
    let summary = say!("disagreements", found = found.found, tried = found.tried, tolerance = tolerance);
    if found.complete { summary } else { say!("disagreements-partial", summary = summary) }
}

pub fn verdict_sheet(code: &Code, verdicts: &[(Reading, Verdict)]) -> Sheet {
    let rows = verdicts.iter().map(|(reading, verdict)| {
        [spaced(reading), states(code, &verdict.nearest), states(code, &verdict.most_probable), confidence(verdict)]
    });
    Sheet::of([say!("reading"), say!("nearest-state"), say!("most-probable"), say!("probability")], rows)
}

/// With spaces, so that a spreadsheet does not take it for a number and drop its leading zeros.
fn spaced(reading: &Reading) -> String {
    reading.text().chars().map(String::from).collect::<Vec<_>>().join(" ")
}

fn quoted(code: &Code, states: &[usize]) -> Vec<String> {
    states.iter().map(|&state| say!("quoted", name = &code.states()[state])).collect()
}

fn states(code: &Code, states: &[usize]) -> String {
    code.state_names(states).join(" | ")
}

pub fn batch(batch: &Batch) -> String {
    let Some(score) = &batch.score else { return say!("batch-unlabelled", count = batch.verdicts.len()) };
    let (accuracy, nearest) = (figures::percent(score.accuracy()), figures::percent(score.nearest_accuracy()));
    say!("batch-labelled", count = score.labelled, accuracy = accuracy, nearest = nearest)
}

pub fn absent(batch: &Batch) -> Option<String> {
    (!batch.absent.is_empty()).then(|| say!("batch-absent", sensors = batch.absent.clone()))
}

pub fn batch_sheet(code: &Code, readings: &Readings, batch: &Batch, most: usize) -> Sheet {
    let mut header = vec![
        say!("row"),
        say!("most-probable"),
        say!("probability"),
        say!("nearest-state"),
        say!("distance"),
        say!("true-state"),
    ];
    header.truncate(header.len() - usize::from(batch.score.is_none()));
    let width = header.len();
    let rows = batch.verdicts.iter().zip(readings.truths()).enumerate().map(|(index, (verdict, truth))| {
        let cells = [
            (index + 1).to_string(),
            if verdict.most_probable.is_empty() { say!("no-state") } else { states(code, &verdict.most_probable) },
            confidence(verdict),
            states(code, &verdict.nearest),
            verdict.errors.map(|errors| errors.to_string()).unwrap_or_default(),
            states(code, truth.as_slice()),
        ];
        cells.into_iter().take(width)
    });
    Sheet::of(header, rows.take(most))
}

/// The sensors with a rate that the readings say nothing about.
pub fn unseen(model: &Model, learnt: &Learnt) -> Option<String> {
    let unseen = model.names().zip(&learnt.0).filter(|(_, tallies)| tallies.iter().any(|tally| tally.rate().is_none()));
    let sensors: Vec<String> = unseen.map(|(name, _)| name.to_owned()).collect();
    (!sensors.is_empty()).then(|| say!("rates-unseen", sensors = sensors))
}

/// True states down the side, diagnoses across.
pub fn confusion_sheet(code: &Code, matrix: &[Vec<f64>], figure: impl Fn(f64) -> String) -> Sheet {
    let columns = matrix.first().map_or(0, Vec::len);
    let header = [say!("true-state")]
        .into_iter()
        .chain(code.states().iter().cloned())
        .chain([say!("undecided")])
        .take(columns + 1);
    let row = |(state, cells): (&String, &Vec<f64>)| {
        [state.clone()].into_iter().chain(cells.iter().map(|&cell| figure(cell))).collect::<Row>()
    };
    [header.collect()].into_iter().chain(code.states().iter().zip(matrix).map(row)).collect()
}

/// The counts as a matrix, with a last column for undecided readings if there are any.
pub fn confusion_counts(code: &Code, score: &Score) -> Option<Vec<Vec<f64>>> {
    let states = Some(code.states().len()).filter(|&states| states <= super::assess::MOST_CONFUSED_STATES)?;
    let has_undecided = score.confusion.iter().any(|(_, diagnosis, _)| diagnosis.is_none());
    let mut matrix = vec![vec![0.0; states + usize::from(has_undecided)]; states];
    for &(truth, diagnosis, count) in &score.confusion {
        matrix[truth][diagnosis.unwrap_or(states)] = count as f64;
    }
    Some(matrix)
}
