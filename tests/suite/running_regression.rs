//! Vasicek estimation a rate at a time, in both precisions.

use crate::common::{Budget, Inputs, Row, assert_near, assert_relative, table, tbill};
use shortrate::{Error, Moments, Result, RunningRegression, RunningRegressionF32, Vasicek, VasicekF32};

fn parameters(model: Vasicek) -> [f64; 3] {
    [model.kappa(), model.theta(), model.sigma()]
}

fn in_doubles(rates: impl IntoIterator<Item = f64>, memory: f64, dt: f64) -> Result<[f64; 3]> {
    let mut regression = RunningRegression::new();
    regression.set_memory(memory)?;
    rates.into_iter().try_for_each(|rate| regression.add(rate))?;
    Vasicek::fit_regression(&regression, dt).map(parameters)
}

fn in_singles(rates: impl IntoIterator<Item = f64>, memory: f64, dt: f64) -> Result<[f64; 3]> {
    let mut regression = RunningRegressionF32::new();
    regression.set_memory(memory as f32)?;
    rates.into_iter().try_for_each(|rate| regression.add(rate as f32))?;
    let model = VasicekF32::fit_regression(&regression, dt as f32)?;
    Ok([model.kappa(), model.theta(), model.sigma()].map(f64::from))
}

#[track_caller]
fn assert_same(actual: Result<[f64; 3]>, expected: [f64; 3], tolerance: f64) {
    for (actual, expected) in actual.unwrap().into_iter().zip(expected) {
        assert_relative(actual, expected, tolerance);
    }
}

/// The walk of `tools/reference/running_regression.py`.
fn walk(row: &Row) -> impl Iterator<Item = f64> {
    let [count, level, step, pull] = ["count", "level", "step", "pull"].map(|name| row[name] as i64);
    let mut state = 1u64;
    let mut offset = 0i64;
    (0..count).map(move |_| {
        let ticks = level + (offset >> 16);
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        offset += ((state >> 47) as i64 - (1 << 16)) * step - offset.div_euclid(pull);
        ticks as f64 / f64::from(1 << 28)
    })
}

#[test]
fn matches_exact_rationals_over_millions_of_rates_and_tiny_changes() {
    let mut budget = Budget::default();
    for row in table("running_regression") {
        let doubles = in_doubles(walk(&row), row["memory"], 1.0 / 256.0).unwrap();
        let singles = in_singles(walk(&row), row["memory"], 1.0 / 256.0).unwrap();
        for (index, name) in ["kappa", "theta", "sigma"].into_iter().enumerate() {
            let exact = row[name];
            let what = format!("running regression {name}");
            budget.check(&what, doubles[index], exact, 1e-14 * exact.abs(), &row);
            budget.check(&format!("{what}, single"), singles[index], exact, 2e-6 * exact.abs(), &row);
        }
    }
}

#[test]
fn agrees_with_the_batch_regression_after_every_rate_at_any_scale() {
    for scale in [1.0, -100.0, 1e-250, 1e250] {
        let rates: Vec<f64> = tbill().iter().map(|r| r * scale).collect();
        for count in 0..=rates.len() {
            let running = in_doubles(rates[..count].iter().copied(), 0.0, 0.25);
            match Vasicek::fit_ols(&rates[..count], 0.25) {
                Ok(model) => assert_same(running, parameters(model), 1e-12),
                Err(error) => assert_eq!(running, Err(error)),
            }
        }
    }
    for scale in [1.0, -100.0, 1e-33, 1e38] {
        let rates: Vec<f64> = tbill().iter().map(|r| f64::from((r * scale) as f32)).collect();
        let expected = parameters(Vasicek::fit_ols(&rates, 0.25).unwrap());
        assert_same(in_singles(rates, 0.0, 0.25), expected, 2e-6);
    }
}

/// Short and awkward: repeated rates, jumps through many powers of ten, and slopes of either sign.
#[test]
fn agrees_with_the_batch_regression_on_random_histories() {
    let mut inputs = Inputs::new(16);
    let mut fitted = 0;
    for _ in 0..20_000 {
        let persistence = inputs.uniform(-0.3, 1.1);
        let noise = inputs.log_uniform(1e-4, 0.1);
        let mut rate = 0.0;
        let mut next = |_| {
            rate = match inputs.below(8) {
                0 => rate,
                1 => inputs.log_uniform(1e-44, 1e-10),
                _ => 0.01 + persistence * rate + noise * inputs.uniform(-1.0, 1.0),
            };
            f64::from(rate as f32)
        };
        let rates: Vec<f64> = (0..12).map(&mut next).collect();
        let rates = &rates[..4 + inputs.below(9)];
        let largest = rates.iter().fold(0.0, |largest, r| r.abs().max(largest));
        let doubles = in_doubles(rates.iter().copied(), 0.0, 1.0);
        let singles = in_singles(rates.iter().copied(), 0.0, 1.0);
        let batch = Vasicek::fit_ols(rates, 1.0).map(parameters);
        assert_eq!(doubles.err(), batch.err(), "{rates:?}");
        // Outside this range a slope's rounding is magnified in κ or θ.
        let Some([kappa, theta, sigma]) = batch.ok().filter(|[kappa, ..]| (0.05..2.0).contains(&kappa.abs()))
        else {
            continue;
        };
        fitted += 1;
        for (running, tolerance) in [(doubles, 1e-13), (singles, 5e-5)] {
            let running = running.unwrap();
            assert_near(running[0], kappa, tolerance);
            assert_near(running[1], theta, tolerance * (largest + theta.abs()));
            assert_near(running[2], sigma, tolerance * largest);
        }
    }
    assert!(fitted > 5_000);
}

