//! Hull-White with a stepwise volatility: dr = (ϑ(t) − κr)dt + σ(t) dW, with ϑ fitted to a curve.
//!
//! The rate is r = x + α(t), where dx = −κx dt + σ(t) dW starts at 0, and α(t) is the curve's forward plus the
//! covariance of x(t) with its own integral.

mod bonds;
mod calibration;
mod steps;

use super::parameters::accessors;
use crate::check;
use crate::curve::Curve;
use crate::engines::pde::Pde;
use crate::error::{Error, Result};
use crate::math::decay::{decay_factor, decay_integral};
use crate::pricing::bonds::BondPricing;
use crate::pricing::spot::Spot;
use crate::process::mean::Mean;
use crate::process::normal_law::Normal;
use crate::process::normal_rate::NormalRate;
use crate::process::on_curve::AtDate;
use crate::process::stepwise::{GaussianRates, Moment, Volatility};
use crate::stored::Double;
use crate::traits::domain::RateDomain;
use crate::traits::law::{Distribution, Law, Transition};
use crate::traits::moments::{LinearDrift, Moments};
use crate::traits::one_factor::{CurvePoint, Gaussian, GaussianTerms, LocalTerms, OneFactor};
use crate::traits::steps::{Bookmark, Stepper};

/// The Hull-White model on a curve, with a σ that changes in steps.
///
/// [`today`](Self::today) prices instruments. The methods that take a short rate `r` read it as the rate at
/// the model's date, which is 0 unless [`at_time`](Self::at_time) has moved it. A sensitivity to σ is to a move of
/// all the σs by the same amount.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct StepwiseHullWhite<'a> {
    kappa: f64,
    times: &'a [Double],
    sigmas: &'a [Double],
    time: f64,
    curve: Curve<'a>,
}

impl<'a> StepwiseHullWhite<'a> {
    /// A model with a finite κ, in which `sigmas[i]` ≥ 0 holds up to `times[i]`, and the last goes on for ever.
    /// There is at least one time. They count from the curve's date, are positive, and increase.
    pub fn new(kappa: f64, times: &'a [Double], sigmas: &'a [Double], curve: Curve<'a>) -> Result<Self> {
        check::finite(kappa, Error::BadKappa)?;
        Volatility::stepwise(kappa, times, sigmas)?;
        Ok(Self { kappa, times, sigmas, time: 0.0, curve })
    }

    accessors! {
        /// The speed of mean reversion κ.
        kappa,
        /// The model's date, in years after the curve's.
        time,
    }

    /// The time up to which each σ holds.
    pub const fn times(&self) -> &'a [Double] {
        self.times
    }

    /// The volatilities.
    pub const fn sigmas(&self) -> &'a [Double] {
        self.sigmas
    }

    /// The curve that the model reprices.
    pub const fn curve(&self) -> Curve<'a> {
        self.curve
    }

    /// The same model, `t` years after the curve's date. The steps of σ keep their dates.
    pub fn at_time(&self, t: f64) -> Result<Self> {
        Ok(Self { time: check::time(t)?, ..*self })
    }

    /// The model on the curve's date, at the short rate that reprices the curve.
    pub fn today(&self) -> Result<Spot<Self>> {
        Self { time: 0.0, ..*self }.at_rate(self.curve.forward(0.0)?)
    }

    /// ϑ(t). Where the curve's forward jumps, ϑ also has a point mass, which this leaves out.
    pub fn theta(&self, t: f64) -> Result<f64> {
        let t = check::time(t)?;
        let pull = self.kappa * self.curve.unchecked_forward(t);
        check::result(self.curve.forward_slope(t) + pull + self.whole_volatility().variance(0.0, t))
    }

    /// σ(t), with times that count from the curve's date.
    fn whole_volatility(&self) -> Volatility<'a> {
        Volatility::of_pieces(self.kappa, self.times, self.sigmas)
    }

    /// The variance of x at the model's date.
    fn past_variance(&self) -> f64 {
        self.whole_volatility().variance(0.0, self.time)
    }

    fn at_date(&self, bookmark: &mut Bookmark) -> AtDate<'a> {
        let curve = self.curve.onwards(self.time);
        let variance = self.whole_volatility().reach(self.time, bookmark).variance();
        AtDate { curve, forward: curve.forward(), variance }
    }
}

impl GaussianRates for StepwiseHullWhite<'_> {
    fn volatility(&self) -> Volatility<'_> {
        Volatility { date: self.time, ..self.whole_volatility() }
    }

    fn fitted_curve(&self, r: f64) -> Option<Curve<'_>> {
        (self.time == 0.0 && r == self.curve.unchecked_forward(0.0)).then_some(self.curve)
    }
}

impl RateDomain for StepwiseHullWhite<'_> {}

impl OneFactor for StepwiseHullWhite<'_> {
    fn local(&self, t: f64, x: f64) -> Result<LocalTerms> {
        Ok(LocalTerms::new(-self.kappa * x, self.gaussian_terms(t).sigma))
    }

    fn depends_on_time(&self) -> bool {
        self.times.len() > 1
    }

    fn is_stepwise(&self) -> bool {
        true
    }

    fn as_gaussian(&self) -> Option<&dyn Gaussian> {
        Some(self)
    }

    fn previous_break(&self, t: f64) -> f64 {
        self.volatility().break_before(t)
    }

    fn shift(&self, t: f64) -> f64 {
        self.rate_shift(t, &mut { Bookmark::START })
    }
}

impl Gaussian for StepwiseHullWhite<'_> {
    fn gaussian_terms(&self, t: f64) -> GaussianTerms {
        let volatility = self.volatility();
        volatility.terms_of(volatility.piece_at(t))
    }

    fn curve_point(&self, r: f64, tau: f64) -> CurvePoint {
        self.point_on_curve(r, tau)
    }
}

impl LinearDrift for StepwiseHullWhite<'_> {
    fn speed(&self) -> f64 {
        self.kappa
    }

    /// The forward rate plus the rate's covariance with its integral.
    fn unchecked_mean(&self, r: f64, tau: f64) -> f64 {
        if tau == 0.0 {
            return r;
        }
        let Self { kappa, time, curve, .. } = *self;
        let excess = r - curve.unchecked_forward(time) + decay_integral(kappa, tau) * self.past_variance();
        let forward = curve.unchecked_forward(time + tau) + excess * decay_factor(kappa, tau);
        forward + self.volatility().moment(Moment::Covariance, 0.0, tau)
    }

    fn unchecked_variance(&self, _: f64, tau: f64) -> f64 {
        self.volatility().variance(0.0, tau)
    }
}

impl Transition for StepwiseHullWhite<'_> {
    fn transition(&self, r: f64, tau: f64) -> Result<impl Distribution> {
        let r = self.check_rate(r)?;
        let tau = check::time(tau)?;
        Normal { mean: Mean::at(self.unchecked_mean(r, tau)), spread: self.spread(tau) }.checked()
    }
}

impl BondPricing for StepwiseHullWhite<'_> {}
impl Moments for StepwiseHullWhite<'_> {}
impl Pde for StepwiseHullWhite<'_> {}
