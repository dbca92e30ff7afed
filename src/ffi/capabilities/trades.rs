use crate::engines::trades::{TradeOptions, TradePricing};
use crate::error::Result;
use crate::ffi::memory::{Borrows, Output};
use crate::ffi::trade::GivenTrade;
use crate::ffi::trade_pricing::{Forecast, sr_trade_duration, sr_trade_price, trade_scratch};

/// MODEL: the doubles of workspace that a trade needs. It depends on the kind of model, and not on its parameters.
pub fn trade_workspace_len(
    spot: impl TradePricing,
    trade: &GivenTrade,
    options: TradeOptions,
) -> Result<usize> {
    spot.trade_workspace_len(&trade.trade, &options)
}

/// MODEL: a trade's price, by formula where the model has one. The model discounts, and
/// indices are forecast on `forecast` unless that is null. The workspace is `sr_model_trade_workspace_len`.
pub unsafe fn trade_price(
    spot: impl TradePricing + Borrows,
    forecast: Forecast,
    trade: &GivenTrade,
    options: TradeOptions,
    workspace: Output<f64>,
) -> Result<sr_trade_price> {
    let workspace = unsafe { trade_scratch(workspace, &spot, &forecast, trade)? };
    spot.trade_price(&trade.trade, &forecast.added_to(options), workspace).map(Into::into)
}

/// MODEL: the option-adjusted spread, which is the `spread` at which `sr_model_trade_price` gives this
/// clean price. That of `options` is not used.
pub unsafe fn trade_spread(
    spot: impl TradePricing + Borrows,
    forecast: Forecast,
    trade: &GivenTrade,
    clean_price: f64,
    options: TradeOptions,
    workspace: Output<f64>,
) -> Result<f64> {
    let workspace = unsafe { trade_scratch(workspace, &spot, &forecast, trade)? };
    spot.trade_spread(&trade.trade, clean_price, &forecast.added_to(options), workspace)
}

/// MODEL: a trade's effective duration and convexity, at the `spread` of `options`.
pub unsafe fn trade_duration(
    spot: impl TradePricing + Borrows,
    forecast: Forecast,
    trade: &GivenTrade,
    options: TradeOptions,
    workspace: Output<f64>,
) -> Result<sr_trade_duration> {
    let workspace = unsafe { trade_scratch(workspace, &spot, &forecast, trade)? };
    spot.trade_duration(&trade.trade, &forecast.added_to(options), workspace).map(Into::into)
}
