//! The positive part of a row, corrected for where its kinks fall between nodes.

use crate::math::Extremes;
use crate::math::rows::{at, set_at, update};
use crate::stored::{Double, value_at};

/// Adds `weight` times the positive part of `gain` to `row`. The Euler-Maclaurin terms at each kink go to the two nodes
/// beside it, so that a sum against any smooth weights is right to fourth order and does not jump as the kink moves.
pub fn add_positive_part(row: &mut [Double], gain: &[Double], weight: f64) {
    update(row, gain, |value, gain| if gain <= 0.0 { value } else { value + weight * gain });
    for cell in 1..gain.len() {
        let pays = at(gain, cell) > 0.0;
        if pays == (at(gain, cell - 1) > 0.0) {
            continue;
        }
        // Along the way into exercise.
        let [before, outside, inside, after] = if pays {
            [cell.wrapping_sub(2), cell - 1, cell, cell + 1]
        } else {
            [cell + 1, cell, cell - 1, cell.wrapping_sub(2)]
        };
        let rise = at(gain, inside) - at(gain, outside);
        let bend = match (value_at(gain, before), value_at(gain, after)) {
            (Some(before), Some(after)) => 0.5 * ((after - at(gain, inside)) - (at(gain, outside) - before)),
            _ => 0.0,
        };
        let bend = bend.larger(-rise).smaller(rise);
        let straight_depth = at(gain, inside) / rise;
        // How far the first node that pays lies past the kink.
        let depth = straight_depth - 0.5 * (bend / rise) * straight_depth * (1.0 - straight_depth);
        let slope = rise + bend * (0.5 - depth);
        let second_bernoulli = depth * (depth - 1.0) + 1.0 / 6.0;
        let third_bernoulli = depth * (depth - 0.5) * (depth - 1.0);
        let mass = slope * second_bernoulli / 2.0 + bend * third_bernoulli / 6.0;
        let dipole = slope * third_bernoulli / 3.0;
        set_at(row, outside, at(row, outside) + weight * (mass * depth - dipole));
        set_at(row, inside, at(row, inside) + weight * (mass * (1.0 - depth) + dipole));
    }
}
