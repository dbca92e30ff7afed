//! The pricing PDE, against closed forms, a spectral method and QuantLib.

use crate::common::{Budget, INTERPOLATIONS, Inputs, assert_near, curve, dates, table};
use shortrate::OptionKind::{Call, Put};
use shortrate::prelude::*;
use shortrate::{
    AffineTerms, CashFlows, Contract, Error, Exercise, Interpolation, LocalTerms, PdeOptions, PdePrice,
    Schedule,
};

fn solve_with(
    model: &impl Pde,
    r: f64,
    contract: shortrate::Result<Contract>,
    options: PdeOptions,
) -> PdePrice {
    model.pde_price(r, &contract.unwrap(), &options, &mut vec![0.0; options.workspace_len()]).unwrap()
}

fn solve(model: &impl Pde, r: f64, contract: shortrate::Result<Contract>) -> f64 {
    solve_with(model, r, contract, PdeOptions::default()).price
}

fn workspace() -> Vec<f64> {
    vec![0.0; PdeOptions::default().workspace_len()]
}

fn compare(
    budget: &mut Budget,
    name: &str,
    model: &impl Pde,
    r: f64,
    exact: &(impl OptionPricing + std::fmt::Debug),
    inputs: &mut Inputs,
) {
    let (expiry, maturity) = (inputs.log_uniform(0.05, 10.0), [inputs.uniform(10.5, 30.0)]);
    let (zero, case) = (CashFlows::new(&maturity, &[1.0]).unwrap(), (exact, expiry, maturity));
    let bond = exact.zcb(maturity[0]).unwrap();
    budget.check(
        &format!("PDE {name} bond"),
        solve(model, r, Contract::bond(zero, &[], &[])),
        bond,
        1e-7 * bond.max(1.0),
        &case,
    );

    let mut check = |what: &str, actual: f64, expected: f64| {
        budget.check(&format!("PDE {name} {what}"), actual, expected, 1e-6, &case)
    };
    let (kind, strike) =
        ([Call, Put][inputs.below(2)], bond / exact.zcb(expiry).unwrap() * inputs.uniform(0.97, 1.03));
    let option = solve(model, r, Contract::bond_option(kind, &[Exercise::on(expiry, strike)], zero));
    check("option", option, exact.zcb_option(kind, strike, expiry, maturity[0]).unwrap());
    let times = dates(expiry, 0.5, 10);
    let schedule = Schedule::new(&times).unwrap();
    let strike = exact.par_rate(schedule).unwrap();
    check(
        "swaption",
        solve(model, r, Contract::swaption(kind, strike, schedule, &times[..1])),
        exact.swaption(kind, strike, schedule).unwrap(),
    );
    let payoff =
        model.pde_payoff(r, expiry, &|r| (r - strike).max(0.0), &PdeOptions::default(), &mut workspace());
    check("payoff", payoff.unwrap().price, exact.rate_option(Call, strike, expiry).unwrap());
}

#[test]
fn default_grids_match_closed_forms() {
    let (mut budget, mut inputs) = (Budget::default(), Inputs::new(8));
    for trial in 0..60 {
        let (kappa, r) = (inputs.log_uniform(0.01, 5.0), [0.0, inputs.uniform(0.0, 0.12), 0.03][trial % 3]);
        let (theta, sigma) = (inputs.uniform(0.01, 0.1), inputs.uniform(0.003, 0.02));
        let vasicek = Vasicek::new(kappa, theta, sigma).unwrap();
        compare(&mut budget, "Vasicek", &vasicek, r, &vasicek.at_rate(r).unwrap(), &mut inputs);
        let cir = Cir::new(kappa, theta, inputs.log_uniform(0.03, 0.6)).unwrap();
        compare(&mut budget, "CIR", &cir, r, &cir.at_rate(r).unwrap(), &mut inputs);
        let today = HullWhite::new(kappa, sigma, curve(trial % 2, INTERPOLATIONS[trial % 3]))
            .unwrap()
            .today()
            .unwrap();
        compare(&mut budget, "Hull-White", today.model(), today.rate(), &today, &mut inputs);
        if trial < 9 {
            let ckls = |sigma, gamma| Ckls::new(kappa, theta, sigma, gamma).unwrap();
            compare(&mut budget, "CKLS", &ckls(sigma, 0.0), r, &vasicek.at_rate(r).unwrap(), &mut inputs);
            compare(&mut budget, "CKLS", &ckls(cir.sigma(), 0.5), r, &cir.at_rate(r).unwrap(), &mut inputs);
            let merton = Merton::new(0.001, 0.5 * sigma).unwrap();
            compare(&mut budget, "Merton", &merton, r, &merton.at_rate(r).unwrap(), &mut inputs);
        }
    }
}

