//! The exact laws of the discrete schemes, where they have one in closed form.

use super::Case;
use super::plain::{Plain, span};
use shortrate::{Cir, OptionKind};

pub fn normal_cdf(z: f64) -> f64 {
    0.5 * libm::erfc(-z / std::f64::consts::SQRT_2)
}

/// A constant plus a multiple of each of a path's normals.
pub struct Linear {
    pub mean: f64,
    loadings: Vec<f64>,
}

impl Linear {
    fn covariance(&self, other: &Self) -> f64 {
        self.loadings.iter().zip(&other.loadings).map(|(a, b)| a * b).sum()
    }

    pub fn variance(&self) -> f64 {
        self.covariance(self)
    }
}

/// The law of a path whose rates are linear in its normals.
pub struct GaussianLaw {
    pub log_deflator: Linear,
    pub last_rate: Linear,
    pub mean_rate: Linear,
}

impl GaussianLaw {
    pub fn new(case: &Case, risk_price: f64) -> Self {
        let plain = Plain::new(case, risk_price);
        let count = plain.normals_per_path();
        // With every normal 0 but this one.
        let respond = |raised: Option<usize>| {
            let normals: Vec<f64> = (0..count).map(|index| f64::from(Some(index) == raised)).collect();
            let (rates, logs) = plain.rates_and_log_deflators(&normals);
            let records = rates.len() - 1;
            [logs[records], rates[records], rates[1..].iter().sum::<f64>() / records as f64]
        };
        let (means, responses) = (respond(None), Vec::from_iter((0..count).map(Some).map(respond)));
        let [log_deflator, last_rate, mean_rate] = [0, 1, 2].map(|i| Linear {
            mean: means[i],
            loadings: responses.iter().map(|response| response[i] - means[i]).collect(),
        });
        Self { log_deflator, last_rate, mean_rate }
    }

    pub fn bond(&self) -> f64 {
        (self.log_deflator.mean + 0.5 * self.log_deflator.variance()).exp()
    }

    /// The mean when paths are weighted by their deflators.
    pub fn forward(&self, rate: &Linear) -> f64 {
        rate.mean + rate.covariance(&self.log_deflator)
    }

    /// Bachelier's formula.
    pub fn option(&self, rate: &Linear, kind: OptionKind, strike: f64) -> f64 {
        let sign = if kind == OptionKind::Call { 1.0 } else { -1.0 };
        let (gain, spread) = (sign * (self.forward(rate) - strike), rate.variance().sqrt());
        if spread == 0.0 {
            return self.bond() * gain.max(0.0);
        }
        let density = (-0.5 * (gain / spread).powi(2)).exp() / std::f64::consts::TAU.sqrt();
        self.bond() * (gain * normal_cdf(gain / spread) + spread * density)
    }
}

/// ln E[exp(−`power`·∫r − `loading`·r(T))] for exact CIR steps and the trapezoid rule, from the Laplace
/// transform of each step.
pub fn log_cir_transform(model: &Cir, case: &Case, power: f64, mut loading: f64) -> f64 {
    let mut log = 0.0;
    for (_, dt) in case.steps().into_iter().rev() {
        loading += 0.5 * power * dt;
        let span = span(model.kappa(), dt);
        let damping = 0.5 * model.sigma().powi(2) * span * loading;
        let log_share = if damping == 0.0 { 1.0 } else { damping.ln_1p() / damping };
        log -= model.kappa() * model.theta() * span * loading * log_share;
        loading = loading * (-model.kappa() * dt).exp() / (1.0 + damping) + 0.5 * power * dt;
    }
    log - loading * case.r
}
