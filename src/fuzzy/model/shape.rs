//! The shapes of terms.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Kind {
    Triangle,
    Trapezoid,
    Rectangle,
    Ramp,
    /// x and degree in turn; straight between them, and level beyond the ends.
    Points,
    Gaussian,
    TwoSided,
    Bell,
    Sigmoid,
    SigmoidDifference,
    SigmoidProduct,
    S,
    Z,
    Pi,
    Concave,
    Cosine,
    Spike,
    Constant,
    /// A factor for each input, then the constant.
    Linear,
}

/// What a parameter is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    /// A place on the variable's axis.
    Position,
    /// A length on it, measured from the parameter before.
    Width,
    Slope,
    Degree,
    Factor,
}

impl Kind {
    /// `None` if their number varies.
    pub fn roles(self) -> Option<&'static [Role]> {
        use Role::{Position, Slope, Width};
        Some(match self {
            Self::Constant => &[Position],
            Self::Rectangle | Self::Ramp | Self::S | Self::Z | Self::Concave => &[Position; 2],
            Self::Triangle => &[Position; 3],
            Self::Trapezoid | Self::Pi => &[Position; 4],
            Self::Gaussian | Self::Cosine | Self::Spike => &[Position, Width],
            Self::TwoSided => &[Position, Width, Position, Width],
            Self::Bell => &[Position, Width, Slope],
            Self::Sigmoid => &[Position, Slope],
            Self::SigmoidDifference | Self::SigmoidProduct => &[Position, Slope, Slope, Position],
            Self::Points | Self::Linear => return None,
        })
    }

    /// Whether its positions must not decrease.
    pub fn is_ordered(self) -> bool {
        matches!(self, Self::Triangle | Self::Trapezoid | Self::Rectangle | Self::Points | Self::S | Self::Z)
    }

    /// A Sugeno conclusion: a number rather than a membership function.
    pub fn is_crisp(self) -> bool {
        matches!(self, Self::Constant | Self::Linear)
    }

    pub fn is_monotone(self) -> bool {
        matches!(self, Self::Ramp | Self::Sigmoid | Self::S | Self::Z | Self::Concave)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Shape {
    pub kind: Kind,
    /// In fuzzylite's order.
    pub parameters: Vec<f64>,
    pub height: f64,
}

pub(super) fn s_curve(share: f64) -> f64 {
    let share = share.clamp(0.0, 1.0);
    if share <= 0.5 { 2.0 * share * share } else { 1.0 - 2.0 * (1.0 - share).powi(2) }
}

pub(super) fn s_curve_inverse(degree: f64) -> f64 {
    let degree = degree.clamp(0.0, 1.0);
    if degree <= 0.5 { (degree / 2.0).sqrt() } else { 1.0 - ((1.0 - degree) / 2.0).sqrt() }
}

/// From 0 at `start` to 1 at `end`. A vertical edge has the higher degree.
fn rise(x: f64, start: f64, end: f64) -> f64 {
    if x >= end { 1.0 } else { ((x - start) / (end - start)).max(0.0) }
}

fn fall(x: f64, start: f64, end: f64) -> f64 {
    rise(-x, -end, -start)
}

fn gaussian(x: f64, mean: f64, deviation: f64) -> f64 {
    (-0.5 * ((x - mean) / deviation).powi(2)).exp()
}

fn sigmoid(x: f64, centre: f64, slope: f64) -> f64 {
    1.0 / (1.0 + (-slope * (x - centre)).exp())
}

fn between_points(x: f64, points: &[[f64; 2]]) -> f64 {
    let (first, past) = (points.partition_point(|point| point[0] < x), points.partition_point(|point| point[0] <= x));
    match (first.checked_sub(1).map(|before| points[before]), points.get(past)) {
        _ if first < past => points[first..past].iter().map(|point| point[1]).fold(0.0, f64::max),
        (Some([x0, y0]), Some(&[x1, y1])) => y0 + (y1 - y0) * ((x - x0) / (x1 - x0)),
        (Some([_, level]), None) | (None, Some(&[_, level])) => level,
        (None, None) => 0.0,
    }
}

impl Shape {
    pub fn new(kind: Kind, parameters: impl Into<Vec<f64>>) -> Self {
        Self { kind, parameters: parameters.into(), height: 1.0 }
    }

    /// Whether it falls off exponentially without ever reaching zero.
    pub fn has_tails(&self) -> bool {
        use Kind::*;
        matches!(self.kind, Gaussian | TwoSided | Sigmoid | SigmoidDifference | SigmoidProduct | Spike)
    }

    pub fn role(&self, index: usize) -> Role {
        match (self.kind.roles(), self.kind) {
            (Some(roles), _) => roles[index],
            (None, Kind::Points) if index % 2 == 1 => Role::Degree,
            (None, Kind::Linear) if index + 1 < self.parameters.len() => Role::Factor,
            (None, _) => Role::Position,
        }
    }

    /// The parameters that are places on the axis, each with its index.
    pub fn positions(&self) -> impl DoubleEndedIterator<Item = (usize, f64)> + Clone {
        self.parameters.iter().copied().enumerate().filter(|&(index, _)| self.role(index) == Role::Position)
    }

    pub fn centre(&self) -> f64 {
        self.positions().map(|(_, position)| position).sum::<f64>() / self.positions().count() as f64
    }

    /// From where to where most of it lies.
    pub fn extent(&self) -> [f64; 2] {
        let reach = |index: usize| match (
            self.kind,
            self.parameters.get(index + 1).map(|next| (self.role(index + 1), next.abs())),
        ) {
            (Kind::Cosine | Kind::Spike, Some((_, width))) => width / 2.0,
            (_, Some((Role::Width, width))) => 4.0 * width,
            (_, Some((Role::Slope, slope))) if slope > 0.0 => (8.0 / slope).min(crate::limits::MAGNITUDE / 4.0),
            _ => 0.0,
        };
        let ends = self.positions().map(|(index, position)| [position - reach(index), position + reach(index)]);
        ends.reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])]).unwrap_or_default()
    }

    /// A crisp term has degree 1 at its constant.
    pub fn degree(&self, x: f64) -> f64 {
        let degree = match (self.kind, &self.parameters[..]) {
            (Kind::Triangle, &[a, b, c]) => rise(x, a, b).min(fall(x, b, c)),
            (Kind::Trapezoid, &[a, b, c, d]) => rise(x, a, b).min(fall(x, c, d)),
            (Kind::Rectangle, &[start, end]) => f64::from(start <= x && x <= end),
            (Kind::Ramp, &[start, end]) if start == end => 0.0,
            (Kind::Ramp, &[start, end]) => ((x - start) / (end - start)).clamp(0.0, 1.0),
            (Kind::Points, points) => between_points(x, points.as_chunks().0),
            (Kind::Gaussian, &[mean, deviation]) => gaussian(x, mean, deviation),
            (Kind::TwoSided, &[m1, s1, m2, s2]) => gaussian(x.min(m1), m1, s1) * gaussian(x.max(m2), m2, s2),
            (Kind::Bell, &[centre, width, slope]) => 1.0 / (1.0 + ((x - centre) / width).abs().powf(2.0 * slope)),
            (Kind::Sigmoid, &[centre, slope]) => sigmoid(x, centre, slope),
            (Kind::SigmoidDifference, &[c1, a1, a2, c2]) => (sigmoid(x, c1, a1) - sigmoid(x, c2, a2)).abs(),
            (Kind::SigmoidProduct, &[c1, a1, a2, c2]) => sigmoid(x, c1, a1) * sigmoid(x, c2, a2),
            (Kind::S, &[a, b]) => s_curve(rise(x, a, b)),
            (Kind::Z, &[a, b]) => s_curve(fall(x, a, b)),
            (Kind::Pi, &[a, b, c, d]) => s_curve(rise(x, a, b)) * s_curve(fall(x, c, d)),
            (Kind::Concave, &[inflection, end]) if (x < end) == (inflection <= end) && x != end => {
                (end - inflection) / (2.0 * end - inflection - x)
            }
            (Kind::Concave, _) => 1.0,
            (Kind::Cosine, &[centre, width]) if (x - centre).abs() < width.abs() / 2.0 => {
                (std::f64::consts::PI * (x - centre) / width).cos().powi(2)
            }
            (Kind::Spike, &[centre, width]) => (-10.0 * ((x - centre) / width).abs()).exp(),
            (Kind::Constant, &[constant]) => f64::from(x == constant),
            _ => 0.0,
        };
        self.height * degree
    }

    /// The corners of a straight-edged shape, which stays level beyond them.
    pub fn corners(&self) -> Option<Vec<[f64; 2]>> {
        let corners = match (self.kind, &self.parameters[..]) {
            (Kind::Triangle, &[a, b, c]) => vec![[a, 0.0], [b, 1.0], [c, 0.0]],
            (Kind::Trapezoid, &[a, b, c, d]) => vec![[a, 0.0], [b, 1.0], [c, 1.0], [d, 0.0]],
            (Kind::Rectangle, &[start, end]) => vec![[start, 0.0], [start, 1.0], [end, 1.0], [end, 0.0]],
            (Kind::Ramp, &[start, end]) if start < end => vec![[start, 0.0], [end, 1.0]],
            (Kind::Ramp, &[start, end]) => vec![[end, f64::from(end < start)], [start, 0.0]],
            (Kind::Points, points) => points.as_chunks().0.to_vec(),
            _ => return None,
        };
        Some(corners.into_iter().map(|[x, degree]| [x, degree * self.height]).collect())
    }

    /// Its kinks and steps, and enough places along its curves that no narrow feature lies unseen between two.
    pub fn knots(&self) -> Vec<f64> {
        const LENGTHS: [f64; 8] = [0.5, 1.0, 2.0, 4.0, 8.0, 16.0, 38.0, 256.0];
        let around = |centre: f64, unit: f64| {
            LENGTHS.into_iter().flat_map(move |length| [centre - length * unit, centre + length * unit])
        };
        let mut knots: Vec<f64> = self.positions().map(|(_, position)| position).collect();
        match (self.kind, &self.parameters[..]) {
            (Kind::Gaussian, &[mean, deviation]) => knots.extend(around(mean, deviation)),
            (Kind::TwoSided, &[m1, s1, m2, s2]) => knots.extend(around(m1, s1).chain(around(m2, s2))),
            (Kind::Bell, &[centre, width, slope]) => {
                knots.extend(around(centre, width));
                // A steep bell is nearly a rectangle.
                let edges = [centre - width, centre + width].into_iter().filter(|_| slope.abs() > 8.0);
                knots.extend(edges.flat_map(|edge| around(edge, width / slope)));
            }
            (Kind::Sigmoid, &[centre, slope]) => knots.extend(around(centre, 1.0 / slope)),
            (Kind::SigmoidDifference | Kind::SigmoidProduct, &[c1, a1, a2, c2]) => {
                let crossing = (a1 * c1 - a2 * c2) / (a1 - a2);
                knots.extend(around(c1, 1.0 / a1).chain(around(c2, 1.0 / a2)).chain([crossing]));
            }
            (Kind::S | Kind::Z | Kind::Pi, ends) => {
                knots.extend(ends.as_chunks().0.iter().map(|&[a, b]| a.midpoint(b)))
            }
            (Kind::Concave, &[inflection, end]) => knots.extend(around(end, end - inflection)),
            (Kind::Cosine, &[centre, width]) => knots.extend([centre - width / 2.0, centre + width / 2.0]),
            (Kind::Spike, &[centre, width]) => knots.extend(around(centre, width / 10.0)),
            _ => {}
        }
        knots.retain(|knot| knot.is_finite());
        knots
    }

    /// What a rule of this strength concludes in a weighted output: Sugeno's number, or, after
    /// Tsukamoto, the value whose degree is that strength.
    pub fn crisp(&self, strength: f64, inputs: &[f64]) -> f64 {
        let degree = strength / self.height;
        match (self.kind, &self.parameters[..]) {
            (Kind::Constant, &[constant]) => constant,
            (Kind::Linear, [factors @ .., constant]) => {
                factors.iter().zip(inputs).map(|(factor, x)| factor * x).sum::<f64>() + constant
            }
            (Kind::Ramp, &[start, end]) => start + degree * (end - start),
            (Kind::Sigmoid, &[centre, slope]) => centre + (degree / (1.0 - degree)).ln() / slope,
            (Kind::Concave, &[inflection, end]) => 2.0 * end - inflection - (end - inflection) / degree,
            (Kind::S, &[a, b]) => a + (b - a) * s_curve_inverse(degree),
            (Kind::Z, &[a, b]) => b - (b - a) * s_curve_inverse(degree),
            _ => f64::NAN,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::close;

    #[test]
    fn each_shape_has_its_textbook_degree() {
        let e = std::f64::consts::E;
        let cases: [(Kind, &[f64], f64, f64); 14] = [
            (Kind::Triangle, &[0.0, 4.0, 6.0], 5.0, 0.5),
            (Kind::Trapezoid, &[0.0, 4.0, 6.0, 7.0], 1.0, 0.25),
            (Kind::Ramp, &[4.0, 0.0], 1.0, 0.75),
            (Kind::Points, &[0.0, 0.2, 2.0, 0.6], 9.0, 0.6),
            (Kind::Gaussian, &[1.0, 2.0], 5.0, e.powi(-2)),
            (Kind::TwoSided, &[1.0, 1.0, 2.0, 0.5], 3.0, e.powi(-2)),
            (Kind::Bell, &[1.0, 2.0, 2.0], 5.0, 1.0 / 17.0),
            (Kind::Sigmoid, &[1.0, -2.0], 1.5, 1.0 / (1.0 + e)),
            (Kind::SigmoidDifference, &[0.0, 1.0, 99.0, -5.0], 0.0, 0.5),
            (Kind::Z, &[0.0, 4.0], 1.0, 0.875),
            (Kind::Pi, &[0.0, 4.0, 5.0, 9.0], 1.0, 0.125),
            (Kind::Concave, &[3.0, 1.0], 7.0, 0.25),
            (Kind::Cosine, &[0.0, 6.0], 1.0, 0.75),
            (Kind::Spike, &[0.0, 10.0], -1.0, 1.0 / e),
        ];
        for (kind, parameters, x, expected) in cases {
            assert!(close(Shape::new(kind, parameters).degree(x), expected), "{kind:?}");
        }
    }

    #[test]
    fn a_vertical_edge_has_the_higher_degree() {
        let shapes = [
            (Kind::Triangle, vec![2.0; 3]),
            (Kind::Z, vec![2.0; 2]),
            (Kind::Points, vec![2.0, 0.0, 2.0, 1.0, 2.0, 0.0]),
        ];
        for (kind, parameters) in shapes {
            assert_eq!([2.0, 2.1].map(|x| Shape::new(kind, parameters.clone()).degree(x)), [1.0, 0.0], "{kind:?}");
        }
    }

    #[test]
    fn tsukamoto_inverts_each_monotone_shape() {
        for kind in [Kind::Ramp, Kind::Sigmoid, Kind::Concave, Kind::S, Kind::Z] {
            let shape = Shape::new(kind, [1.0, 3.0]);
            assert!(
                [0.1, 0.8].iter().all(|&strength| close(shape.degree(shape.crisp(strength, &[])), strength)),
                "{kind:?}"
            );
        }
    }
}
