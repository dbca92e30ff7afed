// European options in closed form.

use crate::error::Result;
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
