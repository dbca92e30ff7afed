//! Turns C pointers into Rust values and slices, and results into statuses.

use super::sr_status;
use crate::{Error, Result, check};
use core::slice;

/// A C struct that is checked on the way in. It is copied, so it may be unaligned (as VBA's are) or be the
/// call's output too.
pub trait Argument: Copy {
    type Checked<'a>;
    const IF_NULL: Error = Error::NullModel;

    /// Safety: the pointers inside obey the module's contract for `'a`.
    unsafe fn check<'a>(self) -> Result<Self::Checked<'a>>;
}

#[inline]
pub unsafe fn read<'a, A: Argument>(pointer: *const A) -> Result<A::Checked<'a>> {
    check::require(!pointer.is_null(), A::IF_NULL)?;
    unsafe { pointer.read_unaligned().check() }
}

/// A scalar or struct output.
pub trait Answer: Copy {
    const ON_FAILURE: Self;
}

impl Answer for f64 {
    const ON_FAILURE: Self = f64::NAN;
}

impl Answer for u32 {
    const ON_FAILURE: Self = 0;
}

impl Answer for usize {
    const ON_FAILURE: Self = 0;
}

#[inline]
pub fn status(compute: impl FnOnce() -> Result<()>) -> sr_status {
    compute().map_or_else(Error::code, |()| 0)
}

/// Stores what `compute` returns, or the failure value.
#[inline]
pub unsafe fn answer<A: Answer>(out: *mut A, compute: impl FnOnce() -> Result<A>) -> sr_status {
    status(|| {
        check::require(!out.is_null(), Error::NullOutput)?;
        let result = compute();
        unsafe { out.write_unaligned(result.unwrap_or(A::ON_FAILURE)) };
        result.map(|_| ())
    })
}

/// An empty array may be null.
#[inline]
fn check_array<T>(pointer: *const T, len: usize, if_null: Error) -> Result<()> {
    check::require(!pointer.is_null(), if_null)?;
    check::require(pointer.is_aligned(), Error::Misaligned)?;
    let room = (usize::MAX - pointer.addr()).min(isize::MAX as usize);
    check::require(len <= room / size_of::<T>(), Error::SizeOverflow)
}

#[inline]
pub unsafe fn input<'a, T>(pointer: *const T, len: usize) -> Result<&'a [T]> {
    if len == 0 {
        return Ok(&[]);
    }
    check_array(pointer, len, Error::NullInput)?;
    Ok(unsafe { slice::from_raw_parts(pointer, len) })
}

/// The bytes of an array that a call uses.
#[derive(Clone, Copy)]
pub struct Span {
    start: usize,
    end: usize,
}

impl Span {
    #[inline]
    pub fn of<T>(array: &[T]) -> Self {
        Self { start: array.as_ptr().addr(), end: array.as_ptr_range().end.addr() }
    }

    #[inline]
    fn overlaps(self, other: Self) -> bool {
        self.start.max(other.start) < self.end.min(other.end)
    }
}

/// A buffer to write to, which must lie apart from the call's `other` arrays.
#[inline]
pub unsafe fn output<'a, T>(pointer: *mut T, len: usize, others: &[Span]) -> Result<&'a mut [T]> {
    if len == 0 {
        return Ok(&mut []);
    }
    check_array(pointer, len, Error::NullOutput)?;
    let span = Span { start: pointer.addr(), end: pointer.addr() + len * size_of::<T>() };
    check::require(!others.iter().any(|other| other.overlaps(span)), Error::Overlap)?;
    Ok(unsafe { slice::from_raw_parts_mut(pointer, len) })
}

/// Runs a model's function of `n` inputs with `n` outputs.
#[inline]
pub unsafe fn batch<'a, M: Argument>(
    model: *const M,
    inputs: *const f64,
    n: usize,
    out: *mut f64,
    compute: impl FnOnce(M::Checked<'a>, &[f64], &mut [f64]) -> Result<()>,
) -> sr_status {
    status(|| unsafe {
        let (model, inputs) = (read(model)?, input(inputs, n)?);
        compute(model, inputs, output(out, n, &[Span::of(inputs)])?)
    })
}
