//! The parameters that every table of a fit shows.

use crate::models::{Cir, Ckls, HullWhite, Vasicek};

pub struct Shown {
    pub kappa: f64,
    pub theta: f64,
    pub sigma: f64,
    pub gamma: f64,
}

pub trait Parameters {
    fn parameters(&self) -> Shown;
}

impl Parameters for Vasicek {
    fn parameters(&self) -> Shown {
        Shown { kappa: self.kappa(), theta: self.theta(), sigma: self.sigma(), gamma: 0.0 }
    }
}

impl Parameters for Cir {
    fn parameters(&self) -> Shown {
        Shown { kappa: self.kappa(), theta: self.theta(), sigma: self.sigma(), gamma: 0.5 }
    }
}

impl Parameters for Ckls {
    fn parameters(&self) -> Shown {
        Shown { kappa: self.kappa(), theta: self.theta(), sigma: self.sigma(), gamma: self.gamma() }
    }
}

impl Parameters for HullWhite<'_> {
    fn parameters(&self) -> Shown {
        Shown { kappa: self.kappa(), theta: 0.0, sigma: self.sigma(), gamma: 0.0 }
    }
}
