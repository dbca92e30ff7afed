//! The derivatives of a value by all that it rests on, gathered as its parts are visited.

use super::market::{Market, Term, Terms, Valued};
use crate::math::rows::{at, set_at};
use crate::process::stepwise::Moment;
use crate::stored::Double;
use crate::trade::flow::Flow;

/// A row that is empty is not wanted.
#[derive(Default)]
pub struct Gradient<'a> {
    /// By the zero rate at each pillar.
    pub discount: &'a mut [Double],
    pub forecast: &'a mut [Double],
    /// By σ² on each piece.
    pub squares: &'a mut [Double],
    /// By the strike that stands in for a trade's own.
    pub strike: f64,
}

impl Gradient<'_> {
    /// Adds that of a flow's value, times `weight`.
    pub fn add_flow(&mut self, market: &Market, flow: &Flow, valued: Valued, weight: f64) {
        let unit = weight * market.unit_value(flow, valued);
        let value = unit * flow.amount;
        self.strike += unit * flow.per_strike;
        if valued != Valued::ByMargin {
            self.add_log_discount(market, flow.payment, value);
        }
        let Some(growth) = &flow.growth else { return };
        for (time, weight) in [(growth.start, value), (growth.end, -value)] {
            match market.forecast_of(growth) {
                Some(_) if self.forecast.is_empty() => (),
                Some(curve) => curve.add_log_discount_slopes(time, weight, self.forecast),
                None => self.add_log_discount(market, time, weight),
            }
        }
        self.add_terms(market, &market.convexity(growth, flow.payment, valued), value);
    }

    fn add_log_discount(&mut self, market: &Market, t: f64, weight: f64) {
        if let Some(curve) = market.discount_curve().filter(|_| !self.discount.is_empty()) {
            curve.add_log_discount_slopes(t, weight, self.discount);
        }
    }

    pub fn add_terms(&mut self, market: &Market, terms: &Terms, weight: f64) {
        for term in terms {
            let weight = weight * term.weight;
            if weight == 0.0 || self.squares.is_empty() {
                continue;
            }
            market.volatility.each_share(term.moment, term.from, term.to, &mut |piece, _, share| {
                set_at(self.squares, piece, at(self.squares, piece) + weight * share);
            });
        }
    }

    /// Adds that of the state's variance at `t`.
    pub fn add_variance(&mut self, market: &Market, t: f64, weight: f64) {
        self.add_terms(market, &[Term::until(t, Moment::Variance, 1.0), Term::NONE, Term::NONE], weight);
    }
}
