//! Random cases for the sweeps of the simulation engine, and one way to run any model.
#![allow(dead_code)]

pub mod laws;
pub mod plain;

use crate::common::{INTERPOLATIONS, Inputs, curve};
use shortrate::prelude::*;
use shortrate::{
    AffineTerms, BdfsParameters, BdfsState, Estimate, LocalTerms, MonteCarlo, Result, Sampling, Scheme, Tally,
};

#[derive(Clone, Debug)]
pub enum Model {
    Vasicek(Vasicek),
    Merton(Merton),
    HullWhite {
        kappa: f64,
        sigma: f64,
        curve: usize,
        date: f64,
    },
    Cir(Cir),
    Affine {
        breaks: Vec<f64>,
        terms: Vec<AffineTerms>,
        date: f64,
        by_callback: bool,
    },
    Ckls(Ckls),
    Dothan(Dothan),
    Callback(Seasonal),
    /// With its variance and mean at the start.
    Bdfs(BdfsParameters, f64, f64),
}

/// A model of a user's own: Vasicek or CIR with a level that moves with the seasons.
#[derive(Clone, Copy, Debug)]
pub struct Seasonal {
    pub kappa: f64,
    pub inflow: f64,
    pub sigma: f64,
    pub has_floor: bool,
}

impl Seasonal {
    /// Simulation must ignore the price of risk.
    pub fn terms(&self, t: f64, r: f64) -> LocalTerms {
        let drift = self.inflow * (1.0 + (6.0 * t).sin()) - self.kappa * r;
        let diffusion = if self.has_floor { self.sigma * r.sqrt() } else { self.sigma };
        LocalTerms { drift, diffusion, risk_price: 0.7 }
    }
}

pub fn numbered_curve(number: usize) -> Curve<'static> {
    curve(number % 2, INTERPOLATIONS[number / 2])
}

pub fn pick<T: Copy>(inputs: &mut Inputs, choices: &[T]) -> T {
    choices[inputs.below(choices.len())]
}

/// 0 one time in ten.
fn size(inputs: &mut Inputs, low: f64, high: f64) -> f64 {
    if inputs.below(10) == 0 { 0.0 } else { inputs.log_uniform(low, high) }
}

/// A negative speed multiplies rates by up to e⁵.
fn speed(inputs: &mut Inputs, horizon: f64) -> f64 {
    match inputs.below(10) {
        0 => 0.0,
        1 => inputs.log_uniform(1e-12, 1e-3),
        2 | 3 => -inputs.log_uniform(1e-3, 0.5).min(5.0 / horizon),
        _ => inputs.log_uniform(0.01, 5.0),
    }
}

fn square_root_sigma(inputs: &mut Inputs) -> f64 {
    if inputs.below(10) == 0 { size(inputs, 1e-25, 1e-3) } else { inputs.log_uniform(0.01, 1.0) }
}

pub fn any_cir(inputs: &mut Inputs, horizon: f64) -> Cir {
    let kappa = speed(inputs, horizon);
    Cir::new(kappa, size(inputs, 1e-3, 0.15).copysign(kappa), square_root_sigma(inputs)).unwrap()
}

/// Its breaks fall anywhere, and so inside steps. Its variance is positive at any rate that starts a path.
fn any_affine(inputs: &mut Inputs, horizon: f64) -> Model {
    let mut breaks: Vec<f64> = (0..inputs.below(4)).map(|_| inputs.uniform(0.0, horizon + 0.5)).collect();
    breaks.sort_by(f64::total_cmp);
    let is_gaussian = inputs.below(2) == 0;
    let mut piece = |_| {
        let c = if is_gaussian { 0.0 } else { size(inputs, 1e-4, 0.3) * pick(inputs, &[1.0, 1.0, -0.01]) };
        let d = size(inputs, 1e-7, 4e-4) + if c < 0.0 { -0.2 * c } else { 0.03 * c };
        AffineTerms { a: -speed(inputs, horizon), b: inputs.uniform(-0.002, 0.02), c, d }
    };
    let terms = (0..=breaks.len()).map(&mut piece).collect();
    Model::Affine { breaks, terms, date: size(inputs, 1e-3, 0.5), by_callback: inputs.below(2) == 0 }
}

