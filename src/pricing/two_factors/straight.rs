//! The straight line that stands best for a boundary of exercise.

use super::humps::{Axes, PlaneHump, sides};
use crate::math::ln;
use crate::math::matrix::dot;
use crate::math::special::normal;
use crate::process::two_factors::Pair;

const MOST_NEWTON_STEPS: u32 = 12;
/// In standard deviations. What is left after a step of this size is of the order of its square.
const TOLERANCE: f64 = 1e-4;

pub struct StraightBoundary {
    /// The direction in which the gain rises, and how far the line lies that way.
    along: Pair,
    place: f64,
    /// About the density of the gains on the line, which is that of the losses.
    pub height: f64,
}

impl StraightBoundary {
    /// None if the sum of the humps does not plainly cross 0.
    pub fn new(humps: &[PlaneHump]) -> Option<Self> {
        let [gains, losses] = sides(humps);
        let Axes { along, distance, .. } = Axes::new([gains, losses]);
        let middle = 0.5 * (dot(&along, &gains.centre) + dot(&along, &losses.centre));
        let mut boundary =
            Self { along, place: middle + ln(losses.size / gains.size) / distance, height: 0.0 };
        for _ in 0..MOST_NEWTON_STEPS {
            let step = boundary.newton_step(humps);
            boundary.place -= step;
            if step.abs() <= TOLERANCE {
                return Some(boundary);
            }
        }
        None
    }

    /// How far a hump's centre lies on the side that pays.
    pub fn distance(&self, hump: &PlaneHump) -> f64 {
        dot(&self.along, &hump.centre()) - self.place
    }

    /// For the log of the gains' density over the losses'.
    fn newton_step(&mut self, humps: &[PlaneHump]) -> f64 {
        let mut heights = [0.0; 2];
        let mut slopes = [0.0; 2];
        for hump in humps {
            let side = usize::from(hump.value < 0.0);
            let distance = self.distance(hump);
            let height = hump.value.abs() * normal::density(distance);
            heights[side] += height;
            slopes[side] += height * distance;
        }
        self.height = heights[0];
        ln(heights[0] / heights[1]) / (slopes[0] / heights[0] - slopes[1] / heights[1])
    }
}
