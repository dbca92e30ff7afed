//! CIR++: r = x + φ(t), where dx = κ(θ − x)dt + σ√x dW starts at x₀.
//!
//! The shift φ is the curve's forward less that of the CIR model at x₀, so the model reprices the curve.

mod bonds;
mod calibration;
mod floor;
mod law;
mod options;
mod quotes;
mod steps;

pub use floor::RateFloor;

use super::cir::Cir;
use super::parameters::accessors;
use crate::check;
use crate::curve::Curve;
use crate::engines::pde::Pde;
use crate::engines::pde::cells::Cell;
use crate::engines::pde::density::look_up;
use crate::engines::pde::trades::ByPde;
use crate::engines::trades::TradeModel;
use crate::error::{Error, Result};
use crate::math::{Extremes, exp};
use crate::pricing::bonds::BondPricing;
use crate::pricing::spot::Spot;
use crate::stored::{Double, values};
use crate::traits::bonds::{ClosedForm, Quote};
use crate::traits::domain::RateDomain;
use crate::traits::one_factor::{LocalTerms, OneFactor};

/// The CIR model, plus the shift that fits it to a curve. The Feller condition need not hold.
///
/// [`today`](Self::today) prices instruments. The methods that take a short rate `r` read it as the rate at
/// the model's date, which is 0 unless [`at_time`](Self::at_time) has moved it. It cannot be below the shift then.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CirPlus<'a> {
    cir: Cir,
    x0: f64,
    time: f64,
    curve: Curve<'a>,
    /// The forwards for the model's date: the curve's, and that of CIR at x₀.
    forward: f64,
    cir_forward: f64,
}

impl<'a> CirPlus<'a> {
    /// A model whose state follows `cir` from a finite `x0` ≥ 0.
    pub fn new(cir: Cir, x0: f64, curve: Curve<'a>) -> Result<Self> {
        let x0 = check::non_negative(x0, Error::BadX0)?;
        Ok(Self { cir, x0, time: 0.0, curve, forward: curve.forward(0.0)?, cir_forward: x0 })
    }

    accessors! {
        /// The state x₀ on the curve's date.
        x0,
        /// The model's date, in years after the curve's.
        time,
    }

    /// The model of the state, which holds κ, θ and σ.
    pub const fn cir(&self) -> Cir {
        self.cir
    }

    /// The curve that the model reprices.
    pub const fn curve(&self) -> Curve<'a> {
        self.curve
    }

    /// The same model, `t` years after the curve's date.
    pub fn at_time(&self, t: f64) -> Result<Self> {
        let time = check::time(t)?;
        let forward = self.curve.forward(time)?;
        Ok(Self { time, forward, cir_forward: check::result(self.cir_forward_at(time))?, ..*self })
    }

    /// The model on the curve's date, at the short rate that reprices the curve.
    pub fn today(&self) -> Result<Spot<Self>> {
        let model = Self::new(self.cir, self.x0, self.curve)?;
        model.at_rate(model.forward)
    }

    /// The shift φ, `t` years after the curve's date. It is the least that the short rate can be then.
    pub fn shift_at(&self, t: f64) -> Result<f64> {
        check::result(self.unchecked_shift(check::time(t)?))
    }

    fn cir_forward_at(&self, t: f64) -> f64 {
        if t == 0.0 { self.x0 } else { self.cir.line(Quote::Forward, t).at(self.x0) }
    }

    fn unchecked_shift(&self, t: f64) -> f64 {
        self.curve.unchecked_forward(t) - self.cir_forward_at(t)
    }

    /// The state at the model's date. Measured from the forward, today's rate gives x₀ to the bit.
    fn state(&self, r: f64) -> f64 {
        ((r - self.forward) + self.cir_forward).larger(0.0)
    }
}

impl RateDomain for CirPlus<'_> {
    fn check_rate(&self, r: f64) -> Result<f64> {
        check::finite(r, Error::BadRate)?;
        check::require(r >= self.forward - self.cir_forward, Error::RateBelowFloor).map(|()| r)
    }

    fn check_own_floor(&self, rates: &[Double]) -> Result<()> {
        values(rates).try_for_each(|r| self.check_rate(r).map(|_| ()))
    }
}

impl OneFactor for CirPlus<'_> {
    fn local(&self, t: f64, x: f64) -> Result<LocalTerms> {
        self.cir.local(t, x)
    }

    fn floor(&self) -> f64 {
        0.0
    }

    fn log_bond(&self, r: f64, tau: f64) -> Option<f64> {
        Some(-tau * self.line(Quote::Yield, tau).at(r))
    }

    fn shift(&self, t: f64) -> f64 {
        self.unchecked_shift(self.time + t)
    }

    /// The model's bond over that of its state. The ratio is the same in any state.
    fn shift_discount(&self, t: f64) -> Option<f64> {
        let of_state = self.cir.line(Quote::Yield, t).at(self.cir_forward);
        Some(exp(t * (of_state - self.line(Quote::Yield, t).at(self.forward))))
    }

    fn initial_state(&self, r: f64) -> Result<f64> {
        check::result(self.state(self.check_rate(r)?))
    }
}

impl Pde for CirPlus<'_> {
    fn fokker_planck(&self, r: f64, tau: f64, workspace: &mut [Double], out: &mut [Cell]) -> Result<()> {
        look_up(self, r, tau, workspace, out)
    }
}

impl BondPricing for CirPlus<'_> {}

impl TradeModel for CirPlus<'_> {
    type Engine = ByPde;
}
