//! Puts a payoff on the grid so that the error does not depend on where its kinks and jumps fall between nodes.

use super::tridiagonal::Node;
use crate::error::Result;

type Payoff<'a> = &'a dyn Fn(f64) -> Result<f64>;

/// Gives each inner node the payoff's average under its hat function.
pub fn average_payoff(nodes: &mut [Node], payoff: Payoff) -> Result<()> {
    let [first, rest @ ..] = nodes else { return Ok(()) };
    first.value = payoff(first.x)?;
    let (mut below, mut from_below) = (first, None);
    for node in rest {
        let width = node.x - below.x;
        let [falling, rising] = hat_integrals(payoff, below.x, width)?;
        if let Some((integral, earlier_width)) = from_below {
            below.value = 2.0 * (integral + falling * width) / (earlier_width + width);
        }
        node.value = payoff(node.x)?;
        (below, from_below) = (node, Some((rising * width, width)));
    }
    Ok(())
}

/// The payoff's integrals against 1 − u and u, for u in [0, 1]. Simpson's rule, zooming in on the rougher
/// half until a jump no longer matters.
fn hat_integrals(payoff: Payoff, start: f64, width: f64) -> Result<[f64; 2]> {
    let at = |u: f64| payoff(start + width * u);
    let mut total = [0.0; 2];
    let mut add = |from: f64, span: f64, values: [f64; 3]| {
        for (share, weighted) in [(0.0, values[0]), (0.5, 4.0 * values[1]), (1.0, values[2])] {
            let u = from + share * span;
            total = [total[0] + (1.0 - u) * weighted * span / 6.0, total[1] + u * weighted * span / 6.0];
        }
    };
    let bend = |[a, b, c]: [f64; 3]| (a - 2.0 * b + c).abs();
    let (mut from, mut span, mut values) = (0.0, 1.0, [at(0.0)?, at(0.5)?, at(1.0)?]);
    for _ in 0..30 {
        span *= 0.5;
        let (left, right) =
            ([values[0], at(from + 0.5 * span)?, values[1]], [values[1], at(from + 1.5 * span)?, values[2]]);
        let is_smooth = (bend(left) - bend(right)).abs() <= 0.2 * bend(values) + 1e-13 * values[1].abs()
            && bend(left) <= 0.3 * bend(values) + 1e-13 * values[1].abs();
        if bend(left) > bend(right) {
            add(from + span, span, right);
            values = left;
        } else {
            add(from, span, left);
            (from, values) = (from + span, right);
        }
        if is_smooth {
            break;
        }
    }
    add(from, span, values);
    Ok(total)
}
