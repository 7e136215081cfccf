//! Hamming distances between rows, where each channel counts once for each of its copies.

use super::{Code, Word};

pub struct Ruler {
    states: Vec<usize>,
    /// The rows without the channels that have no copy, `stride` blocks each.
    blocks: Vec<u64>,
    stride: usize,
    /// Plane `k` holds the channels whose number of copies has bit `k` set.
    planes: Vec<Word>,
}

impl Ruler {
    pub fn new(code: &Code, copies: &[u8]) -> Self {
        let used: Vec<usize> = (0..copies.len()).filter(|&channel| copies[channel] > 0).collect();
        let most = copies.iter().copied().max().unwrap_or(0);
        let plane = |bit: u32| used.iter().map(|&channel| copies[channel] >> bit & 1 == 1).collect();
        let mut blocks = Vec::new();
        for row in code.rows() {
            blocks.extend(row.word.pick(&used).blocks());
        }
        Self {
            states: code.rows().iter().map(|row| row.state).collect(),
            blocks,
            stride: used.len().div_ceil(64),
            planes: (0..u8::BITS - most.leading_zeros()).map(plane).collect(),
        }
    }

    #[inline]
    fn row(&self, index: usize) -> &[u64] {
        &self.blocks[index * self.stride..][..self.stride]
    }

    /// The distance of two rows, or any figure from `enough` up if it is at least that.
    #[inline]
    fn between(&self, a: usize, b: usize, enough: u32) -> u32 {
        let mut distance = 0;
        if self.planes.len() == 1 {
            for (a, b) in self.row(a).iter().zip(self.row(b)) {
                distance += (a ^ b).count_ones();
            }
            return distance;
        }
        for (block, (a, b)) in self.row(a).iter().zip(self.row(b)).enumerate() {
            for (bit, plane) in self.planes.iter().enumerate() {
                distance += ((a ^ b) & plane.blocks()[block]).count_ones() << bit;
            }
            if distance >= enough {
                break;
            }
        }
        distance
    }

    /// Whether a row agrees with two others wherever they agree.
    pub fn lies_between(&self, middle: usize, ends: [usize; 2]) -> bool {
        let [middle, a, b] = [middle, ends[0], ends[1]].map(|row| self.row(row));
        middle.iter().zip(a).zip(b).all(|((middle, a), b)| (a ^ middle) & (b ^ middle) == 0)
    }

    /// Visits the pairs of rows of different states that are closer than `reach`, with their
    /// distance. Each visit gives the reach from then on, so 0 ends the scan.
    pub fn scan(&self, mut reach: u32, mut visit: impl FnMut([usize; 2], u32) -> u32) {
        // Going by offset spreads an early end over all rows.
        for offset in 1..self.states.len() {
            for a in 0..self.states.len() - offset {
                if reach == 0 {
                    return;
                }
                let b = a + offset;
                let distance = self.between(a, b, reach);
                if distance < reach && self.states[a] != self.states[b] {
                    reach = visit([a, b], distance);
                }
            }
        }
    }

    /// The least distance between rows of different states.
    pub fn least(&self) -> u32 {
        let mut least = u32::MAX;
        self.scan(least, |_, distance| {
            least = distance;
            least
        });
        least
    }
}
