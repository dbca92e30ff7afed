//! Hull-White's calibration: its measures of error, its flag, its refusals, and shifted Black quotes.

use crate::common::{Budget, Row, assert_near, assert_relative, curve, dates, table};
use shortrate::Convention::{Black, Normal};
use shortrate::ErrorMeasure::{NormalVolatility, OwnTerms, Price, RelativePrice};
use shortrate::Instrument::{Cap, Swaption};
use shortrate::Interpolation::{LinearZero, LogLinearDiscount};
use shortrate::OptionKind::{Call, Put};
use shortrate::Parameter::{Kappa, Sigma};
use shortrate::prelude::*;
use shortrate::{
    Calibration, CalibrationOptions, Convention, Error, ErrorMeasure, OptionQuote, OptionQuotes, QuoteError,
    Schedule,
};

const MEASURES: [ErrorMeasure; 4] = [OwnTerms, Price, RelativePrice, NormalVolatility];

fn flat_4_percent() -> Curve<'static> {
    Curve::new(&[1.0], &[0.04], LinearZero).unwrap()
}

fn schedule(start: f64, step: f64, periods: usize) -> Schedule<'static> {
    Schedule::new(dates(start, step, periods).leak()).unwrap()
}

/// With yearly periods.
fn payer(expiry: f64, tenor: usize, strike: f64, convention: Convention, value: f64) -> OptionQuote<'static> {
    let schedule = schedule(expiry, 1.0, tenor);
    OptionQuote { instrument: Swaption, kind: Call, strike, schedule, convention: Some(convention), value }
}

fn at_the_money(
    curve: Curve,
    expiry: f64,
    tenor: usize,
    convention: Convention,
    value: f64,
) -> OptionQuote<'static> {
    payer(expiry, tenor, curve.par_rate(schedule(expiry, 1.0, tenor)).unwrap(), convention, value)
}

fn as_price<'a>(curve: Curve, quote: OptionQuote<'a>) -> OptionQuote<'a> {
    OptionQuote { convention: None, value: quote.price(curve, 0.0).unwrap(), ..quote }
}

fn calibrate<'a>(curve: Curve<'a>, quotes: OptionQuotes) -> Result<Calibration<HullWhite<'a>>, QuoteError> {
    HullWhite::calibrate_quotes(curve, &quotes, &CalibrationOptions::default(), &mut [])
}

#[test]
fn a_payer_and_a_receiver_give_one_fit() {
    let payers = [
        payer(1.0 / 12.0, 2, 0.02, Normal, 0.008),
        payer(1.0, 5, 0.04, Normal, 0.0076),
        payer(5.0, 5, 0.04, Normal, 0.0072),
    ];
    let fit = |quotes: [OptionQuote; 3]| {
        HullWhite::calibrate(flat_4_percent(), &quotes, &[], &CalibrationOptions::default(), &mut []).unwrap()
    };
    let found = fit(payers);
    assert_near(found.model.kappa(), 0.0303, 5e-5);
    assert_near(found.rms_error, 0.17e-4, 0.005e-4);
    assert!(found.converged && found.unidentified.is_empty());
    assert_eq!(fit(payers.map(|quote| OptionQuote { kind: Put, ..quote })), found);

    let caps = payers.map(|quote| OptionQuote { instrument: Cap, ..quote });
    assert_eq!(fit(caps.map(|quote| OptionQuote { kind: Put, ..quote })), fit(caps));
}

#[test]
fn volatilities_far_from_the_money_match_mpmath() {
    let mut budget = Budget::default();
    for row in table("far_volatilities") {
        let options = CalibrationOptions::default().with_fixed(Kappa, row["kappa"]).unwrap();
        for (convention, value) in [(Normal, row["normal"]), (Black, row["black"])] {
            let quote = [OptionQuote { convention: Some(convention), value, ..terms(&row) }];
            let quotes = OptionQuotes::new(&quote, &[]).with_shifts(&[0.1]);
            let fit = HullWhite::calibrate_quotes(flat_4_percent(), &quotes, &options, &mut []).unwrap();
            let sigma = row["sigma"];
            budget.check("σ from a quote far from the money", fit.model.sigma(), sigma, 1e-11 * sigma, &row);
            let normal = quote[0].volatility(flat_4_percent(), 0.1, Normal).unwrap();
            budget.check(
                "normal from Black, far from the money",
                normal,
                row["normal"],
                1e-12 * normal,
                &row,
            );
        }
    }
}

