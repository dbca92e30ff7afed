//! Gaussian likelihoods for dr = (inflow − κr)dt + σ r^γ dW, and the regression that starts their search.

use super::{Estimate, Pair};
use crate::math::decay::decay_integral;
use crate::math::exact::sum;
use crate::math::log::power;
use crate::math::matrix::{add_outer, moved, sandwich};
use crate::math::maximise::{Maximum, SPAN, maximise};
use crate::math::special::LN_SQRT_TAU;
use crate::math::{ln, ln_1p, sqrt, square};
use crate::{Error, Result, check};

/// r^γ for any γ.
pub fn elasticity(r: f64, gamma: f64) -> f64 {
    if gamma < 0.0 { 1.0 / power(r, -gamma) } else { power(r, gamma) }
}

/// κ, the inflow and σ, with rough standard errors.
pub struct Start {
    pub at: [f64; 3],
    pub scales: [f64; 3],
}

/// The least squares of the rate's change per year on the rate, which maximises the Euler likelihood.
pub fn regress(pairs: impl Iterator<Item = Pair> + Clone, gamma: f64) -> Result<Start> {
    let total = |term: &dyn Fn(f64, f64) -> f64| {
        sum(pairs
            .clone()
            .map(|Pair { from, to, dt }| term(from, (to - from) / dt) * dt / square(elasticity(from, gamma))))
    };
    let (count, weight) = (pairs.clone().count() as f64, total(&|_, _| 1.0));
    let (rate, change) = (total(&|r, _| r) / weight, total(&|_, change| change) / weight);
    let spread = check::result(total(&|r, _| square(r - rate)))?;
    check::require(spread > weight * square(4.0 * f64::EPSILON * rate), Error::NoVariation)?;
    let kappa = -total(&|r, y| (r - rate) * (y - change)) / spread;
    let squares = check::result(total(&|r, y| square(y - change + kappa * (r - rate))))?;
    // With no noise at all, a likelihood has no maximum.
    check::require(squares > 1e-24 * total(&|_, y| y * y), Error::NoVariation)?;
    let sigma = sqrt(squares / count);
    let scales = [sigma / sqrt(total(&|r, _| r * r)), sigma / sqrt(weight), sigma / sqrt(2.0 * count)];
    Ok(Start { at: [kappa, change + kappa * rate, sigma], scales })
}

impl Start {
    /// The parameters whose exact step over `dt` has the same mean and variance as this Euler step.
    pub fn in_continuous_time(self, dt: f64) -> Result<Self> {
        let [speed, inflow, sigma] = self.at;
        check::require(speed * dt < 1.0, Error::NoPersistence)?;
        let kappa = -ln_1p(-speed * dt) / dt;
        let at = [
            kappa,
            inflow * dt / decay_integral(kappa, dt),
            sigma * sqrt(dt / decay_integral(2.0 * kappa, dt)),
        ];
        Ok(Self { at, ..self })
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Step {
    Exact,
    Euler,
}

/// Remembers its last result, as most histories repeat one step length.
pub fn memoised<T: Copy>(compute: impl Fn(f64) -> T) -> impl FnMut(f64) -> T {
    let mut last = None;
    move |dt| match last {
        Some((known, value)) if known == dt => value,
        _ => last.insert((dt, compute(dt))).1,
    }
}

/// Each pair's log-density.
fn terms(
    pairs: impl Iterator<Item = Pair>,
    step: Step,
    [kappa, inflow, sigma, gamma]: [f64; 4],
) -> impl Iterator<Item = f64> {
    let mut spans = memoised(move |dt| match step {
        Step::Exact => (decay_integral(kappa, dt), sigma * sqrt(decay_integral(2.0 * kappa, dt))),
        Step::Euler => (dt, sigma * sqrt(dt)),
    });
    pairs.map(move |Pair { from, to, dt }| {
        let (span, spread) = spans(dt);
        let spread = spread * elasticity(from, gamma);
        -0.5 * square((to - from - (inflow - kappa * from) * span) / spread) - ln(spread) - LN_SQRT_TAU
    })
}

pub struct Likelihood<P, const N: usize> {
    pub pairs: P,
    pub step: Step,
    /// From the parameters that are searched to κ, the inflow, σ and γ.
    pub expand: fn([f64; N]) -> [f64; 4],
}

impl<P: Iterator<Item = Pair> + Clone, const N: usize> Likelihood<P, N> {
    pub fn value(&self, x: [f64; N]) -> f64 {
        sum(terms(self.pairs.clone(), self.step, (self.expand)(x)))
    }

    pub fn maximum(&self, start: [f64; N], scales: [f64; N]) -> Maximum<N> {
        maximise(&|x| self.value(x), start, scales)
    }

    /// With White's errors, which hold when the steps are not really Gaussian.
    pub fn quasi_maximum(&self, start: [f64; N], scales: [f64; N]) -> Estimate<N> {
        let maximum = self.maximum(start, scales);
        let steps = maximum.scales.map(|scale| SPAN * scale);
        let side =
            |k: usize, step| terms(self.pairs.clone(), self.step, (self.expand)(moved(maximum.at, k, step)));
        let mut scores: [_; N] = core::array::from_fn(|k| {
            let step = steps[k];
            side(k, step).zip(side(k, -step)).map(move |(up, down)| (up - down) / (2.0 * step))
        });
        let mut spread = [[0.0; N]; N];
        self.pairs.clone().for_each(|_| {
            add_outer(&mut spread, &scores.each_mut().map(|score| score.next().unwrap_or(0.0)))
        });
        Estimate {
            covariance: maximum.covariance.map(|inverse| sandwich(&inverse, &spread)),
            ..maximum.into()
        }
    }
}

impl<const N: usize> From<Maximum<N>> for Estimate<N> {
    fn from(Maximum { at, value, covariance, converged, .. }: Maximum<N>) -> Self {
        Self { at, covariance, objective: value, converged }
    }
}
