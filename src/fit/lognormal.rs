//! The κ and σ of a fitted lognormal rate, from quoted swaptions and caps. A quote's error is the model's normal
//! volatility less its own. Each value takes a PDE, so drafts find the valley and the slopes, and full values finish.

use super::market::refusal::QuoteError;
use super::market::search::{Axis, check_bounds, report};
use super::market::{Calibration, CalibrationOptions};
use super::parameters::Parameter;
use super::targets::{Target, Targets};
use super::trade_quotes::TradeQuotes;
use crate::check;
use crate::engines::pde::trades::fitted::{self, Effort};
use crate::engines::trades::TradeOptions;
use crate::error::{Error, Result};
use crate::math::least_squares::{Point, Problem, Solution};
use crate::math::matrix::moved;
use crate::math::{Extremes, square};
use crate::process::fitted_lognormal::FittedLognormal;
use crate::stored::{Double, Stored};
use core::cell::Cell;

const KAPPA_BOUNDS: (f64, f64) = (-0.3, 10.0);
const SIGMA_BOUNDS: (f64, f64) = (0.0, 5.0);
/// Where the search for κ starts, and the size below which it counts as small.
const USUAL_KAPPA: f64 = 0.05;
/// The search for σ starts no higher, as a grid may fail far above it.
const HIGHEST_START: f64 = 1.0;
/// A σ counts as small below this share of the one that it starts at.
const SMALL_SIGMA: f64 = 0.1;
/// A difference spans this share of a parameter.
const DIFFERENCE_SHARE: f64 = 1e-5;
/// A draft whose volatility is out by more than this, as far from the money, is no guide to the slopes.
const CLOSE_DRAFT: f64 = 1e-6;
const MOST_ITERATIONS: u32 = 40;
/// The search ends when a step promises less than this share of the squares, which is well above what a draft's slopes
/// could promise falsely; or at errors of this size, which is far below a grid's.
const LEAST_GAIN: f64 = 1e-6;
const EXACT_FIT: f64 = 1e-11;
/// On the default grid, the most that a value's stated error may move its volatility. Far from the money a value is
/// below that error, and the search would be led by noise.
const VOLATILITY_TOLERANCE: f64 = 1e-4;
/// Errors below 0.001 bp say nothing about how well a parameter is known.
const LEAST_NOISE: f64 = 1e-7;

pub struct LognormalFit<'a, 'q> {
    /// Its κ and σ are not used.
    pub rates: FittedLognormal<'a>,
    /// Without a spread.
    pub pricing: TradeOptions<'a>,
    pub quotes: &'a TradeQuotes<'q>,
}

impl LognormalFit<'_, '_> {
    pub fn workspace_len(&self) -> Result<usize, QuoteError> {
        self.quotes.workspace_len(&|quote| fitted::workspace_len(&self.rates, &quote.trade, &self.pricing))
    }

    /// The calibration's `model` is κ and σ.
    pub fn run(
        &self,
        options: &CalibrationOptions,
        mut workspace: &mut [Double],
        residuals: &mut [Double],
    ) -> Result<Calibration<Point>, QuoteError> {
        let quotes = self.quotes;
        check_bounds(&axes(HIGHEST_START), options)?;
        check::require(workspace.len() >= self.workspace_len()?, Error::WorkspaceTooShort)?;
        let residuals = quotes.residuals(residuals)?;
        let targets = Targets::new(quotes, self.rates.curve, self.pricing.forecast, &mut workspace)?;
        let errors = Errors { fit: self, targets, workspace: Cell::new(workspace) };
        let sigma = errors.rough_sigma()?.smaller(HIGHEST_START);
        let axes = axes(sigma);
        let [kappas, sigmas] = axes.map(|axis| axis.bounds(options));
        let typical = [axes[0].typical, axes[1].typical, 1.0, 1.0];
        let shares = quotes.shares();
        let effort = Cell::new(Effort::Draft);
        let problem = Problem {
            residuals: &|at, first, values, slopes| {
                let mut slopes = slopes.iter_mut();
                for (row, value) in (first..).zip(values) {
                    let slopes = slopes.next();
                    if quotes.counts(row) {
                        *value =
                            errors.with_slopes(row, at, effort.get(), &typical, slopes).unwrap_or(f64::NAN);
                    }
                }
            },
            weight: &|row| shares.of(row),
            rows: quotes.rows(),
            lower: [kappas.0, sigmas.0, 0.0, 0.0],
            upper: [kappas.1, sigmas.1, 0.0, 0.0],
            typical,
            least_gain: LEAST_GAIN,
        };
        let draft = search(&problem, [USUAL_KAPPA, sigma, 0.0, 0.0]);
        effort.set(Effort::Full);
        let best = search(&problem, draft.at);
        errors.check_and_write(&best, residuals)?;
        Ok(report(&axes, &problem, &best, quotes.counted().count(), LEAST_NOISE))
    }
}

