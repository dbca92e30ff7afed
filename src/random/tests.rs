//! Statistical tests of the normals. Seeds are fixed, and bounds are about five standard errors.

use super::layers::WIDTHS;
use super::normal::normal_from_word;
use super::single;
use super::stream::{mix, stream};
use crate::math::Extremes;
use core::f64::consts::SQRT_2;
use rand_core::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro128PlusPlus;
use std::{vec, vec::Vec};

fn normals(seed: u64, path: u64) -> impl Iterator<Item = f64> {
    let mut stream = stream(seed, 0, path);
    core::iter::repeat_with(move || normal_from_word(stream.next_u64()))
}

fn single_normal(word: u32) -> f64 {
    single::normals_of_words::<f32>(word).into()
}

fn single_normals(seed: u64, path: u64) -> impl Iterator<Item = f64> {
    let mut stream = single::initial_words(seed, path);
    core::iter::repeat_with(move || single_normal(single::next_words(&mut stream)))
}

fn upper_tail(x: f64) -> f64 {
    0.5 * libm::erfc(x / SQRT_2)
}

#[track_caller]
fn assert_standard(score: f64) {
    assert!(score.abs() < 5.0, "{score} standard errors");
}

/// Pearson's statistic, standardised.
fn chi_squared_score(counts: &[u64], probability: impl Fn(usize) -> f64) -> f64 {
    let total = counts.iter().sum::<u64>() as f64;
    let term = |(bin, &count)| (count as f64 - total * probability(bin)).powi(2) / (total * probability(bin));
    let freedom = counts.len() as f64 - 1.0;
    (counts.iter().enumerate().map(term).sum::<f64>() - freedom) / (2.0 * freedom).sqrt()
}

#[test]
fn moments_and_histogram_are_normal() {
    assert_normal(normals);
    assert_normal(single_normals);
}

fn assert_normal<I: Iterator<Item = f64>>(normals: impl Fn(u64, u64) -> I) {
    let (mut sums, mut counts) = ([0.0; 6], vec![0; 1000]);
    for z in (0..100_000).flat_map(|path| normals(1, path).take(1000)) {
        sums.iter_mut().fold(z, |power, sum| {
            *sum += power;
            power * z
        });
        counts[((z * 100.0 + 500.0) as usize).min(999)] += 1;
    }
    let moments_and_variances =
        [(0.0, 1.0), (1.0, 2.0), (0.0, 15.0), (3.0, 96.0), (0.0, 945.0), (15.0, 10170.0f64)];
    for (sum, (moment, variance)) in sums.iter().zip(moments_and_variances) {
        assert_standard((sum / 1e8 - moment) / (variance / 1e8).sqrt());
    }
    let above = |bin| match bin {
        0 => 1.0,
        1000 => 0.0,
        _ => upper_tail(bin as f64 / 100.0 - 5.0),
    };
    assert_standard(chi_squared_score(&counts, |bin| above(bin) - above(bin + 1)));
}

/// Only words that lead to the tail are drawn, which stands for 8·10¹⁰ ordinary draws.
#[test]
fn the_far_tail_is_normal() {
    let mut counts = [0; 26];
    let words = (0..).map(|i| mix(i) & !0xFF | 0xF << 60);
    for z in words.map(normal_from_word).filter(|z| *z >= WIDTHS[1]).take(20_000_000) {
        counts[(((z - WIDTHS[1]) * 10.0) as usize).min(25)] += 1;
    }
    let above =
        |bin| if bin == 26 { 0.0 } else { upper_tail(WIDTHS[1] + bin as f64 / 10.0) / upper_tail(WIDTHS[1]) };
    assert_standard(chi_squared_score(&counts, |bin| above(bin) - above(bin + 1)));
}

