//! The terms that instruments are made of.

use crate::certain::certain;
use crate::check;
use crate::error::{Error, Result};
use crate::stored::{Double, Stored, values};

/// Times closer than this, 0.03 seconds, are one date, so that 3 × 0.1 falls on 0.3.
pub const SAME_DATE: f64 = 1e-9;

/// Call or put. Caps and payer swaptions are calls on a rate; floors and receiver swaptions are puts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OptionKind {
    /// The right to buy.
    Call,
    /// The right to sell.
    Put,
}

impl OptionKind {
    /// A cap.
    pub const CAP: Self = Self::Call;
    /// A floor.
    pub const FLOOR: Self = Self::Put;
    /// The right to pay the fixed rate.
    pub const PAYER: Self = Self::Call;
    /// The right to receive the fixed rate.
    pub const RECEIVER: Self = Self::Put;

    pub(crate) fn sign(self) -> f64 {
        if self == Self::Call { 1.0 } else { -1.0 }
    }

    /// A call on a rate is a put on a bond.
    pub(crate) fn opposite(self) -> Self {
        if self == Self::Call { Self::Put } else { Self::Call }
    }

    /// The payoff when the underlying exceeds the strike by `excess`. Keeps NaN.
    pub(crate) fn payoff(self, excess: f64) -> f64 {
        if self.sign() * excess <= 0.0 { 0.0 } else { self.sign() * excess }
    }
}

/// Amounts of either sign, paid at times in any order.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CashFlows<'a> {
    times: &'a [Double],
    amounts: &'a [Double],
}

impl<'a> CashFlows<'a> {
    /// One amount for each time.
    pub fn new(times: &'a [Double], amounts: &'a [Double]) -> Result<Self> {
        check::require(times.len() == amounts.len(), Error::LengthMismatch)?;
        values(times).try_for_each(|t| check::time(t).map(|_| ()))?;
        check::all_finite(amounts, Error::BadAmount)?;
        Ok(Self { times, amounts })
    }

    /// Each time with its amount.
    pub(crate) fn iter(&self) -> impl Iterator<Item = (f64, f64)> + Clone + use<'a> {
        values(self.times).map(f64::abs).zip(values(self.amounts))
    }

    /// What a buyer on `date` gets: a payment on the date itself stays with the seller.
    pub(crate) fn after(&self, date: f64) -> impl Iterator<Item = (f64, f64)> + Clone + use<'a> {
        self.iter().filter(move |(time, _)| time - date > SAME_DATE)
    }
}

/// The dates of a swap or cap: its start, then the end of each period. A period accrues its length.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Schedule<'a> {
    start: f64,
    ends: &'a [Double],
}

impl<'a> Schedule<'a> {
    /// At least two increasing times.
    pub fn new(times: &'a [Double]) -> Result<Self> {
        check::increasing_times(times)?;
        match times {
            [start, ends @ ..] if !ends.is_empty() => Ok(Self { start: start.get().abs(), ends }),
            _ => Err(Error::TooFewTimes),
        }
    }

    pub(crate) fn start(&self) -> f64 {
        self.start
    }

    pub(crate) fn end(&self) -> f64 {
        certain(values(self.ends).next_back())
    }

    pub(crate) fn dates(&self) -> impl DoubleEndedIterator<Item = f64> + use<'a> {
        core::iter::once(self.start).chain(values(self.ends))
    }

    /// The start and end of each period.
    pub(crate) fn periods(&self) -> impl Iterator<Item = (f64, f64)> + Clone + use<'a> {
        values(self.ends).scan(self.start, |start, end| Some((core::mem::replace(start, end), end)))
    }

    /// The cash flows of a bond with face value 1 that pays `coupon` on this schedule.
    pub(crate) fn bond(&self, coupon: f64) -> impl Iterator<Item = (f64, f64)> + Clone + use<'a> {
        let last = self.end();
        self.periods()
            .map(move |(start, end)| (end, coupon * (end - start) + if end == last { 1.0 } else { 0.0 }))
    }
}
