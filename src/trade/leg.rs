//! A leg: periods that pay in one way and in one direction.

use super::period::{IndexPeriod, Period};
use super::terms::SAME_DATE;
use crate::check;
use crate::error::{Error, Result};

/// Whether the holder gets a leg or pays it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Side {
    /// The holder gets it.
    #[default]
    Receive,
    /// The holder pays it.
    Pay,
}

/// The rate that a leg's coupons follow.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum RateIndex {
    /// None: each period pays its `rate`.
    #[default]
    Fixed,
    /// A simple rate for the whole period, fixed on one date.
    Term,
    /// The overnight rate, compounded in arrears.
    Overnight,
}

/// What a period pays, given its coupon rate c: `notional` × `fraction` times one of these.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum LegPayoff {
    /// c.
    #[default]
    Coupons,
    /// c − `strike`, if that is positive.
    Cap,
    /// `strike` − c, if that is positive.
    Floor,
    /// c − `strike`, by daily margin, so that it is not discounted.
    Future,
}

/// The curve that a leg's index is forecast on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Projection {
    /// The forecast curve, or the discount curve if there is none.
    #[default]
    ForecastCurve,
    /// The discount curve, as for an overnight leg beside a term one.
    DiscountCurve,
}

/// Periods, in any order. [`Trade::new`](crate::Trade::new) checks them.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Leg<'a> {
    /// The periods.
    pub periods: &'a [Period],
    /// Who gets it.
    pub side: Side,
    /// What its coupons follow.
    pub index: RateIndex,
    /// What it pays of them.
    pub payoff: LegPayoff,
    /// Where its index is forecast.
    pub projection: Projection,
}

impl<'a> Leg<'a> {
    /// A leg of plain coupons.
    pub const fn new(side: Side, index: RateIndex, periods: &'a [Period]) -> Self {
        Self { periods, side, index, payoff: LegPayoff::Coupons, projection: Projection::ForecastCurve }
    }

    /// Makes it a cap, a floor or futures.
    #[must_use]
    pub const fn with_payoff(self, payoff: LegPayoff) -> Self {
        Self { payoff, ..self }
    }

    /// Chooses the curve for its index.
    #[must_use]
    pub const fn with_projection(self, projection: Projection) -> Self {
        Self { projection, ..self }
    }

    pub(crate) fn sign(&self) -> f64 {
        if self.side == Side::Receive { 1.0 } else { -1.0 }
    }

    pub(crate) fn has_options(&self) -> bool {
        matches!(self.payoff, LegPayoff::Cap | LegPayoff::Floor)
    }

    pub(crate) fn option_sign(&self) -> f64 {
        if self.payoff == LegPayoff::Floor { -1.0 } else { 1.0 }
    }

    /// 1 if the holder has bought a period's option, and −1 if sold.
    pub(crate) fn position(&self, period: &Period) -> f64 {
        if period.notional < 0.0 { -self.sign() } else { self.sign() }
    }

    /// The periods that are still to be paid. One that is paid today stays with yesterday's holder.
    pub(crate) fn unpaid(&self) -> impl Iterator<Item = &'a Period> + use<'a> {
        self.periods.iter().filter(|period| period.payment > SAME_DATE)
    }

    pub(super) fn check_period(&self, period: &Period) -> Result<()> {
        let Period { start, end, payment, fraction, accrued_fraction, .. } = *period;
        check::require(period.reserved == 0, Error::Reserved)?;
        check::require(period.is_fixed <= 1, Error::BadFlag)?;
        check::all_finite(&[start, end, payment], Error::BadPeriod)?;
        check::require(start <= end && start - payment <= SAME_DATE, Error::BadPeriod)?;
        check::non_negative(fraction, Error::BadFraction)?;
        check::require((0.0..=fraction).contains(&accrued_fraction), Error::BadFraction)?;
        check::all_finite(&[period.notional, period.principal], Error::BadAmount)?;
        check::finite(period.rate, Error::BadRate)?;
        check::finite(period.strike, Error::BadStrike)?;
        if self.index == RateIndex::Fixed || payment <= SAME_DATE {
            return Ok(());
        }
        check::require(period.gearing.is_finite() && period.gearing != 0.0, Error::BadGearing)?;
        check::finite(period.fixing, Error::BadRate)?;
        if period.fixing().is_some() { Ok(()) } else { self.check_unknown_index(period) }
    }

    fn check_unknown_index(&self, period: &Period) -> Result<()> {
        let IndexPeriod { start, end, fraction } = period.index();
        // Index times without their fraction would be ignored.
        let is_half_given =
            period.index_fraction == 0.0 && (period.index_start != 0.0 || period.index_end != 0.0);
        check::all_finite(&[start, end, fraction, period.fixing_time()], Error::BadIndexPeriod)?;
        check::require(start < end && fraction > 0.0 && !is_half_given, Error::BadIndexPeriod)?;
        if self.index == RateIndex::Term {
            let fixing = period.fixing_time();
            check::require(
                fixing - start <= SAME_DATE && fixing - period.payment <= SAME_DATE,
                Error::LateFixing,
            )?;
            return check::require(fixing >= -SAME_DATE, Error::MissingFixing);
        }
        check::require(end - period.payment <= SAME_DATE, Error::LateFixing)?;
        if start < -SAME_DATE {
            check::positive(period.growth, Error::MissingFixing)?;
        }
        Ok(())
    }
}
