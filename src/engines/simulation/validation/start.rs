//! Asks the model all that a validation needs, once.

use super::plan::{Cell, Header, Interval, Pair, Role, Sizes, Swaption, checksum, take_records};
use super::reading::{Reading, Recorded};
use super::shocks;
use super::swaptions::{Planner, TestSwaption};
use crate::certain::certain;
use crate::check;
use crate::engines::simulation::economy::description::{ColumnKind, Economy};
use crate::engines::simulation::economy::drivers::{Drivers, Span, Sum};
use crate::engines::simulation::economy::price_index::PriceIndex;
use crate::engines::simulation::records::LEADING;
use crate::engines::simulation::scenarios;
use crate::engines::simulation::settings::Simulation;
use crate::error::{Error, Result};
use crate::math::decay::decay;
use crate::math::record::Record;
use crate::math::rows::{fill, take};
use crate::math::simd::Level;
use crate::math::{exp, sqrt};
use crate::process::shocks::Shocks;
use crate::stored::{Double, Stored, values};
use crate::traits::dynamics::Measure;
use crate::traits::steps::{Bookmark, Scheme};
use crate::traits::tile::FactorValues;

/// A forward rate is the slope of the yield over this share of its maturity, either way.
const FORWARD_STEP: f64 = 1e-4;

pub fn sizes(simulation: &Simulation, economy: &Economy, swaptions: &[TestSwaption]) -> Result<Sizes> {
    let add_periods = |total: usize, swaption: &TestSwaption| {
        total.checked_add(swaption.placed(simulation)?.1).ok_or(Error::SizeOverflow)
    };
    Ok(Sizes {
        seed: simulation.seed,
        sampling: simulation.sampling,
        records: simulation.path_len()? - 1,
        record_len: economy.record_len(),
        series: 1 + economy.indices().len(),
        swaptions: swaptions.len(),
        payments: swaptions.iter().try_fold(0, add_periods)?,
    })
}

pub struct Start<'a> {
    pub model: &'a dyn Shocks,
    pub measure: Measure<'a>,
    pub start: FactorValues,
    pub simulation: &'a Simulation<'a>,
    pub drivers: &'a Drivers<'a>,
}

