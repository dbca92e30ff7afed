//! A model's equation, as the PDE sees it.

use super::domain::RateDomain;
use crate::check;
use crate::error::{Error, Result};

/// The terms of dr = drift·dt + diffusion·dW at one time and rate.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct LocalTerms {
    /// The drift.
    pub drift: f64,
    /// The coefficient of dW, not its square.
    pub diffusion: f64,
    /// λ(t, r). The pricing PDE takes λ·diffusion off the drift; simulation, scenarios, Monte Carlo and densities do not.
    pub risk_price: f64,
}

impl LocalTerms {
    /// Terms with no market price of risk.
    pub const fn new(drift: f64, diffusion: f64) -> Self {
        Self { drift, diffusion, risk_price: 0.0 }
    }
}

/// The short rate is a state plus a known function of time, the shift. Times count from the model's date.
pub(crate) trait OneFactor: RateDomain {
    /// The model's equation.
    fn local(&self, t: f64, state: f64) -> Result<LocalTerms>;

    /// The state below which the process cannot go. The diffusion vanishes there.
    fn floor(&self) -> f64 {
        if self.non_negative() { 0.0 } else { f64::NEG_INFINITY }
    }

    fn depends_on_time(&self) -> bool {
        false
    }

    /// Whether the terms are constant between breaks.
    fn is_stepwise(&self) -> bool {
        !self.depends_on_time()
    }

    fn as_gaussian(&self) -> Option<&dyn Gaussian> {
        None
    }

    /// Whether `local` holds at 0 a variance that the model's terms make negative.
    fn clips_variance(&self, _t: f64, _r: f64) -> bool {
        false
    }

    /// ln P, if it has a closed form. The PDE for trades then repeats it exactly.
    fn log_bond(&self, _r: f64, _tau: f64) -> Option<f64> {
        None
    }

    /// The zero-coupon bond without that clipping.
    fn unclipped_bond(&self, _r: f64, _tau: f64) -> Result<f64> {
        Err(Error::NoClosedFormBond)
    }

    /// The last time before `t` at which the terms jump, or 0.
    fn previous_break(&self, _t: f64) -> f64 {
        0.0
    }

    fn shift(&self, _t: f64) -> f64 {
        0.0
    }

    /// exp(−∫shift) up to `t`, if there is a shift. A Gaussian model need not say, as its curve points have it.
    fn shift_discount(&self, _t: f64) -> Option<f64> {
        None
    }

    fn initial_state(&self, r: f64) -> Result<f64> {
        check::result(self.check_rate(r)? - self.shift(0.0))
    }
}

/// A model whose state is an Ornstein-Uhlenbeck process. The terms may change in steps.
pub trait Gaussian: OneFactor {
    /// The terms from `t` until the next break.
    fn gaussian_terms(&self, t: f64) -> GaussianTerms;

    fn curve_point(&self, r: f64, tau: f64) -> CurvePoint;
}

/// The terms of dx = (inflow − κx)dt + σ dW.
#[derive(Clone, Copy)]
pub struct GaussianTerms {
    pub inflow: f64,
    pub kappa: f64,
    pub sigma: f64,
}

/// One point of today's curve.
#[derive(Clone, Copy)]
pub struct CurvePoint {
    pub log_price: f64,
    pub forward: f64,
}
