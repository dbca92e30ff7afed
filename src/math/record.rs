//! Structs of doubles that live in a caller's workspace.
#![allow(unsafe_code)]

use crate::stored::Double;

/// Implemented only by [`record!`].
///
/// # Safety
/// The type is `repr(C)`, and has one or more fields that are all `f64` or arrays of it.
pub unsafe trait Record: Sized {
    /// The doubles in one record.
    const LEN: usize = size_of::<Self>() / size_of::<f64>();

    /// As many whole records as `doubles` holds.
    #[inline]
    fn view(doubles: &mut [Double]) -> &mut [Self] {
        // Such a struct has the alignment of a `Double` and no padding, and any bits are valid in it.
        unsafe { core::slice::from_raw_parts_mut(doubles.as_mut_ptr().cast(), doubles.len() / Self::LEN) }
    }

    /// The same, to read.
    #[inline(always)]
    fn read(doubles: &[Double]) -> &[Self] {
        unsafe { core::slice::from_raw_parts(doubles.as_ptr().cast(), doubles.len() / Self::LEN) }
    }
}

/// Declares a [`Record`] with these fields. An array has its length in brackets.
macro_rules! record {
    (@type) => { f64 };
    (@type $len:expr) => { [f64; $len] };
    ($(#[$doc:meta])* $name:ident { $($(#[$field_doc:meta])* $field:ident $([$len:expr])?,)+ }) => {
        $(#[$doc])*
        #[derive(Clone, Copy)]
        #[repr(C)]
        #[cfg_attr(loose_alignment, repr(packed(4)))]
        pub struct $name {
            $($(#[$field_doc])* pub $field: $crate::math::record::record!(@type $($len)?),)+
        }

        #[allow(unsafe_code)]
        unsafe impl $crate::math::record::Record for $name {}
    };
}
pub(crate) use record;
