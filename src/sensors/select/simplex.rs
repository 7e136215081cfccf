//! The dual simplex method on a tableau that holds only what is tight.
//!
//! A table has far more pairs than sensors, and few pairs bind. So the tableau has a row for each
//! sensor that lies between its bounds, and a column for each bound or pair that holds it there.

use super::node::Node;
use super::relaxation::{Cap, Problem};
use super::supply::Watched;
use crate::code::Word;

/// Less than this much of a copy is none.
pub const TRACE: f64 = 1e-6;
const LEAST_PIVOT: f64 = 1e-7;
/// Equal costs would let the method circle, so it steers by costs that differ by about this share.
const JITTER: f64 = 1e-6;

#[derive(Clone, Copy)]
enum Tight {
    /// A sensor, or after the last of them the capped sum.
    Bound(usize),
    Pair(u32),
}

#[derive(Clone, Copy)]
struct Column {
    tight: Tight,
    /// The way in which it may move: 1, −1, or 0 if it is fixed.
    freedom: f64,
}

#[derive(Clone)]
pub struct Tableau {
    columns: Vec<Column>,
    /// The variable of each row.
    basis: Vec<usize>,
    /// The steering costs, the true costs, and then a row for each variable in `basis`.
    cells: Vec<f64>,
    /// Of each variable, beyond `taken`.
    values: Vec<f64>,
    most: Vec<f64>,
    taken: Vec<u8>,
    /// What a cost of 1 is, and what a capped sum of 1 is.
    units: [f64; 2],
}

pub enum Ending {
    /// Optimal, over budget, or without a pivot: the multipliers are as good as they will get.
    Settled,
    Tired,
}

const COST_ROWS: usize = 2;

impl Tableau {
    /// Costs far above the budget are cut down, to keep the digits of the others.
    pub fn new(node: &Node, Problem { costs, budget, cap }: Problem) -> Self {
        let open: Vec<usize> = node.open.ones().collect();
        let dearest = |costs: &[f64]| open.iter().fold(f64::MIN_POSITIVE, |most, &sensor| most.max(costs[sensor]));
        let units =
            [dearest(costs).min(2.0 * budget).max(f64::MIN_POSITIVE), cap.map_or(1.0, |cap| dearest(cap.prices))];
        let cost = |&sensor: &usize| (costs[sensor] / units[0]).min(1.0);
        let mut random = fastrand::Rng::with_seed(open.len() as u64);
        let mut cells: Vec<f64> =
            open.iter().map(|sensor| (cost(sensor) + JITTER) * (1.0 + JITTER * random.f64())).collect();
        cells.extend(open.iter().map(cost));
        cells.extend(cap.iter().flat_map(|cap| open.iter().map(|&sensor| cap.prices[sensor] / units[1])));
        Self {
            columns: open.iter().map(|&sensor| Column { tight: Tight::Bound(sensor), freedom: 1.0 }).collect(),
            basis: cap.iter().map(|_| costs.len()).collect(),
            cells,
            values: vec![0.0; costs.len() + 1],
            most: vec![0.0; costs.len() + 1],
            taken: node.copies.clone(),
            units,
        }
    }

    pub fn size(&self) -> usize {
        self.cells.len()
    }

    /// The further copies of each sensor.
    pub fn values(&self) -> &[f64] {
        &self.values[..self.taken.len()]
    }

    /// The same basis under the bounds of a node at or below this one's, without what is now fixed.
    pub fn narrowed_to(&self, node: &Node, cap: Option<Cap>) -> Self {
        let (mut values, mut spent) = (self.values.clone(), 0.0);
        for (sensor, (&now, &before)) in node.copies.iter().zip(&self.taken).enumerate() {
            values[sensor] -= f64::from(now - before);
            spent += cap.map_or(0.0, |cap| cap.prices[sensor] * f64::from(now - before));
        }
        values[node.copies.len()] -= spent / self.units[1];
        let limit = cap.map_or(0.0, |cap| cap.limit / self.units[1]);
        let most: Vec<f64> = node.room.iter().map(|&room| room.into()).chain([limit]).collect();

        let width = self.columns.len();
        let mut kept = Vec::with_capacity(width);
        for (index, column) in self.columns.iter().enumerate() {
            if let Tight::Bound(variable) = column.tight {
                let bound = if column.freedom < 0.0 { most[variable] } else { 0.0 };
                let shift = bound - std::mem::replace(&mut values[variable], bound);
                if shift != 0.0 {
                    for (row, &basic) in self.basis.iter().enumerate() {
                        values[basic] += shift * self.cells[(COST_ROWS + row) * width + index];
                    }
                }
                if variable < node.room.len() && node.room[variable] == 0 {
                    continue;
                }
            }
            kept.push(index);
        }
        let mut cells = Vec::with_capacity((self.basis.len() + 8) * kept.len());
        for row in self.cells.chunks_exact(width.max(1)) {
            cells.extend(kept.iter().map(|&index| row[index]));
        }
        let columns = kept.iter().map(|&index| self.columns[index]).collect();
        Self { columns, basis: self.basis.clone(), cells, values, most, taken: node.copies.clone(), units: self.units }
    }

