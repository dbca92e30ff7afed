//! Zero rates from what the market quotes.

use super::par_yields::bootstrap;
use super::{Curve, Interpolation, check_pillars};
use crate::check;
use crate::error::{Error, Result};
use crate::math::{ln, ln_1p};
use crate::stored::{Double, Stored, values};

/// What a curve is built from.
///
/// A par bond pays its coupons backwards from maturity, and a short first period pays in proportion. So a
/// maturity within one period earns simple interest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum QuoteKind {
    /// Continuously compounded zero rates.
    #[default]
    ContinuousRates,
    /// Annually compounded zero rates.
    AnnualRates,
    /// Discount factors.
    DiscountFactors,
    /// Par yields of bonds or swaps that pay once a year.
    AnnualParYields,
    /// Par yields with two coupons a year.
    SemiannualParYields,
    /// Par yields with four coupons a year.
    QuarterlyParYields,
}

/// In years. It bounds the coupons that each trial of a rate prices.
const LONGEST_PAR_BOND: f64 = 1000.0;

impl QuoteKind {
    pub(super) fn coupon_period(self) -> Option<f64> {
        match self {
            Self::AnnualParYields => Some(1.0),
            Self::SemiannualParYields => Some(0.5),
            Self::QuarterlyParYields => Some(0.25),
            _ => None,
        }
    }

    /// The zero rate for a quote; for a par yield, a first guess. `None` at time 0 if it says nothing.
    pub(super) fn zero_rate(self, time: f64, quote: f64) -> Result<Option<f64>> {
        if self == Self::DiscountFactors {
            check::positive(quote, Error::BadDiscount)?;
            check::require(time > 0.0 || quote == 1.0, Error::BadDiscount)?;
            return if time > 0.0 { check::result(-ln(quote) / time).map(Some) } else { Ok(None) };
        }
        check::finite(quote, Error::BadRate)?;
        if self == Self::AnnualRates {
            return check::require(quote > -1.0, Error::BadAnnualRate).map(|()| Some(ln_1p(quote)));
        }
        self.check_maturity(time).map(|()| Some(quote))
    }

    pub(super) fn check_maturity(self, time: f64) -> Result<()> {
        let in_range = self.coupon_period().is_none() || (time > 0.0 && time <= LONGEST_PAR_BOND);
        check::require(in_range, Error::BadParMaturity)
    }
}

impl<'a> Curve<'a> {
    /// A curve that reproduces the quotes. Its zero rates, one for each time, go to `zero_rates`.
    pub fn build(
        times: &'a [Double],
        quotes: &[Double],
        kind: QuoteKind,
        interpolation: Interpolation,
        zero_rates: &'a mut [Double],
    ) -> Result<Self> {
        check_pillars(times, quotes)?;
        let zero_rates = check::output(zero_rates, times.len())?;
        let converted = || values(times).zip(values(quotes)).map(|(time, quote)| kind.zero_rate(time, quote));
        converted().try_for_each(|rate| rate.map(|_| ()))?;
        // A discount factor at time 0 gives no rate, and takes the next one.
        let mut later = 0.0;
        for (slot, rate) in zero_rates.iter_mut().zip(converted()).rev() {
            later = rate?.unwrap_or(later);
            slot.set(later);
        }
        if let Some(period) = kind.coupon_period() {
            bootstrap(times, quotes, period, interpolation, zero_rates)?;
        }
        Self::new(times, zero_rates, interpolation)
    }
}

/// A curve that owns up to `N` pillars.
#[derive(Clone, Debug, PartialEq)]
pub struct FixedCurve<const N: usize> {
    times: heapless::Vec<Double, N>,
    zero_rates: heapless::Vec<Double, N>,
    interpolation: Interpolation,
}

impl<const N: usize> FixedCurve<N> {
    /// As [`Curve::build`].
    pub fn build(
        times: &[Double],
        quotes: &[Double],
        kind: QuoteKind,
        interpolation: Interpolation,
    ) -> Result<Self> {
        let times = heapless::Vec::from_slice(times).map_err(|_| Error::OutputTooShort)?;
        let mut zero_rates = times.clone();
        Curve::build(&times, quotes, kind, interpolation, &mut zero_rates)?;
        Ok(Self { times, zero_rates, interpolation })
    }

    /// The view that models and instruments take.
    pub fn curve(&self) -> Curve<'_> {
        Curve::unchecked(&self.times, &self.zero_rates, self.interpolation)
    }
}
