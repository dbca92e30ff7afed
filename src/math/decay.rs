//! e⁻ˣ and its averages over [0, x], free of the cancellation that the textbook forms have near 0.

use super::exact::two_product;
use super::exp::{exp, exp_lanes};
use super::polynomial::polynomial;
use super::real::Real;
use super::simd::Lanes;

#[derive(Clone, Copy)]
pub struct Decay<L: Lanes<R>, R: Real = f64> {
    /// e⁻ˣ
    pub kept: L,
    /// 1 − e⁻ˣ
    pub lost: L,
    /// (1 − e⁻ˣ)/x
    pub mean_kept: L,
    /// 1 − (1 − e⁻ˣ)/x
    pub mean_lost: L,
    /// The lanes where |x| is small.
    pub near_zero: L::Mask,
    /// (e⁻ˣ − 1 + x)/x² in the `near_zero` lanes.
    quadratic_tail: L,
    /// (½ − `quadratic_tail`)/x in the `near_zero` lanes.
    cubic_tail: L,
}

impl<L: Lanes<R>, R: Real> Decay<L, R> {
    #[cfg_attr(not(compact), inline(always))]
    pub fn new(x: L) -> Self {
        let near_zero = x.abs().less(L::splat(R::SERIES_LIMIT));
        if L::all(near_zero) {
            return Self::by_series(x, near_zero);
        }
        let far = Self::directly(x, exp_lanes(-x), near_zero);
        if !L::any(near_zero) {
            return far;
        }
        let near = Self::by_series(x, near_zero);
        Self {
            kept: L::select(near_zero, near.kept, far.kept),
            lost: L::select(near_zero, near.lost, far.lost),
            mean_kept: L::select(near_zero, near.mean_kept, far.mean_kept),
            mean_lost: L::select(near_zero, near.mean_lost, far.mean_lost),
            ..near
        }
    }

    /// The mean of (1 − e⁻ᵘ)² over [0, x], divided by x², in the `near_zero` lanes.
    #[inline(always)]
    pub fn near_mean_lost_squared(&self) -> L {
        self.quadratic_tail - self.cubic_tail - self.mean_lost * self.quadratic_tail * R::HALF
    }

    /// The mean of (1 − e⁻ᵘ)² over [0, x], in the other lanes.
    #[inline(always)]
    pub fn far_mean_lost_squared(&self) -> L {
        self.mean_lost - self.lost * self.mean_kept * R::HALF
    }

    #[inline(always)]
    fn by_series(x: L, near_zero: L::Mask) -> Self {
        let cubic_tail = polynomial(-x, R::WIDE_EXP_TAIL);
        let quadratic_tail = L::splat(R::HALF) - x * cubic_tail;
        let mean_lost = x * quadratic_tail;
        let mean_kept = mean_lost.complement();
        let lost = x * mean_kept;
        Self { kept: lost.complement(), lost, mean_kept, mean_lost, near_zero, quadratic_tail, cubic_tail }
    }

    #[inline(always)]
    fn directly(x: L, kept: L, near_zero: L::Mask) -> Self {
        let lost = kept.complement();
        // An overflowed x must give NaN: a zero here would later be scaled back up.
        let inverse = L::splat(R::ONE) / x;
        let inverse = if R::IS_EMULATED {
            L::select(x.finite(), inverse, L::splat(R::NAN))
        } else {
            inverse + x * R::ZERO
        };
        let mean_kept = lost * inverse;
        let mean_lost = mean_kept.complement();
        Self { kept, lost, mean_kept, mean_lost, near_zero, quadratic_tail: x, cubic_tail: x }
    }
}

/// [`Decay`] for one value, kept out of line.
pub fn decay<R: Real>(x: R) -> Decay<R, R> {
    Decay::new(x)
}

/// (1 − e^(−rate·t))/rate, which is t at rate 0.
pub fn decay_integral<R: Real>(rate: R, t: R) -> R {
    let decay = decay(rate * t);
    if decay.near_zero { t * decay.mean_kept } else { decay.lost / rate }
}

/// e^(−rate·t) to full relative accuracy: rounding the product alone would cost up to 700 ulp.
pub fn decay_factor<R: Real>(rate: R, t: R) -> R {
    let (x, dropped) = two_product(rate, t);
    if x.abs() < -R::EXP_UNDERFLOWS { exp(-x) * (R::ONE - dropped) } else { exp(-x) }
}

/// The derivative of [`decay_integral`] with respect to the rate.
pub fn decay_integral_slope(rate: f64, t: f64) -> f64 {
    let x = rate * t;
    let decay = decay(x);
    if decay.near_zero {
        t * t * (0.5 - x * polynomial(-x, f64::WIDE_EXP_TAIL) - decay.mean_kept)
    } else {
        (t * decay.kept - decay.lost / rate) / rate
    }
}

/// The integral of the square of [`decay_integral`] over [0, t].
pub fn decay_square_integral(rate: f64, t: f64) -> f64 {
    let decay = decay(rate * t);
    if decay.near_zero {
        t * t * t * decay.near_mean_lost_squared()
    } else {
        t * decay.far_mean_lost_squared() / (rate * rate)
    }
}
