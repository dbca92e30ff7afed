//! Calibration on random markets: each fit is the best there is, or flagged, or refused.

use crate::calibration_sweep::brute_force::{grid, least};
use crate::calibration_sweep::option_markets::{Market, Quote};
use crate::calibration_sweep::textbook_options::Terms;
use crate::calibration_sweep::textbook_yields::Yields;
use crate::common::sweep::{Sweep, seeds};
use crate::common::{Inputs, dates};
use shortrate::Convention::{Black, Normal};
use shortrate::OptionKind::{Call, Put};
use shortrate::Parameter::{Kappa, Rate, Sigma, Theta};
use shortrate::{Calibration, CalibrationOptions, Cir, Error, ErrorMeasure, HullWhite, Vasicek, YieldQuotes};

/// A fit's rms error may exceed the least by this share.
const EXCESS: f64 = 1e-4;

/// A fit that stopped at its limit is a refusal, as it is in C.
fn converged<M>(fit: Result<Calibration<M>, Error>) -> Result<Calibration<M>, Error> {
    fit.and_then(|fit| if fit.converged { Ok(fit) } else { Err(Error::NoConvergence) })
}

/// Records how far `error` is above `least`, and how far the `reported` error is from it.
fn record(
    sweep: &mut Sweep,
    reported: f64,
    error: f64,
    least: f64,
    rounding: f64,
    case: &impl std::fmt::Debug,
) {
    let misreported = (reported - error).abs();
    sweep.answered(least + misreported + (error - least).max(0.0), least, EXCESS * least + rounding, case);
}

fn record_options(sweep: &mut Sweep, seed: u64, market: &Market, fit: &Calibration<HullWhite>, least: f64) {
    let (kappa, sigma) = (fit.model.kappa(), fit.model.sigma());
    assert!(market.kappas.0 <= kappa && kappa <= market.kappas.1, "{seed}");
    assert!(market.sigmas.0 <= sigma && sigma <= market.sigmas.1, "{seed}");
    let rounding = market.rms(|quote| quote.rounding(market.measure));
    let case =
        (seed, market.measure, [kappa, sigma, fit.rms_error], [market.kappa, market.sigma], fit.unidentified);
    record(sweep, fit.rms_error, market.error(kappa, sigma), least, rounding, &case);
}

#[test]
fn hull_white_reprices_its_own_quotes() {
    let (mut sweep, mut parameters) =
        (Sweep::new("Hull-White, exact quotes"), Sweep::new("Hull-White, its κ"));
    for seed in seeds(150) {
        let mut inputs = Inputs::new(seed);
        let mut market = Market::new(&mut inputs);
        market.add_quotes(&mut inputs, 0.0);
        let fit = match converged(market.calibrate(&mut [])) {
            Ok(fit) => fit,
            Err(error) => {
                sweep.refused(error, &(seed, market.measure));
                continue;
            }
        };
        record_options(&mut sweep, seed, &market, &fit, 0.0);
        assert_eq!(fit.suspect_quote, None, "{seed}");
        // Two quotes can have two exact fits, and prices far from the money count for nothing.
        let is_in_volatility = market.measure == ErrorMeasure::NormalVolatility;
        if is_in_volatility && market.quotes.len() > 3 && fit.unidentified.is_empty() {
            parameters.answered(fit.model.kappa(), market.kappa, 1e-6, &seed);
        }
    }
    sweep.finish(0.02);
    parameters.finish(0.0);
}

#[test]
fn hull_white_fits_noisy_quotes_as_well_as_brute_force() {
    let mut sweep = Sweep::new("Hull-White, noisy quotes and bounds");
    for seed in seeds(40) {
        let mut inputs = Inputs::new(seed ^ 1 << 40);
        let mut market = Market::new(&mut inputs);
        let noise = inputs.log_uniform(0.002, 0.25);
        market.add_quotes(&mut inputs, noise);
        market.add_bounds(&mut inputs);
        let mut residuals = vec![f64::NAN; market.quotes.len()];
        match converged(market.calibrate(&mut residuals)) {
            Ok(fit) => {
                record_options(&mut sweep, seed, &market, &fit, market.least_error());
                assert!(residuals.iter().all(|residual| residual.is_finite()), "{seed}");
            }
            Err(error) => sweep.refused(error, &(seed, market.measure, market.least_error())),
        }
    }
    sweep.finish(0.03);
}

