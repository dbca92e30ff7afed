//! The forward equation, as a Markov chain on the grid whose moves have the model's mean and variance.
//! Probability only passes between neighbours, so its total is conserved.

use super::breaks::Breaks;
use super::cells::{Cell, check_cells, normalise, write_law};
use super::grid::Grid;
use super::process::{Instant, Process, Terms};
use super::reach::Reach;
use super::rollback::Gap;
use super::tridiagonal::{Node, VANISHING, each_inner, factor, first_stage, leading, nodes, second_stage};
use crate::certain::certain;
use crate::check;
use crate::error::{Error, Result};
use crate::math::record::Record;
use crate::math::{Extremes, sqrt, square};
use crate::process::mean::Mean;
use crate::process::normal_law::Normal;
use crate::process::passage::Passage;
use crate::stored::Double;
use crate::traits::law::{Law, Transition};
use crate::traits::one_factor::OneFactor;

/// The most by which the probabilities may differ, in all, from those on half as many cells, when there are
/// `ENOUGH_CELLS` or more. With fewer it grows as the error of a second-order scheme does.
const TOLERANCE: f64 = 2e-3;
const ENOUGH_CELLS: f64 = 2000.0;
/// The most probability that one of that many cells may hold.
const FULLEST_CELL: f64 = 0.1;
const MOST_STEPS: usize = 2048;
/// Probability in this share of the cells, at the top, would have gone on past them.
const TOP_SHARE: usize = 200;
/// So it counts this many times over against the tolerance.
const TOP_WEIGHT: f64 = 10.0;
/// The coarse solution takes a step for this many of the caller's cells.
const CELLS_PER_STEP: usize = 8;
/// Steps are this many times shorter for a callback with too many breaks to list.
const ROUGH_SPLITS: u32 = 8;

/// The doubles of workspace that [`fokker_planck`](super::Pde::fokker_planck) needs for this many cells.
pub fn density_workspace_len(cells: usize) -> Result<usize> {
    check_cells(cells).map(|()| cells * Node::LEN)
}

/// Checks the arguments, and returns the starting state and the nodes.
fn prepare<'a>(
    model: &dyn OneFactor,
    r: f64,
    tau: f64,
    workspace: &'a mut [Double],
    cells: usize,
) -> Result<(f64, &'a mut [Node])> {
    let start = model.initial_state(r)?;
    check::time(tau)?;
    check_cells(cells)?;
    let nodes = nodes(workspace, cells)?;
    check::require(tau > 0.0, Error::NoDensity).map(|()| (start, nodes))
}

pub fn evolve(
    model: &dyn OneFactor,
    r: f64,
    tau: f64,
    workspace: &mut [Double],
    out: &mut [Cell],
) -> Result<()> {
    let (start, nodes) = prepare(model, r, tau, workspace, out.len())?;
    let Some(model) = model.as_gaussian() else { return solve_twice(model, start, tau, nodes, out) };
    let passage = Passage::until(model, tau);
    let mean = Mean::at(start * passage.kept + passage.mean + model.shift(tau));
    write_law(&Normal { mean, spread: sqrt(passage.variance) }.checked()?, None, out)
}

/// The same for a model that knows its law, and whose state is never below 0.
pub fn look_up(
    model: &(impl OneFactor + Transition),
    r: f64,
    tau: f64,
    workspace: &mut [Double],
    out: &mut [Cell],
) -> Result<()> {
    prepare(model, r, tau, workspace, out.len())?;
    write_law(&model.transition(r, tau)?, Some(model.shift(tau)), out)
}

/// The result carries no error estimate, so it is checked against one on half as many cells.
#[inline(never)]
fn solve_twice(
    model: &dyn OneFactor,
    start: f64,
    tau: f64,
    nodes: &mut [Node],
    out: &mut [Cell],
) -> Result<()> {
    let half_steps = (out.len() / CELLS_PER_STEP).min(MOST_STEPS / 2) as u32;
    let mut breaks = Breaks::default();
    breaks.find(model, start, tau, 2 * half_steps)?;
    let reach = Reach::for_density(Process::new(model, start, None, breaks.times(), tau));
    let floor = reach.process.floor();
    let reach = reach.following_if_better(tau)?;
    let chain = Chain { process: reach.process, grid: reach.grid(tau, tau)?, tau, half_steps };
    let splits = if breaks.overflowed { ROUGH_SPLITS } else { 1 };

    // With an even number of cells, the coarse grid is one fine interval short at the top.
    let coarse_count = out.len().div_ceil(2);
    chain.grid.write_nodes(out.len() - 1, 0, nodes, |node, x| node.x = x)?;
    for index in 0..coarse_count {
        let x = certain(nodes.get(2 * index).map(|node| node.x));
        nodes.get_mut(index).ok_or(Error::WorkspaceTooShort)?.x = x;
    }
    chain.run(leading(nodes, coarse_count)?, splits)?;
    // A density has no use for cash, so the coarse result is safe there.
    leading(nodes, coarse_count)?.iter_mut().for_each(|node| node.cash = node.value);
    chain.grid.write_nodes(out.len() - 1, 0, nodes, |node, x| node.x = x)?;
    let has_noise = chain.run(nodes, 2 * splits)?;
    check::require(has_noise, Error::NoDensity)?;

    let fine = |index: usize| nodes.get(index).map_or(0.0, |node| node.value);
    let misses = nodes.iter().take(coarse_count).enumerate().map(|(index, coarse)| {
        let neighbours = fine((2 * index).wrapping_sub(1)) + fine(2 * index + 1);
        (coarse.cash - fine(2 * index) - 0.5 * neighbours).abs()
    });
    let tolerance = TOLERANCE * square(ENOUGH_CELLS / out.len() as f64).larger(1.0);
    let at_top: f64 = nodes.iter().rev().take(out.len() / TOP_SHARE).map(|node| node.value).sum();
    check::require(
        check::result(misses.sum::<f64>() + TOP_WEIGHT * at_top)? <= tolerance,
        Error::GridTooCoarse,
    )?;
    // A law that has shrunk to within a cell looks alike on both grids. Only a floor's cell may be that full.
    let fullest = FULLEST_CELL * (tolerance / TOLERANCE);
    let mut above_floor = nodes.iter().skip(usize::from(chain.grid.floor.is_some()));
    check::require(above_floor.all(|node| node.value <= fullest), Error::GridTooCoarse)?;

    let shift = chain.process.at(tau).shift;
    let mut low = chain.grid.floor.unwrap_or(chain.grid.whole.low) + shift;
    check::require(low >= floor, Error::GridTooCoarse)?;
    for (index, (cell, node)) in out.iter_mut().zip(nodes.iter()).enumerate() {
        let high = 0.5 * (node.x + nodes.get(index + 1).unwrap_or(node).x) + shift;
        *cell = Cell { low, high, probability: node.value, density: 0.0 };
        low = high;
    }
    normalise(out)
}

