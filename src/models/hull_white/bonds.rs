//! Hull-White's bonds.

use super::HullWhite;
use crate::math::decay::{decay_integral, decay_integral_slope};
use crate::math::simd::Lanes;
use crate::math::square;
use crate::process::on_curve::AtDate;
use crate::process::ornstein_uhlenbeck::OrnsteinUhlenbeck;
use crate::traits::bonds::{BondGradient, ClosedForm, Gradient, Line};

impl<'a> ClosedForm for HullWhite<'a> {
    type Constants = AtDate<'a>;

    #[cfg_attr(not(compact), inline(always))]
    fn constants(&self) -> AtDate<'a> {
        let curve = self.curve.onwards(self.time);
        AtDate { curve, forward: curve.forward(), variance: self.terms().variance_after(self.time) }
    }

    #[inline(always)]
    fn yield_line<L: Lanes>(&self, at_date: &AtDate, tau: L) -> Line<L> {
        at_date.yield_line(self.kappa, tau)
    }

    #[inline(always)]
    fn forward_line<L: Lanes>(&self, at_date: &AtDate, tau: L) -> Line<L> {
        at_date.forward_line(self.kappa, tau)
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
