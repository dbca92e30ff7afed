//! Quotes of caps and swaptions, and the errors by which a model can miss them.

use crate::check;
use crate::curve::Curve;
use crate::error::{Error, Result};
use crate::pricing::volatility::Convention;
use crate::stored::Double;
use crate::trade::{OptionKind, Schedule};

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
    /// The quote as a price. A Black volatility is that of the rate plus `shift`.
    pub fn price(&self, curve: Curve, shift: f64) -> Result<f64> {
        let strip = curve.strip(self.is_cap(), self.strike, self.schedule, shift)?;
        match self.convention {
            Some(convention) => strip.price(self.kind, convention, self.value),
            None => check::non_negative(self.value, Error::BadPrice),
        }
    }

    /// The quote as a volatility in `convention`. A Black volatility, the quote's or the result, is that of the
    /// rate plus `shift`.
    pub fn volatility(&self, curve: Curve, shift: f64, convention: Convention) -> Result<f64> {
        let strip = curve.strip(self.is_cap(), self.strike, self.schedule, shift)?;
        let Some(own) = self.convention else {
            return strip.implied_volatility(self.kind, convention, self.value);
        };
        let time_value = strip.time_value(own, self.value)?;
        if own == convention { Ok(self.value.abs()) } else { strip.volatility(convention, time_value) }
    }

    pub(crate) fn is_cap(&self) -> bool {
        self.instrument == Instrument::Cap
    }
}

/// The error whose weighted squares a calibration minimises. Each is the model's value less the quote's.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorMeasure {
    /// In each quote's own terms: its price, or its volatility in its own convention.
    #[default]
    OwnTerms,
    /// In price per unit notional.
    Price,
    /// In price, as a share of the quote's time value: its price less any intrinsic value.
    RelativePrice,
    /// In normal volatility.
    NormalVolatility,
}

/// Caps and swaptions to fit, and how to judge the fit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct OptionQuotes<'a> {
    pub(crate) quotes: &'a [OptionQuote<'a>],
    pub(crate) weights: &'a [Double],
    pub(crate) shifts: &'a [Double],
    pub(crate) measure: ErrorMeasure,
}

impl<'a> OptionQuotes<'a> {
    /// `weights` multiply the squared residuals; empty means equal. A quote of weight 0 is ignored, whatever is
    /// in it. The calibration checks the others, against its curve.
    pub const fn new(quotes: &'a [OptionQuote<'a>], weights: &'a [Double]) -> Self {
        Self { quotes, weights, shifts: &[], measure: ErrorMeasure::OwnTerms }
    }

    /// A shift for each quote: a Black volatility is that of the rate plus its shift. Empty means none.
    pub const fn with_shifts(self, shifts: &'a [Double]) -> Self {
        Self { shifts, ..self }
    }

    /// Sets the error to minimise, in which the residuals are given too.
    pub const fn with_measure(self, measure: ErrorMeasure) -> Self {
        Self { measure, ..self }
    }
}
