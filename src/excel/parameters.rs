//! The parameters that every table of a fit shows.

use crate::{Cir, Ckls, HullWhite, Vasicek};

/// κ, θ, σ and γ.
pub trait Parameters {
    fn parameters(&self) -> [f64; 4];
}

impl Parameters for Vasicek {
    fn parameters(&self) -> [f64; 4] {
        [self.kappa(), self.theta(), self.sigma(), 0.0]
    }
}

impl Parameters for Cir {
    fn parameters(&self) -> [f64; 4] {
        [self.kappa(), self.theta(), self.sigma(), 0.5]
    }
}

impl Parameters for Ckls {
    fn parameters(&self) -> [f64; 4] {
        [self.kappa(), self.theta(), self.sigma(), self.gamma()]
    }
}

impl Parameters for HullWhite<'_> {
    fn parameters(&self) -> [f64; 4] {
        [self.kappa(), 0.0, self.sigma(), 0.0]
    }
}
