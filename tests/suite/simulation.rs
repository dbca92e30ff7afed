//! Euler paths through the public API.

use crate::common::{assert_near, mean_and_error};
use shortrate::Error;
use shortrate::prelude::*;

fn paths(model: &impl Simulate<State = f64>, r: f64, simulation: &Simulation) -> Vec<Vec<f64>> {
    let mut out = vec![f64::NAN; simulation.output_len().unwrap()];
    model.simulate(r, simulation, &mut out).unwrap();
    out.chunks(simulation.path_len().unwrap()).map(<[f64]>::to_vec).collect()
}

fn grid(horizon: f64, steps: u32, count: u64) -> Simulation<'static> {
    Simulation::new(horizon, steps).unwrap().with_seed(7).with_paths(0, count).unwrap()
}

#[test]
fn vasicek_has_the_moments_of_its_recursion() {
    let ends: Vec<f64> = paths(&Vasicek::new(0.8, 0.05, 0.02).unwrap(), 0.01, &grid(2.0, 8, 400_000))
        .iter()
        .map(|p| p[8])
        .collect();
    let (mean, variance) = (0..8).fold((0.01, 0.0), |(m, v), _| (m + 0.2 * (0.05 - m), 0.64 * v + 0.0001));
    let (sample, error) = mean_and_error(ends.iter().copied());
    assert_near(sample, mean, 4.0 * error);
    let (sample, error) = mean_and_error(ends.iter().map(|r| (r - mean).powi(2)));
    assert_near(sample, variance, 4.0 * error);
}

#[test]
fn cir_prices_a_bond_when_feller_fails() {
    let paths = paths(&Cir::new(0.1, 0.1, 0.5).unwrap(), 0.05, &grid(10.0, 240, 40_000));
    assert!(paths.iter().flatten().all(|r| *r >= 0.0) && paths.iter().flatten().any(|r| *r == 0.0));
    let discount = |path: &Vec<f64>| (-path.windows(2).map(|w| w[0] + w[1]).sum::<f64>() / 48.0).exp();
    let (price, error) = mean_and_error(paths.iter().map(discount));
    // Flooring the state instead would be off by more than 0.03.
    assert_near(price, 0.7236876253155137, 4.0 * error + 0.002);
}

#[test]
fn a_path_does_not_depend_on_how_it_is_asked_for() {
    let model = Cir::new(0.3, 0.04, 0.3).unwrap();
    let first = 1_000_000_000_000;
    let simulation = grid(3.0, 72, 0);
    let all = paths(&model, 0.02, &simulation.with_paths(first, 100).unwrap());
    assert_eq!(paths(&model, 0.02, &simulation.with_paths(first + 37, 45).unwrap()), all[37..82]);
    for every in [1, 6, 72] {
        let one = simulation.with_paths(first + 41, 1).unwrap().with_record_every(every).unwrap();
        let expected: Vec<f64> = all[41].iter().step_by(every as usize).copied().collect();
        assert_eq!(model.path::<73>(0.02, &one).unwrap()[..], expected);
        assert_eq!(model.steps(0.02, &one).unwrap().collect::<Result<Vec<_>, _>>().unwrap(), expected);
    }
    assert_eq!(model.path::<72>(0.02, &simulation), Err(Error::OutputTooShort));
}

#[test]
fn a_diverging_path_is_an_error() {
    let mut out = [0.0; 1001];
    let simulate =
        |kappa, out: &mut [f64]| Vasicek::new(kappa, 0.05, 0.01)?.simulate(0.0, &grid(1000.0, 1000, 1), out);
    assert_eq!(simulate(2.5, &mut out), Err(Error::UnstableStep));
    assert_eq!(simulate(-5.0, &mut out), Err(Error::Overflow));
}
