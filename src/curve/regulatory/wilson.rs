//! Sums of Wilson functions at their own dates, in double-double arithmetic, since their terms cancel.
//!
//! For t ≤ u, H(t, u) = αt − e^(−αu) sinh(αt) = base(t) + reach(t) (1 − e^(−α(u − t))), with reach(t) = (1 − e^(−2αt))/2
//! and base(t) = αt − reach(t). No part of that overflows or is negative, and a pass each way gives every sum.

use super::spline::Knot;
use crate::certain::{certain, impossible};
use crate::error::Result;
use crate::math::double_double::{DoubleDouble, PreciseDecay};
use crate::math::record::Record;
use crate::math::rows::take;
use crate::math::{ln, ln_1p, square};
use crate::stored::Double;

/// For each date: the decay since the date before, kept and lost; then base and reach.
type Terms = [DoubleDouble; 4];

pub struct WilsonSums<'a> {
    terms: &'a mut [Terms],
    /// The weight of each date's function.
    pub qb: &'a mut [DoubleDouble],
    /// Σ H(t, uⱼ) Qbⱼ at each date, which is G − 1.
    pub sums: &'a mut [DoubleDouble],
    /// −G″/α² at each date.
    bends: &'a mut [DoubleDouble],
}

pub fn take_precise<'a>(workspace: &mut &'a mut [Double], len: usize) -> Result<&'a mut [DoubleDouble]> {
    take(workspace, len * DoubleDouble::LEN).map(DoubleDouble::view)
}

/// The decay at `rate` from each knot to the next.
pub fn decays(knots: &[Knot], rate: f64) -> impl Iterator<Item = PreciseDecay> {
    let mut known_width = DoubleDouble::ZERO;
    let mut known = PreciseDecay::NONE;
    widths(knots).map(move |width| {
        // Most dates are evenly spaced.
        if width.high != known_width.high || width.low != known_width.low {
            known_width = width;
            known = PreciseDecay::new(DoubleDouble::of(rate) * width);
        }
        known
    })
}

fn widths(knots: &[Knot]) -> impl Iterator<Item = DoubleDouble> {
    let pairs = knots.iter().zip(knots.iter().skip(1));
    pairs.map(|(from, to)| DoubleDouble::of(to.time) - DoubleDouble::of(from.time))
}

impl<'a> WilsonSums<'a> {
    pub const DOUBLES_PER_DATE: usize = 7 * DoubleDouble::LEN;

    pub fn new(dates: usize, workspace: &mut &'a mut [Double]) -> Result<Self> {
        Ok(Self {
            terms: take_precise(workspace, 4 * dates)?.as_chunks_mut().0,
            qb: take_precise(workspace, dates)?,
            sums: take_precise(workspace, dates)?,
            bends: take_precise(workspace, dates)?,
        })
    }

    pub fn set_alpha(&mut self, knots: &[Knot], alpha: f64) {
        let mut twice = PreciseDecay::NONE;
        for (terms, step) in self.terms.iter_mut().zip(decays(knots, alpha)) {
            twice = twice.then(step.then(step));
            *terms = [step.kept, step.lost, twice.tail.scaled(0.5), twice.lost.scaled(0.5)];
        }
    }

    /// Sets the sums from the weights.
    pub fn add_up(&mut self) {
        let mut earlier_sum = DoubleDouble::ZERO;
        let mut earlier_fading = DoubleDouble::ZERO;
        for ((&[kept, lost, base, reach], &qb), (sum, bend)) in self.dates() {
            earlier_sum = earlier_sum + earlier_fading * lost + qb * base;
            earlier_fading = earlier_fading * kept + qb * reach;
            *sum = earlier_sum;
            *bend = earlier_fading;
        }
        let mut later_kept = DoubleDouble::ZERO;
        let mut later_lost = DoubleDouble::ZERO;
        for ((&[kept, lost, base, reach], &qb), (sum, bend)) in self.dates().rev() {
            *sum = *sum + base * (later_kept + later_lost) + reach * later_lost;
            *bend = *bend + reach * later_kept;
            later_kept = later_kept + qb;
            later_lost = later_lost + later_kept * lost;
            later_kept = later_kept * kept;
        }
    }

    fn dates(
        &mut self,
    ) -> impl DoubleEndedIterator<Item = ((&Terms, &DoubleDouble), (&mut DoubleDouble, &mut DoubleDouble))>
    {
        self.terms.iter().zip(self.qb.iter()).zip(self.sums.iter_mut().zip(self.bends.iter_mut()))
    }

    /// Gives the knots the curve of the weights. Where a level is not positive, the zero rate means nothing.
    pub fn write_spline(&mut self, knots: &mut [Knot], omega: f64, alpha: f64) {
        self.add_up();
        let mut knots = knots.iter_mut();
        let Some(mut before) = knots.next() else { return impossible() };
        let mut sum_before = DoubleDouble::ZERO;
        for (knot, ((_, qb), (&mut sum, bend))) in knots.zip(self.dates()) {
            before.slope = (sum - sum_before).high / (knot.time - before.time);
            knot.level = (DoubleDouble::ONE + sum).high;
            let log_level = if knot.level > 0.5 { ln_1p(sum.high) } else { ln(knot.level) };
            knot.zero_rate = omega - log_level / knot.time;
            knot.bend = -square(alpha) * bend.high;
            knot.qb = qb.high;
            before = knot;
            sum_before = sum;
        }
    }
}

/// The knots after today.
pub fn dates(knots: &[Knot]) -> &[Knot] {
    certain(knots.get(1..))
}
