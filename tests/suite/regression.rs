//! Vasicek estimation by regression.

use crate::common::{assert_near, assert_relative, tbill};
use shortrate::{Error, Moments, Vasicek};

#[test]
fn reproduces_numpy_on_the_tbill_series_at_any_scale() {
    for scale in [1.0, 100.0, 1e-250, 1e250] {
        let rates: Vec<f64> = tbill().iter().map(|r| r * scale).collect();
        let model = Vasicek::fit_ols(&rates, 0.25).unwrap();
        assert_near(model.kappa(), 0.172737055111, 1e-12);
        assert_near(model.theta() / scale, 0.050212252922, 1e-12);
        assert_near(model.sigma() / scale, 0.017604134052, 1e-12);
    }
}

#[test]
fn recovers_a_noiseless_decay() {
    let rates: Vec<f64> = (0..40).map(|i| 0.05 - 0.07 * (-0.3 * 0.5 * f64::from(i)).exp()).collect();
    let model = Vasicek::fit_ols(&rates, 0.5).unwrap();
    assert_relative(model.kappa(), 0.3, 1e-13);
    assert_relative(model.theta(), 0.05, 1e-13);
    assert!(model.sigma() < 1e-15);
}

#[test]
fn a_series_that_cannot_be_fitted_says_why() {
    let fit = |rates: &[f64]| Vasicek::fit_ols(rates, 1.0).unwrap_err();
    assert_eq!(fit(&[0.01, 0.02, 0.025]), Error::TooFewObservations);
    assert_eq!(fit(&[0.1; 50]), Error::NoVariation);
    assert_eq!(fit(&[0.0; 50]), Error::NoVariation);
    assert_eq!(fit(&[0.01, 0.05, 0.01, 0.05, 0.02]), Error::NoPersistence);
    assert_eq!(fit(&[0.01, f64::NAN, 0.01, 0.05, 0.02]), Error::BadRate);
}

#[test]
fn a_series_that_trends_keeps_its_drift() {
    let doubling = Vasicek::fit_ols(&[0.01, 0.02, 0.04, 0.08, 0.16], 1.0).unwrap();
    assert_relative(doubling.kappa(), -std::f64::consts::LN_2, 1e-14);
    assert_near(doubling.theta(), 0.0, 1e-16);
    for n in 4..200 {
        let line: Vec<f64> = (0..n).map(|i| 0.03 + 0.001 * f64::from(i)).collect();
        let model = Vasicek::fit_ols(&line, 1.0).unwrap();
        assert!((-1e-12..0.0).contains(&model.kappa()));
        assert_near(model.mean(0.03, 10.0).unwrap(), 0.04, 1e-12);
    }
}
