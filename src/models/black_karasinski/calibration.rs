//! κ and σ from swaptions and caps.

use super::BlackKarasinski;
use crate::engines::trades::TradeOptions;
use crate::error::Result;
use crate::fit::lognormal::LognormalFit;
use crate::fit::market::refusal::QuoteError;
use crate::fit::market::search::Candidate;
use crate::fit::market::{Calibration, CalibrationOptions};
use crate::fit::trade_quotes::TradeQuotes;
use crate::stored::Double;

impl BlackKarasinski<'_> {
    /// The doubles of workspace that [`calibrate`](Self::calibrate) needs.
    pub fn calibration_workspace_len(
        &self,
        quotes: &TradeQuotes,
        pricing: &TradeOptions,
    ) -> Result<usize, QuoteError> {
        self.fit(quotes, pricing).workspace_len()
    }

    /// The model with this one's shift and curve whose errors in normal volatility have the least weighted squares.
    /// `pricing` gives the forecast curve and the grid, and its spread is not used. `residuals` gets each quote's
    /// error, and may be empty.
    ///
    /// By default κ is from −0.3 to 10, and σ from 0 to 5. The search has one start, which comes from the quotes.
    pub fn calibrate(
        &self,
        quotes: &TradeQuotes,
        pricing: &TradeOptions,
        options: &CalibrationOptions,
        workspace: &mut [Double],
        residuals: &mut [Double],
    ) -> Result<Calibration<Self>, QuoteError> {
        let r = self.today()?.rate();
        let found = self.fit(quotes, pricing).run(options, workspace, residuals)?;
        let [kappa, sigma, ..] = found.model;
        let model = Self::new(kappa, sigma, self.shift(), self.curve())?;
        Ok(found.with(Candidate { model, r, risk_price: 0.0 }))
    }

    fn fit<'s, 'q>(
        &'s self,
        quotes: &'s TradeQuotes<'q>,
        pricing: &TradeOptions<'s>,
    ) -> LognormalFit<'s, 'q> {
        LognormalFit { rates: self.rates, pricing: pricing.with_spread(0.0), quotes }
    }
}
