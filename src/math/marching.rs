//! Quadrature that marches along an interval, in panels as wide as its tolerance allows.

use super::Extremes;
use super::complex::Complex;
use super::quadrature::gauss_legendre;

/// The integrals of a function and of its modulus.
#[derive(Clone, Copy)]
pub struct Integral {
    pub value: Complex,
    pub size: f64,
}

impl Integral {
    pub const ZERO: Self = Self { value: Complex::real(0.0), size: 0.0 };
    pub const FAILED: Self = Self { value: Complex::real(f64::NAN), size: f64::NAN };

    pub fn plus(self, other: Self) -> Self {
        Self { value: self.value + other.value, size: self.size + other.size }
    }
}

pub struct March {
    /// How far a panel may differ from its halves, as a share of the size so far. The halves are what is kept,
    /// and on a smooth function they are millions of times closer.
    pub tolerance: f64,
    /// Counts as size from the start.
    pub floor: f64,
    /// The next panel's.
    pub width: f64,
    pub panels_left: u32,
}

impl March {
    /// NaN if the function is not finite, or the panels run out.
    pub fn over(&mut self, mut low: f64, high: f64, f: &dyn Fn(f64) -> Complex) -> Integral {
        let panel = |from, to| {
            gauss_legendre(from, to).fold(Integral::ZERO, |sum, (x, weight)| {
                let value = f(x) * weight;
                sum.plus(Integral { value, size: value.abs() })
            })
        };
        let mut total = Integral::ZERO;
        while low < high {
            let end = (low + self.width).smaller(high);
            let middle = 0.5 * (low + end);
            let halves = panel(low, middle).plus(panel(middle, end));
            let error = (panel(low, end).value - halves.value).abs();
            if self.panels_left == 0 || !error.is_finite() {
                return Integral::FAILED;
            }
            self.panels_left -= 1;
            if error <= self.tolerance * (self.floor + total.size + halves.size) {
                total = total.plus(halves);
                self.width = 2.0 * (end - low);
                low = end;
            } else {
                self.width = middle - low;
            }
        }
        total
    }
}
