//! σ(t), and perhaps κ, by least squares with a penalty on the steps in ln σ. The unknowns are each ln σ, and then κ.

use super::StepwiseCalibrationOptions;
use super::problem::{Problem, Rows};
use crate::check;
use crate::engines::trades::Job;
use crate::error::{Error, Result};
use crate::fit::market::refusal::QuoteError;
use crate::math::rows::{at, dot, factor, fill, largest_size, matrix_row, set_at, solve, update};
use crate::math::simd::copy;
use crate::math::{Extremes, exp, ln, square};
use crate::pricing::trades::gradient::Gradient;
use crate::pricing::trades::market::Market;
use crate::process::stepwise::Volatility;
use crate::stored::{Double, values};

const LOWEST_KAPPA: f64 = -0.3;
const HIGHEST_KAPPA: f64 = 10.0;
/// A step in ln σ is weighed as if σ were this.
const TYPICAL_SIGMA: f64 = 0.01;
/// The longest step in any ln σ, and in κ as a share of its size plus `TYPICAL_KAPPA`.
const LONGEST_STEP: f64 = 1.0;
const TYPICAL_KAPPA: f64 = 0.05;
/// A step this short gains less than the rounding of the squares, and is taken on trust.
const SHORT_STEP: f64 = 1e-6;
const LAST_STEP: f64 = 1e-9;
const PATIENT: Effort = Effort { steps: 100, halvings: 20 };
/// Enough where the quotes settle κ.
const BRIEF: Effort = Effort { steps: 20, halvings: 3 };
const MOST_KAPPAS: u32 = 50;
/// Keeps the matrix definite where the quotes leave an unknown open.
const RIDGE: f64 = 1e-12;
/// A central difference spans this much of an unknown each way.
const DIFFERENCE: f64 = 1e-5;
/// A difference of differences needs a wider span.
const WIDE_DIFFERENCE: f64 = 1e-4;
/// A model is the fitted one if the next step is shorter than this.
const NEAR_THE_FIT: f64 = 1e-5;
/// The response is refined until this share of the gradient is left.
const RESPONSE_TOLERANCE: f64 = 1e-6;
const MOST_REFINEMENTS: u32 = 50;

#[derive(Clone, Copy)]
struct Effort {
    steps: u32,
    /// Of one step.
    halvings: u32,
}

pub fn is_on_bound(kappa: f64) -> bool {
    kappa <= LOWEST_KAPPA || kappa >= HIGHEST_KAPPA
}

struct Squares<'p, 'a, 'q> {
    problem: &'p mut Problem<'a, 'q>,
    smoothing: f64,
    is_kappa_free: bool,
}

impl Squares<'_, '_, '_> {
    /// The sum to be minimised. `slopes` gets half its gradient, and `matrix`, unless it is empty, half its curvature as
    /// Gauss and Newton take it.
    fn linearise(
        &mut self,
        kappa: f64,
        sigmas: &[Double],
        [of_quote, slopes, matrix]: [&mut [Double]; 3],
    ) -> Result<f64, QuoteError> {
        let pieces = sigmas.len();
        let mut squares = 0.0;
        fill(slopes, 0.0);
        fill(matrix, 0.0);
        let mut add = |weight: f64, error: f64, derivatives: &[Double]| {
            squares += weight * error * error;
            update(slopes, derivatives, |slope, derivative| slope + weight * error * derivative);
            for (index, own) in values(derivatives).enumerate().filter(|&(_, own)| own != 0.0) {
                if !matrix.is_empty() {
                    update(matrix_row(matrix, pieces + 1, index), derivatives, |entry, other| {
                        entry + weight * own * other
                    });
                }
            }
        };
        for number in self.problem.counted() {
            let row = self.problem.row(number)?;
            let mut modelled = |kappa, by_squares: &mut [Double]| {
                self.problem.modelled(&row, kappa, sigmas, by_squares).map_err(|cause| row.fault(cause))
            };
            let error = modelled(kappa, of_quote)? - row.target;
            update(of_quote, sigmas, |by_square, sigma| 2.0 * square(sigma) * by_square);
            if self.is_kappa_free {
                let rise = modelled(kappa + DIFFERENCE, &mut [])? - modelled(kappa - DIFFERENCE, &mut [])?;
                set_at(of_quote, pieces, rise / (2.0 * DIFFERENCE));
            }
            add(row.share, error, of_quote);
        }
        for piece in 1..pieces {
            fill(of_quote, 0.0);
            set_at(of_quote, piece - 1, -1.0);
            set_at(of_quote, piece, 1.0);
            let weight = self.smoothing * square(TYPICAL_SIGMA) / (pieces - 1) as f64;
            add(weight, ln(at(sigmas, piece) / at(sigmas, piece - 1)), of_quote);
        }
        Ok(check::result(squares)?)
    }
}

