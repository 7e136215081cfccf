//! Changing a structure. Every edit leaves it valid, and says what is selected afterwards.

mod names;
mod selection;
#[cfg(test)]
mod tests;

pub use selection::Selection;

use super::model::{Block, Kind, majority};
use crate::words::Message;
use names::Names;
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Edit {
    /// After the selection, in series with it.
    AddUnit,
    /// To the selected parallel group.
    AddBranch,
    Wrap(Kind),
    /// Puts a group's members in its place.
    Unwrap,
    MoveEarlier,
    MoveLater,
    Copy,
    Remove,
}

impl Block {
    pub fn at(&self, path: &[usize]) -> &Self {
        path.iter().fold(self, |block, &place| &block.members()[place])
    }

    pub fn at_mut(&mut self, path: &[usize]) -> &mut Self {
        match (self, path) {
            (Self::Group(_, members), [place, rest @ ..]) => members[*place].at_mut(rest),
            (block, _) => block,
        }
    }

    pub fn allows(&self, edit: Edit, selection: &Selection) -> bool {
        let kind = selection.block(self).and_then(Self::kind);
        let place = selection.place().map(|(group, places)| (places, self.at(group).members().len()));
        match edit {
            Edit::AddUnit | Edit::Wrap(_) | Edit::Copy => true,
            Edit::AddBranch => kind.is_some_and(Kind::is_parallel),
            Edit::Unwrap => kind.is_some_and(|kind| kind != Kind::Series || self.kind_round(selection) == Some(kind)),
            Edit::MoveEarlier => place.is_some_and(|(places, _)| places.start > 0),
            Edit::MoveLater => place.is_some_and(|(places, members)| places.end < members),
            Edit::Remove => self.selected(selection).iter().flat_map(Self::units).count() < self.units().count(),
        }
    }

    /// Fails only if the result would pass a limit.
    pub fn edited(&self, edit: Edit, selection: &Selection) -> Result<(Self, Selection), Message> {
        let mut edited = self.clone();
        let selection = if self.allows(edit, selection) { edited.apply(edit, selection) } else { selection.clone() };
        edited.check_size()?;
        let selection = selection.within(&edited);
        Ok((edited, selection))
    }

    fn selected(&self, selection: &Selection) -> &[Self] {
        selection.place().map_or(std::slice::from_ref(self), |(group, places)| &self.at(group).members()[places])
    }

    fn kind_round(&self, selection: &Selection) -> Option<Kind> {
        self.at(selection.place()?.0).kind()
    }

    fn apply(&mut self, edit: Edit, selection: &Selection) -> Selection {
        let (mut blocks, mut names) = (self.selected(selection).to_vec(), Names::of(self));
        let (count, round) = (blocks.len(), self.kind_round(selection));
        match edit {
            Edit::AddUnit => {
                // Neighbours in a parallel group are not one after the other, so the unit follows the last alone.
                let last =
                    selection.place().map(|(group, places)| Selection::inside(group, places.end - 1..places.end));
                let pair = vec![blocks.swap_remove(count - 1), names.new_unit()];
                self.replace(last.as_ref().unwrap_or(selection), pair, round == Some(Kind::Series), 1..2)
            }
            Edit::AddBranch => {
                let end = blocks[0].members().len();
                self.splice(&selection.path, end..end, vec![names.new_unit()]);
                Selection::inside(&selection.path, end..end + 1)
            }
            Edit::Copy => {
                blocks.extend(blocks.clone().iter().map(|block| names.copy(block)));
                let is_inline = round.is_some_and(|kind| !matches!(kind, Kind::Loop { .. }));
                self.replace(selection, blocks, is_inline, count..2 * count)
            }
            Edit::Wrap(kind) => self.put(selection, wrapped(kind, blocks, &mut names)),
            Edit::Unwrap => {
                let members = blocks[0].members().to_vec();
                let all = 0..members.len();
                self.replace(selection, members, round == Some(Kind::Series), all)
            }
            Edit::MoveEarlier | Edit::MoveLater => self.shift(selection, edit == Edit::MoveLater),
            Edit::Remove => self.remove(selection),
        }
    }

    /// Puts blocks in the selection's place, as members of its group or else as a series, and selects some of them.
    fn replace(
        &mut self,
        selection: &Selection,
        blocks: Vec<Self>,
        is_inline: bool,
        chosen: Range<usize>,
    ) -> Selection {
        match selection.place() {
            Some((group, places)) if is_inline => {
                self.splice(group, places.clone(), blocks);
                Selection::inside(group, places.start + chosen.start..places.start + chosen.end)
            }
            _ if blocks.len() == 1 => self.put(selection, in_series(blocks)),
            _ => Selection::inside(&self.put(selection, in_series(blocks)).path, chosen),
        }
    }

    fn put(&mut self, selection: &Selection, block: Self) -> Selection {
        match selection.place() {
            Some((group, places)) => self.splice(group, places, vec![block]),
            None => *self = block,
        }
        self.settle(selection)
    }

    /// Takes away a series that is left with only the selected block.
    fn settle(&mut self, selection: &Selection) -> Selection {
        if let Some((group, _)) = selection.place()
            && let Self::Group(Kind::Series, members) = self.at_mut(group)
            && members.len() == 1
        {
            *self.at_mut(group) = members.remove(0);
            return Selection::of(group.to_vec());
        }
        Selection::of(selection.path.clone())
    }

    /// A vote keeps a majority as its branches come and go.
    fn splice(&mut self, group: &[usize], places: Range<usize>, blocks: Vec<Self>) {
        if let Self::Group(kind, members) = self.at_mut(group) {
            members.splice(places, blocks);
            if let Kind::Vote { need } = kind {
                *need = (*need).min(members.len()).max(majority(members.len()));
            }
        }
    }

    fn shift(&mut self, selection: &Selection, is_later: bool) -> Selection {
        let Some((group, Range { start, end })) = selection.place() else { return selection.clone() };
        let Self::Group(_, members) = self.at_mut(group) else { return selection.clone() };
        if is_later {
            members[start..=end].rotate_right(1);
            Selection::inside(group, start + 1..end + 1)
        } else {
            members[start - 1..end].rotate_left(1);
            Selection::inside(group, start - 1..end - 1)
        }
    }

    /// A group goes with the last of its members.
    fn remove(&mut self, selection: &Selection) -> Selection {
        let Some((group, places)) = selection.place() else { return selection.clone() };
        if places.len() == self.at(group).members().len() {
            return self.remove(&Selection::of(group.to_vec()));
        }
        self.splice(group, places, Vec::new());
        self.settle(selection)
    }
}

fn in_series(mut blocks: Vec<Block>) -> Block {
    if blocks.len() == 1 { blocks.remove(0) } else { Block::Group(Kind::Series, blocks) }
}

/// A block on its own gets company: a new unit after it, or copies beside it.
fn wrapped(kind: Kind, mut blocks: Vec<Block>, names: &mut Names) -> Block {
    match (kind, &blocks[..]) {
        (Kind::Loop { .. }, _) => blocks = vec![in_series(blocks)],
        (Kind::Series, [_]) => blocks.push(names.new_unit()),
        (Kind::Vote { .. }, [only]) => blocks.extend([names.copy(only), names.copy(only)]),
        (_, [only]) => blocks.push(names.copy(only)),
        _ => {}
    }
    Block::Group(if let Kind::Vote { .. } = kind { Kind::Vote { need: majority(blocks.len()) } } else { kind }, blocks)
}
