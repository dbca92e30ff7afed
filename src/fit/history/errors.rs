//! Standard errors, from the information in a search's coordinates.

use super::chart::{Chart, Coordinates, Point};
use super::domain::Step;
use crate::fit::parameters::{Parameter, ParameterSet};
use crate::math::decay::{decay_integral, decay_integral_slope};
use crate::math::matrix::{Matrix, dot, invert, sandwich};
use crate::math::{exp, ln, sqrt};

/// Standard errors of estimates. They are infinite where the data do not determine them, and 0 for a parameter
/// that was held.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct StandardErrors {
    /// Of κ.
    pub kappa: f64,
    /// Of θ.
    pub theta: f64,
    /// Of σ.
    pub sigma: f64,
    /// Of γ; 0 in a model that fixes it.
    pub gamma: f64,
}

#[derive(Clone, Copy)]
pub struct Information {
    /// Minus the Hessian.
    pub curvature: Matrix<4>,
    /// The spread of the gradient, if that is not taken to equal the curvature.
    pub scores: Option<Matrix<4>>,
}

impl Information {
    /// Of the weights on some directions. One that is all zeros gets no variance.
    fn covariance(&self, directions: &Matrix<4>) -> Option<Matrix<4>> {
        let mut curvature = sandwich(directions, &self.curvature);
        for (i, direction) in directions.iter().enumerate() {
            if *direction == [0.0; 4] {
                curvature[i][i] = 1.0;
            }
        }
        let inverse = invert(curvature)?;
        Some(self.scores.map_or(inverse, |scores| sandwich(&inverse, &sandwich(directions, &scores))))
    }
}

/// The ways in which the point can move while the `pinned` parameters stay.
fn directions(chart: &Chart, point: Point, pinned: ParameterSet) -> Matrix<4> {
    let unless =
        |parameter, direction: Coordinates| if pinned.contains(parameter) { [0.0; 4] } else { direction };
    let following = match point.drift.edge {
        Some(theta) if pinned.contains(Parameter::Theta) => theta - chart.centre,
        _ => 0.0,
    };
    [
        unless(Parameter::Kappa, [1.0, following, 0.0, 0.0]),
        unless(Parameter::Theta, [0.0, 1.0, 0.0, 0.0]),
        unless(Parameter::Sigma, [0.0, 0.0, 1.0, 0.0]),
        unless(Parameter::Gamma, [0.0, 0.0, 0.0, 1.0]),
    ]
}

/// By the delta method. A parameter on an edge counts as free if the objective curves down in every direction
/// there. If not, its error is infinite, and the others' are those with it held.
pub fn standard_errors(
    chart: &Chart,
    point: Point,
    information: Option<Information>,
    on_bound: ParameterSet,
) -> StandardErrors {
    let domain = &chart.domain;
    let equation = chart.equation(point);
    let speed = point.drift.speed;
    // Without memory only σ²/κ is known.
    let is_unbounded = domain.has_no_memory(speed) && !domain.held.contains(Parameter::Kappa);
    let always = domain.held.with(Parameter::Kappa, is_unbounded);
    let solved = [always, always.union(on_bound)].into_iter().find_map(|pinned| {
        let directions = directions(chart, point, pinned);
        Some((pinned, directions, information?.covariance(&directions)?))
    });
    let error = |parameter, gradient: Coordinates| match solved {
        _ if domain.held.contains(parameter) => 0.0,
        Some((pinned, directions, covariance)) if !pinned.contains(parameter) => {
            let slopes = directions.map(|direction| dot(&direction, &gradient));
            let [[variance]] = sandwich(&[slopes], &covariance);
            if variance > 0.0 { sqrt(variance) } else { f64::INFINITY }
        }
        _ => f64::INFINITY,
    };

    let mut kappa_by_speed = 1.0;
    let mut log_sigma_by_speed = 0.0;
    if domain.step() == Step::Exact && !always.contains(Parameter::Kappa) {
        let rate = 2.0 * equation.kappa;
        kappa_by_speed = exp(equation.kappa * domain.dt);
        log_sigma_by_speed =
            -kappa_by_speed * decay_integral_slope(rate, domain.dt) / decay_integral(rate, domain.dt);
    }
    let theta_by_speed = -point.drift.at(chart.centre) / (speed * speed);
    let of_sigma = [log_sigma_by_speed, 0.0, 1.0, -ln(chart.reference)].map(|slope| slope * equation.sigma);
    StandardErrors {
        kappa: error(Parameter::Kappa, [kappa_by_speed, 0.0, 0.0, 0.0]),
        theta: error(Parameter::Theta, [theta_by_speed, 1.0 / speed, 0.0, 0.0]),
        sigma: if is_unbounded { f64::INFINITY } else { error(Parameter::Sigma, of_sigma) },
        gamma: error(Parameter::Gamma, [0.0, 0.0, 0.0, 1.0]),
    }
}
