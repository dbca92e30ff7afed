use super::{Model, State};
use crate::error::Result;
use crate::traits::moments::Moments;

/// MODEL: the covariance of the short rates at two horizons, given in either order.
pub fn covariance(model: Model, state: State, tau1: f64, tau2: f64) -> Result<f64> {
    model.covariance(state, tau1, tau2)
}
