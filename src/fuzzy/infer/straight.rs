//! An aggregate of straight-edged terms, as line segments, for which everything has a closed form.

use super::aggregate::{Activation, Aggregate};
use super::exact::{Piece, Profile, Stretch};
use crate::fuzzy::model::{Hedge, SNorm, TNorm};

#[derive(Clone, Copy)]
struct Segment {
    x: [f64; 2],
    y: [f64; 2],
}

impl Segment {
    fn at(self, x: f64) -> f64 {
        if x == self.x[1] {
            self.y[1]
        } else {
            self.y[0] + (self.y[1] - self.y[0]) * ((x - self.x[0]) / (self.x[1] - self.x[0]))
        }
    }
}

/// Covers the range from end to end, with a step wherever two segments do not meet.
pub struct Straight(Vec<Segment>);

/// The operators that keep edges straight.
#[derive(Clone, Copy)]
enum Join {
    Cut(TNorm),
    Add(SNorm),
}

impl Join {
    fn of(self, a: f64, b: f64) -> f64 {
        match self {
            Self::Cut(norm) => norm.of(a, b),
            Self::Add(norm) => norm.of(a, b),
        }
    }

    /// The operator is linear on either side of where this is zero.
    fn side(self, a: f64, b: f64) -> f64 {
        match self {
            Self::Cut(TNorm::Minimum) | Self::Add(SNorm::Maximum) => a - b,
            Self::Cut(TNorm::Product) | Self::Add(SNorm::Sum) => 1.0,
            _ => a.max(b) - 1.0 + a.min(b),
        }
    }

    /// Its value at a kink, taken exactly where that is known: rounding would tilt a low plateau.
    fn at_kink(self, a: Segment, b: Segment, x: f64) -> f64 {
        match self {
            Self::Cut(TNorm::BoundedDifference) => 0.0,
            Self::Add(SNorm::BoundedSum | SNorm::NormalizedSum) => 1.0,
            _ => if b.y[0] == b.y[1] { b } else { a }.at(x),
        }
    }
}

pub fn suits(aggregation: SNorm) -> bool {
    matches!(aggregation, SNorm::Maximum | SNorm::Sum | SNorm::BoundedSum | SNorm::NormalizedSum)
}

pub fn suits_implication(implication: TNorm) -> bool {
    matches!(implication, TNorm::Minimum | TNorm::Product | TNorm::BoundedDifference)
}

impl Straight {
    /// `None` if a term, a hedge or an operator bends the edges.
    pub fn of(aggregate: &Aggregate) -> Option<Self> {
        let mut parts = aggregate.parts.iter().map(|part| Self::cut(part, aggregate.range));
        let first = parts.next().filter(|_| suits(aggregate.norm) || aggregate.parts.len() == 1)??;
        parts.try_fold(first, |all, part| Some(all.joined(&part?, Join::Add(aggregate.norm))))
    }

    fn cut(part: &Activation, range: [f64; 2]) -> Option<Self> {
        let is_straight = suits_implication(part.implication) && part.hedges.iter().all(|&hedge| hedge == Hedge::Not);
        let corners = part.shape.corners().filter(|_| is_straight)?;
        let (first, last) = (corners.first()?, corners.last()?);
        let points = std::iter::once([range[0].min(first[0]), first[1]])
            .chain(corners.iter().copied())
            .chain([[range[1].max(last[0]), last[1]]]);
        let segments = points.clone().zip(points.skip(1)).filter_map(|([x0, y0], [x1, y1])| {
            let (whole, x) = (Segment { x: [x0, x1], y: [y0, y1] }, [x0.max(range[0]), x1.min(range[1])]);
            (x[0] < x[1]).then(|| Segment { x, y: x.map(|x| Hedge::all(part.hedges, whole.at(x))) })
        });
        let level = Self(vec![Segment { x: range, y: [part.strength; 2] }]);
        Some(level.joined(&Self(segments.collect()), Join::Cut(part.implication)))
    }

    fn joined(&self, other: &Self, join: Join) -> Self {
        let mut segments = Vec::with_capacity(self.0.len() + other.0.len() + 2);
        let (mut mine, mut theirs) = (&self.0[..], &other.0[..]);
        while let ([a, ..], [b, ..]) = (mine, theirs) {
            let x = [a.x[0].max(b.x[0]), a.x[1].min(b.x[1])];
            let ends = x.map(|x| (a.at(x), b.at(x)));
            let (sides, y) = (ends.map(|(a, b)| join.side(a, b)), ends.map(|(a, b)| join.of(a, b)));
            if sides[0].min(sides[1]) < 0.0 && sides[0].max(sides[1]) > 0.0 {
                let middle = (x[0] + (x[1] - x[0]) * (sides[0] / (sides[0] - sides[1]))).clamp(x[0], x[1]);
                let height = join.at_kink(*a, *b, middle);
                let halves = [
                    Segment { x: [x[0], middle], y: [y[0], height] },
                    Segment { x: [middle, x[1]], y: [height, y[1]] },
                ];
                segments.extend(halves.into_iter().filter(|half| half.x[0] < half.x[1]));
            } else {
                segments.push(Segment { x, y });
            }
            (mine, theirs) = (&mine[usize::from(a.x[1] <= x[1])..], &theirs[usize::from(b.x[1] <= x[1])..]);
        }
        Self(segments)
    }
}

impl Profile for Straight {
    fn pieces(&self) -> Vec<Piece> {
        let piece = |&Segment { x, y }: &Segment| {
            let width = x[1] - x[0];
            Piece { x, area: width * y[0].midpoint(y[1]), moment: width * width * (y[0] + 2.0 * y[1]) / 6.0 }
        };
        self.0.iter().map(piece).collect()
    }

    fn reach(&self, index: usize, piece: &Piece, area: f64) -> f64 {
        // Solves a quadratic in the form that does not cancel, with heights relative to the mean.
        let Segment { x, y } = self.0[index];
        let (share, start) = (area / piece.area, y[0] / y[0].midpoint(y[1]));
        let root = (start * start + 4.0 * (1.0 - start) * share).max(0.0).sqrt();
        x[0] + (x[1] - x[0]) * 2.0 * share / (start + root)
    }

    fn highs(&self) -> Vec<Stretch> {
        let highs = self.0.iter().map(|&Segment { x, y }| match y[0].max(y[1]) {
            top if (y[0] - y[1]).abs() <= super::exact::LEVEL * top => Stretch { x, degree: top },
            top => Stretch { x: [x[usize::from(y[1] > y[0])]; 2], degree: top },
        });
        highs.collect()
    }
}
