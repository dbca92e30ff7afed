//! One abstraction over a number and a vector of them, in either precision, and the run-time choice between them.
//!
//! A kernel is written once against [`Lanes`]. Each operation rounds as the scalar one does, so every
//! level gives the same bits. The vector types are private to their back ends: the only way to reach one
//! is [`Level::run`], after the processor has been checked.

#[cfg(simd)]
#[macro_use]
mod operators;
pub mod abreast;
#[cfg(all(simd, target_arch = "x86_64"))]
mod avx2;
#[cfg(all(simd, target_arch = "x86_64"))]
mod avx512;
pub mod block;
pub mod few;
#[cfg(all(simd, target_arch = "aarch64"))]
mod neon;
mod portable;

use crate::certain::certain;
use crate::float::Float;
use crate::stored::Stored;
use core::ffi::CStr;
use core::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Neg, Sub};

/// The integers that share a register with the numbers of a [`Lanes`], and are as wide.
#[cfg_attr(not(simd), allow(dead_code))]
pub trait Words: Copy + BitAnd<Output = Self> + BitOr<Output = Self> + BitXor<Output = Self> {
    const BITS: u32;

    /// Takes the low [`BITS`](Self::BITS).
    fn splat(word: u64) -> Self;
    fn wrapping_add(self, other: Self) -> Self;
    fn shl(self, bits: u32) -> Self;
    fn shr(self, bits: u32) -> Self;

    #[inline(always)]
    fn rotate_left(self, bits: u32) -> Self {
        self.shl(bits) | self.shr(Self::BITS - bits)
    }
}

/// `WIDTH` numbers of the precision `R`, operated on side by side.
pub trait Lanes<R: Float = f64>:
    Copy
    + Neg<Output = Self>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Add<R, Output = Self>
    + Sub<R, Output = Self>
    + Mul<R, Output = Self>
{
    const WIDTH: usize;
    /// As [`mask_bits`](Self::mask_bits).
    const EVERY_LANE: u32 = u32::MAX >> (32 - Self::WIDTH);
    type Words: Words;
    type Mask: Copy;

    fn splat(x: R) -> Self;
    fn sqrt(self) -> Self;
    fn abs(self) -> Self;
    fn less(self, other: Self) -> Self::Mask;
    fn select(mask: Self::Mask, if_set: Self, if_clear: Self) -> Self;
    fn both(first: Self::Mask, second: Self::Mask) -> Self::Mask;
    fn either(first: Self::Mask, second: Self::Mask) -> Self::Mask;
    /// Bit i is lane i.
    fn mask_bits(mask: Self::Mask) -> u32;
    fn to_words(self) -> Self::Words;
    fn from_words(words: Self::Words) -> Self;
    fn flatten(vectors: &[Self]) -> &[R];
    fn flatten_mut(vectors: &mut [Self]) -> &mut [R];
    /// The whole vectors in `values`, which must be aligned for them.
    fn vectors_mut(values: &mut [R]) -> &mut [Self];

    #[inline(always)]
    fn lanes(&self) -> &[R] {
        Self::flatten(core::slice::from_ref(self))
    }

    #[inline(always)]
    fn lanes_mut(&mut self) -> &mut [R] {
        Self::flatten_mut(core::slice::from_mut(self))
    }

    /// `table[i]` and `table[i + 1]`, where i is the low byte of each lane.
    #[inline(always)]
    fn adjacent_entries(&self, table: &[R; 257]) -> (Self, Self) {
        let mut entries = *self;
        let mut next_entries = *self;
        for (entry, next) in entries.lanes_mut().iter_mut().zip(next_entries.lanes_mut()) {
            let index = usize::from(entry.bits() as u8);
            *entry = table[index];
            *next = table[index + 1];
        }
        (entries, next_entries)
    }

    /// `table[i]`, where i is the low five bits of each lane.
    #[inline(always)]
    fn entries(table: &[R; 32], indices: Self::Words) -> Self {
        let mut entries = Self::from_words(indices);
        for entry in entries.lanes_mut() {
            *entry = table[entry.bits() as usize & 31];
        }
        entries
    }

    /// The lanes of the two in turn: those of their first halves, and those of their second.
    #[inline(always)]
    fn interleaved(self, other: Self) -> [Self; 2] {
        let mut halves = [self; 2];
        let in_turn = self.lanes().iter().zip(other.lanes()).flat_map(|(own, other)| [own, other]);
        Self::flatten_mut(&mut halves).iter_mut().zip(in_turn).for_each(|(slot, lane)| *slot = *lane);
        halves
    }

    /// The first `WIDTH` values, padded with zeros.
    #[inline(always)]
    fn load(values: &[impl Stored<R>]) -> Self {
        let mut vector = Self::splat(R::ZERO);
        copy(values, vector.lanes_mut());
        vector
    }

    /// Writes as many lanes as `out` holds.
    #[inline(always)]
    fn store(self, out: &mut [impl Stored<R>]) {
        copy(self.lanes(), out);
    }

    #[inline(always)]
    fn all(mask: Self::Mask) -> bool {
        Self::mask_bits(mask) == Self::EVERY_LANE
    }

    #[inline(always)]
    fn any(mask: Self::Mask) -> bool {
        Self::mask_bits(mask) != 0
    }

    #[inline(always)]
    fn finite(self) -> Self::Mask {
        self.abs().less(Self::splat(R::INFINITY))
    }

    /// 1 − self.
    #[inline(always)]
    fn complement(self) -> Self {
        Self::splat(R::ONE) - self
    }

    /// Keeps NaN, unlike `f64::max`.
    #[inline(always)]
    fn at_least(self, floor: R) -> Self {
        Self::select(self.less(Self::splat(floor)), Self::splat(floor), self)
    }

    /// `at_least(0)`, for a caller to whom NaN and the sign of a zero do not matter.
    #[inline(always)]
    fn floored(self) -> Self {
        if Self::WIDTH > 1 || R::BITS > u32::BITS {
            return self.at_least(R::ZERO);
        }
        // A Cortex-M takes five instructions to compare and choose.
        let bits = self.to_words();
        let kept = Self::Words::splat(u64::MAX).wrapping_add(bits.shr(R::BITS - 1));
        Self::from_words(bits & kept)
    }

    /// Keeps NaN, unlike `f64::min`.
    #[inline(always)]
    fn at_most(self, cap: R) -> Self {
        Self::select(Self::splat(cap).less(self), Self::splat(cap), self)
    }
}

