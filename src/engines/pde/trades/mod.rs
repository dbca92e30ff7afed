//! Any trade under any model of one factor.
//!
//! A sweep forward gives the price of each state, and so the grid's own discount curve. Each flow is then scaled to the
//! value that the true curves give it, so the grid has to find only what rights, caps and convexity add to that.

mod claims;
mod kinks;
mod mesh;
mod rights;
mod roller;

use super::breaks::Breaks;
use super::grid::Grid;
use super::process::Process;
use super::reach::Reach;
use super::tridiagonal::Node;
use crate::check;
use crate::engines::exercise::dates::{self, Date};
use crate::engines::trades::{TradeEngine, TradeOptions, TradePrice};
use crate::error::{Error, Result};
use crate::math::record::Record;
use crate::math::rows::take;
use crate::math::{Extremes, exp};
use crate::pricing::spot::Spot;
use crate::pricing::trades::legs::accrued_interest;
use crate::pricing::trades::market::{Discount, Market};
use crate::process::stepwise::Volatility;
use crate::stored::Double;
use crate::trade::SAME_DATE;
use crate::trade::whole::Trade;
use crate::traits::one_factor::OneFactor;
use claims::{Claim, Claims};
use mesh::{Mesh, Point};
use roller::Roller;

const DEFAULT_INTERVALS: usize = 400;
/// Each solution has this many times the intervals and the steps of the last.
const FINENESS: [u32; 3] = [4, 2, 1];
/// As a share of the largest notional: the most error that the default grid returns.
const TOLERANCE: f64 = 2.5e-5;
/// What the grid's open ends and rounding may cost, as such a share.
const UNSEEN_ERROR: f64 = 1e-9;
/// What a boundary of exercise may cost that passes between the nodes around today's rate.
const UNSEEN_IN_WINDOWS: f64 = 2e-6;
/// The least share of the extrapolation that is taken to be left after it.
const LEFT_OVER: f64 = 0.02;
/// A callback is scanned for breaks as if it took this many steps.
const SCANNED_STEPS: u32 = 300;
/// Even the coarsest grid's bond is this close to the true one, unless clipping has moved it.
const CLIPPING_TOLERANCE: f64 = 2e-4;
const A_POINT: f64 = 0.01;
/// The roller's two rows, three for claims, and four for rights.
const ROWS: usize = 9;

pub(crate) struct ByPde;

