//! A distribution as cells of rates, and those of a law that is known in closed form.

use super::grid::{Grid, Range};
use super::{MAX_GRID, MIN_GRID};
use crate::check;
use crate::error::{Error, Result};
use crate::math::Extremes;
use crate::math::exact::sum;
use crate::traits::law::Distribution;

/// The probability beyond each end of a known law's cells, and beyond each end of their crowded core.
const BEYOND_EDGE: f64 = 1e-12;
const BEYOND_CORE: f64 = 0.16;
/// Cells shrink towards a floor until they are this share of the top of the core. The first holds all below.
const DEEPEST: f64 = 1e-8;
/// Near a floor the core spans no more than this ratio of heights, which leaves cells for the rest of the law.
const CORE_DEPTH: f64 = 0.01;
/// A cell is on average this many doubles wide or more, so that its edges stay apart where cells crowd.
const LEAST_DOUBLES: f64 = 64.0;
/// The density of a narrower law could overflow.
const NARROWEST_LAW: f64 = 1e-280;

/// A range of rates and its probability.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C)]
#[cfg_attr(loose_alignment, repr(packed(4)))]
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
    check::require((MIN_GRID as usize..=MAX_GRID as usize).contains(&cells), Error::BadGrid)
}

/// Scales the probabilities to sum to 1, and fills in the densities.
pub(super) fn normalise(cells: &mut [Cell]) -> Result<()> {
    let total = check::positive(sum(cells.iter().map(|cell| cell.probability)), Error::Overflow)?;
    cells.iter_mut().try_for_each(|cell| {
        cell.probability /= total;
        check::result(cell.probability / (cell.high - cell.low)).map(|density| cell.density = density)
    })
}

pub(super) fn write_law(law: &impl Distribution, floor: Option<f64>, out: &mut [Cell]) -> Result<()> {
    let range = |beyond: f64| -> Result<Range> {
        Ok(Range { low: law.quantile(beyond)?, high: law.quantile(1.0 - beyond)? })
    };
    let mut whole = range(BEYOND_EDGE)?;
    let mut core = range(BEYOND_CORE)?;
    // Cells cannot be narrower than the doubles are apart.
    let narrowest = LEAST_DOUBLES
        * f64::EPSILON
        * whole.high.abs().larger(floor.map_or(0.0, f64::abs))
        * out.len() as f64;
    check::require(whole.high - whole.low > narrowest.larger(NARROWEST_LAW), Error::NoDensity)?;
    let mut low = whole.low;
    let mut pole = f64::NEG_INFINITY;
    if let Some(floor) = floor.filter(|floor| whole.low - floor < 0.5 * (whole.high - floor)) {
        pole = floor;
        let least_height = LEAST_DOUBLES * f64::EPSILON * floor.abs() * out.len() as f64;
        let least_top = least_height / CORE_DEPTH;
        check::require(whole.high - floor > least_top, Error::NoDensity)?;
        // With an atom at the floor, even the top of the core may be there.
        let top = (core.high - floor).larger(DEEPEST * (whole.high - floor)).larger(least_top);
        core = Range { low: core.low.larger(floor + CORE_DEPTH * top), high: floor + top };
        let deepest = floor + (DEEPEST * top).larger(least_height);
        if whole.low < deepest {
            whole.low = deepest;
            low = floor;
        }
    }
    let grid = Grid { whole, likely: whole, core, pole, floor: None };
    let first = usize::from(low == whole.low);
    grid.write_nodes(out.len() - 1 + first, first, out, |cell, x| cell.high = x)?;
    // Past the middle, the upper tail keeps a small probability's digits.
    let mut below = if first == 0 { 0.0 } else { law.cdf(low)? };
    for cell in out.iter_mut() {
        let (from, to) = if low > core.high {
            (law.upper_tail(cell.high)?, law.upper_tail(low)?)
        } else {
            (below, law.cdf(cell.high)?)
        };
        cell.low = low;
        cell.probability = (to - from).larger(0.0);
        below = to;
        low = cell.high;
    }
    normalise(out)
}
