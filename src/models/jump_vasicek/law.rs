//! The law of the rate: a normal part in closed form if no jump comes, and the rest by transform.

use super::arrivals::Arrivals;
use super::inversion::{Inversion, Wanted};
use crate::check;
use crate::error::{Error, Result};
use crate::math::decay::decay_integral;
use crate::math::roots::increasing_root;
use crate::math::simd::Lanes;
use crate::math::special::{LN_SQRT_TAU, Tails, normal};
use crate::math::{Extremes, exp, hypot, ln, ln_1p, sqrt, square};
use crate::process::mean::Mean;
use crate::traits::law::{Distribution, Law, PricingLaw};

/// With fewer expected jumps than this, their transform would underflow.
const FEWEST_JUMPS: f64 = 1e-250;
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
        Self {
            arrivals,
            centre,
            spread,
            count: arrivals.real_transform(0.0),
            drift: arrivals.transform_slope(0.0),
        }
    }

    pub(super) fn with_mean(self, mean: f64) -> Self {
        Self { centre: Mean { anchor: mean, offset: -self.drift }, ..self }
    }

    /// The density at a rate less the mean.
    pub(super) fn density_at_deviation(&self, deviation: f64) -> f64 {
        exp(self.with_mean(0.0).log_density(deviation))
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
    fn inversion(&self, level: f64, tilt: f64) -> Inversion {
        let Self { arrivals, spread, .. } = *self;
        let (count, drift) = if tilt == 0.0 {
            (self.count, self.drift)
        } else {
            (arrivals.real_transform(tilt), arrivals.transform_slope(tilt))
        };
        let side = if level * -libm::expm1(-count) > drift { 1.0 } else { -1.0 };
        Inversion { arrivals, tilt, count, spread, scale: self.spread_with(count.larger(1.0)), level, side }
    }

    fn tails_at(&self, level: f64, tilt: f64) -> Tails {
        let calm =
            if self.spread == 0.0 { Tails::certain(level < 0.0) } else { normal::tails(level / self.spread) };
        if !self.has_jumps() {
            return calm;
        }
        let inversion = self.inversion(level, tilt);
        let outer = if level.is_infinite() { 0.0 } else { exp(inversion.log_of(Wanted::Tail)) };
        let inner = -libm::expm1(-inversion.count) - outer;
        let (below, above) = if inversion.side > 0.0 { (inner, outer) } else { (outer, inner) };
        let no_jump = exp(-inversion.count);
        let lower = no_jump * calm.lower + below;
        let upper = no_jump * calm.upper + above;
        if lower < upper { Tails::from_lower(lower) } else { Tails::from_upper(upper) }
    }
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
        let level = self.centre.deviation(x);
        let calm = if self.spread == 0.0 {
            f64::NEG_INFINITY
        } else {
            -0.5 * square(level / self.spread) - ln(self.spread) - LN_SQRT_TAU - self.count
        };
        if !self.has_jumps() {
            return calm;
        }
        let jumped = self.inversion(level, 0.0).log_of(Wanted::Density);
        let (high, low) = if calm > jumped { (calm, jumped) } else { (jumped, calm) };
        if low == f64::NEG_INFINITY { high } else { high + ln_1p(exp(low - high)) }
    }

    fn tails(&self, x: f64) -> Tails {
        self.tails_at(self.centre.deviation(x), 0.0)
    }

    fn inverse(&self, p: f64) -> Result<f64> {
        if !self.has_jumps() {
            return Ok(self.centre.anchor + (self.centre.offset + self.spread * normal::quantile(p)));
        }
        if self.spread == 0.0 {
            let up_to_atom = converged(self.tails_at(0.0, 0.0).lower)?;
            if up_to_atom - exp(-self.count) < p && p <= up_to_atom {
                return Ok(self.centre.value());
            }
        }
        let spread = self.spread_with(self.count);
        // Chebyshev's inequality.
        let bracket = (self.mean() - spread / sqrt(p), self.mean() + spread / sqrt(1.0 - p));
        let start = self.mean() + spread * normal::quantile(p);
        let mut probe = |x: f64| {
            let Tails { lower, upper } = self.tails(x);
            let (tail, miss) = if p < 0.5 { (lower, ln(lower / p)) } else { (upper, -ln(upper / (1.0 - p))) };
            (miss, x - miss * exp(ln(tail) - self.log_density(x)))
        };
        increasing_root(bracket, start, QUANTILE_TOLERANCE, &mut probe).map_err(|_| Error::TransformFailed)
    }

    fn checked_tails(&self, x: f64) -> Result<Tails> {
        let tails = self.tails(check::finite(x, Error::BadLevel)?);
        converged(tails.lower).map(|_| tails)
    }
}

impl Distribution for JumpLaw {
    fn log_pdf(&self, x: f64) -> Result<f64> {
        check::finite(x, Error::BadLevel)?;
        check::require(!self.is_certain(), Error::NoDensity)?;
        let log = converged(self.log_density(x))?;
        check::require(log < f64::INFINITY, Error::Overflow).map(|()| log)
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
        let inversion = self.inversion(level, 0.0);
        let mut jumped = exp(inversion.log_of(Wanted::Excess));
        if inversion.side != side {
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
        self.tails_at(deviation + self.drift + b * square(self.spread), -b)
    }

    fn tilted_and_plain_tails<L: Lanes>(&self, deviation: f64, b: f64) -> [Tails; 2] {
        [self.tilted_tails(deviation, b), self.tilted_tails(deviation, 0.0)]
    }
}
