//! Random cases for the sweeps of the simulation engine, and one way to run any model.

pub mod laws;
pub mod models;
pub mod plain;

use crate::common::Inputs;
use models::{Model, any_model, numbered_curve, pick, size};
use shortrate::prelude::*;
use shortrate::{BdfsState, Estimate, MonteCarlo, Result, Sampling, Scheme, Tally};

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
