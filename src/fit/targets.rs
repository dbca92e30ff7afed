//! Quotes of trades on their curves, each with the normal volatility that a fit aims at.

use super::market::refusal::QuoteError;
use super::trade_quotes::TradeQuotes;
use crate::curve::Curve;
use crate::error::Result;
use crate::math::rows::{at, take};
use crate::pricing::trades::market::Market;
use crate::pricing::trades::quoted::Quoted;
use crate::process::stepwise::Volatility;
use crate::stored::{Double, Stored};

pub struct Targets<'a, 'q> {
    pub curves: Market<'a>,
    quotes: &'a TradeQuotes<'q>,
    /// 0 for a quote that does not count.
    volatilities: &'a [Double],
}

/// One quote, ready to be compared with models.
pub struct Target<'q> {
    pub quoted: Quoted<'q>,
    pub volatility: f64,
}

impl<'a, 'q> Targets<'a, 'q> {
    /// It takes a double for each quote from the workspace.
    pub fn new<'w: 'a>(
        quotes: &'a TradeQuotes<'q>,
        discount: Curve<'a>,
        forecast: Option<Curve<'a>>,
        workspace: &mut &'w mut [Double],
    ) -> Result<Self, QuoteError> {
        let curves = Market::on_curves(discount, forecast, Volatility::constant(0.0, 0.0));
        let volatilities = take(workspace, quotes.rows())?;
        for (row, slot) in volatilities.iter_mut().enumerate() {
            let target = || Quoted::new(&curves, &quotes.quote(row)?)?.target(&curves);
            slot.set(if quotes.counts(row) {
                target().map_err(|cause| QuoteError::at(row, cause))?
            } else {
                0.0
            });
        }
        Ok(Self { curves, quotes, volatilities })
    }

    pub fn of(&self, row: usize) -> Result<Target<'q>> {
        let quoted = Quoted::new(&self.curves, &self.quotes.quote(row)?)?;
        let volatility =
            if self.quotes.counts(row) { at(self.volatilities, row) } else { quoted.target(&self.curves)? };
        Ok(Target { quoted, volatility })
    }

    /// The normal volatility of a model's value of the sides that are compared, less the quote's.
    pub fn error(&self, target: &Target, value: f64) -> Result<f64> {
        Ok(target.quoted.volatility_of(&self.curves, value, target.volatility)? - target.volatility)
    }
}
