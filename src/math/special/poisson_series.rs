//! Noncentral χ² tails as Poisson mixtures, for small parameters. Every term is positive.

use super::gamma::{digamma, ln_factorial, scaled_upper_gamma};
use super::point::Noncentral;
use super::{NEGLIGIBLE, Tails};
use crate::math::{exp, ln};

/// More than any argument in this regime needs.
const MAX_TERMS: u32 = 600;
/// Beyond this shift + value, even the root of the leading term nears underflow. Their product is small here,
/// so one of the two dwarfs the other, and the nearer tail is 0.
const REMOTE: f64 = 1300.0;
/// The lower sum is skipped for a value that is above the mean both by 1 and by the root of this many variances.
const FAR_ABOVE_VARIANCES: f64 = 5.0;
/// Up to this lower tail, its complement loses at most two digits. Above it the upper tail has its own sum.
const LARGEST_LOWER: f64 = 0.99;
/// A term below this share of a sum is under half its ulp, and leaves it as it is.
const ABSORBED: f64 = 4e-17;

/// For points of one shape.
#[inline]
pub fn tails<const K: usize>(points: [Noncentral; K]) -> [Tails; K] {
    const { assert!(K > 0) };
    let shape = points[0].shape;
    let is_remote = |point: &Noncentral| point.shift + point.value > REMOTE;
    let lower_may_be_small = |point: &Noncentral| {
        let variance = shape + 2.0 * point.shift;
        point.gap > -1.0 || point.gap * point.gap < FAR_ABOVE_VARIANCES * variance
    };
    let wanted = points.map(|point| !is_remote(&point) && lower_may_be_small(&point));
    let ln_factorial = ln_factorial(shape);
    // In two factors, as the leading term may underflow when the sum does not.
    let roots = points.map(|point| exp(0.5 * point.log_leading_term(ln_factorial)));
    let values = core::array::from_fn(|i| if wanted[i] { points[i].value } else { 0.0 });
    let sums = lower_sums(shape, points.map(|point| point.shift), values, |_, _| ());
    core::array::from_fn(|i| {
        let lower = roots[i] * sums[i] * roots[i];
        if is_remote(&points[i]) {
            Tails::certain(points[i].gap > 0.0)
        } else if wanted[i] && lower < LARGEST_LOWER {
            Tails::from_lower(lower)
        } else {
            Tails::from_upper(roots[i] * upper_sum(&points[i]) * roots[i])
        }
    })
}

fn upper_sum(&Noncentral { shape, shift, value, .. }: &Noncentral) -> f64 {
    // Σ Poisson(n)·Q(shape + n, value), with Q raised by its recurrence.
    let mut term = scaled_upper_gamma(shape, value);
    // The product of both series' n-th terms.
    let mut both = 1.0;
    let mut sum = term;
    for n in (1..MAX_TERMS).map(f64::from) {
        term = (term + both) * (shift / n);
        both *= shift * value / (n * (shape + n));
        sum += term;
        if term + both <= NEGLIGIBLE * sum {
            break;
        }
    }
    sum
}

/// Σ (the n-th term of the lower incomplete gamma's series)·P(Poisson ≤ n), over the leading term.
#[inline]
fn lower_sums<const K: usize>(
    shape: f64,
    shifts: [f64; K],
    values: [f64; K],
    mut visit: impl FnMut(f64, [f64; K]),
) -> [f64; K] {
    let mut terms = [1.0; K];
    let mut both = [1.0; K];
    let mut sums = [1.0; K];
    let products: [f64; K] = core::array::from_fn(|i| shifts[i] * values[i]);
    let mut n = 0.0;
    // A sum that has converged does not change while the other goes on.
    for _ in 0..MAX_TERMS / 2 {
        for _ in 0..2 {
            n += 1.0;
            let inverse = 1.0 / (n * (shape + n));
            for i in 0..K {
                both[i] *= products[i] * inverse;
                terms[i] = terms[i] * (values[i] * (n * inverse)) + both[i];
                sums[i] += terms[i];
            }
            visit(shape + n, terms);
        }
        let have_converged =
            terms.iter().zip(sums).fold(true, |all, (term, sum)| all & (*term <= ABSORBED * sum));
        if have_converged {
            break;
        }
    }
    sums
}

pub fn shape_derivative(point: &Noncentral) -> f64 {
    let mut log_slope = ln(point.value) - digamma(point.shape + 1.0);
    let mut sum = log_slope;
    lower_sums(point.shape, [point.shift], [point.value], |shape, [term]| {
        log_slope -= 1.0 / shape;
        sum += log_slope * term;
    });
    exp(point.log_leading_term(ln_factorial(point.shape))) * sum
}
