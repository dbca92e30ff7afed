//! Two correlated Ornstein-Uhlenbeck factors x and y that start at 0.
//!
//! The state is their sum s, and y. Then ds = (−κ₁s + (κ₁ − κ₂)y)dt + noise, and each moment is a sum of convolved
//! decays. Unlike the sum over pairs of factors, that does not cancel when the factors all but offset each other.

use crate::math::decay::decay_integral;
use crate::math::decay_difference::decay_convolution;
use crate::math::matrix::dot;
use crate::math::{exp, sqrt, square};

/// Two coordinates: of the state, of a loading on it, or of a point in the plane.
pub type Pair = [f64; 2];

/// The value for each of the two indices. A closure that is not inlined would keep its bounds checks.
macro_rules! for_both {
    ($index:ident => $value:expr) => {
        [
            {
                let $index = 0;
                $value
            },
            {
                let $index = 1;
                $value
            },
        ]
    };
}
pub(crate) use for_both;

/// If s leaves less than this share of the variance of y unexplained, that is rounding.
const LEAST_OWN_SHARE: f64 = 1e-14;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TwoFactors {
    pub kappas: Pair,
    pub sigmas: Pair,
    pub rho: f64,
}

/// The state as multiples of two independent standard normals, of which s takes only the first.
#[derive(Clone, Copy)]
pub struct Spreads {
    pub sum: f64,
    pub shared: f64,
    pub own: f64,
}

impl Spreads {
    fn new(sum_variance: f64, covariance: f64, second_variance: f64) -> Self {
        let sum = sqrt(sum_variance.abs());
        let shared = if sum == 0.0 { 0.0 } else { covariance / sum };
        let left = second_variance - square(shared);
        Self { sum, shared, own: if left <= LEAST_OWN_SHARE * second_variance { 0.0 } else { sqrt(left) } }
    }

    /// A loading on the state, as one on the normals.
    #[inline]
    pub fn on_normals(&self, [of_sum, of_second]: Pair) -> Pair {
        [of_sum * self.sum + of_second * self.shared, of_second * self.own]
    }

    pub fn state(&self, [first, second]: Pair) -> Pair {
        [self.sum * first, self.shared * first + self.own * second]
    }

    /// The inverse of [`state`](Self::state). A normal that moves nothing is 0.
    pub fn normals(&self, [sum, second]: Pair) -> Pair {
        let first = if self.sum == 0.0 { 0.0 } else { sum / self.sum };
        [first, if self.own == 0.0 { 0.0 } else { (second - self.shared * first) / self.own }]
    }

    /// That of two loadings.
    pub fn covariance(&self, first: Pair, second: Pair) -> f64 {
        dot(&self.on_normals(first), &self.on_normals(second))
    }
}

/// From a value for each factor to a loading on the state.
#[inline]
pub fn on_state([of_first, of_second]: Pair) -> Pair {
    [of_first, of_second - of_first]
}

impl TwoFactors {
    /// The same process with the faster factor first. The terms of its moments then have no cause to cancel.
    pub fn ordered(self) -> Self {
        if self.kappas[0] >= self.kappas[1] {
            return self;
        }
        let swapped = |[first, second]: Pair| [second, first];
        Self { kappas: swapped(self.kappas), sigmas: swapped(self.sigmas), rho: self.rho }
    }

    /// What a unit of the state at `t` adds to the integral of s from `start` to `end`.
    pub fn loading(&self, t: f64, start: f64, end: f64) -> Pair {
        if start == end {
            return [0.0; 2];
        }
        let kept = |kappa: f64| if start == t { 1.0 } else { exp(-kappa * (start - t)) };
        on_state(self.kappas.map(|kappa| kept(kappa) * decay_integral(kappa, end - start)))
    }

    /// The mean of the state, `t` after it was this.
    pub fn carried(&self, [sum, second]: Pair, t: f64) -> Pair {
        let [first_kept, second_kept] = self.kappas.map(|kappa| exp(-kappa * t));
        [first_kept * sum + (second_kept - first_kept) * second, second_kept * second]
    }

    /// Those of the noise over a unit of time, with no decay.
    pub fn noise(&self) -> Spreads {
        let [of_sum, cross, of_second] = self.noise_moments();
        Spreads::new(of_sum, cross, of_second)
    }

    fn noise_moments(&self) -> [f64; 3] {
        let [first, second] = self.sigmas;
        let along = second + self.rho * first;
        let across = square(first) * ((1.0 - self.rho) * (1.0 + self.rho));
        [square(along) + across, along * second, square(second)]
    }

    /// The state's, `t` after it was known.
    pub fn spreads(&self, t: f64) -> Spreads {
        let second_variance = square(self.sigmas[1]) * decay_integral(2.0 * self.kappas[1], t);
        Spreads::new(self.sum_variance(&[], t), self.cross(&[], t), second_variance)
    }

    /// The covariances of the state with the integral of s.
    pub fn with_integral(&self, t: f64) -> Pair {
        [self.sum_with_integral(t), self.cross(&[self.kappas[1]], t)]
    }

    pub fn sum_with_integral(&self, t: f64) -> f64 {
        let [a, b] = self.kappas;
        (a - b) * self.cross(&[b, a], t) + self.sum_variance(&[a], t)
    }

    pub fn integral_variance(&self, t: f64) -> f64 {
        let [a, b] = self.kappas;
        2.0 * ((a - b) * self.cross(&[b, a, 0.0], t) + self.sum_variance(&[a, 0.0], t)).abs()
    }

    // Each of these solves one of the moments' linear equations, and convolves it with the decays at `more` rates.

    fn cross(&self, more: &[f64], t: f64) -> f64 {
        let [a, b] = self.kappas;
        let [_, cross, of_second] = self.noise_moments();
        term(cross, &[0.0, a + b], more, t) + term((a - b) * of_second, &[0.0, 2.0 * b, a + b], more, t)
    }

    fn sum_variance(&self, more: &[f64], t: f64) -> f64 {
        let [a, b] = self.kappas;
        let [of_sum, cross, of_second] = self.noise_moments();
        term(of_sum, &[0.0, 2.0 * a], more, t)
            + term(2.0 * (a - b) * cross, &[0.0, a + b, 2.0 * a], more, t)
            + term(2.0 * square(a - b) * of_second, &[0.0, 2.0 * b, a + b, 2.0 * a], more, t)
    }
}

/// A factor with no noise adds nothing, however fast it would grow.
fn term(weight: f64, rates: &[f64], more: &[f64], t: f64) -> f64 {
    if weight == 0.0 { 0.0 } else { weight * decay_convolution(rates, more, t) }
}
