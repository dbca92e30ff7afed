//! Hull-White from caps and swaptions.

use super::HullWhite;
use crate::curve::Curve;
use crate::error::{Error, Result};
use crate::fit::market::option_fit::FitsOptions;
use crate::fit::market::option_market::{OptionMarket, QuotedOptions};
use crate::fit::market::quotes::{ErrorMeasure, OptionQuote, OptionQuotes};
use crate::fit::market::refusal::QuoteError;
use crate::fit::market::search::Axis;
use crate::fit::market::{Calibration, CalibrationOptions};
use crate::fit::parameters::Parameter;
use crate::math::least_squares::Point;
use crate::math::{Extremes, square};
use crate::pricing::gaussian_time_value::GaussianOnCurve;
use crate::pricing::volatility::time_value::TimeValue;
use crate::process::ornstein_uhlenbeck::OrnsteinUhlenbeck;
use crate::stored::Double;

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
        market.calibrate(options, residuals)
    }
}

impl QuotedOptions for HullWhite<'_> {
    fn time_value(&self, quote: &OptionQuote) -> Result<TimeValue> {
        let model = GaussianOnCurve { curve: self.curve, terms: self.terms() };
        model.time_value(quote.is_cap(), quote.strike, quote.schedule)
    }
}

impl<'a> FitsOptions<'a> for HullWhite<'a> {
    const AXES: &'static [Axis] = &[
        Axis::new(Parameter::Kappa, (-0.3, 10.0), 0.1),
        Axis::new(Parameter::Sigma, (0.0, 1.0), 0.001).non_negative(),
    ];

    fn at_point(&[kappa, sigma, ..]: &Point, curve: Curve<'a>) -> Result<Self> {
        Self::new(kappa, sigma, curve)
    }

    fn point(&self) -> Point {
        [self.kappa, self.sigma, 0.0, 0.0]
    }

    fn guesses(market: &OptionMarket, weight: &dyn Fn(usize) -> f64, kappa: f64) -> [Point; 2] {
        let Sigmas { mean, least } = starting_sigmas(market, weight, kappa);
        [[kappa, mean, 0.0, 0.0], [kappa, least, 0.0, 0.0]]
    }
}

/// Normal volatilities are nearly proportional to σ, so one look at each quote gives the σ that it wants.
fn starting_sigmas(market: &OptionMarket, weight: &dyn Fn(usize) -> f64, kappa: f64) -> Sigmas {
    /// Small enough for that proportion to hold at the lowest κ.
    const PROBE: f64 = 1e-9;
    /// For quotes that have no volatility.
    const USUAL: f64 = 0.01;
    /// Keeps the least σ clear of where a Black volatility that has all but run out ceases to exist.
    const MARGIN: f64 = 0.99;
    let margin = if market.measure == ErrorMeasure::OwnTerms { MARGIN } else { 1.0 };
    let mut sum = 0.0;
    let mut squares = 0.0;
    let mut largest = 0.0;
    for row in (0..market.rows).filter(|&row| weight(row) > 0.0) {
        let model = HullWhite::new(kappa, PROBE, market.curve);
        if let Ok(ratio) = model.and_then(|model| market.volatility_ratio(&model, row)) {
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

/// Where to start the search for σ.
struct Sigmas {
    /// The best for relative errors in normal volatility.
    mean: f64,
    /// The one that overprices no quote. Above it a Black volatility may not exist, and a relative error may be huge.
    least: f64,
}
