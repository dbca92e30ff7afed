//! The law of the rate: a normal part in closed form if no jump comes, and the rest by transform.

use super::arrivals::Arrivals;
use super::contour::{Contour, Outcomes, Wanted};
use super::inversion::{log_sum, log_with_jumps};
use super::jumps::{Branch, Jumps};
use super::transform::Transform;
use crate::check;
use crate::error::{Error, Result};
use crate::math::complex::Complex;
use crate::math::decay::decay_integral;
use crate::math::roots::increasing_root;
use crate::math::simd::Lanes;
use crate::math::special::{LN_SQRT_TAU, Tails, normal};
use crate::math::{Extremes, exp, hypot, ln, sqrt, square};
use crate::process::mean::Mean;
use crate::traits::law::{Distribution, Law, PricingLaw};

/// With fewer expected jumps than this, their transform would underflow.
const FEWEST_JUMPS: f64 = 1e-250;
/// The log of the least double.
const LOG_OF_LEAST: f64 = -745.0;
/// The log of a chance of exercise whose digits no price needs.
const LOG_OF_WORTHLESS: f64 = -50.0;
/// A tail above this does not need the digits of a far smaller one.
const LEAST_ROUGH_TAIL: f64 = 1e-6;
/// A distance this small, as a share of the narrowest jump, stands for 0 from above.
const JUST_ABOVE: f64 = 1e-20;
/// In the log of a tail. One more Newton step follows.
const QUANTILE_TOLERANCE: f64 = 1e-9;

#[derive(Clone, Copy)]
pub struct JumpLaw {
    arrivals: Arrivals,
    /// The mean and the standard deviation if no jump comes.
    centre: Mean,
    spread: f64,
    /// The expected number of jumps, and what they add to the mean.
    count: f64,
    drift: f64,
}

impl JumpLaw {
    pub(super) fn new(arrivals: Arrivals, centre: Mean, spread: f64) -> Self {
        let spread = if spread < f64::MIN_POSITIVE { 0.0 } else { spread };
        if arrivals.expected() < FEWEST_JUMPS {
            return Self { arrivals, centre, spread, count: 0.0, drift: 0.0 };
        }
        let count = arrivals.real_transform(0.0);
        Self { arrivals, centre, spread, count, drift: drift(&arrivals, 0.0) }
    }

    pub(super) fn with_mean(self, mean: f64) -> Self {
        Self { centre: Mean { anchor: mean, offset: -self.drift }, ..self }
    }

    /// The density at a rate less the mean.
    pub(super) fn density_at_deviation(&self, deviation: f64) -> f64 {
        exp(self.log_density_at(deviation + self.drift, LOG_OF_WORTHLESS))
    }

    fn has_jumps(&self) -> bool {
        self.count != 0.0
    }

    /// The standard deviation with so many jumps, under the plain measure.
    fn spread_with(&self, jumps: f64) -> f64 {
        let Arrivals { kappa, horizon, .. } = self.arrivals;
        let kept = decay_integral(2.0 * kappa, horizon) / horizon;
        hypot(self.spread, self.arrivals.jump_size() * sqrt(jumps * kept))
    }

