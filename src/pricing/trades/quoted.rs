//! A quote on a market: what the market's formula and the model make of it, and how their difference moves.

use super::european::{European, Hump};
use super::exchange::{Exchange, Quotation};
use super::gradient::Gradient;
use super::legs::{Caplet, Flows, par_strike};
use super::market::{Market, Valued};
use super::quote::TradeQuote;
use crate::check;
use crate::curve::Curve;
use crate::error::{Error, Result};
use crate::math::record::Record;
use crate::math::roots::increasing_root;
use crate::math::{Extremes, exp, ln};
use crate::pricing::volatility::Convention;
use crate::process::stepwise::Volatility;
use crate::stored::Double;
use crate::trade::flow::{Growth, Visit};
use crate::trade::offer::Offer;
use crate::trade::whole::Trade;

/// A volatility that is this many of its deviations in the money is taken as that of the other side. The price of its
/// own side would have lost the time value to rounding, or to a convexity that the market's formula leaves out.
const DEEP: f64 = 2.0;
/// A price may miss its intrinsic value by this share of it, through rounding.
const ROUNDING: f64 = 1e-13;
/// Of the log of a time value. Newton's next step is at rounding.
const TOLERANCE: f64 = 1e-9;
const HIGHEST_VOLATILITY: f64 = 1e3;
/// Where the search for a normal volatility and for a Black one starts.
const USUAL: [f64; 2] = [0.01, 0.3];
/// The index's growth, the rest of the coupon, and the strike.
const CAPLET_FLOWS: usize = 3;

pub struct Quoted<'a> {
    /// At the par rate, if the quote is at the money.
    trade: Trade<'a>,
    /// What the flows gain for a unit of that rate.
    par_annuity: Option<f64>,
    quotation: Option<Quotation>,
    value: f64,
    shift: f64,
    /// None for caps and floors.
    swaption: Option<(Offer, Exchange)>,
}

/// A swaption, or one caplet, on the side that is compared.
struct Optionlet<'a> {
    gain: Flows<'a>,
    exchange: Exchange,
}

#[derive(Clone, Copy, Default)]
pub struct Total {
    time_value: f64,
    pub vega: f64,
}

impl Total {
    /// With one more optionlet, by the market's formula.
    pub fn with(self, exchange: &Exchange, quotation: Quotation) -> Result<Self> {
        let formula = exchange.formula(quotation)?;
        Ok(Self { time_value: self.time_value + formula.time_value, vega: self.vega + formula.vega })
    }
}

/// The volatility at which some optionlets' `total` has this time value.
pub fn implied_volatility(time_value: f64, guess: f64, total: &dyn Fn(f64) -> Result<Total>) -> Result<f64> {
    if time_value <= 0.0 {
        return Ok(0.0);
    }
    let mut outcome = Err(Error::PriceOutOfRange);
    let found = increasing_root((0.0, HIGHEST_VOLATILITY), guess, TOLERANCE, &mut |volatility| {
        let total = match total(volatility) {
            Ok(total) => total,
            Err(cause) => {
                outcome = Err(cause);
                return (0.0, volatility);
            }
        };
        let miss = ln(total.time_value / time_value);
        if miss.abs() <= TOLERANCE {
            outcome = Ok(());
        }
        // Newton's step in the logs of both, which is exact at the money.
        (miss, volatility * exp(-miss * total.time_value / (volatility * total.vega)))
    })?;
    outcome.map(|()| found)
}

