//! The coordinates of a search, chosen so that a likelihood is near to a parabola with little correlation.

use super::domain::{Domain, Step};
use super::wedge::Drift;
use crate::math::decay::decay_integral;
use crate::math::maximise::{Landscape, Survey, Wall};
use crate::math::{exp, ln, sqrt};

/// The speed, the drift at the chart's centre, the log of the volatility, and γ.
pub type Coordinates = [f64; 4];
pub const SPEED: usize = 0;
pub const DRIFT: usize = 1;
pub const VOLATILITY: usize = 2;
pub const GAMMA: usize = 3;

/// dr = (inflow − κr)dt + σ r^γ dW.
#[derive(Clone, Copy)]
pub struct Equation {
    pub kappa: f64,
    pub inflow: f64,
    pub sigma: f64,
    pub gamma: f64,
}

/// A candidate estimate. Its drift and volatility are those of the Euler step of [`Domain::dt`].
#[derive(Clone, Copy)]
pub struct Point {
    pub drift: Drift,
    /// At the chart's reference rate.
    pub log_volatility: f64,
    pub gamma: f64,
}

#[derive(Clone, Copy)]
pub struct Chart {
    pub domain: Domain,
    /// The rate at which the drift is best known.
    pub centre: f64,
    /// The rate at which the volatility is best known.
    pub reference: f64,
    /// Whether the likelihood is undefined for a negative inflow.
    pub needs_inflow: bool,
}

impl Chart {
    pub fn coordinates(&self, point: Point) -> Coordinates {
        [point.drift.speed, point.drift.at(self.centre), point.log_volatility, point.gamma]
    }

    pub fn point(&self, [speed, drift, log_volatility, gamma]: Coordinates) -> Point {
        Point { drift: Drift::new(speed, drift + speed * self.centre), log_volatility, gamma }
    }

    /// By how much an exact step's mean change and standard deviation fall short of Euler's.
    fn damping(&self, kappa: f64) -> (f64, f64) {
        let dt = self.domain.dt;
        match self.domain.step() {
            Step::Euler => (1.0, 1.0),
            Step::Exact => (decay_integral(kappa, dt) / dt, sqrt(decay_integral(2.0 * kappa, dt) / dt)),
        }
    }

    pub fn equation(&self, Point { drift, log_volatility, gamma }: Point) -> Equation {
        let kappa = self.domain.kappa_of(drift.speed);
        let (of_mean, of_noise) = self.damping(kappa);
        let sigma = exp(log_volatility - gamma * ln(self.reference)) / of_noise;
        Equation { kappa, inflow: drift.inflow / of_mean, sigma, gamma }
    }

    /// The inverse of [`equation`](Self::equation).
    pub fn locate(&self, Equation { kappa, inflow, sigma, gamma }: Equation) -> Point {
        let (of_mean, of_noise) = self.damping(kappa);
        let drift = Drift::new(self.domain.speed_of(kappa), inflow * of_mean);
        Point { drift, log_volatility: ln(sigma * of_noise) + gamma * ln(self.reference), gamma }
    }

    /// The slopes of `objective` at a point where it has this `value`. A coordinate whose scale is 0 is held.
    pub fn survey(
        &self,
        objective: &dyn Fn(Point) -> f64,
        point: Point,
        value: f64,
        scales: Coordinates,
    ) -> Option<Survey<4>> {
        let dt = self.domain.dt;
        let some_memory = Wall { normal: [-dt, 0.0, 0.0, 0.0], offset: 1.0 };
        let some_inflow = Wall { normal: [self.centre, 1.0, 0.0, 0.0], offset: 0.0 };
        let walls = [some_memory, some_inflow];
        let landscape = Landscape {
            height: &|coordinates| objective(self.point(coordinates)),
            walls: if self.needs_inflow { &walls } else { &walls[..1] },
            widest: [1.0 / dt + point.drift.speed.abs(), f64::INFINITY, 1.0, f64::INFINITY],
        };
        landscape.survey(self.coordinates(point), value, scales)
    }
}
