//! The standard normal distribution.

use super::{LN_SQRT_TAU, Tails};
use crate::certain::certain_index;
use crate::math::coefficients::NORMAL_TAIL;
use crate::math::exp::exp_lanes;
use crate::math::log::ln_lanes;
use crate::math::polynomial::polynomial;
use crate::math::simd::abreast::Abreast;
use crate::math::simd::few::{LaneFunction, at_each};
use crate::math::simd::{Lanes, Words};
use crate::math::{exp, ln, sqrt};

/// The tail beyond this is e⁻⁸⁰⁰ at most, which underflows. `NORMAL_TAIL` is fitted up to it.
const FARTHEST: f64 = 40.0;
/// `NORMAL_TAIL` is in powers of (z − this)/(z + this).
const FIT_CENTRE: f64 = 4.0;
/// The series of e⁻ˣ, for the x below 0.002 that is left of z²/2 after its leading bits.
const SHORT_DECAY: [[f64; 2]; 3] = [[1.0, -1.0], [0.5, -1.0 / 6.0], [1.0 / 24.0, 0.0]];

pub fn density(z: f64) -> f64 {
    exp(-0.5 * z * z - LN_SQRT_TAU)
}

/// P(Z > |z|), to a few ulp.
pub fn tail(z: f64) -> f64 {
    Tail.at(z)[0]
}

struct Tail;

impl LaneFunction<1> for Tail {
    #[cfg_attr(not(compact), inline(always))]
    fn at<L: Lanes>(&self, z: L) -> [L; 1] {
        let z = z.abs().at_most(FARTHEST);
        // The square of the leading bits is exact, which keeps the far tail's digits.
        let leading = L::from_words(z.to_words().shr(32).shl(32));
        let rest = (z - leading) * (z + leading) * 0.5;
        let exp_of_rest = polynomial(rest, &SHORT_DECAY);
        let inverse = L::splat(1.0) / (z + FIT_CENTRE);
        let fitted = polynomial((z - FIT_CENTRE) * inverse, &NORMAL_TAIL);
        [fitted * (inverse * exp_of_rest) * exp_lanes(leading * leading * -0.5)]
    }
}

/// [`cdf`] in lanes.
pub struct Cdf;

impl LaneFunction<1> for Cdf {
    #[inline(always)]
    fn at<L: Lanes>(&self, z: L) -> [L; 1] {
        let [tail] = Tail.at(z);
        [L::select(z.less(L::splat(0.0)), tail, tail.complement())]
    }
}

/// [`cdf`] and [`density`] in lanes.
pub struct CdfAndDensity;

impl LaneFunction<2> for CdfAndDensity {
    #[inline(always)]
    fn at<L: Lanes>(&self, z: L) -> [L; 2] {
        [Cdf.at(z)[0], exp_lanes(z * -0.5 * z - LN_SQRT_TAU)]
    }
}

#[inline(always)]
pub fn tails_of_pair<L: Lanes>(z: [f64; 2]) -> [Tails; 2] {
    let [[first, second]] = at_each::<L, _, _>(&Tail, z);
    [from_tail(z[0], first), from_tail(z[1], second)]
}

#[inline]
fn from_tail(z: f64, tail: f64) -> Tails {
    if z < 0.0 { Tails::from_lower(tail) } else { Tails::from_upper(tail) }
}

#[inline]
pub fn cdf(z: f64) -> f64 {
    tails(z).lower
}

/// [`cdf`] in each lane, to the bit.
#[inline(always)]
pub fn cdf_lanes<L: Lanes>(z: L) -> L {
    let [tail] = Tail.at(z);
    L::select(z.less(L::splat(0.0)), tail, tail.complement())
}

#[inline]
pub fn tails(z: f64) -> Tails {
    from_tail(z, tail(z))
}

/// The probability of a range. The nearer tail keeps a small one's digits.
pub fn between(low: f64, high: f64) -> f64 {
    // An infinite end is common, and needs no work.
    let below = |z: f64| if z.abs() >= FARTHEST { f64::from(z > 0.0) } else { cdf(z) };
    if low > 0.0 { below(-low) - below(-high) } else { below(high) - below(low) }
}

/// E[(Z − |z|)⁺]
pub fn excess(z: f64) -> f64 {
    if z.abs() > FARTHEST { 0.0 } else { density(z) - z.abs() * tail(z) }
}

