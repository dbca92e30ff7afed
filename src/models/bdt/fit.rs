//! Fits the lattice by forward induction (Jamshidian), carrying the state prices seen from each of the two
//! nodes after the first step.

use super::{Bdt, BdtRow};
use crate::certain::certain;
use crate::check;
use crate::curve::Curve;
use crate::engines::lattice::zeroed;
use crate::error::{Error, Result};
use crate::math::decay::decay;
use crate::math::record::record;
use crate::math::roots::increasing_root;
use crate::math::{Extremes, exp, ln, sqrt};
use crate::stored::{Double, Stored, value_at, values};
use crate::traits::lattice::LatticeRow;

/// The log of a row's highest rate over its lowest. Half of it either side of the median stays within a double.
const WIDEST_ROW: f64 = 1000.0;
/// How far the log of the median may be from 0, with that still true.
const FURTHEST_MEDIAN: f64 = 150.0;
/// A bond's price flattens at both ends, where Newton's step in the log of the median would run away.
const LONGEST_STEP: f64 = 2.0;
/// The misses from which one more Newton step reaches rounding.
const LEVEL_TOLERANCE: f64 = 1e-9;
const SPREAD_TOLERANCE: f64 = 1e-11;
/// As shares of a bond's price: what counts as rounding, and the most by which a fit may miss.
const ROUNDING: f64 = 2e-15;
const LARGEST_PRICE_MISS: f64 = 1e-13;
/// The most by which a fit may miss the spread of a yield's logs.
const LARGEST_SPREAD_MISS: f64 = 1e-9;

record! {
    /// A node's state prices, seen from the lower and the upper node after the first step.
    StatePrices { lower, upper, }
}

/// What the volatilities of a lattice are of. Both are proportional: 0.2 is 20% of the rate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum VolatilityKind {
    /// Of zero-coupon yields, compounded every step, by today's maturity. The first step's has no effect.
    Yield,
    /// Of the short rate, by the time at which it is set.
    ShortRate,
}

impl<'a> Bdt<'a> {
    /// Fits as many steps of `dt` as `rows` holds to a curve and to volatilities at `times`, which are
    /// interpolated linearly and extended flat.
    pub fn fit(
        curve: &Curve,
        kind: VolatilityKind,
        times: &[Double],
        volatilities: &[Double],
        dt: f64,
        workspace: &mut [Double],
        rows: &'a mut [BdtRow],
    ) -> Result<Self> {
        check::require(times.len() == volatilities.len(), Error::LengthMismatch)?;
        check::require(!times.is_empty(), Error::BadVolatility)?;
        check::increasing_times(times)?;
        values(volatilities).try_for_each(|v| check::non_negative(v, Error::BadVolatility).map(|_| ()))?;
        check::positive(dt, Error::BadDt)?;
        Self::workspace_len(rows.len())?;
        let time = |step: usize| step as f64 * dt;
        let forward = |step| check::result(curve.mean_forward(time(step), dt));
        (0..rows.len()).try_for_each(|step| check::require(forward(step)? > 0.0, Error::NegativeForward))?;
        let prices: &mut [StatePrices] = zeroed(workspace, rows.len() + 1)?;
        let ([first, rest @ ..], [down, up, ..]) = (&mut *rows, &mut *prices) else {
            return Err(Error::BadLatticeSteps);
        };
        *first = BdtRow { lowest: -decay(-forward(0)? * dt).lost / dt, ratio: 1.0 };
        down.lower = 1.0;
        up.upper = 1.0;
        let mut row = Guess { log_median: ln(first.lowest), log_ratio: 0.0 };
        for (step, slot) in (1..).zip(rest) {
            let induction = Induction { prices: certain(prices.get(..=step)), dt };
            // The mean, over the two nodes after the first step, of the bond that matures after this one.
            let log_target = -time(step) * curve.mean_forward(dt, time(step));
            let date = time(if kind == VolatilityKind::Yield { step + 1 } else { step });
            let spread = 2.0 * sqrt(dt) * interpolate(times, volatilities, date);
            row = match kind {
                VolatilityKind::ShortRate => {
                    induction.fit_level(Guess { log_ratio: spread, ..row }, log_target)?.0
                }
                VolatilityKind::Yield => induction.fit_spread(row, log_target, spread)?,
            };
            *slot = row.row(step);
            advance(prices, step, *slot, dt);
        }
        Self::new(dt, rows).map_err(|_| Error::NoLattice)
    }
}

fn interpolate(times: &[Double], heights: &[Double], t: f64) -> f64 {
    let point = |index: usize| value_at(times, index).zip(value_at(heights, index));
    let later = times.partition_point(|time| time.get() < t);
    match (point(later.wrapping_sub(1)), point(later)) {
        (Some((t0, v0)), Some((t1, v1))) => v0 + (v1 - v0) * ((t - t0) / (t1 - t0)),
        (Some((_, value)), None) | (None, Some((_, value))) => value,
        (None, None) => f64::NAN,
    }
}

