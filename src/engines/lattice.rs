//! Backward induction on a recombining binomial tree.

use crate::certain::certain;
use crate::check;
use crate::error::{Error, Result};
use crate::math::record::{Record, record};
use crate::stored::{Double, Stored};
use crate::trade::{Contract, OptionKind, SAME_DATE, Schedule};
use crate::traits::lattice::LatticeRow;

/// The work grows with the square of the steps.
const MAX_STEPS: usize = 10_000;

record! {
    /// A claim and its underlying bond at one node.
    Node { value, bond, }
}

/// Row *i* has *i* + 1 nodes, and each move has probability ½.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lattice<'a, R> {
    pub dt: f64,
    pub rows: &'a [R],
}

pub fn workspace_len(steps: usize) -> Result<usize> {
    check::require((1..=MAX_STEPS).contains(&steps), Error::BadLatticeSteps)?;
    Ok(Node::LEN * (steps + 1))
}

impl<R: LatticeRow> Lattice<'_, R> {
    pub fn zcb(&self, tau: f64, workspace: &mut [Double]) -> Result<f64> {
        let last = self.step_of(check::time(tau)?)?;
        self.roll_back(last, workspace, &mut |step, nodes| {
            if step == last {
                nodes.fill(Node { value: 1.0, bond: 1.0 });
            }
        })
    }

    pub fn price(&self, contract: &Contract, workspace: &mut [Double]) -> Result<f64> {
        let mut on_lattice = Ok(0);
        contract.each_date(&mut |date| on_lattice = on_lattice.and(self.step_of(date)));
        on_lattice?;
        self.roll_back(self.step_of(contract.maturity())?, workspace, &mut |step, nodes| {
            let t = step as f64 * self.dt;
            // The latest time that is on this step's date.
            let date = t + 0.5 * SAME_DATE;
            let on_date = contract.limits(date, t, date);
            let before = contract.limits(date - self.dt, t, date);
            let amount = contract.amount_between(date - self.dt, date);
            for node in nodes {
                node.value =
                    on_date.apply(node.bond, node.value) + if contract.is_option() { 0.0 } else { amount };
                node.bond += amount;
                node.value = before.apply(node.bond, node.value);
            }
        })
    }

    pub fn cap(
        &self,
        kind: OptionKind,
        strike: f64,
        schedule: Schedule,
        workspace: &mut [Double],
    ) -> Result<f64> {
        check::finite(strike, Error::BadStrike)?;
        let mut previous = self.step_of(schedule.start())?;
        for (_, end) in schedule.periods() {
            let step = self.step_of(end)?;
            check::require(previous < step, Error::RepeatedTime)?;
            previous = step;
        }
        let mut dates = schedule.dates().rev().peekable();
        let mut period_end = None;
        self.roll_back(previous, workspace, &mut |step, nodes| {
            if let Some(date) = dates.next_if(|&date| self.step_of(date) == Ok(step)) {
                for node in nodes {
                    node.value += period_end
                        .map_or(0.0, |end| kind.payoff(1.0 - (1.0 + strike * (end - date)) * node.bond));
                    node.bond = 1.0;
                }
                period_end = Some(date);
            }
        })
    }

    fn step_of(&self, t: f64) -> Result<usize> {
        let step = (t / self.dt + 0.5) as usize;
        let on_a_step = (step as f64 * self.dt - t).abs() <= 0.5 * SAME_DATE;
        check::require(on_a_step && step <= self.rows.len(), Error::OffLattice).map(|()| step)
    }

    /// Rolls pairs of a value and its underlying bond back to today, calling `settle` at every step.
    fn roll_back(
        &self,
        last: usize,
        workspace: &mut [Double],
        settle: &mut dyn FnMut(usize, &mut [Node]),
    ) -> Result<f64> {
        let mut nodes: &mut [Node] = zeroed(workspace, last + 1)?;
        settle(last, nodes);
        for (step, row) in self.rows.iter().enumerate().take(last).rev() {
            let Some((mut below, rest)) = nodes.split_first_mut() else { return Err(Error::BadLatticeSteps) };
            for (above, discount) in rest.iter_mut().zip(row.discounts(self.dt)) {
                below.value = 0.5 * (below.value + above.value) * discount;
                below.bond = 0.5 * (below.bond + above.bond) * discount;
                below = above;
            }
            nodes = certain(nodes.get_mut(..=step));
            settle(step, nodes);
        }
        check::result(certain(nodes.first().map(|node| node.value)))
    }
}

pub fn zeroed<R: Record>(workspace: &mut [Double], count: usize) -> Result<&mut [R]> {
    let doubles = workspace.get_mut(..count * R::LEN).ok_or(Error::WorkspaceTooShort)?;
    doubles.fill(Double::of(0.0));
    Ok(R::view(doubles))
}
