//! Sets an island's bays side by side. Zone `t` lies above the busbars of tier `t`.

use super::bay::{End, Leg, Plan, Planner};
use super::boards::Boards;
use crate::order::Order as _;
use crate::switchgear::{Kind, Scheme};
use std::collections::{BTreeMap, HashMap, HashSet};

pub struct Placed {
    /// Its columns are now those of the whole island.
    pub plan: Plan,
    pub zone: usize,
    /// It stands on its busbars, rather than hanging from them.
    pub is_upright: bool,
}

pub struct Packed {
    pub bays: Vec<Placed>,
    /// Each board's first and last column.
    pub spans: BTreeMap<usize, [isize; 2]>,
}

struct Packer<'a> {
    scheme: &'a Scheme,
    boards: &'a Boards,
    /// How many columns each board's names need to its left.
    name_room: &'a dyn Fn(usize) -> isize,
    /// The first free column of each zone, and the first past every busbar of each tier.
    zones: HashMap<usize, isize>,
    tiers: HashMap<usize, isize>,
    packed: Packed,
}

impl Leg {
    pub fn busbars(&self) -> impl Iterator<Item = usize> + use<> {
        [Some(self.near), self.far].into_iter().flatten().filter(|end: &End| end.row.is_none()).map(|end| end.node)
    }
}

pub fn pack(scheme: &Scheme, boards: &Boards, island: &[usize], name_room: &dyn Fn(usize) -> isize) -> Packed {
    let packed = Packed { bays: Vec::new(), spans: BTreeMap::new() };
    let mut packer = Packer { scheme, boards, name_room, zones: HashMap::new(), tiers: HashMap::new(), packed };
    let (mut opened, mut placed) = (HashSet::new(), HashSet::new());
    let tier = |board: usize| boards.boards[board].tier;
    let top_of = |bay: usize| boards.boards_of(bay).into_iter().map(tier).min().unwrap_or(0);
    // A board's own bays, to be taken from the end. Those to the next section come last.
    let bays_of = |board: usize| {
        let is_coupler =
            |bay: usize| boards.boards_of(bay).iter().any(|&other| other != board && tier(other) == tier(board));
        let own = boards.boards[board].bays.iter().filter(|&&bay| top_of(bay) == tier(board));
        let mut own: Vec<_> = own.rev().map(|&bay| (board, bay)).collect();
        own.order_by_key(|&(_, bay)| !is_coupler(bay));
        own
    };
    for &board in island {
        let mut waiting = if opened.insert(board) { bays_of(board) } else { Vec::new() };
        while let Some((board, bay)) = waiting.pop() {
            if !placed.insert(bay) {
                continue;
            }
            // What a bay feeds is set out before the next bay, unless that section has a feed of its own to come.
            for other in packer.place(board, bay).into_iter().rev() {
                let has_own_feed = tier(other) == tier(board)
                    && boards.boards[other].bays.iter().any(|&bay| top_of(bay) < tier(other));
                if !has_own_feed && opened.insert(other) {
                    waiting.extend(bays_of(other));
                }
            }
        }
    }
    packer.packed
}

impl Packer<'_> {
    /// Gives the boards that the bay is on, from the left.
    fn place(&mut self, board: usize, bay: usize) -> Vec<usize> {
        let Self { scheme, boards, .. } = *self;
        let (tier, on_boards, bay) = (boards.boards[board].tier, boards.boards_of(bay).len(), &boards.bays[bay]);
        let own_taps = bay.taps.iter().filter(|&&(_, busbar)| boards.board_of[busbar] == Some(board));
        let first = own_taps.min_by_key(|&&(_, busbar)| &scheme.nodes[busbar]).copied().unwrap_or(bay.taps[0]);
        let is_upright = tier == 0 && on_boards == 1 && (bay.has_source || scheme.items[first.0].kind == Kind::Voltage);
        let zone = tier + usize::from(!is_upright);
        let mut plan = Planner { scheme, boards, tier }.plan(first);

        let [start, end] = self.packed.spans.get(&board).copied().unwrap_or_default();
        let mut next = self.zones.get(&zone).copied().unwrap_or(0).max(if on_boards > 1 { end } else { start });
        let mut reached = Vec::new();
        plan.legs.order_by_key(|leg| leg.column);
        for legs in plan.legs.chunk_by_mut(|a, b| a.column == b.column) {
            let tapped: Vec<usize> =
                legs.iter().flat_map(Leg::busbars).filter_map(|busbar| boards.board_of[busbar]).collect();
            for &board in tapped.iter().filter(|board| !self.packed.spans.contains_key(board)) {
                let past_others = self.tiers.get(&boards.boards[board].tier);
                next = next.max(past_others.map_or(0, |past| past + (self.name_room)(board)));
            }
            for &board in &tapped {
                let span = self.packed.spans.entry(board).or_insert([next; 2]);
                *span = [span[0].min(next), span[1].max(next)];
                let past = self.tiers.entry(boards.boards[board].tier).or_default();
                *past = (next + 1).max(*past);
            }
            legs.iter_mut().for_each(|leg| leg.column = next);
            reached.extend(tapped);
            next += 1;
        }
        self.zones.insert(zone, next);
        self.packed.bays.push(Placed { plan, zone, is_upright });
        reached
    }
}
