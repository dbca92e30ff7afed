//! Turns C pointers into Rust values and slices, and results into statuses.

use super::sr_status;
use crate::check;
use crate::error::{Error, Result};
use crate::stored::Double;
use core::slice;

/// A C struct that is checked on the way in. It is copied, so it may be unaligned (as VBA's are) or be the
/// call's output too.
pub trait Argument: Copy {
    type Checked<'a>;
    const IF_NULL: Error = Error::NullModel;

    /// Safety: the pointers inside obey the module's contract for `'a`.
    unsafe fn check<'a>(self) -> Result<Self::Checked<'a>>;
}

#[cfg_attr(not(compact), inline(always))]
#[cfg_attr(compact, inline(never))]
pub unsafe fn read<'a, A: Argument>(pointer: *const A) -> Result<A::Checked<'a>> {
    unsafe { copy(pointer, A::IF_NULL)?.check() }
}

#[inline(always)]
pub unsafe fn copy<C>(pointer: *const C, if_null: Error) -> Result<C> {
    check::require(!pointer.is_null(), if_null)?;
    Ok(unsafe { pointer.read_unaligned() })
}

/// What [`read`] gave, without the copy that `?` makes.
#[inline(always)]
pub fn in_place<T>(result: &Result<T>) -> Result<&T> {
    result.as_ref().map_err(|&error| error)
}

/// A scalar or struct output.
pub trait Answer: Copy {
    const ON_FAILURE: Self;
}

impl Answer for f64 {
    const ON_FAILURE: Self = f64::NAN;
}

impl Answer for f32 {
    const ON_FAILURE: Self = f32::NAN;
}

impl Answer for u32 {
    const ON_FAILURE: Self = 0;
}

impl Answer for usize {
    const ON_FAILURE: Self = 0;
}

/// After a failure these fields of a struct are NaN, and its integers and pointers are 0.
macro_rules! nan_on_failure {
    ($c:ident { $($field:ident),* }) => {
        impl super::memory::Answer for $c {
            #[allow(clippy::needless_update)]
            const ON_FAILURE: Self = Self { $($field: super::memory::Answer::ON_FAILURE,)* ..unsafe { core::mem::zeroed() } };
        }
    };
}
pub(super) use nan_on_failure;

/// Ties a struct of doubles to the Rust struct with the same fields.
macro_rules! figures {
    ($c:ident = $rust:ident { $($field:ident),* }) => {
        super::memory::nan_on_failure!($c { $($field),* });

        impl From<$rust> for $c {
            fn from($rust { $($field),* }: $rust) -> Self {
                Self { $($field),* }
            }
        }
    };
}
pub(super) use figures;

/// Lets an array of a C type be read as the Rust type with the same layout.
pub trait Mirror {
    type Rust;
}

impl Mirror for f64 {
    type Rust = Double;
}

impl Mirror for f32 {
    type Rust = f32;
}

impl Mirror for u8 {
    type Rust = u8;
}

macro_rules! mirror {
    ($c:ident = $rust:ident { $($field:ident),* }) => {
        impl super::memory::Mirror for $c {
            type Rust = $rust;
        }

        const _: () = assert!(
            size_of::<$c>() == size_of::<$rust>()
                $(&& core::mem::offset_of!($c, $field) == core::mem::offset_of!($rust, $field))*
        );
    };
}
pub(super) use mirror;

/// Null means the defaults, as a zeroed struct does.
pub unsafe fn read_options<'a, A: Argument + Default>(pointer: *const A) -> Result<A::Checked<'a>> {
    unsafe { if pointer.is_null() { A::default().check() } else { read(pointer) } }
}

pub fn flag(value: u32) -> Result<bool> {
    choice(value, &[false, true], Error::BadFlag)
}

/// The choice that a constant stands for. Each family of constants counts from 0.
#[inline]
pub fn choice<T: Copy>(constant: u32, choices: &[T], error: Error) -> Result<T> {
    choices.get(constant as usize).copied().ok_or(error)
}

#[inline]
pub fn status(compute: impl FnOnce() -> Result<()>) -> sr_status {
    compute().map_or_else(Error::code, |()| 0)
}

/// Stores what `compute` returns, or the failure value.
#[inline]
pub unsafe fn answer<A: Answer>(out: *mut A, compute: impl FnOnce() -> Result<A>) -> sr_status {
    let result = if out.is_null() { Err(Error::NullOutput) } else { compute() };
    unsafe { answer_with(out, result.unwrap_or(A::ON_FAILURE), result.map(|_| ())) }
}

