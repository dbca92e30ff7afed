//! A Smith-Wilson curve as the spline that it is.
//!
//! The level G(t) = e^(ωt) P(t) is a spline under tension: G⁗ = α²G″ between the dates, G″ = 0 today, and
//! G″ = −αG′ after the last date. So G and G″ at two dates give it between them, with none of the cancellation of a sum
//! of Wilson functions, and zero rates are fitted by a tridiagonal system that is well conditioned at any spacing.

use crate::certain::impossible;
use crate::check;
use crate::error::{Error, Result};
use crate::math::decay::decay;
use crate::math::record::record;
use crate::math::{exp, ln_1p, square};

record! {
    /// A date of the spline. The first is today.
    Knot {
        time,
        zero_rate,
        /// G
        level,
        /// The mean of G′ up to the next knot, and 0 at the last.
        slope,
        /// G″
        bend,
        /// The weight of this date's Wilson function.
        qb,
        /// What elimination leaves of the next knot's share in this one's equation.
        coupling,
    }
}

impl Knot {
    pub const TODAY: Self = Self::new(0.0, 0.0);

    pub const fn new(time: f64, zero_rate: f64) -> Self {
        Self { time, zero_rate, level: 1.0, slope: 0.0, bend: 0.0, qb: 0.0, coupling: 0.0 }
    }
}

/// Sets the levels and slopes, which do not depend on α, from the zero rates.
pub fn set_levels(knots: &mut [Knot], omega: f64) -> Result<()> {
    let mut later: Option<Knot> = None;
    for knot in knots.iter_mut().rev() {
        knot.level = check::positive(exp((omega - knot.zero_rate) * knot.time), Error::Overflow)?;
        if let Some(next) = later {
            // From the forward, since the difference of two close levels would cancel.
            let width = next.time - knot.time;
            let excess = (next.zero_rate - omega) + (next.zero_rate - knot.zero_rate) * (knot.time / width);
            knot.slope = check::result(-knot.level * excess * decay(excess * width).mean_kept)?;
        }
        later = Some(*knot);
    }
    Ok(())
}

/// Sets the bends that make G′ continuous, and the Qb vector.
pub fn interpolate(knots: &mut [Knot], alpha: f64) {
    let [today, dates @ ..] = &mut *knots else { return impossible() };
    let Some(first) = dates.first() else { return impossible() };
    let mut before = *today;
    let mut left = Stiffness::new(alpha, first.time);
    let mut rest = dates;
    while let [knot, later @ ..] = rest {
        let right = match later.first() {
            Some(next) => Stiffness::new(alpha, next.time - knot.time),
            None => Stiffness { near: 1.0 / alpha, far: 0.0 },
        };
        let pivot = left.near + right.near - left.far * before.coupling;
        knot.coupling = right.far / pivot;
        knot.bend = (knot.slope - before.slope - left.far * before.bend) / pivot;
        before = *knot;
        left = right;
        rest = later;
    }
    // G‴ − α²G′ is constant between knots and 0 after the last. At each it jumps by α³ Qb.
    let mut later: Option<&mut Knot> = None;
    let mut later_shear = 0.0;
    for knot in knots.iter_mut().rev() {
        if let Some(next) = later {
            knot.bend -= knot.coupling * next.bend;
            let shear = (next.bend - knot.bend) / (next.time - knot.time) - square(alpha) * knot.slope;
            next.qb = (later_shear - shear) / (alpha * square(alpha));
            later_shear = shear;
        }
        later = Some(knot);
    }
}

/// By how much G′ at the start of a segment falls short of its mean, for a unit of G″ at each end.
#[derive(Clone, Copy)]
struct Stiffness {
    near: f64,
    far: f64,
}

/// Below this α times a segment's width, its exponentials cancel and series take their place.
const SERIES_LIMIT: f64 = 2.0;

impl Stiffness {
    fn new(alpha: f64, width: f64) -> Self {
        Self::over(alpha, width, 0.0)
    }

