//! The times that every sweep steps through. All that happens in a trade happens on one of them.

use crate::certain::certain;
use crate::engines::exercise::dates::{Date, has_window};
use crate::engines::pde::process::Process;
use crate::engines::pde::rollback::Gap;
use crate::error::{Error, Result};
use crate::math::record::record;
use crate::math::sort::sort_by_key;
use crate::math::{Extremes, ln};
use crate::trade::SAME_DATE;
use crate::trade::flow::Flow;
use crate::trade::whole::Trade;

/// The coarsest mesh has this many steps to a year, to the time since today, and between two dates of exercise.
const DENSITY: f64 = 4.0;
/// A trade longer than this many years gets no more steps for its length.
const LONGEST: f64 = 100.0;
/// Breaks of the model beyond this many are stepped across.
pub const MOST_BREAKS: usize = 600;
const MOST_POINTS: usize = 1 << 24;
/// The grid is not drawn to the scale of a time shorter than this share of the trade.
const LEAST_FOCUS: f64 = 0.01;

record! {
    Point {
        time,
        /// ln P on the grid.
        log_bond,
    }
}

pub struct Mesh<'w> {
    points: &'w mut [Point],
}

fn each_time_of(flow: &Flow, visit: &mut dyn FnMut(f64)) {
    visit(flow.payment);
    if let Some(growth) = flow.growth {
        [growth.start, growth.end, growth.known()].into_iter().for_each(visit);
    }
}

fn each_time_of_legs(trade: &Trade, visit: &mut dyn FnMut(f64)) {
    for (leg, period) in trade.unpaid() {
        visit(period.payment);
        trade.coupon(leg, period, &mut |flow| {
            if flow.growth.is_some() {
                each_time_of(&flow, visit);
            }
        });
    }
}

/// The last time that anything depends on.
pub fn horizon(trade: &Trade) -> f64 {
    let mut horizon = trade.open_rights().map(|(_, _, last)| last).fold(SAME_DATE, f64::larger);
    each_time_of_legs(trade, &mut |time| horizon = time.larger(horizon));
    horizon
}

/// Whether nothing is left to pay or to decide.
pub fn is_over(trade: &Trade) -> bool {
    horizon(trade) <= SAME_DATE && trade.open_rights().next().is_none()
}

/// The first time at which there is a kink for the grid to resolve.
pub fn focus(trade: &Trade) -> f64 {
    let horizon = horizon(trade);
    let of_rights = trade.open_rights().map(|(right, _, last)| last - right.notice);
    let caplets = trade.unpaid().filter(|(leg, _)| leg.has_options());
    let kinks = of_rights.chain(caplets.map(|(_, period)| period.fixing_time()));
    let first = kinks.filter(|&time| time > SAME_DATE).fold(horizon, f64::smaller);
    if trade.only_offer().is_some() { first } else { first.larger(LEAST_FOCUS * horizon) }
}

pub fn most_points(trade: &Trade, dates: usize, breaks: usize, parts: u32) -> Result<usize> {
    // A date has its notice, its settlement, and an end for the accrual of each leg.
    let mut cuts = 2 + breaks.min(MOST_BREAKS) + dates * (2 + trade.legs().len());
    each_time_of_legs(trade, &mut |_| cuts += 1);
    let horizon = horizon(trade);
    let between_dates = if has_window(trade) { 0.0 } else { dates as f64 };
    let for_length = DENSITY * (horizon.smaller(LONGEST) + ln(horizon) - ln(SAME_DATE) + 2.0 + between_dates);
    let parts = f64::from(parts);
    let points = parts * for_length + cuts as f64 * if has_window(trade) { 1.0 } else { parts };
    // The cuts wait at the far end while the points are written.
    Some(points as usize)
        .filter(|&points| points <= MOST_POINTS)
        .map(|points| points + cuts)
        .ok_or(Error::TradeTooLong)
}

