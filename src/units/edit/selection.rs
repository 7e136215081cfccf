//! The part of a structure that an edit is about.

use crate::units::model::Block;
use std::ops::Range;

/// One block, or neighbours in one group.
#[derive(Clone, Debug, PartialEq)]
pub struct Selection {
    /// To the first of them: its place in each group on the way. Empty for the whole structure.
    pub path: Vec<usize>,
    pub count: usize,
}

impl Selection {
    pub fn of(path: Vec<usize>) -> Self {
        Self { path, count: 1 }
    }

    /// The unit with this number in reading order.
    pub fn of_unit(structure: &Block, mut unit: usize) -> Self {
        let (mut path, mut block) = (Vec::new(), structure);
        while let Some(place) = block
            .members()
            .iter()
            .position(|member| unit.checked_sub(member.units().count()).map(|beyond| unit = beyond).is_none())
        {
            path.push(place);
            block = &block.members()[place];
        }
        Self::of(path)
    }

    /// The number of the first unit in it.
    pub fn first_unit(&self, structure: &Block) -> usize {
        let before = |depth: usize| &structure.at(&self.path[..depth]).members()[..self.path[depth]];
        (0..self.path.len()).flat_map(before).flat_map(Block::units).count()
    }

    /// The nearest selection that the structure has, which an undo may have changed.
    pub fn within(&self, structure: &Block) -> Self {
        let (mut path, mut block, mut room) = (Vec::new(), structure, 1);
        for &wanted in &self.path {
            let Some(last) = block.members().len().checked_sub(1) else { break };
            let place = wanted.min(last);
            path.push(place);
            (block, room) = (&block.members()[place], last + 1 - place);
        }
        Self { path, count: self.count.min(room) }
    }

    /// The fewest neighbours that hold both this and another block.
    pub fn reaching(&self, other: &[usize]) -> Self {
        let shared = self.path.iter().zip(other).take_while(|(own, other)| own == other).count();
        if shared == self.path.len() {
            return self.clone();
        }
        let Some(&place) = other.get(shared) else { return Self::of(other.to_vec()) };
        let own = self.path[shared];
        let end = own + if shared + 1 == self.path.len() { self.count } else { 1 };
        Self { path: [&other[..shared], &[own.min(place)]].concat(), count: end.max(place + 1) - own.min(place) }
    }

    /// Whether this very block is selected, rather than a group round it.
    pub fn holds(&self, path: &[usize]) -> bool {
        match (self.place(), path.split_last()) {
            (Some((group, places)), Some((place, parent))) => group == parent && places.contains(place),
            (own, other) => own.is_none() && other.is_none(),
        }
    }

    pub fn parent(&self) -> Option<Self> {
        self.place().map(|(group, _)| Self::of(group.to_vec()))
    }

    pub fn block<'a>(&self, structure: &'a Block) -> Option<&'a Block> {
        (self.count == 1).then(|| structure.at(&self.path))
    }

    /// The path to its group, and its places in that.
    pub(super) fn place(&self) -> Option<(&[usize], Range<usize>)> {
        self.path.split_last().map(|(&first, group)| (group, first..first + self.count))
    }

    pub(super) fn inside(group: &[usize], places: Range<usize>) -> Self {
        Self { path: [group, &[places.start]].concat(), count: places.len() }
    }
}
