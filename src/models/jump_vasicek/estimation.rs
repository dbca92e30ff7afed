//! Maximum likelihood from a history, by damped Newton steps within bounds.

use super::JumpVasicek;
use super::jumps::Jumps;
use super::mixture::{MOST_EXPECTED, log_likelihood};
use crate::check;
use crate::error::{Error, Result};
use crate::fit::history::History;
use crate::fit::history::outcome::LEAST_PULL;
use crate::math::matrix::{Matrix, dot, invert, moved, sandwich};
use crate::math::maximise::{Landscape, Survey};
use crate::math::{Extremes, exp, ln, sqrt, square};
use crate::models::vasicek::Vasicek;
use core::f64::consts::FRAC_1_SQRT_2;

/// At 1/√(2π) ticks, a step's normal density gives one tick all the probability that there is.
const LEAST_TICKS: f64 = 0.4;
/// The least σ for rates that are not rounded, as a share of Vasicek's.
const LEAST_SIGMA_SHARE: f64 = 0.01;
/// Sizes of jumps, in standard deviations of a step's diffusion. Smaller ones cannot be told from it.
const SIZES: (f64, f64) = (0.5, 1e6);
/// Expected jumps in the whole history.
const FEWEST_JUMPS: f64 = 0.01;
const LARGEST_LOG_ODDS: f64 = 10.0;
/// Beyond this κ·dt the mixture is off by a percent or more.
const MOST_DECAY: f64 = 0.35;
/// Leaves a held coordinate no variance.
const HELD_CURVATURE: f64 = 1e100;
/// Standard errors are taken to be at most this many times those of one step.
const WIDEST_SCALE: f64 = 10.0;
const LEAST_DAMPING: f64 = 1e-3;
const MAX_STEPS: u32 = 60;
const MAX_DAMPINGS: u32 = 16;
/// A Newton step that would gain less is under a thousandth of a standard error.
const LEAST_GAIN: f64 = 1e-7;

/// A summit must be this much higher to replace one found before.
const SAME_HEIGHT: f64 = 1e-3;
/// With more steps than this, a summit inside the bounds ends the search, as further starts are slow.
const LONG_HISTORY: f64 = 1000.0;
/// The largest change must start within this many deviations of a jump, or its density would underflow.
const FURTHEST_SCORE: f64 = 30.0;

// The coordinates of the search. Sizes of jumps are in units of σ√dt.
const KAPPA: usize = 0;
/// At the mean rate.
const DRIFT: usize = 1;
const LOG_SIGMA: usize = 2;
const LOG_INTENSITY: usize = 3;
/// The mean of a normal jump, or the log of `up_mean`.
const FIRST_SIZE: usize = 4;
/// The log of `deviation`, or of `down_mean`.
const SECOND_SIZE: usize = 5;
/// Of a jump up. It is held at 0 for normal jumps.
const LOG_ODDS: usize = 6;
const COORDINATES: usize = 7;
type Point = [f64; COORDINATES];

/// A guess at how Vasicek's variance divides between diffusion and jumps.
struct Start {
    /// σ over Vasicek's.
    sigma_share: f64,
    jumps_in_step: f64,
    /// Jumps go mostly this way, and are of nearly one size, unless it is 0.
    direction: f64,
}

const STARTS: [Start; 5] = [
    Start { sigma_share: 0.5, jumps_in_step: 0.1, direction: 0.0 },
    Start { sigma_share: 0.9, jumps_in_step: 0.01, direction: 1.0 },
    Start { sigma_share: 0.9, jumps_in_step: 0.01, direction: -1.0 },
    Start { sigma_share: 0.5, jumps_in_step: 0.6, direction: 1.0 },
    Start { sigma_share: 0.5, jumps_in_step: 0.6, direction: -1.0 },
];

/// The law of jumps to estimate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum JumpKind {
    /// [`Jumps::Normal`].
    Normal,
    /// [`Jumps::Exponential`].
    Exponential,
}

/// Asymptotic standard errors. They are infinite for a parameter on a bound, or if the data do not determine them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct JumpStandardErrors {
    /// Of κ.
    pub kappa: f64,
    /// Of θ.
    pub theta: f64,
    /// Of σ.
    pub sigma: f64,
    /// Of the intensity.
    pub intensity: f64,
    /// Of each parameter of the jumps, in its place.
    pub jumps: Jumps,
}

