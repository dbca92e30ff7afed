//! A trade's legs, without its rights: coupons, caps and floors, futures, and accrued interest.

use super::gradient::Gradient;
use super::market::{Market, Valued};
use crate::check;
use crate::curve::Curve;
use crate::error::{Error, Result};
use crate::math::special::normal;
use crate::math::{ln, sqrt};
use crate::process::stepwise::Volatility;
use crate::trade::SAME_DATE;
use crate::trade::flow::{Flow, Growth, Visit};
use crate::trade::leg::LegPayoff;
use crate::trade::whole::Trade;

/// Visits some flows.
pub type Flows<'a> = &'a dyn Fn(Visit);

pub fn legs_value(market: &Market, trade: &Trade, mut gradient: Option<&mut Gradient>) -> f64 {
    let mut total = 0.0;
    for (leg, period) in trade.unpaid() {
        let mut add = |flow: Flow, valued| {
            total += market.value(&flow, valued);
            if let Some(gradient) = &mut gradient {
                gradient.add_flow(market, &flow, valued, 1.0);
            }
        };
        trade.principal(leg, period, &mut |flow| add(flow, Valued::Exactly));
        match leg.payoff {
            LegPayoff::Coupons => trade.coupon(leg, period, &mut |flow| add(flow, Valued::Exactly)),
            LegPayoff::Future => trade.coupon(leg, period, &mut |flow| add(flow, Valued::ByMargin)),
            LegPayoff::Cap | LegPayoff::Floor => {
                let gain: Flows = &|visit| trade.optionlet_gain(leg, period, visit);
                let caplet = Caplet::new(market, gain);
                total += leg.position(period) * caplet.value;
                if let Some(gradient) = &mut gradient {
                    caplet.add_gradient(market, gain, leg.position(period), gradient);
                }
            }
        }
    }
    total
}

/// An index that is not yet fixed counts at its forward.
pub fn accrued_interest(market: &Market, trade: &Trade) -> f64 {
    let mut total = 0.0;
    for (leg, period) in trade.unpaid() {
        if leg.payoff == LegPayoff::Coupons && period.start < -SAME_DATE {
            trade.accrued(leg, period, 0.0, &mut |flow| total += market.value(&flow, Valued::Plainly));
        }
    }
    total
}

/// The strike that makes some flows worth 0, and what they gain for each unit of it. They must be struck at 0.
pub fn par_strike(market: &Market, flows: Flows) -> Result<(f64, f64)> {
    let mut value = 0.0;
    let mut annuity = 0.0;
    flows(&mut |flow| {
        let unit = market.unit_value(&flow, Valued::Plainly);
        value += unit * flow.amount;
        annuity += unit * flow.per_strike;
    });
    check::require(annuity != 0.0, Error::NoFixedRate)?;
    Ok((check::result(-value / annuity)?, annuity))
}

impl Trade<'_> {
    /// The fixed rate that would make the legs worth 0; for caps, floors or futures, the strike at the money. It is the
    /// market's own figure, with no model and so no convexity.
    pub fn par_rate(&self, discount: Curve, forecast: Option<Curve>) -> Result<f64> {
        check::require(self.has_one_payoff(), Error::NoFixedRate)?;
        let market = Market::on_curves(discount, forecast, Volatility::constant(0.0, 0.0));
        let trade = self.struck_at(0.0);
        let flows: Flows = &|visit| {
            for (leg, period) in trade.unpaid() {
                trade.coupon(leg, period, visit);
                trade.principal(leg, period, visit);
            }
        };
        par_strike(&market, flows).map(|(strike, _)| strike)
    }
}

/// The right to some flows that are paid together, of which one at most has an index. That is lognormal, so this
/// is Black's formula.
pub struct Caplet {
    pub value: f64,
    /// The derivatives by the value of the flow with the index, and by that of the others.
    floating_share: f64,
    cash_share: f64,
    by_variance: f64,
    growth: Option<Growth>,
}

impl Caplet {
    pub fn new(market: &Market, gain: Flows) -> Self {
        let mut floating = 0.0;
        let mut cash = 0.0;
        let mut growth = None;
        gain(&mut |flow| {
            *if flow.growth.is_some() { &mut floating } else { &mut cash } +=
                market.value(&flow, Valued::Exactly);
            growth = growth.or(flow.growth);
        });
        let spread = growth.map_or(0.0, |growth| sqrt(market.total(&market.variance_of(&growth))));
        let [floating_share, cash_share] = lognormal_shares(floating, cash, spread);
        let value = floating * floating_share + cash * cash_share;
        let height = floating.abs() * normal::density(ln(-floating / cash) / spread + 0.5 * spread);
        Self {
            value: if value < 0.0 { 0.0 } else { value },
            floating_share,
            cash_share,
            by_variance: if floating_share == cash_share { 0.0 } else { 0.5 * height / spread },
            growth,
        }
    }

    pub fn add_gradient(&self, market: &Market, gain: Flows, weight: f64, gradient: &mut Gradient) {
        gain(&mut |flow| {
            let share = if flow.growth.is_some() { self.floating_share } else { self.cash_share };
            gradient.add_flow(market, &flow, Valued::Exactly, weight * share);
        });
        if let Some(growth) = &self.growth {
            gradient.add_terms(market, &market.variance_of(growth), weight * self.by_variance);
        }
    }
}

/// The share of each value that is had by exercising when their sum is positive, if the first is lognormal.
pub fn lognormal_shares(floating: f64, cash: f64, spread: f64) -> [f64; 2] {
    let can_change_sign = floating < 0.0 && 0.0 < cash || cash < 0.0 && 0.0 < floating;
    if spread == 0.0 || !can_change_sign {
        return [f64::from(floating + cash > 0.0); 2];
    }
    let sign = 1f64.copysign(floating);
    let moneyness = ln(-floating / cash) / spread;
    [normal::cdf(sign * (moneyness + 0.5 * spread)), normal::cdf(sign * (moneyness - 0.5 * spread))]
}
