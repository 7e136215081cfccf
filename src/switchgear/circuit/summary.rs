//! All that the rest of a scheme needs to know of a part: a claim about each node that they share,
//! and how much of those claims the part has proved.
//!
//! Add a supply joined to every live source, a demand joined to every drawing load, and an edge
//! between the two. The nodes in that edge's biconnected block are *loaded*: current passes through
//! them, and through every closed branch between two of them. Other live nodes are *idle*, and hang
//! in groups from exactly one loaded node, or from the supply. A world has exactly one set of
//! claims that can be proved, so it is counted once.

use super::groups::Groups;

/// The most nodes in view at once. Each is known by its slot.
pub const SLOTS: usize = 7;
/// In a partition, the supply and the demand, which their edge joins.
const OUTSIDE: usize = SLOTS;
const SUPPLY: usize = SLOTS;
const DEMAND: usize = SLOTS + 1;

#[derive(Clone, Copy, PartialEq)]
pub enum Claim {
    Dead,
    Idle,
    Loaded,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Summary {
    live: u8,
    loaded: u8,
    /// Groups the idle nodes with each other, and with what they hang from.
    hanging: Groups,
    /// The idle nodes that hang from a node which has gone out of view.
    hung: u8,
    /// How the part connects the loaded nodes.
    joined: Groups,
    /// The same without one slot's node, the supply, or the demand. A block survives any such loss,
    /// so the rest of the scheme must still connect each of these.
    without: [Groups; SLOTS + 2],
    /// The same without nodes that have gone out of view, where that asks for more.
    cuts: Vec<Groups>,
}

impl Summary {
    /// Nodes with nothing between them.
    pub fn of(claims: &[(usize, Claim)]) -> Self {
        let mask = |holds: fn(Claim) -> bool| {
            claims.iter().filter(|&&(_, claim)| holds(claim)).fold(0, |mask, (slot, _)| mask | 1 << slot)
        };
        Self {
            live: mask(|claim| claim != Claim::Dead),
            loaded: mask(|claim| claim == Claim::Loaded),
            hanging: Groups::APART,
            hung: 0,
            joined: Groups::APART,
            without: [Groups::APART; SLOTS + 2],
            cuts: Vec::new(),
        }
    }

    /// `None`, here and below, is a claim disproved.
    pub fn closed_branch(ends: [(usize, Claim); 2]) -> Option<Self> {
        let (summary, [(from, at_from), (to, at_to)]) = (Self::of(&ends), ends);
        match (at_from, at_to) {
            (Claim::Dead, Claim::Dead) => Some(summary),
            (Claim::Dead, _) | (_, Claim::Dead) => None,
            (Claim::Loaded, Claim::Loaded) => Some(summary.carrying(from, to)),
            _ => Some(Self { hanging: Groups::pair(from, to), ..summary }),
        }
    }

    pub fn live_source(slot: usize, claim: Claim) -> Option<Self> {
        let summary = Self::of(&[(slot, claim)]);
        match claim {
            Claim::Dead => None,
            Claim::Idle => Some(Self { hanging: Groups::pair(slot, OUTSIDE), ..summary }),
            Claim::Loaded => Some(summary.carrying(slot, SUPPLY)),
        }
    }

    pub fn drawing_load(slot: usize, claim: Claim) -> Option<Self> {
        let summary = Self::of(&[(slot, claim)]);
        match claim {
            Claim::Dead => Some(summary),
            Claim::Idle => None,
            Claim::Loaded => Some(summary.carrying(slot, DEMAND)),
        }
    }

    fn carrying(mut self, slot: usize, other: usize) -> Self {
        self.joined = Groups::pair(slot, other.min(OUTSIDE));
        self.without =
            std::array::from_fn(|lost| if lost == slot || lost == other { Groups::APART } else { self.joined });
        self
    }

    /// Parts can be joined only if this is the same for the slots that they share.
    pub fn claims(&self, slots: u8) -> [u8; 2] {
        [self.live & slots, self.loaded & slots]
    }

    /// Both parts together. Nothing else touches the node in the slot `finished`.
    pub fn join(&self, other: &Self, finished: Option<usize>) -> Option<Self> {
        let own_cuts = self.cuts.iter().map(|cut| cut.merged(other.joined));
        let mut whole = Self {
            live: self.live | other.live,
            loaded: self.loaded | other.loaded,
            hanging: self.hanging.merged(other.hanging),
            hung: 0,
            joined: self.joined.merged(other.joined),
            without: std::array::from_fn(|lost| self.without[lost].merged(other.without[lost])),
            cuts: own_cuts.chain(other.cuts.iter().map(|cut| cut.merged(self.joined))).collect(),
        };
        for slot in (0..SLOTS).filter(|slot| (whole.live & !whole.loaded) >> slot & 1 == 1) {
            let group = whole.hanging.of(slot);
            let out_of_view = self.hidden_anchors(group) + other.hidden_anchors(group);
            if whole.anchors(group) + out_of_view > 1 {
                return None;
            }
            whole.hung |= u8::from(out_of_view == 1) << slot;
        }
        finished.map_or(Some(()), |slot| whole.finish(slot))?;
        whole.drop_implied_cuts();
        Some(whole)
    }

    fn anchors(&self, group: u8) -> u32 {
        (group & (self.loaded | 1 << OUTSIDE)).count_ones()
    }

    /// Counts no further than 2.
    fn hidden_anchors(&self, group: u8) -> u32 {
        match group & self.hung {
            0 => 0,
            hung => 1 + u32::from(hung & !self.hanging.of(hung.trailing_zeros() as usize) != 0),
        }
    }

    fn finish(&mut self, slot: usize) -> Option<()> {
        let bit = 1 << slot;
        if self.loaded & bit != 0 {
            let cut = std::mem::replace(&mut self.without[slot], self.joined);
            if self.without.iter().chain(&self.cuts).any(|groups| groups.isolates(slot)) {
                return None;
            }
            self.cuts.push(cut);
            self.hung |= self.hanging.of(slot);
        } else if self.live & !self.hung & bit != 0 && self.hanging.isolates(slot) {
            return None;
        }
        [self.live, self.loaded, self.hung] = [self.live, self.loaded, self.hung].map(|mask| mask & !bit);
        let partitions =
            [&mut self.hanging, &mut self.joined].into_iter().chain(&mut self.without).chain(&mut self.cuts);
        partitions.for_each(|groups| *groups = groups.isolating(slot));
        Some(())
    }

    /// Whatever connects a finer partition also connects a coarser one.
    fn drop_implied_cuts(&mut self) {
        self.cuts.sort_unstable();
        self.cuts.dedup();
        let all = self.cuts.clone();
        let is_implied = |cut: Groups| {
            let by_loss = |(lost, groups): (usize, &Groups)| {
                groups.refines(cut) && (lost >= SLOTS || self.loaded >> lost & 1 == 0 || !cut.isolates(lost))
            };
            all.iter().any(|&other| other != cut && other.refines(cut)) || self.without.iter().enumerate().any(by_loss)
        };
        self.cuts = all.iter().copied().filter(|&cut| !is_implied(cut)).collect();
    }
}