/// The search leaves out the κ that a cheap bound rules out. A fit with κ held can leave out nothing.
#[test]
fn no_held_kappa_fits_a_large_market_better() {
    let mut sweep = Sweep::new("Hull-White, many quotes");
    for seed in seeds(20) {
        let mut inputs = Inputs::new(seed ^ 6 << 40);
        let mut market = Market::new(&mut inputs);
        // Quotes from two models give the profile a dip for each.
        for _ in 0..1 + inputs.below(2) {
            let maker = Market::new(&mut inputs);
            market.kappa = maker.kappa;
            market.sigma = maker.sigma;
            let noise = inputs.log_uniform(0.002, 0.25);
            let convention = [None, Some(Black), Some(Normal)][inputs.below(3)];
            let reach = [0.0, 2.0, 6.0][inputs.below(3)];
            for _ in 0..5 + inputs.below(20) {
                market.add_quote(&mut inputs, convention, reach, noise);
            }
        }
        market.starts = [0, 0, 25 + inputs.below(50) as u32][inputs.below(3)];
        let held = |kappa| {
            let market = Market { kappas: (kappa, kappa), ..market.clone() };
            market.calibrate(&mut []).map_or(f64::INFINITY, |fit| fit.rms_error)
        };
        match converged(market.calibrate(&mut [])) {
            Ok(fit) => {
                record_options(&mut sweep, seed, &market, &fit, least(&grid(market.kappas, 0.03, 40), held))
            }
            Err(error) => sweep.refused(error, &(seed, market.measure)),
        }
    }
    sweep.finish(0.05);
}

#[test]
fn neither_the_side_of_a_quote_nor_an_ignored_quote_moves_the_fit() {
    for seed in seeds(30) {
        let mut inputs = Inputs::new(seed ^ 2 << 40);
        let mut market = Market::new(&mut inputs);
        market.add_quotes(&mut inputs, 0.1);
        let mut other = market.clone();
        other.quotes.retain(|quote| quote.weight > 0.0);
        for quote in other.quotes.iter_mut().filter(|quote| quote.convention.is_some()) {
            quote.kind = if quote.kind == Call { Put } else { Call };
        }
        let [fit, other] = [&market, &other]
            .map(|market| market.calibrate(&mut []).map(|fit| (fit.model, fit.rms_error, fit.unidentified)));
        assert_eq!(fit, other, "{seed}");
    }
}

/// At-the-money Black quotes on a curve that starts near zero: `short` of them there, at volatilities of their
/// own, and then some on forwards of over 1% that the model made, to within 3%.
fn market_near_zero(inputs: &mut Inputs, short: usize) -> Market {
    let mut market = Market::new(inputs);
    let (low, high) = (inputs.log_uniform(1e-5, 0.003), inputs.uniform(0.015, 0.03));
    market.zero_rates = [low, low, low, 0.4 * high, 0.8 * high, high];
    market.interpolation = shortrate::Interpolation::LogLinearDiscount;
    (market.kappa, market.sigma) = (inputs.uniform(-0.01, 0.1), inputs.uniform(0.003, 0.007));
    for row in 0..short + 3 + inputs.below(6) {
        let times = if row < short {
            dates(inputs.uniform(0.25, 1.0), 0.5, 1 + inputs.below(2))
        } else {
            dates(inputs.uniform(3.0, 12.0), 1.0, 2 + inputs.below(10))
        };
        let terms = Terms::new(market.curve(), false, times);
        let made = terms.volatility(Black, 0.0, terms.modelled(market.kappa, market.sigma));
        let value =
            if row < short { inputs.log_uniform(0.4, 8.0) } else { made * inputs.uniform(0.97, 1.03) };
        market.quotes.push(Quote::new(terms, Call, Some(Black), 0.0, value));
    }
    market
}