fn any_model(inputs: &mut Inputs, horizon: f64) -> Model {
    let (kappa, sigma) = (speed(inputs, horizon), size(inputs, 1e-4, 0.04));
    let theta = inputs.uniform(-0.02, 0.12);
    match inputs.below(11) {
        0 => Model::Vasicek(Vasicek::new(kappa, theta, sigma).unwrap()),
        1 => Model::Merton(Merton::new(inputs.uniform(-0.001, 0.003), sigma).unwrap()),
        2 => {
            let date = if inputs.below(2) == 0 { 0.0 } else { inputs.uniform(0.0, 3.0) };
            Model::HullWhite { kappa, sigma, curve: inputs.below(6), date }
        }
        3 => any_affine(inputs, horizon),
        4 => {
            let free = inputs.uniform(0.1, 2.5);
            let gamma = pick(inputs, &[0.0, 0.5, 1.0, 1.5, free, free]);
            let sigma = sigma / 0.05f64.powf(gamma);
            Model::Ckls(Ckls::new(kappa, theta.copysign(kappa), sigma, gamma).unwrap())
        }
        5 => Model::Dothan(Dothan::new(-kappa, size(inputs, 0.01, 1.0)).unwrap()),
        6 => {
            let has_floor = inputs.below(2) == 0;
            let sigma = if has_floor { square_root_sigma(inputs) } else { sigma };
            Model::Callback(Seasonal { kappa, inflow: (kappa * theta).abs(), sigma, has_floor })
        }
        7 => {
            let k = speed(inputs, horizon);
            let parameters = BdfsParameters {
                alpha: kappa,
                rho: inputs.uniform(-10.0, 10.0),
                k,
                omega: size(inputs, 1e-6, 1e-3).copysign(k),
                lambda: size(inputs, 1e-3, 0.05),
                beta: speed(inputs, horizon).max(0.0),
                nu: theta,
                eta: size(inputs, 1e-4, 0.02),
            };
            Model::Bdfs(parameters, sigma * sigma, inputs.uniform(0.0, 0.08))
        }
        _ => Model::Cir(any_cir(inputs, horizon)),
    }
}

impl Model {
    fn schemes(&self) -> &'static [Scheme] {
        match self {
            Self::Cir(_) => &[Scheme::Euler, Scheme::Exact, Scheme::QuadraticExponential],
            Self::Vasicek(_) | Self::Merton(_) | Self::HullWhite { .. } | Self::Dothan(_) => {
                &[Scheme::Euler, Scheme::Exact]
            }
            _ => &[Scheme::Euler],
        }
    }

    /// Whether rates are linear in the normals.
    pub fn is_gaussian(&self) -> bool {
        match self {
            Self::Vasicek(_) | Self::Merton(_) | Self::HullWhite { .. } => true,
            Self::Affine { terms, .. } => terms.iter().all(|terms| terms.c == 0.0),
            Self::Ckls(model) => model.gamma() == 0.0,
            Self::Callback(model) => !model.has_floor,
            Self::Bdfs(parameters, ..) => parameters.lambda == 0.0,
            Self::Cir(_) | Self::Dothan(_) => false,
        }
    }

    pub fn has_tenors(&self) -> bool {
        matches!(self, Self::Vasicek(_) | Self::Merton(_) | Self::HullWhite { .. } | Self::Cir(_))
    }

    pub fn has_control(&self) -> bool {
        self.has_tenors() || matches!(self, Self::Affine { .. } | Self::Bdfs(..))
    }
}

#[derive(Clone, Debug)]
pub struct Case {
    pub seed: u64,
    pub model: Model,
    pub r: f64,
    pub scheme: Scheme,
    pub sampling: Sampling,
    /// The end of each step.
    pub times: Vec<f64>,
    pub is_even: bool,
    pub record_every: usize,
    pub first_path: u64,
}

