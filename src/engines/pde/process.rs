//! A model as a grid sees it: its terms in the right measure, its breaks and its floor.

use super::grid::Range;
use super::rollback::Gap;
use crate::error::Result;
use crate::math::decay::{decay_factor, decay_integral};
use crate::math::{Extremes, square};
use crate::traits::one_factor::{LocalTerms, OneFactor};

/// How many times stand for terms that change smoothly, besides one for each piece.
const SAMPLES: f64 = 32.0;
/// Breaks along a course, in units of its time to revert.
const SETTLING: [f64; 6] = [0.25, 1.0, 2.0, 4.0, 8.0, 16.0];
/// A floor is looked for this far below the start.
const DEEPEST_FLOOR: f64 = 1.0;
/// A diffusion this small is the root of a variance that is 0 but for rounding.
const NO_DIFFUSION: f64 = 1e-9;
/// Unless it declares a floor, a callback must give numbers this far below one too.
const JUST_BELOW: f64 = 1e-9;
/// Enough to place a floor to rounding.
const BISECTIONS: u32 = 60;
/// The drift's slope is taken over a rise of the rate's own size, or of this if that is more.
const LEAST_RISE: f64 = 0.1;
/// A drift that goes this many deviations dwarfs the noise.
const CARRIED: f64 = 6.0;
/// A piece up to this many times the longest span stays whole, rather than leave a sliver.
const STRETCH: f64 = 1.5;

#[derive(Clone, Copy)]
pub struct Terms {
    pub drift: f64,
    pub variance: f64,
}

impl Terms {
    /// The rate of moving from a reflecting end to its neighbour, which is `gap` away in either direction.
    pub fn reflection(self, gap: f64) -> f64 {
        self.variance / (gap * gap) + (self.drift / gap).larger(0.0)
    }
}

/// The rate's path without noise, if the drift were a straight line in the rate.
#[derive(Clone, Copy)]
pub struct Course {
    pub drift: f64,
    pub speed: f64,
}

/// The state is the short rate, less the distance covered along `course` if there is one.
#[derive(Clone, Copy)]
pub struct Process<'a> {
    model: &'a dyn OneFactor,
    pub start: f64,
    /// The constant market price of risk when pricing. `None` for a density, which is not discounted.
    lambda: Option<f64>,
    /// The breaks that the model does not list, in order.
    found_breaks: &'a [f64],
    rate_floor: f64,
    course: Option<Course>,
}

impl<'a> Process<'a> {
    pub fn new(
        model: &'a dyn OneFactor,
        start: f64,
        lambda: Option<f64>,
        found_breaks: &'a [f64],
        horizon: f64,
    ) -> Self {
        let process = Self { model, start, lambda, found_breaks, rate_floor: model.floor(), course: None };
        if process.rate_floor.is_finite() {
            return process;
        }
        Self { rate_floor: process.find_floor(horizon).unwrap_or(f64::NEG_INFINITY), ..process }
    }

    pub fn following(self, course: Course) -> Self {
        Self { course: Some(course), ..self }
    }

    /// The state below which the process cannot go.
    pub fn floor(&self) -> f64 {
        if self.course.is_some() { f64::NEG_INFINITY } else { self.rate_floor }
    }

    /// Whether the short rate, with any shift of the model's, is never below 0.
    pub fn has_positive_rates(&self) -> bool {
        self.floor() >= 0.0 && self.model.shift_discount(0.0).is_none()
    }

    /// The model's shift at `t`, which the grid's rates leave out.
    pub fn model_shift(&self, t: f64) -> f64 {
        self.model.shift(t)
    }

    /// A unit of cash at `t`, discounted by that shift alone. In these units no step meets a jump of the shift.
    pub fn cash(&self, t: f64) -> f64 {
        self.model.shift_discount(t).unwrap_or(1.0)
    }

    pub fn is_stepwise(&self) -> bool {
        self.model.is_stepwise() && self.course.is_none()
    }

    pub fn previous_break(&self, t: f64) -> f64 {
        let earlier = self.found_breaks.partition_point(|&at| at < t);
        let found = earlier.checked_sub(1).and_then(|index| self.found_breaks.get(index));
        // A course that settles quickly needs steps of its own while it does.
        let settling = self.course.into_iter().flat_map(|course| SETTLING.map(|share| share / course.speed));
        let others = found.copied().into_iter().chain(settling.filter(|&at| at < t));
        others.fold(self.model.previous_break(t), f64::larger)
    }

