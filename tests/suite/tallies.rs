//! Splitting, merging, cancelling, resuming and storing a Monte Carlo run.

use crate::common::{Inputs, assert_relative, mean_and_error};
use shortrate::prelude::*;
use shortrate::{Error, MonteCarlo, OptionKind, Payoff, Sampling, Scheme, Tally};

const ASIAN: MonteCarlo = MonteCarlo::new(Payoff::AsianOption(OptionKind::Call, 0.04));

fn add(
    sampling: Sampling,
    run: MonteCarlo,
    paths: std::ops::Range<u64>,
    mut tally: Tally,
) -> (Result<(), Error>, Tally) {
    let simulation = Simulation::new(2.0, 24).unwrap().with_seed(3).with_sampling(sampling);
    let simulation = simulation.with_paths(paths.start, paths.end - paths.start).unwrap();
    (Cir::new(0.3, 0.05, 0.2).unwrap().monte_carlo(0.04, &simulation, &run, &mut [], &mut tally), tally)
}

fn part(sampling: Sampling, run: MonteCarlo, paths: std::ops::Range<u64>) -> Tally {
    let (outcome, tally) = add(sampling, run, paths, Tally::default());
    outcome.map(|()| tally).unwrap()
}

#[test]
fn any_split_in_any_order_gives_the_same_bits() {
    let mut inputs = Inputs::new(9);
    for trial in 0..60 {
        let sampling = [Sampling::PseudoRandom, Sampling::Antithetic, Sampling::Sobol][trial % 3];
        let run = if trial % 2 == 0 { ASIAN } else { ASIAN.with_control_variate() };
        let mut cuts: Vec<u64> = (0..8).map(|_| inputs.below(700) as u64).collect();
        cuts.sort_unstable();
        let mut parts: Vec<Tally> = cuts.windows(2).map(|cut| part(sampling, run, cut[0]..cut[1])).collect();
        while parts.len() > 1 {
            let (taken, into) = (parts.swap_remove(inputs.below(parts.len())), inputs.below(parts.len()));
            parts[into].merge(&taken).unwrap();
        }
        assert_eq!(parts[0], part(sampling, run, cuts[0]..cuts[7]));
    }
}

#[test]
fn the_standard_error_is_that_of_the_paths_or_pairs() {
    let model = Vasicek::new(0.3, 0.05, 1e-5).unwrap();
    for (sampling, unit) in [(Sampling::PseudoRandom, 1), (Sampling::Antithetic, 2)] {
        let simulation =
            Simulation::new(2.0, 1).unwrap().with_paths(0, 1000).unwrap().with_sampling(sampling);
        let (mut scenarios, mut tally) = (vec![0.0; 4000], Tally::default());
        model.scenarios(0.04, &simulation, &[], 0.0, &mut scenarios).unwrap();
        model.monte_carlo(0.04, &simulation, &MonteCarlo::new(Payoff::Bond), &mut [], &mut tally).unwrap();
        let (mean, error) = mean_and_error(
            scenarios
                .chunks(4 * unit)
                .map(|paths| paths.iter().skip(3).step_by(4).sum::<f64>() / unit as f64),
        );
        assert_relative(tally.estimate().unwrap().value, mean, 1e-14);
        assert_relative(tally.estimate().unwrap().standard_error, error, 1e-5);
    }
}

#[test]
fn a_cancelled_run_resumes() {
    let stop = |paths| paths < 50_000;
    let (outcome, partial) =
        add(Sampling::Antithetic, ASIAN.with_progress(&stop), 5..200_000, Tally::default());
    assert!(outcome == Err(Error::Cancelled) && (50_000..100_000).contains(&partial.paths()));
    let whole = (Ok(()), part(Sampling::Antithetic, ASIAN, 5..200_000));
    assert_eq!(add(Sampling::Antithetic, ASIAN, 5..200_000, partial), whole);
    assert_eq!(add(Sampling::Antithetic, ASIAN, 5..200_000, whole.1), whole);
}

#[test]
fn mixing_runs_or_repeating_paths_is_refused() {
    let first = part(Sampling::PseudoRandom, ASIAN, 10..100);
    assert_eq!({ first }.merge(&first), Err(Error::RepeatedPaths));
    assert_eq!({ first }.merge(&part(Sampling::Sobol, ASIAN, 100..200)), Err(Error::DifferentRuns));
    assert_eq!(
        add(Sampling::PseudoRandom, MonteCarlo::new(Payoff::Bond), 100..200, first),
        (Err(Error::DifferentRuns), first)
    );
    assert_eq!(add(Sampling::PseudoRandom, ASIAN, 0..50, first), (Err(Error::RepeatedPaths), first));
}

/// The file was written by release 1.0.0, and must never be regenerated.
#[test]
fn a_stored_tally_opens_and_resumes() {
    let bytes = include_bytes!("../stored/tally-format-1.bin");
    let stored = Tally::from_bytes(bytes).unwrap();
    assert_eq!((stored.path_range(), &stored.to_bytes()), (0..101, bytes));
    let (outcome, resumed) = add(Sampling::Antithetic, ASIAN.with_control_variate(), 0..500, stored);
    let whole = part(Sampling::Antithetic, ASIAN.with_control_variate(), 0..500);
    assert_eq!((outcome, resumed.paths()), (Ok(()), 500));
    assert_relative(resumed.estimate().unwrap().value, whole.estimate().unwrap().value, 1e-13);
    assert_eq!(Tally::from_bytes(&[1; Tally::BYTES]), Err(Error::BadTally));
}

/// Pairs all but cancel here, so the paths that lack a mirror make nearly all of the error.
#[test]
fn a_range_that_begins_inside_a_pair_has_an_honest_error() {
    let model = Vasicek::new(0.3, 0.05, 1e-4).unwrap();
    let (bond, exact) = (MonteCarlo::new(Payoff::Bond), model.zcb(0.04, 2.0).unwrap());
    let grid =
        Simulation::new(2.0, 1).unwrap().with_scheme(Scheme::Exact).with_sampling(Sampling::Antithetic);
    let layouts: [&[(u64, u64)]; 3] = [&[(1, 199)], &[(1, 200)], &[(0, 100), (301, 99)]];
    for ranges in layouts {
        let score = |seed| {
            let mut tally = Tally::default();
            for &(first, paths) in ranges {
                let simulation = grid.with_seed(seed).with_paths(first, paths).unwrap();
                model.monte_carlo(0.04, &simulation, &bond, &mut [], &mut tally).unwrap();
            }
            let estimate = tally.estimate().unwrap();
            (estimate.value - exact).abs() / estimate.standard_error
        };
        let scores: Vec<f64> = (0..300).map(score).collect();
        assert!(scores.iter().all(|&score| score < 4.0), "{ranges:?}");
        assert!(mean_and_error(scores).0 > 0.2, "{ranges:?}");
    }
}
