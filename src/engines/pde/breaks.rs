//! Finds the times at which a callback's terms jump or turn, so that steps can end there. A step sees the
//! terms at two moments only, and would otherwise misplace a jump or pass over a short burst.

use crate::error::Result;
use crate::math::Extremes;
use crate::traits::one_factor::OneFactor;

/// The scan is this many times finer than the steps.
const SAMPLES_PER_STEP: u32 = 32;
/// A piece ends where a term has left its first tangent by this share of its size, plus `LEAST_TURN`.
const TURN: f64 = 0.1;
const LEAST_TURN: f64 = 1e-4;
const CAPACITY: usize = 512;
/// The second rate lies this share of the first above it, counting the first as at least `LEAST_RATE`, and has this
/// weight. Both are arbitrary, so that changes at the two rates are unlikely to cancel.
const FAR_SHARE: f64 = 0.37;
const FAR_WEIGHT: f64 = 0.618;
const LEAST_RATE: f64 = 0.02;
/// The terms at the horizon itself do not matter, so the last sample is this share of a spacing short of it.
const SHORT_OF_HORIZON: f64 = 1e-6;
/// A bend this many times the one before may hide a jump.
const SUDDEN: f64 = 4.0;
/// Terms or times closer than this share differ only by rounding.
const ROUNDING: f64 = 1e-10;
/// Enough to place a jump within 1e-12 of a spacing.
const BISECTIONS: u32 = 40;
/// A change that bisection brings below this share of itself was a slope.
const SMALLEST_JUMP: f64 = 0.05;

/// The drift and the diffusion, each a mixture of its values at two rates.
type Signal = [f64; 2];

#[derive(Default)]
pub struct Breaks {
    times: heapless::Vec<f64, CAPACITY>,
    /// If so there were too many to keep, and only many more steps can see them.
    pub overflowed: bool,
}

impl Breaks {
    pub fn times(&self) -> &[f64] {
        if self.overflowed { &[] } else { &self.times }
    }

    /// Scans from 0 to `horizon`, around the rate `r`.
    pub fn find(&mut self, model: &dyn OneFactor, r: f64, horizon: f64, steps: u32) -> Result<()> {
        if model.is_stepwise() {
            return Ok(());
        }
        let signal = |t: f64| -> Result<Signal> {
            let near = model.local(t, r)?;
            let far = model.local(t, r + FAR_SHARE * r.abs().larger(LEAST_RATE))?;
            let drift = near.drift - near.risk_price * near.diffusion;
            Ok([drift + FAR_WEIGHT * far.drift, near.diffusion + FAR_WEIGHT * far.diffusion])
        };
        let samples = steps * SAMPLES_PER_STEP;
        let spacing = horizon / f64::from(samples);
        let mut previous = Sample { t: 0.0, signal: signal(0.0)? };
        let mut piece: Option<Piece> = None;
        for index in 1..=samples {
            let t = spacing * (f64::from(index) - if index == samples { SHORT_OF_HORIZON } else { 0.0 });
            let sample = Sample { t, signal: signal(t)? };
            let slope = previous.slope_to(sample);
            let expected = piece.map_or([0.0; 2], |piece| piece.latest_slope);
            let bend: Signal = core::array::from_fn(|k| (slope[k] - expected[k]).abs() * spacing);
            let is_sudden = |k: &usize| {
                let usual = piece.map_or(0.0, |piece| piece.latest_bend[*k]);
                bend[*k] > SUDDEN * usual + ROUNDING * sample.signal[*k].abs()
            };
            let mut jump = None;
            for k in (0..2).filter(is_sudden) {
                let beside_slope = |t: f64| Ok(signal(t)?[k] - expected[k] * (t - previous.t));
                jump = jump.or(locate_jump(previous.t, t, &beside_slope)?);
            }
            piece = match (jump, piece) {
                (Some(time), _) => {
                    self.add(model, time);
                    None
                }
                (None, Some(piece)) if !piece.has_turned(sample) => {
                    Some(Piece { latest_slope: slope, latest_bend: bend, ..piece })
                }
                (None, ended) => {
                    if ended.is_some() {
                        self.add(model, previous.t);
                    }
                    Some(Piece {
                        first: previous,
                        first_slope: slope,
                        latest_slope: slope,
                        latest_bend: [0.0; 2],
                    })
                }
            };
            if self.overflowed {
                break;
            }
            previous = sample;
        }
        Ok(())
    }

    fn add(&mut self, model: &dyn OneFactor, t: f64) {
        let is_listed = model.previous_break(t * (1.0 + ROUNDING)) >= t * (1.0 - ROUNDING);
        if !is_listed && self.times.push(t).is_err() {
            self.overflowed = true;
        }
    }
}

#[derive(Clone, Copy)]
struct Sample {
    t: f64,
    signal: Signal,
}

impl Sample {
    fn slope_to(self, later: Self) -> Signal {
        core::array::from_fn(|k| (later.signal[k] - self.signal[k]) / (later.t - self.t))
    }
}

/// The samples since the last break.
#[derive(Clone, Copy)]
struct Piece {
    first: Sample,
    first_slope: Signal,
    latest_slope: Signal,
    latest_bend: Signal,
}

impl Piece {
    fn has_turned(&self, sample: Sample) -> bool {
        (0..2).any(|k| {
            let tangent = self.first.signal[k] + self.first_slope[k] * (sample.t - self.first.t);
            let size = self.first.signal[k].abs().larger(sample.signal[k].abs());
            (sample.signal[k] - tangent).abs() > TURN * size + LEAST_TURN
        })
    }
}

/// Bisects towards the larger change. A jump keeps its size as the interval shrinks, and a slope does not.
fn locate_jump(mut low: f64, mut high: f64, term: &dyn Fn(f64) -> Result<f64>) -> Result<Option<f64>> {
    let mut at_low = term(low)?;
    let mut at_high = term(high)?;
    let change = (at_high - at_low).abs();
    for _ in 0..BISECTIONS {
        let middle = 0.5 * (low + high);
        let at_middle = term(middle)?;
        if (at_middle - at_low).abs() > (at_high - at_middle).abs() {
            high = middle;
            at_high = at_middle;
        } else {
            low = middle;
            at_low = at_middle;
        }
        if (at_high - at_low).abs() <= SMALLEST_JUMP * change {
            return Ok(None);
        }
    }
    Ok(Some(high))
}
