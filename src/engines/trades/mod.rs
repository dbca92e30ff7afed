//! One way in for every trade and every model. A model names its engine, and gets spreads and durations with it.

mod gaussian;
mod terms;
pub(crate) mod two_factors;

use crate::check;
use crate::error::{Error, Result};
use crate::math::roots::increasing_root;
use crate::math::simd::Lanes;
use crate::math::{Extremes, ln, square};
use crate::pricing::spot::Spot;
use crate::stored::Double;
use crate::trade::whole::Trade;

pub(crate) use gaussian::{Job, TradeMarket, held_model_risk, trade_workspace_len};
pub use terms::{TradeDuration, TradeOptions, TradePrice, TradeRisk};

const BASIS_POINT: f64 = 1e-4;
const WIDEST_SPREAD: f64 = 1.0;
/// The secant's next step from this close to a spread is at the noise of a price.
const SPREAD_TOLERANCE: f64 = 1e-9;

pub(crate) trait TradeModel: Sized {
    type Engine: TradeEngine<Self>;
}

pub(crate) trait TradeEngine<M> {
    fn workspace_len(spot: &Spot<M>, trade: &Trade, options: &TradeOptions) -> Result<usize>;
    fn price(
        spot: &Spot<M>,
        trade: &Trade,
        options: &TradeOptions,
        workspace: &mut [Double],
    ) -> Result<TradePrice>;
}

trait Sealed {}

impl<M: TradeModel> Sealed for Spot<M> {}

impl<M: TradeModel> TradePricing for Spot<M> {
    fn trade_workspace_len(&self, trade: &Trade, options: &TradeOptions) -> Result<usize> {
        M::Engine::workspace_len(self, trade, options)
    }

    fn trade_price(
        &self,
        trade: &Trade,
        options: &TradeOptions,
        workspace: &mut [Double],
    ) -> Result<TradePrice> {
        check::finite(options.spread, Error::BadSpread)?;
        M::Engine::price(self, trade, options, workspace)
    }
}

/// Prices a [`Trade`] today.
pub trait TradePricing: Sealed {
    /// The doubles of workspace that the other methods need. It does not depend on the model's parameters.
    fn trade_workspace_len(&self, trade: &Trade, options: &TradeOptions) -> Result<usize>;

    /// The price, by formula where the model has one.
    fn trade_price(
        &self,
        trade: &Trade,
        options: &TradeOptions,
        workspace: &mut [Double],
    ) -> Result<TradePrice>;

    /// The option-adjusted spread: the one at which the trade has this clean price. That of the options is not used.
    fn trade_spread(
        &self,
        trade: &Trade,
        clean_price: f64,
        options: &TradeOptions,
        workspace: &mut [Double],
    ) -> Result<f64> {
        // By the secant on the log of the price, which for a bond is nearly a line.
        check::finite(clean_price, Error::BadAmount)?;
        let mut price_at = |spread| self.trade_price(trade, &options.with_spread(spread), workspace);
        let unspread = price_at(0.0)?;
        let target = check::result(clean_price + unspread.accrued)?;
        let mut last = (0.0, unspread.price);
        let mut direction = 0.0;
        let mut nearest = f64::INFINITY;
        let mut cause = Error::NoSpread;
        let range = (-WIDEST_SPREAD, WIDEST_SPREAD);
        let found = increasing_root(range, BASIS_POINT, SPREAD_TOLERANCE, &mut |spread| {
            let price = match price_at(spread) {
                Ok(found) => found.price,
                // Only a spread that is far too wide overflows.
                Err(Error::Overflow) => return (spread, f64::NAN),
                Err(other) => {
                    cause = other;
                    return (spread, f64::NAN);
                }
            };
            let (last_spread, last_price) = core::mem::replace(&mut last, (spread, price));
            if direction == 0.0 {
                direction = 1f64.copysign(price - last_price);
            }
            let has_one_sign = price / target > 0.0 && last_price / target > 0.0;
            let miss = |price: f64| if has_one_sign { ln(price / target) } else { price - target };
            let step = miss(price) * (spread - last_spread) / (miss(price) - miss(last_price));
            let distance = if price == target { 0.0 } else { step.abs().smaller(f64::MAX) };
            nearest = nearest.smaller(distance);
            // A step out of the range goes to its end, which stops the search at once if there is no root.
            let widest = WIDEST_SPREAD.next_down();
            (
                distance.copysign(direction * (price - target)),
                (spread - step).at_least(-widest).at_most(widest),
            )
        })?;
        check::require(nearest <= SPREAD_TOLERANCE, cause).map(|()| found)
    }

    /// The effective duration and convexity, at the options' spread.
    fn trade_duration(
        &self,
        trade: &Trade,
        options: &TradeOptions,
        workspace: &mut [Double],
    ) -> Result<TradeDuration> {
        let mut price_at = |shift| {
            self.trade_price(trade, &TradeOptions { shift, ..*options }, workspace).map(|found| found.price)
        };
        let price = price_at(0.0)?;
        check::require(price != 0.0, Error::ZeroPrice)?;
        let rise = price_at(BASIS_POINT)? - price;
        let fall = price - price_at(-BASIS_POINT)?;
        Ok(TradeDuration {
            price,
            duration: check::result(-(rise + fall) / (2.0 * BASIS_POINT * price))?,
            convexity: check::result((rise - fall) / (square(BASIS_POINT) * price))?,
        })
    }
}
