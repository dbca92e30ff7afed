//! A validation's figures against plain sums, its standard errors over seeds, and its tests on spoilt sets.

use crate::common::sweep::seeds;
use crate::common::{assert_near, assert_relative, mean_and_error};
use crate::economies::*;
use shortrate::ValidationTest::{self, Correlations, Martingales, Swaptions, Volatilities};
use shortrate::prelude::*;
use shortrate::{Economy, EconomyIndex, Error, Sampling, TestSwaption, Validation, ValidationRow};

const TESTS: [ValidationTest; 4] = [Martingales, Swaptions, Correlations, Volatilities];
const YEARS: u32 = 8;
const PATH_LEN: usize = (YEARS as usize + 1) * RECORD_LEN;
const SWAPTIONS: [TestSwaption; 3] = [
    TestSwaption::new(1.0, 10.0, 0.008),
    TestSwaption::new(5.0, 2.5, 0.008).with_periods(5).with_strike_offset(0.005),
    TestSwaption::new(8.0, 30.0, 0.006).with_strike_offset(-0.004),
];

fn validated(
    rates: &dyn Rates,
    simulation: &Simulation,
    economy: &Economy,
    scenarios: &[f64],
) -> Validation<Vec<f64>> {
    let mut validation = rates.validation(simulation, economy, &SWAPTIONS).unwrap();
    validation.add(simulation, scenarios).unwrap();
    validation
}

fn quantiles(validation: &Validation<Vec<f64>>, column: usize, probability: f64) -> Vec<ValidationRow> {
    validation.quantiles(column, probability).unwrap().map(Result::unwrap).collect()
}

fn rate_quantiles(validation: &Validation<Vec<f64>>) -> Vec<ValidationRow> {
    [(0, 0.05), (2, 0.5), (4, 0.95)]
        .into_iter()
        .flat_map(|(column, p)| quantiles(validation, column, p))
        .collect()
}

/// Each path's value of what a martingale row tests.
fn deflated(scenarios: &[f64], row: &ValidationRow) -> Vec<f64> {
    let paid = |record: &[f64]| match row.column {
        DEFLATOR => 1.0,
        2..EQUITY => (-TENORS[row.column - 2] * record[row.column]).exp(),
        _ => record[row.column],
    };
    let records = scenarios.chunks(PATH_LEN).map(|path| &path[row.time as usize * RECORD_LEN..]);
    records.map(|record| record[DEFLATOR] * paid(record)).collect()
}

#[test]
fn every_model_passes_in_both_worlds() {
    for case in every_model() {
        for premia in [0.0, 1.0] {
            let economy = economy(premia).with_risk_price(premia * case.risk_price).unwrap();
            let steps = if case.scheme == shortrate::Scheme::Exact { 1 } else { 24 };
            let simulation = yearly(YEARS, steps, 8000, Sampling::PseudoRandom).with_scheme(case.scheme);
            let scenarios = case.rates.scenarios(&simulation, &economy).unwrap();
            let validation = validated(&*case.rates, &simulation, &economy, &scenarios);
            for test in TESTS {
                let rows = rows(&validation, test);
                assert!(worst_score(&rows) < 4.0, "{}, premia {premia}: {rows:#?}", case.name);
                assert!(!case.is_gaussian || rows.iter().all(|row| !row.is_approximate));
            }
            assert!(worst_score(&rate_quantiles(&validation)) < 4.0, "{}", case.name);
            // The shocks of a year are not quite those of an instant, least of all for two factors or for jumps.
            let bound = if ["G2++", "jumps", "BDFS"].contains(&case.name) { 0.15 } else { 0.04 };
            for row in rows(&validation, Correlations) {
                assert!((row.realised - row.given).abs() < bound, "{}: {row:?}", case.name);
            }
        }
    }
}

