//! The distribution of a future short rate.

use super::domain::RateDomain;
use crate::check;
use crate::error::{Error, Result};
use crate::math::exp;
use crate::math::simd::Lanes;
use crate::math::special::Tails;

/// A law, unchecked.
pub(crate) trait Law: Copy {
    fn mean(&self) -> f64;
    fn is_certain(&self) -> bool;
    /// False after an overflow.
    fn is_finite(&self) -> bool;

    // The rest is called only on a finite law that is not certain.
    fn log_density(&self, x: f64) -> f64;
    fn tails(&self, x: f64) -> Tails;
    fn inverse(&self, p: f64) -> Result<f64>;

    fn checked(self) -> Result<Self> {
        check::require(self.is_finite(), Error::Overflow).map(|()| self)
    }

    fn checked_tails(&self, x: f64) -> Result<Tails> {
        check::finite(x, Error::BadLevel)?;
        Ok(if self.is_certain() { Tails::certain(x < self.mean()) } else { self.tails(x) })
    }
}

/// What options need of a law that is not certain. A `deviation` is a rate less the mean.
pub(crate) trait PricingLaw: Law {
    /// The smaller of E[(r − x)⁺] and E[(x − r)⁺].
    fn time_value(&self, x: f64) -> f64;
    /// ln E[exp(−b·deviation)]
    fn convexity(&self, b: f64) -> f64;
    /// The tails under the weight exp(−b·r).
    fn tilted_tails(&self, deviation: f64, b: f64) -> Tails;
    /// The same, and then the plain tails, in little more time than one.
    fn tilted_and_plain_tails<L: Lanes>(&self, deviation: f64, b: f64) -> [Tails; 2];
}

/// The distribution of a short rate.
pub trait Distribution: Law {
    /// The density. Where CIR has an atom at zero (κθ = 0), this is the density of the rest.
    fn pdf(&self, x: f64) -> Result<f64> {
        check::result(exp(self.log_pdf(x)?))
    }

    /// The log of the density: finite where the density underflows, and −∞ outside the support.
    fn log_pdf(&self, x: f64) -> Result<f64> {
        check::finite(x, Error::BadLevel)?;
        check::require(!self.is_certain(), Error::NoDensity)?;
        let log = self.log_density(x);
        check::require(log < f64::INFINITY, Error::Overflow).map(|()| log)
    }

    /// P(rate ≤ x).
    fn cdf(&self, x: f64) -> Result<f64> {
        check::result(self.checked_tails(x)?.lower)
    }

    /// P(rate > x), which keeps its digits where 1 − cdf has none.
    fn upper_tail(&self, x: f64) -> Result<f64> {
        check::result(self.checked_tails(x)?.upper)
    }

    /// The smallest x whose cdf is at least `p`, for 0 < p < 1.
    fn quantile(&self, p: f64) -> Result<f64> {
        check::require(0.0 < p && p < 1.0, Error::BadProbability)?;
        check::result(if self.is_certain() { self.mean() } else { self.inverse(p)? })
    }

    /// P(rate < 0).
    fn negative_probability(&self) -> Result<f64> {
        self.cdf(0f64.next_down())
    }
}

/// A model whose future short rate has a known distribution.
pub trait Transition: RateDomain {
    /// The distribution of the short rate `tau` years after it was `r`.
    fn transition(&self, r: f64, tau: f64) -> Result<impl Distribution>;
}
