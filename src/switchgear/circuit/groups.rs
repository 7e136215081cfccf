//! A partition of eight things, as the bit matrix of "is in one group with".

/// The lowest bit of each row.
const COLUMN: u64 = 0x0101_0101_0101_0101;

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Groups(u64);

impl Groups {
    pub const APART: Self = Self(0x8040_2010_0804_0201);

    pub fn pair(a: usize, b: usize) -> Self {
        Self(Self::APART.0 | 1 << (8 * a + b) | 1 << (8 * b + a))
    }

    /// The members of this one's group.
    pub fn of(self, member: usize) -> u8 {
        (self.0 >> (8 * member)) as u8
    }

    pub fn isolates(self, member: usize) -> bool {
        self.of(member) == 1 << member
    }

    /// Whether each of these groups lies within one of the other's.
    pub fn refines(self, other: Self) -> bool {
        self.0 & !other.0 == 0
    }

    /// Together wherever either has them together. This is Warshall's closure, a whole step at once.
    pub fn merged(self, other: Self) -> Self {
        let either = Self(self.0 | other.0);
        if either == self || either == other {
            return either;
        }
        (0..8).fold(either, |so_far, via| Self(so_far.0 | ((so_far.0 >> via & COLUMN) * u64::from(so_far.of(via)))))
    }

    /// The rest of its group stays together.
    pub fn isolating(self, member: usize) -> Self {
        Self(self.0 & !(COLUMN << member) & !(0xff << (8 * member)) | Self::APART.0)
    }
}
