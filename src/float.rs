//! The two precisions, as far as IEEE 754 defines them. `math::real` adds what the formulas need.

use crate::stored::{Double, Stored};
use core::fmt::Debug;
use core::ops::{Add, Div, Mul, Neg, Sub};

/// `f64` or `f32`.
pub trait Float:
    'static
    + Copy
    + Debug
    + Default
    + PartialOrd
    + Stored<Self>
    + Neg<Output = Self>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
{
    /// What a caller's array holds: the type itself, for any Rust caller.
    type Element: Stored<Self>;

    const BITS: u32;
    const FRACTION_BITS: u32;
    const SIGN_BIT: u64 = 1 << (Self::BITS - 1);
    const INFINITY_BITS: u64 = Self::SIGN_BIT - (1 << Self::FRACTION_BITS);
    const EXPONENT_BIAS: u64 = Self::INFINITY_BITS >> (Self::FRACTION_BITS + 1);

    const ZERO: Self;
    const HALF: Self;
    const ONE: Self;
    const TWO: Self;
    const EPSILON: Self;
    const MIN_POSITIVE: Self;
    const MAX: Self;
    const INFINITY: Self;
    const NAN: Self;

    /// For constants only. At run time it would link a double-precision routine.
    fn constant(value: f64) -> Self;
    fn bits(self) -> u64;
    fn with_bits(bits: u64) -> Self;
}

macro_rules! float {
    ($float:ident, $word:ident, $element:ident) => {
        impl Float for $float {
            type Element = $element;

            const BITS: u32 = $word::BITS;
            const FRACTION_BITS: u32 = $float::MANTISSA_DIGITS - 1;

            const ZERO: Self = 0.0;
            const HALF: Self = 0.5;
            const ONE: Self = 1.0;
            const TWO: Self = 2.0;
            const EPSILON: Self = $float::EPSILON;
            const MIN_POSITIVE: Self = $float::MIN_POSITIVE;
            const MAX: Self = $float::MAX;
            const INFINITY: Self = $float::INFINITY;
            const NAN: Self = $float::NAN;

            #[inline(always)]
            fn constant(value: f64) -> Self {
                value as Self
            }

            #[inline(always)]
            fn bits(self) -> u64 {
                self.to_bits().into()
            }

            #[inline(always)]
            fn with_bits(bits: u64) -> Self {
                Self::from_bits(bits as $word)
            }
        }
    };
}

float!(f64, u64, Double);
float!(f32, u32, f32);
