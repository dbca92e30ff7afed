//! Normal humps on an even grid, and the operator that moves them.

use super::rollback::Solution;
use super::tridiagonal::Node;
use crate::certain::{certain, impossible};
use crate::math::decay::decay;
use crate::math::special::LN_SQRT_TAU;
use crate::math::{Extremes, exp, square};

/// How many nodes share one pair of exponentials.
const RUN: usize = 16;
/// A hump is 0 this far from its centre.
const NEGLIGIBLE: f64 = 30.0;
/// Within this distance of 0 the scheme keeps the normal hump exactly. Further out that would smear the others.
const BALANCED: f64 = 5.0;

pub fn areas<'a>(nodes: impl Iterator<Item = &'a Node>) -> Solution {
    nodes.fold(Solution::default(), |total, node| Solution {
        value: total.value + node.value,
        bond: total.bond + node.bond,
    })
}

pub fn spacing(nodes: &[Node]) -> f64 {
    match nodes {
        [first, .., last] => (last.x - first.x) / (nodes.len() - 1) as f64,
        _ => impossible(),
    }
}

/// Sets each `cash` to its share of a normal hump.
pub fn write_hump(nodes: &mut [Node], centre: f64, area: f64) {
    let spacing = spacing(nodes);
    // Neighbours differ by a ratio that falls geometrically. Short runs keep rounding and underflow out.
    let run = if spacing < 1.0 { RUN } else { 1 };
    let fall = exp(-square(spacing));
    for nodes in nodes.chunks_mut(run) {
        let z = certain(nodes.first().map(|node| node.x - centre));
        // Far tails are left at 0, since subnormal numbers are slow.
        let is_near = z.abs() < NEGLIGIBLE;
        let mut share = if is_near { area * spacing * exp(-0.5 * z * z - LN_SQRT_TAU) } else { 0.0 };
        let mut ratio = if is_near && run > 1 { exp(-spacing * (z + 0.5 * spacing)) } else { 0.0 };
        for node in nodes {
            node.cash = share;
            share *= ratio;
            ratio *= fall;
        }
    }
}

/// What leaves a node reaches its neighbour, and nothing passes the ends.
pub fn set_operator(nodes: &mut [Node]) {
    let spacing = spacing(nodes);
    let scale = 0.5 / square(spacing);
    let [first, rest @ ..] = nodes else { return impossible() };
    first.below = 0.0;
    first.here = 0.0;
    let mut below = first;
    for node in rest {
        let pull = 0.5 * (below.x + node.x) * spacing;
        // Scharfetter and Gummel's diffusion, which is ½p·coth ½p.
        let balanced = pull.abs().smaller(BALANCED * spacing);
        let diffusion = 1.0 / decay(balanced).mean_kept - 0.5 * balanced;
        let upwards = scale * (diffusion - 0.5 * pull);
        let downwards = scale * (diffusion + 0.5 * pull);
        below.here -= upwards;
        below.above = downwards;
        node.below = upwards;
        node.here = -downwards;
        node.above = 0.0;
        below = node;
    }
}
