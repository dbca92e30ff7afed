use super::Model;
use crate::error::Result;
use crate::traits::law::Distribution;
use crate::traits::moments::MeanReverting;

/// MODEL: the limit of the yield as the maturity grows.
pub fn long_yield(model: Model) -> Result<f64> {
    model.long_yield()
}

/// MODEL: the time in which the expected distance from `theta` halves. Needs `kappa` > 0.
pub fn half_life(model: Model) -> Result<f64> {
    model.half_life()
}

/// MODEL: the mean of the stationary law. Needs `kappa` > 0.
pub fn stationary_mean(model: Model) -> Result<f64> {
    model.stationary_mean()
}

/// MODEL: the variance of the stationary law. Needs `kappa` > 0.
pub fn stationary_variance(model: Model) -> Result<f64> {
    model.stationary_variance()
}

/// MODEL: the density at `x` in the stationary law.
pub fn stationary_pdf(model: Model, x: f64) -> Result<f64> {
    model.stationary()?.pdf(x)
}

/// MODEL: the log-density at `x` in the stationary law.
pub fn stationary_log_pdf(model: Model, x: f64) -> Result<f64> {
    model.stationary()?.log_pdf(x)
}

/// MODEL: P(rate <= `x`) in the stationary law.
pub fn stationary_cdf(model: Model, x: f64) -> Result<f64> {
    model.stationary()?.cdf(x)
}

/// MODEL: P(rate > `x`) in the stationary law.
pub fn stationary_upper_tail(model: Model, x: f64) -> Result<f64> {
    model.stationary()?.upper_tail(x)
}

/// MODEL: the `p`-quantile in the stationary law.
pub fn stationary_quantile(model: Model, p: f64) -> Result<f64> {
    model.stationary()?.quantile(p)
}
