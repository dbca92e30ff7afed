//! An economy's scenarios as a table, and their validation.

use super::abilities::EconomyRates;
use super::headings::Headings;
use super::indices::{Indices, LEADING_HEADINGS};
use super::matrix::Listed;
use super::models;
use super::pen::{Pen, spill};
use crate::engines::simulation::economy::description::Economy;
use crate::engines::simulation::settings::Simulation;
use crate::engines::simulation::validation::Validation;
use crate::engines::simulation::validation::row::{ValidationRow, ValidationTest};
use crate::engines::simulation::validation::swaptions::TestSwaption;
use crate::error::Error;
use crate::excel::heap::{Buffer, List};
use crate::excel::input::Input;
use crate::excel::oper::{NUM_ERROR, VALUE_ERROR};
use crate::excel::output::{Output, SHEET_ROWS};
use crate::excel::simulation::Job;
use crate::excel::{Failure, Result};

/// The scenario's number and the year come before a record.
const KEY_COLUMNS: usize = 2;
/// Its place in a record. No one σ was given for it.
const SHORT_RATE: usize = 0;

const TESTS: [(&str, ValidationTest); 4] = [
    ("martingale", ValidationTest::Martingales),
    ("volatility", ValidationTest::Volatilities),
    ("correlation", ValidationTest::Correlations),
    ("swaption", ValidationTest::Swaptions),
];

/// All that defines a set of scenarios.
pub struct Set<'a> {
    rates: &'a dyn EconomyRates,
    economy: Economy<'a>,
    job: Job,
    headings: Headings,
}

/// Runs a job on the set that the arguments describe.
pub fn with(
    [model, indices, correlations, tenors, risk_price]: [Input; 5],
    settings: [Input; 6],
    run: &dyn Fn(&Set) -> Result<Output>,
) -> Result<Output> {
    models::with(model, &|model| {
        let given = Indices::read(indices)?;
        let list = given.list()?;
        let entries = given.correlations(correlations)?;
        let years = tenors.optional_series()?;
        let economy = tenors.blame(Economy::new(&years))?;
        let at_fault = |cause| if cause == Error::TooManyIndices { indices } else { correlations }.place();
        let economy = economy
            .with_indices(&list, &entries)
            .map_err(|cause| Failure::at(at_fault(cause), cause))?
            .with_risk_price(risk_price.optional_number()?.unwrap_or(0.0))?;
        model.abilities.economy(&|rates| {
            let job = Job::yearly(settings, economy.record_len())?;
            run(&Set { rates, economy, job, headings: Headings::of_record(&years, &given)? })
        })
    })
}

type Taker<'a> = &'a mut dyn FnMut(&Simulation, u64, &mut [f64]) -> Result<()>;

