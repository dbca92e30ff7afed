//! A rough search for the least value of a function that falls and then rises.

use crate::math::Extremes;
use crate::math::maximise::Sample;

/// Enough to cross the logs of all doubles.
const MOST_STRIDES: u32 = 10;
const MOST_SECTIONS: u32 = 60;
/// (3 − √5)/2
const GOLDEN: f64 = 0.381_966_011_250_105_1;
/// The search ends once the bracket's ends are this near its lowest point in height.
const LEVEL: f64 = 0.25;

/// Starts from 0. A height that is not finite is taken to be too far right.
pub fn bottom(height: &dyn Fn(f64) -> f64) -> f64 {
    let sample = |at: f64| {
        let value = height(at);
        Sample { at, value: if value.is_finite() { value } else { f64::INFINITY } }
    };
    let mut left = sample(-0.5);
    let mut low = sample(0.0);
    let mut right = sample(0.5);
    for _ in 0..MOST_STRIDES {
        if left.value < low.value || low.value == f64::INFINITY {
            right = low;
            low = left;
            left = sample(low.at - 2.0 * (right.at - low.at));
        } else if right.value < low.value {
            left = low;
            low = right;
            right = sample(low.at + 2.0 * (low.at - left.at));
        } else {
            break;
        }
    }
    for _ in 0..MOST_SECTIONS {
        if left.value.larger(right.value) - low.value < LEVEL {
            break;
        }
        let goes_right = right.at - low.at > low.at - left.at;
        let (far, near) = if goes_right { (&mut right, &mut left) } else { (&mut left, &mut right) };
        let trial = sample(low.at + GOLDEN * (far.at - low.at));
        if trial.value < low.value {
            *near = low;
            low = trial;
        } else {
            *far = trial;
        }
    }
    low.at
}
