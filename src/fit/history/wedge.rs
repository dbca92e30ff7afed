//! Convex sets of drifts, and the highest point of a quadratic over one.
//!
//! The drift is taken as `inflow − speed·r`, where inflow = speed·θ. That passes smoothly through κ = 0, and
//! makes every bound on κ or θ a straight line.

use super::options::Bounds;
use crate::math::Extremes;
use crate::math::matrix::{Matrix, dot, invert};

/// The drift `inflow − speed·r`.
#[derive(Clone, Copy)]
pub struct Drift {
    pub speed: f64,
    pub inflow: f64,
    /// θ, if that is on an edge.
    pub edge: Option<f64>,
}

impl Drift {
    pub fn new(speed: f64, inflow: f64) -> Self {
        Self { speed, inflow, edge: None }
    }

    pub fn on_edge(speed: f64, theta: f64) -> Self {
        Self { speed, inflow: speed * theta, edge: Some(theta) }
    }

    pub fn at(self, r: f64) -> f64 {
        self.inflow - self.speed * r
    }

    /// A point on the way to `other`, and on any edge that the two share.
    pub fn towards(self, other: Self, share: f64) -> Self {
        if share == 1.0 {
            return other;
        }
        let speed = self.speed + share * (other.speed - self.speed);
        match self.edge {
            Some(theta) if self.edge == other.edge => Self::on_edge(speed, theta),
            _ => Self::new(speed, self.inflow + share * (other.inflow - self.inflow)),
        }
    }
}

/// A concave quadratic in the speed and in the drift at the rate `centre`, which is 0 at `origin`.
pub struct Paraboloid {
    pub origin: Drift,
    pub centre: f64,
    pub gradient: [f64; 2],
    /// Minus the Hessian.
    pub curvature: Matrix<2>,
}

impl Paraboloid {
    pub fn offset(&self, drift: Drift) -> [f64; 2] {
        let speed = drift.speed - self.origin.speed;
        [speed, (drift.inflow - self.origin.inflow) - speed * self.centre]
    }

    pub fn height(&self, drift: Drift) -> f64 {
        let offset = self.offset(drift);
        dot(&self.gradient, &offset) - 0.5 * self.bend(offset, offset)
    }

    pub fn bend(&self, a: [f64; 2], b: [f64; 2]) -> f64 {
        dot(&a, &self.curvature.map(|row| dot(&row, &b)))
    }

    /// The direction in which θ stays as it is. Its size is such that no θ overflows a square.
    pub fn along(&self, theta: f64) -> [f64; 2] {
        let rise = theta - self.centre;
        let size = rise.abs().larger(1.0);
        [1.0 / size, rise / size]
    }

    fn top(&self) -> Option<Drift> {
        let [speed, drift] = invert(self.curvature)?.map(|row| dot(&row, &self.gradient));
        Some(Drift::new(self.origin.speed + speed, self.origin.inflow + (drift + speed * self.centre)))
    }

    fn best_inflow(&self, speed: f64) -> f64 {
        let change = speed - self.origin.speed;
        let drift = (self.gradient[1] - self.curvature[0][1] * change) / self.curvature[1][1];
        self.origin.inflow + (drift + change * self.centre)
    }

    fn best_speed(&self, theta: f64) -> f64 {
        let along = self.along(theta);
        let slope = dot(&self.gradient, &along) - self.bend(along, self.offset(Drift::new(0.0, 0.0)));
        along[0] * slope / self.bend(along, along)
    }
}

/// A convex set of drifts: speed·`floor` ≤ inflow ≤ speed·`roof`.
#[derive(Clone, Copy)]
pub struct Wedge {
    pub speeds: Bounds,
    pub floor: Option<f64>,
    pub roof: Option<f64>,
}

impl Wedge {
    pub fn at_speed(self, speed: f64) -> Self {
        Self { speeds: Bounds::only(speed), ..self }
    }

    /// Brings the speed within its bounds, and then the inflow.
    pub fn confine(&self, speed: f64, inflow: f64) -> Drift {
        let speed = self.speeds.nearest(speed);
        match (self.floor, self.roof) {
            (Some(theta), _) if inflow <= speed * theta => Drift::on_edge(speed, theta),
            (_, Some(theta)) if inflow >= speed * theta => Drift::on_edge(speed, theta),
            _ => Drift::new(speed, inflow),
        }
    }

    pub fn contains(&self, drift: Drift) -> bool {
        let confined = self.confine(drift.speed, drift.inflow);
        confined.speed == drift.speed && confined.inflow == drift.inflow
    }

    /// The paraboloid's top if that is inside, and otherwise the best point of the best edge.
    pub fn highest(&self, paraboloid: &Paraboloid) -> Drift {
        if let Some(top) = paraboloid.top().filter(|&top| self.contains(top)) {
            return self.confine(top.speed, top.inflow);
        }
        let sides = [self.speeds.low, self.speeds.high]
            .map(|speed| self.confine(speed, paraboloid.best_inflow(speed)));
        let slopes = [self.floor, self.roof]
            .into_iter()
            .flatten()
            .map(|theta| Drift::on_edge(self.speeds.nearest(paraboloid.best_speed(theta)), theta));
        let mut best = self.confine(paraboloid.origin.speed, paraboloid.origin.inflow);
        let mut best_height = f64::NEG_INFINITY;
        for drift in slopes.chain(sides) {
            let height = paraboloid.height(drift);
            // A bound near the largest double overflows, and is never the best.
            if height > best_height && height.is_finite() {
                best = drift;
                best_height = height;
            }
        }
        best
    }
}
