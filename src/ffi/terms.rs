//! The terms of instruments, as C passes them.

use super::memory::{choice, input};
use crate::{CashFlows, Convention, Error, OptionKind, Result, Schedule};

/// Kind of option. A cap or payer swaption is a call on a rate; a floor or receiver swaption is a put.
pub const SR_CALL: u32 = 0;
pub const SR_PUT: u32 = 1;
pub const SR_CAP: u32 = 0;
pub const SR_FLOOR: u32 = 1;
pub const SR_PAYER: u32 = 0;
pub const SR_RECEIVER: u32 = 1;

/// Convention of a quoted volatility: lognormal, or normal (in units of the rate).
pub const SR_BLACK: u32 = 0;
pub const SR_NORMAL: u32 = 1;

#[inline]
pub fn option_kind(kind: u32) -> Result<OptionKind> {
    choice(kind, &[OptionKind::Call, OptionKind::Put], Error::BadKind)
}

pub fn quoted_as(convention: u32) -> Result<Convention> {
    choice(convention, &[Convention::Black, Convention::Normal], Error::BadConvention)
}

pub unsafe fn schedule<'a>(times: *const f64, n: usize) -> Result<Schedule<'a>> {
    Schedule::new(unsafe { input(times, n)? })
}

pub unsafe fn cash_flows<'a>(times: *const f64, amounts: *const f64, n: usize) -> Result<CashFlows<'a>> {
    unsafe { CashFlows::new(input(times, n)?, input(amounts, n)?) }
}
