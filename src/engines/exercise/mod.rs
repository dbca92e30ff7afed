//! Rights on several dates or in windows, under a Gaussian model.
//!
//! On each date the state is counted in standard deviations, and a node holds its share of today's value. A flow is
//! then a normal hump whose area is its present value, and the step from one date to the one before is exact: there
//! are no steps in time to converge. Only what an exercise changes is on the grid; the legs themselves are not.

mod boundary;
pub mod dates;
mod grid;
mod layout;
pub mod plane;
mod stencil;
mod step;
mod sweeps;

use crate::error::Result;
use crate::math::Extremes;
use crate::math::record::Record;
use crate::math::rows::take;
use crate::pricing::trades::gradient::Gradient;
use crate::pricing::trades::market::Market;
use crate::stored::Double;
use crate::trade::whole::Trade;
use boundary::{Boundaries, Boundary};
use core::f64::consts::SQRT_2;
use dates::Date;
use layout::Layout;
use step::{SLACK, Scratch};
use sweeps::Sweeps;

pub use sweeps::Outcome;

/// A date has a boundary or two, and as many where the humps fade out.
const BOUNDARIES_PER_DATE: usize = 4;
const SPARE_BOUNDARIES: usize = 1024;

/// A window is priced on lists of dates with these many parts to a step.
const PARTS: [u32; 3] = [4, 2, 1];
/// Their weights, which take out errors in the step and in its power 3/2.
const WEIGHTS: [f64; 3] = [2.0 + 2.0 * SECOND_ORDER, -1.0 - 3.0 * SECOND_ORDER, SECOND_ORDER];
const SECOND_ORDER: f64 = 1.0 / (2.0 * SQRT_2 - 1.0);
/// The second correction may vanish by chance, so at least this share of the first is taken to be left.
const LEFT_OVER: f64 = 0.05;
/// So may the first. This is a share of the largest notional.
const LEAST_WINDOW_ERROR: f64 = 1e-7;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Resolution {
    /// The most on one date.
    pub nodes: usize,
    /// The factor on the number of a window's dates.
    pub refinement: u32,
}

struct Sizes {
    row: usize,
    dates: usize,
    boundaries: usize,
}

impl Sizes {
    fn new(trade: &Trade, resolution: Resolution) -> Result<Self> {
        let dates = dates::count(trade, PARTS[0] * resolution.refinement)?;
        Ok(Self {
            row: resolution.nodes + SLACK,
            dates: dates * Date::LEN,
            boundaries: (dates * BOUNDARIES_PER_DATE + SPARE_BOUNDARIES) * Boundary::LEN,
        })
    }
}

pub fn workspace_len(trade: &Trade, resolution: Resolution) -> Result<usize> {
    Sizes::new(trade, resolution)
        .map(|sizes| (2 + Scratch::ROWS) * sizes.row + sizes.dates + sizes.boundaries)
}

pub fn rights_value(
    market: &Market,
    trade: &Trade,
    resolution: Resolution,
    mut workspace: &mut [Double],
    mut gradient: Option<&mut Gradient>,
) -> Result<Outcome> {
    let sizes = Sizes::new(trade, resolution)?;
    let workspace = &mut workspace;
    let room = Date::view(take(workspace, sizes.dates)?);
    let mut sweeps = Sweeps {
        rights: take(workspace, sizes.row)?,
        legs: take(workspace, sizes.row)?,
        scratch: Scratch::new(workspace, sizes.row)?,
        boundaries: Boundaries { all: Boundary::view(take(workspace, sizes.boundaries)?), len: 0 },
    };
    let layout = Layout::new(market, trade);
    let mut values = [0.0; PARTS.len()];
    let mut finest = Outcome::default();
    for (level, ((parts, weight), value)) in PARTS.into_iter().zip(WEIGHTS).zip(&mut values).enumerate() {
        let dates = dates::list(trade, parts * resolution.refinement, room)?;
        let error_of = |offer: &_| market.early_fixings_error(trade, offer);
        let early_error = if level == 0 { dates::early_fixings_error(dates, &error_of)? } else { 0.0 };
        layout.prepare(dates, resolution.nodes)?;
        let outcome = sweeps.back(&layout, dates, gradient.is_some())?;
        // The step after today is so short that the finest list's choice today stands.
        let is_final = level == 0 && (outcome.is_exercised_today || !dates::has_window(trade));
        if let Some(gradient) = &mut gradient {
            sweeps.on(&layout, dates, if is_final { 1.0 } else { weight }, gradient);
        }
        if level == 0 {
            finest = Outcome { error: outcome.error + early_error, ..outcome };
        }
        if is_final {
            return Ok(finest);
        }
        *value = outcome.value;
    }
    let (value, error) = extrapolated(trade, values);
    Ok(Outcome { value, error: finest.error + error, ..finest })
}

/// A window's value and its error, from those of the lists with the [`PARTS`].
fn extrapolated(trade: &Trade, [fine, middle, coarse]: [f64; 3]) -> (f64, f64) {
    let first_order = fine + (fine - middle);
    let second_order = SECOND_ORDER * (first_order - (middle + (middle - coarse)));
    let least_error = (LEFT_OVER * (fine - middle).abs()).larger(LEAST_WINDOW_ERROR * trade.face());
    (first_order + second_order, second_order.abs().larger(least_error))
}
