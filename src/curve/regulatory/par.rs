//! Smith-Wilson through bonds or swaps at par. Their system is dense, and is solved in double-double arithmetic.

use super::spline::Knot;
use super::wilson::{WilsonSums, dates, decays, take_precise};
use crate::certain::{certain, impossible};
use crate::check;
use crate::error::{Error, Result};
use crate::math::Extremes;
use crate::math::double_double::DoubleDouble;
use crate::math::record::Record;
use crate::stored::{Double, values};

/// A pivot that is this share of its diagonal entry has lost 18 of its 31 digits.
const LEAST_PIVOT_SHARE: f64 = 1e-18;

/// Every date on which one of the bonds pays, in order. The period is a power of two, so they are exact.
pub fn payment_dates(maturities: &[Double], period: f64) -> impl Iterator<Item = f64> {
    let next = move |after: f64| {
        let unpaid = values(maturities).filter(|&maturity| maturity > after);
        let dates = unpaid.map(|maturity| {
            let date = nearest_coupon_date(maturity, period, after);
            if date > after { date } else { date + period }
        });
        dates.reduce(f64::smaller)
    };
    core::iter::successors(next(0.0), move |&date| next(date))
}

fn nearest_coupon_date(maturity: f64, period: f64, t: f64) -> f64 {
    let periods = ((maturity - t) / period + 0.5) as u32;
    maturity - f64::from(periods) * period
}

#[derive(Clone, Copy)]
struct Bond {
    maturity: f64,
    coupon: f64,
    period: f64,
}

impl Bond {
    /// What it pays on each date up to its maturity.
    fn payments(self, knots: &[Knot]) -> impl Iterator<Item = Option<DoubleDouble>> {
        let Self { maturity, coupon, period } = self;
        let times = dates(knots).iter().map(|knot| knot.time).take_while(move |&t| t <= maturity);
        times.map(move |t| {
            (nearest_coupon_date(maturity, period, t) == t).then(|| {
                let interest = DoubleDouble::of(coupon) * DoubleDouble::of(t.smaller(period));
                if t == maturity { interest + DoubleDouble::ONE } else { interest }
            })
        })
    }

    fn value(self, knots: &[Knot], discounts: &[DoubleDouble]) -> DoubleDouble {
        let terms =
            self.payments(knots).zip(discounts).filter_map(|(paid, &discount)| Some(paid? * discount));
        terms.fold(DoubleDouble::ZERO, |sum, term| sum + term)
    }

    /// Adds its discounted payments, `units` times.
    fn add_to(
        self,
        qb: &mut [DoubleDouble],
        units: DoubleDouble,
        knots: &[Knot],
        discounts: &[DoubleDouble],
    ) {
        for ((weight, paid), &discount) in qb.iter_mut().zip(self.payments(knots)).zip(discounts) {
            if let Some(paid) = paid {
                *weight = *weight + units * paid * discount;
            }
        }
    }
}

/// Bonds at par, whose coupons are their `yields` less the `spread`.
#[derive(Clone, Copy)]
pub struct ParBonds<'a> {
    pub maturities: &'a [Double],
    pub yields: &'a [Double],
    pub spread: f64,
    pub period: f64,
}

impl ParBonds<'_> {
    fn iter(self) -> impl Iterator<Item = Bond> {
        let quotes = values(self.maturities).zip(values(self.yields));
        quotes.map(move |(maturity, quote)| Bond {
            maturity,
            coupon: quote - self.spread,
            period: self.period,
        })
    }
}

pub struct ParSystem<'a> {
    bonds: ParBonds<'a>,
    omega: f64,
    wilson: WilsonSums<'a>,
    /// e^(−ωt) on each date.
    discounts: &'a mut [DoubleDouble],
    /// The rows of L in LDLᵀ, each ending in its entry of D.
    factors: &'a mut [DoubleDouble],
    /// EIOPA's b.
    units: &'a mut [DoubleDouble],
}

impl<'a> ParSystem<'a> {
    /// Beyond that of its [`WilsonSums`].
    pub const fn workspace_len(bonds: usize, dates: usize) -> usize {
        (dates + triangle(bonds) + bonds) * DoubleDouble::LEN
    }

