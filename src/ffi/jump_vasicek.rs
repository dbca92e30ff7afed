//! Vasicek with jumps: its parameters and its estimator.

use super::fit_records::Clock;
use super::memory::{Argument, Borrows, choice, nan_on_failure};
use crate::check;
use crate::error::{Error, Result};
use crate::fit::history::History;
use crate::models::{JumpKind, JumpStandardErrors, JumpVasicek, Jumps};

type Rates<'a> = Result<History<'a>>;

/// Law of a jump: normal, with a `mean` and a `deviation`.
pub const SR_NORMAL_JUMPS: u32 = 0;
/// Law of a jump: exponential, with `up_mean` by the chance `up_probability`, and else down with `down_mean`.
pub const SR_EXPONENTIAL_JUMPS: u32 = 1;

/// `dr = kappa (theta - r) dt + sigma dW + J dN`, with `intensity` jumps a year. `jumps` is `SR_NORMAL_JUMPS` or
/// `SR_EXPONENTIAL_JUMPS`, and the other law's fields are not read. `deviation`, `up_mean` and `down_mean` are above 0.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_jump_vasicek {
    pub kappa: f64,
    pub theta: f64,
    pub sigma: f64,
    pub intensity: f64,
    pub jumps: u32,
    /// Must be 0.
    pub reserved: u32,
    pub mean: f64,
    pub deviation: f64,
    pub up_probability: f64,
    pub up_mean: f64,
    pub down_mean: f64,
}

fn jump_kind(jumps: u32) -> Result<JumpKind> {
    choice(jumps, &[JumpKind::Normal, JumpKind::Exponential], Error::BadJumpKind)
}

impl Argument for sr_jump_vasicek {
    type Checked<'a> = JumpVasicek;

    unsafe fn check<'a>(self) -> Result<Self::Checked<'a>> {
        check::require(self.reserved == 0, Error::Reserved)?;
        let Self { mean, deviation, up_probability, up_mean, down_mean, .. } = self;
        let jumps = match jump_kind(self.jumps)? {
            JumpKind::Normal => Jumps::Normal { mean, deviation },
            JumpKind::Exponential => Jumps::Exponential { up_probability, up_mean, down_mean },
        };
        JumpVasicek::new(self.kappa, self.theta, self.sigma, self.intensity, jumps)
    }
}

impl Borrows for JumpVasicek {}

nan_on_failure!(sr_jump_vasicek {
    kappa,
    theta,
    sigma,
    intensity,
    mean,
    deviation,
    up_probability,
    up_mean,
    down_mean
});

impl sr_jump_vasicek {
    fn new([kappa, theta, sigma, intensity]: [f64; 4], jumps: Jumps) -> Self {
        let common = Self {
            kappa,
            theta,
            sigma,
            intensity,
            jumps: SR_NORMAL_JUMPS,
            reserved: 0,
            mean: 0.0,
            deviation: 0.0,
            up_probability: 0.0,
            up_mean: 0.0,
            down_mean: 0.0,
        };
        match jumps {
            Jumps::Normal { mean, deviation } => Self { mean, deviation, ..common },
            Jumps::Exponential { up_probability, up_mean, down_mean } => {
                Self { jumps: SR_EXPONENTIAL_JUMPS, up_probability, up_mean, down_mean, ..common }
            }
        }
    }
}

/// Real-world parameters estimated from a history. Look at the flags, each 0 or 1, before you use the model.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_jump_fit {
    pub model: sr_jump_vasicek,
    /// Each in its parameter's place. Infinite on a bound, or where the data do not determine them.
    pub standard_errors: sr_jump_vasicek,
    /// The log-likelihood, given the first rate. It compares with that of `sr_vasicek_fit`.
    pub objective: f64,
    pub observations: u64,
    /// If 0, the search stopped short, with the best point so far.
    pub converged: u32,
    /// The best `kappa` is 0 or less.
    pub trending: u32,
    /// `sigma` is on its floor, as it can be when many rates repeat.
    pub sigma_on_bound: u32,
    /// The history does not determine the jumps.
    pub jumps_on_bound: u32,
    pub reserved: [u32; 4],
}

nan_on_failure!(sr_jump_fit { model, standard_errors, objective });

/// Estimates Vasicek with this law of `jumps` by maximum likelihood. The history is given as for `sr_vasicek_fit`,
/// and `clock` is `SR_CALENDAR_TIME` or `SR_TRADING_DAYS`.
pub fn sr_jump_vasicek_fit(rates: Rates, jumps: u32, clock: u32) -> Result<sr_jump_fit> {
    let history = match choice(clock, &[Clock::CalendarTime, Clock::TradingDays], Error::BadClock)? {
        Clock::CalendarTime => rates?,
        Clock::TradingDays => rates?.by_trading_days(),
    };
    let fit = JumpVasicek::fit(&history, jump_kind(jumps)?)?;
    let model = fit.model;
    let JumpStandardErrors { kappa, theta, sigma, intensity, jumps } = fit.standard_errors;
    Ok(sr_jump_fit {
        model: sr_jump_vasicek::new(
            [model.kappa(), model.theta(), model.sigma(), model.intensity()],
            model.jumps(),
        ),
        standard_errors: sr_jump_vasicek::new([kappa, theta, sigma, intensity], jumps),
        objective: fit.objective,
        observations: fit.observations as u64,
        converged: fit.converged.into(),
        trending: fit.trending.into(),
        sigma_on_bound: fit.sigma_on_bound.into(),
        jumps_on_bound: fit.jumps_on_bound.into(),
        reserved: [0; 4],
    })
}
