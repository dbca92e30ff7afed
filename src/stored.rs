//! Doubles in the caller's arrays.
//!
//! Microsoft's 32-bit compiler and VBA align a double to 4 bytes, where Rust requires 8. So in the C library for
//! 32-bit Windows (`cfg(loose_alignment)`), an array's element is a type of its own. Everywhere else it is `f64`.
#![cfg_attr(loose_alignment, allow(unsafe_code))]

#[cfg(not(loose_alignment))]
pub type Double = f64;

/// A double that may lie at any multiple of 4 bytes.
#[cfg(loose_alignment)]
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(C, packed(4))]
pub struct Double(f64);

/// How an element, such as a [`Double`], is read and written.
pub trait Stored<R = f64>: Copy {
    fn of(value: R) -> Self;
    fn get(self) -> R;

    #[inline(always)]
    fn set(&mut self, value: R) {
        *self = Self::of(value);
    }
}

macro_rules! stored_as_it_is {
    ($($float:ident),*) => {$(
        impl Stored<$float> for $float {
            #[inline(always)]
            fn of(value: Self) -> Self {
                value
            }

            #[inline(always)]
            fn get(self) -> Self {
                self
            }
        }
    )*};
}

stored_as_it_is!(f64, f32);

#[cfg(loose_alignment)]
impl Stored for Double {
    #[inline(always)]
    fn of(value: f64) -> Self {
        Self(value)
    }

    #[inline(always)]
    fn get(self) -> f64 {
        self.0
    }
}

#[inline(always)]
pub fn values<S: Stored<R>, R>(
    array: &[S],
) -> impl DoubleEndedIterator<Item = R> + ExactSizeIterator + Clone {
    array.iter().map(|element| element.get())
}

#[inline(always)]
pub fn value_at(array: &[Double], index: usize) -> Option<f64> {
    array.get(index).map(|element| element.get())
}

/// The library's own doubles, for a function that takes the caller's.
#[inline(always)]
pub fn as_stored(array: &[f64]) -> &[Double] {
    // A `Double` is the same bytes, and needs less alignment.
    #[cfg(loose_alignment)]
    let array = unsafe { core::slice::from_raw_parts(array.as_ptr().cast(), array.len()) };
    array
}

#[inline(always)]
pub fn as_stored_mut(array: &mut [f64]) -> &mut [Double] {
    #[cfg(loose_alignment)]
    let array = unsafe { core::slice::from_raw_parts_mut(array.as_mut_ptr().cast(), array.len()) };
    array
}

/// A struct in the caller's memory that has no packed form of its own. Where it may be misaligned, it is used
/// through a copy.
#[cfg(feature = "ffi")]
#[repr(C)]
#[cfg_attr(loose_alignment, repr(packed(4)))]
pub struct Placed<T>(T);

#[cfg(feature = "ffi")]
impl<T: Copy> Placed<T> {
    #[inline(always)]
    pub fn read<R>(&self, look: impl FnOnce(&T) -> R) -> R {
        #[cfg(loose_alignment)]
        return look(&{ self.0 });
        #[cfg(not(loose_alignment))]
        look(&self.0)
    }

    #[inline(always)]
    pub fn change<R>(&mut self, change: impl FnOnce(&mut T) -> R) -> R {
        #[cfg(loose_alignment)]
        {
            let mut copy = self.0;
            let result = change(&mut copy);
            self.0 = copy;
            result
        }
        #[cfg(not(loose_alignment))]
        change(&mut self.0)
    }
}
