//! CIR++'s bonds.
//!
//! With f the curve's forward, P(t, t + τ) = P(0, t + τ)/P(0, t)·exp(−B(τ)(r − f(t)) − C), where C is the convexity
//! of exp(−Bx) under the forward measure of t. Unlike the textbook's ratio of three CIR bonds, nothing in it cancels.

use super::CirPlus;
use crate::curve::onwards::Onwards;
use crate::math::simd::Lanes;
use crate::models::cir::Cir;
use crate::process::chi_squared::log_excess;
use crate::traits::bonds::{BondGradient, ClosedForm, Gradient, Line, Quote};
use crate::traits::options::ClosedOptions;

#[derive(Clone, Copy)]
pub struct AtDate<'a> {
    curve: Onwards<'a>,
    cir: <Cir as ClosedForm>::Constants,
    /// The scale of the state's forward law, and the parts of its mean that are owed to κθ and to x₀.
    scale: f64,
    inflow: f64,
    remembered: f64,
}

impl AtDate<'_> {
    /// C/B
    fn mean_convexity(&self, b: f64) -> f64 {
        let beta = b * self.scale;
        self.inflow * log_excess(beta) + self.remembered * (beta / (1.0 + beta))
    }

    /// dC/dB
    fn marginal_convexity(&self, b: f64) -> f64 {
        let beta = b * self.scale;
        let damping = 1.0 / (1.0 + beta);
        beta * damping * (self.inflow + self.remembered * (1.0 + damping))
    }
}

impl<'a> ClosedForm for CirPlus<'a> {
    type Constants = AtDate<'a>;

    fn constants(&self) -> AtDate<'a> {
        let curve = self.curve.onwards(self.time);
        let cir = self.cir.constants();
        if self.time == 0.0 {
            return AtDate { curve, cir, scale: 0.0, inflow: 0.0, remembered: self.x0 };
        }
        let sigma = self.cir.sigma();
        let scale = 0.5 * sigma * self.cir.loading(self.time) * sigma;
        let forward = self.cir.line(Quote::Forward, self.time);
        AtDate { curve, cir, scale, inflow: forward.level, remembered: forward.slope * self.x0 }
    }

    #[inline(always)]
    fn yield_line<L: Lanes>(&self, at_date: &AtDate, tau: L) -> Line<L> {
        let slope = self.cir.yield_line(&at_date.cir, tau).slope;
        let mut level = at_date.curve.mean_forwards(tau);
        if at_date.scale != 0.0 {
            let mut convexity = tau * slope;
            convexity.lanes_mut().iter_mut().for_each(|lane| *lane = at_date.mean_convexity(*lane));
            level = level + slope * convexity;
        }
        Line { level, slope, anchor: L::splat(self.forward) }
    }

    #[inline(always)]
    fn forward_line<L: Lanes>(&self, at_date: &AtDate, tau: L) -> Line<L> {
        let slope = self.cir.forward_line(&at_date.cir, tau).slope;
        let mut level = tau;
        level.lanes_mut().iter_mut().for_each(|lane| *lane = at_date.curve.forward_after(*lane));
        if at_date.scale != 0.0 {
            let mut convexity = tau * self.cir.yield_line(&at_date.cir, tau).slope;
            convexity.lanes_mut().iter_mut().for_each(|lane| *lane = at_date.marginal_convexity(*lane));
            level = level + slope * convexity;
        }
        Line { level, slope, anchor: L::splat(self.forward) }
    }
}

impl BondGradient for CirPlus<'_> {
    /// With the curve, x₀ and the short rate held. At a later date the state then moves with CIR's forward.
    fn log_price_gradient(&self, r: f64, tau: f64) -> Gradient {
        let own = self.cir.log_price_gradient(self.state(r), tau);
        let near = self.cir.log_price_gradient(self.x0, self.time);
        let far = self.cir.log_price_gradient(self.x0, self.time + tau);
        let state = self.cir.forward_gradient(self.x0, self.time);
        let b = self.cir.loading(tau);
        Gradient {
            kappa: own.kappa - (far.kappa - near.kappa) - b * state.kappa,
            theta: own.theta - (far.theta - near.theta) - b * state.theta,
            sigma: own.sigma - (far.sigma - near.sigma) - b * state.sigma,
        }
    }
}
