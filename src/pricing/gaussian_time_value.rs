//! The time values of caps and swaptions in a one-factor Gaussian model, at any distance from the money, and
//! their derivatives.
//!
//! They need only the curve, B, and the spread of the rate at expiry.

use super::boundary::{Flows, REMEMBERED_COLUMNS, exercise_boundary};
use super::column::{Column, Exp, HEIGHT, Payments, map, places};
use super::discounting::TermStructure;
use super::volatility::Optionlet;
use super::volatility::remembered::Remembered;
use super::volatility::time_value::{LEAST_SCALED, PEAK, TimeValue, is_wide, scaled_tail_drop};
use crate::check;
use crate::curve::Curve;
use crate::error::Result;
use crate::math::decay::Decay;
use crate::math::simd::Lanes;
use crate::math::simd::few::LaneFunction;
use crate::math::special::normal;
use crate::math::{Extremes, sqrt, square};
use crate::trade::Schedule;
use crate::traits::one_factor::GaussianTerms;
use core::array::from_fn;

/// Up to this score a swaption's tails need no scaling: rounding their arguments costs them ten ulps at most.
const MOST_UNSCALED: f64 = 3.0;

/// An Ornstein-Uhlenbeck state, shifted to fit a curve.
pub struct GaussianOnCurve<'a> {
    pub curve: Curve<'a>,
    pub terms: GaussianTerms,
}

/// A time value, whose slope is by ln σ, and its derivative by κ in the same scale.
#[derive(Clone, Copy)]
pub struct GaussianValue {
    pub time_value: TimeValue,
    by_kappa: f64,
}

impl GaussianValue {
    const ZERO: Self = Self { time_value: TimeValue::ZERO, by_kappa: 0.0 };

    /// The derivative of its log by κ, or 0 if there is no value.
    pub fn log_by_kappa(self) -> f64 {
        if self.time_value.factor == 0.0 { 0.0 } else { self.by_kappa / self.time_value.factor }
    }

    /// Adds a flow's `value`, where `vega` is that of its tilt, whose log moves with κ by `log_tilt_by_kappa`.
    fn add_flow(&mut self, value: f64, vega: f64, log_tilt_by_kappa: f64) {
        self.time_value.factor += value;
        self.time_value.slope += vega;
        self.by_kappa += vega * log_tilt_by_kappa;
    }
}

impl GaussianOnCurve<'_> {
    /// Each caplet is Black's formula on its rate plus the inverse of its period, which is lognormal.
    pub fn cap(
        &self,
        strike: f64,
        schedule: Schedule,
        mut caplets: impl Iterator<Item = Optionlet>,
    ) -> Result<GaussianValue> {
        let loading = Loading { kappa: self.terms.kappa };
        let mut total = TimeValue::ZERO;
        // The mean of the caplets' log spreads' derivatives, weighted by their slopes.
        let mut log_spread_by_kappa = 0.0;
        for Payments { count, times: starts, amounts: lengths } in
            Payments::split(schedule.periods().map(|(start, end)| (start, end - start)))
        {
            let [spans, log_spans_by_kappa] = map(&loading, &starts.map(|start| 2.0 * start), count);
            let [loadings, log_loadings_by_kappa] = map(&loading, &lengths, count);
            for (i, caplet) in places(count).zip(&mut caplets) {
                let spread = self.rate_spread(spans[i])? * loadings[i];
                let low = check::result(caplet.forward)?.smaller(strike) + 1.0 / lengths[i];
                let one = TimeValue::black(low, (caplet.forward - strike).abs(), spread).times(caplet.weight);
                let [before, one] = total.aligned(one);
                total = before.plus_aligned(one);
                if one.slope > 0.0 {
                    let own = 0.5 * log_spans_by_kappa[i] + log_loadings_by_kappa[i];
                    log_spread_by_kappa += (own - log_spread_by_kappa) * (one.slope / total.slope);
                }
            }
        }
        check::result(total.factor)?;
        Ok(GaussianValue { time_value: total, by_kappa: total.slope * log_spread_by_kappa })
    }

    /// The standard deviation of the short rate at a date, from B for twice that time.
    fn rate_spread(&self, span: f64) -> Result<f64> {
        check::result(if self.terms.sigma == 0.0 { 0.0 } else { self.terms.sigma * sqrt(0.5 * span) })
    }

    /// Jamshidian's decomposition of the side that is out of the money.
    pub fn swaption(&self, strike: f64, schedule: Schedule) -> Result<GaussianValue> {
        let expiry = schedule.start();
        let [span, log_span_by_kappa] = Loading { kappa: self.terms.kappa }.at(2.0 * expiry);
        let spread = self.rate_spread(span)?;
        let amounts = schedule.bond(strike).chain([(expiry, -1.0)]).filter(|(_, amount)| *amount != 0.0);
        if spread < f64::MIN_POSITIVE || amounts.clone().all(|(_, amount)| amount < 0.0) {
            return Ok(GaussianValue::ZERO);
        }
        let columns = Payments::split(amounts).map(|payments| self.at_expiry(expiry, spread, &payments));
        let mut columns = Remembered::<_, REMEMBERED_COLUMNS>::new(columns);
        columns.remember();
        let boundary = exercise_boundary(&|visitor| columns.visit(|column| visitor(&column.flows)), true)?;

        let mut receiving = 0.0;
        let mut widest = 0.0;
        columns.visit(|SwapFlows { flows, .. }| {
            for i in places(flows.count) {
                receiving += flows.amounts[i] * flows.discounts[i];
                widest = (spread * flows.loadings[i]).larger(widest);
            }
        });
        let side = if check::result(receiving)? > 0.0 { 1.0 } else { -1.0 };
        let exercise = Exercise { side, boundary, spread, score: side * boundary / spread };
        let nearest = exercise.score.smaller(exercise.score + side * widest);
        let is_unscaled =
            nearest < LEAST_SCALED || exercise.score <= MOST_UNSCALED && is_wide(exercise.score, widest);
        let mut total = GaussianValue { time_value: TimeValue::of(0.0), by_kappa: 0.0 };
        if is_unscaled {
            columns.visit(|column| exercise.add_unscaled(column, &mut total));
            total.time_value.factor = check::result(total.time_value.factor)?.larger(0.0);
        } else {
            columns.visit(|column| exercise.add_scaled(column, &mut total));
            // Negative coupons can put the boundary so far out that the flows overflow there, or cancel.
            if !(total.time_value.is_positive() && total.time_value.factor.is_finite()) {
                return Ok(GaussianValue::ZERO);
            }
            total.time_value = total.time_value.at_score(exercise.score);
        }
        total.by_kappa += total.time_value.slope * 0.5 * log_span_by_kappa;
        Ok(total)
    }

    fn at_expiry(&self, expiry: f64, spread: f64, payments: &Payments) -> SwapFlows {
        let Payments { count, ref times, amounts } = *payments;
        let mut logs = [0.0; HEIGHT];
        for i in places(count) {
            logs[i] = self.curve.log_discount(times[i]);
        }
        let spans = times.map(|time| (time - expiry).larger(0.0));
        let [loadings, log_loadings_by_kappa] = map(&Loading { kappa: self.terms.kappa }, &spans, count);
        let [discounts] = map(&Exp, &logs, count);
        let log_forwards = from_fn(|i| logs[i] - 0.5 * square(loadings[i] * spread));
        SwapFlows {
            flows: Flows { count, amounts, discounts, log_forwards, loadings },
            log_loadings_by_kappa,
        }
    }
}

