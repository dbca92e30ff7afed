//! One chance to exercise, and what it would bring the holder.

use super::flow::{Flow, Growth, Settlement, Visit};
use super::leg::Leg;
use super::period::Period;
use super::right::{Right, RightKind};
use super::terms::SAME_DATE;
use super::whole::Trade;
use crate::check;
use crate::error::{Error, Result};
use crate::math::Extremes;

/// Ten days, and part of one more for any clock. It covers a fixing lag or a lookback across holidays.
const LONGEST_EARLY_FIXING: f64 = 10.5 / 365.0;

#[derive(Clone, Copy)]
pub struct Offer {
    /// The time of the decision.
    pub notice: f64,
    pub settlement: Settlement,
    /// 1 if the holder takes the legs, and −1 if the other party does.
    pub direction: f64,
    /// The strike and the fee, as the holder gets them.
    pub cash: f64,
    /// 1 if the holder decides, and −1 if the other party does.
    pub party: f64,
}

impl<'a> Trade<'a> {
    pub(crate) fn offer(&self, right: &Right, time: f64) -> Offer {
        let settlement = Settlement { time, broken_period: right.broken_period() };
        let direction = if right.kind() == RightKind::Buy { 1.0 } else { -1.0 };
        let party = if right.kind() == RightKind::IssuerCall { -1.0 } else { 1.0 };
        let cash = -direction * self.strike_amount(settlement, right.strike) - party * right.fee;
        Offer { notice: (time - right.notice).larger(0.0), settlement, direction, cash, party }
    }

    /// The rights that have not lapsed, each with its first and last settlement.
    pub(crate) fn open_rights(&self) -> impl Iterator<Item = (&'a Right, f64, f64)> + use<'a> {
        self.rights().iter().filter_map(|right| right.still_open().map(|(first, last)| (right, first, last)))
    }

    /// The one chance that is left, if the trade is European.
    pub(crate) fn only_offer(&self) -> Option<Offer> {
        let mut open = self.open_rights();
        let (right, first, last) = open.next()?;
        (last - first <= SAME_DATE && open.next().is_none()).then(|| self.offer(right, first))
    }

    /// What whoever decides would gain by an exercise.
    pub(crate) fn gain(&self, offer: &Offer, visit: Visit) {
        self.taken(offer.settlement, &mut |flow| visit(flow.times(offer.party * offer.direction)));
        visit(Flow::cash(offer.party * offer.cash, offer.settlement.time));
    }

    /// What the buyer of a caplet or floorlet would gain by its exercise.
    pub(crate) fn optionlet_gain(&self, leg: &Leg, period: &Period, visit: Visit) {
        let sign = leg.option_sign() * leg.position(period);
        self.coupon(leg, period, &mut |flow| visit(flow.times(sign)));
    }

    /// Visits each amount that an exercise stakes on an index which is set before its notice. It refuses one that
    /// is set too long before for the state at the notice to stand in for it.
    pub(crate) fn early_fixings(&self, offer: &Offer, visit: &mut dyn FnMut(f64, Growth)) -> Result<()> {
        let Offer { notice, settlement, .. } = *offer;
        let mut is_allowed = true;
        for (leg, period) in self.unpaid() {
            let taken = settlement.takes(period);
            let may_be_early = period.fixing_time().smaller(period.index().start) < notice - SAME_DATE;
            if !(taken.coupon && (may_be_early || taken.accrued)) {
                continue;
            }
            self.coupon(leg, period, &mut |flow| {
                let Some(growth) = flow.growth else { return };
                // The accrued interest pays back what an overnight rate has earned, whatever its path.
                if taken.accrued && growth.fixing.is_none() {
                    return;
                }
                let set = growth.fixing.unwrap_or(growth.start);
                let is_nearly_over = taken.accrued && period.end - settlement.time <= LONGEST_EARLY_FIXING;
                is_allowed &= notice - set <= LONGEST_EARLY_FIXING || is_nearly_over;
                is_allowed &= !taken.accrued || set - settlement.time <= SAME_DATE;
                if set < notice - SAME_DATE {
                    let paid_back = if taken.accrued { period.accrued_share(settlement.time) } else { 0.0 };
                    visit((1.0 - paid_back) * flow.amount, growth);
                }
            });
        }
        check::require(is_allowed, Error::PathDependent)
    }
}
