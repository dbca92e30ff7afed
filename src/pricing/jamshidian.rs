//! European options on cash flows in a one-factor model, by Jamshidian's decomposition.
//!
//! If the flows, with the strike among them, change sign once, their value at expiry crosses zero at one
//! short rate. The option is then each flow's present value times the chance, under that flow's forward
//! measure, of being on the good side of that rate. This sum is stationary in the rate, so an error in
//! the root barely reaches the price.

use super::boundary::{Flows, REMEMBERED_COLUMNS, exercise_boundary};
use super::column::{Column, Payments, map, places};
use super::laws::{Cut, OptionLaw};
use super::spot::{Bonds, Spot};
use super::volatility::remembered::Remembered;
use crate::check;
use crate::error::{Error, Result};
use crate::math::Extremes;
use crate::math::exp::exp_lanes;
use crate::math::simd::Lanes;
use crate::math::simd::few::LaneFunction;
use crate::trade::OptionKind;
use crate::traits::law::{Law, PricingLaw};
use crate::traits::options::ClosedOptions;

/// The value of the option, given those of the flows on its exercise region and on all outcomes.
#[inline]
pub(super) fn floored(kind: OptionKind, exercised: f64, forward: f64) -> Result<f64> {
    Ok(check::result(kind.sign() * exercised)?.larger(check::result(kind.payoff(forward))?) + 0.0)
}

/// The option to receive (a call) or to pay (a put) `flows` for `strike` at `expiry`.
pub(super) fn option_on_flows<M: ClosedOptions<Law: OptionLaw<M>>>(
    spot: &Spot<M>,
    kind: OptionKind,
    strike: f64,
    expiry: f64,
    flows: impl Iterator<Item = (f64, f64)> + Clone,
) -> Result<f64> {
    let flows = flows.chain([(expiry, -strike)]).filter(|(_, amount)| *amount != 0.0);
    let law = spot.model.centred_law(spot.r, expiry, spot.model.loading(expiry)).checked()?;
    let from_expiry = FromExpiry { bonds: Bonds::new(spot), expiry };
    let columns = Payments::split(flows).map(|payments| from_expiry.flows(&law, &payments));
    let mut columns = Remembered::<_, REMEMBERED_COLUMNS>::new(columns);
    columns.remember();

    let mut receipts = Span::EMPTY;
    let mut payments = Span::EMPTY;
    let mut forward = 0.0;
    columns.visit(|DatedFlows { times, flows }| {
        for i in places(flows.count) {
            if flows.amounts[i] > 0.0 {
                receipts.include(times[i]);
            } else {
                payments.include(times[i]);
            }
            forward += flows.amounts[i] * flows.discounts[i];
        }
    });
    if receipts.is_empty() || payments.is_empty() || law.is_certain() {
        return floored(kind, 0.0, forward);
    }
    // Receipts that come before the payments gain when rates rise.
    let like_a_bond = payments.last <= receipts.first;
    check::require(like_a_bond || receipts.last <= payments.first, Error::MixedCashFlows)?;
    let deviation =
        exercise_boundary(&|visitor| columns.visit(|column| visitor(&column.flows)), like_a_bond)?;
    let side = if like_a_bond { kind } else { kind.opposite() };
    let mut exercised = 0.0;
    columns.visit(|DatedFlows { flows, .. }| {
        let cuts = flows.loadings.iter().take(flows.count).map(|&loading| Cut { law, deviation, loading });
        let chances = M::Law::chances(side, cuts);
        for i in places(flows.count) {
            exercised += flows.amounts[i] * flows.discounts[i] * chances[i];
        }
    });
    floored(kind, exercised, forward)
}

#[derive(Clone, Copy)]
struct DatedFlows {
    times: Column,
    flows: Flows,
}

/// From the time of a payment to ln P, P, and B from expiry.
struct FromExpiry<'a, M: ClosedOptions> {
    bonds: Bonds<'a, M>,
    expiry: f64,
}

impl<M: ClosedOptions<Law: OptionLaw<M>>> LaneFunction<3> for FromExpiry<'_, M> {
    #[inline(always)]
    fn at<L: Lanes>(&self, time: L) -> [L; 3] {
        let [log_discount, _] = self.bonds.at(time);
        let loading = M::Law::loadings(&self.bonds, (time - self.expiry).at_least(0.0));
        [log_discount, exp_lanes(log_discount), loading]
    }
}

impl<M: ClosedOptions<Law: OptionLaw<M>>> FromExpiry<'_, M> {
    #[cfg_attr(not(compact), inline(always))]
    fn flows(&self, law: &M::Law, payments: &Payments) -> DatedFlows {
        let Payments { count, times, amounts } = *payments;
        let [mut log_forwards, discounts, loadings] = map(self, &payments.times, count);
        for i in places(count) {
            log_forwards[i] -= law.convexity(loadings[i]);
        }
        DatedFlows { times, flows: Flows { count, amounts, discounts, log_forwards, loadings } }
    }
}

/// The first and the last of some times.
struct Span {
    first: f64,
    last: f64,
}

impl Span {
    const EMPTY: Self = Self { first: f64::INFINITY, last: f64::NEG_INFINITY };

    fn include(&mut self, time: f64) {
        self.first = self.first.at_most(time);
        self.last = self.last.at_least(time);
    }

    fn is_empty(&self) -> bool {
        self.last < self.first
    }
}
