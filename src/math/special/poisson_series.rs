//! Noncentral χ² tails as Poisson mixtures, for small parameters. Every term is positive.

use super::Tails;
use super::gamma::{digamma, scaled_upper_gamma};
use super::noncentral::Noncentral;
use crate::math::{exp, ln};

/// More than any argument in this regime needs.
const MAX_TERMS: u32 = 600;

pub fn tails(point: &Noncentral) -> Tails {
    let &Noncentral { shape, shift, value, gap } = point;
    if shift + value > 1300.0 {
        return Tails::certain(gap > 0.0);
    }
    // In two factors, as the leading term may underflow when the sum does not.
    let root = exp(0.5 * point.log_leading_term());
    if gap > -1.0 || gap * gap < 5.0 * (shape + 2.0 * shift) {
        let lower = root * lower_sum(point, |_, _| ()) * root;
        if lower < 0.99 {
            return Tails::from_lower(lower);
        }
    }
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
    Tails::from_upper(root * sum * root)
}

/// Σ (the n-th term of the lower incomplete gamma's series)·P(Poisson ≤ n), over the leading term.
#[inline]
fn lower_sum(&Noncentral { shape, shift, value, .. }: &Noncentral, mut visit: impl FnMut(f64, f64)) -> f64 {
    let (mut term, mut both, mut sum) = (1.0, 1.0, 1.0);
    for n in (1..MAX_TERMS).map(f64::from) {
        let ratio = value / (n * (shape + n));
        both *= ratio * shift;
        term = term * (ratio * n) + both;
        sum += term;
        visit(shape + n, term);
        if term <= 1e-17 * sum {
            break;
        }
    }
    sum
}

pub fn shape_derivative(point: &Noncentral) -> f64 {
    let mut log_slope = ln(point.value) - digamma(point.shape + 1.0);
    let mut sum = log_slope;
    lower_sum(point, |shape, term| {
        log_slope -= 1.0 / shape;
        sum += log_slope * term;
    });
    exp(point.log_leading_term()) * sum
}
