//! One way in for every trade: it picks the formula or the engine.

use super::exercise::{self, Outcome, Resolution};
use crate::check;
use crate::curve::Curve;
use crate::error::{Error, Result};
use crate::math::roots::increasing_root;
use crate::math::rows::fill;
use crate::math::{Extremes, ln, square};
use crate::pricing::spot::Spot;
use crate::pricing::trades::european::{self, European};
use crate::pricing::trades::gradient::Gradient;
use crate::pricing::trades::legs::{Flows, accrued_interest, legs_value};
use crate::pricing::trades::market::{Discount, Market};
use crate::process::stepwise::GaussianRates;
use crate::stored::{Double, Stored, values};
use crate::trade::whole::Trade;

const DEFAULT_NODES: usize = 8192;
const FEWEST_NODES: u32 = 256;
const MOST_NODES: u32 = 1 << 20;
const MOST_REFINEMENT: u32 = 64;
const BASIS_POINT: f64 = 1e-4;
const WIDEST_SPREAD: f64 = 1.0;
/// The secant's next step from this close to a spread is at the noise of a price.
const SPREAD_TOLERANCE: f64 = 1e-9;

/// How a trade is priced, beside the model.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TradeOptions<'a> {
    forecast: Option<Curve<'a>>,
    spread: f64,
    resolution: Resolution,
}

impl Default for TradeOptions<'_> {
    fn default() -> Self {
        Self::new()
    }
}

impl<'a> TradeOptions<'a> {
    /// One curve, and no spread.
    pub const fn new() -> Self {
        Self { forecast: None, spread: 0.0, resolution: Resolution { nodes: DEFAULT_NODES, refinement: 1 } }
    }

    /// Forecasts indices on this curve. Its ratio to the model's stays as it is today.
    #[must_use]
    pub const fn with_forecast(self, forecast: Curve<'a>) -> Self {
        Self { forecast: Some(forecast), ..self }
    }

    /// Discounts at this continuous spread over the model's rates.
    #[must_use]
    pub const fn with_spread(self, spread: f64) -> Self {
        Self { spread, ..self }
    }

    /// Sets the most nodes on one date, and a factor on the number of dates in a window. 0 keeps the defaults, 8192 and 1.
    pub fn with_grid(self, nodes: u32, refinement: u32) -> Result<Self> {
        let is_allowed = nodes == 0 || (FEWEST_NODES..=MOST_NODES).contains(&nodes);
        check::require(is_allowed && refinement <= MOST_REFINEMENT, Error::BadTradeGrid)?;
        let nodes = if nodes == 0 { DEFAULT_NODES } else { nodes as usize };
        Ok(Self { resolution: Resolution { nodes, refinement: refinement.max(1) }, ..self })
    }

    /// The forecast curve, if there is one.
    pub const fn forecast(&self) -> Option<Curve<'a>> {
        self.forecast
    }
}

/// What a trade is worth to its holder.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct TradePrice {
    /// The present value, which is the dirty price.
    pub price: f64,
    /// That, less the accrued interest.
    pub clean_price: f64,
    /// The interest so far in periods that are not yet paid. An option to enter the legs has none.
    pub accrued: f64,
    /// The value of the legs alone, with no rights.
    pub legs: f64,
    /// An estimate of the price's error beyond rounding. It is 0 for a closed form.
    pub error: f64,
}

/// How a trade's dirty price responds to a parallel shift of both curves' continuous zero rates, by 1 bp each way.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct EffectiveDuration {
    /// The dirty price.
    pub price: f64,
    /// −P′/P.
    pub duration: f64,
    /// P″/P.
    pub convexity: f64,
}

/// Room for a price's derivatives. Each is for a move of 1, so a basis point is 1e-4 times it. One that is empty is
/// not wanted.
#[derive(Debug, Default)]
pub struct TradeRisk<'a> {
    /// By the continuous zero rate at each of the discount curve's [`times`](Curve::times).
    pub discount_deltas: &'a mut [Double],
    /// The same for the forecast curve.
    pub forecast_deltas: &'a mut [Double],
    /// By each σ of the model, or through a calibration by each quote.
    pub vegas: &'a mut [Double],
}

/// The doubles of workspace that a trade needs. Without a right that is still open, that is none.
pub fn trade_workspace_len(trade: &Trade, options: &TradeOptions) -> Result<usize> {
    match trade.only_offer() {
        Some(offer) => Ok(european::workspace_len(&|visit| trade.gain(&offer, visit))),
        None if trade.open_rights().next().is_none() => Ok(0),
        None => exercise::workspace_len(trade, options.resolution),
    }
}

