//! Random trades: the engine against the closed form, the PDE and itself refined, and gradients against bumps.

use crate::common::Inputs;
use crate::common::sweep::Sweep;
use crate::random_trades::{Deal, World, slope_and_kink};
use shortrate::prelude::*;
use shortrate::{CashFlows, Contract, Exercise, LegPayoff, PdeOptions, Right, RightKind, TradeRisk};

/// For a notional of 1.
const ROUNDING: f64 = 1e-12;

/// Now and then a σ is 0 or all but 0, which leaves dates with no noise between them.
fn wild_world(inputs: &mut Inputs) -> World {
    let mut world = World::random(inputs);
    if inputs.below(4) == 0 {
        let piece = inputs.below(world.sigmas.len());
        world.sigmas[piece] *= [0.0, inputs.log_uniform(1e-4, 0.1)][inputs.below(2)];
    }
    world
}

#[test]
fn rights_that_are_never_used_leave_the_closed_form() {
    Sweep::run("one right among useless ones", 400, 0.0, |sweep, inputs, seed| {
        let world = wild_world(inputs);
        let european = Deal::random(inputs, LegPayoff::Coupons).with_random_rights(inputs, 1, false);
        let right = european.rights[0];
        let useless = (0..=inputs.below(6)).map(|_| {
            let date =
                right.start + [inputs.uniform(-8.0, 8.0), inputs.uniform(-0.02, 0.02)][inputs.below(2)];
            Right::on(right.kind(), date).with_broken_period(right.broken_period()).with_fee(1e3)
        });
        let bermudan = european.clone().with_rights(useless.collect::<Vec<_>>());
        let expected = world.price(&european).unwrap();
        match world.price(&bermudan) {
            // A fee that is never paid still counts in the noise.
            Ok(found) => sweep.answered(found.price, expected.price, found.error + ROUNDING, &seed),
            Err(error) => sweep.refused(error, &seed),
        }
        Some(())
    });
}

#[test]
fn a_finer_grid_moves_a_price_by_less_than_its_error() {
    for (name, cases, has_windows) in
        [("dates against more nodes", 300, false), ("windows against more dates", 40, true)]
    {
        Sweep::run(name, cases, 0.0, |sweep, inputs, seed| {
            let world = wild_world(inputs);
            let deal = Deal::random(inputs, LegPayoff::Coupons).with_random_rights(inputs, 12, has_windows);
            // Useless rights just after each date make the grid finer there.
            let close = deal.rights.iter().filter(|_| !has_windows).map(|&(mut right)| {
                right.start += 0.01;
                right.end += 0.01;
                right.with_fee(2.0 + 100.0 * world.sigmas.iter().sum::<f64>()).with_strike(right.strike)
            });
            let finer = deal.clone().with_rights(close.collect::<Vec<_>>());
            let options = world.options().with_grid(40_000, 4).unwrap();
            let expected = finer.price(&world.model().today().unwrap(), &options).ok()?;
            match world.price(&deal) {
                Ok(found) => sweep.answered(
                    found.price,
                    expected.price,
                    3.0 * found.error + expected.error + ROUNDING,
                    &seed,
                ),
                Err(error) => sweep.refused(error, &seed),
            }
            Some(())
        });
    }
}

#[test]
fn callable_bonds_agree_with_the_pde() {
    Sweep::run("callable bonds against the PDE", 30, 0.0, |sweep, inputs, seed| {
        let world = World { spread: 0.0, ..World::random(inputs) };
        let years = 3 + inputs.below(20);
        let rate = world.discount[3] + inputs.uniform(-0.01, 0.01);
        let mut deal = Deal::bond(0.0, years as f64, 1.0, rate);
        let (mut calls, mut puts) = (Vec::new(), Vec::new());
        for _ in 0..=inputs.below(5) {
            let start = inputs.below(2 * years) as f64 / 2.0;
            let end = (start + [0.0, inputs.uniform(0.0, 5.0)][inputs.below(2)]).min(years as f64 - 0.25);
            let is_call = inputs.below(3) > 0;
            let strike = 100.0 + if is_call { inputs.uniform(0.0, 3.0) } else { inputs.uniform(-3.0, 0.0) };
            let kind = if is_call { RightKind::IssuerCall } else { RightKind::HolderPut };
            deal.rights.push(Right::between(kind, start, end).with_strike(strike));
            if is_call { &mut calls } else { &mut puts }.push(Exercise {
                start,
                end,
                strike,
                accrual: 100.0 * rate,
            });
        }
        let coupons = &deal.legs[0].1;
        let times: Vec<f64> = coupons.iter().map(|period| period.payment).collect();
        let amounts: Vec<f64> = coupons.iter().map(|period| 100.0 * rate + period.principal).collect();
        let contract = Contract::bond(CashFlows::new(&times, &amounts).unwrap(), &calls, &puts).unwrap();
        let grid = PdeOptions::default().with_grid(1200, 1200).unwrap();
        let r = world.curve().forward(0.0).unwrap();
        let expected =
            world.model().pde_price(r, &contract, &grid, &mut vec![0.0; grid.workspace_len()]).unwrap();
        let found = world.price(&deal).unwrap();
        sweep.answered(
            found.price,
            expected.price,
            3.0 * (found.error + expected.error) + 100.0 * ROUNDING,
            &seed,
        );
        Some(())
    });
}

#[test]
fn risk_agrees_with_bumps() {
    const BUMP: f64 = 2e-6;
    Sweep::run("risk against bumps", 250, 0.0, |sweep, inputs, seed| {
        let world = World::random(inputs);
        let payoff = [LegPayoff::Cap, LegPayoff::Floor, LegPayoff::Future].get(inputs.below(9)).copied();
        let mut deal = Deal::random(inputs, payoff.unwrap_or_default());
        let has_windows = inputs.below(10) == 0;
        if payoff.is_none() && inputs.below(5) > 0 {
            let most = [1, 10][inputs.below(2)];
            deal = deal.with_random_rights(inputs, most, has_windows);
        }
        let mut rows = [&world.discount, &world.forecast, &world.sigmas].map(|row| vec![f64::NAN; row.len()]);
        let [discount_deltas, forecast_deltas, vegas] = &mut rows;
        let mut risk = TradeRisk { discount_deltas, forecast_deltas, vegas };
        let options = world.options();
        let found =
            world.model().trade_risk(&deal.trade(), &options, &mut deal.workspace(&options), &mut risk);
        assert_eq!(found, world.price(&deal));
        for (kind, row) in rows.iter().enumerate().filter(|(_, row)| !row.is_empty()) {
            // One random direction tests the whole row.
            let direction: Vec<f64> = row.iter().map(|_| inputs.uniform(-1.0, 1.0)).collect();
            let price_at = |length: f64| {
                let mut moved = world.clone();
                let values = [&mut moved.discount, &mut moved.forecast, &mut moved.sigmas]
                    .into_iter()
                    .nth(kind)
                    .unwrap();
                values.iter_mut().zip(&direction).for_each(|(value, step)| *value += length * step);
                moved.price(&deal).unwrap().price
            };
            let (expected, kink) = slope_and_kink(price_at, BUMP);
            let actual: f64 = row.iter().zip(&direction).map(|(slope, step)| slope * step).sum();
            let size: f64 = row.iter().map(|slope| slope.abs()).sum();
            sweep.answered(actual, expected, 1e-4 * size + 2e-5 + kink, &(seed, kind));
        }
        Some(())
    });
}
