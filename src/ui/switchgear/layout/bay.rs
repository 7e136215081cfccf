//! One bay on a grid of its own: each node a level, each item an upright leg. Row 0 is at its busbars.

use super::boards::Boards;
use crate::order::Order as _;
use crate::switchgear::{Kind, Scheme, Symbol};
use std::cmp::Reverse;
use std::collections::HashMap;
use std::ops::Range;

#[derive(Clone, Copy)]
pub struct End {
    pub node: usize,
    /// `None` on a busbar, wherever that is drawn.
    pub row: Option<usize>,
}

pub struct Leg {
    pub column: isize,
    /// `None` for the bare return of a coupler.
    pub item: Option<usize>,
    pub near: End,
    /// `None` for an item that has one node.
    pub far: Option<End>,
}

#[derive(Default)]
pub struct Plan {
    pub legs: Vec<Leg>,
    pub rows: usize,
}

struct Visit {
    node: usize,
    /// The branch that led here, and the visit that it came from.
    entry: usize,
    parent: Option<usize>,
}

pub struct Planner<'a> {
    pub scheme: &'a Scheme,
    pub boards: &'a Boards,
    /// The tier that the bay starts from. Its other busbars are one further.
    pub tier: usize,
}

impl Plan {
    /// The columns that each level spans, by its row and node.
    pub fn levels(&self) -> Vec<([usize; 2], [isize; 2])> {
        let ends = self
            .legs
            .iter()
            .flat_map(|leg| [Some(leg.near), leg.far].map(|end| Some(([end?.row?, end?.node], leg.column))));
        let mut ends: Vec<_> = ends.flatten().collect();
        ends.order();
        ends.chunk_by(|a, b| a.0 == b.0).map(|run| (run[0].0, [run[0].1, run[run.len() - 1].1])).collect()
    }

    fn has_levels_that_touch(&self) -> bool {
        let mut spans: Vec<_> = self.levels().into_iter().map(|([row, _], span)| (row, span)).collect();
        spans.order();
        spans.windows(2).any(|pair| pair[0].0 == pair[1].0 && pair[0].1[1] >= pair[1].1[0])
    }
}

/// The rows that are taken in each column.
#[derive(Default)]
struct Columns(HashMap<isize, Vec<Range<usize>>>);

impl Columns {
    /// Takes the free column nearest to this one.
    fn take(&mut self, wanted: isize, rows: Range<usize>) -> isize {
        let is_free = |column: &isize| {
            self.0
                .get(column)
                .is_none_or(|taken| taken.iter().all(|other| other.end <= rows.start || rows.end <= other.start))
        };
        let column = (0..).flat_map(|step| [wanted + step, wanted - step]).find(is_free).unwrap_or(wanted);
        self.0.entry(column).or_default().push(rows);
        column
    }
}

