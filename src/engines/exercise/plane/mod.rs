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
use frame::FINENESSES;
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
    let mut other_errors = 0.0;
    for offer in dates.iter().flat_map(Date::offers) {
        other_errors = market.early_fixings_error(trade, &offer)?.larger(other_errors);
    }
    other_errors += EDGE_COST * face * dates.len() as f64;
    let [mut fineness, second, finer @ ..] = FINENESSES;
    let mut coarse = sweep.back(dates, fineness)?;
    let mut fine = sweep.back(dates, second)?;
    let mut last_fineness = second;
    for next in finer {
        if (fine.value - coarse.value).abs() <= tolerance {
            break;
        }
        let outcome = match sweep.back(dates, next) {
            Err(Error::GridTooCoarse) => break,
            outcome => outcome?,
        };
        coarse = core::mem::replace(&mut fine, outcome);
        fineness = core::mem::replace(&mut last_fineness, next);
    }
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
