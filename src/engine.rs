//! The one door to every calculation, for the page, its worker and the command line.
//!
//! A question holds checked inputs, so answering it cannot fail.

use crate::code::{Code, Formulas, Reading};
use crate::files::stream::Source;
use crate::fuzzy::fleet::{Fleet, Threshold};
use crate::fuzzy::infer::{Evaluator, Sampling};
use crate::fuzzy::model::System;
use crate::fuzzy::{self, response};
use crate::progress::{Deadline, Progress, Watch};
use crate::sensors::read::readings::Readings;
use crate::sensors::select::{self, Aim, Goal};
use crate::sensors::{self, Model};
use crate::switchgear::{self, audit, locate};
use crate::{monitoring, units};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

pub trait Question: Clone + PartialEq + Into<Request> + 'static {
    type Answer: PartialEq + Serialize + DeserializeOwned + 'static;

    fn answer(&self, watch: &mut Watch<Self::Answer>) -> Self::Answer;

    fn answer_now(&self) -> Self::Answer {
        #[cfg(not(target_arch = "wasm32"))]
        let _stopwatch = crate::progress::Stopwatch::start();
        self.answer(&mut Watch::silent())
    }
}

/// What comes back for a question: any number of reports, then the answer.
#[derive(Serialize, Deserialize)]
pub enum Response<A> {
    Working(Progress<A>),
    Done(A),
}

/// Carries responses back to whoever asked, who knows their type from the question.
pub trait Courier {
    fn send<A: Serialize>(&self, response: Response<A>);
}

fn respond<Q: Question>(question: &Q, courier: &impl Courier) {
    let answer = question.answer(&mut Watch::new(&mut |progress| courier.send(Response::Working(progress))));
    courier.send(Response::Done(answer));
}