/// A column of payments to the receiver.
#[derive(Clone, Copy)]
struct SwapFlows {
    flows: Flows,
    log_loadings_by_kappa: Column,
}

/// The chance of exercise is a normal tail: from `score` under the strike's forward measure, and from
/// `score + side·tilt` under a flow's, where the tilt is its loading times `spread`. The payer, exercised at high
/// rates, is side 1. The price is stationary in the boundary, so only the tilts enter its derivatives.
struct Exercise {
    side: f64,
    boundary: f64,
    spread: f64,
    score: f64,
}

impl Exercise {
    fn add_unscaled(
        &self,
        SwapFlows { flows, log_loadings_by_kappa }: &SwapFlows,
        total: &mut GaussianValue,
    ) {
        let tilts = flows.loadings.map(|loading| self.spread * loading);
        let scores = tilts.map(|tilt| -self.score - self.side * tilt);
        let [chances, densities] = map(&normal::CdfAndDensity, &scores, flows.count);
        for i in places(flows.count) {
            let value = flows.amounts[i] * flows.discounts[i];
            total.add_flow(
                -self.side * value * chances[i],
                value * densities[i] * tilts[i],
                log_loadings_by_kappa[i],
            );
        }
    }

    /// On the boundary the flows sum to 0, so the strike's tail can be taken from each.
    fn add_scaled(&self, SwapFlows { flows, log_loadings_by_kappa }: &SwapFlows, total: &mut GaussianValue) {
        let logs: Column = from_fn(|i| flows.log_forwards[i] - flows.loadings[i] * self.boundary);
        let [on_boundary] = map(&Exp, &logs, flows.count);
        for i in places(flows.count) {
            let tilt = self.spread * flows.loadings[i];
            let value = flows.amounts[i] * on_boundary[i];
            let drop = scaled_tail_drop(self.score.smaller(self.score + self.side * tilt), tilt);
            total.add_flow(value * drop, value * PEAK * tilt, log_loadings_by_kappa[i]);
        }
    }
}

/// From a time to B, and to the derivative of ln B by κ.
struct Loading {
    kappa: f64,
}

impl LaneFunction<2> for Loading {
    #[inline(always)]
    fn at<L: Lanes>(&self, time: L) -> [L; 2] {
        /// Below this |κt| three terms of the derivative's series are closer than its closed form, at 3e-15.
        const SERIES_LIMIT: f64 = 0.01;
        let x = time * self.kappa;
        let decay = Decay::new(x);
        let series = x * (x * x * (-1.0 / 720.0) + 1.0 / 12.0) - 0.5;
        let closed = (decay.kept - decay.mean_kept) / decay.lost;
        [time * decay.mean_kept, time * L::select(x.abs().less(L::splat(SERIES_LIMIT)), series, closed)]
    }
}
