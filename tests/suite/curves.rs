//! Curves, and Hull-White and Merton as models of them.

use crate::common::sweep::Sweep;
use crate::common::{
    CURVES, INTERPOLATIONS, Inputs, PILLARS, assert_near, assert_relative, curve, dates, integrate, table,
};
use shortrate::prelude::*;
use shortrate::{Error, FixedCurve, Interpolation, QuoteKind, Schedule};

fn build(
    times: &[f64],
    quotes: &[f64],
    kind: QuoteKind,
    interpolation: Interpolation,
) -> Result<FixedCurve<16>, Error> {
    FixedCurve::build(times, quotes, kind, interpolation)
}

#[test]
fn interpolation_extrapolation_and_bootstrap_match_quantlib() {
    for row in table("quantlib_curves") {
        let (number, t) = (row["curve"] as usize, row["t"]);
        assert_near(curve(number, Interpolation::LinearZero).zcb(t).unwrap(), row["linear_zero"], 1e-14);
        assert_near(
            curve(number, Interpolation::LogLinearDiscount).zcb(t).unwrap(),
            row["log_linear"],
            1e-14,
        );
        let par = build(
            &PILLARS,
            &CURVES[number],
            QuoteKind::SemiannualParYields,
            Interpolation::LogLinearDiscount,
        );
        assert_near(par.unwrap().curve().zcb(t).unwrap(), row["bootstrapped"], 1e-10);
    }
}

#[test]
fn every_kind_of_quote_is_reproduced() {
    let mut inputs = Inputs::new(3);
    for trial in 0..60 {
        let (interpolation, level) = (INTERPOLATIONS[trial % 3], inputs.uniform(-0.01, 0.06));
        let quotes = PILLARS.map(|_| level + inputs.uniform(-0.004, 0.004));
        let annual = build(&PILLARS, &quotes, QuoteKind::AnnualRates, interpolation).unwrap();
        let discounts = PILLARS.map(|t| annual.curve().zcb(t).unwrap());
        let rebuilt = build(
            &[&[0.0], &PILLARS[..]].concat(),
            &[&[1.0], &discounts[..]].concat(),
            QuoteKind::DiscountFactors,
            interpolation,
        )
        .unwrap();
        let par = build(&PILLARS, &quotes, QuoteKind::QuarterlyParYields, interpolation).unwrap();
        for ((t, quote), discount) in PILLARS.into_iter().zip(quotes).zip(discounts) {
            assert_relative(discount, (1.0 + quote).powf(-t), 1e-14);
            assert_relative(
                rebuilt.curve().zcb(0.8 * t).unwrap(),
                annual.curve().zcb(0.8 * t).unwrap(),
                1e-14,
            );
            let quarters = dates(0.0, 0.25, (4.0 * t) as usize);
            assert_near(par.curve().par_rate(Schedule::new(&quarters).unwrap()).unwrap(), quote, 1e-14);
        }
    }
}

#[test]
fn the_cubic_has_continuous_forwards_that_keep_their_sign() {
    let mut inputs = Inputs::new(4);
    for _ in 0..200 {
        let (mut integral, mut from) = (0.0, 0.0);
        let rates = PILLARS.map(|t| {
            integral += inputs.log_uniform(1e-4, 0.2) * (t - std::mem::replace(&mut from, t));
            integral / t
        });
        let curve = Curve::new(&PILLARS, &rates, Interpolation::MonotoneCubic).unwrap();
        for t in PILLARS {
            assert_near(curve.forward(t.next_down()).unwrap(), curve.forward(t).unwrap(), 1e-14);
        }
        assert!((0..700).all(|i| curve.forward(0.05 * f64::from(i)).unwrap() >= -1e-16));
        assert_near(
            integrate(2.0, 3.7, 1, |t| curve.forward(t).unwrap()),
            (curve.zcb(2.0).unwrap() / curve.zcb(3.7).unwrap()).ln(),
            1e-14,
        );
    }
}

