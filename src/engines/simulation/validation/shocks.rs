//! The volatilities and correlations of the shocks from one record to the next, as the scenarios show them.
//!
//! The short rate's shock is its excess over the forward rate. A total return's is its log return over the bond's, less
//! what the rate's shock adds to that by the trapezoid rule. Inflation's is what its own decay does not explain.

use super::block::{Block, Row, combined, filled};
use super::mean::{Counts, GROUPS, add_by_group, check_terms};
use super::plan::{Contents, MAX_SERIES, Pair, Plan, Role, Totals};
use super::row::{ROUNDING, ValidationRow};
use crate::certain::certain;
use crate::engines::simulation::economy::description::{Column, ColumnKind};
use crate::engines::simulation::economy::drivers::{Drivers, Span, Sum};
use crate::engines::simulation::records::LEADING;
use crate::engines::simulation::settings::{Sampling, Simulation};
use crate::error::{Error, Result};
use crate::math::matrix::dot;
use crate::math::sqrt;
use crate::process::overlap::Response;
use crate::process::stepwise::Volatility;

const MAX_PAIRS: usize = MAX_SERIES * (MAX_SERIES + 1) / 2;
/// Shocks that vary less than this share of their mean square, or than the square of this a record, are rounding.
const LEAST_VARIANCE: f64 = 1e-12;

/// The lower triangle, row after row.
fn pairs(series: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..series).flat_map(|first| (0..first + 1).map(move |second| (first, second)))
}

fn place_of(first: usize, second: usize) -> usize {
    first * (first + 1) / 2 + second
}

/// A series' column in a record, and which of the indices' it is.
fn column_of(drivers: &Drivers, series: usize) -> (usize, Option<Column>) {
    let economy = drivers.economy;
    let found = economy.columns().enumerate().find(|(_, column)| column.index + 1 == series);
    found.map_or((0, None), |(place, column)| (LEADING + economy.tenors.len() + place, Some(column)))
}

fn gaussian_part<'a>(drivers: &Drivers<'a>, column: Option<Column>, dt: f64) -> Sum<'a> {
    let Some(column) = column else { return drivers.rate() };
    let own = [drivers.column(column)];
    if column.kind != ColumnKind::TotalReturn {
        return Sum::of(own);
    }
    let trapezoid = drivers.factors(false).map(|term| term.times(-0.5 * dt));
    Sum::of(own.into_iter().chain(drivers.factors(true)).chain(trapezoid))
}

/// `is_observed` says whether the records show all of the rates' factors.
pub fn plan(drivers: &Drivers, simulation: &Simulation, is_observed: bool, planned: &mut [Pair]) {
    let horizon = simulation.horizon();
    for ((first, second), pair) in pairs(1 + drivers.economy.indices().len()).zip(planned) {
        let (column, own) = column_of(drivers, first);
        let (other_column, other) = column_of(drivers, second);
        let mut covariance = 0.0;
        for record in 0..simulation.records() as usize {
            let t = simulation.record_time(record);
            let dt = simulation.record_time(record + 1) - t;
            let parts = [gaussian_part(drivers, own, dt), gaussian_part(drivers, other, dt)];
            covariance += drivers.covariance_of_sums(&parts[0], &parts[1], Span { t, dt });
        }
        let given = match (own.map(|own| drivers.column(own)), other.map(|other| drivers.column(other))) {
            (Some(own), _) if first == second && horizon > 0.0 => {
                let volatility = Volatility { kappa: 0.0, ..own.response.volatility };
                let plain = Response { volatility, is_integral: false };
                sqrt(plain.covariance(&plain, 0.0, horizon) / horizon)
            }
            _ if first == second => 0.0,
            (Some(own), Some(other)) => drivers.correlation(&own, &other),
            (own, _) => own.map_or(0.0, |own| dot(&own.motion, &drivers.rates.motion)),
        };
        let is_inflation =
            |column: Option<Column>| column.is_some_and(|one| one.kind == ColumnKind::InflationRate);
        let is_exact = drivers.rates.is_gaussian && is_observed || is_inflation(own) && is_inflation(other);
        *pair = Pair {
            column: column as f64,
            other_column: other_column as f64,
            given,
            covariance,
            is_approximate: f64::from(u8::from(!is_exact)),
        };
    }
}

