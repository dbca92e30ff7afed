//! The nodes of a finite-difference grid, and the implicit solve that both equations share.
//!
//! Time steps use a two-stage diagonally implicit Runge-Kutta method. It has order 2 and is L-stable, so
//! kinks and point masses do not ring, and both stages solve with one matrix.

use crate::{Error, Result};
use core::f64::consts::{FRAC_1_SQRT_2, SQRT_2};

/// The share of a step that the first stage takes.
pub const STAGE: f64 = 1.0 - FRAC_1_SQRT_2;

/// The second stage's right-hand side.
#[inline]
pub fn second_stage(before: f64, first_stage: f64) -> f64 {
    first_stage + SQRT_2 * (first_stage - before)
}

// A node's fields. The workspace is the caller's doubles, so a node is an array rather than a struct.
pub const X: usize = 0;
/// The operator's weights on the node below, this one and the one above. An end node has no neighbour on
/// one side, and uses that weight for the second node on the other.
pub const BELOW: usize = 1;
pub const HERE: usize = 2;
pub const ABOVE: usize = 3;
const MULTIPLIER: usize = 4;
const INVERSE_PIVOT: usize = 5;
const UPPER: usize = 6;
/// Two right-hand sides, solved together in the time of one.
pub const VALUE: usize = 7;
pub const BOND: usize = 8;
pub const SAVED_VALUE: usize = 9;
pub const SAVED_BOND: usize = 10;
/// What early exercise added at the last stage.
pub const PREMIUM: usize = 11;
pub const NODE_LEN: usize = 12;

pub type Node = [f64; NODE_LEN];

pub fn nodes(workspace: &mut [f64], count: usize) -> Result<&mut [Node]> {
    workspace.as_chunks_mut().0.get_mut(..count).ok_or(Error::WorkspaceTooShort)
}

/// Calls `visit` with each inner node, and the gaps below and above it.
#[inline]
pub fn each_inner(
    nodes: &mut [Node],
    mut visit: impl FnMut(&mut Node, f64, f64) -> Result<()>,
) -> Result<()> {
    let [first, second, rest @ ..] = nodes else { return Ok(()) };
    let (mut below, mut node) = (first[X], second);
    for above in rest {
        let x = node[X];
        visit(node, x - below, above[X] - x)?;
        (below, node) = (x, above);
    }
    Ok(())
}

/// Factors 1 − `step`·operator. Rows are scaled to a unit pivot.
pub fn factor(nodes: &mut [Node], step: f64) {
    let [first, inner @ .., last] = nodes else { return };
    first[INVERSE_PIVOT] = 1.0 / (1.0 - step * first[HERE]);
    first[UPPER] = -step * first[ABOVE] * first[INVERSE_PIVOT];
    first[MULTIPLIER] = -step * first[BELOW] * first[INVERSE_PIVOT];
    let (mut earlier_upper, mut upper, mut spill) = (0.0, first[UPPER], first[MULTIPLIER]);
    for node in inner {
        let lower = -step * node[BELOW];
        node[INVERSE_PIVOT] = 1.0 / (1.0 - step * node[HERE] - lower * upper);
        node[MULTIPLIER] = lower * node[INVERSE_PIVOT];
        node[UPPER] = (-step * node[ABOVE] - lower * spill) * node[INVERSE_PIVOT];
        (earlier_upper, upper, spill) = (upper, node[UPPER], 0.0);
    }
    let lower = -step * (last[BELOW] - last[ABOVE] * earlier_upper);
    last[INVERSE_PIVOT] = 1.0 / (1.0 - step * last[HERE] - lower * upper);
    last[MULTIPLIER] = lower * last[INVERSE_PIVOT];
    last[UPPER] = -step * last[ABOVE] * last[INVERSE_PIVOT];
}

/// Solves in place. `prepare` sets each node's right-hand sides as the sweep reaches it.
#[inline]
pub fn solve(nodes: &mut [Node], prepare: impl Fn(&mut Node)) {
    let [first, inner @ .., last] = nodes else { return };
    let sweep = |node: &mut Node, below: [f64; 2]| {
        prepare(node);
        node[VALUE] = node[VALUE] * node[INVERSE_PIVOT] - node[MULTIPLIER] * below[0];
        node[BOND] = node[BOND] * node[INVERSE_PIVOT] - node[MULTIPLIER] * below[1];
        [node[VALUE], node[BOND]]
    };
    let subtract = |node: &mut Node, weight: usize, other: [f64; 2]| {
        let weight = if weight == UPPER { node[UPPER] } else { node[MULTIPLIER] };
        node[VALUE] -= weight * other[0];
        node[BOND] -= weight * other[1];
        [node[VALUE], node[BOND]]
    };
    let (mut second_nearest, mut nearest) = ([0.0; 2], sweep(first, [0.0; 2]));
    for node in inner.iter_mut() {
        (second_nearest, nearest) = (nearest, sweep(node, nearest));
    }
    sweep(last, nearest);
    nearest = subtract(last, UPPER, second_nearest);
    for node in inner.iter_mut().rev() {
        (second_nearest, nearest) = (nearest, subtract(node, UPPER, nearest));
    }
    subtract(first, UPPER, nearest);
    subtract(first, MULTIPLIER, second_nearest);
}
