//! Gauss-Legendre quadrature.

use crate::certain::certain_index;

/// The positive nodes of the 12-point rule on [−1, 1], with their weights.
const RULE: [(f64, f64); 6] = [
    (0.1252334085114689, 0.24914704581340277),
    (0.3678314989981802, 0.2334925365383548),
    (0.5873179542866175, 0.20316742672306592),
    (0.7699026741943047, 0.16007832854334622),
    (0.9041172563704749, 0.10693932599531843),
    (0.9815606342467192, 0.04717533638651183),
];

/// Nodes and weights on [low, high]: exact for polynomials up to degree 23.
#[inline]
pub fn gauss_legendre(low: f64, high: f64) -> impl Iterator<Item = (f64, f64)> {
    let half = 0.5 * (high - low);
    (0..2 * RULE.len()).map(move |i| {
        let (node, weight) = RULE[certain_index(i / 2, RULE.len())];
        let signed_node = if i % 2 == 0 { node } else { -node };
        (low + half + half * signed_node, half * weight)
    })
}