/// Each path's products of shocks, summed over the intervals so far.
pub struct Products([Row; MAX_PAIRS]);

impl Products {
    #[inline(always)]
    pub fn new() -> Self {
        Self([filled(0.0); MAX_PAIRS])
    }

    pub fn add_interval(
        &mut self,
        plan: &Plan,
        block: &Block,
        interval: usize,
        totals: &mut Totals,
    ) -> Result<()> {
        let readings = plan.forwards.get(interval).zip(plan.log_bonds.get(interval));
        let Some(((forward, log_bond), span)) = readings.zip(plan.intervals.get(interval)) else {
            return Err(Error::BadValidation);
        };
        let of_rate =
            combined(block.column(interval + 1, 0), &forward.of(block, interval), |rate, forward| {
                rate - forward
            });
        let half = 0.5 * span.length;
        let log_cash =
            combined(log_bond.of(block, interval), &of_rate, |log_bond, shock| half * shock - log_bond);
        let mut shocks = [of_rate; MAX_SERIES];
        for (series, shock) in shocks.iter_mut().enumerate().take(plan.sizes.series) {
            let column = certain(plan.pairs.get(place_of(series, 0)).map(|pair| pair.column as usize));
            let cell = plan.cells(interval).get(column).ok_or(Error::BadValidation)?;
            let before = || block.column(interval, column);
            let after = || block.column(interval + 1, column);
            match cell.role() {
                Role::InflationRate => {
                    *shock = combined(after(), &before(), |after, before| after - cell.kept * before)
                }
                Role::Index => {
                    let log_return =
                        combined(block.ln(after()), &block.ln(before()), |after, before| after - before);
                    *shock = combined(log_return, &log_cash, |log_return, log_cash| log_return - log_cash);
                }
                _ => (),
            }
            check_terms(block.own(shock))?;
            add_by_group(
                plan.sizes.sampling,
                block,
                shock,
                totals.sums(plan.sizes.shock_sums(interval, series)),
            );
        }
        for ((first, second), total) in pairs(plan.sizes.series).zip(&mut self.0) {
            let Some((first, second)) = shocks.get(first).zip(shocks.get(second)) else {
                return Err(Error::BadValidation);
            };
            *total =
                combined(combined(*first, second, |a, b| a * b), total, |product, total| total + product);
        }
        Ok(())
    }

    pub fn finish(&self, plan: &Plan, block: &Block, totals: &mut Totals) {
        for (pair, products) in self.0.iter().enumerate().take(plan.sizes.pairs()) {
            add_by_group(plan.sizes.sampling, block, products, totals.sums(plan.sizes.product_sums(pair)));
        }
    }
}

/// Sums of products of two series about each interval's means.
struct Centred {
    groups: [f64; GROUPS],
    total: f64,
    /// The same about 0.
    raw: f64,
}

impl Centred {
    fn new(contents: &Contents, counts: &Counts, first: usize, second: usize) -> Self {
        let sizes = &contents.plan.sizes;
        let values = |range| {
            let mut values = [0.0; GROUPS];
            values.iter_mut().zip(contents.sums(range)).for_each(|(value, sum)| *value = sum.value());
            values
        };
        let mut groups = values(sizes.product_sums(place_of(first, second)));
        let raw = groups.iter().sum();
        for interval in 0..sizes.records {
            let own = values(sizes.shock_sums(interval, first));
            let other = values(sizes.shock_sums(interval, second));
            let own_mean = own.iter().sum::<f64>() / counts.paths;
            let other_mean = other.iter().sum::<f64>() / counts.paths;
            for ((group, paths), (own, other)) in
                groups.iter_mut().zip(counts.group_paths).zip(own.iter().zip(other))
            {
                *group -= own_mean * other + other_mean * (own - paths * own_mean);
            }
        }
        Self { groups, total: groups.iter().sum(), raw }
    }

