//! The five parameters from swaptions and caps.

use super::G2;
use crate::curve::Curve;
use crate::error::Result;
use crate::fit::market::refusal::QuoteError;
use crate::fit::market::search::Candidate;
use crate::fit::market::{Calibration, CalibrationOptions};
use crate::fit::trade_quotes::TradeQuotes;
use crate::fit::two_factors::{calibrate, factors_at, workspace_len};
use crate::stored::Double;

impl<'a> G2<'a> {
    /// The doubles of workspace that [`calibrate`](Self::calibrate) needs.
    pub fn calibration_workspace_len(quotes: &TradeQuotes) -> Result<usize, QuoteError> {
        workspace_len(quotes)
    }

    /// The model with the least squared errors in normal volatility. Indices are forecast on `forecast` if there is one.
    ///
    /// By default each κ is from −0.3 to 10 and each σ at most 1. Where the two factors have the same bounds, the search
    /// puts the faster first. `residuals` gets each quote's error, and may be empty. A refusal names its quote.
    pub fn calibrate(
        curve: Curve<'a>,
        forecast: Option<Curve>,
        quotes: &TradeQuotes,
        options: &CalibrationOptions,
        workspace: &mut [Double],
        residuals: &mut [Double],
    ) -> Result<Calibration<Self>, QuoteError> {
        let r = curve.forward(0.0)?;
        let fit = calibrate(curve, forecast, quotes, options, workspace, residuals)?;
        let model = Self { factors: factors_at(fit.model), time: 0.0, curve };
        Ok(fit.with(Candidate { model, r, risk_price: 0.0 }))
    }
}
