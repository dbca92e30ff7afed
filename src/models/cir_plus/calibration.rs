//! κ, θ, σ and x₀ from swaptions and caps.

use super::{CirPlus, quotes};
use crate::check;
use crate::curve::Curve;
use crate::error::{Error, Result};
use crate::fit::market::refusal::QuoteError;
use crate::fit::market::scan::Plan;
use crate::fit::market::search::{Axis, Candidate, Search, check_bounds};
use crate::fit::market::{Calibration, CalibrationOptions};
use crate::fit::parameters::Parameter;
use crate::fit::targets::{Target, Targets};
use crate::fit::trade_quotes::TradeQuotes;
use crate::math::least_squares::Point;
use crate::math::matrix::moved;
use crate::math::{Extremes, sqrt, square};
use crate::models::cir::Cir;
use crate::stored::Double;
use core::cell::Cell;

/// κ is profiled.
const AXES: [Axis; 4] = [
    Axis::new(Parameter::Kappa, (0.0, 5.0), 0.1).non_negative(),
    Axis::new(Parameter::Theta, (0.0, 1.0), 0.01).non_negative(),
    Axis::new(Parameter::Sigma, (0.0, 2.0), 0.01).non_negative(),
    Axis::new(Parameter::X0, (0.0, 1.0), 0.01).non_negative(),
];
/// Starts for both θ and x₀: one with much skew, and one that is nearly Gaussian.
const STARTING_LEVELS: [f64; 2] = [0.02, 0.2];
/// The rate's volatility σ√x at which the quotes are first looked at.
const USUAL_VOLATILITY: f64 = 0.005;
/// A profile need only show where its dips are.
const PROFILE_GAIN: f64 = 1e-3;
/// A forward difference spans this share of a parameter. Near the root of a volatility's relative noise, that noise and
/// the truncation balance.
const DIFFERENCE_SHARE: f64 = 1e-6;

impl<'a> CirPlus<'a> {
    /// The doubles of workspace that [`calibrate`](Self::calibrate) needs.
    pub fn calibration_workspace_len(quotes: &TradeQuotes) -> Result<usize, QuoteError> {
        quotes.workspace_len(&quotes::workspace_len)
    }

    /// The model with the least squared errors in normal volatility. Indices are forecast on `forecast` if there is one.
    /// `residuals` gets each quote's error, and may be empty. A refusal names its quote.
    ///
    /// By default κ is from 0 to 5, θ and x₀ ([`Parameter::X0`]) from 0 to 1, and σ from 0 to 2. A cap on an overnight
    /// rate has no closed form, and is refused.
    pub fn calibrate(
        curve: Curve<'a>,
        forecast: Option<Curve>,
        quotes: &TradeQuotes,
        options: &CalibrationOptions,
        mut workspace: &mut [Double],
        residuals: &mut [Double],
    ) -> Result<Calibration<Self>, QuoteError> {
        check_bounds(&AXES, options)?;
        check::require(
            workspace.len() >= Self::calibration_workspace_len(quotes)?,
            Error::WorkspaceTooShort,
        )?;
        let residuals = quotes.residuals(residuals)?;
        let r = curve.forward(0.0)?;
        let targets = Targets::new(quotes, curve, forecast, &mut workspace)?;
        let errors = Errors { curve, quotes, targets, options, workspace: Cell::new(workspace) };
        let shares = quotes.shares();
        let search = Search {
            axes: &AXES,
            plan: Plan {
                profiles: 1,
                guesses: &|_, kappa| STARTING_LEVELS.map(|level| errors.guess(kappa, level)),
                least_gain: PROFILE_GAIN,
                twins: &[],
                hint: &|| None,
                screen: None,
            },
            residual: &|at, row| errors.of(&errors.targets.of(row)?, at),
            residuals: &|at, first, values, slopes| errors.write(at, first, values, slopes),
            rows: quotes.rows(),
            weight: &|row| shares.of(row),
            options,
        };
        let found = search.run(residuals)?;
        Ok(found.with(Candidate { model: at_point(&found.model, curve)?, r, risk_price: 0.0 }))
    }
}

fn at_point<'a>(&[kappa, theta, sigma, x0]: &Point, curve: Curve<'a>) -> Result<CirPlus<'a>> {
    CirPlus::new(Cir::new(kappa, theta, sigma)?, x0, curve)
}

/// The model's normal volatility less each quote's.
struct Errors<'a, 'q> {
    curve: Curve<'a>,
    quotes: &'a TradeQuotes<'q>,
    targets: Targets<'a, 'q>,
    options: &'a CalibrationOptions,
    /// Lent to one quote at a time.
    workspace: Cell<&'a mut [Double]>,
}

impl Errors<'_, '_> {
    fn of(&self, target: &Target, at: &Point) -> Result<f64> {
        let model = at_point(at, self.curve)?;
        let workspace = self.workspace.take();
        let value = model.quote_value(&self.targets.curves, &target.quoted, workspace);
        self.workspace.set(workspace);
        self.targets.error(target, value?)
    }

    /// It takes its own differences, so that a quote is read only once. A slope that is wanted comes as NaN.
    fn write(&self, at: &Point, first: usize, values: &mut [f64], slopes: &mut [Point]) {
        let mut slopes = slopes.iter_mut();
        for (row, value) in (first..).zip(values) {
            let slopes = slopes.next();
            if !self.quotes.counts(row) {
                continue;
            }
            *value = f64::NAN;
            let Ok(target) = self.targets.of(row) else { continue };
            let error_at = |at: &Point| self.of(&target, at).unwrap_or(f64::NAN);
            *value = error_at(at);
            let Some(slopes) = slopes.filter(|_| value.is_finite()) else { continue };
            for (k, ((slope, axis), parameter)) in slopes.iter_mut().zip(&AXES).zip(at).enumerate() {
                if slope.is_nan() {
                    let step = DIFFERENCE_SHARE * parameter.larger(axis.typical);
                    *slope = (error_at(&moved(*at, k, step)) - *value) / step;
                }
            }
        }
    }

    /// Normal volatilities are nearly proportional to σ, so one look at each quote gives the σ that it wants.
    fn guess(&self, kappa: f64, level: f64) -> Point {
        let [_, theta, _, x0] = AXES.map(|axis| {
            let (low, high) = axis.bounds(self.options);
            level.larger(low).smaller(high)
        });
        let probe = USUAL_VOLATILITY / sqrt(level);
        let shares = self.quotes.shares();
        let mut products = 0.0;
        let mut squares = 0.0;
        for row in self.quotes.counted() {
            let Ok(target) = self.targets.of(row) else { continue };
            let Ok(error) = self.of(&target, &[kappa, theta, probe, x0]) else { continue };
            products += shares.of(row) * (target.volatility + error) * target.volatility;
            squares += shares.of(row) * square(target.volatility + error);
        }
        [kappa, theta, if squares > 0.0 { probe * products / squares } else { probe }, x0]
    }
}
