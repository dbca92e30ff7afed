//! The κ and σ of a fitted lognormal rate, from quoted swaptions and caps. A quote's error is the model's normal
//! volatility less its own. Each value takes a PDE, so drafts find the valley and the slopes, and full values finish.

use super::market::refusal::QuoteError;
use super::market::search::{Axis, check_bounds, report};
use super::market::{Calibration, CalibrationOptions};
use super::parameters::Parameter;
use super::trade_quotes::TradeQuotes;
use crate::check;
use crate::engines::pde::trades::fitted::{self, Effort};
use crate::engines::trades::TradeOptions;
use crate::error::{Error, Result};
use crate::math::least_squares::{Point, Problem, Solution};
use crate::math::matrix::moved;
use crate::math::{Extremes, square};
use crate::pricing::trades::market::Market;
use crate::pricing::trades::quoted::Quoted;
use crate::process::fitted_lognormal::FittedLognormal;
use crate::process::stepwise::Volatility;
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
        let quotes = self.quotes;
        quotes.check()?;
        let mut longest = 0;
        for row in 0..quotes.rows() {
            match quotes
                .quote(row)
                .and_then(|quote| fitted::workspace_len(&self.rates, &quote.trade, &self.pricing))
            {
                Ok(len) => longest = longest.max(len),
                Err(cause) if quotes.counts(row) => return Err(QuoteError::at(row, cause)),
                Err(_) => {}
            }
        }
        Ok(longest)
    }

    fn market(&self) -> Market<'_> {
        Market::on_curves(self.rates.curve, self.pricing.forecast, Volatility::constant(0.0, 0.0))
    }

    /// It is refused if the value's error could move it by more than `tolerance`.
    fn residual(
        &self,
        x: &Point,
        row: usize,
        effort: Effort,
        tolerance: Option<f64>,
        workspace: &mut [Double],
    ) -> Result<f64> {
        let market = self.market();
        let quoted = Quoted::new(&market, &self.quotes.quote(row)?)?;
        let target = quoted.target(&market)?;
        let rates = FittedLognormal { kappa: x[0], sigma: x[1], ..self.rates };
        let (value, error) = fitted::quote_value(&rates, &quoted, &self.pricing, effort, workspace)?;
        let volatility = quoted.volatility_of(&market, value, target)?;
        if let Some(tolerance) = tolerance {
            let highest = quoted.volatility_of(&market, value + error, target)?;
            check::require(highest - volatility <= tolerance, Error::QuoteTooFar)?;
        }
        Ok(volatility - target)
    }

    /// The σ that would give a quote its volatility if κ were 0 and its rate were the curve's yield.
    fn rough_sigma(&self, row: usize) -> Result<f64> {
        let market = self.market();
        let quote = self.quotes.quote(row)?;
        let horizon = quote.trade.horizon();
        self.rates.greatest_height(horizon, 0.0)?;
        let height = self.rates.curve.mean_forward(0.0, horizon) + self.rates.shift;
        Ok(Quoted::new(&market, &quote)?.target(&market)? / height)
    }

    /// It names the first quote that counts and has no sound value. `residuals` may be empty.
    fn write_residuals(
        &self,
        x: &Point,
        workspace: &mut [Double],
        residuals: &mut [Double],
    ) -> Result<(), QuoteError> {
        let tolerance = self.pricing.has_default_grid().then_some(VOLATILITY_TOLERANCE);
        for row in 0..self.quotes.rows() {
            let counts = self.quotes.counts(row);
            if !counts && residuals.is_empty() {
                continue;
            }
            let found = self.residual(x, row, Effort::Full, tolerance, workspace);
            let residual = if counts {
                found.map_err(|cause| QuoteError::at(row, cause))?
            } else {
                found.unwrap_or(0.0)
            };
            if let Some(slot) = residuals.get_mut(row) {
                slot.set(residual);
            }
        }
        Ok(())
    }

    /// The calibration's `model` is κ and σ.
    pub fn run(
        &self,
        options: &CalibrationOptions,
        workspace: &mut [Double],
        residuals: &mut [Double],
    ) -> Result<Calibration<Point>, QuoteError> {
        let quotes = self.quotes;
        check::require(workspace.len() >= self.workspace_len()?, Error::WorkspaceTooShort)?;
        let residuals = quotes.residuals(residuals)?;
        let shares = quotes.shares();
        let share = |row| shares.of(row);
        let mut sigma = 0.0;
        for row in quotes.counted() {
            sigma += share(row) * self.rough_sigma(row).map_err(|cause| QuoteError::at(row, cause))?;
        }
        let sigma = sigma.smaller(HIGHEST_START);
        let axes = [
            Axis::new(Parameter::Kappa, KAPPA_BOUNDS, USUAL_KAPPA),
            Axis::new(Parameter::Sigma, SIGMA_BOUNDS, SMALL_SIGMA * sigma).non_negative(),
        ];
        check_bounds(&axes, options)?;
        let [kappas, sigmas] = axes.map(|axis| axis.bounds(options));
        let lower = [kappas.0, sigmas.0, 0.0, 0.0];
        let upper = [kappas.1, sigmas.1, 0.0, 0.0];
        let typical = [axes[0].typical, axes[1].typical, 1.0, 1.0];

        let workspace = Cell::new(workspace);
        let residual = |x: &Point, row: usize, effort: Effort| {
            let room = workspace.take();
            let found = self.residual(x, row, effort, None, room);
            workspace.set(room);
            found
        };
        let effort = Cell::new(Effort::Draft);
        let write_row = |x: &Point, row: usize, value: &mut f64, slopes: Option<&mut Point>| {
            *value = residual(x, row, effort.get()).unwrap_or(f64::NAN);
            let Some(slopes) = slopes.filter(|_| value.is_finite()) else { return };
            let at = |x: &Point, effort| residual(x, row, effort).unwrap_or(f64::NAN);
            let draft = if effort.get() == Effort::Draft { *value } else { at(x, Effort::Draft) };
            let is_close = (draft - *value).abs() <= CLOSE_DRAFT;
            let (here, effort) = if is_close { (draft, Effort::Draft) } else { (*value, Effort::Full) };
            for k in (0..axes.len()).filter(|&k| lower[k] < upper[k]) {
                let step = DIFFERENCE_SHARE * x[k].abs().larger(typical[k]);
                slopes[k] = (at(&moved(*x, k, step), effort) - here) / step;
            }
        };
        let problem = Problem {
            residuals: &|x, first, values, slopes| {
                let mut slopes = slopes.iter_mut();
                for (row, value) in (first..).zip(values) {
                    let slopes = slopes.next();
                    if share(row) > 0.0 {
                        write_row(x, row, value, slopes);
                    }
                }
            },
            weight: &share,
            rows: quotes.rows(),
            lower,
            upper,
            typical,
            least_gain: LEAST_GAIN,
        };
        let draft = search(&problem, [USUAL_KAPPA, sigma, 0.0, 0.0]);
        effort.set(Effort::Full);
        let best = search(&problem, draft.at);
        self.write_residuals(&best.at, workspace.take(), residuals)?;
        check::finite(best.squares, Error::NoFit)?;
        Ok(report(&axes, &problem, &best, quotes.counted().count(), LEAST_NOISE))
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