impl TradeQuote<'_> {
    /// The quote as a price.
    pub fn price(&self, discount: Curve, forecast: Option<Curve>) -> Result<f64> {
        let market = Market::on_curves(discount, forecast, Volatility::constant(0.0, 0.0));
        Quoted::new(&market, self)?.price(&market)
    }

    /// The quote as a volatility.
    pub fn volatility(
        &self,
        discount: Curve,
        forecast: Option<Curve>,
        convention: Convention,
    ) -> Result<f64> {
        let market = Market::on_curves(discount, forecast, Volatility::constant(0.0, 0.0));
        Quoted::new(&market, self)?.volatility(&market, convention)
    }

    /// The last time at which σ matters to it, but for convexity. This checks all of the quote that needs no curve.
    pub(crate) fn expiry(&self) -> Result<f64> {
        check::finite(self.shift, Error::BadShift)?;
        let cause = if self.convention.is_some() { Error::BadVolatility } else { Error::BadPrice };
        check::non_negative(self.value, cause)?;
        let trade = &self.trade;
        let mut expiry = 0.0;
        if let Some(offer) = trade.only_offer().filter(|_| trade.is_option()) {
            expiry = offer.notice;
        } else if trade.has_one_payoff() {
            for (leg, period) in trade.unpaid().filter(|(leg, _)| leg.has_options()) {
                trade.coupon(leg, period, &mut |flow| {
                    expiry = flow.growth.map_or(expiry, |growth| growth.known().larger(expiry));
                });
            }
        }
        check::positive(expiry, Error::BadQuotedTrade)
    }

    /// That of a Gaussian model of one factor.
    pub(crate) fn workspace_len(&self) -> usize {
        self.swaption_flows().unwrap_or(0) * Hump::LEN
    }

    /// The most that the swaption or one caplet may gain.
    pub(crate) fn most_flows(&self) -> usize {
        self.swaption_flows().unwrap_or(CAPLET_FLOWS)
    }

    fn swaption_flows(&self) -> Option<usize> {
        let trade = if self.is_at_the_money { self.trade.struck_at(1.0) } else { self.trade };
        let mut flows = 0;
        trade.gain(&trade.only_offer()?, &mut |_| flows += 1);
        Some(flows)
    }
}

/// An overnight rate's variance fades over its period, as the square of what is left of it.
fn volatility_time(growth: &Growth, whole_length: f64) -> f64 {
    let left = growth.end - growth.start;
    growth.fixing.unwrap_or(growth.start + left * (left / whole_length) * (left / whole_length) / 3.0)
}

/// A difference that may be rounding would give a large volatility at random.
fn time_value(value: f64, intrinsic: f64) -> f64 {
    if value - intrinsic <= ROUNDING * intrinsic { 0.0 } else { value - intrinsic }
}

/// The flows of all that a quoted trade's buyer may get.
fn all_gains(trade: &Trade, visit: Visit) {
    match trade.only_offer() {
        Some(offer) => trade.gain(&offer, visit),
        None => trade.unpaid().for_each(|(leg, period)| trade.optionlet_gain(leg, period, visit)),
    }
}

impl<'a> Quoted<'a> {
    pub fn new(market: &Market, quote: &TradeQuote<'a>) -> Result<Self> {
        quote.expiry()?;
        let TradeQuote { value, shift, .. } = *quote;
        let mut trade = quote.trade;
        let mut par_annuity = None;
        if quote.is_at_the_money {
            let (strike, annuity) = par_strike(market, &|visit| all_gains(&trade.struck_at(0.0), visit))?;
            trade = trade.struck_at(strike);
            par_annuity = Some(annuity);
        }
        let mut swaption = None;
        if let Some(offer) = trade.only_offer() {
            trade.early_fixings(&offer, &mut |_, _| ())?;
            let exchange = Exchange::new(market, &|visit| trade.gain(&offer, visit), offer.notice)?;
            swaption = Some((offer, exchange.ok_or(Error::BadQuotedTrade)?));
        }
        let quotation = quote.convention.map(|convention| Quotation { convention, volatility: value, shift });
        Ok(Self { trade, par_annuity, quotation, value, shift, swaption })
    }

