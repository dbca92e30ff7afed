//! Vasicek and CIR bonds and moments, against mpmath and identities.

use crate::common::{Budget, Inputs, Row, assert_near, assert_relative, cir, table, vasicek};
use shortrate::prelude::*;
use shortrate::{Error, Result};

/// An ill-conditioned case may err by this much times the sum over its inputs x of |x ∂f/∂x|.
const PER_CONDITION: f64 = f64::EPSILON;

fn check_row(budget: &mut Budget, name: &str, model: &(impl BondPricing + Moments), row: &Row) {
    let (r, tau) = (row["r"], row["tau"]);
    let mut check = |what: &str, actual: Result<f64>, expected: f64, bound: f64, conditioned: f64| {
        if !expected.is_finite() {
            return assert_eq!(actual, Err(Error::Overflow), "{what} at {row:?}");
        }
        let actual = actual.unwrap_or_else(|error| panic!("{what}: {error} at {row:?}"));
        let ill = conditioned > bound;
        let label = format!("{name} {what}{}", if ill { ", ill-conditioned" } else { "" });
        budget.check(&label, actual, expected, bound.max(conditioned).max(1e-322), row);
    };
    let condition = |column: &str| PER_CONDITION * row[&format!("{column}_condition")];
    let if_explosive = |column: &str| if row["kappa"] < 0.0 { condition(column) } else { 0.0 };
    let rate_bound = |column: &str| 1e-14 * row[column].abs().max(0.1);
    let log_price = -tau * row["yield"];
    let price = log_price.exp();
    let bound = 1e-14 * log_price.abs().max(1.0);
    check("price", model.zcb(r, tau), price, price * bound, price * tau * condition("yield"));
    check("yield", model.zero_yield(r, tau), row["yield"], rate_bound("yield"), condition("yield"));
    check("forward", model.forward(r, tau), row["forward"], rate_bound("forward"), condition("forward"));
    check("B", model.coefficients(tau).map(|c| c.b), row["b"], 1e-14 * row["b"], if_explosive("b"));
    if row["kappa"] * tau > -300.0 {
        check("mean", model.mean(r, tau), row["mean"], rate_bound("mean"), if_explosive("mean"));
        let variance = row["variance"];
        check("variance", model.variance(r, tau), variance, 1e-14 * variance, if_explosive("variance"));
    }
}

#[test]
fn vasicek_matches_mpmath() {
    let mut budget = Budget::default();
    for row in table("vasicek") {
        check_row(&mut budget, "Vasicek", &vasicek(&row), &row);
    }
}

#[test]
fn cir_matches_mpmath() {
    let mut budget = Budget::default();
    for row in table("cir") {
        check_row(&mut budget, "CIR", &cir(&row), &row);
    }
}

fn check_identities(model: &(impl BondPricing + Moments + MeanReverting), kappa: f64, r: f64, tau: f64) {
    let coefficients = model.coefficients(tau).unwrap();
    assert_relative((coefficients.log_a - coefficients.b * r).exp(), model.zcb(r, tau).unwrap(), 1e-14);
    assert_eq!((model.zcb(r, 0.0), model.zero_yield(r, 0.0), model.forward(r, 0.0)), (Ok(1.0), Ok(r), Ok(r)));
    assert_near(model.forward(r, 1e4).unwrap(), model.long_yield().unwrap(), 1e-15);
    let theta = model.stationary_mean().unwrap();
    assert_near(model.mean(r, 1e4).unwrap(), theta, 1e-16);
    assert_relative(model.variance(r, 1e4).unwrap(), model.stationary_variance().unwrap(), 1e-14);
    assert_near(model.mean(r, model.half_life().unwrap()).unwrap(), (r + theta) / 2.0, 1e-16);
    let covariance = model.variance(r, tau).unwrap() * (-kappa * 2.0).exp();
    assert_relative(model.covariance(r, tau, tau + 2.0).unwrap(), covariance, 1e-13);
    assert_eq!(model.covariance(r, tau + 2.0, tau), model.covariance(r, tau, tau + 2.0));
    assert_eq!(model.covariance(r, tau, tau), model.variance(r, tau));
}

