//! Polynomial evaluation.

use super::simd::Lanes;
use crate::certain::impossible;
use crate::float::Float;

/// c₀ + c₁x + c₂x² + …, given as two or more pairs `[c₀, c₁], [c₂, c₃], …`.
///
/// Two Horner chains in x⁴, over the even and the odd pairs, are a quarter as long as one in x.
#[cfg_attr(not(compact), inline(always))]
pub fn polynomial<L: Lanes<R>, R: Float>(x: L, pairs: &[[R; 2]]) -> L {
    let x2 = x * x;
    let x4 = x2 * x2;
    let [rest @ .., [c0, c1], [c2, c3]] = pairs else { return L::splat(impossible()) };
    let mut higher = x * *c3 + *c2;
    let mut lower = x * *c1 + *c0;
    // A build for size would keep the loop below even for these two turns, and its table with it.
    if let ([[c0, c1], [c2, c3]], true) = (rest, cfg!(compact) && R::BITS == u32::BITS) {
        return (lower * x4 + (x * *c1 + *c0)) + (higher * x4 + (x * *c3 + *c2)) * x2;
    }
    for [constant, slope] in rest.iter().rev() {
        let next = higher * x4 + (x * *slope + *constant);
        higher = lower;
        lower = next;
    }
    lower + higher * x2
}
