//! A log's contradictions: when they were, which channels are to blame, and what the error rates seem to be.

pub mod columns;
mod log;
#[cfg(test)]
mod tests;
mod value;

use super::solve::{LANES, Solver};
use super::{Model, Role};
use crate::code::{Formulas, Reading};
use crate::files::stream::Source;
use crate::files::times::{self, DateOrder};
use crate::findings::Findings;
use crate::order::Order as _;
use crate::progress::Watch;
use log::Log;
use serde::{Deserialize, Serialize};
use std::ops::Range;
use std::rc::Rc;

/// Of more episodes than this, the longest are listed.
pub const MOST_EPISODES: usize = 5_000;
/// Progress is counted in thousandths, of which reading the file has so many.
const READING_WORK: f64 = 300.0;

/// What a position's digits mean.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Coding {
    /// 0 open, 1 closed.
    Single,
    /// 1 open, 2 closed, 0 and 3 unknown.
    Double,
}

/// What is `None` is taken from the log, or from the scheme.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Settings {
    /// Episodes shorter than so many seconds are ignored.
    pub settling: f64,
    pub coding: Option<Coding>,
    pub dates: Option<DateOrder>,
    pub voltage_threshold: Option<f64>,
    pub current_threshold: Option<f64>,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Audited {
    pub findings: Findings,
    /// `None` if the log was refused.
    pub audit: Option<Audit>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Audit {
    pub snapshots: u32,
    pub different: u32,
    /// Snapshots in the episodes that count.
    pub contradictory: u32,
    /// Snapshots that no error of any channel can explain, at the rates given.
    pub unexplained: u32,
    pub episode_count: u32,
    /// Episodes shorter than the settling time.
    pub ignored: u32,
    /// In order of time.
    pub episodes: Vec<Episode>,
    pub blame: Vec<f64>,
    /// For each channel, the share of the episodes' time for which it was false. Events come in bursts,
    /// so this says more than a count of snapshots does.
    pub false_shares: Vec<f64>,
    pub ends_in_contradiction: bool,
    pub estimates: Vec<Learnt>,
    pub span: [f64; 2],
    pub are_dates: bool,
    pub coding: Option<Coding>,
    /// One stray 2 would have had this effect too, so it is pointed out.
    pub guessed_double_points: bool,
    pub is_exact: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Episode {
    /// From its first snapshot to the next consistent one, or to the log's last.
    pub span: [f64; 2],
    pub snapshots: u32,
    /// The one that was held longest, with the channel that is likeliest to be wrong in it.
    pub reading: Reading,
    pub suspect: Option<(usize, f64)>,
}

/// Shares of the time. `None` if the log never has the channel.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Learnt {
    pub error: Option<f64>,
    /// Only for a switch.
    pub closed: Option<f64>,
}

impl Learnt {
    /// Above a half, the signal would be read as its own opposite, and a mended channel be blamed for being right.
    pub fn usable_error(&self) -> Option<f64> {
        self.error.map(|error| error.min(0.5))
    }
}

impl Audit {
    pub fn time(&self, seconds: f64) -> String {
        times::written(seconds, self.are_dates)
    }

    /// Every channel, the most blamed first. Where times are coarse, episodes may last no time at all.
    pub fn by_blame(&self) -> Vec<usize> {
        let mut channels: Vec<usize> = (0..self.blame.len()).collect();
        channels.order_by(|&a, &b| {
            self.false_shares[b].total_cmp(&self.false_shares[a]).then(self.blame[b].total_cmp(&self.blame[a]))
        });
        channels
    }

    pub fn blamed(&self) -> Vec<usize> {
        self.by_blame().into_iter().filter(|&channel| self.blame[channel] > 0.0).collect()
    }
}

pub fn audit(
    model: &Rc<Model>,
    name: &str,
    source: &Source,
    settings: Settings,
    watch: &mut Watch<Audited>,
) -> Audited {
    let mut findings = Findings::default();
    let mut report = |work: f64| watch.share(work as usize, 1000);
    let log = Log::read(name, source, model, settings, &mut findings, &mut |share| report(share * READING_WORK));
    let mut report_solving = |share: f64| report(READING_WORK + share * (1000.0 - READING_WORK));
    Audited { audit: log.map(|log| solve(&Solver::of(model), &log, settings, &mut report_solving)), findings }
}

impl Log {
    fn span(&self, run: &Range<usize>) -> [f64; 2] {
        [run.start, run.end.min(self.snapshots.len() - 1)].map(|index| self.snapshots[index].0)
    }

    /// How long each snapshot held, against the mean. The last is taken to hold for the mean.
    fn holds(&self) -> Vec<f64> {
        let [first, last] = self.span(&(0..self.snapshots.len()));
        let mean = (last - first) / (self.snapshots.len() - 1) as f64;
        let holds = self.snapshots.windows(2).map(|pair| if mean > 0.0 { (pair[1].0 - pair[0].0) / mean } else { 1.0 });
        holds.chain([1.0]).collect()
    }

    /// The runs of consecutive contradictory snapshots.
    fn runs(&self, is_consistent: &[bool]) -> Vec<Range<usize>> {
        let (mut runs, mut start) = (Vec::new(), 0);
        for run in self.snapshots.chunk_by(|a, b| is_consistent[a.1] == is_consistent[b.1]) {
            runs.extend((!is_consistent[run[0].1]).then_some(start..start + run.len()));
            start += run.len();
        }
        runs
    }
}

/// For how long a channel was read, was wrong, and was truly 1.
#[derive(Clone, Copy, Default)]
struct Spent {
    read: f64,
    wrong: f64,
    wrong_in_episodes: f64,
    on: f64,
}

fn solve(solver: &Solver, log: &Log, settings: Settings, report: &mut dyn FnMut(f64)) -> Audit {
    let (model, readings): (_, Vec<&Reading>) = (&*solver.model, log.readings.iter().collect());
    let mut is_consistent = Vec::with_capacity(readings.len());
    for batch in readings.chunks(LANES) {
        report(0.1 * is_consistent.len() as f64 / readings.len() as f64);
        let lanes = solver.consistent(batch);
        is_consistent.extend((0..batch.len()).map(|lane| lanes >> lane & 1 == 1));
    }
    let length = |run: &Range<usize>| log.span(run)[1] - log.span(run)[0];
    // Differences of times are rounded. An episode that outlasts the log is not known to be short.
    let (mut runs, ignored): (Vec<_>, Vec<_>) = log
        .runs(&is_consistent)
        .into_iter()
        .partition(|run| length(run) + 1e-6 >= settings.settling || run.end == log.snapshots.len());

    let mut holds = log.holds();
    ignored.iter().for_each(|run| holds[run.clone()].fill(0.0));
    let (mut counts, mut held) = (vec![0; readings.len()], vec![0.0; readings.len()]);
    runs.iter().flat_map(|run| &log.snapshots[run.clone()]).for_each(|&(_, reading)| counts[reading] += 1);
    log.snapshots.iter().zip(&holds).for_each(|(&(_, reading), hold)| held[reading] += hold);

    let (mut blame, mut spent) = (vec![0.0; model.signals.len()], vec![Spent::default(); model.signals.len()]);
    let (mut likeliest, mut unexplained) = (Vec::with_capacity(readings.len()), 0);
    let transitions = model.transitions(Formulas::Exact);
    for batch in readings.chunks(LANES) {
        report(0.1 + 0.9 * likeliest.len() as f64 / readings.len() as f64);
        for (reading, suspects) in batch.iter().zip(solver.suspects(batch, &transitions)) {
            let (count, hold) = (counts[likeliest.len()], held[likeliest.len()]);
            unexplained += if suspects.is_none() { count } else { 0 };
            let suspects = suspects.unwrap_or_default();
            for (channel, (&wrong, spent)) in suspects.iter().zip(&mut spent).enumerate() {
                let Some(read) = reading.get(channel) else { continue };
                blame[channel] += f64::from(count) * wrong;
                spent.read += hold;
                spent.wrong += hold * wrong;
                spent.wrong_in_episodes += if count > 0 { hold * wrong } else { 0.0 };
                spent.on += hold * if read { 1.0 - wrong } else { wrong };
            }
            likeliest.push(suspects.into_iter().enumerate().rev().max_by(|a, b| a.1.total_cmp(&b.1)));
        }
    }

    let ends_in_contradiction = runs.last().is_some_and(|run| run.end == log.snapshots.len());
    let in_episodes = runs.iter().flat_map(|run| &holds[run.clone()]).sum::<f64>().max(f64::MIN_POSITIVE);
    let episode_count = runs.len() as u32;
    runs.order_by(|a, b| length(b).total_cmp(&length(a)));
    runs.truncate(MOST_EPISODES);
    runs.order_by_key(|run| run.start);
    let episode = |run: &Range<usize>| {
        let longest = run.clone().rev().max_by(|&a, &b| holds[a].total_cmp(&holds[b])).unwrap_or(run.start);
        let (_, reading) = log.snapshots[longest];
        Episode {
            span: log.span(run),
            snapshots: run.len() as u32,
            reading: readings[reading].clone(),
            suspect: likeliest[reading],
        }
    };
    Audit {
        snapshots: log.snapshots.len() as u32,
        different: readings.len() as u32,
        contradictory: counts.iter().sum(),
        unexplained,
        episode_count,
        ignored: ignored.len() as u32,
        episodes: runs.iter().map(episode).collect(),
        blame,
        false_shares: spent.iter().map(|spent| (spent.wrong_in_episodes / in_episodes).min(1.0)).collect(),
        ends_in_contradiction,
        estimates: estimates(model, &spent),
        span: log.span(&(0..log.snapshots.len())),
        are_dates: log.are_dates,
        coding: log.coding,
        guessed_double_points: settings.coding.is_none() && log.coding == Some(Coding::Double),
        is_exact: solver.is_exact(),
    }
}

/// The present figure counts as one more snapshot, so that no estimate is ever 0 or 1 for want of data.
fn estimates(model: &Model, spent: &[Spent]) -> Vec<Learnt> {
    let items =
        model.scheme().into_iter().flat_map(|scheme| scheme.signalling().map(|item| scheme.items[item].probability));
    let estimate = |((signal, spent), closed): ((&super::Signal, &Spent), Option<f64>)| {
        let smoothed =
            |part: f64, present: f64| (spent.read > 0.0).then(|| ((part + present) / (spent.read + 1.0)).min(1.0));
        let closed = closed.filter(|_| matches!(signal.role, Role::Position | Role::Earthing));
        Learnt {
            error: smoothed(spent.wrong, signal.misread[0].midpoint(signal.misread[1])),
            closed: closed.and_then(|present| smoothed(spent.on, present)),
        }
    };
    model.signals.iter().zip(spent).zip(items.map(Some).chain(std::iter::repeat(None))).map(estimate).collect()
}
