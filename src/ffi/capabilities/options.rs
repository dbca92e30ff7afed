use crate::error::Result;
use crate::ffi::results::sr_sensitivities;
use crate::pricing::options::OptionPricing;
use crate::trade::{CashFlows, OptionKind, Schedule};

/// MODEL: an option on a zero-coupon bond, per unit face value.
pub fn zcb_option(
    spot: impl OptionPricing,
    kind: OptionKind,
    strike: f64,
    expiry: f64,
    maturity: f64,
) -> Result<f64> {
    spot.zcb_option(kind, strike, expiry, maturity)
}

/// MODEL: an option on the cash flows after `expiry`. A flow on that date stays with the seller.
pub fn bond_option(
    spot: impl OptionPricing,
    kind: OptionKind,
    strike: f64,
    expiry: f64,
    flows: CashFlows,
) -> Result<f64> {
    spot.bond_option(kind, strike, expiry, flows)
}

/// MODEL: a cap or floor, per unit notional. `times` is the start, then each period's end.
pub fn cap(spot: impl OptionPricing, kind: OptionKind, strike: f64, times: Schedule) -> Result<f64> {
    spot.cap(kind, strike, times)
}

/// MODEL: a payer or receiver swaption, per unit notional, that expires at `times[0]`.
pub fn swaption(spot: impl OptionPricing, kind: OptionKind, strike: f64, times: Schedule) -> Result<f64> {
    spot.swaption(kind, strike, times)
}

/// MODEL: an option on the short rate at `expiry`, paid then.
pub fn rate_option(spot: impl OptionPricing, kind: OptionKind, strike: f64, expiry: f64) -> Result<f64> {
    spot.rate_option(kind, strike, expiry)
}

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
