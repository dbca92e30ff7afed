//! The terms of instruments, as C passes them.

use super::memory::{Span, choice, input, mirror};
use crate::{CashFlows, Contract, Convention, Error, Exercise, OptionKind, Result, Schedule};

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

/// A right to buy or sell a bond on one date (`start` = `end`) or at any time in a window.
/// A cash flow on the date of exercise stays with the seller. A right on the date of the last is worth nothing.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_exercise {
    pub start: f64,
    pub end: f64,
    pub strike: f64,
    /// Accrued interest paid on top of `strike`, per year since the previous cash flow (or since today).
    pub accrual: f64,
}

mirror!(sr_exercise = Exercise { start, end, strike, accrual });

/// A contract, and the caller's arrays that it reads.
pub type Borrowed<'a> = (Contract<'a>, [Span; 4]);
type Array<T> = (*const T, usize);

pub unsafe fn bond<'a>(
    times: *const f64,
    amounts: *const f64,
    n: usize,
    calls: Array<sr_exercise>,
    puts: Array<sr_exercise>,
) -> Result<Borrowed<'a>> {
    let (times, amounts) = unsafe { (input(times, n)?, input(amounts, n)?) };
    let (calls, puts) = unsafe { (input(calls.0, calls.1)?, input(puts.0, puts.1)?) };
    let spans = [Span::of(times), Span::of(amounts), Span::of(calls), Span::of(puts)];
    Ok((Contract::bond(CashFlows::new(times, amounts)?, calls, puts)?, spans))
}

pub unsafe fn bond_option<'a>(
    kind: u32,
    exercises: Array<sr_exercise>,
    times: *const f64,
    amounts: *const f64,
    n: usize,
) -> Result<Borrowed<'a>> {
    let (times, amounts, exercises) =
        unsafe { (input(times, n)?, input(amounts, n)?, input(exercises.0, exercises.1)?) };
    let spans = [Span::of(times), Span::of(amounts), Span::of(exercises), Span::NONE];
    Ok((Contract::bond_option(option_kind(kind)?, exercises, CashFlows::new(times, amounts)?)?, spans))
}

pub unsafe fn swaption<'a>(
    kind: u32,
    strike: f64,
    times: Array<f64>,
    dates: Array<f64>,
) -> Result<Borrowed<'a>> {
    let (times, dates) = unsafe { (input(times.0, times.1)?, input(dates.0, dates.1)?) };
    let spans = [Span::of(times), Span::of(dates), Span::NONE, Span::NONE];
    Ok((Contract::swaption(option_kind(kind)?, strike, Schedule::new(times)?, dates)?, spans))
}
