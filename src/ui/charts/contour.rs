//! Contours of a grid of values, by marching squares. Places are in steps of the grid.

pub type Point = [f64; 2];

#[derive(Default)]
pub struct Contour {
    /// Together, where the height is zero or more.
    pub polygons: Vec<Vec<Point>>,
    /// Where it is zero.
    pub edges: Vec<[Point; 2]>,
}

/// `grid[y][x]`. A square with an unknown corner is left out.
pub fn contour(grid: &[Vec<Option<f64>>], height: impl Fn(f64) -> f64) -> Contour {
    let mut contour = Contour::default();
    for (y, rows) in grid.windows(2).enumerate() {
        let mut is_in_run = false;
        for x in 0..rows[0].len() - 1 {
            let corners = [[0, 0], [1, 0], [1, 1], [0, 1]]
                .map(|[right, up]| Some(([(x + right) as f64, (y + up) as f64], height(rows[up][x + right]?))));
            let corners: Vec<(Point, f64)> = corners.into_iter().collect::<Option<_>>().unwrap_or_default();
            let is_full = !corners.is_empty() && corners.iter().all(|&(_, height)| height >= 0.0);
            // Full squares side by side become one rectangle.
            match contour.polygons.last_mut().filter(|_| is_full && is_in_run) {
                Some(run) => (run[1], run[2]) = (corners[1].0, corners[2].0),
                None => contour.add_square(&corners),
            }
            is_in_run = is_full;
        }
    }
    contour
}

impl Contour {
    fn add_square(&mut self, corners: &[(Point, f64)]) {
        let mut outline: Vec<(Point, bool)> = Vec::new();
        for (&(from, a), &(to, b)) in corners.iter().zip(corners.iter().cycle().skip(1)) {
            outline.extend((a >= 0.0).then_some((from, false)));
            if (a >= 0.0) != (b >= 0.0) {
                outline.push(([0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * a / (a - b)), a >= 0.0));
            }
        }
        let sides = outline.iter().zip(outline.iter().cycle().skip(1));
        self.edges.extend(sides.filter(|((_, leaves), _)| *leaves).map(|(from, to)| [from.0, to.0]));
        self.polygons.extend((!outline.is_empty()).then(|| outline.iter().map(|&(point, _)| point).collect()));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::f64::consts::PI;

    fn area(polygon: &[Point]) -> f64 {
        polygon.iter().zip(polygon.iter().cycle().skip(1)).map(|(a, b)| (a[0] * b[1] - b[0] * a[1]) / 2.0).sum()
    }

    #[test]
    fn a_cones_contour_is_a_circle() {
        let grid: Vec<Vec<_>> = (0..50)
            .map(|y| (0..50).map(|x| Some(f64::hypot(f64::from(x) - 24.5, f64::from(y) - 24.0))).collect())
            .collect();
        let Contour { polygons, edges } = contour(&grid, |distance| 20.0 - distance);
        let length: f64 = edges.iter().map(|[a, b]| (a[0] - b[0]).hypot(a[1] - b[1])).sum();
        assert!((polygons.iter().map(|polygon| area(polygon)).sum::<f64>() / (400.0 * PI) - 1.0).abs() < 1e-3);
        assert!((length / (40.0 * PI) - 1.0).abs() < 1e-3);
    }

    #[test]
    fn unknown_corners_leave_holes() {
        let row = vec![Some(1.0), Some(1.0), None, Some(1.0), Some(1.0), Some(1.0)];
        let areas: Vec<f64> =
            contour(&[row.clone(), row], |value| value).polygons.iter().map(|polygon| area(polygon)).collect();
        assert_eq!(areas, [1.0, 2.0]);
    }
}
