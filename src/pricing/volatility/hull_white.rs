//! The time values of caps and swaptions in Hull-White, at any distance from the money.
//!
//! They need only the curve, B, and the spread of the rate at expiry.

use super::time_value::{LEAST_SCALED, TimeValue, scaled_tail_drop};
use crate::math::decay::decay_integral;
use crate::math::special::normal;
use crate::math::{Extremes, exp, ln, square};
use crate::models::laws::{Gaussian, Mean};
use crate::pricing::discounting::TermStructure;
use crate::pricing::jamshidian::{FlowAtExpiry, exercise_boundary};
use crate::{Discounting, HullWhite, Result, Schedule, check};

impl HullWhite<'_> {
    /// Of a cap, or else of a swaption, on the curve's date.
    pub(crate) fn time_value(&self, is_cap: bool, strike: f64, schedule: Schedule) -> Result<TimeValue> {
        if is_cap {
            self.cap_time_value(strike, schedule)
        } else {
            self.swaption_time_value(strike, schedule)
        }
    }

    /// The standard deviation of the short rate at `expiry`, seen from the curve's date.
    fn rate_spread(&self, expiry: f64) -> Result<f64> {
        check::result(Gaussian::after(Mean::at(0.0), self.kappa(), self.sigma(), expiry).spread)
    }

    /// Each caplet is Black's formula on its rate plus the inverse of its period, which is lognormal.
    fn cap_time_value(&self, strike: f64, schedule: Schedule) -> Result<TimeValue> {
        let mut total = TimeValue::ZERO;
        for (caplet, (start, end)) in self.curve().caplets(schedule).zip(schedule.periods()) {
            let spread = self.rate_spread(start)? * decay_integral(self.kappa(), end - start);
            let low = check::result(caplet.forward)?.smaller(strike) + 1.0 / (end - start);
            let one = TimeValue::black(low, (caplet.forward - strike).abs(), spread);
            total = total.plus(one.times(caplet.weight));
        }
        check::result(total.factor).map(|_| total)
    }

    /// Jamshidian's decomposition of the side that is out of the money.
    fn swaption_time_value(&self, strike: f64, schedule: Schedule) -> Result<TimeValue> {
        let (curve, expiry) = (self.curve(), schedule.start());
        let spread = self.rate_spread(expiry)?;
        let flows = schedule.bond(strike).chain([(expiry, -1.0)]).filter(|(_, amount)| *amount != 0.0);
        if spread < f64::MIN_POSITIVE || flows.clone().all(|(_, amount)| amount < 0.0) {
            return Ok(TimeValue::ZERO);
        }
        let loading = |time: f64| decay_integral(self.kappa(), time - expiry);
        let boundary = exercise_boundary(flows.clone().map(|(time, amount)| {
            let loading = loading(time);
            let log_value = ln(amount.abs()) + curve.log_discount(time) - 0.5 * square(loading * spread);
            FlowAtExpiry { log_value, loading, is_late: amount > 0.0 }
        }))?;

        // The chance of exercise is a normal tail: from `score` under the strike's forward measure, and from
        // `score + side·tilt` under a flow's. The payer, exercised at high rates, is side 1.
        let side = if curve.swap(strike, schedule)? < 0.0 { 1.0 } else { -1.0 };
        let score = side * boundary / spread;
        let is_scaled = score.smaller(score + side * spread * loading(schedule.end())) >= LEAST_SCALED;
        let mut sum = 0.0;
        for (time, amount) in flows {
            let (log_discount, tilt) = (curve.log_discount(time), spread * loading(time));
            sum += if is_scaled {
                let on_boundary = amount * exp(log_discount - tilt * (side * score + 0.5 * tilt));
                on_boundary * scaled_tail_drop(score.smaller(score + side * tilt), tilt)
            } else {
                -side * amount * exp(log_discount) * normal::cdf(-score - side * tilt)
            };
        }
        if !is_scaled {
            return Ok(TimeValue::of(check::result(sum)?.larger(0.0)));
        }
        // Negative coupons can put the boundary so far out that the flows overflow there, or cancel.
        let is_lost = !(sum > 0.0 && sum.is_finite());
        Ok(if is_lost { TimeValue::ZERO } else { TimeValue::at_score(score, sum, 0.0) })
    }
}
