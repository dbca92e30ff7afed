//! Parity, monotonicity, limits and round trips, on seeded inputs.

use crate::common::{INTERPOLATIONS, Inputs, assert_near, assert_relative, curve, dates, integrate};
use shortrate::OptionKind::{Call, Put};
use shortrate::prelude::*;
use shortrate::{
    CashFlows, Convention, Error, Interpolation, Schedule, forward_option, forward_option_volatility,
};

fn check_properties(spot: &impl OptionPricing, inputs: &mut Inputs) {
    let expiry = [0.0, inputs.log_uniform(0.01, 10.0), inputs.uniform(0.5, 5.0)][inputs.below(3)];
    let (times, strike) = (dates(expiry, 0.5, 1 + inputs.below(20)), inputs.uniform(-0.03, 0.09));
    let (schedule, maturity) = (Schedule::new(&times).unwrap(), times[times.len() - 1]);
    let (swap, discount) = (spot.swap(strike, schedule).unwrap(), spot.zcb(expiry).unwrap());
    let [cap, floor] = [Call, Put].map(|kind| spot.cap(kind, strike, schedule).unwrap());
    let [payer, receiver] = [Call, Put].map(|kind| spot.swaption(kind, strike, schedule).unwrap());
    assert_near(cap - floor, swap, 1e-12);
    assert_near(payer - receiver, swap, 1e-12);
    assert!(payer.min(receiver) >= 0.0 && payer <= cap + 1e-12);
    assert!(spot.swaption(Call, strike + 0.001, schedule).unwrap() <= payer + 1e-13);
    assert_near(spot.swap(spot.par_rate(schedule).unwrap(), schedule).unwrap(), 0.0, 1e-14);

    let face = inputs.uniform(-0.1, 1.2);
    let [call, put] =
        [Call, Put].map(|kind| spot.zcb_option_sensitivities(kind, face, expiry, maturity).unwrap());
    let [bond, paid] = [maturity, expiry].map(|t| spot.zcb_sensitivities(t).unwrap());
    assert_near(call.price - put.price, bond.price - face * discount, 1e-13);
    assert_near(call.delta - put.delta, bond.delta - face * paid.delta, 1e-11);
    assert_near(call.sigma - put.sigma, bond.sigma - face * paid.sigma, 1e-9);
    let single = CashFlows::new(&times[times.len() - 1..], &[1.0]).unwrap();
    assert_near(spot.bond_option(Put, face, expiry, single).unwrap(), put.price, 1e-13);
    assert!(spot.zcb_option(Call, face + 0.01, expiry, maturity).unwrap() <= call.price + 1e-13);

    let [up, down] = [Call, Put].map(|kind| spot.rate_option(kind, strike, expiry).unwrap());
    let higher = spot.rate_option(Call, strike + 0.01, expiry).unwrap()
        - spot.rate_option(Put, strike + 0.01, expiry).unwrap();
    assert_near(up - down - higher, 0.01 * discount, 1e-15);

    let volatility = spot.cap_volatility(Call, strike, schedule, Convention::Normal, cap).unwrap();
    assert_near(
        spot.cap_from_volatility(Call, strike, schedule, Convention::Normal, volatility).unwrap(),
        cap,
        1e-13,
    );
    let volatility = spot.swaption_volatility(Put, strike, schedule, Convention::Normal, receiver).unwrap();
    assert_near(
        spot.swaption_from_volatility(Call, strike, schedule, Convention::Normal, volatility).unwrap(),
        payer,
        1e-12,
    );
}

