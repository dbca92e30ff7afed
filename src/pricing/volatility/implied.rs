//! From a time value to its volatility, by Halley's method on the logs of both.

use super::remembered::Remembered;
use super::time_value::{PEAK, TimeValue, log_distance};
use super::{Convention, Optionlet, Strip};
use crate::check;
use crate::error::{Error, Result};
use crate::math::roots::increasing_root;
use crate::math::{Extremes, exp, ln, sqrt, square};
use core::iter::once;

/// No volatility is sought above this.
const HIGHEST_VOLATILITY: f64 = 1e150;
/// The relative miss in volatility from which one more step reaches rounding.
const TOLERANCE: f64 = 1e-6;
/// Halley's correction may at most double Newton's step.
const LEAST_DIVISOR: f64 = 0.5;
/// Below this exponent the log of a time value is −z²/2 to six digits, and its own bend is lost to rounding.
const REMOTE: f64 = -1e6;

/// A volatility, and the power of it by which the time value moves there.
#[derive(Clone, Copy)]
pub struct Implied {
    pub volatility: f64,
    pub elasticity: f64,
}

impl<I: Iterator<Item = Optionlet> + Clone, const N: usize> Strip<I, N> {
    pub fn volatility(&self, convention: Convention, target: TimeValue) -> Result<f64> {
        Ok(self.implied(convention, target, None)?.volatility)
    }

    /// The search starts from `guess`, if that proves to be near.
    pub fn implied(&self, convention: Convention, target: TimeValue, guess: Option<f64>) -> Result<Implied> {
        let Self { strike, shift, .. } = *self;
        let mut optionlets = self.optionlets();
        if let (Some(only), None) = (optionlets.next(), optionlets.next()) {
            return Strip::<_, 0> { optionlets: once(only), strike, shift }.search(convention, target, guess);
        }
        self.search_remembering(convention, target, guess)
    }

    /// Out of line, so that a single option does not pay for its stack.
    #[inline(never)]
    fn search_remembering(
        &self,
        convention: Convention,
        target: TimeValue,
        guess: Option<f64>,
    ) -> Result<Implied> {
        let Self { strike, shift, .. } = *self;
        let mut optionlets = Remembered::<_, N>::new(self.optionlets());
        optionlets.remember();
        Strip::<_, 0> { optionlets: optionlets.iter(), strike, shift }.search(convention, target, guess)
    }

    fn search(&self, convention: Convention, target: TimeValue, guess: Option<f64>) -> Result<Implied> {
        /// A guess is near if its first step is shorter than this, in logs.
        const NEAR: f64 = 0.3;
        let is_reachable = self.can_reach(convention, target)?;
        if target.factor == 0.0 {
            return Ok(Implied { volatility: 0.0, elasticity: 1.0 });
        }
        check::require(is_reachable, Error::PriceOutOfRange)?;
        let mut is_guess = guess.is_some();
        let mut elasticity = f64::NAN;
        let start = guess.unwrap_or_else(|| self.rough_volatility(convention, target));
        let volatility = increasing_root((0.0, HIGHEST_VOLATILITY), start, TOLERANCE, &mut |volatility| {
            let Ok(trial) = self.time_value(convention, volatility) else { return (f64::NAN, f64::NAN) };
            let step = Step::new(trial, target);
            elasticity = step.elasticity;
            let is_near = step.miss.abs() < NEAR;
            if core::mem::take(&mut is_guess) && !is_near {
                return (step.miss, self.rough_volatility(convention, target));
            }
            (step.miss, volatility * exp(step.length))
        })?;
        check::require(volatility < HIGHEST_VOLATILITY, Error::PriceOutOfRange)?;
        Ok(Implied { volatility, elasticity })
    }

    /// Checks the forwards too. Only Black's time value has a limit.
    fn can_reach(&self, convention: Convention, target: TimeValue) -> Result<bool> {
        if convention == Convention::Normal {
            self.optionlets().try_for_each(|optionlet| self.check(convention, optionlet))?;
            return Ok(target.is_positive());
        }
        let limit = self.time_value(convention, HIGHEST_VOLATILITY)?;
        Ok(target.is_positive() && limit.log_ratio(target) > 0.0)
    }

    /// Some optionlet is worth at least its share of `target`, so this is the least volatility at which one is.
    fn rough_volatility(&self, convention: Convention, target: TimeValue) -> f64 {
        let weights: f64 = self.optionlets().map(|optionlet| optionlet.weight).sum();
        let share = target.value() / weights;
        let mut least = f64::INFINITY;
        for Optionlet { forward, expiry, .. } in self.optionlets() {
            let low = self.low(forward);
            let gap = (forward - self.strike).abs();
            // Black's time value is at most Bachelier's in the log of the rate, times the geometric mean.
            let (unit, distance) = match convention {
                Convention::Black if low <= 0.0 => continue,
                Convention::Black => (sqrt(low) * sqrt(low + gap), log_distance(low, gap)),
                Convention::Normal => (1.0, gap),
            };
            let spread = spread_near_the_money(share / unit, distance).unwrap_or_else(|| {
                distance / far_score(TimeValue::of(weights * unit * distance).log_ratio(target))
            });
            least = least.smaller(spread / sqrt(expiry));
        }
        least
    }
}

/// Bachelier's time value is spread·PEAK·(1 + z²/2) − gap/2 to second order in the score z. This solves that, while
/// z is below 0.9, where it is within 6%.
fn spread_near_the_money(time_value: f64, gap: f64) -> Option<f64> {
    /// The time value at that score, over the gap.
    const LEAST_SHARE: f64 = 0.11;
    let straddle = (time_value + 0.5 * gap) / PEAK;
    let is_near = time_value > LEAST_SHARE * gap;
    is_near.then(|| 0.5 * straddle * (1.0 + sqrt(1.0 - 2.0 * square(gap / straddle))))
}

/// The score z, from 0.9 up and to within 3%, at which Bachelier's time value is exp(−`depth`) of the gap.
fn far_score(depth: f64) -> f64 {
    /// The depth is z²/2 plus a slow function of z, which `POWER`·ln(depth) + `OFFSET` was fitted to.
    const POWER: f64 = 1.8;
    const OFFSET: f64 = 0.35;
    sqrt(2.0 * (depth - POWER * ln(depth) - OFFSET))
}

/// A step in the log of the volatility.
struct Step {
    /// How far above the root the trial is, to first order.
    miss: f64,
    length: f64,
    /// At the end of the step.
    elasticity: f64,
}

impl Step {
    fn new(trial: TimeValue, target: TimeValue) -> Self {
        let excess = trial.log_ratio(target);
        let elasticity = trial.elasticity();
        let miss = if excess == 0.0 || excess.is_infinite() { excess } else { excess / elasticity };
        // The slope of the log of the elasticity.
        let growth = if trial.exponent < REMOTE { -2.0 } else { trial.bend / trial.slope - elasticity };
        let length = -miss / (1.0 - 0.5 * miss * growth).larger(LEAST_DIVISOR);
        Self { miss, length, elasticity: elasticity * (1.0 + growth * length) }
    }
}