/// A call whose price is 0.
fn terms(row: &Row) -> OptionQuote<'static> {
    let instrument = if row["cap"] == 1.0 { Cap } else { Swaption };
    let schedule = schedule(row["start"], row["step"], row["periods"] as usize);
    OptionQuote { instrument, kind: Call, strike: row["strike"], schedule, convention: None, value: 0.0 }
}

fn tabled_quote(row: &Row) -> OptionQuote<'static> {
    let convention = [None, Some(Black), Some(Normal)][row["convention"] as usize];
    OptionQuote { kind: [Call, Put][row["put"] as usize], convention, value: row["value"], ..terms(row) }
}

#[test]
fn shifted_quotes_convert_as_in_quantlib() {
    let mut budget = Budget::default();
    for row in table("option_quotes") {
        let (quote, curve, shift) =
            (tabled_quote(&row), curve(row["curve"] as usize, LinearZero), row["shift"]);
        for (column, actual) in [
            ("price", quote.price(curve, shift)),
            ("black", quote.volatility(curve, shift, Black)),
            ("normal", quote.volatility(curve, shift, Normal)),
        ] {
            budget.check("QuantLib shifted quotes", actual.unwrap(), row[column], 1e-11 * row[column], &row);
        }
    }
}

#[test]
fn each_measure_gives_scipys_fit() {
    let (mut budget, all) = (Budget::default(), table("option_quotes"));
    for best in table("option_calibrations") {
        let rows = all.iter().filter(|row| row["market"] == best["market"]);
        let quotes: Vec<_> = rows.clone().map(tabled_quote).collect();
        let (weights, shifts): (Vec<_>, Vec<_>) = rows.map(|row| (row["weight"], row["shift"])).unzip();
        let measure = MEASURES[best["measure"] as usize];
        let quotes = OptionQuotes::new(&quotes, &weights).with_shifts(&shifts).with_measure(measure);
        let fit = calibrate(curve(best["curve"] as usize, LinearZero), quotes).unwrap();
        assert!(fit.converged && fit.suspect_quote.is_none(), "{best:?}");
        for (column, actual) in [("kappa", fit.model.kappa()), ("sigma", fit.model.sigma())] {
            budget.check("Hull-White's fit, against SciPy", actual, best[column], 1e-6 * best[column], &best);
        }
        assert_relative(fit.rms_error, best["rms_error"], 1e-9);
    }
}

#[test]
fn quotes_with_more_dates_than_are_remembered_give_back_their_model() {
    let curve = curve(0, LinearZero);
    let spot = HullWhite::new(0.07, 0.009, curve).unwrap().today().unwrap();
    let quotes =
        [(Swaption, 1.0, 129), (Swaption, 6.0, 400), (Cap, 0.5, 400)].map(|(instrument, start, periods)| {
            let schedule = schedule(start, 1.0 / 24.0, periods);
            let price = if instrument == Cap {
                spot.cap(Call, 0.04, schedule)
            } else {
                spot.swaption(Call, 0.04, schedule)
            };
            OptionQuote {
                instrument,
                kind: Call,
                strike: 0.04,
                schedule,
                convention: None,
                value: price.unwrap(),
            }
        });
    for measure in MEASURES {
        let fit = calibrate(curve, OptionQuotes::new(&quotes, &[]).with_measure(measure)).unwrap();
        assert_relative(fit.model.kappa(), 0.07, 1e-9);
        assert_relative(fit.model.sigma(), 0.009, 1e-9);
    }
}

