//! Two lanes with NEON.
//!
//! Safety: this file is compiled only for targets whose baseline includes NEON.
#![allow(unsafe_code)]

use super::{Kernel, Lanes, Words};
use core::arch::aarch64::*;

pub fn run<K: Kernel>(kernel: K) -> K::Output {
    kernel.run::<Doubles>()
}

#[derive(Clone, Copy)]
#[repr(transparent)]
struct Doubles(float64x2_t);

#[derive(Clone, Copy)]
#[repr(transparent)]
struct Integers(uint64x2_t);

operators!(Doubles: Add add vaddq_f64, Sub sub vsubq_f64, Mul mul vmulq_f64, Div div vdivq_f64);
operators!(Integers: BitOr bitor vorrq_u64, BitXor bitxor veorq_u64);
derived_operators!(Doubles);

impl Words for Integers {
    intrinsics! {
        fn splat(word: u64) -> Self = Self(vdupq_n_u64(word));
        fn wrapping_add(self, other: Self) -> Self = Self(vaddq_u64(self.0, other.0));
        fn shl(self, bits: u32) -> Self = Self(vshlq_u64(self.0, vdupq_n_s64(bits.into())));
        fn shr(self, bits: u32) -> Self = Self(vshlq_u64(self.0, vdupq_n_s64(-i64::from(bits))));
    }
}

impl Lanes for Doubles {
    const WIDTH: usize = 2;
    type Words = Integers;
    type Mask = uint64x2_t;

    reinterpretations!();
    intrinsics! {
        fn splat(x: f64) -> Self = Self(vdupq_n_f64(x));
        fn sqrt(self) -> Self = Self(vsqrtq_f64(self.0));
        fn abs(self) -> Self = Self(vabsq_f64(self.0));
        fn less(self, other: Self) -> uint64x2_t = vcltq_f64(self.0, other.0);
        fn select(mask: uint64x2_t, if_set: Self, if_clear: Self) -> Self =
            Self(vbslq_f64(mask, if_set.0, if_clear.0));
        fn both(first: uint64x2_t, second: uint64x2_t) -> uint64x2_t = vandq_u64(first, second);
        fn either(first: uint64x2_t, second: uint64x2_t) -> uint64x2_t = vorrq_u64(first, second);
        fn mask_bits(mask: uint64x2_t) -> u32 =
            ((vgetq_lane_u64::<0>(mask) & 1) | (vgetq_lane_u64::<1>(mask) & 2)) as u32;
        fn adjacent_entries(&self, table: &[f64; 257]) -> (Self, Self) = {
            let (even, odd) = (vld1q_f64(entry!(self, 0, table)), vld1q_f64(entry!(self, 1, table)));
            (Self(vzip1q_f64(even, odd)), Self(vzip2q_f64(even, odd)))
        };
    }
}
