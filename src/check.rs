//! Argument and result checks that every layer shares.

use crate::error::{Error, Result};
use crate::float::Float;
use crate::stored::{Double, Stored, values};

#[inline]
pub fn require(condition: bool, error: Error) -> Result<()> {
    if condition { Ok(()) } else { Err(error) }
}

/// [`require`] with a rare failure. Without the hint, a Cortex-M chooses between a single and a status, and then
/// branches as well.
#[inline(always)]
fn require_ordinarily(condition: bool, error: Error) -> Result<()> {
    #[cold]
    #[inline(always)]
    fn rare() {}

    if condition {
        return Ok(());
    }
    rare();
    Err(error)
}

// These test bits: in soft float each comparison is a call.

#[inline]
pub fn finite<R: Float>(x: R, error: Error) -> Result<R> {
    let is_finite = x.bits() & !R::SIGN_BIT < R::INFINITY_BITS;
    if R::BITS > u32::BITS { require(is_finite, error) } else { require_ordinarily(is_finite, error) }
        .map(|()| x)
}

/// Returns `x` with the sign of a zero cleared, so that `-0.0` cannot flip a later quotient.
#[inline(always)]
pub fn non_negative<R: Float>(x: R, error: Error) -> Result<R> {
    if R::BITS > u32::BITS {
        return wide_non_negative(x, error);
    }
    // Adding 0 changes only −0. With a floating-point unit this takes less flash than a call would.
    let x = x + R::ZERO;
    require_ordinarily(x.bits() < R::INFINITY_BITS, error).map(|()| x)
}

#[cfg_attr(not(compact), inline)]
#[cfg_attr(compact, inline(never))]
fn wide_non_negative<R: Float>(x: R, error: Error) -> Result<R> {
    require(x.bits() < R::INFINITY_BITS || x.bits() == R::SIGN_BIT, error)
        .map(|()| R::with_bits(x.bits() & !R::SIGN_BIT))
}

#[inline]
pub fn positive<R: Float>(x: R, error: Error) -> Result<R> {
    require((1..R::INFINITY_BITS).contains(&x.bits()), error).map(|()| x)
}

#[inline]
pub fn time<R: Float>(t: R) -> Result<R> {
    non_negative(t, Error::BadTime)
}

/// The last step of every formula: valid inputs give NaN or infinity only by overflowing.
#[inline]
pub fn result<R: Float>(x: R) -> Result<R> {
    finite(x, Error::Overflow)
}

/// The part of `out` that a result of `len` values fills.
#[inline]
pub fn output<T>(out: &mut [T], len: usize) -> Result<&mut [T]> {
    out.get_mut(..len).ok_or(Error::OutputTooShort)
}

pub fn all_finite(array: &[impl Stored], error: Error) -> Result<()> {
    require(values(array).fold(true, |all, value| all & value.is_finite()), error)
}

pub fn increasing_times(times: &[Double]) -> Result<()> {
    values(times).try_for_each(|t| time(t).map(|_| ()))?;
    values(times).zip(values(times).skip(1)).try_for_each(|(t, next)| {
        require(t < next, if t == next { Error::RepeatedTime } else { Error::UnsortedTimes })
    })
}
