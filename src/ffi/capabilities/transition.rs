use super::{Model, State};
use crate::error::Result;
use crate::traits::law::{Distribution, Transition};

/// MODEL: the density at `x`, `tau` years after the short rate was `r`.
pub fn pdf(model: Model, state: State, tau: f64, x: f64) -> Result<f64> {
    model.transition(state, tau)?.pdf(x)
}

/// MODEL: the log-density at `x`, `tau` years after the short rate was `r`.
pub fn log_pdf(model: Model, state: State, tau: f64, x: f64) -> Result<f64> {
    model.transition(state, tau)?.log_pdf(x)
}

/// MODEL: P(rate <= `x`), `tau` years after the short rate was `r`.
pub fn cdf(model: Model, state: State, tau: f64, x: f64) -> Result<f64> {
    model.transition(state, tau)?.cdf(x)
}

/// MODEL: P(rate > `x`), `tau` years after the short rate was `r`.
pub fn upper_tail(model: Model, state: State, tau: f64, x: f64) -> Result<f64> {
    model.transition(state, tau)?.upper_tail(x)
}

/// MODEL: the `p`-quantile, `tau` years after the short rate was `r`.
pub fn quantile(model: Model, state: State, tau: f64, p: f64) -> Result<f64> {
    model.transition(state, tau)?.quantile(p)
}
