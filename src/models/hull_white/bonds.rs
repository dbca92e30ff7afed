//! Hull-White's bonds. With V the variance of x(t), and f the curve's forward,
//! P(t, t + τ) = P(0, t + τ)/P(0, t)·exp(−B(τ)(r − f(t)) − ½B(τ)²V).

use super::HullWhite;
use crate::curve::onwards::Onwards;
use crate::math::decay::{Decay, decay_integral, decay_integral_slope};
use crate::math::simd::Lanes;
use crate::math::square;
use crate::process::ornstein_uhlenbeck::OrnsteinUhlenbeck;
use crate::traits::bonds::{BondGradient, ClosedForm, Gradient, Line};

/// The curve, f and V at the model's date.
#[derive(Clone, Copy)]
pub struct AtDate<'a> {
    curve: Onwards<'a>,
    forward: f64,
    variance: f64,
}

impl HullWhite<'_> {
    #[inline(always)]
    fn rate_line<L: Lanes>(&self, at_date: &AtDate, tau: L, is_forward: bool) -> Line<L> {
        let HullWhite { kappa, time, curve, .. } = *self;
        let mut level = tau;
        if is_forward {
            level.lanes_mut().iter_mut().for_each(|lane| *lane = curve.unchecked_forward(time + *lane));
        } else {
            level = at_date.curve.mean_forwards(tau);
        }
        let decay = Decay::new(tau * kappa);
        let (slope, weight) = if is_forward { (decay.kept, 1.0) } else { (decay.mean_kept, 0.5) };
        level = level + tau * decay.mean_kept * (weight * at_date.variance) * slope;
        Line { level, slope, anchor: L::splat(at_date.forward) }
    }
}

impl<'a> ClosedForm for HullWhite<'a> {
    type Constants = AtDate<'a>;

    #[cfg_attr(not(compact), inline(always))]
    fn constants(&self) -> AtDate<'a> {
        let curve = self.curve.onwards(self.time);
        AtDate { curve, forward: curve.forward(), variance: self.terms().variance_after(self.time) }
    }

    #[inline(always)]
    fn yield_line<L: Lanes>(&self, at_date: &AtDate, tau: L) -> Line<L> {
        self.rate_line(at_date, tau, false)
    }

    #[inline(always)]
    fn forward_line<L: Lanes>(&self, at_date: &AtDate, tau: L) -> Line<L> {
        self.rate_line(at_date, tau, true)
    }
}

impl BondGradient for HullWhite<'_> {
    fn log_price_gradient(&self, r: f64, tau: f64) -> Gradient {
        let Self { kappa, sigma, time, curve } = *self;
        let b = decay_integral(kappa, tau);
        let span = decay_integral(2.0 * kappa, time);
        let by_loading = curve.unchecked_forward(time) - r - b * sigma * span * sigma;
        let by_kappa = by_loading * decay_integral_slope(kappa, tau)
            - square(sigma * b) * decay_integral_slope(2.0 * kappa, time);
        Gradient { kappa: by_kappa, theta: 0.0, sigma: -sigma * span * b * b }
    }
}
