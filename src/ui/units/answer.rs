//! The jobs that several tabs ask for, and the sentence that comes first.

use crate::engine::{FollowShares, RankUnits};
use crate::ui::widgets::{Figure, Tone};
use crate::ui::worker::{Job, use_job};
use crate::units::matrix::Shares;
use crate::units::{Model, wording};

use std::rc::Rc;
use yew::prelude::*;

/// A larger model is neither drawn nor solved between two frames.
pub const MOST_DRAWN: usize = 500;

pub fn is_drawn(model: &Model) -> bool {
    model.structure.blocks().nth(MOST_DRAWN).is_none()
}

#[hook]
pub fn use_flow(model: &Rc<Model>) -> Job<FollowShares> {
    use_job(Some(FollowShares { model: model.clone() }), is_drawn(model))
}

#[hook]
pub fn use_weak_points(model: &Rc<Model>) -> Job<RankUnits> {
    use_job(Some(RankUnits { model: model.clone() }), model.structure.is_small())
}

/// The badge: the figures are exact, and may miss the target.
pub fn standing(misses_target: bool) -> (String, Tone) {
    if misses_target { (say!("units-misses-target"), Tone::Wrong) } else { (say!("standing-exact"), Tone::Right) }
}

pub fn figures(output: Shares) -> Vec<Figure> {
    let remarks = [say!("units-right-remark"), say!("units-flagged-remark"), say!("units-unnoticed-remark")];
    let shares = wording::conditions().into_iter().zip(wording::shares(output)).zip(remarks);
    let trust =
        Figure { label: say!("units-trust"), value: wording::trust(output), remark: say!("units-trust-remark") };
    shares.map(|((label, value), remark)| Figure { label, value, remark }).chain([trust]).collect()
}
