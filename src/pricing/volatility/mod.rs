//! Prices as the market quotes them: by Black or normal volatility.

mod implied;
pub mod remembered;
pub mod time_value;

use crate::check;
use crate::error::{Error, Result};
use crate::math::{Extremes, sqrt};
use crate::trade::OptionKind;
use core::iter::{Once, once};
use remembered::MOST_REMEMBERED;
use time_value::TimeValue;

/// A price may miss its intrinsic value by this share of the terms that make it, through rounding.
const ROUNDING: f64 = 1e-14;

/// The formula that a quoted volatility belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Convention {
    /// Lognormal. The forward must be positive.
    Black,
    /// Bachelier's, with the volatility in units of the rate.
    Normal,
}

/// `weight` options on a forward rate.
#[derive(Clone, Copy)]
pub(crate) struct Optionlet {
    pub weight: f64,
    pub forward: f64,
    pub expiry: f64,
}

/// Options at one strike that are quoted at one volatility: a cap's caplets, or a swaption alone.
/// A search for that volatility works out the first `N` only once.
pub(crate) struct Strip<I, const N: usize> {
    optionlets: I,
    strike: f64,
    /// Added to the forwards and the strike in Black's formula.
    shift: f64,
}

impl<I: Iterator<Item = Optionlet> + Clone> Strip<I, MOST_REMEMBERED> {
    pub fn new(optionlets: I, strike: f64) -> Result<Self> {
        Self::shifted(optionlets, strike, 0.0)
    }
}

impl<I: Iterator<Item = Optionlet> + Clone, const N: usize> Strip<I, N> {
    pub fn shifted(optionlets: I, strike: f64, shift: f64) -> Result<Self> {
        let strike = check::finite(strike, Error::BadStrike)?;
        let shift = check::finite(shift, Error::BadShift)?;
        Ok(Self { optionlets, strike, shift })
    }

    pub fn optionlets(&self) -> I {
        self.optionlets.clone()
    }

    /// The lesser of the forward and the strike, shifted: the most that Black's time value can be.
    fn low(&self, forward: f64) -> f64 {
        forward.smaller(self.strike) + self.shift
    }

    fn check(&self, convention: Convention, Optionlet { forward, expiry, .. }: Optionlet) -> Result<()> {
        let is_positive = check::result(forward)? + self.shift > 0.0;
        let admitted = is_positive || expiry == 0.0 || convention == Convention::Normal;
        check::require(admitted, Error::NonPositiveForward)
    }

    /// The intrinsic value, and the size of the terms, notional included, that it is a difference of.
    fn intrinsic(&self, kind: OptionKind) -> Result<(f64, f64)> {
        let mut value = 0.0;
        let mut size = 0.0;
        for Optionlet { weight, forward, .. } in self.optionlets() {
            value += weight * kind.payoff(check::result(forward)? - self.strike);
            size += weight * (1.0 + forward.abs() + self.strike.abs());
        }
        Ok((check::result(value)?, size))
    }

    pub fn time_value(&self, convention: Convention, volatility: f64) -> Result<TimeValue> {
        let volatility = check::non_negative(volatility, Error::BadVolatility)?;
        let mut total = TimeValue::ZERO;
        for optionlet in self.optionlets() {
            self.check(convention, optionlet)?;
            let gap = (optionlet.forward - self.strike).abs();
            let spread = volatility * sqrt(optionlet.expiry);
            let one = match convention {
                Convention::Black => TimeValue::black(self.low(optionlet.forward), gap, spread),
                Convention::Normal => TimeValue::normal(gap, spread),
            };
            total = total.plus(one.times(optionlet.weight));
        }
        Ok(total)
    }

    /// Of a volatility or, with no convention, of a price: then it is negative if the price is below the
    /// intrinsic value, and 0 if only rounding is left.
    pub fn quoted_time_value(
        &self,
        kind: OptionKind,
        convention: Option<Convention>,
        value: f64,
    ) -> Result<TimeValue> {
        if let Some(convention) = convention {
            return self.time_value(convention, value);
        }
        let price = check::non_negative(value, Error::BadPrice)?;
        let (intrinsic, size) = self.intrinsic(kind)?;
        let is_rounding = intrinsic > 0.0 && (price - intrinsic).abs() <= ROUNDING * size;
        Ok(if is_rounding { TimeValue::ZERO } else { TimeValue::of(price - intrinsic) })
    }

    pub fn price(&self, kind: OptionKind, convention: Convention, volatility: f64) -> Result<f64> {
        let time_value = self.time_value(convention, volatility)?;
        check::result(self.intrinsic(kind)?.0 + time_value.value())
    }

    pub fn implied_volatility(&self, kind: OptionKind, convention: Convention, price: f64) -> Result<f64> {
        let price = check::non_negative(price, Error::BadPrice)?;
        let (intrinsic, size) = self.intrinsic(kind)?;
        match self.volatility(convention, TimeValue::of(price - intrinsic)) {
            // A model's price at σ = 0 may miss the intrinsic value by rounding.
            Err(Error::PriceOutOfRange) if (price - intrinsic).abs() <= ROUNDING * size => Ok(0.0),
            found => found,
        }
    }
}

fn single(strike: f64, forward: f64, expiry: f64) -> Result<Strip<Once<Optionlet>, MOST_REMEMBERED>> {
    let forward = check::finite(forward, Error::BadRate)?;
    Strip::new(once(Optionlet { weight: 1.0, forward, expiry: check::time(expiry)? }), strike)
}

/// The undiscounted price of an option on a forward rate, by Black's or Bachelier's formula. For a
/// shifted Black volatility, add the shift to `strike` and `forward`.
pub fn forward_option(
    kind: OptionKind,
    strike: f64,
    forward: f64,
    expiry: f64,
    convention: Convention,
    volatility: f64,
) -> Result<f64> {
    single(strike, forward, expiry)?.price(kind, convention, volatility)
}

/// The inverse of [`forward_option`]. A price at intrinsic value gives 0.
pub fn forward_option_volatility(
    kind: OptionKind,
    strike: f64,
    forward: f64,
    expiry: f64,
    convention: Convention,
    price: f64,
) -> Result<f64> {
    single(strike, forward, expiry)?.implied_volatility(kind, convention, price)
}
