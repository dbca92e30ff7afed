//! Discount curves, and volatility quotes on them.

use super::memory::{Answer, Argument, Borrows, Span, answer, choice, input, output, read};
use super::sr_status;
use super::terms::{option_kind, quoted_as, schedule};
use crate::{
    Curve, Discounting, Error, Interpolation, QuoteKind, Result, forward_option, forward_option_volatility,
};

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

    unsafe fn check<'a>(self) -> Result<Self::Checked<'a>> {
        let (n, interpolation) = (self.n as usize, interpolated_by(self.interpolation)?);
        unsafe { Curve::new(input(self.times, n)?, input(self.zero_rates, n)?, interpolation) }
    }
}

impl Borrows for Curve<'_> {
    fn spans(&self) -> [Span; 2] {
        [Span::of(self.times()), Span::of(self.zero_rates())]
    }
}

impl Answer for sr_curve {
    const ON_FAILURE: Self =
        Self { times: core::ptr::null(), zero_rates: core::ptr::null(), n: 0, interpolation: 0 };
}

/// A curve that reproduces `n` quotes. It points to `times` and `zero_rates`, which must outlive it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_curve_build(
    times: *const f64,
    quotes: *const f64,
    n: usize,
    kind: u32,
    interpolation: u32,
    zero_rates: *mut f64,
    zero_rates_len: usize,
    out: *mut sr_curve,
) -> sr_status {
    unsafe {
        answer(out, || {
            let (pillars, quotes) = (input(times, n)?, input(quotes, n)?);
            let curve = sr_curve {
                times,
                zero_rates,
                n: n.try_into().map_err(|_| Error::SizeOverflow)?,
                interpolation,
            };
            let zero_rates = output(zero_rates, zero_rates_len, &[Span::of(pillars), Span::of(quotes)])?;
            Curve::build(pillars, quotes, quote_kind(kind)?, interpolated_by(interpolation)?, zero_rates)
                .map(|_| curve)
        })
    }
}

/// Curve: the discount factor.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_curve_zcb(curve: *const sr_curve, tau: f64, out: *mut f64) -> sr_status {
    unsafe { answer(out, || read(curve)?.zcb(tau)) }
}

/// Curve: the continuously compounded zero rate.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_curve_yield(curve: *const sr_curve, tau: f64, out: *mut f64) -> sr_status {
    unsafe { answer(out, || read(curve)?.zero_yield(tau)) }
}

/// Curve: the instantaneous forward rate; where it jumps, the value that follows.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_curve_forward(curve: *const sr_curve, tau: f64, out: *mut f64) -> sr_status {
    unsafe { answer(out, || read(curve)?.forward(tau)) }
}

/// Curve: the price of a cap or floor that is quoted at a volatility.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_curve_cap_from_volatility(
    curve: *const sr_curve,
    kind: u32,
    strike: f64,
    times: *const f64,
    n: usize,
    convention: u32,
    volatility: f64,
    out: *mut f64,
) -> sr_status {
    unsafe {
        answer(out, || {
            read(curve)?.cap_from_volatility(
                option_kind(kind)?,
                strike,
                schedule(times, n)?,
                quoted_as(convention)?,
                volatility,
            )
        })
    }
}

/// Curve: the volatility at which a cap or floor has this price.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_curve_cap_volatility(
    curve: *const sr_curve,
    kind: u32,
    strike: f64,
    times: *const f64,
    n: usize,
    convention: u32,
    price: f64,
    out: *mut f64,
) -> sr_status {
    unsafe {
        answer(out, || {
            read(curve)?.cap_volatility(
                option_kind(kind)?,
                strike,
                schedule(times, n)?,
                quoted_as(convention)?,
                price,
            )
        })
    }
}

/// Curve: the price of a swaption that is quoted at a volatility.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_curve_swaption_from_volatility(
    curve: *const sr_curve,
    kind: u32,
    strike: f64,
    times: *const f64,
    n: usize,
    convention: u32,
    volatility: f64,
    out: *mut f64,
) -> sr_status {
    unsafe {
        answer(out, || {
            read(curve)?.swaption_from_volatility(
                option_kind(kind)?,
                strike,
                schedule(times, n)?,
                quoted_as(convention)?,
                volatility,
            )
        })
    }
}

/// Curve: the volatility at which a swaption has this price.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_curve_swaption_volatility(
    curve: *const sr_curve,
    kind: u32,
    strike: f64,
    times: *const f64,
    n: usize,
    convention: u32,
    price: f64,
    out: *mut f64,
) -> sr_status {
    unsafe {
        answer(out, || {
            read(curve)?.swaption_volatility(
                option_kind(kind)?,
                strike,
                schedule(times, n)?,
                quoted_as(convention)?,
                price,
            )
        })
    }
}

/// The undiscounted price of an option on a forward rate, by Black's or Bachelier's formula.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_forward_option(
    kind: u32,
    strike: f64,
    forward: f64,
    expiry: f64,
    convention: u32,
    volatility: f64,
    out: *mut f64,
) -> sr_status {
    unsafe {
        answer(out, || {
            forward_option(option_kind(kind)?, strike, forward, expiry, quoted_as(convention)?, volatility)
        })
    }
}

/// The inverse of `sr_forward_option`. A price at intrinsic value gives 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sr_forward_option_volatility(
    kind: u32,
    strike: f64,
    forward: f64,
    expiry: f64,
    convention: u32,
    price: f64,
    out: *mut f64,
) -> sr_status {
    unsafe {
        answer(out, || {
            forward_option_volatility(
                option_kind(kind)?,
                strike,
                forward,
                expiry,
                quoted_as(convention)?,
                price,
            )
        })
    }
}