    /// `visit` also learns whether the side is the other one.
    fn each_optionlet(
        &self,
        market: &Market,
        visit: &mut dyn FnMut(Optionlet, bool) -> Result<()>,
    ) -> Result<()> {
        let mut visit_side = |gain: Flows, exchange: Exchange| {
            if self.quotation.is_some_and(|quotation| exchange.moneyness(quotation) > DEEP) {
                let gain: Flows = &|visit| gain(&mut |flow| visit(flow.times(-1.0)));
                visit(Optionlet { gain, exchange: exchange.reversed() }, true)
            } else {
                visit(Optionlet { gain, exchange }, false)
            }
        };
        if let Some((offer, exchange)) = &self.swaption {
            return visit_side(&|visit| self.trade.gain(offer, visit), *exchange);
        }
        for (leg, period) in self.trade.unpaid() {
            let gain: Flows = &|visit| self.trade.optionlet_gain(leg, period, visit);
            let length = period.index().end - period.index().start;
            let mut time = 0.0;
            gain(&mut |flow| time = flow.growth.map_or(time, |growth| volatility_time(&growth, length)));
            if let Some(exchange) = Exchange::new(market, gain, time)? {
                visit_side(gain, exchange)?;
            }
        }
        Ok(())
    }

    /// Of the sides that are compared, and then of the quote's own.
    fn intrinsic_values(&self, market: &Market) -> Result<[f64; 2]> {
        let mut compared = 0.0;
        let mut own = 0.0;
        self.each_optionlet(market, &mut |Optionlet { exchange, .. }, is_reversed| {
            let gain = exchange.forward_gain();
            compared += gain.larger(0.0);
            own += if is_reversed { -gain } else { gain.larger(0.0) };
            Ok(())
        })?;
        Ok([compared, own])
    }

    fn total(&self, market: &Market, quotation: Quotation) -> Result<Total> {
        let mut total = Total::default();
        self.each_optionlet(market, &mut |optionlet, _| {
            total = total.with(&optionlet.exchange, quotation)?;
            Ok(())
        })?;
        check::result(total.time_value).map(|_| total)
    }

    pub fn price(&self, market: &Market) -> Result<f64> {
        let Some(quotation) = self.quotation else { return Ok(self.value) };
        let [_, intrinsic] = self.intrinsic_values(market)?;
        check::result(intrinsic + self.total(market, quotation)?.time_value)
    }

    pub fn volatility(&self, market: &Market, convention: Convention) -> Result<f64> {
        let time_value = match self.quotation {
            Some(quotation) if quotation.convention == convention => {
                return self.total(market, quotation).map(|_| self.value);
            }
            Some(quotation) => self.total(market, quotation)?.time_value,
            None => {
                let [intrinsic, _] = self.intrinsic_values(market)?;
                check::require(self.value - intrinsic >= -ROUNDING * intrinsic, Error::PriceOutOfRange)?;
                time_value(self.value, intrinsic)
            }
        };
        self.implied(market, convention, time_value, USUAL[usize::from(convention == Convention::Black)])
    }

    /// The normal volatility that a calibration aims at.
    pub fn target(&self, market: &Market) -> Result<f64> {
        let volatility = self.volatility(market, Convention::Normal)?;
        let time_value = self.total(market, Quotation::normal(volatility))?.time_value;
        check::require(time_value >= f64::MIN_POSITIVE, Error::NoTimeValue).map(|()| volatility)
    }

    fn implied(&self, market: &Market, convention: Convention, time_value: f64, guess: f64) -> Result<f64> {
        let total = |volatility| self.total(market, Quotation { convention, volatility, shift: self.shift });
        implied_volatility(time_value, guess, &total)
    }

    /// The model's normal volatility. `gradient` gets that of the model's value, which is the volatility's times the vega
    /// that comes second.
    pub fn modelled(
        &self,
        market: &Market,
        guess: f64,
        workspace: &mut [Double],
        gradient: Option<&mut Gradient>,
    ) -> Result<(f64, f64)> {
        let value = self.model_value(market, workspace, gradient.map(|gradient| (1.0, gradient)))?;
        let volatility = self.volatility_of(market, value, guess)?;
        Ok((volatility, self.total(market, Quotation::normal(volatility))?.vega))
    }

