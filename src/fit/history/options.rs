//! The caller's bounds on an estimate.

use crate::check;
use crate::error::{Error, Result};
use crate::fit::parameters::Parameter;
use crate::math::Extremes;

/// A closed interval.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bounds {
    pub low: f64,
    pub high: f64,
}

impl Bounds {
    pub const ALL: Self = Self { low: f64::MIN, high: f64::MAX };

    pub const fn only(value: f64) -> Self {
        Self { low: value, high: value }
    }

    pub fn around(values: impl Iterator<Item = f64>) -> Self {
        let empty = Self { low: f64::INFINITY, high: f64::NEG_INFINITY };
        values.fold(empty, |so_far, x| Self { low: so_far.low.smaller(x), high: so_far.high.larger(x) })
    }

    pub fn is_point(self) -> bool {
        self.low == self.high
    }

    pub fn ends_at(self, x: f64) -> bool {
        x == self.low || x == self.high
    }

    pub fn nearest(self, x: f64) -> f64 {
        x.larger(self.low).smaller(self.high)
    }

    /// The part that lies within `limits`, or else the end nearest to them.
    pub fn limited_to(self, limits: Self) -> Self {
        Self { low: self.nearest(limits.low), high: self.nearest(limits.high) }
    }

    pub fn not_negative(self) -> Option<Self> {
        (self.high >= 0.0).then_some(Self { low: self.low.larger(0.0), ..self })
    }

    pub fn not_positive(self) -> Option<Self> {
        (self.low <= 0.0).then_some(Self { high: self.high.smaller(0.0), ..self })
    }
}

/// Bounds on estimates. By default each parameter ranges over the model's domain.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct FitOptions {
    pub(super) kappa: Option<Bounds>,
    pub(super) theta: Option<Bounds>,
    pub(super) gamma: Option<Bounds>,
}

impl FitOptions {
    /// Keeps κ, θ or, for CKLS, γ between two finite values. After a shift, θ is that of the shifted rate.
    pub fn with_bounds(self, parameter: Parameter, low: f64, high: f64) -> Result<Self> {
        check::all_finite(&[low, high], Error::BadBounds)?;
        check::require(low <= high, Error::BadBounds)?;
        // Adding 0 clears the sign of −0.
        let bounds = Some(Bounds { low: low + 0.0, high: high + 0.0 });
        match parameter {
            Parameter::Kappa => Ok(Self { kappa: bounds, ..self }),
            Parameter::Theta => Ok(Self { theta: bounds, ..self }),
            Parameter::Gamma if low >= 0.0 => Ok(Self { gamma: bounds, ..self }),
            _ => Err(Error::BadBounds),
        }
    }

    /// Holds κ, θ or γ at a value. With κ held at 0 there is no drift.
    pub fn with_fixed(self, parameter: Parameter, value: f64) -> Result<Self> {
        self.with_bounds(parameter, value, value)
    }
}