/// Calls `$body` with the case's model and its state at the start.
macro_rules! with_model {
    ($case:expr, |$model:ident, $start:ident| $body:expr) => {{
        let $start = $case.r;
        match &$case.model {
            Model::Vasicek($model) => $body,
            Model::Merton($model) => $body,
            Model::Cir($model) => $body,
            Model::Ckls($model) => $body,
            Model::Dothan($model) => $body,
            &Model::HullWhite { kappa, sigma, curve, date } => {
                let $model = HullWhite::new(kappa, sigma, numbered_curve(curve))?.at_time(date)?;
                $body
            }
            Model::Affine { breaks, terms, date, by_callback } => {
                let function = |t: f64| terms[breaks.partition_point(|&at| at <= t)];
                let today = match by_callback {
                    true => Affine::from_function(breaks, &function)?,
                    false => Affine::piecewise(breaks, terms)?,
                };
                let $model = today.at_time(*date)?;
                $body
            }
            Model::Callback(seasonal) => {
                let free = Diffusion::new(|t, r| seasonal.terms(t, r));
                let $model = if seasonal.has_floor { free.with_non_negative_rates() } else { free };
                $body
            }
            &Model::Bdfs(parameters, v, m) => {
                let ($model, $start) = (Bdfs::new(parameters)?, BdfsState { r: $start, v, m });
                $body
            }
        }
    }};
}

impl Case {
    pub fn new(seed: u64, inputs: &mut Inputs) -> Self {
        let horizon = match inputs.below(20) {
            0 => inputs.log_uniform(1e-6, 0.1),
            1 | 2 => 100.0,
            _ => inputs.log_uniform(0.1, 100.0),
        };
        let model = any_model(inputs, horizon);
        Self::of(model, horizon, seed, inputs)
    }

    /// The first of the seed's cases that is `wanted`.
    pub fn such_that(seed: u64, inputs: &mut Inputs, wanted: impl Fn(&Self) -> bool) -> Self {
        std::iter::repeat_with(|| Self::new(seed, inputs)).find(wanted).unwrap()
    }

    pub fn of(mut model: Model, horizon: f64, seed: u64, inputs: &mut Inputs) -> Self {
        let record_every = pick(inputs, &[1, 1, 1, 2, 5]);
        let steps = record_every * pick(inputs, &[1, 1, 2, 3, 5, 7, 12, 20]);
        let is_even = inputs.below(3) > 0;
        let mut times: Vec<f64> = (1..=steps).map(|step| horizon * (step as f64 / steps as f64)).collect();
        if !is_even {
            times[..steps - 1].fill_with(|| inputs.uniform(0.0, horizon));
            times.sort_by(f64::total_cmp);
            if steps > 1 && inputs.below(8) == 0 {
                times[0] = 0.0;
            }
        }
        if let Model::Callback(seasonal) = &mut model {
            // The library cannot see that a callback's step is unstable: that is the caller's to check.
            let lengths = [0.0].iter().chain(&times).zip(&times).map(|(start, end)| end - start);
            seasonal.kappa = seasonal.kappa.min(2.0 / lengths.fold(0.0, f64::max));
        }
        let takes_negative_rates = model.is_gaussian() || matches!(model, Model::Affine { .. });
        let r = if takes_negative_rates { inputs.uniform(-0.02, 0.12) } else { size(inputs, 1e-4, 0.15) };
        let far = inputs.below(1 << 40) as u64;
        Self {
            seed,
            r,
            scheme: pick(inputs, model.schemes()),
            sampling: pick(inputs, &[Sampling::PseudoRandom, Sampling::Antithetic, Sampling::Sobol]),
            model,
            times,
            is_even,
            record_every,
            first_path: pick(inputs, &[0, 0, 1, far]),
        }
    }

    pub fn horizon(&self) -> f64 {
        self.times[self.times.len() - 1]
    }

    /// The start and the length of each step.
    pub fn steps(&self) -> Vec<(f64, f64)> {
        let starts = [0.0].iter().chain(&self.times);
        starts.zip(&self.times).map(|(&start, &end)| (start, end - start)).collect()
    }

    /// With the start.
    pub fn recorded_times(&self) -> Vec<f64> {
        [0.0].iter().chain(&self.times).step_by(self.record_every).copied().collect()
    }

