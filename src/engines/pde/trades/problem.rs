//! A trade on three grids, and the limit of their prices.

use super::claims::{self, Claim, Claims};
use super::levels::Target;
use super::mesh::{self, Mesh, Point};
use super::rights;
use super::roller::Roller;
use crate::check;
use crate::engines::exercise::dates::{self, Date};
use crate::engines::pde::grid::Grid;
use crate::engines::pde::process::Process;
use crate::engines::pde::tridiagonal::Node;
use crate::engines::trades::{TradeOptions, TradePrice};
use crate::error::{Error, Result};
use crate::math::record::Record;
use crate::math::rows::take;
use crate::math::{Extremes, exp};
use crate::pricing::trades::legs::accrued_interest;
use crate::pricing::trades::market::{Discount, Market};
use crate::process::stepwise::Volatility;
use crate::stored::Double;
use crate::trade::whole::Trade;
use crate::traits::one_factor::OneFactor;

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
/// Even the coarsest grid's bond is this close to the true one, unless clipping has moved it.
const CLIPPING_TOLERANCE: f64 = 2e-4;
/// The roller's two rows, three for claims, and four for rights.
const ROWS: usize = 9;

pub struct Sizes {
    pub intervals: usize,
    dates: usize,
    pub points: usize,
    claims: usize,
}

impl Sizes {
    /// For a model with at most so many `breaks`.
    pub fn new(trade: &Trade, options: &TradeOptions, breaks: usize) -> Result<Self> {
        let dates = dates::count(trade, FINENESS[0] * options.refinement)?;
        Ok(Self {
            intervals: options.nodes.unwrap_or(DEFAULT_INTERVALS),
            dates,
            points: mesh::most_points(trade, dates, breaks, FINENESS[0] * options.refinement)?,
            claims: claims::most_claims(trade),
        })
    }

    pub fn workspace_len(&self) -> usize {
        let of_lists = self.dates * Date::LEN + self.points * Point::LEN + self.claims * Claim::LEN;
        (self.intervals + 1) * (Node::LEN + ROWS) + of_lists
    }
}

#[derive(Clone, Copy, Default)]
pub struct Solution {
    pub legs: f64,
    pub rights: f64,
    pub accrued: f64,
    /// From what is known to be approximate, beside the grid.
    pub doubt: f64,
}

impl Solution {
    pub fn price(&self, trade: &Trade) -> f64 {
        if trade.is_option() { self.rights } else { self.legs + self.rights }
    }
}

/// Values something on one grid, with the workspace that is left.
pub type Valuation<'a> = &'a dyn Fn(&mut Claims, &mut [Double]) -> Result<Solution>;
/// Gets a grid that has been swept forward, the dates of exercise, and the workspace that is left.
type OnGrid<'a, T> = &'a mut dyn FnMut(Roller, &Mesh, &[Date], &mut [Double]) -> Result<T>;

pub struct Problem<'a> {
    pub model: &'a dyn OneFactor,
    pub r: f64,
    pub process: Process<'a>,
    pub grid: Grid,
    /// Unless the state is the rate, the rates that are to be fitted.
    pub target: Option<Target<'a>>,
    /// That of a Gaussian model which stands in for this one, to judge the error of early fixings.
    pub diffusion: f64,
    pub trade: &'a Trade<'a>,
    pub options: &'a TradeOptions<'a>,
    pub sizes: Sizes,
    /// What is valued on the trade's mesh, if not the trade.
    pub valuation: Option<Valuation<'a>>,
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
    // The whole of it counts, as the errors of space and of time may cancel in it.
    let disagreement = (fine + correction - from_coarser).abs();
    (fine + correction, disagreement.larger(left_over * correction.abs()))
}

