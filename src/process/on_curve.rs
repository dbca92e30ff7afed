//! The bonds of a Gaussian model that is fitted to a curve. With V the variance of the state at the model's date t,
//! and f the curve's forward, P(t, t + τ) = P(0, t + τ)/P(0, t)·exp(−B(τ)(r − f(t)) − ½B(τ)²V).

use crate::curve::onwards::Onwards;
use crate::math::decay::Decay;
use crate::math::simd::Lanes;
use crate::traits::bonds::Line;

/// The curve, f and V at the model's date.
#[derive(Clone, Copy)]
pub struct AtDate<'a> {
    pub curve: Onwards<'a>,
    pub forward: f64,
    pub variance: f64,
}

impl AtDate<'_> {
    #[inline(always)]
    pub(crate) fn yield_line<L: Lanes>(&self, kappa: f64, tau: L) -> Line<L> {
        let level = self.curve.mean_forwards(tau);
        let decay = Decay::new(tau * kappa);
        let convexity = tau * decay.mean_kept * (0.5 * self.variance) * decay.mean_kept;
        Line { level: level + convexity, slope: decay.mean_kept, anchor: L::splat(self.forward) }
    }

    #[inline(always)]
    pub(crate) fn forward_line<L: Lanes>(&self, kappa: f64, tau: L) -> Line<L> {
        let mut level = tau;
        level.lanes_mut().iter_mut().for_each(|lane| *lane = self.curve.forward_after(*lane));
        let decay = Decay::new(tau * kappa);
        let convexity = tau * decay.mean_kept * self.variance * decay.kept;
        Line { level: level + convexity, slope: decay.kept, anchor: L::splat(self.forward) }
    }
}
