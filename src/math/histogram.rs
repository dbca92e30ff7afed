//! Quantiles of a stream in fixed room, whatever its order or however it was split.
//!
//! Bins are as narrow as the range so far allows, among powers of two, and lie in a ring. So they depend only on the
//! least and the greatest value, and at least half of them are in use.

use super::Extremes;
use super::record::record;

const BINS: usize = 256;
/// The narrowest bins to a unit: 2⁴⁰.
const TICKS: f64 = (1u64 << 40) as f64;
/// The ticks of a larger value might not fit an integer.
pub const LARGEST: f64 = 1e6;

record!(
    /// Zeros are an empty one.
    Histogram { count, least, greatest, bins[BINS], }
);

/// The bins that a range meets. Bin i begins at i·2^`shift` ticks.
#[derive(Clone, Copy)]
struct Window {
    shift: u32,
    first: i64,
    len: usize,
}

fn ticks(value: f64) -> i64 {
    (value * TICKS) as i64
}

fn place(bin: i64) -> usize {
    bin as usize % BINS
}

impl Window {
    fn new(least: f64, greatest: f64) -> Self {
        let low = ticks(least);
        let high = ticks(greatest);
        let gaps = |shift: u32| (high >> shift).abs_diff(low >> shift);
        let mut shift = (high.abs_diff(low) / BINS as u64).checked_ilog2().unwrap_or(0);
        while gaps(shift) >= BINS as u64 {
            shift += 1;
        }
        Self { shift, first: low >> shift, len: gaps(shift) as usize + 1 }
    }

    fn bins(self) -> impl Iterator<Item = i64> {
        (0..self.len as i64).map(move |offset| self.first.wrapping_add(offset))
    }
}

impl Histogram {
    fn window(&self) -> Window {
        Window::new(self.least, self.greatest)
    }

    /// Makes room for values between these.
    fn widen(&mut self, least: f64, greatest: f64) -> Window {
        let before = self.window();
        let is_empty = self.count == 0.0;
        // Adding 0 clears the sign of −0, which would otherwise depend on the order.
        self.least = if is_empty { least } else { least.smaller(self.least) } + 0.0;
        self.greatest = if is_empty { greatest } else { greatest.larger(self.greatest) } + 0.0;
        let after = self.window();
        if !is_empty && after.shift != before.shift {
            let narrow = self.bins;
            self.bins = [0.0; BINS];
            self.pour(&narrow, before, after);
        }
        after
    }

    fn pour(&mut self, bins: &[f64; BINS], theirs: Window, ours: Window) {
        let coarser = ours.shift.saturating_sub(theirs.shift);
        theirs.bins().for_each(|bin| self.bins[place(bin >> coarser)] += bins[place(bin)]);
    }

    /// The values are at most [`LARGEST`] in size.
    pub fn add(&mut self, values: &[f64]) {
        let Some(&first) = values.first() else { return };
        let mut least = first;
        let mut greatest = first;
        for &value in values {
            least = if value < least { value } else { least };
            greatest = if value > greatest { value } else { greatest };
        }
        let shift = self.widen(least, greatest).shift;
        values.iter().for_each(|&value| self.bins[place(ticks(value) >> shift)] += 1.0);
        self.count += values.len() as f64;
    }

    pub fn merge(&mut self, other: &Self) {
        if other.count != 0.0 {
            let window = self.widen(other.least, other.greatest);
            self.pour(&{ other.bins }, other.window(), window);
            self.count += other.count;
        }
    }

    /// As if each bin's values were spread evenly over it.
    pub fn quantile(&self, probability: f64) -> f64 {
        let window = self.window();
        let width = (1u64 << window.shift) as f64 / TICKS;
        let mut wanted = probability.larger(0.0) * self.count;
        for bin in window.bins() {
            let count = self.bins[place(bin)];
            if wanted < count {
                let low = (bin as f64 * width).larger(self.least);
                let high = ((bin as f64 + 1.0) * width).smaller(self.greatest);
                return (low + (high - low) * (wanted / count)).larger(self.least).smaller(self.greatest);
            }
            wanted -= count;
        }
        self.greatest
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::vec::Vec;

    const EMPTY: Histogram = Histogram { count: 0.0, least: 0.0, greatest: 0.0, bins: [0.0; BINS] };

    #[test]
    fn quantiles_are_within_a_bin_and_do_not_depend_on_the_order() {
        for (centre, scale) in [(0.03, 0.01), (-700.0, 30.0), (0.0, 1e-9), (9e5, 1e4), (0.02, 0.0)] {
            let skewed = |i: u32| f64::from(i * 7919 % 1000).powi(3) / 1e9 - 0.2;
            let mut values: Vec<f64> = (0..1000).map(|i| centre + scale * skewed(i)).collect();
            let mut whole = EMPTY;
            whole.add(&values);
            values.sort_by(|a, b| a.partial_cmp(b).unwrap());
            let mut merged = EMPTY;
            for part in values.chunks(77).rev() {
                let mut own = EMPTY;
                part.chunks(5).for_each(|few| own.add(few));
                merged.merge(&own);
            }
            assert_eq!({ merged.bins }, { whole.bins });
            for rank in [0, 5, 250, 500, 994, 999] {
                let found = whole.quantile((rank as f64 + 0.5) / 1000.0);
                assert!((found - values[rank]).abs() <= scale / 127.0, "{centre}, {rank}");
            }
        }
    }
}
