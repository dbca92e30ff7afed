//! A right of exercise in a trade.

use super::period::setters;
use super::terms::SAME_DATE;
use crate::check;
use crate::error::{Error, Result};
use crate::math::Extremes;

/// Who may do what. The first two make the trade an option on its legs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RightKind {
    /// The holder may enter the legs: a swaption, or a call on a bond.
    Buy,
    /// The holder may enter the legs the other way round: a put on a bond.
    Sell,
    /// The other party may end the legs: a callable bond.
    IssuerCall,
    /// The holder may end the legs: a puttable bond, or a cancellable swap.
    HolderPut,
}

/// What becomes of a coupon that is accruing when an exercise settles.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum BrokenPeriod {
    /// It goes with the exercise, and its accrued interest is added to the strike.
    #[default]
    Clean,
    /// It goes with the exercise, and nothing is added.
    Dirty,
    /// It is left out: only whole periods go.
    Excluded,
}

/// A right on one date (`start` = `end`), or at any time in a window. The first notice ends all of a trade's rights.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(C)]
#[cfg_attr(loose_alignment, repr(packed(4)))]
pub struct Right {
    /// The first time of settlement.
    pub start: f64,
    /// The last.
    pub end: f64,
    /// How long before settlement the notice is given.
    pub notice: f64,
    /// The price of the legs, for each 100 of the principal that goes with them.
    pub strike: f64,
    /// An amount that whoever exercises pays at settlement.
    pub fee: f64,
    pub(crate) kind: u32,
    pub(crate) broken_period: u32,
}

impl Right {
    /// Settling on one date, with no notice, strike or fee.
    pub const fn on(kind: RightKind, settlement: f64) -> Self {
        Self::between(kind, settlement, settlement)
    }

    /// Settling at any time from `start` to `end`.
    pub const fn between(kind: RightKind, start: f64, end: f64) -> Self {
        Self { start, end, notice: 0.0, strike: 0.0, fee: 0.0, kind: kind as u32, broken_period: 0 }
    }

    setters! {
        /// Sets how long before settlement the notice is given.
        with_notice sets notice,
        /// Sets the price for each 100 of principal.
        with_strike sets strike,
        /// Sets the fee.
        with_fee sets fee,
    }

    /// Says what becomes of a coupon that is accruing at settlement.
    #[must_use]
    pub const fn with_broken_period(self, rule: BrokenPeriod) -> Self {
        Self { broken_period: rule as u32, ..self }
    }

    /// Who may do what.
    pub const fn kind(&self) -> RightKind {
        match self.kind {
            0 => RightKind::Buy,
            1 => RightKind::Sell,
            2 => RightKind::IssuerCall,
            _ => RightKind::HolderPut,
        }
    }

    /// What becomes of a coupon that is accruing at settlement.
    pub const fn broken_period(&self) -> BrokenPeriod {
        BrokenPeriod::numbered(self.broken_period)
    }

    pub(crate) fn is_option(&self) -> bool {
        matches!(self.kind(), RightKind::Buy | RightKind::Sell)
    }

    /// The first and last settlement for which notice can still be given.
    pub(crate) fn still_open(&self) -> Option<(f64, f64)> {
        let last = self.end.larger(self.notice);
        (self.end - self.notice >= -SAME_DATE).then(|| (self.start.larger(self.notice), last))
    }

    pub(super) fn check(&self) -> Result<()> {
        check::require(self.kind <= RightKind::HolderPut as u32, Error::BadRight)?;
        check::require(self.broken_period <= BrokenPeriod::Excluded as u32, Error::BadRight)?;
        check::all_finite(&[self.start, self.end], Error::BadRightTimes)?;
        check::require(self.start <= self.end, Error::BadRightTimes)?;
        check::non_negative(self.notice, Error::BadRightTimes)?;
        check::finite(self.strike, Error::BadStrike)?;
        check::finite(self.fee, Error::BadAmount).map(|_| ())
    }
}

impl BrokenPeriod {
    pub(crate) const fn numbered(number: u32) -> Self {
        match number {
            0 => Self::Clean,
            1 => Self::Dirty,
            _ => Self::Excluded,
        }
    }
}
