//! CIR++ from caps and swaptions.

use super::CirPlus;
use crate::curve::Curve;
use crate::error::{Error, Result};
use crate::fit::market::option_fit::FitsOptions;
use crate::fit::market::option_market::{Modelled, OptionMarket, QuotedOptions};
use crate::fit::market::quotes::{OptionQuote, OptionQuotes};
use crate::fit::market::refusal::QuoteError;
use crate::fit::market::search::Axis;
use crate::fit::market::{Calibration, CalibrationOptions};
use crate::fit::parameters::Parameter;
use crate::math::least_squares::Point;
use crate::math::{sqrt, square};
use crate::models::cir::Cir;
use crate::pricing::options::OptionPricing;
use crate::pricing::volatility::Optionlet;
use crate::pricing::volatility::time_value::TimeValue;
use crate::stored::Double;
use crate::trade::OptionKind;

/// Starts for both θ and x₀: one with much skew, and one that is nearly Gaussian.
const STARTING_LEVELS: [f64; 2] = [0.02, 0.2];
/// The rate's volatility σ√x at which the quotes are first looked at.
const USUAL_VOLATILITY: f64 = 0.005;

impl<'a> CirPlus<'a> {
    /// The κ, θ, σ and x₀ that fit the quotes best. In the options and the report, [`Parameter::Rate`] stands for x₀.
    /// Otherwise as [`HullWhite::calibrate_quotes`](crate::HullWhite::calibrate_quotes).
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

impl QuotedOptions for CirPlus<'_> {
    /// A time value is the price of the side that is out of the money.
    fn time_value(
        &self,
        quote: &OptionQuote,
        optionlets: &mut dyn Iterator<Item = Optionlet>,
    ) -> Result<Modelled> {
        let today = self.today()?;
        let mut total = 0.0;
        for (optionlet, (start, end)) in optionlets.zip(quote.schedule.periods()) {
            let kind = if optionlet.forward < quote.strike { OptionKind::Call } else { OptionKind::Put };
            let repayment = 1.0 + quote.strike * (end - start);
            if !quote.is_cap() {
                total += today.swaption(kind, quote.strike, quote.schedule)?;
            } else if repayment > 0.0 {
                total += repayment * today.zcb_option(kind.opposite(), 1.0 / repayment, start, end)?;
            }
        }
        Ok(Modelled { time_value: TimeValue::of(total), log_slopes: [f64::NAN; 4] })
    }
}

impl<'a> FitsOptions<'a> for CirPlus<'a> {
    const AXES: &'static [Axis] = &[
        Axis::new(Parameter::Kappa, (0.0, 5.0), 0.1).non_negative(),
        Axis::new(Parameter::Theta, (0.0, 1.0), 0.01).non_negative(),
        Axis::new(Parameter::Sigma, (0.0, 2.0), 0.01).non_negative(),
        Axis::new(Parameter::Rate, (0.0, 1.0), 0.01).non_negative(),
    ];

    fn at_point(&[kappa, theta, sigma, x0]: &Point, curve: Curve<'a>) -> Result<Self> {
        Self::new(Cir::new(kappa, theta, sigma)?, x0, curve)
    }

    fn point(&self) -> Point {
        [self.cir.kappa(), self.cir.theta(), self.cir.sigma(), self.x0]
    }

    /// Normal volatilities are nearly proportional to σ, so one look at each quote gives the σ that it wants.
    fn guesses(market: &OptionMarket, weight: &dyn Fn(usize) -> f64, kappa: f64) -> [Point; 2] {
        STARTING_LEVELS.map(|level| {
            let probe = USUAL_VOLATILITY / sqrt(level);
            let model = CirPlus::at_point(&[kappa, level, probe, level], market.curve);
            let mut sum = 0.0;
            let mut squares = 0.0;
            for row in (0..market.rows).filter(|&row| weight(row) > 0.0) {
                if let Ok(ratio) = model.and_then(|model| market.volatility_ratio(&model, row)) {
                    sum += weight(row) * ratio;
                    squares += weight(row) * square(ratio);
                }
            }
            [kappa, level, if squares > 0.0 { probe * sum / squares } else { probe }, level]
        })
    }
}