    pub fn simulation(&self, paths: usize) -> Simulation<'_> {
        let grid = match self.is_even {
            true => Simulation::new(self.horizon(), self.times.len() as u32),
            false => Simulation::on_times(&self.times),
        };
        let grid = grid.unwrap().with_record_every(self.record_every as u32).unwrap();
        let settings = grid.with_seed(self.seed).with_scheme(self.scheme).with_sampling(self.sampling);
        settings.with_paths(self.first_path, paths as u64).unwrap()
    }

    pub fn scenarios(&self, simulation: &Simulation, tenors: &[f64], risk_price: f64) -> Result<Vec<f64>> {
        let mut out = vec![f64::NAN; simulation.scenarios_len(tenors.len())?];
        let outcome = with_model!(self, |model, start| model
            .scenarios(start, simulation, tenors, risk_price, &mut out));
        let may_have_written = matches!(outcome, Ok(()) | Err(shortrate::Error::Overflow))
            || matches!(self.model, Model::Affine { by_callback: true, .. });
        assert!(may_have_written || out.iter().all(|x| x.is_nan()), "{outcome:?} after writing: {self:?}");
        outcome.map(|()| out)
    }

    pub fn rates(&self, simulation: &Simulation) -> Result<Vec<f64>> {
        let mut out = vec![f64::NAN; simulation.output_len()?];
        with_model!(self, |model, start| model.simulate(start, simulation, &mut out)).map(|()| out)
    }

    pub fn paths(&self, simulation: &Simulation, risk_price: f64) -> Result<Vec<Path>> {
        let column = |path: &[f64], first: usize| path.iter().skip(first).step_by(2).copied().collect();
        let split = |path: &[f64]| Path { rates: column(path, 0), deflators: column(path, 1) };
        Ok(self
            .scenarios(simulation, &[], risk_price)?
            .chunks(2 * simulation.path_len()?)
            .map(split)
            .collect())
    }

    pub fn price(&self, simulation: &Simulation, run: &MonteCarlo) -> Result<Estimate> {
        let (mut workspace, mut tally) = (vec![0.0; simulation.workspace_len()?], Tally::default());
        with_model!(self, |model, start| model.monte_carlo(
            start,
            simulation,
            run,
            &mut workspace,
            &mut tally
        ))?;
        tally.estimate()
    }

    /// The model's own bond, bought at the time `t` and the rate `r`.
    pub fn bond(&self, t: f64, r: f64, tau: f64) -> Result<f64> {
        match &self.model {
            Model::Affine { breaks, terms, date, .. } => {
                Affine::piecewise(breaks, terms)?.at_time(date + t)?.zcb(r, tau)
            }
            &Model::Bdfs(parameters, v, m) => Bdfs::new(parameters)?.zcb(BdfsState { r, v, m }, tau),
            _ => Ok((-tau * self.zero_rate(t, r, tau)?).exp()),
        }
    }

    pub fn zero_rate(&self, t: f64, r: f64, tau: f64) -> Result<f64> {
        match &self.model {
            Model::Vasicek(model) => model.zero_yield(r, tau),
            Model::Merton(model) => model.zero_yield(r, tau),
            Model::Cir(model) => model.zero_yield(r, tau),
            &Model::HullWhite { kappa, sigma, curve, date } => {
                HullWhite::new(kappa, sigma, numbered_curve(curve))?.at_time(date + t)?.zero_yield(r, tau)
            }
            _ => Err(shortrate::Error::NoClosedFormBond),
        }
    }
}

/// At the recorded times, with the start.
#[derive(Clone, Debug)]
pub struct Path {
    pub rates: Vec<f64>,
    pub deflators: Vec<f64>,
}

impl Path {
    pub fn last_rate(&self) -> f64 {
        self.rates[self.rates.len() - 1]
    }

    pub fn last_deflator(&self) -> f64 {
        self.deflators[self.deflators.len() - 1]
    }

    pub fn mean_rate(&self) -> f64 {
        self.rates[1..].iter().sum::<f64>() / (self.rates.len() - 1) as f64
    }
}

/// By Box and Muller's method, which the library does not use.
pub fn normals(inputs: &mut Inputs, count: usize) -> Vec<f64> {
    let mut values = Vec::with_capacity(count + 1);
    while values.len() < count {
        let radius = (-2.0 * (1.0 - inputs.uniform(0.0, 1.0)).ln()).sqrt();
        let (sine, cosine) = inputs.uniform(0.0, std::f64::consts::TAU).sin_cos();
        values.extend([radius * sine, radius * cosine]);
    }
    values.truncate(count);
    values
}

/// Whether, at some step of CIR, fewer than about 100 of these paths are expected away from 0. That share is
/// about 2/ψ.
pub fn leaves_zero_rarely(case: &Case, paths: usize) -> bool {
    let Model::Cir(model) = &case.model else { return false };
    case.times.iter().any(|&t| 2.0 / plain::mean_and_psi(model, case.r, t).1 < 100.0 / paths as f64)
}
