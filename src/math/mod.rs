//! Numerics that know no finance. Everything is built from IEEE + − × ÷ √ in a fixed order.

pub mod basis;
pub mod coefficients;
pub mod complex;
pub mod decay;
pub mod decay_difference;
pub mod double_double;
pub mod exact;
pub mod exp;
mod extremes;
pub mod fixed_sum;
pub mod histogram;
pub mod least_squares;
pub mod log;
pub mod marching;
pub mod matrix;
pub mod maximise;
pub mod ode;
pub mod polynomial;
pub mod quadrature;
pub mod real;
pub mod record;
pub mod roots;
pub mod rows;
pub mod simd;
#[cfg(any(test, own_soft_float))]
mod soft_float;
pub mod sort;
pub mod special;
mod sqrt;
pub mod triangle;

pub use exp::exp;
pub use extremes::Extremes;
pub use libm::log1p as ln_1p;
pub use log::ln;

use real::Real;
pub use sqrt::sqrt;

/// Marks its branch as rare, as `core::hint::cold_path` does in Rust newer than the minimum.
#[cold]
#[inline(always)]
pub fn cold_path() {}

#[inline]
pub fn square(x: f64) -> f64 {
    x * x
}

/// √(a² + b²), rescaled only where a square would leave the range of its type.
#[inline]
pub fn hypot<R: Real>(a: R, b: R) -> R {
    let sum = a * a + b * b;
    // Positive numbers are in the order of their bits, which take one test.
    if (R::LEAST_SAFE_SUM.bits()..R::GREATEST_SAFE_SUM.bits()).contains(&sum.bits()) {
        return sum.sqrt();
    }
    let scale = if sum < R::ONE { R::SQUARE_RESCALE } else { R::ONE / R::SQUARE_RESCALE };
    let a = a * scale;
    let b = b * scale;
    (a * a + b * b).sqrt() / scale
}

#[cfg(test)]
mod tests {
    use super::special::normal;
    use super::*;
    use std::vec::Vec;

    #[test]
    fn elementary_functions_match_mpmath() {
        for line in include_str!("../../tests/reference/elementary.csv").lines().skip(1) {
            let cells: Vec<f64> = line.split(',').map(|cell| cell.parse().unwrap()).collect();
            for (actual, expected, ulps) in [
                (exp(cells[0]), cells[1], 1.0),
                (ln(cells[1]), cells[2], 2.0),
                (normal::cdf(cells[0]), cells[3], 5.0),
            ] {
                assert!(
                    (actual - expected).abs() <= ulps * f64::EPSILON * expected.abs(),
                    "{line}: {actual:e}"
                );
            }
        }
        assert_eq!(
            [ln(0.0), ln(-0.0), ln(f64::INFINITY), exp(-746.0), exp(-745.0)],
            [f64::NEG_INFINITY, f64::NEG_INFINITY, f64::INFINITY, 0.0, 5e-324]
        );
        assert!(
            ln(-1f64).is_nan()
                && (ln(5e-324f64) + 744.4400719213812).abs() < 3e-13
                && exp(710.0) == f64::INFINITY
        );
    }
}
