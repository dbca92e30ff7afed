//! Transition and stationary laws, against mpmath and identities.

use crate::common::{Budget, Inputs, Row, assert_near, assert_relative, cir, table, vasicek};
use shortrate::Error;
use shortrate::prelude::*;

fn check_row(budget: &mut Budget, name: &str, model: &impl Transition, row: &Row) {
    let (law, x) = (model.transition(row["r"], row["tau"]).unwrap(), row["x"]);
    // Past this size one ulp of an input moves the far tail by more than 1e-10.
    let (label, bound) =
        if row["size"] > 1e8 { (", size above 1e8", 1e-14 * row["size"].sqrt()) } else { ("", 1e-10) };
    let mut check = |what: &str, actual: f64, expected: f64, scale: f64| {
        budget.check(&format!("{name} {what}{label}"), actual, expected, bound * scale, row);
    };
    check("log-density", law.log_pdf(x).unwrap(), row["log_pdf"], 1.0);
    check("density", law.pdf(x).unwrap(), row["log_pdf"].exp(), row["log_pdf"].exp());
    check("cdf", law.cdf(x).unwrap(), row["cdf"], row["cdf"]);
    check("upper tail", law.upper_tail(x).unwrap(), row["upper_tail"], row["upper_tail"]);
    if row["upper_tail"] > 1e-3 {
        let rounding_of_p = 1e-4 * row["cdf"] / row["log_pdf"].exp();
        check("quantile", law.quantile(row["cdf"]).unwrap(), x, x.abs().max(rounding_of_p));
    }
}

#[test]
fn laws_match_mpmath() {
    let mut budget = Budget::default();
    table("cir_distribution").iter().for_each(|row| check_row(&mut budget, "CIR", &cir(row), row));
    table("vasicek_distribution")
        .iter()
        .for_each(|row| check_row(&mut budget, "Vasicek", &vasicek(row), row));
}

fn check_round_trip(law: &impl Distribution, p: f64) {
    let x = law.quantile(p).unwrap();
    let slack = 1e-10 * p.min(1.0 - p) + 2e-16 * p;
    let step = 1e-15 * x.abs() + 1e-315;
    assert!(law.cdf(x - step).unwrap() <= p + slack && p - slack <= law.cdf(x + step).unwrap(), "{p} {x:e}");
    assert_near(law.cdf(x).unwrap() + law.upper_tail(x).unwrap(), 1.0, 3e-16);
}

#[test]
fn quantiles_round_trip_and_the_long_run_is_stationary() {
    let mut inputs = Inputs::new(2);
    for _ in 0..3000 {
        let (kappa, theta) = (inputs.log_uniform(0.01, 5.0), inputs.log_uniform(1e-4, 0.2));
        let model = Cir::new(kappa, theta, inputs.log_uniform(1e-7, 1.0)).unwrap();
        let (r, tau) = ([0.0, 0.03][inputs.below(2)], inputs.log_uniform(1e-3, 50.0));
        let p =
            [inputs.uniform(0.0, 1.0), inputs.log_uniform(1e-100, 0.1), 1.0 - inputs.log_uniform(1e-15, 0.1)]
                [inputs.below(3)];
        check_round_trip(&model.transition(r, tau).unwrap(), p);
        let stationary = model.stationary().unwrap();
        check_round_trip(&stationary, p);
        assert_relative(
            stationary.cdf(theta).unwrap(),
            model.transition(r, 1e5).unwrap().cdf(theta).unwrap(),
            1e-12,
        );
    }
    let model = Vasicek::new(0.5, 0.02, 0.02).unwrap();
    assert_relative(model.stationary().unwrap().negative_probability().unwrap(), 0.15865525393145705, 1e-14);
}

#[test]
fn the_log_density_outlives_the_density() {
    // From r = 0 with 2κθ = σ², the law is exponential.
    let law = Cir::new(0.5, 0.25, 0.5).unwrap().stationary().unwrap().log_pdf(1e6);
    assert_relative(law.unwrap(), 4f64.ln() - 4e6, 1e-15);
    let model = Cir::new(0.3, 0.05, 0.01).unwrap();
    let daily = model.transition(0.05, 1.0 / 252.0).unwrap();
    for x in [1e-300, 1e-5, 0.2, 1e100] {
        assert!(daily.pdf(x) == Ok(0.0) && daily.log_pdf(x).unwrap().is_finite());
    }
}

#[test]
fn edges_of_the_support() {
    let absorbed = Cir::new(0.0, 0.0, 0.2).unwrap();
    let law = absorbed.transition(0.04, 2.0).unwrap();
    assert_relative(law.cdf(0.0).unwrap(), (-1f64).exp(), 1e-15);
    assert_eq!([law.quantile(0.3), law.negative_probability(), law.pdf(-1.0)], [Ok(0.0); 3]);
    assert_eq!(absorbed.transition(0.0, 2.0).unwrap().pdf(0.1), Err(Error::NoDensity));

    let at_zero = |sigma| Cir::new(0.5, 0.25, sigma).unwrap().stationary().unwrap().pdf(0.0);
    assert_eq!([at_zero(0.4), at_zero(0.6)], [Ok(0.0), Err(Error::Overflow)]);
    assert_relative(at_zero(0.5).unwrap(), 4.0, 1e-15);

    let still = Vasicek::new(0.1, 0.0, 0.0).unwrap();
    let law = still.transition(0.0, 1.0).unwrap();
    assert_eq!([law.cdf(0.0), law.negative_probability(), law.quantile(0.9)], [Ok(1.0), Ok(0.0), Ok(0.0)]);
    assert_eq!(law.pdf(0.0), Err(Error::NoDensity));
}
