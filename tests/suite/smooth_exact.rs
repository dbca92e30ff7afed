//! CIR's second exact scheme: its law, its Greeks, and what it gains from each sampling.

use crate::common::sweep::Sweep;
use crate::common::{assert_near, assert_relative};
use shortrate::Sampling::{Antithetic, PseudoRandom, Sobol};
use shortrate::prelude::*;
use shortrate::{Error, Estimate, MonteCarlo, OptionKind, Payoff, Sampling, Scheme, Tally};

fn grid(horizon: f64, steps: u32, paths: u64) -> Simulation<'static> {
    let simulation = Simulation::new(horizon, steps).unwrap().with_scheme(Scheme::SmoothExact);
    simulation.with_seed(1).with_paths(0, paths).unwrap()
}

fn price([kappa, theta, sigma, r]: [f64; 4], simulation: Simulation, payoff: Payoff) -> Estimate {
    let mut tally = Tally::default();
    let model = Cir::new(kappa, theta, sigma).unwrap();
    model.monte_carlo(r, &simulation, &MonteCarlo::new(payoff), &mut [], &mut tally).unwrap();
    tally.estimate().unwrap()
}

/// The distribution function is the one that `distributions` holds to mpmath.
#[test]
fn a_step_has_the_noncentral_chi_squared_law() {
    const PATHS: u64 = 20_000;
    Sweep::run("smooth exact CIR, the law of a step", 120, 0.0, |sweep, inputs, seed| {
        let shapes = [
            0.0,
            0.5,
            inputs.uniform(0.0, 2.0),
            inputs.log_uniform(1e-3, 1e3),
            inputs.log_uniform(1e3, 1e15),
        ];
        let shape = shapes[inputs.below(shapes.len())];
        let kappa = inputs.log_uniform(0.01, 5.0) * if inputs.below(5) == 0 { -0.1 } else { 1.0 };
        let sigma = inputs.log_uniform(0.01, 1.0) / shape.max(1.0).sqrt();
        let model = Cir::new(kappa, 0.5 * shape * sigma * sigma / kappa, sigma).unwrap();
        let r = if inputs.below(6) == 0 && shape > 0.0 { 0.0 } else { inputs.log_uniform(1e-5, 0.3) };
        let dt = inputs.log_uniform(1e-3, 10.0);
        // Either half of the antithetic pairs is a sample of its own.
        let simulation = grid(dt, 1, 2 * PATHS).with_seed(seed).with_sampling(Antithetic);
        let mut paths = vec![0.0; simulation.output_len().unwrap()];
        model.simulate(r, &simulation, &mut paths).unwrap();
        let ends = || paths.iter().skip(1 + 2 * (seed as usize % 2)).step_by(4);
        let law = model.transition(r, dt).unwrap();
        for p in [0.002, 0.02, 0.1, 0.3, 0.5, 0.7, 0.9, 0.98, 0.998] {
            // A draw that underflows stands for all of the lowest rates.
            let level = law.quantile(p).unwrap().max(1e-250);
            let expected = law.cdf(level).unwrap();
            let share = ends().filter(|&&end| end <= level).count() as f64 / PATHS as f64;
            let bound = 5.0 * (expected * (1.0 - expected) / PATHS as f64).sqrt() + 3.0 / PATHS as f64;
            sweep.answered(share, expected, bound, &(model, r, dt, p));
        }
        Some(())
    });
}

/// Of the five-year bond, by each of κ, θ, σ and r: from bumped paths, and from the formula.
fn greeks(parameters: [f64; 4], bump: f64, paths: u64) -> [(f64, f64); 4] {
    let formula =
        |[kappa, theta, sigma, r]: [f64; 4]| Cir::new(kappa, theta, sigma).unwrap().zcb(r, 5.0).unwrap();
    let simulated = |parameters| price(parameters, grid(5.0, 60, paths), Payoff::Bond).value;
    let base = simulated(parameters);
    std::array::from_fn(|k| {
        let mut bumped = parameters;
        bumped[k] += bump;
        ((simulated(bumped) - base) / bump, (formula(bumped) - formula(parameters)) / bump)
    })
}

#[test]
fn a_tiny_bump_of_the_rate_gives_the_delta() {
    let [.., (delta, _)] = greeks([0.2, 0.04, 0.1, 0.03], 1e-6, 100_000);
    assert_near(delta, -2.6135, 0.02);
}

/// The second model has 4κθ = σ², where a switch of method would be most in the way.
#[test]
fn a_basis_point_gives_each_greek() {
    for (parameters, tolerance) in
        [([0.2, 0.04, 0.1, 0.03], 0.015), ([0.25, 0.04, 0.2, 0.03], 0.1), ([0.1, 0.03, 0.12, 0.03], 0.06)]
    {
        for (simulated, formula) in greeks(parameters, 1e-4, 100_000) {
            assert_near(simulated, formula, tolerance);
        }
    }
}

#[test]
fn antithetic_and_sobol_sampling_shrink_the_error() {
    let call = Payoff::RateOption(OptionKind::Call, 0.03);
    for (parameters, least_gains) in
        [([0.2, 0.04, 0.1, 0.03], [1.15, 5.0]), ([0.1, 0.03, 0.12, 0.03], [1.1, 3.0])]
    {
        let error = |sampling: Sampling| {
            price(parameters, grid(1.0, 12, 1 << 15).with_sampling(sampling), call).standard_error
        };
        let gains = [Antithetic, Sobol].map(|sampling| error(PseudoRandom) / error(sampling));
        println!(
            "budget: smooth exact CIR {parameters:?}, gains of antithetic and Sobol sampling: {gains:.1?}"
        );
        assert!(gains[0] > least_gains[0] && gains[1] > least_gains[1], "{gains:?}");
    }
}

#[test]
fn without_noise_a_path_follows_its_mean() {
    let model = Cir::new(0.2, 0.04, 0.0).unwrap();
    let mut paths = [0.0; 40 * 6];
    model.simulate(0.01, &grid(5.0, 5, 40), &mut paths).unwrap();
    assert_relative(paths[paths.len() - 1], 0.04 - 0.03 * (-1f64).exp(), 1e-14);
}

#[test]
fn other_models_refuse_it() {
    let model = Vasicek::new(0.2, 0.04, 0.01).unwrap();
    assert_eq!(model.simulate(0.03, &grid(1.0, 1, 1), &mut [0.0; 2]), Err(Error::NoSuchScheme));
}
