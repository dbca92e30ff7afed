//! Exercise on the grid.

use super::tridiagonal::{Node, VANISHING};
use crate::certain::impossible;
use crate::math::Extremes;
use crate::trade::contract::Limits;

/// Makes a stage's solution the one that the stage would have had under the limits. `write_cash` is called
/// for each of them.
pub fn exercise_in_window(nodes: &mut [Node], limits: Limits, write_cash: impl Fn(&mut [Node])) {
    if let Some(cap) = limits.cap {
        write_cash(nodes);
        // The holder's put wins, so the issuer gains nothing below it.
        let cap = limits.floor(0.0).map_or(cap, |floor| cap.larger(floor));
        spread_premium(nodes, -1.0, |node| node.value - cap * node.cash);
    }
    if let Some(floor) = limits.floor(0.0) {
        write_cash(nodes);
        spread_premium(nodes, 1.0, |node| limits.sign * node.bond + floor * node.cash - node.value);
    }
}

/// Brennan and Schwartz's solution, from both sides. What exercise adds is at least the `margin`, and away from
/// where it happens it fades as the stage's own equations say, which is by the ratios in their factors.
fn spread_premium(nodes: &mut [Node], sign: f64, margin: impl Fn(&Node) -> f64) {
    let at_least = |premium: f64, least: f64| if premium > least { premium } else { least };
    let faded = |premium: f64| if premium > VANISHING { premium } else { 0.0 };
    let mut premium = 0.0;
    for node in nodes.iter_mut().rev() {
        premium = at_least(-node.upper * premium, at_least(margin(node), VANISHING));
        node.cash = premium;
    }
    premium = 0.0;
    for node in nodes {
        premium = at_least(-node.multiplier * premium, node.cash);
        node.value += sign * faded(premium);
    }
}

/// Applies the limits so that the error does not depend on where a kink falls between two nodes.
/// Extrapolation and the error estimate need that.
pub fn exercise_on_date(nodes: &mut [Node], limits: Limits) {
    add_positive_part(nodes, -1.0, |node| limits.scaled(node.cash).cap.map(|cap| node.value - cap));
    add_positive_part(nodes, 1.0, |node| {
        limits.scaled(node.cash).floor(node.bond).map(|floor| floor - node.value)
    });
}

/// Adds `sign`·max(margin, 0) to the values, if there is such a limit.
fn add_positive_part(nodes: &mut [Node], sign: f64, margin: impl Fn(&Node) -> Option<f64>) {
    for node in nodes.iter_mut() {
        let Some(margin) = margin(node) else { return };
        node.second_spare = margin;
        if margin > 0.0 {
            node.value += sign * margin;
        }
    }
    for first in 0..nodes.len() {
        if let Some(four @ [_, _, _, _]) = nodes.get_mut(first..first + 4)
            && let Some(kink) = Kink::between(four)
        {
            let [on_below, on_above] = kink.correction();
            four[1].value += sign * on_below;
            four[2].value += sign * on_above;
        }
    }
}

/// The states at which the margins in `second_spare` change sign.
pub fn kinks(nodes: &[Node]) -> impl Iterator<Item = f64> {
    nodes.windows(2).enumerate().filter_map(|(index, pair)| {
        let [below, above] = pair else { return impossible() };
        if (below.second_spare > 0.0) == (above.second_spare > 0.0) {
            return None;
        }
        let around = nodes.get(index.wrapping_sub(1)..index + 3).and_then(Kink::between);
        Some(below.x + (above.x - below.x) * around.map_or(0.5, |kink| kink.place))
    })
}

/// A zero of the margin, and the margin's derivatives there, in units of an interval.
struct Kink {
    /// From 0 at the node below to 1 at the node above.
    place: f64,
    slope: f64,
    bend: f64,
    is_rising: bool,
}

impl Kink {
    /// The zero between the middle two of four nodes, if there is one, by the cubic through their margins.
    #[inline]
    fn between(four: &[Node]) -> Option<Self> {
        let [outer_below, below, above, outer_above] = four else { return impossible() };
        let [outer_below, below, above, outer_above] =
            [outer_below, below, above, outer_above].map(|node| node.second_spare);
        if (below > 0.0) == (above > 0.0) {
            return None;
        }
        let rise = above - below;
        let mut bend_below = outer_below - 2.0 * below + above;
        let mut bend_above = below - 2.0 * above + outer_above;
        if bend_below.abs() + bend_above.abs() >= 2.0 * rise.abs() {
            // A margin that the grid does not resolve is taken as straight.
            bend_below = 0.0;
            bend_above = 0.0;
        }
        let third = bend_above - bend_below;
        let cubic = |u: f64| below + u * rise + u * (u - 1.0) * (0.5 * bend_below + (u + 1.0) * third / 6.0);
        let slope = |u: f64| rise + (u - 0.5) * bend_below + (3.0 * u * u - 1.0) * third / 6.0;
        let mut place = -below / rise;
        for _ in 0..2 {
            let next = place - cubic(place) / slope(place);
            place = if (0.0..=1.0).contains(&next) { next } else { place };
        }
        Some(Self { place, slope: slope(place), bend: bend_below + place * third, is_rising: above > 0.0 })
    }

    /// What a sum over nodes lacks of the integral of max(margin, 0) times any smooth weight, by the
    /// Euler-Maclaurin formula, as amounts for the nodes below and above.
    fn correction(&self) -> [f64; 2] {
        let Self { place, slope, bend, is_rising } = *self;
        let sign = if is_rising { 1.0 } else { -1.0 };
        // Bernoulli's second and third polynomials.
        let second = place * (place - 1.0) + 1.0 / 6.0;
        let third = place * (place - 0.5) * (place - 1.0);
        let total = sign * (slope * second / 2.0 - bend * third / 6.0);
        let moment = -sign * slope * third / 3.0;
        [(1.0 - place) * total - moment, place * total + moment]
    }
}
