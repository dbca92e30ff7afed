//! European options on cash flows in a one-factor model, by Jamshidian's decomposition.
//!
//! If the flows, with the strike among them, change sign once, their value at expiry crosses zero at one
//! short rate. The option is then each flow's present value times the chance, under that flow's forward
//! measure, of being on the good side of that rate. This sum is stationary in the rate, so an error in
//! the root barely reaches the price.

use super::discounting::TermStructure;
use super::spot::Spot;
use crate::check;
use crate::error::{Error, Result};
use crate::math::roots::increasing_root;
use crate::math::special::Tails;
use crate::math::{Extremes, exp, ln};
use crate::trade::OptionKind;
use crate::traits::law::{Law, PricingLaw};
use crate::traits::options::ClosedOptions;

/// The value of the option, given those of the flows on its exercise region and on all outcomes.
#[inline]
pub(super) fn floored(kind: OptionKind, exercised: f64, forward: f64) -> Result<f64> {
    Ok(check::result(kind.sign() * exercised)?.larger(check::result(kind.payoff(forward))?) + 0.0)
}

/// A call on a bond is exercised at low rates.
#[inline]
pub(super) fn exercise_chance(kind: OptionKind, tails: Tails) -> f64 {
    if kind == OptionKind::Call { tails.lower } else { tails.upper }
}

/// The option to receive (a call) or to pay (a put) `flows` for `strike` at `expiry`.
pub(super) fn option_on_flows<M: ClosedOptions>(
    spot: &Spot<M>,
    kind: OptionKind,
    strike: f64,
    expiry: f64,
    flows: impl Iterator<Item = (f64, f64)> + Clone,
) -> Result<f64> {
    let flows = flows.chain([(expiry, -strike)]).filter(|(_, amount)| *amount != 0.0);
    let mut receipts = Span::EMPTY;
    let mut payments = Span::EMPTY;
    let mut forward = 0.0;
    for (time, amount) in flows.clone() {
        let side = if amount > 0.0 { &mut receipts } else { &mut payments };
        side.include(time);
        forward += amount * spot.present_value(time);
    }
    let law = spot.model.centred_law(spot.r, spot.model.loading(expiry)).checked()?;
    if receipts.is_empty() || payments.is_empty() || law.is_certain() {
        return floored(kind, 0.0, forward);
    }
    // Receipts that come before the payments gain when rates rise.
    let like_a_bond = payments.last <= receipts.first;
    check::require(like_a_bond || receipts.last <= payments.first, Error::MixedCashFlows)?;
    let boundary = exercise_boundary(flows.clone().map(|(time, amount)| {
        let loading = spot.model.loading(time - expiry);
        let log_value = ln(amount.abs()) + spot.log_discount(time) - law.convexity(loading);
        FlowAtExpiry { log_value, loading, is_late: (amount > 0.0) == like_a_bond }
    }))?;
    let side = if like_a_bond { kind } else { kind.opposite() };
    let exercised = flows.map(|(time, amount)| {
        amount
            * spot.present_value(time)
            * exercise_chance(side, law.tilted_tails(boundary, spot.model.loading(time - expiry)))
    });
    floored(kind, exercised.sum(), forward)
}

/// The first and the last of some times.
struct Span {
    first: f64,
    last: f64,
}

impl Span {
    const EMPTY: Self = Self { first: f64::INFINITY, last: f64::NEG_INFINITY };

    fn include(&mut self, time: f64) {
        self.first = self.first.smaller(time);
        self.last = self.last.larger(time);
    }

    fn is_empty(&self) -> bool {
        self.last < self.first
    }
}

/// A flow whose size at expiry is exp(`log_value` − `loading`·x), when the rate is x above its forward.
pub(super) struct FlowAtExpiry {
    pub log_value: f64,
    pub loading: f64,
    /// Whether it comes after the flows change sign.
    pub is_late: bool,
}

/// The x at which the early flows are worth the late ones.
pub(super) fn exercise_boundary(flows: impl Iterator<Item = FlowAtExpiry> + Clone) -> Result<f64> {
    /// Beyond any law's reach, yet safe to multiply by a loading.
    const FURTHEST: f64 = 1e100;
    /// The miss in logs from which one more Newton step reaches rounding.
    const TOLERANCE: f64 = 1e-10;
    increasing_root((-FURTHEST, FURTHEST), 0.0, TOLERANCE, &mut |deviation| {
        let mut early = LogSum::EMPTY;
        let mut late = LogSum::EMPTY;
        for FlowAtExpiry { log_value, loading, is_late } in flows.clone() {
            let side = if is_late { &mut late } else { &mut early };
            side.add(log_value - loading * deviation, loading);
        }
        let miss = early.log() - late.log();
        (miss, deviation - miss / (late.mean_loading() - early.mean_loading()))
    })
}

/// A sum of exponentials, held relative to its largest term so that no rate can overflow it.
struct LogSum {
    largest: f64,
    sum: f64,
    loadings: f64,
}

impl LogSum {
    const EMPTY: Self = Self { largest: f64::MIN, sum: 0.0, loadings: 0.0 };

    fn add(&mut self, log: f64, loading: f64) {
        let ratio = exp(-(log - self.largest).abs());
        let (old, new) = if log > self.largest { (ratio, 1.0) } else { (1.0, ratio) };
        *self = Self {
            largest: self.largest.larger(log),
            sum: self.sum * old + new,
            loadings: self.loadings * old + loading * new,
        };
    }

    fn log(&self) -> f64 {
        self.largest + ln(self.sum)
    }

    fn mean_loading(&self) -> f64 {
        self.loadings / self.sum
    }
}
