//! Black-Karasinski: against a quadrature, its Hull-White limit, and its own paths.

use crate::common::sweep::Sweep;
use crate::common::{INTERPOLATIONS, Inputs, assert_near, assert_relative, curve, mean_and_error, table};
use crate::random_trades::{Deal, World, periods};
use shortrate::prelude::*;
use shortrate::{
    Calibration, CalibrationOptions, Convention, Error, Interpolation, LegPayoff, MonteCarlo, Parameter,
    Payoff, QuoteError, RateIndex, Right, RightKind, Sampling, Scheme, Side, Tally, TradeOptions, TradePrice,
    TradeQuote, TradeQuotes,
};

fn flat(rate: &[f64; 1]) -> Curve<'_> {
    Curve::new(&[1.0], rate, Interpolation::LinearZero).unwrap()
}

fn price(model: &BlackKarasinski, deal: &Deal) -> Result<TradePrice, Error> {
    deal.price(&model.today()?, &TradeOptions::new())
}

fn one_leg(index: RateIndex, payoff: LegPayoff, [start, end, length]: [f64; 3], strike: f64) -> Deal {
    let periods = periods(start, end, length).iter().map(|period| period.with_strike(strike)).collect();
    Deal::default().with_leg(Side::Receive, index, payoff, periods)
}

fn random_deal(inputs: &mut Inputs) -> Deal {
    let payoff = [LegPayoff::Cap, LegPayoff::Floor, LegPayoff::Future].get(inputs.below(9)).copied();
    let deal = Deal::random(inputs, payoff.unwrap_or_default());
    if payoff.is_some() || inputs.below(5) == 0 {
        return deal;
    }
    let most = [1, 10][inputs.below(2)];
    let has_windows = inputs.below(6) == 0;
    deal.with_random_rights(inputs, most, has_windows)
}

#[test]
fn swaptions_futures_and_medians_match_a_quadrature() {
    let mut swaptions = Sweep::new("Black-Karasinski swaptions by quadrature");
    let mut futures = Sweep::new("Black-Karasinski futures by quadrature");
    let mut medians = Sweep::new("Black-Karasinski medians by quadrature");
    let mut worst = 0f64;
    for row in table("black_karasinski") {
        let zero_rates = ["z1", "z2", "z5", "z10", "z20"].map(|column| row[column]);
        let curve = Curve::new(&[1.0, 2.0, 5.0, 10.0, 20.0], &zero_rates, Interpolation::LinearZero).unwrap();
        let model = BlackKarasinski::new(row["kappa"], row["sigma"], row["shift"], curve).unwrap();
        let kind = if row["side"] > 0.0 { RightKind::Buy } else { RightKind::Sell };
        let rights = (row["first"] as u32..=row["last"] as u32).map(|year| Right::on(kind, year.into()));
        let found =
            price(&model, &Deal::swap(row["first"], row["end"], row["strike"]).with_rights(rights)).unwrap();
        swaptions.answered(found.price, row["swaption"], 3.0 * found.error + row["swaption_error"], &row);
        worst = worst.max((found.price - row["swaption"]).abs());

        let future =
            one_leg(RateIndex::Term, LegPayoff::Future, [row["first"], row["first"] + 1.0, 1.0], 0.0);
        match price(&model, &future) {
            Ok(found) => {
                futures.answered(found.price, row["future"], 3.0 * found.error + row["future_error"], &row)
            }
            Err(error) => futures.refused(error, &row),
        }

        // The path without noise is the median.
        let one_step =
            Simulation::new(row["end"], 1).unwrap().with_scheme(Scheme::Exact).with_normals(&[0.0]).unwrap();
        let mut workspace = vec![f64::NAN; model.paths_workspace_len(row["end"], 0).unwrap()];
        let paths = model.paths(row["end"], 0, &mut workspace).unwrap();
        let median = paths.path::<2>(curve.forward(0.0).unwrap(), &one_step).unwrap()[1];
        let height = curve.forward(row["end"]).unwrap() + row["shift"];
        medians.answered(
            median + row["shift"],
            row["median"] * height,
            1e-8 + row["median_error"] * height,
            &row,
        );
    }
    println!("the worst swaption is out by {worst:.1e}");
    assert!(worst < 1e-7);
    swaptions.finish(0.0);
    medians.finish(0.0);
    futures.finish(0.06);
}

