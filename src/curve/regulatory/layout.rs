//! How a Smith-Wilson fit divides its workspace.

use super::liquid::LONGEST_MATURITY;
use super::par::{ParSystem, payment_dates};
use super::spline::Knot;
use super::wilson::WilsonSums;
use crate::check;
use crate::curve::QuoteKind;
use crate::error::{Error, Result};
use crate::math::Extremes;
use crate::math::record::Record;
use crate::math::rows::take;
use crate::stored::{Double, Stored, values};

/// These bound the time of a search, which solves a dense system for each α.
const MOST_PAR_YIELDS: usize = 200;
const MOST_PAYMENT_DATES: usize = 2000;

pub struct Layout {
    /// The most knots of the first fit, and of the one with a volatility adjustment.
    basic_knots: usize,
    adjusted_knots: usize,
    pub len: usize,
}

pub struct Parts<'a> {
    pub basic_knots: &'a mut [Knot],
    pub adjusted_knots: &'a mut [Knot],
    pub qb_times: &'a mut [Double],
    pub qb: &'a mut [Double],
    /// For sums of Wilson functions, and a system of par yields.
    pub rest: &'a mut [Double],
}

impl Layout {
    pub fn new(maturities: &[Double], kind: QuoteKind) -> Result<Self> {
        check::increasing_times(maturities)?;
        let last =
            maturities.last().map(|last| last.get()).filter(|&last| last > 0.0).ok_or(Error::TooFewTimes)?;
        values(maturities).try_for_each(|maturity| kind.check_maturity(maturity))?;
        let mut dates = maturities.len();
        let mut system_len = 0;
        if let Some(period) = kind.coupon_period() {
            check::require(maturities.len() <= MOST_PAR_YIELDS, Error::TooManyParYields)?;
            dates = payment_dates(maturities, period).take(MOST_PAYMENT_DATES + 1).count();
            check::require(dates <= MOST_PAYMENT_DATES, Error::TooManyParYields)?;
            system_len = ParSystem::workspace_len(maturities.len(), dates);
        }
        // A last liquid point between pillars takes the place of a later one, so only today is extra.
        let basic_knots = dates + 1;
        let adjusted_knots = maturities.len() + 1 + last.smaller(LONGEST_MATURITY) as usize;
        let len = (basic_knots as u64 + adjusted_knots as u64)
            .checked_mul(Knot::LEN as u64 + 2)
            .and_then(|len| len.checked_add((dates as u64).checked_mul(WilsonSums::DOUBLES_PER_DATE as u64)?))
            .and_then(|len| usize::try_from(len).ok()?.checked_add(system_len));
        Ok(Self { basic_knots, adjusted_knots, len: len.ok_or(Error::SizeOverflow)? })
    }

    pub fn divide<'a>(&self, mut workspace: &'a mut [Double]) -> Result<Parts<'a>> {
        check::require(workspace.len() >= self.len, Error::WorkspaceTooShort)?;
        let most_dates = self.basic_knots.max(self.adjusted_knots);
        Ok(Parts {
            basic_knots: Knot::view(take(&mut workspace, self.basic_knots * Knot::LEN)?),
            adjusted_knots: Knot::view(take(&mut workspace, self.adjusted_knots * Knot::LEN)?),
            qb_times: take(&mut workspace, most_dates)?,
            qb: take(&mut workspace, most_dates)?,
            rest: workspace,
        })
    }
}

/// Writes today and then the `dates` into `room`, and gives the part that they fill.
pub fn place_knots<'a>(
    room: &'a mut [Knot],
    dates: &mut dyn Iterator<Item = Result<Knot>>,
) -> Result<&'a mut [Knot]> {
    let mut count = 0;
    for knot in core::iter::once(Ok(Knot::TODAY)).chain(dates) {
        *room.get_mut(count).ok_or(Error::WorkspaceTooShort)? = knot?;
        count += 1;
    }
    room.get_mut(..count).ok_or(Error::WorkspaceTooShort)
}
