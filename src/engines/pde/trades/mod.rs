//! Any trade under any model of one factor.
//!
//! A sweep forward gives the price of each state, and so the grid's own discount curve. Each flow is then scaled to the
//! value that the true curves give it, so the grid has to find only what rights, caps and convexity add to that.

mod claims;
pub mod fitted;
mod kinks;
pub mod level_table;
mod levels;
mod mesh;
mod problem;
mod rights;
mod roller;

use super::breaks::Breaks;
use super::process::Process;
use super::reach::Reach;
use crate::check;
use crate::engines::trades::{TradeEngine, TradeOptions, TradePrice};
use crate::error::{Error, Result};
use crate::pricing::spot::Spot;
use crate::stored::Double;
use crate::trade::whole::Trade;
use crate::traits::one_factor::OneFactor;
use problem::{Problem, Sizes};

/// A callback is scanned for breaks as if it took this many steps.
const SCANNED_STEPS: u32 = 300;
const A_POINT: f64 = 0.01;

pub(crate) struct ByPde;

impl<M: OneFactor> TradeEngine<M> for ByPde {
    fn workspace_len(_: &Spot<M>, trade: &Trade, options: &TradeOptions) -> Result<usize> {
        Sizes::new(trade, options, mesh::MOST_BREAKS).map(|sizes| sizes.workspace_len())
    }

    fn price(
        spot: &Spot<M>,
        trade: &Trade,
        options: &TradeOptions,
        workspace: &mut [Double],
    ) -> Result<TradePrice> {
        price(&spot.model, spot.r, trade, options, workspace)
    }
}

#[inline(never)]
fn price(
    model: &dyn OneFactor,
    r: f64,
    trade: &Trade,
    options: &TradeOptions,
    workspace: &mut [Double],
) -> Result<TradePrice> {
    let sizes = Sizes::new(trade, options, mesh::MOST_BREAKS)?;
    check::require(workspace.len() >= sizes.workspace_len(), Error::WorkspaceTooShort)?;
    let start = model.initial_state(r)?;
    let horizon = mesh::horizon(trade);
    if mesh::is_over(trade) {
        return TradePrice::new(trade, 0.0, 0.0, 0.0, 0.0);
    }
    let mut breaks = Breaks::default();
    breaks.find(model, start, horizon, SCANNED_STEPS)?;
    check::require(!(breaks.overflowed && options.has_default_grid()), Error::GridTooCoarse)?;
    let process = Process::new(model, start, Some(0.0), breaks.times(), horizon);
    let reach = Reach::for_pricing(process, horizon).following_if_better(horizon)?;
    let grid = reach.grid(horizon, mesh::focus(trade))?;
    // That of now, or of a point higher in case the rate is on its floor.
    let diffusion = model.local(0.0, start + A_POINT)?.diffusion;
    let process = reach.process;
    Problem { model, r, process, grid, target: None, diffusion, trade, options, sizes, valuation: None }
        .price(workspace)
}