#[test]
fn figures_are_those_of_plain_sums_and_sorts() {
    for sampling in SAMPLINGS {
        let simulation = yearly(YEARS, 1, 1000, sampling);
        let scenarios = hull_white().scenarios(&simulation, &economy(0.0)).unwrap();
        let validation = validated(&*hull_white(), &simulation, &economy(0.0), &scenarios);
        assert_eq!(validation.paths(), 1000);
        let martingales = rows(&validation, Martingales);
        assert_eq!(martingales.len(), YEARS as usize * (RECORD_LEN - 2));
        for row in &martingales {
            let values = deflated(&scenarios, row);
            let unit = if sampling == Sampling::Antithetic { 2 } else { 1 };
            let (mean, error) =
                mean_and_error(values.chunks(unit).map(|unit| unit.iter().sum::<f64>() / unit.len() as f64));
            assert_relative(row.realised, mean, 1e-14);
            if sampling != Sampling::Sobol {
                assert_relative(row.standard_error, error, 1e-9);
            }
        }
        for column in [0, 3, EQUITY, INFLATION, PRICES] {
            let mut sorted: Vec<f64> =
                scenarios.chunks(PATH_LEN).map(|path| path[PATH_LEN - RECORD_LEN + column]).collect();
            sorted.sort_by(f64::total_cmp);
            for rank in [0, 4, 250, 500, 990, 999] {
                let found =
                    quantiles(&validation, column, (rank as f64 + 0.5) / 1000.0)[YEARS as usize - 1].realised;
                let scale = |value: f64| if [EQUITY, PRICES].contains(&column) { value.ln() } else { value };
                assert_near(
                    scale(found),
                    scale(sorted[rank]),
                    (scale(sorted[999]) - scale(sorted[0])) / 127.0,
                );
            }
        }
    }
}

#[test]
fn bonds_between_the_recorded_tenors_are_exact() {
    let all_tenors: Vec<f64> = (1..=60).map(|half_years| f64::from(half_years) / 2.0).collect();
    for case in every_model() {
        let simulation = yearly(YEARS, 2, 64, Sampling::PseudoRandom).with_scheme(case.scheme);
        let [few, all] = [&TENORS[..], &all_tenors].map(|tenors| {
            let economy = Economy::new(tenors).unwrap();
            let scenarios = case.rates.scenarios(&simulation, &economy).unwrap();
            rows(&validated(&*case.rates, &simulation, &economy, &scenarios), Swaptions)
        });
        few.iter().zip(&all).for_each(|(few, all)| assert_relative(few.realised, all.realised, 1e-6));
        let with_no_tenors =
            case.rates.validation(&simulation, &Economy::new(&[]).unwrap(), &SWAPTIONS).map(|_| ());
        let has_one_factor = !["G2++", "BDFS"].contains(&case.name);
        assert_eq!(with_no_tenors, if has_one_factor { Ok(()) } else { Err(Error::TooFewTenors) });
    }
}

#[test]
fn any_split_and_order_gives_the_same_bits() {
    for sampling in SAMPLINGS {
        let simulation = yearly(YEARS, 1, 150, sampling);
        let scenarios = hull_white().scenarios(&simulation, &economy(1.0)).unwrap();
        let whole = validated(&*hull_white(), &simulation, &economy(1.0), &scenarios);
        let empty = || {
            hull_white().validation(&simulation.with_paths(9, 1).unwrap(), &economy(1.0), &SWAPTIONS).unwrap()
        };
        let range = |first, paths| simulation.with_paths(first, paths).unwrap();
        let from = |first: usize| &scenarios[first * PATH_LEN..];
        let (mut total, mut other) = (empty(), empty());
        total.add(&range(100, 50), from(100)).unwrap();
        total.add(&range(0, 2), from(0)).unwrap();
        other.add(&range(2, 98), from(2)).unwrap();
        total.merge(&Validation::from_memory(other.memory()).unwrap()).unwrap();
        let bits = |validation: &Validation<Vec<f64>>| {
            validation.memory().iter().map(|x| x.to_bits()).collect::<Vec<_>>()
        };
        assert!(bits(&total) == bits(&whole));

        assert_eq!(total.merge(&other), Err(Error::RepeatedPaths));
        assert_eq!(total.add(&range(10, 2), from(10)), Err(Error::RepeatedPaths));
        assert_eq!(total.add(&range(150, 2), from(149)), Err(Error::ScenariosTooShort));
        assert_eq!(total.add(&range(150, 2).with_seed(8), from(0)), Err(Error::DifferentRuns));
        assert_eq!(total.add(&range(150, 2), &[f64::NAN; 2 * PATH_LEN]), Err(Error::BadScenario));
        let of_another_seed =
            hull_white().validation(&simulation.with_seed(8), &economy(1.0), &SWAPTIONS).unwrap();
        assert_eq!(total.merge(&of_another_seed), Err(Error::DifferentRuns));
        if sampling == Sampling::Antithetic {
            assert_eq!(total.add(&range(150, 1), from(0)), Err(Error::SplitPair));
        }
        assert!(bits(&total) == bits(&whole));
        assert_eq!(empty().rows(Martingales).err(), Some(Error::TooFewPaths));
    }
}

