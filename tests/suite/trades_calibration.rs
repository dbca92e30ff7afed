//! σ(t) from quotes, and risk through that calibration against bumping and calibrating again.

use crate::common::sweep::Sweep;
use crate::common::{Inputs, assert_near, assert_relative, curve, dates};
use crate::random_trades::{Deal, World, periods, slope_and_kink};
use shortrate::prelude::*;
use shortrate::{
    Convention, Error, Interpolation, LegPayoff, OptionKind, QuoteError, RateIndex, Right, RightKind,
    Schedule, Side, StepwiseCalibrationOptions, StepwiseOutput, TradeQuote, TradeQuotes, TradeRisk,
    forward_option,
};

const SHIFT: f64 = 0.05;

#[derive(Clone, Debug)]
struct Quote {
    deal: Deal,
    convention: Option<Convention>,
    value: f64,
    is_at_the_money: bool,
}

impl Quote {
    fn normal(deal: Deal, value: f64) -> Self {
        Self { deal, convention: Some(Convention::Normal), value, is_at_the_money: true }
    }

    fn borrowed(&self) -> TradeQuote<'_> {
        let quote = TradeQuote::new(self.deal.trade(), self.convention, self.value).with_shift(SHIFT);
        if self.is_at_the_money { quote.at_the_money() } else { quote }
    }

    /// What the world's model makes of a swaption or a cap that expires then, in a random form.
    fn random(inputs: &mut Inputs, world: &World, expiry: f64) -> Self {
        let is_cap = inputs.below(3) == 0;
        let index = [RateIndex::Term, RateIndex::Overnight][inputs.below(2)];
        let tenor = (1 + inputs.below(10)) as f64;
        // Far from the money a caplet is matched on its other side, which convexity would set apart.
        let payment_lag = [0.0, if is_cap { 0.0 } else { 0.01 }][inputs.below(2)];
        let right = [RightKind::Buy, RightKind::Sell][inputs.below(2)];
        let struck_at = |strike: f64| {
            let mut deal = Deal::swap(expiry, expiry + tenor, strike).with_rights([Right::on(right, expiry)]);
            if is_cap {
                let end = if index == RateIndex::Term { expiry + 0.25 } else { expiry };
                let caplets =
                    periods(end - 0.5, end, 0.25).iter().map(|period| period.with_strike(strike)).collect();
                let payoff = if right == RightKind::Buy { LegPayoff::Cap } else { LegPayoff::Floor };
                deal = Deal::default().with_leg(Side::Receive, index, payoff, caplets);
            }
            let (leg, periods) = deal.legs.last_mut().unwrap();
            leg.index = index;
            periods.iter_mut().for_each(|period| period.payment += payment_lag);
            deal
        };
        let (discount, forecast) = (world.curve(), world.forecast_curve());
        let is_at_the_money = inputs.below(2) == 0;
        let damping = 1.0 + world.kappa.max(0.0) * (tenor + expiry);
        let distance =
            if is_at_the_money { 0.0 } else { inputs.uniform(-0.5, 0.5) * world.sigmas[0] / damping };
        let deal = struck_at(struck_at(0.0).trade().par_rate(discount, forecast).unwrap() + distance);
        let value = World { spread: 0.0, ..world.clone() }.price(&deal).unwrap().price;
        let mut quote = Self { deal, convention: None, value, is_at_the_money };
        // Caplets deep in the money would say little about σ.
        let certain = Self { convention: Some(Convention::Normal), value: 0.0, ..quote.clone() };
        if certain.borrowed().price(discount, forecast).unwrap() > 0.95 * value {
            return Self::random(inputs, world, expiry);
        }
        // A price may be too high for any Black volatility.
        if let Some(&convention) = [Convention::Normal, Convention::Black].get(inputs.below(3))
            && let Ok(volatility) = quote.borrowed().volatility(discount, forecast, convention)
        {
            quote.value = volatility;
            quote.convention = Some(convention);
        }
        quote
    }
}

