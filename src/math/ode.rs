//! Small systems of ordinary differential equations, with error control.
//!
//! The method extrapolates the semi-implicit midpoint rule (Bader and Deuflhard). It reaches high order, and
//! its steps keep growing once a fast mode has died out, where an explicit method's would not.

use super::{Extremes, sqrt};
use crate::certain::certain_index;
use crate::check;
use crate::error::{Error, Result};
use core::array::from_fn;

/// The start of Bader and Deuflhard's sequence. A step is taken once with each number of substeps.
const SUBSTEPS: [u32; 5] = [2, 6, 10, 14, 22];
/// The relative error allowed in a step: about a thousand ulps, which leaves room for the rounding of its substeps.
const TOLERANCE: f64 = 2e-13;
/// Bounds the time of a call. Rejected steps count.
const MAX_STEPS: u32 = 2000;
/// Only a guess, which the error control corrects.
const FIRST_STEP: f64 = 0.25;
/// A step of this share of t moves it by a few ulps.
const SHORTEST_STEP_SHARE: f64 = 1e-15;
/// The next step is this share of the one that should just meet the tolerance, so that few are rejected.
const SAFETY: f64 = 0.8;
/// Limits on the ratio of one step to the last, as an error may be 0 or infinite.
const MOST_SHRINKING: f64 = 0.05;
const MOST_GROWTH: f64 = 20.0;
/// A component this large has exploded, though its square is still finite.
const EXPLODED: f64 = 1e100;

#[derive(Clone, Copy)]
pub struct Slope<const N: usize> {
    pub value: [f64; N],
    /// Each component's derivative by itself. It affects only stability, so it need not be exact.
    pub diagonal: [f64; N],
}

pub type System<'a, const N: usize> = &'a dyn Fn(f64, &[f64; N]) -> Result<Slope<N>>;

/// Advances `y` from time 0 to `span`. Errors are relative to each component's size plus its `floor`.
pub fn solve<const N: usize>(
    system: System<N>,
    mut y: [f64; N],
    floor: [f64; N],
    span: f64,
    longest_step: f64,
) -> Result<[f64; N]> {
    let mut t = 0.0;
    let mut step = FIRST_STEP;
    for _ in 0..MAX_STEPS {
        if t >= span {
            return Ok(y);
        }
        let start = system(t, &y)?;
        check::all_finite(&start.value, Error::Explosion)?;
        let end = (t + step.smaller(longest_step)).smaller(span);
        // Steps shrink to nothing only on the way into a pole.
        check::require(end > t && step > SHORTEST_STEP_SHARE * t, Error::Explosion)?;
        let Step { change, error } = extrapolate(system, &start, t, end - t, &y)?;
        let mut ratio = 0f64;
        for i in 0..N {
            let share = error[i].abs() / (TOLERANCE * (floor[i] + y[i].abs() + change[i].abs()));
            ratio = ratio.larger(if share.is_nan() { f64::INFINITY } else { share });
        }
        let eighth_root = sqrt(sqrt(sqrt(ratio)));
        step = (end - t) * (SAFETY / eighth_root).clamp(MOST_SHRINKING, MOST_GROWTH);
        if ratio <= 1.0 {
            t = end;
            y = from_fn(|i| y[i] + change[i]);
            check::require(y.iter().all(|y| y.abs() < EXPLODED), Error::Explosion)?;
        }
    }
    Err(Error::NoConvergence)
}

/// The change over one step, and an estimate of its error.
struct Step<const N: usize> {
    change: [f64; N],
    error: [f64; N],
}

fn extrapolate<const N: usize>(
    system: System<N>,
    start: &Slope<N>,
    t: f64,
    step: f64,
    y: &[f64; N],
) -> Result<Step<N>> {
    let mut table = [[0.0; N]; SUBSTEPS.len()];
    for (row, substeps) in table.iter_mut().zip(SUBSTEPS) {
        let h = step / f64::from(substeps);
        let damping = start.diagonal.map(|diagonal| 1.0 / (1.0 - h * diagonal.smaller(0.0)));
        let mut delta: [f64; N] = from_fn(|i| h * start.value[i] * damping[i]);
        *row = delta;
        for k in 1..=substeps {
            let reached = from_fn(|i| y[i] + row[i]);
            let slope = system(t + h * f64::from(k), &reached)?.value;
            for i in 0..N {
                let correction = (h * slope[i] - delta[i]) * damping[i];
                delta[i] = if k < substeps { delta[i] + 2.0 * correction } else { correction };
                row[i] += delta[i];
            }
        }
    }
    // Neville's scheme in h². Each pass leaves one estimate fewer, and the last correction is the error.
    let mut error = [0.0; N];
    for pass in 1..SUBSTEPS.len() {
        for (row, (fewest, most)) in SUBSTEPS.iter().zip(SUBSTEPS.iter().skip(pass)).enumerate() {
            let fine = table[certain_index(row + 1, SUBSTEPS.len())];
            let coarse = &mut table[certain_index(row, SUBSTEPS.len())];
            let weight = f64::from(fewest * fewest) / f64::from(most * most - fewest * fewest);
            error = from_fn(|i| (fine[i] - coarse[i]) * weight);
            *coarse = from_fn(|i| fine[i] + error[i]);
        }
    }
    Ok(Step { change: table[0], error })
}
