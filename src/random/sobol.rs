//! Scrambled Sobol points. Digits are held reversed: the first binary digit is the lowest bit.

use super::directions::DIRECTIONS;
use super::stream::{mix, open_unit};
use crate::certain::certain_index;
use crate::math::simd::Lanes;

pub const DIMENSIONS: u32 = DIRECTIONS.len() as u32;
/// The low bits of an entry of `DIRECTIONS` that hold its primitive polynomial.
const POLYNOMIAL_BITS: u32 = 11;
/// Rounds of the scrambling hash.
const ROUNDS: u32 = 3;

/// The first direction numbers of each dimension, which are all that two million paths need. Firmware, which
/// makes them as they are needed, saves their 4 KiB.
#[cfg(simd)]
static FIRST_DIRECTIONS: [[u16; 16]; DIRECTIONS.len()] = {
    let mut table = [[0; 16]; DIRECTIONS.len()];
    let mut dimension = 0;
    while dimension < table.len() {
        let mut directions = Directions::new(DIRECTIONS[dimension]);
        while directions.made < 16 {
            let k = directions.made as usize;
            table[dimension][k] = directions.next() as u16;
        }
        dimension += 1;
    }
    table
};

/// One dimension's direction numbers, in order.
struct Directions {
    polynomial: u32,
    /// The initial numbers that are still to come.
    initial: u64,
    /// A ring of the latest, longer than any polynomial's degree.
    recent: [u64; RING],
    made: u32,
}

const RING: usize = 16;

impl Directions {
    const fn new(packed: u64) -> Self {
        let polynomial = packed as u32 & ((1 << POLYNOMIAL_BITS) - 1);
        Self { polynomial, initial: packed >> POLYNOMIAL_BITS, recent: [0; RING], made: 0 }
    }

    const fn earlier(&self, lag: u32) -> u64 {
        self.recent[(self.made - lag) as usize % RING]
    }

    const fn next(&mut self) -> u64 {
        let k = self.made;
        let degree = (self.polynomial | 1).ilog2();
        let mut direction;
        if degree == 0 {
            direction = 1 << k;
        } else if k < degree {
            let odd_number = (self.initial as u32 & ((1 << k) - 1)) << 1 | 1;
            direction = (odd_number.reverse_bits() >> (31 - k)) as u64;
            self.initial >>= k;
        } else {
            direction = self.earlier(degree) << degree;
            let mut lag = 1;
            while lag <= degree {
                if self.polynomial >> (degree - lag) & 1 == 1 {
                    direction ^= self.earlier(lag);
                }
                lag += 1;
            }
        }
        self.recent[k as usize % RING] = direction;
        self.made += 1;
        direction
    }
}

/// One coordinate of a point.
#[inline]
pub fn digits(dimension: u32, index: u64) -> u64 {
    let dimension = certain_index(dimension as usize, DIRECTIONS.len());
    #[cfg(simd)]
    if let Ok(index) = u16::try_from(index) {
        let chosen = |(k, direction): (usize, &u16)| if index >> k & 1 == 1 { *direction } else { 0 };
        return FIRST_DIRECTIONS[dimension]
            .iter()
            .enumerate()
            .map(chosen)
            .fold(0, |point, term| point ^ term)
            .into();
    }
    combine(Directions::new(DIRECTIONS[dimension]), index)
}

#[inline(never)]
fn combine(mut directions: Directions, mut index: u64) -> u64 {
    let mut point = 0;
    while index != 0 {
        point ^= directions.next() * (index & 1);
        index >>= 1;
    }
    point
}

/// Uniforms from nested scrambling (Owen) by a hash: each operation lets a digit depend only on earlier ones.
///
/// Both arguments hold words in the bits of doubles. This is plain code, which the compiler vectorises; a round at a
/// time, so that the lanes' slow multiplications overlap.
#[inline(always)]
pub fn scramble<L: Lanes>(mut points: L, mut keys: L) -> L {
    for _ in 0..ROUNDS {
        for key in keys.lanes_mut() {
            *key = f64::from_bits(mix(key.to_bits()));
        }
        for (point, key) in points.lanes_mut().iter_mut().zip(keys.lanes()) {
            *point = f64::from_bits(nested_hash(point.to_bits(), key.to_bits()));
        }
    }
    for point in points.lanes_mut() {
        *point = open_unit(point.to_bits().reverse_bits());
    }
    points
}

/// Another index, so that points of the same dimensions can be paired without being alike (Burley). Each of the low 16
/// bits is flipped by a hash of those above it, so a run of 2ᵏ points stays such a run, and as even.
#[inline(never)]
pub fn shuffle(index: u64, key: u64) -> u64 {
    let mut key = mix(mix(key) ^ index >> 16);
    let mut digits = u64::from((index as u16).reverse_bits());
    for _ in 0..ROUNDS {
        key = mix(key);
        digits = nested_hash(digits, key);
    }
    index >> 16 << 16 | u64::from((digits as u16).reverse_bits())
}

/// One round, in which a digit depends only on those below it.
#[inline(always)]
fn nested_hash(digits: u64, key: u64) -> u64 {
    let mut digits = digits.wrapping_add(key);
    digits ^= digits.wrapping_mul(key >> 16 << 1);
    digits.wrapping_mul(key.rotate_left(29) | 1)
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::vec::Vec;

    #[test]
    fn points_are_scipys() {
        for line in include_str!("../../tests/reference/sobol.csv").lines().skip(1) {
            let cells: Vec<f64> = line.split(',').map(|cell| cell.parse().unwrap()).collect();
            assert_eq!(
                digits(cells[1] as u32, cells[0] as u64).reverse_bits() as f64 / 2f64.powi(64),
                cells[2]
            );
        }
    }

    #[test]
    fn scrambling_keeps_one_point_in_each_box() {
        let cell = |dimension, index| {
            let key = f64::from_bits(7 + u64::from(dimension));
            (scramble(f64::from_bits(digits(dimension, index)), key) * 32.0) as u32
        };
        let mut boxes: Vec<u32> = (0..1024).map(|index| 32 * cell(0, index) + cell(1, index)).collect();
        boxes.sort_unstable();
        assert!(boxes.into_iter().eq(0..1024));
    }
}
