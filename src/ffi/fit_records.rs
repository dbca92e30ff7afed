//! What estimators take and give.

use super::memory::{Answer, Argument, choice, nan_on_failure};
use super::parameters::{SR_GAMMA, SR_KAPPA, SR_THETA, sr_bounds};
use crate::check;
use crate::error::{Error, Result};
use crate::fit::history::options::FitOptions;
use crate::fit::history::outcome::Fit;
use crate::fit::parameters::Parameter;
use crate::models::GammaTests;

/// Clock of a history: each step is as long as its times say.
pub const SR_CALENDAR_TIME: u32 = 0;
/// Clock of a history: each step has the mean length, so a weekend is as long as a night. It suits daily market rates.
pub const SR_TRADING_DAYS: u32 = 1;

/// Zeros, or a null pointer, leave every parameter free in the model's domain, and use calendar time.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct sr_fit_options {
    /// The set of parameters that have bounds below: `SR_KAPPA`, `SR_THETA` and, for CKLS, `SR_GAMMA`. The others'
    /// must be 0.
    pub bounded: u32,
    pub clock: u32,
    pub kappa: sr_bounds,
    /// Of the shifted rate, if there is a shift.
    pub theta: sr_bounds,
    pub gamma: sr_bounds,
    /// Must be 0.
    pub reserved: [u32; 8],
}

#[derive(Clone, Copy)]
pub enum Clock {
    CalendarTime,
    TradingDays,
}

impl Argument for sr_fit_options {
    type Checked<'a> = (FitOptions, Clock);

    unsafe fn check<'a>(self) -> Result<Self::Checked<'a>> {
        check::require(self.reserved.iter().all(|&word| word == 0), Error::Reserved)?;
        check::require(self.bounded & !(SR_KAPPA | SR_THETA | SR_GAMMA) == 0, Error::BadBounds)?;
        let clock = choice(self.clock, &[Clock::CalendarTime, Clock::TradingDays], Error::BadClock)?;
        let all = [
            (SR_KAPPA, Parameter::Kappa, self.kappa),
            (SR_THETA, Parameter::Theta, self.theta),
            (SR_GAMMA, Parameter::Gamma, self.gamma),
        ];
        let mut options = FitOptions::default();
        for (bit, parameter, sr_bounds { low, high }) in all {
            if self.bounded & bit == 0 {
                check::require(low == 0.0 && high == 0.0, Error::BadBounds)?;
            } else {
                options = options.with_bounds(parameter, low, high)?;
            }
        }
        Ok((options, clock))
    }
}

/// Real-world parameters estimated from a history: the best point in the model's domain. It is filled after `SR_OK`,
/// and with `converged` = 1 after the statuses that flag a fit: `SR_NO_MEAN_REVERSION` (kappa <= 0),
/// `SR_NO_PERSISTENCE`, `SR_THETA_AT_ZERO`, `SR_GAMMA_AT_ZERO`, `SR_ESTIMATE_OUT_OF_RANGE` and `SR_SHORT_HISTORY`.
/// After `SR_NO_CONVERGENCE` it holds the best point found.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_fit {
    pub kappa: f64,
    pub theta: f64,
    pub sigma: f64,
    /// 0 for Vasicek and 1/2 for CIR.
    pub gamma: f64,
    /// Standard errors; infinite where the data do not determine them, and 0 for a parameter that was held.
    pub kappa_error: f64,
    pub theta_error: f64,
    pub sigma_error: f64,
    pub gamma_error: f64,
    /// For CKLS, the p-values of Wald tests of gamma = 0 and of gamma = 1/2. Otherwise, or if gamma was held, 1.
    pub p_gamma_zero: f64,
    pub p_gamma_half: f64,
    /// The log-likelihood, exact or Gaussian as the method is. For GMM, Hansen's J.
    pub objective: f64,
    pub observations: u64,
    /// After `SR_NON_POSITIVE_RATE`, the index of the first such rate, from 0.
    pub position: u64,
    pub converged: u32,
    pub reserved: u32,
}

/// An estimate with its flags.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_flagged_fit {
    pub fit: sr_fit,
    /// The set of free parameters that ended on a bound or on an edge of the domain, such as theta = 0.
    pub on_bound: u32,
    /// 1 if the best kappa is 0 or less: the history shows no mean reversion, and theta is no long-run level.
    pub trending: u32,
    /// 1 if the whole of the bias was taken off kappa.
    pub bias_corrected: u32,
    pub reserved: [u32; 5],
}

nan_on_failure! {
    sr_fit {
        kappa, theta, sigma, gamma, kappa_error, theta_error, sigma_error, gamma_error,
        p_gamma_zero, p_gamma_half, objective
    }
}

impl Answer for sr_flagged_fit {
    const ON_FAILURE: Self = Self { fit: sr_fit::ON_FAILURE, ..unsafe { core::mem::zeroed() } };
}

impl sr_flagged_fit {
    pub(super) fn new<M>(from: &Fit<M>, [kappa, theta, sigma, gamma]: [f64; 4], tests: GammaTests) -> Self {
        let fit = sr_fit {
            kappa,
            theta,
            sigma,
            gamma,
            kappa_error: from.standard_errors.kappa,
            theta_error: from.standard_errors.theta,
            sigma_error: from.standard_errors.sigma,
            gamma_error: from.standard_errors.gamma,
            p_gamma_zero: tests.zero,
            p_gamma_half: tests.half,
            objective: from.objective,
            observations: from.observations as u64,
            position: 0,
            converged: from.converged.into(),
            reserved: 0,
        };
        Self {
            fit,
            on_bound: from.on_bound.0,
            trending: from.trending.into(),
            bias_corrected: from.bias_corrected.into(),
            reserved: [0; 5],
        }
    }

    /// The gravest flag of a fit that had no bounds, as a status.
    pub(super) fn check_flags(&self, wanted_correction: bool) -> Result<()> {
        let is_uncorrected = wanted_correction && self.bias_corrected == 0;
        // Only the correction leaves kappa on a bound at 0.
        let was_stopped = is_uncorrected && self.on_bound & SR_KAPPA != 0 && self.fit.kappa == 0.0;
        check::require(!was_stopped, Error::ShortHistory)?;
        check::require(self.trending == 0, Error::NoMeanReversion)?;
        check::require(self.on_bound & SR_KAPPA == 0, Error::NoPersistence)?;
        check::require(self.on_bound & SR_THETA == 0, Error::ThetaAtZero)?;
        check::require(self.on_bound & SR_GAMMA == 0 || self.fit.gamma > 0.0, Error::GammaAtZero)?;
        check::require(self.on_bound == 0, Error::EstimateOutOfRange)?;
        check::require(!is_uncorrected, Error::ShortHistory)
    }
}