#[test]
fn the_error_has_order_two_and_is_estimated() {
    let model = Cir::new(0.1, 0.1, 0.5).unwrap();
    let (zero, exercise) = (CashFlows::new(&[10.0], &[1.0]).unwrap(), [Exercise::on(2.0, 0.7)]);
    let exact = model.at_rate(0.05).unwrap().zcb_option(Call, 0.7, 2.0, 10.0).unwrap();
    let errors = [200, 400, 800].map(|n| {
        let options = PdeOptions::default().with_grid(n, n / 2).unwrap().without_extrapolation();
        let PdePrice { price, error } =
            solve_with(&model, 0.05, Contract::bond_option(Call, &exercise, zero), options);
        assert_near(error / (price - exact).abs(), 1.0, 0.1);
        price - exact
    });
    assert_near((errors[0] / errors[1]).log2(), 2.0, 0.1);
    assert_near((errors[1] / errors[2]).log2(), 2.0, 0.1);
}

#[test]
fn dothan_and_ckls_match_a_spectral_method() {
    let (mut budget, options) = (Budget::default(), PdeOptions::default());
    for row in table("ckls") {
        assert!(row["uncertainty"] < 5e-8);
        let (r, tau) = (row["r"], row["tau"]);
        let (name, price) = if row["theta"] == 0.0 {
            (
                "Dothan",
                Dothan::new(-row["kappa"], row["sigma"]).unwrap().zcb(r, tau, &options, &mut workspace()),
            )
        } else {
            (
                "CKLS",
                Ckls::new(row["kappa"], row["theta"], row["sigma"], row["gamma"]).unwrap().zcb(
                    r,
                    tau,
                    &options,
                    &mut workspace(),
                ),
            )
        };
        budget.check(
            &format!("PDE {name} against a spectral method"),
            price.unwrap(),
            row["price"],
            1e-7,
            &row,
        );
    }
    let zero_yield =
        |r, tau| Dothan::new(0.02, 0.2).unwrap().zero_yield(r, tau, &options, &mut workspace()).unwrap();
    assert_eq!(zero_yield(0.05, 0.0), 0.05);
    assert_near(zero_yield(0.0, 10.0), 0.0, 1e-14);
    assert_near(zero_yield(0.05, 2e-4), 0.05 + 1e-7, 3e-9);
}

#[test]
fn bermudan_swaptions_match_quantlib() {
    let mut budget = Budget::default();
    let flat = Curve::new(&[1.0], &[0.03], Interpolation::LinearZero).unwrap();
    for row in table("quantlib_bermudans") {
        let times = dates(row["start"], 1.0, (row["end"] - row["start"]) as usize);
        let contract = Contract::swaption(
            [Call, Put][row["put"] as usize],
            row["strike"],
            Schedule::new(&times).unwrap(),
            &[],
        );
        let price = solve(&HullWhite::new(row["kappa"], row["sigma"], flat).unwrap(), 0.03, contract);
        budget.check("PDE Bermudan swaption against QuantLib", price, row["price"], 1e-6, &row);
    }
}