/// The world with the fitted κ and σs, and the residuals.
fn calibrate(
    world: &World,
    quotes: &[Quote],
    weights: &[f64],
    fit: StepwiseCalibrationOptions,
) -> Result<(World, Vec<f64>), QuoteError> {
    let borrowed: Vec<TradeQuote> = quotes.iter().map(Quote::borrowed).collect();
    let list = TradeQuotes::new(&borrowed, weights);
    let [mut times, mut sigmas, mut residuals] = [(); 3].map(|()| vec![-1.0; quotes.len()]);
    let out = StepwiseOutput { times: &mut times, sigmas: &mut sigmas, residuals: &mut residuals };
    let workspace = &mut vec![f64::NAN; StepwiseHullWhite::calibration_workspace_len(&list, fit)?];
    let found =
        StepwiseHullWhite::calibrate(world.curve(), world.forecast_curve(), &list, fit, workspace, out).map(
            |found| {
                assert!(found.converged);
                let model = found.model;
                World {
                    kappa: model.kappa(),
                    times: model.times().to_vec(),
                    sigmas: model.sigmas().to_vec(),
                    ..world.clone()
                }
            },
        );
    assert!(
        found.is_ok()
            || [&times, &sigmas, &residuals].iter().all(|row| row.iter().all(|&value| value == -1.0))
    );
    Ok((found?, residuals))
}

fn market_risk(
    world: &World,
    quotes: &[Quote],
    fit: StepwiseCalibrationOptions,
    deal: &Deal,
) -> Result<[Vec<f64>; 3], QuoteError> {
    let borrowed: Vec<TradeQuote> = quotes.iter().map(Quote::borrowed).collect();
    let list = TradeQuotes::new(&borrowed, &[]);
    let mut rows = [world.discount.len(), world.forecast.len(), quotes.len()].map(|len| vec![f64::NAN; len]);
    let [discount_deltas, forecast_deltas, vegas] = &mut rows;
    let mut workspace = deal.workspace(&world.options());
    workspace.resize(workspace.len() + StepwiseHullWhite::calibration_workspace_len(&list, fit)?, f64::NAN);
    let risk = &mut TradeRisk { discount_deltas, forecast_deltas, vegas };
    world.model().market_risk(&list, fit, &deal.trade(), &world.options(), &mut workspace, risk)?;
    Ok(rows)
}

fn plain_world() -> World {
    World {
        pillars: vec![1.0, 10.0],
        discount: vec![0.02, 0.03],
        forecast: vec![0.023, 0.032],
        interpolation: Interpolation::LogLinearDiscount,
        kappa: 0.03,
        times: vec![1.0],
        sigmas: vec![0.01],
        spread: 0.0,
    }
}

fn coterminals(volatilities: &[f64]) -> Vec<Quote> {
    (1..)
        .zip(volatilities)
        .map(|(year, &value)| Quote::normal(Deal::swaption(f64::from(year), 10.0, 0.0), value))
        .collect()
}

#[test]
fn quotes_are_priced_by_the_markets_formulas() {
    let curve = curve(0, Interpolation::LinearZero);
    let times = dates(2.0, 1.0, 5);
    let annuity: f64 = times[1..].iter().map(|&t| curve.zcb(t).unwrap()).sum();
    let forward = (curve.zcb(2.0).unwrap() - curve.zcb(7.0).unwrap()) / annuity;
    for (convention, volatility) in [(Convention::Normal, 0.007), (Convention::Black, 0.25)] {
        for strike in [0.002, 0.03, 0.09] {
            let swaption = Deal::swaption(2.0, 7.0, strike);
            assert_relative(swaption.trade().par_rate(curve, None).unwrap(), forward, 1e-13);
            let expected = annuity
                * forward_option(OptionKind::PAYER, strike, forward, 2.0, convention, volatility).unwrap();
            let quote = TradeQuote::new(swaption.trade(), Some(convention), volatility);
            assert_relative(quote.price(curve, None).unwrap(), expected, 1e-11);

            let caplets = periods(2.0, 7.0, 1.0).iter().map(|period| period.with_strike(strike)).collect();
            let cap = Deal::default().with_leg(Side::Receive, RateIndex::Term, LegPayoff::Cap, caplets);
            let schedule = Schedule::new(&times).unwrap();
            let price =
                curve.cap_from_volatility(OptionKind::CAP, strike, schedule, convention, volatility).unwrap();
            let found =
                TradeQuote::new(cap.trade(), None, price).volatility(curve, None, convention).unwrap();
            assert_relative(found, volatility, 1e-7);
        }
    }
}

