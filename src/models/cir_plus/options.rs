//! CIR++'s options. The shift is certain, so the chances of exercise are those of the state.

use super::CirPlus;
use crate::process::chi_squared::ChiSquared;
use crate::traits::one_factor::OneFactor;
use crate::traits::options::{ClosedOptions, ExerciseBoundary, Sensitivities};

impl ClosedOptions for CirPlus<'_> {
    type Law = ChiSquared;

    fn forward_law(&self, r: f64, expiry: f64) -> ChiSquared {
        self.cir.forward_law(self.state(r), expiry)
    }

    fn law_origin(&self, expiry: f64) -> f64 {
        self.shift(expiry)
    }

    #[inline]
    fn centred_law(&self, r: f64, expiry: f64, b: f64) -> ChiSquared {
        self.cir.centred_law(self.state(r), expiry, b)
    }

    #[inline]
    fn loading(&self, tau: f64) -> f64 {
        self.cir.loading(tau)
    }

    fn boundary_terms(&self, r: f64, boundary: &ExerciseBoundary<ChiSquared>) -> Sensitivities {
        let held = self.cir.boundary_terms(self.state(r), boundary);
        let state = self.cir.forward_gradient(self.x0, self.time);
        Sensitivities {
            kappa: held.kappa + held.delta * state.kappa,
            theta: held.theta + held.delta * state.theta,
            sigma: held.sigma + held.delta * state.sigma,
            ..held
        }
    }
}