/// For a struct that has something to say after a failure too.
#[inline]
pub unsafe fn answer_with<A>(out: *mut A, value: A, outcome: Result<()>) -> sr_status {
    status(|| {
        check::require(!out.is_null(), Error::NullOutput)?;
        unsafe { out.write_unaligned(value) };
        outcome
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

/// The caller's array, checked.
pub type Input<'a, C> = &'a [<C as Mirror>::Rust];

#[inline]
pub unsafe fn input<'a, C: Mirror>(pointer: *const C, len: usize) -> Result<Input<'a, C>> {
    let pointer = pointer.cast::<C::Rust>();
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
    pub const NONE: Self = Self { start: 0, end: 0 };

    #[inline]
    pub fn of<T>(array: &[T]) -> Self {
        Self { start: array.as_ptr().addr(), end: array.as_ptr_range().end.addr() }
    }

    #[inline]
    pub fn overlaps(self, other: Self) -> bool {
        self.start.max(other.start) < self.end.min(other.end)
    }

    pub fn check_apart(self, others: &[Self]) -> Result<()> {
        check::require(!others.iter().any(|other| other.overlaps(self)), Error::Overlap)
    }
}

/// A checked argument that may hold on to the caller's arrays.
pub trait Borrows {
    fn spans(&self) -> impl AsRef<[Span]> {
        [Span::NONE; 0]
    }
}

/// The caller's buffer, not yet checked.
#[derive(Clone, Copy)]
pub struct Output<C> {
    pub pointer: *mut C,
    pub len: usize,
}

impl Output<f64> {
    /// For a call with too many arrays to list.
    pub fn span(self) -> Result<Span> {
        if self.len == 0 {
            return Ok(Span::NONE);
        }
        check_array(self.pointer.cast::<Double>(), self.len, Error::NullOutput)?;
        Ok(Span { start: self.pointer.addr(), end: self.pointer.addr() + self.len * size_of::<f64>() })
    }

    pub fn scratch_span(self) -> Result<Span> {
        check::require(self.len == 0 || !self.pointer.is_null(), Error::NullWorkspace)?;
        self.span()
    }
}

/// A buffer to write to, which must lie apart from the call's `other` arrays.
#[cfg_attr(not(compact), inline)]
#[cfg_attr(compact, inline(never))]
pub unsafe fn output<'a, C: Mirror>(buffer: Output<C>, others: &[Span]) -> Result<&'a mut [C::Rust]> {
    let (pointer, len) = (buffer.pointer.cast::<C::Rust>(), buffer.len);
    if len == 0 {
        return Ok(&mut []);
    }
    check_array(pointer, len, Error::NullOutput)?;
    let span = Span { start: pointer.addr(), end: pointer.addr() + len * size_of::<C>() };
    check::require(!others.iter().any(|other| other.overlaps(span)), Error::Overlap)?;
    Ok(unsafe { slice::from_raw_parts_mut(pointer, len) })
}

/// The same, apart from a `model`'s arrays too.
#[inline(always)]
pub unsafe fn output_beside<'a, C: Mirror>(
    buffer: Output<C>,
    model: &[Span],
    others: &[Span],
) -> Result<&'a mut [C::Rust]> {
    let Output { pointer, len } = buffer;
    if !model.is_empty() {
        unsafe { output(Output { pointer, len }, model)? };
    }
    unsafe { output(buffer, others) }
}

/// Scratch memory, which must lie apart from the model's arrays and the call's `others`.
pub unsafe fn scratch<'a>(
    buffer: Output<f64>,
    model: &impl Borrows,
    others: &[Span],
) -> Result<&'a mut [Double]> {
    check::require(buffer.len == 0 || !buffer.pointer.is_null(), Error::NullWorkspace)?;
    unsafe { output_beside(buffer, model.spans().as_ref(), others) }
}

/// Room for a result for each of the `inputs`.
#[inline]
pub unsafe fn batch_output<'a, C: Mirror>(
    pointer: *mut C,
    model: &impl Borrows,
    inputs: Input<C>,
) -> Result<&'a mut [C::Rust]> {
    unsafe {
        output_beside(Output { pointer, len: inputs.len() }, model.spans().as_ref(), &[Span::of(inputs)])
    }
}