    /// Looks away from the mean of the part with jumps. `level` is measured from the tilted centre.
    fn contour<'a>(&self, transform: &'a Transform, wanted: Wanted, level: f64, tilt: f64) -> Contour<'a> {
        let (count, drift) = if tilt == 0.0 {
            (self.count, self.drift)
        } else {
            (transform.at_real(tilt).unscaled().re, drift(&self.arrivals, tilt))
        };
        let side = if level * -libm::expm1(-count) > drift { 1.0 } else { -1.0 };
        let scale = self.spread_with(count.larger(1.0));
        let outcomes = Outcomes::AnyJumps;
        Contour { transform, wanted, outcomes, tilt, count, spread: self.spread, scale, level, side }
    }

    /// A density below exp(`log_least`) may be taken as 0.
    fn log_density_at(&self, mut level: f64, log_least: f64) -> f64 {
        let calm = if self.spread == 0.0 {
            f64::NEG_INFINITY
        } else {
            -0.5 * square(level / self.spread) - ln(self.spread) - LN_SQRT_TAU - self.count
        };
        if !self.has_jumps() || level.is_infinite() {
            return calm;
        }
        let transform = Transform::new(self.arrivals);
        if level == 0.0 && self.spread == 0.0 {
            // With exponential jumps the density has a step here, at which its integral would diverge.
            level = JUST_ABOVE * self.arrivals.jumps.narrowest() * transform.kept.smaller(1.0);
        }
        let contour = self.contour(&transform, Wanted::Density, level, 0.0);
        log_sum(calm, log_with_jumps(&contour, calm.larger(log_least)))
    }

    fn checked_tail(&self, x: f64, pick: fn(Tails) -> f64) -> Result<f64> {
        let tail = pick(self.checked_tails(x)?);
        if !tail.is_nan() {
            return Ok(tail);
        }
        // It may be only the other tail whose digits are out of reach.
        let tail = pick(self.tails_at(self.centre.deviation(x), 0.0, ln(LEAST_ROUGH_TAIL)));
        check::require(tail >= LEAST_ROUGH_TAIL, Error::TransformFailed).map(|()| tail)
    }

    fn checked_log_density(&self, x: f64, log_least: f64) -> Result<f64> {
        check::finite(x, Error::BadLevel)?;
        check::require(!self.is_certain(), Error::NoDensity)?;
        let log = converged(self.log_density_at(self.centre.deviation(x), log_least))?;
        check::require(log < f64::INFINITY, Error::Overflow).map(|()| log)
    }

    /// A tail below exp(`log_least`) need not keep its digits.
    fn tails_at(&self, level: f64, tilt: f64, log_least: f64) -> Tails {
        let calm =
            if self.spread == 0.0 { Tails::certain(level < 0.0) } else { normal::tails(level / self.spread) };
        if !self.has_jumps() || level.is_infinite() {
            return calm;
        }
        let transform = Transform::new(self.arrivals);
        let contour = self.contour(&transform, Wanted::Tail, level, tilt);
        let is_above = contour.side > 0.0;
        let no_jump = exp(-contour.count);
        let any_jump = -libm::expm1(-contour.count);
        let calm_outer = no_jump * if is_above { calm.upper } else { calm.lower };
        // The inner tail is what the outer one leaves, so an error must be small beside that too.
        let outer = exp(log_with_jumps(&contour, ln(calm_outer.smaller(any_jump)).larger(log_least)));
        let inner = (any_jump - outer).larger(0.0);
        let (below, above) = if is_above { (inner, outer) } else { (outer, inner) };
        let lower = no_jump * calm.lower + below;
        let upper = no_jump * calm.upper + above;
        if outer.is_nan() {
            Tails::from_lower(outer)
        } else if lower < upper {
            Tails::from_lower(lower)
        } else {
            Tails::from_upper(upper)
        }
    }

    /// With no diffusion the cdf leaps at the centre, where Newton's steps are no help and integrals are slow. This
    /// gives the part of a bracket that has the quantile: the centre alone, or one side of it.
    fn beside_centre(&self, p: f64, (low, high): (f64, f64)) -> (f64, f64) {
        let centre = self.centre.value();
        let rounding = f64::EPSILON * centre.abs() + JUST_ABOVE * self.arrivals.jumps.narrowest();
        if self.spread >= rounding {
            return (low, high);
        }
        // The cdf less p, by the tail that has the digits. One that fails is NaN, and rules nothing out.
        let miss = |level: f64| {
            let Tails { lower, upper } = self.tails_at(level, 0.0, ln(p.smaller(1.0 - p)));
            if p < 0.5 { lower - p } else { (1.0 - p) - upper }
        };
        (if miss(-rounding) < 0.0 { centre } else { low }, if miss(rounding) >= 0.0 { centre } else { high })
    }
}

/// What jumps add to the mean under the weight exp(tilt·rate).
fn drift(arrivals: &Arrivals, tilt: f64) -> f64 {
    if let Jumps::Normal { .. } = arrivals.jumps {
        return arrivals.transform_slope(tilt);
    }
    // In closed form, since quadrature cannot come as near to a pole.
    let oldest = arrivals.exponent(Complex::real(tilt), arrivals.horizon).re;
    let of_branch = |Branch { chance, mean }| chance * mean / ((1.0 - mean * tilt) * (1.0 - mean * oldest));
    let mean: f64 = arrivals.jumps.branches().map(of_branch).sum();
    arrivals.intensity * mean * decay_integral(arrivals.kappa, arrivals.horizon)
}

