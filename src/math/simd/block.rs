//! Blocks of paths: a few vectors side by side, over flat arrays of doubles.

use super::abreast::Abreast;
use super::{Kernel, Lanes, Level, MAX_LANES};

/// Vectors in a wide block, advanced together to hide the latency of a step.
const WIDE: usize = 4;
/// The most paths in a block.
pub const MAX_WIDTH: usize = if cfg!(simd) { MAX_LANES * WIDE } else { 1 };

/// Doubles that can be read as vectors, as can any run that starts a whole number of vectors in.
#[derive(Clone, Copy)]
#[cfg_attr(simd, repr(align(64)))]
pub struct Aligned<T>(pub T);

/// Like [`Kernel`], for rows of `N` vectors.
pub trait BlockKernel {
    fn run<L: Lanes, const N: usize>(self);
}

/// How many paths run side by side, and on what.
#[derive(Clone, Copy)]
pub struct Shape {
    level: Level,
    width: usize,
}

impl Shape {
    pub const SINGLE: Self = Self { level: Level::Portable, width: 1 };

    /// The shape for the next block, when `paths` are left.
    pub fn new(level: Level, paths: u64) -> Self {
        let lanes = level.lanes();
        // One path goes alone, and so do two that would leave six lanes of eight idle.
        let most_alone = 1 + lanes as u64 / 8;
        if lanes == 1 || paths <= most_alone {
            return Self::SINGLE;
        }
        let needs_every_vector = paths > (WIDE as u64 - 1) * lanes as u64;
        Self { level, width: if needs_every_vector { WIDE * lanes } else { lanes } }
    }

    #[inline(always)]
    #[expect(clippy::manual_clamp, reason = "after `clamp`, the compiler cannot tell that this is not 0")]
    pub fn width(self) -> usize {
        // The limits below change nothing: they spare the callers their bounds checks.
        debug_assert!((1..=MAX_WIDTH).contains(&self.width));
        if cfg!(simd) { self.width.min(MAX_WIDTH).max(1) } else { 1 }
    }

    #[inline]
    pub fn run(self, kernel: impl BlockKernel) {
        self.level.run(WithWidth { kernel, width: self.width });
    }
}

struct WithWidth<K> {
    kernel: K,
    width: usize,
}

impl<K: BlockKernel> Kernel for WithWidth<K> {
    type Output = ();

    #[inline(always)]
    fn run<L: Lanes>(self) {
        if L::WIDTH > 1 && self.width > L::WIDTH {
            self.kernel.run::<L, WIDE>()
        } else {
            self.kernel.run::<L, 1>()
        }
    }
}

/// Work on whole rows, each as one wide vector.
pub trait RowKernel {
    fn run<R: Lanes>(self);
}

impl<K: RowKernel> BlockKernel for K {
    #[inline(always)]
    fn run<L: Lanes, const N: usize>(self) {
        if N == 1 { RowKernel::run::<L>(self) } else { RowKernel::run::<Abreast<L, N>>(self) }
    }
}

/// Part of an [`Aligned`] array as rows of vectors.
#[inline(always)]
pub fn rows<L: Lanes, const N: usize>(values: &mut [f64]) -> &mut [[L; N]] {
    L::vectors_mut(values).as_chunks_mut().0
}
