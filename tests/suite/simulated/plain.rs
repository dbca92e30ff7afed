//! Every scheme but CIR's exact one, as the textbooks write it: one path, one step at a time.

use super::laws::normal_cdf;
use super::models::{Model, numbered_curve};
use super::{Case, Path};
use crate::common::integrate;
use shortrate::{AffineTerms, BdfsParameters, Cir, Discounting, Scheme};

/// (1 − e^(−κt))/κ
pub fn span(kappa: f64, t: f64) -> f64 {
    if kappa == 0.0 { t } else { -(-kappa * t).exp_m1() / kappa }
}

/// The integrals of [`span`] and of its square over [0, t].
fn span_integrals(kappa: f64, t: f64) -> (f64, f64) {
    if (kappa * t).abs() < 0.01 {
        return (
            integrate(0.0, t, 32, |s| span(kappa, s)),
            integrate(0.0, t, 32, |s| span(kappa, s).powi(2)),
        );
    }
    ((t - span(kappa, t)) / kappa, (t - 2.0 * span(kappa, t) + span(2.0 * kappa, t)) / (kappa * kappa))
}

/// A step's length, and what does not depend on the path.
struct Step {
    t: f64,
    dt: f64,
    /// Of an exact Gaussian step.
    span_integrals: (f64, f64),
    /// What Hull-White adds to the state at the step's end, and its integral from the start.
    shift: (f64, f64),
}

#[derive(Default)]
struct State {
    x: f64,
    /// The short rate, but for any shift.
    rate: f64,
    variance: f64,
    mean: f64,
    integral: f64,
    log_ratio: f64,
}

pub struct Plain<'a> {
    case: &'a Case,
    risk_price: f64,
    steps: Vec<Step>,
    /// The inflow, κ and σ of an exact Gaussian scheme.
    exact_gaussian: Option<[f64; 3]>,
}

fn shift(model: &Model, t: f64) -> (f64, f64) {
    let &Model::HullWhite { kappa, sigma, curve, date } = model else { return (0.0, 0.0) };
    let (curve, half_variance) = (numbered_curve(curve), 0.5 * sigma * sigma);
    let integral = |t: f64| half_variance * span_integrals(kappa, t).1 - curve.zcb(t).unwrap().ln();
    let level = curve.forward(date + t).unwrap() + half_variance * span(kappa, date + t).powi(2);
    (level, integral(date + t) - integral(date))
}

impl<'a> Plain<'a> {
    pub fn covers(case: &Case) -> bool {
        !matches!((&case.model, case.scheme), (Model::Cir(_), Scheme::Exact | Scheme::SmoothExact))
    }

    /// Under QE the `risk_price` must be 0.
    pub fn new(case: &'a Case, risk_price: f64) -> Self {
        let exact_gaussian = match (&case.model, case.scheme) {
            (Model::Vasicek(m), Scheme::Exact) => Some([m.kappa() * m.theta(), m.kappa(), m.sigma()]),
            (Model::Merton(m), Scheme::Exact) => Some([m.mu(), 0.0, m.sigma()]),
            (&Model::HullWhite { kappa, sigma, .. }, Scheme::Exact) => Some([0.0, kappa, sigma]),
            _ => None,
        };
        let step = |((t, dt), &end)| Step {
            t,
            dt,
            span_integrals: exact_gaussian.map_or((0.0, 0.0), |[_, kappa, _]| span_integrals(kappa, dt)),
            shift: shift(&case.model, end),
        };
        let steps = case.steps().into_iter().zip(&case.times).map(step).collect();
        Self { case, risk_price, steps, exact_gaussian }
    }

    fn normals_per_step(&self) -> usize {
        match self.case.model {
            Model::Bdfs(..) => 3,
            _ => 1 + usize::from(self.exact_gaussian.is_some()),
        }
    }

    pub fn normals_per_path(&self) -> usize {
        self.steps.len() * self.normals_per_step()
    }

    pub fn path(&self, normals: &[f64]) -> Path {
        let (rates, logs) = self.rates_and_log_deflators(normals);
        Path { rates, deflators: logs.into_iter().map(f64::exp).collect() }
    }

    pub fn rates_and_log_deflators(&self, normals: &[f64]) -> (Vec<f64>, Vec<f64>) {
        let x = self.case.r - shift(&self.case.model, 0.0).0;
        let mut state = State { x, rate: x, ..State::default() };
        if let Model::Bdfs(_, variance, mean) = self.case.model {
            (state.variance, state.mean) = (variance, mean);
        }
        let (mut rates, mut logs) = (vec![self.case.r], vec![0.0]);
        for (number, (step, z)) in (1..).zip(self.steps.iter().zip(normals.chunks(self.normals_per_step()))) {
            if step.dt > 0.0 {
                self.advance(&mut state, step, z);
            }
            if number % self.case.record_every == 0 {
                rates.push(state.rate + step.shift.0);
                logs.push(state.log_ratio - state.integral - step.shift.1);
            }
        }
        (rates, logs)
    }

