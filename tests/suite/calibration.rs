//! Calibration, on model-made quotes and against SciPy.

use crate::common::{Budget, Inputs, assert_near, curve, dates, table};
use shortrate::Parameter::{Kappa, Rate, Sigma, Theta};
use shortrate::prelude::*;
use shortrate::{
    CalibrationOptions, Convention, Error, Instrument, Interpolation, OptionKind, OptionQuote, Schedule,
    YieldQuotes,
};

const TAUS: [f64; 10] = [0.25, 0.5, 1.0, 2.0, 3.0, 5.0, 7.0, 10.0, 20.0, 30.0];

fn yields(model: &impl BondPricing, r: f64) -> [f64; 10] {
    TAUS.map(|tau| model.zero_yield(r, tau).unwrap())
}

fn quotes(yields: &[f64]) -> YieldQuotes<'_> {
    YieldQuotes::new(&TAUS, yields, &[]).unwrap()
}

fn worst(residuals: &[f64]) -> f64 {
    residuals.iter().fold(0.0, |worst, residual| residual.abs().max(worst))
}

#[test]
fn model_made_yields_are_repriced() {
    let (mut budget, mut inputs, options, mut residuals) =
        (Budget::default(), Inputs::new(10), CalibrationOptions::default(), [1.0; 10]);
    for _ in 0..100 {
        let (kappa, theta, r) =
            (inputs.log_uniform(0.02, 3.0), inputs.uniform(0.01, 0.09), inputs.uniform(0.0, 0.08));
        let (vasicek, cir) = (
            Vasicek::new(kappa, theta, inputs.uniform(0.003, 0.03)).unwrap(),
            Cir::new(kappa, theta, inputs.uniform(0.02, 0.5)).unwrap(),
        );
        assert!(
            Vasicek::calibrate(&quotes(&yields(&vasicek, r)), &options, &mut residuals).unwrap().converged
        );
        budget.check("calibration to Vasicek's yields", worst(&residuals), 0.0, 1e-10, &(vasicek, r));
        assert!(Cir::calibrate(&quotes(&yields(&cir, r)), &options, &mut residuals).unwrap().converged);
        budget.check("calibration to CIR's yields", worst(&residuals), 0.0, 1e-10, &(cir, r));

        let price = inputs.uniform(-0.5, 0.5);
        let market = yields(&vasicek.to_risk_neutral(price).unwrap(), r);
        assert_near(
            vasicek.calibrate_risk_price(r, &quotes(&market), &options, &mut []).unwrap().risk_price,
            price,
            1e-10,
        );
        let market = yields(&cir.to_risk_neutral(0.5 * price).unwrap(), r);
        assert_near(
            cir.calibrate_risk_price(r, &quotes(&market), &options, &mut []).unwrap().risk_price,
            0.5 * price,
            1e-10,
        );
    }
}

#[test]
fn fits_are_at_least_as_good_as_scipys_best_of_50() {
    for row in table("calibrations") {
        let (market, options) = (TAUS.map(|tau| row[&tau.to_string()]), CalibrationOptions::default());
        let (vasicek, cir) = (
            Vasicek::calibrate(&quotes(&market), &options, &mut []).unwrap(),
            Cir::calibrate(&quotes(&market), &options, &mut []).unwrap(),
        );
        assert!(
            vasicek.converged && vasicek.rms_error <= row["vasicek"] * (1.0 + 1e-9),
            "{vasicek:?} {row:?}"
        );
        assert!(cir.converged && cir.rms_error <= row["cir"] * (1.0 + 1e-9), "{cir:?} {row:?}");
    }
}