/// Declares each question with its fields, its answer's type and how it is answered.
macro_rules! questions {
    ($($(#[$doc:meta])* $name:ident { $($field:ident: $type:ty),* $(,)? } -> $answer:ty = |$watch:pat_param| $body:expr;)*) => {
        #[derive(Serialize, Deserialize)]
        pub enum Request {
            $($name($name)),*
        }

        impl Request {
            pub fn respond(&self, courier: &impl Courier) {
                match self {
                    $(Self::$name(question) => respond(question, courier)),*
                }
            }
        }

        $(
            $(#[$doc])*
            #[derive(Clone, PartialEq, Serialize, Deserialize)]
            pub struct $name {
                $(pub $field: $type),*
            }

            impl From<$name> for Request {
                fn from(question: $name) -> Self {
                    Self::$name(question)
                }
            }

            impl Question for $name {
                type Answer = $answer;

                fn answer(&self, $watch: &mut Watch<$answer>) -> $answer {
                    let Self { $($field),* } = self;
                    $body
                }
            }
        )*
    };
}

questions! {
    /// The best sensor set.
    Choose { model: Rc<Model>, aim: Aim, seconds: Option<f64> } -> select::Choice
        = |watch| select::choose(model, *aim, Deadline::after(*seconds), watch);

    /// The best irredundant sets, starting from one that is known.
    Rank { model: Rc<Model>, aim: Aim, known: Vec<u8>, places: usize, seconds: f64 } -> select::Ranking
        = |watch| select::rank(model, *aim, known, *places, Deadline::after(Some(*seconds)), watch);

    /// The best set for each number of wrong readings in a range.
    Steps { model: Rc<Model>, goal: Goal, tolerances: [u8; 2], seconds_each: f64 } -> Vec<select::Step>
        = |watch| select::steps(model, *goal, *tolerances, *seconds_each, watch);

    Assess { code: Rc<Code> } -> sensors::assess::Assessment
        = |watch| sensors::assess::assess(code, watch);

    Diagnose { code: Rc<Code>, reading: Reading, formulas: Formulas } -> sensors::decode::Diagnosis
        = |_| sensors::decode::diagnose(code, reading, *formulas);

    /// For a few sensors only.
    DecodeEvery { code: Rc<Code> } -> Vec<sensors::decode::Verdict>
        = |_| sensors::decode::every_verdict(code);

    FindDisagreements { code: Rc<Code>, tolerance: u8 } -> sensors::disagreements::Disagreements
        = |_| sensors::disagreements::disagreements(code, *tolerance);

    MapDistances { model: Rc<Model>, copies: Vec<u8>, demand: u32 } -> sensors::distance_map::DistanceMap
        = |_| sensors::distance_map::DistanceMap::new(model.code(), copies, *demand);

    DecodeAll { model: Rc<Model>, copies: Vec<u8>, readings: Rc<Readings> } -> sensors::batch::Batch
        = |watch| sensors::batch::decode_all(model, copies, readings, watch);

    Learn { model: Rc<Model>, readings: Rc<Readings> } -> sensors::learn::Learnt
        = |watch| sensors::learn::learn(model, readings, watch);

    Locate { model: Rc<switchgear::Model>, reading: Reading, formulas: Formulas } -> locate::Located
        = |_| locate::locate(model, reading, *formulas);

    /// What the plant is like if one of these readings is right.
    Imply { model: Rc<switchgear::Model>, readings: Vec<Reading> } -> locate::Implied
        = |_| locate::implied(model, readings);

    AssessSignals { model: Rc<switchgear::Model>, formulas: Formulas } -> switchgear::assess::Assessment
        = |watch| switchgear::assess::assess(model, *formulas, watch);

    /// The one question that reads a file itself, which may be too large to hold, and so may refuse it.
    AuditLog { model: Rc<switchgear::Model>, name: String, log: Source, settings: audit::Settings } -> audit::Audited
        = |watch| audit::audit(model, name, log, *settings, watch);

    /// One fuzzy inference, step by step.
    Explain { evaluator: Evaluator, values: Vec<f64> } -> fuzzy::explain::Explanation
        = |_| fuzzy::explain::explain(evaluator, values);

    TraceCurve { evaluator: Evaluator, values: Vec<f64>, input: usize, threshold: Option<Threshold> } -> response::Curve
        = |_| response::curve(evaluator, values, *input, *threshold);

    MapResponse { evaluator: Evaluator, values: Vec<f64>, axes: [usize; 2] } -> response::Surface
        = |watch| response::surface(evaluator, values, *axes, watch);

    CheckRules { system: Rc<System> } -> fuzzy::check::Checks
        = |watch| fuzzy::check::check(system, watch);

    EvaluateFleet { system: Rc<System>, fleet: Rc<Fleet>, sampling: Sampling } -> fuzzy::fleet::Outcomes
        = |watch| fuzzy::fleet::evaluate(system, fleet, *sampling, watch);

    FitToData { expert: Evaluator, examples: Rc<[fuzzy::fit::Example]>, seed: u32 } -> fuzzy::fit::Fit
        = |watch| fuzzy::fit::fit(expert, examples, *seed, watch);

    /// A monitoring system's validity, and the longest period between tests that keeps its target.
    PlanTests { system: Rc<monitoring::System>, formulas: Formulas } -> monitoring::Plan
        = |_| monitoring::plan(system, *formulas);

    /// Which of a monitoring system's parameters would help most.
    RankParameters { system: Rc<monitoring::System>, formulas: Formulas } -> monitoring::Levers
        = |_| monitoring::levers(system, *formulas);

    /// The three shares after each block.
    FollowShares { model: Rc<units::Model> } -> units::Flow = |_| units::flow(model);

    /// The shares over time, and the longest time that keeps the target.
    TraceShares { model: Rc<units::Model> } -> units::Course = |watch| units::course(model, watch);

    RankUnits { model: Rc<units::Model> } -> units::WeakPoints = |watch| units::weak_points(model, watch);

    /// No check, a checker or duplication for one unit, counted in reading order.
    CompareChecks { model: Rc<units::Model>, unit: usize } -> units::Comparison = |_| units::compare(model, *unit);
}

/// About as many simple steps as fit in a frame on a tablet.
const QUICK_STEPS: usize = 400_000;

impl Assess {
    pub fn is_quick(&self) -> bool {
        let readings = 1usize.checked_shl(self.code.channels().len().min(64) as u32).unwrap_or(usize::MAX);
        readings.saturating_mul(self.code.rows().len() * 8) <= QUICK_STEPS
    }
}

impl Diagnose {
    pub fn is_quick(&self) -> bool {
        self.code.rows().len().saturating_mul(self.code.channels().len() * 8) <= QUICK_STEPS
    }
}

impl MapDistances {
    pub fn is_quick(&self) -> bool {
        self.model.code().rows().len().pow(2).saturating_mul(self.copies.len().div_ceil(64) + 3) <= QUICK_STEPS
    }
}

impl Explain {
    pub fn is_quick(&self) -> bool {
        fuzzy::explain::work(&self.evaluator) <= QUICK_STEPS
    }
}

impl TraceCurve {
    pub fn is_quick(&self) -> bool {
        self.evaluator.work().saturating_mul(2 * response::CURVE_STEPS) <= QUICK_STEPS
    }
}
