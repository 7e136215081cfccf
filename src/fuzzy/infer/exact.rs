//! The exact defuzzifiers, over an aggregate that has been taken apart.

use super::aggregate::Aggregate;
use super::curved::Curved;
use super::straight::Straight;
use crate::fuzzy::model::Defuzzifier;
use crate::order::Order as _;

/// Degrees, and areas, within this share of each other are equal.
pub const LEVEL: f64 = 1e-12;
/// Near a smooth peak rounding makes about this share of the range look level, so less is a point.
const POINT: f64 = 1e-6;

#[derive(Clone, Copy)]
pub struct Piece {
    pub x: [f64; 2],
    pub area: f64,
    /// About its own left end, which keeps the digits of a narrow range far from zero.
    pub moment: f64,
}

/// A level stretch, or a point if both ends are the same.
#[derive(Clone, Copy)]
pub struct Stretch {
    pub x: [f64; 2],
    pub degree: f64,
}

pub trait Profile {
    /// Left to right, over the whole range.
    fn pieces(&self) -> Vec<Piece>;
    /// How far into a piece so much of its area lies.
    fn reach(&self, index: usize, piece: &Piece, area: f64) -> f64;
    /// The highest stretch of each smooth part.
    fn highs(&self) -> Vec<Stretch>;
}

/// `None` if the aggregate is empty.
pub fn defuzzify(aggregate: &Aggregate, defuzzifier: Defuzzifier) -> Option<f64> {
    match Straight::of(aggregate) {
        Some(straight) => from_profile(&straight, aggregate, defuzzifier),
        None => from_profile(&Curved::of(aggregate), aggregate, defuzzifier),
    }
}

pub fn from_profile(profile: &dyn Profile, aggregate: &Aggregate, defuzzifier: Defuzzifier) -> Option<f64> {
    // A term of zero width shows only at its own knot.
    let at_knots = || aggregate.knots().into_iter().map(|x| Stretch { x: [x; 2], degree: aggregate.degree(x) });
    if !matches!(defuzzifier, Defuzzifier::Centroid | Defuzzifier::Bisector) {
        return of_maximum(profile.highs().into_iter().chain(at_knots()).collect(), defuzzifier, aggregate.span());
    }
    let area = |pieces: &[Piece]| pieces.iter().map(|piece| piece.area).sum::<f64>();
    let mut pieces = profile.pieces();
    if area(&pieces) == 0.0 {
        pieces = at_knots().map(|Stretch { x, degree }| Piece { x, area: degree, moment: 0.0 }).collect();
    }
    let total = Some(area(&pieces)).filter(|&total| total > 0.0)?;
    if defuzzifier == Defuzzifier::Bisector {
        return bisector(profile, &pieces, total);
    }
    let origin = aggregate.range[0];
    Some(origin + pieces.iter().map(|piece| (piece.moment + piece.area * (piece.x[0] - origin)) / total).sum::<f64>())
}

fn bisector(profile: &dyn Profile, pieces: &[Piece], total: f64) -> Option<f64> {
    let (half, slack) = (total / 2.0, LEVEL * total);
    let mut before = 0.0;
    for (index, piece) in pieces.iter().enumerate() {
        if before + piece.area > half + slack {
            return Some(if piece.x[0] == piece.x[1] {
                piece.x[0]
            } else {
                profile.reach(index, piece, half - before)
            });
        }
        before += piece.area;
        if before >= half - slack {
            // Half lies to the left. Any place up to where more begins would do, so take the middle.
            let next = pieces[index + 1..].iter().find(|next| {
                before += next.area;
                before > half + slack
            });
            return Some(piece.x[1].midpoint(next?.x[0]));
        }
    }
    None
}

fn of_maximum(mut highs: Vec<Stretch>, defuzzifier: Defuzzifier, span: f64) -> Option<f64> {
    let top = highs.iter().map(|high| high.degree).fold(0.0, f64::max);
    highs.retain(|high| top > 0.0 && high.degree >= top * (1.0 - LEVEL));
    highs.order_by(|a, b| a.x[0].total_cmp(&b.x[0]));
    highs.dedup_by(|next, joined| {
        let touches = next.x[0] - joined.x[1] <= POINT * span;
        joined.x[1] = if touches { joined.x[1].max(next.x[1]) } else { joined.x[1] };
        touches
    });
    let (first, last) = (highs.first()?, highs.last()?);
    let has_plateau = highs.iter().any(|high| high.x[1] - high.x[0] > POINT * span);
    let weight = |high: &Stretch| if has_plateau { high.x[1] - high.x[0] } else { 1.0 };
    Some(match defuzzifier {
        Defuzzifier::SmallestOfMaximum => first.x[0],
        Defuzzifier::LargestOfMaximum => last.x[1],
        _ => {
            highs.iter().map(|high| weight(high) * high.x[0].midpoint(high.x[1])).sum::<f64>()
                / highs.iter().map(weight).sum::<f64>()
        }
    })
}
