//! Scenarios with tenors under the models of several factors.

use crate::common::{assert_near, curve, dates, mean_and_error, table};
use crate::g2::{USUAL, flat, parameters};
use crate::random_trades::{Deal, periods};
use shortrate::prelude::*;
use shortrate::{
    BdfsParameters, BdfsState, Error, G2Parameters, Interpolation, LegPayoff, OptionKind, RateIndex,
    Schedule, Scheme, Side, TradeOptions,
};

fn scenarios<M: Simulate>(model: &M, start: M::State, simulation: &Simulation, tenors: &[f64]) -> Vec<f64> {
    let mut out = vec![f64::NAN; simulation.scenarios_len(tenors.len()).unwrap()];
    model.scenarios(start, simulation, tenors, 0.0, &mut out).unwrap();
    out
}

#[track_caller]
fn assert_mean(values: impl Iterator<Item = f64>, expected: f64) {
    let (mean, error) = mean_and_error(values);
    assert_near(mean, expected, 4.0 * error);
}

/// The log of the deflator is linear in the normals, so one path for each of them gives its whole law.
#[test]
fn exact_steps_give_the_integral_its_law() -> Result<(), Error> {
    const NORMALS: usize = 9;
    let mut normals = [0.0; (NORMALS + 1) * NORMALS];
    (0..NORMALS).for_each(|k| normals[(k + 1) * NORMALS + k] = 1.0);
    for row in table("g2_bonds") {
        let rate = [row["rate"]];
        let model = G2::new(parameters(&row), flat(&rate))?;
        let simulation = Simulation::new(row["t"], 3)?.with_scheme(Scheme::Exact);
        let simulation = simulation.with_paths(0, NORMALS as u64 + 1)?.with_normals(&normals)?;
        let out = scenarios(&model, model.initial_state()?, &simulation, &[row["tau"]]);
        let law = |log: &dyn Fn(&[f64]) -> f64| {
            let logs: Vec<f64> = out.chunks(12).map(|path| log(&path[9..])).collect();
            (logs[0], logs.iter().map(|log| (log - logs[0]).powi(2)).sum::<f64>())
        };
        let (mean, variance) = law(&|last| last[1].ln());
        let expected = row["integral_variance"];
        assert_near(variance, expected, 1e-11 * expected + 2e-15 * expected.sqrt());
        assert_near(mean + 0.5 * variance, -rate[0] * row["t"], 1e-15 + 1e-11 * expected.sqrt());
        let (mean, variance) = law(&|last| last[1].ln() - row["tau"] * last[2]);
        assert_near(mean + 0.5 * variance, -rate[0] * (row["t"] + row["tau"]), 1e-12 * variance.max(1.0));
    }
    Ok(())
}

#[test]
fn scenarios_price_a_swaption_as_its_formula_does() -> Result<(), Error> {
    let curve = curve(0, Interpolation::MonotoneCubic);
    let tenors = [1.0, 2.0, 3.0, 4.0];
    for (rho, scheme, steps) in
        [(-0.7, Scheme::Exact, 1), (-1.0, Scheme::Exact, 4), (0.5, Scheme::Euler, 300)]
    {
        let model = G2::new(G2Parameters { rho, ..USUAL }, curve)?;
        let simulation = Simulation::new(3.0, steps)?.with_scheme(scheme).with_record_every(steps)?;
        let out = scenarios(&model, model.initial_state()?, &simulation.with_paths(0, 100_000)?, &tenors);
        let payoffs = out.chunks(12).map(|path| {
            let bonds = [0, 1, 2, 3].map(|k| (-tenors[k] * path[8 + k]).exp());
            path[7] * (1.0 - bonds[3] - 0.03 * bonds.iter().sum::<f64>()).max(0.0)
        });
        assert_mean(
            payoffs,
            model.today()?.swaption(OptionKind::Call, 0.03, Schedule::new(&dates(3.0, 1.0, 4))?)?,
        );
        assert_near(out[5], curve.zero_yield(4.0)?, 1e-16);
    }
    Ok(())
}

/// Large σs and long periods make each convexity many times the paths' error.
#[test]
fn scenarios_agree_with_the_convexities_of_trades() -> Result<(), Error> {
    let model = G2::new(G2Parameters { sigma: 0.12, second_sigma: 0.05, ..USUAL }, flat(&[0.03]))?;
    let simulation = Simulation::new(9.0, 3)?.with_scheme(Scheme::Exact).with_paths(0, 200_000)?;
    let out = scenarios(&model, model.initial_state()?, &simulation, &[3.0]);
    for index in [RateIndex::Term, RateIndex::Overnight] {
        for payoff in [LegPayoff::Coupons, LegPayoff::Cap, LegPayoff::Future] {
            let mut paid_late = periods(3.0, 6.0, 3.0);
            paid_late[0].payment = 9.0;
            let deal = Deal::default().with_leg(Side::Receive, index, payoff, paid_late);
            let values = out.chunks(12).map(|path| {
                let growth = if index == RateIndex::Term { (3.0 * path[5]).exp() } else { path[4] / path[7] };
                let coupon = if payoff == LegPayoff::Cap { (growth - 1.0).max(0.0) } else { growth - 1.0 };
                if payoff == LegPayoff::Future { coupon } else { coupon * path[10] }
            });
            assert_mean(values, deal.price(&model.today()?, &TradeOptions::new())?.price);
        }
    }
    Ok(())
}

#[test]
fn plain_paths_are_the_scenarios_rates() -> Result<(), Error> {
    let model = G2::new(USUAL, curve(1, Interpolation::LinearZero))?;
    let simulation = Simulation::new(5.0, 70)?.with_scheme(Scheme::Exact).with_paths(0, 37)?;
    let mut rates = vec![f64::NAN; 37 * 71];
    model.simulate(model.initial_state()?, &simulation, &mut rates)?;
    let out = scenarios(&model, model.initial_state()?, &simulation, &[]);
    assert!(out.iter().step_by(2).eq(&rates));
    Ok(())
}

#[test]
fn bdfs_zero_rates_follow_its_three_factors() -> Result<(), Error> {
    let parameters = BdfsParameters {
        alpha: 0.6,
        rho: 0.4,
        k: 0.8,
        omega: 4e-4,
        lambda: 0.02,
        beta: 0.2,
        nu: 0.05,
        eta: 0.01,
    };
    let (model, start) = (Bdfs::new(parameters)?, BdfsState { r: 0.03, v: 9e-4, m: 0.04 });
    let simulation = Simulation::new(0.25, 1)?.with_normals(&[0.0, 0.0, 0.0])?;
    let tenors = [0.0, 0.5, 10.0];
    let out = scenarios(&model, start, &simulation, &tenors);
    let stepped = BdfsState { r: 0.03 + 0.15 * 0.01, v: 9e-4 - 0.2 * 5e-4, m: 0.04 + 0.05 * 0.01 };
    for (record, state) in out.chunks(5).zip([start, stepped]) {
        for (actual, tenor) in record[2..].iter().zip(tenors) {
            assert_near(*actual, model.zero_yield(state, tenor)?, 1e-16);
        }
    }
    let simulation = Simulation::new(2.0, 200)?.with_record_every(200)?.with_paths(0, 20_000)?;
    let out = scenarios(&model, start, &simulation, &[8.0]);
    assert_mean(out.chunks(6).map(|path| path[4] * (-8.0 * path[5]).exp()), model.zcb(start, 10.0)?);
    Ok(())
}
