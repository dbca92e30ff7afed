//! A mean and its standard error, from exact sums, so that no split or order of the paths changes a bit.

use super::block::{BLOCK, Block, Row, TOGETHER, filled};
use crate::certain::impossible;
use crate::check;
use crate::engines::simulation::settings::Sampling;
use crate::error::{Error, Result};
use crate::math::fixed_sum::{FixedSum, LIMBS};
use crate::math::record::record;
use crate::math::simd::abreast::Abreast;
use crate::math::simd::{Kernel, Lanes};
use crate::math::{sqrt, square};
use crate::random::bridge::SCRAMBLES;

/// Paths are dealt into groups that are independent of each other. Sobol's are its scrambles.
pub const GROUPS: usize = SCRAMBLES as usize;
/// No term may be larger. By Markov's inequality a sound martingale passes it once in as many paths, at most.
const LARGEST_TERM: f64 = 1e12;

record!(
    /// A [`FixedSum`], in the bits of doubles.
    StoredSum { limbs[LIMBS], }
);

impl StoredSum {
    #[inline(always)]
    pub fn get(&self) -> FixedSum {
        FixedSum({ self.limbs }.map(f64::to_bits))
    }

    #[inline(always)]
    pub fn change(&mut self, change: impl FnOnce(&mut FixedSum)) {
        let mut sum = self.get();
        change(&mut sum);
        self.limbs = sum.0.map(f64::from_bits);
    }

    pub fn value(&self) -> f64 {
        self.get().value().high
    }
}

/// Sobol needs each group's sum. The others need the sum of all units, which are paths or pairs, and of their squares.
pub fn sums_in_mean(sampling: Sampling) -> usize {
    if sampling == Sampling::Sobol { GROUPS } else { 2 }
}

pub fn group_of(sampling: Sampling, path: u64) -> usize {
    ((path >> u32::from(sampling == Sampling::Antithetic)) % SCRAMBLES) as usize
}

pub fn check_terms(terms: &[f64]) -> Result<()> {
    let all_fit = terms.iter().fold(true, |all, term| all & (term.abs() <= LARGEST_TERM));
    check::require(all_fit, Error::HugeScenario)
}

pub fn add_by_group(sampling: Sampling, block: &Block, terms: &Row, groups: &mut [StoredSum]) {
    if groups.is_empty() {
        return;
    }
    for (offset, &term) in (0..).zip(block.own(terms)) {
        let Some(sum) = groups.get_mut(group_of(sampling, block.first_path + offset)) else {
            return impossible();
        };
        sum.change(|sum| sum.add(term));
    }
}

/// The terms should lie about 0, since their squares are rounded.
pub fn add_to_mean(sampling: Sampling, block: &Block, terms: &Row, sums: &mut [StoredSum]) -> Result<()> {
    let own = block.own(terms);
    check_terms(own)?;
    if sums.is_empty() {
        return Ok(());
    }
    if sampling == Sampling::Sobol {
        add_by_group(sampling, block, terms, sums);
        return Ok(());
    }
    let mut units = filled(0.0);
    if sampling == Sampling::Antithetic {
        units
            .0
            .iter_mut()
            .zip(own.as_chunks().0)
            .for_each(|(unit, [first, second])| *unit = 0.5 * (first + second));
    } else {
        units.0.iter_mut().zip(own).for_each(|(unit, term)| *unit = *term);
    }
    let [total, squares] = sums else { return Err(Error::BadValidation) };
    total.change(|total| {
        squares.change(|squares| block.level.run(AddUnits { units: &mut units, total, squares }))
    });
    Ok(())
}

struct AddUnits<'a> {
    units: &'a mut Row,
    total: &'a mut FixedSum,
    squares: &'a mut FixedSum,
}

impl Kernel for AddUnits<'_> {
    type Output = ();

    #[inline(always)]
    fn run<L: Lanes>(self) {
        const { assert!(BLOCK <= 32, "more lanes than `add_lanes` takes") };
        for units in Abreast::<L, TOGETHER>::vectors_mut(&mut self.units.0) {
            self.total.add_lanes(*units);
            self.squares.add_lanes(*units * *units);
        }
    }
}

/// How many paths each group holds.
#[derive(Clone, Copy)]
pub struct Counts {
    pub sampling: Sampling,
    pub paths: f64,
    pub group_paths: [f64; GROUPS],
}

pub struct Mean {
    pub value: f64,
    pub standard_error: f64,
}

impl Counts {
    pub fn groups_in_use(&self) -> f64 {
        self.group_paths.iter().filter(|&&paths| paths > 0.0).count() as f64
    }

    /// That of a figure, from how much each group's departure from the others moves it.
    pub fn error_from_groups(&self, influences: impl Iterator<Item = f64>) -> f64 {
        let groups = self.groups_in_use();
        sqrt(influences.map(square).sum::<f64>() * groups / (groups - 1.0))
    }

    pub fn mean(&self, sums: &[StoredSum]) -> Mean {
        let [total, squares] = sums else {
            let value = sums.iter().map(StoredSum::value).sum::<f64>() / self.paths;
            let influence = |(sum, paths): (&StoredSum, f64)| (sum.value() - paths * value) / self.paths;
            let standard_error = self.error_from_groups(sums.iter().zip(self.group_paths).map(influence));
            return Mean { value, standard_error };
        };
        let units = if self.sampling == Sampling::Antithetic { 0.5 * self.paths } else { self.paths };
        let value = total.value() / units;
        let variance = (squares.value() - units * square(value)).at_least(0.0) / (units - 1.0);
        Mean { value, standard_error: sqrt(variance / units) }
    }
}