/// An estimated [`JumpVasicek`]. Its parameters are real-world ones.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct JumpFit {
    /// The estimates.
    pub model: JumpVasicek,
    /// Their standard errors.
    pub standard_errors: JumpStandardErrors,
    /// The log-likelihood, given the first rate. It compares with that of [`Vasicek::fit`].
    pub objective: f64,
    /// How many rates were used.
    pub observations: usize,
    /// If not, the search stopped short, with the best point so far.
    pub converged: bool,
    /// The best κ is 0 or less.
    pub trending: bool,
    /// σ is on its floor, as it can be when many rates repeat.
    pub sigma_on_bound: bool,
    /// The intensity, a size or the chance of a jump up is on a bound: the history does not determine the jumps.
    pub jumps_on_bound: bool,
}

struct Search<'a> {
    history: &'a History<'a>,
    kind: JumpKind,
    /// The fit without jumps.
    plain: Vasicek,
    mean_rate: f64,
    largest_change: f64,
    low: Point,
    high: Point,
}

/// Where a climb ends.
#[derive(Clone, Copy)]
struct Summit {
    point: Point,
    height: f64,
    /// `None` if it stopped short.
    covariance: Option<Matrix<COORDINATES>>,
}

impl JumpVasicek {
    /// Maximum likelihood, given the first rate: the best of the local maxima that are reached from up to five starts.
    ///
    /// The likelihood has no bound as σ goes to 0, so σ√dt is kept above 0.4 of the smallest change in the rates,
    /// and σ above 1% of Vasicek's. Steps must be short beside 1/κ. Look at the flags before you use the model.
    pub fn fit(history: &History, kind: JumpKind) -> Result<JumpFit> {
        check::require(history.steps() > COORDINATES as f64, Error::TooFewForJumps)?;
        let search = Search::new(history, kind, Vasicek::fit(history, false)?.model);
        let mut best: Option<Summit> = None;
        for start in &STARTS {
            let Some(summit) = search.climb(search.point_of(start)) else { continue };
            if best.is_none_or(|best| summit.beats(&best)) {
                best = Some(summit);
                let is_clear = summit.covariance.is_some() && !search.on_bound(summit.point).contains(&true);
                if is_clear && history.steps() > LONG_HISTORY {
                    break;
                }
            }
        }
        let fit = search.report(&best.ok_or(Error::Overflow)?)?;
        check::require((fit.model.kappa() * history.dt).abs() <= MOST_DECAY, Error::StepsTooLong)?;
        Ok(fit)
    }
}

impl Summit {
    fn beats(&self, other: &Self) -> bool {
        let is_surer = self.covariance.is_some() && other.covariance.is_none();
        self.height - other.height > if is_surer { -SAME_HEIGHT } else { SAME_HEIGHT }
    }
}

impl<'a> Search<'a> {
    fn new(history: &'a History<'a>, kind: JumpKind, plain: Vasicek) -> Self {
        let changes = || history.pairs().map(|pair| (pair.to - pair.from).abs());
        let tick = changes().filter(|&change| change > 0.0).fold(f64::INFINITY, f64::smaller);
        let longest = history.pairs().map(|pair| pair.dt).fold(0.0, f64::larger);
        let mut low = [f64::NEG_INFINITY; COORDINATES];
        let mut high = [f64::INFINITY; COORDINATES];
        low[LOG_SIGMA] =
            ln((LEAST_TICKS * tick / sqrt(history.dt)).larger(LEAST_SIGMA_SHARE * plain.sigma()));
        low[LOG_INTENSITY] = ln(FEWEST_JUMPS / history.years());
        high[LOG_INTENSITY] = ln(MOST_EXPECTED / longest);
        low[SECOND_SIZE] = ln(SIZES.0);
        high[SECOND_SIZE] = ln(SIZES.1);
        if kind == JumpKind::Exponential {
            low[FIRST_SIZE] = low[SECOND_SIZE];
            high[FIRST_SIZE] = high[SECOND_SIZE];
        }
        high[LOG_ODDS] = if kind == JumpKind::Exponential { LARGEST_LOG_ODDS } else { 0.0 };
        low[LOG_ODDS] = -high[LOG_ODDS];
        let mean_rate = history.pairs().map(|pair| pair.from).sum::<f64>() / history.steps();
        Self { history, kind, plain, mean_rate, largest_change: changes().fold(0.0, f64::larger), low, high }
    }

