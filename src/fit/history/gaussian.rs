//! Gaussian likelihoods, and the regression that maximises Euler's.

use super::Pair;
use super::chart::{Coordinates, Equation, Point};
use super::domain::{Domain, Step};
use super::wedge::{Drift, Paraboloid, Wedge};
use crate::check;
use crate::error::{Error, Result};
use crate::math::decay::decay_integral;
use crate::math::exact::{CompensatedSum, sum};
use crate::math::log::power;
use crate::math::simd::block::{Aligned, MAX_WIDTH, RowKernel, Shape};
use crate::math::simd::{Lanes, Level};
use crate::math::special::LN_SQRT_TAU;
use crate::math::{ln, sqrt, square};

/// Residuals under 1e-12 of the changes are what rounding leaves of a history with no noise.
const LEAST_SQUARED_NOISE: f64 = 1e-24;

/// r^γ for any γ.
#[inline(always)]
pub fn elasticity<L: Lanes>(r: L, gamma: f64) -> L {
    let size = power(r, gamma.abs());
    if gamma < 0.0 { L::splat(1.0) / size } else { size }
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
pub fn log_densities(
    pairs: impl Iterator<Item = Pair>,
    step: Step,
    equation: Equation,
) -> impl Iterator<Item = f64> {
    let Equation { kappa, inflow, sigma, gamma } = equation;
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

/// The least squares of the rate's change per year on the rate, weighted by dt/(r/reference)^2γ.
#[derive(Clone, Copy)]
pub struct Regression {
    pub drift: Drift,
    /// The weighted mean of the rates.
    pub centre: f64,
    gamma: f64,
    count: f64,
    weight: f64,
    /// The weighted sums of squares of the rates about their mean, of the changes, and of the residuals.
    spread: f64,
    changes: f64,
    residuals: f64,
}

impl Regression {
    pub fn new(pairs: impl Iterator<Item = Pair> + Clone, gamma: f64, reference: f64) -> Self {
        let rows = Rows { pairs, gamma, reference };
        let [count, weight, rates, changes] =
            rows.totals(|r, y, weight| [1.0, weight, weight * r, weight * y]);
        let centre = rates / weight;
        let mean_change = changes / weight;
        let [spread, product, changes] = rows.totals(|r, y, weight| {
            [weight * square(r - centre), weight * (r - centre) * (y - mean_change), weight * y * y]
        });
        let speed = -product / spread;
        let [residuals] =
            rows.totals(|r, y, weight| [weight * square(y - mean_change + speed * (r - centre))]);
        let drift = Drift::new(speed, mean_change + speed * centre);
        Self { drift, centre, gamma, count, weight, spread, changes, residuals }
    }

    /// The regression with no weights for the level, if the history has a likelihood with a maximum.
    pub fn checked(pairs: impl Iterator<Item = Pair> + Clone) -> Result<Self> {
        let plain = Self::new(pairs, 0.0, 1.0);
        let rounding = plain.weight * square(4.0 * f64::EPSILON * plain.centre);
        check::require(check::result(plain.spread)? > rounding, Error::NoVariation)?;
        check::require(
            check::result(plain.residuals)? > LEAST_SQUARED_NOISE * plain.changes,
            Error::NoVariation,
        )?;
        Ok(plain)
    }

    /// Minus half of what a move from `origin` would add to the squares, if that were the best drift.
    pub fn about(&self, origin: Drift) -> Paraboloid {
        Paraboloid {
            origin,
            centre: self.centre,
            gradient: [0.0; 2],
            curvature: [[self.spread, 0.0], [0.0, self.weight]],
        }
    }

    /// This drift with the volatility that suits it best.
    pub fn point(&self, drift: Drift) -> Point {
        let squares = self.residuals - 2.0 * self.about(self.drift).height(drift);
        Point { drift, log_volatility: 0.5 * ln(squares / self.count), gamma: self.gamma }
    }

    /// The maximum of Euler's likelihood over a wedge.
    pub fn best_in(&self, wedge: &Wedge) -> Point {
        self.point(wedge.highest(&self.about(self.drift)))
    }

    /// The same over all of the domain's drifts, if it has any at this γ.
    pub fn best(&self, domain: &Domain) -> Option<Point> {
        let points = domain.wedges(self.gamma).map(|wedge| self.best_in(&wedge));
        points.reduce(|first, second| {
            if second.log_volatility < first.log_volatility || first.log_volatility.is_nan() {
                second
            } else {
                first
            }
        })
    }

    /// Rough standard errors, but for γ's.
    pub fn scales(&self) -> Coordinates {
        let variance = self.residuals / self.count;
        [sqrt(variance / self.spread), sqrt(variance / self.weight), sqrt(0.5 / self.count), 0.0]
    }
}

struct Rows<I> {
    pairs: I,
    gamma: f64,
    reference: f64,
}

impl<I: Iterator<Item = Pair> + Clone> Rows<I> {
    /// The sums of some terms in a pair's rate, its change per year and its weight. The powers, which are most of
    /// the work, are taken a block at a time.
    fn totals<const N: usize>(&self, terms: impl Fn(f64, f64, f64) -> [f64; N]) -> [f64; N] {
        let mut totals = [CompensatedSum::default(); N];
        let mut pairs = self.pairs.clone();
        loop {
            let mut block = [Pair { from: 1.0, to: 1.0, dt: 1.0 }; MAX_WIDTH];
            let count = block.iter_mut().zip(&mut pairs).map(|(slot, pair)| *slot = pair).count();
            if count == 0 {
                return totals.map(CompensatedSum::value);
            }
            let mut powers = Aligned(block.map(|pair| pair.from / self.reference));
            Shape::new(Level::best(), u64::MAX).run(Powers { values: &mut powers.0, gamma: self.gamma });
            for (Pair { from, to, dt }, power) in block.into_iter().zip(powers.0).take(count) {
                let terms = terms(from, (to - from) / dt, dt / square(power));
                totals.iter_mut().zip(terms).for_each(|(total, term)| total.add(term));
            }
        }
    }
}

struct Powers<'a> {
    values: &'a mut [f64],
    gamma: f64,
}

impl RowKernel for Powers<'_> {
    #[inline(always)]
    fn run<L: Lanes>(self) {
        for value in L::vectors_mut(self.values) {
            *value = elasticity(*value, self.gamma);
        }
    }
}

