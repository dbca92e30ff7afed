//! Trades: identities, the engines of single instruments, spreads, and refusals.

use crate::common::{assert_near, assert_relative, curve, dates, integrate};
use crate::random_trades::{Deal, periods};
use shortrate::prelude::*;
use shortrate::{
    BrokenPeriod, Error, Interpolation, Leg, LegPayoff, OptionKind, Period, RateIndex, Right, RightKind,
    Schedule, Side, Spot, Trade, TradeOptions, TradeRisk,
};

const PLAIN: TradeOptions = TradeOptions::new();

fn model() -> HullWhite<'static> {
    HullWhite::new(0.03, 0.01, curve(0, Interpolation::MonotoneCubic)).unwrap()
}

fn today() -> Spot<HullWhite<'static>> {
    model().today().unwrap()
}

fn price(deal: &Deal) -> f64 {
    deal.price(&today(), &PLAIN).unwrap().price
}

fn calls(years: std::ops::Range<u32>) -> impl Iterator<Item = Right> {
    years.map(|year| Right::on(RightKind::IssuerCall, year.into()).with_strike(100.0))
}

#[test]
fn swaptions_and_caps_are_those_of_each_gaussian_model() {
    fn check(spot: &(impl TradePricing + OptionPricing)) {
        let times = dates(2.0, 1.0, 8);
        let schedule = Schedule::new(&times).unwrap();
        for strike in [-0.06, 0.01, 0.035, 0.06, 0.15] {
            for (kind, right) in
                [(OptionKind::PAYER, RightKind::Buy), (OptionKind::RECEIVER, RightKind::Sell)]
            {
                let swaption = Deal::swap(2.0, 10.0, strike).with_rights([Right::on(right, 2.0)]);
                let expected = spot.swaption(kind, strike, schedule).unwrap();
                assert_relative(swaption.price(spot, &PLAIN).unwrap().price, expected, 1e-11);
            }
            let caplets = periods(2.0, 10.0, 1.0).iter().map(|period| period.with_strike(strike)).collect();
            let floor = Deal::default().with_leg(Side::Pay, RateIndex::Term, LegPayoff::Floor, caplets);
            let expected = spot.cap(OptionKind::FLOOR, strike, schedule).unwrap();
            assert_relative(-floor.price(spot, &PLAIN).unwrap().price, expected, 1e-11);
        }
    }
    check(&today());
    check(&model().at_time(3.0).unwrap().at_rate(0.02).unwrap());
    check(&Vasicek::new(0.2, 0.04, 0.015).unwrap().at_rate(0.03).unwrap());
    check(&Merton::new(0.001, 0.008).unwrap().at_rate(0.03).unwrap());
}

#[test]
fn a_european_is_exact_when_its_flows_change_sign_many_times() {
    // Flows whose sum has roots at the three rates below, two of them between neighbouring samples.
    let model = HullWhite::new(0.0, 0.01, curve(0, Interpolation::LinearZero)).unwrap();
    let at_expiry = model.at_time(4.0).unwrap();
    let roots = [0.012, 0.0305, 0.0325].map(|r: f64| (-5.0 * r).exp());
    let [a, b, c] = roots;
    let coefficients = [-a * b * c, a * b + b * c + a * c, -(a + b + c), 1.0];
    let flows: Vec<Period> = (0..4)
        .map(|k| {
            let time = 4.0 + 5.0 * k as f64;
            let amount = coefficients[k] / at_expiry.zcb(0.0, time - 4.0).unwrap();
            Period::new(time, time, 0.0, 0.0).with_principal(amount)
        })
        .collect();
    let deal = Deal::default().with_leg(Side::Receive, RateIndex::Fixed, LegPayoff::Coupons, flows);
    let found =
        deal.with_rights([Right::on(RightKind::Sell, 4.0)]).price(&model.today().unwrap(), &PLAIN).unwrap();
    let forward = model.curve().forward(4.0).unwrap();
    let weighted = |r: f64| {
        let density = (-0.5 * ((r - forward) / 0.02).powi(2)).exp() / (0.02 * std::f64::consts::TAU.sqrt());
        -roots.iter().map(|root| (-5.0 * r).exp() - root).product::<f64>() * density
    };
    let mean = integrate(0.012, 0.0305, 2000, weighted) + integrate(0.0325, 0.3, 20_000, weighted);
    assert_near(found.price, model.curve().zcb(4.0).unwrap() * mean, 2e-15);
}

