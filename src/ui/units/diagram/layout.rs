//! Where a structure's boxes and links go. Data flows down the page, and branches stand side by side.

use crate::units::model::{Block, Kind};

/// A fingertip.
pub const BOX: f64 = 44.0;
/// Room for three figures.
pub const LINK: f64 = 46.0;
const FORK: f64 = 14.0;
const GAP: f64 = 4.0;
/// Beside a loop's body for the way back, and below it for the turn.
const RETURN: f64 = 20.0;
const NARROWEST_COLUMN: f64 = 120.0;
const WIDEST_COLUMN: f64 = 200.0;
/// Beside the whole, where the last column's figures end.
const MARGIN: f64 = 22.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Area {
    pub corner: [f64; 2],
    pub size: [f64; 2],
}

impl Area {
    fn centred(axis: f64, top: f64, size: [f64; 2]) -> Self {
        Self { corner: [axis - size[0] / 2.0, top], size }
    }

    pub fn middle(self) -> [f64; 2] {
        [0, 1].map(|axis| self.corner[axis] + self.size[axis] / 2.0)
    }
}

pub struct Node {
    pub path: Vec<usize>,
    /// What is tapped to select it. A series has no box of its own.
    pub face: Option<Area>,
    /// It with all that is in it.
    pub whole: Area,
}

/// A block in reading order, and one of its two ends.
#[derive(Clone, Copy)]
pub enum Source {
    Entering(usize),
    Leaving(usize),
}

pub struct Link {
    pub top: [f64; 2],
    pub length: f64,
    pub source: Source,
    pub has_figures: bool,
}

#[derive(Default)]
pub struct Layout {
    pub size: [f64; 2],
    /// In reading order.
    pub nodes: Vec<Node>,
    pub links: Vec<Link>,
    /// The bars that branches hang from, each from its left end to its right.
    pub forks: Vec<[[f64; 2]; 2]>,
    /// Each loop's way back, by its corners.
    pub returns: Vec<[[f64; 2]; 4]>,
    column: f64,
}

/// The width and the height, with the link that leaves it.
fn size(block: &Block, column: f64) -> [f64; 2] {
    let (mut sums, mut largest) = ([0.0; 2], [0.0f64; 2]);
    for member in block.members() {
        for (axis, length) in size(member, column).into_iter().enumerate() {
            (sums[axis], largest[axis]) = (sums[axis] + length, largest[axis].max(length));
        }
    }
    match block.kind() {
        None => [column, BOX + LINK],
        Some(Kind::Series) => [largest[0], sums[1]],
        Some(Kind::Loop { .. }) => [sums[0] + 2.0 * RETURN, BOX + LINK + sums[1] + RETURN],
        Some(_) => [sums[0], FORK + largest[1] + BOX + LINK],
    }
}

impl Layout {
    /// Columns narrow to fit the width, down to what their figures need. `top` leaves room above the input's link.
    pub fn new(structure: &Block, available: f64, top: f64) -> Self {
        let fits = |column: &f64| size(structure, *column)[0] + 2.0 * MARGIN <= available;
        let mut columns = (0..8).map(|step| WIDEST_COLUMN - f64::from(step) * 10.0);
        let column = columns.find(fits).unwrap_or(NARROWEST_COLUMN);
        let [width, height] = size(structure, column);
        // Only the right margin is needed.
        let drawn = available.max(width + MARGIN + GAP);
        let axis = (drawn / 2.0).min(drawn - MARGIN - width / 2.0);
        let mut layout = Self { size: [drawn, top + LINK + height], column, ..Self::default() };
        layout.link([axis, top], LINK, Source::Entering(0), true);
        layout.place(structure, Vec::new(), axis, top + LINK);
        layout
    }

    fn link(&mut self, top: [f64; 2], length: f64, source: Source, has_figures: bool) {
        self.links.push(Link { top, length, source, has_figures });
    }

    fn place(&mut self, block: &Block, path: Vec<usize>, axis: f64, top: f64) {
        let (index, [width, height]) = (self.nodes.len(), size(block, self.column));
        let (bottom, inner) = (top + height, |place: usize| [&path[..], &[place]].concat());
        let face = |top: f64, width: f64| Area::centred(axis, top, [width - 2.0 * GAP, BOX]);
        let whole = Area::centred(axis, top - GAP, [width, height - LINK + 2.0 * GAP]);
        self.nodes.push(Node { path: path.clone(), face: None, whole });
        match block.kind() {
            Some(Kind::Series) => {
                let mut top = top;
                for (place, member) in block.members().iter().enumerate() {
                    self.place(member, inner(place), axis, top);
                    top += size(member, self.column)[1];
                }
            }
            Some(Kind::Loop { .. }) => {
                let head = face(top, (width - 2.0 * RETURN).min(WIDEST_COLUMN));
                let (side, turn, entry) = (axis - width / 2.0 + RETURN / 3.0, bottom - RETURN, top + BOX / 2.0);
                self.returns.push([[axis - 16.0, turn], [side, turn], [side, entry], [head.corner[0], entry]]);
                self.nodes[index].face = Some(head);
                self.nodes[index].whole.size[1] = height - GAP;
                self.link([axis, top + BOX], LINK, Source::Entering(index + 1), true);
                self.place(&block.members()[0], inner(0), axis, top + BOX + LINK);
                self.link([axis, turn], RETURN, Source::Leaving(index), false);
            }
            _ => {
                let face = face(bottom - LINK - BOX, width);
                self.nodes[index].face = Some(face);
                self.branches(block.members(), &path, [axis - width / 2.0, top], face.corner[1]);
                self.link([axis, bottom - LINK], LINK, Source::Leaving(index), true);
            }
        }
    }

    fn branches(&mut self, branches: &[Block], group: &[usize], [mut left, top]: [f64; 2], join: f64) {
        let mut axes = Vec::new();
        for (place, branch) in branches.iter().enumerate() {
            let (index, [width, height]) = (self.nodes.len(), size(branch, self.column));
            let (axis, end) = (left + width / 2.0, top + FORK + height);
            self.link([axis, top], FORK, Source::Entering(index), false);
            self.place(branch, [group, &[place]].concat(), axis, top + FORK);
            self.link([axis, end], join - end, Source::Leaving(index), false);
            axes.push(axis);
            left += width;
        }
        self.forks.extend(axes.first().zip(axes.last()).map(|(first, last)| [[first - 16.0, top], [last + 16.0, top]]));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::seeded;
    use crate::units::arbitrary;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(seeded(64))]

        #[test]
        fn every_block_has_a_place_of_its_own_inside_the_drawing(model in arbitrary::model(), width in 300.0..900.0) {
            let layout = Layout::new(&model.structure, width, 20.0);
            prop_assert!(layout.nodes.iter().map(|node| model.structure.at(&node.path)).eq(model.structure.blocks()));
            let faces: Vec<Area> = layout.nodes.iter().filter_map(|node| node.face).collect();
            let ends_before = |a: &Area, corner: [f64; 2], axis: usize| a.corner[axis] + a.size[axis] <= corner[axis];
            for (index, a) in faces.iter().enumerate() {
                prop_assert!((0..2).all(|axis| a.corner[axis] >= 0.0 && ends_before(a, layout.size, axis)));
                let is_apart = |b| (0..2).any(|axis| ends_before(b, a.corner, axis) || ends_before(a, b.corner, axis));
                prop_assert!(faces[..index].iter().all(is_apart));
            }
        }
    }
}
