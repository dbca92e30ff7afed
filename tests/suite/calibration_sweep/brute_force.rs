//! Minimisation by a grid and golden sections, which needs no derivative and no start.

/// Enough to narrow a cell of the grid to 1e-6 of its width.
const SECTIONS: usize = 28;

/// Points from `low` to `high`: evenly spaced below `unit` in size, and in proportion above it.
pub fn grid((low, high): (f64, f64), unit: f64, intervals: usize) -> Vec<f64> {
    if low == high {
        return vec![low];
    }
    let (first, last) = ((low / unit).asinh(), (high / unit).asinh());
    let point = |i| unit * (first + (last - first) * i as f64 / intervals as f64).sinh();
    (0..=intervals).map(|i| point(i).clamp(low, high)).collect()
}

/// The least value on the grid, or in the cells beside its best point.
pub fn least(grid: &[f64], function: impl Fn(f64) -> f64) -> f64 {
    let function = |x| function(x).min(f64::INFINITY);
    let values: Vec<f64> = grid.iter().map(|&x| function(x)).collect();
    let best = (0..grid.len()).min_by(|&i, &j| values[i].total_cmp(&values[j])).unwrap();
    let (mut low, mut high) = (grid[best.saturating_sub(1)], grid[(best + 1).min(grid.len() - 1)]);
    let (mut at, mut value) = (grid[best], values[best]);
    let share = (3.0 - 5f64.sqrt()) / 2.0;
    for _ in 0..if low < high { SECTIONS } else { 0 } {
        let trial = at + share * if high - at > at - low { high - at } else { low - at };
        let trial_value = function(trial);
        if trial_value < value {
            *(if trial > at { &mut low } else { &mut high }) = at;
            (at, value) = (trial, trial_value);
        } else {
            *(if trial > at { &mut high } else { &mut low }) = trial;
        }
    }
    value
}
