//! CIR++: against mpmath, its CIR limit, and its own PDEs and paths.

use crate::common::sweep::Sweep;
use crate::common::{
    INTERPOLATIONS, Inputs, assert_near, assert_relative, curve, dates, integrate, mean_and_error, table,
};
use crate::random_trades::{Deal, periods};
use shortrate::prelude::*;
use shortrate::{
    CashFlows, Contract, Error, Exercise, Interpolation, LegPayoff, OptionKind, PdeOptions, RateIndex, Right,
    RightKind, Schedule, Scheme, Side, TradeOptions,
};

pub fn model([kappa, theta, sigma, x0]: [f64; 4], curve: Curve<'_>) -> CirPlus<'_> {
    CirPlus::new(Cir::new(kappa, theta, sigma).unwrap(), x0, curve).unwrap()
}

pub fn random_parameters(inputs: &mut Inputs) -> [f64; 4] {
    [(0.03, 0.6), (0.01, 0.08), (0.03, 0.12), (0.01, 0.06)].map(|(low, high)| inputs.log_uniform(low, high))
}

pub fn random_curve(number: usize) -> Curve<'static> {
    curve(number % 2, INTERPOLATIONS[number % 3])
}

#[test]
fn closed_forms_match_mpmath() {
    let mut worst = [0f64; 10];
    for row in table("cir_plus") {
        let zero_rates = ["z1", "z2", "z5", "z10", "z20"].map(|column| row[column]);
        let curve = Curve::new(&[1.0, 2.0, 5.0, 10.0, 20.0], &zero_rates, Interpolation::LinearZero).unwrap();
        let parameters = ["kappa", "theta", "sigma", "x0"].map(|column| row[column]);
        let model = model(parameters, curve).at_time(row["t"]).unwrap();
        let [r, expiry, rate] = ["r", "expiry", "rate"].map(|column| row[column]);
        let spot = model.at_rate(r).unwrap();
        let end = expiry + row["tau"];
        let call = spot.zcb_option_sensitivities(OptionKind::Call, row["strike"], expiry, end).unwrap();
        let times = dates(expiry, 1.0, 3);
        let receiver = spot.swaption(OptionKind::Put, rate, Schedule::new(&times).unwrap()).unwrap();
        let found = [
            ("shift", model.shift_at(row["t"]).unwrap(), 1e-15),
            ("bond", model.zcb(r, end).unwrap(), 1e-14),
            ("forward", model.forward(r, expiry).unwrap(), 1e-15),
            ("call", call.price, 1e-14),
            ("receiver", receiver, 1e-14),
            ("cdf", model.transition(r, expiry).unwrap().cdf(rate).unwrap(), 1e-12),
            ("delta", call.delta, 1e-11),
            ("by_kappa", call.kappa, 1e-11),
            ("by_theta", call.theta, 1e-11),
            ("by_sigma", call.sigma, 1e-11),
        ];
        for (worst, (column, actual, bound)) in worst.iter_mut().zip(found) {
            let error = (actual - row[column]).abs();
            assert!(error <= bound, "{column} is {actual} at {row:?}");
            *worst = worst.max(error);
        }
    }
    println!("the worst errors are {:?}", worst.map(|error| format!("{error:.1e}")));
}

/// Bonds and options on them read the curve only at their own dates, which are pillars here.
#[test]
fn on_the_curve_of_cir_it_is_cir() {
    let mut inputs = Inputs::new(1);
    let times = dates(1.0, 1.0, 9);
    let schedule = Schedule::new(&times).unwrap();
    let bermudan =
        Deal::swap(1.0, 10.0, 0.03).with_rights((1..10).map(|year| Right::on(RightKind::Buy, year.into())));
    for _ in 0..20 {
        let parameters @ [kappa, theta, sigma, x0] = random_parameters(&mut inputs);
        let cir = Cir::new(kappa, theta, sigma).unwrap();
        let zero_rates: Vec<f64> = times.iter().map(|&t| cir.zero_yield(x0, t).unwrap()).collect();
        let curve = Curve::new(&times, &zero_rates, Interpolation::MonotoneCubic).unwrap();
        let shifted = model(parameters, curve).today().unwrap();
        let plain = cir.at_rate(x0).unwrap();
        for kind in [OptionKind::Call, OptionKind::Put] {
            let cap = plain.cap(kind, 0.03, schedule).unwrap();
            assert_near(shifted.cap(kind, 0.03, schedule).unwrap(), cap, 1e-14);
            let swaption = plain.swaption(kind, 0.03, schedule).unwrap();
            assert_near(shifted.swaption(kind, 0.03, schedule).unwrap(), swaption, 1e-14);
        }
        let expected = bermudan.price(&plain, &TradeOptions::new()).unwrap();
        assert_near(bermudan.price(&shifted, &TradeOptions::new()).unwrap().price, expected.price, 1e-12);
    }
}

