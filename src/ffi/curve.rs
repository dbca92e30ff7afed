//! Discount curves, and volatility quotes on them.

use super::memory::{Argument, Borrows, Output, Span, batch_output, choice, input, nan_on_failure, output};
use crate::curve::{Curve, Interpolation, QuoteKind};
use crate::error::{Error, Result};
use crate::pricing::discounting::Discounting;
use crate::pricing::volatility::{Convention, forward_option, forward_option_volatility};
use crate::stored::Double;
use crate::trade::{OptionKind, Schedule};

/// Interpolation: linear in the zero rate, which is flat before the first pillar.
pub const SR_LINEAR_ZERO: u32 = 0;
/// Interpolation: linear in the log of the discount factor, so forwards are piecewise constant.
pub const SR_LOG_LINEAR_DISCOUNT: u32 = 1;
/// Interpolation: a monotone cubic in the log of the discount factor, with continuous forwards.
pub const SR_MONOTONE_CUBIC: u32 = 2;

/// Kind of quote: zero rates, by their compounding.
pub const SR_CONTINUOUS_RATES: u32 = 0;
pub const SR_ANNUAL_RATES: u32 = 1;
/// Kind of quote: discount factors.
pub const SR_DISCOUNT_FACTORS: u32 = 2;
/// Kind of quote: par yields, by their coupons a year. A short first period pays in proportion.
pub const SR_ANNUAL_PAR_YIELDS: u32 = 3;
pub const SR_SEMIANNUAL_PAR_YIELDS: u32 = 4;
pub const SR_QUARTERLY_PAR_YIELDS: u32 = 5;

/// `n` continuously compounded zero rates at increasing times, in the caller's arrays.
/// Fill it yourself or with `sr_curve_build`. Past the last time the forward stays at its last value.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_curve {
    pub times: *const f64,
    pub zero_rates: *const f64,
    pub n: u32,
    pub interpolation: u32,
}

pub fn interpolated_by(constant: u32) -> Result<Interpolation> {
    use Interpolation::*;
    choice(constant, &[LinearZero, LogLinearDiscount, MonotoneCubic], Error::BadInterpolation)
}

pub fn quote_kind(constant: u32) -> Result<QuoteKind> {
    use QuoteKind::*;
    let kinds = [
        ContinuousRates,
        AnnualRates,
        DiscountFactors,
        AnnualParYields,
        SemiannualParYields,
        QuarterlyParYields,
    ];
    choice(constant, &kinds, Error::BadQuoteKind)
}

impl Argument for sr_curve {
    type Checked<'a> = Curve<'a>;

    #[cfg_attr(not(compact), inline(always))]
    unsafe fn check<'a>(self) -> Result<Self::Checked<'a>> {
        let (n, interpolation) = (self.n as usize, interpolated_by(self.interpolation)?);
        unsafe { Curve::new(input(self.times, n)?, input(self.zero_rates, n)?, interpolation) }
    }
}

impl Borrows for Curve<'_> {
    #[expect(refining_impl_trait, reason = "callers list the two beside their own")]
    fn spans(&self) -> [Span; 2] {
        [Span::of(self.times()), Span::of(self.zero_rates())]
    }
}

nan_on_failure!(sr_curve {});

/// A curve that reproduces `n` quotes. It points to `times` and `zero_rates`, which must outlive it.
pub unsafe fn sr_curve_build(
    times: *const f64,
    quotes: *const f64,
    n: usize,
    kind: u32,
    interpolation: u32,
    zero_rates: Output<f64>,
) -> Result<sr_curve> {
    let (pillars, quotes) = unsafe { (input(times, n)?, input(quotes, n)?) };
    let n = n.try_into().map_err(|_| Error::SizeOverflow)?;
    let built = unsafe { output(zero_rates, &[Span::of(pillars), Span::of(quotes)])? };
    Curve::build(pillars, quotes, quote_kind(kind)?, interpolated_by(interpolation)?, built)?;
    Ok(sr_curve { times, zero_rates: zero_rates.pointer, n, interpolation })
}

/// Curve: the discount factor.
pub fn sr_curve_zcb(curve: Curve, tau: f64) -> Result<f64> {
    curve.zcb(tau)
}

/// Curve: the continuously compounded zero rate.
pub fn sr_curve_yield(curve: Curve, tau: f64) -> Result<f64> {
    curve.zero_yield(tau)
}

/// Curve: the instantaneous forward rate; where it jumps, the value that follows.
pub fn sr_curve_forward(curve: Curve, tau: f64) -> Result<f64> {
    curve.forward(tau)
}

/// `sr_curve_zcb` for `n` maturities, with the same bits. It checks the curve once.
pub unsafe fn sr_curve_zcb_batch(curve: Curve, taus: &[Double], out: *mut f64) -> Result<()> {
    curve.zcb_batch(taus, unsafe { batch_output(out, &curve, taus)? })
}

/// `sr_curve_yield` for `n` maturities, with the same bits.
pub unsafe fn sr_curve_yield_batch(curve: Curve, taus: &[Double], out: *mut f64) -> Result<()> {
    curve.zero_yield_batch(taus, unsafe { batch_output(out, &curve, taus)? })
}

/// `sr_curve_forward` for `n` maturities, with the same bits.
pub unsafe fn sr_curve_forward_batch(curve: Curve, taus: &[Double], out: *mut f64) -> Result<()> {
    curve.forward_batch(taus, unsafe { batch_output(out, &curve, taus)? })
}

/// Curve: the price of a cap or floor that is quoted at a volatility.
pub fn sr_curve_cap_from_volatility(
    curve: Curve,
    kind: OptionKind,
    strike: f64,
    times: Schedule,
    convention: Convention,
    volatility: f64,
) -> Result<f64> {
    curve.cap_from_volatility(kind, strike, times, convention, volatility)
}

/// Curve: the volatility at which a cap or floor has this price.
pub fn sr_curve_cap_volatility(
    curve: Curve,
    kind: OptionKind,
    strike: f64,
    times: Schedule,
    convention: Convention,
    price: f64,
) -> Result<f64> {
    curve.cap_volatility(kind, strike, times, convention, price)
}

/// Curve: the price of a swaption that is quoted at a volatility.
pub fn sr_curve_swaption_from_volatility(
    curve: Curve,
    kind: OptionKind,
    strike: f64,
    times: Schedule,
    convention: Convention,
    volatility: f64,
) -> Result<f64> {
    curve.swaption_from_volatility(kind, strike, times, convention, volatility)
}

/// Curve: the volatility at which a swaption has this price.
pub fn sr_curve_swaption_volatility(
    curve: Curve,
    kind: OptionKind,
    strike: f64,
    times: Schedule,
    convention: Convention,
    price: f64,
) -> Result<f64> {
    curve.swaption_volatility(kind, strike, times, convention, price)
}

/// The undiscounted price of an option on a forward rate, by Black's or Bachelier's formula.
pub fn sr_forward_option(
    kind: OptionKind,
    strike: f64,
    forward: f64,
    expiry: f64,
    convention: Convention,
    volatility: f64,
) -> Result<f64> {
    forward_option(kind, strike, forward, expiry, convention, volatility)
}

/// The inverse of `sr_forward_option`. A price at intrinsic value gives 0.
pub fn sr_forward_option_volatility(
    kind: OptionKind,
    strike: f64,
    forward: f64,
    expiry: f64,
    convention: Convention,
    price: f64,
) -> Result<f64> {
    forward_option_volatility(kind, strike, forward, expiry, convention, price)
}