#[test]
fn a_fit_that_forwards_near_zero_have_wrecked_is_flagged() {
    let (mut sweep, mut flagged) = (Sweep::new("Hull-White, forwards near zero"), 0);
    for seed in seeds(60) {
        let mut inputs = Inputs::new(seed ^ 3 << 40);
        let short = 1 + inputs.below(3);
        let market = market_near_zero(&mut inputs, short);
        let fit = match converged(market.calibrate(&mut [])) {
            Ok(fit) => fit,
            Err(error) => {
                sweep.refused(error, &(seed, market.measure));
                continue;
            }
        };
        let others = Market { quotes: market.quotes[short..].to_vec(), ..market.clone() };
        let miss = others.rms(|quote| {
            let modelled = quote.terms.modelled(fit.model.kappa(), fit.model.sigma());
            quote.terms.volatility(Normal, 0.0, modelled) / quote.normal_volatility - 1.0
        });
        if let Some(suspect) = fit.suspect_quote {
            assert!(suspect < short && miss > 0.1499, "{seed}: {suspect} is named for a miss of {miss}");
            assert!(fit.unidentified.contains(Kappa) && fit.unidentified.contains(Sigma));
            flagged += 1;
        }
        sweep.answered(
            if fit.suspect_quote.is_some() { 0.0 } else { miss },
            0.0,
            0.1501,
            &(seed, market.measure),
        );
    }
    println!("{flagged} were flagged");
    assert!(flagged > 0);
    sweep.finish(0.02);
}

/// Random maturities and weights, with yields from `model`, up to `noise` off. An ignored quote holds nonsense.
fn random_yields(inputs: &mut Inputs, is_cir: bool, model: [f64; 4], noise: f64) -> Yields {
    let mut market = Yields { is_cir, taus: Vec::new(), yields: Vec::new(), weights: Vec::new() };
    let (longest, is_weighted) = (inputs.log_uniform(5.0, 60.0), inputs.below(2) == 0);
    for _ in 0..5 + inputs.below(10) {
        let tau = inputs.log_uniform(0.05, longest);
        market.taus.push(tau);
        market.yields.push(market.model_yield(model, tau) + inputs.uniform(-noise, noise));
        market.weights.push(if is_weighted { inputs.log_uniform(0.03, 30.0) } else { 1.0 });
    }
    if is_weighted {
        market.taus.push([-1.0, f64::NAN, 1e300, 2.0][inputs.below(4)]);
        market.yields.push([f64::NAN, f64::INFINITY, 7.0][inputs.below(3)]);
        market.weights.push(0.0);
    }
    market
}

/// κ, θ, σ and r.
fn random_model(inputs: &mut Inputs, is_cir: bool) -> [f64; 4] {
    let lowest = if is_cir { 0.0 } else { -0.015 };
    let sigma = if is_cir { inputs.log_uniform(0.01, 0.6) } else { inputs.log_uniform(0.001, 0.03) };
    [inputs.log_uniform(0.01, 5.0), inputs.uniform(lowest, 0.12), sigma, inputs.uniform(lowest, 0.12)]
}

fn random_noise(inputs: &mut Inputs) -> f64 {
    if inputs.below(3) == 0 { 0.0 } else { inputs.log_uniform(1e-5, 3e-3) }
}

/// Of a yield.
const YIELD_ROUNDING: f64 = 1e-10;