#[test]
fn a_callable_bond_is_the_bond_less_the_option_on_it() {
    let bond = Deal::bond(-0.3, 11.7, 0.5, 0.04);
    let right = |kind| Right::between(kind, 2.0, 6.0).with_strike(101.0).with_notice(0.1);
    let option = price(&bond.clone().with_rights([right(RightKind::Buy)]));
    assert!(option > 1.0);
    assert_near(
        price(&bond.clone().with_rights([right(RightKind::IssuerCall)])),
        price(&bond) - option,
        1e-9,
    );
}

#[test]
fn a_call_and_a_put_at_one_price_end_the_bond_there() {
    for call_strike in [100.0, 97.0] {
        let put = Right::on(RightKind::HolderPut, 3.0).with_strike(100.0);
        let call = Right::on(RightKind::IssuerCall, 3.0).with_strike(call_strike);
        let deal = Deal::bond(0.0, 10.0, 1.0, 0.035).with_rights([call, put]);
        assert_near(price(&deal), price(&Deal::bond(0.0, 3.0, 1.0, 0.035)), 1e-9);
    }
}

#[test]
fn coupons_follow_accrual_and_not_payment() {
    let mut bond = Deal::bond(0.0, 10.0, 1.0, 0.3);
    bond.legs[0].1.iter_mut().for_each(|period| period.payment += 0.1);
    let discount = |t| model().curve().zcb(t).unwrap();
    let first_coupon = 30.0 * discount(1.1);
    for (date, rule, expected) in [
        (1.0, BrokenPeriod::Clean, first_coupon + 100.0 * discount(1.0)),
        (1.05, BrokenPeriod::Clean, first_coupon + 101.5 * discount(1.05)),
        (1.05, BrokenPeriod::Dirty, first_coupon + 100.0 * discount(1.05)),
        (1.05, BrokenPeriod::Excluded, first_coupon + 30.0 * discount(2.1) + 100.0 * discount(1.05)),
    ] {
        let call = Right::on(RightKind::IssuerCall, date).with_strike(100.0).with_broken_period(rule);
        assert_near(price(&bond.clone().with_rights([call])), expected, 1e-11);
    }
}

#[test]
fn an_overnight_period_accrues_at_the_rate_so_far_if_that_is_given() {
    let period = Period::new(-0.1, 0.15, 0.25, 100.0)
        .with_index(-0.12, 0.13, 0.25)
        .with_growth(1.0048)
        .with_rate(0.01);
    let [estimated, given] = [period, period.with_index_so_far(0.042)].map(|period| {
        let deal =
            Deal::default().with_leg(Side::Receive, RateIndex::Overnight, LegPayoff::Coupons, vec![period]);
        deal.price(&today(), &PLAIN).unwrap()
    });
    assert_near(estimated.accrued, 0.5, 1e-13);
    assert_near(given.accrued, 0.52, 1e-13);
    assert_eq!(estimated.price, given.price);
}

#[test]
fn a_window_finds_the_instant_beside_a_coupon() {
    let discount = |t| model().curve().zcb(t).unwrap();
    let window = |kind| Right::between(kind, 0.98, 1.5).with_strike(100.0);
    let dirty_call = window(RightKind::IssuerCall).with_broken_period(BrokenPeriod::Dirty);
    assert_near(
        price(&Deal::bond(0.0, 10.0, 1.0, 0.3).with_rights([dirty_call])),
        100.0 * discount(1.0),
        1e-5,
    );
}

