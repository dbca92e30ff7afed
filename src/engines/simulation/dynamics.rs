//! What scenarios and pricing need from a model, beyond its paths.

use super::Simulate;
use super::cir::RealWorldCir;
use super::measure::Measure;
use super::steppers::OrnsteinUhlenbeck;
use super::walker::Stepper;
use crate::models::bonds::{ClosedForm, Line, Quote};
use crate::models::diffusion::OneFactor;
use crate::stored::values;
use crate::{
    Affine, AffineTerms, Bdfs, BdfsParameters, BdfsState, BondPricing, Cir, Ckls, Diffusion, Dothan, Error,
    HullWhite, LocalTerms, Merton, Result, Vasicek,
};

pub(crate) trait Dynamics: Stepper {
    /// The numbers that tell this model from another, so that their tallies are not mixed.
    fn identity(&self, feed: &mut dyn FnMut(&[f64]));

    /// The model, if the integral of its rate over a step can be drawn exactly.
    fn gaussian(&self) -> Option<&dyn OrnsteinUhlenbeck> {
        None
    }

    /// Lends `run` the real-world measure for a finite `risk_price` other than 0. It is not in the vtable, so
    /// only scenarios link it.
    fn in_real_world(&self, risk_price: f64, run: impl FnOnce(Measure) -> Result<()>) -> Result<()>
    where
        Self: Sized,
    {
        run(Measure::ShiftedNormals(risk_price))
    }

    fn bond(&self, _start: [f64; 3], _tau: f64) -> Result<f64> {
        Err(Error::NoClosedFormBond)
    }

    /// The zero rate for a tenor at time `t`, as a function of the short rate then.
    fn zero_rate(&self, _t: f64, _tenor: f64) -> Result<Line<f64>> {
        Err(Error::NoClosedFormBond)
    }
}

macro_rules! closed_form {
    (Gaussian, |$model:ident, $t:ident| $later:expr) => {
        closed_form!(|$model, $t| $later);

        fn gaussian(&self) -> Option<&dyn OrnsteinUhlenbeck> {
            Some(self)
        }
    };
    (|$model:ident, $t:ident| $later:expr) => {
        fn bond(&self, [r, ..]: [f64; 3], tau: f64) -> Result<f64> {
            self.zcb(r, tau)
        }

        fn zero_rate(&self, $t: f64, tenor: f64) -> Result<Line<f64>> {
            let $model = self;
            Ok($later.line(Quote::Yield, tenor))
        }
    };
}

impl Dynamics for Vasicek {
    closed_form!(Gaussian, |model, _t| model);

    fn identity(&self, feed: &mut dyn FnMut(&[f64])) {
        feed(&[1.0, self.kappa(), self.theta(), self.sigma()]);
    }
}

impl Dynamics for Cir {
    closed_form!(|model, _t| model);

    fn in_real_world(&self, risk_price: f64, run: impl FnOnce(Measure) -> Result<()>) -> Result<()> {
        run(Measure::OwnSteps(&RealWorldCir::new(*self, risk_price)?))
    }

    fn identity(&self, feed: &mut dyn FnMut(&[f64])) {
        feed(&[2.0, self.kappa(), self.theta(), self.sigma()]);
    }
}

impl Dynamics for Merton {
    closed_form!(Gaussian, |model, _t| model);

    fn identity(&self, feed: &mut dyn FnMut(&[f64])) {
        feed(&[3.0, self.mu(), self.sigma()]);
    }
}

impl Dynamics for HullWhite<'_> {
    closed_form!(Gaussian, |model, t| model.at_time(model.time() + t)?);

    fn identity(&self, feed: &mut dyn FnMut(&[f64])) {
        feed(&[4.0, self.kappa(), self.sigma(), self.time(), f64::from(self.curve().interpolation() as u8)]);
        values(self.curve().times()).for_each(|time| feed(&[time]));
        values(self.curve().zero_rates()).for_each(|rate| feed(&[rate]));
    }
}

impl Dynamics for Affine<'_> {
    fn identity(&self, feed: &mut dyn FnMut(&[f64])) {
        let (breaks, terms) = self.arrays();
        feed(&[5.0, self.time()]);
        values(breaks).for_each(|time| feed(&[time]));
        terms.iter().for_each(|&AffineTerms { a, b, c, d }| feed(&[a, b, c, d]));
    }

    fn bond(&self, [r, ..]: [f64; 3], tau: f64) -> Result<f64> {
        self.zcb(r, tau)
    }
}

impl Dynamics for Ckls {
    fn identity(&self, feed: &mut dyn FnMut(&[f64])) {
        feed(&[6.0, self.kappa(), self.theta(), self.sigma(), self.gamma()]);
    }
}

impl Dynamics for Dothan {
    fn identity(&self, feed: &mut dyn FnMut(&[f64])) {
        feed(&[7.0, self.a(), self.sigma()]);
    }
}

impl Dynamics for Bdfs {
    fn identity(&self, feed: &mut dyn FnMut(&[f64])) {
        let BdfsParameters { alpha, rho, k, omega, lambda, beta, nu, eta } = self.parameters();
        feed(&[8.0, alpha, rho, k, omega, lambda, beta, nu, eta]);
    }

    fn in_real_world(&self, _: f64, _: impl FnOnce(Measure) -> Result<()>) -> Result<()> {
        Err(Error::NoRealWorld)
    }

    fn bond(&self, [r, v, m]: [f64; 3], tau: f64) -> Result<f64> {
        self.zcb(BdfsState { r, v, m }, tau)
    }
}

impl<F: Fn(f64, f64) -> LocalTerms> Dynamics for Diffusion<F> {
    fn identity(&self, feed: &mut dyn FnMut(&[f64])) {
        feed(&[9.0, self.floor()]);
    }
}

macro_rules! from_a_rate {
    ($($model:ty),*) => {$(
        impl Simulate for $model {
            type State = f64;
        }
    )*};
}

from_a_rate!(Vasicek, Cir, Merton, HullWhite<'_>, Affine<'_>, Ckls, Dothan);

impl<F: Fn(f64, f64) -> LocalTerms> Simulate for Diffusion<F> {
    type State = f64;
}

impl Simulate for Bdfs {
    type State = BdfsState;
}
