use super::sr_model;
use crate::engines::trades::TradeOptions;
use crate::error::{Error, Result};
use crate::ffi::memory::{Argument, Output, copy};
use crate::ffi::trade::GivenTrade;
use crate::ffi::trade_pricing::{Buffers, Forecast, GivenCurve, sr_trade_price};

/// MODEL: `sr_model_trade_price`, with the price's derivatives by the zero rate at each pillar of
/// the model's curve and of `forecast`, and by each `sigma`. Each is for a move of 1, so a basis point is 1e-4 times it.
/// Any of the three may be empty. Without a `forecast` its deltas are not written.
pub unsafe fn trade_risk(
    model: *const sr_model,
    forecast: Forecast,
    trade: &GivenTrade,
    options: TradeOptions,
    workspace: Output<f64>,
    discount_deltas: Output<f64>,
    forecast_deltas: Output<f64>,
    vegas: Output<f64>,
) -> Result<sr_trade_price> {
    let given = unsafe { copy(model, Error::NullModel)? };
    let model = unsafe { given.check()? };
    let options = forecast.added_to(options);
    let buffers = Buffers::new(workspace, [discount_deltas, forecast_deltas, vegas])?;
    unsafe {
        buffers.risk(&model, GivenCurve::new(given.curve)?, forecast, trade, &mut |workspace, risk| {
            model.trade_risk(&trade.trade, &options, workspace, risk)
        })
    }
}
