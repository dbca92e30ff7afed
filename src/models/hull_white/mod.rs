//! Hull-White: dr = (ϑ(t) − κr)dt + σ dW, with ϑ fitted to a curve.
//!
//! The rate is r = x + α(t), where dx = −κx dt + σ dW starts at 0 and α(t) = f(t) + ½σ²B(t)² for the
//! curve's forward f. So ϑ, which holds the slope of f, enters no price.

mod bonds;
mod calibration;

use super::parameters::{accessors, check_parameters};
use crate::check;
use crate::curve::Curve;
use crate::engines::pde::Pde;
use crate::engines::simulation::Simulate;
use crate::engines::trades::{TradeOptions, TradePrice, TradeRisk, held_model_risk};
use crate::error::Result;
use crate::math::decay::{decay_factor, decay_integral, decay_square_integral};
use crate::math::square;
use crate::pricing::bonds::BondPricing;
use crate::pricing::spot::Spot;
use crate::process::mean::Mean;
use crate::process::normal_law::Normal;
use crate::process::ornstein_uhlenbeck::OrnsteinUhlenbeck;
use crate::process::stepwise::{GaussianRates, Volatility};
use crate::stored::Double;
use crate::trade::whole::Trade;
use crate::traits::domain::RateDomain;
use crate::traits::dynamics::{Dynamics, IntegralRule, ZeroRate};
use crate::traits::law::{Distribution, Law, Transition};
use crate::traits::moments::{LinearDrift, Moments};
use crate::traits::one_factor::{Gaussian, GaussianTerms, LocalTerms, OneFactor};
use crate::traits::steps::{Bookmark, Scheme};
use crate::traits::tile::FactorValues;

/// The Hull-White model on a curve, which is Ho-Lee at κ = 0.
///
/// [`today`](Self::today) prices instruments. The methods that take a short rate `r` read it as the rate at
/// the model's date, which is 0 unless [`at_time`](Self::at_time) has moved it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct HullWhite<'a> {
    kappa: f64,
    sigma: f64,
    time: f64,
    curve: Curve<'a>,
}

impl<'a> HullWhite<'a> {
    /// A model with finite κ and σ ≥ 0.
    pub fn new(kappa: f64, sigma: f64, curve: Curve<'a>) -> Result<Self> {
        Ok(Self { kappa, sigma: check_parameters(kappa, 0.0, sigma)?, time: 0.0, curve })
    }

    accessors! {
        /// The speed of mean reversion κ.
        kappa,
        /// The volatility σ.
        sigma,
        /// The model's date, in years after the curve's.
        time,
    }

    /// The curve that the model reprices.
    pub const fn curve(&self) -> Curve<'a> {
        self.curve
    }

    /// The same model, `t` years after the curve's date.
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
        check::result(self.curve.forward_slope(t) + pull + self.unchecked_variance(0.0, t))
    }

    /// Today's price of a trade, with its derivatives by each pillar and by σ. The workspace is that of its price.
    pub fn trade_risk(
        &self,
        trade: &Trade,
        options: &TradeOptions,
        workspace: &mut [Double],
        risk: &mut TradeRisk,
    ) -> Result<TradePrice> {
        held_model_risk(&self.today()?, trade, options, workspace, risk)
    }

    /// α(t), the mean of r(t) seen from the curve's date.
    fn alpha(&self, t: f64) -> f64 {
        self.curve.unchecked_forward(t) + self.convexity(t)
    }

    /// α(t) − f(t)
    fn convexity(&self, t: f64) -> f64 {
        0.5 * square(self.sigma * decay_integral(self.kappa, t))
    }
}

impl RateDomain for HullWhite<'_> {}

impl OneFactor for HullWhite<'_> {
    fn local(&self, _: f64, x: f64) -> Result<LocalTerms> {
        Ok(LocalTerms::new(-self.kappa * x, self.sigma))
    }

    fn as_gaussian(&self) -> Option<&dyn Gaussian> {
        Some(self)
    }

    fn shift(&self, t: f64) -> f64 {
        self.alpha(self.time + t)
    }
}

impl GaussianRates for HullWhite<'_> {
    fn volatility(&self) -> Volatility<'_> {
        Volatility::constant(self.kappa, self.sigma)
    }

    fn fitted_curve(&self, r: f64) -> Option<Curve<'_>> {
        (self.time == 0.0 && r == self.curve.unchecked_forward(0.0)).then_some(self.curve)
    }
}

impl OrnsteinUhlenbeck for HullWhite<'_> {
    const IS_SHIFTED: bool = true;

    #[inline]
    fn terms(&self) -> GaussianTerms {
        GaussianTerms { inflow: 0.0, kappa: self.kappa, sigma: self.sigma }
    }
}

impl LinearDrift for HullWhite<'_> {
    fn speed(&self) -> f64 {
        self.kappa
    }

    fn unchecked_mean(&self, r: f64, tau: f64) -> f64 {
        if tau == 0.0 {
            return r;
        }
        self.alpha(self.time + tau) + (r - self.alpha(self.time)) * decay_factor(self.kappa, tau)
    }

    fn unchecked_variance(&self, _: f64, tau: f64) -> f64 {
        self.terms().variance_after(tau)
    }
}

impl Transition for HullWhite<'_> {
    fn transition(&self, r: f64, tau: f64) -> Result<impl Distribution> {
        let r = self.check_rate(r)?;
        let tau = check::time(tau)?;
        let mean = Mean::at(self.unchecked_mean(r, tau));
        Normal { mean, spread: self.terms().spread_after(tau) }.checked()
    }
}

impl Dynamics for HullWhite<'_> {
    fn identity(&self, feed: &mut dyn FnMut(&[f64])) {
        feed(&[4.0, self.kappa, self.sigma, self.time]);
        self.curve.identity(feed);
    }

    fn bond(&self, [r, ..]: FactorValues, tau: f64) -> Result<f64> {
        self.zcb(r, tau)
    }

    fn zero_rate(&self, t: f64, tenor: f64, _: &mut Bookmark) -> Result<ZeroRate> {
        Ok(ZeroRate::of(&self.at_time(self.time + t)?, tenor))
    }

    fn integral_rule(&self, scheme: Scheme, _: f64, dt: f64) -> IntegralRule {
        self.terms().integral_rule(scheme, dt)
    }

    fn shift_integral(&self, t: f64, _: &mut Bookmark) -> f64 {
        let Self { kappa, sigma, time, curve } = *self;
        let convexity = decay_square_integral(kappa, time + t) - decay_square_integral(kappa, time);
        t * curve.mean_forward(time, t) + 0.5 * sigma * convexity * sigma
    }
}

impl Simulate for HullWhite<'_> {
    type State = f64;
}

impl BondPricing for HullWhite<'_> {}
impl Moments for HullWhite<'_> {}
impl Pde for HullWhite<'_> {}