#[test]
fn a_right_whose_notice_is_past_has_lapsed() {
    let bond = Deal::bond(-1.0, 9.0, 1.0, 0.08);
    let call = Right::on(RightKind::IssuerCall, 0.05).with_strike(100.0);
    assert_eq!(price(&bond.clone().with_rights([call.with_notice(0.1)])), price(&bond));
    assert!(price(&bond.clone().with_rights([call.with_notice(0.05)])) < 101.0);
    assert_eq!(price(&Deal::swaption(-1.0, 0.0, 0.01)), 0.0);
}

#[test]
fn a_spread_comes_back_from_its_price() {
    let callable = Deal::bond(-0.4, 29.6, 1.0, 0.04).with_rights(calls(5..29));
    let mut short = Deal::bond(-0.4, 0.6, 0.5, 0.04);
    short.legs[0].0.side = Side::Pay;
    for deal in [callable, short] {
        let workspace = &mut deal.workspace(&PLAIN);
        for spread in [-0.2, -0.004, 0.0, 1e-4, 0.013, 0.6] {
            let clean = deal.price(&today(), &PLAIN.with_spread(spread)).unwrap().clean_price;
            assert_near(
                today().trade_spread(&deal.trade(), clean, &PLAIN, workspace).unwrap(),
                spread,
                1e-10,
            );
        }
        for unreachable in [1e30, -1e30] {
            assert_eq!(
                today().trade_spread(&deal.trade(), unreachable, &PLAIN, workspace),
                Err(Error::NoSpread)
            );
        }
    }
}

#[test]
fn a_spread_moves_smoothly_as_the_days_pass() {
    let spreads: Vec<f64> = (0..40)
        .map(|day| {
            let start = -0.3 - f64::from(day) / 365.0;
            let rights = (5..30)
                .map(|year| Right::on(RightKind::IssuerCall, start + f64::from(year)).with_strike(100.0));
            let deal = Deal::bond(start, start + 30.0, 1.0, 0.04).with_rights(rights);
            let flat = Curve::new(&[1.0], &[0.03], Interpolation::LinearZero).unwrap();
            let spot = HullWhite::new(0.03, 0.008, flat).unwrap().today().unwrap();
            spot.trade_spread(&deal.trade(), 95.0, &PLAIN, &mut deal.workspace(&PLAIN)).unwrap()
        })
        .collect();
    for days in spreads.windows(4) {
        assert_near(days[3] - 3.0 * days[2] + 3.0 * days[1] - days[0], 0.0, 1e-10);
    }
}

#[test]
fn duration_is_that_of_the_flows_or_of_the_deltas() {
    let zero = Deal::bond(0.0, 7.0, 7.0, 0.0);
    let found = today().trade_duration(&zero.trade(), &PLAIN, &mut []).unwrap();
    assert_relative(found.duration, 7.0, 1e-7);
    assert_relative(found.convexity, 49.0, 1e-7);

    let mut floater = Deal::bond(0.0, 7.0, 0.5, 0.0);
    floater.legs[0].0.index = RateIndex::Overnight;
    assert_near(today().trade_duration(&floater.trade(), &PLAIN, &mut []).unwrap().duration, 0.0, 1e-10);

    let callable = Deal::bond(0.0, 30.0, 1.0, 0.04).with_rights(calls(5..30));
    let model = HullWhite::new(0.03, 0.01, curve(0, Interpolation::LinearZero)).unwrap();
    let workspace = &mut callable.workspace(&PLAIN);
    let found = model.today().unwrap().trade_duration(&callable.trade(), &PLAIN, workspace).unwrap();
    let mut deltas = [0.0; 6];
    let mut risk = TradeRisk { discount_deltas: &mut deltas, ..TradeRisk::default() };
    model.trade_risk(&callable.trade(), &PLAIN, workspace, &mut risk).unwrap();
    assert_relative(-deltas.iter().sum::<f64>() / found.price, found.duration, 1e-5);
}

