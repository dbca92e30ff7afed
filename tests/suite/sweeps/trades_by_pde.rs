//! The PDE for trades: against the Gaussian formulas and engine, against CIR's formulas, and against the PDE for contracts.

use crate::common::sweep::Sweep;
use crate::common::{Inputs, dates};
use crate::random_trades::{Deal, World, periods};
use shortrate::prelude::*;
use shortrate::{
    CashFlows, Contract, Error, Exercise, LegPayoff, OptionKind, PdeOptions, RateIndex, Right, RightKind,
    Schedule, Side, TradeOptions, TradePrice,
};

fn record(sweep: &mut Sweep, found: Result<TradePrice, Error>, expected: f64, slack: f64, seed: u64) {
    match found {
        Ok(found) => sweep.answered(found.price, expected, 3.0 * found.error + slack, &seed),
        Err(error) => sweep.refused(error, &seed),
    }
}

fn random_cir(inputs: &mut Inputs) -> (Cir, f64) {
    let model =
        Cir::new(inputs.log_uniform(0.01, 3.0), inputs.uniform(0.0, 0.1), inputs.log_uniform(0.005, 0.4));
    (model.unwrap(), [0.0, inputs.uniform(0.0, 0.1), inputs.uniform(0.0, 0.1)][inputs.below(3)])
}

#[test]
fn every_trade_agrees_with_the_gaussian_engine() {
    Sweep::run("trades by the PDE against Vasicek", 150, 0.02, |sweep, inputs, seed| {
        let world = World::random(inputs);
        let payoff = [LegPayoff::Cap, LegPayoff::Floor, LegPayoff::Future].get(inputs.below(9)).copied();
        let mut deal = Deal::random(inputs, payoff.unwrap_or_default());
        if payoff.is_none() && inputs.below(5) > 0 {
            let most = [1, 10][inputs.below(2)];
            let has_windows = inputs.below(6) == 0;
            deal = deal.with_random_rights(inputs, most, has_windows);
        }
        let (kappa, theta, sigma, r) = (world.kappa, world.discount[5], world.sigmas[0], world.discount[0]);
        let expected = deal
            .price(&Vasicek::new(kappa, theta, sigma).unwrap().at_rate(r).unwrap(), &world.options())
            .unwrap();
        // A bond that is worth many times its face is beyond any promise that is made in face.
        (expected.legs.abs() < 5.0).then_some(())?;
        let terms = |_, r| shortrate::LocalTerms::new(kappa * (theta - r), sigma);
        let found = match inputs.below(2) {
            0 => deal.price(&Diffusion::new(terms).at_rate(r).unwrap(), &world.options()),
            _ => {
                let pieces =
                    [shortrate::AffineTerms { a: -kappa, b: kappa * theta, c: 0.0, d: sigma * sigma }];
                deal.price(&Affine::piecewise(&[], &pieces).unwrap().at_rate(r).unwrap(), &world.options())
            }
        };
        if let Ok(found) = found {
            assert!((found.accrued - expected.accrued).abs() < 1e-12);
        }
        record(sweep, found, expected.price, expected.error, seed);
        Some(())
    });
}

#[test]
fn swaptions_and_caps_agree_with_the_formulas_of_cir() {
    Sweep::run("trades by the PDE against CIR", 120, 0.02, |sweep, inputs, seed| {
        let (model, r) = random_cir(inputs);
        let spot = model.at_rate(r).unwrap();
        let start = inputs.log_uniform(0.01, 10.0);
        let years = 1 + inputs.below(20);
        let times = dates(start, 1.0, years);
        let schedule = Schedule::new(&times).unwrap();
        let strike = spot.par_rate(schedule).unwrap() * inputs.uniform(0.8, 1.2);
        let end = start + years as f64;
        let (deal, expected) = if inputs.below(2) == 0 {
            (Deal::swaption(start, end, strike), spot.swaption(OptionKind::PAYER, strike, schedule))
        } else {
            let caplets = periods(start, end, 1.0).iter().map(|period| period.with_strike(strike)).collect();
            let cap = Deal::default().with_leg(Side::Receive, RateIndex::Term, LegPayoff::Cap, caplets);
            (cap, spot.cap(OptionKind::CAP, strike, schedule))
        };
        record(sweep, deal.price(&spot, &TradeOptions::new()), expected.ok()?, 0.0, seed);
        Some(())
    });
}

