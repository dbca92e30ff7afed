//! What every calibration shares: its axes and bounds, the search, and the report on what it found.

use super::grid::Grid;
use super::refusal::QuoteError;
use super::scan::{Plan, Scan};
use super::{Calibration, CalibrationOptions};
use crate::check;
use crate::error::{Error, Result};
use crate::fit::parameters::{Parameter, ParameterSet};
use crate::math::least_squares::{N, Point, Problem, Residuals, Solution};
use crate::math::{Extremes, sqrt, square};
use crate::stored::{Double, Stored};

/// Residuals below this are rounding, and say nothing about how well a parameter is known.
const LEAST_NOISE: f64 = 1e-12;

#[derive(Clone, Copy)]
pub struct Axis {
    pub parameter: Parameter,
    /// The default bounds, and the least value that the model admits.
    pub bounds: (f64, f64),
    pub least: f64,
    pub typical: f64,
    /// Whether the search runs on the square. Yields are even in σ, so 0 would be a stationary point.
    pub squared: bool,
}

impl Axis {
    pub const fn new(parameter: Parameter, bounds: (f64, f64), typical: f64) -> Self {
        Self { parameter, bounds, least: f64::MIN, typical, squared: false }
    }

    pub const fn non_negative(self) -> Self {
        Self { least: 0.0, ..self }
    }

    pub fn bounds(&self, options: &CalibrationOptions) -> (f64, f64) {
        options.bounds[self.parameter as usize].unwrap_or(self.bounds)
    }

    pub fn is_free(&self, options: &CalibrationOptions) -> bool {
        let (low, high) = self.bounds(options);
        low < high
    }

    fn inward(&self, x: f64) -> f64 {
        if self.squared { x * x } else { x }
    }

    fn outward(&self, x: f64) -> f64 {
        if self.squared { sqrt(x) } else { x }
    }
}

pub struct Search<'a> {
    /// The first is profiled.
    pub axes: &'a [Axis],
    pub plan: Plan<'a>,
    /// The model's value less the quote.
    pub residual: &'a dyn Fn(&Point, usize) -> Result<f64>,
    /// The same in blocks, for the quotes that count. It may give derivatives only if no axis is squared.
    pub residuals: Residuals<'a>,
    pub rows: usize,
    /// Finite and not negative.
    pub weight: &'a dyn Fn(usize) -> f64,
    pub options: &'a CalibrationOptions,
}

impl Search<'_> {
    /// A coordinate that has no axis is 0.
    fn point(&self, value: impl Fn(&Axis) -> f64) -> Point {
        core::array::from_fn(|k| self.axes.get(k).map_or(0.0, &value))
    }

    fn converted(&self, x: &Point, convert: fn(&Axis, f64) -> f64) -> Point {
        core::array::from_fn(|k| self.axes.get(k).map_or(0.0, |axis| convert(axis, x[k])))
    }

    fn check(&self, residuals: &[Double]) -> Result<f64> {
        check::require(residuals.is_empty() || residuals.len() >= self.rows, Error::OutputTooShort)?;
        check_bounds(self.axes, self.options)?;
        let total: f64 = (0..self.rows).map(self.weight).sum();
        check::require(total > 0.0, Error::NoQuotes).and(check::finite(total, Error::BadWeight))
    }

    /// The calibration's `model` is the best point. `residuals` may be empty.
    pub fn run(&self, residuals: &mut [Double]) -> Result<Calibration<Point>, QuoteError> {
        let total_weight = self.check(residuals)?;
        let outward = |x: &Point| self.converted(x, Axis::outward);
        let weight = |row| (self.weight)(row) / total_weight;
        let problem = Problem {
            residuals: &|x, first, values, slopes| (self.residuals)(&outward(x), first, values, slopes),
            weight: &weight,
            rows: self.rows,
            lower: self.point(|axis| axis.inward(axis.bounds(self.options).0)),
            upper: self.point(|axis| axis.inward(axis.bounds(self.options).1)),
            typical: self.point(|axis| axis.inward(axis.typical)),
            least_gain: 0.0,
        };
        let grid = Grid::new((problem.lower[0], problem.upper[0]), problem.typical[0], self.options.starts);
        let inward = |x: Point| self.converted(&x, Axis::inward);
        let best = Scan { problem: &problem, plan: &self.plan, grid, inward: &inward }.best();
        let model = outward(&best.at);
        if !best.squares.is_finite() {
            let has_value = |row| {
                (self.residual)(&model, row).is_ok_and(|value| square(sqrt(weight(row)) * value).is_finite())
            };
            let quote = (0..self.rows).find(|&row| weight(row) > 0.0 && !has_value(row));
            return Err(QuoteError { cause: Error::NoFit, quote });
        }
        for (row, slot) in residuals.iter_mut().take(self.rows).enumerate() {
            // Only a quote of weight 0 can be without a value here.
            slot.set((self.residual)(&model, row).unwrap_or(0.0));
        }

        let quotes = (0..self.rows).filter(|&row| (self.weight)(row) > 0.0).count();
        Ok(Calibration { model, ..report(self.axes, &problem, &best, quotes, LEAST_NOISE) })
    }
}

pub fn check_bounds(axes: &[Axis], options: &CalibrationOptions) -> Result<()> {
    for (index, bounds) in options.bounds.iter().enumerate() {
        let axis = axes.iter().find(|axis| axis.parameter as usize == index);
        check::require(
            bounds.is_none_or(|(low, _)| axis.is_some_and(|axis| low >= axis.least)),
            Error::BadBounds,
        )?;
    }
    Ok(())
}

/// What is on a bound at the best point, and what so many `quotes` leave open. Errors below `least_noise` count as that.
pub fn report(
    axes: &[Axis],
    problem: &Problem,
    best: &Solution,
    quotes: usize,
    least_noise: f64,
) -> Calibration<Point> {
    let on_bound: [bool; N] = core::array::from_fn(|k| {
        problem.is_free(k) && (best.at[k] <= problem.lower[k] || best.at[k] >= problem.upper[k])
    });
    let inside: [bool; N] = core::array::from_fn(|k| problem.is_free(k) && !on_bound[k]);
    let freedom = quotes.saturating_sub(inside.iter().filter(|&&inside| inside).count()).max(1);
    let noise = sqrt(best.squares / freedom as f64).larger(least_noise);
    let leverage = best.leverage(inside);
    let vague = core::array::from_fn(|k| {
        problem.is_free(k) && leverage[k] * best.at[k].abs().larger(problem.typical[k]) <= noise
    });
    let set = |flags: [bool; N]| {
        ParameterSet(
            axes.iter().zip(flags).map(|(axis, flag)| u32::from(flag) << axis.parameter as u32).sum(),
        )
    };
    let rms_error = sqrt(best.squares);
    let converged = best.converged || best.squares < least_noise * least_noise;
    Calibration {
        model: best.at,
        r: 0.0,
        risk_price: 0.0,
        rms_error,
        on_bound: set(on_bound),
        unidentified: set(vague),
        suspect_quote: None,
        converged,
    }
}

/// What a point of a search stands for.
pub struct Candidate<M> {
    pub model: M,
    pub r: f64,
    pub risk_price: f64,
}

impl<const D: usize> Calibration<Point<D>> {
    pub(crate) fn with<M>(self, Candidate { model, r, risk_price }: Candidate<M>) -> Calibration<M> {
        let Self { rms_error, on_bound, unidentified, suspect_quote, converged, .. } = self;
        Calibration { model, r, risk_price, rms_error, on_bound, unidentified, suspect_quote, converged }
    }
}
