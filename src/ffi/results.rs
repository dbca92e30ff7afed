//! What the closed forms give, beyond a number.

use super::memory::figures;
use crate::pricing::bonds::Coefficients;
use crate::pricing::discounting::BondRisk;
use crate::traits::options::Sensitivities;

/// A bond price is `exp(log_a - b * r)`. The logarithm stays in range long after A has underflowed.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_coefficients {
    pub log_a: f64,
    pub b: f64,
}

figures!(sr_coefficients = Coefficients { log_a, b });

/// A bond's price, and -P'/P and P''/P for two moves of rates.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_bond_risk {
    pub price: f64,
    /// For a parallel shift of continuously compounded zero rates.
    pub duration: f64,
    pub convexity: f64,
    /// For a move of the model's short rate. On a bare curve, the same as above.
    pub rate_duration: f64,
    pub rate_convexity: f64,
}

figures!(sr_bond_risk = BondRisk { price, duration, convexity, rate_duration, rate_convexity });

/// A price and its derivatives; 0 for a parameter that the model lacks.
/// Hull-White keeps its curve fixed when `kappa` or `sigma` moves, and `theta(t)` when the short rate does.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_sensitivities {
    pub price: f64,
    /// Once and twice by the short rate.
    pub delta: f64,
    pub gamma: f64,
    /// By each parameter. `theta` is not time decay; for Merton it is by `mu`.
    pub kappa: f64,
    pub theta: f64,
    pub sigma: f64,
}

figures!(sr_sensitivities = Sensitivities { price, delta, gamma, kappa, theta, sigma });