pub(crate) trait TradeMarket {
    /// Lends `run` the model's curves and volatility.
    fn with_market<T>(&self, options: &TradeOptions, run: impl FnOnce(&Market) -> Result<T>) -> Result<T>;
}

/// Prices trades: see `docs/trades.md`. Each method takes a workspace of [`trade_workspace_len`].
pub trait TradePricing: TradeMarket {
    /// The price, by formula unless there are several chances to exercise.
    fn trade_price(
        &self,
        trade: &Trade,
        options: &TradeOptions,
        workspace: &mut [Double],
    ) -> Result<TradePrice> {
        self.with_market(options, |market| Job::new(trade, options, workspace)?.price(market, None))
    }

    /// The option-adjusted spread: the one at which the trade has this clean price. That of the options is not used.
    fn trade_spread(
        &self,
        trade: &Trade,
        clean_price: f64,
        options: &TradeOptions,
        workspace: &mut [Double],
    ) -> Result<f64> {
        self.with_market(options, |market| Job::new(trade, options, workspace)?.spread(market, clean_price))
    }

    /// The effective duration and convexity, at the options' spread.
    fn trade_duration(
        &self,
        trade: &Trade,
        options: &TradeOptions,
        workspace: &mut [Double],
    ) -> Result<EffectiveDuration> {
        self.with_market(options, |market| Job::new(trade, options, workspace)?.duration(market))
    }
}

impl<M: GaussianRates> TradeMarket for Spot<M> {
    fn with_market<T>(&self, options: &TradeOptions, run: impl FnOnce(&Market) -> Result<T>) -> Result<T> {
        let log_price = |t| self.log_price_and_loading(t).0;
        run(&Market {
            discount: self.model.fitted_curve(self.r).map_or(Discount::Model(&log_price), Discount::Curve),
            forecast: options.forecast,
            spread: check::finite(options.spread, Error::BadSpread)?,
            shift: 0.0,
            volatility: self.model.volatility(),
        })
    }
}

impl<M: GaussianRates> TradePricing for Spot<M> {}

/// A trade, ready to be priced on any market.
pub(crate) struct Job<'a> {
    trade: &'a Trade<'a>,
    resolution: Resolution,
    workspace: &'a mut [Double],
}

impl<'a> Job<'a> {
    pub fn new(trade: &'a Trade<'a>, options: &TradeOptions, workspace: &'a mut [Double]) -> Result<Self> {
        check::require(workspace.len() >= trade_workspace_len(trade, options)?, Error::WorkspaceTooShort)?;
        Ok(Self { trade, resolution: options.resolution, workspace })
    }

    pub fn price(&mut self, market: &Market, mut gradient: Option<&mut Gradient>) -> Result<TradePrice> {
        let holds_legs = !self.trade.is_option();
        let rights = self.rights(market, gradient.as_deref_mut())?;
        let legs = check::result(legs_value(market, self.trade, gradient.filter(|_| holds_legs)))?;
        // Rounding must not make an option's value negative.
        let price = if holds_legs { legs + rights.value } else { rights.value.larger(0.0) };
        let accrued = if holds_legs { accrued_interest(market, self.trade) } else { 0.0 };
        let clean_price = check::result(price - accrued)?;
        Ok(TradePrice { price, clean_price, accrued, legs, error: check::result(rights.error)? })
    }

    fn rights(&mut self, market: &Market, gradient: Option<&mut Gradient>) -> Result<Outcome> {
        let trade = self.trade;
        if trade.open_rights().next().is_none() {
            return Ok(Outcome::default());
        }
        let Some(offer) = trade.only_offer() else {
            return exercise::rights_value(market, trade, self.resolution, self.workspace, gradient);
        };
        let error = market.early_fixings_error(trade, &offer)?;
        let gain: Flows = &|visit| trade.gain(&offer, visit);
        let european = European::new(market, offer.notice, trade.horizon(), gain, self.workspace)?;
        if let Some(gradient) = gradient {
            european.add_gradient(market, gain, offer.party, gradient);
        }
        Ok(Outcome { value: offer.party * european.value, error, ..Outcome::default() })
    }

