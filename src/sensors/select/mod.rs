//! The best set of sensors: a covering problem over the pairs of rows, solved by branch and bound.

mod bounds;
mod cuts;
mod endgame;
mod floor;
mod greedy;
mod impasse;
mod irredundant;
mod leaders;
mod local;
mod node;
mod objective;
mod pool;
mod prospect;
mod reduce;
mod relaxation;
mod search;
mod simplex;
mod spread;
mod supply;
#[cfg(test)]
mod tests;
mod tree;

pub use impasse::{Impasse, Remedy};
pub use irredundant::{Ranking, rank};

use super::Model;
use crate::progress::{Deadline, Watch};
use leaders::Leaders;
use objective::Objective;
use pool::Pool;
use search::Search;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Goal {
    /// The highest chance that every copy reads rightly.
    #[default]
    Reliable,
    /// The fewest copies, then the most reliable.
    Fewest,
    /// The lowest cost, then the most reliable.
    Cheapest,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Aim {
    pub goal: Goal,
    /// How many readings may be wrong at once.
    pub tolerance: u8,
}

/// The distance that states need for `tolerance` wrong readings to leave the true one nearest.
pub fn distance_for(tolerance: u8) -> u8 {
    2 * tolerance.min(crate::limits::TOLERANCE) + 1
}

/// The most wrong readings that states at this distance survive; `None` if some are alike.
pub fn tolerance_of(distance: u32) -> Option<u8> {
    distance.checked_sub(1).map(|spare| (spare / 2).min(crate::limits::TOLERANCE.into()) as u8)
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Selection {
    pub copies: Vec<u8>,
    pub count: u32,
    pub cost: f64,
    /// `−ln R`, which still tells selections apart when `R` rounds to 1.
    pub loss: f64,
}

impl Selection {
    pub fn of(model: &Model, copies: Vec<u8>) -> Self {
        let count = copies.iter().map(|&copies| u32::from(copies)).sum();
        Self { count, cost: model.cost(&copies), loss: model.code().loss(&copies), copies }
    }

    /// The chance that every copy reads rightly.
    pub fn reliability(&self) -> f64 {
        (-self.loss).exp()
    }

    pub fn unreliability(&self) -> f64 {
        -(-self.loss).exp_m1()
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Found {
    pub best: Selection,
    pub proved: bool,
    /// No selection has a higher reliability, fewer copies or a lower cost, whichever the goal is.
    pub bound: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Choice {
    Found(Found),
    Impossible(Impasse),
}

/// Finds the best irredundant selection. Even a deadline that has passed leaves time for a first one.
pub fn choose(model: &Model, aim: Aim, deadline: Deadline, watch: &mut Watch<Choice>) -> Choice {
    match Pool::survey(model, aim.tolerance, pool::USUAL_SIZE) {
        Some(mut pool) => Choice::Found(best(&mut pool, aim.goal, deadline, watch)),
        None => Choice::Impossible(Impasse::explain(model, aim.tolerance, deadline)),
    }
}

fn best(pool: &mut Pool, goal: Goal, deadline: Deadline, watch: &mut Watch<Choice>) -> Found {
    let model = pool.model();
    let objective = Objective::new(model, goal);
    let mut leaders = Leaders::new(1);
    let first = greedy::complete(pool, &objective.guide(), model.min_copies());
    leaders.offer(objective.score(&first), first);

    let found = |leaders: &Leaders, floor, proved: bool| {
        let proved = proved && !objective.loses_a_cost();
        let best = Selection::of(model, leaders.best().to_vec());
        Found { bound: objective.bound(&best, floor, proved), best, proved }
    };
    let mut report =
        |leaders: &Leaders, floor: &dyn Fn() -> _| watch.best(|| Choice::Found(found(leaders, floor(), false)));
    let stopped_at = Search::new(pool, &objective, &mut leaders, deadline, &mut report).run().err();
    found(&leaders, stopped_at.unwrap_or_default(), stopped_at.is_none())
}

/// One point of the chart of what each further wrong reading costs.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Step {
    pub tolerance: u8,
    /// `None` if no selection survives so many.
    pub found: Option<Found>,
    pub wrong_diagnosis: Option<crate::probability::Estimate>,
}

/// The best selection for each tolerance in `tolerances`, ending at the first impossible one.
pub fn steps(
    model: &Model,
    goal: Goal,
    tolerances: [u8; 2],
    seconds_each: f64,
    watch: &mut Watch<Vec<Step>>,
) -> Vec<Step> {
    let mut steps = Vec::new();
    for tolerance in tolerances[0]..=tolerances[1] {
        let found = Pool::survey(model, tolerance, pool::USUAL_SIZE)
            .map(|mut pool| best(&mut pool, goal, Deadline::after(Some(seconds_each)), &mut Watch::silent()));
        let assess = |found: &Found| super::assess::wrong_diagnosis(&model.fitted(&found.best.copies));
        let wrong_diagnosis = found.as_ref().map(assess);
        let is_last = found.is_none();
        steps.push(Step { tolerance, found, wrong_diagnosis });
        if is_last {
            break;
        }
        watch.best(|| steps.clone());
    }
    steps
}
