//! Moments of the future short rate.

use super::RateDomain;
use super::laws::{Distribution, Law, Mean};
use crate::math::decay::{decay, decay_factor};
use crate::math::exact::two_sum;
use crate::{Error, Result, check};
use core::f64::consts::LN_2;

/// A model with the drift κ(θ − r), which fixes its mean and how fast it forgets.
pub(crate) trait LinearDrift: RateDomain {
    fn speed(&self) -> f64;

    /// For the mean (order 1) or the variance (order 2).
    fn check_closed_form(&self, _order: u32) -> Result<()> {
        Ok(())
    }

    fn unchecked_mean(&self, r: f64, tau: f64) -> f64;
    fn unchecked_variance(&self, r: f64, tau: f64) -> f64;
}

/// Moments of the short rate `tau` years after it was `r`.
pub trait Moments: LinearDrift {
    /// The conditional mean.
    fn mean(&self, r: f64, tau: f64) -> Result<f64> {
        let (r, tau) = (self.check_rate(r)?, check::time(tau)?);
        self.check_closed_form(1).and_then(|()| check::result(self.unchecked_mean(r, tau)))
    }

    /// The conditional variance.
    fn variance(&self, r: f64, tau: f64) -> Result<f64> {
        let (r, tau) = (self.check_rate(r)?, check::time(tau)?);
        self.check_closed_form(2).and_then(|()| check::result(self.unchecked_variance(r, tau)))
    }

    /// The covariance of the rates at two horizons, given in either order.
    fn covariance(&self, r: f64, tau1: f64, tau2: f64) -> Result<f64> {
        let (r, tau1, tau2) = (self.check_rate(r)?, check::time(tau1)?, check::time(tau2)?);
        self.check_closed_form(2)?;
        let (early, late) = if tau1 < tau2 { (tau1, tau2) } else { (tau2, tau1) };
        let (gap, dropped) = two_sum(late, -early);
        let memory = decay_factor(self.speed(), gap) * decay_factor(self.speed(), dropped);
        check::result(self.unchecked_variance(r, early) * memory)
    }
}

pub(crate) trait Stationary: LinearDrift {
    fn level(&self) -> f64;
    fn stationary_law(&self) -> impl Distribution;
    fn unchecked_stationary_variance(&self) -> f64;

    fn check_stationary(&self) -> Result<()> {
        check::require(self.speed() > 0.0, Error::NotStationary)
    }
}

/// The long run of a model that reverts to a mean. All but the long yield need κ > 0.
pub trait MeanReverting: Stationary {
    /// The limit of the yield as the maturity grows. Vasicek needs κ > 0, and CIR κ > 0 or σ > 0.
    fn long_yield(&self) -> Result<f64>;

    /// The stationary distribution.
    fn stationary(&self) -> Result<impl Distribution> {
        self.check_stationary()?;
        self.stationary_law().checked()
    }

    /// The mean of the stationary law, θ.
    fn stationary_mean(&self) -> Result<f64> {
        self.check_stationary().map(|()| self.level())
    }

    /// The variance of the stationary law.
    fn stationary_variance(&self) -> Result<f64> {
        self.check_stationary()?;
        check::result(self.unchecked_stationary_variance())
    }

    /// The time in which the expected distance from θ halves.
    fn half_life(&self) -> Result<f64> {
        self.check_stationary()?;
        check::result(LN_2 / self.speed())
    }
}

/// r·e^(−κτ) + θ(1 − e^(−κτ)), measured from whichever of r and θ has more weight.
pub(super) fn reverting_mean(kappa: f64, theta: f64, r: f64, tau: f64) -> Mean {
    if (kappa * tau).abs() < LN_2 {
        Mean { anchor: r, offset: (theta - r) * decay(kappa * tau).lost }
    } else {
        Mean { anchor: theta, offset: (r - theta) * decay_factor(kappa, tau) }
    }
}
