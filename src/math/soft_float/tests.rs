//! Each routine against this machine's own arithmetic.

use super::add::add;
use super::compare::{equal, less};
use super::multiply::multiply;
use super::parts::{BIAS, FRACTION, NOT_FINITE, SIGN, exponent};
use super::root::sqrt;
use rand_core::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;
use std::vec::Vec;

fn compare(a: u64, b: u64) {
    let (x, y) = (f64::from_bits(a), f64::from_bits(b));
    let results =
        [("+", add(a, b), x + y), ("×", multiply(a, b), x * y), ("ignored, √", sqrt(y).to_bits(), y.sqrt())];
    for (name, actual, expected) in results {
        let both_nan = expected.is_nan() && f64::from_bits(actual).is_nan();
        assert!(actual == expected.to_bits() || both_nan, "{a:#x} {name} {b:#x} gave {actual:#x}");
    }
    assert_eq!((less(a, b), equal(a, b)), (x < y, x == y), "{a:#x} against {b:#x}");
}

#[test]
fn edges_match_the_hardware() {
    // Around each end of the range, of the moderate numbers and of a word's width, and where products leave the range.
    let centres: [u64; 11] = [2, 32, 55, 511, 0x300, 969, 991, 1023, 0x500, 1535, 2045];
    let fractions =
        [0, 1, 2, 3, 1 << 31, (1 << 32) - 1, 1 << 32, 1 << 51, (1 << 51) + 1, FRACTION - 1, FRACTION];
    let exponents = centres.iter().flat_map(|centre| centre - 2..=centre + 2);
    let sizes = exponents.flat_map(|exponent| fractions.map(|fraction| exponent << 52 | fraction));
    let edges: Vec<u64> = sizes.flat_map(|size| [size, size | SIGN]).collect();
    for &a in &edges {
        edges.iter().for_each(|&b| compare(a, b));
    }
}

/// Random bits with a run of zeros or ones, which brings ties, long carries and lone low bits.
fn fraction(random: &mut impl Rng) -> u64 {
    let bits = random.next_u64();
    let run = u64::MAX >> (random.next_u32() % 64) << (random.next_u32() % 52).saturating_sub(26);
    [bits, bits & !run, bits | run, run][random.next_u32() as usize % 4] & FRACTION
}

#[test]
fn random_pairs_match_the_hardware() {
    let scale: u64 = std::env::var("SWEEP_SCALE").map_or(1, |text| text.parse().unwrap());
    let mut random = Xoshiro256PlusPlus::seed_from_u64(754);
    for _ in 0..200_000 * scale {
        let a = random.next_u64() & !FRACTION | fraction(&mut random);
        let offset = (random.next_u32() % 128) as i32 - 64;
        // Terms that overlap, factors whose product is near each end of the range, and any pair.
        let exponents =
            [exponent(a), BIAS - exponent(a), 3 * BIAS - exponent(a), random.next_u32() as i32 >> 1];
        for exponent in exponents {
            let field = ((exponent + offset) & NOT_FINITE) as u64;
            compare(a, random.next_u64() & SIGN | field << 52 | fraction(&mut random));
        }
        // Roots that are exact, or next to it.
        let y = f64::from_bits(fraction(&mut random) | 1f64.to_bits());
        compare(a, (y * y).to_bits());
        // Terms that nearly cancel.
        compare(a, (a ^ SIGN).wrapping_add(random.next_u64() >> (10 + random.next_u32() % 54)));
    }
}
