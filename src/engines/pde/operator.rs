//! The differences for μu_x + ½σ²u_xx − r·u, on a grid of any spacing.

use super::grid::Grid;
use super::process::Instant;
use super::tridiagonal::{Node, each_inner};
use crate::error::Result;
use crate::math::Extremes;

/// Whether the operator has its last term.
#[derive(Clone, Copy, PartialEq)]
pub enum Discounts {
    Yes,
    No,
}

/// Central differences. At a floor the diffusion vanishes, and the equation itself is the boundary
/// condition, Feller or not. An open end reflects: a straight line would do for a tame model, but under
/// a volatility that grows faster than the rate it lets in a solution that is not the price.
pub fn set_operator(grid: &Grid, nodes: &mut [Node], instant: Instant, discounts: Discounts) -> Result<()> {
    let rate = |x: f64| if discounts == Discounts::Yes { instant.rate(x) } else { 0.0 };
    each_inner(nodes, |node, below, above| {
        let terms = instant.terms(node.x)?;
        let per_height = 1.0 / (node.x - grid.pole);
        let below_squared = bent_square(below, -below * per_height);
        let above_squared = bent_square(above, above * per_height);
        let mut variance = terms.variance;
        if !grid.likely.contains(node.x) {
            // Where accuracy does not matter, a weight below zero would only let oscillations grow.
            variance = variance.larger(terms.drift * above_squared / above);
            variance = variance.larger(-terms.drift * below_squared / below);
        }
        let scale = 1.0 / (below_squared * above + above_squared * below);
        node.below = (variance * above - terms.drift * above_squared) * scale;
        node.above = (variance * below + terms.drift * below_squared) * scale;
        node.here = -(node.below + node.above) - rate(node.x);
        Ok(())
    })?;
    if let [first, near, far, ..] = nodes {
        let terms = instant.terms(first.x)?;
        let near = near.x - first.x;
        let far = far.x - first.x;
        if grid.floor.is_some() {
            first.above = terms.drift * far / (near * (far - near));
            first.below = -terms.drift * near / (far * (far - near));
        } else {
            first.above = terms.reflection(near);
            first.below = 0.0;
        }
        first.here = -(first.below + first.above) - rate(first.x);
    }
    if let [.., near, last] = nodes {
        last.below = instant.terms(last.x)?.reflection(near.x - last.x);
        last.above = 0.0;
        last.here = -last.below - rate(last.x);
    }
    Ok(())
}

/// What stands for the square of a gap that is this `share` of the height above the pole. It makes the
/// differences exact for the log of the height rather than for its square, which suits a lognormal rate:
/// 2(s − ln(1 + s))/s² is nearly 1/(1 + 2s/3 − s²/18).
fn bent_square(gap: f64, share: f64) -> f64 {
    /// That denominator peaks here, and would later turn negative.
    const LARGEST_SHARE: f64 = 6.0;
    let share = share.smaller(LARGEST_SHARE);
    gap * gap / (1.0 + share * (2.0 / 3.0 - share * (1.0 / 18.0)))
}