#[test]
fn early_exercise_is_consistent() {
    let model = Cir::new(0.3, 0.05, 0.12).unwrap();
    let price = |contract| solve(&model, 0.04, contract);
    let zero = CashFlows::new(&[8.0], &[1.0]).unwrap();
    let (window, date) = ([Exercise::between(0.0, 3.0, 0.78)], [Exercise::on(3.0, 0.78)]);
    // With positive rates an American call on a zero is never exercised early, and a deep put at once.
    assert_near(
        price(Contract::bond_option(Call, &window, zero)),
        price(Contract::bond_option(Call, &date, zero)),
        1e-6,
    );
    assert_near(price(Contract::bond_option(Put, &window, zero)), 0.78 - model.zcb(0.04, 8.0).unwrap(), 1e-7);

    let (times, mut amounts) = (dates(1.0, 1.0, 7), [0.045; 8]);
    amounts[7] += 1.0;
    let flows = CashFlows::new(&times, &amounts).unwrap();
    let clean = |start, end| Exercise { accrual: 0.045, ..Exercise::between(start, end, 1.0) };
    let (american, straight) = ([clean(1.0, 8.0)], price(Contract::bond(flows, &[], &[])));
    let bermudans = [10, 20].map(|per_year| {
        (per_year..8 * per_year)
            .map(|i| f64::from(i) / f64::from(per_year))
            .map(|t| clean(t, t))
            .collect::<Vec<_>>()
    });
    for kind in [Call, Put] {
        let option = price(Contract::bond_option(kind, &american, flows));
        let [coarse, fine] = [0, 1].map(|i| price(Contract::bond_option(kind, &bermudans[i], flows)));
        assert!(coarse < fine && fine < option);
        assert_near(option, 2.0 * fine - coarse, 1e-5);
        let (calls, puts, sign): (&[_], &[_], _) =
            if kind == Call { (&american, &[], -1.0) } else { (&[], &american, 1.0) };
        assert_near(price(Contract::bond(flows, calls, puts)), straight + sign * option, 1e-6);
    }
    assert_eq!(Contract::bond(flows, &[], &[Exercise::on(8.1, 1.0)]).err(), Some(Error::ExerciseTooLate));
}

#[test]
fn a_users_model_takes_time_a_price_of_risk_and_a_digital() {
    let (options, zero) = (PdeOptions::default(), CashFlows::new(&[10.0], &[1.0]).unwrap());
    let bond = || Contract::bond(zero, &[], &[]);
    let real = Vasicek::new(0.2, 0.05, 0.02).unwrap();
    let neutral = real.to_risk_neutral(-0.3).unwrap();
    assert_near(
        solve_with(&real, 0.03, bond(), options.with_lambda(-0.3).unwrap()).price,
        neutral.zcb(0.03, 10.0).unwrap(),
        1e-8,
    );

    let terms = |_, r: f64| LocalTerms {
        drift: 0.2 * (0.05 - r),
        diffusion: 0.3 * r.sqrt(),
        risk_price: -0.1 * r.sqrt() / 0.3,
    };
    let cir = Cir::new(0.2, 0.05, 0.3).unwrap().to_risk_neutral(-0.1).unwrap();
    assert_near(
        solve(&Diffusion::new(terms).with_non_negative_rates().with_constant_terms(), 0.0, bond()),
        cir.zcb(0.0, 10.0).unwrap(),
        1e-7,
    );

    let smooth = |t: f64| AffineTerms { a: -0.3, b: 0.015 + 0.005 * t.sin(), c: 0.0, d: 1e-4 * (1.0 + t) };
    let own = Diffusion::new(|t, r| LocalTerms::new(smooth(t).a * r + smooth(t).b, smooth(t).d.sqrt()));
    assert_near(
        solve(&own, 0.03, bond()),
        Affine::from_function(&[], &smooth).unwrap().zcb(0.03, 10.0).unwrap(),
        1e-7,
    );
    let pieces = [
        AffineTerms { a: -0.2, b: 0.01, c: 0.04, d: 0.0 },
        AffineTerms { a: -0.5, b: 0.04, c: 0.01, d: 0.0 },
    ];
    let affine = Affine::piecewise(&[3.3], &pieces).unwrap();
    assert_near(solve(&affine, 0.03, bond()), affine.zcb(0.03, 10.0).unwrap(), 1e-7);

    let digital =
        real.pde_payoff(0.03, 2.0, &|r| f64::from(u8::from(r > 0.04)), &options, &mut workspace()).unwrap();
    let call = |strike| real.at_rate(0.03).unwrap().rate_option(Call, strike, 2.0).unwrap();
    assert_near(digital.price, (call(0.04 - 1e-6) - call(0.04 + 1e-6)) / 2e-6, 1e-6);

    let leaking = Diffusion::new(|_, _| LocalTerms::new(0.0, 0.01)).with_non_negative_rates();
    assert_eq!(
        leaking.pde_price(0.03, &bond().unwrap(), &options, &mut workspace()),
        Err(Error::BadBoundary)
    );
    assert_eq!(
        Diffusion::new(terms).pde_price(0.0, &bond().unwrap(), &options, &mut workspace()),
        Err(Error::BadCallback)
    );
}
