//! An Ornstein-Uhlenbeck process and its integral over a span of time, through any steps in its terms.

use crate::math::decay::{decay_factor, decay_integral, decay_square_integral};
use crate::math::{Extremes, square};
use crate::traits::one_factor::{CurvePoint, Gaussian, GaussianTerms};
use crate::traits::steps::SecondMoments;

/// The joint law of the state and its integral at the end of a span of time.
#[derive(Clone, Copy)]
pub struct Passage {
    /// What a unit of the starting state adds to the state, and to the integral.
    pub kept: f64,
    pub loading: f64,
    /// The means from a starting state of 0.
    pub mean: f64,
    pub integral_mean: f64,
    pub variance: f64,
    pub covariance: f64,
    pub integral_variance: f64,
}

impl Passage {
    /// From the model's date.
    pub fn until(model: &dyn Gaussian, tau: f64) -> Self {
        Self::between(0.0, tau, |t| model.previous_break(t), |t| model.gaussian_terms(t))
    }

    /// The bond that matures at the end, if the state is the short rate and starts at `r`.
    pub fn curve_point(self, r: f64) -> CurvePoint {
        CurvePoint {
            log_price: 0.5 * self.integral_variance - self.integral_mean - r * self.loading,
            forward: r * self.kept + self.mean - self.covariance,
        }
    }

    pub fn between(
        from: f64,
        to: f64,
        previous_break: impl Fn(f64) -> f64,
        terms: impl Fn(f64) -> GaussianTerms,
    ) -> Self {
        let mut start = previous_break(to).larger(from);
        let mut passage = Self::constant(terms(start), (to - start).larger(0.0));
        while start > from {
            let end = start;
            start = previous_break(end).larger(from);
            passage = Self::constant(terms(start), end - start).then(passage);
        }
        passage
    }

    pub fn constant(GaussianTerms { inflow, kappa, sigma }: GaussianTerms, span: f64) -> Self {
        let loading = decay_integral(kappa, span);
        let squared_loading_integral = decay_square_integral(kappa, span);
        // From B′ = 1 − κB, times B. Unlike (span − B)/κ, this holds at κ = 0.
        let loading_integral = 0.5 * square(loading) + kappa * squared_loading_integral;
        let loading_integral = if kappa * span < -1.0 { (span - loading) / kappa } else { loading_integral };
        Self {
            kept: decay_factor(kappa, span),
            loading,
            mean: inflow * loading,
            integral_mean: inflow * loading_integral,
            variance: sigma * decay_integral(2.0 * kappa, span) * sigma,
            covariance: 0.5 * square(sigma * loading),
            integral_variance: sigma * squared_loading_integral * sigma,
        }
    }

    /// The moments at the end, from those at the start.
    #[inline]
    pub fn carry(self, before: SecondMoments) -> SecondMoments {
        let carried = before.covariance + self.loading * before.variance;
        SecondMoments {
            variance: before.variance * square(self.kept) + self.variance,
            covariance: carried * self.kept + self.covariance,
            integral_variance: before.integral_variance
                + self.loading * (before.covariance + carried)
                + self.integral_variance,
        }
    }

    fn then(self, next: Self) -> Self {
        let Self { variance, covariance, integral_variance, .. } = self;
        let moments = next.carry(SecondMoments { variance, covariance, integral_variance });
        Self {
            kept: self.kept * next.kept,
            loading: self.loading + self.kept * next.loading,
            mean: self.mean * next.kept + next.mean,
            integral_mean: self.integral_mean + self.mean * next.loading + next.integral_mean,
            variance: moments.variance,
            covariance: moments.covariance,
            integral_variance: moments.integral_variance,
        }
    }
}
