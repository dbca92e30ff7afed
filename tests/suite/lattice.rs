//! The Black-Derman-Toy lattice.

use crate::common::{Budget, assert_near, curve, dates};
use shortrate::OptionKind::{Call, Put};
use shortrate::prelude::*;
use shortrate::{
    BdtRow, CashFlows, Contract, Convention, Error, Exercise, FixedCurve, Interpolation, QuoteKind, Schedule,
    VolatilityKind,
};

fn workspace() -> Vec<f64> {
    vec![0.0; Bdt::workspace_len(1000).unwrap()]
}

fn fit(
    curve: &Curve,
    kind: VolatilityKind,
    volatilities: [f64; 2],
    dt: f64,
    steps: usize,
) -> Result<Vec<BdtRow>, Error> {
    let mut rows = vec![BdtRow::default(); steps];
    Bdt::fit(curve, kind, &[1.0, 10.0], &volatilities, dt, &mut workspace(), &mut rows)?;
    Ok(rows)
}

#[test]
fn a_thousand_steps_reprice_the_curve() {
    let (mut budget, curve) = (Budget::default(), curve(0, Interpolation::MonotoneCubic));
    for (kind, dt) in [(VolatilityKind::Yield, 0.01), (VolatilityKind::ShortRate, 0.03)] {
        let rows = fit(&curve, kind, [0.2, 0.16], dt, 1000).unwrap();
        for tau in (0..=1000).step_by(20).map(|step| f64::from(step) * dt) {
            let price = Bdt::new(dt, &rows).unwrap().zcb(tau, &mut workspace()).unwrap();
            budget.check("BDT repricing, 1,000 steps", price, curve.zcb(tau).unwrap(), 1e-12, &(kind, tau));
        }
    }
}

/// Black, Derman and Toy (1990) price these at 95.51, 1.77 and 0.57, the bond from rates rounded to 0.01%.
#[test]
fn the_papers_bond_and_options_are_reproduced() {
    let years = [1.0, 2.0, 3.0];
    let curve = FixedCurve::<3>::build(
        &years,
        &[0.10, 0.11, 0.12],
        QuoteKind::AnnualRates,
        Interpolation::LinearZero,
    )
    .unwrap();
    let mut rows = [BdtRow::default(); 3];
    let tree = Bdt::fit(
        &curve.curve(),
        VolatilityKind::Yield,
        &years,
        &[0.2, 0.19, 0.18],
        1.0,
        &mut workspace(),
        &mut rows,
    )
    .unwrap();
    let (flows, exercise) =
        (CashFlows::new(&years, &[10.0, 10.0, 110.0]).unwrap(), [Exercise::on(2.0, 95.0)]);
    let price = |contract: Result<Contract, Error>| tree.price(&contract.unwrap(), &mut workspace()).unwrap();
    assert_near(price(Contract::bond(flows, &[], &[])), 95.51, 0.01);
    assert_near(price(Contract::bond_option(Call, &exercise, flows)), 1.77, 0.01);
    assert_near(price(Contract::bond_option(Put, &exercise, flows)), 0.57, 0.01);
}

#[test]
fn instruments_keep_parity_and_come_close_to_black() {
    let curve = curve(0, Interpolation::LogLinearDiscount);
    let rows = fit(&curve, VolatilityKind::ShortRate, [0.2; 2], 0.01, 600).unwrap();
    let tree = Bdt::new(0.01, &rows).unwrap();
    let price = |contract: Result<Contract, Error>| tree.price(&contract.unwrap(), &mut workspace()).unwrap();
    let times = dates(1.0, 0.25, 20);
    let schedule = Schedule::new(&times).unwrap();
    let swap = curve.swap(0.035, schedule).unwrap();
    let [cap, floor] = [Call, Put].map(|kind| tree.cap(kind, 0.035, schedule, &mut workspace()).unwrap());
    let [payer, receiver] = [Call, Put].map(|kind| price(Contract::swaption(kind, 0.035, schedule, &[1.0])));
    assert_near(cap - floor, swap, 1e-13);
    assert_near(payer - receiver, swap, 1e-13);
    assert_near(curve.cap_volatility(Call, 0.035, schedule, Convention::Black, cap).unwrap(), 0.2, 0.003);
    let bermudan = price(Contract::swaption(Call, 0.035, schedule, &[]));
    assert!(payer < bermudan && bermudan < cap);

    let zero = CashFlows::new(&[6.0], &[1.0]).unwrap();
    let (window, date) = ([Exercise::between(0.0, 3.0, 0.9)], [Exercise::on(3.0, 0.9)]);
    assert_near(
        price(Contract::bond_option(Call, &window, zero)),
        price(Contract::bond_option(Call, &date, zero)),
        1e-15,
    );
    assert_near(price(Contract::bond_option(Put, &window, zero)), 0.9 - curve.zcb(6.0).unwrap(), 1e-13);
    assert_eq!(
        [tree.zcb(0.015, &mut workspace()), tree.zcb(6.01, &mut workspace())],
        [Err(Error::OffLattice); 2]
    );
}

#[test]
fn what_no_lattice_fits_is_refused() {
    let (positive, negative) = (curve(0, Interpolation::LinearZero), curve(1, Interpolation::LinearZero));
    assert_eq!(fit(&negative, VolatilityKind::Yield, [0.2; 2], 1.0, 5), Err(Error::NegativeForward));
    assert_eq!(fit(&positive, VolatilityKind::Yield, [0.3, 0.01], 1.0, 10), Err(Error::NoLattice));
    assert_eq!(fit(&positive, VolatilityKind::Yield, [0.2, 3.0], 1.0, 30), Err(Error::NoLattice));
    assert!(
        fit(&positive, VolatilityKind::Yield, [0.0; 2], 1.0, 10)
            .unwrap()
            .iter()
            .all(|row| (row.ratio - 1.0).abs() < 1e-9)
    );
}