/// Copies as many values as both slices hold.
#[inline(always)]
pub fn copy<R>(from: &[impl Stored<R>], to: &mut [impl Stored<R>]) {
    for (to, from) in to.iter_mut().zip(from) {
        to.set(from.get());
    }
}

/// The most doubles in a vector.
pub const MAX_LANES: usize = if cfg!(simd) { 8 } else { 1 };

/// Swaps the rows and columns of the first `WIDTH` vectors.
#[inline(always)]
pub fn transposed<L: Lanes>(mut square: [L; MAX_LANES]) -> [L; MAX_LANES] {
    let half = L::WIDTH.min(MAX_LANES) / 2;
    for _ in 0..L::WIDTH.ilog2() {
        let before = square;
        for row in 0..half {
            [square[2 * row], square[2 * row + 1]] = before[row].interleaved(before[row + half]);
        }
    }
    square
}

/// Starts to fetch `values[index]` into the second-level cache, which can wait for more lines at once than the
/// first. The index may be out of range.
#[inline(always)]
#[cfg_attr(all(simd, target_arch = "x86_64"), allow(unsafe_code))]
pub fn prefetch<T>(values: &[T], index: usize) {
    let _address = values.as_ptr().wrapping_add(index);
    // It is only a hint, for any address.
    #[cfg(all(simd, target_arch = "x86_64"))]
    unsafe {
        core::arch::x86_64::_mm_prefetch::<{ core::arch::x86_64::_MM_HINT_T1 }>(_address.cast());
    }
}

