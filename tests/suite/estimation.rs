//! Estimators, against SciPy and on simulated histories.

use crate::common::{Budget, assert_near, assert_relative, mean_and_error, table, tbill};
use crate::estimators::{Estimate, Method};
use shortrate::prelude::*;
use shortrate::{CirMethod, CklsMethod, Error, History, Scheme};

fn estimate(method: usize, history: &History) -> Estimate {
    let estimate = Method::ALL[method].fit(history).unwrap();
    assert!(estimate.converged);
    estimate
}

#[test]
fn estimates_match_scipy_with_even_and_uneven_spacing() {
    let (mut budget, all) = (Budget::default(), tbill());
    let kept = || (0..all.len()).filter(|i| i % 3 != 2 && i % 7 != 6);
    let (rates, times): (Vec<f64>, Vec<f64>) = kept().map(|i| (all[i], i as f64 / 4.0)).unzip();
    for row in table("estimates") {
        let history = if row["uneven"] == 1.0 {
            History::at_times(&rates, &times)
        } else {
            History::evenly_spaced(&all, 0.25)
        };
        let method = row["method"] as usize;
        let Estimate { values, errors, objective, .. } = estimate(method, &history.unwrap());
        for ((name, value), error) in ["kappa", "theta", "sigma", "gamma"].into_iter().zip(values).zip(errors)
        {
            budget.check("estimates against SciPy", value, row[name], 1e-4 * error, &(name, &row));
        }
        assert_near(objective, row["objective"], 1e-8);
    }
}

fn simulate(model: &impl Simulate<State = f64>, seed: u64, scheme: Scheme, times: &[f64]) -> Vec<f64> {
    let simulation = Simulation::on_times(&times[1..]).unwrap().with_seed(seed).with_scheme(scheme);
    model.steps(0.05, &simulation).unwrap().map(Result::unwrap).collect()
}

#[test]
#[ignore = "a measurement, run by `make accuracy`; `make test-releases` runs it too"]
fn each_estimator_recovers_its_parameters_with_errors_that_cover() {
    const HISTORIES: u64 = 300;
    let times: Vec<f64> = (0..3000).map(|i| f64::from(i + i / 3) / 24.0).collect();
    for (method, name) in Method::ALL.into_iter().enumerate() {
        let truth =
            [0.8, 0.05, [0.02, 0.1, 0.1, 0.03, 0.25, 0.25][method], if method < 4 { 0.0 } else { 1.0 }];
        let [kappa, theta, sigma, gamma] = truth;
        let mut covered = [0.0; 4];
        for seed in 0..HISTORIES {
            let rates = match method {
                0 => simulate(&Vasicek::new(kappa, theta, sigma).unwrap(), seed, Scheme::Exact, &times),
                1..=3 => simulate(&Cir::new(kappa, theta, sigma).unwrap(), seed, Scheme::Exact, &times),
                _ => simulate(&Ckls::new(kappa, theta, sigma, gamma).unwrap(), seed, Scheme::Euler, &times),
            };
            let Estimate { values, errors, .. } =
                estimate(method, &History::at_times(&rates, &times).unwrap());
            for i in 0..4 {
                covered[i] +=
                    f64::from(u8::from((values[i] - truth[i]).abs() <= 1.96 * errors[i])) / HISTORIES as f64;
            }
        }
        let covered = &covered[..if method < 4 { 3 } else { 4 }];
        println!("budget: coverage of 95% intervals, {name:?}: {covered:.2?}");
        covered.iter().for_each(|share| assert_near(*share, 0.945, 0.045));
    }
}

#[test]
fn the_bias_correction_removes_most_of_the_bias() {
    let times: Vec<f64> = (0..241).map(|i| f64::from(i) / 12.0).collect();
    let bias = |correct| {
        let kappa = |seed| {
            let rates = simulate(&Vasicek::new(1.5, 0.05, 0.02).unwrap(), seed, Scheme::Exact, &times);
            Vasicek::fit(&History::evenly_spaced(&rates, 1.0 / 12.0).unwrap(), correct).unwrap().model.kappa()
        };
        mean_and_error((0..3000).map(kappa)).0 - 1.5
    };
    assert!(bias(false) > 0.17 && bias(true).abs() < 0.03);
}

#[test]
fn gamma_tests_reject_what_is_false() {
    let times: Vec<f64> = (0..2000).map(|i| f64::from(i) / 52.0).collect();
    for method in [CklsMethod::QuasiLikelihood, CklsMethod::Gmm] {
        let tests: Vec<_> = (0..200)
            .map(|seed| simulate(&Ckls::new(1.0, 0.05, 0.08, 0.5).unwrap(), seed, Scheme::Euler, &times))
            .map(|rates| {
                Ckls::fit(&History::at_times(&rates, &times).unwrap(), method).unwrap().gamma_tests()
            })
            .collect();
        assert!(tests.iter().all(|tests| tests.zero < 0.01));
        assert!((3..=20).contains(&tests.iter().filter(|tests| tests.half < 0.05).count()));
    }
}

#[test]
fn units_shifts_and_bad_histories() {
    let (rates, percent): (Vec<f64>, Vec<f64>) = tbill().into_iter().map(|r| (r - 0.01, 100.0 * r)).unzip();
    let history = History::evenly_spaced(&rates, 0.25).unwrap();
    assert_eq!(Cir::fit(&history, CirMethod::default()).err(), Some(Error::NonPositiveRate));
    assert_eq!(history.first_non_positive(), rates.iter().position(|r| *r <= 0.0));
    let shifted = Cir::fit(&history.with_shift(0.01).unwrap(), CirMethod::default()).unwrap().model;
    let in_percent =
        Cir::fit(&History::evenly_spaced(&percent, 0.25).unwrap(), CirMethod::default()).unwrap().model;
    assert_relative(in_percent.kappa(), shifted.kappa(), 1e-4);
    assert_relative(in_percent.sigma(), 10.0 * shifted.sigma(), 1e-6);
    assert_relative(
        Vasicek::fit(&history, false).unwrap().model.kappa(),
        Vasicek::fit_ols(&rates, 0.25).unwrap().kappa(),
        1e-12,
    );

    for method in Method::ALL {
        assert_eq!(method.fit(&History::evenly_spaced(&[0.03; 20], 1.0).unwrap()), Err(Error::NoVariation));
    }
}
