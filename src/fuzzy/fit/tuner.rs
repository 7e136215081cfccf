//! One fit: a seeded descent, a joint or a rule at a time, on the error plus a price for each departure.

use super::knobs::{self, Joint};
use super::{Example, shuffle};
use crate::fuzzy::infer::{Evaluator, Firing};
use crate::fuzzy::model::{Subject, System};
use crate::order::distinct;
use fastrand::Rng;

/// A joint is tried so far each way, as shares of its room, a sweep for each.
const STEPS: [f64; 5] = [0.5, 0.5, 0.25, 0.125, 0.0625];
/// A rule's conclusion is tried so many terms to each side.
const RULE_REACH: usize = 3;

#[derive(Clone, Copy)]
enum Knob {
    Joint(usize),
    Rule(usize),
}

/// How the system does on one row.
struct Trial {
    error: f64,
    has_result: bool,
    fired: Vec<usize>,
}

pub struct Tuner<'a> {
    expert: &'a Evaluator,
    rows: &'a [&'a Example],
    system: System,
    joints: Vec<Joint>,
    /// The output's terms from left to right.
    order: Vec<usize>,
    trials: Vec<Trial>,
    /// The expert's mean error, which departures are priced in.
    unit: f64,
    random: Rng,
}

impl<'a> Tuner<'a> {
    pub fn new(expert: &'a Evaluator, rows: &'a [&'a Example], seed: u64) -> Self {
        let system = (*expert.system).clone();
        let (joints, order) = (knobs::joints(&system, expert.output), expert.target().variable.order());
        let mut tuner =
            Self { expert, rows, system, joints, order, trials: Vec::new(), unit: 0.0, random: Rng::with_seed(seed) };
        tuner.trials = (0..rows.len()).map(|row| tuner.trial(row)).collect();
        tuner.unit = tuner.trials.iter().map(|trial| trial.error).sum::<f64>() / rows.len() as f64;
        tuner
    }

    /// Goes on from wherever it is, so a looser hold starts from a closer one's result.
    pub fn tune(&mut self, hold: f64) -> &System {
        for step in STEPS {
            let fired = distinct(self.trials.iter().flat_map(|trial| trial.fired.iter().copied()));
            let mut knobs: Vec<Knob> = fired.into_iter().map(Knob::Rule).collect();
            shuffle(&mut knobs, &mut self.random);
            let mut joints: Vec<Knob> = (0..self.joints.len()).map(Knob::Joint).collect();
            shuffle(&mut joints, &mut self.random);
            for knob in knobs.into_iter().chain(joints) {
                match knob {
                    Knob::Joint(joint) => self.move_joint(joint, step, hold * self.unit),
                    Knob::Rule(rule) => self.change_rule(rule, hold * self.unit),
                }
            }
        }
        &self.system
    }

    /// A row without a result costs the whole range.
    fn trial(&self, row: usize) -> Trial {
        let Example { values, measured } = self.rows[row];
        let firing = Firing::new(&self.system, values, self.expert.sampling);
        let estimate = firing.outcome(self.expert.output).value();
        Trial {
            error: estimate.map_or(self.expert.target().variable.span(), |estimate| (estimate - measured).abs()),
            has_result: estimate.is_some(),
            fired: firing.activations[self.expert.output].iter().map(|activation| activation.rule).collect(),
        }
    }

    /// Keeps the change just made if it saves more on the rows that it touches than its price,
    /// and takes no row's result away.
    fn is_worth(&mut self, touched: &[usize], price: f64) -> bool {
        let before: f64 = touched.iter().map(|&row| self.trials[row].error).sum();
        if before <= price {
            return false;
        }
        let trials: Vec<Trial> = touched.iter().map(|&row| self.trial(row)).collect();
        let is_worth = trials.iter().map(|trial| trial.error).sum::<f64>() + price < before - 1e-9 * self.unit
            && touched.iter().zip(&trials).all(|(&row, trial)| trial.has_result || !self.trials[row].has_result);
        if is_worth {
            touched.iter().zip(trials).for_each(|(&row, trial)| self.trials[row] = trial);
        }
        is_worth
    }

    /// What of a joint's terms each row sees: their degrees, or that one of them is concluded.
    fn views(&self, joint: &Joint) -> Vec<Vec<f64>> {
        let variable = self.system.variable(joint.subject);
        let view = |row: usize| match joint.subject {
            Subject::Input(input) => joint
                .terms()
                .map(|term| variable.terms[term].shape.degree(variable.held(self.rows[row].values[input])))
                .collect(),
            Subject::Output(output) => {
                let mut concluded =
                    self.trials[row].fired.iter().flat_map(|&rule| &self.system.rules[rule].conclusions);
                let is_concluded = concluded.any(|each| {
                    each.subject == Subject::Output(output) && joint.terms().any(|term| each.term == Some(term))
                });
                Vec::from_iter(is_concluded.then_some(joint.place))
            }
        };
        (0..self.rows.len()).map(view).collect()
    }

    fn move_joint(&mut self, index: usize, step: f64, price: f64) {
        let Joint { origin, place, room, .. } = self.joints[index];
        let before = self.views(&self.joints[index]);
        for direction in [-step, step] {
            let wanted = self.joints[index].allowed(place + direction * room, &self.joints);
            self.joints[index].put(wanted, &mut self.system);
            let after = self.views(&self.joints[index]);
            let touched: Vec<usize> = (0..before.len()).filter(|&row| before[row] != after[row]).collect();
            if self.is_worth(&touched, price * ((wanted - origin).abs() - (place - origin).abs()) / room) {
                return;
            }
            self.joints[index].put(place, &mut self.system);
        }
    }

    fn change_rule(&mut self, rule: usize, price: f64) {
        let subject = Subject::Output(self.expert.output);
        let Some(slot) =
            self.system.rules[rule].conclusions.iter().position(|conclusion| conclusion.subject == subject)
        else {
            return;
        };
        let rank = |system: &System| {
            self.order.iter().position(|&term| Some(term) == system.rules[rule].conclusions[slot].term).unwrap_or(0)
        };
        let (origin, start) = (rank(&self.expert.system), rank(&self.system));
        let touched: Vec<usize> = (0..self.rows.len()).filter(|&row| self.trials[row].fired.contains(&rule)).collect();
        let mut kept = start;
        for wanted in (start.saturating_sub(RULE_REACH)..self.order.len().min(start + RULE_REACH + 1))
            .filter(|&wanted| wanted != start)
        {
            self.system.rules[rule].conclusions[slot].term = Some(self.order[wanted]);
            if self.is_worth(&touched, price * (wanted.abs_diff(origin) as f64 - kept.abs_diff(origin) as f64)) {
                kept = wanted;
            }
        }
        self.system.rules[rule].conclusions[slot].term = Some(self.order[kept]);
    }
}