#[test]
fn a_bootstrap_recovers_the_sigmas_that_made_its_quotes() {
    Sweep::run("bootstrap to its own quotes", 200, 0.0, |sweep, inputs, seed| {
        let world = World::random(inputs);
        let mut quotes: Vec<Quote> =
            world.times.iter().map(|&expiry| Quote::random(inputs, &world, expiry)).collect();
        quotes.rotate_left(inputs.below(world.times.len()));
        match calibrate(&world, &quotes, &[], StepwiseCalibrationOptions::bootstrap(world.kappa).unwrap()) {
            Ok((fitted, residuals)) => {
                assert_eq!(fitted.times.len(), world.times.len());
                for ((found, expected), residual) in fitted.sigmas.iter().zip(&world.sigmas).zip(residuals) {
                    sweep.answered(*found, *expected, 1e-8 * expected, &seed);
                    assert_near(residual, 0.0, 1e-12);
                }
            }
            Err(error) => sweep.refused(error.cause, &seed),
        }
        Some(())
    });
}

#[test]
fn a_smooth_fit_recovers_kappa_and_the_sigmas() {
    Sweep::run("smooth fit to its own quotes", 40, 0.0, |sweep, inputs, seed| {
        let world = World::random(inputs);
        let quotes: Vec<Quote> =
            world.times.repeat(6).into_iter().map(|expiry| Quote::random(inputs, &world, expiry)).collect();
        let (fitted, _) = calibrate(
            &world,
            &quotes,
            &[],
            StepwiseCalibrationOptions::smooth_with_kappa(0.05, 1e-20).unwrap(),
        )
        .unwrap();
        sweep.answered(fitted.kappa, world.kappa, 1e-6, &seed);
        for (found, expected) in fitted.sigmas.iter().zip(&world.sigmas) {
            sweep.answered(*found, *expected, 1e-6 * expected, &seed);
        }
        Some(())
    });
}

#[test]
fn heavy_smoothing_leaves_one_sigma() {
    let quotes = coterminals(&[0.007, 0.008, 0.0075]);
    let (fitted, _) =
        calibrate(&plain_world(), &quotes, &[], StepwiseCalibrationOptions::smooth(0.03, 1e6).unwrap())
            .unwrap();
    assert_relative(fitted.sigmas[0], fitted.sigmas[2], 1e-6);
}

#[test]
fn a_quote_that_no_sigma_reaches_is_named() {
    let bootstrap = StepwiseCalibrationOptions::bootstrap(0.03).unwrap();
    let refusal = |quotes: &[Quote]| {
        calibrate(&plain_world(), quotes, &[], bootstrap).map_err(|error| (error.cause, error.quote)).err()
    };
    let too_low = coterminals(&[0.008, 0.008, 0.005, 0.008]);
    assert_eq!(refusal(&too_low), Some((Error::QuoteTooLow, Some(2))));
    assert_eq!(refusal(&coterminals(&[0.008, 0.9, 0.008])), Some((Error::QuoteTooHigh, Some(1))));
    assert_eq!(refusal(&coterminals(&[0.008, 0.0])), Some((Error::NoTimeValue, Some(1))));
    assert_eq!(refusal(&coterminals(&[f64::NAN])), Some((Error::BadVolatility, Some(0))));
    assert_eq!(refusal(&[too_low[0].clone(), too_low[0].clone()]), Some((Error::RepeatedExpiry, Some(1))));
    assert_eq!(
        refusal(&[Quote::normal(Deal::swap(1.0, 2.0, 0.0), 0.01)]),
        Some((Error::BadQuotedTrade, Some(0)))
    );

    let (fitted, residuals) = calibrate(&plain_world(), &too_low, &[1.0, 1.0, 0.0, 1.0], bootstrap).unwrap();
    assert_eq!(fitted.times, [1.0, 2.0, 4.0]);
    assert_near(residuals[2], 0.003, 1e-4);
}

