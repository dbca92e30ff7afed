//! G2++'s bonds, options and trades.

use crate::common::sweep::Sweep;
use crate::common::{Budget, Inputs, Row, assert_near, curve, dates, table};
use crate::random_trades::{Deal, World, periods};
use shortrate::prelude::*;
use shortrate::{
    Error, G2Parameters, G2State, Interpolation, LegPayoff, OptionKind, RateIndex, Right, RightKind,
    Schedule, Side, TradeOptions,
};

pub const USUAL: G2Parameters =
    G2Parameters { kappa: 0.5, sigma: 0.01, second_kappa: 0.05, second_sigma: 0.012, rho: -0.7 };

pub fn parameters(row: &Row) -> G2Parameters {
    G2Parameters {
        kappa: row["kappa"],
        sigma: row["sigma"],
        second_kappa: row["second_kappa"],
        second_sigma: row["second_sigma"],
        rho: row["rho"],
    }
}

pub fn flat(rate: &[f64; 1]) -> Curve<'_> {
    Curve::new(&[1.0], rate, Interpolation::LinearZero).unwrap()
}

fn random_parameters(inputs: &mut Inputs) -> G2Parameters {
    let kappa = inputs.log_uniform(0.05, 3.0);
    G2Parameters {
        kappa,
        sigma: inputs.log_uniform(0.002, 0.03),
        second_kappa: [0.0, inputs.uniform(-0.03, 0.1), kappa * inputs.uniform(0.1, 1.5)][inputs.below(3)],
        second_sigma: inputs.log_uniform(0.002, 0.015),
        rho: [-1.0, 1.0, inputs.uniform(-1.0, 0.0), inputs.uniform(-1.0, 1.0)][inputs.below(4)],
    }
}

fn bermudan(strike: f64) -> Deal {
    Deal::swap(1.0, 10.0, strike).with_rights((1..10).map(|year| Right::on(RightKind::Buy, f64::from(year))))
}

#[test]
fn bonds_and_their_options_match_mpmath() -> Result<(), Error> {
    let mut budget = Budget::default();
    for row in table("g2_bonds") {
        let rate = [row["rate"]];
        let model = G2::new(parameters(&row), flat(&rate))?;
        let (later, state, tau) =
            (model.at_time(row["t"])?, G2State { r: row["r"], y: row["y"] }, row["tau"]);
        for (name, actual) in
            [("yield", later.zero_yield(state, tau)?), ("forward", later.forward(state, tau)?)]
        {
            budget.check(&format!("G2++ {name}"), actual, row[name], 4e-15 * row[name].abs().max(0.1), &row);
        }
        let call = model.today()?.zcb_option(OptionKind::Call, row["strike"], row["t"], row["t"] + tau)?;
        budget.check("G2++ option on a zero", call, row["call"], 1e-15 * row["strike"].max(1.0), &row);
    }
    Ok(())
}

#[test]
fn swaptions_match_mpmath() -> Result<(), Error> {
    let mut budget = Budget::default();
    for row in table("g2_swaptions") {
        let rate = [row["rate"]];
        let today = G2::new(parameters(&row), flat(&rate))?.today()?;
        let (expiry, strike) = (row["expiry"], row["strike"]);
        let times = dates(expiry, 1.0, row["years"] as usize);
        let schedule = Schedule::new(&times)?;
        let payer = today.swaption(OptionKind::Call, strike, schedule)?;
        let bound = 2e-15 + 1e-13 * payer;
        budget.check("G2++ swaption", payer, row["payer"], bound, &row);
        let trade =
            Deal::swaption(expiry, expiry + row["years"], strike).price(&today, &TradeOptions::new())?;
        budget.check("G2++ swaption as a trade", trade.price, row["payer"], 2.0 * bound, &row);
        let receiver = today.swaption(OptionKind::Put, strike, schedule)?;
        assert_near(
            payer - receiver,
            flat(&rate).swap(strike, schedule)?,
            4e-15 + 1e-13 * (payer + receiver),
        );
    }
    Ok(())
}

#[test]
fn bermudans_on_two_curves_match_fourier_transforms() -> Result<(), Error> {
    for row in table("g2_bermudans") {
        let (rate, forecast) = ([row["rate"]], [row["forecast"]]);
        let today = G2::new(parameters(&row), flat(&rate))?.today()?;
        let found =
            bermudan(row["strike"]).price(&today, &TradeOptions::new().with_forecast(flat(&forecast)))?;
        assert!(row["change"] < 3e-7 && found.error < 3e-8);
        assert_near(found.price, row["price"], row["change"]);
    }
    Ok(())
}