struct Chain<'a> {
    process: Process<'a>,
    grid: Grid,
    tau: f64,
    half_steps: u32,
}

impl Chain<'_> {
    /// Evolves a point mass, with each step cut into `splits`. Returns whether there was any diffusion.
    fn run(&self, nodes: &mut [Node], splits: u32) -> Result<bool> {
        place_point_mass(nodes, self.process.start);
        let mut has_noise = false;
        // Steps grow from the start, where the density changes fastest, and none crosses a break.
        let mut from = 0.0;
        for index in 1..=self.half_steps {
            let end = self.tau * square(f64::from(index) / f64::from(self.half_steps));
            while from < end {
                let to = self.next_break(from, end);
                let span = (to - from) / f64::from(splits);
                let is_new_piece = from == 0.0 || self.process.previous_break(to) == from;
                for split in 0..splits {
                    if !self.process.is_stepwise() || is_new_piece && split == 0 {
                        let middle = from + span * (f64::from(split) + 0.5);
                        has_noise |= set_operator(nodes, self.process.at(middle))?;
                    }
                    step(nodes, span);
                }
                from = to;
            }
        }
        Ok(has_noise)
    }

    /// The first break after `from`, or else `end`.
    fn next_break(&self, from: f64, end: f64) -> f64 {
        Gap { from, to: end }.cut(|t| self.process.previous_break(t)).last().map_or(end, |gap| gap.to)
    }
}

/// Shares the mass between the two nodes around `x`, keeping its mean.
fn place_point_mass(nodes: &mut [Node], x: f64) {
    for node in nodes.iter_mut() {
        node.value = 0.0;
        node.bond = 0.0;
    }
    let index = nodes.partition_point(|node| node.x < x).saturating_sub(1);
    if let Some([below, above, ..]) = nodes.get_mut(index..) {
        above.value = ((x - below.x) / (above.x - below.x)).larger(0.0);
        below.value = 1.0 - above.value;
    }
}

/// No second-order step can promise positivity. Where this one undershoots, in the far tails of the first
/// few steps, the shortfall is carried to the next nodes rather than dropped.
fn step(nodes: &mut [Node], span: f64) {
    factor(nodes, span);
    first_stage(nodes);
    second_stage(nodes);
    let carry = |debt: f64, node: &mut Node| {
        let balance = node.value + debt;
        node.value = if balance < VANISHING { 0.0 } else { balance };
        balance.smaller(0.0)
    };
    let debt = nodes.iter_mut().fold(0.0, carry);
    if debt < 0.0 {
        nodes.iter_mut().rev().fold(debt, carry);
    }
}

/// Returns whether any node has diffusion.
fn set_operator(nodes: &mut [Node], instant: Instant) -> Result<bool> {
    let mut has_noise = false;
    // First the rates at which probability leaves each node, downwards and upwards.
    each_inner(nodes, |node, below, above| {
        let Terms { drift, variance } = instant.terms(node.x)?;
        has_noise |= variance > 0.0;
        // Where the drift outruns the grid, just enough variance is added to keep both rates positive.
        let variance = variance.larger(drift * above).larger(-drift * below);
        node.below = (variance - drift * above) / (below * (below + above));
        node.above = (variance + drift * below) / (above * (below + above));
        Ok(())
    })?;
    if let [first, next, ..] = nodes {
        first.below = 0.0;
        first.above = (instant.terms(first.x)?.drift / (next.x - first.x)).larger(0.0);
    }
    // The top reflects: a heavy tail can reach it, and would pile up there.
    if let [.., next, last] = nodes {
        last.below = instant.terms(last.x)?.reflection(next.x - last.x);
        last.above = 0.0;
    }
    // Then the transpose: what one node loses, its neighbour gains.
    let mut previous: Option<&mut Node> = None;
    let mut from_below = 0.0;
    for node in nodes {
        let (down, up) = (node.below, node.above);
        if let Some(below) = previous {
            below.above = down;
        }
        node.below = from_below;
        node.here = -(down + up);
        node.above = 0.0;
        from_below = up;
        previous = Some(node);
    }
    Ok(has_noise)
}
