//! Finds the times at which a callback's terms jump or turn, so that steps can end there. A step sees the
//! terms at two moments only, and would otherwise misplace a jump or pass over a short burst.

use crate::error::Result;
use crate::math::Extremes;
use crate::models::diffusion::OneFactor;

/// The scan is this many times finer than the steps.
const SAMPLES_PER_STEP: u32 = 32;
/// A piece ends where a term has left its first tangent by this share of its size, plus `LEAST_TURN`.
const TURN: f64 = 0.1;
const LEAST_TURN: f64 = 1e-4;
const CAPACITY: usize = 512;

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
            let far = model.local(t, r + 0.37 * r.abs().larger(0.02))?;
            let drift = near.drift - near.risk_price * near.diffusion;
            // The weight is arbitrary, so that changes at the two rates are unlikely to cancel.
            Ok([drift + 0.618 * far.drift, near.diffusion + 0.618 * far.diffusion])
        };
        let samples = steps * SAMPLES_PER_STEP;
        let spacing = horizon / f64::from(samples);
        let mut previous = Sample { t: 0.0, signal: signal(0.0)? };
        let mut piece: Option<Piece> = None;
        for index in 1..=samples {
            // The terms at the horizon itself do not matter.
            let t = spacing * (f64::from(index) - if index == samples { 1e-6 } else { 0.0 });
            let sample = Sample { t, signal: signal(t)? };
            let slope = previous.slope_to(sample);
            let expected = piece.map_or([0.0; 2], |piece| piece.latest_slope);
            let bend: Signal = core::array::from_fn(|k| (slope[k] - expected[k]).abs() * spacing);
            let is_sudden = |k: &usize| {
                let usual = piece.map_or(0.0, |piece| piece.latest_bend[*k]);
                bend[*k] > 4.0 * usual + 1e-10 * sample.signal[*k].abs()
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
        let is_listed = model.previous_break(t * (1.0 + 1e-10)) >= t * (1.0 - 1e-10);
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
    for _ in 0..40 {
        let middle = 0.5 * (low + high);
        let at_middle = term(middle)?;
        if (at_middle - at_low).abs() > (at_high - at_middle).abs() {
            high = middle;
            at_high = at_middle;
        } else {
            low = middle;
            at_low = at_middle;
        }
        if (at_high - at_low).abs() <= 0.05 * change {
            return Ok(None);
        }
    }
    Ok(Some(high))
}
