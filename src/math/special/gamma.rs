//! The gamma function's relatives, for shapes up to about 100. Larger ones go through `contour`.

use crate::math::decay::decay;
use crate::math::polynomial::polynomial;
use crate::math::{exp, ln};

/// ln Γ(1 + a), without rounding a tiny `a` away.
pub fn ln_factorial(a: f64) -> f64 {
    // −γ, ζ(2)/2, −ζ(3)/3, ζ(4)/4
    const SERIES: [[f64; 2]; 2] = [
        [-0.577_215_664_901_532_9, 0.822_467_033_424_113_2],
        [-0.400_685_634_386_531_4, 0.270_580_808_427_784_5],
    ];
    /// Here the first term left out, ζ(5)·a⁵/5, is 2e-16: about what rounding 1 + a costs.
    const SERIES_LIMIT: f64 = 1e-3;
    if a < SERIES_LIMIT { a * polynomial(a, &SERIES) } else { libm::lgamma_r(1.0 + a).0 }
}

/// The derivative of ln Γ for x ≥ 1: the asymptotic series, some steps up the recurrence.
pub fn digamma(x: f64) -> f64 {
    const SERIES: [[f64; 2]; 3] =
        [[1.0 / 12.0, -1.0 / 120.0], [1.0 / 252.0, -1.0 / 240.0], [1.0 / 132.0, -691.0 / 32760.0]];
    /// From x = 13 the first term left out, 1/(12·x¹⁴), is 2e-17.
    const STEPS: i32 = 12;
    let shifted = x + f64::from(STEPS);
    let steps: f64 = (0..STEPS).map(|i| 1.0 / (x + f64::from(i))).sum();
    let inverse_square = 1.0 / (shifted * shifted);
    ln(shifted) - 0.5 / shifted - inverse_square * polynomial(inverse_square, &SERIES) - steps
}

/// The upper incomplete gamma ratio Q(a, y), divided by e⁻ʸyᵃ/Γ(1 + a). For y above a, or a small.
pub fn scaled_upper_gamma(a: f64, y: f64) -> f64 {
    /// The series alternates, and loses digits as y grows. The continued fraction needs more depth as y falls.
    const FRACTION_FROM: f64 = 2.0;
    /// 2²⁶/26! is 2e-19.
    const SERIES_TERMS: i32 = 25;
    /// Reaches rounding at `FRACTION_FROM`.
    const FRACTION_DEPTH: i32 = 64;

    if y < FRACTION_FROM {
        // Term by term, as 1 − P would lose everything for a tiny shape.
        let mut power = 1.0;
        let mut sum = 0.0;
        for n in (1..=SERIES_TERMS).map(f64::from) {
            power *= -y / n;
            sum += power / (a + n);
        }
        // Γ(1 + a)/yᵃ − 1
        let leading = -decay(a * ln(y) - ln_factorial(a)).lost;
        return exp(y) * (leading - a * sum);
    }
    // Legendre's continued fraction, from the bottom up.
    let mut deeper = 0.0;
    for n in (1..=FRACTION_DEPTH).rev().map(f64::from) {
        deeper = n * (a - n) / (y - a + 2.0 * n + 1.0 + deeper);
    }
    a / (y - a + 1.0 + deeper)
}
