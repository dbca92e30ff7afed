//! All that differs between the two precisions. The formulas themselves are written once, against [`Real`].

use super::coefficients::{double, single};
use super::simd::{Kernel, Lanes, Level};
use crate::float::Float;

/// `f64` or `f32`.
pub trait Real: Float + Lanes<Self, Mask = bool> {
    /// Whether each operation is a call to a routine, so that a test which can spare one is worth making.
    const IS_EMULATED: bool;

    /// (eˣ − 1 − x − x²/2)/x³ for |x| ≤ 0.35.
    const EXP_TAIL: &[[Self; 2]];
    /// The same for |x| up to [`SERIES_LIMIT`](Self::SERIES_LIMIT).
    const WIDE_EXP_TAIL: &[[Self; 2]];
    /// (atanh s − s)/s³ in powers of s², for |s| ≤ 1/3.
    const ATANH_TAIL: &[[Self; 2]];

    /// Below this |x|, the averages of e⁻ˣ come from a series. Above 1 the direct forms lose at most three bits,
    /// and above 1.5 two, which is all that singles can spare.
    const SERIES_LIMIT: Self;

    /// ln 2 in two parts. The first ends in zero bits, so its product with any exponent is exact.
    const LN_2_HIGH: Self;
    const LN_2_LOW: Self;
    /// Up to this |x|, eˣ and its power of 2 are normal numbers.
    const EXP_ORDINARY: Self;
    /// The exponential of this is 0.
    const EXP_UNDERFLOWS: Self;
    /// The exponential of this is infinite.
    const EXP_OVERFLOWS: Self;

    /// In a sum of squares above this, one that has underflowed is far below the sum's rounding.
    const LEAST_SAFE_SUM: Self;
    const GREATEST_SAFE_SUM: Self;
    /// A power of 2 that brings a square back between those two.
    const SQUARE_RESCALE: Self;

    /// Runs a kernel on vectors of this precision.
    fn run_at<K: Kernel<Self>>(level: Level, kernel: K) -> K::Output;
}

impl Real for f64 {
    const IS_EMULATED: bool = cfg!(all(compact, not(double_unit)));

    const EXP_TAIL: &[[Self; 2]] = &double::EXP_TAIL;
    const WIDE_EXP_TAIL: &[[Self; 2]] = &double::WIDE_EXP_TAIL;
    const ATANH_TAIL: &[[Self; 2]] = &double::ATANH_TAIL;

    const SERIES_LIMIT: Self = 1.0;

    const LN_2_HIGH: Self = Self::from_bits(0x3FE6_2E42_FEE0_0000);
    const LN_2_LOW: Self = 1.908_214_929_270_587_7e-10;
    const EXP_ORDINARY: Self = 700.0;
    const EXP_UNDERFLOWS: Self = -750.0;
    const EXP_OVERFLOWS: Self = 710.0;

    const LEAST_SAFE_SUM: Self = 1e-280;
    const GREATEST_SAFE_SUM: Self = 1e280;
    const SQUARE_RESCALE: Self = Self::from_bits((1023 + 600) << 52);

    #[inline(always)]
    fn run_at<K: Kernel>(level: Level, kernel: K) -> K::Output {
        level.run(kernel)
    }
}

impl Real for f32 {
    const IS_EMULATED: bool = cfg!(all(compact, not(single_unit)));

    const EXP_TAIL: &[[Self; 2]] = &single::EXP_TAIL;
    const WIDE_EXP_TAIL: &[[Self; 2]] = &single::WIDE_EXP_TAIL;
    const ATANH_TAIL: &[[Self; 2]] = &single::ATANH_TAIL;

    const SERIES_LIMIT: Self = 1.5;

    const LN_2_HIGH: Self = Self::from_bits(0x3F31_7200);
    const LN_2_LOW: Self = 1.428_606_8e-6;
    const EXP_ORDINARY: Self = 86.0;
    const EXP_UNDERFLOWS: Self = -105.0;
    const EXP_OVERFLOWS: Self = 89.0;

    const LEAST_SAFE_SUM: Self = 1e-28;
    const GREATEST_SAFE_SUM: Self = 1e36;
    const SQUARE_RESCALE: Self = Self::from_bits((127 + 100) << 23);

    #[inline(always)]
    fn run_at<K: Kernel<f32>>(level: Level, kernel: K) -> K::Output {
        level.run_singles(kernel)
    }
}
