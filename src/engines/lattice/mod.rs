//! The Black-Derman-Toy lattice: dr = Θ(t)·r dt + σ(t)·r dW on a recombining binomial tree.

mod fit;

pub use fit::VolatilityKind;

use crate::math::record::{Record, record};
use crate::pricing::SAME_DATE;
use crate::stored::{Double, Stored};
use crate::{Contract, Error, OptionKind, Result, Schedule, check};

const MAX_STEPS: usize = 10_000;

record! {
    /// A claim and its underlying bond at one node.
    Node { value, bond, }
}

/// One time step's short rates: `lowest`, `lowest`·`ratio`, `lowest`·`ratio`², …
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C)]
#[cfg_attr(loose_alignment, repr(packed(4)))]
pub struct BdtRow {
    /// The lowest rate.
    pub lowest: f64,
    /// The ratio of neighbouring rates, exp(2σ√dt).
    pub ratio: f64,
}

impl BdtRow {
    /// Each node's discount factor for one step, upwards.
    #[inline]
    fn discounts(self, dt: f64) -> impl Iterator<Item = f64> {
        core::iter::successors(Some(self.lowest * dt), move |interest| Some(interest * self.ratio))
            .map(|interest| 1.0 / (1.0 + interest))
    }
}

/// A Black-Derman-Toy lattice over the caller's rows. Row *i* has *i* + 1 nodes, each move has probability
/// ½, and a node's rate is simple interest for one step.
///
/// Every date of an instrument must be a whole number of steps.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bdt<'a> {
    dt: f64,
    rows: &'a [BdtRow],
}

impl<'a> Bdt<'a> {
    /// A lattice from rows that [`fit`](Self::fit) wrote earlier, or your own.
    pub fn new(dt: f64, rows: &'a [BdtRow]) -> Result<Self> {
        check::positive(dt, Error::BadDt)?;
        Self::workspace_len(rows.len())?;
        let valid = |row: &BdtRow| {
            row.lowest > 0.0 && row.ratio >= 1.0 && row.lowest.is_finite() && row.ratio.is_finite()
        };
        check::require(rows.iter().all(valid), Error::BadRows).map(|()| Self { dt, rows })
    }

    /// The doubles of workspace that fitting or pricing needs, for 1 to 10,000 steps.
    pub fn workspace_len(steps: usize) -> Result<usize> {
        check::require((1..=MAX_STEPS).contains(&steps), Error::BadLatticeSteps).map(|()| 2 * (steps + 1))
    }

    /// The length of a step.
    pub const fn dt(&self) -> f64 {
        self.dt
    }

    /// The rates, a row to a step.
    pub const fn rows(&self) -> &'a [BdtRow] {
        self.rows
    }

    /// The price of a zero-coupon bond that pays 1.
    pub fn zcb(&self, tau: f64, workspace: &mut [Double]) -> Result<f64> {
        let last = self.step_of(check::time(tau)?)?;
        self.roll_back(last, workspace, &mut |step, nodes| {
            if step == last {
                nodes.fill(Node { value: 1.0, bond: 1.0 });
            }
        })
    }

    /// Prices a bond, a callable or puttable bond, a bond option or a swaption. A window of exercise means
    /// every step in it.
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

    /// A cap or floor on the simple rate of every period, fixed at its start and paid at its end.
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
            check::require(
                core::mem::replace(&mut previous, self.step_of(end)?) < previous,
                Error::RepeatedTime,
            )?;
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
            let [first, rest @ ..] = &mut *nodes else { break };
            let mut below = first;
            for (above, discount) in rest.iter_mut().zip(row.discounts(self.dt)) {
                below.value = 0.5 * (below.value + above.value) * discount;
                below.bond = 0.5 * (below.bond + above.bond) * discount;
                below = above;
            }
            nodes = nodes.get_mut(..=step).unwrap_or_default();
            settle(step, nodes);
        }
        check::result(nodes.first().map_or(f64::NAN, |node| node.value))
    }
}

fn zeroed<R: Record>(workspace: &mut [Double], count: usize) -> Result<&mut [R]> {
    let doubles = workspace.get_mut(..count * R::LEN).ok_or(Error::WorkspaceTooShort)?;
    doubles.fill(Double::of(0.0));
    Ok(R::view(doubles))
}
