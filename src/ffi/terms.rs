//! The terms of instruments, as C passes them.

use super::memory::{Input, Span, choice, input, mirror};
use crate::error::{Error, Result};
use crate::pricing::volatility::Convention;
use crate::trade::{CashFlows, Contract, Exercise, OptionKind, Schedule};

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
pub struct Borrowed<'a> {
    pub contract: Contract<'a>,
    pub spans: [Span; 4],
}

// `arguments.txt` has the C parameters of each of these.
pub type CallableBond<'a> = Borrowed<'a>;
pub type BondOption<'a> = Borrowed<'a>;
pub type BermudanSwaption<'a> = Borrowed<'a>;

type Numbers<'a> = Input<'a, f64>;
type Rights<'a> = Input<'a, sr_exercise>;

pub fn bond<'a>(
    times: Numbers<'a>,
    amounts: Numbers<'a>,
    calls: Rights<'a>,
    puts: Rights<'a>,
) -> Result<Borrowed<'a>> {
    let contract = Contract::bond(CashFlows::new(times, amounts)?, calls, puts)?;
    Ok(Borrowed { contract, spans: [Span::of(times), Span::of(amounts), Span::of(calls), Span::of(puts)] })
}

pub fn bond_option<'a>(
    kind: u32,
    times: Numbers<'a>,
    amounts: Numbers<'a>,
    rights: Rights<'a>,
) -> Result<Borrowed<'a>> {
    let contract = Contract::bond_option(option_kind(kind)?, rights, CashFlows::new(times, amounts)?)?;
    Ok(Borrowed { contract, spans: [Span::of(times), Span::of(amounts), Span::of(rights), Span::NONE] })
}

pub fn swaption<'a>(kind: u32, strike: f64, times: Numbers<'a>, dates: Numbers<'a>) -> Result<Borrowed<'a>> {
    let contract = Contract::swaption(option_kind(kind)?, strike, Schedule::new(times)?, dates)?;
    Ok(Borrowed { contract, spans: [Span::of(times), Span::of(dates), Span::NONE, Span::NONE] })
}
