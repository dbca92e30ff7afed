//! Estimates that trend, end on an edge or are bounded. `sweep_estimation.rs` tries the same at random.

use crate::common::{Budget, assert_near, assert_relative, table, tbill};
use crate::estimators::histories::Case;
use crate::estimators::objectives::Objective;
use crate::estimators::{Estimate, Method, PARAMETERS};
use shortrate::Parameter::{Gamma, Kappa, Sigma, Theta};
use shortrate::prelude::*;
use shortrate::{CklsMethod, Error, FitOptions, History, Parameter};

const RISING: [f64; 8] = [0.1, 0.1, 0.3, 0.8, 1.7, 3.0, 4.1, 5.3];

fn quarterly(method: Method, percent: &[f64], options: FitOptions) -> Estimate {
    let rates: Vec<f64> = percent.iter().map(|rate| rate / 100.0).collect();
    let estimate = method.fit_with(&History::evenly_spaced(&rates, 0.25).unwrap(), &options).unwrap();
    assert!(estimate.converged);
    estimate
}

fn bounded(parameter: Parameter, low: f64, high: f64) -> FitOptions {
    FitOptions::default().with_bounds(parameter, low, high).unwrap()
}

#[test]
fn cir_ends_at_theta_zero() {
    for (percent, kappa, sigma, objective) in [
        ([5.0, 5.2, 5.0, 5.1, 4.6, 4.0, 3.6, 2.5], 0.32017, 0.047452, 27.5305),
        ([5.0, 4.9, 4.7, 4.6, 4.2, 4.0, 3.5, 3.1], 0.25384, 0.017456, 34.5565),
    ] {
        let fit = quarterly(Method::Cir, &percent, FitOptions::default());
        assert_near(fit.values[0], kappa, 6e-6);
        assert_near(fit.values[2], sigma, 6e-7);
        assert_near(fit.objective, objective, 6e-5);
        assert_eq!((fit.values[1], fit.on_bound, fit.trending), (0.0, vec![Theta], false));
    }
}

#[test]
fn a_trend_gives_a_negative_kappa() {
    let fit = quarterly(Method::Vasicek, &RISING, FitOptions::default());
    let regression = Vasicek::fit_ols(&RISING.map(|rate| rate / 100.0), 0.25).unwrap();
    for values in [fit.values, [regression.kappa(), regression.theta(), regression.sigma(), 0.0]] {
        assert_near(values[0], -0.91357, 6e-6);
        assert_near(values[1], -0.014524, 6e-7);
        assert_near(values[2], 0.005191, 6e-7);
    }
    for method in Method::ALL {
        let fit = quarterly(method, &RISING, FitOptions::default());
        assert!(fit.trending && fit.values[0] < 0.0 && fit.values[1] < 0.0, "{method:?}: {fit:?}");
    }
}

#[test]
fn ckls_ends_at_gamma_zero() {
    let percent = [2.0, 2.8, 2.5, 3.3, 3.1, 3.6, 3.5, 3.8, 3.7, 3.9];
    let fit = quarterly(Method::Ckls, &percent, FitOptions::default());
    // There it is Euler's form of Vasicek's regression.
    let vasicek = quarterly(Method::Vasicek, &percent, FitOptions::default());
    assert_relative(1.0 - 0.25 * fit.values[0], (-0.25 * vasicek.values[0]).exp(), 1e-13);
    assert_relative(fit.values[1], vasicek.values[1], 1e-13);
    assert_relative(fit.objective, vasicek.objective, 1e-13);
    assert_eq!((fit.values[3], fit.on_bound), (0.0, vec![Gamma]));
    assert_eq!(quarterly(Method::CklsGmm, &percent, FitOptions::default()).on_bound, [Gamma]);
}

