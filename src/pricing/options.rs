//! European options in closed form.

use super::bonds::BondPricing;
use super::cap::cap;
use super::discounting::{Discounting, TermStructure};
use super::jamshidian::option_on_flows;
use super::laws::OptionLaw;
use super::sensitivities::{option_sensitivities, zcb_sensitivities};
use super::spot::Spot;
use super::zero_option::ZeroOption;
use crate::check;
use crate::error::{Error, Result};
use crate::math::Extremes;
use crate::trade::{CashFlows, OptionKind, Schedule};
use crate::traits::law::{Law, PricingLaw};
use crate::traits::options::{ClosedOptions, Sensitivities};

/// European options and sensitivities, on a [`Spot`] of Vasicek, CIR, CIR++, Merton or either Hull-White.
///
/// Notionals are 1, and strikes may have either sign. Where the outcome is certain (expiry 0, σ = 0, a strike
/// out of reach) the price is the intrinsic value.
pub trait OptionPricing: Discounting {
    /// An option on a zero-coupon bond.
    fn zcb_option(&self, kind: OptionKind, strike: f64, expiry: f64, maturity: f64) -> Result<f64>;

    /// An option on the cash flows after `expiry`. A flow on that date, to within 1e-9 years, stays with the
    /// seller, and `strike` is the full price paid.
    fn bond_option(&self, kind: OptionKind, strike: f64, expiry: f64, flows: CashFlows) -> Result<f64>;

    /// A cap or floor on the simple rate of every period, fixed at its start and paid at its end.
    fn cap(&self, kind: OptionKind, strike: f64, schedule: Schedule) -> Result<f64>;

    /// A swaption that expires at the start of its schedule.
    fn swaption(&self, kind: OptionKind, strike: f64, schedule: Schedule) -> Result<f64>;

    /// An option on the short rate itself: a call is E\[exp(−∫r)·(r(expiry) − strike)⁺\].
    fn rate_option(&self, kind: OptionKind, strike: f64, expiry: f64) -> Result<f64>;

    /// A zero-coupon bond's price and its derivatives.
    fn zcb_sensitivities(&self, tau: f64) -> Result<Sensitivities>;

    /// The price of cash flows and its derivatives.
    fn bond_sensitivities(&self, flows: CashFlows) -> Result<Sensitivities>;

    /// [`zcb_option`](Self::zcb_option) and its derivatives.
    fn zcb_option_sensitivities(
        &self,
        kind: OptionKind,
        strike: f64,
        expiry: f64,
        maturity: f64,
    ) -> Result<Sensitivities>;
}

impl<M: ClosedOptions> Spot<M> {
    /// Lets the model say why an option's value is not finite.
    #[inline(always)]
    fn cause(&self, maturity: impl FnOnce() -> f64) -> impl FnOnce(Error) -> Error {
        move |error| {
            if error == Error::Overflow { self.model.option_failure(self.r, maturity()) } else { error }
        }
    }
}

impl<M: BondPricing + ClosedOptions<Law: OptionLaw<M>>> OptionPricing for Spot<M> {
    fn zcb_option(&self, kind: OptionKind, strike: f64, expiry: f64, maturity: f64) -> Result<f64> {
        let (expiry, maturity) = check_zero_option(strike, expiry, maturity)?;
        Ok(ZeroOption::new(self, kind, strike, expiry, maturity).map_err(self.cause(|| maturity))?.price)
    }

    fn bond_option(&self, kind: OptionKind, strike: f64, expiry: f64, flows: CashFlows) -> Result<f64> {
        let strike = check::finite(strike, Error::BadStrike)?;
        let expiry = check::time(expiry)?;
        let last = || flows.after(expiry).fold(expiry, |last, (time, _)| last.larger(time));
        option_on_flows(self, kind, strike, expiry, flows.after(expiry)).map_err(self.cause(last))
    }

    fn cap(&self, kind: OptionKind, strike: f64, schedule: Schedule) -> Result<f64> {
        cap(self, kind, check::finite(strike, Error::BadStrike)?, schedule)
            .map_err(self.cause(|| schedule.end()))
    }

    fn swaption(&self, kind: OptionKind, strike: f64, schedule: Schedule) -> Result<f64> {
        let fixed_leg = schedule.bond(check::finite(strike, Error::BadStrike)?);
        option_on_flows(self, kind.opposite(), 1.0, schedule.start(), fixed_leg)
            .map_err(self.cause(|| schedule.end()))
    }

    fn rate_option(&self, kind: OptionKind, strike: f64, expiry: f64) -> Result<f64> {
        let strike = check::finite(strike, Error::BadStrike)?;
        let expiry = check::time(expiry)?;
        let law = self.model.forward_law(self.r, expiry).checked().map_err(self.cause(|| expiry))?;
        let strike = strike - self.model.law_origin(expiry);
        let time_value = if law.is_certain() {
            0.0
        } else {
            check::result(law.time_value(strike)).map_err(self.cause(|| expiry))?.larger(0.0)
        };
        check::result(self.present_value(expiry) * (kind.payoff(law.mean() - strike) + time_value))
    }

    fn zcb_sensitivities(&self, tau: f64) -> Result<Sensitivities> {
        zcb_sensitivities(self, check::time(tau)?).checked()
    }

    fn bond_sensitivities(&self, flows: CashFlows) -> Result<Sensitivities> {
        let add = |total: Sensitivities, (time, amount)| total.plus(amount, zcb_sensitivities(self, time));
        flows.iter().fold(Sensitivities::ZERO, add).checked()
    }

    fn zcb_option_sensitivities(
        &self,
        kind: OptionKind,
        strike: f64,
        expiry: f64,
        maturity: f64,
    ) -> Result<Sensitivities> {
        let (expiry, maturity) = check_zero_option(strike, expiry, maturity)?;
        option_sensitivities(self, kind, strike, expiry, maturity)
            .and_then(Sensitivities::checked)
            .map_err(self.cause(|| maturity))
    }
}

#[inline]
pub(crate) fn check_zero_option(strike: f64, expiry: f64, maturity: f64) -> Result<(f64, f64)> {
    check::finite(strike, Error::BadStrike)?;
    let expiry = check::time(expiry)?;
    let maturity = check::time(maturity)?;
    check::require(expiry <= maturity, Error::ExpiryAfterMaturity).map(|()| (expiry, maturity))
}
