//! Newton's method over a wedge of drifts and any volatility, with γ held.

use super::chart::{Chart, Coordinates, DRIFT, GAMMA, Point, SPEED, VOLATILITY};
use super::wedge::{Paraboloid, Wedge};
use crate::math::maximise::Survey;
use crate::math::{Extremes, square};

const MAX_ITERATIONS: u32 = 100;
/// A step that promises less log-likelihood is under a thousandth of a standard error long, and is the last.
pub const NEGLIGIBLE_GAIN: f64 = 1e-7;
/// Rounding in a long sum can hide a gain of this size, and this share of the sum.
const HIDDEN_GAIN: f64 = 5e-5;
const HIDDEN_SHARE: f64 = 1e-10;
/// A step that fails is cut to this share, up to `MAX_CUTS` times.
const CUT: f64 = 0.4;
const MAX_CUTS: u32 = 30;
/// The least curvature that a step assumes, in units of the scales. It keeps a step on a plateau finite.
const FLATTEST: f64 = 1e-8;

/// The end of a search.
#[derive(Clone, Copy)]
pub struct Summit {
    pub point: Point,
    pub value: f64,
    pub converged: bool,
    /// The last that was made, at the point or within a negligible step of it.
    pub survey: Option<Survey<4>>,
}

impl Summit {
    /// A maximum that is known in closed form.
    pub fn exact(point: Point, value: f64) -> Self {
        Self { point, value, converged: true, survey: None }
    }

    /// Replaces `best` if this is higher.
    pub fn challenge(self, best: &mut Option<Self>) {
        if self.value.is_finite() && best.is_none_or(|best| self.value > best.value) {
            *best = Some(self);
        }
    }
}

pub struct Search<'a> {
    pub chart: &'a Chart,
    /// A log-likelihood, or something on the same scale.
    pub objective: &'a dyn Fn(Point) -> f64,
    /// Rough standard errors. If the volatility's is 0, that is held.
    pub scales: Coordinates,
}

impl Search<'_> {
    /// From a point of the wedge to a local maximum over it.
    pub fn climb(&self, wedge: &Wedge, start: Point) -> Summit {
        let mut best =
            Summit { point: start, value: (self.objective)(start), converged: false, survey: None };
        let mut scales = self.scales;
        scales[GAMMA] = 0.0;
        if wedge.speeds.is_point() {
            scales[SPEED] = 0.0;
        }
        if !best.value.is_finite() {
            return best;
        }
        for _ in 0..MAX_ITERATIONS {
            best.survey = self.chart.survey(self.objective, best.point, best.value, scales);
            let Some(survey) = &best.survey else { break };
            scales = survey.scales;
            let (target, gain) = self.newton_step(wedge, best.point, survey);
            if gain < NEGLIGIBLE_GAIN {
                // Even a step that gains nothing tells which edges the point is on.
                let value = (self.objective)(target);
                if value > best.value - NEGLIGIBLE_GAIN {
                    best = Summit { point: target, value, ..best };
                }
                best.converged = true;
                break;
            }
            let Some((point, value)) = self.first_improvement(&best, target) else {
                best.converged = gain < HIDDEN_GAIN + HIDDEN_SHARE * best.value.abs();
                break;
            };
            best = Summit { point, value, ..best };
        }
        best
    }

    fn first_improvement(&self, from: &Summit, target: Point) -> Option<(Point, f64)> {
        let start = from.point;
        let mut share = 1.0;
        for _ in 0..MAX_CUTS {
            let point = Point {
                drift: start.drift.towards(target.drift, share),
                log_volatility: start.log_volatility + share * (target.log_volatility - start.log_volatility),
                gamma: start.gamma,
            };
            let value = (self.objective)(point);
            if value > from.value && value.is_finite() {
                return Some((point, value));
            }
            share *= CUT;
        }
        None
    }

    /// The best point of the wedge according to the survey, and the gain that it promises.
    fn newton_step(&self, wedge: &Wedge, from: Point, survey: &Survey<4>) -> (Point, f64) {
        let Survey { gradient, curvature, scales, .. } = survey;
        // The volatility has no bounds, so it can follow the drift and drop out.
        let pivot = curvature[VOLATILITY][VOLATILITY].abs().larger(FLATTEST);
        let coupling = curvature[VOLATILITY];
        let reduced = |i: usize, j: usize| curvature[i][j] - coupling[i] * coupling[j] / pivot;
        let slope = |i: usize| gradient[i] - coupling[i] * gradient[VOLATILITY] / pivot;
        let mut paraboloid = Paraboloid {
            origin: from.drift,
            centre: self.chart.centre,
            gradient: [slope(SPEED), slope(DRIFT)],
            curvature: [
                [reduced(SPEED, SPEED), reduced(SPEED, DRIFT)],
                [reduced(SPEED, DRIFT), reduced(DRIFT, DRIFT)],
            ],
        };
        make_concave(&mut paraboloid, scales);

        let drift = wedge.highest(&paraboloid);
        let [by_speed, by_drift] = paraboloid.offset(drift);
        let pull = gradient[VOLATILITY] - coupling[SPEED] * by_speed - coupling[DRIFT] * by_drift;
        let target = Point { drift, log_volatility: from.log_volatility + pull / pivot, gamma: from.gamma };
        (target, paraboloid.height(drift) + 0.5 * square(gradient[VOLATILITY]) / pivot)
    }
}

/// Turns over any curvature that has the wrong sign. At a maximum on an edge that can only be across the edge, so
/// the curvature along it is taken first and stays true.
fn make_concave(paraboloid: &mut Paraboloid, scales: &Coordinates) {
    let speed_moves = scales[SPEED] > 0.0;
    let speed_scale = if speed_moves { scales[SPEED] } else { 1.0 };
    let (along, across) = match paraboloid.origin.edge {
        Some(theta) if speed_moves => {
            let along = paraboloid.along(theta);
            let is_steep = (along[1] / scales[DRIFT]).abs() > along[0] / speed_scale;
            (along, if is_steep { [1.0, 0.0] } else { [0.0, 1.0] })
        }
        _ => ([0.0, 1.0], [1.0, 0.0]),
    };
    let least =
        |[speed, drift]: [f64; 2]| FLATTEST * (square(speed / speed_scale) + square(drift / scales[DRIFT]));
    let first = paraboloid.bend(along, along);
    let mixed = paraboloid.bend(along, across);
    let new_first = first.abs().larger(least(along));
    let second = paraboloid.bend(across, across) - mixed * mixed / new_first;
    let new_second = second.abs().larger(least(across));

    // Each correction goes on the linear form that measures one direction and ignores the other.
    let area = along[0] * across[1] - along[1] * across[0];
    let corrections =
        [(new_first - first, [across[1], -across[0]]), (new_second - second, [-along[1], along[0]])];
    for (correction, form) in corrections {
        for (row, a) in paraboloid.curvature.iter_mut().zip(form) {
            for (cell, b) in row.iter_mut().zip(form) {
                *cell += correction * (a / area) * (b / area);
            }
        }
    }
}