#[test]
fn both_sides_of_a_quote_far_from_the_money_give_one_sigma() {
    let sigmas = [RightKind::Buy, RightKind::Sell].map(|kind| {
        let deal = Deal::swap(1.0 / 12.0, 25.0 / 12.0, 0.0).with_rights([Right::on(kind, 1.0 / 12.0)]);
        let quote = Quote { is_at_the_money: false, ..Quote::normal(deal, 0.008) };
        calibrate(&plain_world(), &[quote], &[], StepwiseCalibrationOptions::bootstrap(0.03).unwrap())
            .unwrap()
            .0
            .sigmas[0]
    });
    assert_eq!(sigmas[0], sigmas[1]);
    assert_relative(sigmas[0], 0.008, 0.05);
}

#[test]
fn risk_agrees_with_bumping_and_calibrating_again() {
    const BUMP: f64 = 2e-6;
    Sweep::run("risk through a calibration", 60, 0.0, |sweep, inputs, seed| {
        let truth = World::random(inputs);
        let (fit, copies) = [
            (StepwiseCalibrationOptions::bootstrap(truth.kappa), 1),
            (StepwiseCalibrationOptions::smooth(truth.kappa, 0.0), 3),
            (StepwiseCalibrationOptions::smooth_with_kappa(0.1, 0.0), 6),
        ][inputs.below(3)];
        let fit = fit.unwrap();
        let mut quotes: Vec<Quote> = truth
            .times
            .repeat(copies)
            .into_iter()
            .map(|expiry| Quote::random(inputs, &truth, expiry))
            .collect();
        quotes.iter_mut().for_each(|quote| quote.value *= inputs.uniform(0.97, 1.03));
        let deal = Deal::random(inputs, LegPayoff::Coupons).with_random_rights(inputs, 6, false);
        let (world, _) = calibrate(&truth, &quotes, &[], fit).ok()?;
        let rows = market_risk(&world, &quotes, fit, &deal).unwrap();
        for (kind, row) in rows.iter().enumerate().filter(|(_, row)| !row.is_empty()) {
            let mut direction: Vec<f64> = row.iter().map(|_| inputs.uniform(-1.0, 1.0)).collect();
            if kind == 2 {
                direction.iter_mut().zip(&quotes).for_each(|(step, quote)| *step *= 100.0 * quote.value);
            }
            let price_at = |length: f64| {
                let (mut world, mut quotes) = (world.clone(), quotes.clone());
                let values: Vec<&mut f64> = match kind {
                    0 => world.discount.iter_mut().collect(),
                    1 => world.forecast.iter_mut().collect(),
                    _ => quotes.iter_mut().map(|quote| &mut quote.value).collect(),
                };
                values.into_iter().zip(&direction).for_each(|(value, step)| *value += length * step);
                calibrate(&world, &quotes, &[], fit).unwrap().0.price(&deal).unwrap().price
            };
            let (expected, kink) = slope_and_kink(price_at, BUMP);
            let terms = || row.iter().zip(&direction).map(|(slope, step)| slope * step);
            sweep.answered(
                terms().sum(),
                expected,
                2e-4 * terms().map(f64::abs).sum::<f64>() + 2e-5 + kink,
                &(seed, kind),
            );
        }
        Some(())
    });
}

#[test]
fn risk_refuses_a_model_from_other_quotes() {
    let quotes = coterminals(&[0.007, 0.008, 0.0075]);
    let deal = Deal::swaption(2.0, 5.0, 0.03);
    for fit in [
        StepwiseCalibrationOptions::bootstrap(0.03).unwrap(),
        StepwiseCalibrationOptions::smooth(0.03, 0.0).unwrap(),
    ] {
        let (world, _) = calibrate(&plain_world(), &quotes, &[], fit).unwrap();
        assert!(market_risk(&world, &quotes, fit, &deal).is_ok());
        for other in [coterminals(&[0.007, 0.008]), coterminals(&[0.007, 0.00801, 0.0075])] {
            assert_eq!(market_risk(&world, &other, fit, &deal).unwrap_err().cause, Error::NotCalibrated);
        }
    }
}