#[test]
fn bad_pillars_say_what_is_wrong() {
    let error = |times: &[f64], quotes: &[f64], kind| {
        build(times, quotes, kind, Interpolation::LinearZero).unwrap_err()
    };
    assert_eq!(error(&[2.0, 1.0], &[0.0; 2], QuoteKind::ContinuousRates), Error::UnsortedTimes);
    assert_eq!(error(&[1.0, 1.0], &[0.0; 2], QuoteKind::ContinuousRates), Error::RepeatedTime);
    assert_eq!(error(&[0.0], &[0.0], QuoteKind::ContinuousRates), Error::TooFewTimes);
    assert_eq!(error(&[1.0], &[0.0; 2], QuoteKind::ContinuousRates), Error::LengthMismatch);
    assert_eq!(error(&[1.0], &[-1.0], QuoteKind::AnnualRates), Error::BadAnnualRate);
    assert_eq!(error(&[0.0, 1.0], &[0.9, 0.8], QuoteKind::DiscountFactors), Error::BadDiscount);
    assert_eq!(error(&[1e9], &[0.05], QuoteKind::AnnualParYields), Error::BadParMaturity);
    assert_eq!(error(&[10.0, 11.0], &[0.01, 0.5], QuoteKind::AnnualParYields), Error::NoParCurve);
}

#[test]
fn hull_white_reprices_its_curve_now_and_in_expectation() {
    for (interpolation, kappa) in INTERPOLATIONS.into_iter().zip([0.0, 0.3, -0.05]) {
        let curve = curve(0, interpolation);
        let model = HullWhite::new(kappa, 0.015, curve).unwrap();
        let r = model.today().unwrap().rate();
        for t in [0.0, 0.1, 1.0, 3.3, 5.0, 30.0, 100.0] {
            assert_relative(model.zcb(r, t).unwrap(), curve.zcb(t).unwrap(), 1e-14);
            assert_near(model.forward(r, t).unwrap(), curve.forward(t).unwrap(), 1e-16);
        }
        // On a pillar too: under the forward measure, r(t) is normal about the forward.
        for t in [0.7, 5.0] {
            let (later, spread) = (model.at_time(t).unwrap(), model.variance(r, t).unwrap().sqrt());
            let weighted = |z: f64| {
                later.zcb(curve.forward(t).unwrap() + spread * z, 8.0).unwrap() * (-0.5 * z * z).exp()
            };
            let expected = integrate(-12.0, 12.0, 100, weighted) / std::f64::consts::TAU.sqrt();
            assert_relative(expected * curve.zcb(t).unwrap(), curve.zcb(t + 8.0).unwrap(), 1e-13);
            assert_near(later.zero_yield(0.02, 1e-13).unwrap(), 0.02, 1e-14);
        }
    }
}

#[test]
fn hull_white_on_a_merton_curve_is_merton() {
    let merton = Merton::new(0.002, 0.01).unwrap();
    assert_relative(merton.zcb(0.03, 10.0).unwrap(), (-0.3f64 - 0.1 + 0.1 / 6.0).exp(), 1e-15);
    let times = dates(0.0, 0.01, 1500);
    let mut rates = times.clone();
    merton.zero_yield_batch(0.03, &times, &mut rates).unwrap();
    let model =
        HullWhite::new(0.0, 0.01, Curve::new(&times, &rates, Interpolation::MonotoneCubic).unwrap()).unwrap();
    let later = model.at_time(4.005).unwrap();
    assert_near(model.theta(4.005).unwrap(), 0.002, 1e-9);
    assert_near(later.zcb(0.05, 7.0).unwrap(), merton.zcb(0.05, 7.0).unwrap(), 1e-8);
    assert_near(later.forward(0.05, 7.0).unwrap(), merton.forward(0.05, 7.0).unwrap(), 1e-8);
    assert_near(later.mean(0.05, 7.0).unwrap(), 0.064, 1e-8);
    assert_near(later.covariance(0.05, 7.0, 3.0).unwrap(), merton.covariance(0.05, 3.0, 7.0).unwrap(), 1e-18);
    let negative = merton.transition(0.002, 4.0).unwrap().negative_probability().unwrap();
    assert_near(negative, 0.3085375387259869, 1e-15);
    assert_near(later.transition(0.002, 4.0).unwrap().cdf(0.0).unwrap(), negative, 1e-7);
}

