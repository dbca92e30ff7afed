//! The sweep back through a trade's dates of exercise.

use super::claims::Claims;
use super::kinks::add_positive_part;
use crate::engines::exercise::dates::Date;
use crate::error::Result;
use crate::math::rows::{fill, take, update};
use crate::pricing::trades::legs::Flows;
use crate::pricing::trades::market::Valued;
use crate::stored::Double;
use crate::trade::SAME_DATE;
use crate::trade::flow::{Flow, Taken};
use crate::trade::leg::{Leg, RateIndex};
use crate::trade::period::Period;
use crate::trade::whole::Trade;

/// What the rights add for the holder.
pub fn value(
    claims: &mut Claims,
    trade: &Trade,
    dates: &[Date],
    mut workspace: &mut [Double],
) -> Result<f64> {
    let len = claims.roller.row_len();
    let rights = take(&mut workspace, len)?;
    let legs = take(&mut workspace, len)?;
    let holder_gain = take(&mut workspace, len)?;
    let issuer_gain = take(&mut workspace, len)?;
    fill(rights, 0.0);
    fill(legs, 0.0);
    let mut reached = 0;
    let mut later = None;
    for date in dates.iter().rev() {
        let now = claims.mesh.index(date.notice);
        claims.roller.roll(claims.mesh, [rights, legs], reached, now, 1.0)?;
        reached = now;
        add_joining_flows(claims, trade, date, later, now);
        claims.write_value(now, Valued::Plainly, holder_gain)?;
        update(legs, holder_gain, |legs, joining| legs + joining);

        // The two parties never want to exercise in the same state, so each compares with going on.
        for offer in date.offers() {
            let gain = if offer.party > 0.0 { &mut *holder_gain } else { &mut *issuer_gain };
            claims.add_flow(&Flow::cash(offer.cash, date.settlement), now);
            add_passing_flows(claims, trade, date, now);
            claims.write_value(now, Valued::Plainly, gain)?;
            update(gain, legs, |settled, legs| settled + offer.direction * legs);
            update(gain, rights, |exercised, going_on| offer.party * (exercised - going_on));
            if now == 0 {
                fill(gain, claims.roller.today(gain));
            }
        }
        for offer in date.offers() {
            add_positive_part(rights, if offer.party > 0.0 { holder_gain } else { issuer_gain }, offer.party);
        }
        later = Some(date);
    }
    claims.roller.roll(claims.mesh, [rights, &mut []], reached, 0, 1.0)?;
    Ok(claims.roller.today(rights))
}

/// The value of a choice at `notice` to take these flows.
pub fn european_value(
    claims: &mut Claims,
    gain: Flows,
    notice: f64,
    mut workspace: &mut [Double],
) -> Result<f64> {
    let len = claims.roller.row_len();
    let gains = take(&mut workspace, len)?;
    let option = take(&mut workspace, len)?;
    let now = claims.mesh.index(notice);
    gain(&mut |flow| claims.add_flow(&flow, now));
    claims.write_value(now, Valued::Plainly, gains)?;
    fill(option, 0.0);
    add_positive_part(option, gains, 1.0);
    claims.roller.roll(claims.mesh, [option, &mut []], now, 0, 1.0)?;
    Ok(claims.roller.today(option))
}

/// What an exercise takes that keeps its meaning on earlier dates. A coupon whose index is already set does not.
fn lasting(leg: &Leg, period: &Period, date: &Date) -> Taken {
    let is_unknown = leg.index != RateIndex::Fixed && period.fixing().is_none();
    let set = if leg.index == RateIndex::Term { period.fixing_time() } else { period.index().start };
    let taken = date.terms().takes(period);
    Taken { coupon: taken.coupon && !(is_unknown && set < date.notice - SAME_DATE), ..taken }
}

fn add_joining_flows(claims: &mut Claims, trade: &Trade, date: &Date, later: Option<&Date>, now: usize) {
    for (leg, period) in trade.unpaid() {
        let taken_later = later.map_or(Taken::default(), |later| lasting(leg, period, later));
        trade.difference(leg, period, lasting(leg, period, date), taken_later, &mut |flow| {
            claims.add_flow(&flow, now)
        });
    }
}

/// The rest of what the holder gets of the legs.
fn add_passing_flows(claims: &mut Claims, trade: &Trade, date: &Date, now: usize) {
    for (leg, period) in trade.unpaid() {
        let taken = date.terms().takes(period);
        let mut add = |flow: Flow| claims.add_flow(&flow.times(date.direction), now);
        trade.difference(leg, period, taken, lasting(leg, period, date), &mut add);
        if taken.accrued {
            trade.accrued(leg, period, date.settlement, &mut |flow| add(flow.times(-1.0)));
        }
    }
}
