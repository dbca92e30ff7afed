//! Prices as the market quotes them: by Black or normal volatility.

use super::OptionKind;
use crate::math::roots::increasing_root;
use crate::math::special::normal;
use crate::math::{Extremes, exp, ln, sqrt};
use crate::{Error, Result, check};
use core::iter::once;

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

impl Convention {
    /// The price above intrinsic value, and its derivative, for a total standard deviation.
    fn time_value(self, forward: f64, strike: f64, spread: f64) -> (f64, f64) {
        match self {
            Self::Normal if spread > 0.0 => {
                let z = (forward - strike) / spread;
                (spread * normal::excess(z), normal::density(z))
            }
            Self::Black if spread > 0.0 && strike > 0.0 => {
                let (low, high) = (forward.smaller(strike), forward.larger(strike));
                let z = ln(low / high) / spread;
                let value = low * normal::cdf(z + 0.5 * spread) - high * normal::cdf(z - 0.5 * spread);
                (value.larger(0.0), low * normal::density(z + 0.5 * spread))
            }
            _ => (0.0, 0.0),
        }
    }

    fn total_time_value(
        self,
        strike: f64,
        optionlets: impl Iterator<Item = Optionlet>,
        volatility: f64,
    ) -> (f64, f64) {
        optionlets.fold((0.0, 0.0), |(total, vega), Optionlet { weight, forward, expiry }| {
            let (value, slope) = self.time_value(forward, strike, volatility * sqrt(expiry));
            (total + weight * value, vega + weight * slope * sqrt(expiry))
        })
    }
}

/// The intrinsic value, and the size of the terms, notional included, that it is a difference of.
fn intrinsic(
    kind: OptionKind,
    strike: f64,
    optionlets: impl Iterator<Item = Optionlet>,
    convention: Convention,
) -> Result<(f64, f64)> {
    check::finite(strike, Error::BadStrike)?;
    let (mut value, mut size) = (0.0, 0.0);
    for Optionlet { weight, forward, expiry } in optionlets {
        let admitted = check::result(forward)? > 0.0 || expiry == 0.0 || convention == Convention::Normal;
        check::require(admitted, Error::NonPositiveForward)?;
        value += weight * kind.payoff(forward - strike);
        size += weight * (1.0 + forward.abs() + strike.abs());
    }
    Ok((check::result(value)?, size))
}

pub(super) fn quoted_price(
    kind: OptionKind,
    strike: f64,
    optionlets: impl Iterator<Item = Optionlet> + Clone,
    convention: Convention,
    volatility: f64,
) -> Result<f64> {
    let volatility = check::non_negative(volatility, Error::BadVolatility)?;
    let (intrinsic, _) = intrinsic(kind, strike, optionlets.clone(), convention)?;
    check::result(intrinsic + convention.total_time_value(strike, optionlets, volatility).0)
}

/// Newton's method on the logs of time value and volatility, which holds far from the money too.
pub(super) fn implied_volatility(
    kind: OptionKind,
    strike: f64,
    optionlets: impl Iterator<Item = Optionlet> + Clone,
    convention: Convention,
    price: f64,
) -> Result<f64> {
    const HIGHEST: f64 = 1e150;
    check::non_negative(price, Error::BadPrice)?;
    let (intrinsic, size) = intrinsic(kind, strike, optionlets.clone(), convention)?;
    let time_value = |volatility| convention.total_time_value(strike, optionlets.clone(), volatility);
    let (target, ceiling) = (price - intrinsic, time_value(HIGHEST).0);
    if target <= 0.0 || target >= ceiling {
        // A model's price at σ = 0 may miss the intrinsic value by rounding.
        return check::require(target.abs() <= 1e-14 * size, Error::PriceOutOfRange).map(|()| 0.0);
    }
    let start = if convention == Convention::Black { 0.3 } else { 0.01 };
    increasing_root((0.0, HIGHEST), start, 1e-10, &mut |volatility| {
        let (value, vega) = time_value(volatility);
        let miss = ln(value / target);
        (miss, volatility * exp(-miss * value / (vega * volatility)))
    })
}

fn single(forward: f64, expiry: f64) -> Result<impl Iterator<Item = Optionlet> + Clone> {
    Ok(once(Optionlet {
        weight: 1.0,
        forward: check::finite(forward, Error::BadRate)?,
        expiry: check::time(expiry)?,
    }))
}

/// The undiscounted price of an option on a forward rate, by Black's or Bachelier's formula.
pub fn forward_option(
    kind: OptionKind,
    strike: f64,
    forward: f64,
    expiry: f64,
    convention: Convention,
    volatility: f64,
) -> Result<f64> {
    quoted_price(kind, strike, single(forward, expiry)?, convention, volatility)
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
    implied_volatility(kind, strike, single(forward, expiry)?, convention, price)
}
