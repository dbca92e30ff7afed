//! Instruments that need only today's discount factors.

use super::bonds::BondPricing;
use super::spot::Spot;
use super::volatility::remembered::MOST_REMEMBERED;
use super::volatility::{Convention, Optionlet, Strip};
use crate::check;
use crate::curve::Curve;
use crate::error::{Error, Result};
use crate::math::decay::decay;
use crate::math::exact::sum;
use crate::math::exp;
use crate::stored::as_stored;
use crate::trade::{CashFlows, OptionKind, Schedule};
use crate::traits::bonds::ClosedForm;

/// A bond's price and how it responds to rates.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BondRisk {
    /// The present value.
    pub price: f64,
    /// −P′/P for a parallel shift of continuously compounded zero rates (Fisher-Weil).
    pub duration: f64,
    /// P″/P for the same shift.
    pub convexity: f64,
    /// −P′/P for a move of the model's short rate. On a bare curve, the same as `duration`.
    pub rate_duration: f64,
    /// P″/P for the same move.
    pub rate_convexity: f64,
}

pub(crate) trait TermStructure {
    /// ln P, and its sensitivity B to the short rate.
    fn log_discount_and_loading(&self, tau: f64) -> (f64, f64);

    #[inline]
    fn log_discount(&self, tau: f64) -> f64 {
        self.log_discount_and_loading(tau).0
    }

    #[inline]
    fn present_value(&self, tau: f64) -> f64 {
        exp(self.log_discount(tau))
    }

    /// The value of 1 a year paid on the periods, and the fixed rate that is worth the floating leg.
    fn annuity_and_par_rate(
        &self,
        periods: impl Iterator<Item = (f64, f64)>,
        start: f64,
        end: f64,
    ) -> (f64, f64) {
        let annuity = sum(periods.map(|(start, end)| (end - start) * self.present_value(end)));
        let log_start = self.log_discount(start);
        (annuity, exp(log_start) * decay(log_start - self.log_discount(end)).lost / annuity)
    }

    fn optionlet(&self, periods: impl Iterator<Item = (f64, f64)>, start: f64, end: f64) -> Optionlet {
        let (weight, forward) = self.annuity_and_par_rate(periods, start, end);
        Optionlet { weight, forward, expiry: start }
    }

    fn caplets(&self, schedule: Schedule) -> impl Iterator<Item = Optionlet> + Clone {
        schedule.periods().map(|(start, end)| self.optionlet(core::iter::once((start, end)), start, end))
    }

    fn swap_optionlet(&self, schedule: Schedule) -> core::iter::Once<Optionlet> {
        core::iter::once(self.optionlet(schedule.periods(), schedule.start(), schedule.end()))
    }
}

/// What today's discount factors price, on a [`Curve`] or a [`Spot`]. Notionals are 1.
pub trait Discounting: TermStructure {
    /// The price of a zero-coupon bond that pays 1.
    fn zcb(&self, tau: f64) -> Result<f64> {
        check::result(self.present_value(check::time(tau)?))
    }

    /// The present value of cash flows.
    fn bond(&self, flows: CashFlows) -> Result<f64> {
        check::result(sum(flows.iter().map(|(time, amount)| amount * self.present_value(time))))
    }

    /// The present value of cash flows, with duration and convexity.
    fn bond_risk(&self, flows: CashFlows) -> Result<BondRisk> {
        let price = self.bond(flows)?;
        check::require(price != 0.0, Error::ZeroPrice)?;
        let mut risk =
            BondRisk { price, duration: 0.0, convexity: 0.0, rate_duration: 0.0, rate_convexity: 0.0 };
        for (time, amount) in flows.iter() {
            let (log, b) = self.log_discount_and_loading(time);
            let share = amount * exp(log) / price;
            risk.duration += share * time;
            risk.convexity += share * time * time;
            risk.rate_duration += share * b;
            risk.rate_convexity += share * b * b;
        }
        let moments = [risk.duration, risk.convexity, risk.rate_duration, risk.rate_convexity];
        check::all_finite(&moments, Error::Overflow)?;
        Ok(risk)
    }

    /// The value of paying the simple rate `strike` from `start` to `end`, against the floating rate.
    fn fra(&self, strike: f64, start: f64, end: f64) -> Result<f64> {
        self.swap(strike, Schedule::new(as_stored(&[start, end]))?)
    }

    /// The value of paying the fixed rate `strike` against the floating rate.
    fn swap(&self, strike: f64, schedule: Schedule) -> Result<f64> {
        let fixed_leg = schedule.bond(check::finite(strike, Error::BadStrike)?);
        check::result(
            self.present_value(schedule.start())
                - sum(fixed_leg.map(|(t, amount)| amount * self.present_value(t))),
        )
    }

    /// The fixed rate at which the swap is worth 0. For one period, the simple forward rate.
    fn par_rate(&self, schedule: Schedule) -> Result<f64> {
        let (annuity, rate) = self.annuity_and_par_rate(schedule.periods(), schedule.start(), schedule.end());
        check::result(annuity).and(check::result(rate))
    }

    /// The price of a cap or floor that is quoted at a flat volatility.
    fn cap_from_volatility(
        &self,
        kind: OptionKind,
        strike: f64,
        schedule: Schedule,
        convention: Convention,
        volatility: f64,
    ) -> Result<f64> {
        Strip::new(self.caplets(schedule), strike)?.price(kind, convention, volatility)
    }

    /// The flat volatility at which a cap or floor has this price.
    fn cap_volatility(
        &self,
        kind: OptionKind,
        strike: f64,
        schedule: Schedule,
        convention: Convention,
        price: f64,
    ) -> Result<f64> {
        Strip::new(self.caplets(schedule), strike)?.implied_volatility(kind, convention, price)
    }

    /// The price of a swaption that is quoted at a volatility.
    fn swaption_from_volatility(
        &self,
        kind: OptionKind,
        strike: f64,
        schedule: Schedule,
        convention: Convention,
        volatility: f64,
    ) -> Result<f64> {
        Strip::new(self.swap_optionlet(schedule), strike)?.price(kind, convention, volatility)
    }

    /// The volatility at which a swaption has this price.
    fn swaption_volatility(
        &self,
        kind: OptionKind,
        strike: f64,
        schedule: Schedule,
        convention: Convention,
        price: f64,
    ) -> Result<f64> {
        Strip::new(self.swap_optionlet(schedule), strike)?.implied_volatility(kind, convention, price)
    }
}

impl Curve<'_> {
    /// The options in a cap, or else the one in a swaption.
    pub(crate) fn strip(
        &self,
        is_cap: bool,
        strike: f64,
        schedule: Schedule,
        shift: f64,
    ) -> Result<Strip<impl Iterator<Item = Optionlet> + Clone, MOST_REMEMBERED>> {
        let caplets = is_cap.then(|| self.caplets(schedule));
        let swaption = (!is_cap).then(|| self.swap_optionlet(schedule));
        Strip::shifted(caplets.into_iter().flatten().chain(swaption.into_iter().flatten()), strike, shift)
    }
}

impl TermStructure for Curve<'_> {
    #[inline]
    fn log_discount_and_loading(&self, tau: f64) -> (f64, f64) {
        (-self.integral(tau), tau)
    }
}

impl<M: ClosedForm> TermStructure for Spot<M> {
    #[inline]
    fn log_discount_and_loading(&self, tau: f64) -> (f64, f64) {
        self.log_price_and_loading(tau)
    }
}

impl Discounting for Curve<'_> {}
impl<M: BondPricing> Discounting for Spot<M> {}
