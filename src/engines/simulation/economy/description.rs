//! What an economy's scenarios hold.

use super::correlations::{Correlations, MAX_INDICES};
use super::index::EconomyIndex;
use crate::certain::{certain, certain_index};
use crate::check;
use crate::engines::simulation::records::LEADING;
use crate::engines::simulation::settings::Simulation;
use crate::error::{Error, Result};
use crate::stored::Double;

/// The most columns that the indices may have.
pub const MAX_COLUMNS: usize = 2 * MAX_INDICES;

/// The zero rates and indices of a set of scenarios, and its measure.
///
/// A record has the short rate, the deflator, a zero rate for each tenor, and then each index in turn. A total return
/// has one column. A price index has two: its inflation rate, then its level.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Economy<'a> {
    pub(crate) tenors: &'a [Double],
    pub(crate) risk_price: f64,
    pub(crate) correlations: Correlations<'a>,
    indices: [EconomyIndex<'a>; MAX_INDICES],
    indices_len: usize,
}

/// A column of the indices. Each takes a normal of its own in a step.
#[derive(Clone, Copy)]
pub struct Column {
    pub index: usize,
    pub kind: ColumnKind,
}

#[derive(Clone, Copy, PartialEq)]
pub enum ColumnKind {
    TotalReturn,
    InflationRate,
    PriceLevel,
}

impl<'a> Economy<'a> {
    /// Risk-neutral rates alone, at increasing tenors.
    pub fn new(tenors: &'a [Double]) -> Result<Self> {
        check::increasing_times(tenors)?;
        let indices = [EconomyIndex::NONE; MAX_INDICES];
        Ok(Self { tenors, risk_price: 0.0, correlations: Correlations::NONE, indices, indices_len: 0 })
    }

    /// Sets up to 8 indices, and the correlations of the shocks, row after row: the short rate's, then each index's.
    /// An empty matrix makes them independent. For a model of two Gaussian factors it may instead begin with a row for
    /// each factor.
    pub fn with_indices(mut self, indices: &[EconomyIndex<'a>], correlations: &'a [Double]) -> Result<Self> {
        check::require(indices.len() <= MAX_INDICES, Error::TooManyIndices)?;
        self.correlations = Correlations::new(correlations, indices.len())?;
        self.indices = [EconomyIndex::NONE; MAX_INDICES];
        self.indices.iter_mut().zip(indices).for_each(|(slot, index)| *slot = *index);
        self.indices_len = indices.len();
        Ok(self)
    }

    /// Sets the rates' market price of risk, as in [`scenarios`](crate::Simulate::scenarios). The set is risk-neutral
    /// if this and each index's risk premium are 0.
    pub fn with_risk_price(self, risk_price: f64) -> Result<Self> {
        Ok(Self { risk_price: check::finite(risk_price, Error::BadRiskPrice)?, ..self })
    }

    /// The number of values in a record.
    pub fn record_len(&self) -> usize {
        LEADING + self.tenors.len() + self.columns().count()
    }

    /// The number of values in all of a simulation's scenarios.
    pub fn scenarios_len(&self, simulation: &Simulation) -> Result<usize> {
        simulation.scenarios_len(self.record_len() - LEADING)
    }

    pub(crate) fn indices(&self) -> &[EconomyIndex<'a>] {
        certain(self.indices.get(..self.indices_len))
    }

    pub(crate) fn index(&self, index: usize) -> &EconomyIndex<'a> {
        &self.indices[certain_index(index, MAX_INDICES)]
    }

    pub(crate) fn columns(&self) -> impl Iterator<Item = Column> + Clone {
        self.indices().iter().enumerate().flat_map(|(index, terms)| {
            let kinds: &[ColumnKind] = match terms.inflation {
                Some(_) => &[ColumnKind::InflationRate, ColumnKind::PriceLevel],
                None => &[ColumnKind::TotalReturn],
            };
            kinds.iter().map(move |&kind| Column { index, kind })
        })
    }
}
