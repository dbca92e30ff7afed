//! The quotes on their curves, and what two factors make of them.

use super::sketch::{Point, Sketch};
use crate::check;
use crate::curve::Curve;
use crate::error::{Error, Result};
use crate::fit::market::refusal::{QuoteError, check_weighted, weight};
use crate::math::Extremes;
use crate::math::record::Record;
use crate::pricing::trades::european::Hump;
use crate::pricing::trades::market::Market;
use crate::pricing::trades::quote::TradeQuote;
use crate::pricing::trades::quoted::Quoted;
use crate::pricing::two_factors::european::{FLOW_LEN, european};
use crate::pricing::two_factors::market::TwoFactorMarket;
use crate::process::stepwise::Volatility;
use crate::process::two_factors::TwoFactors;
use crate::stored::Double;

pub fn factors_at(&[first_kappa, first_sigma, second_kappa, second_sigma, rho]: &Point) -> TwoFactors {
    TwoFactors { kappas: [first_kappa, second_kappa], sigmas: [first_sigma, second_sigma], rho }
}

/// Quotes that are read one at a time, so that C's need no copy.
pub struct WeightedQuotes<'a> {
    pub rows: usize,
    pub quote: &'a dyn Fn(usize) -> Result<TradeQuote<'a>>,
    pub weights: &'a [Double],
}

impl WeightedQuotes<'_> {
    pub fn workspace_len(&self) -> Result<usize, QuoteError> {
        check_weighted(self.rows, self.weights, &|row| (self.quote)(row)?.expiry().map(|_| ()))?;
        check::require((0..self.rows).any(|row| weight(self.weights, row) > 0.0), Error::NoQuotes)?;
        let flows = |row| (self.quote)(row).map_or(0, |quote| quote.workspace_len() / Hump::LEN);
        let of_flows = FLOW_LEN * (0..self.rows).map(flows).max().unwrap_or(0);
        let len = self.rows.checked_mul(Sketch::LEN).and_then(|len| len.checked_add(of_flows));
        Ok(len.ok_or(Error::SizeOverflow)?)
    }
}

pub struct QuoteMarket<'a, 'q> {
    quotes: &'a WeightedQuotes<'q>,
    curves: Market<'a>,
}

impl<'a, 'q> QuoteMarket<'a, 'q> {
    pub fn new(quotes: &'a WeightedQuotes<'q>, discount: Curve<'a>, forecast: Option<Curve<'a>>) -> Self {
        Self { quotes, curves: Market::on_curves(discount, forecast, Volatility::constant(0.0, 0.0)) }
    }

    pub fn quoted(&self, row: usize) -> Result<Quoted<'q>> {
        Quoted::new(&self.curves, &(self.quotes.quote)(row)?)
    }

    pub fn write_sketches(&self, sketches: &mut [Sketch]) -> Result<(), QuoteError> {
        let weights = || (0..self.quotes.rows).map(|row| weight(self.quotes.weights, row));
        // Dividing by the largest first keeps the sum finite.
        let largest = weights().fold(0.0, f64::larger);
        let total: f64 = weights().map(|weight| weight / largest).sum();
        for (row, (sketch, weight)) in sketches.iter_mut().zip(weights()).enumerate() {
            *sketch = Sketch::UNUSED;
            if weight > 0.0 {
                let made = self.quoted(row).and_then(|quoted| Sketch::new(&self.curves, &quoted));
                let made = made.map_err(|cause| QuoteError::at(row, cause))?;
                *sketch = Sketch { share: weight / largest / total, ..made };
            }
        }
        Ok(())
    }

    /// The model's normal volatility for a quote.
    pub fn volatility(
        &self,
        quoted: &Quoted,
        at: &Point,
        guess: f64,
        workspace: &mut [Double],
    ) -> Result<f64> {
        let market = TwoFactorMarket::new(self.curves, factors_at(at));
        let offer = quoted.trade().only_offer();
        let mut value = 0.0;
        quoted.each_gain(&self.curves, &mut |gain| {
            value += match offer {
                Some(offer) => european(&market, offer.notice, gain, workspace)?.value,
                None => market.caplet(gain),
            };
            Ok(())
        })?;
        quoted.volatility_of(&self.curves, check::result(value)?, guess)
    }

    /// That, less the quote's own.
    pub fn residual(&self, row: usize, at: &Point, workspace: &mut [Double]) -> Result<f64> {
        let quoted = self.quoted(row)?;
        let target = quoted.target(&self.curves)?;
        Ok(self.volatility(&quoted, at, target, workspace)? - target)
    }
}
