//! Trades and quotes under a lognormal rate that is fitted to a curve. The sweep forward finds its levels.

use super::claims::Claims;
use super::levels::{Levels, Target};
use super::mesh;
use super::problem::{Problem, Sizes, Solution, Valuation};
use super::rights;
use crate::check;
use crate::engines::pde::grid::{Grid, Range};
use crate::engines::pde::process::Process;
use crate::engines::trades::{TradeEngine, TradeOptions, TradePrice};
use crate::error::{Error, Result};
use crate::math::decay::decay_integral;
use crate::math::{Extremes, square};
use crate::pricing::spot::Spot;
use crate::pricing::trades::quoted::Quoted;
use crate::process::fitted_lognormal::{FittedLognormal, LognormalRates};
use crate::stored::Double;
use crate::trade::leg::LegPayoff;
use crate::trade::whole::Trade;

/// The half-widths of the grid and of its likely part, in standard deviations of the state at the horizon.
const EDGE: f64 = 6.5;
const LIKELY: f64 = 5.0;
/// An index that is paid at most this long before its end has a mean that no high rate can move. It covers an index
/// whose dates are those of its coupon but for holidays.
const SLIGHTLY_EARLY: f64 = 10.5 / 365.0;
/// For a mean that would be infinite, the most that a rate may exceed its forward. Twice this must give the same price,
const CEILING: f64 = 4.0;
/// to within this share of the largest notional.
const CEILING_TOLERANCE: f64 = 1e-6;
/// Otherwise the ceiling only keeps products finite.
const NO_CEILING: f64 = 1e100;
/// A draft comes from two grids, with a half and a quarter of at most these intervals.
const DRAFT_INTERVALS: usize = 200;

pub(crate) struct ByFittedPde;

impl<M: LognormalRates> TradeEngine<M> for ByFittedPde {
    fn workspace_len(spot: &Spot<M>, trade: &Trade, options: &TradeOptions) -> Result<usize> {
        workspace_len(&spot.model.process(), trade, options)
    }

    fn price(
        spot: &Spot<M>,
        trade: &Trade,
        options: &TradeOptions,
        workspace: &mut [Double],
    ) -> Result<TradePrice> {
        price(&spot.model.process(), trade, options, workspace, None)
    }
}

pub(super) fn sizes(rates: &FittedLognormal, trade: &Trade, options: &TradeOptions) -> Result<Sizes> {
    Sizes::new(trade, options, rates.curve.times().len())
}

pub fn workspace_len(rates: &FittedLognormal, trade: &Trade, options: &TradeOptions) -> Result<usize> {
    let sizes = sizes(rates, trade, options)?;
    Ok(sizes.workspace_len() + Levels::workspace_len(sizes.intervals + 1, sizes.points))
}

/// How well a quote is valued.
#[derive(Clone, Copy, PartialEq)]
pub enum Effort {
    /// To about four digits, in an eighth of the time. It is smooth in the parameters.
    Draft,
    Full,
}

/// The model's value of the sides of a quote that are compared, and its error. The workspace is that of its trade.
pub fn quote_value(
    rates: &FittedLognormal,
    quoted: &Quoted,
    options: &TradeOptions,
    effort: Effort,
    workspace: &mut [Double],
) -> Result<(f64, f64)> {
    let trade = quoted.trade();
    let valuation: Valuation = &|claims, workspace| {
        let value = optionlets_value(claims, quoted, workspace)?;
        let (legs, rights) = if trade.is_option() { (0.0, value) } else { (value, 0.0) };
        Ok(Solution { legs, rights, ..Solution::default() })
    };
    if effort == Effort::Full {
        return price(rates, trade, options, workspace, Some(valuation))
            .map(|found| (found.price, found.error));
    }
    let intervals = options.nodes.map_or(DRAFT_INTERVALS, |nodes| nodes.min(DRAFT_INTERVALS));
    let options = TradeOptions { nodes: Some(intervals), ..*options };
    let problem = problem(rates, trade, &options, Some(valuation))?;
    let mut value = |fineness| problem.solve(fineness, workspace).map(|found| found.price(trade));
    let (fine, coarse) = (value(2)?, value(1)?);
    let correction = (fine - coarse) / 3.0;
    Ok((check::result(fine + correction)?, correction.abs()))
}

