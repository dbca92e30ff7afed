//! The volatilities of swaptions that the scenarios imply.

use super::block::{Block, changed, combined, filled};
use super::martingales::DEFLATOR;
use super::mean::{Counts, add_to_mean};
use super::plan::{Contents, Plan, Swaption, Totals};
use super::reading::{Reading, Recorded};
use super::row::{ROUNDING, ValidationRow};
use crate::certain::certain;
use crate::check;
use crate::engines::simulation::settings::Simulation;
use crate::error::{Error, Result};
use crate::math::special::normal;
use crate::math::{Extremes, sqrt};
use crate::pricing::volatility::{Convention, forward_option, forward_option_volatility};
use crate::process::shocks::{Shocks, SwaptionTerms};
use crate::stored::{Double, as_stored};
use crate::trade::{OptionKind, SAME_DATE, Schedule};
use crate::traits::steps::Bookmark;
use crate::traits::tile::FactorValues;

/// Quarterly for thirty years. Their times are on the stack.
const MOST_PERIODS: usize = 120;

/// A European swaption on the model's own curve, to test scenarios with.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C)]
#[cfg_attr(loose_alignment, repr(packed(4)))]
pub struct TestSwaption {
    pub(crate) expiry: f64,
    pub(crate) tenor: f64,
    pub(crate) strike_offset: f64,
    pub(crate) market_volatility: f64,
    pub(crate) periods: u32,
    pub(crate) reserved: u32,
}

impl TestSwaption {
    /// At the money, on a swap that pays yearly. It must expire at a recorded time. The market's normal volatility is
    /// only reported, unless the model has no formula for a swaption.
    pub const fn new(expiry: f64, tenor: f64, market_volatility: f64) -> Self {
        Self { expiry, tenor, strike_offset: 0.0, market_volatility, periods: 0, reserved: 0 }
    }

    /// Puts the strike this far above the par rate.
    #[must_use]
    pub const fn with_strike_offset(self, strike_offset: f64) -> Self {
        Self { strike_offset, ..self }
    }

    /// Gives the swap this many equal periods, up to 120. With 0 they are the fewest that last at most a year.
    #[must_use]
    pub const fn with_periods(self, periods: u32) -> Self {
        Self { periods, ..self }
    }

    /// Checks it, and gives its record and its number of periods.
    pub(super) fn placed(self, simulation: &Simulation) -> Result<(usize, usize)> {
        check::require(self.reserved == 0, Error::Reserved)?;
        check::finite(self.strike_offset, Error::BadStrike)?;
        check::non_negative(self.market_volatility, Error::BadVolatility)?;
        check::positive(self.tenor - SAME_DATE, Error::BadTestSwaption)?;
        let years = ((self.tenor - SAME_DATE) as usize).saturating_add(1);
        let periods = if self.periods == 0 { years } else { self.periods as usize };
        let mut record = 1;
        let mut last = simulation.records() as usize;
        while record < last {
            let middle = record + (last - record) / 2;
            if simulation.record_time(middle) < self.expiry - SAME_DATE {
                record = middle + 1;
            } else {
                last = middle;
            }
        }
        let time = simulation.record_time(record);
        let is_recorded = time > 0.0 && (time - self.expiry).abs() <= SAME_DATE;
        check::require(is_recorded && periods <= MOST_PERIODS, Error::BadTestSwaption)
            .map(|()| (record, periods))
    }
}

impl Swaption {
    /// The side that is out of the money.
    fn kind(&self) -> OptionKind {
        if self.strike < self.par_rate { OptionKind::RECEIVER } else { OptionKind::PAYER }
    }

    fn volatility(&self, expiry: f64, price: f64) -> Result<f64> {
        let price = price.larger(0.0);
        forward_option_volatility(self.kind(), self.strike, self.par_rate, expiry, Convention::Normal, price)
    }
}

pub struct Planner<'a> {
    pub model: &'a dyn Shocks,
    pub start: FactorValues,
    pub simulation: &'a Simulation<'a>,
    pub tenors: &'a [Double],
}