    /// Pivots until nothing is short, the cost passes the budget, or `work` reaches `enough`.
    pub fn solve(&mut self, node: &Node, pairs: &[Word], problem: Problem, work: &mut u64, enough: u64) -> Ending {
        let mut watched = Watched::new(node, pairs);
        let mut line = vec![0.0; self.columns.len()];
        let mut cost: f64 = self.values.iter().zip(problem.costs).map(|(value, cost)| value * cost).sum();
        while cost <= problem.budget * (1.0 + 4.0 * JITTER) {
            if *work >= enough {
                return Ending::Tired;
            }
            *work += (self.cells.len() / 4 + 2 * self.values.len() + 200) as u64;
            let stray = self.farthest_stray();
            let (leaving, shift) = match (stray, watched.shortest(self.values(), stray.is_none(), work)) {
                // A pair is a sum of several sensors, so being short by as much means less.
                (Some((row, shift)), shortest) if shortest.is_none_or(|(_, short)| short < 2.0 * shift.abs()) => {
                    line.copy_from_slice(self.row(row));
                    (Tight::Bound(self.basis[row]), shift)
                }
                (_, Some((pair, short))) => {
                    self.express(&pairs[pair as usize], &mut line);
                    (Tight::Pair(pair), short)
                }
                _ => break,
            };
            let Some(entering) = self.cheapest_way(&line, shift.signum()) else { break };
            cost += self.cells[line.len() + entering] * shift / line[entering] * self.units[0];
            self.pivot(&line, entering, leaving, shift);
        }
        Ending::Settled
    }

    fn row(&self, row: usize) -> &[f64] {
        &self.cells[(COST_ROWS + row) * self.columns.len()..][..self.columns.len()]
    }

    /// The row whose variable is farthest out of bounds, and the shift that brings it back.
    fn farthest_stray(&self) -> Option<(usize, f64)> {
        let (mut farthest, mut distance) = (None, TRACE);
        for (row, &variable) in self.basis.iter().enumerate() {
            let value = self.values[variable];
            let shift = if value < 0.0 { -value } else { (self.most[variable] - value).min(0.0) };
            if shift.abs() > distance {
                (farthest, distance) = (Some((row, shift)), shift.abs());
            }
        }
        farthest
    }

    /// How the sum over some sensors changes with each column.
    fn express(&self, sensors: &Word, line: &mut [f64]) {
        let is_member = |variable: usize| variable < self.taken.len() && sensors.get(variable);
        for (cell, column) in line.iter_mut().zip(&self.columns) {
            *cell = f64::from(matches!(column.tight, Tight::Bound(variable) if is_member(variable)));
        }
        for (row, _) in self.basis.iter().enumerate().filter(|&(_, &variable)| is_member(variable)) {
            line.iter_mut().zip(self.row(row)).for_each(|(sum, cell)| *sum += cell);
        }
    }

    /// The column that moves a line in `direction` at the least cost.
    fn cheapest_way(&self, line: &[f64], direction: f64) -> Option<usize> {
        let (mut cheapest, mut least) = (None, f64::INFINITY);
        for (index, ((cell, column), cost)) in line.iter().zip(&self.columns).zip(&self.cells).enumerate() {
            let gain = cell * column.freedom * direction;
            // The small constant makes a large pivot win among equals.
            let cost = (cost * column.freedom).max(0.0) + 1e-13;
            if gain > LEAST_PIVOT && cost < least * gain {
                (cheapest, least) = (Some(index), cost / gain);
            }
        }
        cheapest
    }

    fn pivot(&mut self, line: &[f64], entering: usize, leaving: Tight, shift: f64) {
        let width = line.len();
        if let Tight::Bound(variable) = self.columns[entering].tight {
            self.basis.push(variable);
            self.cells.extend((0..width).map(|index| f64::from(index == entering)));
        }
        let mut freedom = shift.signum();
        if let Tight::Bound(variable) = leaving
            && let Some(row) = self.basis.iter().position(|&basic| basic == variable)
        {
            self.basis.swap_remove(row);
            let last = self.cells.len() - width;
            self.cells.copy_within(last.., (COST_ROWS + row) * width);
            self.cells.truncate(last);
            self.values[variable] = if shift > 0.0 { 0.0 } else { self.most[variable] };
            if variable < self.taken.len() && self.most[variable] == 0.0 {
                freedom = 0.0;
            }
        }
        let scale = 1.0 / line[entering];
        for (row, cells) in self.cells.chunks_exact_mut(width).enumerate() {
            let factor = cells[entering] * scale;
            if factor.abs() > 1e-14 || row < COST_ROWS {
                cells.iter_mut().zip(line).for_each(|(cell, own)| *cell -= factor * own);
                cells[entering] = factor;
                if row >= COST_ROWS {
                    self.values[self.basis[row - COST_ROWS]] += factor * shift;
                }
            }
        }
        self.columns[entering] = Column { tight: leaving, freedom };
    }

    /// The least that so much less of a sensor between its bounds would cost, in dearest sensors.
    pub fn penalty(&self, sensor: usize, fall: f64) -> f64 {
        let Some(line) = self.basis.iter().position(|&basic| basic == sensor).map(|row| self.row(row)) else {
            return 0.0;
        };
        self.cheapest_way(line, -1.0).map_or(f64::INFINITY, |way| (self.cells[way] * fall / line[way]).abs())
    }

    /// The Lagrange multiplier of each tight pair, and that of the cap.
    pub fn multipliers(&self) -> (Vec<(u32, f64)>, f64) {
        let (mut of_pairs, mut of_cap) = (Vec::new(), 0.0);
        for (column, cost) in self.columns.iter().zip(&self.cells[self.columns.len()..]) {
            match column.tight {
                Tight::Pair(pair) if *cost > 0.0 => of_pairs.push((pair, cost * self.units[0])),
                Tight::Bound(variable) if variable == self.taken.len() => {
                    of_cap = (-cost).max(0.0) * self.units[0] / self.units[1];
                }
                _ => {}
            }
        }
        (of_pairs, of_cap)
    }
}
