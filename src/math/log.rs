//! What is left of a logarithm after its linear term.

use super::polynomial::polynomial;
use super::simd::Lanes;

/// 1/3, 1/5, …: the series of (atanh s − s)/s³ in s², complete to rounding for |s| ≤ 1/3.
const ATANH_TAIL: [[f64; 2]; 8] = {
    let mut pairs = [[0.0; 2]; 8];
    let mut n = 0;
    while n < 16 {
        pairs[n / 2][n % 2] = 1.0 / (2 * n + 3) as f64;
        n += 1;
    }
    pairs
};

/// −(ln(1 − y) + y)/y² = 1/2 + y/3 + … for −1 ≤ y ≤ 1/2.
///
/// Uses −ln(1 − y) = 2 atanh(y/(2 − y)), whose leading term absorbs the subtraction exactly.
#[cfg_attr(simd, inline(always))]
pub fn log_tail<L: Lanes>(y: L) -> L {
    let w = L::splat(1.0) / (L::splat(2.0) - y);
    let s = y * w;
    w + s * (w * w) * 2.0 * polynomial(s * s, &ATANH_TAIL)
}