/// The book prints 0.699, from a tree. The limit is 0.697625.
#[test]
fn the_american_call_of_hulls_book() {
    let model = BlackKarasinski::new(0.05, 0.2, 0.0, flat(&[0.05])).unwrap();
    let call = Right::between(RightKind::Buy, 0.0, 1.5).with_strike(105.0);
    let deal = Deal::bond(0.0, 10.0, 0.5, 0.05).with_rights([call]);
    let found = price(&model, &deal).unwrap();
    let expected = &table("black_karasinski_american")[0];
    assert_near(found.price, expected["call"], 2e-6 + expected["error"]);
    let finer = TradeOptions::new().with_grid(1600, 8).unwrap();
    assert_near(
        deal.price(&model.today().unwrap(), &finer).unwrap().price,
        expected["call"],
        expected["error"],
    );
}

/// The difference is a series in 1/shift, so two shifts give the limit.
#[test]
fn every_trade_tends_to_its_hull_white_price_as_the_shift_grows() {
    Sweep::run("Black-Karasinski against Hull-White", 100, 0.03, |sweep, inputs, seed| {
        let mut world = World::random(inputs);
        world.times.truncate(1);
        world.sigmas.truncate(1);
        let deal = random_deal(inputs);
        let expected = world.price(&deal).unwrap();
        (expected.legs.abs() < 5.0).then_some(())?;
        let at = |shift: f64| {
            let model = BlackKarasinski::new(world.kappa, world.sigmas[0] / shift, shift, world.curve())?;
            deal.price(&model.today()?, &world.options())
        };
        match at(500.0).and_then(|near| Ok((near, at(1000.0)?))) {
            Ok((near, nearer)) => {
                assert_near(nearer.accrued, expected.accrued, 1e-12);
                let bound = 3.0 * nearer.error + expected.error + 1e-3 * (near.price - nearer.price).abs();
                sweep.answered(2.0 * nearer.price - near.price, expected.price, bound, &seed);
            }
            Err(error) => sweep.refused(error, &seed),
        }
        Some(())
    });
}

#[test]
fn every_trade_is_within_its_error_of_a_finer_grid() {
    Sweep::run("Black-Karasinski against a finer grid", 40, 0.15, |sweep, inputs, seed| {
        let world = World::random(inputs);
        let shift = [0.0, inputs.uniform(0.0, 0.05)][inputs.below(2)];
        let model =
            BlackKarasinski::new(world.kappa, inputs.uniform(0.05, 0.6), shift, world.curve()).unwrap();
        let deal = random_deal(inputs);
        let spot = model.today().unwrap();
        match deal.price(&spot, &world.options()) {
            Err(Error::ForwardBelowShift) => return None,
            Err(error) => sweep.refused(error, &seed),
            Ok(found) => {
                let finer = deal.price(&spot, &world.options().with_grid(1200, 3).unwrap()).ok()?;
                sweep.answered(found.price, finer.price, 3.0 * found.error, &seed);
            }
        }
        Some(())
    });
}

#[test]
fn without_volatility_a_bermudan_is_worth_its_best_exercise() {
    let curve = curve(0, Interpolation::MonotoneCubic);
    let model = BlackKarasinski::new(0.1, 0.0, 0.0, curve).unwrap();
    let deal =
        Deal::swap(1.0, 10.0, 0.036).with_rights((1..10).map(|year| Right::on(RightKind::Buy, year.into())));
    let bond = |year: u32| (-f64::from(year) * curve.zero_yield(year.into()).unwrap()).exp();
    let swap = |year: u32| bond(year) - bond(10) - 0.036 * (year + 1..=10).map(bond).sum::<f64>();
    assert_near(price(&model, &deal).unwrap().price, (1..10).map(swap).fold(0.0, f64::max), 1e-13);
}

