//! The pricing equation u_t + μu_x + ½σ²u_xx − r·u = 0 of any model, on a grid of short rates.
//! A shift of the rate is certain, so it stays off the grid and discounts the cash instead.

use super::claim::Claim;
use super::grid::Grid;
use super::operator::{Discounts, set_operator};
use super::payoff::average_payoff;
use super::process::Process;
use super::reach::Reach;
use super::rollback::{AfterStage, Frame, Gap, Resolution, Solution, roll_back};
use super::tridiagonal::{Node, STAGE, factor, first_stage, leading, second_stage};
use crate::certain::{certain, impossible};
use crate::error::{Error, Result};
use crate::math::{Extremes, sqrt};
use crate::trade::SAME_DATE;

/// After the last exercise only the bond is left. It gets a grid of its own, since a short option on a long
/// bond needs a narrow grid and the bond a wide one.
pub struct RateFrame<'a> {
    claim: Claim<'a>,
    late: Stretch<'a>,
    early: Option<Stretch<'a>>,
}

/// A span of time on one grid.
struct Stretch<'a> {
    process: Process<'a>,
    grid: Grid,
    span: Gap,
    /// The first time whose kink must be resolved.
    focus: f64,
}

impl<'a> RateFrame<'a> {
    pub fn new(process: Process<'a>, claim: Claim<'a>) -> Result<Self> {
        let today = claim.today();
        let horizon = claim.horizon();
        let stretch = |span: Gap, focus: f64| -> Result<Stretch<'a>> {
            let reach = Reach::for_pricing(process, horizon).following_if_better(span.to)?;
            let grid = reach.grid(span.to, focus.larger(SAME_DATE))?;
            Ok(Stretch { process: reach.process, grid, span, focus })
        };
        let dates = match claim {
            Claim::Contract(contract) => contract.exercise_dates().filter(|dates| dates.last > today),
            Claim::Payoff { .. } => None,
        };
        let whole = Gap { from: today, to: horizon };
        Ok(match dates {
            Some(dates) if dates.last < horizon => Self {
                claim,
                late: stretch(Gap { from: dates.last, ..whole }, horizon)?,
                early: Some(stretch(Gap { to: dates.last, ..whole }, dates.first_expiry)?),
            },
            Some(dates) => Self { claim, late: stretch(whole, dates.first_expiry)?, early: None },
            None => Self { claim, late: stretch(whole, horizon)?, early: None },
        })
    }

    pub fn clips_variance(&self) -> bool {
        let Stretch { process, grid, span, .. } = &self.late;
        process.clips_variance(grid.whole, span.to)
    }

    pub fn solve(&self, workspace: &mut [Node], resolution: Resolution) -> Result<Solution> {
        let late = &self.late;
        let nodes = late.lay_out(workspace, resolution)?;
        for node in nodes.iter_mut() {
            node.value = 0.0;
            node.bond = 0.0;
        }
        let contract = match self.claim {
            Claim::Contract(contract) => Some(contract),
            Claim::Payoff { expiry, payoff } => {
                let instant = late.process.at(expiry);
                let shift = late.process.model_shift(expiry);
                let cash = late.process.cash(expiry);
                average_payoff(nodes, &|x| Ok(cash * payoff.at(instant.rate(x) + shift)?))?;
                None
            }
        };
        let Some(early) = &self.early else {
            roll_back(late, contract, nodes, late.span, resolution)?;
            return Ok(late.today(nodes));
        };
        // A bond alone is smooth.
        roll_back(
            late,
            contract,
            nodes,
            late.span,
            Resolution { steps: 0.5 * resolution.steps, ..resolution },
        )?;
        let count = nodes.len();
        let nodes = self.change_grid(early, workspace, count, resolution)?;
        roll_back(early, contract, nodes, early.span, resolution)?;
        Ok(early.today(nodes))
    }

    /// Moves the bond from the first `count` nodes to the early grid.
    fn change_grid<'n>(
        &self,
        early: &Stretch,
        workspace: &'n mut [Node],
        count: usize,
        resolution: Resolution,
    ) -> Result<&'n mut [Node]> {
        let t = early.span.to;
        let offset = self.late.process.at(t).shift - early.process.at(t).shift;
        for node in leading(workspace, count)? {
            node.spare = node.x + offset;
            node.second_spare = node.bond;
        }
        let new_count = early.lay_out(workspace, resolution)?.len();
        let to_holder = if self.claim.is_option() { 0.0 } else { 1.0 };
        for index in 0..new_count {
            let x = certain(workspace.get(index).map(|node| node.x));
            let bond = interpolate(leading(workspace, count)?, x, |node| (node.spare, node.second_spare));
            let node = workspace.get_mut(index).ok_or(Error::WorkspaceTooShort)?;
            node.bond = bond;
            node.value = to_holder * bond;
        }
        leading(workspace, new_count)
    }
}