/// The forward from 1 to 2 years is 2 bp.
fn market_near_zero() -> (Curve<'static>, [OptionQuote<'static>; 5]) {
    let zero_rates = &[0.0002, 0.0002, 0.003, 0.008, 0.012];
    let curve = Curve::new(&[1.0, 2.0, 5.0, 10.0, 20.0], zero_rates, LogLinearDiscount).unwrap();
    let quotes = [(5.0, 5, 0.6), (1.0, 1, 2.0), (10.0, 5, 0.45), (10.0, 10, 0.42), (5.0, 10, 0.5)];
    (curve, quotes.map(|(expiry, tenor, value)| at_the_money(curve, expiry, tenor, Black, value)))
}

#[test]
fn a_forward_near_zero_that_wrecks_the_fit_is_named() {
    let ((curve, quotes), options) = (market_near_zero(), CalibrationOptions::default());
    let wrecked = HullWhite::calibrate(curve, &quotes, &[], &options, &mut []).unwrap();
    assert_eq!(wrecked.suspect_quote, Some(1));
    assert!(wrecked.unidentified.contains(Kappa) && wrecked.unidentified.contains(Sigma));

    let held = HullWhite::calibrate(curve, &quotes, &[], &options.with_fixed(Kappa, 0.03).unwrap(), &mut [])
        .unwrap();
    assert_eq!(held.suspect_quote, Some(1));
    assert!(!held.unidentified.contains(Kappa) && held.unidentified.contains(Sigma));

    let prices = quotes.map(|quote| as_price(curve, quote));
    for quotes in [OptionQuotes::new(&quotes, &[]).with_measure(Price), OptionQuotes::new(&prices, &[])] {
        let fit = calibrate(curve, quotes).unwrap();
        assert_near(fit.model.kappa(), 0.030, 5e-4);
        assert_near(fit.model.sigma(), 0.0083, 5e-5);
        assert_eq!(fit.suspect_quote, None);
    }
    let without = calibrate(curve, OptionQuotes::new(&quotes, &[1.0, 0.0, 1.0, 1.0, 1.0])).unwrap();
    assert!(without.suspect_quote.is_none() && without.unidentified.is_empty());
}

#[test]
fn a_humped_matrix_that_one_factor_misses_is_not_flagged() {
    let curve = Curve::new(&[1.0, 3.0, 10.0, 30.0], &[0.006, 0.012, 0.03, 0.035], LinearZero).unwrap();
    let mut normal = Vec::new();
    for expiry in [0.25, 1.0, 2.0, 5.0, 10.0, 20.0_f64] {
        for tenor in [1, 2, 5, 10, 20] {
            let middle = expiry + 0.3 * tenor as f64;
            let humped = 0.005 + 0.003 * middle * (-middle / 4.0).exp();
            normal.push(at_the_money(curve, expiry, tenor, Normal, humped));
        }
    }
    let in_black = |quote: &OptionQuote<'static>| OptionQuote {
        convention: Some(Black),
        value: quote.volatility(curve, 0.01, Black).unwrap(),
        ..*quote
    };
    let (black, shifts): (Vec<_>, _) = (normal.iter().map(in_black).collect(), [0.01; 30]);
    assert!(calibrate(curve, OptionQuotes::new(&normal, &[])).unwrap().rms_error > 0.001);
    for quotes in [OptionQuotes::new(&normal, &[]), OptionQuotes::new(&black, &[]).with_shifts(&shifts)] {
        for measure in MEASURES {
            assert_eq!(
                calibrate(curve, quotes.with_measure(measure)).unwrap().suspect_quote,
                None,
                "{measure:?}"
            );
        }
    }
}

