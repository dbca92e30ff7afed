use super::{Model, State};
use crate::error::Result;
use crate::pricing::bonds::BondPricing;

/// MODEL: the price of a zero-coupon bond that pays 1 in `tau` years.
pub fn zcb(model: Model, state: State, tau: f64) -> Result<f64> {
    model.zcb(state, tau)
}

/// MODEL: the continuously compounded yield, which is `r` at `tau` = 0.
pub fn r#yield(model: Model, state: State, tau: f64) -> Result<f64> {
    model.zero_yield(state, tau)
}

/// MODEL: the instantaneous forward rate `tau` years ahead.
pub fn forward(model: Model, state: State, tau: f64) -> Result<f64> {
    model.forward(state, tau)
}
