//! A fitted lognormal rate's level at any time up to a horizon, for paths.

use super::fitted::{problem, sizes, workspace_len};
use crate::certain::impossible;
use crate::check;
use crate::engines::trades::TradeOptions;
use crate::error::{Error, Result};
use crate::math::record::{Record, record};
use crate::math::rows::take;
use crate::math::{Extremes, ln, square};
use crate::process::fitted_lognormal::FittedLognormal;
use crate::stored::Double;
use crate::trade::SAME_DATE;
use crate::trade::leg::{Leg, RateIndex, Side};
use crate::trade::period::Period;
use crate::trade::whole::Trade;

/// Each step of the coarsest mesh, within which the level is smooth, is cut into this many for one polynomial.
const DEGREE: usize = 4;
/// The two default grids may differ by this in the log of a level. Extrapolation leaves far less.
const TOLERANCE: f64 = 3e-3;
/// A table reaches at least this far, as a mesh needs some length.
const LEAST_HORIZON: f64 = 1e-3;

record! {
    Knot {
        time,
        /// The log of the level plus half the variance of σy. That is what discounting adds, and it is far smoother.
        convexity,
    }
}

#[derive(Clone, Copy)]
pub struct LevelTable<'a> {
    pub rates: FittedLognormal<'a>,
    knots: &'a [Knot],
}

/// Lends `run` a trade whose mesh reaches the horizon, and options whose middle grid cuts a step into [`DEGREE`].
fn with_bond<T>(horizon: f64, nodes: u32, run: impl FnOnce(&Trade, &TradeOptions) -> Result<T>) -> Result<T> {
    let periods = [Period::new(0.0, check::time(horizon)?.larger(LEAST_HORIZON), 0.0, 0.0)];
    let bond = Trade::new(&[Leg::new(Side::Receive, RateIndex::Fixed, &periods)], &[])?;
    run(&bond, &TradeOptions::new().with_grid(nodes, DEGREE as u32 / 2)?)
}

fn knots_len(rates: &FittedLognormal, bond: &Trade, options: &TradeOptions) -> Result<usize> {
    Ok((sizes(rates, bond, options)?.points / 2 + 1) * Knot::LEN)
}

impl<'a> LevelTable<'a> {
    pub fn workspace_len(rates: &FittedLognormal, horizon: f64, nodes: u32) -> Result<usize> {
        with_bond(horizon, nodes, |bond, options| {
            Ok(knots_len(rates, bond, options)? + workspace_len(rates, bond, options)?)
        })
    }

    /// One with no levels yet, once all that a fit could refuse for its arguments has been checked.
    pub fn empty(rates: FittedLognormal<'a>, horizon: f64, nodes: u32, workspace_len: usize) -> Result<Self> {
        check::require(
            workspace_len >= Self::workspace_len(&rates, horizon, nodes)?,
            Error::WorkspaceTooShort,
        )?;
        // A path's last rate is about the forward just after the horizon.
        rates.greatest_height(horizon.larger(LEAST_HORIZON) + SAME_DATE, 0.0)?;
        Ok(Self { rates, knots: &[] })
    }

    pub fn is_empty(&self) -> bool {
        self.knots.is_empty()
    }

    pub fn new(
        rates: FittedLognormal<'a>,
        horizon: f64,
        nodes: u32,
        mut workspace: &'a mut [Double],
    ) -> Result<Self> {
        Self::empty(rates, horizon, nodes, workspace.len())?;
        with_bond(horizon, nodes, |bond, options| {
            let room = Knot::view(take(&mut workspace, knots_len(&rates, bond, options)?)?);
            let problem = problem(&rates, bond, options, None)?;
            let convexity = |time, level| ln(level) + 0.5 * square(rates.sigma * rates.spread(time));
            let tolerance = if nodes == 0 { TOLERANCE } else { f64::MAX };
            let mut count = 0;
            problem.on_grid(2, workspace, &mut |roller, mesh, _, _| {
                count = mesh.last() + 1;
                for (index, knot) in room.iter_mut().take(count).enumerate() {
                    let time = mesh.time(index);
                    *knot = Knot { time, convexity: convexity(time, roller.level(index)) };
                }
                Ok(())
            })?;
            let knots = room.get_mut(..count).ok_or(Error::WorkspaceTooShort)?;
            problem.on_grid(4, workspace, &mut |roller, _, _, _| {
                for (index, knot) in knots.iter_mut().enumerate() {
                    let fine = convexity(knot.time, roller.level(2 * index));
                    let change = fine - knot.convexity;
                    check::require(change.abs() <= tolerance, Error::NoLevels)?;
                    knot.convexity = fine + change / 3.0;
                }
                Ok(())
            })?;
            Ok(Self { rates, knots })
        })
    }

    /// The log of the level, at a time within the horizon.
    pub fn log_level(&self, t: f64) -> f64 {
        let after = self.knots.partition_point(|knot| knot.time < t).min(self.knots.len().saturating_sub(1));
        let first = after.saturating_sub(1) / DEGREE * DEGREE;
        let Some(knots) = self.knots.get(first..).and_then(<[Knot]>::first_chunk::<{ DEGREE + 1 }>) else {
            return impossible();
        };
        let [start, .., end] = knots;
        let steps = DEGREE as f64 * (t - start.time) / (end.time - start.time);
        // Newton's forward differences.
        let mut differences = knots.map(|knot| knot.convexity);
        let mut binomial = 1.0;
        let mut convexity = 0.0;
        for order in 0..=DEGREE {
            convexity += binomial * differences[0];
            binomial *= (steps - order as f64) * (1.0 / (order + 1) as f64);
            for k in 0..DEGREE {
                differences[k] = differences[k + 1] - differences[k];
            }
        }
        convexity - 0.5 * square(self.rates.sigma * self.rates.spread(t))
    }
}
