//! G(z) of [`Arrivals`] at the many points of a contour: in a form that cannot overflow, and within a budget.
//!
//! A normal jump's log transform is a quadratic in B(age). Where that varies little, the integral over ages is a short
//! series in the moments of B. Elsewhere it is taken by quadrature.

use super::arrivals::Arrivals;
use super::jumps::Jumps;
use crate::math::complex::Complex;
use crate::math::decay::decay_integral;
use crate::math::marching::{Integral, March};
use crate::math::{Extremes, exp, ln};
use core::cell::Cell;

const TERMS: usize = 48;
/// The series may cancel by a factor whose log is this.
const MOST_CANCELLED: f64 = 1.5;
/// A share of a sum that is lost in its rounding.
pub const NEGLIGIBLE: f64 = 1e-17;
pub const LOG_OF_NEGLIGIBLE: f64 = -40.0;
/// From this tanh(κ·horizon/2) the moments' recurrence is stable enough upwards.
const UPWARDS_FROM: f64 = 0.8;
const TOLERANCE: f64 = 1e-12;
const PANELS: u32 = 400;
/// An exponent may change by this much over a panel whose nodes are to see its peak.
const STEEPEST: f64 = 16.0;
/// A panel of quadrature costs about as much as this many series or closed forms.
const PANEL_COST: u32 = 12;
/// In series or closed forms.
const BUDGET: u32 = 500_000;

/// `value`·exp(`log_unit`)
#[derive(Clone, Copy)]
pub struct Scaled {
    pub value: Complex,
    pub log_unit: f64,
}

impl Scaled {
    const FAILED: Self = Self { value: Complex::real(f64::NAN), log_unit: 0.0 };

    pub fn unscaled(self) -> Complex {
        self.value * exp(self.log_unit)
    }

    /// Of a positive number.
    pub fn ln(self) -> f64 {
        ln(self.value.re) + self.log_unit
    }

    pub fn over(self, positive: Self) -> Complex {
        self.value * (exp(self.log_unit - positive.log_unit) / positive.value.re)
    }
}

pub struct Transform {
    pub arrivals: Arrivals,
    /// The share of a jump that is left at the greatest age.
    pub kept: f64,
    /// B there.
    loading: f64,
    /// The means over ages of the powers of 2·B(age)/`loading` − 1, from the first.
    moments: [f64; TERMS],
    budget: Cell<u32>,
}

impl Transform {
    pub fn new(arrivals: Arrivals) -> Self {
        let Arrivals { kappa, horizon, jumps, .. } = arrivals;
        let kept = exp(-kappa * horizon);
        let loading = decay_integral(kappa, horizon);
        let moments = match jumps {
            Jumps::Normal { .. } => moments(kappa * loading / (1.0 + kept), loading / (1.0 + kept) / horizon),
            Jumps::Exponential { .. } => [0.0; TERMS],
        };
        Self { arrivals, kept, loading, moments, budget: Cell::new(BUDGET) }
    }

    /// How far G is finite from a real `z` towards a `side`, which is ±1.
    pub fn reach(&self, z: f64, side: f64) -> f64 {
        let poles = self.arrivals.jumps.branches().filter(|branch| branch.mean * side > 0.0);
        poles.fold(f64::INFINITY, |_, branch| {
            let youngest = side * (1.0 / branch.mean - z);
            let oldest = side * ((1.0 / branch.mean + self.discount()) / self.kept - z);
            youngest.smaller(oldest)
        })
    }

    pub fn at_real(&self, z: f64) -> Scaled {
        self.at(Complex::real(z), f64::NEG_INFINITY)
    }

    /// Rounding does not matter beside exp(`log_floor`). NaN once the budget is spent.
    pub fn at(&self, z: Complex, log_floor: f64) -> Scaled {
        self.spend(1);
        if self.budget.get() == 0 {
            return Scaled::FAILED;
        }
        let Jumps::Normal { mean, deviation } = self.arrivals.jumps else {
            return Scaled { value: self.arrivals.transform(z, 0.0).value, log_unit: 0.0 };
        };
        let jump = Normal { mean, deviation };
        let expected = self.arrivals.expected();
        let log_floor = log_floor - ln(expected);
        let mean =
            self.by_series(jump, z, log_floor).unwrap_or_else(|| self.by_quadrature(jump, z, log_floor));
        Scaled { value: mean.value * expected, ..mean }
    }

    fn spend(&self, cost: u32) {
        self.budget.set(self.budget.get().saturating_sub(cost));
    }

    fn discount(&self) -> f64 {
        if self.arrivals.is_discounted { self.loading } else { 0.0 }
    }

    /// The exponent at the greatest age, less that at age 0.
    fn exponent_range(&self, z: Complex) -> Complex {
        z * (-self.arrivals.kappa * self.loading) + -self.discount()
    }

