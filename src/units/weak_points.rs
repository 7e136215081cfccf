//! How far a perfect unit, and a perfect checker, would lower the share of unnoticed errors.

use super::matrix::{Matrix, UNNOTICED};
use super::model::{Block, Checker, Kind, Life, Model};
use super::vote::Vote;
use crate::order::Order as _;
use crate::progress::Watch;
use serde::{Deserialize, Serialize};

/// A smaller saving is rounding.
const LEAST_SAVING: f64 = 1e-10;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct WeakPoints {
    pub unnoticed: f64,
    /// The unit whose failures matter most comes first.
    pub ranked: Vec<WeakPoint>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct WeakPoint {
    /// Counted in reading order.
    pub unit: usize,
    /// What would go unnoticed if it never failed, and if its checker caught every error and never failed.
    pub unnoticed: [f64; 2],
}

impl WeakPoints {
    /// The shares of today's unnoticed errors that a perfect unit and a perfect checker would remove.
    pub fn savings(&self, point: &WeakPoint) -> [f64; 2] {
        let saving = |left: f64| if self.unnoticed > 0.0 { 1.0 - left / self.unnoticed } else { 0.0 };
        point.unnoticed.map(saving).map(|saving| if saving.abs() < LEAST_SAVING { 0.0 } else { saving })
    }
}

pub fn weak_points(model: &Model, watch: &mut Watch<WeakPoints>) -> WeakPoints {
    let (mut done, total) = (0, model.structure.blocks().count());
    let options = Options::of(&model.structure, model.time, &mut || {
        done += 1;
        watch.share(done, total);
    });
    let unnoticed = |matrix: Matrix| matrix.apply(model.input)[UNNOTICED];
    let point = |(unit, pair): (usize, &[Matrix; 2])| WeakPoint { unit, unnoticed: pair.map(unnoticed) };
    let mut points = WeakPoints { unnoticed: unnoticed(options.present), ranked: Vec::new() };
    let mut ranked: Vec<_> = options.perfected.iter().enumerate().map(point).collect();
    // Equal units stay in reading order, whatever rounding made of them.
    let key = |point: &WeakPoint| (points.savings(point)[0] / LEAST_SAVING).round();
    ranked.order_by(|a, b| key(b).total_cmp(&key(a)));
    points.ranked = ranked;
    points
}

/// A block as it is, and as it would be with each of its units and checkers perfect in turn. Working these out
/// together spares solving the whole model again for every unit.
struct Options {
    present: Matrix,
    perfected: Vec<[Matrix; 2]>,
}

impl Options {
    fn of(block: &Block, hours: f64, count: &mut dyn FnMut()) -> Self {
        let members: Vec<Self> = block.members().iter().map(|member| Self::of(member, hours, count)).collect();
        count();
        match *block {
            Block::Unit(ref unit) => {
                let parts = [(Life::Rate(0.0), unit.checker), (unit.life, Some(Checker::PERFECT))];
                let perfected = vec![parts.map(|(life, checker)| Matrix::of_parts(life, checker, hours))];
                Self { present: Matrix::of_unit(unit, hours), perfected }
            }
            Block::Group(kind @ Kind::Loop { .. }, _) => members[0].map(&|body| Matrix::of_group(kind, &[body])),
            Block::Group(Kind::Vote { need }, _) => Self::voted(&Vote::new(members.len(), need), &members),
            Block::Group(kind, _) => Self::joined(kind, &members),
        }
    }

    fn map(&self, change: &dyn Fn(Matrix) -> Matrix) -> Self {
        Self { present: change(self.present), perfected: self.perfected.iter().map(|pair| pair.map(change)).collect() }
    }

    /// Two views of one group, each with the options of half its members.
    fn and(mut self, later: Self) -> Self {
        self.perfected.extend(later.perfected);
        self
    }

    fn joined(kind: Kind, members: &[Self]) -> Self {
        if let [only] = members {
            return only.map(&|matrix| matrix);
        }
        let (earlier, later) = members.split_at(members.len() / 2);
        let (earlier, later) = (Self::joined(kind, earlier), Self::joined(kind, later));
        let with_later = earlier.map(&|matrix| matrix.joined(kind, later.present));
        with_later.and(later.map(&|matrix| earlier.present.joined(kind, matrix)))
    }

    /// `others` has counted every branch but these.
    fn voted(others: &Vote, members: &[Self]) -> Self {
        if let [only] = members {
            return only.map(&|matrix| others.with(&[matrix]).result());
        }
        let counting = |half: &[Self]| others.with(&Vec::from_iter(half.iter().map(|member| member.present)));
        let (earlier, later) = members.split_at(members.len() / 2);
        Self::voted(&counting(later), earlier).and(Self::voted(&counting(earlier), later))
    }
}
