//! A price and its error, from solutions at several resolutions.

use super::breaks::Breaks;
use super::claim::{Bounds, Claim};
use super::gaussian_frame::GaussianFrame;
use super::process::Process;
use super::rate_frame::RateFrame;
use super::rollback::{Resolution, Solution};
use super::tridiagonal::{Node, nodes};
use super::{PdeOptions, PdePrice};
use crate::check;
use crate::error::{Error, Result};
use crate::math::Extremes;
use crate::stored::{Double, as_stored};
use crate::trade::{CashFlows, Contract};
use crate::traits::one_factor::OneFactor;

/// As shares of face: the largest error that the default grid returns, and the error above which it takes
/// more steps if that would help.
const TOLERANCE: f64 = 2.5e-5;
const TARGET: f64 = 4e-6;
/// No grid would get closer than this share of a price, which matters only if that is a million times face.
const FINEST: f64 = 2.5e-11;
/// Each retry takes four times the steps.
const RETRIES: u32 = 2;
/// The least share of a correction that is taken to be left after it.
const LEFT_IF_SMOOTH: f64 = 0.025;
const LEFT_IF_NOT: f64 = 0.25;
/// What rounding may add to a solution, as a share of its size, for each node or step.
const ROUNDING: f64 = 4.0 * f64::EPSILON;
/// What a grid with open ends may miss of a bond, however well its solutions agree.
const BEYOND_THE_GRID: f64 = 1e-9;
/// A price further outside its bounds than this share of face is not a small slip, whatever its error.
const LARGEST_SLIP: f64 = 0.01;
/// Steps are this many times shorter for a callback with too many breaks to list.
const ROUGH_SPLITS: u32 = 16;
/// More steps would help if they are to blame for this share of the error.
const MOSTLY_STEPS: f64 = 0.3;
/// A cautious error is cut to this share of the tolerance, which leaves room for the terms that are added to it.
const TRUSTED: f64 = 0.8;
/// A price is promised to be within this many times its error.
const ERROR_REACH: f64 = 3.0;

pub fn price(
    model: &dyn OneFactor,
    r: f64,
    claim: Claim,
    options: &PdeOptions,
    workspace: &mut [Double],
) -> Result<PdePrice> {
    let start = model.initial_state(r)?;
    let nodes = nodes(workspace, options.intervals as usize + 1)?;
    if claim.horizon() == claim.today() {
        let value = if let Claim::Payoff { payoff, .. } = claim { payoff.at(r)? } else { 0.0 };
        return Ok(PdePrice {
            price: check::result(claim.settle_today(Solution { value, bond: 0.0 }))?,
            error: 0.0,
        });
    }
    let Some(model) = model.as_gaussian() else { return price_on_rates(model, start, claim, options, nodes) };
    let frame = GaussianFrame::new(model, claim, r, options.lambda, options.intervals as usize)?;
    let solver = Solver {
        solve: &|nodes, resolution| frame.solve(nodes, resolution),
        claim,
        options,
        has_open_ends: matches!(claim, Claim::Payoff { .. }),
        is_rough: false,
    };
    let mut estimate = solver.estimate(nodes)?;
    estimate.error += frame.unseen_error();
    solver.accept(estimate, false)
}

/// Out of line, so that Gaussian models do not get the breaks' stack.
#[inline(never)]
fn price_on_rates(
    model: &dyn OneFactor,
    r: f64,
    claim: Claim,
    options: &PdeOptions,
    nodes: &mut [Node],
) -> Result<PdePrice> {
    let mut breaks = Breaks::default();
    breaks.find(model, r, claim.horizon(), options.steps)?;
    let process = Process::new(model, r, Some(options.lambda), breaks.times(), claim.horizon());
    let frame = RateFrame::new(process, claim)?;
    let solver = Solver {
        solve: &|nodes, resolution| frame.solve(nodes, resolution),
        claim,
        options,
        has_open_ends: true,
        is_rough: breaks.overflowed,
    };
    let mut estimate = solver.estimate(nodes)?;
    if frame.clips_variance() {
        // Where the variance would be negative the model has no one meaning. A bond shows if that matters.
        let maturity = [claim.horizon()];
        let zero = Contract::bond(CashFlows::new(as_stored(&maturity), as_stored(&[1.0]))?, &[], &[])?;
        let claim = Claim::Contract(&zero);
        let frame = RateFrame::new(process, claim)?;
        let control = Solver { solve: &|nodes, resolution| frame.solve(nodes, resolution), claim, ..solver };
        let bond = control.estimate(nodes)?;
        let doubt = (bond.solution.value - model.unclipped_bond(r, claim.horizon())?).abs();
        let is_harmless = doubt <= TOLERANCE.larger(ERROR_REACH * bond.error);
        check::require(is_harmless || !options.is_automatic(), Error::NegativeVariance)?;
        estimate.error += doubt * solver.claim.face(estimate.solution.value);
    }
    solver.accept(estimate, process.has_positive_rates())
}

struct Solver<'a> {
    solve: &'a dyn Fn(&mut [Node], Resolution) -> Result<Solution>,
    claim: Claim<'a>,
    options: &'a PdeOptions,
    /// Whether what lies beyond the grid is unknown.
    has_open_ends: bool,
    is_rough: bool,
}

#[derive(Clone, Copy)]
struct Estimate {
    solution: Solution,
    error: f64,
    /// The part that more steps would remove.
    step_error: f64,
}

/// How a quantity changes from grid to grid.
struct Convergence {
    /// What extrapolation adds to the finest solution, and the part of that which is due to the steps.
    correction: f64,
    from_steps: f64,
    /// How far the two coarser grids' extrapolation is from that of the two finer.
    disagreement: f64,
}

