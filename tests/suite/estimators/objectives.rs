//! Each estimator's objective in its textbook form, sharing no code with the library.

use super::Method;
use super::histories::Case;
use std::f64::consts::TAU;

#[derive(Clone, Copy)]
pub struct Step {
    pub from: f64,
    pub to: f64,
    pub dt: f64,
}

pub struct Objective {
    method: Method,
    pub steps: Vec<Step>,
    /// The highest γ that the manual says is searched.
    pub most_gamma: f64,
    mean: f64,
    mean_root: f64,
    weights: [[f64; 4]; 4],
}

/// (1 − e^(−κt))/κ
pub fn span(kappa: f64, t: f64) -> f64 {
    if kappa == 0.0 { t } else { -(-kappa * t).exp_m1() / kappa }
}

fn log_normal(miss: f64, variance: f64) -> f64 {
    -0.5 * (miss * miss / variance + (TAU * variance).ln())
}

/// ln of e^(−u − v)·(v/u)^(ν/2)·I_ν(2√(uv)), where ν = shape − 1.
fn log_bessel_density(shape: f64, u: f64, v: f64) -> f64 {
    let order = shape - 1.0;
    let radius = (order * order + 4.0 * u * v).sqrt();
    if radius < 50.0 {
        let mut term = u * v;
        let mut total = shape + term;
        let mut k = 1.0;
        while term > 1e-16 * total {
            term *= u * v / ((k + 1.0) * (k + shape));
            total += term;
            k += 1.0;
        }
        return order * v.ln() - u - v - libm::lgamma(shape + 1.0) + total.ln();
    }
    // DLMF 10.41.3 and 10.41.10.
    let p = (order / radius).powi(2);
    let first = (3.0 - 5.0 * p) / 24.0;
    let second = (81.0 - 462.0 * p + 385.0 * p * p) / 1152.0;
    let third = (30375.0 - 369603.0 * p + 765765.0 * p * p - 425425.0 * p * p * p) / 414720.0;
    let series = 1.0 + (first + (second + third / radius) / radius) / radius;
    let excess = (order * order - (u - v).powi(2)) / (radius + u + v);
    excess + order * (2.0 * v / (order + radius)).ln() + (series / (TAU * radius).sqrt()).ln()
}

/// By Gauss-Jordan elimination.
fn inverse(matrix: [[f64; 4]; 4]) -> [[f64; 4]; 4] {
    let mut rows: [[f64; 8]; 4] = std::array::from_fn(|i| {
        std::array::from_fn(|j| if j < 4 { matrix[i][j] } else { f64::from(j - 4 == i) })
    });
    for k in 0..4 {
        let pivot = rows[k].map(|x| x / rows[k][k]);
        rows = rows.map(|row| std::array::from_fn(|j| row[j] - row[k] * pivot[j]));
        rows[k] = pivot;
    }
    rows.map(|row| std::array::from_fn(|j| row[j + 4]))
}

impl Objective {
    pub fn new(method: Method, case: &Case) -> Self {
        let step = |(rates, times): (&[f64], &[f64])| Step {
            from: rates[0] + case.shift,
            to: rates[1] + case.shift,
            dt: case.dt.unwrap_or(times[1] - times[0]),
        };
        let steps: Vec<Step> = case.rates.windows(2).zip(case.times.windows(2)).map(step).collect();
        let rates = || steps.iter().map(|step| step.from);
        let ratio = rates().fold(0.0, f64::max) / rates().fold(f64::MAX, f64::min);
        let mut objective = Self {
            method,
            most_gamma: (1e10f64.ln() / ratio.ln()).min(50.0),
            mean: steps.iter().map(|step| step.from * step.dt).sum::<f64>()
                / steps.iter().map(|step| step.dt).sum::<f64>(),
            mean_root: rates().map(f64::sqrt).sum::<f64>() / steps.len() as f64,
            weights: [[0.0; 4]; 4],
            steps,
        };
        if method == Method::CklsGmm {
            objective.weights = objective.gmm_weights();
        }
        objective
    }

    pub fn total(&self, term: impl Fn(Step) -> f64) -> f64 {
        self.steps.iter().copied().map(term).sum()
    }

    /// κ and κθ by least squares on Euler's step.
    pub fn least_squares(&self) -> (f64, f64) {
        let kappa = -self.total(|s| (s.from - self.mean) * (s.to - s.from))
            / self.total(|s| (s.from - self.mean).powi(2) * s.dt);
        (kappa, self.total(|s| s.to - s.from) / self.total(|s| s.dt) + kappa * self.mean)
    }

