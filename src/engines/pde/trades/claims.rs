//! What flows and caplets are worth in each state of the grid. Values are in today's money: each bond on the grid is
//! divided by its own price today, and each flow is multiplied by its true one.

use super::kinks::add_positive_part;
use super::mesh::Mesh;
use super::roller::Roller;
use crate::certain::certain;
use crate::error::{Error, Result};
use crate::math::record::{Record, record};
use crate::math::rows::{fill, take, update};
use crate::math::simd::copy;
use crate::math::sort::sort_by_key;
use crate::math::{Extremes, exp, ln, sqrt};
use crate::pricing::trades::legs::{Flows, lognormal_shares};
use crate::pricing::trades::market::{Market, Valued};
use crate::stored::{Double, Stored, values};
use crate::trade::SAME_DATE;
use crate::trade::flow::Flow;
use crate::trade::leg::LegPayoff;
use crate::trade::whole::Trade;

/// Where a bond is worth less than this share of its price today, a ratio to it would be noise, and has no weight.
const WORTHLESS: f64 = 1e-12;
/// An overnight rate's growth is taken as lognormal, given the rate at its start. That misses its skew, which is worth
/// about this share of the caplet's spread, times the cube of the share of the variance that arises within the period.
const SKEW_COST: f64 = 0.03;

record! {
    /// Cash, an index's growth, or an option on their sum. Its times are points of the mesh.
    Claim {
        /// When its value in each state is first known.
        set,
        start,
        end,
        payment,
        /// The plain values today.
        floating,
        cash,
        is_overnight,
        /// The years of its index that have passed when it is first seen. They are taken to have had the rate then.
        passed,
        /// 0, or the number of options that is held.
        options,
    }
}

pub fn most_claims(trade: &Trade) -> usize {
    // A coupon and its accrued interest are two flows each.
    5 * trade.unpaid().count() + 1
}

pub struct Claims<'a> {
    pub roller: Roller<'a>,
    pub mesh: &'a Mesh<'a>,
    pub market: &'a Market<'a>,
    list: &'a mut [Claim],
    len: usize,
    /// Bonds to the start and the end of an index, and to a payment.
    bonds: [&'a mut [Double]; 3],
    /// What the approximation of overnight caplets may have cost so far.
    pub doubt: f64,
}

impl<'a> Claims<'a> {
    pub fn new<'w: 'a>(
        roller: Roller<'a>,
        mesh: &'a Mesh<'a>,
        market: &'a Market<'a>,
        most: usize,
        workspace: &mut &'w mut [Double],
    ) -> Result<Self> {
        let list = Claim::view(take(workspace, most * Claim::LEN)?);
        let len = roller.row_len();
        let bonds = [take(workspace, len)?, take(workspace, len)?, take(workspace, len)?];
        Ok(Self { roller, mesh, market, list, len: 0, bonds, doubt: 0.0 })
    }

    /// A flow, as seen from the point `now`. An index that was set before is taken as set then.
    fn claim_of(&self, flow: &Flow, valued: Valued, now: usize) -> Claim {
        let point = |time: f64| self.mesh.index(time).max(now) as f64;
        let value = self.market.value(flow, valued);
        let payment = point(flow.payment);
        let cash = Claim {
            set: payment,
            start: payment,
            end: payment,
            payment,
            floating: 0.0,
            cash: value,
            is_overnight: 0.0,
            passed: 0.0,
            options: 0.0,
        };
        let Some(growth) = flow.growth else { return cash };
        Claim {
            set: point(growth.fixing.unwrap_or(growth.start)),
            start: point(growth.start),
            end: point(growth.end),
            floating: value,
            cash: 0.0,
            is_overnight: f64::from(growth.fixing.is_none()),
            passed: (self.mesh.time(now).smaller(growth.end) - growth.start).larger(0.0),
            ..cash
        }
    }

    fn push(&mut self, claim: Claim) {
        certain(self.list.get_mut(self.len).map(|place| *place = claim));
        self.len += 1;
    }

