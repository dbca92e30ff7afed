//! The forward equation, as a Markov chain on the grid whose moves have the model's mean and variance.
//! Probability only passes between neighbours, so its total is conserved.

use super::MAX_GRID;
use super::grid::{Grid, Reach};
use super::tridiagonal::*;
use crate::math::exact::sum;
use crate::math::{Extremes, square};
use crate::models::diffusion::OneFactor;
use crate::{Error, Result, check};

/// A range of rates and its probability.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C)]
pub struct Cell {
    /// The lower edge.
    pub low: f64,
    /// The upper edge, which is the next cell's lower one.
    pub high: f64,
    /// The probability of a rate in the cell.
    pub probability: f64,
    /// The mean density in the cell: its probability over its width.
    pub density: f64,
}

pub(super) fn check_cells(cells: usize) -> Result<()> {
    check::require((16..=MAX_GRID as usize).contains(&cells), Error::BadGrid)
}

/// The doubles of workspace that [`fokker_planck`](super::Pde::fokker_planck) needs for this many cells.
pub fn density_workspace_len(cells: usize) -> Result<usize> {
    check_cells(cells).map(|()| cells * NODE_LEN)
}

/// Scales the probabilities to sum to 1, and fills in the densities.
pub(super) fn normalise(cells: &mut [Cell]) -> Result<()> {
    let total = check::positive(sum(cells.iter().map(|cell| cell.probability)), Error::Overflow)?;
    cells.iter_mut().try_for_each(|cell| {
        cell.probability /= total;
        check::result(cell.probability / (cell.high - cell.low)).map(|density| cell.density = density)
    })
}

pub fn evolve(
    model: &dyn OneFactor,
    start: f64,
    tau: f64,
    workspace: &mut [f64],
    out: &mut [Cell],
) -> Result<()> {
    check_cells(out.len())?;
    let nodes = nodes(workspace, out.len())?;
    check::require(tau > 0.0, Error::NoDensity)?;
    let reach = Reach { model, start, pricing: None };
    let grid: Grid = reach.grid(tau, tau)?;
    grid.nodes(out.len() - 1, nodes.iter_mut().map(|node| &mut node[X]))?;
    place_point_mass(nodes, start);
    let mut has_noise = set_operator(&reach, nodes, 0.0)?;
    // Steps grow from the start, where the density changes fastest. They run forwards within each piece.
    let steps = (out.len() / 4).min(2048);
    let mut from = 0.0;
    for k in 1..=steps {
        let to = tau * square(k as f64 / steps as f64);
        let jump = model.previous_break(to).larger(from);
        for (from, to) in [(from, jump), (jump, to)].into_iter().filter(|(from, to)| from < to) {
            if model.depends_on_time() {
                has_noise |= set_operator(&reach, nodes, 0.5 * (from + to))?;
            }
            step(nodes, to - from);
        }
        from = to;
    }
    check::require(has_noise, Error::NoDensity)?;
    let shift = model.shift(tau);
    let mut low = grid.floor.or(nodes.first().map(|node| node[X])).unwrap_or(start) + shift;
    for (index, (cell, node)) in out.iter_mut().zip(nodes.iter()).enumerate() {
        let high = 0.5 * (node[X] + nodes.get(index + 1).unwrap_or(node)[X]) + shift;
        *cell = Cell { low, high, probability: node[VALUE], density: 0.0 };
        low = high;
    }
    normalise(out)
}

/// Shares the mass between the two nodes around `x`, keeping its mean.
fn place_point_mass(nodes: &mut [Node], x: f64) {
    nodes.iter_mut().for_each(|node| (node[VALUE], node[BOND]) = (0.0, 0.0));
    let index = nodes.partition_point(|node| node[X] < x).saturating_sub(1);
    if let Some([below, above, ..]) = nodes.get_mut(index..) {
        above[VALUE] = ((x - below[X]) / (above[X] - below[X])).larger(0.0);
        below[VALUE] = 1.0 - above[VALUE];
    }
}

/// No second-order step can promise positivity. Where this one undershoots, in the far tails of the first
/// few steps, the shortfall is carried to the next nodes rather than dropped.
fn step(nodes: &mut [Node], span: f64) {
    factor(nodes, STAGE * span);
    solve(nodes, |node| node[SAVED_VALUE] = node[VALUE]);
    solve(nodes, |node| node[VALUE] = second_stage(node[SAVED_VALUE], node[VALUE]));
    let carry = |debt: f64, node: &mut Node| {
        let balance = node[VALUE] + debt;
        // Flushing the far tails also keeps subnormals, which are slow, out of the solve.
        node[VALUE] = if balance < 1e-200 { 0.0 } else { balance };
        balance.smaller(0.0)
    };
    let debt = nodes.iter_mut().fold(0.0, carry);
    if debt < 0.0 {
        nodes.iter_mut().rev().fold(debt, carry);
    }
}

/// Returns whether any node has diffusion.
fn set_operator(reach: &Reach, nodes: &mut [Node], t: f64) -> Result<bool> {
    let mut has_noise = false;
    // First the rates at which probability leaves each node, downwards and upwards.
    each_inner(nodes, |node, below, above| {
        let (drift, variance) = reach.terms(t, node[X])?;
        has_noise |= variance > 0.0;
        // Where the drift outruns the grid, just enough variance is added to keep both rates positive.
        let variance = variance.larger(drift * above).larger(-drift * below);
        node[BELOW] = (variance - drift * above) / (below * (below + above));
        node[ABOVE] = (variance + drift * below) / (above * (below + above));
        Ok(())
    })?;
    if let [first, next, ..] = nodes {
        (first[BELOW], first[ABOVE]) =
            (0.0, (reach.terms(t, first[X])?.0 / (next[X] - first[X])).larger(0.0));
    }
    // The top reflects: a heavy tail can reach it, and would pile up there.
    if let [.., next, last] = nodes {
        let ((drift, variance), gap) = (reach.terms(t, last[X])?, last[X] - next[X]);
        (last[BELOW], last[ABOVE]) = ((variance / gap - drift.smaller(0.0)) / gap, 0.0);
    }
    // Then the transpose: what one node loses, its neighbour gains.
    let (mut previous, mut from_below): (Option<&mut Node>, f64) = (None, 0.0);
    for node in nodes {
        let (down, up) = (node[BELOW], node[ABOVE]);
        if let Some(below) = previous {
            below[ABOVE] = down;
        }
        (node[BELOW], node[HERE], node[ABOVE]) = (from_below, -(down + up), 0.0);
        (previous, from_below) = (Some(node), up);
    }
    Ok(has_noise)
}