impl<'w> Mesh<'w> {
    /// Each step of the coarsest mesh is cut into `parts`.
    pub fn new(
        trade: &Trade,
        dates: &[Date],
        process: &Process,
        parts: u32,
        room: &'w mut [Point],
    ) -> Result<Self> {
        let horizon = horizon(trade);
        let mut first_cut = room.len();
        let mut cut_at = |time: f64| {
            first_cut = first_cut.wrapping_sub(1);
            if let Some(cut) = room.get_mut(first_cut) {
                cut.time = time;
            }
        };
        each_time_of_legs(trade, &mut cut_at);
        for date in dates {
            cut_at(date.notice);
            cut_at(date.settlement);
            for (leg, period) in trade.unpaid().filter(|(_, period)| date.terms().takes(period).accrued) {
                trade.accrued(leg, period, date.settlement, &mut |flow| {
                    flow.growth
                        .filter(|growth| growth.fixing.is_none())
                        .into_iter()
                        .for_each(|growth| cut_at(growth.end));
                });
            }
        }
        let pieces = Gap { from: 0.0, to: horizon }.cut(|t| process.previous_break(t));
        pieces.take(MOST_BREAKS).for_each(|piece| cut_at(piece.to));
        let (points, cuts) = room.split_at_mut_checked(first_cut).ok_or(Error::TradeTooLong)?;
        sort_by_key(cuts, |cut| cut.time);

        let mut count = 0;
        let mut add = |time: f64| {
            count += 1;
            points
                .get_mut(count - 1)
                .map(|point| *point = Point { time, log_bond: 0.0 })
                .ok_or(Error::TradeTooLong)
        };
        add(0.0)?;
        let has_window = has_window(trade);
        let mut from = 0.0;
        for to in cuts.iter().map(|cut| cut.time) {
            if to - from <= SAME_DATE {
                continue;
            }
            let mut scale = to.smaller((horizon / LONGEST).larger(1.0));
            if !has_window {
                scale = scale.smaller(time_between_dates(dates, from));
            }
            let wanted = DENSITY * (to - from) / scale;
            // A window's own dates grow in number, and its steps must shrink only as they do.
            let steps =
                if has_window { steps_for(wanted * f64::from(parts)) } else { steps_for(wanted) * parts };
            for step in 1..steps {
                add(from + (to - from) * (f64::from(step) / f64::from(steps)))?;
            }
            add(to)?;
            from = to;
        }
        Ok(Self { points: certain(points.get_mut(..count)) })
    }

    pub fn last(&self) -> usize {
        self.points.len().saturating_sub(1)
    }

    /// That of the point at a time of the trade.
    pub fn index(&self, time: f64) -> usize {
        self.points.partition_point(|point| point.time < time - SAME_DATE).min(self.last())
    }

    pub fn time(&self, index: usize) -> f64 {
        certain(self.points.get(index).map(|point| point.time))
    }

    pub fn log_bond(&self, index: usize) -> f64 {
        certain(self.points.get(index).map(|point| point.log_bond))
    }

    /// The grid's forward rate over the step that ends at a point after the first.
    pub fn forward_before(&self, index: usize) -> f64 {
        let before = index.saturating_sub(1);
        (self.log_bond(before) - self.log_bond(index)) / (self.time(index) - self.time(before))
    }

    pub fn set_log_bond(&mut self, index: usize, log_bond: f64) {
        certain(self.points.get_mut(index).map(|point| point.log_bond = log_bond));
    }
}

fn steps_for(wanted: f64) -> u32 {
    /// Keeps a whole number from being rounded up to the next.
    const JUST_BELOW_ONE: f64 = 1.0 - 1e-9;
    (libm::ceil(wanted * JUST_BELOW_ONE) as u32).max(1)
}

/// Between the notices on either side of the step that starts at `time`. After the last there is no kink.
fn time_between_dates(dates: &[Date], time: f64) -> f64 {
    let next = dates.partition_point(|date| date.notice - time <= SAME_DATE);
    let previous = dates.get(next.wrapping_sub(1)).map_or(0.0, |date| date.notice);
    dates.get(next).map_or(f64::INFINITY, |date| date.notice - previous)
}
