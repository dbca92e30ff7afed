//! One-factor models as the numerical engines see them, and a user's own.

use super::RateDomain;
use super::gaussian::Gaussian;
use crate::math::decay::decay_square_integral;
use crate::math::sqrt;
use crate::{Cir, Error, HullWhite, Merton, Result, Vasicek, check};

/// The terms of dr = drift·dt + diffusion·dW at one time and rate.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct LocalTerms {
    /// The drift.
    pub drift: f64,
    /// The coefficient of dW, not its square.
    pub diffusion: f64,
    /// λ(t, r). The pricing PDE takes λ·diffusion off the drift; simulation, scenarios, Monte Carlo and densities do not.
    pub risk_price: f64,
}

impl LocalTerms {
    /// Terms with no market price of risk.
    pub const fn new(drift: f64, diffusion: f64) -> Self {
        Self { drift, diffusion, risk_price: 0.0 }
    }
}

/// The short rate is a state plus a known function of time, the shift. Times count from the model's date.
pub(crate) trait OneFactor: RateDomain {
    fn local(&self, t: f64, state: f64) -> Result<LocalTerms>;

    /// The state below which the process cannot go. The diffusion vanishes there.
    fn floor(&self) -> f64 {
        if self.non_negative() { 0.0 } else { f64::NEG_INFINITY }
    }

    fn depends_on_time(&self) -> bool {
        false
    }

    /// Whether the terms are constant between breaks.
    fn is_stepwise(&self) -> bool {
        !self.depends_on_time()
    }

    fn as_gaussian(&self) -> Option<&dyn Gaussian> {
        None
    }

    /// Whether `local` holds at 0 a variance that the model's terms make negative.
    fn clips_variance(&self, _t: f64, _r: f64) -> bool {
        false
    }

    /// The zero-coupon bond without that clipping.
    fn unclipped_bond(&self, _r: f64, _tau: f64) -> Result<f64> {
        Err(Error::NoClosedFormBond)
    }

    /// The last time before `t` at which the terms jump, or 0.
    fn previous_break(&self, _t: f64) -> f64 {
        0.0
    }

    fn shift(&self, _t: f64) -> f64 {
        0.0
    }

    fn shift_integral(&self, _t: f64, _span: f64) -> f64 {
        0.0
    }

    fn initial_state(&self, r: f64) -> Result<f64> {
        check::result(self.check_rate(r)? - self.shift(0.0))
    }
}

impl OneFactor for Vasicek {
    fn local(&self, _: f64, r: f64) -> Result<LocalTerms> {
        Ok(LocalTerms::new(self.kappa() * (self.theta() - r), self.sigma()))
    }

    fn as_gaussian(&self) -> Option<&dyn Gaussian> {
        Some(self)
    }
}

impl OneFactor for Cir {
    fn local(&self, _: f64, r: f64) -> Result<LocalTerms> {
        Ok(LocalTerms::new(self.kappa() * (self.theta() - r), self.sigma() * sqrt(r)))
    }
}

impl OneFactor for Merton {
    fn local(&self, _: f64, _: f64) -> Result<LocalTerms> {
        Ok(LocalTerms::new(self.mu(), self.sigma()))
    }

    fn as_gaussian(&self) -> Option<&dyn Gaussian> {
        Some(self)
    }
}

impl OneFactor for HullWhite<'_> {
    fn local(&self, _: f64, x: f64) -> Result<LocalTerms> {
        Ok(LocalTerms::new(-self.kappa() * x, self.sigma()))
    }

    fn as_gaussian(&self) -> Option<&dyn Gaussian> {
        Some(self)
    }

    fn shift(&self, t: f64) -> f64 {
        self.alpha(self.time() + t)
    }

    fn shift_integral(&self, t: f64, span: f64) -> f64 {
        let t = self.time() + t;
        let convexity =
            decay_square_integral(self.kappa(), t + span) - decay_square_integral(self.kappa(), t);
        span * self.curve().mean_forward(t, span) + 0.5 * self.sigma() * convexity * self.sigma()
    }
}

/// A model of your own: a function from time and rate to drift and diffusion.
#[derive(Clone, Copy)]
pub struct Diffusion<F> {
    terms: F,
    non_negative: bool,
    depends_on_time: bool,
}

impl<F: Fn(f64, f64) -> LocalTerms> Diffusion<F> {
    /// `terms(t, r)` must be finite for every rate.
    pub const fn new(terms: F) -> Self {
        Self { terms, non_negative: false, depends_on_time: true }
    }

    /// Keeps the rate at or above 0, where the diffusion must vanish and the drift must not be negative.
    /// The function is then never called with a negative rate.
    #[must_use]
    pub fn with_non_negative_rates(self) -> Self {
        Self { non_negative: true, ..self }
    }

    /// Promises that the terms do not depend on time, which saves the PDE most of its calls.
    #[must_use]
    pub fn with_constant_terms(self) -> Self {
        Self { depends_on_time: false, ..self }
    }
}

impl<F> RateDomain for Diffusion<F> {
    fn non_negative(&self) -> bool {
        self.non_negative
    }
}

impl<F: Fn(f64, f64) -> LocalTerms> OneFactor for Diffusion<F> {
    fn local(&self, t: f64, r: f64) -> Result<LocalTerms> {
        let terms = (self.terms)(t, check::result(r)?);
        check::all_finite(&[terms.drift, terms.diffusion, terms.risk_price], Error::BadCallback)?;
        let leaks = self.non_negative && r == 0.0 && (terms.diffusion != 0.0 || terms.drift < 0.0);
        check::require(!leaks, Error::BadBoundary).map(|()| terms)
    }

    fn depends_on_time(&self) -> bool {
        self.depends_on_time
    }

    fn initial_state(&self, r: f64) -> Result<f64> {
        let r = self.check_rate(r)?;
        self.local(0.0, if self.non_negative { 0.0 } else { r }).map(|_| r)
    }
}
