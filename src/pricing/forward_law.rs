//! What an option needs from a model: the law of the short rate at expiry, under that date's forward measure.

use crate::math::decay::decay_integral;
use crate::math::simd::Lanes;
use crate::math::{sqrt, square};
use crate::models::GaussianModel;
use crate::models::bonds::{ClosedForm, Quote};
use crate::models::laws::{ChiSquared, Gaussian, Mean, PricingLaw};
use crate::{BondPricing, Cir};

pub(crate) trait ForwardLaw: BondPricing {
    type Law: PricingLaw;

    /// Its mean is the instantaneous forward rate.
    fn forward_law(&self, r: f64, expiry: f64) -> Self::Law;

    /// The same from B(expiry) alone, for options on bonds: a Gaussian law's mean is left at 0, as only
    /// deviations from it matter.
    fn centred_law(&self, r: f64, b: f64) -> Self::Law;

    /// B for a bond with `tau` to run, on any date.
    fn loading(&self, tau: f64) -> f64;
}

impl<M: GaussianModel + BondPricing> ForwardLaw for M {
    type Law = Gaussian;

    #[inline]
    fn forward_law(&self, r: f64, expiry: f64) -> Gaussian {
        Gaussian::after(
            Mean::at(self.line(Quote::Forward, expiry).at(r)),
            self.speed(),
            self.volatility(),
            expiry,
        )
    }

    #[inline]
    fn centred_law(&self, _: f64, b: f64) -> Gaussian {
        let spread = self.volatility() * sqrt(b * (1.0 - 0.5 * self.speed() * b));
        Gaussian { mean: Mean::at(0.0), spread: if self.volatility() == 0.0 { 0.0 } else { spread } }
    }

    #[inline]
    fn loading(&self, tau: f64) -> f64 {
        decay_integral(self.speed(), tau)
    }
}

impl ForwardLaw for Cir {
    type Law = ChiSquared;

    #[inline]
    fn forward_law(&self, r: f64, expiry: f64) -> ChiSquared {
        let line = self.line(Quote::Forward, expiry);
        self.law(Mean::at(line.at(r)), line.slope * r, self.loading(expiry))
    }

    #[inline]
    fn centred_law(&self, r: f64, b: f64) -> ChiSquared {
        // dB/dτ, from the Riccati equation.
        let remembered = r * (1.0 - self.kappa() * b - 0.5 * square(self.sigma() * b)).at_least(0.0);
        self.law(Mean::at(self.kappa() * b * self.theta() + remembered), remembered, b)
    }

    #[inline]
    fn loading(&self, tau: f64) -> f64 {
        tau * self.line(Quote::Yield, tau).slope
    }
}
