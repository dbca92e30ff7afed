//! How each step's normals make the indices' shocks: a Cholesky factor that goes on from the rates' own.
//!
//! A column's row depends only on the columns before it, so one more index changes no bit of the others.

use super::description::{Column, ColumnKind, MAX_COLUMNS};
use super::drivers::{Drivers, Span, Sum, Term};
use crate::certain::{certain, certain_index};
use crate::check;
use crate::engines::simulation::settings::Simulation;
use crate::error::{Error, Result};
use crate::math::basis::{Vector, added, length, scaled};
use crate::math::decay::decay_integral;
use crate::math::matrix::dot;
use crate::math::record::{Record, record};
use crate::math::simd::{Lanes, copy};
use crate::math::{exp, sqrt, square};
use crate::process::overlap::Response;
use crate::process::shocks::{Shocks, StepLoadings};
use crate::process::stepwise::Volatility;
use crate::stored::{Double, Stored, values};
use crate::traits::dynamics::{Measure, MotionShares};
use crate::traits::steps::Scheme;

/// A column whose own spread is below this share of its whole has only rounding.
const LEAST_OWN_SHARE: f64 = 1e-6;
/// The most that the integral of the squared prices of risk may be. The deflator's variance is its exponential.
const MOST_SQUARED_RISK: f64 = 709.0;

record!(
    /// A column's terms in one step. Its loadings on the columns' own normals follow.
    Head {
        /// Its loadings on the rates' normals.
        on_rates[3],
        drift,
        /// What an inflation rate keeps of itself, or what a log level takes of that rate.
        carry,
        /// The risk-neutral normal less the real-world one, and more for each root of the rates' first factor.
        shift,
        shift_per_root,
    }
);

/// A row for each step and column.
#[derive(Clone, Copy)]
pub struct Mixing<'a> {
    table: &'a [Double],
    columns: usize,
}

pub const fn step_len(columns: usize) -> usize {
    columns * (Head::LEN + columns)
}

/// A step's rows: the head, and the loadings on the normals of the columns up to this one.
#[inline(always)]
fn rows(mut table: &[Double], columns: usize) -> impl Iterator<Item = (Head, &[Double])> {
    (0..columns).map_while(move |column| {
        let (head, loadings) = table.split_off(..Head::LEN + columns)?.split_at_checked(Head::LEN)?;
        Some((*Head::read(head).first()?, loadings.get(..column + 1)?))
    })
}

impl<'a> Mixing<'a> {
    /// `table` has [`step_len`] for each step.
    pub fn new(mixer: &Mixer, table: &'a mut [Double]) -> Result<Self> {
        let columns = mixer.drivers.economy.columns().count();
        let grid = &mixer.simulation.grid;
        let mut rest = &mut *table;
        let mut earlier: Option<(&[Double], f64)> = None;
        let mut next_change = 0.0;
        let mut squared_risk = 0.0;
        for step in 0..if columns == 0 { 0 } else { grid.steps.get() } {
            let span = Span { t: grid.time(step), dt: grid.step_length(step) };
            let own = certain(rest.split_off_mut(..step_len(columns)));
            match earlier {
                Some((same, dt)) if dt == span.dt && span.t < next_change && span.t + dt <= next_change => {
                    copy(same, own);
                }
                _ => {
                    mixer.fill(span, own)?;
                    next_change = mixer.drivers.next_change(span.t);
                }
            }
            squared_risk += rows(own, columns).map(|(head, _)| square(head.shift)).sum::<f64>();
            earlier = Some((own, span.dt));
        }
        check::require(squared_risk <= MOST_SQUARED_RISK, Error::Arbitrage)?;
        Ok(Self { table, columns })
    }

    #[inline(always)]
    pub fn rows(&self, step: u32) -> impl Iterator<Item = (Head, &'a [Double])> {
        rows(certain(self.table.get(step as usize * step_len(self.columns)..)), self.columns)
    }
}

pub struct Mixer<'a> {
    pub model: &'a dyn Shocks,
    pub drivers: &'a Drivers<'a>,
    pub measure: Measure<'a>,
    pub simulation: &'a Simulation<'a>,
}

/// The risk-neutral normals of the rates less the real-world ones.
#[derive(Default)]
struct RateShifts {
    constant: Vector,
    per_root: Vector,
}

