//! Fits the lattice by forward induction (Jamshidian), carrying the state prices seen from each of the two
//! nodes after the first step.

use super::{Bdt, BdtRow, zeroed};
use crate::math::decay::decay;
use crate::math::record::record;
use crate::math::roots::increasing_root;
use crate::math::{Extremes, exp, ln, sqrt};
use crate::stored::{Double, Stored, value_at, values};
use crate::{Curve, Error, Result, check};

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
            let induction = Induction { prices: prices.get(..=step).unwrap_or_default(), dt };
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
    price: [f64; 2],
    by_level: [f64; 2],
    by_spread: [f64; 2],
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
        let (mut bonds, mut position) = (Bonds::default(), -0.5 * self.step() as f64);
        for (prices, discount) in self.prices.iter().zip(guess.row(self.step()).discounts(self.dt)) {
            let add = |sums: &mut [f64; 2], weight: f64| {
                *sums = [sums[0] + prices.lower * weight, sums[1] + prices.upper * weight]
            };
            add(&mut bonds.price, discount);
            add(&mut bonds.by_level, discount * (1.0 - discount));
            add(&mut bonds.by_spread, discount * (1.0 - discount) * position);
            position += 1.0;
        }
        bonds
    }

    /// The median rate that reprices the curve.
    fn fit_level(&self, guess: Guess, log_target: f64) -> Result<(Guess, Bonds)> {
        check::require(self.step() as f64 * guess.log_ratio <= 1000.0, Error::NoLattice)?;
        let target = 2.0 * exp(log_target);
        let log_median = increasing_root((-150.0, 150.0), guess.log_median, 1e-9, &mut |log_median| {
            let Bonds { price, by_level, .. } = self.bonds(Guess { log_median, ..guess });
            let step = (price[0] + price[1] - target) / (by_level[0] + by_level[1]);
            // Close enough once the price is right to rounding, however flat it is in the rate.
            let is_exact = (price[0] + price[1] - target).abs() <= 2e-15 * target;
            (if is_exact { 0.0 } else { -step }, log_median + step.clamp(-2.0, 2.0))
        })?;
        let fitted = Guess { log_median, ..guess };
        let bonds = self.bonds(fitted);
        check::require((bonds.price[0] + bonds.price[1] - target).abs() <= 1e-13 * target, Error::NoLattice)?;
        Ok((fitted, bonds))
    }

    /// The ratio, with its median, at which the bond's yields from the two nodes differ by `spread` in logs.
    fn fit_spread(&self, mut guess: Guess, log_target: f64, spread: f64) -> Result<Guess> {
        let (periods, start) = (self.step() as f64, if self.step() == 1 { spread } else { guess.log_ratio });
        // ln of the yield per step, and its fall per unit of price.
        let log_yield = |price: f64| {
            let interest = -decay(ln(price) / periods).lost;
            (ln(interest), (1.0 + interest) / (interest * periods * price))
        };
        let mut miss_at = |log_ratio: f64| -> Result<(Guess, f64, f64)> {
            let (fitted, Bonds { price, by_level, by_spread }) =
                self.fit_level(Guess { log_ratio, ..guess }, log_target)?;
            guess = fitted;
            let level_by_spread = -(by_spread[0] + by_spread[1]) / (by_level[0] + by_level[1]);
            let ((down, down_slope), (up, up_slope)) = (log_yield(price[0]), log_yield(price[1]));
            let slope = (up_slope + down_slope) * (by_spread[1] + by_level[1] * level_by_spread);
            Ok((fitted, up - down - spread, slope))
        };
        let log_ratio = increasing_root(
            (0.0, 1000.0 / periods),
            start,
            1e-11,
            &mut |log_ratio| match miss_at(log_ratio) {
                Ok((_, miss, slope)) if !miss.is_nan() => (miss, (log_ratio - miss / slope).larger(0.0)),
                _ => (1.0, f64::NAN),
            },
        )?;
        let (fitted, miss, _) = miss_at(log_ratio)?;
        check::require(miss.abs() <= 1e-9, Error::NoLattice).map(|()| fitted)
    }
}