#[test]
fn a_duration_fits_the_model_again_and_a_spread_does_not() {
    let calls = (3..15).map(|year| Right::on(RightKind::IssuerCall, year.into()).with_strike(100.0));
    let deal = Deal::bond(0.0, 15.0, 0.5, 0.04).with_rights(calls);
    let trade = deal.trade();
    let options = TradeOptions::new().with_spread(0.007);
    let price_at = |rate: f64| {
        let rates = [rate];
        let model = BlackKarasinski::new(0.03, 0.25, 0.0, flat(&rates)).unwrap();
        deal.price(&model.today().unwrap(), &options).unwrap().price
    };
    let spot = BlackKarasinski::new(0.03, 0.25, 0.0, flat(&[0.03])).unwrap().today().unwrap();
    let mut workspace = vec![0.0; spot.trade_workspace_len(&trade, &options).unwrap()];
    let found = spot.trade_duration(&trade, &options, &mut workspace).unwrap();
    assert_relative(found.duration, (price_at(0.0299) - price_at(0.0301)) / (2e-4 * price_at(0.03)), 1e-9);
    assert_near(spot.trade_spread(&trade, price_at(0.03), &options, &mut workspace).unwrap(), 0.007, 1e-10);
}

#[test]
fn what_has_no_answer_is_refused_for_its_cause() {
    let negative = curve(1, Interpolation::LinearZero);
    let swaption = Deal::swaption(1.0, 5.0, 0.0);
    let with_shift = |shift| BlackKarasinski::new(0.1, 0.3, shift, negative);
    assert_eq!(price(&with_shift(0.007).unwrap(), &swaption), Err(Error::ForwardBelowShift));
    assert!(price(&with_shift(0.0071).unwrap(), &swaption).unwrap().price > 0.0);
    assert_eq!(with_shift(f64::NAN), Err(Error::BadLognormalShift));
    assert_eq!(with_shift(1001.0), Err(Error::BadLognormalShift));

    // The forward falls below 0 just before the second pillar, and only trades that get so far are refused.
    let falling = Curve::new(&[1.0, 2.0], &[0.03, 0.0199], Interpolation::LinearZero).unwrap();
    let model = BlackKarasinski::new(0.1, 0.3, 0.0, falling).unwrap();
    assert!(price(&model, &Deal::swaption(0.9, 1.9, 0.01)).is_ok());
    assert_eq!(price(&model, &Deal::swaption(1.0, 2.0, 0.01)), Err(Error::ForwardBelowShift));

    let wild = BlackKarasinski::new(0.0, 0.5, 0.0, flat(&[0.05])).unwrap();
    for index in [RateIndex::Term, RateIndex::Overnight] {
        let future =
            |start: f64| price(&wild, &one_leg(index, LegPayoff::Future, [start, start + 0.25, 0.25], 0.0));
        assert!(future(1.0).unwrap().price > 0.0125f64.exp_m1());
        assert_eq!(future(10.0), Err(Error::InfiniteMean));
    }

    let mut workspace = vec![0.0; wild.paths_workspace_len(2.0, 0).unwrap()];
    assert_eq!(wild.paths(2.0, 0, &mut workspace[1..]).err(), Some(Error::WorkspaceTooShort));
    let paths = wild.paths(2.0, 0, &mut workspace).unwrap();
    assert_eq!(paths.path::<2>(0.05, &Simulation::new(2.1, 1).unwrap()), Err(Error::BeyondFit));
    assert_eq!(paths.path::<2>(0.0, &Simulation::new(2.0, 1).unwrap()), Err(Error::RateBelowFloor));
}