impl Problem<'_> {
    pub fn price(&self, workspace: &mut [Double]) -> Result<TradePrice> {
        let Self { trade, options, .. } = self;
        let mut solutions = [Solution::default(); FINENESS.len()];
        for (solution, fineness) in solutions.iter_mut().zip(FINENESS) {
            *solution = self.solve(fineness, workspace)?;
        }

        let face = trade.face();
        let has_window = dates::has_window(trade);
        // Kinks that are carried across the grid are distorted, and three grids may then agree by chance.
        let left_over = if self.process.is_carried(mesh::horizon(trade))? { 1.0 } else { LEFT_OVER };
        let unseen = if has_window { UNSEEN_IN_WINDOWS } else { UNSEEN_ERROR };
        let (legs, legs_error) = extrapolate(solutions.map(|solution| solution.legs), false, left_over);
        let (rights, rights_error) =
            extrapolate(solutions.map(|solution| solution.rights), has_window, left_over);
        let [finest, ..] = solutions;
        let grid_error = rights_error + if trade.is_option() { 0.0 } else { legs_error };
        check::require(
            check::result(grid_error)? <= TOLERANCE * face || !options.has_default_grid(),
            Error::GridTooCoarse,
        )?;
        TradePrice::new(trade, legs, rights, finest.accrued, grid_error + finest.doubt + unseen * face)
    }

    pub fn on_grid<T>(&self, fineness: u32, mut workspace: &mut [Double], run: OnGrid<T>) -> Result<T> {
        let Self { process, grid, target, trade, options, sizes, .. } = self;
        let workspace = &mut workspace;
        let parts = fineness * options.refinement;
        let dates = dates::list(trade, parts, Date::view(take(workspace, sizes.dates * Date::LEN)?))?;
        let points = Point::view(take(workspace, sizes.points * Point::LEN)?);
        let mut mesh = Mesh::new(trade, dates, process, parts, points)?;
        let intervals = sizes.intervals / FINENESS[0] as usize * fineness as usize;
        let mut roller = Roller::new(process, grid, intervals, workspace)?;
        if let Some(target) = target {
            roller.fit_to(*target, &mesh, workspace)?;
        }
        roller.find_bonds(&mut mesh, take(&mut &mut **workspace, intervals + 1)?)?;
        run(roller, &mesh, dates, workspace)
    }

    pub fn solve(&self, fineness: u32, workspace: &mut [Double]) -> Result<Solution> {
        self.on_grid(fineness, workspace, &mut |roller, mesh, dates, rest| {
            self.value(roller, mesh, dates, rest)
        })
    }

    fn value(
        &self,
        roller: Roller,
        mesh: &Mesh,
        dates: &[Date],
        mut workspace: &mut [Double],
    ) -> Result<Solution> {
        let Self { model, r, trade, options, sizes, .. } = self;
        let workspace = &mut workspace;
        let clipping = self.clipping_error(mesh)?;
        let log_bond = |t| model.log_bond(*r, t).unwrap_or_else(|| mesh.log_bond(mesh.index(t)));
        let market = Market {
            discount: Discount::Model(&log_bond),
            forecast: options.forecast,
            spread: options.spread,
            shift: options.shift,
            volatility: Volatility::constant(0.0, 0.0),
        };
        let mut claims = Claims::new(roller, mesh, &market, sizes.claims, workspace)?;
        if let Some(valuation) = self.valuation {
            return valuation(&mut claims, workspace);
        }
        let legs = claims.legs_value(trade, workspace)?;
        let legs_doubt = if trade.is_option() { 0.0 } else { claims.doubt };
        let rights = rights::value(&mut claims, trade, dates, workspace)?;
        let doubt = legs_doubt + clipping + self.early_fixings_error(&market, dates)?;
        Ok(Solution { legs, rights, accrued: accrued_interest(&market, trade), doubt })
    }

    /// Where the variance would be negative the model has no one meaning. A bond shows if that matters.
    fn clipping_error(&self, mesh: &Mesh) -> Result<f64> {
        let horizon = mesh.time(mesh.last());
        if !self.process.clips_variance(self.grid.whole, horizon) {
            return Ok(0.0);
        }
        let doubt = (exp(mesh.log_bond(mesh.last())) - self.model.unclipped_bond(self.r, horizon)?).abs();
        check::require(doubt <= CLIPPING_TOLERANCE, Error::NegativeVariance)?;
        Ok(doubt * self.trade.face())
    }

    fn early_fixings_error(&self, market: &Market, dates: &[Date]) -> Result<f64> {
        let market = Market { volatility: Volatility::constant(0.0, self.diffusion), ..*market };
        dates::early_fixings_error(dates, &|offer| market.early_fixings_error(self.trade, offer))
    }
}
