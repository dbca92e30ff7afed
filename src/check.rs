//! Argument and result checks that every layer shares.

use crate::error::{Error, Result};
use crate::stored::{Double, Stored, values};

#[inline]
pub fn require(condition: bool, error: Error) -> Result<()> {
    if condition { Ok(()) } else { Err(error) }
}

// These test bits: in soft float each comparison of doubles is a call.
const SIGN: u64 = 1 << 63;
const INFINITY: u64 = f64::INFINITY.to_bits();

#[inline]
pub fn finite(x: f64, error: Error) -> Result<f64> {
    require(x.to_bits() & !SIGN < INFINITY, error).map(|()| x)
}

/// Returns `x` with the sign of a zero cleared, so that `-0.0` cannot flip a later quotient.
#[cfg_attr(not(compact), inline)]
#[cfg_attr(compact, inline(never))]
pub fn non_negative(x: f64, error: Error) -> Result<f64> {
    require(x.to_bits() < INFINITY || x.to_bits() == SIGN, error).map(|()| x.abs())
}

#[inline]
pub fn positive(x: f64, error: Error) -> Result<f64> {
    require((1..INFINITY).contains(&x.to_bits()), error).map(|()| x)
}

#[inline]
pub fn time(t: f64) -> Result<f64> {
    non_negative(t, Error::BadTime)
}

/// The last step of every formula: valid inputs give NaN or infinity only by overflowing.
#[inline]
pub fn result(x: f64) -> Result<f64> {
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
