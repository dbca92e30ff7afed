//! G2++ fitted to swaptions and caps.

use crate::common::sweep::Sweep;
use crate::common::{Inputs, assert_near, curve};
use crate::g2::USUAL;
use crate::random_trades::{Deal, World, periods};
use shortrate::prelude::*;
use shortrate::{
    Calibration, CalibrationOptions, Convention, Error, G2Parameters, Interpolation, LegPayoff, Parameter,
    QuoteError, RateIndex, Side, TradeOptions, TradeQuote, TradeQuotes,
};

const ALL: [Parameter; 5] =
    [Parameter::Kappa, Parameter::Sigma, Parameter::SecondKappa, Parameter::SecondSigma, Parameter::Rho];

fn listed(G2Parameters { kappa, sigma, second_kappa, second_sigma, rho }: G2Parameters) -> [f64; 5] {
    [kappa, sigma, second_kappa, second_sigma, rho]
}

/// Each near the money, and with two caps at the end.
fn matrix(curve: Curve) -> Vec<Deal> {
    let mut deals = Vec::new();
    for expiry in [0.25, 1.0, 3.0, 7.0, 15.0] {
        for years in [1.0, 2.0, 5.0, 10.0, 20.0] {
            let strike = Deal::swap(expiry, expiry + years, 0.0).trade().par_rate(curve, None).unwrap();
            deals.push(Deal::swaption(expiry, expiry + years, strike + 0.001));
        }
    }
    for (end, index) in [(3.0, RateIndex::Term), (8.0, RateIndex::Overnight)] {
        let strike = curve.zero_yield(end).unwrap();
        let caplets = periods(0.5, end, 0.5).iter().map(|period| period.with_strike(strike)).collect();
        deals.push(Deal::default().with_leg(Side::Receive, index, LegPayoff::Cap, caplets));
    }
    deals
}

fn priced<'a>(deals: &'a [Deal], model: &G2, options: &TradeOptions) -> Vec<TradeQuote<'a>> {
    let price = |deal: &Deal| deal.price(&model.today().unwrap(), options).unwrap().price;
    deals.iter().map(|deal| TradeQuote::new(deal.trade(), None, price(deal))).collect()
}

fn fit<'a>(
    curve: Curve<'a>,
    forecast: Option<Curve>,
    quotes: &[TradeQuote],
    weights: &[f64],
    options: &CalibrationOptions,
) -> Result<(Calibration<G2<'a>>, Vec<f64>), QuoteError> {
    let mut residuals = vec![f64::NAN; quotes.len()];
    let quotes = TradeQuotes::new(quotes, weights);
    let mut workspace = vec![f64::NAN; G2::calibration_workspace_len(&quotes)?];
    let fit = G2::calibrate(curve, forecast, &quotes, options, &mut workspace, &mut residuals)?;
    Ok((fit, residuals))
}

fn distinct_factors(inputs: &mut Inputs) -> G2Parameters {
    let second_kappa = [0.0, inputs.uniform(-0.02, 0.15)][inputs.below(2)];
    G2Parameters {
        kappa: second_kappa + inputs.log_uniform(0.1, 2.5),
        sigma: inputs.log_uniform(0.004, 0.03),
        second_kappa,
        second_sigma: inputs.log_uniform(0.004, 0.015),
        rho: [-1.0, inputs.uniform(-1.0, 0.0), inputs.uniform(-1.0, 0.9)][inputs.below(3)],
    }
}

