//! A trade's chances to exercise as one list in order of notice. A window becomes many dates.

use crate::certain::certain;
use crate::check;
use crate::error::{Error, Result};
use crate::math::record::record;
use crate::math::sort::sort_by_key;
use crate::math::{Extremes, sqrt};
use crate::trade::SAME_DATE;
use crate::trade::flow::{PAR, Settlement};
use crate::trade::offer::Offer;
use crate::trade::right::{BrokenPeriod, Right};
use crate::trade::whole::Trade;

/// A window's dates are even in the root of time, which suits a state whose spread grows so. The coarsest list has
/// this many to a unit of it.
const DATES_PER_ROOT_YEAR: f64 = 32.0;
/// It has at least this many from today to the last notice, and at most that many and one for each cut.
const FEWEST_DATES: f64 = 96.0;
const MOST_DATES: f64 = 240.0;
/// A third of a second. A date this near to a jump in the terms stands for its limit, if a step is many times longer.
const INSTANT: f64 = 1e-8;
const INSTANTS_TO_A_STEP: f64 = 10.0;
/// Overlapping windows with many periods could ask for any amount of work.
const LONGEST_LIST: usize = 200_000;

record! {
    /// The holder's choice, the other party's, or both on the same terms.
    Date {
        notice,
        settlement,
        broken_period,
        direction,
        /// The cash that the holder gets with each choice, or NaN if there is no such choice.
        holder_cash,
        issuer_cash,
        /// That of the state.
        variance,
        /// In standard deviations, the state is `kept` times that of the date before, plus a normal of this `spread`.
        kept,
        spread,
        spacing,
        /// Where the boundaries of each choice start and end in their list.
        first_boundary,
        first_issuer_boundary,
        end_of_boundaries,
    }
}

impl Date {
    fn of(Offer { notice, settlement, direction, cash, party }: Offer) -> Self {
        Self {
            notice,
            settlement: settlement.time,
            broken_period: f64::from(settlement.broken_period as u8),
            direction,
            holder_cash: if party > 0.0 { cash } else { f64::NAN },
            issuer_cash: if party > 0.0 { f64::NAN } else { cash },
            variance: 0.0,
            kept: 0.0,
            spread: 0.0,
            spacing: 0.0,
            first_boundary: 0.0,
            first_issuer_boundary: 0.0,
            end_of_boundaries: 0.0,
        }
    }

    pub fn terms(&self) -> Settlement {
        Settlement { time: self.settlement, broken_period: BrokenPeriod::numbered(self.broken_period as u32) }
    }

    /// The holder's first.
    pub fn offers(&self) -> impl Iterator<Item = Offer> + use<> {
        let (notice, settlement, direction) = (self.notice, self.terms(), self.direction);
        let choices = [(1.0, self.holder_cash), (-1.0, self.issuer_cash)].into_iter();
        let open = choices.filter(|(_, cash)| !cash.is_nan());
        open.map(move |(party, cash)| Offer { notice, settlement, direction, cash, party })
    }

    /// Takes in another date with the same notice, if its terms differ only in cash.
    fn absorbs(&mut self, other: &Self) -> bool {
        let is_alike = (self.settlement - other.settlement).abs() <= SAME_NOTICE
            && self.broken_period == other.broken_period
            && self.direction == other.direction;
        if is_alike {
            self.holder_cash = self.holder_cash.larger(other.holder_cash);
            self.issuer_cash = self.issuer_cash.smaller(other.issuer_cash);
            // A holder who is called for less than the put would put instead.
            if self.issuer_cash < self.holder_cash {
                self.issuer_cash = self.holder_cash;
            }
        }
        is_alike
    }
}

/// The other party's dates are sorted this much later, so that the holder decides first in a tie.
const ISSUER_DELAY: f64 = 2.0 * SAME_DATE;
const SAME_NOTICE: f64 = 2.0 * ISSUER_DELAY;

pub fn has_window(trade: &Trade) -> bool {
    trade.open_rights().any(|(_, first, last)| last - first > SAME_DATE)
}

/// The most dates, when each step of the coarsest list is cut into `parts`.
pub fn count(trade: &Trade, parts: u32) -> Result<usize> {
    let mut count = 0;
    each_settlement(trade, parts, &mut |_, _| {
        count += 1;
        (count <= LONGEST_LIST).then_some(()).ok_or(Error::TradeTooLong)
    })?;
    Ok(count)
}

