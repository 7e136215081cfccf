//! Words of bits, which also serve as sets of channels.

use serde::{Deserialize, Serialize};

/// Bits past the word's length are zero. Words that meet in an operation have one length.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Word(Vec<u64>);

impl Word {
    pub fn zeros(length: usize) -> Self {
        Self(vec![0; length.div_ceil(64)])
    }

    pub fn blocks(&self) -> &[u64] {
        &self.0
    }

    pub fn get(&self, index: usize) -> bool {
        self.0[index / 64] >> (index % 64) & 1 == 1
    }

    pub fn set(&mut self, index: usize, bit: bool) {
        let block = &mut self.0[index / 64];
        *block = *block & !(1 << (index % 64)) | u64::from(bit) << (index % 64);
    }

    pub fn flip(&mut self, index: usize) {
        self.0[index / 64] ^= 1 << (index % 64);
    }

    pub fn pick(&self, indices: &[usize]) -> Self {
        indices.iter().map(|&index| self.get(index)).collect()
    }

    /// The places where the words differ.
    pub fn difference(&self, other: &Self) -> Self {
        Self(self.zip(other).map(|(a, b)| a ^ b).collect())
    }

    /// Also sets the places where `a` and `b` differ.
    pub fn add_difference(&mut self, a: &Self, b: &Self) {
        self.0.iter_mut().zip(a.zip(b)).for_each(|(block, (a, b))| *block |= a ^ b);
    }

    pub fn copy_from(&mut self, other: &Self) {
        self.0.copy_from_slice(&other.0);
    }

    /// Clears the places that `other` has, if `condition` holds. It does not branch on that.
    #[inline]
    pub fn remove_if(&mut self, condition: bool, other: &Self) {
        let mask = u64::from(condition).wrapping_neg();
        self.0.iter_mut().zip(&other.0).for_each(|(block, other)| *block &= !(other & mask));
    }

    pub fn intersection(&self, other: &Self) -> Self {
        Self(self.zip(other).map(|(a, b)| a & b).collect())
    }

    pub fn union(&self, other: &Self) -> Self {
        Self(self.zip(other).map(|(a, b)| a | b).collect())
    }

    pub fn without(&self, other: &Self) -> Self {
        Self(self.zip(other).map(|(a, b)| a & !b).collect())
    }

    /// The places whose value passes a test.
    pub fn where_true(values: &[f64], test: impl Fn(f64) -> bool) -> Self {
        let block = |values: &[f64]| values.iter().rev().fold(0, |bits, &value| bits << 1 | u64::from(test(value)));
        Self(values.chunks(64).map(block).collect())
    }

    /// The sum of the counts at its ones within `mask`.
    pub fn weigh(&self, mask: &Self, counts: &[u8]) -> u32 {
        self.ones_within(mask).fold(0, |sum, place| sum + u32::from(counts[place]))
    }

    pub fn count(&self) -> u32 {
        self.0.iter().map(|block| block.count_ones()).sum()
    }

    pub fn count_within(&self, mask: &Self) -> u32 {
        self.zip(mask).map(|(a, b)| (a & b).count_ones()).sum()
    }

    /// The Hamming distance over the places in `mask`.
    pub fn distance_within(&self, other: &Self, mask: &Self) -> u32 {
        self.zip(other).zip(&mask.0).map(|((a, b), mask)| ((a ^ b) & mask).count_ones()).sum()
    }

    pub fn is_subset(&self, other: &Self) -> bool {
        self.zip(other).all(|(a, b)| a & !b == 0)
    }

    pub fn ones(&self) -> impl Iterator<Item = usize> {
        self.ones_within(self)
    }

    pub fn ones_within<'a>(&'a self, mask: &'a Self) -> impl Iterator<Item = usize> + 'a {
        self.zip(mask).enumerate().flat_map(|(index, (a, b))| {
            let mut block = a & b;
            std::iter::from_fn(move || {
                let bit = (block != 0).then(|| block.trailing_zeros() as usize)?;
                block &= block - 1;
                Some(index * 64 + bit)
            })
        })
    }

    pub fn text(&self, length: usize) -> String {
        (0..length).map(|index| if self.get(index) { '1' } else { '0' }).collect()
    }

    fn zip<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = (u64, u64)> + 'a {
        self.0.iter().copied().zip(other.0.iter().copied())
    }
}

impl FromIterator<bool> for Word {
    fn from_iter<I: IntoIterator<Item = bool>>(bits: I) -> Self {
        let mut blocks = Vec::new();
        for (index, bit) in bits.into_iter().enumerate() {
            if index % 64 == 0 {
                blocks.push(0);
            }
            blocks[index / 64] |= u64::from(bit) << (index % 64);
        }
        Self(blocks)
    }
}

/// Adds one term for each bit of a word, four bits at a time. Built once, it serves every row.
pub struct WordSum(Vec<[f64; 16]>);

impl WordSum {
    /// Takes each place's term for a 0 and for a 1.
    pub fn new(terms: impl IntoIterator<Item = [f64; 2]>) -> Self {
        let mut tables: Vec<[f64; 16]> = Vec::new();
        for (place, term) in terms.into_iter().enumerate() {
            if place % 4 == 0 {
                tables.push([0.0; 16]);
            }
            let (without, with) = tables[place / 4].split_at_mut(1 << (place % 4));
            for (without, with) in without.iter_mut().zip(with) {
                [*without, *with] = [*without + term[0], *without + term[1]];
            }
        }
        Self(tables)
    }

    pub fn of(&self, word: &Word) -> f64 {
        self.of_blocks(word.0.iter().copied())
    }

    pub fn of_difference(&self, a: &Word, b: &Word) -> f64 {
        self.of_blocks(a.zip(b).map(|(a, b)| a ^ b))
    }

    fn of_blocks(&self, blocks: impl Iterator<Item = u64>) -> f64 {
        let mut sum = 0.0;
        for (tables, mut block) in self.0.chunks(16).zip(blocks) {
            for table in tables {
                sum += table[(block & 15) as usize];
                block >>= 4;
            }
        }
        sum
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(crate::testing::seeded(100))]

        #[test]
        fn words_agree_with_lists_of_bits(bits in prop::collection::vec(any::<[bool; 3]>(), 0..200)) {
            let [a, b, mask] = [0, 1, 2].map(|n| bits.iter().map(|bit| bit[n]).collect::<Word>());
            let differing: Vec<_> = (0..bits.len()).filter(|&i| bits[i][0] != bits[i][1] && bits[i][2]).collect();
            prop_assert_eq!(a.distance_within(&b, &mask) as usize, differing.len());
            prop_assert_eq!(a.difference(&b).ones_within(&mask).collect::<Vec<_>>(), differing);

            let sum = WordSum::new((0..bits.len()).map(|i| [1000.0, i as f64]));
            let expected: f64 = (0..bits.len()).map(|i| if bits[i][0] { i as f64 } else { 1000.0 }).sum();
            prop_assert_eq!(sum.of(&a), expected);
        }
    }
}
