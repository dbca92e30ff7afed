//! The time values of caps and swaptions in a one-factor Gaussian model, at any distance from the money.
//!
//! They need only the curve, B, and the spread of the rate at expiry.

use super::discounting::TermStructure;
use super::jamshidian::{FlowAtExpiry, exercise_boundary};
use super::volatility::remembered::{MOST_REMEMBERED, Remembered};
use super::volatility::time_value::{LEAST_SCALED, TimeValue, scaled_tail_drop};
use crate::check;
use crate::curve::Curve;
use crate::error::Result;
use crate::math::decay::decay_integral;
use crate::math::special::normal;
use crate::math::{Extremes, exp, ln, square};
use crate::trade::Schedule;
use crate::traits::one_factor::GaussianTerms;

/// An Ornstein-Uhlenbeck state, shifted to fit a curve.
pub struct GaussianOnCurve<'a> {
    pub curve: Curve<'a>,
    pub terms: GaussianTerms,
}

impl GaussianOnCurve<'_> {
    /// Of a cap, or else of a swaption, on the curve's date.
    pub fn time_value(&self, is_cap: bool, strike: f64, schedule: Schedule) -> Result<TimeValue> {
        if is_cap {
            self.cap_time_value(strike, schedule)
        } else {
            self.swaption_time_value(strike, schedule)
        }
    }

    /// The standard deviation of the short rate at `expiry`, seen from the curve's date.
    fn rate_spread(&self, expiry: f64) -> Result<f64> {
        check::result(self.terms.spread_after(expiry))
    }

    /// Each caplet is Black's formula on its rate plus the inverse of its period, which is lognormal.
    fn cap_time_value(&self, strike: f64, schedule: Schedule) -> Result<TimeValue> {
        let mut total = TimeValue::ZERO;
        for (caplet, (start, end)) in self.curve.caplets(schedule).zip(schedule.periods()) {
            let spread = self.rate_spread(start)? * decay_integral(self.terms.kappa, end - start);
            let low = check::result(caplet.forward)?.smaller(strike) + 1.0 / (end - start);
            let one = TimeValue::black(low, (caplet.forward - strike).abs(), spread);
            total = total.plus(one.times(caplet.weight));
        }
        check::result(total.factor).map(|_| total)
    }

    /// Jamshidian's decomposition of the side that is out of the money.
    fn swaption_time_value(&self, strike: f64, schedule: Schedule) -> Result<TimeValue> {
        let expiry = schedule.start();
        let spread = self.rate_spread(expiry)?;
        let amounts = schedule.bond(strike).chain([(expiry, -1.0)]).filter(|(_, amount)| *amount != 0.0);
        if spread < f64::MIN_POSITIVE || amounts.clone().all(|(_, amount)| amount < 0.0) {
            return Ok(TimeValue::ZERO);
        }
        let loading = |time: f64| decay_integral(self.terms.kappa, time - expiry);
        let flows = Remembered::<_, MOST_REMEMBERED>::new(amounts.map(|(time, amount)| Flow {
            sign: amount.signum(),
            log_value: ln(amount.abs()) + self.curve.log_discount(time),
            loading: loading(time),
        }));
        let boundary =
            exercise_boundary(flows.iter().map(|Flow { sign, log_value, loading }| FlowAtExpiry {
                log_value: log_value - 0.5 * square(loading * spread),
                loading,
                is_late: sign > 0.0,
            }))?;

        // The chance of exercise is a normal tail: from `score` under the strike's forward measure, and from
        // `score + side·tilt` under a flow's. The payer, exercised at high rates, is side 1.
        let receiving: f64 = flows.iter().map(|flow| flow.sign * exp(flow.log_value)).sum();
        let side = if check::result(receiving)? > 0.0 { 1.0 } else { -1.0 };
        let score = side * boundary / spread;
        let nearest = score.smaller(score + side * spread * loading(schedule.end()));
        if nearest < LEAST_SCALED {
            let exercised = flows.iter().map(|Flow { sign, log_value, loading }| {
                -side * sign * exp(log_value) * normal::cdf(-score - side * spread * loading)
            });
            return Ok(TimeValue::of(check::result(exercised.sum())?.larger(0.0)));
        }
        // On the boundary the flows sum to 0, so the strike's tail can be taken from each.
        let scaled = flows.iter().map(|Flow { sign, log_value, loading }| {
            let tilt = spread * loading;
            let on_boundary = sign * exp(log_value - loading * boundary - 0.5 * square(tilt));
            on_boundary * scaled_tail_drop(score.smaller(score + side * tilt), tilt)
        });
        let factor: f64 = scaled.sum();
        // Negative coupons can put the boundary so far out that the flows overflow there, or cancel.
        let is_lost = !(factor > 0.0 && factor.is_finite());
        Ok(if is_lost { TimeValue::ZERO } else { TimeValue::at_score(score, factor, 0.0) })
    }
}

/// A payment to the receiver, worth `sign`·exp(`log_value`) today.
#[derive(Clone, Copy)]
struct Flow {
    sign: f64,
    log_value: f64,
    /// B from expiry to the payment.
    loading: f64,
}
