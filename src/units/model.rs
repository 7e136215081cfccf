//! Units with their checkers, and the structures that they are joined in.

use super::matrix::Shares;
use crate::limits;
use crate::probability::Probability;
use crate::probability::lifetime::{check_hours, rate_of, survival};
use crate::words::{Message, figures};

pub const MOST_BLOCKS: usize = 5_000;
pub const MOST_VOTERS: usize = 2_000;
/// Each group takes up to three of the 128 levels that a project file's JSON may have.
pub const DEEPEST: usize = 32;
/// A float still holds every whole number up to here.
const MOST_CYCLES: f64 = 1e15;

#[derive(Clone, Debug, PartialEq)]
pub struct Model {
    pub name: String,
    /// In hours. Inside a loop it is the length of one cycle.
    pub time: f64,
    pub input: Shares,
    /// The largest share of unnoticed errors that will do.
    pub target: Option<Probability>,
    pub structure: Block,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Block {
    Unit(Unit),
    /// It is never empty, and a loop has just one member.
    Group(Kind, Vec<Block>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Series,
    /// Every branch is needed.
    All,
    /// The first branch that is not flagged is used.
    First,
    Vote {
        need: usize,
    },
    Loop {
        cycles: u64,
        recovery: Probability,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Unit {
    pub name: String,
    pub life: Life,
    pub checker: Option<Checker>,
    pub cost: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Life {
    Rate(f64),
    /// The chance that it works, whatever the time.
    Works(Probability),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Checker {
    pub health: Health,
    /// The chance of catching an error while sound, failed and saying so, and failed silently.
    pub detects: [Probability; 3],
    pub cost: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Health {
    Rate {
        failure_rate: f64,
        self_check: Probability,
    },
    /// The chances of its three states, whatever the time.
    States([f64; 3]),
}

impl Life {
    /// The chances of working and of having failed.
    pub fn at(self, hours: f64) -> [f64; 2] {
        match self {
            Self::Rate(rate) => survival(rate, hours),
            Self::Works(works) => [works.get(), works.complement()],
        }
    }

    /// In its other form, with the same chances at this time.
    pub fn restated(self, hours: f64) -> Self {
        match self {
            Self::Rate(_) => Self::Works(Probability::clamped(self.at(hours)[0])),
            Self::Works(works) => Self::Rate(rate_of(works.complement(), hours)),
        }
    }
}

impl Health {
    /// The chances of being sound, failed and saying so, and failed silently.
    pub fn at(self, hours: f64) -> [f64; 3] {
        match self {
            Self::Rate { failure_rate, self_check } => {
                let [sound, failed] = survival(failure_rate, hours);
                [sound, self_check.get() * failed, self_check.complement() * failed]
            }
            Self::States(states) => states,
        }
    }

    /// In its other form, with the same chances at this time.
    pub fn restated(self, hours: f64) -> Self {
        let Self::States(states) = self else { return Self::States(self.at(hours)) };
        let (failure_rate, self_check) = Self::rate_giving(states, hours);
        Self::Rate { failure_rate, self_check }
    }

    /// The failure rate, and the share of failures that it reports, which give these chances at this time.
    pub fn rate_giving([_, announced, silent]: [f64; 3], hours: f64) -> (f64, Probability) {
        let failed = announced + silent;
        let self_check = if failed > 0.0 { Probability::clamped(announced / failed) } else { Probability::CERTAIN };
        (rate_of(failed.min(1.0), hours), self_check)
    }
}

impl Checker {
    pub const ABSENT: Self = Self::sound(Probability::NEVER);
    pub const PERFECT: Self = Self::sound(Probability::CERTAIN);

    const fn sound(detects: Probability) -> Self {
        Self { health: Health::States([1.0, 0.0, 0.0]), detects: [detects; 3], cost: None }
    }
}

impl Kind {
    pub fn is_parallel(self) -> bool {
        matches!(self, Self::All | Self::First | Self::Vote { .. })
    }
}

impl Block {
    pub fn members(&self) -> &[Self] {
        match self {
            Self::Unit(_) => &[],
            Self::Group(_, members) => members,
        }
    }

    pub fn kind(&self) -> Option<Kind> {
        if let Self::Group(kind, _) = self { Some(*kind) } else { None }
    }

    pub fn unit(&self) -> Option<&Unit> {
        if let Self::Unit(unit) = self { Some(unit) } else { None }
    }

    /// Itself and everything in it, in reading order: each group comes before its members.
    pub fn blocks(&self) -> impl Iterator<Item = &Self> {
        let mut waiting = vec![self];
        std::iter::from_fn(move || waiting.pop().inspect(|block| waiting.extend(block.members().iter().rev())))
    }

    pub fn units(&self) -> impl Iterator<Item = &Unit> {
        self.blocks().filter_map(Self::unit)
    }

    /// The blocks that hold a unit, in reading order.
    pub fn leaves_mut(&mut self) -> Vec<&mut Self> {
        match self {
            Self::Unit(_) => vec![self],
            Self::Group(_, members) => members.iter_mut().flat_map(Self::leaves_mut).collect(),
        }
    }

    fn depth(&self) -> usize {
        self.members().iter().map(|member| member.depth() + 1).max().unwrap_or(0)
    }

    fn voters(&self) -> usize {
        if let Self::Group(Kind::Vote { .. }, branches) = self { branches.len() } else { 0 }
    }

    pub fn check_size(&self) -> Result<(), Message> {
        if self.blocks().count() > MOST_BLOCKS {
            Err(message!("units-too-many-blocks", limit = MOST_BLOCKS))
        } else if self.depth() > DEEPEST {
            Err(message!("units-too-deep", limit = DEEPEST))
        } else if self.blocks().any(|block| block.voters() > MOST_VOTERS) {
            Err(message!("units-too-many-voters", limit = MOST_VOTERS))
        } else {
            Ok(())
        }
    }

    /// Whether it is small enough to be worked out between two frames, even for hundreds of times.
    pub fn is_small(&self) -> bool {
        self.blocks().nth(40).is_none()
    }
}

pub fn check_time(hours: f64) -> Result<f64, Message> {
    match hours {
        0.0 => Ok(0.0),
        ..0.0 => Err(message!("negative", value = hours)),
        _ => check_hours(hours),
    }
}

pub fn check_cost(cost: f64) -> Result<f64, Message> {
    let is_cost = (0.0..=limits::COST).contains(&cost);
    if is_cost { Ok(cost.abs()) } else { Err(message!("not-a-cost", value = cost, limit = limits::COST)) }
}

pub fn check_cycles(cycles: f64) -> Result<u64, Message> {
    if cycles.fract() == 0.0 && (1.0..=MOST_CYCLES).contains(&cycles) {
        Ok(cycles as u64)
    } else {
        Err(message!("not-a-count", value = cycles, least = 1u8, most = MOST_CYCLES))
    }
}

pub fn majority(branches: usize) -> usize {
    branches / 2 + 1
}

pub fn check_need(need: f64, branches: usize) -> Result<usize, Message> {
    if need.fract() == 0.0 && (majority(branches) as f64..=branches as f64).contains(&need) {
        Ok(need as usize)
    } else {
        Err(message!("units-no-majority", value = need, least = majority(branches), branches = branches))
    }
}

pub fn check_shares(shares: [Probability; 3]) -> Result<[f64; 3], Message> {
    let shares = shares.map(Probability::get);
    let total: f64 = shares.iter().sum();
    if (total - 1.0).abs() <= 1e-9 {
        Ok(shares)
    } else {
        Err(message!("units-shares-total", total = figures::significant(total, 12)))
    }
}

/// Sets the second or third of three shares. The first is what those two leave.
pub fn with_share(mut shares: [f64; 3], index: usize, share: f64) -> Result<[f64; 3], Message> {
    shares[index] = share;
    shares[0] = 1.0 - (shares[1] + shares[2]);
    Probability::checked(share).and_then(|_| check_shares(shares.map(Probability::clamped)))
}
