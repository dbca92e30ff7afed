//! Where on a grid an exercise pays. A sum over the nodes with plain weights of 0 and 1 would be of second order
//! only, and would jump as a boundary passes a node. The weights here integrate up to the boundary itself.

use super::stencil::{BELOW, NODES, Polynomial, corrections};
use crate::certain::certain;
use crate::error::{Error, Result};
use crate::math::Extremes;
use crate::math::record::record;
use crate::math::roots::{increasing_root, towards_crossing};
use crate::math::rows::{at, fill};
use crate::stored::{Double, Stored, value_at, values};

/// Across a boundary where the gain changes by fewer times its noise than this, there is nothing to correct.
const FAINT: f64 = 1e3;
/// A second difference above this share of the first is taken for a kink.
const STRAIGHT: f64 = 0.1;
/// In nodes. Newton's next step is at rounding.
const PLACE_TOLERANCE: f64 = 1e-8;
/// A parabola rises above its highest sample by at most an eighth of its second difference. This allows twice that.
const DIP_SHARE: f64 = 0.25;

record! {
    /// Exercise starts or stops to pay here. The first boundary is a start.
    Boundary {
        /// The index of a node, and a fraction.
        place,
        /// The size of the gain's change for a node.
        steepness,
        /// One of the three below.
        smoothness,
    }
}

/// The gain is too rough for the stencil.
pub const ROUGH: f64 = 0.0;
/// It is not, but an earlier date may have left a jump nearby.
const CLEAR_OF_KINKS: f64 = 1.0;
const RESOLVED: f64 = 2.0;

/// The boundaries of all the decisions so far.
pub struct Boundaries<'w> {
    pub all: &'w mut [Boundary],
    pub len: usize,
}

impl Boundaries<'_> {
    pub fn since(&self, first: usize) -> &[Boundary] {
        certain(self.all.get(first..self.len))
    }

    fn push(&mut self, boundary: Boundary) -> Result<()> {
        *self.all.get_mut(self.len).ok_or(Error::GridTooCoarse)? = boundary;
        self.len += 1;
        Ok(())
    }

    /// Adds the places where `gain` passes `noise`. If the grid does not resolve it, a kink may be near.
    pub fn find(&mut self, gain: &[Double], noise: f64, is_resolved: bool) -> Result<()> {
        if at(gain, 0) > noise {
            self.push(Boundary { place: -0.5, steepness: 0.0, smoothness: ROUGH })?;
        }
        let mut before = at(gain, 0);
        for (cell, (low, high)) in values(gain).zip(values(gain).skip(1)).enumerate() {
            if (low > noise) != (high > noise) {
                let change = (high - low).abs();
                let is_clear = change > FAINT * noise && (is_resolved || is_straight(gain, cell, change));
                let boundary = match Polynomial::around(gain, cell).filter(|_| is_clear) {
                    Some(polynomial) => Boundary {
                        smoothness: if is_resolved { RESOLVED } else { CLEAR_OF_KINKS },
                        ..root(&polynomial, cell, (-0.5, 0.5), noise, high > noise)?
                    },
                    None => {
                        let place =
                            cell as f64 + ((noise - low) / (high - low)).smaller(1.0 - PLACE_TOLERANCE);
                        Boundary { place, steepness: change, smoothness: ROUGH }
                    }
                };
                self.push(boundary)?;
            } else {
                let bend = before - 2.0 * low + high;
                if DIP_SHARE * bend.abs() > low.abs() && is_resolved && bend.abs() > FAINT * noise {
                    self.find_dip(gain, [before, low, high], cell, noise)?;
                }
            }
            before = low;
        }
        Ok(())
    }

    /// Two boundaries may lie in one cell, beside a node at which the gain turns.
    fn find_dip(
        &mut self,
        gain: &[Double],
        [before, here, after]: [f64; 3],
        node: usize,
        noise: f64,
    ) -> Result<()> {
        let pays = here > noise;
        let sign = if pays { 1.0 } else { -1.0 };
        if sign * before <= sign * here || sign * after < sign * here {
            return Ok(());
        }
        let turn = 0.5 * (before - after) / (before - 2.0 * here + after);
        let (cell, place) =
            if turn < 0.0 { (node.saturating_sub(1), turn + 0.5) } else { (node, turn - 0.5) };
        let Some(polynomial) = Polynomial::around(gain, cell) else { return Ok(()) };
        if (polynomial.value_and_slope(place).0 > noise) != pays {
            self.push(root(&polynomial, cell, (-0.5, place), noise, !pays)?)?;
            self.push(root(&polynomial, cell, (place, 0.5), noise, pays)?)?;
        }
        Ok(())
    }
}