/// Two factors that add up to one with this κ and σ.
fn disguised(inputs: &mut Inputs, kappa: f64, sigma: f64) -> G2Parameters {
    let (other, rho) = (inputs.log_uniform(0.01, 3.0), inputs.uniform(-0.9, 1.0));
    let each = sigma / (2.0 + 2.0 * rho).sqrt();
    let [kappa, sigma, second_kappa, second_sigma, rho] = [
        [kappa, sigma, other, 0.0, rho],
        [other, 0.0, kappa, sigma, rho],
        [kappa, each, kappa, each, rho],
        [kappa, 3.0 * sigma, kappa, 2.0 * sigma, -1.0],
    ][inputs.below(4)];
    G2Parameters { kappa, sigma, second_kappa, second_sigma, rho }
}

fn compare_with_hull_white(name: &str, cases: u64, deal: impl Fn(&mut Inputs) -> Deal) {
    Sweep::run(name, cases, 0.02, |sweep, inputs, seed| {
        let (world, deal) = (World::random(inputs), deal(inputs));
        let one = HullWhite::new(world.kappa, world.sigmas[0], world.curve()).unwrap();
        let expected = deal.price(&one.today().unwrap(), &world.options()).ok()?;
        let parameters = disguised(inputs, world.kappa, world.sigmas[0]);
        let today = G2::new(parameters, world.curve()).unwrap().today().unwrap();
        match deal.price(&today, &world.options()) {
            Ok(found) => {
                let bound = 3.0 * (found.error + expected.error) + 2e-13 * expected.legs.abs().max(1.0);
                sweep.answered(found.price, expected.price, bound, &(seed, parameters));
                assert_near(found.accrued, expected.accrued, 1e-15);
            }
            Err(error) => sweep.refused(error, &(seed, parameters)),
        }
        Some(())
    });
}

#[test]
fn one_factor_in_disguise_is_hull_white() {
    compare_with_hull_white("G2++ as Hull-White: legs", 300, |inputs| {
        let payoff =
            [LegPayoff::Coupons, LegPayoff::Cap, LegPayoff::Floor, LegPayoff::Future][inputs.below(4)];
        Deal::random(inputs, payoff)
    });
    for (name, cases, most, has_windows) in
        [("one date", 300, 1, false), ("several dates", 60, 8, false), ("windows", 6, 2, true)]
    {
        compare_with_hull_white(&format!("G2++ as Hull-White: {name}"), cases, |inputs| {
            Deal::random(inputs, LegPayoff::Coupons).with_random_rights(inputs, most, has_windows)
        });
    }
}

/// Rights that cost too much to use leave the price alone, but take it through the grids of their dates.
#[test]
fn the_grids_agree_with_the_formula() {
    Sweep::run("G2++ grids against the formula", 60, 0.02, |sweep, inputs, seed| {
        let (world, parameters) = (World::random(inputs), random_parameters(inputs));
        let today = G2::new(parameters, world.curve()).unwrap().today().unwrap();
        let deal = Deal::random(inputs, LegPayoff::Coupons).with_random_rights(inputs, 1, false);
        let right = deal.rights[0];
        let expected = deal.price(&today, &world.options()).ok().filter(|_| right.start > 0.5)?;
        let useless = [0.3, 0.55, 0.8].map(|share| {
            let mut earlier = right.with_fee(100.0);
            (earlier.start, earlier.end) = (share * right.start, share * right.start);
            earlier
        });
        match deal.with_rights(useless).price(&today, &world.options()) {
            Ok(found) => sweep.answered(found.price, expected.price, 3.0 * found.error, &(seed, parameters)),
            Err(error) => sweep.refused(error, &(seed, parameters)),
        }
        Some(())
    });
}

/// Dates that are never used change every grid, and must not change the price.
#[test]
fn bermudans_are_within_their_errors() {
    Sweep::run("G2++ Bermudans, with dates added", 30, 0.04, |sweep, inputs, seed| {
        let (world, parameters) = (World::random(inputs), random_parameters(inputs));
        let today = G2::new(parameters, world.curve()).unwrap().today().unwrap();
        let deal = bermudan(world.discount[3] + inputs.uniform(-0.01, 0.01));
        let useless = (1..9).map(|year| Right::on(RightKind::Buy, f64::from(year) + 0.5).with_fee(100.0));
        let prices =
            [deal.clone(), deal.with_rights(useless)].map(|deal| deal.price(&today, &world.options()));
        match prices {
            [Ok(plain), Ok(finer)] => sweep.answered(
                plain.price,
                finer.price,
                3.0 * (plain.error + finer.error),
                &(seed, parameters),
            ),
            [Err(error), _] | [_, Err(error)] => sweep.refused(error, &(seed, parameters)),
        }
        Some(())
    });
}