impl Convergence {
    /// At order 2 a solution's error is a third of its change from the one before.
    fn of([fine, half, quarter, quarter_with_more_steps]: [f64; 4]) -> Self {
        let correction = (fine - half) / 3.0;
        Self {
            correction,
            from_steps: (quarter_with_more_steps - quarter) / 12.0,
            disagreement: (fine + correction - (half + (half - quarter) / 3.0)).abs(),
        }
    }

    /// The errors of space and of time may cancel on these grids, and not in the limit.
    fn uncancelled(&self) -> f64 {
        self.from_steps.abs() + (self.correction - self.from_steps).abs()
    }
}

impl Solver<'_> {
    fn estimate(&self, nodes: &mut [Node]) -> Result<Estimate> {
        let mut splits = if self.is_rough { ROUGH_SPLITS } else { 1 };
        let mut retries = if self.options.is_automatic() && !self.is_rough { RETRIES } else { 0 };
        loop {
            let estimate = self.compare_grids(nodes, splits)?;
            let face = self.claim.face(estimate.solution.value);
            let would_gain =
                estimate.error > TARGET * face && estimate.step_error > MOSTLY_STEPS * estimate.error;
            if retries == 0 || !(would_gain || estimate.error > TOLERANCE * face) {
                return Ok(estimate);
            }
            splits *= 4;
            retries -= 1;
        }
    }

    /// Solves on the grid, and on grids a half and a quarter as fine. The first two give the price. The third
    /// shows whether the error falls as it should, and is cheap enough to solve again with one thing changed.
    fn compare_grids(&self, nodes: &mut [Node], splits: u32) -> Result<Estimate> {
        let quarter = Resolution {
            intervals: self.options.intervals as usize / 4,
            steps: f64::from(self.options.steps) / 4.0,
            splits,
            trimmed: false,
        };
        let mut solve = |resolution| (self.solve)(nodes, resolution);
        let finer = |times: u32| Resolution {
            intervals: quarter.intervals * times as usize,
            splits: splits * times,
            ..quarter
        };
        let solutions = [
            solve(finer(4))?,
            solve(finer(2))?,
            solve(quarter)?,
            solve(Resolution { splits: 2 * splits, ..quarter })?,
        ];
        let [fine, _, coarse, _] = solutions;

        let value = Convergence::of(solutions.map(|solution| solution.value));
        // An option may be out of the money on every grid only because its bond is wrong on them all.
        let bond = Convergence::of(solutions.map(|solution| solution.bond));

        let has_window = matches!(self.claim, Claim::Contract(contract)
            if contract.exercise_dates().is_some_and(|dates| dates.has_window));
        // A free boundary, or a jump inside a step, leaves errors that may fall only at order 1.
        let is_smooth = !has_window && !self.is_rough;
        let uncancelled = value.uncancelled().larger(bond.uncancelled());
        let cautious = if is_smooth { uncancelled } else { 2.0 * uncancelled };
        let mut error = if is_smooth && !self.options.extrapolate {
            value.correction.abs()
        } else if self.options.is_automatic() {
            // Rather than refuse, trust that extrapolation removes most of it, as far as the third grid agrees.
            let left = uncancelled * if is_smooth { LEFT_IF_SMOOTH } else { LEFT_IF_NOT };
            cautious.smaller(TRUSTED * TOLERANCE * self.claim.face(fine.value)).larger(left)
        } else {
            cautious
        };
        // At order 1, this is what the steps leave after extrapolation.
        let step_error = 4.0 * value.from_steps.abs().larger(bond.from_steps.abs());
        if !is_smooth {
            error = error.larger(step_error);
        }
        error = error.larger(value.disagreement).larger(bond.disagreement);
        if self.has_open_ends {
            let trimmed = solve(Resolution { trimmed: true, ..quarter })?;
            error += (trimmed.value - coarse.value).abs();
            error = error.larger(BEYOND_THE_GRID * fine.bond.abs());
        }
        let work = f64::from(self.options.intervals) + f64::from(self.options.steps) * f64::from(splits);
        error += ROUNDING * work * (fine.value.abs() + fine.bond.abs());
        // `larger` has hidden any solution that is NaN.
        if solutions.iter().any(|solution| (solution.value + solution.bond).is_nan()) {
            error = f64::INFINITY;
        }
        let extrapolated =
            Solution { value: fine.value + value.correction, bond: fine.bond + bond.correction };
        Ok(Estimate {
            solution: if self.options.extrapolate { extrapolated } else { fine },
            error,
            step_error,
        })
    }

    fn accept(
        &self,
        Estimate { solution, error, .. }: Estimate,
        rates_are_positive: bool,
    ) -> Result<PdePrice> {
        let value = check::result(solution.value)?;
        let face = self.claim.face(value);
        let Bounds { low, high } = self.claim.bounds(solution.bond, rates_are_positive);
        let bounded = value.smaller(high).larger(low);
        let slip = (bounded - value).abs();
        check::require(slip <= (ERROR_REACH * error).smaller(LARGEST_SLIP * face), Error::GridTooCoarse)?;
        let finest = FINEST * value.abs().larger(solution.bond.abs());
        let largest_error =
            if self.options.is_automatic() { (TOLERANCE * face).larger(finest) } else { f64::MAX };
        check::require(error <= largest_error, Error::GridTooCoarse)?;
        let price = check::result(self.claim.settle_today(Solution { value: bounded, ..solution }))?;
        Ok(PdePrice { price, error: error + f64::EPSILON * price.abs() })
    }
}