impl Stretch<'_> {
    fn lay_out<'n>(&self, workspace: &'n mut [Node], resolution: Resolution) -> Result<&'n mut [Node]> {
        let (first, last) = if resolution.trimmed {
            self.grid.likely_nodes(resolution.intervals)
        } else {
            (0, resolution.intervals)
        };
        let nodes = leading(workspace, last + 1 - first)?;
        self.grid.write_nodes(resolution.intervals, first, nodes, |node, x| node.x = x)?;
        Ok(nodes)
    }

    fn today(&self, nodes: &[Node]) -> Solution {
        let start = self.process.start;
        Solution {
            value: interpolate(nodes, start, |node| (node.x, node.value)),
            bond: interpolate(nodes, start, |node| (node.x, node.bond)),
        }
    }
}

impl Frame for Stretch<'_> {
    fn previous_break(&self, t: f64) -> f64 {
        self.process.previous_break(t)
    }

    /// Short gaps get more than their share of steps, and so do those before the first expiry's kink.
    fn weight(&self, gap: Gap) -> f64 {
        let scale = gap.to.larger(self.focus);
        sqrt(gap.len() / self.span.to) + 2.0 * (gap.len() / scale) * (self.focus / scale)
    }

    fn mixing(&self, gap: Gap) -> Result<f64> {
        Ok(self.process.course_at(gap.middle())?.speed * gap.len())
    }

    fn write_cash(&self, nodes: &mut [Node], t: f64, _: f64) {
        let cash = self.process.cash(t);
        nodes.iter_mut().for_each(|node| node.cash = cash);
    }

    fn step_back(
        &self,
        nodes: &mut [Node],
        span: Gap,
        steps: u32,
        fresh: bool,
        exercise: AfterStage,
    ) -> Result<()> {
        let step = span.len() / f64::from(steps);
        let prepare = |nodes: &mut [Node], t: f64| {
            set_operator(&self.grid, nodes, self.process.at(t), Discounts::Yes).map(|()| factor(nodes, step))
        };
        let is_stepwise = self.process.is_stepwise();
        if is_stepwise && fresh {
            prepare(nodes, span.middle())?;
        }
        for remaining in (0..steps).rev() {
            let from = span.from + step * f64::from(remaining);
            let first = from + (1.0 - STAGE) * step;
            if !is_stepwise {
                prepare(nodes, first)?;
            }
            first_stage(nodes);
            exercise(nodes, first);
            if !is_stepwise {
                // A moment later, in case the terms jump at `from`, or within a date's rounding of it.
                prepare(nodes, from + (3.0 * SAME_DATE).smaller(0.5 * step))?;
            }
            second_stage(nodes);
            exercise(nodes, from);
        }
        Ok(())
    }
}

/// The cubic through the four points nearest to `x`, which is flat beyond the ends.
fn interpolate(nodes: &[Node], x: f64, point: impl Fn(&Node) -> (f64, f64)) -> f64 {
    let [lowest, .., highest] = nodes else { return impossible() };
    let x = x.larger(point(lowest).0).smaller(point(highest).0);
    let above = nodes.partition_point(|node| point(node).0 <= x);
    let first = above.saturating_sub(2).min(nodes.len().saturating_sub(4));
    let near = || nodes.iter().skip(first).take(4).map(&point);
    let weight = |at: f64| -> f64 {
        near().filter(|&(other, _)| other != at).map(|(other, _)| (x - other) / (at - other)).product()
    };
    near().map(|(at, value)| weight(at) * value).sum()
}