#[test]
fn refuses_what_the_batch_regression_refuses() {
    let zigzag = [0.01, 0.05, 0.01, 0.05, 0.02];
    let cases: [(&[f64], f64, Error); 8] = [
        (&[], 1.0, Error::TooFewObservations),
        (&[0.01, 0.02, 0.025], 1.0, Error::TooFewObservations),
        (&[0.1; 50], 1.0, Error::NoVariation),
        (&[0.0; 50], 1.0, Error::NoVariation),
        (&[0.1, 0.1, 0.1, 0.2], 1.0, Error::NoVariation),
        (&zigzag, 1.0, Error::NoPersistence),
        (&zigzag, 0.0, Error::BadDt),
        (&[0.01, f64::NAN, 0.01, 0.05, 0.02], 1.0, Error::BadRate),
    ];
    for (rates, dt, error) in cases {
        assert_eq!(Vasicek::fit_ols(rates, dt), Err(error));
        for memory in [0.0, 3.0] {
            assert_eq!(in_doubles(rates.iter().copied(), memory, dt), Err(error));
            assert_eq!(in_singles(rates.iter().copied(), memory, dt), Err(error));
        }
    }
    assert!(in_singles([0.08, 0.06, 0.05, 0.046], 3.0, 1.0).is_ok());
    for memory in [-1.0, 0.99, 2.9, f64::INFINITY, f64::NAN] {
        assert_eq!(RunningRegression::new().set_memory(memory), Err(Error::BadRegressionMemory));
    }
}

#[test]
fn a_history_without_noise_has_no_volatility() {
    let decay = || (0..40).map(|i| 0.05 - 0.07 * (-0.3 * 0.5 * f64::from(i)).exp());
    for (fit, rounding) in [(in_doubles(decay(), 0.0, 0.5), 1e-16), (in_singles(decay(), 0.0, 0.5), 1e-8)] {
        let [kappa, theta, sigma] = fit.unwrap();
        assert_near(kappa, 0.3, 20.0 * rounding);
        assert_near(theta, 0.05, rounding);
        assert!(sigma < rounding);
    }
}

#[test]
fn a_straight_line_keeps_its_drift() {
    for count in 4..200 {
        let line = || (0..count).map(|i| 0.03 + 0.001 * f64::from(i));
        for (fit, tolerance) in [(in_doubles(line(), 0.0, 1.0), 1e-12), (in_singles(line(), 0.0, 1.0), 1e-6)]
        {
            let [kappa, theta, sigma] = fit.unwrap();
            assert_near(
                Vasicek::new(kappa, theta, sigma).unwrap().mean(0.03, 10.0).unwrap(),
                0.04,
                tolerance,
            );
        }
    }
}

#[test]
fn forgetting_recovers_from_a_wild_rate_and_from_a_long_standstill() {
    let ordinary = || tbill().into_iter().cycle().take(6_000).map(|r| f64::from(r as f32));
    let expected = in_doubles(ordinary(), 20.0, 0.25).unwrap();
    for earlier in [vec![0.05, 3e38, -3e38], vec![0.05; 50_000], [vec![0.05], vec![0.0; 50_000]].concat()] {
        let rates = || tbill().into_iter().chain(earlier.iter().copied()).chain(ordinary());
        assert_same(in_doubles(rates(), 20.0, 0.25), expected, 1e-13);
        assert_same(in_singles(rates(), 20.0, 0.25), expected, 1e-5);
    }
    let standstill = tbill().into_iter().chain([0.05; 5_000]);
    assert_eq!(in_singles(standstill, 20.0, 0.25), Err(Error::NoVariation));
}

#[test]
fn pieces_between_gaps_may_come_in_any_order() {
    let rates = tbill();
    let mut regression = RunningRegression::new();
    for piece in [&rates[100..], &rates[..=100]] {
        piece.iter().for_each(|&rate| regression.add(rate).unwrap());
        let before = regression;
        assert_eq!(regression.add(f64::INFINITY), Err(Error::BadRate));
        assert_eq!(regression, before);
        regression.mark_gap();
    }
    let expected = parameters(Vasicek::fit_ols(&rates, 0.25).unwrap());
    assert_same(Vasicek::fit_regression(&regression, 0.25).map(parameters), expected, 1e-14);
}
