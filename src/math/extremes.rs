//! Maximum and minimum with the same bits everywhere. Of 0 and −0, `f64::max` may give either.

pub trait Extremes {
    /// Ignores NaN, and gives `self` in a tie.
    fn larger(self, other: Self) -> Self;
    /// Ignores NaN, and gives `self` in a tie.
    fn smaller(self, other: Self) -> Self;
}

impl Extremes for f64 {
    #[inline]
    fn larger(self, other: f64) -> f64 {
        if other > self || self.is_nan() { other } else { self }
    }

    #[inline]
    fn smaller(self, other: f64) -> f64 {
        if other < self || self.is_nan() { other } else { self }
    }
}
