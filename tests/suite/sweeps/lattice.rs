//! The Black-Derman-Toy lattice on random curves, volatilities and contracts. The reference reads the fitted
//! rows, and works out each node from the definitions.

use crate::common::sweep::Sweep;
use crate::common::{INTERPOLATIONS, Inputs, PILLARS, dates};
use shortrate::OptionKind::{Call, Put};
use shortrate::prelude::*;
use shortrate::{BdtRow, CashFlows, Contract, Exercise, VolatilityKind};

/// The values at step `first`, of what `settle` makes of them at each later step and at that one.
fn roll_back(
    rows: &[BdtRow],
    dt: f64,
    first: usize,
    last: usize,
    settle: impl Fn(usize, f64) -> f64,
) -> Vec<f64> {
    let mut values = vec![settle(last, 0.0); last + 1];
    for step in (first..last).rev() {
        let rate = |node: usize| (rows[step].lowest.ln() + rows[step].ratio.ln() * node as f64).exp();
        let held = |node: usize| 0.5 * (values[node] + values[node + 1]) / (1.0 + rate(node) * dt);
        values = (0..=step).map(|node| settle(step, held(node))).collect();
    }
    values
}

/// Rights as the steps at which they start and end.
fn rights(inputs: &mut Inputs, steps: usize) -> Vec<(usize, usize)> {
    let mut right = |_| {
        let start = inputs.below(steps + 1);
        (start, if inputs.chance(0.5) { start } else { start + inputs.below(steps + 1 - start) })
    };
    (0..3).map(&mut right).collect()
}

#[test]
fn fitted_lattices_have_their_curve_and_volatility_and_price_by_definition() {
    Sweep::run("lattice", 300, 0.1, |sweep, inputs, seed| {
        let (level, slope) = (inputs.log_uniform(1e-4, 0.3), inputs.uniform(-0.15, 0.4));
        let zeros = PILLARS.map(|t| level * (1.0 + t).powf(slope));
        let curve = Curve::new(&PILLARS, &zeros, inputs.one_of(&INTERPOLATIONS)).unwrap();
        let (periods, per_period) = (2 + inputs.below(30), 1 + inputs.below(6));
        let (steps, kind) =
            (periods * per_period, inputs.one_of(&[VolatilityKind::Yield, VolatilityKind::ShortRate]));
        let dt = inputs.maturity() / steps as f64;
        // Yield volatilities that stay high for long belong to no lattice.
        let highest =
            if kind == VolatilityKind::Yield { 0.6 / (dt * steps as f64).sqrt().max(1.0) } else { 1.0 };
        let volatility = highest * if inputs.chance(0.05) { 0.0 } else { inputs.log_uniform(0.02, 1.0) };
        let case = (seed, level, slope, steps, dt, kind, volatility);
        let (mut rows, mut workspace) = (vec![BdtRow::default(); steps], vec![f64::NAN; 2 * steps + 2]);
        let tree = match Bdt::fit(&curve, kind, &[1.0], &[volatility], dt, &mut workspace, &mut rows) {
            Ok(tree) => tree,
            Err(error) => {
                sweep.refused(error, &case);
                return Some(());
            }
        };
        let rows = tree.rows();

        let last = 2 + inputs.below(steps - 1);
        let zero =
            |first| roll_back(rows, dt, first, last, |step, held| if step == last { 1.0 } else { held });
        sweep.answered(zero(0)[0], curve.zcb(dt * last as f64).unwrap(), 1e-12, &case);
        let ratio = if kind == VolatilityKind::Yield {
            let yields: Vec<f64> =
                zero(1).iter().map(|price| (-price.ln() / (last - 1) as f64).exp_m1()).collect();
            yields[1] / yields[0]
        } else {
            rows[last - 1].ratio
        };
        sweep.answered(ratio.ln(), 2.0 * volatility * dt.sqrt(), 1e-8, &case);

        let period = dt * per_period as f64;
        let times = dates(period, period, periods - 1);
        let mut amounts = vec![level * period; periods];
        amounts[periods - 1] += 1.0;
        let flows = CashFlows::new(&times, &amounts).unwrap();
        let (calls, puts, accrual) =
            (rights(inputs, steps), rights(inputs, steps), inputs.one_of(&[0.0, level]));
        let settle = |step: usize, held: f64| {
            // On a step a right applies after the cash flow, and before it too if its window was open by then.
            let limit = |value: f64, accrued_steps: usize, opened_by: usize| {
                let is_open = |rights: &[(usize, usize)]| {
                    rights.iter().any(|&(start, end)| start <= opened_by && step <= end)
                };
                let accrued = accrual * dt * accrued_steps as f64;
                let value = if is_open(&calls) { value.min(1.01 + accrued) } else { value };
                if is_open(&puts) { value.max(0.98 + accrued) } else { value }
            };
            let after = if step == steps { 0.0 } else { limit(held, step % per_period, step) };
            if step == 0 || !step.is_multiple_of(per_period) {
                return after;
            }
            limit(after + amounts[step / per_period - 1], per_period, step - 1)
        };
        let exercises = |rights: &[(usize, usize)], strike| -> Vec<Exercise> {
            let exercise = |&(start, end): &(usize, usize)| Exercise {
                start: dt * start as f64,
                end: dt * end as f64,
                strike,
                accrual,
            };
            rights.iter().map(exercise).collect()
        };
        let (calls_at, puts_at) = (exercises(&calls, 1.01), exercises(&puts, 0.98));
        let mut price =
            |contract: shortrate::Result<Contract>| tree.price(&contract.unwrap(), &mut workspace).unwrap();
        let expected = roll_back(rows, dt, 0, steps, settle)[0];
        sweep.answered(
            price(Contract::bond(flows, &calls_at, &puts_at)),
            expected,
            1e-12,
            &(case, &calls, &puts),
        );

        let straight = curve.bond(flows).unwrap();
        let callable = price(Contract::bond(flows, &calls_at, &[]));
        sweep.answered(
            price(Contract::bond_option(Call, &calls_at, flows)),
            straight - callable,
            1e-11,
            &case,
        );
        let puttable = price(Contract::bond(flows, &[], &puts_at));
        sweep.answered(price(Contract::bond_option(Put, &puts_at, flows)), puttable - straight, 1e-11, &case);
        Some(())
    });
}
