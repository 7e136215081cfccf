//! The distances between states, for the heat map.

use crate::code::{Code, Ruler};
use serde::{Deserialize, Serialize};

/// With more states than this, a cell stands for a block of them and shows its closest pair.
const MOST_CELLS_ACROSS: usize = 128;

/// The closest two rows of different states within a cell.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Closest {
    pub distance: u32,
    pub rows: [usize; 2],
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct DistanceMap {
    pub states_per_cell: usize,
    pub side: usize,
    /// Only those on and above the diagonal are filled.
    cells: Vec<Option<Closest>>,
    /// The cell with the least distance of all.
    pub weakest: Option<([usize; 2], Closest)>,
    pub farthest: u32,
    /// How many pairs of states are closer than the demand.
    pub too_close: u32,
}

impl DistanceMap {
    pub fn new(code: &Code, copies: &[u8], demand: u32) -> Self {
        let states = code.states().len();
        let states_per_cell = states.div_ceil(MOST_CELLS_ACROSS);
        let side = states.div_ceil(states_per_cell);
        let mut cells: Vec<Option<Closest>> = vec![None; side * side];
        let mut too_close = crate::code::Word::zeros(states * states);
        Ruler::new(code, copies).scan(u32::MAX, |mut rows, distance| {
            if code.rows()[rows[0]].state > code.rows()[rows[1]].state {
                rows.reverse();
            }
            let [a, b] = rows.map(|row| code.rows()[row].state);
            if distance < demand {
                too_close.set(a * states + b, true);
            }
            let cell = &mut cells[a / states_per_cell * side + b / states_per_cell];
            if cell.is_none_or(|closest| distance < closest.distance) {
                *cell = Some(Closest { distance, rows });
            }
            u32::MAX
        });
        let filled = || cells.iter().enumerate().filter_map(|(index, cell)| Some((index, (*cell)?)));
        let weakest =
            filled().min_by_key(|(_, closest)| closest.distance).map(|(at, closest)| ([at / side, at % side], closest));
        let farthest = filled().map(|(_, closest)| closest.distance).max().unwrap_or(0);
        Self { states_per_cell, side, weakest, farthest, cells, too_close: too_close.count() }
    }

    /// Its first row is of a state down the side, its second of one across the top.
    pub fn cell(&self, down: usize, across: usize) -> Option<Closest> {
        let closest = (*self
            .cells
            .get(down.min(across) * self.side + down.max(across))
            .filter(|_| down.max(across) < self.side)?)?;
        Some(if down <= across { closest } else { Closest { rows: [closest.rows[1], closest.rows[0]], ..closest } })
    }

    pub fn cells(&self) -> impl Iterator<Item = ([usize; 2], Closest)> {
        let places = (0..self.side).flat_map(|down| (0..self.side).map(move |across| [down, across]));
        places.filter_map(|[down, across]| Some(([down, across], self.cell(down, across)?)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sensors::arbitrary::{self, model_of};
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(crate::testing::seeded(100))]

        #[test]
        fn each_cell_is_the_least_distance_of_two_states(
            model in arbitrary::model(7, 70..=70),
            copies in prop::collection::vec(0..100u8, 70),
        ) {
            let code = model.fitted(&copies);
            let map = DistanceMap::new(model.code(), &copies, 1700);
            let of = |state: usize| code.rows().iter().filter(move |row| row.state == state);
            let mut too_close = 0;
            for ([down, across], closest) in map.cells() {
                let distances = of(down).flat_map(|a| {
                    of(across)
                        .map(|b| (0..code.channels().len()).filter(|&i| a.word.get(i) != b.word.get(i)).count() as u32)
                });
                prop_assert_eq!(Some(closest.distance), distances.min());
                prop_assert_eq!(closest.rows.map(|row| code.rows()[row].state), [down, across]);
                too_close += u32::from(down < across && closest.distance < 1700);
            }
            prop_assert_eq!((map.cells().count(), map.too_close), (map.side * (map.side - 1), too_close));
        }
    }

    #[test]
    fn many_states_share_cells_and_the_closest_pair_shows() {
        let rows: String = (0..300).map(|state| format!("\ns{state},{}", u8::from(state != 299))).collect();
        let map = DistanceMap::new(model_of(&format!("state,a{rows}"), None).code(), &[1], 1);
        assert_eq!((map.states_per_cell, map.side, map.too_close), (3, 100, 299 * 298 / 2));
        assert_eq!(map.cell(99, 0).map(|closest| closest.distance), Some(0));
    }
}