    pub fn add_flow(&mut self, flow: &Flow, now: usize) {
        let claim = self.claim_of(flow, Valued::Plainly, now);
        // An index that is paid at its own end is worth cash at its start.
        let is_cash = claim.payment == claim.end && claim.passed <= SAME_DATE;
        let Claim { start, floating, cash, .. } = claim;
        self.push(if is_cash {
            Claim { set: start, payment: start, floating: 0.0, cash: cash + floating, ..claim }
        } else {
            claim
        });
    }

    /// It gives the value of one whose rate is known.
    pub fn add_caplet(&mut self, gain: Flows, options: f64) -> f64 {
        let mut floating = None;
        let mut cash = 0.0;
        gain(&mut |flow| match flow.growth {
            Some(_) => floating = Some(self.claim_of(&flow, Valued::Plainly, 0)),
            None => cash += self.market.value(&flow, Valued::Plainly),
        });
        let Some(claim) = floating else { return options * if cash < 0.0 { 0.0 } else { cash } };
        self.push(Claim { cash, options, ..claim });
        0.0
    }

    /// It takes its row from the workspace only for the call.
    pub fn legs_value(&mut self, trade: &Trade, mut workspace: &mut [Double]) -> Result<f64> {
        let row = take(&mut workspace, self.roller.row_len())?;
        let mut total = 0.0;
        for valued in [Valued::Plainly, Valued::ByMargin] {
            for (leg, period) in trade.unpaid() {
                if valued == Valued::Plainly {
                    trade.principal(leg, period, &mut |flow| total += self.market.value(&flow, valued));
                }
                if (leg.payoff == LegPayoff::Future) != (valued == Valued::ByMargin) {
                    continue;
                }
                if leg.has_options() {
                    total += self
                        .add_caplet(&|visit| trade.optionlet_gain(leg, period, visit), leg.position(period));
                    continue;
                }
                trade.coupon(leg, period, &mut |flow| {
                    let claim = self.claim_of(&flow, valued, 0);
                    if flow.growth.is_none() || valued == Valued::Plainly && claim.payment == claim.end {
                        total += claim.floating + claim.cash;
                    } else {
                        self.push(claim);
                    }
                });
            }
            self.write_value(0, valued, row)?;
            total += self.roller.today(row);
        }
        Ok(total)
    }

    /// That of the claims that have been added, which it forgets.
    pub fn value_today(&mut self, mut workspace: &mut [Double]) -> Result<f64> {
        let row = take(&mut workspace, self.roller.row_len())?;
        self.write_value(0, Valued::Plainly, row)?;
        Ok(self.roller.today(row))
    }

    /// Writes the value at the point `now` of the claims that have been added, and forgets them.
    pub fn write_value(&mut self, now: usize, valued: Valued, row: &mut [Double]) -> Result<()> {
        let power = if valued == Valued::ByMargin { 0.0 } else { 1.0 };
        let len = core::mem::take(&mut self.len);
        sort_by_key(self.list.get_mut(..len).ok_or(Error::WorkspaceTooShort)?, |claim| claim.set);
        fill(row, 0.0);
        let mut reached = 0;
        for index in (0..len).rev() {
            let Some(&claim) = self.list.get(index) else { break };
            self.roller.roll(self.mesh, [row, &mut []], reached, claim.set as usize, power)?;
            reached = claim.set as usize;
            self.add_value(&claim, valued, row)?;
        }
        self.roller.roll(self.mesh, [row, &mut []], reached, now, power)
    }

    fn unit(&self, point: f64) -> f64 {
        exp(-self.mesh.log_bond(point as usize))
    }

