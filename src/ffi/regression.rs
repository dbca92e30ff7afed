//! Estimation as rates arrive.

use super::models::{sr_vasicek, sr_vasicek_f32};
use crate::check;
use crate::error::{Error, Result};
use crate::fit::history::running::RunningRegression;
use crate::math::real::Real;
use crate::models::{Vasicek, VasicekF32};
use core::slice;

/// A history of evenly spaced rates, reduced to what a regression on the lagged rate needs. Zero it to start. A copy
/// goes on as the original would. It holds a checksum, so any other change to it gives `SR_BAD_REGRESSION`.
/// Unlike other structs, it must be aligned.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_regression {
    pub opaque: [u32; 40],
}

/// `sr_regression` in single precision.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_regression_f32 {
    pub opaque: [u32; 20],
}

/// Words that hold a regression, then reserved room, and last the checksum of all that.
trait Record: Sized {
    type Real: Real;
    const WORDS: usize = size_of::<Self>() / size_of::<u32>();
}

impl Record for sr_regression {
    type Real = f64;
}

impl Record for sr_regression_f32 {
    type Real = f32;
}

/// The front of a record, which is aligned only for its words.
#[repr(C, packed(4))]
struct Front<R>(RunningRegression<R>);

/// It is 0 for zeroed words, and for words that end in the checksum of the rest. A change to any one word changes it.
#[cfg_attr(compact, inline(never))]
fn checksum(words: &[u32]) -> u32 {
    /// Odd, and 2³² over the golden ratio.
    const MIXER: u32 = 0x9E37_79B9;
    words.iter().fold(0, |total, word| (total ^ word).wrapping_mul(MIXER).rotate_left(u32::BITS / 2))
}

/// Checks the record where it lies: to copy one from any address would bring `memcpy` into firmware.
#[cfg_attr(compact, inline(never))]
unsafe fn check_words(words: *const u32, count: usize, if_null: Error) -> Result<()> {
    check::require(!words.is_null(), if_null)?;
    check::require(words.is_aligned(), Error::Misaligned)?;
    check::require(checksum(unsafe { slice::from_raw_parts(words, count) }) == 0, Error::BadRegression)
}

#[inline(always)]
unsafe fn open<C: Record>(record: *const C, if_null: Error) -> Result<RunningRegression<C::Real>> {
    const { assert!(size_of::<Front<C::Real>>() < size_of::<C>()) };
    unsafe { check_words(record.cast(), C::WORDS, if_null)? };
    // SAFETY: the record is aligned and long enough, and any bits are valid floats.
    Ok(unsafe { record.cast::<Front<C::Real>>().read() }.0)
}

/// Writes nothing unless `update` succeeds.
#[inline(always)]
unsafe fn change<C: Record>(
    record: *mut C,
    update: impl FnOnce(&mut RunningRegression<C::Real>) -> Result<()>,
) -> Result<()> {
    let mut regression = unsafe { open(record, Error::NullOutput)? };
    update(&mut regression)?;
    // SAFETY: as in `open`, and a regression has no padding.
    unsafe { record.cast::<Front<C::Real>>().write(Front(regression)) };
    if let [contents @ .., seal] = unsafe { slice::from_raw_parts_mut(record.cast(), C::WORDS) } {
        *seal = checksum(contents);
    }
    Ok(())
}

fn mark_gap<R: Real>(regression: &mut RunningRegression<R>) -> Result<()> {
    regression.mark_gap();
    Ok(())
}

/// From now on each new pair of rates multiplies the weights of the earlier ones by `1 - 1 / memory`, so that about
/// the last `memory` count. It must be at least 3, or 0 to forget nothing, as a zeroed regression does.
pub unsafe fn sr_regression_set_memory(regression: *mut sr_regression, memory: f64) -> Result<()> {
    unsafe { change(regression, |regression| regression.set_memory(memory)) }
}

/// Takes the next rate. One that is refused changes nothing.
pub unsafe fn sr_regression_add(regression: *mut sr_regression, r: f64) -> Result<()> {
    unsafe { change(regression, |regression| regression.add(r)) }
}

/// Says that rates are missing here, so that the next one forms no pair with the last.
pub unsafe fn sr_regression_mark_gap(regression: *mut sr_regression) -> Result<()> {
    unsafe { change(regression, mark_gap) }
}

/// Estimates Vasicek from the rates so far, which are `dt` years apart. With no forgetting and no gap, this is
/// `sr_vasicek_fit_ols` but for rounding.
pub unsafe fn sr_vasicek_fit_regression(regression: *const sr_regression, dt: f64) -> Result<sr_vasicek> {
    let regression = unsafe { open(regression, Error::NullInput)? };
    Vasicek::fit_regression(&regression, dt).map(Into::into)
}

/// `sr_regression_set_memory` in single precision.
pub unsafe fn sr_regression_set_memory_f32(regression: *mut sr_regression_f32, memory: f32) -> Result<()> {
    unsafe { change(regression, |regression| regression.set_memory(memory)) }
}

/// `sr_regression_add` in single precision.
pub unsafe fn sr_regression_add_f32(regression: *mut sr_regression_f32, r: f32) -> Result<()> {
    unsafe { change(regression, |regression| regression.add(r)) }
}

/// `sr_regression_mark_gap` in single precision.
pub unsafe fn sr_regression_mark_gap_f32(regression: *mut sr_regression_f32) -> Result<()> {
    unsafe { change(regression, mark_gap) }
}

/// `sr_vasicek_fit_regression` in single precision.
pub unsafe fn sr_vasicek_fit_regression_f32(
    regression: *const sr_regression_f32,
    dt: f32,
) -> Result<sr_vasicek_f32> {
    let regression = unsafe { open(regression, Error::NullInput)? };
    VasicekF32::fit_regression(&regression, dt).map(Into::into)
}