/// With the rate's law exact, the mean of r·deflator is f·P only if the level is right.
#[test]
fn deflators_reprice_the_curve_and_its_forwards() {
    const PATHS: u64 = 20_000;
    for (number, interpolation) in INTERPOLATIONS.into_iter().enumerate() {
        let curve = curve(number % 2, interpolation);
        let shift = [0.0, 0.02][number % 2];
        let model = BlackKarasinski::new([0.05, 0.0, 0.6][number], 0.35, shift, curve).unwrap();
        let mut workspace = vec![f64::NAN; model.paths_workspace_len(20.0, 0).unwrap()];
        let paths = model.paths(20.0, 0, &mut workspace).unwrap();
        let simulation = Simulation::new(20.0, 480).unwrap().with_scheme(Scheme::Exact).with_seed(3);
        let simulation = simulation.with_record_every(60).unwrap().with_paths(0, PATHS).unwrap();
        for risk_price in [0.0, 0.1] {
            let mut out = vec![0.0; simulation.scenarios_len(0).unwrap()];
            paths.scenarios(model.today().unwrap().rate(), &simulation, &[], risk_price, &mut out).unwrap();
            assert!(out.iter().step_by(2).all(|&rate| rate > -shift));
            for record in 1..=8 {
                let t = 2.5 * record as f64;
                let bond = (-t * curve.zero_yield(t).unwrap()).exp();
                let states = || out.chunks(18).map(|path| (path[2 * record], path[2 * record + 1]));
                let (mean, error) = mean_and_error(states().map(|(_, deflator)| deflator));
                assert_near(mean, bond, 4.0 * error);
                let (mean, error) = mean_and_error(states().map(|(rate, deflator)| rate * deflator));
                assert_near(mean, curve.forward(t).unwrap() * bond, 4.0 * error);
            }
        }
    }
}

/// Under Hull-White the path without noise is the forward plus ½σ²B².
#[test]
fn the_fitted_drift_tends_to_that_of_hull_white() {
    let curve = curve(0, Interpolation::MonotoneCubic);
    let simulation = Simulation::new(30.0, 97).unwrap().with_normals(&[0.0; 97]).unwrap();
    let [near, nearer] = [500.0, 1000.0].map(|shift| {
        let model = BlackKarasinski::new(0.05, 0.01 / shift, shift, curve).unwrap();
        let r = model.today().unwrap().rate();
        let mut workspace = vec![0.0; model.paths_workspace_len(30.0, 0).unwrap()];
        model.paths(30.0, 0, &mut workspace).unwrap().path::<98>(r, &simulation).unwrap()
    });
    for step in 0..=97 {
        let t = 30.0 * step as f64 / 97.0;
        let loading = (1.0 - (-0.05 * t).exp()) / 0.05;
        let expected = curve.forward(t).unwrap() + 0.5 * (0.01 * loading).powi(2);
        assert_near(2.0 * nearer[step] - near[step], expected, 2e-9);
    }
}

/// An overnight caplet pays what the deflators at its two ends say.
#[test]
fn monte_carlo_agrees_with_the_pde() {
    let model = BlackKarasinski::new(0.1, 0.3, 0.01, curve(0, Interpolation::LinearZero)).unwrap();
    let mut levels = vec![0.0; model.paths_workspace_len(7.0, 0).unwrap()];
    let paths = model.paths(7.0, 0, &mut levels).unwrap();
    let simulation =
        Simulation::new(6.25, 200).unwrap().with_scheme(Scheme::Exact).with_sampling(Sampling::Sobol);
    let simulation = simulation.with_record_every(8).unwrap().with_paths(0, 1 << 16).unwrap();
    let mut workspace = vec![0.0; simulation.workspace_len().unwrap()];
    let caplet = |_: &[f64], deflators: &[f64]| (deflators[24] - 1.01 * deflators[25]).max(0.0);
    let future = |_: &[f64], deflators: &[f64]| deflators[24] / deflators[25] - 1.01;
    for (payoff, value) in
        [(LegPayoff::Cap, Payoff::Custom(&caplet)), (LegPayoff::Future, Payoff::Custom(&future))]
    {
        let mut tally = Tally::default();
        let r = model.today().unwrap().rate();
        paths.monte_carlo(r, &simulation, &MonteCarlo::new(value), &mut workspace, &mut tally).unwrap();
        let simulated = tally.estimate().unwrap();
        let solved = price(&model, &one_leg(RateIndex::Overnight, payoff, [6.0, 6.25, 0.25], 0.04)).unwrap();
        assert!(simulated.standard_error < 2e-6);
        assert_near(simulated.value, solved.price, 4.0 * simulated.standard_error + 3.0 * solved.error);
    }
}

