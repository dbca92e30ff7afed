//! The estimator of Vasicek with jumps, over simulated histories.

use crate::common::Inputs;
use crate::common::sweep::{Sweep, seeds};
use shortrate::prelude::*;
use shortrate::{History, JumpFit, JumpKind, Jumps, Result, Scheme};

#[derive(Debug)]
pub struct Case {
    pub seed: u64,
    pub truth: JumpVasicek,
    pub dt: f64,
    pub steps: u32,
    pub has_gaps: bool,
    /// Rates are rounded to this, unless it is 0.
    pub tick: f64,
}

impl Case {
    /// Daily, weekly or monthly. `jumps_in_step` and `sizes`, in deviations of a step's diffusion, are ranges.
    pub fn new(
        inputs: &mut Inputs,
        seed: u64,
        steps: u32,
        jumps_in_step: (f64, f64),
        sizes: (f64, f64),
    ) -> Self {
        let dt: f64 = [1.0 / 252.0, 1.0 / 52.0, 1.0 / 12.0][inputs.below(3)];
        let sigma = inputs.log_uniform(0.002, 0.02);
        let unit = sigma * dt.sqrt();
        let [first, second] = [(); 2].map(|()| unit * inputs.log_uniform(sizes.0, sizes.1));
        let jumps = if seed.is_multiple_of(2) {
            Jumps::Normal { mean: first * inputs.uniform(-1.0, 1.0), deviation: second }
        } else {
            Jumps::Exponential { up_probability: inputs.uniform(0.2, 0.8), up_mean: first, down_mean: second }
        };
        let kappa = inputs.log_uniform(0.01, 0.1) / dt;
        let intensity = inputs.log_uniform(jumps_in_step.0, jumps_in_step.1) / dt;
        let truth = JumpVasicek::new(kappa, 0.04, sigma, intensity, jumps).unwrap();
        let tick = if inputs.below(3) == 0 { 0.2 * unit } else { 0.0 };
        Self { seed, truth, dt, steps, has_gaps: inputs.below(3) == 0, tick }
    }

    /// With gaps, every fifth step is three times as long.
    pub fn times(&self) -> Vec<f64> {
        (0..=self.steps).map(|i| self.dt * f64::from(if self.has_gaps { i + i / 5 * 2 } else { i })).collect()
    }

    pub fn rates(&self) -> Vec<f64> {
        let times = self.times();
        let simulation = Simulation::on_times(&times[1..]).unwrap().with_scheme(Scheme::Exact);
        let mut rates = vec![0.0; times.len()];
        self.truth.simulate(0.04, &simulation.with_seed(self.seed), &mut rates).unwrap();
        if self.tick > 0.0 {
            rates.iter_mut().for_each(|rate| *rate = (*rate / self.tick).round() * self.tick);
        }
        rates
    }

    pub fn fit(&self) -> Result<JumpFit> {
        let (rates, times) = (self.rates(), self.times());
        let history = if self.has_gaps {
            History::at_times(&rates, &times)
        } else {
            History::evenly_spaced(&rates, self.dt)
        };
        let is_normal = matches!(self.truth.jumps(), Jumps::Normal { .. });
        JumpVasicek::fit(&history?, if is_normal { JumpKind::Normal } else { JumpKind::Exponential })
    }

    /// By the exact law, and not the estimator's mixture.
    fn log_likelihood(&self, model: &JumpVasicek) -> f64 {
        let (rates, times) = (self.rates(), self.times());
        let step = |(rates, times): (&[f64], &[f64])| {
            model.transition(rates[0], times[1] - times[0])?.log_pdf(rates[1])
        };
        rates.windows(2).zip(times.windows(2)).map(step).sum::<Result<f64>>().unwrap()
    }
}

fn parameters(common: [f64; 4], jumps: Jumps) -> Vec<f64> {
    let own = match jumps {
        Jumps::Normal { mean, deviation } => vec![mean, deviation],
        Jumps::Exponential { up_probability, up_mean, down_mean } => vec![up_probability, up_mean, down_mean],
    };
    [&common[..], &own].concat()
}

fn of_model(model: &JumpVasicek) -> Vec<f64> {
    parameters([model.kappa(), model.theta(), model.sigma(), model.intensity()], model.jumps())
}

#[test]
fn no_estimate_is_less_likely_than_the_truth() {
    let mut stopped_short = 0;
    let mut sweep = Sweep::new("jumps: estimates against the truth");
    for seed in seeds(6) {
        let inputs = &mut Inputs::new(seed);
        let steps = inputs.log_uniform(60.0, 400.0) as u32;
        let case = Case::new(inputs, seed, steps, (0.003, 1.0), (0.7, 30.0));
        match case.fit() {
            Ok(fit) => {
                let truth = case.log_likelihood(&case.truth);
                // The mixture is not quite the exact law.
                sweep.answered(fit.objective.min(truth), truth, 0.1, &case);
                stopped_short += usize::from(!fit.converged);
            }
            Err(error) => sweep.refused(error, &case),
        }
    }
    println!("sweep: jumps: {stopped_short} searches stopped short");
    sweep.finish(0.02);
    assert!(stopped_short <= seeds(6).count() / 10);
}

#[test]
fn standard_errors_cover_the_truth() {
    let mut covered = [[0.0; 2]; 7];
    for seed in seeds(6) {
        let case = Case::new(&mut Inputs::new(seed), seed, 1500, (0.03, 0.3), (3.0, 15.0));
        let fit = case.fit().unwrap();
        assert!(fit.converged && !fit.sigma_on_bound, "{fit:?} at {case:?}");
        let errors = fit.standard_errors;
        let errors = parameters([errors.kappa, errors.theta, errors.sigma, errors.intensity], errors.jumps);
        let misses =
            of_model(&fit.model).into_iter().zip(of_model(&case.truth)).map(|(found, truth)| found - truth);
        for ((miss, error), [hits, tries]) in
            misses.zip(errors).zip(&mut covered).filter(|((_, error), _)| error.is_finite())
        {
            *hits += f64::from(miss.abs() < 1.96 * error);
            *tries += 1.0;
        }
    }
    println!("sweep: jumps: 95% intervals cover {:.3?}", covered.map(|[hits, tries]| hits / tries));
    let [hits, tries] = [0, 1].map(|i| covered.iter().map(|counts| counts[i]).sum::<f64>());
    assert!((hits / tries - 0.95).abs() < 0.01 + 3.0 * (0.05 / tries).sqrt(), "{hits} of {tries}");
}
