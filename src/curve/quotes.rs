//! Zero rates from what the market quotes.

use super::{Curve, Interpolation, check_pillars};
use crate::certain::{certain, impossible};
use crate::check;
use crate::error::{Error, Result};
use crate::math::roots::increasing_root;
use crate::math::{Extremes, exp, ln, ln_1p};
use crate::stored::{Double, Stored, value_at, values};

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
/// Bounds the time spent on a cubic whose sweeps do not settle.
const MAX_SWEEPS: u32 = 60;
/// A discount factor is sought between e⁻³⁰⁰ and e³⁰⁰, which keeps a bond's sum far from overflow.
const LARGEST_LOG_DISCOUNT: f64 = 300.0;
/// The change in the log of a discount factor that gives Newton's slope. Near √ε, as suits a one-sided difference.
const LOG_DISCOUNT_BUMP: f64 = 1e-7;
/// A price this near to par is solved: some hundreds of ulps, which leaves room for the rounding of its sum.
const PAR_TOLERANCE: f64 = 1e-13;
/// A search that ends this far from par has found no root.
const MISSED_PAR: f64 = 1e-10;

impl QuoteKind {
    fn coupon_period(self) -> Option<f64> {
        match self {
            Self::AnnualParYields => Some(1.0),
            Self::SemiannualParYields => Some(0.5),
            Self::QuarterlyParYields => Some(0.25),
            _ => None,
        }
    }

    /// The zero rate for a quote; for a par yield, a first guess. `None` at time 0 if it says nothing.
    fn zero_rate(self, time: f64, quote: f64) -> Result<Option<f64>> {
        if self == Self::DiscountFactors {
            check::positive(quote, Error::BadDiscount)?;
            check::require(time > 0.0 || quote == 1.0, Error::BadDiscount)?;
            return if time > 0.0 { check::result(-ln(quote) / time).map(Some) } else { Ok(None) };
        }
        check::finite(quote, Error::BadRate)?;
        if self == Self::AnnualRates {
            return check::require(quote > -1.0, Error::BadAnnualRate).map(|()| Some(ln_1p(quote)));
        }
        let in_range = self.coupon_period().is_none() || (time > 0.0 && time <= LONGEST_PAR_BOND);
        check::require(in_range, Error::BadParMaturity).map(|()| Some(quote))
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

/// Solves pillar by pillar. A cubic segment also depends on the next pillar, so it takes several sweeps.
fn bootstrap(
    times: &[Double],
    yields: &[Double],
    period: f64,
    interpolation: Interpolation,
    zero_rates: &mut [Double],
) -> Result<()> {
    for sweep in 0..MAX_SWEEPS {
        let mut largest_error = 0f64;
        for (index, (maturity, coupon)) in values(times).zip(values(yields)).enumerate() {
            let known = if sweep == 0 { index + 1 } else { times.len() };
            let times = certain(times.get(..known));
            let rates = certain(zero_rates.get_mut(..known));
            let start = certain(value_at(rates, index));
            let mut shortfall = |rate: f64| {
                match rates.get_mut(index) {
                    Some(slot) => slot.set(rate),
                    None => impossible(),
                }
                par_shortfall(&Curve::unchecked(times, rates, interpolation), maturity, coupon, period)
            };
            largest_error = largest_error.larger(shortfall(start).abs());
            let limit = LARGEST_LOG_DISCOUNT / maturity;
            let bump = LOG_DISCOUNT_BUMP / maturity;
            let rate = increasing_root((-limit, limit), start, PAR_TOLERANCE, &mut |rate| {
                let value = shortfall(rate);
                let rise = shortfall(rate + bump) - value;
                (value, rate - value * bump / rise)
            })?;
            // The first sweep of a cubic solves a curve that is cut short, and may have no answer.
            let provisional = sweep == 0 && interpolation == Interpolation::MonotoneCubic;
            let is_solved = shortfall(rate).abs() < MISSED_PAR && rate.abs() < limit;
            if !is_solved {
                check::require(provisional, Error::NoParCurve)?;
                // Puts the guess back.
                shortfall(start);
            }
        }
        if sweep > 0 && largest_error < PAR_TOLERANCE {
            return Ok(());
        }
    }
    Err(Error::NoConvergence)
}

/// 1 less the price of a bond.
fn par_shortfall(curve: &Curve, maturity: f64, coupon: f64, period: f64) -> f64 {
    let discount = |t: f64| exp(-t * curve.mean_forward(0.0, t));
    let dates = (0..).map(|k: u32| maturity - f64::from(k) * period).take_while(|&t| t > 0.0);
    let annuity: f64 = dates.map(|t| t.smaller(period) * discount(t)).sum();
    1.0 - discount(maturity) - coupon * annuity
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
