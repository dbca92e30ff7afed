//! Numbers of about 31 digits, as the sum of two doubles, for sums that cancel too much for one.

use super::exact::two_sum;
use super::record::record;
use core::ops::{Add, Div, Mul, Sub};

record! {
    /// `high` is the nearest double, and `low` the rest. Beyond 1e300 a product is NaN.
    DoubleDouble { high, low, }
}

impl DoubleDouble {
    pub const ZERO: Self = Self::of(0.0);
    pub const ONE: Self = Self::of(1.0);

    pub const fn of(value: f64) -> Self {
        Self { high: value, low: 0.0 }
    }

    /// Exact, for a power of two.
    pub fn scaled(self, factor: f64) -> Self {
        Self { high: self.high * factor, low: self.low * factor }
    }

    fn sum(a: f64, b: f64) -> Self {
        let (high, low) = two_sum(a, b);
        Self { high, low }
    }
}

/// Veltkamp's halves, whose products are all exact. Those of `two_product` are not.
fn halves(x: f64) -> (f64, f64) {
    const SPLITTER: f64 = (1 << 27) as f64 + 1.0;
    let spread = SPLITTER * x;
    let high = spread - (spread - x);
    (high, x - high)
}

impl Add for DoubleDouble {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let leading = Self::sum(self.high, other.high);
        Self::sum(leading.high, leading.low + (self.low + other.low))
    }
}

impl Sub for DoubleDouble {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.add(Self { high: -other.high, low: -other.low })
    }
}

impl Mul for DoubleDouble {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        let (a_high, a_low) = halves(self.high);
        let (b_high, b_low) = halves(other.high);
        let product = self.high * other.high;
        let dropped = (a_high * b_high - product + a_high * b_low + a_low * b_high) + a_low * b_low;
        Self::sum(product, dropped + (self.high * other.low + self.low * other.high))
    }
}

impl Div for DoubleDouble {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        let leading = self.high / other.high;
        let rest = self - other * Self::of(leading);
        Self::sum(leading, rest.high / other.high)
    }
}

/// e⁻ˣ and what it differs by from 1 and from 1 − x, each to its own full precision.
#[derive(Clone, Copy)]
pub struct PreciseDecay {
    /// e⁻ˣ
    pub kept: DoubleDouble,
    /// 1 − e⁻ˣ
    pub lost: DoubleDouble,
    /// e⁻ˣ − 1 + x
    pub tail: DoubleDouble,
}

impl PreciseDecay {
    /// At x = 0.
    pub const NONE: Self =
        Self { kept: DoubleDouble::ONE, lost: DoubleDouble::ZERO, tail: DoubleDouble::ZERO };

    /// For |x| up to 10⁷.
    pub fn new(mut x: DoubleDouble) -> Self {
        /// Up to here, the terms after `LAST_POWER` are below 10⁻³² of the tail.
        const SERIES_LIMIT: f64 = 1.0 / 64.0;
        const LAST_POWER: u32 = 13;
        const MOST_HALVINGS: u32 = 30;

        let mut halvings = 0;
        while x.high.abs() > SERIES_LIMIT && halvings < MOST_HALVINGS {
            x = x.scaled(0.5);
            halvings += 1;
        }
        let mut series = DoubleDouble::ONE;
        for power in (3..LAST_POWER + 1).rev() {
            series = DoubleDouble::ONE - x * series / DoubleDouble::of(f64::from(power));
        }
        let tail = (x * x * series).scaled(0.5);
        let lost = x - tail;
        let small = Self { kept: DoubleDouble::ONE - lost, lost, tail };
        (0..halvings).fold(small, |half, _| half.then(half))
    }

    /// At the sum of the two arguments.
    pub fn then(self, next: Self) -> Self {
        Self {
            kept: self.kept * next.kept,
            lost: self.lost + self.kept * next.lost,
            tail: self.tail + next.tail + self.lost * next.lost,
        }
    }
}