/// The rate is carried up from 0, and the errors of space and of time all but cancel on the finest grid.
#[test]
fn an_error_is_honest_where_the_grids_agree_by_chance() {
    let spot = Cir::new(0.585, 0.074, 0.06).unwrap().at_rate(0.0).unwrap();
    for step in 0..20 {
        let strike = 0.047 + 1e-4 * f64::from(step);
        let times = dates(0.019, 1.0, 6);
        let caplets = periods(0.019, 6.019, 1.0).iter().map(|period| period.with_strike(strike)).collect();
        let cap = Deal::default().with_leg(Side::Receive, RateIndex::Term, LegPayoff::Cap, caplets);
        let found = cap.price(&spot, &TradeOptions::new()).unwrap();
        let expected = spot.cap(OptionKind::CAP, strike, Schedule::new(&times).unwrap()).unwrap();
        assert!((found.price - expected).abs() <= 3.0 * found.error, "{found:?} for {expected} at {strike}");
    }
}

#[test]
fn callable_bonds_agree_with_the_pde_for_contracts() {
    fn check(
        model: &impl Pde,
        spot: &impl TradePricing,
        r: f64,
        sweep: &mut Sweep,
        inputs: &mut Inputs,
        seed: u64,
    ) -> Option<()> {
        let years = 3 + inputs.below(15);
        let rate = inputs.uniform(0.02, 0.07);
        let start = inputs.below(years) as f64;
        let calls: Vec<Exercise> = match inputs.below(3) {
            0 => vec![Exercise { start, end: years as f64 - 0.5, strike: 100.0, accrual: 100.0 * rate }],
            _ => (start as usize..years).map(|year| Exercise::on(year as f64, 100.0)).collect(),
        };
        let rights = calls
            .iter()
            .map(|call| Right::between(RightKind::IssuerCall, call.start, call.end).with_strike(100.0));
        let deal = Deal::bond(0.0, years as f64, 1.0, rate).with_rights(rights);
        let times = dates(1.0, 1.0, years - 1);
        let amounts: Vec<f64> = deal.legs[0].1.iter().map(|period| 100.0 * rate + period.principal).collect();
        let contract = Contract::bond(CashFlows::new(&times, &amounts).unwrap(), &calls, &[]).unwrap();
        let grid = PdeOptions::default();
        let expected = model.pde_price(r, &contract, &grid, &mut vec![0.0; grid.workspace_len()]).ok()?;
        record(sweep, deal.price(spot, &TradeOptions::new()), expected.price, 3.0 * expected.error, seed);
        Some(())
    }
    Sweep::run("trades by the PDE against contracts", 40, 0.03, |sweep, inputs, seed| {
        let r = inputs.uniform(0.005, 0.08);
        if inputs.below(3) == 0 {
            let model = Dothan::new(inputs.uniform(-0.05, 0.05), inputs.uniform(0.05, 0.6)).unwrap();
            return check(&model, &model.at_rate(r).unwrap(), r, sweep, inputs, seed);
        }
        let gamma = inputs.uniform(0.3, 1.6);
        let sigma = inputs.uniform(0.002, 0.02) / 0.05f64.powf(gamma);
        let model =
            Ckls::new(inputs.log_uniform(0.02, 2.0), inputs.uniform(0.01, 0.08), sigma, gamma).unwrap();
        check(&model, &model.at_rate(r).unwrap(), r, sweep, inputs, seed)
    });
}
