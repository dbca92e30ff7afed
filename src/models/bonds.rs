//! Zero-coupon bonds in models whose yields are linear in the short rate, singly and in batches.

use super::batch::{over_maturities, over_rates};
use super::{RateDomain, Spot};
use crate::math::exp::exp_lanes;
use crate::math::simd::{Lanes, Level};
use crate::stored::Double;
use crate::{Result, check};

/// The coefficients of the bond price P = A·exp(−B·r).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Coefficients {
    /// ln A, which stays in range long after A has underflowed.
    pub log_a: f64,
    /// B, the sensitivity of −ln P to the short rate.
    pub b: f64,
}

/// A rate as a function of the short rate: `level + slope·(r − anchor)`.
#[derive(Clone, Copy)]
pub(crate) struct Line<L> {
    pub level: L,
    pub slope: L,
    /// Zero, except where a huge slope would otherwise cancel against the level.
    pub anchor: L,
}

impl<L: Lanes> Line<L> {
    #[inline(always)]
    pub fn new(level: L, slope: L) -> Self {
        Self { level, slope, anchor: L::splat(0.0) }
    }

    #[inline(always)]
    pub fn at(self, r: L) -> L {
        self.level + self.slope * (r - self.anchor)
    }
}

/// A model's yield and forward curves, with all that does not depend on the maturity worked out.
pub(crate) trait Curves: Copy {
    fn yield_line<L: Lanes>(&self, tau: L) -> Line<L>;
    fn forward_line<L: Lanes>(&self, tau: L) -> Line<L>;
}

pub(crate) trait ClosedForm: RateDomain + Copy {
    fn curves(&self) -> impl Curves;

    #[cfg_attr(compact, inline(never))]
    #[cfg_attr(not(compact), inline(always))]
    fn line(&self, quote: Quote, tau: f64) -> Line<f64> {
        quote.line(&self.curves(), tau)
    }
}

/// Zero-coupon bonds in closed form. `r` is the short rate now and `tau` the time to maturity.
///
/// A batch gives the same bits as the scalar form, and writes one value for each input to the start of
/// `out`. If it refuses an argument it writes nothing. If some results overflow, those are NaN, the others
/// are right, and the error is [`Overflow`](crate::Error::Overflow).
pub trait BondPricing: ClosedForm {
    /// The model at today's short rate, ready to price instruments.
    fn at_rate(&self, r: f64) -> Result<Spot<Self>> {
        Ok(Spot { model: *self, r: self.check_rate(r)? })
    }

    /// The affine coefficients for a time to maturity.
    fn coefficients(&self, tau: f64) -> Result<Coefficients> {
        let tau = check::time(tau)?;
        let line = self.line(Quote::Yield, tau);
        Ok(Coefficients {
            log_a: check::result(0.0 - tau * line.at(0.0))?,
            b: check::result(tau * line.slope)?,
        })
    }

    /// The price of a zero-coupon bond that pays 1.
    fn zcb(&self, r: f64, tau: f64) -> Result<f64> {
        quote(self, Quote::Price, r, tau)
    }

    /// The continuously compounded yield, which is `r` at `tau` = 0.
    fn zero_yield(&self, r: f64, tau: f64) -> Result<f64> {
        quote(self, Quote::Yield, r, tau)
    }

    /// The instantaneous forward rate.
    fn forward(&self, r: f64, tau: f64) -> Result<f64> {
        quote(self, Quote::Forward, r, tau)
    }

    /// [`zcb`](Self::zcb) over maturities.
    fn zcb_batch(&self, r: f64, taus: &[Double], out: &mut [Double]) -> Result<()> {
        over_maturities(Level::best(), self, Quote::Price, r, taus, out)
    }

    /// [`zero_yield`](Self::zero_yield) over maturities.
    fn zero_yield_batch(&self, r: f64, taus: &[Double], out: &mut [Double]) -> Result<()> {
        over_maturities(Level::best(), self, Quote::Yield, r, taus, out)
    }

    /// [`forward`](Self::forward) over maturities.
    fn forward_batch(&self, r: f64, taus: &[Double], out: &mut [Double]) -> Result<()> {
        over_maturities(Level::best(), self, Quote::Forward, r, taus, out)
    }

    /// [`zcb`](Self::zcb) over short rates.
    fn zcb_batch_rates(&self, rates: &[Double], tau: f64, out: &mut [Double]) -> Result<()> {
        over_rates(Level::best(), self, Quote::Price, rates, tau, out)
    }

    /// [`zero_yield`](Self::zero_yield) over short rates.
    fn zero_yield_batch_rates(&self, rates: &[Double], tau: f64, out: &mut [Double]) -> Result<()> {
        over_rates(Level::best(), self, Quote::Yield, rates, tau, out)
    }

    /// [`forward`](Self::forward) over short rates.
    fn forward_batch_rates(&self, rates: &[Double], tau: f64, out: &mut [Double]) -> Result<()> {
        over_rates(Level::best(), self, Quote::Forward, rates, tau, out)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Quote {
    Price,
    Yield,
    Forward,
}

impl Quote {
    #[inline(always)]
    pub fn line<L: Lanes>(self, curves: &impl Curves, tau: L) -> Line<L> {
        if self == Self::Forward { curves.forward_line(tau) } else { curves.yield_line(tau) }
    }

    /// The rate, or the log of the price.
    #[inline(always)]
    pub fn begin<L: Lanes>(self, line: Line<L>, r: L, tau: L) -> L {
        if self == Self::Price { -tau * line.at(r) } else { line.at(r) }
    }

    #[inline(always)]
    pub fn finish<L: Lanes>(self, begun: L) -> L {
        if self == Self::Price { exp_lanes(begun) } else { begun }
    }
}

#[inline(always)]
fn quote<M: ClosedForm>(model: &M, quote: Quote, r: f64, tau: f64) -> Result<f64> {
    let (r, tau) = (model.check_rate(r)?, check::time(tau)?);
    check::result(quote.finish(quote.begin(model.line(quote, tau), r, tau)))
}
