//! Rolls a claim back through u_t + μu_x + ½σ²u_xx − r·u = 0, on a grid and on one half as fine.

use super::grid::{Grid, Reach};
use super::payoff::{average_payoff, exercise_on_date};
use super::tridiagonal::*;
use super::{PdeOptions, PdePrice};
use crate::math::{Extremes, exp, sqrt};
use crate::models::diffusion::OneFactor;
use crate::pricing::contract::Limits;
use crate::{Contract, Error, Result, check};

#[derive(Clone, Copy)]
pub enum Claim<'a> {
    Contract(&'a Contract<'a>),
    Payoff { expiry: f64, payoff: &'a dyn Fn(f64) -> f64 },
}

pub struct Problem<'a> {
    pub model: &'a dyn OneFactor,
    pub claim: Claim<'a>,
    pub options: &'a PdeOptions,
}

impl Problem<'_> {
    pub fn solve(&self, r: f64, workspace: &mut [f64]) -> Result<PdePrice> {
        let reach = Reach {
            model: self.model,
            start: self.model.initial_state(r)?,
            pricing: Some(self.options.lambda),
        };
        let intervals = self.options.intervals as usize;
        let nodes = nodes(workspace, intervals + 1)?;
        let (horizon, focus) = match self.claim {
            Claim::Contract(contract) => (contract.maturity(), contract.first_expiry()),
            Claim::Payoff { expiry: 0.0, payoff } => {
                return Ok(PdePrice { price: check::finite(payoff(r), Error::BadCallback)?, error: 0.0 });
            }
            Claim::Payoff { expiry, .. } => (expiry, expiry),
        };
        let grid: Grid = reach.grid(horizon.larger(1e-12), focus.larger(1e-12))?;
        grid.nodes(intervals, nodes.iter_mut().map(|node| &mut node[X]))?;
        let fine = self.roll_back(&reach, nodes, (horizon, focus), 2)?;
        for index in 0..=intervals / 2 {
            if let (Some(x), Some(node)) = (nodes.get(2 * index).map(|node| node[X]), nodes.get_mut(index)) {
                node[X] = x;
            }
        }
        let coarse =
            self.roll_back(&reach, nodes.get_mut(..=intervals / 2).unwrap_or_default(), (horizon, focus), 1)?;
        let correction = check::result((fine - coarse) / 3.0)?;
        let price = check::result(if self.options.extrapolate { fine + correction } else { fine })?;
        let is_option = matches!(self.claim, Claim::Contract(contract) if contract.is_option());
        Ok(PdePrice { price: if is_option && price < 0.0 { 0.0 } else { price }, error: correction.abs() })
    }

    fn previous_date(&self, t: f64) -> f64 {
        match self.claim {
            Claim::Contract(contract) => {
                contract.previous_date(t).larger(self.model.previous_break(t - 2e-9))
            }
            Claim::Payoff { .. } => self.model.previous_break(t),
        }
    }

    /// The gaps between dates, latest first.
    fn gaps(&self, horizon: f64) -> impl Iterator<Item = (f64, f64)> {
        let gap_before = |to: f64| (to > 0.0).then(|| (self.previous_date(to), to));
        core::iter::successors(gap_before(horizon), move |&(from, _)| gap_before(from))
    }

    fn roll_back(
        &self,
        reach: &Reach,
        nodes: &mut [Node],
        (horizon, focus): (f64, f64),
        refinement: u32,
    ) -> Result<f64> {
        nodes.iter_mut().for_each(|node| (node[VALUE], node[BOND]) = (0.0, 0.0));
        if let Claim::Payoff { payoff, .. } = self.claim {
            let shift = self.model.shift(horizon);
            average_payoff(nodes, &|x| check::finite(payoff(x + shift), Error::BadCallback))?;
        }
        set_operator(reach, nodes, 0.0)?;
        // Short gaps get more than their share of steps, and so do those before the first expiry's kink.
        let weight = |(from, to): (f64, f64)| {
            let scale = to.larger(focus);
            sqrt((to - from) / horizon) + 2.0 * ((to - from) / scale) * (focus / scale)
        };
        let total: f64 = self.gaps(horizon).map(weight).sum();
        for (from, to) in self.gaps(horizon) {
            if let Claim::Contract(contract) = self.claim {
                exercise_on_date(nodes, contract.limits(to, to, to));
                let (amount, before) = (contract.amount_on(to), contract.limits(from, to, to));
                for node in nodes.iter_mut() {
                    node[BOND] += amount;
                    node[VALUE] = before
                        .apply(node[BOND], node[VALUE] + if contract.is_option() { 0.0 } else { amount });
                }
            }
            let share = 0.5 * f64::from(self.options.steps) * weight((from, to)) / total;
            self.cross(reach, nodes, from, to, ((share + 0.5) as u32).max(1).saturating_mul(refinement))?;
        }
        let [value, bond] = interpolate(nodes, reach.start);
        let Claim::Contract(contract) = self.claim else { return Ok(value) };
        Ok(contract.limits(0.0, 0.0, 0.0).apply(bond, value)
            + if contract.is_option() { 0.0 } else { contract.amount_on(0.0) })
    }

    fn cross(&self, reach: &Reach, nodes: &mut [Node], from: f64, to: f64, steps: u32) -> Result<()> {
        let step = (to - from) / f64::from(steps);
        let window = match self.claim {
            Claim::Contract(contract) if contract.limits(from, to, to).any() => Some(contract),
            _ => None,
        };
        nodes.iter_mut().for_each(|node| node[PREMIUM] = 0.0);
        factor(nodes, STAGE * step);
        // The shift's discounting is the same at every node, so it is kept apart and applied once.
        let growth = |t: f64| exp(self.model.shift_integral(t, to - t));
        for remaining in (0..steps).rev() {
            let end = from + step * f64::from(remaining);
            for (is_first, t) in [(true, end + (1.0 - STAGE) * step), (false, end)] {
                if self.model.depends_on_time() {
                    set_operator(reach, nodes, t)?;
                    factor(nodes, STAGE * step);
                }
                if is_first {
                    solve(nodes, |node| {
                        (node[SAVED_VALUE], node[SAVED_BOND]) = (node[VALUE], node[BOND]);
                        node[VALUE] += node[PREMIUM];
                    });
                } else {
                    solve(nodes, |node| {
                        node[VALUE] = second_stage(node[SAVED_VALUE], node[VALUE]) + node[PREMIUM];
                        node[BOND] = second_stage(node[SAVED_BOND], node[BOND]);
                    });
                }
                if let Some(contract) = window {
                    exercise_in_window(nodes, contract.limits(from, t, to).scaled(growth(t)));
                }
            }
        }
        let discount = 1.0 / growth(from);
        nodes
            .iter_mut()
            .for_each(|node| (node[VALUE], node[BOND]) = (node[VALUE] * discount, node[BOND] * discount));
        Ok(())
    }
}

