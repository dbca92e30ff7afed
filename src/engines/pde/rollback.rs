//! Rolls a contract back from date to date, in any frame of coordinates.

use super::exercise::{exercise_in_window, exercise_on_date};
use super::tridiagonal::Node;
use crate::error::Result;
use crate::math::Extremes;
use crate::trade::{Contract, SAME_DATE};

/// The most that κ times a coarsest step may be: in a window, which would otherwise pass for a few dates, and
/// while the values settle after a date.
const LONGEST_STEP: f64 = 2.0;
/// κ times the time that they take to settle.
const SETTLED: f64 = 8.0;
/// That rule may multiply the steps by at most this.
const MOST_EXTRA_STEPS: f64 = 16.0;

/// The time between two dates.
#[derive(Clone, Copy)]
pub struct Gap {
    pub from: f64,
    pub to: f64,
}

impl Gap {
    pub fn len(self) -> f64 {
        self.to - self.from
    }

    pub fn middle(self) -> f64 {
        self.from + 0.5 * self.len()
    }

    /// The gaps into which `previous` cuts this one, latest first.
    pub fn cut(self, previous: impl Fn(f64) -> f64) -> impl Iterator<Item = Self> {
        let before =
            move |to: f64| (to > self.from).then(|| Self { from: previous(to).larger(self.from), to });
        let mut next = before(self.to);
        core::iter::from_fn(move || {
            let gap = next?;
            next = before(gap.from);
            Some(gap)
        })
    }
}

/// How finely one solution is worked out.
#[derive(Clone, Copy)]
pub struct Resolution {
    pub intervals: usize,
    /// The steps that are shared among the gaps, before each is split into `splits`.
    pub steps: f64,
    pub splits: u32,
    /// Whether the grid's open ends are cut short, to see if they matter.
    pub trimmed: bool,
}

/// What a solution gives for today, before any exercise or cash flow today.
#[derive(Clone, Copy, Default)]
pub struct Solution {
    pub value: f64,
    /// The cash flows without their rights.
    pub bond: f64,
}

/// Gets the nodes and the time that a stage has reached.
pub type AfterStage<'a> = &'a dyn Fn(&mut [Node], f64);

/// The coordinates and units in which a grid holds values.
pub trait Frame {
    /// The last time before `t` at which a step must end, or 0.
    fn previous_break(&self, t: f64) -> f64;
    /// The gap's claim to a share of the steps.
    fn weight(&self, gap: Gap) -> f64;
    /// κ times the gap's length, or what takes its place.
    fn mixing(&self, gap: Gap) -> Result<f64>;
    /// Sets each node's `cash` to the worth of a unit of cash at `t`, in the gap that ends at `gap_end`.
    fn write_cash(&self, nodes: &mut [Node], t: f64, gap_end: f64);
    /// Called when a gap has been crossed.
    fn leave(&self, _nodes: &mut [Node], _gap: Gap) {}
    /// Takes equal steps back across `span`, and calls `exercise` after each stage. Unless they are `fresh`, they
    /// carry on from those of the last call, in the same gap.
    fn step_back(
        &self,
        nodes: &mut [Node],
        span: Gap,
        steps: u32,
        fresh: bool,
        exercise: AfterStage,
    ) -> Result<()>;
}

/// Takes the values from just after the end of `span` to just after its start, a date's cash flow coming
/// before its exercise. Without a contract there is nothing on the way.
pub fn roll_back(
    frame: &dyn Frame,
    contract: Option<&Contract>,
    nodes: &mut [Node],
    span: Gap,
    resolution: Resolution,
) -> Result<()> {
    let previous = |t: f64| {
        let date = contract.map_or(0.0, |contract| contract.previous_date(t));
        date.larger(frame.previous_break(t - 2.0 * SAME_DATE))
    };
    let total_weight: f64 = span.cut(previous).map(|gap| frame.weight(gap)).sum();
    for gap in span.cut(previous) {
        let window = contract.filter(|contract| settle(frame, contract, nodes, gap));
        let share = resolution.steps * frame.weight(gap) / total_weight;
        let mixing = frame.mixing(gap)?;
        let steps =
            |least: f64| ((share.larger(least) + 0.5) as u32).max(1).saturating_mul(resolution.splits);
        let hold = |nodes: &mut [Node], span, steps| frame.step_back(nodes, span, steps, true, &|_, _| {});
        if let Some(contract) = window {
            let most = MOST_EXTRA_STEPS * resolution.steps * gap.len() / span.len();
            cross_window(frame, contract, nodes, gap, steps((mixing / LONGEST_STEP).smaller(most)))?;
        } else if mixing > 2.0 * SETTLED {
            let settled = gap.to - gap.len() * SETTLED / mixing;
            hold(nodes, Gap { from: settled, ..gap }, steps(SETTLED / LONGEST_STEP))?;
            hold(nodes, Gap { to: settled, ..gap }, steps(0.0))?;
        } else {
            hold(nodes, gap, steps(mixing / LONGEST_STEP))?;
        }
        frame.leave(nodes, gap);
    }
    Ok(())
}

/// The exercise and the cash flow at the end of a gap. Returns whether the gap is in a window.
fn settle(frame: &dyn Frame, contract: &Contract, nodes: &mut [Node], Gap { from, to }: Gap) -> bool {
    let on_date = contract.limits(to, to, to);
    let just_before = contract.limits(from, to, to);
    let amount = contract.amount_between(from, to);
    if !on_date.any() && !just_before.any() && amount == 0.0 {
        return false;
    }
    frame.write_cash(nodes, to, to);
    exercise_on_date(nodes, on_date);
    if amount != 0.0 {
        let to_holder = if contract.is_option() { 0.0 } else { amount };
        for node in nodes.iter_mut() {
            node.bond += amount * node.cash;
            node.value += to_holder * node.cash;
            node.value = just_before.scaled(node.cash).apply(node.bond, node.value);
        }
    }
    just_before.any()
}

fn cross_window(
    frame: &dyn Frame,
    contract: &Contract,
    nodes: &mut [Node],
    gap: Gap,
    steps: u32,
) -> Result<()> {
    let exercise = |nodes: &mut [Node], t: f64| {
        exercise_in_window(nodes, contract.limits(gap.from, t, gap.to), |nodes| {
            frame.write_cash(nodes, t, gap.to)
        });
    };
    let mut to = gap.to;
    for remaining in (0..steps).rev() {
        let from = gap.from + gap.len() * (f64::from(remaining) / f64::from(steps));
        if from < to {
            frame.step_back(nodes, Gap { from, to }, 1, to == gap.to, &exercise)?;
            to = from;
        }
    }
    Ok(())
}