#[test]
fn the_parameters_that_made_the_quotes_come_back() {
    Sweep::run("G2++ calibration recovers its parameters", 40, 0.0, |sweep, inputs, seed| {
        let (world, truth) = (World { spread: 0.0, ..World::random(inputs) }, distinct_factors(inputs));
        let deals = matrix(world.curve());
        let quotes = priced(&deals, &G2::new(truth, world.curve()).unwrap(), &world.options());
        match fit(world.curve(), world.forecast_curve(), &quotes, &[], &CalibrationOptions::default()) {
            Ok((fit, _)) => {
                let pairs = listed(fit.model.parameters()).into_iter().zip(listed(truth));
                let worst = pairs.map(|(found, truth)| (found - truth).abs() / truth.abs().max(0.01));
                sweep.answered(worst.fold(0.0, f64::max), 0.0, 1e-6, &(seed, truth, fit.model.parameters()));
                assert!(fit.converged, "{seed}");
            }
            // A price so deep in the money has lost its volatility to rounding.
            Err(error) if error.cause == Error::NoTimeValue => return None,
            Err(error) => sweep.refused(error.cause, &(seed, truth)),
        }
        Some(())
    });
}

#[test]
fn noisy_quotes_are_fitted_at_least_as_well_as_by_the_truth() {
    Sweep::run("G2++ calibration to noisy quotes", 30, 0.0, |sweep, inputs, seed| {
        let (curve, truth) = (curve(inputs.below(2), Interpolation::MonotoneCubic), distinct_factors(inputs));
        let deals = matrix(curve);
        let mut quotes = priced(&deals, &G2::new(truth, curve).unwrap(), &TradeOptions::new());
        let mut squares = 0.0;
        for quote in &mut quotes {
            let volatility = quote.volatility(curve, None, Convention::Normal).unwrap();
            let noise = volatility * inputs.uniform(-0.05, 0.05);
            *quote = TradeQuote::new(quote.trade, Some(Convention::Normal), volatility + noise);
            squares += noise * noise / deals.len() as f64;
        }
        let options = CalibrationOptions::default();
        let (found, residuals) = fit(curve, None, &quotes, &[], &options).unwrap();
        assert!(found.converged && found.rms_error < squares.sqrt(), "{seed}: {found:?}");
        let mean_square = residuals.iter().map(|error| error * error).sum::<f64>() / deals.len() as f64;
        assert_near(found.rms_error, mean_square.sqrt(), 1e-14);
        let (patient, _) = fit(curve, None, &quotes, &[], &options.with_starts(200).unwrap()).unwrap();
        let excess = (found.rms_error / patient.rms_error - 1.0).max(0.0);
        sweep.answered(excess, 0.0, 1e-2, &(seed, found.model.parameters(), patient.model.parameters()));
        Some(())
    });
}

/// Swaptions alone are fitted with no differences of the model. Its own prices show that the slopes were right.
#[test]
fn no_neighbour_of_a_fit_is_better() {
    Sweep::run("G2++ calibration ends at a minimum", 20, 0.0, |sweep, inputs, seed| {
        let world = World { spread: 0.0, ..World::random(inputs) };
        let (curve, forecast) = (world.curve(), world.forecast_curve());
        let mut deals = matrix(curve);
        deals.retain(|deal| !deal.rights.is_empty());
        let volatilities = |parameters| -> Vec<f64> {
            let quotes = priced(&deals, &G2::new(parameters, curve).unwrap(), &world.options());
            quotes
                .iter()
                .map(|quote| quote.volatility(curve, forecast, Convention::Normal).unwrap())
                .collect()
        };
        let mut targets = volatilities(distinct_factors(inputs));
        targets.iter_mut().for_each(|target| *target *= inputs.uniform(0.95, 1.05));
        let quoted = deals.iter().zip(&targets);
        let quotes: Vec<_> = quoted
            .map(|(deal, target)| TradeQuote::new(deal.trade(), Some(Convention::Normal), *target))
            .collect();
        let rms_error = |[kappa, sigma, second_kappa, second_sigma, rho]: [f64; 5]| {
            let modelled = volatilities(G2Parameters { kappa, sigma, second_kappa, second_sigma, rho });
            let squares: f64 =
                modelled.iter().zip(&targets).map(|(one, target)| (one - target).powi(2)).sum();
            (squares / targets.len() as f64).sqrt()
        };
        let (found, _) = fit(curve, forecast, &quotes, &[], &CalibrationOptions::default()).unwrap();
        let at = listed(found.model.parameters());
        assert!(found.converged, "{seed}");
        assert_near(rms_error(at), found.rms_error, 1e-11);
        let mut least = found.rms_error;
        for k in (0..ALL.len()).filter(|&k| !found.on_bound.contains(ALL[k])) {
            for factor in [0.999, 0.9999, 1.0001, 1.001] {
                let mut neighbour = at;
                neighbour[k] *= factor;
                neighbour[4] = neighbour[4].clamp(-1.0, 1.0);
                least = least.min(rms_error(neighbour));
            }
        }
        sweep.answered(least / found.rms_error, 1.0, 1e-6, &(seed, at));
        Some(())
    });
}

