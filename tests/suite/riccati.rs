//! The affine model and BDFS, against closed forms and mpmath.

use crate::common::{Budget, Inputs, PILLARS, assert_near, assert_relative, curve, table};
use shortrate::prelude::*;
use shortrate::{AffineTerms, BdfsParameters, BdfsState, Error, Interpolation};

fn compare(budget: &mut Budget, affine: &Affine, model: &(impl BondPricing + Moments), r: f64, tau: f64) {
    let log_price = tau * model.zero_yield(r, tau).unwrap();
    for (what, actual, expected, scale) in [
        ("price", affine.zcb(r, tau), model.zcb(r, tau), (-log_price).exp() * log_price.abs().max(1.0)),
        ("yield", affine.zero_yield(r, tau), model.zero_yield(r, tau), 1.0),
        ("forward", affine.forward(r, tau), model.forward(r, tau), 1.0),
        ("mean", affine.mean(r, tau), model.mean(r, tau), 1.0),
        (
            "variance",
            affine.variance(r, tau),
            model.variance(r, tau),
            0.01f64.max(model.variance(r, tau).unwrap()),
        ),
    ] {
        budget.check(
            &format!("affine {what}"),
            actual.unwrap(),
            expected.unwrap(),
            1e-11 * scale,
            &(r, tau, model.coefficients(tau)),
        );
    }
}

#[test]
fn affine_matches_vasicek_cir_and_hull_white() {
    let (mut budget, mut inputs) = (Budget::default(), Inputs::new(7));
    for _ in 0..300 {
        let (kappa, sigma) = (inputs.log_uniform(0.01, 50.0), inputs.log_uniform(0.001, 0.02));
        let (r, tau) =
            (inputs.uniform(0.0, 0.1), inputs.log_uniform(1e-3, if kappa > 0.1 { 3000.0 } else { 50.0 }));
        let terms = [AffineTerms { a: -kappa, b: kappa * 0.05, c: 0.0, d: sigma * sigma }];
        compare(
            &mut budget,
            &Affine::piecewise(&[], &terms).unwrap(),
            &Vasicek::new(kappa, 0.05, sigma).unwrap(),
            r,
            tau,
        );
        let terms = [AffineTerms { c: 2500.0 * sigma * sigma, d: 0.0, ..terms[0] }; 3];
        compare(
            &mut budget,
            &Affine::piecewise(&[0.3, 7.0], &terms).unwrap(),
            &Cir::new(kappa, 0.05, 50.0 * sigma).unwrap(),
            r,
            tau,
        );

        let model = HullWhite::new(kappa, sigma, curve(0, Interpolation::MonotoneCubic)).unwrap();
        let terms = |t| AffineTerms { a: -kappa, b: model.theta(t).unwrap(), c: 0.0, d: sigma * sigma };
        let t = [0.0, 1.0, inputs.uniform(0.0, 12.0)][inputs.below(3)];
        let affine = Affine::from_function(&PILLARS, &terms).unwrap().at_time(t).unwrap();
        compare(&mut budget, &affine, &model.at_time(t).unwrap(), r, tau.min(60.0));
    }
}

#[test]
fn a_jump_is_found_even_if_it_is_not_listed() {
    let pieces = [
        AffineTerms { a: -0.2, b: 0.01, c: 0.01, d: 0.0 },
        AffineTerms { a: -0.5, b: 0.04, c: 0.03, d: 1e-4 },
    ];
    let function = |t: f64| pieces[usize::from(t >= 3.3)];
    let listed = Affine::piecewise(&[3.3], &pieces).unwrap().zcb(0.03, 10.0).unwrap();
    assert_relative(Affine::from_function(&[], &function).unwrap().zcb(0.03, 10.0).unwrap(), listed, 1e-9);
}

#[test]
fn an_explosion_is_reported_and_only_after_it_happens() {
    // B′ = 1 + B², so B = tan τ.
    let terms = [AffineTerms { a: 0.0, b: 0.0, c: -2.0, d: 1.0 }];
    let model = Affine::piecewise(&[], &terms).unwrap();
    assert_relative(model.coefficients(1.57).unwrap().b, 1.57f64.tan(), 1e-10);
    for tau in [1.571, 3.2, 1e9] {
        assert_eq!(model.coefficients(tau), Err(Error::Explosion));
    }
    assert_eq!(model.zcb(0.6, 1.0), Err(Error::NegativeVariance));
    let wild = Bdfs::new(BdfsParameters { alpha: 0.1, k: 0.1, lambda: 1.0, ..Default::default() }).unwrap();
    assert_eq!(wild.zcb(BdfsState { r: 0.0, v: 0.0, m: 0.0 }, 30.0), Err(Error::Explosion));
}

#[test]
fn bdfs_matches_mpmath_and_collapses_to_vasicek() {
    let mut budget = Budget::default();
    for row in table("bdfs") {
        let [alpha, rho, k, omega, lambda, beta, nu, eta] =
            ["alpha", "rho", "k", "omega", "lambda", "beta", "nu", "eta"].map(|name| row[name]);
        let model = Bdfs::new(BdfsParameters { alpha, rho, k, omega, lambda, beta, nu, eta }).unwrap();
        let (state, tau) = (BdfsState { r: row["r"], v: row["v"], m: row["m"] }, row["tau"]);
        budget.check("BDFS price", model.zcb(state, tau).unwrap(), row["price"], 1e-11 * row["price"], &row);
        budget.check("BDFS forward", model.forward(state, tau).unwrap(), row["forward"], 1e-11, &row);

        let still = Bdfs::new(BdfsParameters { lambda: 0.0, eta: 0.0, ..model.parameters() }).unwrap();
        let vasicek = Vasicek::new(alpha, nu, omega.sqrt()).unwrap();
        assert_near(
            still.zero_yield(BdfsState { v: omega, m: nu, ..state }, tau).unwrap(),
            vasicek.zero_yield(state.r, tau).unwrap(),
            1e-13,
        );
    }
}