#[test]
fn limits_and_identities_hold() {
    let mut inputs = Inputs::new(1);
    for _ in 0..500 {
        let (kappa, theta) = (inputs.log_uniform(0.1, 5.0), inputs.uniform(0.01, 0.1));
        let (sigma, r, tau) =
            (inputs.uniform(0.001, 0.05), inputs.uniform(0.0, 0.1), inputs.uniform(0.1, 30.0));
        check_identities(&Vasicek::new(kappa, theta, sigma).unwrap(), kappa, r, tau);
        check_identities(&Cir::new(kappa, theta, 10.0 * sigma).unwrap(), kappa, r, tau);
    }
}

#[test]
fn cir_has_a_long_yield_without_mean_reversion() {
    let explosive = Cir::new(-0.2, -0.03, 0.1).unwrap();
    let textbook = 2.0 * 0.006 / (0.06f64.sqrt() - 0.2);
    assert_relative(explosive.long_yield().unwrap(), textbook, 1e-14);
    assert_relative(explosive.forward(0.05, 1e4).unwrap(), textbook, 1e-14);
    assert_eq!(Cir::new(0.0, 0.03, 0.1).unwrap().long_yield(), Ok(0.0));
}

#[test]
fn questions_without_an_answer_say_so() {
    for kappa in [0.0, -0.1] {
        let model = Vasicek::new(kappa, 0.05, 0.01).unwrap();
        assert_eq!(model.long_yield(), Err(Error::NoLongYield));
        assert_eq!(
            [model.stationary_mean(), model.stationary_variance(), model.half_life()],
            [Err(Error::NotStationary); 3]
        );
        assert_eq!(Cir::new(kappa, 0.0, 0.0).unwrap().long_yield(), Err(Error::NoLongYield));
    }
    assert_eq!(Cir::new(1e-200, -1e-200, 0.1), Err(Error::NegativeDrift));
    assert_eq!(Cir::new(50.0, 0.0, 0.0).unwrap().zcb(0.05, 1e308), Err(Error::Overflow));
}

#[test]
fn a_rate_resting_at_theta_stays_there_under_negative_kappa() {
    let model = Vasicek::new(-1.0, 0.05, 0.0).unwrap();
    assert_eq!(
        [model.zero_yield(0.05, 100.0), model.forward(0.05, 100.0), model.mean(0.05, 100.0)],
        [Ok(0.05); 3]
    );
}

#[test]
fn feller_compares_twice_kappa_theta_with_sigma_squared() {
    let feller = |kappa, theta, sigma| Cir::new(kappa, theta, sigma).unwrap().feller();
    assert!(feller(0.5, 0.25, 0.5) && feller(0.0, 0.0, 0.0) && feller(1e200, 1e200, 1e200));
    assert!(!feller(0.5, 0.25, 0.5f64.next_up()) && !feller(1.0, 0.01, 0.5) && !feller(0.0, 0.1, 1e-200));
}

#[test]
fn a_change_of_measure_subtracts_the_price_of_risk_from_the_drift() {
    let (r, real) = (0.03, Vasicek::new(0.2, 0.05, 0.02).unwrap());
    let neutral = real.to_risk_neutral(-0.3).unwrap();
    assert_near(neutral.kappa() * (neutral.theta() - r), 0.2 * (0.05 - r) + 0.3 * 0.02, 1e-17);
    assert_near(neutral.to_real_world(-0.3).unwrap().theta(), 0.05, 1e-16);
    assert_eq!(Vasicek::new(0.0, 0.05, 0.02).unwrap().to_risk_neutral(0.1), Err(Error::NoMeanLevel));

    let real = Cir::new(0.2, 0.05, 0.1).unwrap();
    for pi in [0.1, -0.1, -0.5] {
        let neutral = real.to_risk_neutral(pi).unwrap();
        assert_near(neutral.kappa() * (neutral.theta() - r), 0.2 * (0.05 - r) - pi * r, 1e-17);
        assert_near(neutral.to_real_world(pi).unwrap().theta(), 0.05, 1e-16);
    }
    assert_eq!(real.to_risk_neutral(-0.2), Err(Error::NoMeanLevel));
}