/// Factors the matrix, and writes the step to the least squares of the linear problem. It says whether κ may move.
fn newton_step(kappa: f64, is_kappa_free: bool, rows: &mut Rows) -> Result<bool> {
    let pieces = rows.sigmas.len();
    let size = pieces + 1;
    let slope = at(rows.slopes, pieces);
    let presses_bound = kappa <= LOWEST_KAPPA && slope > 0.0 || kappa >= HIGHEST_KAPPA && slope < 0.0;
    let may_move = is_kappa_free && !presses_bound;
    if !may_move {
        fill(matrix_row(rows.matrix, size, pieces), 0.0);
        set_at(rows.slopes, pieces, 0.0);
    }
    let ridge = RIDGE * largest_size(rows.matrix) + f64::MIN_POSITIVE;
    for index in 0..size {
        set_at(rows.matrix, index * size + index, at(rows.matrix, index * size + index) + ridge);
    }
    check::require(factor(rows.matrix, size), Error::NoFit)?;
    update(rows.step, rows.slopes, |_, slope| -slope);
    solve(rows.matrix, rows.step);
    check::all_finite(rows.step, Error::NoFit).map(|()| may_move)
}

/// Writes the σs that lie `length` along `direction`, and gives that κ.
fn moved(kappa: f64, sigmas: &[Double], direction: &[Double], length: f64, out: &mut [Double]) -> f64 {
    copy(sigmas, out);
    update(out, direction, |sigma, step| sigma * exp(length * step));
    kappa + length * at(direction, sigmas.len())
}

/// Gives κ, and whether the search converged.
pub fn fit(problem: &mut Problem, smoothing: f64, rows: &mut Rows) -> Result<(f64, bool), QuoteError> {
    let StepwiseCalibrationOptions { kappa, is_kappa_free, .. } = problem.fit;
    fill(rows.sigmas, problem.mean_target());
    let mut sum = Squares { problem, smoothing, is_kappa_free };
    let mut end = if is_kappa_free {
        descend(&mut sum, bounded(kappa), BRIEF, rows)?
    } else {
        descend(&mut sum, kappa, PATIENT, rows)?
    };
    if is_kappa_free && end.next_step > LAST_STEP {
        end = follow_valley(&mut sum, end.kappa, rows)?;
    }
    Ok((end.kappa, end.next_step <= NEAR_THE_FIT))
}

fn bounded(kappa: f64) -> f64 {
    kappa.larger(LOWEST_KAPPA).smaller(HIGHEST_KAPPA)
}

/// Where a search has stopped. Its σs are in the rows.
struct End {
    kappa: f64,
    next_step: f64,
}

/// Gauss and Newton's steps, each halved until it gains.
fn descend(sum: &mut Squares, mut kappa: f64, effort: Effort, rows: &mut Rows) -> Result<End, QuoteError> {
    let mut squares = sum.linearise(kappa, rows.sigmas, [rows.of_quote, rows.slopes, rows.matrix])?;
    'steps: for _ in 0..effort.steps {
        newton_step(kappa, sum.is_kappa_free, rows)?;
        let size = largest_size(rows.step);
        if size <= LAST_STEP {
            break;
        }
        let kappa_size = at(rows.step, rows.sigmas.len()).abs() / (kappa.abs() + TYPICAL_KAPPA);
        let mut length = (LONGEST_STEP / size.larger(kappa_size)).smaller(1.0);
        for _ in 0..effort.halvings {
            let reached = moved(kappa, rows.sigmas, rows.step, length, rows.trial_sigmas);
            let trial_kappa = if sum.is_kappa_free { bounded(reached) } else { kappa };
            let trial =
                sum.linearise(trial_kappa, rows.trial_sigmas, [rows.of_quote, rows.slopes, rows.matrix]);
            if let Some(trial) = trial.ok().filter(|&trial| trial < squares || size <= SHORT_STEP) {
                squares = trial;
                kappa = trial_kappa;
                copy(rows.trial_sigmas, rows.sigmas);
                continue 'steps;
            }
            length *= 0.5;
        }
        break;
    }
    Ok(End { kappa, next_step: largest_size(rows.step) })
}

/// With one quote to an expiry, only the penalty chooses κ. The sum is then a narrow, bent valley that straight steps
/// cannot follow. This fits σ at each κ, and seeks by the secant the κ from which no step is left.
fn follow_valley(sum: &mut Squares, mut kappa: f64, rows: &mut Rows) -> Result<End, QuoteError> {
    let mut low = f64::NEG_INFINITY;
    let mut high = f64::INFINITY;
    let mut last = None;
    let mut end = End { kappa, next_step: f64::INFINITY };
    for _ in 0..MOST_KAPPAS {
        sum.is_kappa_free = false;
        descend(sum, kappa, PATIENT, rows)?;
        sum.is_kappa_free = true;
        sum.linearise(kappa, rows.sigmas, [rows.of_quote, rows.slopes, rows.matrix])?;
        newton_step(kappa, true, rows)?;
        end = End { kappa, next_step: largest_size(rows.step) };
        let step = at(rows.step, rows.sigmas.len());
        *if step > 0.0 { &mut low } else { &mut high } = kappa;
        if end.next_step <= LAST_STEP || step == 0.0 || high - low <= LAST_STEP {
            break;
        }
        let stretch = last.map_or(1.0, |(last_kappa, last_step)| (kappa - last_kappa) / (last_step - step));
        last = Some((kappa, step));
        let longest = LONGEST_STEP * (kappa.abs() + TYPICAL_KAPPA);
        let length = if stretch > 0.0 { (stretch * step.abs()).smaller(longest) } else { longest };
        let next = kappa + length.copysign(step);
        kappa = bounded(if low < next && next < high { next } else { 0.5 * (bounded(low) + bounded(high)) });
    }
    Ok(end)
}

