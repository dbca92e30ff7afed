//! Hull-White from caps and swaptions.

use super::near_zero::wrecking_quote;
use super::option_market::OptionMarket;
use super::search::{Axis, Plan, Search};
use super::{Calibration, CalibrationOptions, ErrorMeasure, OptionQuote, OptionQuotes, QuoteError};
use crate::math::least_squares::Point;
use crate::math::{Extremes, square};
use crate::stored::Double;
use crate::{Curve, Error, HullWhite, Parameter, ParameterSet, Result};

const AXES: [Axis; 2] = [
    Axis::new(Parameter::Kappa, (-0.3, 10.0), 0.1),
    Axis::new(Parameter::Sigma, (0.0, 1.0), 0.001).non_negative(),
];
/// A tenth of the difference at which a profile counts as having a dip.
const PROFILE_GAIN: f64 = 1e-4;

impl<'a> HullWhite<'a> {
    /// The κ and σ that fit the quotes best. `weights` multiply the squared residuals; empty means equal.
    /// `residuals` gets the model's value less each quote, in the quote's own terms, unless it is empty.
    ///
    /// This is [`calibrate_quotes`](Self::calibrate_quotes) with its defaults.
    pub fn calibrate(
        curve: Curve<'a>,
        quotes: &[OptionQuote],
        weights: &[Double],
        options: &CalibrationOptions,
        residuals: &mut [Double],
    ) -> Result<Calibration<Self>> {
        Self::calibrate_quotes(curve, &OptionQuotes::new(quotes, weights), options, residuals)
            .map_err(|error| error.cause)
    }

    /// The κ and σ that fit the quotes best, by their measure of error. `residuals` gets each quote's error,
    /// unless it is empty; that of a quote of weight 0 is 0 if it has none. A refusal names its quote.
    pub fn calibrate_quotes(
        curve: Curve<'a>,
        quotes: &OptionQuotes,
        options: &CalibrationOptions,
        residuals: &mut [Double],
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
        residuals: &mut [Double],
    ) -> Result<Calibration<HullWhite<'b>>, QuoteError> {
        self.check()?;
        let mut fit = self.search(&|row| self.weight(row), options, residuals)?;
        let refit = |weight: &dyn Fn(usize) -> f64| {
            self.search(weight, options, &mut []).map(|found| found.model).map_err(|error| error.cause)
        };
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
        residuals: &mut [Double],
    ) -> Result<Calibration<HullWhite<'b>>, QuoteError> {
        let model = |&[kappa, sigma, ..]: &Point| HullWhite::new(kappa, sigma, self.curve);
        let residual = |x: &Point, row| {
            if weight(row) > 0.0 {
                self.residual(&model(x)?, row)
            } else {
                self.checked_residual(&model(x)?, row)
            }
        };
        let guesses = |_, kappa: f64| {
            let Sigmas { mean, least } = self.sigmas(weight, kappa);
            [[kappa, mean, 0.0, 0.0], [kappa, least, 0.0, 0.0]]
        };
        // Far from the money a relative error is −1 or huge, but for a sliver that a fit in volatility lies near.
        let in_volatility = Self { measure: ErrorMeasure::NormalVolatility, ..*self };
        let hint = match self.measure {
            ErrorMeasure::RelativePrice => in_volatility.search(weight, options, &mut []).ok(),
            _ => None,
        };
        let hint = hint.map(|fit| [fit.model.kappa(), fit.model.sigma(), 0.0, 0.0]);
        let plan = Plan { profiles: 1, guesses: &guesses, least_gain: PROFILE_GAIN, twins: &[], hint };
        let search = Search { axes: &AXES, plan, residual: &residual, rows: self.rows, weight, options };
        let found = search.run(residuals)?;
        Ok(found.with(model(&found.model)?, self.curve.forward(0.0)?, 0.0))
    }

    /// Normal volatilities are nearly proportional to σ, so one look at each quote gives the σ that it wants.
    fn sigmas(&self, weight: &dyn Fn(usize) -> f64, kappa: f64) -> Sigmas {
        /// Small enough for that proportion to hold at the lowest κ.
        const PROBE: f64 = 1e-9;
        /// For quotes that have no volatility.
        const USUAL: f64 = 0.01;
        /// Keeps the least σ clear of where a Black volatility that has all but run out ceases to exist.
        const MARGIN: f64 = 0.99;
        let margin = if self.measure == ErrorMeasure::OwnTerms { MARGIN } else { 1.0 };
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
            Sigmas { mean: PROBE * sum / squares, least: margin * PROBE / largest }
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
