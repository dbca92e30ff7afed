//! Every estimator on random histories and bounds, against a brute-force search of its objective.

use crate::common::Inputs;
use crate::common::sweep::{Sweep, seeds};
use crate::estimators::histories::{Bounds, Case};
use crate::estimators::objectives::{Objective, span};
use crate::estimators::{Estimate, Method, simplex};
use shortrate::{Error, Parameter, Vasicek};

/// In log-likelihood, or J/2. It is what 0.014 of a standard error costs.
const TOLERANCE: f64 = 1e-4;
const RANDOM_STARTS: usize = 4;

/// The domain as the manual gives it.
struct Domain {
    method: Method,
    kappa: (f64, f64),
    theta: (f64, f64),
    gamma: (f64, f64),
}

fn limited(bounds: Bounds, least: f64, most: f64) -> (f64, f64) {
    bounds.map_or((least, most), |(low, high)| (least.clamp(low, high), most.clamp(low, high)))
}

impl Domain {
    fn new(method: Method, case: &Case, objective: &Objective) -> Self {
        let steps = || objective.steps.iter().map(|step| step.dt);
        let exact =
            limited(case.kappa, -20.0 / steps().fold(0.0, f64::max), 20.0 / steps().fold(f64::MAX, f64::min));
        Self {
            method,
            kappa: if method.is_ckls() { limited(case.kappa, f64::MIN, f64::MAX) } else { exact },
            theta: limited(case.theta, f64::MIN, f64::MAX),
            gamma: limited(case.gamma, 0.0, if method.is_ckls() { objective.most_gamma } else { 0.0 }),
        }
    }

    fn needs_inflow(&self, gamma: f64) -> bool {
        if self.method.is_ckls() { gamma > 0.0 } else { self.method != Method::Vasicek }
    }

    fn is_empty(&self) -> bool {
        let Self { kappa, theta, gamma, .. } = *self;
        self.needs_inflow(gamma.0) && (kappa.0 > 0.0 && theta.1 < 0.0 || kappa.1 < 0.0 && theta.0 > 0.0)
    }

    /// The nearest κθ that goes with this κ and γ, or NaN.
    fn inflow(&self, kappa: f64, inflow: f64, gamma: f64) -> f64 {
        let ends = [kappa * self.theta.0, kappa * self.theta.1];
        let low = ends[0].min(ends[1]).max(if self.needs_inflow(gamma) { 0.0 } else { f64::MIN });
        let high = ends[0].max(ends[1]);
        if low <= high { inflow.clamp(low, high) } else { f64::NAN }
    }

    /// Whether the estimate is inside, with flags that say where.
    fn agrees_with(&self, estimate: &Estimate) -> bool {
        let [kappa, theta, sigma, gamma] = estimate.values;
        // A κ of 1e-12 over the years stands for 0.
        let is_zero = kappa.abs() < 1e-9;
        let is_held = |(low, high): (f64, f64)| low == high;
        let is_inside =
            |x: f64, (low, high): (f64, f64)| x >= low - 1e-12 * low.abs() && x <= high + 1e-12 * high.abs();
        let is_at_end = |x: f64, (low, high): (f64, f64)| {
            [low, high].iter().any(|end| (x - end).abs() <= 1e-12 * end.abs())
        };
        let says = |parameter, bounds, is_on_edge: bool| {
            is_held(bounds) || estimate.on_bound.contains(&parameter) == is_on_edge
        };
        let no_inflow =
            theta == 0.0 && (self.needs_inflow(gamma) || estimate.on_bound.contains(&Parameter::Theta));
        is_inside(kappa, self.kappa)
            && is_inside(theta, self.theta)
            && is_inside(gamma, self.gamma)
            && (is_zero || says(Parameter::Kappa, self.kappa, is_at_end(kappa, self.kappa)))
            && (is_zero || says(Parameter::Theta, self.theta, is_at_end(theta, self.theta) || no_inflow))
            && says(Parameter::Gamma, self.gamma, is_at_end(gamma, self.gamma))
            && estimate.on_bound.contains(&Parameter::Sigma) == (sigma == 0.0)
            && (is_zero || is_held(self.kappa) || estimate.trending == (kappa < 0.0))
            && estimate.errors.iter().all(|&error| error >= 0.0)
    }
}