#[test]
fn parity_monotonicity_and_round_trips_hold() {
    let mut inputs = Inputs::new(5);
    for trial in 0..1000 {
        let kappa = [0.0, inputs.log_uniform(1e-6, 30.0), inputs.uniform(0.01, 1.0)][inputs.below(3)];
        let sigma = [0.0, inputs.log_uniform(1e-12, 0.02), inputs.uniform(0.002, 0.02)][inputs.below(3)];
        let r = [0.0, inputs.uniform(0.0, 0.08)][inputs.below(2)];
        check_properties(&Vasicek::new(kappa, 0.04, sigma).unwrap().at_rate(r - 0.02).unwrap(), &mut inputs);
        check_properties(&Cir::new(kappa, 0.04, 30.0 * sigma).unwrap().at_rate(r).unwrap(), &mut inputs);
        check_properties(&Merton::new(0.001, sigma).unwrap().at_rate(r).unwrap(), &mut inputs);
        let model = HullWhite::new(kappa, sigma, curve(trial % 2, INTERPOLATIONS[trial % 3])).unwrap();
        check_properties(&model.today().unwrap(), &mut inputs);
        let sigmas = [sigma, 0.0, 0.5 * sigma];
        let stepwise = StepwiseHullWhite::new(kappa, &[0.7, 2.0, 3.0], &sigmas, model.curve()).unwrap();
        check_properties(&stepwise.today().unwrap(), &mut Inputs::new(trial as u64));
    }
}

#[test]
fn flows_of_both_signs_match_the_integrated_payoff() {
    let curve = curve(1, Interpolation::MonotoneCubic);
    let model = HullWhite::new(0.1, 0.012, curve).unwrap();
    let (times, later) = ([3.0, 4.0, 9.0], model.at_time(2.0).unwrap());
    let spread = model.variance(0.0, 2.0).unwrap().sqrt();
    for (strike, amounts) in [(0.9, [-0.02, -0.02, 1.0]), (-0.5, [0.3, 0.2, -1.0])] {
        let payoff = |z: f64| {
            let at_expiry = later.at_rate(curve.forward(2.0).unwrap() + spread * z).unwrap();
            let bond: f64 =
                times.iter().zip(amounts).map(|(t, amount)| amount * at_expiry.zcb(t - 2.0).unwrap()).sum();
            (bond - strike).max(0.0) * (-0.5 * z * z).exp() / std::f64::consts::TAU.sqrt()
        };
        let price =
            model.today().unwrap().bond_option(Call, strike, 2.0, CashFlows::new(&times, &amounts).unwrap());
        assert_near(price.unwrap(), curve.zcb(2.0).unwrap() * integrate(-9.0, 9.0, 50_000, payoff), 1e-9);
    }
    let mixed = CashFlows::new(&times, &[1.0, -1.0, 1.0]).unwrap();
    assert_eq!(model.today().unwrap().bond_option(Call, 1.0, 2.0, mixed), Err(Error::MixedCashFlows));
}

/// Around the sizes of a column of payments, and of all that is remembered.
const COUNTS: [usize; 10] = [1, 2, 7, 8, 9, 127, 128, 129, 361, 500];

/// Jamshidian's own form, with the critical rate by bisection: an option on each payment.
fn payer_from_zeros<M: BondPricing>(spot: &impl OptionPricing, later: &M, strike: f64, times: &[f64]) -> f64 {
    let expiry = times[0];
    let principal = |time| if time == times[times.len() - 1] { 1.0 } else { 0.0 };
    let flows = || {
        times.windows(2).map(|period| (period[1], strike * (period[1] - period[0]) + principal(period[1])))
    };
    let zero = |r, time: f64| later.zcb(r, time - expiry).unwrap();
    let mut low = 0.0;
    let mut high = 1.0;
    for _ in 0..60 {
        let middle = 0.5 * (low + high);
        if flows().map(|(time, amount)| amount * zero(middle, time)).sum::<f64>() > 1.0 {
            low = middle;
        } else {
            high = middle;
        }
    }
    flows().map(|(time, amount)| amount * spot.zcb_option(Put, zero(low, time), expiry, time).unwrap()).sum()
}

fn check_against_zeros<M: BondPricing>(spot: &impl OptionPricing, later: &M, times: &[f64]) {
    let schedule = Schedule::new(times).unwrap();
    let strike = 0.055;
    assert_near(
        spot.swaption(Call, strike, schedule).unwrap(),
        payer_from_zeros(spot, later, strike, times),
        1e-14,
    );
    let caplet = |period: &[f64]| {
        let repayment = 1.0 + strike * (period[1] - period[0]);
        repayment * spot.zcb_option(Put, 1.0 / repayment, period[0], period[1]).unwrap()
    };
    let cap = spot.cap(Call, strike, schedule).unwrap();
    assert_near(cap, times.windows(2).map(caplet).sum(), 1e-13);
    for convention in [Convention::Black, Convention::Normal] {
        let volatility = spot.cap_volatility(Call, strike, schedule, convention, cap).unwrap();
        assert_relative(
            spot.cap_from_volatility(Call, strike, schedule, convention, volatility).unwrap(),
            cap,
            1e-13,
        );
    }
}