pub fn list<'w>(trade: &Trade, parts: u32, room: &'w mut [Date]) -> Result<&'w mut [Date]> {
    let mut count = 0;
    each_settlement(trade, parts, &mut |right, time| {
        let offer = trade.offer(right, time);
        check::result(offer.cash)?;
        *room.get_mut(count).ok_or(Error::WorkspaceTooShort)? = Date::of(offer);
        count += 1;
        Ok(())
    })?;
    let dates = certain(room.get_mut(..count));
    sort_by_key(dates, |date| date.notice + if date.holder_cash.is_nan() { ISSUER_DELAY } else { 0.0 });
    let mut merged = 0usize;
    for index in 0..count {
        let Some(mut date) = dates.get(index).copied() else { break };
        if let Some(last) = dates.get_mut(merged.wrapping_sub(1))
            && date.notice - last.notice <= SAME_NOTICE
        {
            if last.absorbs(&date) {
                continue;
            }
            date.notice = last.notice;
        }
        if let Some(place) = dates.get_mut(merged) {
            *place = date;
        }
        merged += 1;
    }
    Ok(certain(dates.get_mut(..merged)))
}

fn each_settlement(
    trade: &Trade,
    parts: u32,
    visit: &mut dyn FnMut(&Right, f64) -> Result<()>,
) -> Result<()> {
    let last_notice = trade.open_rights().map(|(right, _, last)| last - right.notice).fold(0.0, f64::larger);
    let root_horizon = sqrt(last_notice);
    let longest_step =
        root_horizon / (DATES_PER_ROOT_YEAR * root_horizon).larger(FEWEST_DATES).smaller(MOST_DATES);
    for (right, first, last) in trade.open_rights() {
        visit(right, first)?;
        let mut from = first;
        while last - from > SAME_DATE {
            let to = next_cut(trade, from, last);
            let root_from = sqrt(from - right.notice);
            let length = sqrt(to - right.notice) - root_from;
            let steps = (libm::ceil(length / longest_step).smaller(MOST_DATES) as u32).max(1) * parts;
            let has_room = to - from > f64::from(steps) * INSTANTS_TO_A_STEP * INSTANT;
            if has_room && jumps_after(right) {
                visit(right, from + INSTANT)?;
            }
            for step in 1..steps {
                let root = root_from + length * (f64::from(step) / f64::from(steps));
                visit(right, root * root + right.notice)?;
            }
            if has_room && jumps_at(trade, right, to) {
                visit(right, to - INSTANT)?;
            }
            visit(right, to)?;
            from = to;
        }
    }
    Ok(())
}

/// Whether it may be best to exercise just after a period has started: its coupon stays, and the strike comes early.
fn jumps_after(right: &Right) -> bool {
    right.broken_period() == BrokenPeriod::Excluded && right.strike != 0.0
}

/// Whether it may be best to exercise just before `time`, since a period that ends then takes more or less with it
/// than is paid for.
fn jumps_at(trade: &Trade, right: &Right, time: f64) -> bool {
    let mut ending =
        trade.unpaid().filter(|(_, period)| (period.end.smaller(period.payment) - time).abs() <= SAME_DATE);
    ending.any(|(_, period)| {
        let is_paid_at_its_end = (period.payment - period.end).abs() <= SAME_DATE;
        let coupon_jumps = match right.broken_period() {
            BrokenPeriod::Clean => !is_paid_at_its_end,
            BrokenPeriod::Dirty => true,
            BrokenPeriod::Excluded => false,
        };
        coupon_jumps || period.principal != 0.0 && (right.strike != PAR || !is_paid_at_its_end)
    })
}

/// The next time at which the terms of an exercise may jump or turn, or else `last`.
fn next_cut(trade: &Trade, after: f64, last: f64) -> f64 {
    let of_periods =
        trade.unpaid().flat_map(|(_, period)| [period.start, period.end.smaller(period.payment)]);
    let of_rights = trade.open_rights().flat_map(|(_, first, last)| [first, last]);
    let inside = of_periods.chain(of_rights).filter(|cut| cut - after > SAME_DATE && last - cut > SAME_DATE);
    inside.fold(last, f64::smaller)
}

/// Only one exercise happens, so the worst date bounds them all.
pub fn early_fixings_error(dates: &[Date], error_of: &dyn Fn(&Offer) -> Result<f64>) -> Result<f64> {
    let mut worst = 0.0;
    for offer in dates.iter().flat_map(Date::offers) {
        worst = error_of(&offer)?.larger(worst);
    }
    Ok(worst)
}
