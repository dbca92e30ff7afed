//! The part of the market that a Smith-Wilson curve goes through.

use super::par::ParBonds;
use super::spline::Knot;
use crate::certain::certain;
use crate::check;
use crate::curve::{Curve, QuoteKind};
use crate::error::{Error, Result};
use crate::stored::{Double, Stored, values};

/// In years. Below the shortest, products of a maturity would lose digits to underflow.
const SHORTEST_MATURITY: f64 = 1e-20;
pub const LONGEST_MATURITY: f64 = 1000.0;
/// Between maturities that differ by this share, the last digit of a rate moves the forward's eighth.
const LEAST_SEPARATION: f64 = 1e-8;
/// In years, about nine hours. A date that the fit adds is never nearer than this to one of the caller's.
const SAME_DAY: f64 = 1e-3;

pub fn check_range(maturity: f64) -> Result<()> {
    check::require((SHORTEST_MATURITY..=LONGEST_MATURITY).contains(&maturity), Error::BadLiquidMaturity)
}

/// The quotes after today, up to the last liquid point.
#[derive(Clone, Copy)]
pub struct Liquid<'a> {
    maturities: &'a [Double],
    quotes: &'a [Double],
    kind: QuoteKind,
    /// The credit risk adjustment.
    spread: f64,
    pub last_point: f64,
    /// The zero rate at the last liquid point, if that is not one of the maturities.
    last_rate: Option<f64>,
}

impl<'a> Liquid<'a> {
    /// The maturities increase, and there is one after today. A last liquid point between two of them takes its rate
    /// from `curve`, and without one is refused.
    pub fn new(
        maturities: &'a [Double],
        quotes: &'a [Double],
        kind: QuoteKind,
        curve: Option<&Curve>,
        last_point: Option<f64>,
        spread: f64,
    ) -> Result<Self> {
        check::require(maturities.len() == quotes.len(), Error::LengthMismatch)?;
        for (maturity, quote) in values(maturities).zip(values(quotes)) {
            kind.zero_rate(maturity, quote)?;
        }
        let longest = certain(maturities.last().map(|last| last.get()));
        let last_point = last_point.unwrap_or(longest);
        let start = maturities.partition_point(|maturity| maturity.get() == 0.0);
        let mut end = maturities.partition_point(|maturity| maturity.get() <= last_point);
        let mut last_rate = None;
        if !values(maturities).any(|maturity| maturity == last_point) {
            let curve = curve.filter(|_| last_point < longest).ok_or(Error::BadLastLiquidPoint)?;
            last_rate = Some(curve.zero_yield(last_point)?);
            end = maturities.partition_point(|maturity| maturity.get() <= last_point - SAME_DAY).max(start);
        }
        let maturities = certain(maturities.get(start..end));
        let quotes = certain(quotes.get(start..end));
        let liquid = Self { maturities, quotes, kind, spread, last_point, last_rate };
        liquid.times().try_for_each(check_range)?;
        let mut pairs = liquid.times().zip(liquid.times().skip(1));
        check::require(pairs.all(|(t, next)| next - t >= LEAST_SEPARATION * next), Error::IllConditioned)?;
        liquid.zero_rates().try_for_each(|knot| knot.map(|_| ()))?;
        Ok(liquid)
    }

    fn times(self) -> impl Iterator<Item = f64> {
        values(self.maturities).chain(self.last_rate.map(|_| self.last_point))
    }

    pub fn par_bonds(self) -> Option<ParBonds<'a>> {
        let period = self.kind.coupon_period()?;
        Some(ParBonds { maturities: self.maturities, yields: self.quotes, spread: self.spread, period })
    }

    /// A knot for each quote, unless they are [`Liquid::par_bonds`].
    pub fn zero_rates(self) -> impl Iterator<Item = Result<Knot>> {
        self.times().zip(values(self.quotes).chain(self.last_rate)).map(move |(t, quote)| {
            let rate = if self.kind == QuoteKind::DiscountFactors {
                certain(self.kind.zero_rate(t, quote)?) - self.spread
            } else {
                certain(self.kind.zero_rate(t, quote - self.spread)?)
            };
            Ok(Knot::new(t, rate))
        })
    }

    /// Where a volatility adjustment is added: at the maturities, and at the whole years between them.
    pub fn adjusted_times(self) -> impl Iterator<Item = f64> {
        let starts = core::iter::once(0.0).chain(self.times());
        starts.zip(self.times()).flat_map(|(from, to)| {
            let years = ((from + SAME_DAY) as u32 + 1..).map(f64::from);
            years.take_while(move |&year| year < to - SAME_DAY).chain([to])
        })
    }
}
