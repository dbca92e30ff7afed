//! The mean of a law.

use crate::math::decay::{decay, decay_factor};
use core::f64::consts::LN_2;

/// A mean held as an input plus a correction, so that its distance from a nearby rate keeps its digits.
#[derive(Clone, Copy)]
pub(crate) struct Mean {
    pub anchor: f64,
    pub offset: f64,
}

impl Mean {
    pub fn at(anchor: f64) -> Self {
        Self { anchor, offset: 0.0 }
    }

    pub fn value(self) -> f64 {
        self.anchor + self.offset
    }

    pub fn deviation(self, x: f64) -> f64 {
        (x - self.anchor) - self.offset
    }
}

/// r·e^(−κτ) + θ(1 − e^(−κτ)), measured from whichever of r and θ has more weight.
pub fn reverting_mean(kappa: f64, theta: f64, r: f64, tau: f64) -> Mean {
    if (kappa * tau).abs() < LN_2 {
        Mean { anchor: r, offset: (theta - r) * decay(kappa * tau).lost }
    } else {
        Mean { anchor: theta, offset: (r - theta) * decay_factor(kappa, tau) }
    }
}
