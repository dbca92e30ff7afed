//! Polynomial evaluation.

use super::simd::Lanes;

/// c₀ + c₁x + c₂x² + …, given as pairs `[c₀, c₁], [c₂, c₃], …`.
///
/// Horner's rule in x² over the pairs halves the chain of dependent operations.
#[cfg_attr(simd, inline(always))]
pub fn polynomial<L: Lanes>(x: L, pairs: &[[f64; 2]]) -> L {
    let Some(([constant, slope], lower)) = pairs.split_last() else { return L::splat(0.0) };
    let x2 = x * x;
    let mut sum = x * *slope + *constant;
    for [constant, slope] in lower.iter().rev() {
        sum = sum * x2 + (x * *slope + *constant);
    }
    sum
}
