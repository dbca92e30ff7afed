//! The two expansions of the modified Bessel function I_ν(z), each without its leading factor.

use super::NEGLIGIBLE;

/// From this value of √(ν² + z²) the uniform expansion is complete to rounding.
pub const UNIFORM_FROM: f64 = 40.0;
/// The terms of the uniform expansion that this takes.
const ORDERS: usize = 11;
/// Below `UNIFORM_FROM`, q is under 400, and the power series ends in about half as many terms.
const MAX_TERMS: i32 = 100;

/// I_ν(2√q)·Γ(ν + 2)/q^(ν/2), by its power series. It takes ν + 1, so that ν = −1 is no special case.
pub fn power_series(order_plus_one: f64, q: f64) -> f64 {
    let mut term = q;
    let mut sum = order_plus_one + q;
    for k in (1..MAX_TERMS).map(f64::from) {
        term *= q / ((k + 1.0) * (order_plus_one + k));
        sum += term;
        if term <= NEGLIGIBLE * sum {
            break;
        }
    }
    sum
}

/// Row k holds Debye's polynomial u_k(p)/pᵏ in powers of p², from its recurrence (DLMF 10.41.9).
static DEBYE: [[f64; ORDERS]; ORDERS] = {
    let mut rows = [[0.0; ORDERS]; ORDERS];
    rows[0][0] = 1.0;
    let mut k = 0;
    while k + 1 < ORDERS {
        let mut j = 0;
        while j <= k {
            let power = (k + 2 * j) as f64;
            let coefficient = rows[k][j];
            rows[k + 1][j] += coefficient * (power / 2.0 + 1.0 / (8.0 * (power + 1.0)));
            rows[k + 1][j + 1] -= coefficient * (power / 2.0 + 5.0 / (8.0 * (power + 3.0)));
            j += 1;
        }
        k += 1;
    }
    rows
};

/// The factor by which I_ν(z) exceeds its saddle-point estimate, where `radius` is √(ν² + z²).
/// It holds whether the order or the argument is the large one.
pub fn uniform_correction(order: f64, radius: f64) -> f64 {
    let inverse = 1.0 / radius;
    let p_squared = (order * inverse) * (order * inverse);
    let mut power = 1.0;
    let mut sum = 1.0;
    for (k, row) in DEBYE.iter().enumerate().skip(1) {
        power *= inverse;
        if power * row[0] < NEGLIGIBLE {
            break;
        }
        let highest_first = row.iter().take(k + 1).rev();
        let debye = highest_first.fold(0.0, |value, coefficient| value * p_squared + coefficient);
        sum += power * debye;
    }
    sum
}