fn calibrate<'a>(
    model: &BlackKarasinski<'a>,
    quotes: &[TradeQuote],
    weights: &[f64],
    options: &CalibrationOptions,
    residuals: &mut [f64],
) -> Result<Calibration<BlackKarasinski<'a>>, QuoteError> {
    let pricing = TradeOptions::new();
    let quotes = TradeQuotes::new(quotes, weights);
    let mut workspace = vec![f64::NAN; model.calibration_workspace_len(&quotes, &pricing)?];
    model.calibrate(&quotes, &pricing, options, &mut workspace, residuals)
}

fn priced<'a>(model: &BlackKarasinski, deals: &'a [Deal]) -> Vec<TradeQuote<'a>> {
    deals.iter().map(|deal| TradeQuote::new(deal.trade(), None, price(model, deal).unwrap().price)).collect()
}

#[test]
fn calibration_recovers_the_parameters_that_made_its_quotes() {
    Sweep::run("Black-Karasinski calibration", 6, 0.0, |sweep, inputs, seed| {
        let number = inputs.below(2);
        let curve = curve(number, INTERPOLATIONS[inputs.below(3)]);
        let kappa = [inputs.uniform(-0.05, 0.1), inputs.log_uniform(0.02, 1.0)][inputs.below(2)];
        let model =
            BlackKarasinski::new(kappa, inputs.uniform(0.1, 0.6), [0.0, 0.03][number], curve).unwrap();
        let strike = [0.033, 0.001][number];
        let deals = [
            Deal::swaption(1.0, 3.0, strike),
            Deal::swaption(2.0, 10.0, strike),
            Deal::swaption(7.0, 9.0, strike),
            one_leg(RateIndex::Term, LegPayoff::Floor, [0.5, 4.0, 0.5], strike),
        ];
        let mut quotes = priced(&model, &deals);
        let normal = quotes[1].volatility(curve, None, Convention::Normal).unwrap();
        quotes[1] = TradeQuote::new(deals[1].trade(), Some(Convention::Normal), normal);
        let found = calibrate(&model, &quotes, &[], &CalibrationOptions::default(), &mut []).unwrap();
        assert!(found.converged && found.on_bound.is_empty() && found.unidentified.is_empty(), "{found:?}");
        sweep.answered(found.model.kappa(), kappa, 1e-6, &seed);
        sweep.answered(found.model.sigma(), model.sigma(), 1e-6, &seed);
        Some(())
    });
}

#[test]
fn calibration_reports_bounds_and_what_is_left_open() {
    let model = BlackKarasinski::new(0.1, 0.3, 0.0, curve(0, Interpolation::LinearZero)).unwrap();
    let deals = [Deal::swaption(1.0, 3.0, 0.03), Deal::swaption(4.0, 8.0, 0.04), Deal::swap(1.0, 2.0, 0.03)];
    let quotes = priced(&model, &deals);
    let free = CalibrationOptions::default();
    let refusal = calibrate(&model, &quotes, &[], &free, &mut []).unwrap_err();
    assert_eq!(refusal.quote, Some(2));

    let found = calibrate(&model, &quotes, &[1.0, 0.0, 0.0], &free, &mut []).unwrap();
    assert!(found.rms_error < 1e-10 && found.unidentified.contains(Parameter::Kappa));
    let held = free.with_fixed(Parameter::Kappa, 0.1).unwrap();
    let found = calibrate(&model, &quotes, &[1.0, 0.0, 0.0], &held, &mut []).unwrap();
    assert!(found.unidentified.is_empty() && found.on_bound.is_empty());
    assert_near(found.model.sigma(), 0.3, 1e-8);

    // This receiver is many deviations out of the money under a lognormal rate, whatever the market makes of it.
    let far = Deal::swaption(1.0, 3.0, 0.003);
    let mixed = [quotes[0], quotes[1], TradeQuote::new(far.trade(), Some(Convention::Normal), 0.009)];
    let refusal = calibrate(&model, &mixed, &[1.0, 1.0, 0.01], &held, &mut []).unwrap_err();
    assert_eq!((refusal.cause, refusal.quote), (Error::QuoteTooFar, Some(2)));

    let mut residuals = [f64::NAN; 3];
    let bounded = free.with_bounds(Parameter::Kappa, 0.2, 1.0).unwrap();
    let found = calibrate(&model, &quotes, &[1.0, 3.0, 0.0], &bounded, &mut residuals).unwrap();
    assert!(found.converged && found.on_bound.contains(Parameter::Kappa) && found.model.kappa() == 0.2);
    let volatility = |quote: &TradeQuote| quote.volatility(model.curve(), None, Convention::Normal).unwrap();
    let errors = |sigma: f64| {
        let model = BlackKarasinski::new(0.2, sigma, 0.0, model.curve()).unwrap();
        let modelled = priced(&model, &deals[..2]);
        [0, 1].map(|row| volatility(&modelled[row]) - volatility(&quotes[row]))
    };
    let rms = |[first, second]: [f64; 2]| (0.25 * first * first + 0.75 * second * second).sqrt();
    let best = errors(found.model.sigma());
    assert_near(residuals[1], best[1], 1e-12);
    assert_eq!(residuals[2], 0.0);
    assert_near(found.rms_error, rms(best), 1e-12);
    assert!([0.9995, 1.0005].iter().all(|factor| rms(errors(factor * found.model.sigma())) > rms(best)));
}

