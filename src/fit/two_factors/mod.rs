//! Two Gaussian factors, fitted to the normal volatilities of quoted swaptions and caps.
//!
//! The sum of squares has several valleys, and they are long and bent. So the search runs on a sketch of the
//! volatilities, which it redraws until it touches the model's at its own best point.

mod book;
mod point;
mod scan;
mod search;
mod sketch;
mod terms;

use super::market::refusal::QuoteError;
use super::market::{Calibration, CalibrationOptions};
use super::parameters::ParameterSet;
use super::trade_quotes::TradeQuotes;
use crate::check;
use crate::curve::Curve;
use crate::error::{Error, Result};
use crate::math::{Extremes, sqrt};
use crate::pricing::trades::market::Market;
use crate::process::stepwise::Volatility;
use crate::stored::{Double, Stored};
use book::{Book, Sizes};
use core::array::from_fn;
use point::{Bounds, KAPPA_BOUNDS, Point, TYPICAL, UNKNOWNS};
use scan::Scan;
use search::{Found, LEAST_NOISE, Search, is_exact};
use sketch::Sketch;

#[cfg(feature = "ffi")]
pub use point::PARAMETERS;
pub use point::factors_at;

const SIGMA_BOUNDS: (f64, f64) = (0.0, 1.0);
const RHO_BOUNDS: (f64, f64) = (-1.0, 1.0);
const DEFAULT_BOUNDS: [(f64, f64); UNKNOWNS] =
    [KAPPA_BOUNDS, SIGMA_BOUNDS, KAPPA_BOUNDS, SIGMA_BOUNDS, RHO_BOUNDS];
const ANY: (f64, f64) = (f64::MIN, f64::MAX);
const DOMAINS: [(f64, f64); UNKNOWNS] = [ANY, (0.0, f64::MAX), ANY, (0.0, f64::MAX), RHO_BOUNDS];

fn len_for(sizes: Sizes) -> usize {
    Book::workspace_len(sizes) + Sketch::workspace_len(sizes) + Scan::workspace_len(sizes)
}

pub fn workspace_len(quotes: &TradeQuotes) -> Result<usize, QuoteError> {
    Sizes::new(quotes).map(len_for)
}

/// `residuals` may be empty.
pub fn calibrate(
    discount: Curve,
    forecast: Option<Curve>,
    quotes: &TradeQuotes,
    options: &CalibrationOptions,
    mut workspace: &mut [Double],
    residuals: &mut [Double],
) -> Result<Calibration<Point>, QuoteError> {
    let bounds = options.bounds_of(point::PARAMETERS, DEFAULT_BOUNDS, DOMAINS)?;
    let bounds = Bounds { lower: bounds.map(|(low, _)| low), upper: bounds.map(|(_, high)| high) };
    let sizes = Sizes::new(quotes)?;
    check::require(workspace.len() >= len_for(sizes), Error::WorkspaceTooShort)?;
    let residuals = quotes.residuals(residuals)?;
    let curves = Market::on_curves(discount, forecast, Volatility::constant(0.0, 0.0));
    let book = Book::read(&curves, quotes, sizes, &mut workspace)?;
    let sketch = Sketch::new(&book, sizes, &mut workspace)?;
    let best = Search { sketch, bounds }.best(options.starts(), workspace)?;
    let residual = |row| book.residual(row, factors_at(best.at));
    if !best.squares.is_finite() {
        let quote = book.rows.iter().position(|row| row.share > 0.0 && residual(row).is_err());
        return Err(QuoteError { cause: Error::NoFit, quote });
    }
    for (slot, row) in residuals.iter_mut().zip(book.rows) {
        // Only a quote of weight 0 can be without a value here.
        slot.set(residual(row).unwrap_or(0.0));
    }
    Ok(report(&best, bounds, quotes.counted().count()))
}

fn report(best: &Found, bounds: Bounds, quotes: usize) -> Calibration<Point> {
    let at = best.at;
    let on_bound: [bool; UNKNOWNS] =
        from_fn(|k| bounds.is_free(k) && (at[k] <= bounds.lower[k] || at[k] >= bounds.upper[k]));
    let inside: [bool; UNKNOWNS] = from_fn(|k| bounds.is_free(k) && !on_bound[k]);
    let freedom = quotes.saturating_sub(inside.iter().filter(|&&inside| inside).count()).max(1);
    let noise = sqrt(best.squares / freedom as f64).larger(LEAST_NOISE);
    let leverage = best.leverage(inside);
    let is_vague = from_fn(|k| bounds.is_free(k) && leverage[k] * at[k].abs().larger(TYPICAL[k]) <= noise);
    let set = |flags: [bool; UNKNOWNS]| {
        let members = point::PARAMETERS.into_iter().zip(flags);
        members.fold(ParameterSet::default(), |set, (parameter, belongs)| set.with(parameter, belongs))
    };
    Calibration {
        model: at,
        r: 0.0,
        risk_price: 0.0,
        rms_error: sqrt(best.squares),
        on_bound: set(on_bound),
        unidentified: set(is_vague),
        suspect_quote: None,
        converged: best.converged || is_exact(best),
    }
}