impl<M: OneFactor> TradeEngine<M> for ByPde {
    fn workspace_len(_: &Spot<M>, trade: &Trade, options: &TradeOptions) -> Result<usize> {
        Sizes::new(trade, options).map(|sizes| sizes.workspace_len())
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

struct Sizes {
    intervals: usize,
    dates: usize,
    points: usize,
    claims: usize,
}

impl Sizes {
    fn new(trade: &Trade, options: &TradeOptions) -> Result<Self> {
        let dates = dates::count(trade, FINENESS[0] * options.refinement)?;
        Ok(Self {
            intervals: options.nodes.unwrap_or(DEFAULT_INTERVALS),
            dates,
            points: mesh::most_points(trade, dates, FINENESS[0] * options.refinement)?,
            claims: claims::most_claims(trade),
        })
    }

    fn workspace_len(&self) -> usize {
        let of_lists = self.dates * Date::LEN + self.points * Point::LEN + self.claims * Claim::LEN;
        (self.intervals + 1) * (Node::LEN + ROWS) + of_lists
    }
}

#[derive(Clone, Copy, Default)]
struct Solution {
    legs: f64,
    rights: f64,
    accrued: f64,
    /// From what is known to be approximate, beside the grid.
    doubt: f64,
}

struct Problem<'a> {
    model: &'a dyn OneFactor,
    r: f64,
    process: Process<'a>,
    trade: &'a Trade<'a>,
    options: &'a TradeOptions<'a>,
    sizes: Sizes,
}

#[inline(never)]
fn price(
    model: &dyn OneFactor,
    r: f64,
    trade: &Trade,
    options: &TradeOptions,
    workspace: &mut [Double],
) -> Result<TradePrice> {
    let sizes = Sizes::new(trade, options)?;
    check::require(workspace.len() >= sizes.workspace_len(), Error::WorkspaceTooShort)?;
    let start = model.initial_state(r)?;
    let horizon = mesh::horizon(trade);
    if horizon <= SAME_DATE && trade.open_rights().next().is_none() {
        return TradePrice::new(trade, 0.0, 0.0, 0.0, 0.0);
    }
    let mut breaks = Breaks::default();
    breaks.find(model, start, horizon, SCANNED_STEPS)?;
    let is_default = options.nodes.is_none() && options.refinement == 1;
    check::require(!(breaks.overflowed && is_default), Error::GridTooCoarse)?;
    let process = Process::new(model, start, Some(0.0), breaks.times(), horizon);
    let reach = Reach::for_pricing(process, horizon).following_if_better(horizon)?;
    let grid = reach.grid(horizon, mesh::focus(trade))?;
    let problem = Problem { model, r, process: reach.process, trade, options, sizes };
    let mut solutions = [Solution::default(); FINENESS.len()];
    for (solution, fineness) in solutions.iter_mut().zip(FINENESS) {
        *solution = problem.solve(&grid, fineness, workspace)?;
    }

    let face = trade.face();
    let has_window = dates::has_window(trade);
    // Kinks that are carried across the grid are distorted, and three grids may then agree by chance.
    let left_over = if problem.process.is_carried(horizon)? { 1.0 } else { LEFT_OVER };
    let unseen = if has_window { UNSEEN_IN_WINDOWS } else { UNSEEN_ERROR };
    let (legs, legs_error) = extrapolate(solutions.map(|solution| solution.legs), false, left_over);
    let (rights, rights_error) =
        extrapolate(solutions.map(|solution| solution.rights), has_window, left_over);
    let [finest, ..] = solutions;
    let grid_error = rights_error + if trade.is_option() { 0.0 } else { legs_error };
    check::require(check::result(grid_error)? <= TOLERANCE * face || !is_default, Error::GridTooCoarse)?;
    TradePrice::new(trade, legs, rights, finest.accrued, grid_error + finest.doubt + unseen * face)
}

/// The limit and its error, of which `left_over` times the correction is the least. A window leaves an error of first
/// order, beside the grid's of second.
fn extrapolate([fine, middle, coarse]: [f64; 3], has_window: bool, left_over: f64) -> (f64, f64) {
    if has_window {
        let first_order = fine + (fine - middle);
        let second_order = (first_order - (middle + (middle - coarse))) / 3.0;
        return (first_order + second_order, second_order.abs().larger(left_over * (fine - middle).abs()));
    }
    let correction = (fine - middle) / 3.0;
    let from_coarser = middle + (middle - coarse) / 3.0;
    (fine + correction, ((fine + correction - from_coarser).abs() / 3.0).larger(left_over * correction.abs()))
}

impl Problem<'_> {
    fn solve(&self, grid: &Grid, fineness: u32, mut workspace: &mut [Double]) -> Result<Solution> {
        let Self { model, r, process, trade, options, sizes } = self;
        let workspace = &mut workspace;
        let parts = fineness * options.refinement;
        let dates = dates::list(trade, parts, Date::view(take(workspace, sizes.dates * Date::LEN)?))?;
        let points = Point::view(take(workspace, sizes.points * Point::LEN)?);
        let mut mesh = Mesh::new(trade, dates, process, parts, points)?;
        let intervals = sizes.intervals / FINENESS[0] as usize * fineness as usize;
        let mut roller = Roller::new(process, grid, intervals, workspace)?;
        roller.find_bonds(&mut mesh, take(&mut &mut **workspace, intervals + 1)?)?;
        let clipping = self.clipping_error(grid, &mesh)?;

        let log_bond = |t| model.log_bond(*r, t).unwrap_or_else(|| mesh.log_bond(mesh.index(t)));
        let market = Market {
            discount: Discount::Model(&log_bond),
            forecast: options.forecast,
            spread: options.spread,
            shift: options.shift,
            volatility: Volatility::constant(0.0, 0.0),
        };
        let mut claims = Claims::new(roller, &mesh, &market, sizes.claims, workspace)?;
        let legs = claims.legs_value(trade, workspace)?;
        let legs_doubt = if trade.is_option() { 0.0 } else { claims.doubt };
        let rights = rights::value(&mut claims, trade, dates, workspace)?;
        let doubt = legs_doubt + clipping + self.early_fixings_error(&market, dates)?;
        Ok(Solution { legs, rights, accrued: accrued_interest(&market, trade), doubt })
    }

    /// Where the variance would be negative the model has no one meaning. A bond shows if that matters.
    fn clipping_error(&self, grid: &Grid, mesh: &Mesh) -> Result<f64> {
        let horizon = mesh.time(mesh.last());
        if !self.process.clips_variance(grid.whole, horizon) {
            return Ok(0.0);
        }
        let doubt = (exp(mesh.log_bond(mesh.last())) - self.model.unclipped_bond(self.r, horizon)?).abs();
        check::require(doubt <= CLIPPING_TOLERANCE, Error::NegativeVariance)?;
        Ok(doubt * self.trade.face())
    }

    /// As under a Gaussian model with the diffusion that the rate has now, or would have a point higher.
    fn early_fixings_error(&self, market: &Market, dates: &[Date]) -> Result<f64> {
        let diffusion = self.model.local(0.0, self.process.start + A_POINT)?.diffusion;
        let market = Market { volatility: Volatility::constant(0.0, diffusion), ..*market };
        dates::early_fixings_error(&market, self.trade, dates)
    }
}
