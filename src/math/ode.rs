//! Small systems of ordinary differential equations, with error control.
//!
//! The method extrapolates the semi-implicit midpoint rule (Bader and Deuflhard). It reaches high order, and
//! its steps keep growing once a fast mode has died out, where an explicit method's would not.

use super::{Extremes, sqrt};
use crate::{Error, Result, check};

const SUBSTEPS: [u32; 5] = [2, 6, 10, 14, 22];
const TOLERANCE: f64 = 2e-13;
const MAX_STEPS: u32 = 2000;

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
    let (mut t, mut step) = (0.0, 0.25f64);
    for _ in 0..MAX_STEPS {
        if t >= span {
            return Ok(y);
        }
        let start = system(t, &y)?;
        check::all_finite(&start.value, Error::Explosion)?;
        let end = (t + step.smaller(longest_step)).smaller(span);
        // Steps shrink to nothing only on the way into a pole.
        check::require(end > t && step > 1e-15 * t, Error::Explosion)?;
        let [change, error] = extrapolate(system, &start, t, end - t, &y)?;
        let mut ratio = 0f64;
        for i in 0..N {
            let share = error[i].abs() / (TOLERANCE * (floor[i] + y[i].abs() + change[i].abs()));
            ratio = ratio.larger(if share.is_nan() { f64::INFINITY } else { share });
        }
        step = (end - t) * (0.8 / sqrt(sqrt(sqrt(ratio)))).clamp(0.05, 20.0);
        if ratio <= 1.0 {
            (t, y) = (end, core::array::from_fn(|i| y[i] + change[i]));
            check::require(y.iter().all(|y| y.abs() < 1e100), Error::Explosion)?;
        }
    }
    Err(Error::NoConvergence)
}

/// The change over one step, and an estimate of its error.
fn extrapolate<const N: usize>(
    system: System<N>,
    start: &Slope<N>,
    t: f64,
    step: f64,
    y: &[f64; N],
) -> Result<[[f64; N]; 2]> {
    let mut table = [[0.0; N]; SUBSTEPS.len()];
    for (row, substeps) in table.iter_mut().zip(SUBSTEPS) {
        let h = step / f64::from(substeps);
        let damping = start.diagonal.map(|diagonal| 1.0 / (1.0 - h * diagonal.smaller(0.0)));
        let mut delta: [f64; N] = core::array::from_fn(|i| h * start.value[i] * damping[i]);
        *row = delta;
        for k in 1..=substeps {
            let slope = system(t + h * f64::from(k), &core::array::from_fn(|i| y[i] + row[i]))?.value;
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
        let mut rows = table.iter_mut().zip(SUBSTEPS.iter().zip(SUBSTEPS.iter().skip(pass - 1)));
        let Some((mut coarse, (mut fewest, _))) = rows.next() else { break };
        for (fine, (next_fewest, most)) in rows {
            let weight = f64::from(fewest * fewest) / f64::from(most * most - fewest * fewest);
            error = core::array::from_fn(|i| (fine[i] - coarse[i]) * weight);
            *coarse = core::array::from_fn(|i| fine[i] + error[i]);
            (coarse, fewest) = (fine, next_fewest);
        }
    }
    Ok([table[0], error])
}