#[test]
fn the_pde_agrees_with_the_formulas() {
    let mut inputs = Inputs::new(2);
    let mut worst = 0f64;
    for number in 0..60 {
        let today = model(random_parameters(&mut inputs), random_curve(number)).today().unwrap();
        let start = inputs.uniform(0.5, 8.0);
        let times = dates(start, 1.0, 5);
        let schedule = Schedule::new(&times).unwrap();
        let strike = today.model().curve().forward(start + 2.0).unwrap() + inputs.uniform(-0.005, 0.01);
        let caplets =
            periods(start, start + 5.0, 1.0).iter().map(|period| period.with_strike(strike)).collect();
        let cap = Deal::default().with_leg(Side::Receive, RateIndex::Term, LegPayoff::Cap, caplets);
        for (deal, expected) in [
            (Deal::swaption(start, start + 5.0, strike), today.swaption(OptionKind::Call, strike, schedule)),
            (cap, today.cap(OptionKind::Call, strike, schedule)),
        ] {
            let found = deal.price(&today, &TradeOptions::new()).unwrap();
            assert_near(found.price, expected.unwrap(), 3.0 * found.error);
            worst = worst.max((found.price - expected.unwrap()).abs());
        }
    }
    println!("the PDE is out by at most {worst:.1e}");
}

/// The one takes the shift into its unit of cash, and the other scales each flow to the curve.
#[test]
fn the_two_pdes_agree_on_early_exercise() {
    Sweep::run("CIR++, contracts against trades", 30, 0.0, |sweep, inputs, seed| {
        let curve = random_curve(seed as usize);
        let model = model(random_parameters(inputs), curve);
        let today = model.today().unwrap();
        let years = 4 + inputs.below(10);
        let coupon = curve.zero_yield(years as f64).unwrap() + inputs.uniform(-0.005, 0.01);
        let times = dates(1.0, 1.0, years - 1);
        let mut amounts = vec![100.0 * coupon; years];
        amounts[years - 1] += 100.0;
        let last = years as f64 - 1.0;
        let spans: Vec<(f64, f64)> = match inputs.chance(0.5) {
            true => vec![(inputs.uniform(0.1, 1.0), last)],
            false => dates(1.0, 1.0, years - 2).into_iter().map(|t| (t, t)).collect(),
        };
        let exercise =
            |&(start, end): &(f64, f64)| Exercise { start, end, strike: 100.0, accrual: 100.0 * coupon };
        let exercises: Vec<Exercise> = spans.iter().map(exercise).collect();
        let (kind, calls, puts) = inputs.one_of(&[
            (RightKind::IssuerCall, &exercises[..], &[][..]),
            (RightKind::HolderPut, &[], &exercises),
        ]);
        let rights = spans.iter().map(|&(start, end)| Right::between(kind, start, end).with_strike(100.0));
        let deal = Deal::bond(0.0, years as f64, 1.0, coupon).with_rights(rights);
        let expected = deal.price(&today, &TradeOptions::new()).unwrap();
        let contract = Contract::bond(CashFlows::new(&times, &amounts).unwrap(), calls, puts).unwrap();
        let options = PdeOptions::default();
        match model.pde_price(today.rate(), &contract, &options, &mut vec![f64::NAN; options.workspace_len()])
        {
            Ok(found) => {
                let bound = 3.0 * (found.error + expected.error);
                sweep.answered(found.price, expected.price, bound, &(seed, found, expected));
            }
            Err(error) => sweep.refused(error, &seed),
        }
        Some(())
    });
}

