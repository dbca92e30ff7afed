//! A sum that does not depend on the order of its terms.

use super::exact::{two_product, two_sum};
use super::simd::Lanes;

pub const LIMBS: usize = 6;
/// Terms must be smaller than this, which leaves room for 2⁶⁴ of them.
pub const LARGEST: f64 = f64::from_bits((1023 + 126) << 52);
const FRACTION_BITS: i32 = 192;
/// A double is its 53-bit significand, as an integer, times 2 to its stored exponent less this.
const INTEGER_BIAS: i32 = 1023 + 52;
const HIDDEN_BIT: u64 = 1 << 52;
const TWO_TO_32: f64 = (1u64 << 32) as f64;

/// A 384-bit two's-complement number in units of 2⁻¹⁹². Each term is cut to that unit on its own, and
/// integer addition does the rest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(transparent)]
pub struct FixedSum(pub [u64; LIMBS]);

impl FixedSum {
    #[inline]
    pub fn add(&mut self, term: f64) {
        let bits = term.to_bits();
        let stored_exponent = (bits >> 52 & 0x7FF) as i32;
        // Of the significand's last bit, counted from the unit.
        let position = stored_exponent - INTEGER_BIAS + FRACTION_BITS;
        if position <= -(f64::MANTISSA_DIGITS as i32) {
            return;
        }
        let bits_below_unit = (-position).max(0);
        let significand = (bits & (HIDDEN_BIT - 1) | HIDDEN_BIT) >> bits_below_unit;
        let position = position.max(0) as usize;
        let mut carry = i128::from(significand) << (position % 64);
        if term < 0.0 {
            carry = -carry;
        }
        for limb in self.0.iter_mut().skip(position / 64) {
            carry += i128::from(*limb);
            *limb = carry as u64;
            carry >>= 64;
        }
    }

    #[inline]
    pub fn add_product(&mut self, a: f64, b: f64) {
        let (product, dropped) = two_product(a, b);
        self.add(product);
        self.add(dropped);
    }

    /// The same as adding each lane, of 32 at most. The terms are cut into slices on a common scale, and a slice's
    /// sum is exact in any order.
    #[inline(always)]
    pub fn add_lanes<L: Lanes>(&mut self, mut terms: L) {
        /// A slice is this many bits narrower than a double, which leaves room for its sum.
        const HEADROOM: u64 = 8;
        /// A smaller term may have bits below the unit, and must be cut on its own.
        const LEAST_WHOLE: f64 = f64::from_bits(((1023 + 52 - FRACTION_BITS) as u64) << 52);
        let zero = L::splat(0.0);
        if L::any(zero.less(L::select(terms.abs().less(L::splat(LEAST_WHOLE)), terms.abs(), zero))) {
            return terms.lanes().iter().for_each(|&term| self.add(term));
        }
        while L::any(zero.less(terms.abs())) {
            let largest_exponent =
                terms.abs().lanes().iter().fold(0, |largest, size| size.to_bits().max(largest)) >> 52;
            // Adding this rounds a term to the slice's unit, and leaves their count in the low bits.
            let rounder = f64::from_bits((largest_exponent + HEADROOM) << 52 | 1 << 51);
            let rounded = terms + rounder;
            terms = terms - (rounded - rounder);
            let bits = rounded.lanes().iter().fold(0u64, |total, lane| total.wrapping_add(lane.to_bits()));
            let other_rounders = rounder.to_bits().wrapping_mul(L::WIDTH as u64 - 1);
            self.add(f64::from_bits(bits.wrapping_sub(other_rounders)) - rounder);
        }
    }

    pub fn merge(&mut self, other: &Self) {
        let mut carry = false;
        for (limb, other) in self.0.iter_mut().zip(other.0) {
            let (partial, first_carry) = limb.overflowing_add(other);
            let (total, second_carry) = partial.overflowing_add(carry.into());
            *limb = total;
            carry = first_carry | second_carry;
        }
    }

    /// The value, to twice the precision of a double.
    pub fn value(&self) -> Wide {
        // The size of a negative number is its flipped bits and one unit more.
        let is_negative = self.0[LIMBS - 1] >> 63 == 1;
        let flip = if is_negative { u64::MAX } else { 0 };
        let mut unit = f64::from_bits(((1023 - FRACTION_BITS) as u64) << 52);
        let mut size = Wide::of(if is_negative { unit } else { 0.0 });
        // Half a limb fits a double exactly.
        let halves = |limb: u64| [limb as u32, (limb >> 32) as u32];
        for half in self.0.iter().flat_map(|limb| halves(limb ^ flip)) {
            size = size.plus(Wide::of(f64::from(half) * unit));
            unit *= TWO_TO_32;
        }
        if is_negative { size.times(-1.0) } else { size }
    }
}

/// A double and its rounding error.
#[derive(Clone, Copy)]
pub struct Wide {
    pub high: f64,
    pub low: f64,
}

impl Wide {
    pub const fn of(value: f64) -> Self {
        Self { high: value, low: 0.0 }
    }

    pub fn plus(self, other: Self) -> Self {
        let (sum, dropped) = two_sum(self.high, other.high);
        let (high, low) = two_sum(sum, dropped + self.low + other.low);
        Self { high, low }
    }

    pub fn times(self, factor: f64) -> Self {
        let (product, dropped) = two_product(self.high, factor);
        Self { high: product, low: dropped + self.low * factor }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::simd::abreast::Abreast;

    #[test]
    fn adding_lanes_is_adding_each() {
        let mut word = 1u64;
        let mut next = || {
            word = word.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            word >> 11
        };
        for case in 0..4000 {
            let (top, range) = (1023 + 125 - next() % 330, 1 + next() % [1, 8, 200][case % 3]);
            let terms: [f64; 32] = core::array::from_fn(|_| {
                let significand = if case % 7 == 0 { (1 << 52) - 1 } else { next() >> 1 };
                let size = f64::from_bits((top - next() % range) << 52 | significand);
                if case % 2 == 0 { size } else { size * (next() % 3) as f64 * 0.5 - size * 0.5 }
            });
            let (mut each, mut all) = (FixedSum::default(), FixedSum::default());
            terms.iter().for_each(|&term| each.add(term));
            all.add_lanes(Abreast(terms));
            assert_eq!(each, all, "case {case}");
        }
    }

    #[test]
    fn cancellation_loses_nothing() {
        let mut sum = FixedSum::default();
        [1e30, -3e-30, 0.1, -1e30, 0.0, -0.1].into_iter().for_each(|term| sum.add(term));
        assert_eq!(sum.value().high, -3e-30);
        let mut other = FixedSum::default();
        other.add_product(1.0 + f64::EPSILON, 1.0 - f64::EPSILON);
        other.add(3e-30);
        sum.merge(&other);
        assert_eq!((sum.value().high, sum.value().low), (1.0, -f64::EPSILON * f64::EPSILON));
    }
}
