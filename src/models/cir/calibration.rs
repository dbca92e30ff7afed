//! CIR from a yield curve.

use super::Cir;
use crate::error::Result;
use crate::fit::market::search::{Axis, Candidate};
use crate::fit::market::yields::{KAPPA, RATE, THETA, USUAL_RATE, YieldQuotes, sigma_axis};
use crate::fit::market::{Calibration, CalibrationOptions};
use crate::fit::parameters::Parameter;
use crate::math::least_squares::Point;
use crate::stored::Double;
use crate::traits::domain::RateDomain;

/// Yields are far from linear in σ², so a small, a usual and a huge σ each start a profile.
const STARTING_SIGMAS: [f64; 3] = [0.01, 0.3, 2.0];

impl Cir {
    /// As [`Vasicek::calibrate`](crate::Vasicek::calibrate).
    pub fn calibrate(
        quotes: &YieldQuotes,
        options: &CalibrationOptions,
        residuals: &mut [Double],
    ) -> Result<Calibration<Self>> {
        let positive = |axis| Axis { bounds: (0.0, 1.0), least: 0.0, ..axis };
        let axes = [KAPPA.non_negative(), positive(THETA), sigma_axis(5.0, 0.03), positive(RATE)];
        let guesses = STARTING_SIGMAS.map(|sigma| [0.0, USUAL_RATE, sigma, USUAL_RATE]);
        let candidate = |&[kappa, theta, sigma, r]: &Point| {
            Ok(Candidate { model: Self::new(kappa, theta, sigma)?, r, risk_price: 0.0 })
        };
        quotes.search(&axes, &guesses, &candidate, options, residuals)
    }

    /// The market price of risk π that makes these real-world parameters fit a yield curve best.
    pub fn calibrate_risk_price(
        &self,
        r: f64,
        quotes: &YieldQuotes,
        options: &CalibrationOptions,
        residuals: &mut [Double],
    ) -> Result<Calibration<Self>> {
        self.check_rate(r)?;
        let axis = Axis::new(Parameter::RiskPrice, (-self.kappa.abs() - 2.0, 50.0), 0.05);
        let candidate = |&[risk_price, ..]: &Point| {
            Ok(Candidate { model: self.to_risk_neutral(risk_price)?, r, risk_price })
        };
        quotes.search(&[axis], &[Point::default()], &candidate, options, residuals)
    }
}
