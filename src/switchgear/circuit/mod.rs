//! A scheme's worlds as a tree of sums and products, whose size follows the scheme's tree width.
//!
//! Each leaf is an item, and each join puts two parts of the scheme together. A part has a few
//! states: all that the rest of the scheme needs to know of it. Every possible world is exactly one
//! way down from the root, so one pass over the tree sums over them all.

mod beam;
mod compile;
mod draw;
mod groups;
mod order;
mod pass;
mod shrink;
mod summary;

pub use draw::Sampler;
pub use order::widest_bag;
pub use pass::Evidence;

use std::ops::Range;

/// One way for a leaf's item to be.
#[derive(Clone, Copy)]
struct Entry {
    state: usize,
    prior: f64,
    /// The truth of each of the leaf's facts.
    truths: u8,
}

impl Entry {
    fn truth(self, place: usize) -> usize {
        usize::from(self.truths >> place & 1)
    }
}

#[derive(Default)]
struct Leaf {
    entries: Vec<Entry>,
    /// Each fact belongs to one leaf.
    facts: Vec<usize>,
    /// The channels that report those facts, each with its fact's place among them.
    watchers: Vec<(usize, usize)>,
}

/// A state of each child, and the state of the whole that they make.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Product {
    whole: u32,
    children: [u32; 2],
}

enum Shape {
    Leaf(Leaf),
    /// The products are in order.
    Join {
        children: [usize; 2],
        products: Vec<Product>,
    },
}

struct Part {
    /// Its states' places among those of all parts.
    states: Range<usize>,
    shape: Shape,
}

/// Children come before their parent. The last part is the root, and has one state.
pub struct Circuit {
    parts: Vec<Part>,
    channels: usize,
    facts: usize,
}

impl Circuit {
    /// About how many steps a pass takes.
    pub fn size(&self) -> usize {
        let size = |part: &Part| match &part.shape {
            Shape::Leaf(leaf) => leaf.entries.len() * (1 + leaf.watchers.len()),
            Shape::Join { products, .. } => products.len(),
        };
        self.parts.iter().map(size).sum()
    }

    fn state_count(&self) -> usize {
        self.parts.last().map_or(0, |root| root.states.end)
    }

    /// Each leaf, with the place of its first state.
    fn leaves(&self) -> impl Iterator<Item = (usize, &Leaf)> {
        self.parts.iter().filter_map(|part| match &part.shape {
            Shape::Leaf(leaf) => Some((part.states.start, leaf)),
            Shape::Join { .. } => None,
        })
    }
}
