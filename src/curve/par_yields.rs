//! Zero rates from the yields of bonds at par.

use super::{Curve, Interpolation};
use crate::certain::{certain, impossible};
use crate::check;
use crate::error::{Error, Result};
use crate::math::exp::exp_lanes;
use crate::math::roots::increasing_root;
use crate::math::simd::{Kernel, Lanes, Level};
use crate::math::{Extremes, exp};
use crate::stored::{Double, Stored, value_at, values};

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
/// Two dates this share of their size apart are one date, but for rounding.
const ROUNDING: f64 = 4.0 * f64::EPSILON;

/// Solves pillar by pillar. A cubic segment also depends on the next pillar, so it takes several sweeps.
pub fn bootstrap(
    times: &[Double],
    yields: &[Double],
    period: f64,
    interpolation: Interpolation,
    zero_rates: &mut [Double],
) -> Result<()> {
    for sweep in 0..MAX_SWEEPS {
        let mut largest_error = 0f64;
        let mut settled = Settled::NONE;
        for (index, (maturity, coupon)) in values(times).zip(values(yields)).enumerate() {
            let known = if sweep == 0 { index + 1 } else { times.len() };
            let times = certain(times.get(..known));
            let rates = certain(zero_rates.get_mut(..known));
            let start = certain(value_at(rates, index));
            // This pillar's rate moves the curve from the pillar before; a cubic, from the one before that.
            let reach = if interpolation == Interpolation::MonotoneCubic { 2 } else { 1 };
            let fixed_until =
                index.checked_sub(reach).and_then(|earlier| value_at(times, earlier)).unwrap_or(0.0);
            let coupons = Coupons { maturity, period };
            settled = settled.extended(&Curve::unchecked(times, rates, interpolation), coupons, fixed_until);
            let mut shortfall = |rate: f64| {
                match rates.get_mut(index) {
                    Some(slot) => slot.set(rate),
                    None => impossible(),
                }
                let curve = Curve::unchecked(times, rates, interpolation);
                let discount = |t: f64| exp(-curve.integral(t));
                let redemption = discount(maturity);
                let between = coupons.dates().skip(1).take_while(|&t| t > fixed_until);
                let annuity = between.map(|t| t.smaller(period) * discount(t)).sum::<f64>()
                    + maturity.smaller(period) * redemption;
                1.0 - redemption - coupon * (settled.annuity + annuity)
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

#[derive(Clone, Copy)]
struct Coupons {
    maturity: f64,
    period: f64,
}

impl Coupons {
    /// Counted back from the maturity, which is number 0.
    fn date(self, number: u32) -> f64 {
        self.maturity - f64::from(number) * self.period
    }

    /// Latest first, and with no end.
    fn dates(self) -> impl Iterator<Item = f64> {
        (0..).map(move |number| self.date(number))
    }
}

/// A bond's coupons on the part of the curve that the sweep will not move again. The next bond usually pays on the
/// same dates, so a sweep discounts each date once.
#[derive(Clone, Copy)]
struct Settled {
    /// Their value at a rate of 1.
    annuity: f64,
    /// The last of them, or 0.
    last_date: f64,
}

impl Settled {
    const NONE: Self = Self { annuity: 0.0, last_date: 0.0 };

    /// Those of this bond, up to `until`.
    fn extended(self, curve: &Curve, coupons: Coupons, until: f64) -> Self {
        let Coupons { maturity, period } = coupons;
        let first = 1 + coupons.dates().skip(1).take_while(|&t| t > until).count() as u32;
        if coupons.date(first) <= 0.0 {
            return Self::NONE;
        }
        let nearest = ((maturity - self.last_date) / period + 0.5) as u32;
        let shares_dates =
            nearest >= first && (coupons.date(nearest) - self.last_date).abs() <= ROUNDING * maturity;
        let (known, end) =
            if shares_dates { (self.annuity, nearest) } else { (0.0, (maturity / period) as u32 + 1) };
        let new = Level::best().run(Annuity { curve, coupons, numbers: first..end });
        Self { annuity: known + new, last_date: coupons.date(first) }
    }
}

struct Annuity<'a> {
    curve: &'a Curve<'a>,
    coupons: Coupons,
    numbers: core::ops::Range<u32>,
}

impl Kernel for Annuity<'_> {
    type Output = f64;

    #[inline(always)]
    fn run<L: Lanes>(self) -> f64 {
        let Self { curve, coupons, mut numbers } = self;
        let mut total = 0.0;
        while !numbers.is_empty() {
            // A spare lane pays nothing today.
            let mut dates = L::splat(0.0);
            dates
                .lanes_mut()
                .iter_mut()
                .zip(&mut numbers)
                .for_each(|(date, number)| *date = coupons.date(number));
            let values = dates.at_most(coupons.period) * exp_lanes(-curve.integrals(dates));
            values.lanes().iter().for_each(|value| total += value);
        }
        total
    }
}