#[test]
fn swaptions_and_caps_of_any_length_are_sums_of_options_on_zeros() {
    let mut inputs = Inputs::new(7);
    for count in COUNTS {
        let mut times = vec![2.0];
        for _ in 0..count {
            times.push(times[times.len() - 1] + inputs.uniform(0.02, 0.1));
        }
        let vasicek = Vasicek::new(0.2, 0.05, 0.015).unwrap();
        check_against_zeros(&vasicek.at_rate(0.04).unwrap(), &vasicek, &times);
        let cir = Cir::new(0.2, 0.05, 0.08).unwrap();
        check_against_zeros(&cir.at_rate(0.04).unwrap(), &cir, &times);
        let hull_white = HullWhite::new(0.05, 0.01, curve(0, Interpolation::MonotoneCubic)).unwrap();
        check_against_zeros(&hull_white.today().unwrap(), &hull_white.at_time(2.0).unwrap(), &times);
        let stepwise =
            StepwiseHullWhite::new(0.05, &[1.0, 2.5, 3.0], &[0.01, 0.004, 0.015], hull_white.curve())
                .unwrap();
        check_against_zeros(&stepwise.today().unwrap(), &stepwise.at_time(2.0).unwrap(), &times);
    }
}

#[test]
fn a_bond_option_scales_with_its_notional_to_the_ends_of_the_doubles() {
    let spot = Vasicek::new(0.2, 0.05, 0.015).unwrap().at_rate(0.04).unwrap();
    let call = |notional: f64| {
        let amounts = [0.05 * notional, 0.05 * notional, 1.05 * notional];
        spot.bond_option(Call, notional, 2.0, CashFlows::new(&[3.0, 4.0, 5.0], &amounts).unwrap()).unwrap()
            / notional
    };
    for notional in [1e-290, 1e-100, 1e100, 1e300] {
        assert_relative(call(notional), call(1.0), 1e-13);
    }
}

#[test]
fn a_coupon_on_the_exercise_date_stays_with_the_seller() {
    let spot = Cir::new(0.3, 0.05, 0.1).unwrap().at_rate(0.03).unwrap();
    let call = |times: &[f64], amounts: &[f64]| {
        spot.bond_option(Call, 1.0, 0.3, CashFlows::new(times, amounts).unwrap()).unwrap()
    };
    let without = call(&[1.3], &[1.04]);
    for date in [0.1, 0.3, 3.0 * 0.1] {
        assert_eq!(call(&[date, 1.3], &[0.04, 1.04]), without);
    }
    assert!(call(&[0.3001, 1.3], &[0.04, 1.04]) > without + 0.03);
}

#[test]
fn certain_outcomes_are_worth_their_intrinsic_value() {
    let spot = Cir::new(0.3, 0.05, 0.1).unwrap().at_rate(0.03).unwrap();
    let (near, far) = (spot.zcb(1.0).unwrap(), spot.zcb(5.0).unwrap());
    assert_eq!(spot.zcb_option(Call, 0.5, 0.0, 5.0), Ok(far - 0.5));
    assert_eq!(spot.zcb_option(Call, 0.0, 1.0, 5.0), Ok(far));
    assert_eq!([spot.zcb_option(Call, 1.0, 1.0, 5.0), spot.rate_option(Put, -0.01, 1.0)], [Ok(0.0); 2]);
    assert_eq!(spot.zcb_option(Put, 2.0, 1.0, 5.0), Ok(2.0 * near - far));
    assert_eq!(spot.zcb_option(Call, 0.9, 5.0, 1.0), Err(Error::ExpiryAfterMaturity));
}

