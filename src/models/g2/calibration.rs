//! The five parameters from swaptions and caps.

use super::G2;
use crate::curve::Curve;
use crate::error::{Error, Result};
use crate::fit::market::refusal::QuoteError;
use crate::fit::market::{Calibration, CalibrationOptions};
use crate::fit::two_factors::{WeightedQuotes, calibrate};
use crate::pricing::trades::quote::TradeQuote;
use crate::stored::Double;

fn with_list<T>(quotes: &[TradeQuote], weights: &[Double], run: impl FnOnce(&WeightedQuotes) -> T) -> T {
    let quote = |row: usize| quotes.get(row).copied().ok_or(Error::NoQuotes);
    run(&WeightedQuotes { rows: quotes.len(), quote: &quote, weights })
}

impl<'a> G2<'a> {
    /// The doubles of workspace that [`calibrate`](Self::calibrate) needs.
    pub fn calibration_workspace_len(quotes: &[TradeQuote], weights: &[Double]) -> Result<usize, QuoteError> {
        with_list(quotes, weights, |list| list.workspace_len())
    }

    /// The model with the least squared errors in normal volatility. Indices are forecast on `forecast` if there is one.
    ///
    /// By default each κ is from −0.3 to 10 and each σ at most 1. Where the two factors have the same bounds, the search
    /// puts the faster first. `weights` multiply the squared errors, and a quote of weight 0 is left out. `residuals` gets
    /// each quote's error. Either may be empty. A refusal names its quote.
    pub fn calibrate(
        curve: Curve<'a>,
        forecast: Option<Curve>,
        quotes: &[TradeQuote],
        weights: &[Double],
        options: &CalibrationOptions,
        workspace: &mut [Double],
        residuals: &mut [Double],
    ) -> Result<Calibration<Self>, QuoteError> {
        with_list(quotes, weights, |list| {
            Self::calibrate_list(curve, forecast, list, options, workspace, residuals)
        })
    }

    pub(crate) fn calibrate_list(
        curve: Curve<'a>,
        forecast: Option<Curve>,
        list: &WeightedQuotes,
        options: &CalibrationOptions,
        workspace: &mut [Double],
        residuals: &mut [Double],
    ) -> Result<Calibration<Self>, QuoteError> {
        let r = curve.forward(0.0)?;
        let fit = calibrate(curve, forecast, list, options, workspace, residuals)?;
        Ok(Calibration {
            model: Self { factors: fit.model, time: 0.0, curve },
            r,
            risk_price: 0.0,
            rms_error: fit.rms_error,
            on_bound: fit.on_bound,
            unidentified: fit.unidentified,
            suspect_quote: None,
            converged: fit.converged,
        })
    }
}
