//! The five parameters as a point of a search.

use crate::fit::parameters::Parameter;
use crate::math::Extremes;
use crate::process::two_factors::TwoFactors;
use core::array::from_fn;

pub const UNKNOWNS: usize = 5;
pub const PARAMETERS: [Parameter; UNKNOWNS] =
    [Parameter::Kappa, Parameter::Sigma, Parameter::SecondKappa, Parameter::SecondSigma, Parameter::Rho];
/// In that order.
pub type Point = [f64; UNKNOWNS];

/// The size below which a parameter counts as small.
pub const TYPICAL: Point = [0.05, 0.001, 0.05, 0.001, 1.0];
pub const KAPPA_BOUNDS: (f64, f64) = (-0.3, 10.0);

pub fn factors_at([first_kappa, first_sigma, second_kappa, second_sigma, rho]: Point) -> TwoFactors {
    TwoFactors { kappas: [first_kappa, second_kappa], sigmas: [first_sigma, second_sigma], rho }
}

/// The same process, with its factors in each other's places.
pub fn swapped([first_kappa, first_sigma, second_kappa, second_sigma, rho]: Point) -> Point {
    [second_kappa, second_sigma, first_kappa, first_sigma, rho]
}

#[derive(Clone, Copy, PartialEq)]
pub struct Bounds {
    pub lower: Point,
    pub upper: Point,
}

impl Bounds {
    pub fn clamp(&self, at: Point) -> Point {
        from_fn(|k| at[k].larger(self.lower[k]).smaller(self.upper[k]))
    }

    pub fn is_free(&self, k: usize) -> bool {
        self.lower.get(k) < self.upper.get(k)
    }

    pub fn swapped(&self) -> Self {
        Self { lower: swapped(self.lower), upper: swapped(self.upper) }
    }

    /// Where the factors' bounds are alike, the faster comes first.
    pub fn in_order(&self, at: Point) -> Point {
        if self.swapped() == *self && at[0] < at[2] { swapped(at) } else { at }
    }
}
