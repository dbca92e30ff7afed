//! Hull-White from caps and swaptions.

use super::near_zero::wrecking_quote;
use super::option_market::OptionMarket;
use super::search::{Axis, Search};
use super::{Calibration, CalibrationOptions, OptionQuote, OptionQuotes, QuoteError};
use crate::math::least_squares::Point;
use crate::math::{Extremes, square};
use crate::{Curve, Error, HullWhite, Parameter, ParameterSet, Result};

const AXES: [Axis; 2] = [
    Axis::new(Parameter::Kappa, (-0.3, 10.0), 0.1),
    Axis::new(Parameter::Sigma, (0.0, 1.0), 0.001).non_negative(),
];

impl<'a> HullWhite<'a> {
    /// The κ and σ that fit the quotes best. `weights` multiply the squared residuals; empty means equal.
    /// `residuals` gets the model's value less each quote, in the quote's own terms, unless it is empty.
    ///
    /// This is [`calibrate_quotes`](Self::calibrate_quotes) with its defaults.
    pub fn calibrate(
        curve: Curve<'a>,
        quotes: &[OptionQuote],
        weights: &[f64],
        options: &CalibrationOptions,
        residuals: &mut [f64],
    ) -> Result<Calibration<Self>> {
        Ok(Self::calibrate_quotes(curve, &OptionQuotes::new(quotes, weights), options, residuals)?)
    }

    /// The κ and σ that fit the quotes best, by their measure of error. `residuals` gets each quote's error,
    /// unless it is empty; that of a quote of weight 0 is 0 if it has none. A refusal names its quote.
    pub fn calibrate_quotes(
        curve: Curve<'a>,
        quotes: &OptionQuotes,
        options: &CalibrationOptions,
        residuals: &mut [f64],
    ) -> Result<Calibration<Self>, QuoteError> {
        let OptionQuotes { quotes, weights, shifts, measure } = *quotes;
        let quote = |row: usize| quotes.get(row).copied().ok_or(Error::NoQuotes);
        let market = OptionMarket { curve, rows: quotes.len(), quote: &quote, weights, shifts, measure };
        market.calibrate_hull_white(options, residuals)
    }
}

impl<'b> OptionMarket<'_, 'b> {
    pub fn calibrate_hull_white(
        &self,
        options: &CalibrationOptions,
        residuals: &mut [f64],
    ) -> Result<Calibration<HullWhite<'b>>, QuoteError> {
        self.check()?;
        let mut fit = self.search(&|row| self.weight(row), options, residuals)?;
        let refit = |weight: &dyn Fn(usize) -> f64| Ok(self.search(weight, options, &mut [])?.model);
        let free = AXES.iter().filter(|axis| axis.is_free(options));
        let free = ParameterSet(free.map(|axis| 1 << axis.parameter as u32).sum());
        if !free.is_empty() {
            fit.suspect_quote = wrecking_quote(self, &fit.model, &refit);
        }
        if fit.suspect_quote.is_some() {
            fit.unidentified = free;
        }
        Ok(fit)
    }

    fn search(
        &self,
        weight: &dyn Fn(usize) -> f64,
        options: &CalibrationOptions,
        residuals: &mut [f64],
    ) -> Result<Calibration<HullWhite<'b>>, QuoteError> {
        let model = |&[kappa, sigma, ..]: &Point| HullWhite::new(kappa, sigma, self.curve);
        let residual = |x: &Point, row| {
            if weight(row) > 0.0 {
                self.residual(&model(x)?, row)
            } else {
                self.checked_residual(&model(x)?, row)
            }
        };
        let guess = |number: usize, kappa: f64| {
            let Sigmas { mean, least } = self.sigmas(weight, kappa);
            [kappa, if number == 0 { mean } else { least }, 0.0, 0.0]
        };
        // One curved parameter and a nearly linear one need few starts, and each is costly.
        let options = CalibrationOptions { starts: options.starts.div_ceil(3), ..*options };
        let search = Search {
            axes: &AXES,
            guesses: 2,
            guess: &guess,
            twins: &[],
            residual: &residual,
            rows: self.rows,
            weight,
            options: &options,
        };
        let found = search.run(residuals)?;
        Ok(found.with(model(&found.model)?, self.curve.forward(0.0)?, 0.0))
    }

    /// Normal volatilities are nearly proportional to σ, so one look at each quote gives the σ that it wants.
    fn sigmas(&self, weight: &dyn Fn(usize) -> f64, kappa: f64) -> Sigmas {
        /// Small enough for that proportion to hold at the lowest κ.
        const PROBE: f64 = 1e-9;
        /// For quotes that have no volatility.
        const USUAL: f64 = 0.01;
        let (mut sum, mut squares, mut largest) = (0.0, 0.0, 0.0);
        for row in (0..self.rows).filter(|&row| weight(row) > 0.0) {
            let model = HullWhite::new(kappa, PROBE, self.curve);
            if let Ok(ratio) = model.and_then(|model| self.volatility_ratio(&model, row)) {
                sum += weight(row) * ratio;
                squares += weight(row) * square(ratio);
                largest = ratio.larger(largest);
            }
        }
        if squares > 0.0 {
            Sigmas { mean: PROBE * sum / squares, least: PROBE / largest }
        } else {
            Sigmas { mean: USUAL, least: 0.0 }
        }
    }
}

/// Where to start the search for σ.
struct Sigmas {
    /// The best for relative errors in normal volatility.
    mean: f64,
    /// The one that overprices no quote. Above it a Black volatility may not exist, and a relative error may be huge.
    least: f64,
}
