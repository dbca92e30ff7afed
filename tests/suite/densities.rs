//! The forward equation and the stationary density, against exact distributions.

use crate::common::{Budget, assert_relative, curve, distance};
use shortrate::prelude::*;
use shortrate::{Cell, Error, Interpolation, LocalTerms, density_workspace_len};

const CELLS: usize = 2000;

fn evolve(model: &impl Pde, r: f64, tau: f64) -> Vec<Cell> {
    let mut cells = vec![Cell::default(); CELLS];
    model.fokker_planck(r, tau, &mut vec![0.0; density_workspace_len(CELLS).unwrap()], &mut cells).unwrap();
    cells
}

fn stationary(model: &impl StationaryDensity, r: f64) -> Result<Vec<Cell>, Error> {
    let mut cells = vec![Cell::default(); CELLS];
    model.stationary_density(r, &mut cells).map(|()| cells)
}

fn expectation(cells: &[Cell], f: impl Fn(f64) -> f64) -> f64 {
    cells.iter().map(|cell| cell.probability * f(0.5 * (cell.low + cell.high))).sum()
}

#[test]
fn the_forward_equation_matches_exact_transitions() {
    let mut budget = Budget::default();
    let mut check = |name: &str, distance: f64, case: [f64; 4]| {
        budget.check(&format!("forward equation {name}, L1"), distance, 0.0, 1e-4, &case)
    };
    for (kappa, r, tau) in
        [(0.3, 0.03, 0.02), (0.3, 0.03, 1.0), (0.1, 0.05, 10.0), (2.0, 0.08, 30.0), (0.5, 0.0, 2.0)]
    {
        let vasicek = Vasicek::new(kappa, 0.05, 0.015).unwrap();
        check(
            "Vasicek",
            distance(&evolve(&vasicek, r, tau), &vasicek.transition(r, tau).unwrap()),
            [kappa, 0.015, r, tau],
        );
        for sigma in [0.05, 0.15, 0.5] {
            let cir = Cir::new(kappa, 0.05, sigma).unwrap();
            let exact = cir.transition(r, tau).unwrap();
            check("CIR", distance(&evolve(&cir, r, tau), &exact), [kappa, sigma, r, tau]);
            let on_the_grid = Ckls::new(kappa, 0.05, sigma, 0.5).unwrap();
            check("CKLS", distance(&evolve(&on_the_grid, r, tau), &exact), [kappa, sigma, r, tau]);
        }
    }
    let absorbed = Cir::new(0.2, 0.0, 0.2).unwrap();
    check(
        "CIR",
        distance(&evolve(&absorbed, 0.04, 3.0), &absorbed.transition(0.04, 3.0).unwrap()),
        [0.2, 0.2, 0.04, 3.0],
    );
    let dothan = Dothan::new(0.02, 0.3).unwrap();
    check(
        "Dothan",
        distance(&evolve(&dothan, 0.04, 10.0), &dothan.transition(0.04, 10.0).unwrap()),
        [0.0; 4],
    );
    let fitted = HullWhite::new(0.1, 0.01, curve(1, Interpolation::LinearZero)).unwrap();
    check(
        "Hull-White",
        distance(&evolve(&fitted, 0.0, 7.0), &fitted.transition(0.0, 7.0).unwrap()),
        [0.0; 4],
    );
}

#[test]
fn quadrature_matches_exact_stationary_laws() {
    let mut budget = Budget::default();
    for (kappa, sigma, r) in [(0.3, 0.05, 0.03), (0.1, 0.5, 0.05), (2.0, 0.01, 0.0), (0.02, 0.1, 0.2)] {
        let (vasicek, cir) =
            (Vasicek::new(kappa, 0.05, sigma).unwrap(), Cir::new(kappa, 0.05, sigma).unwrap());
        budget.check(
            "stationary density, L1",
            distance(&stationary(&vasicek, r).unwrap(), &vasicek.stationary().unwrap()),
            0.0,
            1e-5,
            &vasicek,
        );
        budget.check(
            "stationary density, L1",
            distance(&stationary(&cir, r).unwrap(), &cir.stationary().unwrap()),
            0.0,
            1e-5,
            &cir,
        );
    }
    for kappa in [0.0, -0.1] {
        assert_eq!(stationary(&Vasicek::new(kappa, 0.05, 0.01).unwrap(), 0.0), Err(Error::NotStationary));
    }
    assert_eq!(stationary(&Cir::new(0.3, 0.0, 0.1).unwrap(), 0.05), Err(Error::NotStationary));
    assert_eq!(stationary(&Vasicek::new(0.3, 0.05, 0.0).unwrap(), 0.05), Err(Error::NoDensity));
}

#[test]
fn ckls_densities_have_the_moments_that_exist() {
    for (sigma, gamma) in [(0.03, 0.25), (0.15, 0.75), (0.25, 1.0)] {
        let model = Ckls::new(0.3, 0.05, sigma, gamma).unwrap();
        let (cells, mean) = (evolve(&model, 0.02, 4.0), model.mean(0.02, 4.0).unwrap());
        assert_relative(expectation(&cells, |r| r), mean, 1e-4);
        match model.variance(0.02, 4.0) {
            Ok(variance) => assert_relative(expectation(&cells, |r| (r - mean).powi(2)), variance, 1e-3),
            Err(error) => assert!(error == Error::NoClosedForm && gamma < 1.0),
        }
    }
    // At γ = 1.5 both routes agree on a long-run mean that is well below θ.
    let model = Ckls::new(0.26, 0.079, 2.0, 1.5).unwrap();
    let long_run = expectation(&stationary(&model, 0.05).unwrap(), |r| r);
    assert_relative(expectation(&evolve(&model, 0.05, 100.0), |r| r), long_run, 1e-3);
    assert!(long_run < 0.075 && model.mean(0.05, 100.0) == Err(Error::NoClosedForm));
}

#[test]
fn dothan_moments_are_lognormal() {
    let model = Dothan::new(0.02, 0.3).unwrap();
    assert_relative(model.mean(0.04, 10.0).unwrap(), 0.04 * 0.2f64.exp(), 1e-15);
    assert_relative(
        model.covariance(0.04, 10.0, 15.0).unwrap(),
        0.0016 * 0.5f64.exp() * 0.9f64.exp_m1(),
        1e-14,
    );
    let law = model.transition(0.04, 10.0).unwrap();
    let median = 0.04 * (-0.25f64).exp();
    assert_relative(law.quantile(0.5).unwrap(), median, 1e-15);
    assert_relative(law.pdf(median).unwrap(), 1.0 / (median * (0.9 * std::f64::consts::TAU).sqrt()), 1e-14);
}

#[test]
fn a_law_that_shrinks_to_within_a_cell_is_refused() {
    let model = Diffusion::new(|t, r| LocalTerms::new(0.34 * (0.04 - r), if t < 14.0 { 0.01 } else { 0.0 }));
    let mut workspace = vec![0.0; density_workspace_len(CELLS).unwrap()];
    let outcome = model.fokker_planck(0.004, 47.0, &mut workspace, &mut vec![Cell::default(); CELLS]);
    assert_eq!(outcome, Err(Error::GridTooCoarse));
}
