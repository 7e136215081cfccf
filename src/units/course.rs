//! The shares at the output over time, and the longest time that keeps the target.

use super::Model;
use super::matrix::{Shares, UNNOTICED};
use crate::probability::search::{Longest, geometric};
use crate::progress::Watch;
use serde::{Deserialize, Serialize};

/// From an hour to about eleven years, unless the model's own time or the longest lies outside.
const USUAL_HOURS: [f64; 2] = [1.0, 1e5];
const POINTS_A_DECADE: f64 = 12.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Course {
    /// Hours, with the shares by then.
    pub points: Vec<(f64, Shares)>,
    /// `None` without a target.
    pub longest: Option<Longest>,
}

pub fn course(model: &Model, watch: &mut Watch<Course>) -> Course {
    let unnoticed = &mut |hours| model.output_at(hours)[UNNOTICED];
    let longest = model.target.map(|target| Longest::within(target.get(), unnoticed));
    let marked =
        [Some(model.time), longest.and_then(Longest::hours)].into_iter().flatten().filter(|&hours| hours > 0.0);
    let [first, last] = marked.fold(USUAL_HOURS, |[first, last], hours| {
        let decades = hours.log10();
        [first.min(10f64.powf(decades.ceil() - 2.0)), last.max(10f64.powf(decades.floor() + 1.0))]
    });
    let times = geometric(first, last, POINTS_A_DECADE);
    let count = times.len();
    let point = |(done, hours)| {
        watch.share(done, count);
        (hours, model.output_at(hours))
    };
    Course { points: times.enumerate().map(point).collect(), longest }
}
