//! How low the shift goes, and when it is first negative.
//!
//! Between pillars the curve's forward is a quadratic in t. CIR's is a quadratic in B, and so is dB/dt > 0, which gives
//! the shift's third derivative the sign of a cubic in B. A function is monotone between the roots of its derivative,
//! so working down from that cubic finds every turn of the shift, however narrow.

use super::CirPlus;
use crate::certain::certain;
use crate::check;
use crate::error::{Error, Result};
use crate::math::square;
use crate::stored::values;
use crate::traits::bonds::{ClosedForm, Quote};
use crate::traits::options::ClosedOptions;

/// How low the short rate of [`CirPlus`] can go up to a horizon. Times count from the curve's date.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct RateFloor {
    /// The least value of the shift.
    pub lowest: f64,
    /// When it has that value.
    pub lowest_time: f64,
    /// The first time at which the shift is below 0, so that the rate can be.
    pub first_negative: Option<f64>,
}

/// The ends of a span, and at most one more root between them for each of five derivatives.
type Times = heapless::Vec<f64, 7>;

impl CirPlus<'_> {
    /// Whether and when the shift lets the rate go negative, from the curve's date to `horizon`.
    pub fn rate_floor(&self, horizon: f64) -> Result<RateFloor> {
        let horizon = check::time(horizon)?;
        let mut floor = RateFloor { lowest: f64::INFINITY, lowest_time: 0.0, first_negative: None };
        let mut start = 0.0;
        for pillar in values(self.curve.times()).filter(|&pillar| 0.0 < pillar && pillar <= horizon) {
            // The forward may jump at the pillar itself.
            self.lower_floor(&mut floor, start, pillar.next_down())?;
            start = pillar;
        }
        self.lower_floor(&mut floor, start, horizon).map(|()| floor)
    }

    fn lower_floor(&self, floor: &mut RateFloor, start: f64, end: f64) -> Result<()> {
        let mut before = start;
        for &t in &self.turns(start, end)? {
            let shift = self.shift_at(t)?;
            if shift < floor.lowest {
                floor.lowest = shift;
                floor.lowest_time = t;
            }
            if shift < 0.0 && floor.first_negative.is_none() {
                floor.first_negative = Some(first_time(before, t, &|t| self.unchecked_shift(t) < 0.0));
            }
            before = t;
        }
        Ok(())
    }

    /// The ends of a span that has no pillar inside, and the times between them at which the shift turns.
    fn turns(&self, start: f64, end: f64) -> Result<Times> {
        let Self { cir, x0, curve, .. } = *self;
        let variance = square(cir.sigma());
        let growth = [1.0, -cir.kappa(), -0.5 * variance];
        // The derivatives of CIR's forward by t, each over dB/dt.
        let first = Cubic([cir.kappa() * (cir.theta() - x0), -x0 * variance, 0.0, 0.0]);
        let second = first.slope_of_product(growth);
        let third = second.slope_of_product(growth);
        check::all_finite(&third.0, Error::Overflow)?;
        let in_time = |cubic: Cubic, t| cir.line(Quote::Forward, t).slope * cubic.at(cir.loading(t));
        let bend = (curve.forward_slope(end) - curve.forward_slope(start)) / (end - start);

        let mut times = Times::new();
        add(&mut times, start);
        add(&mut times, end);
        for cubic in [third.slope().slope(), third.slope(), third] {
            times = roots(&times, &|t| cubic.at(cir.loading(t)));
        }
        times = roots(&times, &|t| bend - in_time(second, t));
        Ok(roots(&times, &|t| curve.forward_slope(t) - in_time(first, t)))
    }
}

fn add(times: &mut Times, t: f64) {
    certain(times.push(t).ok());
}

/// The first and last of `times`, and between them the roots of a function that is monotone from each to the next.
fn roots(times: &Times, function: &dyn Fn(f64) -> f64) -> Times {
    let mut found = Times::new();
    let mut before = certain(times.first().copied());
    let mut was_negative = function(before) < 0.0;
    add(&mut found, before);
    for &t in times.iter().skip(1) {
        let is_negative = function(t) < 0.0;
        if is_negative != was_negative {
            add(&mut found, first_time(before, t, &|t| (function(t) < 0.0) == is_negative));
        }
        before = t;
        was_negative = is_negative;
    }
    add(&mut found, before);
    found
}

/// Where a condition that holds at `high` begins to. Doubles above 0 are in the order of their bits.
fn first_time(low: f64, high: f64, holds: &dyn Fn(f64) -> bool) -> f64 {
    let mut low = low.to_bits();
    let mut high = high.to_bits();
    while high.saturating_sub(low) > 1 {
        let middle = low.midpoint(high);
        if holds(f64::from_bits(middle)) {
            high = middle;
        } else {
            low = middle;
        }
    }
    f64::from_bits(high)
}

/// Its coefficients, from the constant up.
#[derive(Clone, Copy)]
struct Cubic([f64; 4]);

impl Cubic {
    fn at(self, x: f64) -> f64 {
        self.0.iter().rev().fold(0.0, |sum, coefficient| sum * x + coefficient)
    }

    fn slope(self) -> Self {
        let [_, linear, quadratic, cubic] = self.0;
        Self([linear, 2.0 * quadratic, 3.0 * cubic, 0.0])
    }

    /// The derivative of this, which is at most a quadratic, times another.
    fn slope_of_product(self, [p, q, r]: [f64; 3]) -> Self {
        let [a, b, c, _] = self.0;
        Self([a * q + b * p, 2.0 * (a * r + b * q + c * p), 3.0 * (b * r + c * q), 4.0 * c * r])
    }
}
