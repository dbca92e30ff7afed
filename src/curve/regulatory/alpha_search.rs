//! The least α that brings the forward near enough to ω.
//!
//! The gap need not shrink as α grows. It can pass through zero, in a window as narrow as the tolerance, or dip and
//! rise again, and it has a pole where the discount factor is zero. So the search walks up from the floor, and looks
//! into every change of sign and every dip on the way. It follows G′ and G, which have no poles.

use super::parameters::GREATEST_ALPHA;
use super::spline::Tangent;
use crate::check;
use crate::error::{Error, Result};
use crate::math::Extremes;

/// The ratio of one α to the last. G and G′ are made of exponentials of α, which turn far more slowly than this.
const STEP: f64 = 1.04;
/// The whole range takes 470 steps.
const MAX_STEPS: u32 = 600;
/// Enough to take two steps down to neighbouring doubles.
const BISECTIONS: u32 = 52;
/// Each drops a third of a dip. After these its depth is known to rounding.
const TRISECTIONS: u32 = 40;

/// Gives G and G′ at the convergence point, for an α.
pub type Fit<'a> = &'a mut dyn FnMut(f64) -> Result<Tangent>;

#[derive(Clone, Copy)]
struct Trial {
    alpha: f64,
    converges: bool,
    rises: bool,
    /// Positive where the gap is too wide.
    miss: f64,
}

impl Trial {
    /// Whether the gap has closed, or has changed sign, since an `earlier` trial.
    fn has_crossed(self, earlier: Self) -> bool {
        self.converges || self.rises != earlier.rises
    }
}

struct Search<'a> {
    fit: Fit<'a>,
    tolerance: f64,
}

pub fn least_alpha(floor: f64, tolerance: f64, fit: Fit) -> Result<f64> {
    let mut search = Search { fit, tolerance };
    let mut current = search.trial(floor)?;
    let mut before = Trial { miss: f64::INFINITY, ..current };
    for _ in 0..MAX_STEPS {
        if current.converges {
            return Ok(current.alpha);
        }
        check::require(current.alpha < GREATEST_ALPHA, Error::NoAlpha)?;
        let mut next = search.trial((current.alpha * STEP).smaller(GREATEST_ALPHA))?;
        if next.has_crossed(current) {
            // If the discount factor is negative there, the walk goes on from the crossing.
            next = search.first_crossing(current, next)?;
        } else if current.miss < before.miss && current.miss <= next.miss && before.rises == current.rises {
            next = search.within_dip(before, next)?.unwrap_or(next);
        }
        before = current;
        current = next;
    }
    Err(Error::NoConvergence)
}

impl Search<'_> {
    fn trial(&mut self, alpha: f64) -> Result<Trial> {
        let end = (self.fit)(alpha)?;
        Ok(Trial {
            alpha,
            converges: end.level > 0.0 && end.forward_gap().abs() <= self.tolerance,
            rises: end.slope > 0.0,
            miss: check::result(end.slope.abs() - self.tolerance * end.level)?,
        })
    }

    fn first_crossing(&mut self, mut low: Trial, mut high: Trial) -> Result<Trial> {
        for _ in 0..BISECTIONS {
            let middle = self.trial(0.5 * (low.alpha + high.alpha))?;
            if middle.has_crossed(low) {
                high = middle;
            } else {
                low = middle;
            }
        }
        Ok(high)
    }

    /// The first α that converges in a dip between these two, if it is deep enough.
    fn within_dip(&mut self, start: Trial, end: Trial) -> Result<Option<Trial>> {
        let mut low = start.alpha;
        let mut high = end.alpha;
        for _ in 0..TRISECTIONS {
            let third = (high - low) / 3.0;
            let left = self.trial(low + third)?;
            let right = self.trial(high - third)?;
            if left.has_crossed(start) || right.has_crossed(start) {
                let found = self.first_crossing(start, if left.has_crossed(start) { left } else { right })?;
                return Ok(found.converges.then_some(found));
            }
            if left.miss < right.miss {
                high = right.alpha;
            } else {
                low = left.alpha;
            }
        }
        Ok(None)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn search(slope: impl Fn(f64) -> f64, level: impl Fn(f64) -> f64) -> Result<f64> {
        least_alpha(0.05, 1e-4, &mut |alpha| Ok(Tangent { level: level(alpha), slope: slope(alpha) }))
    }

    #[test]
    fn finds_windows_that_are_far_narrower_than_a_step() {
        for centre in [0.0503, 0.0777, 0.31, 42.0] {
            let near =
                |found: Result<f64>, distance: f64| (found.unwrap() - (centre - distance)).abs() < 1e-12;
            let parabola = |alpha: f64| 1e6 * (alpha - centre) * (alpha - centre);
            assert!(near(search(|alpha| 1e3 * (alpha - centre), |_| 1.0), 1e-7));
            assert!(near(search(|alpha| parabola(alpha) + 0.99e-4, |_| 1.0), 1e-6));
            assert!(near(search(|alpha| parabola(alpha) - 99e-4, |_| 1.0), 1e-4));
            assert_eq!(search(|alpha| parabola(alpha) + 1.01e-4, |_| 1.0), Err(Error::NoAlpha));
        }
    }

    #[test]
    fn passes_over_a_negative_discount_factor() {
        let found =
            search(|alpha| (alpha - 0.1) * (alpha - 0.3), |alpha| if alpha < 0.2 { -1.0 } else { 1.0 });
        assert!((found.unwrap() - (0.2 + 0.0099f64.sqrt())).abs() < 1e-15);
    }
}