fn advance(prices: &mut [StatePrices], step: usize, row: BdtRow, dt: f64) {
    let mut from_below = StatePrices { lower: 0.0, upper: 0.0 };
    for (price, discount) in prices.iter_mut().take(step + 2).zip(row.discounts(dt)) {
        let half = StatePrices { lower: 0.5 * price.lower * discount, upper: 0.5 * price.upper * discount };
        price.lower = half.lower + from_below.lower;
        price.upper = half.upper + from_below.upper;
        from_below = half;
    }
}

#[derive(Clone, Copy)]
struct Guess {
    log_median: f64,
    log_ratio: f64,
}

impl Guess {
    fn row(self, step: usize) -> BdtRow {
        BdtRow {
            lowest: exp(self.log_median - 0.5 * step as f64 * self.log_ratio),
            ratio: exp(self.log_ratio),
        }
    }
}

/// The next bond's price from the lower and the upper node, with the falls in each per unit of the guess.
#[derive(Default)]
struct Bonds {
    price: FromNodes,
    by_level: FromNodes,
    by_spread: FromNodes,
}

#[derive(Default)]
struct FromNodes {
    lower: f64,
    upper: f64,
}

impl FromNodes {
    fn add(&mut self, prices: &StatePrices, weight: f64) {
        self.lower += prices.lower * weight;
        self.upper += prices.upper * weight;
    }

    fn total(&self) -> f64 {
        self.lower + self.upper
    }
}

struct Induction<'a> {
    prices: &'a [StatePrices],
    dt: f64,
}

impl Induction<'_> {
    fn step(&self) -> usize {
        self.prices.len().saturating_sub(1)
    }

    fn bonds(&self, guess: Guess) -> Bonds {
        let mut bonds = Bonds::default();
        let mut position = -0.5 * self.step() as f64;
        for (prices, discount) in self.prices.iter().zip(guess.row(self.step()).discounts(self.dt)) {
            bonds.price.add(prices, discount);
            bonds.by_level.add(prices, discount * (1.0 - discount));
            bonds.by_spread.add(prices, discount * (1.0 - discount) * position);
            position += 1.0;
        }
        bonds
    }

    /// The median rate that reprices the curve.
    fn fit_level(&self, guess: Guess, log_target: f64) -> Result<(Guess, Bonds)> {
        check::require(self.step() as f64 * guess.log_ratio <= WIDEST_ROW, Error::NoLattice)?;
        let target = 2.0 * exp(log_target);
        let log_median = increasing_root(
            (-FURTHEST_MEDIAN, FURTHEST_MEDIAN),
            guess.log_median,
            LEVEL_TOLERANCE,
            &mut |log_median| {
                let Bonds { price, by_level, .. } = self.bonds(Guess { log_median, ..guess });
                let step = (price.total() - target) / by_level.total();
                // Close enough once the price is right to rounding, however flat it is in the rate.
                let is_exact = (price.total() - target).abs() <= ROUNDING * target;
                (if is_exact { 0.0 } else { -step }, log_median + step.clamp(-LONGEST_STEP, LONGEST_STEP))
            },
        )?;
        let fitted = Guess { log_median, ..guess };
        let bonds = self.bonds(fitted);
        check::require(
            (bonds.price.total() - target).abs() <= LARGEST_PRICE_MISS * target,
            Error::NoLattice,
        )?;
        Ok((fitted, bonds))
    }

    /// The ratio, with its median, at which the bond's yields from the two nodes differ by `spread` in logs.
    fn fit_spread(&self, mut guess: Guess, log_target: f64, spread: f64) -> Result<Guess> {
        let periods = self.step() as f64;
        let start = if self.step() == 1 { spread } else { guess.log_ratio };
        // ln of the yield per step, and its fall per unit of price.
        let log_yield = |price: f64| {
            let interest = -decay(ln(price) / periods).lost;
            (ln(interest), (1.0 + interest) / (interest * periods * price))
        };
        let mut miss_at = |log_ratio: f64| -> Result<(Guess, f64, f64)> {
            let (fitted, Bonds { price, by_level, by_spread }) =
                self.fit_level(Guess { log_ratio, ..guess }, log_target)?;
            guess = fitted;
            let level_by_spread = -by_spread.total() / by_level.total();
            let (down, down_slope) = log_yield(price.lower);
            let (up, up_slope) = log_yield(price.upper);
            let slope = (up_slope + down_slope) * (by_spread.upper + by_level.upper * level_by_spread);
            Ok((fitted, up - down - spread, slope))
        };
        let log_ratio =
            increasing_root((0.0, WIDEST_ROW / periods), start, SPREAD_TOLERANCE, &mut |log_ratio| {
                match miss_at(log_ratio) {
                    Ok((_, miss, slope)) if !miss.is_nan() => (miss, (log_ratio - miss / slope).larger(0.0)),
                    _ => (1.0, f64::NAN),
                }
            })?;
        let (fitted, miss, _) = miss_at(log_ratio)?;
        check::require(miss.abs() <= LARGEST_SPREAD_MISS, Error::NoLattice).map(|()| fitted)
    }
}
