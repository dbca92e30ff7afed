//! Vasicek and CIR from a yield curve.

use super::refusal::{check_weighted, weight};
use super::search::{Axis, Plan, Search};
use super::{Calibration, CalibrationOptions, QuoteError};
use crate::math::least_squares::Point;
use crate::stored::{Double, Stored};
use crate::{BondPricing, Cir, Error, Parameter, Result, Vasicek, check};

/// Continuously compounded zero rates to fit. [`Curve::build`](crate::Curve::build) makes them from other quotes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct YieldQuotes<'a> {
    taus: &'a [Double],
    yields: &'a [Double],
    weights: &'a [Double],
}

/// From a point of the search to a model, its short rate and its price of risk.
type Candidate<'a, M> = &'a dyn Fn(&Point) -> Result<(M, f64, f64)>;

impl<'a> YieldQuotes<'a> {
    /// A yield for each maturity, in any order. `weights` multiply the squared residuals; empty means equal.
    /// A quote of weight 0 is ignored, whatever is in it, and its residual is 0 if it has none.
    pub fn new(taus: &'a [Double], yields: &'a [Double], weights: &'a [Double]) -> Result<Self> {
        check::require(taus.len() == yields.len(), Error::LengthMismatch)?;
        let quotes = Self { taus, yields, weights };
        for row in (0..taus.len()).filter(|&row| weight(weights, row) != 0.0) {
            quotes.quote(row)?;
        }
        Ok(quotes)
    }

    /// Names the quote for which [`new`](Self::new), or a calibration, refuses these arrays.
    pub fn check(taus: &[Double], yields: &[Double], weights: &[Double]) -> Result<(), QuoteError> {
        check::require(taus.len() == yields.len(), Error::LengthMismatch)?;
        let quotes = YieldQuotes { taus, yields, weights };
        check_weighted(taus.len(), weights, &|row| quotes.quote(row).map(|_| ()))
    }

    /// A maturity and its yield.
    fn quote(&self, row: usize) -> Result<(f64, f64)> {
        let (&tau, &quote) = self.taus.get(row).zip(self.yields.get(row)).ok_or(Error::NoQuotes)?;
        Ok((check::time(tau.get())?, check::finite(quote.get(), Error::BadRate)?))
    }

    fn search<M: BondPricing>(
        &self,
        axes: &[Axis],
        guesses: &[Point],
        model: Candidate<M>,
        options: &CalibrationOptions,
        residuals: &mut [Double],
    ) -> Result<Calibration<M>> {
        Self::check(self.taus, self.yields, self.weights).map_err(|error| error.cause)?;
        let residual = |x: &Point, row: usize| {
            let (model, r, _) = model(x)?;
            let (tau, quote) = self.quote(row)?;
            check::result(model.zero_yield(r, tau)? - quote)
        };
        let kappas = options.bounds[Parameter::Kappa as usize];
        let [one_sign @ .., _] = &TWINS;
        let twins: &[f64] =
            if kappas.is_some_and(|(low, high)| low < 0.0 && high > 0.0) { &TWINS } else { one_sign };
        let guess = |number: usize, _| [guesses.get(number).copied().unwrap_or([f64::NAN; 4]); 2];
        let found = Search {
            axes,
            plan: Plan { profiles: guesses.len(), guesses: &guess, least_gain: 0.0, twins, hint: None },
            residual: &residual,
            rows: self.taus.len(),
            weight: &|row| weight(self.weights, row),
            options,
        }
        .run(residuals)
        .map_err(|error| error.cause)?;
        model(&found.model).map(|(model, r, risk_price)| found.with(model, r, risk_price))
    }
}

/// Yields hold both exp(−κτ) and exp(−2κτ), so a minimum has a twin near twice or half its κ, which may be too
/// narrow for the profile to show. Near κ = 0 only κθ counts, so there is one more at −κ, if the bounds allow it.
const TWINS: [f64; 6] = [2.0, 0.5, 2.5, 1.2, 0.8, -1.0];
const KAPPA: Axis = Axis::new(Parameter::Kappa, (1e-6, 50.0), 0.01);
const THETA: Axis = Axis::new(Parameter::Theta, (-1.0, 1.0), 0.01);
const RATE: Axis = Axis::new(Parameter::Rate, (-1.0, 1.0), 0.01);

const fn sigma(highest: f64, typical: f64) -> Axis {
    Axis { squared: true, ..Axis::new(Parameter::Sigma, (0.0, highest), typical).non_negative() }
}

impl Vasicek {
    /// The risk-neutral parameters and short rate that fit a yield curve best. `residuals` gets the model's
    /// yield less each quote, unless it is empty.
    pub fn calibrate(
        quotes: &YieldQuotes,
        options: &CalibrationOptions,
        residuals: &mut [Double],
    ) -> Result<Calibration<Self>> {
        let model = |&[kappa, theta, sigma, r]: &Point| Ok((Self::new(kappa, theta, sigma)?, r, 0.0));
        quotes.search(
            &[KAPPA, THETA, sigma(1.0, 0.005), RATE],
            &[[0.0, 0.03, 0.0, 0.03]],
            &model,
            options,
            residuals,
        )
    }

    /// The market price of risk λ that makes these real-world parameters fit a yield curve best.
    pub fn calibrate_risk_price(
        &self,
        r: f64,
        quotes: &YieldQuotes,
        options: &CalibrationOptions,
        residuals: &mut [Double],
    ) -> Result<Calibration<Self>> {
        self.at_rate(r)?.model().to_risk_neutral(1.0)?;
        let axis = Axis::new(Parameter::RiskPrice, (-100.0, 100.0), 0.1);
        quotes.search(
            &[axis],
            &[[0.0; 4]],
            &|x| Ok((self.to_risk_neutral(x[0])?, r, x[0])),
            options,
            residuals,
        )
    }
}

impl Cir {
    /// As [`Vasicek::calibrate`].
    pub fn calibrate(
        quotes: &YieldQuotes,
        options: &CalibrationOptions,
        residuals: &mut [Double],
    ) -> Result<Calibration<Self>> {
        let positive = |axis| Axis { bounds: (0.0, 1.0), least: 0.0, ..axis };
        let axes = [KAPPA.non_negative(), positive(THETA), sigma(5.0, 0.03), positive(RATE)];
        let model = |&[kappa, theta, sigma, r]: &Point| Ok((Self::new(kappa, theta, sigma)?, r, 0.0));
        quotes.search(
            &axes,
            &[0.01, 0.3, 2.0].map(|sigma| [0.0, 0.03, sigma, 0.03]),
            &model,
            options,
            residuals,
        )
    }

    /// The market price of risk π that makes these real-world parameters fit a yield curve best.
    pub fn calibrate_risk_price(
        &self,
        r: f64,
        quotes: &YieldQuotes,
        options: &CalibrationOptions,
        residuals: &mut [Double],
    ) -> Result<Calibration<Self>> {
        self.at_rate(r)?;
        let axis = Axis::new(Parameter::RiskPrice, (-self.kappa().abs() - 2.0, 50.0), 0.05);
        quotes.search(
            &[axis],
            &[[0.0; 4]],
            &|x| Ok((self.to_risk_neutral(x[0])?, r, x[0])),
            options,
            residuals,
        )
    }
}