    fn duration(&mut self, market: &Market) -> Result<EffectiveDuration> {
        let mut price_at = |shift| self.price(&Market { shift, ..*market }, None).map(|found| found.price);
        let price = price_at(0.0)?;
        check::require(price != 0.0, Error::ZeroPrice)?;
        let rise = price_at(BASIS_POINT)? - price;
        let fall = price - price_at(-BASIS_POINT)?;
        Ok(EffectiveDuration {
            price,
            duration: check::result(-(rise + fall) / (2.0 * BASIS_POINT * price))?,
            convexity: check::result((rise - fall) / (square(BASIS_POINT) * price))?,
        })
    }

    /// By the secant on the log of the price, which for a bond is nearly a line.
    fn spread(&mut self, market: &Market, clean_price: f64) -> Result<f64> {
        check::finite(clean_price, Error::BadAmount)?;
        let mut price_at = |spread| self.price(&Market { spread, ..*market }, None);
        let unspread = price_at(0.0)?;
        let target = check::result(clean_price + unspread.accrued)?;
        let mut last = (0.0, unspread.price);
        let mut direction = 0.0;
        let mut nearest = f64::INFINITY;
        let range = (-WIDEST_SPREAD, WIDEST_SPREAD);
        let found = increasing_root(range, BASIS_POINT, SPREAD_TOLERANCE, &mut |spread| {
            // Only a spread that is far too wide overflows.
            let Ok(TradePrice { price, .. }) = price_at(spread) else { return (spread, f64::NAN) };
            let (last_spread, last_price) = core::mem::replace(&mut last, (spread, price));
            if direction == 0.0 {
                direction = 1f64.copysign(price - last_price);
            }
            let has_one_sign = price / target > 0.0 && last_price / target > 0.0;
            let miss = |price: f64| if has_one_sign { ln(price / target) } else { price - target };
            let step = miss(price) * (spread - last_spread) / (miss(price) - miss(last_price));
            let distance = if price == target { 0.0 } else { step.abs().smaller(f64::MAX) };
            nearest = nearest.smaller(distance);
            (distance.copysign(direction * (price - target)), spread - step)
        })?;
        check::require(nearest <= SPREAD_TOLERANCE, Error::NoSpread).map(|()| found)
    }
}

impl TradeRisk<'_> {
    /// Cuts each row to its length, unless it is empty.
    pub(crate) fn fitted_to(&mut self, market: &Market, vegas: usize) -> Result<TradeRisk<'_>> {
        fn cut(row: &mut [Double], len: usize) -> Result<&mut [Double]> {
            if row.is_empty() { Ok(row) } else { check::output(row, len) }
        }
        let pillars = |curve: Option<Curve>| curve.map_or(0, |curve| curve.times().len());
        Ok(TradeRisk {
            discount_deltas: cut(self.discount_deltas, pillars(market.discount_curve()))?,
            forecast_deltas: cut(self.forecast_deltas, pillars(market.forecast))?,
            vegas: cut(self.vegas, vegas)?,
        })
    }

    pub(crate) fn clear(&mut self) {
        for row in [&mut self.discount_deltas, &mut self.forecast_deltas, &mut self.vegas] {
            fill(row, 0.0);
        }
    }

    pub(crate) fn check_finite(&self) -> Result<()> {
        let rows = [&self.discount_deltas, &self.forecast_deltas, &self.vegas];
        rows.into_iter().try_for_each(|row| check::all_finite(row, Error::Overflow))
    }
}

/// A price's derivatives, with the model's κ and σ held.
pub(crate) fn held_model_risk(
    spot: &impl TradeMarket,
    trade: &Trade,
    options: &TradeOptions,
    workspace: &mut [Double],
    risk: &mut TradeRisk,
) -> Result<TradePrice> {
    spot.with_market(options, |market| write_risk(market, &mut Job::new(trade, options, workspace)?, risk))
}

fn write_risk(market: &Market, job: &mut Job, risk: &mut TradeRisk) -> Result<TradePrice> {
    let model = market.volatility;
    let mut risk = risk.fitted_to(market, model.sigmas.len() + 1)?;
    // A trade that is refused leaves the rows as they were.
    let price = job.price(market, None)?;
    risk.clear();
    let mut gradient = Gradient {
        discount: risk.discount_deltas,
        forecast: risk.forecast_deltas,
        squares: risk.vegas,
        strike: 0.0,
    };
    job.price(market, Some(&mut gradient))?;
    for (vega, sigma) in risk.vegas.iter_mut().zip(values(model.sigmas).chain([model.last])) {
        vega.set(2.0 * sigma * vega.get());
    }
    risk.check_finite().map(|()| price)
}