/// Turns a trade's derivatives by each σ² into the solution of the fit's curvature for its gradient. That curvature has
/// terms in the errors which Gauss and Newton leave out, worth some per cent, so their solution is refined.
pub fn respond(
    problem: &mut Problem,
    smoothing: f64,
    market: &Market,
    job: &mut Job,
    rows: &mut Rows,
) -> Result<(), QuoteError> {
    let kappa = market.volatility.kappa;
    let pieces = rows.sigmas.len();
    check::require(values(rows.sigmas).all(|sigma| sigma > 0.0), Error::NotCalibrated)?;
    let mut sum = Squares { is_kappa_free: problem.fit.is_kappa_free, problem, smoothing };
    sum.linearise(kappa, rows.sigmas, [rows.of_quote, rows.slopes, rows.matrix])?;
    sum.is_kappa_free = newton_step(kappa, sum.is_kappa_free, rows)?;
    check::require(largest_size(rows.step) <= NEAR_THE_FIT, Error::NotCalibrated)?;

    copy(rows.response, rows.remainder);
    update(rows.remainder, rows.sigmas, |by_square, sigma| 2.0 * square(sigma) * by_square);
    if sum.is_kappa_free {
        let mut price_at = |kappa| {
            job.price(&Market { volatility: Volatility { kappa, ..market.volatility }, ..*market }, None)
        };
        let rise = price_at(kappa + WIDE_DIFFERENCE)?.price - price_at(kappa - WIDE_DIFFERENCE)?.price;
        set_at(rows.remainder, pieces, rise / (2.0 * WIDE_DIFFERENCE));
    }
    solve_curvature(&mut sum, kappa, rows)
}

/// Solves the true curvature for the `remainder` by conjugate gradients, with Gauss and Newton's as preconditioner.
fn solve_curvature(sum: &mut Squares, kappa: f64, rows: &mut Rows) -> Result<(), QuoteError> {
    fill(rows.response, 0.0);
    fill(rows.direction, 0.0);
    let mut first_size = 0.0;
    let mut last_size = f64::INFINITY;
    for _ in 0..MOST_REFINEMENTS {
        copy(rows.remainder, rows.step);
        solve(rows.matrix, rows.step);
        let size = dot(rows.remainder, rows.step);
        first_size = size.larger(first_size);
        update(rows.direction, rows.step, |direction, step| step + size / last_size * direction);
        last_size = size;
        let is_solved = size <= square(RESPONSE_TOLERANCE) * first_size;
        let Some(span) = span_along(rows.direction).filter(|_| !is_solved) else { return Ok(()) };
        fill(rows.curved, 0.0);
        for length in [span, -span] {
            let kappa = moved(kappa, rows.sigmas, rows.direction, length, rows.trial_sigmas);
            sum.linearise(kappa, rows.trial_sigmas, [rows.of_quote, rows.slopes, &mut []])?;
            update(rows.curved, rows.slopes, |curved, slope| curved + slope / (2.0 * length));
        }
        let length = size / check::positive(dot(rows.direction, rows.curved), Error::NotCalibrated)?;
        update(rows.response, rows.direction, |response, direction| response + length * direction);
        update(rows.remainder, rows.curved, |remainder, curved| remainder - length * curved);
    }
    Err(Error::NoConvergence.into())
}

/// The multiple of a direction that a difference spans, unless the direction is nothing.
fn span_along(direction: &[Double]) -> Option<f64> {
    Some(WIDE_DIFFERENCE / largest_size(direction)).filter(|span| span.is_finite())
}

/// A move of the market tilts the sum, and the fit slides by the response to that. The tilt along the response is a
/// difference of two gradients by the market.
pub fn add_risk(
    problem: &mut Problem,
    kappa: f64,
    rows: &mut Rows,
    gradient: &mut Gradient,
    vegas: &mut [Double],
) -> Result<(), QuoteError> {
    let Some(span) = span_along(rows.response) else { return Ok(()) };
    for length in [span, -span] {
        let kappa = moved(kappa, rows.sigmas, rows.response, length, rows.trial_sigmas);
        for number in problem.counted() {
            let row = problem.row(number)?;
            let weight = |error: f64| -row.share * error / (2.0 * length);
            let added =
                problem.add_error_gradient(&row, (kappa, rows.trial_sigmas), &weight, gradient, vegas);
            added.map_err(|cause| row.fault(cause))?;
        }
    }
    Ok(())
}