#[test]
fn five_year_windows_reach_scipys_constrained_optimum() {
    let (mut budget, rates) = (Budget::default(), tbill());
    for row in table("window_estimates") {
        let history = History::evenly_spaced(&rates[row["first"] as usize..][..21], 0.25).unwrap();
        let fit = Method::ALL[row["method"] as usize].fit(&history).unwrap();
        budget.check("constrained optima against SciPy", fit.objective, row["objective"], 1e-6, &row);
        assert_near(fit.values[0], row["kappa"], 1e-3);
        assert_eq!(fit.trending, row["kappa"] < 0.0, "{row:?}");
        assert_eq!(fit.on_bound.contains(&Theta), row["inflow"] == 0.0, "{row:?}");
    }
}

#[test]
fn a_history_with_no_memory_puts_kappa_on_its_upper_edge() {
    let percent = [3.0, 3.5, 2.9, 3.4, 3.1, 3.6, 2.8, 3.3, 3.2];
    for method in [Method::Vasicek, Method::Cir, Method::CirWeighted, Method::CirOnRoots] {
        let fit = quarterly(method, &percent, FitOptions::default());
        assert_eq!((fit.values[0], &fit.on_bound[..], fit.trending), (80.0, &[Kappa][..], false));
        assert_near(fit.values[1], 0.03225, 2e-4);
        assert!(
            fit.errors[0].is_infinite() && fit.errors[1] < 2e-3 && fit.errors[2].is_infinite(),
            "{fit:?}"
        );
    }
}

#[test]
fn a_drift_survives_at_a_bound_of_kappa_zero_but_not_when_kappa_is_held_there() {
    let fit = quarterly(Method::Vasicek, &RISING, bounded(Kappa, 0.0, 5.0));
    let [kappa, theta, sigma, _] = fit.values;
    assert!(fit.trending && fit.on_bound == [Kappa] && kappa > 0.0);
    // That is Merton's model, whose drift is the mean change.
    let drift = 0.052 / 1.75;
    let bond = Vasicek::new(kappa, theta, sigma).unwrap().zcb(0.05, 10.0).unwrap();
    assert_relative(bond, Merton::new(drift, sigma).unwrap().zcb(0.05, 10.0).unwrap(), 1e-10);

    let walk = quarterly(Method::Vasicek, &RISING, bounded(Kappa, 0.0, 0.0));
    let squares: f64 = RISING.windows(2).map(|pair| (pair[1] - pair[0]).powi(2)).sum();
    assert_relative(walk.values[2], (squares / 1.75).sqrt() / 100.0, 1e-13);
    assert!(walk.values[..2] == [0.0; 2] && walk.on_bound.is_empty() && !walk.trending);
}

#[test]
fn holding_a_parameter_at_its_estimate_changes_no_other_and_narrows_their_errors() {
    let rates = tbill();
    let history = History::evenly_spaced(&rates, 0.25).unwrap();
    for method in Method::ALL {
        let free = method.fit(&history).unwrap();
        for held in if method.is_ckls() { &[0, 1, 3][..] } else { &[0, 1] } {
            let options = FitOptions::default().with_fixed(PARAMETERS[*held], free.values[*held]).unwrap();
            let fit = method.fit_with(&history, &options).unwrap();
            assert!(
                fit.on_bound.is_empty()
                    && fit.errors[*held] == 0.0
                    && fit.values[*held] == free.values[*held]
            );
            for i in 0..4 {
                assert_near(fit.values[i], free.values[i], 1e-4 * free.errors[i]);
                // White's errors need not narrow.
                let is_white = !matches!(method, Method::Vasicek | Method::Cir | Method::CklsGmm);
                assert!(is_white || fit.errors[i] <= 1.0001 * free.errors[i], "{method:?}: {fit:?}");
            }
        }
    }
}

