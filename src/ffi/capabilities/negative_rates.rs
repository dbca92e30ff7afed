// For models whose rate can fall below zero.

use super::{Model, State};
use crate::error::Result;
use crate::traits::law::{Distribution, Transition};

/// MODEL: P(rate < 0), `tau` years after the short rate was `r`.
pub fn negative_probability(model: Model, state: State, tau: f64) -> Result<f64> {
    model.transition(state, tau)?.negative_probability()
}
