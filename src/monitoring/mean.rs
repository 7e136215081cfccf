//! The mean of a function of time that may change fastest at the start, and may jump.

/// Each panel is half as long as the one after it, so that no scale of time is passed over.
const PANELS: i32 = 64;
const TOLERANCE: f64 = 1e-10;
const DEEPEST: u32 = 30;

/// A stretch, with the function at its start, middle and end.
#[derive(Clone, Copy)]
struct Panel {
    ends: [f64; 2],
    values: [f64; 3],
}

impl Panel {
    fn new(function: &dyn Fn(f64) -> f64, ends: [f64; 2], [first, last]: [f64; 2]) -> Self {
        Self { ends, values: [first, function(ends[0].midpoint(ends[1])), last] }
    }

    /// By Simpson's rule.
    fn area(self) -> f64 {
        (self.ends[1] - self.ends[0]) * (self.values[0] + 4.0 * self.values[1] + self.values[2]) / 6.0
    }

    fn refined(self, function: &dyn Fn(f64) -> f64, tolerance: f64, depth: u32) -> f64 {
        let ([start, end], [first, middle, last]) = (self.ends, self.values);
        let left = Self::new(function, [start, start.midpoint(end)], [first, middle]);
        let right = Self::new(function, [start.midpoint(end), end], [middle, last]);
        let finer = left.area() + right.area();
        let change = finer - self.area();
        if depth == DEEPEST || change.abs() <= tolerance.max(TOLERANCE * finer) {
            return finer + change / 15.0;
        }
        left.refined(function, tolerance, depth + 1) + right.refined(function, tolerance, depth + 1)
    }
}

/// From 0 to `end`, of a function that is never negative.
pub fn mean(function: &dyn Fn(f64) -> f64, end: f64) -> f64 {
    let function = &|share: f64| function(share * end);
    let (mut panels, mut last) = (Vec::new(), function(1.0));
    for halvings in 0..PANELS {
        let end = 0.5f64.powi(halvings);
        let first = function(end / 2.0);
        panels.push(Panel::new(function, [end / 2.0, end], [first, last]));
        last = first;
    }
    let rough: f64 = panels.iter().map(|panel| panel.area()).sum();
    let tolerance = (TOLERANCE * rough).max(f64::MIN_POSITIVE);
    let area =
        |panel: &Panel| if panel.area() < tolerance { panel.area() } else { panel.refined(function, tolerance, 0) };
    panels.iter().map(area).sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn steep_starts_and_jumps_are_followed() {
        let cases: [(&dyn Fn(f64) -> f64, f64); 3] =
            [(&|t| -t * t.ln(), 0.25), (&|t| (-1e9 * t).exp(), 1e-9), (&|t| f64::from(t > 0.3), 0.7)];
        for (function, expected) in cases {
            assert!((mean(function, 1.0) / expected - 1.0).abs() < 1e-8, "{expected}");
        }
    }
}
