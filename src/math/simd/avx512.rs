//! Eight doubles or sixteen singles with AVX-512.
//!
//! Safety: the vector types are named only in the methods of `Detected`, so every intrinsic runs after detection.
#![allow(unsafe_code)]

use super::{Kernel, Lanes, Words};
use core::arch::x86_64::*;

cpufeatures::new!(cpu, "avx512f", "avx512dq");

/// Proof that the processor and the operating system support this level.
#[derive(Clone, Copy, Debug)]
pub struct Detected(());

#[inline]
pub fn detect() -> Option<Detected> {
    cpu::get().then_some(Detected(()))
}

impl Detected {
    pub fn run<K: Kernel>(self, kernel: K) -> K::Output {
        #[target_feature(enable = "avx512f,avx512dq")]
        fn enabled<K: Kernel>(kernel: K) -> K::Output {
            kernel.run::<Doubles>()
        }
        unsafe { enabled(kernel) }
    }

    pub fn run_singles<K: Kernel<f32>>(self, kernel: K) -> K::Output {
        #[target_feature(enable = "avx512f,avx512dq")]
        fn enabled<K: Kernel<f32>>(kernel: K) -> K::Output {
            kernel.run::<Singles>()
        }
        unsafe { enabled(kernel) }
    }
}

#[derive(Clone, Copy)]
#[repr(transparent)]
struct Doubles(__m512d);

#[derive(Clone, Copy)]
#[repr(transparent)]
struct Integers(__m512i);

operators!(Doubles: Add add _mm512_add_pd, Sub sub _mm512_sub_pd, Mul mul _mm512_mul_pd, Div div _mm512_div_pd);
operators!(Integers: BitAnd bitand _mm512_and_si512, BitOr bitor _mm512_or_si512, BitXor bitxor _mm512_xor_si512);
derived_operators!(Doubles of f64);

impl Words for Integers {
    const BITS: u32 = 64;

    intrinsics! {
        fn splat(word: u64) -> Self = Self(_mm512_set1_epi64(word as i64));
        fn wrapping_add(self, other: Self) -> Self = Self(_mm512_add_epi64(self.0, other.0));
        fn shl(self, bits: u32) -> Self = Self(_mm512_sllv_epi64(self.0, Self::splat(bits.into()).0));
        fn shr(self, bits: u32) -> Self = Self(_mm512_srlv_epi64(self.0, Self::splat(bits.into()).0));
    }
}

impl Lanes for Doubles {
    const WIDTH: usize = 8;
    type Words = Integers;
    type Mask = __mmask8;

    reinterpretations!(f64);
    intrinsics! {
        fn splat(x: f64) -> Self = Self(_mm512_set1_pd(x));
        fn sqrt(self) -> Self = Self(_mm512_sqrt_pd(self.0));
        fn abs(self) -> Self = Self(_mm512_abs_pd(self.0));
        fn less(self, other: Self) -> __mmask8 = _mm512_cmp_pd_mask::<_CMP_LT_OQ>(self.0, other.0);
        fn select(mask: __mmask8, if_set: Self, if_clear: Self) -> Self =
            Self(_mm512_mask_blend_pd(mask, if_clear.0, if_set.0));
        fn both(first: __mmask8, second: __mmask8) -> __mmask8 = _kand_mask8(first, second);
        fn either(first: __mmask8, second: __mmask8) -> __mmask8 = _kor_mask8(first, second);
        fn mask_bits(mask: __mmask8) -> u32 = _cvtmask8_u32(mask);
        fn interleaved(self, other: Self) -> [Self; 2] = [
            Self(_mm512_permutex2var_pd(self.0, _mm512_setr_epi64(0, 8, 1, 9, 2, 10, 3, 11), other.0)),
            Self(_mm512_permutex2var_pd(self.0, _mm512_setr_epi64(4, 12, 5, 13, 6, 14, 7, 15), other.0)),
        ];
        fn adjacent_entries(&self, table: &[f64; 257]) -> (Self, Self) = {
            let even = _mm512_insertf64x4::<1>(
                _mm512_castpd256_pd512(_mm256_loadu2_m128d(entry!(self, 2, table), entry!(self, 0, table))),
                _mm256_loadu2_m128d(entry!(self, 6, table), entry!(self, 4, table)),
            );
            let odd = _mm512_insertf64x4::<1>(
                _mm512_castpd256_pd512(_mm256_loadu2_m128d(entry!(self, 3, table), entry!(self, 1, table))),
                _mm256_loadu2_m128d(entry!(self, 7, table), entry!(self, 5, table)),
            );
            (Self(_mm512_unpacklo_pd(even, odd)), Self(_mm512_unpackhi_pd(even, odd)))
        };
    }
}

#[derive(Clone, Copy)]
#[repr(transparent)]
struct Singles(__m512);

#[derive(Clone, Copy)]
#[repr(transparent)]
struct ShortIntegers(__m512i);

operators!(Singles: Add add _mm512_add_ps, Sub sub _mm512_sub_ps, Mul mul _mm512_mul_ps, Div div _mm512_div_ps);
operators!(ShortIntegers: BitAnd bitand _mm512_and_si512, BitOr bitor _mm512_or_si512, BitXor bitxor _mm512_xor_si512);
derived_operators!(Singles of f32);

impl Words for ShortIntegers {
    const BITS: u32 = 32;

    intrinsics! {
        fn splat(word: u64) -> Self = Self(_mm512_set1_epi32(word as i32));
        fn wrapping_add(self, other: Self) -> Self = Self(_mm512_add_epi32(self.0, other.0));
        fn shl(self, bits: u32) -> Self = Self(_mm512_sllv_epi32(self.0, Self::splat(bits.into()).0));
        fn shr(self, bits: u32) -> Self = Self(_mm512_srlv_epi32(self.0, Self::splat(bits.into()).0));
    }
}

impl Lanes<f32> for Singles {
    const WIDTH: usize = 16;
    type Words = ShortIntegers;
    type Mask = __mmask16;

    reinterpretations!(f32);
    intrinsics! {
        fn splat(x: f32) -> Self = Self(_mm512_set1_ps(x));
        fn sqrt(self) -> Self = Self(_mm512_sqrt_ps(self.0));
        fn abs(self) -> Self = Self(_mm512_abs_ps(self.0));
        fn less(self, other: Self) -> __mmask16 = _mm512_cmp_ps_mask::<_CMP_LT_OQ>(self.0, other.0);
        fn select(mask: __mmask16, if_set: Self, if_clear: Self) -> Self =
            Self(_mm512_mask_blend_ps(mask, if_clear.0, if_set.0));
        fn both(first: __mmask16, second: __mmask16) -> __mmask16 = _kand_mask16(first, second);
        fn either(first: __mmask16, second: __mmask16) -> __mmask16 = _kor_mask16(first, second);
        fn mask_bits(mask: __mmask16) -> u32 = _cvtmask16_u32(mask);
        fn entries(table: &[f32; 32], indices: ShortIntegers) -> Self = {
            let [low, high] = core::mem::transmute::<[f32; 32], [__m512; 2]>(*table);
            Self(_mm512_permutex2var_ps(low, indices.0, high))
        };
    }
}
