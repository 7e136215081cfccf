//! A link's three shares as bands side by side. Their widths go by powers of ten, so that 1e-9 still shows.

use crate::ui::charts::{legend, rectangle};
use crate::units::matrix::Shares;
use crate::units::wording;
use yew::prelude::*;

/// From the middle of one band to the next.
const PITCH: f64 = 10.0;
const WIDEST: f64 = 9.0;
const DECADES: f64 = 12.0;

const BANDS: [&str; 3] = ["toned right", "toned flagged", "toned wrong"];
/// So that the colours need not be told apart.
pub const SIGNS: [&str; 3] = ["✓", "!", "✕"];
pub const FIGURES: [&str; 3] = ["share right", "share flagged", "share wrong"];

/// Only what cannot happen has no band.
fn thickness(share: f64) -> f64 {
    if share > 0.0 { 1.0 + (WIDEST - 1.0) * (1.0 + share.log10() / DECADES).max(0.0) } else { 0.0 }
}

pub fn down([x, y]: [f64; 2], length: f64, shares: Shares) -> Html {
    bands(shares, &|offset, thickness| ([x + offset, y], [thickness, length]))
}

pub fn across([x, y]: [f64; 2], length: f64, shares: Shares) -> Html {
    bands(shares, &|offset, thickness| ([x, y + offset], [length, thickness]))
}

fn bands(shares: Shares, place: &dyn Fn(f64, f64) -> ([f64; 2], [f64; 2])) -> Html {
    let band = |(index, thickness): (usize, f64)| {
        let (corner, size) = place((index as f64 - 1.0) * PITCH - thickness / 2.0, thickness);
        rectangle(corner, size, BANDS[index])
    };
    shares.map(thickness).into_iter().enumerate().filter(|&(_, thickness)| thickness > 0.0).map(band).collect()
}

/// Also gives where it ends.
pub fn key(top: f64, width: f64) -> (Html, f64) {
    let key = |(index, name): (usize, String)| {
        (rectangle([-5.0, -6.0], [10.0, 12.0], BANDS[index]), format!("{} {name}", SIGNS[index]))
    };
    legend(wording::conditions().into_iter().enumerate().map(key).collect(), top, width)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_rarest_share_is_still_drawn() {
        assert_eq!([1.0, 1e-9, 1e-300, 0.0].map(thickness), [9.0, 3.0, 1.0, 0.0]);
    }
}
