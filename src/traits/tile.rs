//! What a model's steps work on: a few steps of a few paths.

use super::time_grid::TimeGrid;
use crate::certain::certain;
use crate::error::Result;
use crate::math::simd::block::Shape;
use core::ops::Range;

/// The most factors that a model may have.
pub const MAX_FACTORS: usize = 3;

/// A model's factors, and zeros after them. The first is the short rate, less any shift.
pub type FactorValues = [f64; MAX_FACTORS];

/// Consecutive steps of a block of paths, one path to a column.
pub struct Tile<'a> {
    pub shape: Shape,
    pub first_path: u64,
    /// The columns that were asked for; the rest are padding.
    pub paths: usize,
    pub steps: Range<u32>,
    pub planes: Planes<'a>,
    /// A row for each factor, carried from tile to tile.
    pub state: [&'a mut [f64]; MAX_FACTORS],
}

impl Tile<'_> {
    /// Calls `visit` with each run of steps that can share their coefficients, and its time and step length.
    #[inline]
    pub fn each_run(
        &mut self,
        grid: &TimeGrid,
        steps_alike: impl Fn(Range<u32>) -> u32,
        visit: &mut dyn FnMut(&mut Tile, f64, f64) -> Result<()>,
    ) -> Result<()> {
        let width = self.shape.width();
        let Range { start, end } = self.steps;
        let mut step = start;
        while step < end {
            let rows = if grid.times.is_empty() { steps_alike(step..end) } else { 1 };
            let [first, second, third] = &mut self.state;
            let mut run = Tile {
                steps: step..step + rows,
                planes: self.planes.part((step - start) as usize * width, rows as usize * width),
                state: [first, second, third],
                ..*self
            };
            visit(&mut run, grid.time(step), grid.step_length(step))?;
            step += rows;
        }
        Ok(())
    }
}

/// Tables with a row for each step. They lie in the order of [`NamedPlanes`], and a job has only those it needs.
pub struct Planes<'a> {
    cells: &'a mut [f64],
    factors: usize,
    len: usize,
    /// The cells between one plane and the next.
    gap: usize,
}

pub struct NamedPlanes<'a> {
    /// The first factor's: its normals before the steps, and its values after.
    pub rates: &'a mut [f64],
    /// The same for the others. Empty for those that the model lacks.
    pub other_factors: [&'a mut [f64]; MAX_FACTORS - 1],
    /// The normals of the rate's integral, if it has any, and then the integrals so far.
    pub integrals: &'a mut [f64],
    /// Minus the log of a real-world path's likelihood ratio so far.
    pub weights: &'a mut [f64],
}

impl<'a> Planes<'a> {
    /// `cells` holds whole planes of `len` values.
    #[inline(always)]
    pub fn new(cells: &'a mut [f64], factors: usize, len: usize) -> Self {
        Self { cells, factors, len, gap: 0 }
    }

    /// The same cells of each plane.
    #[inline(always)]
    fn part(&mut self, start: usize, len: usize) -> Planes<'_> {
        let left_out = self.len - len;
        let end = start + self.cells.len() - left_out;
        Planes {
            cells: certain(self.cells.get_mut(start..end)),
            factors: self.factors,
            len,
            gap: self.gap + left_out,
        }
    }

    #[inline(always)]
    pub fn rates(&mut self) -> &mut [f64] {
        certain(self.cells.get_mut(..self.len))
    }

    #[inline(always)]
    pub fn each(&mut self) -> impl Iterator<Item = &mut [f64]> {
        let Self { len, gap, .. } = *self;
        let mut rest = &mut *self.cells;
        core::iter::from_fn(move || {
            let plane = rest.split_off_mut(..len)?;
            // The last plane has no gap after it.
            let _ = rest.split_off_mut(..gap);
            Some(plane)
        })
    }

    #[inline]
    pub fn named(&mut self) -> NamedPlanes<'_> {
        let factors = self.factors;
        let mut planes = self.each();
        let rates = certain(planes.next());
        let mut other_factors: [&mut [f64]; MAX_FACTORS - 1] = Default::default();
        for plane in other_factors.iter_mut().take(factors - 1) {
            *plane = certain(planes.next());
        }
        let integrals = planes.next().unwrap_or(&mut []);
        let weights = planes.next().unwrap_or(&mut []);
        NamedPlanes { rates, other_factors, integrals, weights }
    }
}
