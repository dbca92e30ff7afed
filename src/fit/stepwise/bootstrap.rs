//! One σ for each quote, in order of expiry.

use super::problem::{Problem, Row, Rows};
use crate::check;
use crate::error::{Error, Result};
use crate::fit::market::refusal::QuoteError;
use crate::math::roots::increasing_root;
use crate::math::rows::{at, factor, fill, leading, set_at, solve};
use crate::math::{Extremes, sqrt, square};
use crate::pricing::trades::gradient::Gradient;
use crate::stored::{Double, values};

const HIGHEST_SQUARE: f64 = 1.0;
/// As a share of a quote's squared volatility. Newton's next step from here is at rounding.
const TOLERANCE: f64 = 1e-8;
/// A quote that is missed by more than this share has not been reached.
const MISSED: f64 = 1e-6;
/// A later σ touches a quote only through convexity, so each sweep gains several digits.
const MOST_SWEEPS: u32 = 30;

struct Solved {
    /// Whether σ was right already, or stays at the limit that it had reached.
    has_settled: bool,
    looks_ahead: bool,
    fault: Option<Error>,
}

pub fn fit(problem: &mut Problem, rows: &mut Rows) -> Result<(), QuoteError> {
    fill(rows.sigmas, problem.mean_target().smaller(HIGHEST_SQUARE));
    let mut had_settled = false;
    for _ in 0..MOST_SWEEPS {
        let mut has_settled = true;
        let mut looks_ahead = false;
        let mut first_fault = None;
        for piece in 0..rows.sigmas.len() {
            let row = problem.row_of_piece(piece)?;
            let solved = solve_piece(problem, &row, piece, rows).map_err(|cause| row.fault(cause))?;
            has_settled &= solved.has_settled;
            looks_ahead |= solved.looks_ahead;
            first_fault = first_fault.or(solved.fault.map(|cause| row.fault(cause)));
            if solved.fault == Some(Error::QuoteTooHigh) {
                return first_fault.map_or(Ok(()), Err);
            }
        }
        // One more sweep takes in the last small moves of the later σs.
        if had_settled && has_settled || !looks_ahead {
            return first_fault.map_or(Ok(()), Err);
        }
        had_settled = has_settled;
    }
    Err(Error::NoConvergence.into())
}

/// A squared normal volatility is nearly a line in σ². Below 0 that line is carried on, so that a quote which is too
/// low has a root there.
fn solve_piece(problem: &mut Problem, row: &Row, piece: usize, rows: &mut Rows) -> Result<Solved> {
    let kappa = problem.fit.kappa;
    let before = at(rows.sigmas, piece);
    let mut probes = 0;
    let mut least_miss = f64::INFINITY;
    let mut overflows = 0;
    let found =
        increasing_root((-HIGHEST_SQUARE, HIGHEST_SQUARE), square(before), TOLERANCE, &mut |wanted| {
            probes += 1;
            let tried = wanted.larger(0.0);
            set_at(rows.sigmas, piece, sqrt(tried));
            let Ok(volatility) = problem.modelled(row, kappa, rows.sigmas, rows.of_quote) else {
                overflows += 1;
                return (1.0, f64::NAN);
            };
            let miss = square(volatility / row.target) - 1.0;
            let slope = 2.0 * volatility * at(rows.of_quote, piece) / square(row.target);
            least_miss = least_miss.smaller(miss.abs());
            (if wanted < 0.0 { miss + slope * wanted } else { miss }, tried - miss / slope)
        })?;
    check::require(overflows < probes, Error::Overflow)?;
    let sigma = sqrt(found.larger(0.0));
    set_at(rows.sigmas, piece, sigma);
    let cause = if found > 0.0 { Error::QuoteTooHigh } else { Error::QuoteTooLow };
    Ok(Solved {
        has_settled: probes == 1 || (sigma - before).abs() <= TOLERANCE * sigma,
        looks_ahead: values(rows.of_quote).skip(piece + 1).any(|slope| slope != 0.0),
        fault: (least_miss > MISSED).then_some(cause),
    })
}

/// Turns a trade's derivatives by each σ² into those by each quote's error, when all the other errors stay 0.
pub fn respond(problem: &mut Problem, rows: &mut Rows) -> Result<(), QuoteError> {
    let pieces = rows.sigmas.len();
    for piece in 0..pieces {
        let row = problem.row_of_piece(piece)?;
        let volatility = problem.modelled(&row, problem.fit.kappa, rows.sigmas, rows.of_quote);
        let miss = volatility.map_err(|cause| row.fault(cause))? / row.target - 1.0;
        check::require(miss.abs() <= MISSED, Error::NotCalibrated).map_err(|cause| row.fault(cause))?;
        for other in 0..pieces {
            set_at(rows.matrix, other * pieces + piece, at(rows.of_quote, other));
        }
    }
    check::require(factor(rows.matrix, pieces), Error::Overflow)?;
    solve(rows.matrix, leading(rows.response, pieces));
    Ok(())
}

/// A move that would give a quote an error moves the σs to undo it.
pub fn add_risk(
    problem: &mut Problem,
    rows: &Rows,
    gradient: &mut Gradient,
    vegas: &mut [Double],
) -> Result<(), QuoteError> {
    for piece in 0..rows.sigmas.len() {
        let row = problem.row_of_piece(piece)?;
        let model = (problem.fit.kappa, &*rows.sigmas);
        let added = problem.add_error_gradient(&row, model, &|_| -at(rows.response, piece), gradient, vegas);
        added.map_err(|cause| row.fault(cause))?;
    }
    Ok(())
}
