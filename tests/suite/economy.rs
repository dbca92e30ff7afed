//! An economy's scenarios: which bits they keep, and what they refuse.

use crate::common::{assert_near, curve, mean_and_error};
use crate::economies::*;
use shortrate::prelude::*;
use shortrate::{Economy, EconomyIndex, Error, G2Parameters, Interpolation, Sampling};

/// The first `count` columns of each record, but for the deflator unless it is wanted.
fn leading(scenarios: &[f64], record_len: usize, count: usize, with_deflator: bool) -> Vec<u64> {
    let is_wanted = |column: usize| column < count && (with_deflator || column != DEFLATOR);
    let wanted = scenarios.iter().enumerate().filter(|(place, _)| is_wanted(place % record_len));
    wanted.map(|(_, value)| value.to_bits()).collect()
}

#[test]
fn an_index_changes_neither_the_rates_nor_the_indices_before_it() {
    for case in every_model() {
        for sampling in SAMPLINGS {
            for premia in [0.0, 1.0] {
                let simulation = yearly(6, 7, 45, sampling).with_scheme(case.scheme);
                let risk_price = premia * case.risk_price;
                let mut fewer = case.rates.plain_scenarios(&simulation, &TENORS, risk_price);
                let mut fewer_len = 2 + TENORS.len();
                for count in 0..=3 {
                    let matrix: Vec<f64> =
                        CORRELATIONS[..=count].iter().flat_map(|row| row[..=count].to_vec()).collect();
                    let economy = Economy::new(&TENORS).unwrap().with_risk_price(risk_price).unwrap();
                    let economy = economy.with_indices(&indices(count, premia), &matrix).unwrap();
                    let more = case.rates.scenarios(&simulation, &economy).unwrap();
                    let keeps_deflator = premia == 0.0 || count == 0;
                    assert!(
                        leading(&more, economy.record_len(), fewer_len, keeps_deflator)
                            == leading(&fewer, fewer_len, fewer_len, keeps_deflator),
                        "{}, {sampling:?}, {count} indices",
                        case.name
                    );
                    (fewer, fewer_len) = (more, economy.record_len());
                }
            }
        }
    }
}

#[test]
fn any_range_of_paths_has_the_bits_that_it_has_in_the_whole() {
    for case in every_model() {
        for sampling in SAMPLINGS {
            let economy = economy(1.0).with_risk_price(case.risk_price).unwrap();
            let simulation = yearly(14, 11, 101, sampling).with_scheme(case.scheme);
            let whole = case.rates.scenarios(&simulation, &economy).unwrap();
            let parts = [(0, 1), (1, 2), (3, 7), (10, 33), (43, 58)].map(|(first, paths)| {
                case.rates.scenarios(&simulation.with_paths(first, paths).unwrap(), &economy).unwrap()
            });
            assert!(parts.concat() == whole, "{}, {sampling:?}", case.name);
        }
    }
}

#[test]
fn recording_less_often_changes_no_record() {
    let every_step = yearly(40, 1, 40, Sampling::Sobol);
    let all = hull_white().scenarios(&every_step, &economy(1.0)).unwrap();
    let some = hull_white().scenarios(&every_step.with_record_every(20).unwrap(), &economy(1.0)).unwrap();
    let kept = all.chunks(41 * RECORD_LEN).flat_map(|path| path.chunks(RECORD_LEN).step_by(20).flatten());
    assert!(kept.eq(&some));
}

#[test]
fn eight_price_indices_fit_and_each_has_draws_of_its_own() {
    let indices = [EconomyIndex::price_index(0.2, 0.02, 0.01, 0.02).unwrap(); 9];
    let rates = Economy::new(&[]).unwrap();
    assert_eq!(rates.with_indices(&indices, &[]), Err(Error::TooManyIndices));
    let economy = rates.with_indices(&indices[..8], &[]).unwrap();
    for sampling in [Sampling::PseudoRandom, Sampling::Sobol] {
        let scenarios = hull_white().scenarios(&yearly(9, 1, 4096, sampling), &economy).unwrap();
        let last = |column: usize| scenarios.chunks(10 * 18).map(move |path| path[9 * 18 + column]);
        for first in (2..18).step_by(2) {
            for second in (0..first).step_by(2) {
                let centre = mean_and_error(last(second)).0;
                let products = last(first).zip(last(second)).map(|(a, b)| (a - 0.02) * (b - centre));
                let (covariance, error) = mean_and_error(products);
                assert_near(covariance, 0.0, 4.0 * error);
            }
        }
    }
}

