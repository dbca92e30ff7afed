//! Scrambled Sobol points. Digits are held reversed: the first binary digit is the lowest bit.

use super::directions::DIRECTIONS;
use super::stream::{mix, open_unit};

pub const DIMENSIONS: u32 = DIRECTIONS.len() as u32;

/// One coordinate of a point. Direction numbers are made as they are needed, which saves 64 KiB of table.
pub fn digits(dimension: u32, mut index: u64) -> u64 {
    let packed = DIRECTIONS[dimension as usize % DIRECTIONS.len()];
    let (polynomial, mut initial) = (packed as u32 & 0x7FF, packed >> 11);
    let degree = (polynomial | 1).ilog2();
    if degree == 0 {
        return index;
    }
    let (mut recent, mut point, mut k) = ([0u64; 16], 0, 0);
    while index != 0 {
        let mut direction;
        if k < degree {
            direction = u64::from(((initial as u32 & ((1 << k) - 1)) << 1 | 1).reverse_bits() >> (31 - k));
            initial >>= k;
        } else {
            direction = recent[(k - degree) as usize % 16] << degree;
            for lag in (1..=degree).filter(|lag| polynomial >> (degree - lag) & 1 == 1) {
                direction ^= recent[(k - lag) as usize % 16];
            }
        }
        recent[k as usize % 16] = direction;
        point ^= direction * (index & 1);
        (index, k) = (index >> 1, k + 1);
    }
    point
}

/// A uniform from nested scrambling (Owen) by a hash: each operation lets a digit depend only on earlier ones.
pub fn scramble(mut digits: u64, mut key: u64) -> f64 {
    for _ in 0..3 {
        key = mix(key);
        digits = digits.wrapping_add(key);
        digits ^= digits.wrapping_mul(key >> 16 << 1);
        digits = digits.wrapping_mul(key.rotate_left(29) | 1);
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
