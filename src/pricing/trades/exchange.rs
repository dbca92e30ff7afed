//! The market's formulas for one swaption or caplet, seen as the right to exchange a floating value for a fixed one.

use super::gradient::Gradient;
use super::legs::Flows;
use super::market::{Market, Valued};
use crate::check;
use crate::error::{Error, Result};
use crate::math::record::record;
use crate::math::special::normal;
use crate::math::{ln, sqrt};
use crate::pricing::volatility::Convention;
use crate::pricing::volatility::time_value::TimeValue;
use crate::trade::flow::Flow;

/// A volatility with its convention.
#[derive(Clone, Copy)]
pub struct Quotation {
    pub convention: Convention,
    pub volatility: f64,
    pub shift: f64,
}

impl Quotation {
    pub const fn normal(volatility: f64) -> Self {
        Self { convention: Convention::Normal, volatility, shift: 0.0 }
    }
}

record! {
    Exchange {
        /// 1 if exercise pays the strike, and −1 if it receives it.
        sign,
        annuity,
        forward,
        strike,
        /// The time that the volatility is over.
        time,
    }
}

/// A value by the market's formula, and its derivatives.
#[derive(Clone, Copy, Default)]
pub struct Formula {
    pub time_value: f64,
    pub vega: f64,
    /// By the values of the floating flows, of the fixed ones, and of the annuity, all as positive amounts.
    by_floating: f64,
    by_fixed: f64,
    by_annuity: f64,
}

impl Exchange {
    /// None if no fixed rate is at stake.
    pub fn new(market: &Market, gain: Flows, time: f64) -> Result<Option<Self>> {
        let mut floating = 0.0;
        let mut fixed = 0.0;
        let mut annuity = 0.0;
        gain(&mut |flow| {
            let unit = market.unit_value(&flow, Valued::Plainly);
            *if flow.per_strike == 0.0 { &mut floating } else { &mut fixed } += unit * flow.amount;
            annuity += unit * flow.per_strike;
        });
        if check::result(annuity)? == 0.0 {
            return Ok(None);
        }
        let forward = check::result(-floating / annuity)?;
        let strike = check::result(fixed / annuity)?;
        Ok(Some(Self { sign: -1f64.copysign(annuity), annuity: annuity.abs(), forward, strike, time }))
    }

    /// The same terms, for the other side.
    pub fn reversed(self) -> Self {
        Self { sign: -self.sign, ..self }
    }

    /// What exercise is worth today. It may be negative.
    pub fn forward_gain(&self) -> f64 {
        self.sign * self.annuity * (self.forward - self.strike)
    }

    /// How many of its own standard deviations it is in the money, roughly.
    pub fn moneyness(&self, quotation: Quotation) -> f64 {
        let scale =
            if quotation.convention == Convention::Black { self.forward + quotation.shift } else { 1.0 };
        self.sign * (self.forward - self.strike) / (scale * quotation.volatility * sqrt(self.time))
    }

    pub fn formula(&self, Quotation { convention, volatility, shift }: Quotation) -> Result<Formula> {
        let Self { sign, annuity, forward, strike, time } = *self;
        let is_black = convention == Convention::Black;
        check::require(!is_black || time == 0.0 || forward + shift > 0.0, Error::NonPositiveForward)?;
        let spread = check::result(volatility * sqrt(time))?;
        if spread == 0.0 || is_black && strike + shift <= 0.0 {
            let share = if self.forward_gain() > 0.0 { sign } else { 0.0 };
            return Ok(Formula { by_floating: share, by_fixed: -share, ..Formula::default() });
        }
        let gap = (forward - strike).abs();
        if !is_black {
            let distance = (forward - strike) / spread;
            let share = sign * normal::cdf(sign * distance);
            let density = normal::density(distance);
            return Ok(Formula {
                time_value: annuity * TimeValue::normal(gap, spread).value(),
                vega: annuity * sqrt(time) * density,
                by_floating: share,
                by_fixed: -share,
                by_annuity: spread * density,
            });
        }
        let distance = ln((forward + shift) / (strike + shift)) / spread;
        let by_floating = sign * normal::cdf(sign * (distance + 0.5 * spread));
        let by_fixed = -sign * normal::cdf(sign * (distance - 0.5 * spread));
        let lower = if forward < strike { forward } else { strike };
        Ok(Formula {
            time_value: annuity * TimeValue::black(lower + shift, gap, spread).value(),
            vega: annuity * (forward + shift) * sqrt(time) * normal::density(distance + 0.5 * spread),
            by_floating,
            by_fixed,
            by_annuity: shift * (by_floating + by_fixed),
        })
    }

    /// `gain` gives the flows of the side that this is for.
    pub fn add_gradient(
        &self,
        market: &Market,
        gain: Flows,
        formula: &Formula,
        weight: f64,
        gradient: &mut Gradient,
    ) {
        let weight = weight * self.sign;
        gain(&mut |flow| {
            if flow.per_strike == 0.0 {
                return gradient.add_flow(market, &flow, Valued::Plainly, weight * formula.by_floating);
            }
            gradient.add_flow(market, &flow, Valued::Plainly, -weight * formula.by_fixed);
            let annuity = Flow::cash(flow.per_strike, flow.payment);
            gradient.add_flow(market, &annuity, Valued::Plainly, -weight * formula.by_annuity);
        });
    }
}