fn axes(starting_sigma: f64) -> [Axis; 2] {
    [
        Axis::new(Parameter::Kappa, KAPPA_BOUNDS, USUAL_KAPPA),
        Axis::new(Parameter::Sigma, SIGMA_BOUNDS, SMALL_SIGMA * starting_sigma).non_negative(),
    ]
}

/// The model's normal volatility less each quote's.
struct Errors<'a, 'q> {
    fit: &'a LognormalFit<'a, 'q>,
    targets: Targets<'a, 'q>,
    /// Lent to one quote at a time.
    workspace: Cell<&'a mut [Double]>,
}

impl Errors<'_, '_> {
    /// With the grid's error in it.
    fn value(&self, target: &Target, &[kappa, sigma, ..]: &Point, effort: Effort) -> Result<(f64, f64)> {
        let rates = FittedLognormal { kappa, sigma, ..self.fit.rates };
        let workspace = self.workspace.take();
        let found = fitted::quote_value(&rates, &target.quoted, &self.fit.pricing, effort, workspace);
        self.workspace.set(workspace);
        found
    }

    /// A slope that is wanted comes as NaN, and stays so if a difference has no value.
    fn with_slopes(
        &self,
        row: usize,
        at: &Point,
        effort: Effort,
        typical: &Point,
        slopes: Option<&mut Point>,
    ) -> Result<f64> {
        let target = self.targets.of(row)?;
        let error_at = |at: &Point, effort| self.targets.error(&target, self.value(&target, at, effort)?.0);
        let error = error_at(at, effort)?;
        let Some(slopes) = slopes.filter(|slopes| slopes.iter().any(|slope| slope.is_nan())) else {
            return Ok(error);
        };
        let draft =
            if effort == Effort::Draft { error } else { error_at(at, Effort::Draft).unwrap_or(f64::NAN) };
        let is_close = (draft - error).abs() <= CLOSE_DRAFT;
        let (here, effort) = if is_close { (draft, Effort::Draft) } else { (error, Effort::Full) };
        for (k, ((slope, parameter), &typical)) in slopes.iter_mut().zip(at).zip(typical).enumerate() {
            if slope.is_nan() {
                let step = DIFFERENCE_SHARE * parameter.abs().larger(typical);
                *slope = (error_at(&moved(*at, k, step), effort).unwrap_or(f64::NAN) - here) / step;
            }
        }
        Ok(error)
    }

    /// On the default grid, a quote is refused if the grid's error could move its volatility too far.
    fn checked(&self, row: usize, at: &Point) -> Result<f64> {
        let target = self.targets.of(row)?;
        let (value, grid_error) = self.value(&target, at, Effort::Full)?;
        let error = self.targets.error(&target, value)?;
        if self.fit.pricing.has_default_grid() {
            let highest = self.targets.error(&target, value + grid_error)?;
            check::require(highest - error <= VOLATILITY_TOLERANCE, Error::QuoteTooFar)?;
        }
        Ok(error)
    }

    /// It names the first quote that counts and has no sound value, before it touches `residuals`, which may be empty.
    fn check_and_write(&self, best: &Solution, residuals: &mut [Double]) -> Result<(), QuoteError> {
        for row in self.fit.quotes.counted() {
            self.checked(row, &best.at).map_err(|cause| QuoteError::at(row, cause))?;
        }
        check::finite(best.squares, Error::NoFit)?;
        for (row, slot) in residuals.iter_mut().enumerate() {
            slot.set(self.checked(row, &best.at).unwrap_or(0.0));
        }
        Ok(())
    }

    /// The mean σ that would give the quotes their volatilities if κ were 0 and their rates were the curve's yields.
    fn rough_sigma(&self) -> Result<f64, QuoteError> {
        let LognormalFit { rates, quotes, .. } = self.fit;
        let of_row = |row| {
            let target = self.targets.of(row)?;
            let horizon = target.quoted.trade().horizon();
            rates.greatest_height(horizon, 0.0)?;
            Ok(target.volatility / (rates.curve.mean_forward(0.0, horizon) + rates.shift))
        };
        let shares = quotes.shares();
        let mut sigma = 0.0;
        for row in quotes.counted() {
            sigma += shares.of(row) * of_row(row).map_err(|cause| QuoteError::at(row, cause))?;
        }
        Ok(sigma)
    }
}

/// It stops at an exact fit, where a search would spend many values on rounding.
fn search(problem: &Problem, start: Point) -> Solution {
    let mut best = problem.start(start);
    for _ in 0..MOST_ITERATIONS {
        if best.converged || best.squares <= square(EXACT_FIT) {
            break;
        }
        best = problem.solve(best, 1);
    }
    best
}
