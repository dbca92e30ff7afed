//! Parts of a search for the maximum of a log-likelihood.

use super::matrix::{Matrix, dot, moved};
use super::{Extremes, sqrt};

/// Differences span this much of a standard error: far above rounding, and well inside the parabola.
const SPAN: f64 = 0.004;
/// Beyond this size a function's rounding nears the bend over that span, and the span grows to stay ahead.
const LARGE_VALUE: f64 = 1e5;
/// The most that a scale changes at once. A curvature that asks for more was measured badly.
const MOST_RESCALING: f64 = 100.0;
/// Lets a scale move by 24 orders of magnitude.
const MAX_RESCALINGS: u32 = 12;
/// Differences are still good when their span is off by this factor.
const TOLERATED_FACTOR: f64 = 5.0;
/// A point keeps this many times a difference's reach from a wall, so that rounding cannot put one on it.
const WALL_MARGIN: f64 = 1.1;

/// A function is defined only where `normal`·x + `offset` is positive.
pub struct Wall<const N: usize> {
    pub normal: [f64; N],
    pub offset: f64,
}

/// A function that can be differenced.
pub struct Landscape<'a, const N: usize> {
    pub height: &'a dyn Fn([f64; N]) -> f64,
    pub walls: &'a [Wall<N>],
    /// The largest scales that make sense, however flat the function is.
    pub widest: [f64; N],
}

/// The parabola that fits a function near a point.
#[derive(Clone, Copy)]
pub struct Survey<const N: usize> {
    pub gradient: [f64; N],
    /// Minus the Hessian.
    pub curvature: Matrix<N>,
    /// Each coordinate's standard error with the others held.
    pub scales: [f64; N],
    /// Where the differences were taken: the point, unless that is against a wall.
    pub centre: [f64; N],
    pub steps: [f64; N],
}

impl<const N: usize> Landscape<'_, N> {
    /// `scales` are rough standard errors. A coordinate whose scale is 0 is not moved, and gets no slope and
    /// a curvature of 1.
    pub fn survey(&self, at: [f64; N], value: f64, mut scales: [f64; N]) -> Option<Survey<N>> {
        let span = SPAN * sqrt((value.abs() / LARGE_VALUE).larger(1.0));
        let mut latest = None;
        for _ in 0..MAX_RESCALINGS {
            let steps = scales.map(|scale| span * scale);
            let centre = self.clear_of_walls(at, steps);
            let value = if centre == at { value } else { (self.height)(centre) };
            let (slopes, curvature) = derivatives(self.height, centre, value, steps);
            if !curvature.as_flattened().iter().all(|x| x.is_finite()) {
                scales = scales.map(|scale| scale / MOST_RESCALING);
                continue;
            }
            let offset = core::array::from_fn(|i| centre[i] - at[i]);
            let gradient = core::array::from_fn(|i| slopes[i] + dot(&curvature[i], &offset));
            let measured: [f64; N] = core::array::from_fn(|i| {
                let scale = 1.0 / sqrt(curvature[i][i].abs());
                scale
                    .larger(scales[i] / MOST_RESCALING)
                    .smaller(scales[i] * MOST_RESCALING)
                    .smaller(self.widest[i])
            });
            latest = Some(Survey { gradient, curvature, scales: measured, centre, steps });
            let is_close = |(new, old): (&f64, f64)| {
                (1.0 / TOLERATED_FACTOR * old..=TOLERATED_FACTOR * old).contains(new)
            };
            if measured.iter().zip(scales).all(is_close) {
                break;
            }
            scales = measured;
        }
        latest
    }

    /// The nearest point from which no difference reaches a wall.
    fn clear_of_walls(&self, mut at: [f64; N], steps: [f64; N]) -> [f64; N] {
        for wall in self.walls {
            let rises: [f64; N] = core::array::from_fn(|i| wall.normal[i] * steps[i]);
            let reach: f64 = rises.iter().map(|rise| rise.abs()).sum();
            let clearance = dot(&wall.normal, &at) + wall.offset;
            let shortfall = WALL_MARGIN * reach - clearance;
            if shortfall > 0.0 && reach > 0.0 {
                let length = shortfall / dot(&rises, &rises);
                at = core::array::from_fn(|i| at[i] + length * rises[i] * steps[i]);
            }
        }
        at
    }
}

