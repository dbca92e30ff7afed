//! A trade taken apart into flows, which is all that a model needs to know of it.

use super::leg::{Leg, LegPayoff, Projection, RateIndex};
use super::period::Period;
use super::right::BrokenPeriod;
use super::terms::SAME_DATE;
use super::whole::Trade;
use crate::math::Extremes;

/// A strike is for this much principal.
pub const PAR: f64 = 100.0;

/// What the holder gets at `payment`: an amount, times the growth of an index if there is one.
#[derive(Clone, Copy)]
pub struct Flow {
    pub amount: f64,
    pub payment: f64,
    pub growth: Option<Growth>,
    /// Not 0 if the amount is this times a fixed rate, or times the strike of a cap or floor.
    pub per_strike: f64,
}

/// What one unit grows to from `start` to `end`, at an index that is not yet known.
#[derive(Clone, Copy)]
pub struct Growth {
    pub start: f64,
    pub end: f64,
    /// When a term rate is fixed. An overnight rate has no such time.
    pub fixing: Option<f64>,
    pub projection: Projection,
}

impl Flow {
    pub const fn cash(amount: f64, payment: f64) -> Self {
        Self { amount, payment, growth: None, per_strike: 0.0 }
    }

    pub fn times(self, factor: f64) -> Self {
        Self { amount: factor * self.amount, per_strike: factor * self.per_strike, ..self }
    }
}

impl Growth {
    /// When the index is known in full.
    pub fn known(&self) -> f64 {
        self.fixing.unwrap_or(self.end)
    }
}

/// Takes each flow in turn.
pub type Visit<'v> = &'v mut dyn FnMut(Flow);

fn visit_unless_empty(visit: Visit, flow: Flow) {
    if flow.amount != 0.0 || flow.per_strike != 0.0 {
        visit(flow);
    }
}

/// The terms of one exercise.
#[derive(Clone, Copy, PartialEq)]
pub struct Settlement {
    pub time: f64,
    pub broken_period: BrokenPeriod,
}

/// What an exercise takes of a period.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Taken {
    pub coupon: bool,
    pub principal: bool,
    /// Whether the taker pays for the interest so far.
    pub accrued: bool,
}

impl Settlement {
    /// This follows from accrual: a period that has ended stays behind, even if it is paid later.
    #[inline]
    pub fn takes(&self, period: &Period) -> Taken {
        if period.start >= self.time - SAME_DATE {
            return Taken { coupon: true, principal: true, accrued: false };
        }
        let is_broken = period.end.smaller(period.payment) > self.time + SAME_DATE;
        Taken {
            coupon: is_broken && self.broken_period != BrokenPeriod::Excluded,
            principal: is_broken,
            accrued: is_broken && self.broken_period == BrokenPeriod::Clean,
        }
    }
}

impl Trade<'_> {
    /// The whole coupon, as the holder gets it. That of a cap, floor or future is less its strike.
    pub(crate) fn coupon(&self, leg: &Leg, period: &Period, visit: Visit) {
        self.part_of_coupon(leg, period, 1.0, period.payment, visit);
        if leg.payoff != LegPayoff::Coupons {
            let per_strike = -leg.sign() * period.notional * period.fraction;
            let amount = per_strike * self.strike.unwrap_or(period.strike);
            visit_unless_empty(visit, Flow { per_strike, ..Flow::cash(amount, period.payment) });
        }
    }

    pub(crate) fn principal(&self, leg: &Leg, period: &Period, visit: Visit) {
        visit_unless_empty(visit, Flow::cash(leg.sign() * period.principal, period.payment));
    }

    /// The interest up to `t`, paid then.
    pub(crate) fn accrued(&self, leg: &Leg, period: &Period, t: f64, visit: Visit) {
        self.part_of_coupon(leg, period, period.accrued_share(t), t, visit);
    }

    fn part_of_coupon(&self, leg: &Leg, period: &Period, share: f64, payment: f64, visit: Visit) {
        let per_rate = leg.sign() * period.notional * period.fraction;
        if leg.index == RateIndex::Fixed {
            let amount = share * per_rate * self.strike.unwrap_or(period.rate);
            return visit_unless_empty(
                visit,
                Flow { per_strike: share * per_rate, ..Flow::cash(amount, payment) },
            );
        }
        let spread = share * per_rate * period.rate;
        let so_far = (payment == 0.0 && period.fixing != 0.0).then_some(period.fixing);
        if let Some(fixing) = period.fixing().or(so_far) {
            let amount = spread + share * per_rate * period.gearing * fixing;
            return visit_unless_empty(visit, Flow::cash(amount, payment));
        }
        // The index is its growth, less 1, over its fraction.
        let index = period.index();
        let mut per_growth = per_rate * period.gearing / index.fraction;
        let mut growth = Growth {
            start: index.start.larger(0.0),
            end: index.end,
            fixing: None,
            projection: leg.projection,
        };
        let mut grown = 1.0;
        if leg.index == RateIndex::Term {
            per_growth *= share;
            growth.fixing = Some(period.fixing_time().larger(0.0));
        } else {
            if index.start < -SAME_DATE {
                grown = period.growth;
            }
            if share < 1.0 {
                growth.end = (index.end - (period.end - payment)).smaller(index.end);
            }
            growth.end = growth.end.smaller(payment);
        }
        if growth.end <= growth.start {
            // Under a shifted observation, more days have been observed than have accrued.
            if share < 1.0 && index.start < -SAME_DATE {
                per_growth *= ((payment - period.start) / -index.start).smaller(1.0);
            }
            return visit_unless_empty(visit, Flow::cash(spread + per_growth * (grown - 1.0), payment));
        }
        visit_unless_empty(visit, Flow { growth: Some(growth), ..Flow::cash(per_growth * grown, payment) });
        visit_unless_empty(visit, Flow::cash(spread - per_growth, payment));
    }

    /// All that the taker of the legs gets by an exercise, less the accrued interest that is paid for it.
    pub(crate) fn taken(&self, settlement: Settlement, visit: Visit) {
        for (leg, period) in self.unpaid() {
            let taken = settlement.takes(period);
            if taken.coupon {
                self.coupon(leg, period, visit);
            }
            if taken.principal {
                self.principal(leg, period, visit);
            }
            if taken.accrued {
                self.accrued(leg, period, settlement.time, &mut |flow| visit(flow.times(-1.0)));
            }
        }
    }

    /// The coupon and the principal if only the `first` takes them, and their opposites if only the `second` does.
    pub(crate) fn difference(&self, leg: &Leg, period: &Period, first: Taken, second: Taken, visit: Visit) {
        let sign = |is_taken| if is_taken { 1.0 } else { -1.0 };
        if first.coupon != second.coupon {
            self.coupon(leg, period, &mut |flow| visit(flow.times(sign(first.coupon))));
        }
        if first.principal != second.principal {
            self.principal(leg, period, &mut |flow| visit(flow.times(sign(first.principal))));
        }
    }

    /// What the taker pays for the legs at a strike.
    pub(crate) fn strike_amount(&self, settlement: Settlement, strike: f64) -> f64 {
        if strike == 0.0 {
            return 0.0;
        }
        let taken = self.unpaid().filter(|(_, period)| settlement.takes(period).principal);
        let principal: f64 = taken.map(|(leg, period)| leg.sign() * period.principal).sum();
        strike * principal / PAR
    }
}
