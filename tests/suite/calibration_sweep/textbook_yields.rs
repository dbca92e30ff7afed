//! Vasicek's and CIR's yields, and the least error with which they can fit a curve.

use super::brute_force::{grid, least};
use super::textbook_options::loading;

/// A yield is `by_theta`·θ + `by_rate`·r + `rest`.
struct Linear {
    by_theta: f64,
    by_rate: f64,
    rest: f64,
}

fn vasicek(kappa: f64, sigma: f64, tau: f64) -> Linear {
    let (by_rate, x) = (loading(kappa, tau) / tau, kappa * tau);
    // The mean of B² over the bond's life. Its closed form cancels for a small κτ.
    let mean_square = if x.abs() < 0.01 {
        tau * tau * (1.0 / 3.0 - x / 4.0 + 7.0 * x * x / 60.0 - x.powi(3) / 24.0 + 31.0 * x.powi(4) / 2520.0)
    } else {
        (1.0 - 2.0 * by_rate + loading(2.0 * kappa, tau) / tau) / (kappa * kappa)
    };
    Linear { by_theta: 1.0 - by_rate, by_rate, rest: -0.5 * sigma * sigma * mean_square }
}

fn cir(kappa: f64, sigma: f64, tau: f64) -> Linear {
    let h = (kappa * kappa + 2.0 * sigma * sigma).sqrt();
    let lost = -(-h * tau).exp_m1();
    let b = 2.0 * lost / ((kappa + h) * lost + 2.0 * h * (-h * tau).exp());
    let u = sigma * sigma * lost / (h * (kappa + h));
    let log_over_u = if u == 0.0 { 1.0 } else { -(-u).ln_1p() / u };
    let integral = 2.0 / (kappa + h) * (tau - lost / h * log_over_u);
    Linear { by_theta: kappa * integral / tau, by_rate: b / tau, rest: 0.0 }
}

#[derive(Clone, Debug)]
pub struct Yields {
    pub is_cir: bool,
    pub taus: Vec<f64>,
    pub yields: Vec<f64>,
    pub weights: Vec<f64>,
}

impl Yields {
    fn linear(&self, kappa: f64, sigma: f64, tau: f64) -> Linear {
        if self.is_cir { cir(kappa, sigma, tau) } else { vasicek(kappa, sigma, tau) }
    }

    pub fn model_yield(&self, [kappa, theta, sigma, r]: [f64; 4], tau: f64) -> f64 {
        let Linear { by_theta, by_rate, rest } = self.linear(kappa, sigma, tau);
        by_theta * theta + by_rate * r + rest
    }

    /// The weight, as a share, the maturity and the yield of each quote that counts.
    fn counted(&self) -> impl Iterator<Item = (f64, f64, f64)> {
        let total: f64 = self.weights.iter().sum();
        let rows = (0..self.taus.len()).filter(|&i| self.weights[i] > 0.0);
        rows.map(move |i| (self.weights[i] / total, self.taus[i], self.yields[i]))
    }

    pub fn error(&self, parameters: [f64; 4]) -> f64 {
        let square = |(weight, tau, quote)| weight * f64::powi(self.model_yield(parameters, tau) - quote, 2);
        self.counted().map(square).sum::<f64>().sqrt()
    }

    /// The least error within bounds on κ, θ, σ and r.
    pub fn least_error(&self, [kappas, thetas, sigmas, rates]: [(f64, f64); 4]) -> f64 {
        least(&grid(kappas, 0.003, 50), |kappa| {
            least(&grid(sigmas, 0.003, 20), |sigma| self.least_linear_error(kappa, sigma, thetas, rates))
        })
    }

    /// The best θ and r solve the normal equations, or else lie on a side of their box.
    fn least_linear_error(&self, kappa: f64, sigma: f64, thetas: (f64, f64), rates: (f64, f64)) -> f64 {
        let row = |(weight, tau, quote): (f64, f64, f64)| {
            let Linear { by_theta, by_rate, rest } = self.linear(kappa, sigma, tau);
            [by_theta, by_rate, quote - rest].map(|x| weight.sqrt() * x)
        };
        let rows: Vec<[f64; 3]> = self.counted().map(row).collect();
        let dot = |i: usize, j: usize| rows.iter().map(|row| row[i] * row[j]).sum::<f64>();
        let best_theta = |r: f64| ((dot(0, 2) - r * dot(0, 1)) / dot(0, 0)).clamp(thetas.0, thetas.1);
        let best_rate = |theta: f64| ((dot(1, 2) - theta * dot(0, 1)) / dot(1, 1)).clamp(rates.0, rates.1);
        let free =
            (dot(0, 2) * dot(1, 1) - dot(1, 2) * dot(0, 1)) / (dot(0, 0) * dot(1, 1) - dot(0, 1).powi(2));
        let error = |theta: f64| {
            let r = best_rate(theta);
            rows.iter().map(|[a, b, y]| (a * theta + b * r - y).powi(2)).sum::<f64>().sqrt()
        };
        let candidates =
            [free.clamp(thetas.0, thetas.1), thetas.0, thetas.1, best_theta(rates.0), best_theta(rates.1)];
        candidates.map(error).into_iter().fold(f64::INFINITY, f64::min)
    }
}