#[test]
fn scenarios_agree_with_the_curve_and_the_formulas() {
    const PATHS: u64 = 10_000;
    const TENOR: f64 = 3.0;
    for (number, scheme) in
        [Scheme::Exact, Scheme::SmoothExact, Scheme::QuadraticExponential].into_iter().enumerate()
    {
        let curve = random_curve(number);
        let model = model([0.2, 0.04, [0.08, 0.15, 0.08][number], 0.02], curve);
        let today = model.today().unwrap();
        let simulation = Simulation::new(6.0, 48).unwrap().with_scheme(scheme).with_seed(3);
        let simulation = simulation.with_record_every(48).unwrap().with_paths(0, PATHS).unwrap();
        let strike = today.zcb(6.0 + TENOR).unwrap() / today.zcb(6.0).unwrap();
        let forward = curve.forward(6.0).unwrap();
        for risk_price in [0.0, -0.05] {
            let mut out = vec![0.0; simulation.scenarios_len(1).unwrap()];
            model.scenarios(today.rate(), &simulation, &[TENOR], risk_price, &mut out).unwrap();
            assert_eq!(out[0], today.rate());
            let check = |payoff: &dyn Fn(f64, f64, f64) -> f64, expected: Result<f64, Error>| {
                let values = out.chunks(6).map(|path| payoff(path[3], path[4], (-TENOR * path[5]).exp()));
                let (mean, error) = mean_and_error(values);
                assert_near(mean, expected.unwrap(), 4.0 * error);
            };
            check(&|_, deflator, _| deflator, curve.zcb(6.0));
            check(&|_, deflator, bond| deflator * bond, curve.zcb(6.0 + TENOR));
            let call = today.zcb_option(OptionKind::Call, strike, 6.0, 6.0 + TENOR);
            check(&|_, deflator, bond| deflator * (bond - strike).max(0.0), call);
            let on_rate = today.rate_option(OptionKind::Call, forward, 6.0);
            check(&|r, deflator, _| deflator * (r - forward).max(0.0), on_rate);
            let state = model.cir().to_real_world(risk_price).unwrap().mean(model.x0(), 6.0).unwrap();
            check(&|r, _, _| r, Ok(state + model.shift_at(6.0).unwrap()));
        }
    }
}

/// These have no formula. A period's compounded rate is what the deflators at its two ends say.
#[test]
fn the_pde_agrees_with_paths_on_overnight_rates() {
    let model = model([0.2, 0.06, 0.1, 0.05], random_curve(0));
    let today = model.today().unwrap();
    let simulation = Simulation::new(6.0, 72).unwrap().with_scheme(Scheme::SmoothExact).with_seed(7);
    let simulation = simulation.with_record_every(12).unwrap().with_paths(0, 100_000).unwrap();
    let mut out = vec![0.0; simulation.scenarios_len(0).unwrap()];
    model.scenarios(today.rate(), &simulation, &[], 0.0, &mut out).unwrap();
    let check = |payoff, on_path: &dyn Fn(f64, f64) -> f64| {
        let periods = periods(5.0, 6.0, 1.0).iter().map(|period| period.with_strike(0.04)).collect();
        let deal = Deal::default().with_leg(Side::Receive, RateIndex::Overnight, payoff, periods);
        let (mean, error) = mean_and_error(out.chunks(14).map(|path| on_path(path[11], path[13])));
        assert_near(deal.price(&today, &TradeOptions::new()).unwrap().price, mean, 4.0 * error);
    };
    check(LegPayoff::Cap, &|start, end| (start - 1.04 * end).max(0.0));
    check(LegPayoff::Future, &|start, end| start / end - 1.04);
}

