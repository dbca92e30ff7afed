//! Trades and markets that own their arrays: plain ones, and random ones with every feature.

use crate::common::{INTERPOLATIONS, Inputs};
use shortrate::prelude::*;
use shortrate::{
    BrokenPeriod, Error, Interpolation, Leg, LegPayoff, Period, Projection, RateIndex, Right, RightKind,
    Side, Trade, TradeOptions, TradePrice,
};

const DAY: f64 = 1.0 / 365.0;

#[derive(Clone, Debug, Default)]
pub struct Deal {
    /// Each with no periods of its own.
    pub legs: Vec<(Leg<'static>, Vec<Period>)>,
    pub rights: Vec<Right>,
}

/// Periods of one length and a notional of 1, whose fractions are their lengths.
pub fn periods(start: f64, end: f64, length: f64) -> Vec<Period> {
    let count = ((end - start) / length).round() as usize;
    let date = |number: usize| start + length * number as f64;
    (0..count).map(|number| Period::new(date(number), date(number + 1), length, 1.0)).collect()
}

impl Deal {
    pub fn with_leg(mut self, side: Side, index: RateIndex, payoff: LegPayoff, periods: Vec<Period>) -> Self {
        self.legs.push((Leg::new(side, index, &[]).with_payoff(payoff), periods));
        self
    }

    pub fn with_rights(mut self, rights: impl IntoIterator<Item = Right>) -> Self {
        self.rights.extend(rights);
        self
    }

    /// Pays a fixed rate yearly for a term rate half-yearly.
    pub fn swap(start: f64, end: f64, rate: f64) -> Self {
        let fixed = periods(start, end, 1.0).iter().map(|period| period.with_rate(rate)).collect();
        let pays_fixed = Self::default().with_leg(Side::Pay, RateIndex::Fixed, LegPayoff::Coupons, fixed);
        pays_fixed.with_leg(Side::Receive, RateIndex::Term, LegPayoff::Coupons, periods(start, end, 0.5))
    }

    pub fn swaption(start: f64, end: f64, rate: f64) -> Self {
        Self::swap(start, end, rate).with_rights([Right::on(RightKind::Buy, start)])
    }

    /// With a face value of 100.
    pub fn bond(start: f64, end: f64, length: f64, rate: f64) -> Self {
        let mut coupons = periods(start, end, length);
        for period in &mut coupons {
            period.notional = 100.0;
            period.rate = rate;
        }
        coupons.last_mut().unwrap().principal = 100.0;
        Self::default().with_leg(Side::Receive, RateIndex::Fixed, LegPayoff::Coupons, coupons)
    }

    pub fn borrowed_legs(&self) -> Vec<Leg<'_>> {
        fn with_periods<'a>(mut leg: Leg<'a>, periods: &'a [Period]) -> Leg<'a> {
            leg.periods = periods;
            leg
        }
        self.legs.iter().map(|(leg, periods)| with_periods(*leg, periods)).collect()
    }

    pub fn trade(&self) -> Trade<'_> {
        Trade::new(&self.borrowed_legs(), &self.rights).unwrap()
    }

    /// For any Gaussian model of one factor.
    pub fn workspace(&self, options: &TradeOptions) -> Vec<f64> {
        let gaussian = Merton::new(0.0, 0.0).unwrap().at_rate(0.0).unwrap();
        vec![f64::NAN; gaussian.trade_workspace_len(&self.trade(), options).unwrap()]
    }

    pub fn price(&self, spot: &impl TradePricing, options: &TradeOptions) -> Result<TradePrice, Error> {
        let trade = self.trade();
        spot.trade_price(&trade, options, &mut vec![f64::NAN; spot.trade_workspace_len(&trade, options)?])
    }

    /// A swap, bond, cap or future with a notional of about 1, and no rights.
    pub fn random(inputs: &mut Inputs, payoff: LegPayoff) -> Self {
        let start = [inputs.uniform(-3.0, 0.0), inputs.log_uniform(0.01, 10.0)][inputs.below(2)];
        let end = start.max(0.0).ceil() + start.fract() + 2.0 + inputs.log_uniform(1.0, 25.0).floor();
        let mut deal = Self::default();
        let is_bond = payoff == LegPayoff::Coupons && inputs.below(2) == 0;
        if payoff == LegPayoff::Coupons {
            let side = if is_bond { Side::Receive } else { Side::Pay };
            deal = deal.with_leg(
                side,
                RateIndex::Fixed,
                payoff,
                random_periods(inputs, start, end, RateIndex::Fixed),
            );
        }
        if is_bond {
            let coupons = &mut deal.legs[0].1;
            let mut next_notional = 0.0;
            for period in coupons.iter_mut().rev() {
                period.principal = period.notional - next_notional;
                next_notional = period.notional;
            }
            return deal;
        }
        let index = [RateIndex::Term, RateIndex::Overnight][inputs.below(2)];
        deal = deal.with_leg(Side::Receive, index, payoff, random_periods(inputs, start, end, index));
        if inputs.below(4) == 0 {
            deal.legs.last_mut().unwrap().0.projection = Projection::DiscountCurve;
        }
        deal
    }

    /// One to `most` rights, on period dates and between them.
    pub fn with_random_rights(self, inputs: &mut Inputs, most: usize, has_windows: bool) -> Self {
        let is_bond = self.legs.len() == 1;
        let kinds = [[RightKind::Buy, RightKind::Sell], [RightKind::IssuerCall, RightKind::HolderPut]]
            [inputs.below(2)];
        let usual_kind = inputs.below(2);
        let notice = [0.0, 2.0 * DAY, inputs.uniform(0.0, 0.2)][inputs.below(3)];
        let rule = [BrokenPeriod::Excluded, BrokenPeriod::Clean, BrokenPeriod::Dirty];
        let rule = rule[if is_bond { inputs.below(3) } else { 0 }];
        let fixed = &self.legs[0].1;
        let mut rights = Vec::new();
        for _ in 0..=inputs.below(most) {
            let period = fixed[inputs.below(fixed.len())];
            let start =
                if inputs.below(4) == 0 { inputs.uniform(period.start, period.end) } else { period.start };
            let length =
                if has_windows && inputs.below(2) == 0 { inputs.log_uniform(0.01, 5.0) } else { 0.0 };
            let kind = kinds[if inputs.below(5) == 0 { 1 - usual_kind } else { usual_kind }];
            let strike = if is_bond { inputs.uniform(95.0, 105.0) } else { 0.0 };
            let fee = [0.0, inputs.uniform(0.0, 0.01)][inputs.below(2)];
            let right =
                Right::between(kind, start, start + length).with_notice(notice).with_broken_period(rule);
            rights.push(right.with_strike(strike).with_fee(fee));
        }
        self.with_rights(rights)
    }
}

