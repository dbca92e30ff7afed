//! A whole trade: legs, and rights over them.

use super::leg::{Leg, LegPayoff, RateIndex};
use super::period::Period;
use super::right::Right;
use crate::certain::certain;
use crate::check;
use crate::error::{Error, Result};
use crate::math::Extremes;

pub const MAX_LEGS: usize = 8;
/// Each date of exercise looks at every period, so the work grows with the product of their numbers.
const MAX_ENTRIES: usize = 10_000;

/// A swap, cap, future, bond, swaption, callable bond or the like, over the caller's arrays.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Trade<'a> {
    legs: [Leg<'a>; MAX_LEGS],
    leg_count: usize,
    rights: &'a [Right],
    /// Stands in for every fixed rate, and for every strike of a cap or floor.
    pub(super) strike: Option<f64>,
}

/// Why a trade is refused, and where. Each index counts from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TradeFault {
    /// The cause.
    pub cause: Error,
    /// The leg at fault, if one is.
    pub leg: Option<usize>,
    /// Its period.
    pub period: Option<usize>,
    /// The right at fault, if one is.
    pub right: Option<usize>,
}

impl TradeFault {
    pub(crate) fn of(cause: Error) -> Self {
        Self { cause, leg: None, period: None, right: None }
    }
}

impl<'a> Trade<'a> {
    /// One to eight legs, and any rights over all of them together.
    pub fn new(legs: &[Leg<'a>], rights: &'a [Right]) -> Result<Self> {
        Self::checked(legs, rights).map_err(|fault| fault.cause)
    }

    pub(crate) fn checked(legs: &[Leg<'a>], rights: &'a [Right]) -> Result<Self, TradeFault> {
        Self::check(legs, rights)?;
        let legs_by_value =
            core::array::from_fn(|index| legs.get(index).map_or_else(Leg::default, |leg| *leg));
        Ok(Self { legs: legs_by_value, leg_count: legs.len(), rights, strike: None })
    }

    /// What [`new`](Self::new) would refuse, with the period or the right at fault.
    pub fn check(legs: &[Leg], rights: &[Right]) -> Result<(), TradeFault> {
        check::require((1..=MAX_LEGS).contains(&legs.len()), Error::BadLegCount).map_err(TradeFault::of)?;
        let entries = legs.iter().fold(rights.len(), |count, leg| count.saturating_add(leg.periods.len()));
        check::require(entries <= MAX_ENTRIES, Error::TradeTooLong).map_err(TradeFault::of)?;
        for (index, leg) in legs.iter().enumerate() {
            let at_leg = |cause| TradeFault { leg: Some(index), ..TradeFault::of(cause) };
            let is_plain = leg.payoff == LegPayoff::Coupons;
            check::require(!leg.periods.is_empty(), Error::BadLegCount).map_err(at_leg)?;
            check::require(is_plain || leg.index != RateIndex::Fixed, Error::BadLeg).map_err(at_leg)?;
            check::require(is_plain || rights.is_empty(), Error::RightsOverOptions).map_err(at_leg)?;
            for (row, period) in leg.periods.iter().enumerate() {
                leg.check_period(period)
                    .map_err(|cause| TradeFault { period: Some(row), ..at_leg(cause) })?;
            }
        }
        let has_principal = legs.iter().flat_map(|leg| leg.periods).any(|period| period.principal != 0.0);
        let is_option = rights.first().is_some_and(Right::is_option);
        for (index, right) in rights.iter().enumerate() {
            let at_right = |cause| TradeFault { right: Some(index), ..TradeFault::of(cause) };
            right.check().map_err(at_right)?;
            check::require(right.is_option() == is_option, Error::MixedRights).map_err(at_right)?;
            check::require(right.strike == 0.0 || has_principal, Error::NoPrincipal).map_err(at_right)?;
        }
        Ok(())
    }

    /// The legs.
    pub fn legs(&self) -> &[Leg<'a>] {
        certain(self.legs.get(..self.leg_count))
    }

    /// The rights.
    pub const fn rights(&self) -> &'a [Right] {
        self.rights
    }

    /// Whether the holder has only the rights, and not yet the legs.
    pub(crate) fn is_option(&self) -> bool {
        self.rights.first().is_some_and(Right::is_option)
    }

    pub(crate) fn has_one_payoff(&self) -> bool {
        self.legs().iter().all(|leg| leg.payoff == self.legs[0].payoff)
    }

    pub(crate) fn struck_at(&self, strike: f64) -> Self {
        Self { strike: Some(strike), ..*self }
    }

    /// Each period that is still to be paid, with its leg.
    pub(crate) fn unpaid(&self) -> impl Iterator<Item = (&Leg<'a>, &'a Period)> {
        self.legs().iter().flat_map(|leg| leg.unpaid().map(move |period| (leg, period)))
    }

    /// The largest amount that it is written on.
    pub(crate) fn face(&self) -> f64 {
        let of_periods = self.unpaid().flat_map(|(_, period)| [period.notional, period.principal]);
        of_periods.map(f64::abs).fold(0.0, f64::larger)
    }

    /// The last payment or settlement.
    pub(crate) fn horizon(&self) -> f64 {
        let payments = self.unpaid().map(|(_, period)| period.payment);
        payments.chain(self.rights.iter().map(|right| right.end)).fold(0.0, f64::larger)
    }
}
