//! Rights on several dates or in windows, under two Gaussian factors.
//!
//! Each date has its own grid of lines, which cross the boundary of exercise. Its axes make the noise of the step before
//! it independent, so that step is one convolution along the lines and one across them. The date before then reads
//! its value of going on from the result. A node holds the rights' value in units of cash at the horizon, scaled so
//! that its mean under the standard normal law is today's value.

mod frame;
mod kernel;
mod sweep;

use super::dates::{self, Date};
use super::{Outcome, PARTS, Resolution, extrapolated};
use crate::check;
use crate::error::{Error, Result};
use crate::math::Extremes;
use crate::math::record::Record;
use crate::math::rows::take;
use crate::pricing::two_factors::humps::count_flows;
use crate::pricing::two_factors::market::TwoFactorMarket;
use crate::stored::Double;
use crate::trade::whole::Trade;
use frame::{FINENESSES, Fineness};
use sweep::Sweep;

/// Grids are refined until two agree to this share of the face, for dates and for windows.
const DATES_TOLERANCE: f64 = 2e-8;
const WINDOW_TOLERANCE: f64 = 3e-7;
/// A price whose grids differ by more than this share is refused.
const WORST_ERROR: f64 = 1e-4;
/// What the edges of a date's grid may cost, as such a share.
const EDGE_COST: f64 = 1e-10;

/// No exercise takes more flows than the coupons, the accrued interest, the principals and its cash.
fn most_flows(trade: &Trade) -> usize {
    let of_legs = count_flows(&|visit| {
        for (leg, period) in trade.unpaid() {
            trade.coupon(leg, period, visit);
        }
    });
    of_legs + 3 * trade.unpaid().count() + 1
}

fn dates_len(trade: &Trade, resolution: Resolution) -> Result<usize> {
    Ok(dates::count(trade, PARTS[0] * resolution.refinement)? * Date::LEN)
}

pub fn workspace_len(trade: &Trade, resolution: Resolution) -> Result<usize> {
    Ok(dates_len(trade, resolution)? + Sweep::workspace_len(resolution.nodes, most_flows(trade)))
}

/// The last two grids that were tried.
struct Refined {
    /// That of the coarser.
    fineness: Fineness,
    coarse: Outcome,
    fine: Outcome,
}

/// Until two grids agree, or there is no room for a finer one.
fn refine(sweep: &mut Sweep, dates: &[Date], tolerance: f64) -> Result<Refined> {
    let [first, second, ..] = FINENESSES;
    let mut last =
        Refined { fineness: first, coarse: sweep.back(dates, first)?, fine: sweep.back(dates, second)? };
    for (&fineness, &finer) in FINENESSES.iter().zip(FINENESSES.iter().skip(1)).skip(1) {
        if (last.fine.value - last.coarse.value).abs() <= tolerance {
            break;
        }
        match sweep.back(dates, finer) {
            Err(Error::GridTooCoarse) => break,
            fine => last = Refined { fineness, coarse: last.fine, fine: fine? },
        }
    }
    Ok(last)
}

pub fn rights_value(
    market: &TwoFactorMarket,
    trade: &Trade,
    resolution: Resolution,
    mut workspace: &mut [Double],
) -> Result<Outcome> {
    let room = Date::view(take(&mut workspace, dates_len(trade, resolution)?)?);
    let mut sweep = Sweep::new(market, trade, resolution.nodes, most_flows(trade), &mut workspace)?;
    let has_window = dates::has_window(trade);
    let face = trade.face();
    let tolerance = face * if has_window { WINDOW_TOLERANCE } else { DATES_TOLERANCE };

    let dates = dates::list(trade, resolution.refinement, room)?;
    let early_error = dates::early_fixings_error(dates, &|offer| market.early_fixings_error(trade, offer))?;
    let other_errors = early_error + EDGE_COST * face * dates.len() as f64;
    let Refined { fineness, coarse, fine } = refine(&mut sweep, dates, tolerance)?;
    let grid_error = (fine.value - coarse.value).abs() + fine.error;
    check::require(grid_error <= WORST_ERROR * face.larger(fine.value.abs()), Error::GridTooCoarse)?;
    let error = grid_error + other_errors;
    if !has_window {
        return Ok(Outcome { error, ..fine });
    }

    // The longer lists take the coarser of the grids that agreed, as far as there is room for it.
    let mut on_list =
        |parts| sweep.back(dates::list(trade, parts * resolution.refinement, room)?, fineness.yielding());
    let finest = on_list(PARTS[0])?;
    let error = error + finest.error;
    if finest.is_exercised_today {
        return Ok(Outcome { error, ..finest });
    }
    let (value, window_error) = extrapolated(trade, [finest.value, on_list(PARTS[1])?.value, coarse.value]);
    Ok(Outcome { value, error: error + window_error, ..finest })
}
