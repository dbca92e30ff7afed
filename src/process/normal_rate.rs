//! European options in a model whose short rate is normal, and reverts at a constant speed.

use super::mean::Mean;
use super::normal_law::Normal;
use crate::math::decay::{decay, decay_integral, decay_integral_slope};
use crate::math::special::normal;
use crate::math::square;
use crate::traits::bonds::{BondGradient, ClosedForm, Quote};
use crate::traits::one_factor::CurvePoint;
use crate::traits::options::{ClosedOptions, ExerciseBoundary, Sensitivities};

/// Such a model. The spread of its rate alone gives it [`ClosedOptions`].
pub(crate) trait NormalRate: ClosedForm + BondGradient {
    /// Whether κ is a parameter, rather than always 0.
    const KAPPA_IS_FREE: bool = true;

    fn reversion(&self) -> f64;

    /// The standard deviation of the rate at `expiry`.
    fn spread(&self, expiry: f64) -> f64;

    /// The same, for a caller that has B(expiry) at hand.
    fn spread_given_loading(&self, expiry: f64, _b: f64) -> f64 {
        self.spread(expiry)
    }

    /// For a `spread` above 0.
    fn spread_slopes(&self, expiry: f64, spread: f64) -> SpreadSlopes;

    fn point_on_curve(&self, r: f64, tau: f64) -> CurvePoint {
        CurvePoint {
            log_price: -tau * self.line(Quote::Yield, tau).at(r),
            forward: self.line(Quote::Forward, tau).at(r),
        }
    }
}

/// The derivatives of the log of the spread by κ, and of the spread by σ.
pub struct SpreadSlopes {
    pub log_by_kappa: f64,
    pub by_sigma: f64,
}

impl<M: NormalRate> ClosedOptions for M {
    type Law = Normal;

    #[inline]
    fn forward_law(&self, r: f64, expiry: f64) -> Normal {
        let forward = self.line(Quote::Forward, expiry).at(r);
        Normal { mean: Mean::at(forward), spread: self.spread(expiry) }
    }

    #[inline]
    fn centred_law(&self, _: f64, expiry: f64, b: f64) -> Normal {
        Normal { mean: Mean::at(0.0), spread: self.spread_given_loading(expiry, b) }
    }

    #[inline]
    fn loading(&self, tau: f64) -> f64 {
        decay_integral(self.reversion(), tau)
    }

    /// Black's vega and gamma, for the bond volatility B(maturity − expiry)·spread.
    fn boundary_terms(&self, _: f64, boundary: &ExerciseBoundary<Normal>) -> Sensitivities {
        let kappa = self.reversion();
        let ExerciseBoundary {
            law: Normal { spread, .. }, deviation, expiry, maturity, loading, strike, ..
        } = *boundary;
        let height = strike * normal::density(deviation / spread);
        let slopes = self.spread_slopes(expiry, spread);
        let loading_by_kappa = decay_integral_slope(kappa, maturity - expiry) + loading * slopes.log_by_kappa;
        Sensitivities {
            gamma: height * loading * square(decay(kappa * expiry).kept) / spread,
            kappa: if M::KAPPA_IS_FREE { height * spread * loading_by_kappa } else { 0.0 },
            sigma: height * loading * slopes.by_sigma,
            ..Sensitivities::ZERO
        }
    }
}