/// The error of κ from the curvature of the profile in κ, which the library does not use.
#[test]
fn errors_match_the_curvature_of_the_profile_likelihood() {
    let rates = tbill();
    let history = History::evenly_spaced(&rates, 0.25).unwrap();
    for method in [Method::Vasicek, Method::Cir] {
        for base in [FitOptions::default(), bounded(Theta, 0.06, 0.06)] {
            let fit = method.fit_with(&history, &base).unwrap();
            let step = 0.01 * fit.errors[0];
            let profile =
                |kappa| method.fit_with(&history, &base.with_fixed(Kappa, kappa).unwrap()).unwrap().objective;
            let bend = 2.0 * fit.objective - profile(fit.values[0] + step) - profile(fit.values[0] - step);
            assert_relative(fit.errors[0], step / bend.sqrt(), 1e-3);
        }
    }
}

#[test]
fn the_bias_correction_stops_at_zero_or_at_a_bound() {
    let rates = tbill();
    let history = History::evenly_spaced(&rates[150..190], 0.25).unwrap();
    let plain = Vasicek::fit(&history, false).unwrap();
    let stopped = Vasicek::fit(&history, true).unwrap();
    assert!(plain.model.kappa() > 0.0 && !plain.bias_corrected);
    assert_eq!((stopped.model.kappa(), stopped.model.sigma()), (0.0, plain.model.sigma()));
    assert!(stopped.trending && stopped.on_bound.contains(Kappa) && !stopped.bias_corrected);

    let whole = History::evenly_spaced(&rates, 0.25).unwrap();
    assert!(Vasicek::fit(&whole, true).unwrap().bias_corrected);
    let fit = Vasicek::fit_with(&whole, true, &bounded(Kappa, 0.15, 1.0)).unwrap();
    assert!(
        fit.model.kappa() == 0.15 && fit.on_bound.contains(Kappa) && !fit.trending && !fit.bias_corrected
    );
}

#[test]
fn trading_days_make_every_step_as_long_as_the_mean() {
    let rates = tbill();
    let times: Vec<f64> = (0..rates.len()).map(|day| (day + day / 5 * 2) as f64 / 365.25).collect();
    let calendar = History::at_times(&rates, &times).unwrap();
    let even = History::evenly_spaced(&rates, times[202] / 202.0).unwrap();
    for method in Method::ALL {
        assert_eq!(method.fit(&calendar.by_trading_days()), method.fit(&even));
        assert_ne!(method.fit(&calendar), method.fit(&even));
    }
}

/// The sweep's judge must itself be right.
#[test]
fn the_sweeps_objectives_match_scipy() {
    let rates = tbill();
    let times = vec![0.0; rates.len()];
    let case = Case { rates, times, dt: Some(0.25), shift: 0.0, kappa: None, theta: None, gamma: None };
    for row in table("estimates").iter().filter(|row| row["uneven"] == 0.0) {
        let objective = Objective::new(Method::ALL[row["method"] as usize], &case);
        let point = [row["kappa"], row["kappa"] * row["theta"], row["sigma"], row["gamma"]];
        assert_near(objective.at(point), row["objective"], 1e-6);
    }
}

#[test]
fn bad_bounds_are_refused() {
    for (parameter, low, high) in [
        (Kappa, 1.0, 0.5),
        (Theta, f64::NAN, 1.0),
        (Kappa, 0.0, f64::INFINITY),
        (Gamma, -0.1, 1.0),
        (Sigma, 0.0, 1.0),
    ] {
        assert_eq!(FitOptions::default().with_bounds(parameter, low, high), Err(Error::BadBounds));
    }
    let rates = tbill();
    let history = History::evenly_spaced(&rates, 0.25).unwrap();
    let outflow = bounded(Kappa, 0.1, 1.0).with_fixed(Theta, -0.01).unwrap();
    assert_eq!(Method::Cir.fit_with(&history, &outflow), Err(Error::BadBounds));
    assert_eq!(Method::Vasicek.fit_with(&history, &bounded(Gamma, 0.0, 0.0)), Err(Error::BadBounds));
    // Only γ = 0 allows it.
    assert_eq!(Ckls::fit_with(&history, CklsMethod::default(), &outflow).unwrap().model.gamma(), 0.0);
}