impl Start<'_> {
    #[inline(never)]
    pub fn write(&self, swaptions: &[TestSwaption], memory: &mut [Double]) -> Result<Sizes> {
        let Self { model, start, simulation, drivers, .. } = *self;
        let tenors = drivers.economy.tenors;
        model.start(start)?;
        let sizes = sizes(simulation, drivers.economy, swaptions)?;
        let lengths = sizes.lengths()?;
        let (plan, totals) =
            certain(check::output(memory, lengths.whole)?.split_at_mut_checked(lengths.plan));

        // In the order of `Plan`.
        let rest = &mut &mut *plan;
        take_records::<Header>(rest, 1).fill(sizes.header());
        let intervals = take_records::<Interval>(rest, sizes.records);
        let forwards = take_records::<Reading>(rest, sizes.records);
        let log_bonds = take_records::<Reading>(rest, sizes.records);
        let cells = take_records::<Cell>(rest, sizes.records * sizes.record_len);
        let pairs = take_records::<Pair>(rest, sizes.pairs());
        let planned_swaptions = take_records::<Swaption>(rest, sizes.swaptions);
        let payments = take_records::<Reading>(rest, sizes.payments);

        let mut is_observed = true;
        let mut bookmark = Bookmark::START;
        let each = intervals.iter_mut().zip(cells.chunks_mut(sizes.record_len.max(1)));
        for (before, ((interval, cells), (forward, log_bond))) in
            each.zip(forwards.iter_mut().zip(log_bonds)).enumerate()
        {
            let t = simulation.record_time(before);
            let time = simulation.record_time(before + 1);
            *interval = Interval { time, length: time - t };
            self.plan_cells(*interval, cells)?;
            let mut recorded = Recorded { model, t, tenors, bookmark: &mut bookmark };
            is_observed &= plan_readings(&mut recorded, time - t, forward, log_bond)?;
        }
        if drivers.rates.is_gaussian {
            self.plan_laws(intervals, cells, totals)?;
        }
        shocks::plan(drivers, simulation, is_observed, pairs);
        let planner = Planner { model, start, simulation, tenors };
        let mut first_payment = 0;
        for (planned, given) in planned_swaptions.iter_mut().zip(swaptions) {
            *planned = planner.plan(*given, first_payment, payments)?;
            first_payment += planned.periods as usize;
        }

        check::all_finite(certain(plan.get(Header::LEN..)), Error::Overflow)?;
        fill(totals, 0.0);
        let checksum = f64::from_bits(checksum(plan));
        Header::view(plan).iter_mut().take(1).for_each(|header| header.checksum = checksum);
        Ok(sizes)
    }

    fn plan_cells(&self, Interval { time, length }: Interval, cells: &mut [Cell]) -> Result<()> {
        let economy = self.drivers.economy;
        // A value that has underflowed cannot be compared with.
        let value = |value: f64| check::result(1.0 / check::positive(value, Error::Overflow)?).map(|_| value);
        let bond = |maturity| value(self.model.bond(self.start, maturity)?);
        let cell = |role: Role, value| Cell {
            role: role.stored(),
            tenor: 0.0,
            kept: 0.0,
            value,
            is_value_approximate: 0.0,
            is_normal: 0.0,
            mean: 0.0,
            spread: 0.0,
        };
        let mut slots = cells.iter_mut();
        let mut push = |cell: Cell| slots.next().into_iter().for_each(|slot| *slot = cell);
        let discount = bond(time)?;
        push(cell(Role::ShortRate, 0.0));
        push(cell(Role::Deflator, discount));
        for tenor in values(economy.tenors) {
            push(Cell { tenor: tenor.abs(), ..cell(Role::ZeroRate, bond(time + tenor)?) });
        }
        for column in economy.columns() {
            push(match PriceIndex::new(self.drivers, column.index)? {
                None => cell(Role::Index, 1.0),
                Some(_) if column.kind == ColumnKind::InflationRate => {
                    let kappa = economy.index(column.index).volatility.kappa;
                    Cell { kept: exp(-kappa * length), ..cell(Role::InflationRate, 0.0) }
                }
                Some(prices) => Cell {
                    is_value_approximate: f64::from(u8::from(!self.drivers.knows_covariances(column.index))),
                    ..cell(Role::Index, value(discount * prices.forward(time))?)
                },
            });
        }
        Ok(())
    }

    /// The normal laws of Gaussian rates. Their means are the path that has no noise, which is made in `scratch`.
    fn plan_laws(
        &self,
        intervals: &[Interval],
        cells: &mut [Cell],
        mut scratch: &mut [Double],
    ) -> Result<()> {
        let Self { model, measure, start, drivers, .. } = *self;
        let tenors = drivers.economy.tenors;
        let times = take(&mut scratch, intervals.len())?;
        times.iter_mut().zip(intervals).for_each(|(time, interval)| time.set(interval.time));
        let normals = take(&mut scratch, intervals.len() * (model.factors() + 1))?;
        fill(normals, 0.0);
        // Records at one time have no exact steps between them, and are left with no law.
        let Ok(simulation) = Simulation::on_times(times) else { return Ok(()) };
        let simulation = simulation.with_scheme(Scheme::Exact).with_normals(normals)?;
        scenarios::write_under(Level::best(), model, measure, start, &simulation, tenors, scratch)?;

        let records = scratch.chunks((LEADING + tenors.len()).max(1)).skip(1);
        for ((interval, cells), means) in
            intervals.iter().zip(cells.chunks_mut(drivers.economy.record_len().max(1))).zip(records)
        {
            for (cell, mean) in cells.iter_mut().zip(values(means)).filter(|(cell, _)| cell.is_rate()) {
                let tenor = cell.tenor;
                let slopes = drivers
                    .factors(false)
                    .map(|term| term.times(decay(term.response.volatility.kappa * tenor).mean_kept));
                let rate = Sum::of(slopes);
                let variance = drivers.covariance_of_sums(&rate, &rate, Span::until(interval.time));
                *cell = Cell { is_normal: 1.0, mean, spread: sqrt(variance.abs()), ..*cell };
            }
        }
        Ok(())
    }
}

/// Whether the recorded rates were enough for both.
fn plan_readings(
    recorded: &mut Recorded,
    dt: f64,
    forward: &mut Reading,
    log_bond: &mut Reading,
) -> Result<bool> {
    let later = recorded.zero_rate(dt * (1.0 + FORWARD_STEP))?;
    let earlier = recorded.zero_rate(dt * (1.0 - FORWARD_STEP))?;
    let slope = later.mixed(
        earlier,
        -(1.0 - FORWARD_STEP) / (1.0 + FORWARD_STEP),
        0.5 * (1.0 + FORWARD_STEP) / FORWARD_STEP,
    );
    let zero_rate = recorded.zero_rate(dt)?;
    let (of_forward, has_forward) = recorded.reading(slope, dt)?;
    let (of_zero_rate, has_zero_rate) = recorded.reading(zero_rate, dt)?;
    *forward = of_forward;
    *log_bond = of_zero_rate.times(-dt);
    Ok(has_forward && has_zero_rate)
}
