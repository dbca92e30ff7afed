//! What goes into the pricing of a trade beside the model, and what comes out.

use crate::check;
use crate::curve::Curve;
use crate::error::{Error, Result};
use crate::math::Extremes;
use crate::math::rows::fill;
use crate::pricing::trades::market::Market;
use crate::stored::Double;
use crate::trade::whole::Trade;

const FEWEST_NODES: u32 = 32;
const MOST_NODES: u32 = 1 << 20;
const MOST_REFINEMENT: u32 = 64;

/// How a trade is priced, beside the model.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TradeOptions<'a> {
    pub(crate) forecast: Option<Curve<'a>>,
    pub(crate) spread: f64,
    /// Added to the zero rates of both curves.
    pub(crate) shift: f64,
    /// None leaves it to the engine.
    pub(crate) nodes: Option<usize>,
    pub(crate) refinement: u32,
}

impl Default for TradeOptions<'_> {
    fn default() -> Self {
        Self::new()
    }
}

impl<'a> TradeOptions<'a> {
    /// One curve, and no spread.
    pub const fn new() -> Self {
        Self { forecast: None, spread: 0.0, shift: 0.0, nodes: None, refinement: 1 }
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

    /// Sets the most nodes on one date, and a factor on the number of steps in time, or of dates in a window. 0 keeps
    /// an engine's default.
    pub fn with_grid(self, nodes: u32, refinement: u32) -> Result<Self> {
        let is_allowed = nodes == 0 || (FEWEST_NODES..=MOST_NODES).contains(&nodes);
        check::require(is_allowed && refinement <= MOST_REFINEMENT, Error::BadTradeGrid)?;
        Ok(Self { nodes: (nodes > 0).then_some(nodes as usize), refinement: refinement.max(1), ..self })
    }

    /// Whether an engine answers for the accuracy, rather than the caller.
    pub(crate) const fn has_default_grid(&self) -> bool {
        self.nodes.is_none() && self.refinement == 1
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

impl TradePrice {
    pub(crate) fn new(trade: &Trade, legs: f64, rights: f64, accrued: f64, error: f64) -> Result<Self> {
        check::all_finite(&[legs, rights, error], Error::Overflow)?;
        // Rounding must not make an option's value negative.
        let (price, accrued) =
            if trade.is_option() { (rights.larger(0.0), 0.0) } else { (legs + rights, accrued) };
        Ok(Self { price, clean_price: check::result(price - accrued)?, accrued, legs, error })
    }
}

/// How a trade's dirty price responds to a parallel shift of both curves' continuous zero rates, by 1 bp each way.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct TradeDuration {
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
