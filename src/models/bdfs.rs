//! Balduzzi-Das-Foresi-Sundaram: a short rate with a stochastic mean m and variance v.
//!
//! P = exp(A − B·r − C·v − D·m), where B′ = 1 − αB, C′ = −kC − ½B² − ½λ²(ρB + C)², D′ = αB − βD and
//! A′ = −kωC − βνD + ½η²D².

use super::{SHORTEST_YIELD, check_drift_at_zero};
use crate::math::ode::{Slope, solve};
use crate::math::{exp, square};
use crate::{Error, Result, check};

/// The parameters of [`Bdfs`], with independent Brownian motions in
///
/// - dr = α(m − r)dt + √v dW₁ + ρλ√v dW₂
/// - dv = k(ω − v)dt + λ√v dW₂
/// - dm = β(ν − m)dt + η dW₃
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct BdfsParameters {
    /// The speed of the rate.
    pub alpha: f64,
    /// How far the rate moves with the variance. It is not a correlation, and may exceed 1.
    pub rho: f64,
    /// The speed of the variance.
    pub k: f64,
    /// The level of the variance.
    pub omega: f64,
    /// The volatility of the variance.
    pub lambda: f64,
    /// The speed of the mean.
    pub beta: f64,
    /// The level of the mean.
    pub nu: f64,
    /// The volatility of the mean.
    pub eta: f64,
}

/// The three factors of [`Bdfs`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BdfsState {
    /// The short rate.
    pub r: f64,
    /// The variance, at least 0.
    pub v: f64,
    /// The mean.
    pub m: f64,
}

impl BdfsState {
    pub(crate) fn checked(self) -> Result<Self> {
        check::all_finite(&[self.r, self.m], Error::BadRate)?;
        Ok(Self { v: check::non_negative(self.v, Error::BadVariance)?, ..self })
    }

    fn against(self, [a, b, c, d]: [f64; 4]) -> f64 {
        b * self.r + c * self.v + d * self.m - a
    }
}

/// The three-factor BDFS model.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bdfs(BdfsParameters);

impl Bdfs {
    /// A model with finite parameters, λ ≥ 0, η ≥ 0 and kω ≥ 0.
    pub fn new(parameters: BdfsParameters) -> Result<Self> {
        let BdfsParameters { alpha, rho, k, omega, lambda, beta, nu, eta } = parameters;
        check::all_finite(&[alpha, rho, k, omega, lambda, beta, nu, eta], Error::BadBdfs)?;
        check::require(lambda >= 0.0 && eta >= 0.0 && check_drift_at_zero(k, omega).is_ok(), Error::BadBdfs)?;
        Ok(Self(parameters))
    }

    /// The parameters.
    pub const fn parameters(&self) -> BdfsParameters {
        self.0
    }

    /// The price of a zero-coupon bond that pays 1.
    pub fn zcb(&self, state: BdfsState, tau: f64) -> Result<f64> {
        check::result(exp(-state.checked()?.against(self.coefficients(tau)?)))
    }

    /// The continuously compounded yield.
    pub fn zero_yield(&self, state: BdfsState, tau: f64) -> Result<f64> {
        let exponent = state.checked()?.against(self.coefficients(tau)?);
        check::result(if tau < SHORTEST_YIELD { state.r } else { exponent / tau })
    }

    /// The instantaneous forward rate.
    pub fn forward(&self, state: BdfsState, tau: f64) -> Result<f64> {
        check::result(state.checked()?.against(self.slope(&self.coefficients(tau)?).value))
    }

    fn coefficients(&self, tau: f64) -> Result<[f64; 4]> {
        solve(&|_, y| Ok(self.slope(y)), [0.0; 4], [1e-3; 4], check::time(tau)?, tau)
    }

    fn slope(&self, &[_, b, c, d]: &[f64; 4]) -> Slope<4> {
        let BdfsParameters { alpha, rho, k, omega, lambda, beta, nu, eta } = self.0;
        let shared = lambda * (rho * b + c);
        let value = [
            0.5 * square(eta * d) - k * omega * c - beta * nu * d,
            1.0 - alpha * b,
            -k * c - 0.5 * (b * b + shared * shared),
            alpha * b - beta * d,
        ];
        Slope { value, diagonal: [0.0, -alpha, -k - lambda * shared, -beta] }
    }
}