impl Planner<'_> {
    /// How many rows a branch takes with its current indicators.
    fn length(&self, branch: usize) -> usize {
        let item = &self.scheme.items[branch];
        let has_symbol = item.kind != Kind::Link || item.symbol != Symbol::Wire;
        (usize::from(has_symbol) + self.boards.indicators[branch].len()).max(1)
    }

    /// Whether a busbar is on the side that the bay starts from.
    fn is_near(&self, node: usize) -> Option<bool> {
        self.boards.board_of[node].map(|board| self.boards.boards[board].tier == self.tier)
    }

    /// Starts from this tap, which must be on the near side.
    pub fn plan(&self, (item, busbar): (usize, usize)) -> Plan {
        let ends = self.scheme.items[item].ends;
        let (near, other) = (End { node: busbar, row: None }, ends[usize::from(ends[0] == busbar)]);
        let single = |far| Leg { column: 0, item: Some(item), near, far };
        let rows = self.length(item);
        match self.is_near(other) {
            _ if other == busbar => Plan { legs: vec![single(None)], rows: 1 },
            Some(false) => Plan { legs: vec![single(Some(End { node: other, row: None }))], rows },
            Some(true) => {
                let bend = Some(End { node: other, row: Some(rows) });
                Plan {
                    legs: vec![
                        single(bend),
                        Leg { column: 1, item: None, near: End { node: other, row: None }, far: bend },
                    ],
                    rows,
                }
            }
            None => {
                let visits = self.walk(other, item);
                // Levels can touch only if they share a row.
                Some(self.arrange(&visits, false))
                    .filter(|plan| !plan.has_levels_that_touch())
                    .unwrap_or_else(|| self.arrange(&visits, true))
            }
        }
    }

    /// Depth first, so that any other branch leads back to an ancestor.
    fn walk(&self, node: usize, entry: usize) -> Vec<Visit> {
        let (mut visits, mut seen) = (Vec::new(), std::collections::HashSet::new());
        let mut waiting = vec![Visit { node, entry, parent: None }];
        while let Some(visit) = waiting.pop() {
            if self.is_near(visit.node).is_none() && seen.insert(visit.node) {
                let (parent, branches) = (Some(visits.len()), self.boards.adjacency[visit.node].iter().rev());
                waiting.extend(branches.map(|&(entry, node)| Visit { node, entry, parent }));
                visits.push(visit);
            }
        }
        visits
    }

    fn arrange(&self, visits: &[Visit], is_row_each: bool) -> Plan {
        let mut rows: HashMap<usize, usize> = HashMap::new();
        let mut last_row = 0;
        for visit in visits {
            let row_of =
                |node: usize| if self.is_near(node) == Some(true) { Some(0) } else { rows.get(&node).copied() };
            let below = self.boards.adjacency[visit.node]
                .iter()
                .filter_map(|&(branch, other)| Some(row_of(other)? + self.length(branch)));
            last_row = below.fold(if is_row_each { last_row + 1 } else { 1 }, usize::max);
            rows.insert(visit.node, last_row);
        }
        let end = |node: usize| End { node, row: rows.get(&node).copied() };
        let far_taps =
            |node: usize| self.boards.adjacency[node].iter().filter(|&&(_, other)| self.is_near(other) == Some(false));

        // Each subtree gets columns of its own, side by side.
        let mut widths: Vec<isize> = visits.iter().map(|visit| far_taps(visit.node).count() as isize).collect();
        for (index, visit) in visits.iter().enumerate().rev() {
            let width = widths[index].max(1);
            visit.parent.into_iter().for_each(|parent| widths[parent] += width);
        }
        let (mut plan, mut taken) = (Plan::default(), Columns::default());
        let mut add = |wanted: isize, item: usize, near: End, far: Option<End>| {
            let start = near.row.unwrap_or(0);
            plan.rows = plan.rows.max(far.and_then(|far| far.row).unwrap_or(start + self.length(item)));
            let column = taken.take(wanted, start..far.map_or(start + 1, |far| far.row.unwrap_or(usize::MAX)));
            plan.legs.push(Leg { column, item: Some(item), near, far });
        };
        let (mut columns, mut next_free) = (vec![0; visits.len()], vec![0; visits.len()]);
        for (index, &Visit { node, entry, parent }) in visits.iter().enumerate() {
            if let Some(parent) = parent {
                columns[index] = next_free[parent];
                next_free[parent] += widths[index].max(1);
            }
            let ends = self.scheme.items[entry].ends;
            add(columns[index], entry, end(ends[usize::from(ends[0] == node)]), Some(end(node)));
            next_free[index] = columns[index];
            for &(branch, busbar) in far_taps(node) {
                add(next_free[index], branch, end(node), Some(end(busbar)));
                next_free[index] += 1;
            }
        }
        for (visit, &column) in visits.iter().zip(&columns) {
            let is_above = |other: usize| self.is_near(other).unwrap_or_else(|| rows[&other] < rows[&visit.node]);
            let others = self.boards.adjacency[visit.node]
                .iter()
                .filter(|&&(branch, other)| branch != visit.entry && is_above(other));
            others.for_each(|&(branch, other)| add(column, branch, end(other), Some(end(visit.node))));
        }
        for (visit, &column) in visits.iter().zip(&columns) {
            // The first continues the line, if the line ends here.
            let mut shunts = self.boards.shunts[visit.node].clone();
            shunts.order_by_key(|&item| {
                Reverse([Kind::Load, Kind::Source].iter().position(|&kind| kind == self.scheme.items[item].kind))
            });
            shunts.into_iter().for_each(|item| add(column, item, end(visit.node), None));
        }
        plan
    }
}