    /// A point with Vasicek's mean and about its variance.
    fn point_of(&self, &Start { sigma_share, jumps_in_step, direction }: &Start) -> Point {
        let dt = self.history.dt;
        let sigma = sigma_share * self.plain.sigma();
        let unit = sigma * sqrt(dt);
        let size = sqrt((1.0 / square(sigma_share) - 1.0) / jumps_in_step);
        let mut point = [0.0; COORDINATES];
        point[KAPPA] = self.plain.kappa();
        point[LOG_SIGMA] = ln(sigma);
        point[LOG_INTENSITY] = ln(jumps_in_step / dt);
        if self.kind == JumpKind::Normal {
            let deviation = if direction == 0.0 { size } else { 0.25 * size };
            point[FIRST_SIZE] = direction * size;
            point[SECOND_SIZE] = ln(deviation.larger(self.largest_change / unit / FURTHEST_SCORE));
        } else {
            point[FIRST_SIZE] = ln(size * FRAC_1_SQRT_2);
            point[SECOND_SIZE] = point[FIRST_SIZE];
            point[LOG_ODDS] = 2.0 * direction;
        }
        let mut point = self.within_bounds(point);
        let of_jumps = self.model(point).map_or(0.0, |model| model.intensity * model.jumps.tilted_mean(0.0));
        point[DRIFT] = self.plain.kappa() * (self.plain.theta() - self.mean_rate) - of_jumps;
        point
    }

    fn within_bounds(&self, point: Point) -> Point {
        core::array::from_fn(|i| point[i].larger(self.low[i]).smaller(self.high[i]))
    }

    fn model(
        &self,
        [kappa, drift, log_sigma, log_intensity, first, second, log_odds]: Point,
    ) -> Result<JumpVasicek> {
        let sigma = exp(log_sigma);
        let unit = sigma * sqrt(self.history.dt);
        let jumps = match self.kind {
            JumpKind::Normal => Jumps::Normal { mean: unit * first, deviation: unit * exp(second) },
            JumpKind::Exponential => Jumps::Exponential {
                up_probability: 1.0 / (1.0 + exp(-log_odds)),
                up_mean: unit * exp(first),
                down_mean: unit * exp(second),
            },
        };
        let kappa = if kappa == 0.0 { LEAST_PULL / self.history.years() } else { kappa };
        JumpVasicek::new(kappa, self.mean_rate + drift / kappa, sigma, exp(log_intensity), jumps)
    }

    fn height(&self, point: Point) -> f64 {
        self.model(point).map_or(f64::NAN, |model| log_likelihood(&model, self.history))
    }

    /// `None` if the history cannot happen at the start.
    fn climb(&self, start: Point) -> Option<Summit> {
        let years = self.history.years();
        let rough = 1.0 / sqrt(self.history.steps());
        let mut scales = [rough; COORDINATES];
        scales[KAPPA] = 1.0 / years;
        scales[DRIFT] = self.plain.sigma() / sqrt(years);
        if self.kind == JumpKind::Normal {
            scales[LOG_ODDS] = 0.0;
        }
        let widest = scales.map(|scale| WIDEST_SCALE * scale / rough);
        let landscape = Landscape { height: &|at| self.height(at), walls: &[], widest };
        let mut summit =
            Summit { point: start, height: check::result(self.height(start)).ok()?, covariance: None };
        for _ in 0..MAX_STEPS {
            let Some(survey) = landscape.survey(summit.point, summit.height, scales) else { break };
            scales = survey.scales;
            let survey = self.holding_bounds(summit.point, survey);
            let gain = |inverse: &Matrix<COORDINATES>| 0.5 * sandwich(&[survey.gradient], inverse)[0][0];
            summit.covariance = invert(survey.curvature).filter(|inverse| gain(inverse) < LEAST_GAIN);
            if summit.covariance.is_some() {
                break;
            }
            let Some(higher) = self.step_up(&summit, &survey) else { break };
            summit = higher;
        }
        Some(summit)
    }

