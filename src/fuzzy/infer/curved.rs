//! Any other aggregate: split at every kink and step, and integrated adaptively between them.

use super::aggregate::Aggregate;
use super::exact::{LEVEL, Piece, Profile, Stretch};
use crate::fuzzy::model::{Kind, SNorm};
use crate::probability::search::{boundary, lowest};

/// Gauss–Legendre with eight points: each node above 0, with its weight.
const NODES: [(f64, f64); 4] = [
    (0.183_434_642_495_649_8, 0.362_683_783_378_362),
    (0.525_532_409_916_329, 0.313_706_645_877_887_3),
    (0.796_666_477_413_626_7, 0.222_381_034_453_374_5),
    (0.960_289_856_497_536_3, 0.101_228_536_290_376_3),
];
/// A piece is halved until that changes its area by less than this share of the whole.
const TOLERANCE: f64 = 1e-13;
/// Kinks are looked for between so many probes from one knot to the next.
const PROBES: u32 = 4;
/// Rounding can make two nearly equal curves seem to cross everywhere, so the work on each gap is capped.
const MOST_STEPS: u32 = 600;

pub struct Curved<'a> {
    aggregate: &'a Aggregate<'a>,
    /// The aggregate is smooth from each to the next.
    cuts: Vec<f64>,
}

fn between([low, high]: [f64; 2], step: u32, steps: u32) -> f64 {
    match step {
        0 => low.next_up().min(high),
        _ if step == steps => high.next_down().max(low),
        _ => low + (high - low) * f64::from(step) / f64::from(steps),
    }
}

/// The highest place of a curve that has at most one hill between two probes, by golden section.
fn summit(curve: impl Fn(f64) -> f64, ends: [f64; 2]) -> f64 {
    const STEPS: u32 = 8;
    let probes = (0..=STEPS).map(|step| (step, curve(between(ends, step, STEPS))));
    let (best, height) = probes.max_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or_default();
    let [low, high] = [best.saturating_sub(1), (best + 1).min(STEPS)].map(|step| between(ends, step, STEPS));
    let found = lowest(&mut |x| -curve(x), low, high);
    if curve(found) > height * (1.0 + LEVEL) { found } else { between(ends, best, STEPS) }
}

impl<'a> Curved<'a> {
    pub fn of(aggregate: &'a Aggregate<'a>) -> Self {
        let mut knots = aggregate.knots();
        // These shapes peak at no knot of their own, and a cut just below the peak could go unseen.
        let peaked = |kind| matches!(kind, Kind::TwoSided | Kind::Pi | Kind::SigmoidDifference | Kind::SigmoidProduct);
        for shape in aggregate.parts.iter().map(|part| part.shape).filter(|shape| peaked(shape.kind)) {
            let is_hill = |three: &&[f64]| {
                shape.degree(three[1]) >= shape.degree(three[0]).max(shape.degree(three[2])).max(f64::MIN_POSITIVE)
            };
            let ends = [&knots[..2], &knots[knots.len() - 2..]];
            let hills = knots.windows(3).filter(is_hill).chain(ends);
            let peaks: Vec<f64> =
                hills.map(|hill| summit(|x| shape.degree(x), [hill[0], hill[hill.len() - 1]])).collect();
            knots.extend(peaks);
            knots.sort_by(f64::total_cmp);
            knots.dedup();
        }

        let mut curved = Self { aggregate, cuts: vec![aggregate.range[0]] };
        for gap in knots.windows(2) {
            let probes: Vec<_> = (0..=PROBES)
                .map(|step| between([gap[0], gap[1]], step, PROBES))
                .map(|x| (x, curved.regime(x)))
                .collect();
            let mut steps = MOST_STEPS;
            probes.windows(2).for_each(|pair| curved.cut_between(pair[0], pair[1], &mut steps));
            curved.cuts.push(gap[1]);
        }
        curved.cuts.dedup();
        curved
    }