/// Ikonen and Toivanen's splitting: the last stage's premium enters the solve, and is then corrected.
fn exercise_in_window(nodes: &mut [Node], limits: Limits) {
    for node in nodes {
        let held = node[VALUE] - node[PREMIUM];
        node[VALUE] = limits.apply(node[BOND], held);
        node[PREMIUM] = node[VALUE] - held;
    }
}

/// Central differences. The ends drop the diffusion and difference the drift one-sidedly, if it points
/// inwards: at a floor that is the equation itself, Feller or not, and at a far edge it does no harm.
fn set_operator(reach: &Reach, nodes: &mut [Node], t: f64) -> Result<()> {
    each_inner(nodes, |node, below, above| {
        let (drift, variance) = reach.terms(t, node[X])?;
        node[BELOW] = (variance - drift * above) / (below * (below + above));
        node[ABOVE] = (variance + drift * below) / (above * (below + above));
        node[HERE] = -(node[BELOW] + node[ABOVE]) - node[X];
        Ok(())
    })?;
    let one_sided = |x: f64, near: f64, far: f64| -> Result<[f64; 3]> {
        let (near, far, drift) = (near - x, far - x, reach.terms(t, x)?.0);
        let drift = if drift * near > 0.0 { drift } else { 0.0 };
        let (on_near, on_far) = (drift * far / (near * (far - near)), -drift * near / (far * (far - near)));
        Ok([-(on_near + on_far) - x, on_near, on_far])
    };
    if let [first, near, far, ..] = nodes {
        [first[HERE], first[ABOVE], first[BELOW]] = one_sided(first[X], near[X], far[X])?;
    }
    if let [.., far, near, last] = nodes {
        [last[HERE], last[BELOW], last[ABOVE]] = one_sided(last[X], near[X], far[X])?;
    }
    Ok(())
}

/// The value and the bond at `x`, by the cubic through the four nearest nodes.
fn interpolate(nodes: &[Node], x: f64) -> [f64; 2] {
    let first =
        nodes.partition_point(|node| node[X] <= x).saturating_sub(2).min(nodes.len().saturating_sub(4));
    let near = || nodes.iter().skip(first).take(4);
    near().fold([0.0; 2], |[value, bond], node| {
        let weight: f64 = near()
            .filter(|other| other[X] != node[X])
            .map(|other| (x - other[X]) / (node[X] - other[X]))
            .product();
        [value + weight * node[VALUE], bond + weight * node[BOND]]
    })
}