#[test]
fn an_adjusted_set_has_exact_means_and_keeps_its_volatilities() {
    for sampling in SAMPLINGS {
        let simulation = yearly(YEARS, 1, 500, sampling);
        let mut scenarios = hull_white().scenarios(&simulation, &economy(1.0)).unwrap();
        let before = validated(&*hull_white(), &simulation, &economy(1.0), &scenarios);
        for (first, paths) in [(0, 77), (77, 423)] {
            let part = simulation.with_paths(first, paths).unwrap();
            before.adjust(&part, &mut scenarios[first as usize * PATH_LEN..]).unwrap();
        }
        for row in rows(&before, Martingales) {
            assert!((row.realised / row.expected - 1.0).abs() > 1e-9);
            assert_relative(mean_and_error(deflated(&scenarios, &row)).0, row.expected, 1e-14);
        }
        let after = validated(&*hull_white(), &simulation, &economy(1.0), &scenarios);
        for (before, after) in rows(&before, Volatilities).iter().zip(rows(&after, Volatilities)) {
            assert_relative(after.realised, before.realised, 1e-9);
        }
    }
}

#[test]
fn each_test_fails_on_a_set_that_was_spoilt_for_it() {
    let simulation = yearly(YEARS, 1, 8000, Sampling::PseudoRandom);
    let rates = hull_white();
    let sound = rates.scenarios(&simulation, &economy(0.0)).unwrap();
    let judged = |scenarios: &[f64]| validated(&*rates, &simulation, &economy(0.0), scenarios);
    let drifting = |column: usize, change: &dyn Fn(f64, f64) -> f64| {
        let mut spoilt = sound.clone();
        for (record, values) in spoilt.chunks_mut(RECORD_LEN).enumerate() {
            values[column] = change(values[column], (record % (YEARS as usize + 1)) as f64);
        }
        judged(&spoilt)
    };
    let failing_columns = |rows: Vec<ValidationRow>| {
        let mut columns: Vec<usize> =
            rows.iter().filter(|row| row.score.abs() > 5.0).map(|row| row.column).collect();
        columns.sort_unstable();
        columns.dedup();
        columns
    };
    let failing_martingales = |validation| failing_columns(rows(&validation, Martingales));
    assert_eq!(failing_martingales(judged(&sound)), []);
    assert!(
        failing_martingales(drifting(DEFLATOR, &|value, t| value * (-0.001 * t).exp())).contains(&DEFLATOR)
    );
    assert_eq!(failing_martingales(drifting(3, &|rate, _| rate + 0.001)), [3]);
    assert_eq!(failing_martingales(drifting(EQUITY, &|value, t| value * (0.01 * t).exp())), [EQUITY]);
    assert_eq!(failing_martingales(drifting(PRICES, &|value, t| value * (0.001 * t).exp())), [PRICES]);
    assert_eq!(failing_columns(rate_quantiles(&drifting(0, &|rate, _| rate + 0.003))), [0]);

    // These sets are sound in themselves, so only one test can tell that they are not the model's.
    let curve = crate::common::curve(0, shortrate::Interpolation::LogLinearDiscount);
    let wilder = StepwiseHullWhite::new(0.05, &[0.7, 3.0, 5.0], &[0.0144, 0.0084, 0.0108], curve).unwrap();
    let wilder =
        judged(&(wilder, curve.forward(0.0).unwrap()).scenarios(&simulation, &economy(0.0)).unwrap());
    assert!(rows(&wilder, Swaptions).iter().all(|row| row.score > 5.0 && row.realised > 1.1 * row.expected));
    assert_eq!(failing_martingales(wilder), []);

    let mut matrix = CORRELATIONS;
    (matrix[0][1], matrix[1][0]) = (-0.25, -0.25);
    let mut indices = indices(3, 0.0);
    indices[2] = EconomyIndex::total_return(0.103).unwrap();
    let other = Economy::new(&TENORS).unwrap().with_indices(&indices, matrix.as_flattened()).unwrap();
    let other = judged(&rates.scenarios(&simulation, &other).unwrap());
    assert_eq!(failing_columns(rows(&other, Correlations)), [EQUITY]);
    assert_eq!(failing_columns(rows(&other, Volatilities)), [RECORD_LEN - 1]);
    assert_eq!(failing_martingales(other), []);
}

