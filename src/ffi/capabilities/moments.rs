use super::{Model, Real, State};
use crate::error::Result;
use crate::traits::moments::Moments;

/// MODEL: the mean of the short rate `tau` years after it was `r`.
pub fn mean(model: Model, state: State, tau: Real) -> Result<Real> {
    model.mean(state, tau)
}

/// MODEL: the variance of the short rate `tau` years after it was `r`.
pub fn variance(model: Model, state: State, tau: Real) -> Result<Real> {
    model.variance(state, tau)
}