#[test]
fn layers_have_equal_areas() {
    let density = |x: f64| (-0.5 * x * x).exp();
    let base = WIDTHS[1] * density(WIDTHS[1]) + core::f64::consts::TAU.sqrt() * upper_tail(WIDTHS[1]);
    assert!((WIDTHS[0] * density(WIDTHS[1]) / base - 1.0).abs() < 1e-14);
    for pair in WIDTHS[1..].windows(2) {
        assert!((pair[0] * (density(pair[1]) - density(pair[0])) / base - 1.0).abs() < 1e-12);
    }
}

#[test]
fn neighbouring_paths_seeds_and_steps_are_uncorrelated() {
    assert_uncorrelated(normals);
    assert_uncorrelated(single_normals);
}

fn assert_uncorrelated<I: Iterator<Item = f64>>(normals: impl Fn(u64, u64) -> I) {
    const COUNT: u64 = 100_000;
    let start = |seed, path| normals(seed, path).take(4).collect::<Vec<_>>();
    for (seed_gap, path_gap) in
        [(0, 0), (0, 1), (0, 8), (0, 1 << 32), (1, 0), (1, 1), (1, u64::MAX), (1 << 32, 0)]
    {
        for along_seeds in [false, true] {
            let pair = |i: u64| {
                let (seed, path) = if along_seeds { (i, 5) } else { (5, i) };
                (start(seed, path), start(seed + seed_gap, path.wrapping_add(path_gap)))
            };
            let pairs: Vec<_> = (0..COUNT).map(pair).collect();
            for (i, j) in
                (0..16).map(|k| (k / 4, k % 4)).filter(|(i, j)| i != j || (seed_gap, path_gap) != (0, 0))
            {
                let score = |f: fn(f64) -> f64| {
                    pairs.iter().map(|(a, b)| f(a[i]) * f(b[j])).sum::<f64>() / (COUNT as f64).sqrt()
                };
                assert_standard(score(|z| z));
                assert_standard(score(|z| (z * z - 1.0) / SQRT_2));
            }
        }
    }
}

/// The word was found by inverting SplitMix64 on small outputs.
#[test]
fn draws_reach_past_eight_sigma() {
    assert!(normal_from_word(0xFCF9_E5B4_D2C3_BF00) > 8.5);
}

#[test]
fn a_paths_factors_are_uncorrelated() {
    let draw = |factor, path, step| {
        normal_from_word(
            core::iter::repeat_with({
                let mut stream = stream(9, factor, path);
                move || stream.next_u64()
            })
            .nth(step)
            .unwrap(),
        )
    };
    for (a, b, step) in [(0, 1, 0), (0, 2, 0), (1, 2, 0), (0, 1, 1), (0, 1, 3)] {
        assert_standard(
            (0..250_000).map(|path| draw(a, path, step) * draw(b, path, step)).sum::<f64>() / 500.0,
        );
    }
}

#[test]
fn single_streams_are_xoshiro128_plus_plus() {
    let mut stream = single::initial_words(3, 4);
    let bytes = stream.map(u32::to_le_bytes);
    let mut reference = Xoshiro128PlusPlus::from_seed(bytes.as_flattened().try_into().unwrap());
    assert!((0..1000).all(|_| single::next_words(&mut stream) == reference.next_u32()));
}

/// A single draw is a function of one word, so its law can be checked outright: every word of the tail beyond
/// 3.5 sigma, and a fine comb through the rest.
#[test]
fn single_draws_are_the_normal_quantiles_of_their_words() {
    let mut worst = 0f64;
    for word in (1..1u32 << 20).step_by(2).chain((1..1 << 31).step_by(2 * 499)).chain([u32::MAX >> 1]) {
        let z = single_normal(word);
        let chance = f64::from(word) / (1u64 << 32) as f64;
        let density = (-0.5 * z * z).exp() / core::f64::consts::TAU.sqrt();
        worst = worst.larger((upper_tail(z) - chance).abs() / density);
        assert_eq!((single_normal(word - 1), single_normal(!word)), (z, -z));
    }
    assert!(worst < 5e-6, "{worst:e}");
    assert!(single_normal(0) > 6.2);
}