/// The best value and point that simplexes find from the library's answer, from least squares and from random places.
fn brute_force(objective: &Objective, domain: &Domain, answer: [f64; 4], seed: u64) -> (f64, [f64; 4]) {
    let count = objective.steps.len() as f64;
    let years = objective.total(|step| step.dt);
    let mean = objective.total(|step| step.from) / count;
    let dt = years / count;
    let noise = (objective.total(|step| (step.to - step.from).powi(2)) / years).sqrt();
    let is_exact = !domain.method.is_ckls();
    // The coordinates are asinh(κ·years), and a step's drift and log-volatility at the mean rate, and γ.
    let units = |kappa: f64, gamma: f64| {
        let elasticity = if is_exact && domain.method != Method::Vasicek { 0.5 } else { gamma };
        let kappa = if is_exact { kappa } else { 0.0 };
        (dt / span(kappa, dt), noise * (dt / span(2.0 * kappa, dt)).sqrt() / mean.abs().powf(elasticity))
    };
    let point = |x: &[f64]| {
        let kappa = (x[0].sinh() / years).clamp(domain.kappa.0, domain.kappa.1);
        let gamma = x.get(3).map_or(0.0, |gamma| gamma.clamp(domain.gamma.0, domain.gamma.1));
        let (of_drift, of_sigma) = units(kappa, gamma);
        [kappa, domain.inflow(kappa, x[1] * of_drift + kappa * mean, gamma), x[2].exp() * of_sigma, gamma]
    };

    let [kappa, inflow, sigma, gamma] = answer;
    let (of_drift, of_sigma) = units(kappa, gamma);
    let drift = objective.total(|step| step.to - step.from) / years;
    let mut starts = vec![
        [
            (kappa * years).asinh(),
            (inflow - kappa * mean) / of_drift,
            (sigma / of_sigma).ln().max(-9.0),
            gamma,
        ],
        [(objective.least_squares().0 * years).asinh(), drift, 0.0, domain.gamma.0],
    ];
    let mut inputs = Inputs::new(!seed);
    for _ in 0..RANDOM_STARTS {
        let gamma = domain.gamma.0 + (domain.gamma.1 - domain.gamma.0) * inputs.uniform(0.0, 1.0).powi(2);
        starts.push([inputs.uniform(-2.0, (10.0 * count).ln()), drift, inputs.uniform(-1.0, 0.0), gamma]);
    }
    let len = if is_exact { 3 } else { 4 };
    let sizes = [-0.3, 0.5 * noise / years.sqrt(), 0.2, 0.2];
    let search =
        |start: &[f64; 4]| simplex::maximise(&|x| objective.at(point(x)), &start[..len], &sizes[..len]);
    let (x, value) = starts.iter().map(search).max_by(|a, b| a.1.total_cmp(&b.1)).unwrap();
    (value, point(&x))
}

fn sweep(method: Method, seeds: impl Iterator<Item = u64>) {
    let mut sweep = Sweep::new(&format!("estimation, {method:?}"));
    for seed in seeds {
        let case = Case::new(seed, method);
        let objective = Objective::new(method, &case);
        let domain = Domain::new(method, &case, &objective);
        let result = method.fit_with(&case.history(), &case.options());
        if domain.is_empty() {
            assert_eq!(result, Err(Error::BadBounds), "seed {seed}");
            continue;
        }
        // These have nothing to estimate from, so their refusal is not counted.
        if objective.steps.iter().all(|step| step.from == objective.steps[0].from) {
            assert_eq!(result, Err(Error::NoVariation), "seed {seed}");
            continue;
        }
        let label = (seed, case.rates.len(), case.dt, case.kappa, case.theta, case.gamma);
        match result {
            Err(error) => sweep.refused(error, &label),
            Ok(estimate) if !estimate.converged => sweep.refused(Error::NoConvergence, &(label, estimate)),
            Ok(estimate) => {
                let [kappa, theta, sigma, gamma] = estimate.values;
                let answer = [kappa, kappa * theta, sigma, gamma];
                let claimed = estimate.objective * if method == Method::CklsGmm { -0.5 } else { 1.0 };
                let actual = objective.at(answer);
                let (best, best_at) = brute_force(&objective, &domain, answer, seed);
                let miss = if domain.agrees_with(&estimate) {
                    (best - actual).max((claimed - actual).abs())
                } else {
                    f64::NAN
                };
                let bound = TOLERANCE + 1e-7 * actual.abs();
                sweep.answered(miss, 0.0, bound, &(label, &estimate, actual, best, best_at));
            }
        }
    }
    sweep.finish(0.02);
}

#[test]
fn vasicek_likelihood() {
    sweep(Method::Vasicek, seeds(200));
}

#[test]
fn cir_likelihood() {
    // Five rates that graze zero, with a second peak in κ.
    sweep(Method::Cir, seeds(200).chain([1755]));
}

#[test]
fn cir_weighted_least_squares() {
    sweep(Method::CirWeighted, seeds(200));
}

#[test]
fn cir_square_root_regression() {
    sweep(Method::CirOnRoots, seeds(200));
}

#[test]
fn ckls_quasi_likelihood() {
    sweep(Method::Ckls, seeds(200));
}

#[test]
fn ckls_gmm() {
    sweep(Method::CklsGmm, seeds(200));
}

#[test]
fn vasicek_regression() {
    let mut sweep = Sweep::new("estimation, regression");
    for seed in seeds(300) {
        let case = Case { kappa: None, theta: None, ..Case::new(seed, Method::Vasicek) };
        let Some(dt) = case.dt else { continue };
        let objective = Objective::new(Method::Vasicek, &case);
        // Rates that never move have no slope.
        let slope = 1.0 - objective.least_squares().0 * dt;
        match Vasicek::fit_ols(&case.rates, dt) {
            Err(Error::NoPersistence) => assert!(slope < 1e-8, "seed {seed}"),
            Err(Error::NoVariation) => {
                assert!(objective.steps.iter().all(|step| step.from == case.rates[0]), "seed {seed}")
            }
            Err(error) => sweep.refused(error, &seed),
            // With no noise the likelihood has no maximum to compare with.
            Ok(model) if model.sigma() < 1e-14 => {}
            Ok(model) => {
                let answer = [model.kappa(), model.kappa() * model.theta(), model.sigma(), 0.0];
                let (best, _) =
                    brute_force(&objective, &Domain::new(Method::Vasicek, &case, &objective), answer, seed);
                sweep.answered(objective.at(answer), best, TOLERANCE, &(seed, model));
            }
        }
    }
    sweep.finish(0.0);
}
