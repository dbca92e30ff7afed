//! The root of an increasing function: the caller's Newton steps, kept safe by bisection.

use crate::error::{Error, Result};

/// After this many steps every other one bisects, and 64 bisections exhaust the doubles.
const FREE_STEPS: u32 = 24;
const MAX_STEPS: u32 = FREE_STEPS + 2 * 66;

/// `probe(x)` returns the function's value and a proposal for the root, which may be nonsense. The proposal
/// made where |value| ≤ `tolerance` is the answer. Without a sign change the answer is the nearer end.
pub fn increasing_root(
    (mut low, mut high): (f64, f64),
    start: f64,
    tolerance: f64,
    probe: &mut dyn FnMut(f64) -> (f64, f64),
) -> Result<f64> {
    let mut x = if low <= start && start <= high { start } else { midpoint(low, high) };
    for step in 0..MAX_STEPS {
        let (value, proposal) = probe(x);
        if value.is_nan() {
            return Err(Error::Overflow);
        }
        if value.abs() <= tolerance {
            return Ok(if value != 0.0 && low <= proposal && proposal <= high { proposal } else { x });
        }
        if value < 0.0 {
            low = x;
        } else {
            high = x;
        }
        let middle = midpoint(low, high);
        if middle == low || middle == high {
            return Ok(if value < 0.0 { high } else { low });
        }
        let trusted = low < proposal && proposal < high && (step < FREE_STEPS || step % 2 == 0);
        x = if trusted { proposal } else { middle };
    }
    Err(Error::NoConvergence)
}

/// A probe's answer from a function that has several roots, for one at which it `rises` or falls. The value is the
/// distance by Newton's step, and a root that is crossed the other way does not count as near.
pub fn towards_crossing(x: f64, value: f64, slope: f64, rises: bool) -> (f64, f64) {
    if slope != 0.0 && (slope > 0.0) == rises {
        return (value / slope, x - value / slope);
    }
    (if (value > 0.0) == rises { f64::INFINITY } else { f64::NEG_INFINITY }, f64::NAN)
}

/// Halves the number of doubles in the interval rather than its length, so any scale is reached quickly.
fn midpoint(low: f64, high: f64) -> f64 {
    // Turns a double's bits into its rank among the doubles, and back.
    let flip = |bits: i64| if bits < 0 { i64::MIN.wrapping_sub(bits) } else { bits };
    let low_rank = flip(low.to_bits() as i64);
    let high_rank = flip(high.to_bits() as i64);
    f64::from_bits(flip(low_rank.midpoint(high_rank)) as u64)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_a_root_of_any_size_without_useful_proposals() {
        for root in [-1e300, -1.0, 0.0, 3e-310, 0.7, 1e200] {
            for bad_proposal in [|_| f64::NAN, f64::next_up] {
                let found =
                    increasing_root((f64::MIN, f64::MAX), 1.0, 0.0, &mut |x| (x - root, bad_proposal(x)));
                assert_eq!(found, Ok(root));
            }
        }
    }
}
