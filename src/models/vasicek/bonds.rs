//! Vasicek's bonds: B = (1 − e^(−κτ))/κ and ln A = −θ(τ − B) + ½σ²∫B².

use super::Vasicek;
use crate::math::decay::{Decay, decay, decay_integral, decay_integral_slope, decay_square_integral};
use crate::math::quadrature::gauss_legendre;
use crate::math::simd::Lanes;
use crate::traits::bonds::{ClosedForm, Gradient, Line};

impl Vasicek {
    /// θ·lost + r·kept − convexity. A negative κ makes both weights huge, so then it pivots on θ.
    #[inline(always)]
    fn blend<L: Lanes>(&self, lost: L, kept: L, convexity: L) -> Line<L> {
        let theta = L::splat(self.theta);
        if self.kappa >= 0.0 {
            return Line::new(theta * lost - convexity, kept);
        }
        let growing = L::splat(2.0).less(kept);
        let level = L::select(growing, theta, theta * lost) - convexity;
        Line { level, slope: kept, anchor: L::select(growing, theta, L::splat(0.0)) }
    }
}

impl ClosedForm for Vasicek {
    /// σ/κ, which is read only where κτ is not near 0.
    type Constants = f64;

    #[inline(always)]
    fn constants(&self) -> f64 {
        self.sigma / self.kappa
    }

    #[inline(always)]
    fn yield_line<L: Lanes>(&self, &sigma_over_kappa: &f64, tau: L) -> Line<L> {
        let decay = Decay::new(tau * self.kappa);
        let scale = L::select(decay.near_zero, tau * self.sigma, L::splat(sigma_over_kappa));
        self.blend(decay.mean_lost, decay.mean_kept, scale * decay.mean_lost_squared * scale * 0.5)
    }

    #[inline(always)]
    fn forward_line<L: Lanes>(&self, &sigma_over_kappa: &f64, tau: L) -> Line<L> {
        let decay = Decay::new(tau * self.kappa);
        let near = tau * decay.mean_kept * self.sigma;
        let sigma_b = L::select(decay.near_zero, near, decay.lost * sigma_over_kappa);
        self.blend(decay.lost, decay.kept, sigma_b * sigma_b * 0.5)
    }

    fn log_price_gradient(&self, r: f64, tau: f64) -> Gradient {
        let Self { kappa, theta, sigma } = *self;
        let decay = decay(kappa * tau);
        let b_slope = decay_integral_slope(kappa, tau);
        let integral = decay_square_integral(kappa, tau);
        // Half the derivative of ∫B². Near κτ = 0 the closed form cancels, and the quadrature is exact.
        let half_slope = if decay.near_zero {
            let integrand = |(s, weight)| weight * decay_integral(kappa, s) * decay_integral_slope(kappa, s);
            gauss_legendre(0.0, tau).map(integrand).sum()
        } else {
            ((decay_integral_slope(2.0 * kappa, tau) - b_slope) / kappa - integral) / kappa
        };
        Gradient {
            kappa: (theta - r) * b_slope + sigma * half_slope * sigma,
            theta: -tau * decay.mean_lost,
            sigma: sigma * integral,
        }
    }
}
