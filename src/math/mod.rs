//! Numerics that know no finance. Everything is built from IEEE + − × ÷ √ in a fixed order.

pub mod decay;
pub mod exact;
pub mod exp;
pub mod log;
pub mod ode;
pub mod polynomial;
pub mod quadrature;
pub mod roots;
pub mod simd;
pub mod special;

pub use exp::exp;
pub use libm::{log as ln, log1p as ln_1p, sqrt};

#[inline]
pub fn square(x: f64) -> f64 {
    x * x
}

/// √(a² + b²), rescaled only where a square would leave the range of a double.
#[inline]
pub fn hypot(a: f64, b: f64) -> f64 {
    let sum = a * a + b * b;
    if (1e-280..1e280).contains(&sum) {
        return sqrt(sum);
    }
    let scale = f64::from_bits(if sum < 1.0 { 1023 + 600 } else { 1023 - 600 } << 52);
    sqrt(square(a * scale) + square(b * scale)) / scale
}
