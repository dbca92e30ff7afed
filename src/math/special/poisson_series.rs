//! Noncentral χ² tails as Poisson mixtures, for small parameters. Every term is positive.

use super::Tails;
use super::gamma::{digamma, ln_factorial, scaled_upper_gamma};
use super::noncentral::Noncentral;
use crate::math::{exp, ln};

/// More than any argument in this regime needs.
const MAX_TERMS: u32 = 600;

/// For points of one shape.
#[inline]
pub fn tails<const K: usize>(points: [Noncentral; K]) -> [Tails; K] {
    let shape = points.first().map_or(0.0, |point| point.shape);
    let is_remote = |point: &Noncentral| point.shift + point.value > 1300.0;
    let lower_may_be_small =
        |point: &Noncentral| point.gap > -1.0 || point.gap * point.gap < 5.0 * (shape + 2.0 * point.shift);
    let wanted = points.map(|point| !is_remote(&point) && lower_may_be_small(&point));
    let ln_factorial = ln_factorial(shape);
    // In two factors, as the leading term may underflow when the sum does not.
    let roots = points.map(|point| exp(0.5 * point.log_leading_term(ln_factorial)));
    let values = core::array::from_fn(|i| if wanted[i] { points[i].value } else { 0.0 });
    let sums = lower_sums(shape, points.map(|point| point.shift), values, |_, _| ());
    core::array::from_fn(|i| match roots[i] * sums[i] * roots[i] {
        _ if is_remote(&points[i]) => Tails::certain(points[i].gap > 0.0),
        lower if wanted[i] && lower < 0.99 => Tails::from_lower(lower),
        _ => Tails::from_upper(roots[i] * upper_sum(&points[i]) * roots[i]),
    })
}

fn upper_sum(&Noncentral { shape, shift, value, .. }: &Noncentral) -> f64 {
    // Σ Poisson(n)·Q(shape + n, value), with Q raised by its recurrence.
    let (mut term, mut both) = (scaled_upper_gamma(shape, value), 1.0);
    let mut sum = term;
    for n in (1..MAX_TERMS).map(f64::from) {
        term = (term + both) * (shift / n);
        both *= shift * value / (n * (shape + n));
        sum += term;
        if term + both <= 1e-17 * sum {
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
    let (mut terms, mut both, mut sums) = ([1.0; K], [1.0; K], [1.0; K]);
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
        if terms.iter().zip(sums).fold(true, |done, (term, sum)| done & (*term <= 4e-17 * sum)) {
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