    /// The knots are today and the [`payment_dates`].
    pub fn new(
        bonds: ParBonds<'a>,
        knots: &[Knot],
        omega: f64,
        mut workspace: &'a mut [Double],
    ) -> Result<Self> {
        let wilson = WilsonSums::new(dates(knots).len(), &mut workspace)?;
        let discounts = take_precise(&mut workspace, dates(knots).len())?;
        let mut discount = DoubleDouble::ONE;
        for (slot, step) in discounts.iter_mut().zip(decays(knots, omega)) {
            discount = discount * step.kept;
            *slot = discount;
        }
        let factors = take_precise(&mut workspace, triangle(bonds.maturities.len()))?;
        let units = take_precise(&mut workspace, bonds.maturities.len())?;
        Ok(Self { bonds, omega, wilson, discounts, factors, units })
    }

    /// Gives the knots the curve that prices every bond at par.
    pub fn solve(&mut self, knots: &mut [Knot], alpha: f64) -> Result<()> {
        self.wilson.set_alpha(knots, alpha);
        for (index, bond) in self.bonds.iter().enumerate() {
            self.factor_row(index, bond, knots)?;
        }
        for (shortfall, bond) in self.units.iter_mut().zip(self.bonds.iter()) {
            *shortfall = DoubleDouble::ONE - bond.value(knots, self.discounts);
        }
        substitute_forwards(self.factors, self.units);
        substitute_backwards(self.factors, self.units);
        self.wilson.qb.fill(DoubleDouble::ZERO);
        for (&units, bond) in self.units.iter().zip(self.bonds.iter()) {
            bond.add_to(self.wilson.qb, units, knots, self.discounts);
        }
        self.wilson.write_spline(knots, self.omega, alpha);
        Ok(())
    }

    /// Forms this bond's row of QᵀHQ, and eliminates the earlier bonds from it.
    fn factor_row(&mut self, index: usize, bond: Bond, knots: &[Knot]) -> Result<()> {
        self.wilson.qb.fill(DoubleDouble::ZERO);
        bond.add_to(self.wilson.qb, DoubleDouble::ONE, knots, self.discounts);
        self.wilson.add_up();
        for (sum, &discount) in self.wilson.sums.iter_mut().zip(self.discounts.iter()) {
            *sum = *sum * discount;
        }
        let (done, rest) = certain(self.factors.split_at_mut_checked(triangle(index)));
        let (row, rest) = certain(rest.split_at_mut_checked(index));
        for (entry, earlier) in row.iter_mut().zip(self.bonds.iter()) {
            *entry = earlier.value(knots, self.wilson.sums);
        }
        substitute_forwards(done, row);
        let diagonal = bond.value(knots, self.wilson.sums);
        let mut pivot = diagonal;
        for (column, entry) in row.iter_mut().enumerate() {
            let multiple = *entry / factored_row(done, column).1;
            pivot = pivot - multiple * *entry;
            *entry = multiple;
        }
        check::result(diagonal.high)?;
        check::require(pivot.high > LEAST_PIVOT_SHARE * diagonal.high, Error::IllConditioned)?;
        let Some(slot) = rest.first_mut() else { return Err(Error::WorkspaceTooShort) };
        *slot = pivot;
        Ok(())
    }
}

/// The entries in this many rows of a triangle.
const fn triangle(rows: usize) -> usize {
    rows * (rows + 1) / 2
}

/// A row's multiples of the earlier rows, and its pivot.
fn factored_row(factors: &[DoubleDouble], index: usize) -> (&[DoubleDouble], DoubleDouble) {
    match factors.get(triangle(index)..triangle(index + 1)) {
        Some([multiples @ .., pivot]) => (multiples, *pivot),
        _ => (impossible(), DoubleDouble::ONE),
    }
}

/// Applies L⁻¹.
fn substitute_forwards(factors: &[DoubleDouble], x: &mut [DoubleDouble]) {
    for index in 0..x.len() {
        let Some([known @ .., entry]) = x.get_mut(..index + 1) else { return impossible() };
        for (&multiple, &value) in factored_row(factors, index).0.iter().zip(known.iter()) {
            *entry = *entry - multiple * value;
        }
    }
}

/// Applies (DLᵀ)⁻¹.
fn substitute_backwards(factors: &[DoubleDouble], mut x: &mut [DoubleDouble]) {
    for (index, entry) in x.iter_mut().enumerate() {
        *entry = *entry / factored_row(factors, index).1;
    }
    while let [earlier @ .., known] = x {
        let multiples = factored_row(factors, earlier.len()).0;
        for (entry, &multiple) in earlier.iter_mut().zip(multiples) {
            *entry = *entry - multiple * *known;
        }
        x = earlier;
    }
}