fn random_periods(inputs: &mut Inputs, start: f64, end: f64, index: RateIndex) -> Vec<Period> {
    let mut list = periods(start, end, [0.25, 0.5, 1.0][inputs.below(3)]);
    let level = inputs.uniform(0.0, 0.06);
    let swing = [0.0, 0.0, 0.03][inputs.below(3)];
    let amortisation = [0.0, 0.9 / list.len() as f64][inputs.below(2)];
    let payment_lag = [0.0, 2.0 * DAY, 0.2][inputs.below(3)];
    let gearing = [1.0, 1.0, inputs.uniform(-2.0, 2.0)][inputs.below(3)];
    let has_own_index = inputs.below(2) == 0;
    for (number, period) in list.iter_mut().enumerate() {
        period.notional -= amortisation * number as f64;
        period.payment += payment_lag;
        period.fraction *= inputs.uniform(0.98, 1.02);
        period.strike = level;
        period.rate =
            if index == RateIndex::Fixed { level } else { 0.001 } + swing * inputs.uniform(-1.0, 1.0);
        period.gearing = gearing;
        if has_own_index {
            let shift = if index == RateIndex::Term { 0.0 } else { -3.0 * DAY };
            let end = period.end + shift + DAY * inputs.below(3) as f64;
            *period = period.with_index(period.start + shift, end, period.fraction * 1.01);
        }
        period.growth = 1.0 - 0.03 * period.start;
        if index == RateIndex::Term {
            period.fixing_lag = if has_own_index { 2.0 * DAY } else { 0.0 };
            if period.start < period.fixing_lag {
                *period = period.with_fixing(0.025);
            }
        }
    }
    list
}

#[derive(Clone, Debug)]
pub struct World {
    pub pillars: Vec<f64>,
    pub discount: Vec<f64>,
    /// Empty for one curve.
    pub forecast: Vec<f64>,
    pub interpolation: Interpolation,
    pub kappa: f64,
    pub times: Vec<f64>,
    pub sigmas: Vec<f64>,
    pub spread: f64,
}

impl World {
    pub fn random(inputs: &mut Inputs) -> Self {
        let pillars = vec![0.3, 1.1, 2.05, 5.02, 9.9, 15.1, 24.0];
        let level = inputs.uniform(-0.01, 0.06);
        let discount: Vec<f64> = pillars.iter().map(|_| level + inputs.uniform(-0.004, 0.004)).collect();
        let mut forecast: Vec<f64> = discount.iter().map(|rate| rate + inputs.uniform(0.0, 0.004)).collect();
        forecast.truncate(forecast.len() * inputs.below(2));
        let times = [0.7, 2.0, 4.5, 11.0, 20.0][..=inputs.below(5)].to_vec();
        let size = inputs.log_uniform(0.001, 0.02);
        Self {
            pillars,
            discount,
            forecast,
            interpolation: INTERPOLATIONS[inputs.below(3)],
            kappa: [0.0, inputs.uniform(-0.05, 0.1), inputs.log_uniform(0.01, 3.0)][inputs.below(3)],
            sigmas: times.iter().map(|_| size * inputs.uniform(0.5, 1.5)).collect(),
            times,
            spread: [0.0, inputs.uniform(-0.01, 0.03)][inputs.below(2)],
        }
    }

    pub fn curve(&self) -> Curve<'_> {
        Curve::new(&self.pillars, &self.discount, self.interpolation).unwrap()
    }

    pub fn forecast_curve(&self) -> Option<Curve<'_>> {
        Curve::new(&self.pillars, &self.forecast, self.interpolation).ok()
    }

    pub fn model(&self) -> StepwiseHullWhite<'_> {
        StepwiseHullWhite::new(self.kappa, &self.times, &self.sigmas, self.curve()).unwrap()
    }

    pub fn options(&self) -> TradeOptions<'_> {
        let options = TradeOptions::new().with_spread(self.spread);
        self.forecast_curve().map_or(options, |curve| options.with_forecast(curve))
    }

    pub fn price(&self, deal: &Deal) -> Result<TradePrice, Error> {
        deal.price(&self.model().today()?, &self.options())
    }
}

/// A central difference, and how far the two sides differ beyond a smooth bend. A cubic curve's limiter makes kinks.
pub fn slope_and_kink(value_at: impl Fn(f64) -> f64, bump: f64) -> (f64, f64) {
    let [far_below, below, here, above, far_above] =
        [-2.0, -1.0, 0.0, 1.0, 2.0].map(|bumps| value_at(bumps * bump));
    let fourth_difference = far_below - 4.0 * below + 6.0 * here - 4.0 * above + far_above;
    ((above - below) / (2.0 * bump), fourth_difference.abs() / bump)
}
