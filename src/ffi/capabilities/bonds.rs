use super::{Model, Real, State};
use crate::error::Result;
use crate::pricing::bonds::BondPricing;

/// MODEL: the price of a zero-coupon bond that pays 1 in `tau` years.
pub fn zcb(model: Model, state: State, tau: Real) -> Result<Real> {
    model.zcb(state, tau)
}

/// MODEL: the continuously compounded yield, which is `r` at `tau` = 0.
pub fn r#yield(model: Model, state: State, tau: Real) -> Result<Real> {
    model.zero_yield(state, tau)
}

/// MODEL: the instantaneous forward rate `tau` years ahead.
pub fn forward(model: Model, state: State, tau: Real) -> Result<Real> {
    model.forward(state, tau)
}
