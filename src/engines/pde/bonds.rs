//! Zero-coupon bonds by the PDE, for models with no formula.

use super::{Pde, PdeOptions, PdePrice};
use crate::check;
use crate::error::{Error, Result};
use crate::math::ln;
use crate::stored::{Double, as_stored};
use crate::trade::{CashFlows, Contract};
use crate::traits::one_factor::LocalTerms;

/// As a share of the price.
const LARGEST_BOND_ERROR: f64 = 1e-3;
/// Over less than an hour the price's rounding swamps its logarithm.
const SHORTEST_PDE_YIELD: f64 = 1e-4;

/// A bare number carries no error estimate, so a doubtful one is refused.
pub fn zcb(
    model: &impl Pde,
    r: f64,
    tau: f64,
    options: &PdeOptions,
    workspace: &mut [Double],
) -> Result<f64> {
    let times = [tau];
    let contract = Contract::bond(CashFlows::new(as_stored(&times), as_stored(&[1.0]))?, &[], &[])?;
    let PdePrice { price, error } = model.pde_price(r, &contract, options, workspace)?;
    check::require(error < LARGEST_BOND_ERROR * price, Error::GridTooCoarse).map(|()| price)
}

pub fn zero_yield(
    model: &impl Pde,
    r: f64,
    tau: f64,
    options: &PdeOptions,
    workspace: &mut [Double],
) -> Result<f64> {
    let price = zcb(model, r, tau, options, workspace)?;
    if tau < SHORTEST_PDE_YIELD {
        let LocalTerms { drift, diffusion, .. } = model.local(0.0, r)?;
        return check::result(r + 0.5 * tau * (drift - options.lambda * diffusion));
    }
    check::result(-ln(price) / tau)
}
