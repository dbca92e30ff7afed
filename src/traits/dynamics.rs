//! What scenarios and Monte Carlo prices need from a model, beyond its paths.

use super::bonds::{ClosedForm, Line, Quote};
use super::steps::{Bookmark, Scheme, Stepper};
use super::tile::{FactorValues, MAX_FACTORS};
use crate::check;
use crate::error::{Error, Result};
use crate::math::{exp, sqrt};

pub(crate) trait Dynamics: Stepper {
    /// The numbers that tell this model from another, so that their tallies are not mixed. The first is the
    /// model's own number. Stored tallies hold a hash of them, so they can never change.
    fn identity(&self, feed: &mut dyn FnMut(&[f64]));

    /// Today's zero-coupon bond.
    fn bond(&self, _start: FactorValues, _tau: f64) -> Result<f64> {
        Err(Error::NoClosedFormBond)
    }

    /// The zero rate for a tenor at time `t`, as a function of the factors then.
    fn zero_rate(&self, _t: f64, _tenor: f64, _bookmark: &mut Bookmark) -> Result<ZeroRate> {
        Err(Error::NoClosedFormBond)
    }

    fn integral_rule(&self, _scheme: Scheme, _t: f64, dt: f64) -> IntegralRule {
        IntegralRule::trapezoid(dt)
    }

    /// How a market price of risk moves the normals of a step that has this `rule`.
    fn motion_shares(&self, _scheme: Scheme, _dt: f64, rule: &IntegralRule) -> MotionShares {
        MotionShares { rate: rule.rate_share, second: 0.0, integral: rule.integral_share }
    }

    /// The integral of [`Stepper::rate_shift`] up to `t`.
    fn shift_integral(&self, _t: f64, _bookmark: &mut Bookmark) -> f64 {
        0.0
    }

    /// Lends `run` the real-world measure for a finite `risk_price` other than 0. It is not in the vtable, so
    /// only scenarios link it.
    fn in_real_world(&self, risk_price: f64, run: impl FnOnce(Measure) -> Result<()>) -> Result<()>
    where
        Self: Sized,
    {
        run(Measure::ShiftedNormals(risk_price))
    }
}

/// A zero rate, which is linear in a model's factors.
#[derive(Clone, Copy)]
pub(crate) struct ZeroRate {
    /// In the short rate, with the other factors at 0.
    pub line: Line<f64>,
    pub other_slopes: [f64; MAX_FACTORS - 1],
}

impl ZeroRate {
    /// That of a model whose one factor is the short rate.
    pub fn of(model: &impl ClosedForm, tenor: f64) -> Self {
        Self { line: model.line(Quote::Yield, tenor), other_slopes: [0.0; MAX_FACTORS - 1] }
    }
}

/// The first factor's integral over a step is `weight`·(before + after) + `constant` + `residual`·normal.
#[derive(Clone, Copy)]
pub struct IntegralRule {
    pub weight: f64,
    pub constant: f64,
    pub residual: f64,
    /// The step's Brownian increment is these multiples of the rate's normal and of the integral's.
    pub rate_share: f64,
    pub integral_share: f64,
    pub lopsided: Option<Lopsided>,
}

/// The increment of the short rate's Brownian motion, as multiples of a step's normals.
#[derive(Clone, Copy)]
pub struct MotionShares {
    pub rate: f64,
    pub second: f64,
    pub integral: f64,
}

/// Two more terms, for a step within which σ changes. Such a step has a call to itself. Its integral is told from the
/// rate's normal, as the rate after it may have forgotten the noise, and would then need a huge weight.
#[derive(Clone, Copy)]
pub struct Lopsided {
    /// The weights of the first factor before the step, and of its normal.
    pub before: f64,
    pub rate_normal: f64,
}

impl IntegralRule {
    pub fn trapezoid(dt: f64) -> Self {
        Self {
            weight: 0.5 * dt,
            constant: 0.0,
            residual: 0.0,
            rate_share: sqrt(dt),
            integral_share: 0.0,
            lopsided: None,
        }
    }
}

/// The measure that paths are drawn under.
#[derive(Clone, Copy)]
pub enum Measure<'a> {
    RiskNeutral,
    /// Real-world, with a constant market price of risk, which moves the mean of each step's normals.
    ShiftedNormals(f64),
    /// Real-world, by steps that are not the risk-neutral ones with other normals.
    OwnSteps {
        /// They leave minus the log of the deflator in the plane of integrals.
        steps: &'a dyn Stepper,
        /// The market price of risk is this times the root of the first factor.
        risk_per_root: f64,
        /// As [`Measure::check_reach`].
        check_reach: &'a dyn Fn(f64, f64) -> Result<()>,
    },
}

impl Measure<'_> {
    /// Refuses paths that lie so far from the risk-neutral ones that no deflator can weight them back.
    pub fn check_reach(self, r: f64, horizon: f64) -> Result<()> {
        match self {
            Self::RiskNeutral => Ok(()),
            Self::ShiftedNormals(risk_price) => {
                let mean_squared_ratio = exp(risk_price * horizon * risk_price);
                check::result(mean_squared_ratio).map(|_| ())
            }
            Self::OwnSteps { check_reach, .. } => check_reach(r, horizon),
        }
    }
}
