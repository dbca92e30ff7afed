//! Hull-White from caps and swaptions.

use super::search::{Axis, Search};
use super::{Calibration, CalibrationOptions, Parameter};
use crate::math::least_squares::Point;
use crate::{
    Convention, Curve, Discounting, Error, HullWhite, OptionKind, OptionPricing, Result, Schedule, check,
};

/// What is quoted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Instrument {
    /// A cap or floor.
    Cap,
    /// A swaption that expires at the start of its schedule.
    Swaption,
}

/// A market quote of an option.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct OptionQuote<'a> {
    /// A cap or a swaption.
    pub instrument: Instrument,
    /// Cap or floor; payer or receiver.
    pub kind: OptionKind,
    /// The strike.
    pub strike: f64,
    /// The dates.
    pub schedule: Schedule<'a>,
    /// The convention of a volatility, or `None` for a price.
    pub convention: Option<Convention>,
    /// The price per unit notional, or the volatility.
    pub value: f64,
}

impl OptionQuote<'_> {
    fn check(&self, curve: &Curve) -> Result<()> {
        let Self { kind, strike, schedule, value, .. } = *self;
        match (self.convention, self.instrument) {
            (None, _) => {
                check::finite(strike, Error::BadStrike).and(check::non_negative(value, Error::BadPrice))
            }
            (Some(convention), Instrument::Cap) => {
                curve.cap_from_volatility(kind, strike, schedule, convention, value)
            }
            (Some(convention), Instrument::Swaption) => {
                curve.swaption_from_volatility(kind, strike, schedule, convention, value)
            }
        }
        .map(|_| ())
    }

    fn model_value(&self, model: &HullWhite) -> Result<f64> {
        let (Self { kind, strike, schedule, .. }, today) = (*self, model.today()?);
        let is_cap = self.instrument == Instrument::Cap;
        let price = if is_cap {
            today.cap(kind, strike, schedule)?
        } else {
            today.swaption(kind, strike, schedule)?
        };
        match self.convention {
            None => Ok(price),
            Some(convention) if is_cap => {
                model.curve().cap_volatility(kind, strike, schedule, convention, price)
            }
            Some(convention) => model.curve().swaption_volatility(kind, strike, schedule, convention, price),
        }
    }
}

impl<'a> HullWhite<'a> {
    /// The κ and σ that fit the quotes best. `weights` multiply the squared residuals; empty means equal.
    /// `residuals` gets the model's value less each quote, in the quote's own terms, unless it is empty.
    pub fn calibrate(
        curve: Curve<'a>,
        quotes: &[OptionQuote],
        weights: &[f64],
        options: &CalibrationOptions,
        residuals: &mut [f64],
    ) -> Result<Calibration<Self>> {
        calibrate_hull_white(
            curve,
            (quotes.len(), &|row| quotes.get(row).copied().ok_or(Error::NoQuotes)),
            weights,
            options,
            residuals,
        )
    }
}

/// A count, and the quote at each index.
type Quotes<'a, 'b> = (usize, &'a dyn Fn(usize) -> Result<OptionQuote<'b>>);

pub fn calibrate_hull_white<'a>(
    curve: Curve<'a>,
    (rows, quote): Quotes,
    weights: &[f64],
    options: &CalibrationOptions,
    residuals: &mut [f64],
) -> Result<Calibration<HullWhite<'a>>> {
    (0..rows).try_for_each(|row| quote(row)?.check(&curve))?;
    let residual = |x: &Point, row| {
        let quote = quote(row)?;
        Ok(quote.model_value(&HullWhite::new(x[0], x[1], curve)?)? - quote.value)
    };
    let axes = [
        Axis::new(Parameter::Kappa, (-0.3, 10.0), 0.1),
        Axis::new(Parameter::Sigma, (0.0, 1.0), 0.001).non_negative(),
    ];
    // One curved parameter and a nearly linear one need few starts, and each is costly.
    let options = CalibrationOptions { starts: options.starts.div_ceil(3), ..*options };
    let guesses = [[0.0, 0.01, 0.0, 0.0], [0.0, 0.001, 0.0, 0.0]];
    let found =
        Search { axes: &axes, guesses: &guesses, residual: &residual, rows, weights, options: &options }
            .run(residuals)?;
    Ok(found.with(HullWhite::new(found.model[0], found.model[1], curve)?, curve.forward(0.0)?, 0.0))
}
