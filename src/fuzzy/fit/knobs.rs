//! What a fit may change.
//!
//! Corners of a variable's terms that stand at one place move together, and never pass the next
//! such place. So the terms keep their order, and neighbours that add up to 1 still do.

use crate::fuzzy::model::{Subject, System};
use crate::order::Order as _;

/// The corners that stand at one place on a variable.
pub struct Joint {
    pub subject: Subject,
    /// Each is a term and one of its parameters.
    corners: Vec<(usize, usize)>,
    pub origin: f64,
    pub place: f64,
    /// The expert's distance to the neighbouring joints, by which its moves are measured.
    pub room: f64,
    /// The joints on either side, or else the ends of the range.
    neighbours: [Result<usize, f64>; 2],
}

/// Joints keep this share of their room between them, so that no term shrinks to nothing.
const CLEARANCE: f64 = 0.1;

impl Joint {
    pub fn put(&mut self, place: f64, system: &mut System) {
        self.place = place;
        let terms = &mut system.variable_mut(self.subject).terms;
        self.corners.iter().for_each(|&(term, parameter)| terms[term].shape.parameters[parameter] = place);
    }

    pub fn terms(&self) -> impl Iterator<Item = usize> {
        self.corners.iter().map(|&(term, _)| term)
    }

    /// The nearest place to `wanted` that keeps the order.
    pub fn allowed(&self, wanted: f64, joints: &[Self]) -> f64 {
        let [low, high] = self.neighbours.map(|neighbour| {
            let (place, origin) =
                neighbour.map_or_else(|end| (end, end), |joint| (joints[joint].place, joints[joint].origin));
            // Nor may a joint pass where the expert had its neighbour.
            let nearer = if origin < self.origin { place.max(origin) } else { place.min(origin) };
            nearer + CLEARANCE * (self.origin - origin)
        });
        wanted.min(high.max(self.place)).max(low.min(self.place))
    }
}

/// The joints of the inputs and of one output. A shoulder at or beyond the range's end stays there.
pub fn joints(system: &System, output: usize) -> Vec<Joint> {
    let mut joints: Vec<Joint> = Vec::new();
    for subject in (0..system.inputs.len()).map(Subject::Input).chain([Subject::Output(output)]) {
        let variable = system.variable(subject);
        let has_numbers = variable.terms.iter().any(|term| term.shape.kind.is_crisp());
        let corners = variable
            .terms
            .iter()
            .enumerate()
            .flat_map(|(term, each)| each.shape.positions().map(move |(index, place)| (place, (term, index))));
        let mut corners: Vec<_> = corners
            .filter(|&(place, _)| has_numbers || variable.range[0] < place && place < variable.range[1])
            .collect();
        corners.order_by(|a, b| a.0.total_cmp(&b.0));
        let (Some(lowest), Some(highest)) = (corners.first(), corners.last()) else { continue };
        // A number is not cut off by the range, and may leave it.
        let ends = if has_numbers { [lowest.0 - variable.span(), highest.0 + variable.span()] } else { variable.range };

        let groups: Vec<_> = corners.chunk_by(|a, b| a.0 == b.0).collect();
        let first = joints.len();
        for (index, group) in groups.iter().enumerate() {
            let beside = [index.checked_sub(1), Some(index + 1).filter(|&next| next < groups.len())];
            let [low, high] = [0, 1].map(|side| beside[side].map_or(ends[side], |other| groups[other][0].0));
            joints.push(Joint {
                subject,
                corners: group.iter().map(|&(_, corner)| corner).collect(),
                origin: group[0].0,
                place: group[0].0,
                room: (high - low) / 2.0,
                neighbours: [0, 1].map(|side| beside[side].map(|other| first + other).ok_or(ends[side])),
            });
        }
    }
    joints
}
