//! Owns the periods and rights of trades, and knows which row each came from.

use crate::certain::certain;
use crate::error::Error;
use crate::excel::heap::List;
use crate::excel::place::Place;
use crate::excel::{Failure, Result};
use crate::trade::leg::Leg;
use crate::trade::period::Period;
use crate::trade::right::Right;
use crate::trade::whole::{MAX_LEGS, Trade, TradeFault};

#[derive(Clone, Copy)]
struct LegEntry {
    /// All but the periods.
    terms: Leg<'static>,
    first_period: usize,
    end_period: usize,
}

/// How many legs and rights a book held at some moment.
#[derive(Clone, Copy, Default)]
pub struct Mark {
    legs: usize,
    rights: usize,
}

/// One trade of a book.
#[derive(Clone, Copy)]
pub struct Entry {
    from: Mark,
    to: Mark,
    /// For a fault that no one row has.
    place: Place,
}

#[derive(Default)]
pub struct Book {
    periods: List<Period>,
    period_places: List<Place>,
    legs: List<LegEntry>,
    rights: List<Right>,
    right_places: List<Place>,
}

impl Book {
    pub fn mark(&self) -> Mark {
        Mark { legs: self.legs.len(), rights: self.rights.len() }
    }

    /// The trade of all that has been added since the mark.
    pub fn since(&self, from: Mark, place: Place) -> Entry {
        Entry { from, to: self.mark(), place }
    }

    pub fn add_leg(
        &mut self,
        terms: Leg<'static>,
        periods: usize,
        period: &dyn Fn(usize) -> Result<(Period, Place)>,
    ) -> Result<()> {
        let first_period = self.periods.len();
        for row in 0..periods {
            let (period, place) = period(row)?;
            self.periods.push(period)?;
            self.period_places.push(place)?;
        }
        self.legs.push(LegEntry { terms, first_period, end_period: self.periods.len() })
    }

    pub fn add_right(&mut self, right: Right, place: Place) -> Result<()> {
        self.rights.push(right)?;
        self.right_places.push(place)
    }

    /// Whether the legs since the mark repay any.
    pub fn has_principal(&self, from: Mark) -> bool {
        let first = self.legs.get(from.legs).map_or(self.periods.len(), |leg| leg.first_period);
        self.periods.iter().skip(first).any(|period| period.principal != 0.0)
    }

    pub fn right_place(&self, entry: Entry, right: usize) -> Place {
        certain(self.right_places.get(entry.from.rights + right).copied())
    }

    pub fn trade(&self, entry: Entry) -> Result<Trade<'_>> {
        let entries = certain(self.legs.get(entry.from.legs..entry.to.legs));
        let mut legs = [Leg::default(); MAX_LEGS];
        for (leg, entry) in legs.iter_mut().zip(entries) {
            let periods = certain(self.periods.get(entry.first_period..entry.end_period));
            *leg = Leg { periods, ..entry.terms };
        }
        let legs = legs.get(..entries.len()).ok_or(Failure::at(entry.place, Error::BadLegCount))?;
        let rights = certain(self.rights.get(entry.from.rights..entry.to.rights));
        Trade::check(legs, rights).map_err(|fault| Failure::at(self.place_of(entry, fault), fault.cause))?;
        Ok(Trade::new(legs, rights)?)
    }

    fn place_of(&self, entry: Entry, fault: TradeFault) -> Place {
        let leg = fault.leg.and_then(|leg| self.legs.get(entry.from.legs + leg));
        let period = leg.and_then(|leg| self.period_places.get(leg.first_period + fault.period.unwrap_or(0)));
        period.copied().or(fault.right.map(|right| self.right_place(entry, right))).unwrap_or(entry.place)
    }
}