#[test]
fn workspaces_stay_under_a_mebibyte() {
    let american = Right::between(RightKind::IssuerCall, 0.0, 30.0).with_strike(100.0);
    let deal = Deal::bond(0.0, 30.0, 0.25, 0.04).with_rights([american]);
    assert!(8 * today().trade_workspace_len(&deal.trade(), &PLAIN).unwrap() < 1 << 20);
    assert_eq!(today().trade_workspace_len(&Deal::swap(0.0, 5.0, 0.03).trade(), &PLAIN), Ok(0));
    let short = &mut deal.workspace(&PLAIN)[1..];
    assert_eq!(today().trade_price(&deal.trade(), &PLAIN, short), Err(Error::WorkspaceTooShort));
}

#[test]
fn a_fault_is_named_with_its_period_or_right() {
    let good = Period::new(1.0, 1.5, 0.5, 1.0);
    for (index, period, cause) in [
        (RateIndex::Fixed, Period::new(1.0, 0.5, 0.5, 1.0), Error::BadPeriod),
        (RateIndex::Fixed, good.with_payment(0.0), Error::BadPeriod),
        (RateIndex::Fixed, good.with_accrued_fraction(0.6), Error::BadFraction),
        (RateIndex::Fixed, good.with_principal(f64::NAN), Error::BadAmount),
        (RateIndex::Term, good.with_gearing(0.0), Error::BadGearing),
        (RateIndex::Term, good.with_index(1.0, 1.5, 0.0), Error::BadIndexPeriod),
        (RateIndex::Term, good.with_fixing_lag(-0.5), Error::LateFixing),
        (RateIndex::Term, good.with_fixing_lag(1.01), Error::MissingFixing),
        (RateIndex::Overnight, good.with_payment(1.4), Error::LateFixing),
        (RateIndex::Overnight, Period::new(-0.1, 0.4, 0.5, 1.0), Error::MissingFixing),
    ] {
        let periods = [good, period];
        let legs =
            [Leg::new(Side::Pay, RateIndex::Fixed, &periods[..1]), Leg::new(Side::Receive, index, &periods)];
        let fault = Trade::check(&legs, &[]).unwrap_err();
        assert_eq!((fault.cause, fault.leg, fault.period, fault.right), (cause, Some(1), Some(1), None));
    }
    let periods = [good];
    let leg = Leg::new(Side::Receive, RateIndex::Term, &periods);
    let buy = Right::on(RightKind::Buy, 1.0);
    for (right, cause) in [
        (Right::between(RightKind::Buy, 1.0, 0.0), Error::BadRightTimes),
        (buy.with_notice(-0.1), Error::BadRightTimes),
        (Right::on(RightKind::HolderPut, 1.0), Error::MixedRights),
        (buy.with_strike(100.0), Error::NoPrincipal),
    ] {
        let fault = Trade::check(&[leg], &[buy, right]).unwrap_err();
        assert_eq!((fault.cause, fault.leg, fault.right), (cause, None, Some(1)));
    }
    assert_eq!(Trade::new(&[leg.with_payoff(LegPayoff::Cap)], &[buy]), Err(Error::RightsOverOptions));
    assert_eq!(Trade::new(&[leg; 9], &[]), Err(Error::BadLegCount));
}

#[test]
fn a_coupon_that_is_set_long_before_the_notice_is_refused() {
    let swap = Deal::swap(1.0, 5.0, 0.03);
    let exercised_at =
        |date| swap.clone().with_rights([Right::on(RightKind::Buy, date)]).price(&today(), &PLAIN);
    assert_eq!(exercised_at(2.25), Err(Error::PathDependent));
    let on_the_date = exercised_at(2.0).unwrap();
    assert_eq!(on_the_date.error, 0.0);
    for date in [2.0 - 2.0 / 365.0, 2.0 + 2.0 / 365.0] {
        let nearby = exercised_at(date).unwrap();
        assert!(0.0 < nearby.error && nearby.error < 2e-5);
        assert_near(nearby.price, on_the_date.price, 5e-5);
    }
}
