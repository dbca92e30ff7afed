//! Every call from C checks its curve again, so a long one is checked in lanes.

use crate::certain::{certain, impossible};
use crate::math::simd::{Kernel, Lanes, Level};
use crate::stored::{Double, Stored};

/// Whether the times increase from 0 or more, and all is finite. If not, or if the curve is too short for lanes, the
/// plain checks decide and name the cause.
#[inline(always)]
pub fn is_surely_sound(times: &[Double], zero_rates: &[Double]) -> bool {
    let [first, .., last] = times else { return false };
    cfg!(simd)
        && times.len() == zero_rates.len()
        && first.get() >= 0.0
        && last.get() < f64::INFINITY
        && zero_rates.last().is_some_and(|rate| rate.get().is_finite())
        // On some processors the widest vectors would slow the scalar work that follows.
        && Level::narrow().run(&Pillars { times, zero_rates })
}

struct Pillars<'a> {
    times: &'a [Double],
    zero_rates: &'a [Double],
}

impl Kernel for &Pillars<'_> {
    type Output = bool;

    #[inline(always)]
    fn run<L: Lanes>(self) -> bool {
        if self.times.len() > 4 * L::WIDTH { self.look::<L, 4>() } else { self.look::<L, 1>() }
    }
}

impl Pillars<'_> {
    /// At each pillar that has one after it, `N` vectors at a time.
    #[inline(always)]
    fn look<L: Lanes, const N: usize>(&self) -> bool {
        let width = N * L::WIDTH;
        let Some(last_start) = self.times.len().checked_sub(width + 1) else { return false };
        // The last group comes first. It overlaps the one before it.
        let Some(window) = self.times.get(last_start..) else { return impossible() };
        let Some(rates) = self.zero_rates.get(last_start..last_start + width) else { return impossible() };
        let (mut rising, mut sum) = look_at_group::<L, N>(window, certain(window.get(1..)), rates);
        let mut times = self.times;
        let mut rates = self.zero_rates;
        // Zipped chunks would divide by the width, and where that is not inlined it leaves a panic path.
        while times.len() > width && rates.len() >= width {
            let (also_rising, more) = look_at_group::<L, N>(times, certain(times.get(1..)), rates);
            rising = L::both(rising, also_rising);
            sum = sum + more;
            times = certain(times.get(width..));
            rates = certain(rates.get(width..));
        }
        // Only finite rates have a finite sum.
        L::all(L::both(rising, sum.finite()))
    }
}

/// The lanes in which the times rise, and the sum of the rates.
#[inline(always)]
fn look_at_group<L: Lanes, const N: usize>(
    earlier: &[Double],
    later: &[Double],
    rates: &[Double],
) -> (L::Mask, L) {
    let mut rising = vector::<L>(earlier, 0).less(vector(later, 0));
    let mut sum = vector::<L>(rates, 0);
    for number in 1..N {
        rising = L::both(rising, vector::<L>(earlier, number).less(vector(later, number)));
        sum = sum + vector::<L>(rates, number);
    }
    (rising, sum)
}

#[inline(always)]
fn vector<L: Lanes>(values: &[Double], number: usize) -> L {
    L::load(certain(values.get(number * L::WIDTH..(number + 1) * L::WIDTH)))
}
