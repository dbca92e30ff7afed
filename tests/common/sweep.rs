//! Random sweeps: every case is right to its stated error or refused, and few are refused.

use super::Inputs;
use shortrate::Error;
use std::collections::BTreeMap;
use std::fmt::Debug;

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |text| text.parse().expect("a whole number"))
}

/// The seeds of a sweep's cases: `quick` of them, or `SWEEP_SCALE` times as many. `SWEEP_FIRST` moves them.
pub fn seeds(quick: u64) -> std::ops::Range<u64> {
    let first = setting("SWEEP_FIRST", 0);
    first..first + quick * setting("SWEEP_SCALE", 1)
}

/// The outcomes so far. It collects wrong cases rather than stopping at the first, to show their pattern.
pub struct Sweep {
    name: String,
    cases: usize,
    worst: f64,
    wrong: Vec<String>,
    refused: BTreeMap<String, usize>,
}

impl Sweep {
    pub fn new(name: &str) -> Self {
        Self { name: name.into(), cases: 0, worst: 0.0, wrong: Vec::new(), refused: BTreeMap::new() }
    }

    /// A whole sweep. `case` gets each seed's inputs until it makes a case that has an answer.
    #[track_caller]
    pub fn run(
        name: &str,
        cases: u64,
        most_refused: f64,
        case: impl Fn(&mut Self, &mut Inputs, u64) -> Option<()>,
    ) {
        let mut sweep = Self::new(name);
        for seed in seeds(cases) {
            let mut inputs = Inputs::new(seed);
            while case(&mut sweep, &mut inputs, seed).is_none() {}
        }
        sweep.finish(most_refused);
    }

    /// Records an answer, which must be within `bound` of `expected`.
    pub fn answered(&mut self, actual: f64, expected: f64, bound: f64, case: &impl Debug) {
        let share = if actual == expected { 0.0 } else { (actual - expected).abs() / bound };
        self.cases += 1;
        self.worst = self.worst.max(share);
        if share > 1.0 || share.is_nan() {
            self.wrong.push(format!("{actual:e} for {expected:e} is {share:.2} of its bound at {case:?}"));
        }
    }

    /// Records a refusal. `SWEEP_REFUSALS=1` prints each.
    pub fn refused(&mut self, error: Error, case: &impl Debug) {
        self.cases += 1;
        *self.refused.entry(format!("{error:?}")).or_default() += 1;
        if setting("SWEEP_REFUSALS", 0) == 1 {
            println!("refused: {error:?} at {case:?}");
        }
    }

    /// Prints the figures (see `make sweep`). Fails on any wrong case, or if more than this share was refused.
    #[track_caller]
    pub fn finish(self, most_refused: f64) {
        let Self { name, cases, worst, wrong, refused } = self;
        let share = refused.values().sum::<usize>() as f64 / cases as f64;
        println!(
            "sweep: {name:44} {cases:6} cases, worst {worst:.3} of the bound, {:.2}% refused {refused:?}",
            100.0 * share
        );
        assert!(wrong.is_empty(), "{name}: {} wrong:\n{}", wrong.len(), wrong.join("\n"));
        assert!(share <= most_refused, "{name}: {share} of {cases} cases were refused");
    }
}
