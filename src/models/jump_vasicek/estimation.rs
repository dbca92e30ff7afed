//! Maximum likelihood from a history, by damped Newton steps within bounds.

use super::JumpVasicek;
use super::jumps::Jumps;
use super::mixture::{MOST_EXPECTED, log_likelihood};
use crate::check;
use crate::error::{Error, Result};
use crate::fit::history::History;
use crate::fit::history::outcome::LEAST_PULL;
use crate::math::matrix::{Matrix, dot, invert};
use crate::math::maximise::{Landscape, Survey};
use crate::math::{Extremes, exp, ln, sqrt, square};
use crate::models::vasicek::Vasicek;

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
const MAX_STEPS: u32 = 60;
const MAX_DAMPINGS: u32 = 16;
/// A Newton step that would gain less is under a thousandth of a standard error.
const LEAST_GAIN: f64 = 1e-7;

/// κ, the drift at the mean rate, ln σ, ln λ, and then the mean and the log deviation of normal jumps, or the logs
/// of the up and down means and the log odds of exponential ones. Sizes are in units of σ√dt.
const COORDINATES: usize = 7;
type Point = [f64; COORDINATES];

/// The law of jumps to estimate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum JumpKind {
    /// [`Jumps::Normal`].
    Normal,
    /// [`Jumps::Exponential`].
    Exponential,
}

/// Asymptotic standard errors. They are infinite for a parameter on a bound, or if the data do not determine them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct JumpErrors {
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
    pub standard_errors: JumpErrors,
    /// Given the first rate.
    pub log_likelihood: f64,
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
    mean_rate: f64,
    low: Point,
    high: Point,
}

impl JumpVasicek {
    /// Maximum likelihood, given the first rate: the local maximum that is reached from a start by moments.
    ///
    /// The likelihood has no bound as σ goes to 0, so σ√dt is kept above 0.4 of the smallest change in the rates,
    /// and σ above 1% of Vasicek's. Steps must be short beside 1/κ. Look at the flags before you use the model.
    pub fn fit(history: &History, kind: JumpKind) -> Result<JumpFit> {
        check::require(history.steps() > COORDINATES as f64, Error::TooFewForJumps)?;
        let plain = Vasicek::fit(history, false)?.model;
        let (search, start) = Search::new(history, kind, &plain);
        let fit = search.climb(start, &plain)?;
        check::require((fit.model.kappa() * history.dt).abs() <= MOST_DECAY, Error::StepsTooLong)?;
        Ok(fit)
    }
}

