//! Each date's grid, the step between two of them, and the flows that join the rows there.

use super::dates::Date;
use super::grid::Grid;
use super::step::{Scratch, Step};
use crate::check;
use crate::error::{Error, Result};
use crate::math::{Extremes, sqrt};
use crate::pricing::trades::market::{Market, Viewpoint};
use crate::stored::Double;
use crate::trade::flow::{Flow, Taken, Visit};
use crate::trade::leg::RateIndex;
use crate::trade::offer::Offer;
use crate::trade::whole::Trade;

/// How far a grid reaches past the outermost humps. That leaves out 3e-14 of each.
const MARGIN: f64 = 7.5;
/// The least number of nodes to a standard deviation of the step before a date, and of the step after it.
pub const NODES_PER_SPREAD: f64 = 3.0;
/// A state that keeps less than this of itself has forgotten all. It bounds the ratio of two spacings.
const LEAST_KEPT: f64 = 1e-13;

pub struct Layout<'a> {
    pub market: &'a Market<'a>,
    pub trade: &'a Trade<'a>,
    horizon: f64,
    /// That of the longest index, which takes a hump beyond that of cash.
    index_loading: f64,
}

impl<'a> Layout<'a> {
    pub fn new(market: &'a Market<'a>, trade: &'a Trade<'a>) -> Self {
        let floating =
            trade.unpaid().filter(|(leg, period)| leg.index != RateIndex::Fixed && period.fixing().is_none());
        let longest =
            floating.map(|(_, period)| period.index().end - period.index().start).fold(0.0, f64::larger);
        Self {
            market,
            trade,
            horizon: trade.horizon(),
            index_loading: market.volatility.loading(0.0, 0.0, longest),
        }
    }

    /// Works out each date's law and spacing. No grid has more than `nodes`, but for rounding.
    pub fn prepare(&self, dates: &mut [Date], nodes: usize) -> Result<()> {
        let model = &self.market.volatility;
        let mut time = 0.0;
        let mut variance = 0.0;
        for date in dates.iter_mut() {
            let kept = model.kept(time, date.notice);
            let carried = if variance == 0.0 { 0.0 } else { kept * variance * kept };
            let added = model.variance(time, date.notice);
            time = date.notice;
            variance = check::result(carried + added)?;
            date.variance = variance;
            date.kept = if carried == 0.0 { LEAST_KEPT } else { sqrt(carried / variance).larger(LEAST_KEPT) };
            date.spread = if carried == 0.0 { 1.0 } else { sqrt(added / variance) };
        }
        let mut later: Option<Date> = None;
        for date in dates.iter_mut().rev() {
            // A spacing ends up above half of what is wanted.
            let finest = 2.0 * (check::result(self.reach(date))? + 2.0 * MARGIN) / nodes as f64;
            check::require(finest * NODES_PER_SPREAD <= 1.0, Error::GridTooCoarse)?;
            let wanted = (least_spread(date, later.as_ref()) / NODES_PER_SPREAD).larger(finest);
            date.spacing = match later.map(|later| later.kept * later.spacing) {
                None => wanted,
                Some(carried) if carried <= wanted => carried * libm::floor(wanted / carried),
                Some(carried) => carried / libm::ceil(carried / wanted),
            };
            later = Some(*date);
        }
        Ok(())
    }

    fn reach(&self, date: &Date) -> f64 {
        if date.variance == 0.0 {
            return 0.0;
        }
        let cash_loading = self.market.volatility.loading(date.notice, date.notice, self.horizon);
        sqrt(date.variance) * (cash_loading + self.index_loading)
    }

    pub fn grid(&self, date: &Date) -> Grid {
        Grid::covering(-MARGIN, self.reach(date) + MARGIN, date.spacing)
    }

    pub fn centre(&self, date: &Date, flow: &Flow) -> f64 {
        let viewpoint = Viewpoint { time: date.notice, spread: sqrt(date.variance), horizon: self.horizon };
        viewpoint.centre(&self.market.volatility, flow)
    }

    /// The flows that an exercise takes on `date` and not on the `later` one, less those that it takes only then.
    pub fn joining_flows(&self, date: &Date, later: Option<&Date>, visit: Visit) {
        let terms = date.terms();
        let later_terms = later.map(Date::terms);
        for (leg, period) in self.trade.unpaid() {
            let taken_later = later_terms.map_or(Taken::default(), |terms| terms.takes(period));
            self.trade.difference(leg, period, terms.takes(period), taken_later, visit);
        }
    }

    /// What the holder gets at the settlement of an offer: its cash and its accrued interest.
    pub fn settled_flows(&self, offer: &Offer, visit: Visit) {
        let time = offer.settlement.time;
        let mut cash = offer.cash;
        for (leg, period) in self.trade.unpaid().filter(|(_, period)| offer.settlement.takes(period).accrued)
        {
            self.trade.accrued(leg, period, time, &mut |flow| match flow.growth {
                Some(_) => visit(flow.times(-offer.direction)),
                None => cash -= offer.direction * flow.amount,
            });
        }
        if cash != 0.0 {
            visit(Flow::cash(cash, time));
        }
    }
}

/// The scale of the finest detail on a date: of the chance of getting there, or of the value of going on.
pub fn least_spread(date: &Date, later: Option<&Date>) -> f64 {
    later.map_or(date.spread, |later| date.spread.smaller(later.spread))
}

/// From one date to the next.
pub struct Link {
    step: Step,
    is_earlier_coarse: bool,
}

impl Link {
    pub fn new(earlier: Grid, later: Grid, later_date: &Date) -> Self {
        let carried = later_date.kept * later.spacing;
        let is_earlier_coarse = carried <= earlier.spacing;
        let (coarse, fine) = if is_earlier_coarse { (earlier, later) } else { (later, earlier) };
        let coarse_spacing = carried.larger(earlier.spacing);
        let ratio = libm::floor(coarse_spacing / carried.smaller(earlier.spacing) + 0.5);
        Self {
            step: Step { coarse, fine, ratio, spread: later_date.spread / coarse_spacing },
            is_earlier_coarse,
        }
    }

    /// Takes each state's share of a present value back to the earlier date.
    pub fn back(&self, row: &mut [Double], scratch: &mut Scratch) {
        if self.is_earlier_coarse {
            self.step.coarsen(row, 1.0, scratch);
        } else {
            self.step.refine(row, 1.0 / self.step.ratio, scratch);
        }
    }

    /// The transpose, which takes a chance given the state on to the later date.
    pub fn on(&self, row: &mut [Double], scratch: &mut Scratch) {
        if self.is_earlier_coarse {
            self.step.refine(row, 1.0, scratch);
        } else {
            self.step.coarsen(row, 1.0 / self.step.ratio, scratch);
        }
    }
}