    fn model_value(
        &self,
        market: &Market,
        workspace: &mut [Double],
        mut weighted: Option<(f64, &mut Gradient)>,
    ) -> Result<f64> {
        let mut value = 0.0;
        self.each_optionlet(market, &mut |Optionlet { gain, .. }, _| {
            if let Some((offer, _)) = &self.swaption {
                let european = European::new(market, offer.notice, self.trade.horizon(), gain, workspace)?;
                value += european.value;
                if let Some((weight, gradient)) = &mut weighted {
                    european.add_gradient(market, gain, *weight, gradient);
                }
            } else {
                let caplet = Caplet::new(market, gain);
                value += caplet.value;
                if let Some((weight, gradient)) = &mut weighted {
                    caplet.add_gradient(market, gain, *weight, gradient);
                }
            }
            Ok(())
        })?;
        check::result(value)
    }

    /// The trade, at the par rate if the quote is at the money.
    pub fn trade(&self) -> &Trade<'a> {
        &self.trade
    }

    /// Visits what the swaption or each caplet may gain, on the side that is compared.
    pub fn each_gain(&self, market: &Market, visit: &mut dyn FnMut(Flows) -> Result<()>) -> Result<()> {
        self.each_optionlet(market, &mut |optionlet, _| visit(optionlet.gain))
    }

    /// The same, each with its terms in the market's formula.
    pub fn each_exchange(
        &self,
        market: &Market,
        visit: &mut dyn FnMut(Flows, Exchange) -> Result<()>,
    ) -> Result<()> {
        self.each_optionlet(market, &mut |optionlet, _| visit(optionlet.gain, optionlet.exchange))
    }

    /// The normal volatility at which those sides have this value.
    pub fn volatility_of(&self, market: &Market, value: f64, guess: f64) -> Result<f64> {
        let [intrinsic, _] = self.intrinsic_values(market)?;
        self.implied(market, Convention::Normal, time_value(value, intrinsic), guess)
    }

    fn add_formula_gradient(
        &self,
        market: &Market,
        quotation: Quotation,
        weight: f64,
        gradient: &mut Gradient,
    ) -> Result<()> {
        self.each_optionlet(market, &mut |Optionlet { gain, exchange }, _| {
            exchange.add_gradient(market, gain, &exchange.formula(quotation)?, weight, gradient);
            Ok(())
        })
    }

    /// Adds `weight` times the gradient of the model's normal volatility, which is `modelled`, less the `target`. It
    /// gives that multiple of the derivative by the quote.
    pub fn add_error_gradient(
        &self,
        market: &Market,
        [modelled, target]: [f64; 2],
        weight: f64,
        workspace: &mut [Double],
        gradient: &mut Gradient,
    ) -> Result<f64> {
        gradient.strike = 0.0;
        // A normal volatility is where the market's formula meets a value, so it moves by their difference over the vega.
        let per_model_value = weight / self.total(market, Quotation::normal(modelled))?.vega;
        self.model_value(market, workspace, Some((per_model_value, gradient)))?;
        self.add_formula_gradient(market, Quotation::normal(modelled), -per_model_value, gradient)?;
        let mut by_quote = -weight;
        if self.quotation.is_none_or(|quotation| quotation.convention != Convention::Normal) {
            by_quote /= self.total(market, Quotation::normal(target))?.vega;
            self.add_formula_gradient(market, Quotation::normal(target), -by_quote, gradient)?;
            if let Some(quotation) = self.quotation {
                self.add_formula_gradient(market, quotation, by_quote, gradient)?;
                by_quote *= self.total(market, quotation)?.vega;
            }
        }
        // The par rate moves so that the flows stay worth 0.
        if let Some(annuity) = self.par_annuity {
            let weight = -gradient.strike / annuity;
            all_gains(&self.trade, &mut |flow| gradient.add_flow(market, &flow, Valued::Plainly, weight));
        }
        Ok(by_quote)
    }
}