    /// The same for the mean of G′ over the segment's first `span`.
    fn over(alpha: f64, width: f64, span: f64) -> Self {
        let x = alpha * width;
        let y = alpha * span;
        if x < SERIES_LIMIT {
            let share = span / width;
            let whole = Hyperbolic::new(x);
            let part = Hyperbolic::new(y);
            let coth_tail = (whole.cosh_tail - whole.sinh_tail) / whole.sinh_ratio;
            let cubic = square(share) * part.sinh_tail;
            return Self {
                near: width * (coth_tail * part.sinh_ratio - share * part.cosh_tail + cubic),
                far: width * (whole.sinh_tail - cubic) / whole.sinh_ratio,
            };
        }
        let whole = decay(x);
        let part = decay(y);
        let rest_kept = exp(-alpha * (width - span));
        let scale = x * part.mean_kept / (1.0 - square(whole.kept));
        Self {
            near: (scale * (1.0 + whole.kept * rest_kept) - 1.0) / (alpha * x),
            far: (1.0 - scale * rest_kept * (1.0 + part.kept)) / (alpha * x),
        }
    }
}

/// For x up to [`SERIES_LIMIT`].
struct Hyperbolic {
    /// sinh(x)/x
    sinh_ratio: f64,
    /// (sinh x − x)/x³
    sinh_tail: f64,
    /// (cosh x − 1)/x²
    cosh_tail: f64,
}

impl Hyperbolic {
    /// 1/(2k + 2)! and 1/(2k + 3)!. At the limit, the first term left out is below 10⁻¹⁹.
    const TERMS: [(f64, f64); 12] = {
        let mut terms = [(0.0, 0.0); 12];
        let mut factorial = 1.0;
        let mut k = 0;
        while k < terms.len() {
            let even = factorial * (2 * k + 2) as f64;
            factorial = even * (2 * k + 3) as f64;
            terms[k] = (1.0 / even, 1.0 / factorial);
            k += 1;
        }
        terms
    };

    fn new(x: f64) -> Self {
        let mut cosh_tail = 0.0;
        let mut sinh_tail = 0.0;
        for (even, odd) in Self::TERMS.iter().rev() {
            cosh_tail = cosh_tail * square(x) + even;
            sinh_tail = sinh_tail * square(x) + odd;
        }
        Self { sinh_ratio: 1.0 + square(x) * sinh_tail, sinh_tail, cosh_tail }
    }
}

/// G and G′ at one time.
#[derive(Clone, Copy, Default)]
pub struct Tangent {
    pub level: f64,
    pub slope: f64,
}

impl Tangent {
    /// At a time after the last knot.
    pub fn beyond(knots: &[Knot], alpha: f64, t: f64) -> Self {
        let Some(last) = knots.last() else { return impossible() };
        let slope = -last.bend / alpha;
        let fading = decay(alpha * (t - last.time));
        Self { level: last.level + slope * fading.lost / alpha, slope: slope * fading.kept }
    }

    /// The forward rate less ω.
    pub fn forward_gap(self) -> f64 {
        -self.slope / self.level
    }
}

/// Knots that are fitted, and whose discount factors are positive.
#[derive(Clone, Copy)]
pub struct Spline<'a> {
    pub knots: &'a [Knot],
    pub omega: f64,
    pub alpha: f64,
}

impl<'a> Spline<'a> {
    pub fn new(knots: &'a [Knot], omega: f64, alpha: f64) -> Result<Self> {
        for knot in knots {
            check::result(knot.bend + knot.slope + knot.qb)?;
            check::require(check::result(knot.level)? > 0.0, Error::NegativeDiscount)?;
        }
        Ok(Self { knots, omega, alpha })
    }

    /// At time 0 this is the forward rate.
    pub fn zero_rate(&self, t: f64) -> Result<f64> {
        let index = self.knots.partition_point(|knot| knot.time <= t).saturating_sub(1);
        let Some([from, later @ ..]) = self.knots.get(index..) else { return Ok(impossible()) };
        let span = t - from.time;
        let mean_slope = match later.first() {
            Some(to) => {
                let stiffness = Stiffness::over(self.alpha, to.time - from.time, span);
                from.slope - stiffness.near * from.bend - stiffness.far * to.bend
            }
            None => -from.bend / self.alpha * decay(self.alpha * span).mean_kept,
        };
        let simple_rate = mean_slope / from.level;
        let growth = check::result(simple_rate * span)?;
        check::require(growth > -1.0, Error::NegativeDiscount)?;
        let compounding = if growth == 0.0 { 1.0 } else { ln_1p(growth) / growth };
        let mean_forward = self.omega - simple_rate * compounding;
        let share = if index == 0 { 1.0 } else { span / t };
        Ok(from.zero_rate + share * (mean_forward - from.zero_rate))
    }
}
