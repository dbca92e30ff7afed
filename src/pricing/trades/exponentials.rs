//! The right to any flows on one date, when the state has a χ² law and each flow is an exponential of it.
//!
//! This is Jamshidian's decomposition without its demand that the flows change sign once, which a second curve breaks.
//! The mean loading of the receipts falls as the state rises, and so does that of the payments. That bounds the slope
//! of the log of their ratio over any span, so no root is missed.

use crate::certain::certain;
use crate::check;
use crate::error::{Error, Result};
use crate::math::log::LOG_TAIL_DOMAIN;
use crate::math::record::record;
use crate::math::roots::increasing_root;
use crate::math::sort::sort_by_key;
use crate::math::special::Tails;
use crate::math::special::noncentral::Noncentral;
use crate::math::{Extremes, exp, ln, sqrt, square};
use crate::process::chi_squared::ChiSquared;
use crate::traits::law::{Law, PricingLaw};

/// Two flows that cancel to this share of either have left only rounding.
const CANCELLED: f64 = 16.0 * f64::EPSILON;
/// This far past its mean, in the root of the scaled state, a tail is below 1e-40.
const FARTHEST: f64 = 10.0;
/// A span of this share of the range is not divided: two roots within it enclose less than rounding.
const SHORTEST_SPAN: f64 = 1e-9;
const MOST_SPANS: u32 = 2000;
/// The miss in logs from which one more of Newton's steps reaches rounding.
const TOLERANCE: f64 = 1e-9;

record! {
    /// A flow that is worth `value` today, and on the date is in proportion to exp(−`loading` × state).
    Exponential {
        value,
        loading,
        /// The log of its size when the state is at its mean.
        log_size,
    }
}

impl Exponential {
    pub const fn new(value: f64, loading: f64) -> Self {
        Self { value, loading, log_size: 0.0 }
    }
}

/// ln E[exp(−`loading` × deviation)]. A loading may be negative, short of where the variance is infinite.
pub fn convexity(law: &ChiSquared, loading: f64) -> Result<f64> {
    check::require(-loading * law.scale <= *LOG_TAIL_DOMAIN.end(), Error::Overflow)?;
    Ok(if law.is_certain() { 0.0 } else { law.convexity(loading) })
}

/// `law` is the state's under the forward measure of the date.
pub fn option_value(law: &ChiSquared, flows: &mut [Exponential]) -> Result<f64> {
    check::require(flows.iter().all(|flow| (flow.value + flow.loading).is_finite()), Error::Overflow)?;
    let flows = netted(flows);
    let forward = check::result(flows.iter().map(|flow| flow.value).sum::<f64>())?;
    let has_both_signs =
        flows.iter().any(|flow| flow.value > 0.0) && flows.iter().any(|flow| flow.value < 0.0);
    if law.checked()?.is_certain() || !has_both_signs {
        return Ok(forward.larger(0.0));
    }
    for flow in flows.iter_mut() {
        flow.log_size = ln(flow.value.abs()) - convexity(law, flow.loading)?;
    }
    check::result(Sum { law, flows }.paying_value(forward)?).map(|value| value.larger(0.0))
}

/// One flow for each loading, and none that is nothing. Most of a floating leg cancels.
fn netted(flows: &mut [Exponential]) -> &mut [Exponential] {
    sort_by_key(flows, |flow| flow.loading);
    let mut kept = 0;
    let mut next = 0;
    while let Some(&Exponential { loading, .. }) = flows.get(next) {
        let mut value = 0.0;
        let mut largest = 0.0;
        while let Some(flow) = flows.get(next).filter(|flow| flow.loading == loading) {
            value += flow.value;
            largest = flow.value.abs().larger(largest);
            next += 1;
        }
        if let Some(place) = flows.get_mut(kept).filter(|_| value.abs() > CANCELLED * largest) {
            *place = Exponential::new(value, loading);
            kept += 1;
        }
    }
    certain(flows.get_mut(..kept))
}

struct Sum<'a> {
    law: &'a ChiSquared,
    flows: &'a [Exponential],
}

/// The flows at one deviation of the state from its mean.
#[derive(Clone, Copy)]
struct Sample {
    at: f64,
    /// Of the receipts to the payments.
    log_ratio: f64,
    /// The mean loading of each.
    of_receipts: f64,
    of_payments: f64,
}

