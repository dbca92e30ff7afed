//! What flows, caplets and legs are worth under two factors.

use crate::error::Result;
use crate::math::matrix::dot;
use crate::math::{Extremes, exp, sqrt};
use crate::pricing::trades::legs::{Flows, lognormal_shares};
use crate::pricing::trades::market::{Market, Valued};
use crate::pricing::volatility::time_value::PEAK;
use crate::process::two_factors::TwoFactors;
use crate::trade::flow::{Flow, Growth};
use crate::trade::leg::LegPayoff;
use crate::trade::offer::Offer;
use crate::trade::whole::Trade;

#[derive(Clone, Copy)]
pub struct TwoFactorMarket<'a> {
    /// Its own volatility is not used.
    pub curves: Market<'a>,
    pub factors: TwoFactors,
}

impl<'a> TwoFactorMarket<'a> {
    pub fn new(curves: Market<'a>, factors: TwoFactors) -> Self {
        Self { curves, factors: factors.ordered() }
    }

    /// Paid as it is, and not by margin.
    pub fn value(&self, flow: &Flow) -> f64 {
        let plain = self.curves.value(flow, Valued::Plainly);
        match &flow.growth {
            Some(growth) if growth.end != flow.payment => plain * exp(self.convexity(growth, flow.payment)),
            _ => plain,
        }
    }

    /// As [`Market::convexity`].
    fn convexity(&self, growth: &Growth, payment: f64) -> f64 {
        let Growth { start, end, fixing, .. } = *growth;
        let model = &self.factors;
        let set = fixing.unwrap_or(start);
        let before =
            model.spreads(set).covariance(model.loading(set, start, end), model.loading(set, end, payment));
        if fixing.is_some() {
            return -before;
        }
        -before - dot(&model.with_integral(end - start), &model.loading(end, end, payment))
    }

    fn margined_value(&self, flow: &Flow) -> f64 {
        let plain = self.curves.value(flow, Valued::ByMargin);
        let Some(Growth { start, end, fixing, .. }) = flow.growth else { return plain };
        let model = &self.factors;
        let set = fixing.unwrap_or(start);
        let loading = model.loading(set, start, end);
        let before = model.spreads(set).covariance(loading, model.loading(set, set, end))
            + dot(&loading, &model.with_integral(set));
        plain * exp(before + if fixing.is_some() { 0.0 } else { model.integral_variance(end - start) })
    }

    /// That of the log of an index's growth.
    pub fn variance_of(&self, growth: &Growth) -> f64 {
        let Growth { start, end, fixing, .. } = *growth;
        let model = &self.factors;
        let set = fixing.unwrap_or(start);
        let loading = model.loading(set, start, end);
        let before = model.spreads(set).covariance(loading, loading);
        before + if fixing.is_some() { 0.0 } else { model.integral_variance(end - start) }
    }

    /// The right to some flows that are paid together, of which one at most has an index.
    pub fn caplet(&self, gain: Flows) -> f64 {
        let mut floating = 0.0;
        let mut cash = 0.0;
        let mut growth = None;
        gain(&mut |flow| {
            *if flow.growth.is_some() { &mut floating } else { &mut cash } += self.value(&flow);
            growth = growth.or(flow.growth);
        });
        lognormal_option(floating, cash, growth.map_or(0.0, |growth| self.variance_of(&growth)))
    }

    pub fn legs_value(&self, trade: &Trade) -> f64 {
        let mut total = 0.0;
        for (leg, period) in trade.unpaid() {
            trade.principal(leg, period, &mut |flow| total += self.value(&flow));
            match leg.payoff {
                LegPayoff::Coupons => trade.coupon(leg, period, &mut |flow| total += self.value(&flow)),
                LegPayoff::Future => {
                    trade.coupon(leg, period, &mut |flow| total += self.margined_value(&flow));
                }
                LegPayoff::Cap | LegPayoff::Floor => {
                    let caplet = self.caplet(&|visit| trade.optionlet_gain(leg, period, visit));
                    total += leg.position(period) * caplet;
                }
            }
        }
        total
    }

    /// As [`Market::early_fixings_error`].
    pub fn early_fixings_error(&self, trade: &Trade, offer: &Offer) -> Result<f64> {
        let model = &self.factors;
        let mut error = 0.0;
        trade.early_fixings(offer, &mut |amount, growth| {
            let set = growth.fixing.unwrap_or(growth.start);
            let until = if growth.fixing.is_some() { growth.end } else { growth.end.smaller(offer.notice) };
            let loading = model.loading(set, growth.start, until);
            let unseen = model.spreads(offer.notice - set).covariance(loading, loading);
            let whole = model.spreads(offer.notice).covariance(loading, loading);
            if whole > 0.0 {
                let stake = self.value(&Flow::cash(amount.abs(), offer.notice));
                error += PEAK * stake * unseen / sqrt(whole);
            }
        })?;
        Ok(error)
    }
}

/// The right to two present values, of which the first is lognormal. NaN passes through.
pub fn lognormal_option(floating: f64, cash: f64, variance: f64) -> f64 {
    let [floating_share, cash_share] = lognormal_shares(floating, cash, sqrt(variance));
    let value = floating * floating_share + cash * cash_share;
    if value < 0.0 { 0.0 } else { value }
}
