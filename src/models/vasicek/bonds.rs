//! Vasicek's bonds, and their derivatives by the parameters.

use super::Vasicek;
use super::curves::VasicekCurves;
use crate::math::decay::{decay, decay_integral, decay_integral_slope, decay_square_integral};
use crate::math::quadrature::gauss_legendre;
use crate::math::simd::Lanes;
use crate::traits::bonds::{BondGradient, ClosedForm, Gradient, Line};

impl ClosedForm for Vasicek {
    type Constants = VasicekCurves<f64>;

    #[inline(always)]
    fn constants(&self) -> Self::Constants {
        VasicekCurves::new(self.kappa, self.theta, self.sigma)
    }

    #[inline(always)]
    fn yield_line<L: Lanes>(&self, curves: &Self::Constants, tau: L) -> Line<L> {
        curves.yield_line(tau)
    }

    #[inline(always)]
    fn forward_line<L: Lanes>(&self, curves: &Self::Constants, tau: L) -> Line<L> {
        curves.forward_line(tau)
    }
}

impl BondGradient for Vasicek {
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
