//! One date's axes and nodes.
//!
//! The coordinate along the lines is the gain's gradient, in standard deviations. The lines are slanted so that the
//! noise across them is independent of the noise along them.

use super::kernel::{BLOCK, STENCIL};
use crate::check;
use crate::error::{Error, Result};
use crate::math::matrix::dot;
use crate::math::special::normal;
use crate::math::{Extremes, hypot, sqrt};
use crate::pricing::two_factors::humps::{Axes, PlaneHump, sides};
use crate::process::two_factors::{Pair, Spreads, TwoFactors, for_both};

/// How far a grid reaches past the outermost humps. That leaves out 4e-11 of each on a side.
const MARGIN: f64 = 6.5;
/// However long the step, a grid resolves this much detail along the lines and across them.
const COARSEST_DETAIL: Pair = [0.6, 0.35];
/// The most nodes on a line, and the most lines.
pub const LONGEST: usize = 2048;
/// Lines slant no more than this. A steeper slant would be that of a gain with next to no noise of its own.
const STEEPEST: f64 = 1e3;
/// A grid that is too large is thinned by this factor until it fits, at most that many times.
const THINNING: f64 = 1.1;
const MOST_THINNINGS: u32 = 100;
/// The most that the trapezoid rule misses at a kink.
const ROUGH_COST: f64 = 1.0 / 12.0;
/// No grid is of use with wider spacings.
const WIDEST_SPACING: f64 = 2.0;

#[derive(Clone, Copy)]
pub struct Fineness {
    /// The nodes to the width of the finest detail, along the lines and across them.
    nodes: Pair,
    /// The share of the most nodes that it may take. The coarsest is thus coarser even when both are thinned.
    room: f64,
    may_be_thinned: bool,
}

pub const FINENESSES: [Fineness; 5] = [
    Fineness { nodes: [2.0, 0.6], room: 0.5, may_be_thinned: true },
    Fineness { nodes: [2.6, 0.95], room: 1.0, may_be_thinned: true },
    Fineness { nodes: [3.3, 1.5], room: 1.0, may_be_thinned: false },
    Fineness { nodes: [4.2, 2.4], room: 1.0, may_be_thinned: false },
    Fineness { nodes: [5.4, 3.8], room: 1.0, may_be_thinned: false },
];

impl Fineness {
    pub fn yielding(self) -> Self {
        Self { room: 1.0, may_be_thinned: true, ..self }
    }
}

#[derive(Clone, Copy)]
pub struct Frame {
    pub time: f64,
    pub spreads: Spreads,
    axes: Axes,
    slant: f64,
    /// The standard deviations of the step before this date, in each coordinate.
    pub noise: Pair,
    /// The coordinates of the first node.
    pub first: Pair,
    pub spacing: Pair,
    /// The nodes on a line, which are whole blocks, and the lines.
    pub counts: [usize; 2],
}

impl Frame {
    /// The axes for these humps, after a step of this length. It has no nodes yet.
    pub fn new(model: &TwoFactors, time: f64, step: f64, spreads: Spreads, humps: &[PlaneHump]) -> Self {
        let axes = Axes::new(sides(humps));
        let of_step = model.spreads(step);
        let [first, second] =
            [[1.0, 0.0], [0.0, 1.0]].map(|normal| axes.coordinates(spreads.normals(of_step.state(normal))));
        let along = [first[0], second[0]];
        let across = [first[1], second[1]];
        let spread = hypot(along[0], along[1]);
        let slant = dot(&along, &across) / (spread * spread);
        let slant = if slant.abs() <= STEEPEST { slant } else { 0.0 };
        let noise = [spread, hypot(across[0] - slant * along[0], across[1] - slant * along[1])];
        Self { time, spreads, axes, slant, noise, first: [0.0; 2], spacing: [1.0; 2], counts: [0; 2] }
    }

    /// Chooses the nodes. `later_detail` is the width of the finest detail in the value of going on.
    pub fn with_nodes(
        mut self,
        humps: &[PlaneHump],
        later_detail: f64,
        fineness: Fineness,
        most_nodes: usize,
    ) -> Result<Self> {
        let margins = [MARGIN, MARGIN * hypot(1.0, self.slant)];
        let mut low = [0.0; 2];
        let mut high = [0.0; 2];
        for centre in humps.iter().map(|hump| self.coordinates(hump.centre())) {
            low = for_both!(k => centre[k].smaller(low[k]));
            high = for_both!(k => centre[k].larger(high[k]));
        }
        // With no noise there is no state, and nothing to resolve.
        let detail = if self.spreads.sum == 0.0 { 1.0 } else { self.noise[0].smaller(later_detail) };
        let widths = for_both!(k => high[k] - low[k] + 2.0 * margins[k]);
        let longest = (LONGEST - BLOCK - STENCIL) as f64 * sqrt(fineness.room);
        let wanted = for_both!(k => detail.smaller(COARSEST_DETAIL[k]) / fineness.nodes[k]);
        self.spacing = for_both!(k => wanted[k].larger(widths[k] / longest));
        for _ in 0..MOST_THINNINGS {
            check::require(self.spacing.iter().all(|gap| *gap <= WIDEST_SPACING), Error::GridTooCoarse)?;
            let [nodes, lines] =
                for_both!(k => ((widths[k] / self.spacing[k]) as usize).min(LONGEST) + STENCIL);
            self.counts = [nodes.next_multiple_of(BLOCK), lines];
            if self.len() as f64 <= fineness.room * most_nodes as f64 {
                let reach = for_both!(k => 0.5 * (self.counts[k] - 1) as f64 * self.spacing[k]);
                self.first = for_both!(k => 0.5 * (low[k] + high[k]) - reach[k]);
                return Ok(self);
            }
            check::require(fineness.may_be_thinned, Error::GridTooCoarse)?;
            self.spacing = self.spacing.map(|spacing| spacing * THINNING);
        }
        Err(Error::GridTooCoarse)
    }

    pub fn len(&self) -> usize {
        self.counts[0] * self.counts[1]
    }

    /// Of a point in the plane of the normals.
    fn coordinates(&self, point: Pair) -> Pair {
        let [along, across] = self.axes.coordinates(point);
        [along, across - self.slant * along]
    }

    fn point(&self, [along, across]: Pair) -> Pair {
        for_both!(k => along * self.axes.along[k] + (across + self.slant * along) * self.axes.across[k])
    }

    /// How fast the log of a hump's height over the standard normal density rises with each coordinate.
    pub fn slopes(&self, hump: &PlaneHump) -> Pair {
        let [along, across] = self.axes.coordinates(hump.centre());
        [along + self.slant * across, across]
    }

    /// What a kink at this place on a line may cost a plain sum, for each unit of its change over a node.
    pub fn rough_cost(&self, place: f64, line: usize) -> f64 {
        let nodes = [place, line as f64];
        let [x, y] = self.point(for_both!(k => self.first[k] + nodes[k] * self.spacing[k]));
        ROUGH_COST * normal::density(x) * normal::density(y) * self.spacing[0] * self.spacing[1]
    }

    /// Where the origin lies, in nodes from the first.
    pub fn origin(&self) -> Pair {
        for_both!(k => -self.first[k] / self.spacing[k])
    }

    /// How many of the `later` frame's nodes the state's mean moves by, when these coordinates do.
    pub fn moves(&self, model: &TwoFactors, later: &Self, coordinates: Pair) -> Pair {
        let state = model.carried(self.spreads.state(self.point(coordinates)), later.time - self.time);
        let moved = later.coordinates(later.spreads.normals(state));
        for_both!(k => moved[k] / later.spacing[k])
    }
}
