//! Moments of the future short rate.

use super::domain::RateDomain;
use super::law::Distribution;
use crate::check;
use crate::error::{Error, Result};
use crate::math::decay::decay_factor;
use crate::math::exact::two_sum;
use crate::math::real::Real;
use core::f64::consts::LN_2;

/// A model with the drift κ(θ − r), which fixes its mean and how fast it forgets.
pub(crate) trait LinearDrift<R: Real = f64>: RateDomain<R> {
    fn speed(&self) -> R;

    fn unchecked_mean(&self, r: R, tau: R) -> R;
    fn unchecked_variance(&self, r: R, tau: R) -> R;

    fn has_mean_formula(&self) -> bool {
        true
    }

    fn has_variance_formula(&self) -> bool {
        true
    }

    fn check_stationary(&self) -> Result<()> {
        check::require(self.speed() > R::ZERO, Error::NotStationary)
    }
}

/// Moments of the short rate `tau` years after it was `r`. `R` is the model's precision.
pub trait Moments<R: Real = f64>: LinearDrift<R> {
    /// The conditional mean.
    fn mean(&self, r: R, tau: R) -> Result<R> {
        moment(self, Moment::Mean, r, tau)
    }

    /// The conditional variance.
    fn variance(&self, r: R, tau: R) -> Result<R> {
        moment(self, Moment::Variance, r, tau)
    }

    /// The covariance of the rates at two horizons, given in either order.
    fn covariance(&self, r: R, tau1: R, tau2: R) -> Result<R> {
        let r = self.check_rate(r)?;
        let tau1 = check::time(tau1)?;
        let tau2 = check::time(tau2)?;
        check::require(self.has_variance_formula(), Error::NoClosedForm)?;
        let (early, late) = if tau1 < tau2 { (tau1, tau2) } else { (tau2, tau1) };
        let (gap, dropped) = two_sum(late, -early);
        let memory = decay_factor(self.speed(), gap) * decay_factor(self.speed(), dropped);
        check::result(self.unchecked_variance(r, early) * memory)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Moment {
    Mean,
    Variance,
}

#[inline(always)]
pub(crate) fn moment<M: LinearDrift<R> + ?Sized, R: Real>(
    model: &M,
    which: Moment,
    r: R,
    tau: R,
) -> Result<R> {
    let r = model.check_rate(r)?;
    let tau = check::time(tau)?;
    let is_mean = which == Moment::Mean;
    let has_formula = if is_mean { model.has_mean_formula() } else { model.has_variance_formula() };
    check::require(has_formula, Error::NoClosedForm)?;
    check::result(if is_mean { model.unchecked_mean(r, tau) } else { model.unchecked_variance(r, tau) })
}

/// The long run of a model that reverts to a mean. All but the long yield need κ > 0.
pub trait MeanReverting: LinearDrift {
    /// The limit of the yield as the maturity grows. Vasicek needs κ > 0, and CIR κ > 0 or σ > 0.
    fn long_yield(&self) -> Result<f64>;

    /// The stationary distribution.
    fn stationary(&self) -> Result<impl Distribution>;

    /// The mean of the stationary law, θ.
    fn stationary_mean(&self) -> Result<f64>;

    /// The variance of the stationary law.
    fn stationary_variance(&self) -> Result<f64>;

    /// The time in which the expected distance from θ halves.
    fn half_life(&self) -> Result<f64> {
        self.check_stationary()?;
        check::result(LN_2 / self.speed())
    }
}