    /// Adds what a claim is worth when it is set.
    fn add_value(&mut self, claim: &Claim, valued: Valued, row: &mut [Double]) -> Result<()> {
        if claim.floating == 0.0 && claim.options == 0.0 {
            let value =
                if valued == Valued::ByMargin { claim.cash } else { claim.cash * self.unit(claim.payment) };
            row.iter_mut().for_each(|node| node.set(node.get() + value));
            return Ok(());
        }
        if claim.is_overnight == 0.0 {
            self.write_term_rows(claim, valued)?;
        } else {
            self.write_overnight_rows(claim, valued)?;
        }
        let [floating, spare, paid] = &mut self.bonds;
        if claim.passed > SAME_DATE {
            self.roller.scale_by_rate(self.mesh, claim.set as usize, claim.passed, floating);
        }
        if claim.options == 0.0 {
            update(row, floating, |value, floating| value + claim.floating * floating);
        } else if claim.is_overnight == 0.0 {
            update(floating, paid, |floating, paid| claim.floating * floating + claim.cash * paid);
            if claim.set == 0.0 {
                fill(floating, self.roller.today(floating));
            }
            add_positive_part(row, floating, claim.options);
        } else {
            let today = [&*floating, &*paid, &*spare].map(|row| self.roller.today(row));
            let states = values(floating).zip(values(paid)).zip(values(spare));
            for (node, ((floating, paid), inverse)) in row.iter_mut().zip(states) {
                let [floating, paid, inverse] =
                    if claim.set == 0.0 { today } else { [floating, paid, inverse] };
                let spread = spread_of_growth(floating, paid, inverse);
                let (floating, cash) = (claim.floating * floating, claim.cash * paid);
                let [floating_share, cash_share] = lognormal_shares(floating, cash, spread);
                node.set(node.get() + claim.options * (floating * floating_share + cash * cash_share));
            }
            let length = self.mesh.time(claim.end as usize) - self.mesh.time(claim.start as usize);
            let within = sqrt(length / (length + 3.0 * self.mesh.time(claim.start as usize)));
            let spread = spread_of_growth(today[0], today[1], today[2]);
            self.doubt += SKEW_COST * claim.floating.abs() * spread * within * within * within;
        }
        Ok(())
    }

    /// The first row gets the growth, as paid, and the last gets cash, as paid.
    fn write_term_rows(&mut self, claim: &Claim, valued: Valued) -> Result<()> {
        let units = [claim.start, claim.end, claim.payment].map(|point| (point as usize, self.unit(point)));
        for (bond, (maturity, unit)) in self.bonds.iter_mut().zip(units).take(2) {
            fill(bond, unit);
            self.roller.roll(self.mesh, [bond, &mut []], maturity, claim.set as usize, 1.0)?;
        }
        let [start, end, paid] = &mut self.bonds;
        let [_, (_, end_unit), (payment, payment_unit)] = units;
        if valued == Valued::ByMargin {
            fill(paid, 1.0);
        } else if claim.payment == claim.end {
            copy(end, paid);
            return Ok(());
        } else {
            fill(paid, payment_unit);
            self.roller.roll(self.mesh, [paid, &mut []], payment, claim.set as usize, 1.0)?;
        }
        update(start, end, |start, end| if end > WORTHLESS * end_unit { start / end } else { 0.0 });
        update(start, paid, |growth, paid| growth * paid);
        Ok(())
    }

    /// The same, and for a caplet the middle row gets the inverse of the growth, as paid. Growth undoes discounting.
    fn write_overnight_rows(&mut self, claim: &Claim, valued: Valued) -> Result<()> {
        let [start, end, payment] = [claim.start, claim.end, claim.payment].map(|point| point as usize);
        let mean_growth = exp(self.mesh.log_bond(start) - self.mesh.log_bond(end));
        let unit = if valued == Valued::ByMargin { 1.0 } else { self.unit(claim.payment) };
        let power = if valued == Valued::ByMargin { 0.0 } else { 1.0 };
        let [floating, inverse, paid] = &mut self.bonds;
        fill(paid, unit);
        self.roller.roll(self.mesh, [paid, &mut []], payment, end, power)?;
        update(floating, paid, |_, paid| paid / mean_growth);
        self.roller.roll(self.mesh, [floating, &mut []], end, start, power - 1.0)?;
        if claim.options != 0.0 {
            update(inverse, paid, |_, paid| paid * mean_growth);
            self.roller.roll(self.mesh, [inverse, &mut []], end, start, 2.0)?;
            self.roller.roll(self.mesh, [paid, &mut []], end, start, 1.0)?;
        }
        Ok(())
    }
}

/// The mean of a lognormal growth times that of its inverse is e to its variance.
fn spread_of_growth(growth: f64, cash: f64, inverse: f64) -> f64 {
    let variance = ln((growth / cash) * (inverse / cash));
    if variance.is_finite() { sqrt(variance.larger(0.0)) } else { 0.0 }
}