#[test]
fn the_law_has_the_moments() {
    let model = model([0.3, 0.05, 0.05, 0.04], random_curve(1)).at_time(1.5).unwrap();
    let law = model.transition(0.01, 2.0).unwrap();
    let mean = model.mean(0.01, 2.0).unwrap();
    let moment = |power| integrate(-0.1, 0.2, 2000, |x| (x - mean).powi(power) * law.pdf(x).unwrap());
    assert_near(moment(0), 1.0, 1e-10);
    assert_near(moment(1), 0.0, 1e-12);
    assert_relative(moment(2), model.variance(0.01, 2.0).unwrap(), 1e-9);
    assert_near(law.cdf(law.quantile(0.1).unwrap()).unwrap(), 0.1, 1e-13);
}

#[test]
fn batches_have_the_bits_of_single_calls() {
    let taus = dates(0.0, 0.7, 40);
    let mut out = vec![0.0; taus.len()];
    for t in [0.0, 2.5] {
        let model = model([0.3, 0.05, 0.4, 0.04], random_curve(2)).at_time(t).unwrap();
        model.zcb_batch(0.05, &taus, &mut out).unwrap();
        assert!(taus.iter().zip(&out).all(|(&tau, &bond)| model.zcb(0.05, tau) == Ok(bond)));
        model.forward_batch(0.05, &taus, &mut out).unwrap();
        assert!(taus.iter().zip(&out).all(|(&tau, &forward)| model.forward(0.05, tau) == Ok(forward)));
    }
}

#[test]
fn the_floor_is_that_of_a_fine_scan() {
    const STEPS: usize = 10_000;
    let mut inputs = Inputs::new(4);
    let mut later = 0;
    for number in 0..120 {
        let [kappa, theta, sigma, x0] = random_parameters(&mut inputs);
        let model = model([3.0 * kappa, theta, 3.0 * sigma, x0], random_curve(number));
        let floor = model.rate_floor(25.0).unwrap();
        assert_eq!(model.shift_at(floor.lowest_time), Ok(floor.lowest));
        for t in dates(0.0, 25.0 / STEPS as f64, STEPS - 1) {
            let shift = model.shift_at(t).unwrap();
            assert!(shift >= floor.lowest - 1e-16, "{model:?} at {t}");
            assert!(shift >= 0.0 || floor.first_negative.unwrap() <= t);
        }
        assert_eq!(floor.first_negative.is_some(), floor.lowest < 0.0);
        if let Some(t) = floor.first_negative.filter(|&t| t > 0.0) {
            assert!(model.shift_at(t).unwrap() < 0.0 && model.shift_at(t.next_down()).unwrap() >= 0.0);
            later += 1;
        }
    }
    assert!(later > 5);
}

/// CIR's forward peaks where B = κ(θ − x₀)/(σ²x₀), which is 2 here, at 0.04 + 0.2·0.02·2/2.
#[test]
fn a_dip_below_zero_is_found_however_short() {
    let peak = 0.044;
    for (rate, dips) in [([peak - 1e-12], true), ([peak + 1e-12], false)] {
        let curve = Curve::new(&[1.0], &rate, Interpolation::LinearZero).unwrap();
        let floor = model([0.2, 0.06, 0.05f64.sqrt(), 0.04], curve).rate_floor(100.0).unwrap();
        assert_near(floor.lowest, rate[0] - peak, 1e-16);
        assert_eq!(floor.first_negative.is_some(), dips);
    }
}

#[test]
fn what_has_no_answer_is_refused_for_its_cause() {
    let model = model([0.3, 0.05, 0.1, 0.04], random_curve(0)).at_time(3.0).unwrap();
    for x0 in [-1e-9, f64::NAN, f64::INFINITY] {
        assert_eq!(CirPlus::new(model.cir(), x0, model.curve()), Err(Error::BadX0));
    }
    let floor = model.shift_at(3.0).unwrap();
    assert!(model.zcb(floor, 1.0).is_ok());
    assert_eq!(model.zcb(floor.next_down(), 1.0), Err(Error::RateBelowFloor));
    let mut out = [7.0; 2];
    assert_eq!(model.zcb_batch_rates(&[floor, floor - 0.01], 1.0, &mut out), Err(Error::RateBelowFloor));
    assert_eq!(out, [7.0; 2]);
    assert_eq!(model.rate_floor(-1.0), Err(Error::BadTime));
}
