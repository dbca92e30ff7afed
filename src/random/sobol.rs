//! Scrambled Sobol points. Digits are held reversed: the first binary digit is the lowest bit.

use super::directions::DIRECTIONS;
use super::stream::{mix, open_unit};
use crate::certain::certain_index;

pub const DIMENSIONS: u32 = DIRECTIONS.len() as u32;
/// The low bits of an entry of `DIRECTIONS`, which hold its polynomial.
const POLYNOMIAL_BITS: u32 = 11;
/// A power of 2 above any such polynomial's degree, which is how far back the recurrence looks.
const RING_LEN: usize = 16;
/// Part of what a seed's points are, so it cannot change.
const SCRAMBLE_ROUNDS: u32 = 3;

/// Where the k-th direction number is in the ring of the latest ones.
fn ring_slot(k: u32) -> usize {
    k as usize % RING_LEN
}

/// One coordinate of a point. Direction numbers are made as they are needed, which saves 64 KiB of table.
pub fn digits(dimension: u32, mut index: u64) -> u64 {
    let packed = DIRECTIONS[certain_index(dimension as usize, DIRECTIONS.len())];
    let polynomial = packed as u32 & ((1 << POLYNOMIAL_BITS) - 1);
    let mut initial_numbers = packed >> POLYNOMIAL_BITS;
    // Every polynomial ends in 1. Saying so spares `ilog2` its test for 0.
    let degree = (polynomial | 1).ilog2();
    if degree == 0 {
        return index;
    }
    let mut ring = [0u64; RING_LEN];
    let mut point = 0;
    let mut k = 0;
    while index != 0 {
        let mut direction;
        if k < degree {
            let stored_bits = initial_numbers as u32 & ((1 << k) - 1);
            let odd_number = stored_bits << 1 | 1;
            direction = u64::from(odd_number.reverse_bits() >> (31 - k));
            initial_numbers >>= k;
        } else {
            direction = ring[ring_slot(k - degree)] << degree;
            for lag in (1..=degree).filter(|lag| polynomial >> (degree - lag) & 1 == 1) {
                direction ^= ring[ring_slot(k - lag)];
            }
        }
        ring[ring_slot(k)] = direction;
        point ^= direction * (index & 1);
        index >>= 1;
        k += 1;
    }
    point
}

/// A uniform from nested scrambling (Owen) by a hash: each operation lets a digit depend only on earlier ones.
pub fn scramble(mut digits: u64, mut key: u64) -> f64 {
    for _ in 0..SCRAMBLE_ROUNDS {
        key = mix(key);
        digits = digits.wrapping_add(key);
        let even_factor = key >> 16 << 1;
        digits ^= digits.wrapping_mul(even_factor);
        let odd_factor = key.rotate_left(29) | 1;
        digits = digits.wrapping_mul(odd_factor);
    }
    open_unit(digits.reverse_bits())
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
        let cell =
            |dimension, index| (scramble(digits(dimension, index), 7 + u64::from(dimension)) * 32.0) as u32;
        let mut boxes: Vec<u32> = (0..1024).map(|index| 32 * cell(0, index) + cell(1, index)).collect();
        boxes.sort_unstable();
        assert!(boxes.into_iter().eq(0..1024));
    }
}
