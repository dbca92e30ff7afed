//! The nodes of a finite-difference grid, and the implicit step that every equation shares.
//!
//! Time steps use a two-stage diagonally implicit Runge-Kutta method. It has order 2 and is L-stable, so
//! kinks and point masses do not ring, and both stages solve with one matrix.

use crate::certain::impossible;
use crate::error::{Error, Result};
use crate::math::record::{Record, record};
use crate::stored::Double;
use core::f64::consts::{FRAC_1_SQRT_2, SQRT_2};

/// The share of a step that the first stage takes.
pub const STAGE: f64 = 1.0 - FRAC_1_SQRT_2;
/// Values below this are set to 0 before they become subnormal, which is slow.
pub const VANISHING: f64 = 1e-200;

record! {
    /// Workspaces have been sized for twelve doubles a node since the first release.
    Node {
        x,
        /// The operator's weights on the node below, this one and the one above. The first node has none
        /// below, and uses that weight for the second node above. The last has none above.
        below,
        here,
        above,
        multiplier,
        inverse_pivot,
        upper,
        /// A claim and its underlying bond, which are solved together in the time of one.
        value,
        bond,
        /// Within a step, the claim and the bond before it. Between steps, free for any use.
        spare,
        second_spare,
        /// What a unit of cash is worth, just after a frame has written it.
        cash,
    }
}

pub fn nodes(workspace: &mut [Double], count: usize) -> Result<&mut [Node]> {
    leading(Node::view(workspace), count)
}

pub fn leading(nodes: &mut [Node], count: usize) -> Result<&mut [Node]> {
    nodes.get_mut(..count).ok_or(Error::WorkspaceTooShort)
}

/// Calls `visit` with each inner node, and the gaps below and above it.
#[inline]
pub fn each_inner(
    nodes: &mut [Node],
    mut visit: impl FnMut(&mut Node, f64, f64) -> Result<()>,
) -> Result<()> {
    let [first, second, rest @ ..] = nodes else { return Err(Error::BadGrid) };
    let mut below = first.x;
    let mut node = second;
    for above in rest {
        let x = node.x;
        visit(node, x - below, above.x - x)?;
        below = x;
        node = above;
    }
    Ok(())
}

/// Prepares the stages of a step of length `span`, by factoring 1 − `STAGE`·`span`·operator.
pub fn factor(nodes: &mut [Node], span: f64) {
    let [first, rest @ ..] = nodes else { return impossible() };
    let weight = -STAGE * span;
    first.inverse_pivot = 1.0 / (1.0 + weight * first.here);
    first.upper = weight * first.above * first.inverse_pivot;
    first.multiplier = weight * first.below * first.inverse_pivot;
    let mut upper = first.upper;
    let mut spill = first.multiplier;
    for node in rest {
        let lower = weight * node.below;
        node.inverse_pivot = 1.0 / (1.0 + weight * node.here - lower * upper);
        node.multiplier = lower * node.inverse_pivot;
        node.upper = (weight * node.above - lower * spill) * node.inverse_pivot;
        upper = node.upper;
        spill = 0.0;
    }
}

/// The first stage of a step, with the operator that was last factored.
pub fn first_stage(nodes: &mut [Node]) {
    solve(nodes, |node| {
        node.spare = node.value;
        node.second_spare = node.bond;
    });
}

pub fn second_stage(nodes: &mut [Node]) {
    solve(nodes, |node| {
        node.value += SQRT_2 * (node.value - node.spare);
        node.bond += SQRT_2 * (node.bond - node.second_spare);
    });
}

/// Solves in place. `prepare` sets each node's right-hand sides as the sweep reaches it.
#[inline]
fn solve(nodes: &mut [Node], prepare: impl Fn(&mut Node)) {
    let mut last_value = 0.0;
    let mut last_bond = 0.0;
    for node in nodes.iter_mut() {
        prepare(node);
        node.value = node.value * node.inverse_pivot - node.multiplier * last_value;
        node.bond = node.bond * node.inverse_pivot - node.multiplier * last_bond;
        last_value = node.value;
        last_bond = node.bond;
    }
    for node in nodes.iter_mut().rev().skip(1) {
        node.value -= node.upper * last_value;
        node.bond -= node.upper * last_bond;
        last_value = node.value;
        last_bond = node.bond;
    }
    if let [first, _, third, ..] = nodes {
        first.value -= first.multiplier * third.value;
        first.bond -= first.multiplier * third.bond;
    }
}

/// The transpose of a whole step, on the values alone. It takes the prices of states forward in time.
pub fn transposed_step(nodes: &mut [Node]) {
    nodes.iter_mut().for_each(|node| node.spare = node.value);
    solve_transposed(nodes);
    nodes.iter_mut().for_each(|node| node.value += SQRT_2 * (node.value - node.spare));
    solve_transposed(nodes);
}

fn solve_transposed(nodes: &mut [Node]) {
    if let [first, _, third, ..] = nodes {
        third.value -= first.multiplier * first.value;
    }
    let mut carried = 0.0;
    for node in nodes.iter_mut() {
        node.value -= carried;
        carried = node.upper * node.value;
    }
    carried = 0.0;
    for node in nodes.iter_mut().rev() {
        let value = node.value - carried;
        carried = node.multiplier * value;
        node.value = value * node.inverse_pivot;
    }
}