fn totals<const N: usize>(rows: impl Iterator<Item = [f64; N]>) -> [f64; N] {
    let mut totals = [CompensatedSum::default(); N];
    for row in rows {
        totals.iter_mut().zip(row).for_each(|(total, term)| total.add(term));
    }
    totals.map(CompensatedSum::value)
}

/// The best inflow and σ for the exact step at a given κ, with the inflow passed through `confine`.
pub fn given_kappa(
    pairs: impl Iterator<Item = Pair> + Clone,
    kappa: f64,
    gamma: f64,
    confine: &dyn Fn(f64) -> f64,
) -> Equation {
    // Each pair gives an estimate of the inflow, and a weight for it.
    let rows = || {
        let mut spans = memoised(|dt| (decay_integral(kappa, dt), decay_integral(2.0 * kappa, dt)));
        pairs.clone().map(move |Pair { from, to, dt }| {
            let (span, variance) = spans(dt);
            ((to - from) / span + kappa * from, square(span / elasticity(from, gamma)) / variance)
        })
    };
    let [count, weight, total] = totals(rows().map(|(inflow, weight)| [1.0, weight, weight * inflow]));
    let inflow = confine(total / weight);
    let squares = sum(rows().map(|(own, weight)| weight * square(own - inflow)));
    Equation { kappa, inflow, sigma: sqrt(squares / count), gamma }
}
