//! Where no rule fires, and what span each output really reaches.
//!
//! Between two neighbouring knots a term is zero throughout or nowhere, and likewise one. So one
//! probe at each knot and one between each two settle where rules fire, unless an operator such as
//! the bounded difference makes zero out of two degrees above it.

use super::Checks;
use crate::fuzzy::infer::{Batch, Sampling};
use crate::fuzzy::model::{Kind, System, Term, Variable};
use crate::progress::Watch;
use serde::{Deserialize, Serialize};

/// Probes times rules; about a second's worth.
const MOST_WORK: usize = 30_000_000;
const MOST_PROBES: usize = 100_000;
/// Defuzzifying is far slower than firing, so the span starts from at most so many probes.
const MOST_DEFUZZIFIED: usize = 2_000;
const MOST_GAPS: usize = 12;
const SEED: u64 = 2012;

/// From where to where on each input.
pub type Region = Vec<[f64; 2]>;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Coverage {
    /// Some of the regions where no rule gives this output.
    pub gaps: Vec<Region>,
    /// Their share of all combinations of inputs, including those not listed.
    pub gap_share: f64,
    /// If not, both come from probes that may have missed something.
    pub is_exact: bool,
    /// The lowest and the highest result found.
    pub reach: Option<[f64; 2]>,
}

/// An input's knots as cells of no width, with the stretches between them.
fn cells(input: &Variable) -> Vec<[f64; 2]> {
    // A curve that is never zero has no edge to find. Its centre is worth a probe, and so is where it underflows.
    let knots = input.terms.iter().flat_map(|Term { shape, .. }| {
        let is_edge = |knot: &f64| shape.kind == Kind::Cosine || shape.has_tails() && shape.degree(*knot) < 1e-300;
        shape.positions().map(|(_, position)| position).chain(shape.knots().into_iter().filter(is_edge))
    });
    let mut knots: Vec<f64> = knots.filter(|&knot| input.contains(knot)).chain(input.range).collect();
    knots.sort_by(f64::total_cmp);
    knots.dedup();
    knots.windows(2).flat_map(|pair| [[pair[0]; 2], [pair[0], pair[1]]]).chain([[input.range[1]; 2]]).collect()
}

/// Every combination of cells, numbered with the first input changing fastest.
struct Lattice(Vec<Vec<[f64; 2]>>);

impl Lattice {
    fn size(&self) -> usize {
        self.0.iter().fold(1, |size, cells| size.saturating_mul(cells.len()))
    }

    fn place(&self, mut number: usize) -> Vec<usize> {
        let digit = |cells: &Vec<[f64; 2]>| {
            let index = number % cells.len();
            number /= cells.len();
            index
        };
        self.0.iter().map(digit).collect()
    }

    fn region(&self, number: usize) -> Region {
        self.0.iter().zip(self.place(number)).map(|(cells, index)| cells[index]).collect()
    }

    /// The numbers of the combinations in a box, given by its first and last cell on each input.
    fn within(&self, bounds: &[[usize; 2]]) -> Vec<usize> {
        self.0.iter().zip(bounds).rev().fold(vec![0], |numbers, (cells, &[first, last])| {
            numbers.iter().flat_map(|number| (first..=last).map(move |index| number * cells.len() + index)).collect()
        })
    }

    /// Covers the silent combinations with boxes, each grown as far as it goes.
    fn boxes(&self, is_silent: &[bool]) -> Vec<Region> {
        let mut is_left = is_silent.to_vec();
        let mut boxes = Vec::new();
        while let Some(seed) = is_left.iter().position(|&is_left| is_left).filter(|_| boxes.len() < MOST_GAPS) {
            let mut bounds: Vec<[usize; 2]> = self.place(seed).into_iter().map(|index| [index; 2]).collect();
            for (axis, (side, step)) in (0..bounds.len()).flat_map(|axis| [(axis, (0, -1)), (axis, (1, 1))]) {
                while let Some(next) =
                    bounds[axis][side].checked_add_signed(step).filter(|&next| next < self.0[axis].len())
                {
                    let slice = [&bounds[..axis], &[[next; 2]], &bounds[axis + 1..]].concat();
                    if !self.within(&slice).into_iter().all(|number| is_silent[number]) {
                        break;
                    }
                    bounds[axis][side] = next;
                }
            }
            self.within(&bounds).into_iter().for_each(|number| is_left[number] = false);
            boxes.push(
                self.0.iter().zip(bounds).map(|(cells, [first, last])| [cells[first][0], cells[last][1]]).collect(),
            );
        }
        boxes
    }
}