/// Whether the stencil around a cell is clear of kinks.
fn is_straight(gain: &[Double], cell: usize, change: f64) -> bool {
    let mut triples = gain.windows(3).skip(cell.saturating_sub(BELOW)).take(NODES - 2);
    triples.all(|nodes| (at(nodes, 0) - 2.0 * at(nodes, 1) + at(nodes, 2)).abs() < STRAIGHT * change)
}

fn root(
    polynomial: &Polynomial,
    cell: usize,
    range: (f64, f64),
    level: f64,
    rises: bool,
) -> Result<Boundary> {
    let mut steepness = 0.0;
    let place = increasing_root(range, 0.5 * (range.0 + range.1), PLACE_TOLERANCE, &mut |place| {
        let (value, slope) = polynomial.value_and_slope(place);
        steepness = slope.abs();
        towards_crossing(place, value - level, slope, rises)
    })?;
    let place = cell as f64 + (0.5 + place).smaller(1.0 - PLACE_TOLERANCE);
    Ok(Boundary { place, steepness, smoothness: RESOLVED })
}

impl Boundary {
    /// The node below it, and its place from the middle of that node's cell.
    fn cell(&self) -> (usize, f64) {
        let cell = self.place as usize;
        (cell, self.place - cell as f64 - 0.5)
    }

    /// What a row holds there. If the row may jump, this is the mean that the kink's second differences take of it.
    pub fn value_of(&self, row: &[Double]) -> f64 {
        let (cell, place) = self.cell();
        if let Some(polynomial) = Polynomial::around(row, cell).filter(|_| self.smoothness == RESOLVED) {
            return polynomial.value_and_slope(place).0;
        }
        let low = at(row, cell);
        let mut value = low + (value_at(row, cell + 1).unwrap_or(low) - low) * (place + 0.5);
        if self.smoothness == CLEAR_OF_KINKS {
            for (node, correction) in (cell.saturating_sub(BELOW)..).zip(corrections(place)) {
                let here = at(row, node);
                let [before, after] =
                    [node.wrapping_sub(1), node + 1].map(|node| value_at(row, node).unwrap_or(here));
                value += correction * (node as f64 - self.place) * (before - 2.0 * here + after);
            }
        }
        value
    }
}

/// Writes the share of each node that is exercised.
pub fn write_shares(boundaries: &[Boundary], shares: &mut [Double]) {
    let mut filled = 0;
    let mut pays = false;
    for boundary in boundaries {
        let above = (boundary.place + 1.0) as usize;
        fill(certain(shares.get_mut(filled..above)), f64::from(pays));
        filled = above;
        pays = !pays;
    }
    fill(certain(shares.get_mut(filled..)), f64::from(pays));
    for (number, boundary) in
        boundaries.iter().enumerate().filter(|(_, boundary)| boundary.smoothness != ROUGH)
    {
        let sign = if number % 2 == 0 { 1.0 } else { -1.0 };
        let (cell, place) = boundary.cell();
        let first = cell.wrapping_sub(BELOW);
        let nodes = certain(shares.get_mut(first..first.wrapping_add(NODES)));
        for (share, correction) in nodes.iter_mut().zip(corrections(place)) {
            share.set(share.get() + sign * correction);
        }
    }
}
