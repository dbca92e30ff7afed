//! The arithmetic of a grid of lines: convolution, interpolation, and adding a hump.

use crate::certain::{certain, certain_index, impossible};
use crate::engines::exercise::grid::OFFSETS;
use crate::engines::exercise::stencil::cardinal;
use crate::engines::exercise::step::KERNEL_REACH;
use crate::math::exp::exp_lanes;
use crate::math::matrix::pairwise_sum;
use crate::math::rows::{at, fill, leading, matrix_row, set_at, sum};
use crate::math::simd::abreast::Abreast;
use crate::math::simd::{Kernel, Lanes, Level, copy};
use crate::math::{exp, square};
use crate::process::two_factors::Pair;
use crate::stored::{Double, Stored, values};

/// A line is a whole number of these: two of the widest vectors.
pub const BLOCK: usize = 16;
/// The nodes each way that interpolation takes: one of the widest vectors.
pub const STENCIL: usize = 8;
/// How many of them lie below the cell's lower node.
const BELOW: usize = STENCIL / 2 - 1;
/// For each power of the place from the middle of the cell, highest first, its part in each node's weight.
const CARDINAL: [[f64; STENCIL]; STENCIL] = {
    let by_node = cardinal::<STENCIL>();
    let mut by_power = [[0.0; STENCIL]; STENCIL];
    let mut entry = 0;
    while entry < STENCIL * STENCIL {
        let (row, node) = (entry / STENCIL, entry % STENCIL);
        by_power[row][node] = by_node[node][STENCIL - 1 - row];
        entry += 1;
    }
    by_power
};

/// From this many nodes to a standard deviation, samples of the normal density have its moments to 1e-9.
pub const LEAST_SAMPLED: f64 = 1.1;
/// A narrower kernel has this many weights on either side, which match as many of its even moments.
const MATCHED: usize = 7;

/// The weights of a mean over a normal of this `spread` in nodes, on a row of `len`. `room` holds twice that.
pub fn normal_weights(spread: f64, len: usize, room: &mut [Double]) -> &[Double] {
    if spread < LEAST_SAMPLED {
        return matched_weights(square(spread), leading(room, 2 * MATCHED + 1));
    }
    let half = ((KERNEL_REACH * spread) as usize).saturating_add(1).min(len.saturating_sub(1));
    let weights = leading(room, 2 * half + 1);
    for (node, weight) in weights.iter_mut().enumerate() {
        weight.set(exp(-0.5 * square((node as f64 - half as f64) / spread)));
    }
    let scale = 1.0 / sum(weights);
    weights.iter_mut().for_each(|weight| weight.set(weight.get() * scale));
    weights
}

/// The mean of Stirling's formula: the central difference of order 2k has x²(x² − 1)…(x² − (k − 1)²)/(2k)! before it.
fn matched_weights(variance: f64, weights: &mut [Double]) -> &[Double] {
    fill(weights, 0.0);
    // The mean of that factor times each even power of x.
    let mut means = [1.0; MATCHED + 1];
    for power in 1..means.len() {
        means[power] = means[power - 1] * variance * (2 * power - 1) as f64;
    }
    for order in 0..=MATCHED {
        let mut binomial = 1.0;
        for node in 0..=2 * order {
            let index = MATCHED - order + node;
            set_at(weights, index, at(weights, index) + means[0] * binomial);
            binomial = -binomial * (2 * order - node) as f64 / (node + 1) as f64;
        }
        let divisor = ((2 * order + 1) * (2 * order + 2)) as f64;
        for power in 0..MATCHED {
            means[power] = (means[power + 1] - (order * order) as f64 * means[power]) / divisor;
        }
    }
    weights
}

/// Convolves each line of `nodes` values. `padded` holds three lines.
pub fn smooth_along(
    from: &[Double],
    nodes: usize,
    weights: &[Double],
    padded: &mut [Double],
    to: &mut [Double],
) {
    let half = weights.len() / 2;
    let padded = leading(padded, nodes + 2 * half);
    fill(padded, 0.0);
    for (line, out) in from.chunks_exact(nodes.max(1)).zip(to.chunks_exact_mut(nodes.max(1))) {
        copy(line, certain(padded.get_mut(half..)));
        Level::best().run(WeightedSum { input: padded, stride: 1, weights, out });
    }
}

pub fn smooth_across(from: &[Double], [nodes, lines]: [usize; 2], weights: &[Double], to: &mut [Double]) {
    let half = weights.len() / 2;
    for line in 0..lines {
        let first = line.saturating_sub(half);
        let end = (line + half + 1).min(lines);
        let weights = certain(weights.get(first + half - line..end + half - line));
        let input = certain(from.get(first * nodes..));
        Level::best().run(WeightedSum { input, stride: nodes, weights, out: matrix_row(to, nodes, line) });
    }
}

