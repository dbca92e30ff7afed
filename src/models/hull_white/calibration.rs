//! Hull-White from caps and swaptions.

use super::HullWhite;
use crate::curve::Curve;
use crate::error::{Error, Result};
use crate::fit::market::option_fit::FitsOptions;
use crate::fit::market::option_market::{Modelled, OptionMarket, QuotedOptions};
use crate::fit::market::quotes::{ErrorMeasure, OptionQuote, OptionQuotes};
use crate::fit::market::refusal::QuoteError;
use crate::fit::market::search::Axis;
use crate::fit::market::sketch::{SPAN, UnitVolatilities};
use crate::fit::market::{Calibration, CalibrationOptions};
use crate::fit::parameters::Parameter;
use crate::math::least_squares::Point;
use crate::math::{Extremes, square};
use crate::pricing::gaussian_time_value::GaussianOnCurve;
use crate::pricing::gaussian_volatility::Speeds;
use crate::pricing::volatility::Optionlet;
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
    fn time_value(
        &self,
        quote: &OptionQuote,
        optionlets: &mut dyn Iterator<Item = Optionlet>,
    ) -> Result<Modelled> {
        let model = GaussianOnCurve { curve: self.curve, terms: self.terms() };
        let value = if quote.is_cap() {
            model.cap(quote.strike, quote.schedule, optionlets)?
        } else {
            model.swaption(quote.strike, quote.schedule)?
        };
        let by_sigma = value.time_value.elasticity() / self.sigma;
        Ok(Modelled { time_value: value.time_value, log_slopes: [value.log_by_kappa(), by_sigma, 0.0, 0.0] })
    }
}

impl<'a> FitsOptions<'a> for HullWhite<'a> {
    const AXES: &'static [Axis] = &[
        Axis::new(Parameter::Kappa, (-0.3, 10.0), 0.1),
        Axis::new(Parameter::Sigma, (0.0, 1.0), 0.001).non_negative(),
    ];
    const UNIT_VOLATILITIES: Option<UnitVolatilities> = Some(unit_volatilities);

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

fn unit_volatilities(speeds: &Speeds<SPAN>, curve: Curve, quote: &OptionQuote, quoted: f64) -> [f64; SPAN] {
    if quote.is_cap() {
        speeds.cap_volatilities(curve, quote.strike, quote.schedule, quoted)
    } else {
        speeds.swaption_volatilities(curve, quote.schedule)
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::curve::Interpolation;
    use crate::fit::market::quotes::Instrument;
    use crate::math::matrix::moved;
    use crate::pricing::volatility::Convention;
    use crate::trade::{OptionKind, Schedule};

    fn check_slopes(market: &OptionMarket, point: Point) {
        let residual =
            |point| market.residual(&HullWhite::at_point(&point, market.curve).unwrap(), 0).unwrap();
        for (k, step) in [1e-7, 1e-7 * point[1]].into_iter().enumerate() {
            let rise = residual(moved(point, k, step)).value - residual(moved(point, k, -step)).value;
            let expected = rise / (2.0 * step);
            let slope = residual(point).slopes[k];
            let rounding = 1e-13 * residual(point).value.abs() / step;
            let case = ((market.quote)(0), market.measure, point, k);
            assert!(
                (slope - expected).abs() <= 1e-5 * expected.abs() + rounding,
                "{slope} for {expected} at {case:?}"
            );
        }
    }

    #[test]
    fn a_residuals_derivatives_match_its_differences() {
        use ErrorMeasure::*;
        let curve = Curve::new(&[1.0, 10.0], &[0.02, 0.04], Interpolation::LinearZero).unwrap();
        let times: [f64; 12] = core::array::from_fn(|i| 1.0 + 0.5 * i as f64);
        let schedule = Schedule::new(&times).unwrap();
        for instrument in [Instrument::Cap, Instrument::Swaption] {
            for strike in [-0.01, 0.035, 0.04, 0.1] {
                let convention = Some(Convention::Black);
                let quote = OptionQuote {
                    instrument,
                    kind: OptionKind::Call,
                    strike,
                    schedule,
                    convention,
                    value: 0.12,
                };
                for measure in [OwnTerms, Price, RelativePrice, NormalVolatility] {
                    let market = OptionMarket {
                        curve,
                        rows: 1,
                        quote: &|_| Ok(quote),
                        weights: &[],
                        shifts: &[0.03],
                        measure,
                    };
                    for kappa in [-0.1, 0.0, 0.003, 0.4] {
                        check_slopes(&market, [kappa, 0.008, 0.0, 0.0]);
                    }
                }
            }
        }
    }
}
