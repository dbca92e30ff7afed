//! Calibration to today's market.

pub mod grid;
mod near_zero;
pub mod option_fit;
pub mod option_market;
pub mod quotes;
pub mod refusal;
pub mod scan;
pub mod search;
pub mod sketch;
pub mod yields;

use super::parameters::{Parameter, ParameterSet};
use crate::check;
use crate::error::{Error, Result};

/// Bounds and effort. By default every parameter is free within wide bounds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CalibrationOptions {
    bounds: [Option<(f64, f64)>; Parameter::COUNT],
    starts: u32,
}

impl Default for CalibrationOptions {
    fn default() -> Self {
        Self { bounds: [None; Parameter::COUNT], starts: 24 }
    }
}

impl CalibrationOptions {
    /// Replaces a parameter's default bounds.
    pub fn with_bounds(mut self, parameter: Parameter, low: f64, high: f64) -> Result<Self> {
        check::require(low <= high && (high - low).is_finite(), Error::BadBounds)?;
        self.bounds[parameter as usize] = Some((low, high));
        Ok(self)
    }

    /// Holds a parameter at a value.
    pub fn with_fixed(self, parameter: Parameter, value: f64) -> Result<Self> {
        self.with_bounds(parameter, value, value)
    }

    /// Sets how many starting points are tried, up to 1,000. 0 keeps the setting, which begins as 24.
    pub fn with_starts(self, starts: u32) -> Result<Self> {
        check::require(starts <= 1000, Error::BadStarts)?;
        Ok(Self { starts: if starts == 0 { self.starts } else { starts }, ..self })
    }

    pub(crate) const fn starts(&self) -> u32 {
        self.starts
    }

    /// Those of the `sought` parameters. No other may have any, and each must lie within its domain.
    pub(crate) fn bounds_of<const N: usize>(
        &self,
        sought: [Parameter; N],
        defaults: [(f64, f64); N],
        domains: [(f64, f64); N],
    ) -> Result<[(f64, f64); N]> {
        let given = sought.map(|parameter| self.bounds[parameter as usize]);
        let are_all_sought = given.iter().flatten().count() == self.bounds.iter().flatten().count();
        let bounds: [_; N] = core::array::from_fn(|k| given[k].unwrap_or(defaults[k]));
        let are_inside = (0..N).all(|k| domains[k].0 <= bounds[k].0 && bounds[k].1 <= domains[k].1);
        check::require(are_all_sought && are_inside, Error::BadBounds).map(|()| bounds)
    }
}

/// A calibrated, risk-neutral model.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Calibration<M> {
    /// The model.
    pub model: M,
    /// Today's short rate.
    pub r: f64,
    /// The market price of risk, if that was sought; otherwise 0.
    pub risk_price: f64,
    /// The root of the weighted mean of the squared residuals.
    pub rms_error: f64,
    /// Free parameters that ended on a bound.
    pub on_bound: ParameterSet,
    /// Free parameters whose standard error, judged from the residuals, exceeds their size; or all of them,
    /// if there is a `suspect_quote`.
    pub unidentified: ParameterSet,
    /// The index of a quote whose forward is near zero, if it has wrecked the fit to the others.
    pub suspect_quote: Option<usize>,
    /// If not, the search stopped at its limit with the best point so far.
    pub converged: bool,
}
