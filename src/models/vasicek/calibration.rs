//! Vasicek from a yield curve.

use super::Vasicek;
use crate::error::Result;
use crate::fit::market::search::{Axis, Candidate};
use crate::fit::market::yields::{KAPPA, RATE, THETA, USUAL_RATE, YieldQuotes, sigma_axis};
use crate::fit::market::{Calibration, CalibrationOptions};
use crate::fit::parameters::Parameter;
use crate::math::least_squares::Point;
use crate::stored::Double;
use crate::traits::domain::RateDomain;

impl Vasicek {
    /// The risk-neutral parameters and short rate that fit a yield curve best. `residuals` gets the model's
    /// yield less each quote, unless it is empty.
    pub fn calibrate(
        quotes: &YieldQuotes,
        options: &CalibrationOptions,
        residuals: &mut [Double],
    ) -> Result<Calibration<Self>> {
        let axes = [KAPPA, THETA, sigma_axis(1.0, 0.005), RATE];
        let guesses = [[0.0, USUAL_RATE, 0.0, USUAL_RATE]];
        let candidate = |&[kappa, theta, sigma, r]: &Point| {
            Ok(Candidate { model: Self::new(kappa, theta, sigma)?, r, risk_price: 0.0 })
        };
        quotes.search(&axes, &guesses, &candidate, options, residuals)
    }

    /// The market price of risk λ that makes these real-world parameters fit a yield curve best.
    pub fn calibrate_risk_price(
        &self,
        r: f64,
        quotes: &YieldQuotes,
        options: &CalibrationOptions,
        residuals: &mut [Double],
    ) -> Result<Calibration<Self>> {
        self.check_rate(r)?;
        // At κ = 0 no θ can hold a price of risk.
        self.to_risk_neutral(1.0)?;
        let axis = Axis::new(Parameter::RiskPrice, (-100.0, 100.0), 0.1);
        let candidate = |&[risk_price, ..]: &Point| {
            Ok(Candidate { model: self.to_risk_neutral(risk_price)?, r, risk_price })
        };
        quotes.search(&[axis], &[Point::default()], &candidate, options, residuals)
    }
}