#[test]
fn a_plain_cap_is_that_trade() -> Result<(), Error> {
    let today = G2::new(USUAL, curve(0, Interpolation::MonotoneCubic))?.today()?;
    for (kind, payoff) in [(OptionKind::Call, LegPayoff::Cap), (OptionKind::Put, LegPayoff::Floor)] {
        let caplets = periods(0.0, 7.0, 0.25).iter().map(|period| period.with_strike(0.03)).collect();
        let deal = Deal::default().with_leg(Side::Receive, RateIndex::Term, payoff, caplets);
        let plain = today.cap(kind, 0.03, Schedule::new(&dates(0.0, 0.25, 28))?)?;
        assert_near(plain, deal.price(&today, &TradeOptions::new())?.price, 1e-14);
    }
    Ok(())
}

#[test]
fn factors_that_cancel_leave_the_best_date() -> Result<(), Error> {
    let curve = curve(0, Interpolation::LinearZero);
    let values =
        (1..10).map(|year| curve.swap(0.034, Schedule::new(&dates(year as f64, 1.0, 10 - year)).unwrap()));
    let best = values.map(Result::unwrap).fold(0.0, f64::max);
    for sigma in [0.0, 0.01] {
        let still = G2Parameters { kappa: 0.1, sigma, second_kappa: 0.1, second_sigma: sigma, rho: -1.0 };
        assert_near(
            bermudan(0.034).price(&G2::new(still, curve)?.today()?, &TradeOptions::new())?.price,
            best,
            1e-12,
        );
    }
    Ok(())
}

#[test]
fn a_callable_has_its_spread_and_duration() -> Result<(), Error> {
    let today = G2::new(USUAL, curve(0, Interpolation::LinearZero))?.today()?;
    let calls = (3..12).map(|year| Right::on(RightKind::IssuerCall, f64::from(year)).with_strike(100.0));
    let deal = Deal::bond(0.0, 12.0, 1.0, 0.045).with_rights(calls);
    let (trade, options) = (deal.trade(), TradeOptions::new().with_spread(0.007));
    let mut workspace = vec![f64::NAN; today.trade_workspace_len(&trade, &options)?];
    let found = today.trade_price(&trade, &options, &mut workspace)?;
    assert!(found.price < found.legs - 1.0);
    assert_near(today.trade_spread(&trade, found.clean_price, &options, &mut workspace)?, 0.007, 1e-9);
    let mut price_at = |spread| today.trade_price(&trade, &options.with_spread(spread), &mut workspace);
    let slope = (price_at(0.006)?.price - price_at(0.008)?.price) / 0.002;
    assert_near(today.trade_duration(&trade, &options, &mut workspace)?.duration, slope / found.price, 2e-3);
    Ok(())
}

#[test]
fn bad_input_is_named() -> Result<(), Error> {
    let curve = curve(0, Interpolation::LinearZero);
    for (parameters, cause) in [
        (G2Parameters { kappa: f64::NAN, ..USUAL }, Error::BadKappa),
        (G2Parameters { sigma: -0.01, ..USUAL }, Error::BadSigma),
        (G2Parameters { second_kappa: f64::INFINITY, ..USUAL }, Error::BadSecondKappa),
        (G2Parameters { second_sigma: -0.01, ..USUAL }, Error::BadSecondSigma),
        (G2Parameters { rho: 1.01, ..USUAL }, Error::BadRho),
        (G2Parameters { rho: f64::NAN, ..USUAL }, Error::BadRho),
    ] {
        assert_eq!(G2::new(parameters, curve), Err(cause));
    }
    let today = G2::new(USUAL, curve)?.today()?;
    let swaption =
        |periods| today.swaption(OptionKind::Call, 0.03, Schedule::new(&dates(1.0, 0.25, periods))?);
    assert!(swaption(120)? > 0.0);
    assert_eq!(swaption(121), Err(Error::TooManyPeriods));
    let deal = bermudan(0.03);
    assert_eq!(
        today.trade_price(&deal.trade(), &TradeOptions::new(), &mut []),
        Err(Error::WorkspaceTooShort)
    );
    assert_eq!(deal.price(&today, &TradeOptions::new().with_grid(256, 0)?), Err(Error::GridTooCoarse));
    Ok(())
}