#[test]
fn bounds_hold_and_are_reported() -> Result<(), QuoteError> {
    let curve = curve(0, Interpolation::LinearZero);
    let deals = matrix(curve);
    let quotes = priced(&deals, &G2::new(USUAL, curve)?, &TradeOptions::new());
    let options = CalibrationOptions::default();
    let (free, _) = fit(curve, None, &quotes, &[], &options)?;
    assert!(free.on_bound.is_empty() && free.unidentified.is_empty());

    let (bounded, _) = fit(curve, None, &quotes, &[], &options.with_bounds(Parameter::Rho, -0.5, 0.5)?)?;
    assert_eq!(bounded.model.parameters().rho, -0.5);
    assert_eq!(ALL.map(|one| bounded.on_bound.contains(one)), [false, false, false, false, true]);

    let (slow_first, _) = fit(curve, None, &quotes, &[], &options.with_fixed(Parameter::Kappa, 0.05)?)?;
    assert_near(slow_first.model.parameters().second_kappa, 0.5, 1e-8);
    assert!(slow_first.on_bound.is_empty());
    Ok(())
}

#[test]
fn what_the_quotes_leave_open_is_reported() -> Result<(), QuoteError> {
    let curve = curve(0, Interpolation::LinearZero);
    let deals = matrix(curve);
    let options = CalibrationOptions::default();
    let quotes = priced(&deals, &G2::new(USUAL, curve)?, &TradeOptions::new());
    let (few, _) = fit(curve, None, &quotes[6..9], &[], &options)?;
    assert!(
        few.rms_error < 1e-10
            && ALL.iter().all(|one| few.unidentified.contains(*one) || few.on_bound.contains(*one))
    );

    let quotes = priced(&deals, &G2::new(G2Parameters { sigma: 0.0, ..USUAL }, curve)?, &TradeOptions::new());
    let (one_factor, _) = fit(curve, None, &quotes, &[], &options)?;
    assert!(one_factor.converged && one_factor.rms_error < 1e-9, "{one_factor:?}");
    assert!(one_factor.unidentified.contains(Parameter::Rho), "{one_factor:?}");
    Ok(())
}

#[test]
fn a_bad_quote_is_named_unless_its_weight_is_0() -> Result<(), QuoteError> {
    let curve = curve(0, Interpolation::LinearZero);
    let deals = matrix(curve);
    let mut quotes = priced(&deals, &G2::new(USUAL, curve)?, &TradeOptions::new());
    quotes[4].value = f64::NAN;
    let options = CalibrationOptions::default();
    let refusal = fit(curve, None, &quotes, &[], &options).unwrap_err();
    assert_eq!((refusal.cause, refusal.quote), (Error::BadPrice, Some(4)));

    let weights: Vec<f64> = (0..quotes.len()).map(|row| (row as f64 - 4.0).abs()).collect();
    let (found, residuals) = fit(curve, None, &quotes, &weights, &options)?;
    assert!(found.rms_error < 1e-12 && residuals[4] == 0.0);
    for (parameter, low, high) in
        [(Parameter::Theta, 0.0, 1.0), (Parameter::Rho, -2.0, 0.0), (Parameter::SecondSigma, -0.1, 0.1)]
    {
        let refusal = fit(curve, None, &quotes, &weights, &options.with_bounds(parameter, low, high)?);
        assert_eq!(refusal.unwrap_err().cause, Error::BadBounds);
    }
    Ok(())
}