    /// Newton's step, damped until it gains.
    fn step_up(&self, from: &Summit, survey: &Survey<COORDINATES>) -> Option<Summit> {
        let mut damping = 0.0;
        (0..MAX_DAMPINGS).find_map(|_| {
            let mut damped = survey.curvature;
            for (i, (row, scale)) in damped.iter_mut().zip(survey.scales).enumerate() {
                *row = moved(*row, i, if scale == 0.0 { 0.0 } else { damping / square(scale) });
            }
            damping = (4.0 * damping).larger(LEAST_DAMPING);
            let step = invert(damped)?.map(|row| dot(&row, &survey.gradient));
            let point = self.within_bounds(core::array::from_fn(|i| from.point[i] + step[i]));
            let height = self.height(point);
            (height > from.height && height.is_finite()).then_some(Summit { point, height, covariance: None })
        })
    }

    fn on_bound(&self, point: Point) -> [bool; COORDINATES] {
        core::array::from_fn(|i| {
            self.low[i] < self.high[i] && (point[i] == self.low[i] || point[i] == self.high[i])
        })
    }

    fn report(&self, summit: &Summit) -> Result<JumpFit> {
        let Summit { point, height, covariance } = *summit;
        let model = self.model(point)?;
        let on_bound = self.on_bound(point);
        let [_, _, sigma_on_bound, of_jumps @ ..] = on_bound;
        Ok(JumpFit {
            model,
            standard_errors: self.errors(&model, covariance, on_bound),
            objective: height,
            observations: self.history.pairs().count() + 1,
            converged: covariance.is_some(),
            trending: point[KAPPA] <= 0.0,
            sigma_on_bound,
            jumps_on_bound: of_jumps.contains(&true),
        })
    }

    /// Takes out the coordinates that press on a bound.
    fn holding_bounds(&self, point: Point, mut survey: Survey<COORDINATES>) -> Survey<COORDINATES> {
        for i in 0..COORDINATES {
            let bound = if survey.gradient[i] < 0.0 { self.low[i] } else { self.high[i] };
            if point[i] == bound {
                survey.gradient[i] = 0.0;
                survey.curvature.iter_mut().for_each(|row| row[i] = 0.0);
                survey.curvature[i] = core::array::from_fn(|j| if j == i { HELD_CURVATURE } else { 0.0 });
            }
        }
        survey
    }

    /// The delta method.
    fn errors(
        &self,
        model: &JumpVasicek,
        covariance: Option<Matrix<COORDINATES>>,
        on_bound: [bool; COORDINATES],
    ) -> JumpStandardErrors {
        // For a parameter with a slope by its own coordinate, and by at most one other.
        let error = |own: usize, slope: f64, other: usize, other_slope: f64| {
            let slopes = moved(moved([0.0; COORDINATES], own, slope), other, other_slope);
            let error =
                covariance.map_or(f64::NAN, |covariance| sqrt(sandwich(&[slopes], &covariance)[0][0]));
            if error.is_nan() || on_bound.get(own) == Some(&true) { f64::INFINITY } else { error }
        };
        let alone = |own, slope| error(own, slope, own, 0.0);
        let size = |own, size| error(own, size, LOG_SIGMA, size);
        let jumps = match model.jumps {
            Jumps::Normal { mean, deviation } => Jumps::Normal {
                mean: error(FIRST_SIZE, model.sigma() * sqrt(self.history.dt), LOG_SIGMA, mean),
                deviation: size(SECOND_SIZE, deviation),
            },
            Jumps::Exponential { up_probability, up_mean, down_mean } => Jumps::Exponential {
                up_probability: alone(LOG_ODDS, up_probability * (1.0 - up_probability)),
                up_mean: size(FIRST_SIZE, up_mean),
                down_mean: size(SECOND_SIZE, down_mean),
            },
        };
        JumpStandardErrors {
            kappa: alone(KAPPA, 1.0),
            theta: error(DRIFT, 1.0 / model.kappa(), KAPPA, (self.mean_rate - model.theta()) / model.kappa()),
            sigma: alone(LOG_SIGMA, model.sigma()),
            intensity: alone(LOG_INTENSITY, model.intensity),
            jumps,
        }
    }
}
