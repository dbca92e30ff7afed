//! A few of an instrument's payments at a time, so that their costly functions run in lanes.
//!
//! Only work on one entry at a time runs there. Sums are taken afterwards, in a fixed order, so they cannot depend on the
//! width of a vector.

use crate::math::exp::exp_lanes;
use crate::math::simd::few::LaneFunction;
use crate::math::simd::{Kernel, Lanes, Level};

/// A whole number of the widest vectors.
pub const HEIGHT: usize = 8;

/// Entries past the count in use mean nothing, and may differ between processors.
pub type Column = [f64; HEIGHT];

/// Each output of `function`, for the first `count` inputs.
#[inline]
pub fn map<const INPUTS: usize, const OUTPUTS: usize>(
    function: &impl LaneFunction<OUTPUTS>,
    inputs: &[f64; INPUTS],
    count: usize,
) -> [[f64; INPUTS]; OUTPUTS] {
    let mut outputs = [[0.0; INPUTS]; OUTPUTS];
    Level::narrow().run(Map { function, inputs, count, outputs: &mut outputs });
    outputs
}

struct Map<'a, F, const INPUTS: usize, const OUTPUTS: usize> {
    function: &'a F,
    inputs: &'a [f64; INPUTS],
    count: usize,
    outputs: &'a mut [[f64; INPUTS]; OUTPUTS],
}

impl<F: LaneFunction<OUTPUTS>, const INPUTS: usize, const OUTPUTS: usize> Kernel
    for Map<'_, F, INPUTS, OUTPUTS>
{
    type Output = ();

    #[inline(always)]
    fn run<L: Lanes>(self) {
        for (index, inputs) in self.inputs.chunks_exact(L::WIDTH).enumerate() {
            if index * L::WIDTH >= self.count {
                break;
            }
            let values = self.function.at(L::load(inputs));
            for (value, output) in values.into_iter().zip(self.outputs.iter_mut()) {
                if let Some(place) = output.chunks_exact_mut(L::WIDTH).nth(index) {
                    value.store(place);
                }
            }
        }
    }
}

#[cfg_attr(not(compact), inline(always))]
pub fn products(first: &Column, second: &Column) -> Column {
    let mut products = *first;
    for i in 0..HEIGHT {
        products[i] *= second[i];
    }
    products
}

/// Of every entry, by halves, as a vector of any width can do it.
#[cfg_attr(not(compact), inline(always))]
pub fn sum(&[a, b, c, d, e, f, g, h]: &Column) -> f64 {
    ((a + e) + (c + g)) + ((b + f) + (d + h))
}

pub struct Exp;

impl LaneFunction<1> for Exp {
    #[inline(always)]
    fn at<L: Lanes>(&self, log: L) -> [L; 1] {
        [exp_lanes(log)]
    }
}

/// Up to a column of payments.
#[derive(Clone, Copy)]
pub struct Payments {
    pub count: usize,
    pub times: Column,
    pub amounts: Column,
}

impl Payments {
    /// From each time with its amount.
    pub fn split(
        mut payments: impl Iterator<Item = (f64, f64)> + Clone,
    ) -> impl Iterator<Item = Self> + Clone {
        core::iter::from_fn(move || {
            let mut next = Self { count: 0, times: [0.0; HEIGHT], amounts: [0.0; HEIGHT] };
            for (place, (time, amount)) in (0..HEIGHT).zip(&mut payments) {
                next.times[place] = time;
                next.amounts[place] = amount;
                next.count += 1;
            }
            (next.count > 0).then_some(next)
        })
    }
}

/// The places in use in a column of `count` entries, in a form that needs no check of bounds in a `for` loop.
#[inline(always)]
pub fn places(count: usize) -> core::ops::Range<usize> {
    0..count.min(HEIGHT)
}
