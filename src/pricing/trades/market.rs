//! Today's curves and the model's volatility, and what a flow is worth on them.

use crate::curve::Curve;
use crate::error::Result;
use crate::math::{Extremes, exp, sqrt, square};
use crate::pricing::volatility::time_value::PEAK;
use crate::process::stepwise::{Moment, Volatility};
use crate::trade::flow::{Flow, Growth};
use crate::trade::leg::Projection;
use crate::trade::offer::Offer;
use crate::trade::whole::Trade;

#[derive(Clone, Copy)]
pub struct Market<'a> {
    pub discount: Discount<'a>,
    pub forecast: Option<Curve<'a>>,
    /// Added to the zero rates that discount, and not to those that forecast.
    pub spread: f64,
    /// Added to both.
    pub shift: f64,
    pub volatility: Volatility<'a>,
}

#[derive(Clone, Copy)]
pub enum Discount<'a> {
    Curve(Curve<'a>),
    /// Gives ln P.
    Model(&'a dyn Fn(f64) -> f64),
}

/// The measure that an index's mean is taken under.
#[derive(Clone, Copy, PartialEq)]
pub enum Valued {
    /// That of the end of its own period, as the market does when it quotes a volatility.
    Plainly,
    /// That of its payment.
    Exactly,
    /// The risk-neutral one, with no discounting.
    ByMargin,
}

/// A weighted [`Moment`] over a span. Whatever depends on σ here is a sum of these.
#[derive(Clone, Copy)]
pub struct Term {
    pub weight: f64,
    pub moment: Moment,
    pub from: f64,
    pub to: f64,
}

pub type Terms = [Term; 3];

impl Term {
    pub const NONE: Self = Self::until(0.0, Moment::Variance, 0.0);

    pub const fn until(to: f64, moment: Moment, weight: f64) -> Self {
        Self { weight, moment, from: 0.0, to }
    }

    fn during(growth: &Growth, moment: Moment, weight: f64) -> Self {
        Self { weight, moment, from: growth.start, to: growth.end }
    }
}

impl<'a> Market<'a> {
    pub fn on_curves(discount: Curve<'a>, forecast: Option<Curve<'a>>, volatility: Volatility<'a>) -> Self {
        Self { discount: Discount::Curve(discount), forecast, spread: 0.0, shift: 0.0, volatility }
    }

    pub fn discount_curve(&self) -> Option<Curve<'a>> {
        if let Discount::Curve(curve) = self.discount { Some(curve) } else { None }
    }

    fn log_discount(&self, t: f64) -> f64 {
        match self.discount {
            Discount::Curve(curve) => -curve.integral(t),
            Discount::Model(log_price) => log_price(t),
        }
    }

    pub fn forecast_of(&self, growth: &Growth) -> Option<Curve<'a>> {
        self.forecast.filter(|_| growth.projection == Projection::ForecastCurve)
    }

    fn log_growth(&self, growth: &Growth) -> f64 {
        let Growth { start, end, .. } = *growth;
        let on_curve = match self.forecast_of(growth) {
            Some(curve) => curve.integral(end) - curve.integral(start),
            None => self.log_discount(start) - self.log_discount(end),
        };
        on_curve + self.shift * (end - start)
    }

    /// What each unit of a flow's amount is worth.
    pub fn unit_value(&self, flow: &Flow, valued: Valued) -> f64 {
        let mut log = 0.0;
        if valued != Valued::ByMargin {
            log = self.log_discount(flow.payment) - (self.spread + self.shift) * flow.payment;
        }
        if let Some(growth) = &flow.growth {
            log += self.log_growth(growth) + self.total(&self.convexity(growth, flow.payment, valued));
        }
        exp(log)
    }

    pub fn value(&self, flow: &Flow, valued: Valued) -> f64 {
        flow.amount * self.unit_value(flow, valued)
    }

    pub fn total(&self, terms: &Terms) -> f64 {
        let present = terms.iter().filter(|term| term.weight != 0.0);
        present.map(|term| term.weight * self.volatility.moment(term.moment, term.from, term.to)).sum()
    }

    /// The log of the factor that a change of measure puts on an index's mean growth. It is the covariance of the
    /// growth's log with that of the ratio of the two numeraires.
    pub fn convexity(&self, growth: &Growth, payment: f64, valued: Valued) -> Terms {
        use Moment::*;
        let Growth { start, end, fixing, .. } = *growth;
        if valued == Valued::Plainly || valued == Valued::Exactly && payment == end {
            return [Term::NONE; 3];
        }
        let model = &self.volatility;
        let set = fixing.unwrap_or(start);
        let loading = model.loading(set, start, end);
        if valued == Valued::Exactly {
            let before = Term::until(set, Variance, -loading * model.loading(set, end, payment));
            let during = Term::during(growth, Covariance, -model.loading(end, end, payment));
            return [before, if fixing.is_some() { Term::NONE } else { during }, Term::NONE];
        }
        [
            Term::until(set, Variance, loading * model.loading(set, set, end)),
            Term::until(set, Covariance, loading),
            if fixing.is_some() { Term::NONE } else { Term::during(growth, IntegralVariance, 1.0) },
        ]
    }

    /// That of the log of an index's growth.
    pub fn variance_of(&self, growth: &Growth) -> Terms {
        let Growth { start, end, fixing, .. } = *growth;
        let set = fixing.unwrap_or(start);
        [
            Term::until(set, Moment::Variance, square(self.volatility.loading(set, start, end))),
            if fixing.is_some() { Term::NONE } else { Term::during(growth, Moment::IntegralVariance, 1.0) },
            Term::NONE,
        ]
    }

    /// About the most that a price can be out because the state at an offer's notice stands in for earlier ones.
    pub fn early_fixings_error(&self, trade: &Trade, offer: &Offer) -> Result<f64> {
        let mut error = 0.0;
        trade.early_fixings(offer, &mut |amount, growth| {
            error += self.early_error(offer.notice, amount, &growth)
        })?;
        Ok(error)
    }

    fn early_error(&self, notice: f64, amount: f64, growth: &Growth) -> f64 {
        let model = &self.volatility;
        let set = growth.fixing.unwrap_or(growth.start);
        let exposed_until = if growth.fixing.is_some() { growth.end } else { growth.end.smaller(notice) };
        let unseen = model.variance(set, notice);
        if unseen == 0.0 {
            return 0.0;
        }
        let stake = self.value(&Flow::cash(amount.abs(), notice), Valued::Plainly);
        let loading = model.loading(set, growth.start, exposed_until);
        PEAK * stake * loading * unseen / sqrt(model.variance(0.0, notice))
    }
}

/// The state on one date, in standard deviations, under the forward measure of a later `horizon`.
#[derive(Clone, Copy)]
pub struct Viewpoint {
    pub time: f64,
    pub spread: f64,
    pub horizon: f64,
}

impl Viewpoint {
    /// Where a flow's hump lies. Cash at the horizon is at 0, and all else is above that.
    pub fn centre(&self, model: &Volatility, flow: &Flow) -> f64 {
        if self.spread == 0.0 {
            return 0.0;
        }
        let of_index = flow.growth.map_or(0.0, |growth| model.loading(self.time, growth.start, growth.end));
        self.spread * (model.loading(self.time, flow.payment, self.horizon) + of_index)
    }
}
