//! Four doubles or eight singles with AVX2.
//!
//! Safety: the vector types are named only in the methods of `Detected`, so every intrinsic runs after detection.
#![allow(unsafe_code)]

use super::{Kernel, Lanes, Words};
use core::arch::x86_64::*;

cpufeatures::new!(cpu, "avx2");

/// Proof that the processor and the operating system support this level.
#[derive(Clone, Copy, Debug)]
pub struct Detected(());

#[inline]
pub fn detect() -> Option<Detected> {
    cpu::get().then_some(Detected(()))
}

impl Detected {
    pub fn run<K: Kernel>(self, kernel: K) -> K::Output {
        #[target_feature(enable = "avx2")]
        fn enabled<K: Kernel>(kernel: K) -> K::Output {
            kernel.run::<Doubles>()
        }
        unsafe { enabled(kernel) }
    }

    pub fn run_singles<K: Kernel<f32>>(self, kernel: K) -> K::Output {
        #[target_feature(enable = "avx2")]
        fn enabled<K: Kernel<f32>>(kernel: K) -> K::Output {
            kernel.run::<Singles>()
        }
        unsafe { enabled(kernel) }
    }
}

#[derive(Clone, Copy)]
#[repr(transparent)]
struct Doubles(__m256d);

#[derive(Clone, Copy)]
#[repr(transparent)]
struct Integers(__m256i);

operators!(Doubles: Add add _mm256_add_pd, Sub sub _mm256_sub_pd, Mul mul _mm256_mul_pd, Div div _mm256_div_pd);
operators!(Integers: BitAnd bitand _mm256_and_si256, BitOr bitor _mm256_or_si256, BitXor bitxor _mm256_xor_si256);
derived_operators!(Doubles of f64);

impl Words for Integers {
    const BITS: u32 = 64;

    intrinsics! {
        fn splat(word: u64) -> Self = Self(_mm256_set1_epi64x(word as i64));
        fn wrapping_add(self, other: Self) -> Self = Self(_mm256_add_epi64(self.0, other.0));
        fn shl(self, bits: u32) -> Self = Self(_mm256_sllv_epi64(self.0, Self::splat(bits.into()).0));
        fn shr(self, bits: u32) -> Self = Self(_mm256_srlv_epi64(self.0, Self::splat(bits.into()).0));
    }
}

impl Lanes for Doubles {
    const WIDTH: usize = 4;
    type Words = Integers;
    type Mask = __m256d;

    reinterpretations!(f64);
    intrinsics! {
        fn splat(x: f64) -> Self = Self(_mm256_set1_pd(x));
        fn sqrt(self) -> Self = Self(_mm256_sqrt_pd(self.0));
        fn abs(self) -> Self = Self(_mm256_andnot_pd(_mm256_set1_pd(-0.0), self.0));
        fn less(self, other: Self) -> __m256d = _mm256_cmp_pd::<_CMP_LT_OQ>(self.0, other.0);
        fn select(mask: __m256d, if_set: Self, if_clear: Self) -> Self =
            Self(_mm256_blendv_pd(if_clear.0, if_set.0, mask));
        fn both(first: __m256d, second: __m256d) -> __m256d = _mm256_and_pd(first, second);
        fn either(first: __m256d, second: __m256d) -> __m256d = _mm256_or_pd(first, second);
        fn mask_bits(mask: __m256d) -> u32 = _mm256_movemask_pd(mask) as u32;
        fn interleaved(self, other: Self) -> [Self; 2] = {
            let even = _mm256_unpacklo_pd(self.0, other.0);
            let odd = _mm256_unpackhi_pd(self.0, other.0);
            [Self(_mm256_permute2f128_pd::<0x20>(even, odd)), Self(_mm256_permute2f128_pd::<0x31>(even, odd))]
        };
        fn adjacent_entries(&self, table: &[f64; 257]) -> (Self, Self) = {
            let even = _mm256_loadu2_m128d(entry!(self, 2, table), entry!(self, 0, table));
            let odd = _mm256_loadu2_m128d(entry!(self, 3, table), entry!(self, 1, table));
            (Self(_mm256_unpacklo_pd(even, odd)), Self(_mm256_unpackhi_pd(even, odd)))
        };
    }
}

#[derive(Clone, Copy)]
#[repr(transparent)]
struct Singles(__m256);

#[derive(Clone, Copy)]
#[repr(transparent)]
struct ShortIntegers(__m256i);

operators!(Singles: Add add _mm256_add_ps, Sub sub _mm256_sub_ps, Mul mul _mm256_mul_ps, Div div _mm256_div_ps);
operators!(ShortIntegers: BitAnd bitand _mm256_and_si256, BitOr bitor _mm256_or_si256, BitXor bitxor _mm256_xor_si256);
derived_operators!(Singles of f32);

impl Words for ShortIntegers {
    const BITS: u32 = 32;

    intrinsics! {
        fn splat(word: u64) -> Self = Self(_mm256_set1_epi32(word as i32));
        fn wrapping_add(self, other: Self) -> Self = Self(_mm256_add_epi32(self.0, other.0));
        fn shl(self, bits: u32) -> Self = Self(_mm256_sllv_epi32(self.0, Self::splat(bits.into()).0));
        fn shr(self, bits: u32) -> Self = Self(_mm256_srlv_epi32(self.0, Self::splat(bits.into()).0));
    }
}

impl Lanes<f32> for Singles {
    const WIDTH: usize = 8;
    type Words = ShortIntegers;
    type Mask = __m256;

    reinterpretations!(f32);
    intrinsics! {
        fn splat(x: f32) -> Self = Self(_mm256_set1_ps(x));
        fn sqrt(self) -> Self = Self(_mm256_sqrt_ps(self.0));
        fn abs(self) -> Self = Self(_mm256_andnot_ps(_mm256_set1_ps(-0.0), self.0));
        fn less(self, other: Self) -> __m256 = _mm256_cmp_ps::<_CMP_LT_OQ>(self.0, other.0);
        fn select(mask: __m256, if_set: Self, if_clear: Self) -> Self =
            Self(_mm256_blendv_ps(if_clear.0, if_set.0, mask));
        fn both(first: __m256, second: __m256) -> __m256 = _mm256_and_ps(first, second);
        fn either(first: __m256, second: __m256) -> __m256 = _mm256_or_ps(first, second);
        fn mask_bits(mask: __m256) -> u32 = _mm256_movemask_ps(mask) as u32;
        // The low three bits choose within each quarter of the table, and the next two among the quarters.
        fn entries(table: &[f32; 32], indices: ShortIntegers) -> Self = {
            let [a, b, c, d] = core::mem::transmute::<[f32; 32], [__m256; 4]>(*table);
            let is_odd_quarter = _mm256_castsi256_ps(indices.shl(28).0);
            let is_second_half = _mm256_castsi256_ps(indices.shl(27).0);
            let a = _mm256_permutevar8x32_ps(a, indices.0);
            let b = _mm256_permutevar8x32_ps(b, indices.0);
            let c = _mm256_permutevar8x32_ps(c, indices.0);
            let d = _mm256_permutevar8x32_ps(d, indices.0);
            let first_half = _mm256_blendv_ps(a, b, is_odd_quarter);
            let second_half = _mm256_blendv_ps(c, d, is_odd_quarter);
            Self(_mm256_blendv_ps(first_half, second_half, is_second_half))
        };
    }
}