#[test]
fn hull_white_and_merton_sensitivities_match_differences() {
    fn check<S: OptionPricing>(spot: impl Fn([f64; 4]) -> S) {
        let at = |bumps| spot(bumps).zcb_option_sensitivities(Put, 0.85, 2.0, 7.0).unwrap();
        let (exact, h) = (at([0.0; 4]), 1e-6);
        for (index, slope) in [exact.delta, exact.kappa, exact.theta, exact.sigma].into_iter().enumerate() {
            let [up, down] = [h, -h].map(|h| at(std::array::from_fn(|i| if i == index { h } else { 0.0 })));
            assert_near(slope, (up.price - down.price) / (2.0 * h), 1e-6);
            if index == 0 {
                assert_relative(exact.gamma, (up.delta - down.delta) / (2.0 * h), 1e-7);
            }
        }
    }
    check(|[r, _, mu, sigma]| Merton::new(0.001 + mu, 0.01 + sigma).unwrap().at_rate(0.03 + r).unwrap());
    for (kappa, t) in [(0.0, 0.0), (0.4, 0.0), (0.1, 3.0)] {
        check(|[r, bump, _, sigma]| {
            let model =
                HullWhite::new(kappa + bump, 0.01 + sigma, curve(0, Interpolation::LinearZero)).unwrap();
            model.at_time(t).unwrap().at_rate(0.021 + r).unwrap()
        });
        check(|[r, bump, _, sigma]| {
            let sigmas = [0.012, 0.006, 0.0095].map(|level| level + sigma).to_vec().leak();
            let curve = curve(0, Interpolation::LinearZero);
            let model = StepwiseHullWhite::new(kappa + bump, &[1.0, 4.0, 4.5], sigmas, curve).unwrap();
            model.at_time(t).unwrap().at_rate(0.021 + r).unwrap()
        });
    }
}

#[test]
fn duration_and_convexity_are_derivatives() {
    let flows = CashFlows::new(&[3.0, 1.0, 2.0], &[105.0, 5.0, 5.0]).unwrap();
    let flat =
        |rate: f64| Curve::new(&[1.0], &[rate], Interpolation::LinearZero).unwrap().bond_risk(flows).unwrap();
    let (risk, up, down) = (flat(0.04), flat(0.0401).price, flat(0.0399).price);
    assert_relative(risk.duration, (down - up) / 2e-4 / risk.price, 1e-7);
    assert_relative(risk.convexity, (down + up - 2.0 * risk.price) / 1e-8 / risk.price, 1e-6);
    let spot = Cir::new(0.3, 0.05, 0.1).unwrap().at_rate(0.03).unwrap();
    let (risk, exact) = (spot.bond_risk(flows).unwrap(), spot.bond_sensitivities(flows).unwrap());
    assert_relative(risk.rate_duration, -exact.delta / exact.price, 1e-14);
    assert_relative(risk.rate_convexity, exact.gamma / exact.price, 1e-14);
    assert_eq!(spot.bond_risk(CashFlows::new(&[], &[]).unwrap()), Err(Error::ZeroPrice));
}

#[test]
fn implied_volatilities_round_trip_far_from_the_money() {
    let mut inputs = Inputs::new(6);
    for _ in 0..2000 {
        let (convention, unit) = [(Convention::Black, 1.0), (Convention::Normal, 0.03)][inputs.below(2)];
        let (volatility, expiry) = (inputs.log_uniform(0.01, 1.0), inputs.log_uniform(0.01, 10.0));
        let moneyness = inputs.uniform(-8.0, 8.0) * volatility * expiry.sqrt();
        let strike = 0.03 * if convention == Convention::Black { moneyness.exp() } else { 1.0 + moneyness };
        let kind = if moneyness > 0.0 { Call } else { Put };
        let price = forward_option(kind, strike, 0.03, expiry, convention, volatility * unit).unwrap();
        assert_relative(
            forward_option_volatility(kind, strike, 0.03, expiry, convention, price).unwrap(),
            volatility * unit,
            1e-11,
        );
    }
    let black =
        |forward, price| forward_option_volatility(Call, 0.02, forward, 1.0, Convention::Black, price);
    assert_eq!([black(0.03, 0.005), black(0.03, 0.031)], [Err(Error::PriceOutOfRange); 2]);
    assert_eq!(black(-0.01, 0.001), Err(Error::NonPositiveForward));
}
