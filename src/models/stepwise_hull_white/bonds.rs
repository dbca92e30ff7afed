//! Bonds under a stepwise σ, and the spread of the rate that options on them need.

use super::StepwiseHullWhite;
use crate::math::decay::{decay_integral, decay_integral_slope};
use crate::math::simd::Lanes;
use crate::math::sqrt;
use crate::process::normal_rate::{NormalRate, SpreadSlopes};
use crate::process::on_curve::AtDate;
use crate::process::stepwise::GaussianRates;
use crate::traits::bonds::{BondGradient, ClosedForm, Gradient, Line};
use crate::traits::steps::Bookmark;

impl<'a> ClosedForm for StepwiseHullWhite<'a> {
    type Constants = AtDate<'a>;

    fn constants(&self) -> AtDate<'a> {
        self.at_date(&mut { Bookmark::START })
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

impl BondGradient for StepwiseHullWhite<'_> {
    fn log_price_gradient(&self, r: f64, tau: f64) -> Gradient {
        let b = decay_integral(self.kappa, tau);
        let by_loading = self.curve.unchecked_forward(self.time) - r - b * self.past_variance();
        let by_variance = -0.5 * b * b;
        let variance = self.whole_volatility().variance_slopes(self.time);
        Gradient {
            kappa: by_loading * decay_integral_slope(self.kappa, tau) + by_variance * variance.by_kappa,
            theta: 0.0,
            sigma: by_variance * variance.by_sigma,
        }
    }
}

impl NormalRate for StepwiseHullWhite<'_> {
    #[inline]
    fn reversion(&self) -> f64 {
        self.kappa
    }

    fn spread(&self, expiry: f64) -> f64 {
        sqrt(self.volatility().variance(0.0, expiry))
    }

    fn spread_slopes(&self, expiry: f64, spread: f64) -> SpreadSlopes {
        let variance = self.volatility().variance_slopes(expiry);
        SpreadSlopes {
            log_by_kappa: 0.5 * variance.by_kappa / spread / spread,
            by_sigma: 0.5 * variance.by_sigma / spread,
        }
    }
}