/// The inverse of [`cdf`] on (0, 1), by Wichura's rational approximations (algorithm AS 241).
pub fn quantile(p: f64) -> f64 {
    let centred = p - 0.5;
    if centred.abs() <= CENTRE_REACH {
        return CENTRE.times(centred, CENTRE_REACH_SQUARED - centred * centred);
    }
    let nearer_tail = if centred < 0.0 { p } else { 1.0 - p };
    let depth = sqrt(-ln(nearer_tail));
    let sign = 1f64.copysign(centred);
    if depth <= FAR_TAIL_FROM {
        TAIL.times(sign, depth - TAIL_FROM)
    } else {
        FAR_TAIL.times(sign, depth - FAR_TAIL_FROM)
    }
}

/// [`quantile`] in each lane, to the bit. The 15% that lie in a tail are gathered, and mostly fill one vector.
#[inline(always)]
pub fn quantile_lanes<L: Lanes, const N: usize>(p: Abreast<L, N>) -> Abreast<L, N> {
    let centred = p - 0.5;
    let x = Abreast::<L, N>::splat(CENTRE_REACH_SQUARED) - centred * centred;
    let mut quantiles = CENTRE.times(centred, x);
    let mut in_tails = Abreast::<L, N>::mask_bits(Abreast::<L, N>::splat(CENTRE_REACH).less(centred.abs()));
    while in_tails != 0 {
        let mut to_fill = in_tails;
        let mut gathered = L::splat(0.0);
        // Spare lanes repeat the last, which saves a branch that could not be predicted.
        let last = 1 << in_tails.ilog2();
        for slot in gathered.lanes_mut() {
            *slot = p.lanes()[certain_index((in_tails | last).trailing_zeros() as usize, N * L::WIDTH)];
            in_tails &= in_tails.wrapping_sub(1);
        }
        for value in tail_quantiles(gathered).lanes() {
            quantiles.lanes_mut()[certain_index((to_fill | last).trailing_zeros() as usize, N * L::WIDTH)] =
                *value;
            to_fill &= to_fill.wrapping_sub(1);
        }
    }
    quantiles
}

#[inline(always)]
fn tail_quantiles<L: Lanes>(mut p: L) -> L {
    let is_low = p.less(L::splat(0.5));
    let depth = (-ln_lanes(L::select(is_low, p, p.complement()))).sqrt();
    if L::any(L::splat(FAR_TAIL_FROM).less(depth)) {
        p.lanes_mut().iter_mut().for_each(|lane| *lane = quantile(*lane));
        return p;
    }
    TAIL.times(L::select(is_low, L::splat(-1.0), L::splat(1.0)), depth - TAIL_FROM)
}

struct Rational {
    numerator: [[f64; 2]; 4],
    denominator: [[f64; 2]; 4],
}

impl Rational {
    /// `scale` times the value at `x`.
    #[cfg_attr(not(compact), inline(always))]
    fn times<L: Lanes>(&self, scale: L, x: L) -> L {
        scale * polynomial(x, &self.numerator) / polynomial(x, &self.denominator)
    }
}

// Wichura's three regions, each with the origin of its variable: the first in p − 1/2, the others in √(−ln tail).
const CENTRE_REACH: f64 = 0.425;
const CENTRE_REACH_SQUARED: f64 = 0.180625;
const TAIL_FROM: f64 = 1.6;
const FAR_TAIL_FROM: f64 = 5.0;

const CENTRE: Rational = Rational {
    numerator: [
        [3.3871328727963665, 133.14166789178438],
        [1971.5909503065513, 13731.69376550946],
        [45921.95393154987, 67265.7709270087],
        [33430.57558358813, 2509.0809287301227],
    ],
    denominator: [
        [1.0, 42.31333070160091],
        [687.1870074920579, 5394.196021424751],
        [21213.794301586597, 39307.89580009271],
        [28729.085735721943, 5226.495278852854],
    ],
};
const TAIL: Rational = Rational {
    numerator: [
        [1.4234371107496835, 4.630337846156546],
        [5.769497221460691, 3.6478483247632045],
        [1.2704582524523684, 0.2417807251774506],
        [0.022723844989269184, 0.0007745450142783414],
    ],
    denominator: [
        [1.0, 2.053191626637759],
        [1.6763848301838038, 0.6897673349851],
        [0.14810397642748008, 0.015198666563616457],
        [0.0005475938084995345, 1.0507500716444169e-09],
    ],
};
const FAR_TAIL: Rational = Rational {
    numerator: [
        [6.657904643501103, 5.463784911164114],
        [1.7848265399172913, 0.29656057182850487],
        [0.026532189526576124, 0.0012426609473880784],
        [2.7115555687434876e-05, 2.0103343992922881e-07],
    ],
    denominator: [
        [1.0, 0.599832206555888],
        [0.1369298809227358, 0.014875361290850615],
        [0.0007868691311456133, 1.8463183175100548e-05],
        [1.421511758316446e-07, 2.0442631033899397e-15],
    ],
};
