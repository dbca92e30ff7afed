//! The measure that paths are drawn under.

use super::walker::Stepper;
use crate::math::exp;
use crate::{Result, check};

#[derive(Clone, Copy)]
pub enum Measure<'a> {
    RiskNeutral,
    /// Real-world, with a constant market price of risk, which moves the mean of each step's normals.
    ShiftedNormals(f64),
    /// Real-world, by steps that are not the risk-neutral ones with other normals.
    OwnSteps(&'a dyn RealWorldSteps),
}

/// A model's real-world steps. They leave minus the log of the deflator in a tile's second plane.
pub trait RealWorldSteps: Stepper {
    /// As [`Measure::check_reach`].
    fn check_reach(&self, r: f64, horizon: f64) -> Result<()>;
}

impl Measure<'_> {
    /// Refuses paths that lie so far from the risk-neutral ones that no deflator can weight them back.
    pub fn check_reach(self, r: f64, horizon: f64) -> Result<()> {
        match self {
            Self::RiskNeutral => Ok(()),
            Self::ShiftedNormals(risk_price) => {
                let mean_squared_ratio = exp(risk_price * horizon * risk_price);
                check::result(mean_squared_ratio).map(|_| ())
            }
            Self::OwnSteps(steps) => steps.check_reach(r, horizon),
        }
    }
}
