//! Calibration to caps and swaptions.

use super::near_zero::wrecking_quote;
use super::option_market::{OptionMarket, QuotedOptions};
use super::quotes::ErrorMeasure;
use super::refusal::QuoteError;
use super::scan::{Plan, Screen};
use super::search::{Axis, Candidate, Search};
use super::sketch::{Sketch, UnitVolatilities};
use super::{Calibration, CalibrationOptions};
use crate::curve::Curve;
use crate::error::Result;
use crate::fit::parameters::ParameterSet;
use crate::math::least_squares::Point;
use crate::stored::Double;
use core::cell::Cell;

/// A tenth of the difference at which a profile counts as having a dip.
const PROFILE_GAIN: f64 = 1e-4;

/// A model on a curve whose parameters can be sought.
pub trait FitsOptions<'a>: QuotedOptions + Sized {
    /// κ, which is profiled, and the others.
    const AXES: &'static [Axis];
    /// For a model of only κ and σ, whose volatilities are nearly proportional to σ. It shortens the search.
    const UNIT_VOLATILITIES: Option<UnitVolatilities> = None;

    fn at_point(point: &Point, curve: Curve<'a>) -> Result<Self>;
    fn point(&self) -> Point;
    /// Two starts for a search with the first parameter held. The better one is used.
    fn guesses(market: &OptionMarket, weight: &dyn Fn(usize) -> f64, held: f64) -> [Point; 2];
}

impl<'b> OptionMarket<'_, 'b> {
    pub fn calibrate<M: FitsOptions<'b>>(
        &self,
        options: &CalibrationOptions,
        residuals: &mut [Double],
    ) -> Result<Calibration<M>, QuoteError> {
        self.check()?;
        let mut fit = self.search::<M>(&|row| self.weight(row), options, residuals)?;
        let refit = |weight: &dyn Fn(usize) -> f64| {
            self.search(weight, options, &mut []).map(|found| found.model).map_err(|error| error.cause)
        };
        let free = M::AXES.iter().filter(|axis| axis.is_free(options));
        let free = ParameterSet(free.map(|axis| 1 << axis.parameter as u32).sum());
        if !free.is_empty() {
            fit.suspect_quote = wrecking_quote(self, &fit.model, &refit);
        }
        if fit.suspect_quote.is_some() {
            fit.unidentified = free;
        }
        Ok(fit)
    }

    fn search<M: FitsOptions<'b>>(
        &self,
        weight: &dyn Fn(usize) -> f64,
        options: &CalibrationOptions,
        residuals: &mut [Double],
    ) -> Result<Calibration<M>, QuoteError> {
        let model = |point: &Point| M::at_point(point, self.curve);
        let residual = |x: &Point, row| {
            let model = model(x)?;
            let residual = if weight(row) > 0.0 {
                self.residual(&model, row)
            } else {
                self.checked_residual(&model, row)
            };
            Ok(residual?.value)
        };
        let block = |x: &Point, first: usize, values: &mut [f64], slopes: &mut [Point]| {
            let model = model(x);
            for (i, value) in values.iter_mut().enumerate().filter(|(i, _)| weight(first + i) > 0.0) {
                let residual = model.as_ref().ok().and_then(|model| self.residual(model, first + i).ok());
                *value = residual.map_or(f64::NAN, |residual| residual.value);
                if let Some((slopes, residual)) = slopes.get_mut(i).zip(residual) {
                    *slopes = residual.slopes;
                }
            }
        };
        let guesses = |_, held| M::guesses(self, weight, held);
        // Far from the money a relative error is −1 or huge, but for a sliver that a fit in volatility lies near.
        let in_volatility = Self { measure: ErrorMeasure::NormalVolatility, ..*self };
        let hint = || match self.measure {
            ErrorMeasure::RelativePrice => {
                Some(in_volatility.search::<M>(weight, options, &mut []).ok()?.model.point())
            }
            _ => None,
        };
        let sketch = M::UNIT_VOLATILITIES.zip(M::AXES.get(1)).map(|(unit_volatilities, sigma)| Sketch {
            market: self,
            weight,
            sigmas: sigma.bounds(options),
            model: &model,
            unit_volatilities,
            latest: Cell::new(None),
        });
        let plan = Plan {
            profiles: 1,
            guesses: &guesses,
            least_gain: PROFILE_GAIN,
            twins: &[],
            hint: &hint,
            screen: sketch.as_ref().map(|sketch| sketch as &dyn Screen),
        };
        let search = Search {
            axes: M::AXES,
            plan,
            residual: &residual,
            residuals: &block,
            rows: self.rows,
            weight,
            options,
        };
        let found = search.run(residuals)?;
        Ok(found.with(Candidate {
            model: model(&found.model)?,
            r: self.curve.forward(0.0)?,
            risk_price: 0.0,
        }))
    }
}
