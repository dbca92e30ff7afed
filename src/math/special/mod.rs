//! Special functions.

mod bessel;
mod contour;
pub mod gamma;
pub mod noncentral;
pub mod normal;
mod point;
mod poisson_series;
mod saddle;

/// The probabilities of at most, and of more than, a value. Each keeps its relative accuracy.
#[derive(Clone, Copy, Debug)]
pub struct Tails {
    pub lower: f64,
    pub upper: f64,
}

impl Tails {
    #[inline]
    pub fn from_lower(lower: f64) -> Self {
        Self { lower, upper: 1.0 - lower }
    }

    #[inline]
    pub fn from_upper(upper: f64) -> Self {
        Self { lower: 1.0 - upper, upper }
    }

    /// Of a point mass, at a value that is or is not below it.
    #[inline]
    pub fn certain(below: bool) -> Self {
        Self::from_upper(if below { 1.0 } else { 0.0 })
    }
}

/// A term below this share of a sum is under half its ulp, with room for the terms that follow.
const NEGLIGIBLE: f64 = 1e-17;

/// ln √(2π)
pub const LN_SQRT_TAU: f64 = 0.918_938_533_204_672_8;
