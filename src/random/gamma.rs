//! Gamma and noncentral χ² variates.

use super::normal::normal_from_word;
use super::stream::{next_word, uniform};
use crate::math::{exp, ln, sqrt, square};
use rand_core::SeedableRng;
use rand_xoshiro::SplitMix64;

/// Each attempt fails with probability under 0.05.
const MAX_ATTEMPTS: u32 = 64;
/// Beyond this mode the test of an attempt is all rounding, and all but always passed.
const HUGE_MODE: f64 = 1e12;

/// A gamma variate of shape `shape` + Poisson(`shift`), which is half a noncentral χ².
///
/// If the Poisson process has a first arrival, what remains is a noncentral χ² of two degrees of freedom:
/// two normals. So no Poisson variate is needed, and any shape will do. `normal` drives the main term, and
/// seeds the rest, so that a step takes one draw whatever is rejected.
#[cfg_attr(compact, inline(always))]
pub fn noncentral_gamma(shape: f64, shift: f64, normal: f64) -> f64 {
    let seed = normal.to_bits() ^ shift.to_bits().rotate_left(32);
    let mut extra = Extra(SplitMix64::seed_from_u64(seed));
    let remaining = shift + extra.log_uniform();
    let arrivals = if remaining <= 0.0 {
        0.0
    } else {
        0.5 * (square(normal + sqrt(2.0 * remaining)) + square(extra.normal()))
    };
    let central = if shape > 0.0 { extra.gamma(shape) } else { 0.0 };
    arrivals + central
}

struct Extra(SplitMix64);

impl Extra {
    #[inline(never)]
    fn log_uniform(&mut self) -> f64 {
        ln(uniform(&mut self.0))
    }

    #[inline(never)]
    fn normal(&mut self) -> f64 {
        normal_from_word(next_word(&mut self.0))
    }

    /// Marsaglia and Tsang's method for one shape higher, brought down by a power of a uniform.
    fn gamma(&mut self, shape: f64) -> f64 {
        let mode = shape + 2.0 / 3.0;
        let slope = 1.0 / sqrt(9.0 * mode);
        let mut cube = 1.0;
        for _ in 0..MAX_ATTEMPTS {
            let z = self.normal();
            let root = 1.0 + slope * z;
            cube = root * root * root;
            let log_acceptance = || 0.5 * z * z + mode * (1.0 - cube + ln(cube));
            if root > 0.0 && (mode > HUGE_MODE || self.log_uniform() < log_acceptance()) {
                break;
            }
        }
        mode * cube * exp(self.log_uniform() / shape)
    }
}