    /// The drift at the start, and its fall as the rate rises from there.
    pub fn course_at(&self, t: f64) -> Result<Course> {
        let instant = self.at(t);
        let rise = self.start.abs().larger(LEAST_RISE);
        let drift = instant.terms(self.start)?.drift;
        Ok(Course { drift, speed: (drift - instant.terms(self.start + rise)?.drift) / rise })
    }

    /// Whether the drift takes the state many times further than the noise spreads it.
    pub fn is_carried(&self, horizon: f64) -> Result<bool> {
        let Course { drift, speed } = self.course_at(0.0)?;
        let travel = drift * decay_integral(speed, horizon);
        let variance = self.at(0.0).terms(self.start + 0.5 * travel)?.variance;
        Ok(square(travel) > square(CARRIED) * variance * decay_integral(2.0 * speed, horizon))
    }

    /// Spans that cover the time to `horizon`, latest first, in each of which the terms change little.
    pub fn spans(&self, horizon: f64) -> impl Iterator<Item = Gap> {
        let longest = if self.is_stepwise() { horizon } else { horizon / SAMPLES };
        Gap { from: 0.0, to: horizon }.cut(move |t| {
            let piece = self.previous_break(t);
            if t - piece > STRETCH * longest && t - longest < t { t - longest } else { piece }
        })
    }

    pub fn at(&self, t: f64) -> Instant<'_> {
        let (shift, velocity) = match self.course {
            Some(Course { drift, speed }) => {
                (drift * decay_integral(speed, t), drift * decay_factor(speed, t))
            }
            None => (0.0, 0.0),
        };
        Instant { process: self, t, shift, velocity }
    }

    /// Whether the model holds a negative variance at 0, at either end of the range.
    pub fn clips_variance(&self, range: Range, horizon: f64) -> bool {
        self.spans(horizon)
            .any(|span| [range.low, range.high].iter().any(|&x| self.within(span).clips_variance(x)))
    }

    pub fn within(&self, span: Gap) -> Instant<'_> {
        self.at(span.middle())
    }

    /// A floor that the model does not declare: a rate at which the diffusion is always 0, and the drift never
    /// points down. A grid must crowd towards it, as a lognormal rate spends long there.
    fn find_floor(&self, horizon: f64) -> Option<f64> {
        let always = |r: f64, holds: &dyn Fn(LocalTerms) -> bool| {
            self.spans(horizon).all(|span| self.model.local(span.middle(), r).is_ok_and(holds))
        };
        let is_floor = |r: f64| {
            always(r, &|terms| terms.diffusion.abs() <= NO_DIFFUSION && terms.drift >= 0.0)
                && always(r - JUST_BELOW, &|_| true)
        };
        if self.start >= 0.0 && is_floor(0.0) {
            return Some(0.0);
        }
        let is_still = |r: f64| always(r, &|terms| terms.diffusion <= 0.0);
        let mut low = self.start - DEEPEST_FLOOR;
        let mut high = self.start;
        if !is_still(low) {
            return None;
        }
        for _ in 0..BISECTIONS {
            let middle = 0.5 * (low + high);
            *(if is_still(middle) { &mut low } else { &mut high }) = middle;
        }
        is_floor(low).then_some(low)
    }
}

/// The process at one time.
#[derive(Clone, Copy)]
pub struct Instant<'a> {
    process: &'a Process<'a>,
    t: f64,
    /// The short rate less the state, and its rate of change.
    pub shift: f64,
    velocity: f64,
}

impl Instant<'_> {
    /// A grid that follows the rate may hang over its floor for a while.
    #[inline]
    pub fn rate(&self, state: f64) -> f64 {
        (state + self.shift).larger(self.process.rate_floor)
    }

    pub fn clips_variance(&self, state: f64) -> bool {
        self.process.model.clips_variance(self.t, self.rate(state))
    }

    #[inline]
    pub fn terms(&self, state: f64) -> Result<Terms> {
        let LocalTerms { drift, diffusion, risk_price } =
            self.process.model.local(self.t, self.rate(state))?;
        let premium = self.process.lambda.map_or(0.0, |lambda| (lambda + risk_price) * diffusion);
        Ok(Terms { drift: drift - premium - self.velocity, variance: diffusion * diffusion })
    }
}