fn converged(value: f64) -> Result<f64> {
    check::require(!value.is_nan(), Error::TransformFailed).map(|()| value)
}

impl Law for JumpLaw {
    fn mean(&self) -> f64 {
        self.centre.anchor + (self.centre.offset + self.drift)
    }

    fn is_certain(&self) -> bool {
        self.spread == 0.0 && !self.has_jumps()
    }

    fn is_finite(&self) -> bool {
        self.mean().is_finite() && self.spread.is_finite() && self.count.is_finite()
    }

    fn log_density(&self, x: f64) -> f64 {
        self.log_density_at(self.centre.deviation(x), f64::NEG_INFINITY)
    }

    fn tails(&self, x: f64) -> Tails {
        self.tails_at(self.centre.deviation(x), 0.0, LOG_OF_LEAST)
    }

    fn inverse(&self, p: f64) -> Result<f64> {
        if !self.has_jumps() {
            return Ok(self.centre.anchor + (self.centre.offset + self.spread * normal::quantile(p)));
        }
        let spread = self.spread_with(self.count);
        // Chebyshev's inequality.
        let bracket = (self.mean() - spread / sqrt(p), self.mean() + spread / sqrt(1.0 - p));
        let bracket = self.beside_centre(p, bracket);
        if bracket.0 == bracket.1 {
            return Ok(bracket.0);
        }
        let start = self.mean() + spread * normal::quantile(p);
        let log_tail = ln(p.smaller(1.0 - p));
        let mut probe = |x: f64| {
            let level = self.centre.deviation(x);
            let Tails { lower, upper } = self.tails_at(level, 0.0, log_tail);
            let (tail, miss) = if p < 0.5 { (lower, ln(lower / p)) } else { (upper, -ln(upper / (1.0 - p))) };
            if !miss.is_finite() {
                return (miss, f64::NAN);
            }
            (miss, x - miss * exp(ln(tail) - self.log_density_at(level, ln(tail / spread))))
        };
        increasing_root(bracket, start, QUANTILE_TOLERANCE, &mut probe).map_err(|_| Error::TransformFailed)
    }
}

impl Distribution for JumpLaw {
    fn cdf(&self, x: f64) -> Result<f64> {
        self.checked_tail(x, |tails| tails.lower)
    }

    fn upper_tail(&self, x: f64) -> Result<f64> {
        self.checked_tail(x, |tails| tails.upper)
    }

    fn pdf(&self, x: f64) -> Result<f64> {
        check::result(exp(self.checked_log_density(x, LOG_OF_LEAST)?))
    }

    fn log_pdf(&self, x: f64) -> Result<f64> {
        self.checked_log_density(x, f64::NEG_INFINITY)
    }
}

impl PricingLaw for JumpLaw {
    fn time_value(&self, x: f64) -> f64 {
        let level = self.centre.deviation(x);
        let calm = if self.spread == 0.0 { 0.0 } else { self.spread * normal::excess(level / self.spread) };
        if !self.has_jumps() {
            return calm;
        }
        let side = if level > self.drift { 1.0 } else { -1.0 };
        let transform = Transform::new(self.arrivals);
        let contour = self.contour(&transform, Wanted::Excess, level, 0.0);
        let mut jumped = exp(log_with_jumps(&contour, (ln(calm) - self.count).larger(LOG_OF_WORTHLESS)));
        if contour.side != side {
            // Put-call parity, within the part that has jumps.
            jumped += side * (self.drift + level * libm::expm1(-self.count));
        }
        exp(-self.count) * (calm + (-side * level).larger(0.0)) + jumped
    }

    fn convexity(&self, b: f64) -> f64 {
        let calm = 0.5 * square(b * self.spread);
        if self.has_jumps() {
            calm + (self.arrivals.real_transform(-b) - self.count + b * self.drift)
        } else {
            calm
        }
    }

    fn tilted_tails(&self, deviation: f64, b: f64) -> Tails {
        self.tails_at(deviation + self.drift + b * square(self.spread), -b, LOG_OF_WORTHLESS)
    }

    fn tilted_and_plain_tails<L: Lanes>(&self, deviation: f64, b: f64) -> [Tails; 2] {
        [self.tilted_tails(deviation, b), self.tilted_tails(deviation, 0.0)]
    }
}
