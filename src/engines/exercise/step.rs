//! The exact transition between two dates. The spacing of one grid is a whole multiple of the other's, once the
//! state's decay is allowed for, so the step is a few convolutions with a normal kernel.

use super::grid::{GROUP, Grid};
use crate::certain::certain;
use crate::error::Result;
use crate::math::rows::{fill, leading, set_at, sum, take, update};
use crate::math::simd::abreast::Abreast;
use crate::math::simd::{Kernel, Lanes, Level, copy};
use crate::stored::{Double, Stored, values};

/// The kernel is cut this many standard deviations out, which loses 3e-12 of it before it is scaled back to 1.
pub const KERNEL_REACH: f64 = 7.0;
/// Under this many nodes to a standard deviation, samples of the kernel would have the wrong variance.
pub const LEAST_RESOLVED: f64 = 0.75;
/// Outputs are made this many at a time: four of the widest vectors, which hides the latency of the sums.
const BLOCK: usize = 4 * GROUP;
/// What a row needs beyond the most nodes, for rounding up to groups and blocks.
pub const SLACK: usize = 2 * BLOCK;

/// Rows that hold nothing from one step to the next.
pub struct Scratch<'w> {
    pub weights: &'w mut [Double],
    pub phase: &'w mut [Double],
    pub result: &'w mut [Double],
    pub total: &'w mut [Double],
    /// Twice as long.
    padded: &'w mut [Double],
}

impl<'w> Scratch<'w> {
    pub const ROWS: usize = 6;

    pub fn new(workspace: &mut &'w mut [Double], row_len: usize) -> Result<Self> {
        Ok(Self {
            weights: take(workspace, row_len)?,
            phase: take(workspace, row_len)?,
            result: take(workspace, row_len)?,
            total: take(workspace, row_len)?,
            padded: take(workspace, 2 * row_len)?,
        })
    }
}

/// A node of the coarse grid lies on every `ratio`-th node of the fine one.
pub struct Step {
    pub coarse: Grid,
    pub fine: Grid,
    pub ratio: f64,
    /// The kernel's standard deviation, in coarse nodes.
    pub spread: f64,
}

impl Step {
    /// Gives each fine node `scale` times the kernel's mean of the coarse ones around it.
    pub fn refine(&self, row: &mut [Double], scale: f64, scratch: &mut Scratch) {
        let start = self.first_under(0);
        let longest = self.fine.len.div_ceil(self.stride()).next_multiple_of(BLOCK);
        let padded = leading(scratch.padded, longest + self.taps());
        window(leading(row, self.coarse.len), start, padded);
        for phase in 0..self.stride() {
            let weights = self.weights(phase, scale, scratch.weights);
            let count = (self.fine.len - phase).div_ceil(self.stride());
            let input = certain(padded.get((self.first_under(phase) - start) as usize..));
            let result = correlate(input, weights, count, scratch.result);
            let nodes = certain(row.get_mut(phase..));
            if self.stride() == 1 {
                copy(result, nodes);
            } else {
                nodes.iter_mut().step_by(self.stride()).zip(result).for_each(|(node, value)| *node = *value);
            }
        }
    }

    /// The transpose of [`refine`](Self::refine): spreads each fine node over the coarse ones around it.
    pub fn coarsen(&self, row: &mut [Double], scale: f64, scratch: &mut Scratch) {
        if self.ratio == 1.0 {
            return Self { coarse: self.fine, fine: self.coarse, ..*self }.refine(row, scale, scratch);
        }
        let total = leading(scratch.total, self.coarse.len);
        fill(total, 0.0);
        for phase in 0..self.stride() {
            let weights = self.weights(phase, scale, scratch.weights);
            let nodes = leading(scratch.phase, (self.fine.len - phase).div_ceil(self.stride()));
            for (node, value) in nodes.iter_mut().zip(row.iter().skip(phase).step_by(self.stride())) {
                *node = *value;
            }
            // Convolution is symmetric, and the shorter row is the cheaper to loop over.
            let (long, short) = if nodes.len() < weights.len() { (weights, nodes) } else { (nodes, weights) };
            short.reverse();
            let start = self.first_under(phase);
            let from = start.max(0);
            let to = (start + (long.len() + short.len()) as isize - 1).min(total.len() as isize);
            let Ok(count @ 1..) = usize::try_from(to - from) else { continue };
            let padded = leading(scratch.padded, count.next_multiple_of(BLOCK) + short.len());
            window(long, from - start + 1 - short.len() as isize, padded);
            let result = correlate(padded, short, count, scratch.result);
            update(certain(total.get_mut(from as usize..)), result, |so_far, more| so_far + more);
        }
        copy(total, row);
    }