    /// Stands for which branch of each operator applies at `x`.
    fn regime(&self, x: f64) -> u64 {
        let norm = self.aggregate.norm;
        let parts = self.aggregate.parts.iter().zip(0u64..).map(|(part, index)| {
            let uncut = part.uncut(x);
            (
                part.implication.of(part.strength, uncut),
                index << 2 | u64::from(part.implication.branch(part.strength, uncut)),
            )
        });
        let joined = parts.reduce(|(a, own), (b, other)| match norm {
            // Only the top curve's kinks show.
            SNorm::Maximum if a < b => (b, other),
            SNorm::Maximum => (a, own),
            _ => (
                norm.of(a, b),
                own.wrapping_mul(0x100_0000_01b3).wrapping_add(other << 2 | u64::from(norm.branch(a, b))),
            ),
        });
        joined.map_or(0, |(_, regime)| regime)
    }

    fn cut_between(&mut self, low: (f64, u64), high: (f64, u64), steps: &mut u32) {
        if low.1 == high.1 || *steps == 0 {
            return;
        }
        *steps -= 1;
        let x = low.0.midpoint(high.0);
        if high.0 - low.0 <= 1e-14 * self.aggregate.span() || x <= low.0 || x >= high.0 {
            return self.cuts.push(x);
        }
        let middle = (x, self.regime(x));
        self.cut_between(low, middle, steps);
        self.cut_between(middle, high, steps);
    }

    fn integral(&self, x: [f64; 2]) -> Piece {
        let half = (x[1] - x[0]) / 2.0;
        let mut piece = Piece { x, area: 0.0, moment: 0.0 };
        for (offset, weight) in
            NODES.into_iter().flat_map(|(node, weight)| [(half - half * node, weight), (half + half * node, weight)])
        {
            let area = half * weight * self.aggregate.degree(x[0] + offset);
            piece.area += area;
            piece.moment += area * offset;
        }
        piece
    }

    fn refine(&self, whole: Piece, tolerance: f64, steps: &mut u32, pieces: &mut Vec<Piece>) {
        let middle = whole.x[0].midpoint(whole.x[1]);
        let [left, right] = [[whole.x[0], middle], [middle, whole.x[1]]].map(|x| self.integral(x));
        // A hill that is as high on one side as on the other shows only in the moment.
        let moment = left.moment + right.moment + right.area * (middle - whole.x[0]);
        let change =
            (left.area + right.area - whole.area).abs().max((moment - whole.moment).abs() / self.aggregate.span());
        if change > tolerance && *steps > 0 {
            *steps -= 1;
            [left, right].into_iter().for_each(|half| self.refine(half, tolerance, steps, pieces));
        } else {
            pieces.extend([left, right]);
        }
    }

    fn gaps(&self) -> impl Iterator<Item = [f64; 2]> {
        self.cuts.windows(2).map(|gap| [gap[0], gap[1]])
    }
}

impl Profile for Curved<'_> {
    fn pieces(&self) -> Vec<Piece> {
        let rough: Vec<Piece> = self.gaps().map(|x| self.integral(x)).collect();
        let tolerance = TOLERANCE * rough.iter().map(|piece| piece.area).sum::<f64>();
        let mut pieces = Vec::new();
        rough.into_iter().for_each(|piece| self.refine(piece, tolerance, &mut { MOST_STEPS }, &mut pieces));
        pieces
    }

    fn reach(&self, _: usize, piece: &Piece, area: f64) -> f64 {
        let [start, end] = piece.x;
        boundary(&mut |x| self.integral([start, x]).area < area, start, end)
    }

    fn highs(&self) -> Vec<Stretch> {
        let degree = |x: f64| self.aggregate.degree(x);
        let highs = self.gaps().map(|x| {
            // Rounding puts a cut a hair to either side of its kink, so the probes keep clear of the ends.
            let inside = [1, 32, 63].map(|step| degree(between(x, step, 64)));
            if inside.iter().all(|&other| (other - inside[1]).abs() <= LEVEL * inside[1]) {
                return Stretch { x, degree: inside[1] };
            }
            let top = summit(degree, x);
            Stretch { x: [top; 2], degree: degree(top) }
        });
        highs.collect()
    }
}
