//! European options in closed form.

use super::discounting::TermStructure;
use super::forward_law::ForwardLaw;
use super::jamshidian::option_on_flows;
use super::sensitivities::{Differentiable, Sensitivities, option_sensitivities, zcb_sensitivities};
use super::zero_option::ZeroOption;
use super::{CashFlows, Discounting, OptionKind, Schedule};
use crate::math::Extremes;
use crate::models::laws::{Law, PricingLaw};
use crate::{Error, Result, Spot, check};

pub(crate) trait AtRate {
    type Model: Differentiable;
    fn spot(&self) -> &Spot<Self::Model>;
}

/// European options and sensitivities, on a [`Spot`] of Vasicek, CIR, Merton or Hull-White.
///
/// Notionals are 1, and strikes may have either sign. Where the outcome is certain (expiry 0, σ = 0, a strike
/// out of reach) the price is the intrinsic value.
pub trait OptionPricing: Discounting + AtRate {
    /// An option on a zero-coupon bond.
    fn zcb_option(&self, kind: OptionKind, strike: f64, expiry: f64, maturity: f64) -> Result<f64> {
        let (expiry, maturity) = check_zero_option(strike, expiry, maturity)?;
        Ok(ZeroOption::new(self.spot(), kind, strike, expiry, maturity)?.price)
    }

    /// An option on the cash flows after `expiry`. A flow on that date, to within 1e-9 years, stays with the
    /// seller, and `strike` is the full price paid.
    fn bond_option(&self, kind: OptionKind, strike: f64, expiry: f64, flows: CashFlows) -> Result<f64> {
        let (strike, expiry) = (check::finite(strike, Error::BadStrike)?, check::time(expiry)?);
        option_on_flows(self.spot(), kind, strike, expiry, flows.after(expiry))
    }

    /// A cap or floor on the simple rate of every period, fixed at its start and paid at its end.
    fn cap(&self, kind: OptionKind, strike: f64, schedule: Schedule) -> Result<f64> {
        check::finite(strike, Error::BadStrike)?;
        let caplet = |(start, end): (f64, f64)| {
            let repayment = 1.0 + strike * (end - start);
            if repayment <= 0.0 {
                return Ok(kind.payoff(self.present_value(start) - repayment * self.present_value(end)));
            }
            Ok(repayment * ZeroOption::new(self.spot(), kind.opposite(), 1.0 / repayment, start, end)?.price)
        };
        check::result(schedule.periods().map(caplet).sum::<Result<f64>>()?)
    }

    /// A swaption that expires at the start of its schedule.
    fn swaption(&self, kind: OptionKind, strike: f64, schedule: Schedule) -> Result<f64> {
        let fixed_leg = schedule.bond(check::finite(strike, Error::BadStrike)?);
        option_on_flows(self.spot(), kind.opposite(), 1.0, schedule.start(), fixed_leg)
    }

    /// An option on the short rate itself: a call is E\[exp(−∫r)·(r(expiry) − strike)⁺\].
    fn rate_option(&self, kind: OptionKind, strike: f64, expiry: f64) -> Result<f64> {
        let (strike, expiry) = (check::finite(strike, Error::BadStrike)?, check::time(expiry)?);
        let law = self.spot().model.forward_law(self.spot().r, expiry).checked()?;
        let time_value =
            if law.is_certain() { 0.0 } else { check::result(law.time_value(strike))?.larger(0.0) };
        check::result(self.spot().present_value(expiry) * (kind.payoff(law.mean() - strike) + time_value))
    }

    /// A zero-coupon bond's price and its derivatives.
    fn zcb_sensitivities(&self, tau: f64) -> Result<Sensitivities> {
        zcb_sensitivities(self.spot(), check::time(tau)?).checked()
    }

    /// The price of cash flows and its derivatives.
    fn bond_sensitivities(&self, flows: CashFlows) -> Result<Sensitivities> {
        let add =
            |total: Sensitivities, (time, amount)| total.plus(amount, zcb_sensitivities(self.spot(), time));
        flows.iter().fold(Sensitivities::ZERO, add).checked()
    }

    /// [`zcb_option`](Self::zcb_option) and its derivatives.
    fn zcb_option_sensitivities(
        &self,
        kind: OptionKind,
        strike: f64,
        expiry: f64,
        maturity: f64,
    ) -> Result<Sensitivities> {
        let (expiry, maturity) = check_zero_option(strike, expiry, maturity)?;
        option_sensitivities(self.spot(), kind, strike, expiry, maturity)?.checked()
    }
}

#[inline]
fn check_zero_option(strike: f64, expiry: f64, maturity: f64) -> Result<(f64, f64)> {
    check::finite(strike, Error::BadStrike)?;
    let (expiry, maturity) = (check::time(expiry)?, check::time(maturity)?);
    check::require(expiry <= maturity, Error::ExpiryAfterMaturity).map(|()| (expiry, maturity))
}

impl<M: Differentiable> AtRate for Spot<M> {
    type Model = M;

    #[inline]
    fn spot(&self) -> &Self {
        self
    }
}

impl<M: Differentiable> OptionPricing for Spot<M> {}
