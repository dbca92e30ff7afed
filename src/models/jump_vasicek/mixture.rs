//! The density of a history's step, as a Poisson mixture over its number of jumps.
//!
//! A jump decays within its step by a factor that depends on its age. Here it takes the mean factor, so the step's
//! mean is exact, and the rest is off by a share of about (κ·dt)²/12.

use super::JumpVasicek;
use super::jumps::Jumps;
use crate::fit::history::History;
use crate::math::decay::decay;
use crate::math::special::normal;
use crate::math::{Extremes, exp, ln, sqrt, square};
use crate::process::ornstein_uhlenbeck::OrnsteinUhlenbeck;

/// The most jumps that a step may expect. The terms that are left out then have a chance of 2e-12.
pub const MOST_EXPECTED: f64 = 4.0;
const TERMS: usize = 24;
/// Below this score, a jump the other way explains a step far better.
const LOWEST_SCORE: f64 = -30.0;

/// For 1, 2, 3… jumps, or stages of a gamma law.
type Weights = [f64; TERMS];

/// A sum of exponential jumps is a gamma law upwards or one downwards, with these chances of each number of stages.
#[derive(Clone, Copy)]
struct Stages {
    up: Weights,
    down: Weights,
}

impl Stages {
    const NONE: Self = Self { up: [0.0; TERMS], down: [0.0; TERMS] };

    /// Those of each number of jumps.
    fn table(up_probability: f64, up_mean: f64, down_mean: f64) -> [Self; TERMS] {
        let up_wins = up_mean / (up_mean + down_mean);
        let mut latest = Self::NONE;
        latest.up[0] = up_probability;
        latest.down[0] = 1.0 - up_probability;
        core::array::from_fn(|_| {
            let before = latest;
            latest = Self::NONE;
            add_jump(up_probability, up_wins, [&before.up, &before.down], [&mut latest.up, &mut latest.down]);
            let down = [&before.down, &before.up];
            add_jump(1.0 - up_probability, 1.0 - up_wins, down, [&mut latest.down, &mut latest.up]);
            before
        })
    }
}

/// A jump adds a stage to a sum in its own direction. Against one, it uses up stages for as long as it `wins`.
fn add_jump(
    chance: f64,
    wins: f64,
    [along, against]: [&Weights; 2],
    [new_along, new_against]: [&mut Weights; 2],
) {
    for (new, old) in new_along.iter_mut().skip(1).zip(along) {
        *new += chance * old;
    }
    let mut alive = 0.0;
    for (new, old) in new_against.iter_mut().zip(against).rev() {
        alive += chance * old;
        *new += alive * (1.0 - wins);
        alive *= wins;
    }
    new_along[0] += alive;
}

/// The density, at a `score`, of a standard normal plus a mixture of gamma laws whose stages have this `rate`.
fn gamma_mixture(weights: &Weights, rate: f64, score: f64) -> f64 {
    let shifted = score - rate;
    if shifted < LOWEST_SCORE {
        return 0.0;
    }
    let mut before = normal::density(score);
    let mut density = rate * exp(rate * (0.5 * rate - score)) * normal::cdf(shifted);
    let mut total = 0.0;
    for (stages, weight) in (1u32..).zip(weights) {
        total += weight * density;
        let next = rate * (shifted * density + rate * before) / f64::from(stages);
        before = density;
        density = next;
    }
    total
}

/// All that depends only on a step's length.
struct StepLaw {
    dt: f64,
    lost: f64,
    mean_kept: f64,
    spread: f64,
    no_jump: f64,
    counts: Weights,
    stages: Stages,
}

impl StepLaw {
    fn new(model: &JumpVasicek, table: Option<&[Stages; TERMS]>, dt: f64) -> Self {
        let expected = model.intensity * dt;
        let no_jump = exp(-expected);
        let mut chance = no_jump;
        let counts = core::array::from_fn(|i| {
            chance *= expected / (i + 1) as f64;
            chance
        });
        let mut stages = Stages::NONE;
        for (row, chance) in table.into_iter().flatten().zip(counts) {
            stages.up.iter_mut().zip(row.up).for_each(|(sum, weight)| *sum += chance * weight);
            stages.down.iter_mut().zip(row.down).for_each(|(sum, weight)| *sum += chance * weight);
        }
        let decay = decay(model.kappa() * dt);
        let spread = model.diffusion.terms().spread_after(dt);
        Self { dt, lost: decay.lost, mean_kept: decay.mean_kept, spread, no_jump, counts, stages }
    }

    /// The density of the score, which is the surprise over the spread.
    fn density(&self, jumps: Jumps, score: f64) -> f64 {
        let unit = self.mean_kept / self.spread;
        let mut total = self.no_jump * normal::density(score);
        match jumps {
            Jumps::Normal { mean, deviation } => {
                for (count, chance) in (1u32..).map(f64::from).zip(self.counts) {
                    // No later term can count.
                    if chance < 0.01 * f64::EPSILON * total {
                        break;
                    }
                    let narrowing = 1.0 / sqrt(1.0 + count * square(deviation * unit));
                    total += chance * narrowing * normal::density((score - count * mean * unit) * narrowing);
                }
            }
            Jumps::Exponential { up_mean, down_mean, .. } => {
                total += gamma_mixture(&self.stages.up, 1.0 / (up_mean * unit), score);
                total += gamma_mixture(&self.stages.down, 1.0 / (down_mean * unit), -score);
            }
        }
        total
    }
}

pub fn log_likelihood(model: &JumpVasicek, history: &History) -> f64 {
    let table = match model.jumps {
        Jumps::Normal { .. } => None,
        Jumps::Exponential { up_probability, up_mean, down_mean } => {
            Some(Stages::table(up_probability, up_mean, down_mean))
        }
    };
    let mut law = StepLaw::new(model, table.as_ref(), history.dt);
    crate::math::exact::sum(history.pairs().map(|pair| {
        if pair.dt != law.dt {
            law = StepLaw::new(model, table.as_ref(), pair.dt);
        }
        let surprise = pair.to - pair.from - (model.theta() - pair.from) * law.lost;
        let density = law.density(model.jumps, surprise / law.spread);
        if density.is_nan() { density } else { ln(density.larger(0.0) / law.spread) }
    }))
}