impl Set<'_> {
    /// Gives `take` each piece, the number of its first path, and its scenarios.
    fn in_pieces(&self, take: Taker) -> Result<()> {
        let largest = self.job.largest_piece()?;
        let mut workspace = Buffer::filled(self.economy.workspace_len(&largest)?, 0.0)?;
        let mut room = Buffer::filled(self.economy.scenarios_len(&largest)?, 0.0)?;
        self.job.in_pieces(|piece, first| {
            let scenarios =
                room.get_mut(..self.economy.scenarios_len(piece)?).ok_or(Error::OutputTooShort)?;
            self.rates.write(piece, &self.economy, &mut workspace, scenarios)?;
            take(piece, first, scenarios)
        })
    }

    /// Streams all the paths through a validation, and lends that.
    fn validated(
        &self,
        swaptions: &[TestSwaption],
        run: &dyn Fn(&Validation<&mut [f64]>) -> Result<Output>,
    ) -> Result<Output> {
        self.job.poll_if_long()?;
        let simulation = self.job.largest_piece()?;
        let mut memory = Buffer::filled(self.economy.validation_len(&simulation, swaptions)?, 0.0)?;
        let mut validation =
            self.rates.start_validation(&simulation, &self.economy, swaptions, &mut memory)?;
        self.in_pieces(&mut |piece, _, scenarios| Ok(validation.add(piece, scenarios)?))?;
        run(&validation)
    }

    /// A row for each scenario and year.
    pub fn scenarios(&self, adjust: Input) -> Result<Output> {
        let is_adjusted = adjust.flag()?;
        let records = self.job.largest_piece()?.path_len()?;
        let rows = (records as u64).saturating_mul(self.job.paths()).saturating_add(1);
        if rows > SHEET_ROWS as u64 {
            return Err(Failure::too_large(
                "paths times (years + 1) must be below a sheet's 1,048,576 rows; SR.ECONOMY.VALIDATE needs no table",
            ));
        }
        if is_adjusted {
            self.validated(&[], &|validation| self.table(rows as usize, records, Some(validation)))
        } else {
            self.table(rows as usize, records, None)
        }
    }

    fn table(
        &self,
        rows: usize,
        records: usize,
        adjustment: Option<&Validation<&mut [f64]>>,
    ) -> Result<Output> {
        // Making a large result is itself long work.
        self.job.poll_if_long()?;
        let record_len = self.economy.record_len();
        let columns = KEY_COLUMNS + record_len;
        let [scenario, year, ..] = LEADING_HEADINGS;
        let text_units = KEY_COLUMNS + scenario.len() + year.len() + self.headings.text_units();
        let mut output = Output::with_text(rows, columns, text_units)?;
        output.set_text(0, scenario.bytes());
        output.set_text(1, year.bytes());
        for column in 0..record_len {
            output.set_text(KEY_COLUMNS + column, self.headings.get(column).iter().copied());
        }
        let mut place = columns;
        self.in_pieces(&mut |piece, first, scenarios| {
            if let Some(validation) = adjustment {
                validation.adjust(piece, scenarios)?;
            }
            let keys = (first + 1..u64::MAX).flat_map(|path| (0..records).map(move |year| (path, year)));
            for ((path, year), record) in keys.zip(scenarios.chunks(record_len.max(1))) {
                for &value in [path as f64, year as f64].iter().chain(record) {
                    output.set(place, Ok(value));
                    place += 1;
                }
            }
            Ok(())
        })?;
        Ok(output)
    }

    /// Those of a matrix that expire at a recorded time, and a name for each one's swap.
    fn swaptions(&self, matrix: Input) -> Result<(List<TestSwaption>, Headings)> {
        let mut swaptions = List::default();
        let mut swaps = Headings::default();
        if matrix.is_omitted() {
            return Ok((swaptions, swaps));
        }
        if !Listed::is_matrix(matrix) {
            return Err(matrix.refuse(VALUE_ERROR, "must be a matrix, with its expiries and tenors"));
        }
        let simulation = self.job.largest_piece()?;
        let listed = Listed::whole(matrix)?;
        for (row, &place) in listed.places.iter().enumerate() {
            let number = |cells| Input::column(cells, "").cell(row).number();
            let expiry = number(&listed.expiries)?;
            let tenor = number(&listed.tenors)?;
            if expiry as u32 as f64 != expiry || expiry > simulation.horizon() {
                continue;
            }
            let swaption = TestSwaption::new(expiry, tenor, number(&listed.values)?);
            self.economy
                .validation_len(&simulation, &[swaption])
                .map_err(|cause| Failure::at(place, cause))?;
            swaptions.push(swaption)?;
            swaps.add_tenor("swap_", tenor)?;
        }
        if swaptions.is_empty() {
            return Err(matrix.refuse(NUM_ERROR, "has no expiry at a whole year of the scenarios"));
        }
        Ok((swaptions, swaps))
    }

    /// The rows of every test.
    pub fn validate(&self, matrix: Input) -> Result<Output> {
        let (swaptions, swaps) = self.swaptions(matrix)?;
        self.validated(&swaptions, &|validation| {
            spill(&|pen| {
                pen.headings(&[
                    "test",
                    "of",
                    "with",
                    "year",
                    "expected",
                    "realised",
                    "standard error",
                    "score",
                    "given",
                    "note",
                ]);
                for (name, test) in TESTS {
                    for (index, row) in validation.rows(test)?.enumerate() {
                        pen.word(name);
                        match row {
                            Ok(row) => self.write_row(pen, test, &row, swaps.get(index)),
                            Err(cause) => pen.failure(cause.into()).end_row(),
                        }
                    }
                }
                Ok(())
            })
        })
    }

    fn write_row(&self, pen: &mut Pen, test: ValidationTest, row: &ValidationRow, swap: &[u16]) {
        pen.text(if test == ValidationTest::Swaptions { swap } else { self.headings.get(row.column) });
        pen.text(if test == ValidationTest::Correlations {
            self.headings.get(row.other_column)
        } else {
            &[]
        });
        pen.number(row.time).number(row.expected).number(row.realised);
        pen.number(row.standard_error).number(row.score);
        let has_given = match test {
            ValidationTest::Martingales => false,
            ValidationTest::Volatilities => row.column != SHORT_RATE,
            _ => true,
        };
        pen.optional_number(has_given.then_some(row.given));
        pen.word(if row.is_approximate { "approximate: the score is no test" } else { "" }).end_row();
    }
}