impl<'a> Search<'a> {
    fn new(history: &'a History<'a>, kind: JumpKind, plain: &Vasicek) -> (Self, Point) {
        let changes = || history.pairs().map(|pair| (pair.to - pair.from).abs());
        let tick = changes().filter(|&change| change > 0.0).fold(f64::INFINITY, f64::smaller);
        let longest = history.pairs().map(|pair| pair.dt).fold(0.0, f64::larger);
        let mean_rate = history.pairs().map(|pair| pair.from).sum::<f64>() / history.steps();
        let least_sigma = (LEAST_TICKS * tick / sqrt(history.dt)).larger(LEAST_SIGMA_SHARE * plain.sigma());
        let (least, most) = (ln(SIZES.0), ln(SIZES.1));
        let free = f64::INFINITY;
        let mut low = [
            -free,
            -free,
            ln(least_sigma),
            ln(FEWEST_JUMPS / history.years()),
            least,
            least,
            -LARGEST_LOG_ODDS,
        ];
        let mut high = [free, free, free, ln(MOST_EXPECTED / longest), most, most, LARGEST_LOG_ODDS];

        // A jump in one step of ten, and three quarters of the variance from them.
        let log_size = 0.5 * ln(30.0);
        let drift = plain.kappa() * (plain.theta() - mean_rate);
        let mut start =
            [plain.kappa(), drift, ln(0.5 * plain.sigma()), ln(0.1 / history.dt), log_size, log_size, 0.0];
        if kind == JumpKind::Normal {
            (low[4], start[4], high[4]) = (-free, 0.0, free);
            (low[6], high[6]) = (0.0, 0.0);
            // The largest change must not have a density that underflows.
            let largest = changes().fold(0.0, f64::larger) / (0.5 * plain.sigma() * sqrt(history.dt));
            start[5] = log_size.larger(ln(largest / 30.0));
        }
        let search = Self { history, kind, mean_rate, low, high };
        let start = search.within_bounds(start);
        (search, start)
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

    fn climb(&self, mut point: Point, plain: &Vasicek) -> Result<JumpFit> {
        let height = |at| self.model(at).map_or(f64::NAN, |model| log_likelihood(&model, self.history));
        let years = self.history.years();
        let rough = 1.0 / sqrt(self.history.steps());
        let last = if self.kind == JumpKind::Normal { 0.0 } else { rough };
        let mut scales = [1.0 / years, plain.sigma() / sqrt(years), rough, rough, rough, rough, last];
        let landscape =
            Landscape { height: &height, walls: &[], widest: scales.map(|scale| 10.0 * scale / rough) };
        let mut value = check::result(height(point))?;
        let mut covariance = None;
        let mut converged = false;
        for _ in 0..MAX_STEPS {
            let Some(survey) = landscape.survey(point, value, scales) else { break };
            scales = survey.scales;
            let Survey { gradient, curvature, .. } = self.holding_bounds(point, survey);
            covariance = invert(curvature);
            let gain =
                |inverse: Matrix<COORDINATES>| 0.5 * dot(&gradient, &inverse.map(|row| dot(&row, &gradient)));
            converged = covariance.is_some_and(|inverse| gain(inverse) < LEAST_GAIN);
            if converged {
                break;
            }
            let mut damping = 0.0;
            let higher = (0..MAX_DAMPINGS).find_map(|_| {
                let mut damped = curvature;
                for (i, row) in damped.iter_mut().enumerate() {
                    row[i] += if scales[i] == 0.0 { 0.0 } else { damping / square(scales[i]) };
                }
                damping = (4.0 * damping).larger(1e-3);
                let inverse = invert(damped)?;
                let trial =
                    self.within_bounds(core::array::from_fn(|i| point[i] + dot(&inverse[i], &gradient)));
                Some((trial, height(trial))).filter(|&(_, reached)| reached > value && reached.is_finite())
            });
            let Some(higher) = higher else { break };
            (point, value) = higher;
        }
        let model = self.model(point)?;
        let on_bound: [bool; COORDINATES] = core::array::from_fn(|i| {
            self.low[i] < self.high[i] && (point[i] == self.low[i] || point[i] == self.high[i])
        });
        let [_, _, sigma_on_bound, of_jumps @ ..] = on_bound;
        Ok(JumpFit {
            model,
            standard_errors: self.errors(&model, covariance.filter(|_| converged), on_bound),
            log_likelihood: value,
            converged,
            trending: point[0] <= 0.0,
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
    ) -> JumpErrors {
        // For a parameter with a slope by its own coordinate, and by at most one other.
        let error = |own: usize, slope: f64, other: usize, other_slope: f64| {
            let pick = |i| {
                if i == own {
                    slope
                } else if i == other {
                    other_slope
                } else {
                    0.0
                }
            };
            let slopes: Point = core::array::from_fn(pick);
            let error =
                covariance.map_or(f64::NAN, |rows| sqrt(dot(&slopes, &rows.map(|row| dot(&row, &slopes)))));
            if error.is_nan() || on_bound.get(own) == Some(&true) { f64::INFINITY } else { error }
        };
        let alone = |own, slope| error(own, slope, own, 0.0);
        let size = |own, size| error(own, size, 2, size);
        let jumps = match model.jumps {
            Jumps::Normal { mean, deviation } => Jumps::Normal {
                mean: error(4, model.sigma() * sqrt(self.history.dt), 2, mean),
                deviation: size(5, deviation),
            },
            Jumps::Exponential { up_probability, up_mean, down_mean } => Jumps::Exponential {
                up_probability: alone(6, up_probability * (1.0 - up_probability)),
                up_mean: size(4, up_mean),
                down_mean: size(5, down_mean),
            },
        };
        JumpErrors {
            kappa: alone(0, 1.0),
            theta: error(1, 1.0 / model.kappa(), 0, (self.mean_rate - model.theta()) / model.kappa()),
            sigma: alone(2, model.sigma()),
            intensity: alone(3, model.intensity),
            jumps,
        }
    }
}
