//! Two doubles or four singles with NEON.
//!
//! Safety: this file is compiled only for targets whose baseline includes NEON.
#![allow(unsafe_code)]

use super::{Kernel, Lanes, Words};
use core::arch::aarch64::*;

pub fn run<K: Kernel>(kernel: K) -> K::Output {
    kernel.run::<Doubles>()
}

pub fn run_singles<K: Kernel<f32>>(kernel: K) -> K::Output {
    kernel.run::<Singles>()
}

#[derive(Clone, Copy)]
#[repr(transparent)]
struct Doubles(float64x2_t);

#[derive(Clone, Copy)]
#[repr(transparent)]
struct Integers(uint64x2_t);

operators!(Doubles: Add add vaddq_f64, Sub sub vsubq_f64, Mul mul vmulq_f64, Div div vdivq_f64);
operators!(Integers: BitAnd bitand vandq_u64, BitOr bitor vorrq_u64, BitXor bitxor veorq_u64);
derived_operators!(Doubles of f64);

impl Words for Integers {
    const BITS: u32 = 64;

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

    reinterpretations!(f64);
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
        fn interleaved(self, other: Self) -> [Self; 2] =
            [Self(vzip1q_f64(self.0, other.0)), Self(vzip2q_f64(self.0, other.0))];
        fn adjacent_entries(&self, table: &[f64; 257]) -> (Self, Self) = {
            let (even, odd) = (vld1q_f64(entry!(self, 0, table)), vld1q_f64(entry!(self, 1, table)));
            (Self(vzip1q_f64(even, odd)), Self(vzip2q_f64(even, odd)))
        };
    }
}

#[derive(Clone, Copy)]
#[repr(transparent)]
struct Singles(float32x4_t);

#[derive(Clone, Copy)]
#[repr(transparent)]
struct ShortIntegers(uint32x4_t);

operators!(Singles: Add add vaddq_f32, Sub sub vsubq_f32, Mul mul vmulq_f32, Div div vdivq_f32);
operators!(ShortIntegers: BitAnd bitand vandq_u32, BitOr bitor vorrq_u32, BitXor bitxor veorq_u32);
derived_operators!(Singles of f32);

impl Words for ShortIntegers {
    const BITS: u32 = 32;

    intrinsics! {
        fn splat(word: u64) -> Self = Self(vdupq_n_u32(word as u32));
        fn wrapping_add(self, other: Self) -> Self = Self(vaddq_u32(self.0, other.0));
        fn shl(self, bits: u32) -> Self = Self(vshlq_u32(self.0, vdupq_n_s32(bits as i32)));
        fn shr(self, bits: u32) -> Self = Self(vshlq_u32(self.0, vdupq_n_s32(-(bits as i32))));
    }
}

impl Lanes<f32> for Singles {
    const WIDTH: usize = 4;
    type Words = ShortIntegers;
    type Mask = uint32x4_t;

    reinterpretations!(f32);
    intrinsics! {
        fn splat(x: f32) -> Self = Self(vdupq_n_f32(x));
        fn sqrt(self) -> Self = Self(vsqrtq_f32(self.0));
        fn abs(self) -> Self = Self(vabsq_f32(self.0));
        fn less(self, other: Self) -> uint32x4_t = vcltq_f32(self.0, other.0);
        fn select(mask: uint32x4_t, if_set: Self, if_clear: Self) -> Self =
            Self(vbslq_f32(mask, if_set.0, if_clear.0));
        fn both(first: uint32x4_t, second: uint32x4_t) -> uint32x4_t = vandq_u32(first, second);
        fn either(first: uint32x4_t, second: uint32x4_t) -> uint32x4_t = vorrq_u32(first, second);
        fn mask_bits(mask: uint32x4_t) -> u32 = vaddvq_u32(vandq_u32(mask, vld1q_u32([1, 2, 4, 8].as_ptr())));
    }
}