/// No parameters fit these quotes, which lie on two curves and far into the money too.
#[test]
fn calibration_finds_the_least_squares_of_a_rough_market() {
    Sweep::run("Black-Karasinski on rough markets", 3, 0.0, |sweep, inputs, seed| {
        let world = World::random(inputs);
        let shift = [0.0, inputs.log_uniform(0.01, 10.0)][inputs.below(2)];
        let model = BlackKarasinski::new(0.0, 0.0, shift, world.curve()).unwrap();
        let level = inputs.uniform(0.004, 0.012);
        (level < 0.5 * (world.discount[3] + shift)).then_some(())?;
        let strike = world.discount[3];
        let deals = [
            Deal::swaption(0.25, 5.25, 0.0),
            Deal::swaption(2.0, 4.0, strike - 0.025),
            Deal::swaption(3.0, 13.0, strike + 0.01),
            Deal::swaption(10.0, 12.0, strike),
            one_leg(RateIndex::Overnight, LegPayoff::Cap, [0.0, 3.0, 0.25], strike),
        ];
        let mut quotes = deals.each_ref().map(|deal| {
            TradeQuote::new(deal.trade(), Some(Convention::Normal), level * inputs.uniform(0.8, 1.2))
        });
        quotes[0] = quotes[0].at_the_money();
        let pricing = world.options();
        let list = TradeQuotes::new(&quotes, &[]);
        let mut workspace = vec![f64::NAN; model.calibration_workspace_len(&list, &pricing).unwrap()];
        let mut fit = |options| model.calibrate(&list, &pricing, &options, &mut workspace, &mut []);
        let free = CalibrationOptions::default();
        let best = match fit(free) {
            Ok(best) => best,
            Err(error) if error.cause == Error::ForwardBelowShift => return None,
            Err(error) if error.cause == Error::QuoteTooFar && error.quote == Some(1) => return None,
            Err(error) => {
                sweep.refused(error.cause, &seed);
                return Some(());
            }
        };
        assert!(best.converged, "{best:?} at {seed}");
        let near = [-0.002, 0.002].map(|step| best.model.kappa() + step);
        let kappas =
            [-0.1, 0.0, 0.2, 1.0].into_iter().chain(near).filter(|kappa| (-0.3..10.0).contains(kappa));
        let others = kappas.filter_map(|kappa| fit(free.with_fixed(Parameter::Kappa, kappa).unwrap()).ok());
        let least = others.map(|other| other.rms_error).fold(best.rms_error, f64::min);
        sweep.answered(best.rms_error, least, 1e-5 * least, &seed);
        Some(())
    });
}
