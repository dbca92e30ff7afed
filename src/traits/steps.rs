//! How a model's paths move.

use super::one_factor::OneFactor;
use super::tile::{FactorValues, Tile};
use super::time_grid::TimeGrid;
use crate::error::Result;
use core::ops::Range;

/// How a path moves from one time to the next.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Scheme {
    /// Euler-Maruyama, for every model. Where rates have a floor it is fully truncated: the state may go
    /// below, and the floor is what is used and reported.
    #[default]
    Euler,
    /// The exact transition. Gaussian models, with or without jumps, draw ∫r with it.
    Exact,
    /// Andersen's quadratic-exponential scheme, for CIR.
    QuadraticExponential,
    /// CIR's exact transition, by draws that depend only on the seed, the path and the step. Prefer it to `Exact`
    /// there: it is several times faster, and a small bump of the rate or a parameter moves its paths little.
    SmoothExact,
}

/// The least that a model needs to make paths. Firmware links all of it, and none of `Dynamics`.
pub trait Stepper {
    /// How many numbers a state has. Each takes one normal in a step.
    fn factors(&self) -> usize {
        1
    }

    /// Checks the caller's short rate and other factors, and gives the state.
    fn start(&self, given: FactorValues) -> Result<FactorValues>;

    /// Refuses a scheme that the model lacks, or a step that it cannot take.
    fn check_steps(&self, scheme: Scheme, grid: &TimeGrid) -> Result<()>;

    /// Takes the tile's steps, which are all `dt` long and begin at `t`. In each factor's plane, it replaces the
    /// normals with the values reached.
    fn advance(&self, scheme: Scheme, t: f64, dt: f64, tile: &mut Tile) -> Result<()>;

    /// Whether the integral of the rate over a step takes one more normal.
    fn draws_integral(&self, _scheme: Scheme) -> bool {
        false
    }

    /// How many of these equal steps, from the first, share their coefficients and so one call. At least 1.
    fn steps_alike(&self, _grid: &TimeGrid, steps: Range<u32>) -> u32 {
        steps.end - steps.start
    }

    fn is_shifted(&self) -> bool {
        false
    }

    /// What to add to the first factor for the short rate.
    fn rate_shift(&self, _t: f64, _bookmark: &mut Bookmark) -> f64 {
        0.0
    }
}

/// How far a model in pieces has summed them. A caller that asks for time after time keeps one, to save work.
#[derive(Clone, Copy)]
pub struct Bookmark {
    pub piece: usize,
    /// At the start of that piece.
    pub moments: SecondMoments,
}

impl Bookmark {
    pub const START: Self =
        Self { piece: 0, moments: SecondMoments { variance: 0.0, covariance: 0.0, integral_variance: 0.0 } };
}

/// Those of a state and its integral.
#[derive(Clone, Copy)]
pub struct SecondMoments {
    pub variance: f64,
    pub covariance: f64,
    pub integral_variance: f64,
}

/// [`Stepper::start`] for a model of one factor.
#[inline]
pub fn start_from_rate(model: &impl OneFactor, [r, ..]: FactorValues) -> Result<FactorValues> {
    Ok(model.initial_state(r)?.values())
}

/// A state as the caller gives it.
pub(crate) trait Factors: Copy {
    fn values(self) -> FactorValues;
}

impl Factors for f64 {
    fn values(self) -> FactorValues {
        [self, 0.0, 0.0]
    }
}
