//! Puts a payoff on the grid so that the error does not depend on where its kinks and jumps fall between nodes.

use super::tridiagonal::Node;
use crate::error::{Error, Result};

/// Enough to place a jump within 1e-9 of an interval.
const MOST_HALVINGS: u32 = 30;
/// Each half of a smooth span has a quarter of its bend. These shares of that bend allow for some unevenness.
const LARGEST_IMBALANCE: f64 = 0.2;
const LARGEST_HALF: f64 = 0.3;
/// A bend below this share of the payoff is rounding.
const ROUNDING: f64 = 1e-13;

type Payoff<'a> = &'a dyn Fn(f64) -> Result<f64>;

/// Gives each inner node the payoff's average under its hat function.
pub fn average_payoff(nodes: &mut [Node], payoff: Payoff) -> Result<()> {
    let [first, rest @ ..] = nodes else { return Err(Error::BadGrid) };
    first.value = payoff(first.x)?;
    let mut below = first;
    let mut from_below = None;
    for node in rest {
        let width = node.x - below.x;
        let [falling, rising] = hat_integrals(payoff, below.x, width)?;
        if let Some((integral, earlier_width)) = from_below {
            below.value = 2.0 * (integral + falling * width) / (earlier_width + width);
        }
        node.value = payoff(node.x)?;
        below = node;
        from_below = Some((rising * width, width));
    }
    Ok(())
}

/// The payoff's integrals against 1 − u and u, for u in [0, 1]. Simpson's rule, zooming in on the rougher
/// half until a jump no longer matters.
fn hat_integrals(payoff: Payoff, start: f64, width: f64) -> Result<[f64; 2]> {
    let at = |u: f64| payoff(start + width * u);
    let mut falling = 0.0;
    let mut rising = 0.0;
    let mut add = |from: f64, span: f64, [first, middle, last]: [f64; 3]| {
        for (share, weighted) in [(0.0, first), (0.5, 4.0 * middle), (1.0, last)] {
            let u = from + share * span;
            falling += (1.0 - u) * weighted * span / 6.0;
            rising += u * weighted * span / 6.0;
        }
    };
    let bend = |[a, b, c]: [f64; 3]| (a - 2.0 * b + c).abs();
    let mut from = 0.0;
    let mut span = 1.0;
    let mut values = [at(0.0)?, at(0.5)?, at(1.0)?];
    for _ in 0..MOST_HALVINGS {
        span *= 0.5;
        let [first, middle, last] = values;
        let left = [first, at(from + 0.5 * span)?, middle];
        let right = [middle, at(from + 1.5 * span)?, last];
        let rounding = ROUNDING * middle.abs();
        let is_smooth = (bend(left) - bend(right)).abs() <= LARGEST_IMBALANCE * bend(values) + rounding
            && bend(left) <= LARGEST_HALF * bend(values) + rounding;
        if bend(left) > bend(right) {
            add(from + span, span, right);
            values = left;
        } else {
            add(from, span, left);
            from += span;
            values = right;
        }
        if is_smooth {
            break;
        }
    }
    add(from, span, values);
    Ok([falling, rising])
}
