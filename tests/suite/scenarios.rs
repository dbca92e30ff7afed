//! Scenarios, their deflators and the martingale report.

use crate::common::{assert_near, assert_relative, curve, dates, mean_and_error};
use shortrate::prelude::*;
use shortrate::{Error, Interpolation, MartingaleRow, Sampling, Scheme, martingale_report};

fn generate(
    model: &impl Simulate<State = f64>,
    r: f64,
    simulation: &Simulation,
    tenors: &[f64],
    risk_price: f64,
) -> Vec<f64> {
    let mut out = vec![f64::NAN; simulation.scenarios_len(tenors.len()).unwrap()];
    model.scenarios(r, simulation, tenors, risk_price, &mut out).unwrap();
    out
}

fn worst_score(simulation: &Simulation, scenarios: &[f64], tenors: usize, prices: &[f64]) -> f64 {
    let mut rows = vec![MartingaleRow::default(); prices.len()];
    martingale_report(simulation, scenarios, tenors, prices, &mut rows).unwrap();
    rows.iter().map(|row| row.score.abs()).fold(0.0, f64::max)
}

#[test]
fn hull_white_is_a_martingale_to_100_years_and_a_wrong_curve_is_caught() {
    let curve = curve(0, Interpolation::MonotoneCubic);
    let today = HullWhite::new(0.08, 0.008, curve).unwrap().today().unwrap();
    let prices: Vec<f64> = dates(1.0, 1.0, 99).iter().map(|&t| curve.zcb(t).unwrap()).collect();
    for sampling in [Sampling::PseudoRandom, Sampling::Antithetic, Sampling::Sobol] {
        let simulation = Simulation::new(100.0, 100)
            .unwrap()
            .with_paths(0, 8192)
            .unwrap()
            .with_scheme(Scheme::Exact)
            .with_sampling(sampling);
        let scenarios = generate(today.model(), today.rate(), &simulation, &[10.0], 0.0);
        assert!(worst_score(&simulation, &scenarios, 1, &prices) < 4.0);
        assert!(
            worst_score(
                &simulation,
                &scenarios,
                1,
                &prices.iter().map(|price| price * 1.001).collect::<Vec<_>>()
            ) > 10.0
        );
        // A deflated 10-year bond bought at year 7 is worth today's 17-year bond.
        let (mean, error) =
            mean_and_error(scenarios.chunks(303).map(|path| path[22] * (-10.0 * path[23]).exp()));
        assert_near(mean, prices[16], 4.0 * error);
    }
}

#[test]
fn real_world_paths_drift_and_their_deflators_still_price_bonds() {
    fn check<M: Simulate<State = f64> + BondPricing + Moments>(
        neutral: M,
        real: M,
        risk_price: f64,
        scheme: Scheme,
        steps: u32,
    ) {
        let grid = Simulation::new(6.0, steps).unwrap().with_record_every(steps / 3).unwrap();
        let simulation = grid.with_paths(0, 40_000).unwrap().with_scheme(scheme);
        let scenarios = generate(&neutral, 0.03, &simulation, &[5.0], risk_price);
        let (mean, error) = mean_and_error(scenarios.chunks(12).map(|path| path[9]));
        assert_near(mean, real.mean(0.03, 6.0).unwrap(), 4.0 * error);
        assert!((mean - neutral.mean(0.03, 6.0).unwrap()).abs() > 20.0 * error);
        assert!(
            worst_score(&simulation, &scenarios, 1, &[2.0, 4.0, 6.0].map(|t| neutral.zcb(0.03, t).unwrap()))
                < 4.0
        );
        assert_eq!(Ok(scenarios[11]), neutral.zero_yield(scenarios[9], 5.0));
    }
    let (vasicek, cir) = (Vasicek::new(0.4, 0.05, 0.02).unwrap(), Cir::new(0.3, 0.05, 0.1).unwrap());
    for (scheme, steps) in [(Scheme::Exact, 3), (Scheme::Euler, 300)] {
        check(vasicek, vasicek.to_real_world(-0.2).unwrap(), -0.2, scheme, steps);
        check(cir, cir.to_real_world(-0.08).unwrap(), -0.08, scheme, 150);
    }
}

#[test]
fn scenarios_have_the_paths_of_simulate() {
    let model = HullWhite::new(0.1, 0.01, curve(1, Interpolation::LinearZero)).unwrap();
    let times = [0.1, 0.25, 1.0, 1.5, 4.0, 10.0];
    for (scheme, sampling) in [(Scheme::Euler, Sampling::PseudoRandom), (Scheme::Exact, Sampling::Antithetic)]
    {
        let simulation = Simulation::on_times(&times)
            .unwrap()
            .with_paths(3, 50)
            .unwrap()
            .with_scheme(scheme)
            .with_sampling(sampling);
        let mut rates = vec![0.0; 350];
        model.simulate(0.01, &simulation, &mut rates).unwrap();
        assert!(generate(&model, 0.01, &simulation, &[], 0.0).iter().step_by(2).eq(&rates));
        assert!(model.steps(0.01, &simulation).unwrap().map(Result::unwrap).eq(rates[..7].iter().copied()));
    }
}

#[test]
fn a_callers_grid_and_normals_drive_the_steps() {
    let model = Vasicek::new(0.5, 0.05, 0.02).unwrap();
    let normals: Vec<f64> = (0..80).map(|i| f64::from(i * 37 % 23) / 6.0 - 2.0).collect();
    let simulation = Simulation::on_times(&[0.25, 1.25])
        .unwrap()
        .with_paths(1000, 40)
        .unwrap()
        .with_normals(&normals)
        .unwrap();
    for (path, z) in generate(&model, 0.03, &simulation, &[], 0.0).chunks(6).zip(normals.chunks(2)) {
        let first = 0.03 + 0.125 * 0.02 + 0.01 * z[0];
        let second = first + 0.5 * (0.05 - first) + 0.02 * z[1];
        assert_near(path[4], second, 1e-16);
        assert_relative(path[5], (-0.125 * (0.03 + first) - 0.5 * (first + second)).exp(), 1e-15);
    }
    let exact = simulation.with_scheme(Scheme::Exact);
    assert_eq!(model.scenarios(0.03, &exact, &[], 0.0, &mut [0.0; 240]), Err(Error::BadNormals));
    assert_eq!(
        Dothan::new(0.0, 0.2).unwrap().scenarios(0.03, &simulation, &[1.0], 0.0, &mut [0.0; 360]),
        Err(Error::NoClosedFormBond)
    );
}

#[test]
fn the_bridge_gives_independent_standard_normals_past_its_last_dimension() {
    let simulation =
        Simulation::new(333.0, 333).unwrap().with_paths(0, 16_384).unwrap().with_sampling(Sampling::Sobol);
    let scenarios = generate(&Merton::new(0.0, 1e-3).unwrap(), 0.0, &simulation, &[], 0.0);
    let normal = |path: &[f64], step: usize| 1e3 * (path[2 * step + 2] - path[2 * step]);
    for (step, lag) in (0..330).flat_map(|step| [(step, 0), (step, 1), (step, 2)]) {
        let (mean, error) =
            mean_and_error(scenarios.chunks(668).map(|path| normal(path, step) * normal(path, step + lag)));
        assert_near(mean, if lag == 0 { 1.0 } else { 0.0 }, 5.0 * error);
    }
}
