//! What an engineer sees in a scheme's graph: busbars, the bays between them, and levels one below another.

use crate::order::Order as _;
use crate::switchgear::{Kind, Scheme, Symbol, is_named_as_busbar, volts};
use std::cmp::Reverse;
use std::collections::VecDeque;

/// A node that selects among three busbars has four branches, so only more than that is surely a busbar.
const SURELY_A_BUSBAR: usize = 5;

/// What lies between busbars, or hangs from one.
#[derive(Default)]
pub struct Bay {
    /// Each item that is on a busbar, with that busbar. There is at least one.
    pub taps: Vec<(usize, usize)>,
    pub has_source: bool,
    /// It has a line or a transformer, so its two sides belong on different levels.
    is_link: bool,
    first_item: usize,
}

/// Busbars that bays select among, drawn one above the other.
#[derive(Default)]
pub struct Board {
    pub busbars: Vec<usize>,
    pub bays: Vec<usize>,
    pub tier: usize,
}

pub struct Boards {
    pub adjacency: Vec<Vec<(usize, usize)>>,
    /// For each node, the items that are on it alone. For each branch, its current indicators.
    pub shunts: Vec<Vec<usize>>,
    pub indicators: Vec<Vec<usize>>,
    /// `None` for a node that is no busbar.
    pub board_of: Vec<Option<usize>>,
    pub boards: Vec<Board>,
    pub bays: Vec<Bay>,
    /// The boards of each connected part, from the top.
    pub islands: Vec<Vec<usize>>,
}

/// Everything that `next` leads to from `start`, which is marked as seen.
fn reach(start: usize, seen: &mut [bool], next: impl Fn(usize) -> Vec<usize>) -> Vec<usize> {
    let (mut found, mut waiting) = (Vec::new(), vec![start]);
    while let Some(at) = waiting.pop() {
        if !std::mem::replace(&mut seen[at], true) {
            found.push(at);
            waiting.extend(next(at));
        }
    }
    found
}

impl Boards {
    pub fn of(scheme: &Scheme) -> Self {
        let mut found = Self {
            adjacency: scheme.adjacency(),
            shunts: vec![Vec::new(); scheme.nodes.len()],
            indicators: vec![Vec::new(); scheme.items.len()],
            board_of: vec![None; scheme.nodes.len()],
            boards: Vec::new(),
            bays: Vec::new(),
            islands: Vec::new(),
        };
        for (index, item) in scheme.items.iter().enumerate().filter(|(_, item)| !item.kind.is_branch()) {
            match item.branch {
                Some(branch) => found.indicators[branch].push(index),
                None => found.shunts[item.ends[0]].push(index),
            }
        }
        let is_busbar = found.busbars(scheme);
        found.find_boards(scheme, &is_busbar);
        found.find_bays(scheme, is_busbar);
        found.find_tiers(scheme);
        found
    }

    fn neighbours(&self, node: usize) -> impl Iterator<Item = usize> {
        self.adjacency[node].iter().map(|&(_, other)| other)
    }

    fn busbars(&self, scheme: &Scheme) -> Vec<bool> {
        let (nodes, degree) = (0..scheme.nodes.len(), |node: usize| self.adjacency[node].len());
        let is_sure = |node: usize| is_named_as_busbar(&scheme.nodes[node]) || degree(node) >= SURELY_A_BUSBAR;
        let mut is_busbar: Vec<bool> = nodes.clone().map(is_sure).collect();
        let mut forks: Vec<usize> = nodes.clone().filter(|&node| degree(node) >= 3).collect();
        forks.order_by_key(|&node| Reverse(degree(node)));
        for node in forks {
            let is_star_point = self.adjacency[node].iter().all(|&(branch, _)| scheme.items[branch].kind == Kind::Link);
            let selects = self.neighbours(node).filter(|&other| is_busbar[other]).count() >= 2;
            let is_in_a_bay = degree(node) == 3 && self.neighbours(node).any(|other| is_busbar[other]);
            is_busbar[node] |= !(is_star_point || selects || is_in_a_bay);
        }
        // A part without any is drawn from its source, or else from one of its ends.
        let mut seen = vec![false; nodes.len()];
        for node in nodes {
            let part = reach(node, &mut seen, |at| self.neighbours(at).collect());
            let lacks_source =
                |node: usize| self.shunts[node].iter().all(|&item| scheme.items[item].kind != Kind::Source);
            if !part.iter().any(|&node| is_busbar[node]) {
                let root = part.into_iter().min_by_key(|&node| (lacks_source(node), degree(node), node));
                root.into_iter().for_each(|root| is_busbar[root] = true);
            }
        }
        is_busbar
    }

