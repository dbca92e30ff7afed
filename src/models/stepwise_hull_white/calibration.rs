//! σ(t) from swaptions and caps, and a trade's risk with the model held or through that calibration.

use super::StepwiseHullWhite;
use crate::curve::Curve;
use crate::engines::trades::{TradeMarket, TradeOptions, TradePrice, TradeRisk, held_model_risk};
use crate::error::Result;
use crate::fit::market::Calibration;
use crate::fit::market::refusal::QuoteError;
use crate::fit::parameters::{Parameter, ParameterSet};
use crate::fit::stepwise::{StepwiseCalibrationOptions, StepwiseOutput};
use crate::fit::trade_quotes::TradeQuotes;
use crate::stored::Double;
use crate::trade::whole::Trade;

impl<'a> StepwiseHullWhite<'a> {
    /// The doubles of workspace that [`calibrate`](Self::calibrate) needs.
    pub fn calibration_workspace_len(
        quotes: &TradeQuotes,
        fit: StepwiseCalibrationOptions,
    ) -> Result<usize, QuoteError> {
        fit.workspace_len(quotes)
    }

    /// The model that fits the quotes, whose indices are forecast on `forecast` if there is one. Its times and σs are
    /// written to `out`, and borrowed from there. A refusal names its quote.
    pub fn calibrate(
        curve: Curve<'a>,
        forecast: Option<Curve>,
        quotes: &TradeQuotes,
        fit: StepwiseCalibrationOptions,
        workspace: &mut [Double],
        out: StepwiseOutput<'a, '_>,
    ) -> Result<Calibration<Self>, QuoteError> {
        let r = curve.forward(0.0)?;
        let fitted = fit.calibrate(quotes, curve, forecast, workspace, out)?;
        Ok(Calibration {
            model: Self::new(fitted.kappa, fitted.times, fitted.sigmas, curve)?,
            r,
            risk_price: 0.0,
            rms_error: fitted.rms_error,
            on_bound: ParameterSet::default().with(Parameter::Kappa, fitted.is_kappa_on_bound),
            unidentified: ParameterSet::default(),
            suspect_quote: None,
            converged: fitted.converged,
        })
    }

    /// Today's price of a trade, with its derivatives by each pillar and by each σ. The workspace is that of its price.
    pub fn trade_risk(
        &self,
        trade: &Trade,
        options: &TradeOptions,
        workspace: &mut [Double],
        risk: &mut TradeRisk,
    ) -> Result<TradePrice> {
        held_model_risk(&self.today()?, trade, options, workspace, risk)
    }

    /// The same by each pillar and each quote, as if the model were calibrated again after each move. It must be the
    /// model that these quotes and this fit give, on the options' forecast curve. The workspace is the calibration's and
    /// the trade's together.
    pub fn market_risk(
        &self,
        quotes: &TradeQuotes,
        fit: StepwiseCalibrationOptions,
        trade: &Trade,
        options: &TradeOptions,
        workspace: &mut [Double],
        risk: &mut TradeRisk,
    ) -> Result<TradePrice, QuoteError> {
        self.today()?
            .with_market(options, |market| Ok(fit.risk(quotes, market, trade, options, workspace, risk)))?
    }
}
