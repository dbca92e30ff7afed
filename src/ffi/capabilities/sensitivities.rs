// Analytic sensitivities.

use crate::error::Result;
use crate::ffi::results::sr_sensitivities;
use crate::pricing::options::OptionPricing;
use crate::trade::{CashFlows, OptionKind};

/// MODEL: a zero-coupon bond's price and its derivatives.
pub fn zcb_sensitivities(spot: impl OptionPricing, tau: f64) -> Result<sr_sensitivities> {
    spot.zcb_sensitivities(tau).map(Into::into)
}

/// MODEL: the present value of cash flows and its derivatives.
pub fn bond_sensitivities(spot: impl OptionPricing, flows: CashFlows) -> Result<sr_sensitivities> {
    spot.bond_sensitivities(flows).map(Into::into)
}

/// MODEL: an option on a zero-coupon bond and its derivatives.
pub fn zcb_option_sensitivities(
    spot: impl OptionPricing,
    kind: OptionKind,
    strike: f64,
    expiry: f64,
    maturity: f64,
) -> Result<sr_sensitivities> {
    spot.zcb_option_sensitivities(kind, strike, expiry, maturity).map(Into::into)
}