#[test]
fn yield_curves_are_fitted_as_well_as_by_brute_force() {
    let mut sweep = Sweep::new("Vasicek and CIR, yields");
    // These two have their best κ just across 0 from another minimum.
    for seed in seeds(150).chain([1616, 2529]) {
        let mut inputs = Inputs::new(seed ^ 4 << 40);
        // A quarter of the curves come from the other model, so CIR meets negative yields.
        let (is_cir, is_foreign) = (inputs.below(2) == 0, inputs.below(4) == 0);
        let (mut model, noise) = (random_model(&mut inputs, is_cir != is_foreign), random_noise(&mut inputs));
        let mut bounds = match is_cir {
            true => [(1e-6, 50.0), (0.0, 1.0), (0.0, 5.0), (0.0, 1.0)],
            false => [(1e-6, 50.0), (-1.0, 1.0), (0.0, 1.0), (-1.0, 1.0)],
        };
        match inputs.below(8) {
            held @ 0..4 if !is_foreign => bounds[held] = (model[held], model[held]),
            4 => bounds[0] = (model[0] * inputs.uniform(0.5, 2.0), 10.0),
            5 if !is_cir && !is_foreign => {
                model[0] = inputs.uniform(-0.05, 0.0);
                bounds[0] = (-0.1, 5.0);
            }
            _ => {}
        }
        let market = Yields { is_cir, ..random_yields(&mut inputs, is_cir != is_foreign, model, noise) };
        let mut options = CalibrationOptions::default();
        for (parameter, (low, high)) in [Kappa, Theta, Sigma, Rate].into_iter().zip(bounds) {
            options = options.with_bounds(parameter, low, high).unwrap();
        }
        let quotes = YieldQuotes::new(&market.taus, &market.yields, &market.weights).unwrap();
        let mut residuals = vec![f64::NAN; market.taus.len()];
        let fit = if is_cir {
            converged(Cir::calibrate(&quotes, &options, &mut residuals))
                .map(|fit| ([fit.model.kappa(), fit.model.theta(), fit.model.sigma(), fit.r], fit.rms_error))
        } else {
            converged(Vasicek::calibrate(&quotes, &options, &mut residuals))
                .map(|fit| ([fit.model.kappa(), fit.model.theta(), fit.model.sigma(), fit.r], fit.rms_error))
        };
        match fit {
            Ok((found, reported)) => {
                let is_within = !is_foreign && bounds[0].0 <= model[0];
                let least =
                    market.least_error(bounds).min(if is_within { market.error(model) } else { f64::NAN });
                let case = (seed, is_cir, found, model);
                record(&mut sweep, reported, market.error(found), least, YIELD_ROUNDING, &case);
                assert!(residuals.iter().all(|residual| residual.is_finite()), "{seed}");
            }
            Err(error) => sweep.refused(error, &(seed, is_cir, model)),
        }
    }
    sweep.finish(0.02);
}

#[test]
fn prices_of_risk_are_fitted_as_well_as_by_brute_force() {
    let mut sweep = Sweep::new("Vasicek and CIR, price of risk");
    for seed in seeds(500) {
        let mut inputs = Inputs::new(seed ^ 5 << 40);
        let is_cir = inputs.below(2) == 0;
        let ([kappa, theta, sigma, r], noise) =
            (random_model(&mut inputs, is_cir), random_noise(&mut inputs));
        let risk_neutral = |price: f64| match is_cir {
            true => [kappa + price, kappa * theta / (kappa + price), sigma, r],
            false => [kappa, theta - price * sigma / kappa, sigma, r],
        };
        let price = if is_cir { inputs.uniform(-kappa - 0.1, 1.0) } else { inputs.uniform(-2.0, 2.0) };
        let market = random_yields(&mut inputs, is_cir, risk_neutral(price), noise);
        let quotes = YieldQuotes::new(&market.taus, &market.yields, &market.weights).unwrap();
        let options = CalibrationOptions::default();
        let fit = if is_cir {
            let model = Cir::new(kappa, theta, sigma).unwrap();
            converged(model.calibrate_risk_price(r, &quotes, &options, &mut []))
                .map(|fit| (fit.risk_price, fit.rms_error))
        } else {
            let model = Vasicek::new(kappa, theta, sigma).unwrap();
            converged(model.calibrate_risk_price(r, &quotes, &options, &mut []))
                .map(|fit| (fit.risk_price, fit.rms_error))
        };
        let error = |price| market.error(risk_neutral(price));
        let prices = grid(if is_cir { (-kappa - 2.0, 50.0) } else { (-100.0, 100.0) }, 0.1, 200);
        match fit {
            Ok((found, reported)) => {
                let least = least(&prices, error).min(error(price));
                record(
                    &mut sweep,
                    reported,
                    error(found),
                    least,
                    YIELD_ROUNDING,
                    &(seed, is_cir, found, price),
                );
            }
            Err(error) => sweep.refused(error, &(seed, is_cir, price)),
        }
    }
    sweep.finish(0.02);
}
