//! One inversion of a transform.
//!
//! The contour leaves the real axis near the integrand's saddle point, so far tails keep their digits. It leans to the
//! side on which exp(−z·level) decays, so the integral converges without help from σ.

use super::jumps::Jumps;
use super::transform::{LOG_OF_NEGLIGIBLE, NEGLIGIBLE, Scaled, Transform};
use super::valley::bottom;
use crate::math::complex::Complex;
use crate::math::marching::March;
use crate::math::special::gamma::ln_factorial;
use crate::math::{Extremes, exp, ln, square};
use core::f64::consts::PI;

/// Each is tried in turn. Many tiny jumps act as a drift, which can make the first one the wrong way. All are well
/// under 1, at which a normal transform would stop decaying.
const LEANS: [f64; 3] = [0.4, -0.4, 0.04];
/// A contour on which the integrand rises this far above the saddle is given up.
const HIGHEST: f64 = 100.0;
const TOLERANCE: f64 = 1e-10;
const PANELS: u32 = 800;
/// The first panel is halved until the integrand at its end is above this, so that its nodes see the peak.
const FOOT_OF_PEAK: f64 = 1e-3;
const MOST_HALVINGS: u32 = 60;
/// The log of the most that G's error may grow. It stays small, since G is an exponent.
const MOST_SPARED: f64 = 12.0;
/// A result is refused if rounding may have moved it by this share.
const MOST_ROUNDING: f64 = 1e-9;
/// Beyond a log of this size only the log can be asked for, and that share is of the log.
const LARGEST_LOG: f64 = 750.0;

/// Each is the integral of the one before, from the level outwards.
#[derive(Clone, Copy, PartialEq)]
pub enum Wanted {
    Density,
    Tail,
    Excess,
}

/// The outcomes that count.
#[derive(Clone, Copy)]
pub enum Outcomes {
    AnyJumps,
    Exactly(u32),
}

#[derive(Clone, Copy)]
pub struct Contour<'a> {
    pub transform: &'a Transform,
    pub wanted: Wanted,
    pub outcomes: Outcomes,
    /// The law is weighted by exp(tilt·rate).
    pub tilt: f64,
    /// G(tilt), the expected number of jumps.
    pub count: f64,
    /// Of the normal part.
    pub spread: f64,
    /// Roughly the standard deviation, given a jump.
    pub scale: f64,
    /// Measured from the mean of the normal part.
    pub level: f64,
    /// 1 for what lies above the level, and −1 for what lies below.
    pub side: f64,
}

/// Where a contour leaves the real axis.
#[derive(Clone, Copy)]
pub struct Saddle {
    pub z: f64,
    /// The distance to the nearest singular point.
    clearance: f64,
    /// G
    pub jumps: Scaled,
    /// The log of Chernoff's bound on the tail.
    log_bound: f64,
}