    /// Fine nodes this far apart lie alike between coarse ones, and share their weights.
    #[inline(always)]
    fn stride(&self) -> usize {
        (self.ratio as usize).min(self.fine.len).max(1)
    }

    /// How many coarse nodes the kernel covers on either side of the nearest.
    fn half(&self) -> usize {
        if self.spread < LEAST_RESOLVED { 1 } else { (KERNEL_REACH * self.spread) as usize + 1 }
    }

    fn taps(&self) -> usize {
        2 * self.half() + 1
    }

    /// The coarse grid's number for the node nearest to a fine one, and how far past it the fine one is.
    fn nearest(&self, fine_node: usize) -> (f64, f64) {
        let place = (self.fine.first + fine_node as f64) / self.ratio;
        let nearest = libm::floor(place + 0.5);
        (nearest, place - nearest)
    }

    /// The index of the first coarse node under a fine one's kernel. It may be off the grid.
    fn first_under(&self, fine_node: usize) -> isize {
        (self.nearest(fine_node).0 - self.coarse.first) as isize - self.half() as isize
    }

    fn weights<'r>(&self, fine_node: usize, scale: f64, row: &'r mut [Double]) -> &'r mut [Double] {
        let (_, offset) = self.nearest(fine_node);
        if self.spread < LEAST_RESOLVED {
            // Three weights have the right sum, mean and variance.
            let second_moment = self.spread * self.spread + offset * offset;
            set_at(row, 0, 0.5 * (second_moment - offset) * scale);
            set_at(row, 1, (1.0 - second_moment) * scale);
            set_at(row, 2, 0.5 * (second_moment + offset) * scale);
            return leading(row, 3);
        }
        let len = self.taps().next_multiple_of(GROUP);
        let grid = Grid { first: -(self.half() as f64), spacing: 1.0 / self.spread, len };
        fill(leading(row, len), 0.0);
        grid.add_hump(row, offset * grid.spacing, 1.0);
        let weights = leading(row, self.taps());
        let factor = scale / sum(weights);
        weights.iter_mut().for_each(|weight| weight.set(weight.get() * factor));
        weights
    }
}

/// Fills `out` from `source`, from the index `start` on, with 0 for what lies off either end.
fn window(source: &[Double], start: isize, out: &mut [Double]) {
    fill(out, 0.0);
    let skipped = source.get(start.max(0) as usize..);
    if let (Some(source), Some(out)) = (skipped, out.get_mut(start.min(0).unsigned_abs()..)) {
        copy(source, out);
    }
}

/// Output n is the sum of `weights[t]`·`input[n + t]`. The input must reach to the end of the last block.
fn correlate<'r>(input: &[Double], weights: &[Double], count: usize, out: &'r mut [Double]) -> &'r [Double] {
    Level::best().run(Correlate { input, weights, out: leading(out, count.next_multiple_of(BLOCK)) });
    leading(out, count)
}

struct Correlate<'a> {
    input: &'a [Double],
    weights: &'a [Double],
    out: &'a mut [Double],
}

impl Kernel for Correlate<'_> {
    type Output = ();

    #[inline(always)]
    fn run<L: Lanes>(self) {
        let Self { mut input, weights, mut out } = self;
        let width = Abreast::<L, 4>::WIDTH;
        while let Some(block) = out.split_off_mut(..width) {
            let mut total = Abreast::<L, 4>::splat(0.0);
            let reached = certain(input.get(..weights.len() + width - 1));
            for (nodes, weight) in reached.windows(width).zip(values(weights)) {
                total = total + Abreast::<L, 4>::load(nodes) * weight;
            }
            total.store(block);
            input = certain(input.get(width..));
        }
    }
}
