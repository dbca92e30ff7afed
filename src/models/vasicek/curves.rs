//! Vasicek's yields and forwards: B = (1 − e^(−κτ))/κ and ln A = −θ(τ − B) + ½σ²∫B².

use crate::math::decay::Decay;
use crate::math::real::Real;
use crate::math::simd::Lanes;
use crate::traits::bonds::Line;

#[derive(Clone, Copy)]
pub struct VasicekCurves<R> {
    kappa: R,
    theta: R,
    sigma: R,
    /// Read only where κτ is not near 0.
    sigma_over_kappa: R,
}

impl<R: Real> VasicekCurves<R> {
    #[inline(always)]
    pub fn new(kappa: R, theta: R, sigma: R) -> Self {
        Self { kappa, theta, sigma, sigma_over_kappa: sigma / kappa }
    }

    #[inline(always)]
    pub fn yield_line<L: Lanes<R>>(&self, tau: L) -> Line<L> {
        let decay = Decay::new(tau * self.kappa);
        let (scale, mean_square) = self.convexity_factors(&decay, tau);
        self.blend(decay.mean_lost, decay.mean_kept, scale * mean_square * scale * R::HALF)
    }

    /// The mean of (σB)² is the second times the square of the first. A form that no lane needs is not evaluated.
    #[inline(always)]
    fn convexity_factors<L: Lanes<R>>(&self, decay: &Decay<L, R>, tau: L) -> (L, L) {
        if !L::any(decay.near_zero) {
            return (L::splat(self.sigma_over_kappa), decay.far_mean_lost_squared());
        }
        let near_scale = tau * self.sigma;
        let near_mean = decay.near_mean_lost_squared();
        if L::all(decay.near_zero) {
            return (near_scale, near_mean);
        }
        (
            L::select(decay.near_zero, near_scale, L::splat(self.sigma_over_kappa)),
            L::select(decay.near_zero, near_mean, decay.far_mean_lost_squared()),
        )
    }

    #[inline(always)]
    pub fn forward_line<L: Lanes<R>>(&self, tau: L) -> Line<L> {
        let decay = Decay::new(tau * self.kappa);
        let sigma_b = if L::all(decay.near_zero) {
            tau * decay.mean_kept * self.sigma
        } else if !L::any(decay.near_zero) {
            decay.lost * self.sigma_over_kappa
        } else {
            L::select(decay.near_zero, tau * decay.mean_kept * self.sigma, decay.lost * self.sigma_over_kappa)
        };
        self.blend(decay.lost, decay.kept, sigma_b * sigma_b * R::HALF)
    }

    /// θ·lost + r·kept − convexity. A negative κ makes both weights huge, so then it pivots on θ.
    #[inline(always)]
    fn blend<L: Lanes<R>>(&self, lost: L, kept: L, convexity: L) -> Line<L> {
        let theta = L::splat(self.theta);
        if self.kappa >= R::ZERO {
            return Line::new(theta * lost - convexity, kept);
        }
        let growing = L::splat(R::TWO).less(kept);
        let level = L::select(growing, theta, theta * lost) - convexity;
        Line { level, slope: kept, anchor: L::select(growing, theta, L::splat(R::ZERO)) }
    }
}
