//! The parts of a back end that differ only in the names of the intrinsics.

/// Implements operator traits on a one-field vector type.
macro_rules! operators {
    ($vector:ident: $($trait:ident $method:ident $intrinsic:ident),*) => {$(
        impl core::ops::$trait for $vector {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(unsafe { $intrinsic(self.0, other.0) })
            }
        }
    )*};
}

/// Implements negation, and the operators that take a number on the right.
macro_rules! derived_operators {
    ($vector:ident of $float:ident) => {
        derived_operators!($vector of $float: Add add, Sub sub, Mul mul);

        impl core::ops::Neg for $vector {
            type Output = Self;
            #[inline(always)]
            fn neg(self) -> Self {
                Self::from_words(self.to_words() ^ Words::splat(<$float as crate::float::Float>::SIGN_BIT))
            }
        }
    };
    ($vector:ident of $float:ident: $($trait:ident $method:ident),*) => {$(
        impl core::ops::$trait<$float> for $vector {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: $float) -> Self {
                core::ops::$trait::$method(self, Self::splat(other))
            }
        }
    )*};
}

/// Writes methods whose body is one expression of intrinsics.
macro_rules! intrinsics {
    ($(fn $name:ident($($parameters:tt)*) -> $result:ty = $body:expr;)*) => {$(
        #[inline(always)]
        fn $name($($parameters)*) -> $result {
            unsafe { $body }
        }
    )*};
}

/// The methods of `Lanes` that only reinterpret memory: the type is `WIDTH` numbers and nothing else.
macro_rules! reinterpretations {
    ($float:ident) => {
        intrinsics! {
            fn to_words(self) -> Self::Words = core::mem::transmute::<Self, Self::Words>(self);
            fn from_words(words: Self::Words) -> Self = core::mem::transmute::<Self::Words, Self>(words);
            fn flatten(vectors: &[Self]) -> &[$float] =
                core::slice::from_raw_parts(vectors.as_ptr().cast(), vectors.len() * Self::WIDTH);
            fn vectors_mut(values: &mut [$float]) -> &mut [Self] = {
                let (unaligned, vectors, _) = values.align_to_mut();
                debug_assert!(unaligned.is_empty());
                vectors
            };
            fn flatten_mut(vectors: &mut [Self]) -> &mut [$float] =
                core::slice::from_raw_parts_mut(vectors.as_mut_ptr().cast(), vectors.len() * Self::WIDTH);
        }
    };
}

/// The address of `table[i]`, where i is the low byte of a lane; `table[i + 1]` exists too.
///
/// The read is volatile to keep it a byte load, which beats both a lane extraction and a hardware gather.
macro_rules! entry {
    ($vector:expr, $lane:expr, $table:expr) => {{
        let low_byte = 8 * $lane + if cfg!(target_endian = "big") { 7 } else { 0 };
        $table.as_ptr().add(core::ptr::from_ref($vector).cast::<u8>().add(low_byte).read_volatile().into())
    }};
}