/// Work that can run at any width. `run`, and all it calls on vectors, must be `#[inline(always)]`: only
/// code inlined into a back end is compiled with that back end's instructions.
pub trait Kernel<R: Float = f64> {
    type Output;
    fn run<L: Lanes<R>>(self) -> Self::Output;
}

/// An instruction set that this processor has.
#[derive(Clone, Copy, Debug, Default)]
pub enum Level {
    #[default]
    Portable,
    #[cfg(all(simd, target_arch = "x86_64"))]
    Avx2(avx2::Detected),
    #[cfg(all(simd, target_arch = "x86_64"))]
    Avx512(avx512::Detected),
    #[cfg(all(simd, target_arch = "aarch64"))]
    Neon,
}

impl Level {
    /// Widest first.
    #[inline]
    pub fn available() -> impl Iterator<Item = Self> {
        [
            #[cfg(all(simd, target_arch = "x86_64"))]
            avx512::detect().filter(|_| !cfg!(shortrate_simd = "avx2")).map(Self::Avx512),
            #[cfg(all(simd, target_arch = "x86_64"))]
            avx2::detect().map(Self::Avx2),
            #[cfg(all(simd, target_arch = "aarch64"))]
            Some(Self::Neon),
            Some(Self::Portable),
        ]
        .into_iter()
        .flatten()
    }

    /// The first of [`available`](Self::available), without looking for the others.
    #[inline(always)]
    pub fn best() -> Self {
        #[cfg(all(simd, target_arch = "x86_64", not(shortrate_simd = "avx2")))]
        if let Some(detected) = avx512::detect() {
            return Self::Avx512(detected);
        }
        #[cfg(all(simd, target_arch = "x86_64"))]
        if let Some(detected) = avx2::detect() {
            return Self::Avx2(detected);
        }
        #[cfg(all(simd, target_arch = "aarch64"))]
        return Self::Neon;
        #[cfg(not(all(simd, target_arch = "aarch64")))]
        Self::Portable
    }

    #[inline]
    pub fn run<K: Kernel>(self, kernel: K) -> K::Output {
        match self {
            Self::Portable => portable::run(kernel),
            #[cfg(all(simd, target_arch = "x86_64"))]
            Self::Avx2(detected) => detected.run(kernel),
            #[cfg(all(simd, target_arch = "x86_64"))]
            Self::Avx512(detected) => detected.run(kernel),
            #[cfg(all(simd, target_arch = "aarch64"))]
            Self::Neon => neon::run(kernel),
        }
    }

    #[inline]
    pub fn run_singles<K: Kernel<f32>>(self, kernel: K) -> K::Output {
        match self {
            Self::Portable => portable::run(kernel),
            #[cfg(all(simd, target_arch = "x86_64"))]
            Self::Avx2(detected) => detected.run_singles(kernel),
            #[cfg(all(simd, target_arch = "x86_64"))]
            Self::Avx512(detected) => detected.run_singles(kernel),
            #[cfg(all(simd, target_arch = "aarch64"))]
            Self::Neon => neon::run_singles(kernel),
        }
    }

    /// Of doubles.
    #[inline]
    pub fn lanes(self) -> usize {
        match self {
            Self::Portable => 1,
            #[cfg(all(simd, target_arch = "x86_64"))]
            Self::Avx2(_) => 4,
            #[cfg(all(simd, target_arch = "x86_64"))]
            Self::Avx512(_) => 8,
            #[cfg(all(simd, target_arch = "aarch64"))]
            Self::Neon => 2,
        }
    }

    pub fn name(self) -> &'static CStr {
        match self {
            Self::Portable => c"portable",
            #[cfg(all(simd, target_arch = "x86_64"))]
            Self::Avx2(_) => c"avx2",
            #[cfg(all(simd, target_arch = "x86_64"))]
            Self::Avx512(_) => c"avx512",
            #[cfg(all(simd, target_arch = "aarch64"))]
            Self::Neon => c"neon",
        }
    }
}

/// The instruction set in use: `"avx512"`, `"avx2"`, `"neon"` or `"portable"`. Results do not depend on it.
pub fn simd_level() -> &'static str {
    certain(Level::best().name().to_str().ok())
}