    fn conditions(&self, Step { from, to, dt }: Step, [kappa, inflow, sigma, gamma]: [f64; 4]) -> [f64; 4] {
        let miss = to - from - (inflow - kappa * from) * dt;
        let excess = miss * miss - (sigma * from.powf(gamma)).powi(2) * dt;
        [miss, miss * (from - self.mean), excess, excess * (from - self.mean)]
    }

    fn gmm_weights(&self) -> [[f64; 4]; 4] {
        let (kappa, inflow) = self.least_squares();
        let squares = self.total(|step| self.conditions(step, [kappa, inflow, 0.0, 0.0])[2]);
        let given = |gamma: f64| {
            let variances = self.total(|s| (s.from / self.mean).powf(2.0 * gamma) * s.dt);
            [kappa, inflow, (squares / variances).sqrt() / self.mean.powf(gamma), gamma]
        };
        let (mut low, mut high) = (-self.most_gamma, self.most_gamma);
        for _ in 0..60 {
            let middle = given(0.5 * (low + high));
            let is_too_low = self.total(|step| self.conditions(step, middle)[3]) > 0.0;
            *(if is_too_low { &mut low } else { &mut high }) = middle[3];
        }
        let free = given(low);
        let rows: Vec<_> = self.steps.iter().map(|&step| self.conditions(step, free)).collect();
        let spread: [[f64; 4]; 4] =
            std::array::from_fn(|i| std::array::from_fn(|j| rows.iter().map(|row| row[i] * row[j]).sum()));
        let weights = inverse(spread);
        let years = self.total(|step| step.dt);
        let gaussian = [0, 1, 2, 3].map(|i| {
            self.total(|step| {
                let variance = squares * step.dt / years;
                let of_condition = if i < 2 { variance } else { 2.0 * variance * variance };
                of_condition * if i % 2 == 0 { 1.0 } else { (step.from - self.mean).powi(2) }
            })
        });
        let is_regular =
            (0..4).all(|i| (0.5..1e9).contains(&(weights[i][i] * spread[i][i].max(gaussian[i]))));
        if is_regular && self.steps.len() > 4 {
            return weights;
        }
        std::array::from_fn(|i| std::array::from_fn(|j| f64::from(i == j) / gaussian[i]))
    }

    /// The log-likelihood, or −J/2, at κ, κθ, σ and γ.
    pub fn at(&self, x @ [kappa, inflow, sigma, gamma]: [f64; 4]) -> f64 {
        let exact = |Step { from, to, dt }, kappa: f64, inflow: f64, variance: f64| {
            log_normal(
                to - from - (inflow - kappa * from) * span(kappa, dt),
                variance * span(2.0 * kappa, dt),
            )
        };
        match self.method {
            Method::Vasicek => self.total(|step| exact(step, kappa, inflow, sigma * sigma)),
            Method::CirWeighted => self.total(|step| exact(step, kappa, inflow, sigma * sigma * step.from)),
            Method::CirOnRoots => {
                let c = inflow / 2.0 - sigma * sigma / 8.0;
                let speed = kappa / 2.0 + c / self.mean_root.powi(2);
                self.total(|Step { from, to, dt }| {
                    let roots = Step { from: from.sqrt(), to: to.sqrt(), dt };
                    exact(roots, speed, 2.0 * c / self.mean_root, sigma * sigma / 4.0)
                })
            }
            Method::Cir => self.total(|Step { from, to, dt }| {
                let c = 2.0 / (sigma * sigma * span(kappa, dt));
                c.ln()
                    + log_bessel_density(
                        2.0 * inflow / (sigma * sigma),
                        c * from * (-kappa * dt).exp(),
                        c * to,
                    )
            }),
            Method::Ckls => self.total(|Step { from, to, dt }| {
                log_normal(to - from - (inflow - kappa * from) * dt, (sigma * from.powf(gamma)).powi(2) * dt)
            }),
            Method::CklsGmm => {
                let mut totals = [0.0; 4];
                for &step in &self.steps {
                    totals.iter_mut().zip(self.conditions(step, x)).for_each(|(total, term)| *total += term);
                }
                -0.5 * (0..16)
                    .map(|k| totals[k / 4] * self.weights[k / 4][k % 4] * totals[k % 4])
                    .sum::<f64>()
            }
        }
    }
}
