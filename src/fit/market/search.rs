//! The search that every calibration shares: a profile over the hardest parameter, then all together.

use super::refusal::QuoteError;
use super::{Calibration, CalibrationOptions};
use crate::check;
use crate::error::{Error, Result};
use crate::fit::parameters::{Parameter, ParameterSet};
use crate::math::least_squares::{N, Point, Problem, Solution};
use crate::math::matrix::moved;
use crate::math::{Extremes, exp, hypot, ln, sqrt, square};
use crate::stored::{Double, Stored};

/// A profile need only show where its dips are. The last search may have a long, curved valley to follow.
const PROFILE_ITERATIONS: u32 = 30;
const FINAL_ITERATIONS: u32 = 400;
/// Residuals below this are rounding, and say nothing about how well a parameter is known.
const LEAST_NOISE: f64 = 1e-12;
/// Squares this small are a thousandth of that noise, and no twin could do better.
const EXACT_FIT: f64 = LEAST_NOISE * LEAST_NOISE * 1e-6;
/// A profile has a dip where it falls below this share of the point before. Less could be a plateau's rounding.
const DIP: f64 = 0.999;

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

    fn bounds(&self, options: &CalibrationOptions) -> (f64, f64) {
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

/// Where a model's minima are to be looked for.
pub struct Plan<'a> {
    /// How many profiles to make.
    pub profiles: usize,
    /// From a profile's number and the first parameter, to two guesses at the others. The better one is used.
    pub guesses: &'a dyn Fn(usize, f64) -> [Point; 2],
    /// A point of a profile is good enough when a step promises less than this share of its squares.
    pub least_gain: f64,
    /// Multiples of the best first parameter near which another minimum may hide.
    pub twins: &'a [f64],
    /// One more start, for a valley that is too narrow for a profile to show.
    pub hint: Option<Point>,
}

