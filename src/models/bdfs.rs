//! Balduzzi-Das-Foresi-Sundaram: a short rate with a stochastic mean m and variance v.
//!
//! P = exp(A − B·r − C·v − D·m), where B′ = 1 − αB, C′ = −kC − ½B² − ½λ²(ρB + C)², D′ = αB − βD and
//! A′ = −kωC − βνD + ½η²D².

use super::parameters::check_drift_at_zero;
use crate::certain::impossible;
use crate::check;
use crate::engines::simulation::Simulate;
use crate::error::{Error, Result};
use crate::math::hypot;
use crate::math::ode::{Slope, solve};
use crate::math::simd::Lanes;
use crate::math::simd::block::{BlockKernel, rows};
use crate::math::{Extremes, exp, sqrt, square};
use crate::process::euler::check_euler;
use crate::process::shocks::{RateShocks, Shocks};
use crate::traits::bonds::{Line, SHORTEST_YIELD};
use crate::traits::dynamics::{Dynamics, Measure, ZeroRate};
use crate::traits::steps::{Bookmark, Factors, Scheme, Stepper};
use crate::traits::tile::{FactorValues, NamedPlanes, Tile};
use crate::traits::time_grid::TimeGrid;

/// Below this size a coefficient's error is judged absolutely, not relatively.
const SMALLEST_SIZE: f64 = 1e-3;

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
    fn checked(self) -> Result<Self> {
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
        solve(&|_, y| Ok(self.slope(y)), [0.0; 4], [SMALLEST_SIZE; 4], check::time(tau)?, tau)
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

impl Factors for BdfsState {
    fn values(self) -> FactorValues {
        [self.r, self.v, self.m]
    }
}

impl Stepper for Bdfs {
    fn factors(&self) -> usize {
        3
    }

    fn start(&self, [r, v, m]: FactorValues) -> Result<FactorValues> {
        Ok(BdfsState { r, v, m }.checked()?.values())
    }

    fn check_steps(&self, scheme: Scheme, grid: &TimeGrid) -> Result<()> {
        let BdfsParameters { alpha, k, beta, .. } = self.0;
        check_euler(scheme, grid, alpha.larger(k).larger(beta))
    }

    fn advance(&self, _: Scheme, _: f64, dt: f64, tile: &mut Tile) -> Result<()> {
        let shape = tile.shape;
        shape.run(Euler { parameters: self.0, dt, tile });
        Ok(())
    }
}

/// With the variance fully truncated.
struct Euler<'a, 'b> {
    parameters: BdfsParameters,
    dt: f64,
    tile: &'a mut Tile<'b>,
}

impl BlockKernel for Euler<'_, '_> {
    #[inline(always)]
    fn run<L: Lanes, const N: usize>(self) {
        let Self { parameters: BdfsParameters { alpha, rho, k, omega, lambda, beta, nu, eta }, dt, tile } =
            self;
        let [r, v, m] = &mut tile.state;
        let [r, ..] = rows::<L, N>(r) else { return impossible() };
        let [v, ..] = rows::<L, N>(v) else { return impossible() };
        let [m, ..] = rows::<L, N>(m) else { return impossible() };
        let NamedPlanes { rates, other_factors: [variances, means], .. } = tile.planes.named();
        let steps = rows::<L, N>(rates).iter_mut().zip(rows::<L, N>(variances)).zip(rows::<L, N>(means));
        let mean_shock = eta * sqrt(dt);
        for ((z1, z2), z3) in steps {
            for i in 0..N {
                let variance = v[i].at_least(0.0);
                let spread = (variance * dt).sqrt();
                let shared = spread * z2[i] * lambda;
                r[i] = r[i] + (m[i] - r[i]) * (alpha * dt) + spread * z1[i] + shared * rho;
                v[i] = v[i] + (L::splat(omega) - variance) * (k * dt) + shared;
                m[i] = m[i] + (L::splat(nu) - m[i]) * (beta * dt) + z3[i] * mean_shock;
                z1[i] = r[i];
                z2[i] = v[i].at_least(0.0);
                z3[i] = m[i];
            }
        }
    }
}

impl Dynamics for Bdfs {
    fn identity(&self, feed: &mut dyn FnMut(&[f64])) {
        let BdfsParameters { alpha, rho, k, omega, lambda, beta, nu, eta } = self.0;
        feed(&[8.0, alpha, rho, k, omega, lambda, beta, nu, eta]);
    }

    fn bond(&self, [r, v, m]: FactorValues, tau: f64) -> Result<f64> {
        self.zcb(BdfsState { r, v, m }, tau)
    }

    fn zero_rate(&self, _: f64, tenor: f64, _: &mut Bookmark) -> Result<ZeroRate> {
        let coefficients = self.coefficients(tenor)?;
        let [a, b, c, d] = if tenor < SHORTEST_YIELD {
            [0.0, 1.0, 0.0, 0.0]
        } else {
            coefficients.map(|value| value / tenor)
        };
        Ok(ZeroRate { line: Line::new(-a, b), other_slopes: [c, d] })
    }

    fn in_real_world(&self, _: f64, _: impl FnOnce(Measure) -> Result<()>) -> Result<()> {
        Err(Error::NoRealWorld)
    }
}

impl Shocks for Bdfs {
    fn shocks(&self) -> RateShocks<'_> {
        let shared = self.0.rho * self.0.lambda;
        let size = hypot(1.0, shared);
        RateShocks::without_factors([1.0 / size, shared / size, 0.0])
    }
}

impl Simulate for Bdfs {
    type State = BdfsState;
}