#[test]
fn weights_fixed_parameters_bounds_and_flat_valleys() {
    let (model, options) = (Vasicek::new(0.3, 0.05, 0.02).unwrap(), CalibrationOptions::default());
    let (mut market, mut weights, mut residuals) = (yields(&model, 0.02), [2.0; 10], [0.0; 10]);
    (market[3], weights[3]) = (market[3] + 0.01, 0.0);
    let weighted = YieldQuotes::new(&TAUS, &market, &weights).unwrap();
    let fit =
        Vasicek::calibrate(&weighted, &options.with_fixed(Rate, 0.02).unwrap(), &mut residuals).unwrap();
    assert!(fit.r == 0.02 && fit.on_bound.is_empty() && fit.unidentified.is_empty());
    assert_near(fit.model.sigma(), 0.02, 1e-10);
    assert_near(residuals[3], -0.01, 1e-12);

    let fit = Vasicek::calibrate(
        &weighted,
        &options.with_bounds(Kappa, 0.5, 2.0).unwrap().with_fixed(Sigma, 0.017).unwrap(),
        &mut [],
    )
    .unwrap();
    assert!(
        fit.model.kappa() == 0.5
            && fit.model.sigma() == 0.017
            && fit.on_bound.contains(Kappa)
            && !fit.on_bound.contains(Sigma)
    );

    assert!(
        Vasicek::calibrate(&quotes(&[0.03; 10]), &options, &mut []).unwrap().unidentified.contains(Kappa)
    );
    let two = YieldQuotes::new(&TAUS[6..8], &market[6..8], &[]).unwrap();
    assert!(Cir::calibrate(&two, &options, &mut []).unwrap().unidentified.contains(Theta));
    assert_eq!(
        Cir::calibrate(&two, &options.with_fixed(Rate, -0.01).unwrap(), &mut []).err(),
        Some(Error::BadBounds)
    );
    assert_eq!(
        Cir::calibrate(&YieldQuotes::new(&[], &[], &[]).unwrap(), &options, &mut []).err(),
        Some(Error::NoQuotes)
    );
}

#[test]
fn a_bad_yield_is_named_unless_its_weight_is_0() {
    let (model, options) = (Cir::new(0.3, 0.05, 0.1).unwrap(), CalibrationOptions::default());
    for (tau, quote, cause) in [(-1.0, 0.03, Error::BadTime), (2.0, f64::NAN, Error::BadRate)] {
        let (mut taus, mut market, mut weights) = (TAUS, yields(&model, 0.02), [1.0; 10]);
        (taus[3], market[3]) = (tau, quote);
        assert_eq!(YieldQuotes::new(&taus, &market, &weights).err(), Some(cause));
        let refusal = YieldQuotes::check(&taus, &market, &weights).unwrap_err();
        assert_eq!((refusal.cause, refusal.quote), (cause, Some(3)));

        weights[3] = 0.0;
        let (ignoring, mut residuals) = (YieldQuotes::new(&taus, &market, &weights).unwrap(), [f64::NAN; 10]);
        assert_near(Cir::calibrate(&ignoring, &options, &mut residuals).unwrap().model.kappa(), 0.3, 1e-8);
        assert_eq!(residuals[3], 0.0);

        weights[5] = -1.0;
        let refusal = YieldQuotes::check(&taus, &market, &weights).unwrap_err();
        assert_eq!((refusal.cause, refusal.quote), (Error::BadWeight, Some(5)));
    }
}

#[test]
fn hull_white_is_recovered_from_prices_and_volatilities() {
    let mut budget = Budget::default();
    let schedules = [dates(0.5, 0.5, 4), dates(1.0, 1.0, 5), dates(5.0, 1.0, 5), dates(3.0, 1.0, 12)];
    for (number, kappa, sigma, convention) in [
        (0, 0.07, 0.011, None),
        (0, 0.4, 0.006, Some(Convention::Black)),
        (1, -0.03, 0.004, Some(Convention::Normal)),
        (1, 0.0, 0.02, None),
    ] {
        let curve = curve(number, Interpolation::MonotoneCubic);
        let today = HullWhite::new(kappa, sigma, curve).unwrap().today().unwrap();
        for instrument in [Instrument::Cap, Instrument::Swaption] {
            let market = schedules.each_ref().map(|times| {
                let (schedule, kind) = (Schedule::new(times).unwrap(), OptionKind::Put);
                let strike = curve.par_rate(schedule).unwrap() + 0.002;
                let value = match (instrument, convention) {
                    (Instrument::Cap, None) => today.cap(kind, strike, schedule),
                    (Instrument::Cap, Some(by)) => curve.cap_volatility(
                        kind,
                        strike,
                        schedule,
                        by,
                        today.cap(kind, strike, schedule).unwrap(),
                    ),
                    (_, None) => today.swaption(kind, strike, schedule),
                    (_, Some(by)) => curve.swaption_volatility(
                        kind,
                        strike,
                        schedule,
                        by,
                        today.swaption(kind, strike, schedule).unwrap(),
                    ),
                };
                OptionQuote { instrument, kind, strike, schedule, convention, value: value.unwrap() }
            });
            let mut residuals = [1.0; 4];
            let fit =
                HullWhite::calibrate(curve, &market, &[], &CalibrationOptions::default(), &mut residuals)
                    .unwrap();
            budget.check("calibration to Hull-White's quotes", worst(&residuals), 0.0, 1e-10, &fit);
            assert!(fit.converged && (fit.model.kappa() - kappa).abs() < 1e-8 && fit.unidentified.is_empty());
        }
    }
}
