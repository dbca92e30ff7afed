//! Adds a block of paths at once.

use super::{Both, Observation, Products, Run, Tally};
use crate::engines::simulation::settings::Sampling;
use crate::engines::simulation::walker::Row;
use crate::math::exact::two_product_lanes;
use crate::math::fixed_sum::FixedSum;
use crate::math::simd::Lanes;
use crate::math::simd::block::RowKernel;
use crate::random::bridge::SCRAMBLES;
use core::ops::Range;

pub struct AddBlock<'a> {
    pub tally: &'a mut Tally,
    pub run: &'a Run,
    pub paths: Range<u64>,
    /// Zeros follow the paths.
    pub rows: Both<Row>,
}

impl RowKernel for AddBlock<'_> {
    #[inline(always)]
    fn run<L: Lanes>(self) {
        let Self { tally, run, paths, mut rows } = self;
        tally.admit(run, paths.clone());
        let count = paths.end - paths.start;
        let has_control = tally.control_mean != 0;
        let own = Both { value: L::load(&rows.value), control: L::load(&rows.control) };
        let mut sums = Both::<FixedSum>::default();
        if run.sampling == Sampling::Sobol {
            for (path, (&value, &control)) in paths.zip(rows.value.iter().zip(&rows.control)) {
                let group = (path % SCRAMBLES) as usize;
                tally.counts[group] += 1;
                tally.sums[group].add(Observation { value, control }, has_control);
            }
        } else {
            sums.value.add_lanes(own.value);
            if has_control {
                sums.control.add_lanes(own.control);
            }
            tally.counts[0] += count;
            tally.sums[0].merge(&sums);
        }
        add_products(&mut tally.products, own, own, has_control);
        if run.sampling == Sampling::Antithetic {
            tally.pairs += count / 2;
            tally.pair_sums.merge(&sums);
            for row in rows.each_mut() {
                row.as_chunks_mut::<2>().0.iter_mut().for_each(|pair| pair.reverse());
            }
            let partners = Both { value: L::load(&rows.value), control: L::load(&rows.control) };
            add_products(&mut tally.products, own, partners, has_control);
        }
    }
}

#[inline(always)]
fn add_products<L: Lanes>(sums: &mut Products, first: Both<L>, second: Both<L>, has_control: bool) {
    let series = [
        (&mut sums.values, first.value, second.value),
        (&mut sums.mixed, first.value, second.control),
        (&mut sums.controls, first.control, second.control),
    ];
    for (sum, first, second) in series.into_iter().take(if has_control { 3 } else { 1 }) {
        let (products, dropped) = two_product_lanes(first, second);
        for terms in [products, dropped] {
            sum.add_lanes(terms);
        }
    }
}
