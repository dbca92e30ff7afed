//! Tests of an economy's scenarios.

use super::economy::GivenEconomy;
use super::memory::{Input, Mirror, Output, Span, choice, copy, input, mirror, nan_on_failure, output};
use super::simulation::Paths;
use crate::check;
use crate::engines::simulation::settings::Simulation;
use crate::engines::simulation::validation::Validation;
use crate::engines::simulation::validation::row::{ValidationRow, ValidationTest};
use crate::engines::simulation::validation::swaptions::TestSwaption;
use crate::error::{Error, Result};
use crate::stored::{Double, Placed};

/// Test, with a row for each recorded time after the start and each of these: the mean of the deflator, of each tenor's
/// bond times the deflator, and of each index times the deflator, against their values today.
pub const SR_MARTINGALE_TEST: u32 = 0;
/// Test, with a row for each swaption: the normal volatility that the scenarios imply, against the model's.
pub const SR_SWAPTION_TEST: u32 = 1;
/// Test, with a row for each pair of the short rate and the indices: the correlation of their shocks from record to
/// record, over all times.
pub const SR_CORRELATION_TEST: u32 = 2;
/// Test, with a row for the short rate and each index: the yearly volatility of those shocks.
pub const SR_VOLATILITY_TEST: u32 = 3;

fn validation_test(constant: u32) -> Result<ValidationTest> {
    use ValidationTest::*;
    choice(constant, &[Martingales, Swaptions, Correlations, Volatilities], Error::BadValidationTest)
}

/// A European swaption on the model's own curve, to test scenarios with.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_test_swaption {
    /// One of the recorded times.
    pub expiry: f64,
    pub tenor: f64,
    /// The strike less the par rate.
    pub strike_offset: f64,
    /// A normal one. It is only reported, unless the model has no formula for a swaption.
    pub market_volatility: f64,
    /// The swap's equal periods, up to 120; 0 means the fewest that last at most a year.
    pub periods: u32,
    /// Must be 0.
    pub reserved: u32,
}

mirror!(
    sr_test_swaption = TestSwaption { expiry, tenor, strike_offset, market_volatility, periods, reserved }
);

/// The evidence that a set of scenarios agrees with its model. It comes from a `_start_validation` function, and points
/// to your memory. That is plain bits, which you may copy or send to a machine with the same release, but not change.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_validation {
    pub memory: *mut f64,
    pub memory_len: usize,
}

nan_on_failure!(sr_validation {});

unsafe fn to_read<'a>(validation: *const sr_validation) -> Result<Validation<&'a [Double]>> {
    let sr_validation { memory, memory_len } = unsafe { copy(validation, Error::NullInput)? };
    Validation::from_memory(unsafe { input(memory.cast_const(), memory_len)? })
}

unsafe fn to_change<'a>(
    validation: *const sr_validation,
    other: Span,
) -> Result<Validation<&'a mut [Double]>> {
    let sr_validation { memory, memory_len } = unsafe { copy(validation, Error::NullInput)? };
    Validation::from_memory(unsafe { output(Output { pointer: memory, len: memory_len }, &[other])? })
}

/// One figure of the scenarios, beside what it should be.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_validation_row {
    /// The recorded time, a swaption's expiry, or the horizon for a figure over all times.
    pub time: f64,
    /// The input behind the figure: the market's volatility, a correlation, an index's root mean square `sigma`,
    /// or a quantile's probability. Otherwise 0.
    pub given: f64,
    /// The model's, and the scenarios'.
    pub expected: f64,
    pub realised: f64,
    /// That of `realised`, and how many of them it is above `expected`.
    pub standard_error: f64,
    pub score: f64,
    /// Its place in a record, from 0; and that of the second of a correlation's pair.
    pub column: u32,
    pub other_column: u32,
    /// 1 if the model has no formula for this figure: `expected` is then only a guide, and `score` is no test.
    pub is_approximate: u32,
    pub reserved: u32,
}

impl Mirror for sr_validation_row {
    type Rust = Placed<Self>;
}

unsafe fn write_rows(
    rows: &mut dyn Iterator<Item = Result<ValidationRow>>,
    len: usize,
    memory: &[Double],
    out: Output<sr_validation_row>,
) -> Result<()> {
    for (slot, row) in check::output(unsafe { output(out, &[Span::of(memory)])? }, len)?.iter_mut().zip(rows)
    {
        let row = row?;
        slot.change(|slot| {
            *slot = sr_validation_row {
                time: row.time,
                given: row.given,
                expected: row.expected,
                realised: row.realised,
                standard_error: row.standard_error,
                score: row.score,
                column: row.column as u32,
                other_column: row.other_column as u32,
                is_approximate: row.is_approximate.into(),
                reserved: 0,
            }
        });
    }
    Ok(())
}

/// The doubles of memory that a validation of this economy's scenarios needs, however many paths there are.
pub fn sr_economy_validation_len(
    economy: &GivenEconomy,
    paths: &Paths,
    swaptions: Input<sr_test_swaption>,
) -> Result<usize> {
    economy.economy.validation_len(&paths.simulation, swaptions)
}

/// Adds the scenarios of a simulation's range of paths. Antithetic ones must come in whole pairs. Any split and order of the
/// same paths gives the same bits.
pub unsafe fn sr_validation_add(
    validation: *const sr_validation,
    simulation: &Simulation,
    scenarios: Input<f64>,
) -> Result<()> {
    unsafe { to_change(validation, Span::of(scenarios))? }.add(simulation, scenarios)
}

/// Adds the paths of `part` to `total`, a validation of the same run.
pub unsafe fn sr_validation_merge_into(
    part: *const sr_validation,
    total: *const sr_validation,
) -> Result<()> {
    let part = unsafe { to_read(part)? };
    unsafe { to_change(total, Span::of(part.memory()))? }.merge(&part)
}

/// The number of rows of a test, such as `SR_MARTINGALE_TEST`.
pub unsafe fn sr_validation_rows_len(validation: *const sr_validation, test: u32) -> Result<usize> {
    Ok(unsafe { to_read(validation)? }.rows_len(validation_test(test)?))
}

/// The rows of a test, from the paths so far.
pub unsafe fn sr_validation_rows(
    validation: *const sr_validation,
    test: u32,
    out: Output<sr_validation_row>,
) -> Result<()> {
    let validation = unsafe { to_read(validation)? };
    let test = validation_test(test)?;
    unsafe { write_rows(&mut validation.rows(test)?, validation.rows_len(test), validation.memory(), out) }
}

/// A quantile of one column of a record, with a row for each recorded time after the start. It is within 1/127 of the
/// range of that column, or of its log, and usually far nearer. Only Gaussian rates have an `expected` one.
pub unsafe fn sr_validation_quantiles(
    validation: *const sr_validation,
    column: u32,
    p: f64,
    out: Output<sr_validation_row>,
) -> Result<()> {
    let validation = unsafe { to_read(validation)? };
    let mut rows = validation.quantiles(column as usize, p)?;
    let len = rows.len();
    unsafe { write_rows(&mut rows, len, validation.memory(), out) }
}

/// Scales the deflators and indices of a simulation's scenarios, and shifts their zero rates, so that over the paths in
/// `validation` each martingale has exactly today's value. Short rates and inflation rates stay as they are, and so does
/// an index whose value is approximate.
pub unsafe fn sr_validation_adjust(
    validation: *const sr_validation,
    simulation: &Simulation,
    scenarios: Output<f64>,
) -> Result<()> {
    let validation = unsafe { to_read(validation)? };
    validation.adjust(simulation, unsafe { output(scenarios, &[Span::of(validation.memory())])? })
}
