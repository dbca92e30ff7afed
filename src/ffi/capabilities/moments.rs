use super::{Model, State};
use crate::error::Result;
use crate::traits::moments::Moments;

/// MODEL: the mean of the short rate `tau` years after it was `r`.
pub fn mean(model: Model, state: State, tau: f64) -> Result<f64> {
    model.mean(state, tau)
}

/// MODEL: the variance of the short rate `tau` years after it was `r`.
pub fn variance(model: Model, state: State, tau: f64) -> Result<f64> {
    model.variance(state, tau)
}
