//! One index of an economy.

use crate::check;
use crate::curve::Curve;
use crate::error::{Error, Result};
use crate::process::stepwise::Volatility;
use crate::stored::Double;

/// An index that starts at 1: a total return, or a level of prices.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct EconomyIndex<'a> {
    /// Of the log of a total return, with κ = 0; or of the inflation rate.
    pub(crate) volatility: Volatility<'a>,
    pub(crate) risk_premium: f64,
    /// `None` for a total return.
    pub(crate) inflation: Option<Inflation<'a>>,
}

/// What sets the risk-neutral mean of inflation.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Inflation<'a> {
    Reverting { today: f64, theta: f64 },
    Breakevens(Curve<'a>),
}

impl<'a> EconomyIndex<'a> {
    pub(crate) const NONE: Self =
        Self { volatility: Volatility::constant(0.0, 0.0), risk_premium: 0.0, inflation: None };

    /// Equity, property or the like, with its income reinvested: dS/S = r dt + σ dW.
    pub fn total_return(sigma: f64) -> Result<Self> {
        Self::new(0.0, sigma, None)
    }

    /// A level of prices that grows at the inflation rate q, where dq = κ(θ − q)dt + σ dW from `inflation` today.
    pub fn price_index(kappa: f64, theta: f64, sigma: f64, inflation: f64) -> Result<Self> {
        let theta = check::finite(theta, Error::BadTheta)?;
        let today = check::finite(inflation, Error::BadRate)?;
        Self::new(kappa, sigma, Some(Inflation::Reverting { today, theta }))
    }

    /// The same with θ fitted to zero-coupon breakeven rates b, continuously compounded: the index paid at t is worth
    /// exp(b(t)·t) bonds. If it is correlated with rates, they must be Gaussian, with or without jumps.
    pub fn price_index_on_breakevens(kappa: f64, sigma: f64, breakevens: Curve<'a>) -> Result<Self> {
        Self::new(kappa, sigma, Some(Inflation::Breakevens(breakevens)))
    }

    fn new(kappa: f64, sigma: f64, inflation: Option<Inflation<'a>>) -> Result<Self> {
        let kappa = check::finite(kappa, Error::BadKappa)?;
        let sigma = check::non_negative(sigma, Error::BadSigma)?;
        Ok(Self { volatility: Volatility::constant(kappa, sigma), risk_premium: 0.0, inflation })
    }

    /// Replaces σ: `sigmas[i]` holds up to `times[i]`, and the last goes on for ever.
    pub fn with_sigmas(self, times: &'a [Double], sigmas: &'a [Double]) -> Result<Self> {
        Ok(Self { volatility: Volatility::stepwise(self.volatility.kappa, times, sigmas)?, ..self })
    }

    /// What the real world adds to a total return's expected growth, or to the level θ of inflation.
    pub fn with_risk_premium(self, risk_premium: f64) -> Result<Self> {
        Ok(Self { risk_premium: check::finite(risk_premium, Error::BadRiskPremium)?, ..self })
    }

    /// The real world's extra drift of the process that `volatility` describes.
    pub(crate) fn extra_drift(&self) -> f64 {
        self.risk_premium * if self.inflation.is_some() { self.volatility.kappa } else { 1.0 }
    }
}
