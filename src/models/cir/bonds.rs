//! CIR's bonds, and their derivatives by the parameters.

use super::Cir;
use super::curves::CirCurves;
use super::loading::loading;
use crate::math::quadrature::gauss_legendre;
use crate::math::simd::Lanes;
use crate::math::{Extremes, ln};
use crate::traits::bonds::{BondGradient, ClosedForm, Gradient, Line};

/// B has levelled off to rounding after this many of its decay times, e⁻⁴⁵ being 3e-20.
const SETTLED: f64 = 45.0;
/// With κ < 0 it grows first, but for no more decay times than this, where e⁻ˣ underflows.
const LATEST_SETTLED: f64 = 750.0;
/// The decay times in a panel over which twelve Gauss points reach rounding.
const PANEL: f64 = 3.0;

impl ClosedForm for Cir {
    type Constants = CirCurves<f64>;

    #[inline(always)]
    fn constants(&self) -> Self::Constants {
        CirCurves::new(self.kappa, self.theta, self.sigma)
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

impl Cir {
    /// The derivatives of the forward rate, which is κθB + r(1 − κB − ½σ²B²).
    pub(crate) fn forward_gradient(&self, r: f64, tau: f64) -> Gradient {
        let Self { kappa, theta, sigma } = *self;
        let at = loading(self, &self.constants(), tau);
        let by_loading = kappa * (theta - r) - r * sigma * sigma * at.b;
        Gradient {
            kappa: (theta - r) * at.b + by_loading * at.by_kappa,
            theta: kappa * at.b,
            sigma: by_loading * at.by_sigma - r * sigma * at.b * at.b,
        }
    }
}

impl BondGradient for Cir {
    /// ln A = −κθ∫B. The closed forms of its derivatives cancel as σ → 0, so the exact derivatives of B are
    /// integrated instead, up to where B has levelled off.
    fn log_price_gradient(&self, r: f64, tau: f64) -> Gradient {
        let curves = self.constants();
        let h = curves.h.abs();
        let settled = if curves.h < 0.0 { (SETTLED - ln(curves.p)).smaller(LATEST_SETTLED) } else { SETTLED };
        let level_from = tau.smaller(settled / h);
        let panels = (h * level_from / PANEL).smaller(LATEST_SETTLED / PANEL) as u32 + 1;
        let edge = |panel: u32| level_from * f64::from(panel) / f64::from(panels);
        let nodes = (0..panels).flat_map(|panel| gauss_legendre(edge(panel), edge(panel + 1)));
        let (mut integral, mut by_kappa, mut by_sigma) = (0.0, 0.0, 0.0);
        for (s, weight) in nodes.chain([(tau, tau - level_from)]) {
            let at = loading(self, &curves, s);
            integral += weight * at.b;
            by_kappa += weight * at.by_kappa;
            by_sigma += weight * at.by_sigma;
        }
        let end = loading(self, &curves, tau);
        let drift = self.kappa * self.theta;
        Gradient {
            kappa: -self.theta * integral - drift * by_kappa - r * end.by_kappa,
            theta: -self.kappa * integral,
            sigma: -drift * by_sigma - r * end.by_sigma,
        }
    }
}