#[test]
fn a_bad_quote_is_named_unless_its_weight_is_0() {
    // The forwards are negative for five years.
    let (curve, options) = (curve(1, LinearZero), CalibrationOptions::default());
    let good = [at_the_money(curve, 1.0, 5, Normal, 0.006), at_the_money(curve, 10.0, 5, Normal, 0.005)];
    let deep = payer(0.1, 2, -0.05, Normal, 0.006);
    for (bad, shift, measure, cause) in [
        (payer(1.0, 1, 0.01, Black, 0.5), 0.0, OwnTerms, Error::NonPositiveForward),
        (payer(1.0, 1, 0.01, Black, 0.5), 0.002, Price, Error::NonPositiveForward),
        (payer(1.0, 1, 0.01, Black, 0.5), f64::NAN, OwnTerms, Error::BadShift),
        (payer(1.0, 1, -0.03, Black, 0.5), 0.02, OwnTerms, Error::NoTimeValue),
        (payer(1.0, 1, f64::NAN, Normal, 0.005), 0.0, OwnTerms, Error::BadStrike),
        (payer(1.0, 1, 0.0, Normal, f64::NAN), 0.0, OwnTerms, Error::BadVolatility),
        (payer(0.0, 1, 0.0, Normal, 0.005), 0.0, NormalVolatility, Error::NoTimeValue),
        (OptionQuote { convention: None, value: -1.0, ..deep }, 0.0, OwnTerms, Error::BadPrice),
        (as_price(curve, deep), 0.0, RelativePrice, Error::NoTimeValue),
    ] {
        let (quotes, shifts, mut residuals) = ([good[0], bad, good[1]], [0.0, shift, 0.0], [7.0; 3]);
        let mut fit = |weights: &[f64]| {
            let quotes = OptionQuotes::new(&quotes, weights).with_shifts(&shifts).with_measure(measure);
            (HullWhite::calibrate_quotes(curve, &quotes, &options, &mut residuals), residuals)
        };
        let (refusal, untouched) = fit(&[]);
        let refusal = refusal.unwrap_err();
        assert_eq!((refusal.cause, refusal.quote, untouched), (cause, Some(1), [7.0; 3]));
        let (ignoring, residuals) = fit(&[1.0, 0.0, 1.0]);
        assert_eq!(ignoring, calibrate(curve, OptionQuotes::new(&good, &[]).with_measure(measure)));
        assert_eq!(residuals[1], 0.0);
    }
    let negative = calibrate(curve, OptionQuotes::new(&good, &[1.0, -1.0])).unwrap_err();
    assert_eq!(negative.to_string(), format!("the quote at index 1: {}", Error::BadWeight));
    let short = calibrate(curve, OptionQuotes::new(&good, &[]).with_shifts(&[0.0])).unwrap_err();
    assert_eq!((short.cause, short.quote), (Error::LengthMismatch, None));
}

#[test]
fn a_sound_quote_of_weight_0_gets_its_residual() {
    let (curve, quotes) = market_near_zero();
    let (weights, mut residuals) = ([1.0, 0.0, 0.0, 1.0, 1.0], [f64::NAN; 5]);
    let fit = HullWhite::calibrate(curve, &quotes, &weights, &CalibrationOptions::default(), &mut residuals)
        .unwrap();
    let OptionQuote { kind, strike, schedule, value, .. } = quotes[2];
    let price = fit.model.today().unwrap().swaption(kind, strike, schedule).unwrap();
    assert_near(
        residuals[2],
        curve.swaption_volatility(kind, strike, schedule, Black, price).unwrap() - value,
        1e-12,
    );
    // The model's price of this one is above any that Black's formula gives.
    assert_eq!(residuals[1], 0.0);
}

#[test]
fn a_quote_that_no_parameters_within_the_bounds_can_value_is_named() {
    let (curve, quotes) = market_near_zero();
    let options = CalibrationOptions::default()
        .with_fixed(Kappa, 0.03)
        .unwrap()
        .with_bounds(Sigma, 0.005, 0.02)
        .unwrap();
    let refusal =
        HullWhite::calibrate_quotes(curve, &OptionQuotes::new(&quotes, &[]), &options, &mut []).unwrap_err();
    assert_eq!((refusal.cause, refusal.quote), (Error::NoFit, Some(1)));
}
