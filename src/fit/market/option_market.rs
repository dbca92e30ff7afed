//! How far a model is from each quote.
//!
//! Every comparison is of time values. They are the same for a payer and a receiver, or a cap and a floor, and
//! keep the digits that a price in the money has lost.

use super::quotes::{ErrorMeasure, OptionQuote};
use super::refusal::{QuoteError, check_weighted, weight};
use crate::check;
use crate::curve::Curve;
use crate::error::{Error, Result};
use crate::math::exp;
use crate::math::least_squares::Point;
use crate::pricing::volatility::time_value::TimeValue;
use crate::pricing::volatility::{Convention, Optionlet};
use crate::stored::{Double, value_at};

/// A model that prices the options that are quoted, on the market's curve.
pub trait QuotedOptions {
    /// `optionlets` are the quote's own.
    fn time_value(
        &self,
        quote: &OptionQuote,
        optionlets: &mut dyn Iterator<Item = Optionlet>,
    ) -> Result<Modelled>;
}

/// A model's time value, and the derivatives of its log by the parameters. Those are NaN where there are none.
pub struct Modelled {
    pub time_value: TimeValue,
    pub log_slopes: Point,
}

/// The model's value less the quote's, and its derivatives by the parameters.
#[derive(Clone, Copy)]
pub struct Residual {
    pub value: f64,
    pub slopes: Point,
}

/// A residual, and its derivative by the log of the model's time value.
struct Miss {
    value: f64,
    response: f64,
}

/// Option quotes on a curve. C and Excel hold theirs in other forms, so each is fetched by its row.
#[derive(Clone, Copy)]
pub struct OptionMarket<'a, 'b> {
    pub curve: Curve<'b>,
    pub rows: usize,
    pub quote: &'a dyn Fn(usize) -> Result<OptionQuote<'a>>,
    /// Each is empty, or has an entry for every row.
    pub weights: &'a [Double],
    pub shifts: &'a [Double],
    pub measure: ErrorMeasure,
}

impl OptionMarket<'_, '_> {
    pub fn weight(&self, row: usize) -> f64 {
        weight(self.weights, row)
    }

    pub fn shift(&self, row: usize) -> f64 {
        value_at(self.shifts, row).unwrap_or(0.0)
    }

    /// Whether this quote's residual is a difference of prices.
    pub fn is_in_price(&self, quote: &OptionQuote) -> bool {
        self.measure == ErrorMeasure::Price
            || self.measure == ErrorMeasure::OwnTerms && quote.convention.is_none()
    }

    pub fn check(&self) -> Result<(), QuoteError> {
        check::require(self.shifts.is_empty() || self.shifts.len() == self.rows, Error::LengthMismatch)?;
        check_weighted(self.rows, self.weights, &|row| self.check_quote(row))
    }

    fn check_quote(&self, row: usize) -> Result<()> {
        let quote = (self.quote)(row)?;
        let shift = self.shift(row);
        quote.price(self.curve, shift)?;
        let strip = self.curve.strip(quote.is_cap(), quote.strike, quote.schedule, shift)?;
        let quoted = strip.quoted_time_value(quote.kind, quote.convention, quote.value)?;
        match self.measure {
            ErrorMeasure::Price => Ok(()),
            // Black's formula gives such a strike no time value at any volatility, and the model gives it some.
            ErrorMeasure::OwnTerms if quote.convention == Some(Convention::Black) => {
                check::require(quote.strike + shift > 0.0, Error::NoTimeValue)
            }
            ErrorMeasure::OwnTerms => Ok(()),
            ErrorMeasure::RelativePrice | ErrorMeasure::NormalVolatility => {
                check::require(quoted.is_positive(), Error::NoTimeValue)?;
                // An option that expires today has none in the model, whatever its price.
                self.quoted_normal_volatility(row).map(|_| ())
            }
        }
    }

    /// In the chosen measure.
    pub fn residual(&self, model: &dyn QuotedOptions, row: usize) -> Result<Residual> {
        let quote = (self.quote)(row)?;
        let strip = self.curve.strip(quote.is_cap(), quote.strike, quote.schedule, self.shift(row))?;
        let Modelled { time_value, log_slopes } = model.time_value(&quote, &mut strip.optionlets())?;
        let quoted = || strip.quoted_time_value(quote.kind, quote.convention, quote.value);
        let in_volatility = |convention, quoted: f64| {
            let implied = strip.implied(convention, time_value, Some(quoted))?;
            Ok(Miss { value: implied.volatility - quoted, response: implied.volatility / implied.elasticity })
        };
        let Miss { value, response } = match (self.measure, quote.convention) {
            (ErrorMeasure::OwnTerms, Some(convention))
            | (ErrorMeasure::NormalVolatility, Some(convention @ Convention::Normal)) => {
                in_volatility(convention, quote.value)?
            }
            (ErrorMeasure::NormalVolatility, _) => {
                in_volatility(Convention::Normal, strip.volatility(Convention::Normal, quoted()?)?)?
            }
            (ErrorMeasure::OwnTerms, None) | (ErrorMeasure::Price, _) => {
                let modelled = time_value.value();
                Miss { value: modelled - quoted()?.value(), response: modelled }
            }
            (ErrorMeasure::RelativePrice, _) => {
                let ratio = exp(time_value.log_ratio(quoted()?));
                Miss { value: ratio - 1.0, response: ratio }
            }
        };
        Ok(Residual { value: check::result(value)?, slopes: log_slopes.map(|slope| response * slope) })
    }

    /// A quote's time value in the chosen measure, which is what a model with no volatility would miss it by.
    pub fn size(&self, row: usize, normal_volatility: f64) -> Result<f64> {
        let quote = (self.quote)(row)?;
        Ok(match (self.measure, quote.convention) {
            (ErrorMeasure::OwnTerms, Some(_)) => quote.value,
            (ErrorMeasure::NormalVolatility, _) => normal_volatility,
            (ErrorMeasure::OwnTerms, None) | (ErrorMeasure::Price, _) => {
                let strip =
                    self.curve.strip(quote.is_cap(), quote.strike, quote.schedule, self.shift(row))?;
                strip.quoted_time_value(quote.kind, quote.convention, quote.value)?.value()
            }
            (ErrorMeasure::RelativePrice, _) => 1.0,
        })
    }

    /// The residual of a quote that was never checked, as its weight is 0.
    pub fn checked_residual(&self, model: &dyn QuotedOptions, row: usize) -> Result<Residual> {
        self.check_quote(row)?;
        self.residual(model, row)
    }

    pub fn quoted_normal_volatility(&self, row: usize) -> Result<f64> {
        let quote = (self.quote)(row)?;
        if quote.convention == Some(Convention::Normal) {
            return Ok(quote.value);
        }
        let strip = self.curve.strip(quote.is_cap(), quote.strike, quote.schedule, self.shift(row))?;
        strip.volatility(
            Convention::Normal,
            strip.quoted_time_value(quote.kind, quote.convention, quote.value)?,
        )
    }

    /// The model's normal volatility over the quote's, which must have one above 0.
    pub fn volatility_ratio(&self, model: &dyn QuotedOptions, row: usize) -> Result<f64> {
        let quote = (self.quote)(row)?;
        let strip = self.curve.strip(quote.is_cap(), quote.strike, quote.schedule, 0.0)?;
        let modelled = model.time_value(&quote, &mut strip.optionlets())?.time_value;
        check::result(strip.volatility(Convention::Normal, modelled)? / self.quoted_normal_volatility(row)?)
    }
}