impl Planner<'_> {
    /// Each payment gets the log of its bond.
    pub fn plan(
        &self,
        given: TestSwaption,
        first_payment: usize,
        payments: &mut [Reading],
    ) -> Result<Swaption> {
        let (record, periods) = given.placed(self.simulation)?;
        let expiry = self.simulation.record_time(record);
        let mut bookmark = Bookmark::START;
        let mut recorded =
            Recorded { model: self.model, t: expiry, tenors: self.tenors, bookmark: &mut bookmark };
        let mut times = [expiry; MOST_PERIODS + 1];
        let mut bonds = 0.0;
        let mut last_bond = 0.0;
        let ends = times.iter_mut().skip(1).zip(payments.iter_mut().skip(first_payment));
        for (period, (time, payment)) in (1..).zip(ends).take(periods) {
            let tenor = given.tenor * f64::from(period) / periods as f64;
            *time += tenor;
            last_bond = self.model.bond(self.start, *time)?;
            bonds += last_bond;
            let wanted = recorded.zero_rate(tenor)?;
            let (reading, is_exact) = recorded.reading(wanted, tenor)?;
            check::require(is_exact, Error::TooFewTenors)?;
            *payment = reading.times(-tenor);
        }
        let annuity = check::positive(bonds * given.tenor / periods as f64, Error::Overflow)?;
        let par_rate = check::result((self.model.bond(self.start, expiry)? - last_bond) / annuity)?;
        let mut swaption = Swaption {
            record: record as f64,
            first_payment: first_payment as f64,
            periods: periods as f64,
            period: given.tenor / periods as f64,
            par_rate,
            strike: par_rate + given.strike_offset,
            annuity,
            market_volatility: given.market_volatility,
            model_price: 0.0,
            is_approximate: 0.0,
        };
        let Swaption { strike, market_volatility, .. } = swaption;
        let kind = swaption.kind();
        let schedule = Schedule::new(as_stored(certain(times.get(..periods + 1))))?;
        match self.model.swaption_price(self.start, SwaptionTerms { kind, strike, schedule })? {
            Some(price) => swaption.model_price = check::result(price / annuity)?,
            None => {
                swaption.is_approximate = 1.0;
                swaption.model_price =
                    forward_option(kind, strike, par_rate, expiry, Convention::Normal, market_volatility)?;
            }
        }
        Ok(swaption)
    }
}

/// At the money the payoff is the mean of the payer's and the receiver's, which has half the noise of either.
pub fn add(plan: &Plan, block: &Block, totals: &mut Totals) -> Result<()> {
    for (place, swaption) in plan.swaptions.iter().enumerate() {
        let record = swaption.record as usize;
        let mut bonds = filled(0.0);
        let mut last_bond = filled(0.0);
        for payment in
            plan.payments.iter().skip(swaption.first_payment as usize).take(swaption.periods as usize)
        {
            last_bond = block.exp(payment.of(block, record));
            bonds = combined(bonds, &last_bond, |total, bond| total + bond);
        }
        let coupon = swaption.strike * swaption.period;
        let swaps = combined(bonds, &last_bond, |bonds, last| 1.0 - last - coupon * bonds);
        let kind = swaption.kind();
        let payoffs = if swaption.strike == swaption.par_rate {
            changed(swaps, |swap| 0.5 * swap.abs())
        } else {
            changed(swaps, |swap| kind.payoff(swap))
        };
        let Swaption { annuity, model_price, .. } = *swaption;
        let deflators = block.column(record, DEFLATOR);
        let terms =
            combined(payoffs, &deflators, |payoff, deflator| payoff * deflator / annuity - model_price);
        add_to_mean(plan.sizes.sampling, block, &terms, totals.sums(plan.sizes.swaption_sums(place)))?;
    }
    Ok(())
}

/// The score compares prices, and the standard error is the price's over the vega.
pub fn row(contents: &Contents, counts: &Counts, place: usize) -> Result<ValidationRow> {
    let plan = &contents.plan;
    let swaption = plan.swaptions.get(place).ok_or(Error::BadValidation)?;
    let expiry = plan.time((swaption.record as usize).saturating_sub(1));
    let mean = counts.mean(contents.sums(plan.sizes.swaption_sums(place)));
    let realised = swaption.volatility(expiry, swaption.model_price + mean.value)?;
    let gap = swaption.strike - swaption.par_rate;
    let distance = if realised == 0.0 { 0.0 } else { gap / (realised * sqrt(expiry)) };
    let row = ValidationRow {
        time: expiry,
        given: swaption.market_volatility,
        expected: swaption.volatility(expiry, swaption.model_price)?,
        realised,
        standard_error: mean.standard_error
            / (sqrt(expiry) * normal::density(distance)).larger(f64::MIN_POSITIVE),
        score: mean.value / mean.standard_error.larger(ROUNDING),
        is_approximate: swaption.is_approximate != 0.0,
        ..ValidationRow::default()
    };
    row.checked()
}