#[test]
fn a_set_with_no_noise_passes_and_an_absurd_one_changes_nothing() {
    let indices =
        [EconomyIndex::total_return(0.0).unwrap(), EconomyIndex::price_index(0.1, 0.02, 0.0, 0.05).unwrap()];
    let economy = Economy::new(&TENORS).unwrap().with_indices(&indices, &[]).unwrap();
    let rates = (Vasicek::new(0.3, 0.05, 0.0).unwrap(), 0.01);
    let simulation = yearly(YEARS, 12, 10, Sampling::PseudoRandom);
    let mut scenarios = rates.scenarios(&simulation, &economy).unwrap();
    let mut validation = validated(&rates, &simulation, &economy, &scenarios);
    assert!(TESTS.iter().all(|&test| worst_score(&rows(&validation, test)) < 1.0));
    assert!(worst_score(&rate_quantiles(&validation)) < 1.0);

    let before = validation.clone();
    let last_deflator = scenarios.len() - economy.record_len() + DEFLATOR;
    scenarios[last_deflator] = 1e13;
    assert_eq!(validation.add(&simulation.with_paths(10, 10).unwrap(), &scenarios), Err(Error::HugeScenario));
    assert!(
        validation.memory().iter().zip(before.memory()).all(|(now, then)| now.to_bits() == then.to_bits())
    );
    let mut memory = validation.memory().to_vec();
    memory[30] += 1.0;
    assert_eq!(Validation::from_memory(memory).err(), Some(Error::BadValidation));
}

/// `make sweep` prints the figures of docs/economy.md.
#[test]
fn two_standard_errors_cover_the_models_figures() {
    for sampling in SAMPLINGS {
        let mut scores: [Vec<f64>; 5] = Default::default();
        for seed in seeds(60) {
            let simulation = yearly(YEARS, 1, 2048, sampling).with_seed(seed);
            let scenarios = hull_white().scenarios(&simulation, &economy(0.0)).unwrap();
            let validation = validated(&*hull_white(), &simulation, &economy(0.0), &scenarios);
            let all =
                TESTS.map(|test| rows(&validation, test)).into_iter().chain([rate_quantiles(&validation)]);
            scores
                .iter_mut()
                .zip(all)
                .for_each(|(scores, rows)| scores.extend(rows.iter().map(|row| row.score)));
        }
        let covered = |scores: &Vec<f64>| {
            scores.iter().filter(|score| score.abs() <= 2.0).count() as f64 / scores.len() as f64
        };
        let coverage = scores.each_ref().map(covered);
        println!("sweep: coverage of the four tests and of quantiles, {sampling:?}: {coverage:.3?}");
        // Only the quantiles' errors are meant to be too large, and only under the better samplings.
        let most = |test: usize| if test == 4 && sampling != Sampling::PseudoRandom { 1.0 } else { 0.99 };
        assert!(
            (0..5).all(|test| (0.89..=most(test)).contains(&coverage[test])),
            "{sampling:?}: {coverage:?}"
        );
    }
}