    /// For a series with itself.
    fn is_noise(&self, contents: &Contents, counts: &Counts) -> bool {
        let observations = counts.paths * contents.plan.sizes.records as f64;
        self.total <= LEAST_VARIANCE * (self.raw + LEAST_VARIANCE * observations)
    }

    /// What each group has beyond its share.
    fn departures(&self, counts: &Counts) -> impl Iterator<Item = f64> {
        let per_path = self.total / counts.paths;
        self.groups.into_iter().zip(counts.group_paths).map(move |(group, paths)| group - paths * per_path)
    }
}

fn planned(plan: &Plan, first: usize, second: usize) -> Result<Pair> {
    plan.pairs.get(place_of(first, second)).copied().ok_or(Error::BadValidation)
}

fn blank_row(plan: &Plan, pair: Pair) -> ValidationRow {
    ValidationRow {
        time: plan.time(plan.sizes.records.saturating_sub(1)),
        given: pair.given,
        column: pair.column as usize,
        other_column: pair.other_column as usize,
        is_approximate: pair.is_approximate != 0.0,
        ..ValidationRow::default()
    }
}

pub fn volatility_row(contents: &Contents, counts: &Counts, series: usize) -> Result<ValidationRow> {
    let pair = planned(&contents.plan, series, series)?;
    let mut row = blank_row(&contents.plan, pair);
    let squares = Centred::new(contents, counts, series, series);
    if row.time == 0.0 {
        return Ok(row);
    }
    if !squares.is_noise(contents, counts) {
        // The other samplings leave next to no error in a mean.
        let freedom = counts.paths - f64::from(u8::from(counts.sampling == Sampling::PseudoRandom));
        row.realised = sqrt(squares.total / (freedom * row.time));
        row.standard_error =
            0.5 * row.realised * counts.error_from_groups(squares.departures(counts)) / squares.total;
    }
    let is_unknown = row.is_approximate && series == 0;
    row.expected = if is_unknown { row.realised } else { sqrt(pair.covariance.abs() / row.time) };
    row.scored(sqrt(LEAST_VARIANCE * (squares.raw / counts.paths + LEAST_VARIANCE) / row.time))
}

pub fn correlation_row(contents: &Contents, counts: &Counts, place: usize) -> Result<ValidationRow> {
    let plan = &contents.plan;
    let (first, second) =
        certain(pairs(plan.sizes.series).filter(|(first, second)| first != second).nth(place));
    let pair = planned(plan, first, second)?;
    let mut row = blank_row(plan, pair);
    let own = Centred::new(contents, counts, first, first);
    let other = Centred::new(contents, counts, second, second);
    if own.is_noise(contents, counts) || other.is_noise(contents, counts) {
        return Ok(row);
    }
    let spread = |series| planned(plan, series, series).map(|pair| sqrt(pair.covariance.abs()));
    let spreads = spread(first)? * spread(second)?;
    row.expected = if spreads > 0.0 { pair.covariance / spreads } else { pair.given };
    let products = Centred::new(contents, counts, first, second);
    let scale = sqrt(own.total) * sqrt(other.total);
    let realised = products.total / scale;
    let departures = products.departures(counts).zip(own.departures(counts).zip(other.departures(counts)));
    row.standard_error = counts.error_from_groups(departures.map(|(product, (own_square, other_square))| {
        product / scale - 0.5 * realised * (own_square / own.total + other_square / other.total)
    }));
    row.realised = realised;
    row.scored(sqrt(ROUNDING))
}
