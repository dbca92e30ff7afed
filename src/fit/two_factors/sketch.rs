//! A quote's normal volatility under two factors, to a few percent and at a hundredth of the cost.

use crate::error::Result;
use crate::math::decay::{decay, decay_integral};
use crate::math::record::record;
use crate::math::{Extremes, sqrt};
use crate::pricing::trades::market::Market;
use crate::pricing::trades::quoted::Quoted;

/// The first factor's κ and σ, the second's, and ρ.
pub const UNKNOWNS: usize = 5;
pub type Point = [f64; UNKNOWNS];

/// A cap is taken as this many caplets.
const CAPLETS: u32 = 3;
/// An expiry or a period counts as at least a day.
const SHORTEST: f64 = 1.0 / 365.0;

record! {
    /// A quote, as options on a rate for a `length` of time, whose forwards are discounted at `rate`.
    Sketch {
        /// The quote's normal volatility, and its part of all the weights.
        target,
        share,
        first_expiry,
        last_expiry,
        length,
        rate,
        /// The model's volatility over the sketch's, where they were last compared.
        correction,
    }
}

impl Sketch {
    pub const UNUSED: Self = Self {
        target: 0.0,
        share: 0.0,
        first_expiry: 1.0,
        last_expiry: 1.0,
        length: 1.0,
        rate: 0.0,
        correction: 1.0,
    };

    pub fn new(market: &Market, quoted: &Quoted) -> Result<Self> {
        let notice = quoted.trade().only_offer().map(|offer| offer.notice);
        let mut sketch = Self { first_expiry: f64::INFINITY, last_expiry: 0.0, ..Self::UNUSED };
        quoted.each_gain(market, &mut |gain| {
            let mut expiry = notice;
            let mut end = 0.0;
            gain(&mut |flow| {
                expiry = expiry.or(flow.growth.map(|growth| growth.start));
                end = flow.growth.map_or(flow.payment, |growth| growth.end).larger(end);
            });
            if let Some(expiry) = expiry {
                sketch.first_expiry = expiry.larger(SHORTEST).smaller(sketch.first_expiry);
                sketch.last_expiry = expiry.larger(SHORTEST).larger(sketch.last_expiry);
                sketch.length = (end - expiry).larger(SHORTEST);
            }
            Ok(())
        })?;
        if let Some(curve) = market.discount_curve() {
            sketch.rate = curve.mean_forward(sketch.last_expiry, sketch.length);
        }
        Ok(Self { target: quoted.target(market)?, ..sketch })
    }

    /// The corrected volatility, with its derivatives by all but the κs, which are NaN.
    pub fn volatility(&self, at: &Point) -> (f64, Point) {
        let [first_kappa, first_sigma, second_kappa, second_sigma, rho] = *at;
        let scale = self.correction / decay_integral(self.rate, self.length);
        let [first, second] =
            [first_kappa, second_kappa].map(|kappa| scale * decay_integral(kappa + self.rate, self.length));
        let of_first = first * first * self.mean_kept(2.0 * first_kappa);
        let of_both = first * second * self.mean_kept(first_kappa + second_kappa);
        let of_second = second * second * self.mean_kept(2.0 * second_kappa);
        let by_first = first_sigma * of_first + rho * second_sigma * of_both;
        let by_second = second_sigma * of_second + rho * first_sigma * of_both;
        let volatility = sqrt((first_sigma * by_first + second_sigma * by_second).abs());
        let slopes = [f64::NAN, by_first, f64::NAN, by_second, first_sigma * second_sigma * of_both];
        (volatility, slopes.map(|slope| slope / volatility))
    }

    /// The mean of a decay up to the expiry; for a cap, of those means.
    fn mean_kept(&self, rate: f64) -> f64 {
        let Self { first_expiry, last_expiry, .. } = *self;
        if first_expiry == last_expiry {
            return decay(rate * last_expiry).mean_kept;
        }
        let gap = (last_expiry - first_expiry) / f64::from(CAPLETS);
        let expiries = (0..CAPLETS).map(|caplet| first_expiry + gap * (f64::from(caplet) + 0.5));
        expiries.map(|expiry| decay(rate * expiry).mean_kept).sum::<f64>() / f64::from(CAPLETS)
    }
}