impl Sample {
    fn pays(&self) -> bool {
        self.log_ratio > 0.0
    }

    /// Whether there is sure to be one root before `high` if the signs differ, and none if they do not.
    fn is_plain_until(&self, high: &Self) -> bool {
        let least_slope = high.of_payments - self.of_receipts;
        let greatest_slope = self.of_payments - high.of_receipts;
        let reach = greatest_slope.larger(-least_slope) * (high.at - self.at);
        least_slope >= 0.0 || greatest_slope <= 0.0 || (self.log_ratio + high.log_ratio).abs() > reach
    }
}

impl Sum<'_> {
    fn sample(&self, at: f64) -> Sample {
        let side = |sign: f64| {
            let flows = || self.flows.iter().filter(|flow| sign * flow.value > 0.0);
            let log = |flow: &Exponential| flow.log_size - flow.loading * at;
            let peak = flows().map(log).fold(f64::MIN, f64::larger);
            let mut total = 0.0;
            let mut loadings = 0.0;
            for flow in flows() {
                let size = exp(log(flow) - peak);
                total += size;
                loadings += size * flow.loading;
            }
            (peak + ln(total), loadings / total)
        };
        let (log_receipts, of_receipts) = side(1.0);
        let (log_payments, of_payments) = side(-1.0);
        Sample { at, log_ratio: log_receipts - log_payments, of_receipts, of_payments }
    }

    /// The flows' value over the states in which their sum is positive.
    fn paying_value(&self, forward: f64) -> Result<f64> {
        let ChiSquared { shape, shift, scale, .. } = *self.law;
        let lowest = -self.law.mean();
        let highest = scale * (2.0 * FARTHEST * sqrt(shape + shift) + square(FARTHEST));
        let mut low = self.sample(lowest);
        // The value is added up from the tails on the side of the end that pays, which keeps a small one's digits.
        let mut by_lower_tails = 0.0;
        let mut by_upper_tails = if low.pays() { forward } else { 0.0 };
        let mut span = f64::MAX;
        for _ in 0..MOST_SPANS {
            let high = self.sample(highest.smaller(low.at + span));
            check::result(low.log_ratio + high.log_ratio)?;
            span = high.at - low.at;
            if !low.is_plain_until(&high) && span > SHORTEST_SPAN * (highest - lowest) {
                span *= 0.5;
                continue;
            }
            if low.pays() != high.pays() {
                let sign = if high.pays() { 1.0 } else { -1.0 };
                let Tails { lower, upper } = self.values_around(self.root_between(&low, &high)?);
                by_lower_tails -= sign * lower;
                by_upper_tails += sign * upper;
            }
            if high.at == highest {
                return Ok(if high.pays() { by_upper_tails } else { by_lower_tails });
            }
            low = high;
            span *= 2.0;
        }
        Err(Error::NoConvergence)
    }

    fn root_between(&self, low: &Sample, high: &Sample) -> Result<f64> {
        let sign = if high.pays() { 1.0 } else { -1.0 };
        increasing_root((low.at, high.at), low.at.larger(0.0).smaller(high.at), TOLERANCE, &mut |at| {
            let Sample { log_ratio, of_receipts, of_payments, .. } = self.sample(at);
            (sign * log_ratio, at - log_ratio / (of_payments - of_receipts))
        })
    }

    /// The flows' value over the states below a deviation, and over those above it.
    fn values_around(&self, deviation: f64) -> Tails {
        let point =
            |flow: &Exponential| self.law.at_deviation(deviation).tilted(flow.loading * self.law.scale);
        let mut values = Tails { lower: 0.0, upper: 0.0 };
        let mut add = |flow: &Exponential, chances: Tails| {
            values.lower += flow.value * chances.lower;
            values.upper += flow.value * chances.upper;
        };
        let (pairs, rest) = self.flows.as_chunks::<2>();
        for [first, second] in pairs {
            let [of_first, of_second] = Noncentral::tails_of_pair([point(first), point(second)]);
            add(first, of_first);
            add(second, of_second);
        }
        rest.iter().for_each(|last| add(last, point(last).tails()));
        values
    }
}
