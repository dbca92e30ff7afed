//! Trades whose values others have published, or that can be worked by hand.

use crate::common::{assert_near, dates};
use shortrate::{
    BrokenPeriod, Curve, HullWhite, Interpolation, Leg, LegPayoff, Period, RateIndex, Right, RightKind, Side,
    StepwiseHullWhite, Trade, TradeOptions, TradePrice, TradePricing,
};

fn flat(rate: &[f64; 1]) -> Curve<'_> {
    Curve::new(&[1.0], rate, Interpolation::LinearZero).unwrap()
}

fn price(model: &impl TradePricing, legs: &[Leg], rights: &[Right]) -> TradePrice {
    let (trade, options) = (Trade::new(legs, rights).unwrap(), TradeOptions::new());
    let mut workspace = vec![0.0; model.trade_workspace_len(&trade, &options).unwrap()];
    model.trade_price(&trade, &options, &mut workspace).unwrap()
}

fn futures_rate(model: &impl TradePricing, period: Period) -> f64 {
    let periods = [period];
    let leg = Leg::new(Side::Receive, RateIndex::Term, &periods).with_payoff(LegPayoff::Future);
    price(model, &[leg], &[]).price / (period.notional * period.fraction)
}

/// QuantLib's test of its convexity bias gives the forward rate to seven places.
#[test]
fn a_future_at_94_has_quantlibs_forward_rate() {
    let (forward, fraction) = (0.0573037_f64, 0.25);
    let rate = [(forward * fraction).ln_1p() / fraction];
    let model = HullWhite::new(0.03, 0.015, flat(&rate)).unwrap().today().unwrap();
    assert_near(futures_rate(&model, Period::new(5.0, 5.25, fraction, 1.0)), 0.06, 5e-8);
}

#[test]
fn a_future_under_stepwise_sigma_has_stratas_convexity_factor() {
    let (expiry, start, end) = (2.0829852534, 2.0884497343, 2.3370836140);
    let (times, sigmas, rate) = ([0.5, 1.0, 2.0, 5.0, 10.0], [0.010, 0.011, 0.012, 0.013, 0.014], [0.03]);
    let model = StepwiseHullWhite::new(0.01, &times, &sigmas, flat(&rate)).unwrap().today().unwrap();
    let period = Period::new(start, end, 0.25, 1.0).with_fixing_lag(start - expiry);
    let growth = 1.0 + period.fraction * futures_rate(&model, period);
    // The times have ten places, which leaves the factor about thirteen.
    assert_near(growth / (rate[0] * (end - start)).exp(), 1.000_079_130_767_98, 1e-13);
}

/// By Black's formula, with σ²∫B² over the period added to the variance.
#[test]
fn a_caplet_on_a_compounded_rate_has_the_variance_of_its_own_period() {
    let model = HullWhite::new(0.03, 0.01, flat(&[0.04])).unwrap().today().unwrap();
    let periods = [Period::new(1.0, 1.25, 0.25, 1.0).with_strike(0.04)];
    let leg = Leg::new(Side::Receive, RateIndex::Overnight, &periods).with_payoff(LegPayoff::Cap);
    assert_near(price(&model, &[leg], &[]).price, 0.001004159446, 5e-13);
}

/// The Bermudans of QuantLib's test suite, whose grid of 100 by 100 gives 42.2091, 12.8864 and 2.4437.
/// `tools/reference/trade_bermudan.py` prints their dates, and these values on a grid of 6,400 by 6,400.
#[test]
fn quantlibs_own_bermudans_have_their_converged_values() {
    // Days from 19 February 2002. The fixed leg is unadjusted and 30/360; Euribor's rolls and is Actual/360.
    let fixed_days = [365, 730, 1096, 1461, 1826, 2191];
    let floating_days = [365, 546, 730, 912, 1098, 1277, 1462, 1644, 1826, 2008, 2191];
    let fixed_payment_days = [730, 1098, 1462, 1826, 2191];
    let time = |day: i32| f64::from(day) / 365.0;
    let (notional, par_rate) = (1000.0, 0.050000005910246746);

    let model = HullWhite::new(0.048696, 0.0058904, flat(&[0.04875825])).unwrap().today().unwrap();
    let euribor = |days: &[i32]| {
        Period::new(time(days[0]), time(days[1]), f64::from(days[1] - days[0]) / 360.0, notional)
    };
    let floating: Vec<Period> = floating_days.windows(2).map(euribor).collect();
    // A floating period that rolls past the date of exercise stays behind.
    let enter = |&day: &i32| Right::on(RightKind::Buy, time(day)).with_broken_period(BrokenPeriod::Excluded);
    let rights: Vec<Right> = fixed_days[..5].iter().map(enter).collect();

    for (share_of_par, converged) in [(0.8, 42.210032), (1.0, 12.886781), (1.2, 2.444376)] {
        let coupon = |(days, payment): (&[i32], i32)| {
            Period::new(time(days[0]), time(days[1]), 1.0, notional)
                .with_payment(time(payment))
                .with_rate(share_of_par * par_rate)
        };
        let fixed: Vec<Period> = fixed_days.windows(2).zip(fixed_payment_days).map(coupon).collect();
        let legs = [
            Leg::new(Side::Pay, RateIndex::Fixed, &fixed),
            Leg::new(Side::Receive, RateIndex::Term, &floating),
        ];
        let result = price(&model, &legs, &rights);
        // QuantLib's last doubling moved the sixth place by one.
        assert_near(result.price, converged, 2e-6);
    }
}

/// Rates are far below the coupon, so the issuer calls at once, and pays par and 0.4 of the coupon.
#[test]
fn a_bond_that_is_called_today_is_worth_par_and_its_accrued_interest() {
    let model = HullWhite::new(0.03, 0.01, flat(&[0.02])).unwrap().today().unwrap();
    let coupon = |ends: &[f64]| Period::new(ends[0], ends[1], 1.0, 100.0).with_rate(0.06);
    let mut periods: Vec<Period> = dates(-0.4, 1.0, 10).windows(2).map(coupon).collect();
    periods[9] = periods[9].with_principal(100.0);
    let legs = [Leg::new(Side::Receive, RateIndex::Fixed, &periods)];
    for last_call in [0.0, 8.6] {
        let call = Right::between(RightKind::IssuerCall, 0.0, last_call).with_strike(100.0);
        let result = price(&model, &legs, &[call]);
        assert!(result.error < 1e-7);
        assert_near(result.price, 102.4, 1e-12 + result.error);
        assert_near(result.accrued, 2.4, 1e-13);
        assert_near(result.clean_price, 100.0, 1e-12 + result.error);
    }
}