/// Output n is the sum of `weights[t]`·`input[n + t·stride]`.
struct WeightedSum<'a> {
    input: &'a [Double],
    stride: usize,
    weights: &'a [Double],
    out: &'a mut [Double],
}

impl WeightedSum<'_> {
    #[inline(always)]
    fn blocks<L: Lanes>(&mut self, first: &mut usize) {
        while let Some(block) = self.out.get_mut(*first..*first + L::WIDTH) {
            let mut total = L::splat(0.0);
            let mut start = *first;
            for weight in values(self.weights) {
                let Some(nodes) = self.input.get(start..start + L::WIDTH) else { return impossible() };
                total = total + L::load(nodes) * weight;
                start += self.stride;
            }
            total.store(block);
            *first += L::WIDTH;
        }
    }
}

impl Kernel for WeightedSum<'_> {
    type Output = ();

    #[inline(always)]
    fn run<L: Lanes>(mut self) {
        let mut first = 0;
        self.blocks::<Abreast<L, 4>>(&mut first);
        self.blocks::<Abreast<L, 2>>(&mut first);
    }
}

/// Reads a grid at evenly spaced places, in nodes from its first. Near its edges and beyond them it holds 0.
pub struct Interpolate<'a> {
    pub grid: &'a [Double],
    pub counts: [usize; 2],
    pub start: Pair,
    pub step: Pair,
    pub out: &'a mut [Double],
}

#[inline(always)]
fn cardinal_weights<L: Lanes>(place: f64, first: usize) -> L {
    let mut weights = L::splat(0.0);
    for row in &CARDINAL {
        weights = weights * place + L::load(certain(row.get(first..first + L::WIDTH)));
    }
    weights
}

impl Kernel for Interpolate<'_> {
    type Output = ();

    #[inline(always)]
    fn run<L: Lanes>(self) {
        let Self { grid, counts, start, step, out } = self;
        let ends = counts.map(|count| count as f64 - (STENCIL - 1) as f64);
        let mut number = 0.0;
        for value in out {
            let along = start[0] + number * step[0] - BELOW as f64;
            let across = start[1] + number * step[1] - BELOW as f64;
            number += 1.0;
            if !(along >= 0.0 && along < ends[0] && across >= 0.0 && across < ends[1]) {
                value.set(0.0);
                continue;
            }
            let (node, line) = (along as u32, across as u32);
            let mut of_lines = [0.0; STENCIL];
            for first in (0..STENCIL).step_by(L::WIDTH) {
                let weights = cardinal_weights::<L>(across - f64::from(line) - 0.5, first);
                weights.store(certain(of_lines.get_mut(first..first + L::WIDTH)));
            }
            let mut terms = [0.0; STENCIL];
            for first in (0..STENCIL).step_by(L::WIDTH) {
                let mut total = L::splat(0.0);
                let mut index = line as usize * counts[0] + node as usize + first;
                for weight in of_lines {
                    let Some(nodes) = grid.get(index..index + L::WIDTH) else { return impossible() };
                    total = total + L::load(nodes) * weight;
                    index += counts[0];
                }
                total = total * cardinal_weights::<L>(along - f64::from(node) - 0.5, first);
                total.store(certain(terms.get_mut(first..first + L::WIDTH)));
            }
            value.set(pairwise_sum(terms));
        }
    }
}

/// Adds to a grid `value` times a factor for each axis, whose log starts at `logs` and has `rises` from node to node.
pub struct AddExponential<'a> {
    pub grid: &'a mut [Double],
    pub counts: [usize; 2],
    pub value: f64,
    pub logs: Pair,
    pub rises: Pair,
    pub rows: [&'a mut [Double]; 2],
}

impl Kernel for AddExponential<'_> {
    type Output = ();

    #[inline(always)]
    fn run<L: Lanes>(self) {
        let Self { grid, counts, value, logs, rises, mut rows } = self;
        for (axis, row) in rows.iter_mut().enumerate() {
            let axis = certain_index(axis, 2);
            let mut numbers = L::load(&OFFSETS);
            for part in leading(row, counts[axis].next_multiple_of(STENCIL)).chunks_exact_mut(L::WIDTH) {
                exp_lanes(numbers * rises[axis] + logs[axis]).store(part);
                numbers = numbers + L::WIDTH as f64;
            }
        }
        let [along, across] = rows;
        for (line, factor) in grid.chunks_exact_mut(counts[0].max(1)).zip(values(across)) {
            let scale = value * factor;
            for (nodes, heights) in line.chunks_exact_mut(L::WIDTH).zip(along.chunks_exact(L::WIDTH)) {
                (L::load(nodes) + L::load(heights) * scale).store(nodes);
            }
        }
    }
}
