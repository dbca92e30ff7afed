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
    if a < 1e-3 { a * polynomial(a, &SERIES) } else { libm::lgamma_r(1.0 + a).0 }
}

/// The derivative of ln Γ for x ≥ 1: the asymptotic series, twelve steps up the recurrence.
pub fn digamma(x: f64) -> f64 {
    const SERIES: [[f64; 2]; 3] =
        [[1.0 / 12.0, -1.0 / 120.0], [1.0 / 252.0, -1.0 / 240.0], [1.0 / 132.0, -691.0 / 32760.0]];
    let (shifted, steps) = (x + 12.0, (0..12).map(|i| 1.0 / (x + f64::from(i))).sum::<f64>());
    let inverse_square = 1.0 / (shifted * shifted);
    ln(shifted) - 0.5 / shifted - inverse_square * polynomial(inverse_square, &SERIES) - steps
}

/// The upper incomplete gamma ratio Q(a, y), divided by e⁻ʸyᵃ/Γ(1 + a). For y above a, or a small.
pub fn scaled_upper_gamma(a: f64, y: f64) -> f64 {
    if y < 2.0 {
        // Term by term, as 1 − P would lose everything for a tiny shape.
        let (mut power, mut sum) = (1.0, 0.0);
        for n in (1..26).map(f64::from) {
            power *= -y / n;
            sum += power / (a + n);
        }
        return exp(y) * (-decay(a * ln(y) - ln_factorial(a)).lost - a * sum);
    }
    // Legendre's continued fraction, from a depth that reaches rounding at y = 2.
    let deeper =
        (1..=64).rev().map(f64::from).fold(0.0, |rest, n| n * (a - n) / (y - a + 2.0 * n + 1.0 + rest));
    a / (y - a + 1.0 + deeper)
}