/// The gradient, and minus the Hessian.
fn derivatives<const N: usize>(
    f: &dyn Fn([f64; N]) -> f64,
    x: [f64; N],
    value: f64,
    steps: [f64; N],
) -> ([f64; N], Matrix<N>) {
    let mut gradient = [0.0; N];
    let mut curvature = [[0.0; N]; N];
    let mut bends = [0.0; N];
    for i in 0..N {
        if steps[i] == 0.0 {
            curvature[i][i] = 1.0;
            continue;
        }
        let [up, down] = [steps[i], -steps[i]].map(|step| f(moved(x, i, step)) - value);
        gradient[i] = (up - down) / (2.0 * steps[i]);
        bends[i] = up + down;
        curvature[i][i] = -bends[i] / (steps[i] * steps[i]);
        for j in 0..N {
            if j >= i || steps[j] == 0.0 {
                continue;
            }
            let corner = |sign: f64| moved(moved(x, i, sign * steps[i]), j, sign * steps[j]);
            let [up, down] = [1.0, -1.0].map(|sign| f(corner(sign)) - value);
            curvature[i][j] = (bends[i] + bends[j] - up - down) / (2.0 * steps[i] * steps[j]);
            curvature[j][i] = curvature[i][j];
        }
    }
    (gradient, curvature)
}

/// A value of a function of one variable.
#[derive(Clone, Copy)]
pub struct Sample {
    pub at: f64,
    pub value: f64,
}

/// Calls `visit` with each sample that is above the one before it and not below the one after it, and with those
/// two. At an end the sample is its own neighbour.
pub fn for_each_peak(mut samples: impl Iterator<Item = Sample>, mut visit: impl FnMut([Sample; 3])) {
    let Some(mut middle) = samples.next() else { return };
    let mut before = middle;
    let mut rising = true;
    for after in samples {
        let rises_on = after.value > middle.value || middle.value.is_nan();
        if rising && !rises_on {
            visit([before, middle, after]);
        }
        rising = rises_on;
        before = middle;
        middle = after;
    }
    if rising {
        visit([before, middle, middle]);
    }
}

/// The highest point of a log-likelihood over an increasing grid and between its nodes. An end comes back exactly.
pub fn highest(f: &dyn Fn(f64) -> f64, grid: impl Iterator<Item = f64>) -> Sample {
    let sample = |at| Sample { at, value: f(at) };
    let mut best = Sample { at: f64::NAN, value: f64::NEG_INFINITY };
    for_each_peak(grid.map(sample), |bracket| {
        let top = summit(&sample, bracket);
        if top.value > best.value {
            best = top;
        }
    });
    best
}

/// Golden sections, and then one parabola.
fn summit(sample: &dyn Fn(f64) -> Sample, [mut left, mut top, mut right]: [Sample; 3]) -> Sample {
    /// (3 − √5)/2
    const GOLDEN: f64 = 0.381_966_011_250_105_1;
    /// Enough to shrink a bracket to rounding.
    const MAX_SECTIONS: u32 = 80;
    /// A bracket that drops by less is a thousandth of a standard error wide, and as good as a parabola.
    const LEVEL: f64 = 1e-6;
    /// The share of a cell over which the slope at an end is taken.
    const NUDGE: f64 = 1e-6;

    if top.at == left.at || top.at == right.at {
        let inside = sample(top.at + NUDGE * ((left.at - top.at) + (right.at - top.at)));
        if inside.value <= top.value || inside.value.is_nan() {
            return top;
        }
        top = inside;
    }
    for _ in 0..MAX_SECTIONS {
        if top.value - left.value.smaller(right.value) < LEVEL {
            break;
        }
        let goes_right = right.at - top.at > top.at - left.at;
        let (far, near) = if goes_right { (&mut right, &mut left) } else { (&mut left, &mut right) };
        let trial = sample(top.at + GOLDEN * (far.at - top.at));
        if trial.value > top.value {
            *near = top;
            top = trial;
        } else {
            *far = trial;
        }
    }
    let rise = (top.value - left.value) / (top.at - left.at);
    let fall = (top.value - right.value) / (right.at - top.at);
    let vertex = 0.5 * (left.at + top.at) + 0.5 * (right.at - left.at) * rise / (rise + fall);
    if !(left.at < vertex && vertex < right.at) {
        return top;
    }
    let last = sample(vertex);
    if last.value >= top.value { last } else { top }
}
