//! The moments and the law of CIR++'s rate: those of its state, moved by the shift.

use super::CirPlus;
use crate::check;
use crate::error::Result;
use crate::math::special::Tails;
use crate::traits::law::{Distribution, Law, Transition};
use crate::traits::moments::{LinearDrift, Moments};
use crate::traits::one_factor::OneFactor;

impl LinearDrift for CirPlus<'_> {
    fn speed(&self) -> f64 {
        self.cir.kappa()
    }

    fn unchecked_mean(&self, r: f64, tau: f64) -> f64 {
        if tau == 0.0 { r } else { self.cir.unchecked_mean(self.state(r), tau) + self.shift(tau) }
    }

    fn unchecked_variance(&self, r: f64, tau: f64) -> f64 {
        self.cir.unchecked_variance(self.state(r), tau)
    }
}

impl Moments for CirPlus<'_> {}

impl Transition for CirPlus<'_> {
    fn transition(&self, r: f64, tau: f64) -> Result<impl Distribution> {
        let state = self.initial_state(r)?;
        let tau = check::time(tau)?;
        let law = self.cir.transition(state, tau)?;
        Moved { law, shift: self.shift(tau), mean: self.unchecked_mean(r, tau) }.checked()
    }
}

#[derive(Clone, Copy)]
struct Moved<L> {
    law: L,
    shift: f64,
    mean: f64,
}

impl<L: Law> Law for Moved<L> {
    fn mean(&self) -> f64 {
        self.mean
    }

    fn is_certain(&self) -> bool {
        self.law.is_certain()
    }

    fn is_finite(&self) -> bool {
        self.shift.is_finite() && self.mean.is_finite()
    }

    fn log_density(&self, x: f64) -> f64 {
        self.law.log_density(x - self.shift)
    }

    fn tails(&self, x: f64) -> Tails {
        self.law.tails(x - self.shift)
    }

    fn inverse(&self, p: f64) -> Result<f64> {
        Ok(self.law.inverse(p)? + self.shift)
    }
}

impl<L: Law> Distribution for Moved<L> {}
