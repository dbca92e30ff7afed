//! Zero-coupon bonds in models whose yields are linear in the short rate, singly and in batches.

use super::batch::{over_maturities, over_rates};
use super::spot::Spot;
use crate::check;
use crate::error::Result;
use crate::math::real::Real;
use crate::math::simd::Level;
use crate::traits::bonds::{ClosedForm, Quote};

/// The coefficients of the bond price P = A·exp(−B·r).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Coefficients<R = f64> {
    /// ln A, which stays in range long after A has underflowed.
    pub log_a: R,
    /// B, the sensitivity of −ln P to the short rate.
    pub b: R,
}

/// Zero-coupon bonds in closed form. `r` is the short rate now and `tau` the time to maturity.
/// `R` is the model's precision, and `R::Element` is `R`.
///
/// A batch gives the same bits as the scalar form, and writes one value for each input to the start of
/// `out`. If it refuses an argument it writes nothing. If some results overflow, those are NaN, the others
/// are right, and the error is [`Overflow`](crate::Error::Overflow).
pub trait BondPricing<R: Real = f64>: ClosedForm<R> {
    /// The model at today's short rate, ready to price instruments. It needs double precision.
    fn at_rate(&self, r: f64) -> Result<Spot<Self>>
    where
        Self: ClosedForm,
    {
        Spot::new(*self, r)
    }

    /// The affine coefficients for a time to maturity.
    fn coefficients(&self, tau: R) -> Result<Coefficients<R>> {
        let tau = check::time(tau)?;
        let line = self.line(Quote::Yield, tau);
        Ok(Coefficients {
            log_a: check::finite(R::ZERO - tau * line.at(R::ZERO), self.failure(tau))?,
            b: check::result(tau * line.slope)?,
        })
    }

    /// The price of a zero-coupon bond that pays 1.
    fn zcb(&self, r: R, tau: R) -> Result<R> {
        quote(self, Quote::Price, r, tau)
    }

    /// The continuously compounded yield, which is `r` at `tau` = 0.
    fn zero_yield(&self, r: R, tau: R) -> Result<R> {
        quote(self, Quote::Yield, r, tau)
    }

    /// The instantaneous forward rate.
    fn forward(&self, r: R, tau: R) -> Result<R> {
        quote(self, Quote::Forward, r, tau)
    }

    /// [`zcb`](Self::zcb) over maturities.
    fn zcb_batch(&self, r: R, taus: &[R::Element], out: &mut [R::Element]) -> Result<()> {
        over_maturities(Level::best(), self, Quote::Price, r, taus, out)
    }

    /// [`zero_yield`](Self::zero_yield) over maturities.
    fn zero_yield_batch(&self, r: R, taus: &[R::Element], out: &mut [R::Element]) -> Result<()> {
        over_maturities(Level::best(), self, Quote::Yield, r, taus, out)
    }

    /// [`forward`](Self::forward) over maturities.
    fn forward_batch(&self, r: R, taus: &[R::Element], out: &mut [R::Element]) -> Result<()> {
        over_maturities(Level::best(), self, Quote::Forward, r, taus, out)
    }

    /// [`zcb`](Self::zcb) over short rates.
    fn zcb_batch_rates(&self, rates: &[R::Element], tau: R, out: &mut [R::Element]) -> Result<()> {
        over_rates(Level::best(), self, Quote::Price, rates, tau, out)
    }

    /// [`zero_yield`](Self::zero_yield) over short rates.
    fn zero_yield_batch_rates(&self, rates: &[R::Element], tau: R, out: &mut [R::Element]) -> Result<()> {
        over_rates(Level::best(), self, Quote::Yield, rates, tau, out)
    }

    /// [`forward`](Self::forward) over short rates.
    fn forward_batch_rates(&self, rates: &[R::Element], tau: R, out: &mut [R::Element]) -> Result<()> {
        over_rates(Level::best(), self, Quote::Forward, rates, tau, out)
    }
}

#[inline(always)]
pub fn quote<M: ClosedForm<R>, R: Real>(model: &M, quote: Quote, r: R, tau: R) -> Result<R> {
    let r = model.check_rate(r)?;
    let tau = check::time(tau)?;
    // In firmware `line` is a call. That is lost in the cost of doubles, but not of singles.
    let is_single = R::BITS == u32::BITS;
    let line =
        if is_single { model.line_in_lanes(&model.constants(), quote, tau) } else { model.line(quote, tau) };
    let begun = quote.begin(line, r, tau);
    check::finite(quote.finish(begun), model.failure(tau))
}
