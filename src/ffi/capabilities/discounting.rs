use crate::error::Result;
use crate::ffi::results::sr_bond_risk;
use crate::pricing::discounting::Discounting;
use crate::trade::{CashFlows, Schedule};

/// MODEL: the present value of `n` cash flows, in any order and of either sign.
pub fn bond(spot: impl Discounting, flows: CashFlows) -> Result<f64> {
    spot.bond(flows)
}

/// MODEL: the present value of cash flows, with duration and convexity.
pub fn bond_risk(spot: impl Discounting, flows: CashFlows) -> Result<sr_bond_risk> {
    spot.bond_risk(flows).map(Into::into)
}

/// MODEL: the value of paying the simple rate `strike` from `start` to `end` against floating.
pub fn fra(spot: impl Discounting, strike: f64, start: f64, end: f64) -> Result<f64> {
    spot.fra(strike, start, end)
}

/// MODEL: the value of paying `strike` against floating. `times` is the start, then each period's end.
pub fn swap(spot: impl Discounting, strike: f64, times: Schedule) -> Result<f64> {
    spot.swap(strike, times)
}

/// MODEL: the fixed rate at which that swap is worth 0.
pub fn par_rate(spot: impl Discounting, times: Schedule) -> Result<f64> {
    spot.par_rate(times)
}
