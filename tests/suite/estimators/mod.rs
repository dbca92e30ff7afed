//! The six estimators behind one face, and what the tests of them share.

pub mod histories;
pub mod objectives;
pub mod simplex;

use shortrate::prelude::*;
use shortrate::{CirMethod, CklsMethod, Fit, FitOptions, History, Parameter, Result, StandardErrors};

/// In the order of `tools/reference/estimation.py`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Method {
    Vasicek,
    Cir,
    CirWeighted,
    CirOnRoots,
    Ckls,
    CklsGmm,
}

/// The order of every array of four.
pub const PARAMETERS: [Parameter; 4] =
    [Parameter::Kappa, Parameter::Theta, Parameter::Sigma, Parameter::Gamma];

#[derive(Debug, PartialEq)]
pub struct Estimate {
    /// γ is 0 unless the model is CKLS.
    pub values: [f64; 4],
    pub errors: [f64; 4],
    pub objective: f64,
    pub converged: bool,
    pub on_bound: Vec<Parameter>,
    pub trending: bool,
}

impl Estimate {
    fn of<M>(fit: Fit<M>, values: fn(&M) -> [f64; 4]) -> Self {
        let StandardErrors { kappa, theta, sigma, gamma } = fit.standard_errors;
        Self {
            values: values(&fit.model),
            errors: [kappa, theta, sigma, gamma],
            objective: fit.objective,
            converged: fit.converged,
            on_bound: PARAMETERS.into_iter().filter(|&parameter| fit.on_bound.contains(parameter)).collect(),
            trending: fit.trending,
        }
    }
}

impl Method {
    pub const ALL: [Self; 6] =
        [Self::Vasicek, Self::Cir, Self::CirWeighted, Self::CirOnRoots, Self::Ckls, Self::CklsGmm];

    pub fn is_ckls(self) -> bool {
        matches!(self, Self::Ckls | Self::CklsGmm)
    }

    pub fn fit(self, history: &History) -> Result<Estimate> {
        self.fit_with(history, &FitOptions::default())
    }

    pub fn fit_with(self, history: &History, options: &FitOptions) -> Result<Estimate> {
        let cir = |method| {
            Ok(Estimate::of(Cir::fit_with(history, method, options)?, |m| {
                [m.kappa(), m.theta(), m.sigma(), 0.0]
            }))
        };
        let ckls = |method| {
            Ok(Estimate::of(Ckls::fit_with(history, method, options)?, |m| {
                [m.kappa(), m.theta(), m.sigma(), m.gamma()]
            }))
        };
        match self {
            Self::Vasicek => Ok(Estimate::of(Vasicek::fit_with(history, false, options)?, |m| {
                [m.kappa(), m.theta(), m.sigma(), 0.0]
            })),
            Self::Cir => cir(CirMethod::MaximumLikelihood),
            Self::CirWeighted => cir(CirMethod::WeightedLeastSquares),
            Self::CirOnRoots => cir(CirMethod::SquareRootRegression),
            Self::Ckls => ckls(CklsMethod::QuasiLikelihood),
            Self::CklsGmm => ckls(CklsMethod::Gmm),
        }
    }
}
