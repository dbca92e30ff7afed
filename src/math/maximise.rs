//! The maximum of a log-likelihood, by Newton's method on finite differences.

use super::matrix::{Matrix, dot, invert, moved};
use super::sqrt;

const MAX_ITERATIONS: u32 = 50;
/// Differences span this much of a standard error: far above rounding, and well inside the parabola.
pub const SPAN: f64 = 0.004;

pub struct Maximum<const N: usize> {
    pub at: [f64; N],
    pub value: f64,
    /// The inverse of minus the Hessian, where that is positive definite.
    pub covariance: Option<Matrix<N>>,
    /// Each parameter's standard error with the others held fixed.
    pub scales: [f64; N],
    pub iterations: u32,
    pub converged: bool,
}

/// `f` is NaN or −∞ outside its domain. `scales` are rough standard errors.
pub fn maximise<const N: usize>(
    f: &dyn Fn([f64; N]) -> f64,
    start: [f64; N],
    scales: [f64; N],
) -> Maximum<N> {
    let mut best =
        Maximum { at: start, value: f(start), covariance: None, scales, iterations: 0, converged: false };
    while best.iterations < MAX_ITERATIONS && best.value.is_finite() && !best.converged {
        best.iterations += 1;
        let steps = best.scales.map(|scale| SPAN * scale);
        let (gradient, curvature) = derivatives(f, best.at, best.value, steps);
        if !curvature.as_flattened().iter().all(|x| x.is_finite()) {
            best.scales = best.scales.map(|scale| 0.01 * scale);
            continue;
        }
        let scales: [f64; N] = core::array::from_fn(|i| {
            if curvature[i][i] > 0.0 { 1.0 / sqrt(curvature[i][i]) } else { best.scales[i] }
        });
        let well_scaled = scales.iter().zip(best.scales).all(|(new, old)| (0.2..5.0).contains(&(new / old)));
        (best.scales, best.covariance) = (scales, invert(curvature));
        let direction = match &best.covariance {
            Some(covariance) => covariance.map(|row| dot(&row, &gradient)),
            None => core::array::from_fn(|i| gradient[i] * scales[i] * scales[i]),
        };
        // The squared length of the step, in standard errors.
        let gain = dot(&gradient, &direction);
        best.converged = gain < 1e-7 && well_scaled && best.covariance.is_some();
        let mut length = 1.0;
        let improved = (0..if best.converged { 1 } else { 30 }).any(|_| {
            let trial = core::array::from_fn(|i| best.at[i] + length * direction[i]);
            let value = f(trial);
            length *= 0.4;
            value > best.value && gain > 1e-11 && {
                (best.at, best.value) = (trial, value);
                true
            }
        });
        if !improved && well_scaled {
            // Rounding in a long sum can hide the last thousandths of a standard error.
            best.converged = gain < 1e-4 && best.covariance.is_some();
            break;
        }
    }
    best
}

/// The gradient, and minus the Hessian.
fn derivatives<const N: usize>(
    f: &dyn Fn([f64; N]) -> f64,
    x: [f64; N],
    value: f64,
    steps: [f64; N],
) -> ([f64; N], Matrix<N>) {
    let sides: [[f64; 2]; N] =
        core::array::from_fn(|i| [steps[i], -steps[i]].map(|step| f(moved(x, i, step)) - value));
    let bends = sides.map(|[up, down]| up + down);
    let mut curvature = [[0.0; N]; N];
    for i in 0..N {
        curvature[i][i] = -bends[i] / (steps[i] * steps[i]);
        for j in (0..N).filter(|&j| j < i) {
            let [up, down] =
                [1.0, -1.0].map(|sign| f(moved(moved(x, i, sign * steps[i]), j, sign * steps[j])) - value);
            curvature[i][j] = (bends[i] + bends[j] - up - down) / (2.0 * steps[i] * steps[j]);
            curvature[j][i] = curvature[i][j];
        }
    }
    (core::array::from_fn(|i| (sides[i][0] - sides[i][1]) / (2.0 * steps[i])), curvature)
}
