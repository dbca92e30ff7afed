//! The normal volatility that a one-factor Gaussian model gives an option, to first order in σ and at the money.
//!
//! It is σ times a number that needs no root, and many values of κ can share one reading of the curve.

use super::column::map;
use super::discounting::TermStructure;
use super::volatility::Optionlet;
use crate::curve::Curve;
use crate::math::decay::Decay;
use crate::math::simd::Lanes;
use crate::math::simd::few::LaneFunction;
use crate::math::{Extremes, exp, sqrt, square};
use crate::trade::Schedule;
use core::array::from_fn;

/// The first `count` of `values`, of which there are a whole number of the widest vectors.
pub struct Speeds<const N: usize> {
    pub values: [f64; N],
    pub count: usize,
}

impl<const N: usize> Speeds<N> {
    /// The swap rate moves by the fixed leg's sensitivity to the short rate, over the annuity.
    pub fn swaption_volatilities(&self, curve: Curve, schedule: Schedule) -> [f64; N] {
        let expiry = schedule.start();
        let mut annuity = 0.0;
        let mut annuity_loadings = [0.0; N];
        let mut last_discount = 0.0;
        let mut last_loadings = [0.0; N];
        for (start, end) in schedule.periods() {
            last_discount = curve.present_value(end);
            let [kept] = map(&MeanKept(end - expiry), &self.values, self.count);
            last_loadings = kept.map(|kept| kept * ((end - expiry) * last_discount));
            annuity += (end - start) * last_discount;
            annuity_loadings = from_fn(|i| annuity_loadings[i] + (end - start) * last_loadings[i]);
        }
        let forward = (curve.present_value(expiry) - last_discount) / annuity;
        let [spreads] = map(&RateVolatility(expiry), &self.values, self.count);
        from_fn(|i| (forward * annuity_loadings[i] + last_loadings[i]) * spreads[i] * (1.0 / annuity))
    }

    /// A flat volatility is near the mean of the caplets' own, weighted by their vegas at the `quoted` one.
    pub fn cap_volatilities(&self, curve: Curve, strike: f64, schedule: Schedule, quoted: f64) -> [f64; N] {
        let caplets =
            curve.caplets(schedule).zip(schedule.periods()).filter(|(caplet, _)| caplet.expiry > 0.0);
        let depth = |caplet: Optionlet| 0.5 * square((caplet.forward - strike) / quoted) / caplet.expiry;
        let least_depth = caplets.clone().map(|(caplet, _)| depth(caplet)).fold(f64::INFINITY, f64::smaller);
        let mut sums = [0.0; N];
        let mut vegas = 0.0;
        for (caplet, (start, end)) in caplets {
            let vega = caplet.weight * sqrt(start) * exp(least_depth - depth(caplet));
            let weight = vega * (1.0 + (end - start) * caplet.forward);
            let [kept] = map(&MeanKept(end - start), &self.values, self.count);
            let [spreads] = map(&RateVolatility(start), &self.values, self.count);
            sums = from_fn(|i| sums[i] + weight * kept[i] * spreads[i]);
            vegas += vega;
        }
        sums.map(|sum| sum / vegas)
    }
}

/// From κ to B over this time, divided by the time.
struct MeanKept(f64);

impl LaneFunction<1> for MeanKept {
    #[inline(always)]
    fn at<L: Lanes>(&self, kappa: L) -> [L; 1] {
        [Decay::new(kappa * self.0).mean_kept]
    }
}

/// From κ to the short rate's normal volatility up to this time, for σ = 1.
struct RateVolatility(f64);

impl LaneFunction<1> for RateVolatility {
    #[inline(always)]
    fn at<L: Lanes>(&self, kappa: L) -> [L; 1] {
        [Decay::new(kappa * (2.0 * self.0)).mean_kept.sqrt()]
    }
}