    fn find_boards(&mut self, scheme: &Scheme, is_busbar: &[bool]) {
        let switched = |node: usize| {
            let switches = self.adjacency[node].iter().filter(|&&(branch, _)| scheme.items[branch].kind != Kind::Link);
            switches.map(|&(_, other)| other)
        };
        let alternatives = |busbar: usize| {
            let forks = switched(busbar).filter(|&node| !is_busbar[node]);
            let selectors = forks.filter(|&node| self.adjacency[node].len() > 2 || !self.shunts[node].is_empty());
            selectors.flat_map(switched).filter(|&other| is_busbar[other]).collect()
        };
        let mut seen: Vec<bool> = is_busbar.iter().map(|is| !is).collect();
        let found: Vec<_> = (0..seen.len()).map(|node| reach(node, &mut seen, alternatives)).collect();
        for mut busbars in found.into_iter().filter(|busbars| !busbars.is_empty()) {
            busbars.order_by_key(|&busbar| &scheme.nodes[busbar]);
            busbars.iter().for_each(|&busbar| self.board_of[busbar] = Some(self.boards.len()));
            self.boards.push(Board { busbars, ..Board::default() });
        }
    }

    fn find_bays(&mut self, scheme: &Scheme, mut seen: Vec<bool>) {
        let mut bays = Vec::new();
        let mut add = |items: Vec<usize>| {
            let on_busbars = |&item: &usize| {
                let ends =
                    scheme.items[item].ends.into_iter().take(1 + usize::from(scheme.items[item].kind.is_branch()));
                ends.filter(|&node| self.board_of[node].is_some()).map(move |node| (item, node))
            };
            let mut taps: Vec<_> = items.iter().flat_map(on_busbars).collect();
            taps.order();
            let equipment = || items.iter().map(|&item| &scheme.items[item]);
            bays.extend(items.iter().min().map(|&first_item| Bay {
                taps,
                has_source: equipment().any(|item| item.kind == Kind::Source),
                is_link: equipment().any(|item| item.kind == Kind::Link && item.symbol != Symbol::Wire),
                first_item,
            }));
        };
        for node in 0..seen.len() {
            let branches = |node: usize| self.adjacency[node].iter().map(|&(branch, _)| branch);
            if self.board_of[node].is_some() {
                let ties =
                    self.adjacency[node].iter().filter(|&&(_, other)| other > node && self.board_of[other].is_some());
                ties.map(|&(branch, _)| branch)
                    .chain(self.shunts[node].iter().copied())
                    .for_each(|item| add(vec![item]));
            }
            let inner = reach(node, &mut seen, |at| self.neighbours(at).collect());
            add(inner.into_iter().flat_map(|at| branches(at).chain(self.shunts[at].iter().copied())).collect());
        }
        bays.order_by_key(|bay| bay.first_item);
        self.bays = bays;
        for bay in 0..self.bays.len() {
            self.boards_of(bay).into_iter().for_each(|board| self.boards[board].bays.push(bay));
        }
    }

    pub fn boards_of(&self, bay: usize) -> Vec<usize> {
        let mut boards: Vec<usize> =
            self.bays[bay].taps.iter().filter_map(|&(_, busbar)| self.board_of[busbar]).collect();
        boards.order();
        boards.dedup();
        boards
    }

    /// Sections with one coupler stand side by side. Anything else between two boards goes down a tier.
    fn find_tiers(&mut self, scheme: &Scheme) {
        let is_fed = |board: &Board| board.bays.iter().any(|&bay| self.bays[bay].has_source);
        let mut roots: Vec<usize> = (0..self.boards.len()).collect();
        roots.order_by_key(|&board| {
            (Reverse(volts(&scheme.nodes[self.boards[board].busbars[0]])), !is_fed(&self.boards[board]))
        });
        let mut seen = vec![false; self.boards.len()];
        for root in roots {
            let (mut island, mut waiting) = (Vec::new(), VecDeque::from([(root, 0)]));
            while let Some((board, tier)) = waiting.pop_front() {
                if std::mem::replace(&mut seen[board], true) {
                    continue;
                }
                self.boards[board].tier = tier;
                island.push(board);
                let others = |&bay: &usize| self.boards_of(bay).into_iter().map(move |other| (bay, other));
                let ties: Vec<_> =
                    self.boards[board].bays.iter().flat_map(others).filter(|&(_, other)| !seen[other]).collect();
                for &(bay, other) in &ties {
                    let is_lone = ties.iter().filter(|tie| tie.1 == other).count() <= self.boards[board].busbars.len();
                    if is_lone && !self.bays[bay].is_link {
                        waiting.push_front((other, tier));
                    } else {
                        waiting.push_back((other, tier + 1));
                    }
                }
            }
            self.islands.extend((!island.is_empty()).then_some(island));
        }
        self.islands.order_by_key(|island| island.iter().min().copied());
    }
}
