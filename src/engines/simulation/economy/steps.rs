//! The indices' steps and levels, for a block of paths.

use super::description::{ColumnKind, MAX_COLUMNS};
use super::mixing::Mixing;
use crate::certain::impossible;
use crate::engines::simulation::deflator::DeflatorLogs;
use crate::engines::simulation::walker::Row;
use crate::math::exp::exp_lanes;
use crate::math::simd::Lanes;
use crate::math::simd::abreast::Abreast;
use crate::math::simd::block::{Aligned, MAX_WIDTH, RowKernel};
use crate::stored::{Double, values};
use crate::traits::time_grid::TimeGrid;
use core::ops::Range;

/// What each path carries from step to step.
pub struct IndexState {
    /// A total return's log less the rate's integral; or an inflation rate or its integral, less the certain part.
    columns: Aligned<[Row; MAX_COLUMNS]>,
    /// Minus the log of the likelihood ratio of the columns' own normals.
    log_weight: Aligned<Row>,
    /// The rates' first factor and its integral, under a measure whose steps keep neither.
    first_factor: Aligned<Row>,
    integral: Aligned<Row>,
}

impl IndexState {
    #[inline(always)]
    pub fn new(first_factor: f64) -> Self {
        Self {
            columns: Aligned([[0.0; MAX_WIDTH]; MAX_COLUMNS]),
            log_weight: Aligned([0.0; MAX_WIDTH]),
            first_factor: Aligned([first_factor; MAX_WIDTH]),
            integral: Aligned([0.0; MAX_WIDTH]),
        }
    }
}

/// The first factor after each of the steps.
pub struct RateRows<'a> {
    pub rates: &'a mut [f64],
    pub grid: &'a TimeGrid<'a>,
}

/// Normals begin with the first step's row of their first plane.
pub struct IndexSteps<'a> {
    pub mixing: Mixing<'a>,
    pub kinds: &'a [ColumnKind],
    pub steps: Range<u32>,
    pub state: &'a mut IndexState,
    pub rate_streams: usize,
    pub rate_normals: &'a mut [f64],
    pub rate_plane_len: usize,
    pub own_normals: &'a mut [f64],
    pub own_plane_len: usize,
    pub is_real_world: bool,
    /// Only under a measure with steps of its own.
    pub rates: Option<RateRows<'a>>,
}

impl RowKernel for IndexSteps<'_> {
    #[inline(always)]
    fn run<R: Lanes>(mut self) {
        let rate_normals = R::vectors_mut(self.rate_normals);
        let own_normals = R::vectors_mut(self.own_normals);
        let rate_stride = self.rate_plane_len / R::WIDTH;
        let own_stride = self.own_plane_len / R::WIDTH;
        let [log_weight, ..] = R::vectors_mut(&mut self.state.log_weight.0) else { return impossible() };
        let [before, ..] = R::vectors_mut(&mut self.state.first_factor.0) else { return impossible() };
        let [integral, ..] = R::vectors_mut(&mut self.state.integral.0) else { return impossible() };
        for (row, step) in self.steps.enumerate() {
            let mut root = R::splat(0.0);
            if let Some(RateRows { rates, grid }) = &mut self.rates {
                let Some(after) = R::vectors_mut(rates).get(row) else { return impossible() };
                root = before.sqrt();
                *integral = *integral + (*before + *after) * (0.5 * grid.step_length(step));
                *before = *after;
            }
            let mut rate_before = root;
            let columns = self.state.columns.0.iter_mut().zip(self.kinds);
            for ((state, kind), (head, loadings)) in columns.zip(self.mixing.rows(step)) {
                let [state, ..] = R::vectors_mut(state) else { return impossible() };
                let mut change = R::splat(head.drift);
                for (stream, loading) in { head.on_rates }.into_iter().enumerate().take(self.rate_streams) {
                    let Some(normal) = rate_normals.get(stream * rate_stride + row) else {
                        return impossible();
                    };
                    change = change + *normal * loading;
                }
                let mut own = change;
                for (column, loading) in values(loadings).enumerate() {
                    let Some(normal) = own_normals.get(column * own_stride + row) else {
                        return impossible();
                    };
                    own = *normal;
                    change = change + own * loading;
                }
                if self.is_real_world {
                    let shift = root * head.shift_per_root + head.shift;
                    *log_weight = *log_weight + shift * (own + shift * 0.5);
                }
                let carried = match kind {
                    ColumnKind::TotalReturn => *state,
                    ColumnKind::InflationRate => *state * head.carry,
                    ColumnKind::PriceLevel => *state + rate_before * head.carry,
                };
                rate_before = *state;
                *state = carried + change;
            }
        }
    }
}

/// Works out the columns and the deflator at a recorded time.
pub struct Levels<'a> {
    pub kinds: &'a [ColumnKind],
    pub state: &'a mut IndexState,
    pub certain_parts: &'a [Double],
    pub deflator_logs: DeflatorLogs<'a>,
    /// The integral of the rate's shift, under a measure with steps of its own.
    pub shift_under_own_steps: Option<f64>,
    pub is_real_world: bool,
    pub deflators: &'a mut Row,
    pub levels: &'a mut [Row; MAX_COLUMNS],
}

impl RowKernel for Levels<'_> {
    #[inline(always)]
    fn run<R: Lanes>(mut self) {
        let [log_weight, ..] = R::vectors_mut(&mut self.state.log_weight.0) else { return impossible() };
        let [own_integral, ..] = R::vectors_mut(&mut self.state.integral.0) else { return impossible() };
        let [deflator, ..] = R::vectors_mut(self.deflators) else { return impossible() };
        let rate_integral = match self.shift_under_own_steps {
            Some(shift) => *own_integral + shift,
            None => self.deflator_logs.integral(),
        };
        *deflator = self.deflator_logs.logs();
        if self.is_real_world {
            *deflator = *deflator - *log_weight;
        }
        // One exponential is bound by its latency, so logs wait for a partner.
        let mut waiting = Some(deflator);
        let columns = self.kinds.iter().zip(values(self.certain_parts));
        for ((state, level), (kind, certain_part)) in
            self.state.columns.0.iter_mut().zip(self.levels).zip(columns)
        {
            let [state, ..] = R::vectors_mut(state) else { return impossible() };
            let [level, ..] = R::vectors_mut(level) else { return impossible() };
            *level = *state
                + if *kind == ColumnKind::TotalReturn { rate_integral } else { R::splat(certain_part) };
            if *kind == ColumnKind::InflationRate {
                continue;
            }
            match waiting.take() {
                Some(partner) => [*partner, *level] = exp_lanes(Abreast([*partner, *level])).0,
                None => waiting = Some(level),
            }
        }
        if let Some(last) = waiting {
            *last = exp_lanes(*last);
        }
    }
}
