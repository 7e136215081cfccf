//! New units and copies, under names of their own.

use crate::files::values;
use crate::units::model::{Block, Life, Unit};
use std::collections::HashSet;

const NEW_RATE: f64 = 1e-6;

/// Hands out names that no unit has yet.
pub struct Names(HashSet<String>);

impl Names {
    pub fn of(structure: &Block) -> Self {
        Self(structure.units().map(|unit| unit.name.clone()).collect())
    }

    fn claim(&mut self, first: usize, name: &dyn Fn(usize) -> String) -> String {
        (first..).map(name).find(|name| self.0.insert(name.clone())).unwrap_or_default()
    }

    pub fn new_unit(&mut self) -> Block {
        let name = self.claim(self.0.len() + 1, &|number| say!("units-new-unit", number = number));
        Block::Unit(Unit { name, life: Life::Rate(NEW_RATE), checker: None, cost: None })
    }

    /// "ADC" gives "ADC 2", and that "ADC 3".
    pub fn copy(&mut self, block: &Block) -> Block {
        let mut copy = block.clone();
        for leaf in copy.leaves_mut() {
            let Block::Unit(Unit { name, .. }) = leaf else { continue };
            let numbered = name.rsplit_once(' ').and_then(|(stem, number)| Some((stem, number.parse::<u16>().ok()?)));
            let (stem, number) = numbered.unwrap_or((name, 1));
            let stem = values::shortened(stem);
            *name = self.claim(usize::from(number) + 1, &|number| format!("{stem} {number}"));
        }
        copy
    }
}
