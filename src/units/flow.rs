//! The three shares on every link.

use super::matrix::{Matrix, Shares};
use super::model::{Block, Kind, Model};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Flow {
    /// For each block in reading order. Inside a loop they are those of its last cycle.
    pub passages: Vec<Passage>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Passage {
    pub entering: Shares,
    pub leaving: Shares,
    /// What would leave a loop that never ended.
    pub limit: Option<Shares>,
}

impl Flow {
    pub fn output(&self) -> Shares {
        self.passages[0].leaving
    }
}

impl Model {
    pub fn output_at(&self, hours: f64) -> Shares {
        Matrix::of(&self.structure, hours).apply(self.input)
    }
}

/// A block's matrix with those of its members, so that each is worked out once.
struct Solved {
    kind: Option<Kind>,
    matrix: Matrix,
    members: Vec<Solved>,
}

impl Solved {
    fn new(block: &Block, hours: f64) -> Self {
        let members: Vec<Self> = block.members().iter().map(|member| Self::new(member, hours)).collect();
        let matrix = match block {
            Block::Unit(unit) => Matrix::of_unit(unit, hours),
            Block::Group(kind, _) => Matrix::of_group(*kind, &Vec::from_iter(members.iter().map(|each| each.matrix))),
        };
        Self { kind: block.kind(), matrix, members }
    }

    fn follow(&self, entering: Shares, passages: &mut Vec<Passage>) {
        let (mut inner, mut limit) = (entering, None);
        if let Some(Kind::Loop { cycles, recovery }) = self.kind {
            let body = self.members[0].matrix;
            inner = body.before_last_cycle(cycles, recovery).apply(entering);
            limit = Some(body.endless(recovery).apply(entering));
        }
        passages.push(Passage { entering, leaving: self.matrix.apply(entering), limit });
        for member in &self.members {
            member.follow(inner, passages);
            if self.kind == Some(Kind::Series) {
                inner = member.matrix.apply(inner);
            }
        }
    }
}

pub fn flow(model: &Model) -> Flow {
    let mut passages = Vec::new();
    Solved::new(&model.structure, model.time).follow(model.input, &mut passages);
    Flow { passages }
}