#[test]
fn a_matrix_that_is_no_correlation_matrix_is_refused() {
    let with = |matrix: &[f64]| Economy::new(&[]).unwrap().with_indices(&indices(2, 0.0), matrix).map(|_| ());
    let matrix = |a: f64, b: f64, c: f64| [1.0, a, b, a, 1.0, c, b, c, 1.0];
    assert_eq!(with(&matrix(0.9, 0.9, -0.9)), Err(Error::NotPositiveSemidefinite));
    // With the first two at 0.6 and 0.8, the third lies from 0 to 0.96.
    assert_eq!(with(&matrix(0.6, 0.8, 0.96)), Ok(()));
    assert_eq!(with(&matrix(0.6, 0.8, 0.960001)), Err(Error::NotPositiveSemidefinite));
    assert_eq!(with(&matrix(1.0, 0.5, 0.5001)), Err(Error::NotPositiveSemidefinite));
    assert_eq!(with(&matrix(-1.0, 1.0, -1.0)), Ok(()));
    for bad in [&matrix(1.1, 0.0, 0.0)[..], &matrix(f64::NAN, 0.0, 0.0), &[1.0, 0.0, 0.0, 1.0], &[0.0; 9]] {
        assert_eq!(with(bad), Err(Error::BadCorrelations));
    }
    assert_eq!(with(&[1.0, 0.2, 0.0, 0.3, 1.0, 0.0, 0.0, 0.0, 1.0]), Err(Error::BadCorrelations));
}

#[test]
fn what_has_no_answer_is_refused_before_anything_is_written() {
    let simulation = yearly(10, 1, 3, Sampling::PseudoRandom);
    let breakevens = curve(0, Interpolation::LinearZero);
    let with = |index, matrix| Economy::new(&[]).unwrap().with_indices(&[index], matrix).unwrap();
    let earning = |sigma| EconomyIndex::total_return(sigma).unwrap().with_risk_premium(0.02).unwrap();
    let fitted = EconomyIndex::price_index_on_breakevens(0.2, 0.01, breakevens).unwrap();
    let two_factors = [1.0, 0.5, 0.0, 0.5, 1.0, 0.0, 0.0, 0.0, 1.0];
    let cir = Cir::new(0.2, 0.04, 0.06).unwrap();
    let euler = simulation.with_scheme(shortrate::Scheme::Euler);
    for (economy, refusal) in [
        (with(earning(0.0), &[]), Error::Arbitrage),
        (with(earning(1e-3), &[]), Error::Arbitrage),
        (with(earning(0.2), &[1.0; 4]), Error::Arbitrage),
        (with(fitted, &[1.0, 0.1, 0.1, 1.0]), Error::NoBreakevens),
        (with(earning(0.2), &two_factors), Error::BadCorrelations),
    ] {
        let mut out = [7.0; 200];
        assert_eq!(cir.economy_scenarios(0.03, &euler, &economy, &mut [0.0; 500], &mut out), Err(refusal));
        assert_eq!(out, [7.0; 200]);
    }
    assert!((cir, 0.03).scenarios(&euler, &with(fitted, &[])).is_ok());
    let g2 = G2Parameters { kappa: 0.5, sigma: 0.01, second_kappa: 0.1, second_sigma: 0.01, rho: -0.5 };
    let g2 = G2::new(g2, breakevens).unwrap();
    let found = (g2, g2.initial_state().unwrap()).scenarios(&simulation, &with(earning(0.2), &two_factors));
    assert_eq!(found, Err(Error::FactorCorrelation));
}
