//! Reference tables, comparisons and seeded inputs for the integration tests.
#![allow(dead_code)]

pub mod finite_differences;
pub mod models;
pub mod sweep;

use rand_core::{Rng, SeedableRng};
use rand_xoshiro::SplitMix64;
use shortrate::{Cell, Cir, Curve, Distribution, Interpolation, Vasicek};
use std::collections::BTreeMap;
use std::ops::Index;

/// A row of a reference table, indexed by column name.
#[derive(Debug)]
pub struct Row(BTreeMap<String, f64>);

impl Index<&str> for Row {
    type Output = f64;
    fn index(&self, column: &str) -> &f64 {
        self.0.get(column).unwrap_or_else(|| panic!("no column {column}"))
    }
}

pub fn table(name: &str) -> Vec<Row> {
    let text = std::fs::read_to_string(format!("{}/tests/reference/{name}.csv", env!("CARGO_MANIFEST_DIR")))
        .unwrap();
    let mut lines = text.lines();
    let header: Vec<_> = lines.next().unwrap().split(',').map(String::from).collect();
    let parse =
        |line: &str| Row(header.iter().cloned().zip(line.split(',').map(|x| x.parse().unwrap())).collect());
    let rows: Vec<_> = lines.map(parse).collect();
    assert!(!rows.is_empty(), "{name} has no cases");
    rows
}

#[track_caller]
pub fn assert_near(actual: f64, expected: f64, tolerance: f64) {
    let error = (actual - expected).abs();
    assert!(error <= tolerance, "{actual:e} is {error:.2e} from {expected:e}; allowed {tolerance:.2e}");
}

#[track_caller]
pub fn assert_relative(actual: f64, expected: f64, tolerance: f64) {
    assert_near(actual, expected, tolerance * expected.abs());
}

/// Checks errors against their bounds, and prints the worst share of each bound (see `make accuracy`).
#[derive(Default)]
pub struct Budget(BTreeMap<String, (usize, f64)>);

impl Budget {
    #[track_caller]
    pub fn check(&mut self, what: &str, actual: f64, expected: f64, bound: f64, case: &impl std::fmt::Debug) {
        let share = if actual == expected { 0.0 } else { (actual - expected).abs() / bound };
        assert!(share <= 1.0, "{what}: {actual:e} for {expected:e} is {share:.2} of its bound at {case:?}");
        let (count, worst) = self.0.entry(what.into()).or_default();
        (*count, *worst) = (*count + 1, worst.max(share));
    }
}

impl Drop for Budget {
    fn drop(&mut self) {
        for (what, (count, worst)) in &self.0 {
            println!("budget: {what:44} {count:5} cases, worst {worst:.3} of the bound");
        }
    }
}

pub struct Inputs(SplitMix64);

impl Inputs {
    pub fn new(seed: u64) -> Self {
        Self(SplitMix64::seed_from_u64(seed))
    }

    pub fn uniform(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * (self.0.next_u64() >> 11) as f64 / (1u64 << 53) as f64
    }

    pub fn log_uniform(&mut self, low: f64, high: f64) -> f64 {
        self.uniform(low.ln(), high.ln()).exp()
    }

    pub fn below(&mut self, limit: usize) -> usize {
        (self.0.next_u64() % limit as u64) as usize
    }
}

/// The sample mean and its standard error.
pub fn mean_and_error(values: impl IntoIterator<Item = f64>) -> (f64, f64) {
    let values: Vec<f64> = values.into_iter().collect();
    let n = values.len() as f64;
    let mean = values.iter().sum::<f64>() / n;
    (mean, (values.iter().map(|x| (x - mean).powi(2)).sum::<f64>() / (n - 1.0) / n).sqrt())
}

/// The quarterly T-bill rates, as decimals.
pub fn tbill() -> Vec<f64> {
    let text = include_str!("../../examples-c/data/us-tbill-3m-quarterly.csv");
    text.lines().skip(1).map(|line| line.split_once(',').unwrap().1.parse::<f64>().unwrap() / 100.0).collect()
}

/// The curves of `tools/reference/quantlib_instruments.py`.
pub const PILLARS: [f64; 6] = [0.25, 1.0, 2.0, 5.0, 10.0, 30.0];
pub const CURVES: [[f64; 6]; 2] =
    [[0.021, 0.025, 0.03, 0.028, 0.035, 0.038], [-0.007, -0.006, -0.005, -0.003, 0.001, 0.004]];
pub const INTERPOLATIONS: [Interpolation; 3] =
    [Interpolation::LinearZero, Interpolation::LogLinearDiscount, Interpolation::MonotoneCubic];

pub fn curve(number: usize, interpolation: Interpolation) -> Curve<'static> {
    Curve::new(&PILLARS, &CURVES[number], interpolation).unwrap()
}

pub fn vasicek(row: &Row) -> Vasicek {
    Vasicek::new(row["kappa"], row["theta"], row["sigma"]).unwrap()
}

pub fn cir(row: &Row) -> Cir {
    Cir::new(row["kappa"], row["theta"], row["sigma"]).unwrap()
}

/// `start`, and then the end of each period.
pub fn dates(start: f64, step: f64, periods: usize) -> Vec<f64> {
    (0..=periods).map(|i| start + step * i as f64).collect()
}

/// Simpson's rule on 2·`pairs` intervals.
pub fn integrate(low: f64, high: f64, pairs: usize, f: impl Fn(f64) -> f64) -> f64 {
    let h = (high - low) / (2 * pairs) as f64;
    (0..pairs).map(|i| low + 2.0 * h * i as f64).map(|x| f(x) + 4.0 * f(x + h) + f(x + 2.0 * h)).sum::<f64>()
        * h
        / 3.0
}

/// The L1 distance over the cells, and the exact probability outside them.
pub fn distance(cells: &[Cell], exact: &impl Distribution) -> f64 {
    assert!(
        cells.iter().all(|cell| cell.probability >= 0.0)
            && cells.windows(2).all(|pair| pair[0].high == pair[1].low)
    );
    assert_near(cells.iter().map(|cell| cell.density * (cell.high - cell.low)).sum(), 1.0, 1e-13);
    let below = |x: f64| exact.cdf(x.next_down()).unwrap();
    let outside = below(cells[0].low) + 1.0 - below(cells[cells.len() - 1].high);
    outside
        + cells
            .iter()
            .map(|cell| (cell.probability - (below(cell.high) - below(cell.low))).abs())
            .sum::<f64>()
}