fn optionlets_value(claims: &mut Claims, quoted: &Quoted, workspace: &mut [Double]) -> Result<f64> {
    let market = *claims.market;
    let mut value = 0.0;
    let Some(offer) = quoted.trade().only_offer() else {
        quoted.each_gain(&market, &mut |gain| {
            value += claims.add_caplet(gain, 1.0);
            Ok(())
        })?;
        return Ok(value + claims.value_today(workspace)?);
    };
    quoted.each_gain(&market, &mut |gain| {
        value += rights::european_value(claims, gain, offer.notice, workspace)?;
        Ok(())
    })?;
    Ok(value)
}

#[inline(never)]
fn price(
    rates: &FittedLognormal,
    trade: &Trade,
    options: &TradeOptions,
    workspace: &mut [Double],
    valuation: Option<Valuation>,
) -> Result<TradePrice> {
    check::require(workspace.len() >= workspace_len(rates, trade, options)?, Error::WorkspaceTooShort)?;
    if mesh::is_over(trade) {
        return TradePrice::new(trade, 0.0, 0.0, 0.0, 0.0);
    }
    let mut problem = problem(rates, trade, options, valuation)?;
    let ceiling_error = ceiling_error(&mut problem, workspace)?;
    let found = problem.price(workspace)?;
    Ok(TradePrice { error: found.error + ceiling_error, ..found })
}

pub(super) fn problem<'a>(
    rates: &'a FittedLognormal,
    trade: &'a Trade,
    options: &'a TradeOptions,
    valuation: Option<Valuation<'a>>,
) -> Result<Problem<'a>> {
    let horizon = mesh::horizon(trade);
    let greatest_height = rates.greatest_height(horizon, options.shift)?;
    let ceiling = if has_infinite_mean(trade) { CEILING } else { NO_CEILING };
    Ok(Problem {
        model: rates,
        r: 0.0,
        process: Process::new(rates, 0.0, None, &[], horizon),
        grid: grid(rates, horizon, mesh::focus(trade), options.shift)?,
        target: Some(Target { rates: *rates, rise: options.shift, ceiling }),
        diffusion: rates.sigma * greatest_height,
        trade,
        options,
        sizes: sizes(rates, trade, options)?,
        valuation,
    })
}

/// It is smooth in the parameters, so prices are too.
fn grid(rates: &FittedLognormal, horizon: f64, focus: f64, rise: f64) -> Result<Grid> {
    let spread = check::result(rates.spread(horizon))?;
    // Discounting weights low states. This is how far it would move them if the rate were linear in the state, which
    // overstates it for a lognormal one.
    let height = rates.curve.mean_forward(0.0, horizon) + rise + rates.shift;
    let pull = 0.5 * rates.sigma * height * square(decay_integral(rates.kappa, horizon));
    let pull = pull.smaller(EDGE * spread);
    let range = |deviations: f64| Range { low: -deviations * spread - pull, high: deviations * spread };
    let core = rates.spread(focus);
    Ok(Grid {
        whole: range(EDGE),
        likely: range(LIKELY),
        core: Range { low: -core, high: core },
        pole: f64::NEG_INFINITY,
        floor: None,
    })
}

/// The mean of e^∫r is infinite under a lognormal rate. So is that of an index, unless it is discounted from its end.
fn has_infinite_mean(trade: &Trade) -> bool {
    let mut has_one = false;
    for (leg, period) in trade.unpaid() {
        trade.coupon(leg, period, &mut |flow| {
            let is_margined = leg.payoff == LegPayoff::Future;
            has_one |=
                flow.growth.is_some_and(|growth| is_margined || growth.end - flow.payment > SLIGHTLY_EARLY);
        });
    }
    has_one
}

/// What a ceiling twice as high would change. On one grid, the grid's own errors cancel.
fn ceiling_error(problem: &mut Problem, workspace: &mut [Double]) -> Result<f64> {
    let Some(target) = problem.target.filter(|target| target.ceiling == CEILING) else { return Ok(0.0) };
    problem.target = Some(Target { ceiling: 2.0 * CEILING, ..target });
    let higher = problem.solve(1, workspace)?.price(problem.trade);
    problem.target = Some(target);
    let change = (higher - problem.solve(1, workspace)?.price(problem.trade)).abs();
    check::require(change <= CEILING_TOLERANCE * problem.trade.face(), Error::InfiniteMean).map(|()| change)
}
