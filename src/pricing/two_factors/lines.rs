//! What exercise is worth on lines across the plane, several at once. On each it has a closed form.

use super::humps::PlaneHump;
use crate::certain::certain;
use crate::error::Result;
use crate::math::exp::exp_lanes;
use crate::math::log::ln_lanes;
use crate::math::simd::{Kernel, Lanes, Level};
use crate::math::special::normal::cdf_lanes;
use crate::math::{exp, square};
use crate::pricing::trades::european::{Hump, paying_area};

/// The widest vector.
pub const BATCH: usize = 8;
const MOST_NEWTON_STEPS: u32 = 12;
/// The value is at its greatest at the root, so it is out by the square of this.
const ROOT_TOLERANCE: f64 = 1e-8;
/// A change of sign this far past every hump has no probability.
const REACH: f64 = 9.0;
/// Keeps an exponential finite.
const GREATEST_EXPONENT: f64 = 700.0;

pub struct Lines<'w> {
    /// In order along the lines, with the origin among them.
    pub humps: &'w [PlaneHump],
    /// Near where their sum changes sign.
    pub guess: f64,
    /// Room for as many humps of one line.
    pub spare: &'w mut [Hump],
}

impl Lines<'_> {
    /// The value on the line through each of the `places`, for each unit of the standard normal density there.
    pub fn values(&mut self, places: &[f64; BATCH]) -> Result<[f64; BATCH]> {
        let mut values = Level::best().run(OneCrossing { humps: self.humps, guess: self.guess, places });
        for (value, place) in values.iter_mut().zip(places).filter(|(value, _)| !value.is_finite()) {
            for (spare, hump) in self.spare.iter_mut().zip(self.humps) {
                let value = hump.value * exp(hump.across * (place - 0.5 * hump.across));
                *spare = Hump { centre: hump.along, value, share: 0.0 };
            }
            *value = paying_area(certain(self.spare.get_mut(..self.humps.len())))?;
        }
        Ok(values)
    }
}

/// Gives NaN for a line unless it proves that the sum changes sign only once there, and upwards.
struct OneCrossing<'a> {
    humps: &'a [PlaneHump],
    guess: f64,
    places: &'a [f64; BATCH],
}

impl OneCrossing<'_> {
    /// Newton's step for the log of the gains over the losses, which is all but straight; and whether a root there
    /// would be the only one.
    #[inline(always)]
    fn step<L: Lanes>(&self, at: L, place: L) -> (L, L::Mask) {
        let zero = L::splat(0.0);
        let mut sizes = [zero; 2];
        let mut slopes = [zero; 2];
        let lowest = self.humps.first().map_or(0.0, |hump| hump.along);
        let mut last = lowest;
        // Summed by parts, the slope at a root is an integral over the centres of minus the partial sums. This is the
        // part of it that falls. Further out, it gains on the rest by an exponential of the centres' range at most.
        let mut falling = zero;
        for hump in self.humps {
            falling = falling + (sizes[0] - sizes[1]).at_least(0.0) * (hump.along - last);
            last = hump.along;
            let offset = 0.5 * (square(hump.along) + square(hump.across));
            let height = exp_lanes(at * hump.along + place * hump.across - offset) * hump.value.abs();
            if hump.value > 0.0 {
                sizes[0] = sizes[0] + height;
                slopes[0] = slopes[0] + height * hump.along;
            } else {
                sizes[1] = sizes[1] + height;
                slopes[1] = slopes[1] + height * hump.along;
            }
        }
        let range = last - lowest;
        let growth = exp_lanes(((at.abs() + (range + REACH)) * range).at_most(GREATEST_EXPONENT));
        let step = ln_lanes(sizes[0] / sizes[1]) / (slopes[0] / sizes[0] - slopes[1] / sizes[1]);
        (step, (falling * growth).less(slopes[0] - slopes[1]))
    }

    #[inline(always)]
    fn value<L: Lanes>(&self, place: L) -> L {
        let mut root = L::splat(self.guess);
        for steps in 1..=MOST_NEWTON_STEPS {
            let (step, is_only_root) = self.step(root, place);
            let is_found = step.abs().less(L::splat(ROOT_TOLERANCE));
            if L::all(is_found) || steps == MOST_NEWTON_STEPS {
                let mut total = L::splat(0.0);
                for hump in self.humps {
                    let weight = exp_lanes((place - 0.5 * hump.across) * hump.across) * hump.value;
                    total = total + weight * cdf_lanes(L::splat(hump.along) - root);
                }
                return L::select(L::both(is_found, is_only_root), total, L::splat(f64::NAN));
            }
            // A lane stays where it was found, so that its bits do not depend on its neighbours.
            root = L::select(is_found, root, root - step);
        }
        L::splat(f64::NAN)
    }
}

impl Kernel for OneCrossing<'_> {
    type Output = [f64; BATCH];

    #[inline(always)]
    fn run<L: Lanes>(self) -> Self::Output {
        let mut values = [0.0; BATCH];
        for first in (0..BATCH).step_by(L::WIDTH) {
            let place = L::load(certain(self.places.get(first..first + L::WIDTH)));
            self.value(place).store(certain(values.get_mut(first..first + L::WIDTH)));
        }
        values
    }
}
