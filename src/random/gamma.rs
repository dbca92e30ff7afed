//! Gamma and noncentral χ² variates, one at a time.
//!
//! A variate takes one normal, which drives its main term and seeds whatever else it needs. So a step of a path
//! takes one draw, whatever is rejected.

use super::normal::normal_from_word;
use super::stream::{next_word, open_unit};
use crate::math::{exp, ln, sqrt, square};
use rand_core::SeedableRng;
use rand_xoshiro::SplitMix64;

/// Each attempt fails with probability under 0.05.
const MAX_ATTEMPTS: u32 = 64;
/// Above this mode the test of an attempt is all rounding, and all but always passed.
pub(super) const HUGE_MODE: f64 = 1e12;
/// From a shape of ½ up, a variate can be continuous in its shift. The two ways give different variates, so the
/// switch is at a value, a little higher, that round parameters do not land on.
pub(super) const CONTINUOUS_FROM: f64 = core::f64::consts::FRAC_PI_6;

/// What a variate's extra draws depend on.
#[derive(Clone, Copy, PartialEq)]
pub enum Seeding {
    /// Any change to the shift gives other draws.
    NormalAndShift,
    /// They stay as they are when the shift moves, and are mirrored with the normal.
    NormalAlone,
}

/// A gamma variate of shape `shape` + Poisson(`shift`), which is half a noncentral χ².
///
/// If the Poisson process has a first arrival, what remains is a noncentral χ² of two degrees of freedom:
/// two normals. So no Poisson variate is needed, and any shape will do.
#[cfg_attr(compact, inline(always))]
pub fn noncentral_gamma(mut shape: f64, shift: f64, normal: f64, seeding: Seeding) -> f64 {
    let is_steady = seeding == Seeding::NormalAlone;
    let mut extra = if is_steady {
        Extra::of_normal(normal, 0)
    } else {
        Extra::new(normal.to_bits() ^ shift.to_bits().rotate_left(32), 0)
    };
    let is_continuous = is_steady && shape >= CONTINUOUS_FROM;
    let remaining = if is_continuous { shift } else { shift + extra.log_uniform() };
    let has_arrivals = is_continuous || remaining > 0.0;
    let mut second = 0.0;
    if is_continuous {
        // One degree of freedom carries all of the shift.
        shape -= 0.5;
    } else if has_arrivals || is_steady {
        second = extra.normal();
    }
    let arrivals =
        if has_arrivals { 0.5 * (square(normal + sqrt(2.0 * remaining)) + square(second)) } else { 0.0 };
    arrivals + if shape > 0.0 { extra.gamma(shape) } else { 0.0 }
}

/// Marsaglia and Tsang's method for one shape higher: the variate is `mode`·(1 + `slope`·normal)³, if accepted.
#[derive(Clone, Copy)]
pub(super) struct Cubing {
    pub mode: f64,
    pub slope: f64,
}

impl Cubing {
    #[inline(always)]
    pub fn new(shape: f64) -> Self {
        let mode = shape + 2.0 / 3.0;
        Self { mode, slope: 1.0 / sqrt(9.0 * mode) }
    }
}

/// A variate's extra draws.
pub(super) struct Extra {
    generator: SplitMix64,
    /// The bits that are flipped in each word.
    mirror: u64,
}

impl Extra {
    #[inline(always)]
    fn new(seed: u64, mirror: u64) -> Self {
        Self { generator: SplitMix64::seed_from_u64(seed), mirror }
    }

    /// For [`Seeding::NormalAlone`], with `taken` words gone.
    #[inline(always)]
    pub fn of_normal(normal: f64, taken: u64) -> Self {
        /// What SplitMix64 adds to its state for each word.
        const INCREMENT: u64 = 0x9E37_79B9_7F4A_7C15;
        let seed = normal.abs().to_bits().wrapping_add(taken.wrapping_mul(INCREMENT));
        // That turns a uniform over and negates a normal, whose layer is in the low byte.
        Self::new(seed, if normal.is_sign_negative() { !0xFF } else { 0 })
    }

    #[cfg_attr(not(compact), inline(always))]
    #[cfg_attr(compact, inline(never))]
    pub fn word(&mut self) -> u64 {
        next_word(&mut self.generator) ^ self.mirror
    }

    #[inline(never)]
    fn log_uniform(&mut self) -> f64 {
        ln(open_unit(self.word()))
    }

    #[inline(never)]
    fn normal(&mut self) -> f64 {
        normal_from_word(self.word())
    }

    /// The first cube that is accepted.
    #[inline(always)]
    pub fn cube(&mut self, Cubing { mode, slope }: Cubing) -> f64 {
        let mut cube = 1.0;
        for _ in 0..MAX_ATTEMPTS {
            let z = self.normal();
            let root = 1.0 + slope * z;
            cube = root * root * root;
            if root > 0.0
                && (mode > HUGE_MODE || self.log_uniform() < 0.5 * z * z + mode * (1.0 - cube + ln(cube)))
            {
                break;
            }
        }
        cube
    }

    /// A variate of one shape higher, brought down by a power of a uniform.
    fn gamma(&mut self, shape: f64) -> f64 {
        let cubing = Cubing::new(shape);
        cubing.mode * self.cube(cubing) * exp(self.log_uniform() / shape)
    }
}