pub struct Search<'a> {
    /// The first is profiled.
    pub axes: &'a [Axis],
    pub plan: Plan<'a>,
    /// The model's value less the quote.
    pub residual: &'a dyn Fn(&Point, usize) -> Result<f64>,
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
        for (index, bounds) in self.options.bounds.iter().enumerate() {
            let axis = self.axes.iter().find(|axis| axis.parameter as usize == index);
            check::require(
                bounds.is_none_or(|(low, _)| axis.is_some_and(|axis| low >= axis.least)),
                Error::BadBounds,
            )?;
        }
        let total: f64 = (0..self.rows).map(self.weight).sum();
        check::require(total > 0.0, Error::NoQuotes).and(check::finite(total, Error::BadWeight))
    }

    /// The calibration's `model` is the best point. `residuals` may be empty.
    pub fn run(&self, residuals: &mut [Double]) -> Result<Calibration<Point>, QuoteError> {
        let total_weight = self.check(residuals)?;
        let outward = |x: &Point| self.converted(x, Axis::outward);
        let residual = |x: &Point, row| match (self.weight)(row) {
            0.0 => 0.0,
            weight => sqrt(weight / total_weight) * (self.residual)(&outward(x), row).unwrap_or(f64::NAN),
        };
        let problem = Problem {
            residual: &residual,
            rows: self.rows,
            lower: self.point(|axis| axis.inward(axis.bounds(self.options).0)),
            upper: self.point(|axis| axis.inward(axis.bounds(self.options).1)),
            typical: self.point(|axis| axis.inward(axis.typical)),
            least_gain: 0.0,
        };
        let best = self.best(&problem);
        let model = outward(&best.at);
        if !best.squares.is_finite() {
            let quote = (0..self.rows).find(|&row| !square(residual(&best.at, row)).is_finite());
            return Err(QuoteError { cause: Error::NoFit, quote });
        }
        for (row, slot) in residuals.iter_mut().take(self.rows).enumerate() {
            // Only a quote of weight 0 can be without a value here.
            slot.set((self.residual)(&model, row).unwrap_or(0.0));
        }

        let on_bound: [bool; N] = core::array::from_fn(|k| {
            problem.is_free(k) && (best.at[k] <= problem.lower[k] || best.at[k] >= problem.upper[k])
        });
        let inside: [bool; N] = core::array::from_fn(|k| problem.is_free(k) && !on_bound[k]);
        let quotes = (0..self.rows).filter(|&row| (self.weight)(row) > 0.0).count();
        let freedom = quotes.saturating_sub(inside.iter().filter(|&&inside| inside).count()).max(1);
        let noise = sqrt(best.squares / freedom as f64).larger(LEAST_NOISE);
        let leverage = problem.leverage(&best.at, inside);
        let vague = core::array::from_fn(|k| {
            problem.is_free(k) && leverage[k] * best.at[k].abs().larger(problem.typical[k]) <= noise
        });
        let set = |flags: [bool; N]| {
            ParameterSet(
                self.axes
                    .iter()
                    .zip(flags)
                    .map(|(axis, flag)| u32::from(flag) << axis.parameter as u32)
                    .sum(),
            )
        };
        let rms_error = sqrt(best.squares);
        let converged = best.converged || best.squares < LEAST_NOISE * LEAST_NOISE;
        Ok(Calibration {
            model,
            r: 0.0,
            risk_price: 0.0,
            rms_error,
            on_bound: set(on_bound),
            unidentified: set(vague),
            suspect_quote: None,
            converged,
        })
    }

    /// The best point with the first parameter held where it starts.
    fn profile(&self, problem: &Problem, start: Point) -> Solution {
        let start = problem.clamp(start);
        let held = |[_, b, c, d]: Point| [start[0], b, c, d];
        let lower = held(problem.lower);
        let upper = held(problem.upper);
        Problem { lower, upper, least_gain: self.plan.least_gain, ..*problem }
            .solve(start, PROFILE_ITERATIONS)
    }

    fn inward(&self, x: Point) -> Point {
        self.converted(&x, Axis::inward)
    }

    fn start(&self, problem: &Problem, number: usize, held: f64) -> Point {
        let guesses = (self.plan.guesses)(number, held);
        let [first, second] = guesses.map(|[_, b, c, d]| problem.clamp(self.inward([held, b, c, d])));
        if first == second || problem.squares(&first) < problem.squares(&second) { first } else { second }
    }

    /// With the first parameter held, the rest are nearly linear and quickly found. Each dip in that profile
    /// is then a start for the full problem. If no point gives every quote a value, this is the last one tried.
    fn best(&self, problem: &Problem) -> Solution {
        let starts = if problem.is_free(0) { self.options.starts } else { 1 };
        // Even in asinh, so that small values are sampled as finely as their size.
        let unit = 0.5 * problem.typical[0];
        let stretch = |x: f64| ln((x.abs() + hypot(x, unit)) / unit).copysign(x);
        let first = stretch(problem.lower[0]);
        let last = stretch(problem.upper[0]);
        let mut best =
            Solution { at: problem.lower, squares: f64::INFINITY, iterations: 0, converged: false };
        let none = best;
        for number in 0..self.plan.profiles {
            let (mut before, mut current) = (none, none);
            for index in 0..=starts {
                let growth = exp(first + (last - first) * (f64::from(index) + 0.5) / f64::from(starts));
                let held = 0.5 * unit * (growth - 1.0 / growth);
                let next = if index < starts {
                    self.profile(problem, self.start(problem, number, held))
                } else {
                    none
                };
                if index < starts && best.squares == f64::INFINITY {
                    best.at = next.at;
                }
                if current.squares < DIP * before.squares.smaller(f64::MAX)
                    && current.squares * DIP <= next.squares
                {
                    let solution = problem.solve(current.at, FINAL_ITERATIONS);
                    best = if solution.squares < best.squares { solution } else { best };
                }
                before = current;
                current = next;
            }
        }
        if let Some(hint) = self.plan.hint {
            let solution = problem.solve(self.profile(problem, self.inward(hint)).at, FINAL_ITERATIONS);
            best = if solution.squares < best.squares { solution } else { best };
        }
        for factor in self.plan.twins.iter().filter(|_| starts > 1) {
            if best.squares > EXACT_FIT {
                let twin = self.profile(problem, moved(best.at, 0, (factor - 1.0) * best.at[0]));
                let solution = problem.solve(twin.at, FINAL_ITERATIONS);
                best = if solution.squares < best.squares { solution } else { best };
            }
        }
        best
    }
}

/// What a point of a search stands for.
pub struct Candidate<M> {
    pub model: M,
    pub r: f64,
    pub risk_price: f64,
}

impl Calibration<Point> {
    pub(super) fn with<M>(self, Candidate { model, r, risk_price }: Candidate<M>) -> Calibration<M> {
        let Self { rms_error, on_bound, unidentified, suspect_quote, converged, .. } = self;
        Calibration { model, r, risk_price, rms_error, on_bound, unidentified, suspect_quote, converged }
    }
}