impl Contour<'_> {
    /// Any point gives the same integral, so this need not be exact, and it keeps clear of singular points.
    pub fn saddle(&self) -> Saddle {
        let reach = self.transform.reach(self.tilt, self.side);
        let at = |log: f64| {
            let free_distance = exp(log) / self.scale;
            let share_left = 1.0 / (1.0 + free_distance / reach);
            let distance = free_distance * share_left;
            let z = self.side * distance;
            let jumps = self.transform.at_real(self.tilt + z);
            let log_bound =
                0.5 * square(z * self.spread) - z * self.level + (self.log_weight(jumps) - self.count);
            let saddle = Saddle { z, clearance: distance.smaller(reach * share_left), jumps, log_bound };
            (saddle, log_bound - ln(distance * share_left))
        };
        at(bottom(&|log| at(log).1)).0
    }

    /// The log of the outcomes' transform, where G is `jumps`, but for the factor exp(−count).
    fn log_weight(&self, jumps: Scaled) -> f64 {
        match self.exact_count(jumps) {
            Some(count) => f64::from(count) * jumps.ln() - ln_factorial(count.into()),
            None => ln_exp_m1(jumps.unscaled().re),
        }
    }

    /// Where jumps are rare enough, any is one.
    fn exact_count(&self, jumps: Scaled) -> Option<u32> {
        match self.outcomes {
            Outcomes::Exactly(count) => Some(count),
            Outcomes::AnyJumps => (jumps.ln() < LOG_OF_NEGLIGIBLE).then_some(1),
        }
    }

    /// The log of the integrand at the saddle.
    fn log_unit(&self, saddle: &Saddle) -> f64 {
        saddle.log_bound - f64::from(self.wanted as u8) * ln(saddle.z.abs())
    }

    /// Whether what is wanted is lost in rounding beside exp(`log_rest`).
    pub fn is_negligible(&self, saddle: &Saddle, log_rest: f64) -> bool {
        let mut inverse_width = saddle.z.abs();
        if self.wanted == Wanted::Density {
            let Transform { arrivals, kept, .. } = self.transform;
            inverse_width += 1.0 / self.spread.larger(arrivals.jumps.narrowest() * kept.smaller(1.0));
        }
        self.log_unit(saddle) + ln(inverse_width) < log_rest + LOG_OF_NEGLIGIBLE
    }

    /// The log of what is wanted, which is to be added to exp(`log_rest`). NaN if it does not reach its tolerance.
    pub fn log_integral(&self, saddle: &Saddle, log_rest: f64) -> f64 {
        if self.is_negligible(saddle, log_rest) {
            return f64::NEG_INFINITY;
        }
        let log_unit = self.log_unit(saddle);
        let count = self.exact_count(saddle.jumps).map_or(saddle.jumps.unscaled().re, f64::from);
        let rounding = f64::EPSILON * (1.0 + count + (saddle.z * self.level).abs());
        let allowed = MOST_ROUNDING * (log_unit.abs() / LARGEST_LOG).larger(1.0);
        let rest = PI * exp(log_rest - log_unit);
        for lean in LEANS {
            let Some(Sum { total, size }) = self.along(saddle, self.direction(saddle, lean), rounding) else {
                continue;
            };
            if rounding * size <= allowed * (total + rest) {
                return log_unit + ln(total.larger(0.0) / PI);
            }
        }
        f64::NAN
    }

    fn direction(&self, saddle: &Saddle, lean: f64) -> Complex {
        let arrivals = &self.transform.arrivals;
        let mut lean = if self.level < 0.0 { -lean } else { lean };
        if let Jumps::Normal { mean, deviation } = arrivals.jumps {
            // The transform of a jump of nearly one size grows fast on the side of its tilted mean.
            let youngest = self.tilt + saddle.z;
            let oldest = arrivals.exponent(Complex::real(youngest), arrivals.horizon).re;
            let score = |exponent: f64| 1f64.copysign(lean) * (mean / deviation + exponent * deviation);
            lean /= score(youngest).larger(score(oldest)).larger(1.0);
        }
        Complex { re: lean, im: 1.0 }
    }

    /// The integrand at an offset from the saddle, where it is 1.
    fn integrand(&self, saddle: &Saddle) -> impl Fn(Complex) -> Complex {
        let normal_slope = saddle.z * square(self.spread) - self.level;
        let exact_count = self.exact_count(saddle.jumps);
        let log_count = saddle.jumps.ln();
        let count = saddle.jumps.unscaled().re;
        let inverse_chance = -1.0 / libm::expm1(-count);
        move |offset| {
            let z = offset + saddle.z;
            let damping = (offset * self.spread).squared() * 0.5;
            let normal = offset * normal_slope + damping;
            // G needs fewer digits as the normal part dies away. Half of that gain is kept, so that noise dies too.
            let jumps =
                self.transform.at(z + self.tilt, log_count + (-0.5 * damping.re).smaller(MOST_SPARED));
            let value = match exact_count {
                Some(count) => (normal + jumps.over(saddle.jumps).ln() * f64::from(count)).exp(),
                None => {
                    let jumps = jumps.unscaled();
                    let none = normal + -count;
                    let any = if jumps.re < 1.0 {
                        none.exp() * jumps.exp_m1()
                    } else {
                        (normal + (jumps + -count)).exp() - none.exp()
                    };
                    any * inverse_chance
                }
            };
            match self.wanted {
                Wanted::Density => value,
                Wanted::Tail => value * saddle.z / z,
                Wanted::Excess => value * (Complex::real(saddle.z) / z).squared(),
            }
        }
    }

    /// The integral over the upper half of the contour.
    fn along(&self, saddle: &Saddle, direction: Complex, rounding: f64) -> Option<Sum> {
        let integrand = self.integrand(saddle);
        let at = |t: f64| {
            let value = integrand(direction * t) * direction;
            if value.rough_abs() < HIGHEST { value } else { Complex::real(f64::NAN) }
        };
        let mut end = 2.0 * saddle.clearance;
        for _ in 0..MOST_HALVINGS {
            if at(end).abs() >= FOOT_OF_PEAK {
                break;
            }
            end *= 0.5;
        }
        let mut march =
            March { tolerance: TOLERANCE + 16.0 * rounding, floor: 0.0, width: end, panels_left: PANELS };
        let mut start = 0.0;
        let mut total = 0.0;
        for _ in 0..PANELS {
            let part = march.over(start, end, &at);
            total += part.value.im;
            march.floor += part.size;
            if part.size.is_nan() {
                break;
            }
            if at(end).abs() * end <= NEGLIGIBLE * march.floor {
                return Some(Sum { total, size: march.floor });
            }
            start = end;
            end *= 2.0;
        }
        None
    }
}

/// An integral, and that of its integrand's modulus.
struct Sum {
    total: f64,
    size: f64,
}

/// ln(eˣ − 1)
fn ln_exp_m1(x: f64) -> f64 {
    x + ln(-libm::expm1(-x))
}
