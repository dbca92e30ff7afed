//! The mean of a law.

use crate::math::decay::{decay, decay_factor};
use crate::math::real::Real;
use core::f64::consts::LN_2;

/// A mean held as an input plus a correction, so that its distance from a nearby rate keeps its digits.
#[derive(Clone, Copy)]
pub(crate) struct Mean<R = f64> {
    pub anchor: R,
    pub offset: R,
}

impl<R: Real> Mean<R> {
    pub fn at(anchor: R) -> Self {
        Self { anchor, offset: R::ZERO }
    }

    pub fn value(self) -> R {
        self.anchor + self.offset
    }

    pub fn deviation(self, x: R) -> R {
        (x - self.anchor) - self.offset
    }
}

/// r·e^(−κτ) + θ(1 − e^(−κτ)), measured from whichever of r and θ has more weight.
pub fn reverting_mean<R: Real>(kappa: R, theta: R, r: R, tau: R) -> Mean<R> {
    if (kappa * tau).abs() < R::constant(LN_2) {
        Mean { anchor: r, offset: (theta - r) * decay(kappa * tau).lost }
    } else {
        Mean { anchor: theta, offset: (r - theta) * decay_factor(kappa, tau) }
    }
}