    fn by_series(&self, jump: Normal, z: Complex, log_floor: f64) -> Option<Scaled> {
        let middle = z * (0.5 + 0.5 * self.kept) + -0.5 * self.discount();
        let half_range = self.exponent_range(z) * 0.5;
        let constant = jump.log_transform(middle);
        let slope = half_range * jump.slope(middle);
        let bend = (half_range * jump.deviation).squared();
        let slack = (log_floor - constant.re).larger(0.0);
        let variation = slope.abs() + 0.5 * bend.abs();
        if variation > MOST_CANCELLED + slack {
            return None;
        }
        let negligible = NEGLIGIBLE * exp(slack);
        // The Taylor coefficients of exp(slope·t + bend·t²/2).
        let mut before = Complex::real(0.0);
        let mut latest = Complex::real(1.0);
        let mut sum = latest;
        for (power, moment) in (1u32..).map(f64::from).zip(&self.moments) {
            let next = (slope * latest + bend * before) * (1.0 / power);
            sum = sum + next * *moment;
            if next.rough_abs() + latest.rough_abs() < negligible && power > 2.0 * variation {
                return Some(Scaled { value: sum * Complex::turn(constant.im), log_unit: constant.re });
            }
            before = latest;
            latest = next;
        }
        None
    }

    fn by_quadrature(&self, jump: Normal, z: Complex, log_floor: f64) -> Scaled {
        let Arrivals { kappa, horizon, .. } = self.arrivals;
        let oldest = self.arrivals.exponent(z, horizon);
        let at_youngest = jump.log_transform(z);
        let at_oldest = jump.log_transform(oldest);
        let log_unit = at_youngest.re.larger(at_oldest.re).larger(log_floor + LOG_OF_NEGLIGIBLE);
        // How fast the log changes with the share of the horizon, at an end that counts.
        let pace = self.exponent_range(z).abs() * horizon / self.loading;
        let steepness = |log: Complex, exponent: Complex, kept: f64| {
            if log.re - log_unit < LOG_OF_NEGLIGIBLE { 0.0 } else { pace * kept * jump.slope(exponent).abs() }
        };
        let from_end = |steepness: f64, length: f64, age: &dyn Fn(f64) -> f64| {
            let mut march = March {
                tolerance: TOLERANCE + 8.0 * f64::EPSILON * (log_unit.abs() + (z * jump.mean).abs()),
                floor: exp(log_floor - log_unit),
                width: (STEEPEST / steepness).smaller(2.0 / (kappa * horizon).abs()).smaller(1.0),
                panels_left: PANELS,
            };
            let integral = march.over(0.0, length, &|share| {
                (jump.log_transform(self.arrivals.exponent(z, age(share))) + -log_unit).exp()
            });
            self.spend(PANEL_COST * (PANELS - march.panels_left));
            integral
        };
        let old_steepness = steepness(at_oldest, oldest, self.kept);
        let (old, young_share) = if old_steepness > STEEPEST {
            (from_end(old_steepness, 0.5, &|share| horizon - share * horizon), 0.5)
        } else {
            (Integral::ZERO, 1.0)
        };
        let young = from_end(steepness(at_youngest, z, 1.0), young_share, &|share| share * horizon);
        Scaled { value: young.plus(old).value, log_unit }
    }
}

#[derive(Clone, Copy)]
struct Normal {
    mean: f64,
    deviation: f64,
}

impl Normal {
    /// ln E[exp(a·J)]
    fn log_transform(self, a: Complex) -> Complex {
        a * self.mean + (a * self.deviation).squared() * 0.5
    }

    fn slope(self, a: Complex) -> Complex {
        a * self.deviation * self.deviation + self.mean
    }
}

/// Those of the density `height`/(1 − `skew`·t) on [−1, 1]. Each less `skew` times the next is that of a flat `height`.
fn moments(skew: f64, height: f64) -> [f64; TERMS] {
    let flat =
        |power: u32| if power.is_multiple_of(2) { 2.0 * height / (f64::from(power) + 1.0) } else { 0.0 };
    let mut moments = [0.0; TERMS];
    if skew.abs() >= UPWARDS_FROM {
        let mut latest = 1.0;
        for (power, moment) in (0u32..).zip(&mut moments) {
            latest = (latest - flat(power)) / skew;
            *moment = latest;
        }
        return moments;
    }
    // Each step down shrinks the error of the start by `skew`.
    let lead = (LOG_OF_NEGLIGIBLE / ln(skew.abs())) as u8;
    let mut power = TERMS as u32 + u32::from(lead);
    let mut latest = 0.0;
    let mut step_down = || {
        latest = flat(power) + skew * latest;
        power -= 1;
        latest
    };
    for _ in 0..lead {
        step_down();
    }
    moments.iter_mut().rev().for_each(|moment| *moment = step_down());
    moments
}
