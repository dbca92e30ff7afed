//! A noncentral χ² distribution and a value of it: what every method for its density and tails starts from.

use crate::math::{hypot, ln, sqrt};

/// Below this tilt the gap is updated, which keeps the caller's digits. From it on, the gap is summed afresh.
const SMALL_TILT: f64 = 0.5;

/// A distribution and a value of it.
#[derive(Clone, Copy, Debug)]
pub struct Noncentral {
    /// Half the degrees of freedom. At 0 there is an atom at zero.
    pub shape: f64,
    /// Half the noncentrality.
    pub shift: f64,
    /// Half the χ² value.
    pub value: f64,
    /// `shape + shift − value`, which the caller can compute without cancellation.
    pub gap: f64,
}

impl Noncentral {
    /// The same point with the shape raised by `by`.
    pub fn raised(self, by: f64) -> Self {
        Self { shape: self.shape + by, gap: self.gap + by, ..self }
    }

    /// The same event under the law weighted by exp(−`beta`·value).
    pub fn tilted(self, beta: f64) -> Self {
        let shift = self.shift / (1.0 + beta);
        let value = self.value * (1.0 + beta);
        let gap = if beta < SMALL_TILT {
            self.gap - beta * (self.value + shift)
        } else {
            self.shape + shift - value
        };
        Self { shift, value, gap, ..self }
    }

    /// √(shape² + 4·shift·value), the size by which a method is chosen.
    pub(super) fn radius(&self) -> f64 {
        hypot(self.shape, 2.0 * sqrt(self.shift) * sqrt(self.value))
    }

    /// Whether [`Self::radius`] is below this one, without its square roots.
    #[inline]
    pub(super) fn is_small(&self, radius: f64) -> bool {
        self.shape * self.shape + 4.0 * (self.shift * self.value) < radius * radius
    }

    /// ln of e^(−shift − value)·value^shape/Γ(1 + shape), which leads every series.
    pub(super) fn log_leading_term(&self, ln_factorial: f64) -> f64 {
        self.shape * ln(self.value) - ln_factorial - self.shift - self.value
    }
}
