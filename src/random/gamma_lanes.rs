//! [`noncentral_gamma`](super::gamma::noncentral_gamma) seeded by the normal alone, in lanes. It gives the
//! same bits.

use super::gamma::{CONTINUOUS_FROM, Cubing, Extra, HUGE_MODE};
use super::normal::normals_of_words;
use crate::certain::impossible;
use crate::math::exp::exp_lanes;
use crate::math::log::ln_lanes;
use crate::math::simd::{Lanes, Words};

/// Times the mode, this is far more than the rounding in an attempt's test.
const TEST_ROUNDING: f64 = 1e-13;

#[derive(Clone, Copy)]
pub struct NoncentralGamma {
    is_continuous: bool,
    /// Of the part that does not depend on the shift.
    shape: f64,
    cubing: Cubing,
}

impl NoncentralGamma {
    /// `None` if the shape is too large for lanes.
    #[inline(always)]
    pub fn new(shape: f64) -> Option<Self> {
        let is_continuous = shape >= CONTINUOUS_FROM;
        let shape = if is_continuous { shape - 0.5 } else { shape };
        let cubing = Cubing::new(shape);
        (cubing.mode <= HUGE_MODE).then_some(Self { is_continuous, shape, cubing })
    }

    #[inline(always)]
    pub fn sample<L: Lanes>(&self, shifts: L, normals: L) -> L {
        let zero = L::splat(0.0);
        let taken = if self.is_continuous { 0 } else { 2 };
        let central = if self.shape > 0.0 { self.central(normals, taken) } else { zero };
        if self.is_continuous {
            let first = normals + (shifts * 2.0).sqrt();
            return first * first * 0.5 + central;
        }
        let remaining = shifts + ln_lanes(uniforms(words(normals, 0)));
        let second = normals_of_words(words(normals, 1));
        let first = normals + (remaining.at_least(0.0) * 2.0).sqrt();
        L::select(zero.less(remaining), (first * first + second * second) * 0.5, zero) + central
    }

    /// Most first attempts pass a bound that needs no logarithm. The other lanes start again, one at a time.
    #[inline(always)]
    fn central<L: Lanes>(&self, normals: L, taken: u64) -> L {
        let Cubing { mode, slope } = self.cubing;
        let t = normals_of_words(words(normals, taken)) * slope;
        let root = t + 1.0;
        // The test is ln u < −3·mode·∫s³/(1 + s) ds over [0, t], and ln u is at most u − 1.
        let room = uniforms(words(normals, taken + 1)).complement() - TEST_ROUNDING * mode;
        let is_accepted = ((t * t) * (t * t) * (0.75 * mode)).less(room * root.at_least(0.0).at_most(1.0));
        let mut cubes = root * root * root;
        let mut powers = words(normals, taken + 2);
        let mut doubtful = L::mask_bits(is_accepted) ^ L::EVERY_LANE;
        while doubtful != 0 {
            let lane = doubtful.trailing_zeros() as usize;
            doubtful &= doubtful - 1;
            self.start_again(normals.lanes(), cubes.lanes_mut(), powers.lanes_mut(), lane, taken);
        }
        cubes * mode * exp_lanes(ln_lanes(uniforms(powers)) / L::splat(self.shape))
    }

    #[inline(never)]
    fn start_again(&self, normals: &[f64], cubes: &mut [f64], powers: &mut [f64], lane: usize, taken: u64) {
        let (Some(normal), Some(cube), Some(power)) =
            (normals.get(lane), cubes.get_mut(lane), powers.get_mut(lane))
        else {
            return impossible();
        };
        let mut extra = Extra::of_normal(*normal, taken);
        *cube = extra.cube(self.cubing);
        *power = f64::from_bits(extra.word());
    }
}

/// Each lane's word after `taken` others, in the bits of doubles. This is plain code, which the compiler vectorises.
#[inline(always)]
fn words<L: Lanes>(mut normals: L, taken: u64) -> L {
    for lane in normals.lanes_mut() {
        *lane = f64::from_bits(Extra::of_normal(*lane, taken).word());
    }
    normals
}

/// As [`open_unit`](super::stream::open_unit).
#[inline(always)]
fn uniforms<L: Lanes>(words: L) -> L {
    L::from_words(words.to_words().shr(12) | Words::splat(1f64.to_bits())) - (1.0 - f64::EPSILON / 2.0)
}
