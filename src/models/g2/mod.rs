//! G2++: r = x + y + φ(t), where dx = −κ₁x dt + σ₁ dW₁ and dy = −κ₂y dt + σ₂ dW₂ start at 0 and have the
//! correlation ρ. φ(t) is the curve's forward plus the covariance of x + y with its own integral.

mod calibration;
mod options;
mod steps;

use crate::check;
use crate::curve::Curve;
use crate::engines::trades::TradeModel;
use crate::engines::trades::two_factors::{OnPlane, TwoFactorRates};
use crate::error::{Error, Result};
use crate::math::decay::decay;
use crate::math::exp;
use crate::pricing::spot::Spot;
use crate::process::two_factors::{Pair, TwoFactors, on_state};
use crate::traits::bonds::Line;
use crate::traits::dynamics::ZeroRate;

/// The parameters of [`G2`]. Texts call them a, σ, b, η and ρ.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct G2Parameters {
    /// The speed of mean reversion of the first factor, x.
    pub kappa: f64,
    /// Its volatility.
    pub sigma: f64,
    /// The speed of the second factor, y.
    pub second_kappa: f64,
    /// Its volatility.
    pub second_sigma: f64,
    /// The correlation of their noises.
    pub rho: f64,
}

/// Where [`G2`] stands on a date.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct G2State {
    /// The short rate.
    pub r: f64,
    /// The second factor, which is 0 on the curve's date.
    pub y: f64,
}

impl G2State {
    fn checked(self) -> Result<Self> {
        check::all_finite(&[self.r, self.y], Error::BadRate).map(|()| self)
    }
}

/// The two-factor Gaussian model G2++ on a curve.
///
/// [`today`](Self::today) prices trades. The methods that take a state read it as that on the model's date, which is
/// 0 unless [`at_time`](Self::at_time) has moved it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct G2<'a> {
    factors: TwoFactors,
    time: f64,
    curve: Curve<'a>,
}

impl<'a> G2<'a> {
    /// A model with finite κs, σs ≥ 0, and ρ from −1 to 1.
    pub fn new(parameters: G2Parameters, curve: Curve<'a>) -> Result<Self> {
        let kappa = check::finite(parameters.kappa, Error::BadKappa)?;
        let sigma = check::non_negative(parameters.sigma, Error::BadSigma)?;
        let second_kappa = check::finite(parameters.second_kappa, Error::BadSecondKappa)?;
        let second_sigma = check::non_negative(parameters.second_sigma, Error::BadSecondSigma)?;
        let rho = parameters.rho;
        check::require(rho.abs() <= 1.0, Error::BadRho)?;
        let factors = TwoFactors { kappas: [kappa, second_kappa], sigmas: [sigma, second_sigma], rho };
        Ok(Self { factors, time: 0.0, curve })
    }

    /// The parameters.
    pub const fn parameters(&self) -> G2Parameters {
        let TwoFactors { kappas: [kappa, second_kappa], sigmas: [sigma, second_sigma], rho } = self.factors;
        G2Parameters { kappa, sigma, second_kappa, second_sigma, rho }
    }

    /// The model's date, in years after the curve's.
    pub const fn time(&self) -> f64 {
        self.time
    }

    /// The curve that the model reprices.
    pub const fn curve(&self) -> Curve<'a> {
        self.curve
    }

    /// The same model, `t` years after the curve's date.
    pub fn at_time(&self, t: f64) -> Result<Self> {
        Ok(Self { time: check::time(t)?, ..*self })
    }

    /// The state on the curve's date, which reprices the curve.
    pub fn initial_state(&self) -> Result<G2State> {
        Ok(G2State { r: self.curve.forward(0.0)?, y: 0.0 })
    }

    /// The model on the curve's date, in that state.
    pub fn today(&self) -> Result<Spot<Self>> {
        Ok(Spot { model: Self { time: 0.0, ..*self }, r: self.initial_state()?.r })
    }

    /// The price of a zero-coupon bond that pays 1.
    pub fn zcb(&self, state: G2State, tau: f64) -> Result<f64> {
        check::result(exp(-tau * self.zero_yield(state, tau)?))
    }

    /// The continuously compounded yield.
    pub fn zero_yield(&self, state: G2State, tau: f64) -> Result<f64> {
        let G2State { r, y } = state.checked()?;
        if check::time(tau)? == 0.0 {
            return Ok(r);
        }
        let ZeroRate { line, other_slopes: [of_second, ..] } = self.zero_rate_at(self.time, tau);
        check::result(line.at(r) + of_second * y)
    }

    /// The instantaneous forward rate.
    pub fn forward(&self, state: G2State, tau: f64) -> Result<f64> {
        let G2State { r, y } = state.checked()?;
        if check::time(tau)? == 0.0 {
            return Ok(r);
        }
        let decays = self.factors.kappas.map(|kappa| decay(kappa * tau));
        let kept = decays.map(|decay| decay.kept);
        let [of_rate, of_second] = on_state(kept);
        let convexity = self.convexity(self.time, kept, decays.map(|decay| tau * decay.mean_kept));
        let level = self.curve.unchecked_forward(self.time + tau) + convexity;
        check::result(level + of_rate * (r - self.curve.unchecked_forward(self.time)) + of_second * y)
    }

    fn zero_rate_at(&self, t: f64, tau: f64) -> ZeroRate {
        let slopes = self.factors.kappas.map(|kappa| decay(kappa * tau).mean_kept);
        let [slope, of_second] = on_state(slopes);
        let convexity = self.convexity(t, slopes, slopes.map(|slope| 0.5 * tau * slope));
        let level = self.curve.mean_forward(t, tau) + convexity;
        let line = Line { level, slope, anchor: self.curve.unchecked_forward(t) };
        ZeroRate { line, other_slopes: [of_second, 0.0] }
    }

    /// What a rate with these `slopes` on the two factors has above the curve's, when the short rate is the curve's
    /// forward and y is 0. `loadings` are those of the numeraire that it is a mean under.
    fn convexity(&self, t: f64, slopes: Pair, loadings: Pair) -> f64 {
        if t == 0.0 {
            return 0.0;
        }
        let ordered = self.factors.ordered();
        let in_order = |[first, second]: Pair| {
            on_state(if ordered == self.factors { [first, second] } else { [second, first] })
        };
        let [_, second_with_integral] = self.factors.with_integral(t);
        let [_, of_second] = on_state(slopes);
        of_second * second_with_integral + ordered.spreads(t).covariance(in_order(slopes), in_order(loadings))
    }
}

impl TwoFactorRates for G2<'_> {
    fn two_factors(&self) -> TwoFactors {
        self.factors
    }

    fn fitted_curve(&self) -> Curve<'_> {
        self.curve
    }
}

impl TradeModel for G2<'_> {
    type Engine = OnPlane;
}