impl Mixer<'_> {
    #[inline(never)]
    fn fill(&self, span: Span, table: &mut [Double]) -> Result<()> {
        let columns = self.drivers.economy.columns();
        let count = columns.clone().count();
        let is_exact =
            self.simulation.scheme == Scheme::Exact && self.drivers.factors(false).next().is_some();
        let loadings = is_exact.then(|| self.model.step_loadings(span.t, span.dt));
        let rate_shifts = self.rate_shifts(span);
        for (place, column) in columns.clone().enumerate() {
            let (done, rest) = certain(table.split_at_mut_checked(place * (Head::LEN + count)));
            let term = self.drivers.column(column);
            let variance = self.drivers.covariance(&term, &term, span);
            let mut on_rates = self.on_rates(&term, loadings, span);
            // Rounding may ask for more variance than is left. Here and below, the variance is kept right.
            if square(length(on_rates)) > variance {
                on_rates = scaled(on_rates, sqrt(variance) / length(on_rates));
            }
            let mut left = (variance - dot(&on_rates, &on_rates)).at_least(0.0);
            let mean = self.extra_mean(column, span);
            let mut unexplained = mean - dot(&on_rates, &rate_shifts.constant);
            let mut unexplained_per_root = -dot(&on_rates, &rate_shifts.per_root);
            let mut own = [0.0; MAX_COLUMNS];
            for (before, (other, (head, theirs))) in columns.clone().zip(rows(done, count)).enumerate() {
                let shared: f64 = values(theirs).zip(own).take(before).map(|(a, b)| a * b).sum();
                let covariance = self.drivers.covariance(&term, &self.drivers.column(other), span);
                let covariance_left = covariance - dot(&on_rates, &{ head.on_rates }) - shared;
                let pivot = certain(values(theirs).next_back());
                let loading = if pivot == 0.0 { 0.0 } else { covariance_left / pivot };
                let loading = loading.at_most(sqrt(left)).at_least(-sqrt(left));
                left = (left - square(loading)).at_least(0.0);
                unexplained -= loading * head.shift;
                unexplained_per_root -= loading * head.shift_per_root;
                own[certain_index(before, MAX_COLUMNS)] = loading;
            }
            let least_spread = LEAST_OWN_SHARE * sqrt(variance);
            let spread = if sqrt(left) <= least_spread { 0.0 } else { sqrt(left) };
            own[certain_index(place, MAX_COLUMNS)] = spread;
            check::all_finite(&[variance, spread, unexplained, unexplained_per_root], Error::Overflow)?;
            let shift = |unexplained: f64| {
                if spread > 0.0 {
                    return Ok(unexplained / spread);
                }
                check::require(unexplained.abs() <= least_spread, Error::Arbitrage).map(|()| 0.0)
            };
            let kappa = term.response.volatility.kappa;
            let head = Head {
                on_rates,
                drift: if column.kind == ColumnKind::TotalReturn { mean - 0.5 * variance } else { mean },
                carry: match column.kind {
                    ColumnKind::PriceLevel => decay_integral(kappa, span.dt),
                    _ => exp(-kappa * span.dt),
                },
                shift: shift(unexplained)?,
                shift_per_root: shift(unexplained_per_root)?,
            };
            let (room, loadings) = certain(rest.split_at_mut_checked(Head::LEN));
            Head::view(room).fill(head);
            loadings.iter_mut().zip(own).take(count).for_each(|(slot, loading)| slot.set(loading));
        }
        Ok(())
    }

    /// The term's covariances with the rates' normals. Unless the step is exact, each is a motion's increment.
    fn on_rates(&self, term: &Term, loadings: Option<StepLoadings>, span: Span) -> Vector {
        let Some(loadings) = loadings else {
            let with_increment = term.response.covariance(&Response::MOTION, span.t, span.dt);
            return scaled(term.motion, if span.dt == 0.0 { 0.0 } else { with_increment / sqrt(span.dt) });
        };
        let with = |other: Sum| self.drivers.covariance_of_sums(&Sum::of([*term]), &other, span);
        let of_second = Sum::of(self.drivers.factors(false).skip(1));
        let covariances = [with(self.drivers.rate()), with(of_second), with(self.drivers.rate_integral())];
        loadings.covariances_with_normals(covariances)
    }

    /// What the risk premium adds to a column over a step.
    fn extra_mean(&self, column: Column, span: Span) -> f64 {
        let index = self.drivers.economy.index(column.index);
        if index.extra_drift() == 0.0 {
            return 0.0;
        }
        let volatility = Volatility::constant(index.volatility.kappa, 1.0);
        let to_drift = Response { volatility, is_integral: column.kind == ColumnKind::PriceLevel };
        index.extra_drift() * to_drift.covariance(&Response::MOTION, span.t, span.dt)
    }

    fn rate_shifts(&self, Span { t, dt }: Span) -> RateShifts {
        let scheme = self.simulation.scheme;
        match self.measure {
            Measure::RiskNeutral => RateShifts::default(),
            Measure::ShiftedNormals(risk_price) => {
                let rule = self.model.integral_rule(scheme, t, dt);
                let MotionShares { rate, second, integral } = self.model.motion_shares(scheme, dt, &rule);
                // The integral's normal follows the factors'.
                let last = if self.model.factors() == 1 { [0.0, 1.0, 0.0] } else { [0.0, 0.0, 1.0] };
                let shares = added([rate, second, 0.0], last, integral);
                RateShifts { constant: scaled(shares, risk_price), ..RateShifts::default() }
            }
            Measure::OwnSteps { risk_per_root, .. } => {
                RateShifts { per_root: [risk_per_root * sqrt(dt), 0.0, 0.0], ..RateShifts::default() }
            }
        }
    }
}
