//! Whether a forward near zero has wrecked a fit.
//!
//! Black's formula keeps an option on a forward of 2 bp below 2 bp, at any volatility. A Gaussian model can meet
//! such a quote only by giving up the others. The test is to fit again without it.

use super::option_market::{OptionMarket, QuotedOptions};
use crate::error::Result;
use crate::math::{Extremes, ln, sqrt, square};
use crate::pricing::discounting::Discounting;
use crate::pricing::volatility::Convention;

/// A rate is near zero below this share of the highest: in Black's terms its error then counts 16 times over.
const NEAR_ZERO: f64 = 0.25;
/// A fit is sound if it misses the other quotes' normal volatilities by less than this share, in rms: 10 bp in 70,
/// which one factor may well miss a real matrix by.
const SOUND_MISS: f64 = 0.15;
/// It is wrecked if it misses them by this many times what a fit to them alone does.
const WRECKED: f64 = 1.5;

/// Fits again, with these weights.
type Refit<'a, M> = &'a dyn Fn(&dyn Fn(usize) -> f64) -> Result<M>;

/// Of the quotes near zero, the one that the others contradict most; `None` if they have not wrecked the fit.
/// They are left out together, as two would otherwise hide each other.
pub fn wrecking_quote<M: QuotedOptions>(market: &OptionMarket, fitted: &M, refit: Refit<M>) -> Option<usize> {
    let counted = (0..market.rows).filter(|&row| market.weight(row) > 0.0);
    let highest = counted.clone().filter_map(|row| level(market, row).ok()).fold(0.0, f64::larger);
    let is_near_zero =
        |row| can_wreck(market, row) && level(market, row).is_ok_and(|level| level < NEAR_ZERO * highest);
    let suspects = counted.filter(|&row| is_near_zero(row));
    suspects.clone().next()?;

    let others = |row| if is_near_zero(row) { 0.0 } else { market.weight(row) };
    let miss = relative_miss(market, &others, fitted)?;
    if miss < SOUND_MISS {
        return None;
    }
    let refitted = refit(&others).ok()?;
    if miss < WRECKED * relative_miss(market, &others, &refitted)? {
        return None;
    }
    let contradiction =
        |row| market.volatility_ratio(&refitted, row).map_or(f64::INFINITY, |ratio| ln(ratio).abs());
    suspects.reduce(|worst, row| if contradiction(row) > contradiction(worst) { row } else { worst })
}

/// A normal volatility means the same at any level of rates, and a small price has little say among prices.
fn can_wreck(market: &OptionMarket, row: usize) -> bool {
    (market.quote)(row)
        .is_ok_and(|quote| quote.convention != Some(Convention::Normal) && !market.is_in_price(&quote))
}

/// How far the quote's forward is from zero. In Black's formula it is shifted, and a lower strike takes its place.
fn level(market: &OptionMarket, row: usize) -> Result<f64> {
    let quote = (market.quote)(row)?;
    let forward = market.curve.par_rate(quote.schedule)?;
    let is_black = quote.convention == Some(Convention::Black);
    Ok(if is_black { forward.smaller(quote.strike) + market.shift(row) } else { forward.abs() })
}

/// The weighted rms of the relative errors in normal volatility, over the quotes that have one.
fn relative_miss(
    market: &OptionMarket,
    weight: &dyn Fn(usize) -> f64,
    model: &dyn QuotedOptions,
) -> Option<f64> {
    let (mut squares, mut weights) = (0.0, 0.0);
    for row in (0..market.rows).filter(|&row| weight(row) > 0.0) {
        if let Ok(ratio) = market.volatility_ratio(model, row) {
            squares += weight(row) * square(ratio - 1.0);
            weights += weight(row);
        }
    }
    (weights > 0.0).then(|| sqrt(squares / weights))
}