#[test]
fn theta_drives_the_mean() {
    let model = HullWhite::new(0.2, 0.015, curve(0, Interpolation::MonotoneCubic)).unwrap();
    let pulled = integrate(2.5, 4.5, 200, |t| model.theta(t).unwrap() * (-0.2 * (4.5 - t)).exp());
    assert_near(model.at_time(2.5).unwrap().mean(0.01, 2.0).unwrap(), 0.01 * (-0.4f64).exp() + pulled, 1e-13);
}

/// A long curve is checked in lanes, so each fault is tried at each place.
#[test]
fn a_fault_anywhere_in_a_long_curve_is_refused() {
    for len in [2, 5, 8, 9, 10, 16, 17, 18, 33, 150] {
        let times: Vec<f64> = (1..=len).map(|i| i as f64).collect();
        let rates = vec![0.03; len];
        assert!(Curve::new(&times, &rates, Interpolation::LinearZero).is_ok());
        for place in 0..len {
            let spoiled =
                |values: &[f64], value: f64| [&values[..place], &[value], &values[place + 1..]].concat();
            let error =
                |times: &[f64], rates: &[f64]| Curve::new(times, rates, Interpolation::LinearZero).err();
            for value in [f64::NAN, -f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
                assert_eq!(error(&spoiled(&times, value), &rates), Some(Error::BadTime));
                assert_eq!(error(&times, &spoiled(&rates, value)), Some(Error::BadRate));
            }
            assert_eq!(error(&spoiled(&times, -1.0), &rates), Some(Error::BadTime));
            if place > 0 {
                assert_eq!(error(&spoiled(&times, place as f64), &rates), Some(Error::RepeatedTime));
                assert_eq!(error(&spoiled(&times, place as f64 - 0.5), &rates), Some(Error::UnsortedTimes));
            }
        }
    }
}

/// The yields come from a known curve, so a solution exists.
#[test]
fn long_par_curves_price_every_bond_at_par() {
    Sweep::run("curves from par yields", 150, 0.02, |sweep, inputs, seed| {
        let kinds = [
            (QuoteKind::AnnualParYields, 1.0),
            (QuoteKind::SemiannualParYields, 0.5),
            (QuoteKind::QuarterlyParYields, 0.25),
        ];
        let (kind, period) = kinds[inputs.below(3)];
        let interpolation = INTERPOLATIONS[inputs.below(3)];
        // Whole periods, parts of them, a common stub, and no pattern.
        let unit = [1.0, 0.25, 1.0 / 12.0, 0.1, inputs.uniform(0.05, 1.0)][inputs.below(5)];
        let mut time = [0.0, 0.1, inputs.uniform(0.0, 1.0)][inputs.below(3)];
        let mut times = Vec::new();
        while times.is_empty() || time < 150.0 && inputs.below(60) > 0 {
            time += unit * [1.0, 1.0, 2.0, 5.0][inputs.below(4)];
            times.push(time);
        }
        let (level, hump) = (inputs.uniform(-0.01, 0.06), inputs.uniform(-0.03, 0.03));
        let rates: Vec<f64> = times.iter().map(|time| level + hump * (-time / 7.0).exp()).collect();
        let annuity = |curve: &Curve, maturity: f64| -> f64 {
            let dates = (0..).map(|k| maturity - f64::from(k) * period).take_while(|&date| date > 0.0);
            dates.map(|date| date.min(period) * curve.zcb(date).unwrap()).sum()
        };
        let known = Curve::new(&times, &rates, interpolation).unwrap();
        let yields: Vec<f64> =
            times.iter().map(|&t| (1.0 - known.zcb(t).unwrap()) / annuity(&known, t)).collect();
        match Curve::build(&times, &yields, kind, interpolation, &mut rates.clone()) {
            Ok(built) => {
                let misses = times
                    .iter()
                    .zip(&yields)
                    .map(|(&t, y)| built.zcb(t).unwrap() + y * annuity(&built, t) - 1.0);
                sweep.answered(misses.fold(0.0, |worst, miss| miss.abs().max(worst)), 0.0, 3e-13, &seed);
            }
            Err(error) => sweep.refused(error, &seed),
        }
        Some(())
    });
}