fn middle(region: &Region) -> Vec<f64> {
    region.iter().map(|&[low, high]| low.midpoint(high)).collect()
}

pub(super) fn survey(system: &System, watch: &mut Watch<Checks>) -> Vec<Coverage> {
    let lattice = Lattice(system.inputs.iter().map(cells).collect());
    let budget = (MOST_WORK / system.rules.len().max(system.subjects().count())).min(MOST_PROBES);
    let is_whole = lattice.size() <= budget;
    let mut random = fastrand::Rng::with_seed(SEED);
    let count = if is_whole { lattice.size() } else { budget.min(MOST_PROBES / 10) };
    let mut probe = |number| {
        if is_whole {
            lattice.region(number)
        } else {
            system.inputs.iter().map(|input| [input.at(random.f64()); 2]).collect()
        }
    };
    let probes: Vec<Region> = (0..count).map(&mut probe).collect();
    let mut batch = Batch::new(system, Sampling::Exact);
    let silence = probes.iter().enumerate().map(|(done, region)| {
        watch.share(done, 2 * count);
        batch.fire(&middle(region)).activations.iter().map(Vec::is_empty).collect()
    });
    let silence: Vec<Vec<bool>> = silence.collect();
    let share = |region: &Region| -> f64 {
        if is_whole {
            region.iter().zip(&system.inputs).map(|([low, high], input)| (high - low) / input.span()).product()
        } else {
            1.0 / count as f64
        }
    };

    // A tail ends where its degree underflows, and that is at no knot.
    let has_tails = system.inputs.iter().flat_map(|input| &input.terms).any(|term| term.shape.has_tails());
    let of_output = |output: usize| {
        let is_silent: Vec<bool> = silence.iter().map(|outputs| outputs[output]).collect();
        let silent = || probes.iter().zip(&is_silent).filter(|(_, is_silent)| **is_silent).map(|(region, _)| region);
        Coverage {
            gaps: if is_whole { lattice.boxes(&is_silent) } else { silent().take(1).cloned().collect() },
            gap_share: silent().fold(0.0, |sum, region| sum + share(region)).min(1.0),
            is_exact: is_whole
                && system.blocks.iter().all(|block| block.and.is_strict())
                && !(has_tails && is_silent.contains(&true)),
            reach: reach(system, &mut batch, output, &probes),
        }
    };
    (0..system.outputs.len()).map(of_output).collect()
}

/// From the best probe, moves one input at a time in ever smaller steps.
fn reach(system: &System, batch: &mut Batch, output: usize, probes: &[Region]) -> Option<[f64; 2]> {
    let mut at = |values: &[f64]| batch.at(values, output).inferred();
    // An odd stride visits knots and the cells between them alike.
    let stride = (probes.len() * system.outputs.len()).div_ceil(MOST_DEFUZZIFIED) | 1;
    let tried: Vec<(Vec<f64>, f64)> = probes
        .iter()
        .step_by(stride)
        .map(middle)
        .filter_map(|values| at(&values).map(|result| (values, result)))
        .collect();
    let mut extreme = |sign: f64| {
        let (mut values, mut best) = tried.iter().max_by(|a, b| (sign * a.1).total_cmp(&(sign * b.1)))?.clone();
        let halvings = (400 / (system.inputs.len() * system.outputs.len()).max(1)).min(20) as i32;
        for (step, (index, input)) in (0..halvings)
            .flat_map(|halving| system.inputs.iter().enumerate().map(move |input| (0.5f64.powi(halving), input)))
        {
            for direction in [-step, step] {
                let mut moved = values.clone();
                moved[index] = (moved[index] + direction * input.span()).clamp(input.range[0], input.range[1]);
                if let Some(better) = at(&moved).filter(|&result| sign * result > sign * best) {
                    (values, best) = (moved, better);
                }
            }
        }
        Some(best)
    };
    Some([extreme(-1.0)?, extreme(1.0)?])
}