    fn advance(&self, state: &mut State, step: &Step, z: &[f64]) {
        if let Some(terms) = self.exact_gaussian {
            return self.exact_gaussian_step(terms, state, step, z);
        }
        let (before, dt) = (state.rate, step.dt);
        let lambda = match &self.case.model {
            Model::Cir(model) if self.risk_price != 0.0 => self.risk_price * before.sqrt() / model.sigma(),
            _ => self.risk_price,
        };
        let increment = dt.sqrt() * z[0];
        match (&self.case.model, self.case.scheme) {
            (Model::Bdfs(parameters, ..), _) => bdfs_step(parameters, state, dt, z),
            (Model::Cir(model), Scheme::QuadraticExponential) => {
                state.rate = andersen(model, before, dt, z[0])
            }
            (Model::Dothan(model), Scheme::Exact) => {
                let growth = model.a() + lambda * model.sigma() - 0.5 * model.sigma().powi(2);
                state.rate *= (growth * dt + model.sigma() * increment).exp();
            }
            _ => {
                let (drift, diffusion) = self.euler_terms(state.x, step);
                state.x += (drift + lambda * diffusion) * dt + diffusion * increment;
                state.rate = self.truncated(state.x, step);
            }
        }
        state.integral += 0.5 * dt * (before + state.rate);
        state.log_ratio -= lambda * increment + 0.5 * lambda * lambda * dt;
    }

    /// The state's noise and its integral's are a normal pair, drawn by Cholesky's method.
    fn exact_gaussian_step(
        &self,
        [inflow, kappa, sigma]: [f64; 3],
        state: &mut State,
        step: &Step,
        z: &[f64],
    ) {
        let (lambda, dt, (span_integral, integral_variance)) =
            (self.risk_price, step.dt, step.span_integrals);
        let (inflow, loading) = (inflow + lambda * sigma, span(kappa, dt));
        let spread = span(2.0 * kappa, dt).sqrt();
        let shared = 0.5 * loading * loading / spread;
        let noise = spread * z[0];
        let integral_noise = shared * z[0] + (integral_variance - shared * shared).sqrt() * z[1];
        state.integral += state.x * loading + inflow * span_integral + sigma * integral_noise;
        state.x = state.x * (-kappa * dt).exp() + inflow * loading + sigma * noise;
        state.rate = state.x;
        state.log_ratio -= lambda * (noise + kappa * integral_noise) + 0.5 * lambda * lambda * dt;
    }

    /// The terms in the middle of the step.
    fn affine_terms(&self, step: &Step) -> AffineTerms {
        let Model::Affine { breaks, terms, date, .. } = &self.case.model else { unreachable!() };
        terms[breaks.iter().filter(|&&at| at <= date + step.t + 0.5 * step.dt).count()]
    }

    fn truncated(&self, x: f64, step: &Step) -> f64 {
        match &self.case.model {
            model if model.is_gaussian() => x,
            Model::Affine { .. } => {
                let AffineTerms { c, d, .. } = self.affine_terms(step);
                if c * x + d < 0.0 { -d / c } else { x }
            }
            _ => x.max(0.0),
        }
    }

    fn euler_terms(&self, x: f64, step: &Step) -> (f64, f64) {
        let r = self.truncated(x, step);
        match &self.case.model {
            Model::Vasicek(m) => (m.kappa() * (m.theta() - r), m.sigma()),
            Model::Merton(m) => (m.mu(), m.sigma()),
            &Model::HullWhite { kappa, sigma, .. } => (-kappa * r, sigma),
            Model::Cir(m) => (m.kappa() * (m.theta() - r), m.sigma() * r.sqrt()),
            Model::Dothan(m) => (m.a() * r, m.sigma() * r),
            Model::Ckls(m) => {
                let most = if m.gamma() > 1.0 { 0.5 * r / step.dt.sqrt() } else { f64::INFINITY };
                (m.kappa() * (m.theta() - r), (m.sigma() * r.powf(m.gamma())).min(most))
            }
            Model::Affine { .. } => {
                let AffineTerms { a, b, c, d } = self.affine_terms(step);
                (a * r + b, (c * r + d).max(0.0).sqrt())
            }
            Model::Callback(model) => {
                let terms = model.terms(step.t, r);
                (terms.drift, terms.diffusion)
            }
            Model::Bdfs(..) => unreachable!(),
        }
    }
}

fn bdfs_step(parameters: &BdfsParameters, state: &mut State, dt: f64, z: &[f64]) {
    let &BdfsParameters { alpha, rho, k, omega, lambda, beta, nu, eta } = parameters;
    let variance = state.variance.max(0.0);
    let spread = (variance * dt).sqrt();
    state.rate += alpha * (state.mean - state.rate) * dt + spread * (z[0] + rho * lambda * z[1]);
    state.variance += k * (omega - variance) * dt + lambda * spread * z[1];
    state.mean += beta * (nu - state.mean) * dt + eta * dt.sqrt() * z[2];
}

/// The mean of a CIR step, and ψ: its variance over the mean's square.
pub fn mean_and_psi(model: &Cir, r: f64, dt: f64) -> (f64, f64) {
    let (kept, span) = ((-model.kappa() * dt).exp(), span(model.kappa(), dt));
    let inflow = model.kappa() * model.theta() * span;
    let mean = r * kept + inflow;
    (mean, model.sigma().powi(2) * span * (r * kept + 0.5 * inflow) / mean / mean)
}

/// The quadratic-exponential step, in Andersen's own letters.
fn andersen(model: &Cir, r: f64, dt: f64, z: f64) -> f64 {
    let (m, psi) = mean_and_psi(model, r, dt);
    if m == 0.0 || psi < 1e-100 {
        return m;
    }
    if psi <= 1.5 {
        let b_squared = 2.0 / psi - 1.0 + (2.0 / psi).sqrt() * (2.0 / psi - 1.0).sqrt();
        return m / (1.0 + b_squared) * (b_squared.sqrt() + z).powi(2);
    }
    let (one_less_p, one_less_u) = (2.0 / (psi + 1.0), normal_cdf(-z));
    if one_less_u >= one_less_p { 0.0 } else { (one_less_p / one_less_u).ln() * m / one_less_p }
}
