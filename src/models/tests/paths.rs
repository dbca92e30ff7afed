//! Every SIMD level against the portable form, for path counts that do not fill a vector too.

use crate::curve::{Curve, Interpolation};
use crate::engines::simulation::monte_carlo::MonteCarlo;
use crate::engines::simulation::settings::{Sampling, Simulation};
use crate::engines::simulation::tally::Tally;
use crate::engines::simulation::{Simulate, monte_carlo, paths, scenarios};
use crate::error::{Error, Result};
use crate::math::simd::Level;
use crate::models::{
    Affine, AffineTerms, Bdfs, BdfsParameters, Cir, Ckls, Dothan, HullWhite, StepwiseHullWhite, Vasicek,
};
use crate::trade::{OptionKind, Payoff};
use crate::traits::dynamics::Dynamics;
use crate::traits::steps::{Bookmark, Scheme};
use std::{println, vec, vec::Vec};

fn bits(
    level: Level,
    model: &impl Dynamics,
    risk_price: f64,
    simulation: &Simulation,
) -> Result<(Vec<u64>, Tally)> {
    let start = [0.03, 0.0002, 0.04];
    // Counts of tenors below a vector, between vectors, and beyond one group.
    let count = if model.zero_rate(0.0, 1.0, &mut { Bookmark::START }).is_ok() {
        [0, 3, 6, 18][simulation.output_len()? % 4]
    } else {
        0
    };
    let tenors: Vec<f64> = (0..count).map(f64::from).collect();
    let mut rates = vec![0.0; simulation.output_len()?];
    let mut scenarios = vec![0.0; simulation.scenarios_len(tenors.len())?];
    match paths::write(level, model, start, simulation, &mut rates) {
        Err(Error::SobolNeedsScenarios) => (),
        outcome => outcome?,
    }
    scenarios::write(level, model, start, simulation, &tenors, risk_price, &mut scenarios)?;
    let (run, mut tally) = (MonteCarlo::new(Payoff::AsianOption(OptionKind::Call, 0.03)), Tally::default());
    monte_carlo::run(level, model, start, simulation, &run, &mut [], &mut tally)?;
    Ok((rates.iter().chain(&scenarios).map(|value| value.to_bits()).collect(), tally))
}

fn compare_levels(model: &impl Dynamics, risk_price: f64, schemes: &[Scheme]) -> Result<()> {
    for paths in (0..42).chain([67, 201]) {
        let (steps, every) = [(1, 1), (32, 1), (33, 3), (100, 50), (252, 1)][paths as usize % 5];
        let grid = Simulation::new(5.0, steps)?
            .with_record_every(every)?
            .with_seed(paths)
            .with_paths(u64::MAX - paths, paths)?;
        for &scheme in schemes {
            for sampling in [Sampling::PseudoRandom, Sampling::Antithetic, Sampling::Sobol] {
                let simulation = grid.with_scheme(scheme).with_sampling(sampling);
                let portable = bits(Level::Portable, model, risk_price, &simulation)?;
                for level in Level::available() {
                    assert!(
                        bits(level, model, risk_price, &simulation)? == portable,
                        "{level:?} {simulation:?}"
                    );
                }
            }
        }
    }
    Ok(())
}

#[test]
fn every_level_gives_the_portable_bits() -> Result<()> {
    let terms = [
        AffineTerms { a: -0.3, b: 0.01, c: 0.09, d: 0.001 },
        AffineTerms { a: -0.1, b: 0.0, c: 0.0, d: 1e-4 },
    ];
    let curve = Curve::new(&[1.0, 4.0], &[0.02, 0.03], Interpolation::LinearZero)?;
    let three = BdfsParameters {
        alpha: 0.3,
        rho: 0.5,
        k: 0.2,
        omega: 2e-4,
        lambda: 0.03,
        beta: 0.1,
        nu: 0.05,
        eta: 0.01,
    };
    println!("levels on this machine: {:?}", Level::available().map(Level::name).collect::<Vec<_>>());
    let every_scheme = [Scheme::Euler, Scheme::Exact, Scheme::QuadraticExponential, Scheme::SmoothExact];
    compare_levels(&Vasicek::new(0.3, 0.05, 0.02)?, -0.05, &[Scheme::Euler, Scheme::Exact])?;
    // Breaks on a step's end, inside a step, and two inside one.
    let stepwise = StepwiseHullWhite::new(0.1, &[1.25, 2.0, 2.001, 9.0], &[0.01, 0.0, 0.03, 0.007], curve)?;
    compare_levels(&stepwise, -0.05, &[Scheme::Euler, Scheme::Exact])?;
    compare_levels(&Cir::new(0.1, 0.1, 0.5)?, -0.05, &every_scheme)?;
    // The smooth scheme's other method; then paths that die at 0, and paths with all but no noise.
    for (theta, sigma) in [(0.04, 0.1), (0.0, 0.3), (0.04, 1e-7), (0.04, 1e-21)] {
        compare_levels(
            &Cir::new(0.2, theta, sigma)?,
            0.0,
            &[Scheme::QuadraticExponential, Scheme::SmoothExact],
        )?;
    }
    compare_levels(&HullWhite::new(0.1, 0.01, curve)?, -0.05, &[Scheme::Exact])?;
    compare_levels(&Affine::piecewise(&[2.0], &terms)?, -0.05, &[Scheme::Euler])?;
    compare_levels(&Ckls::new(0.3, 0.05, 1.3, 1.5)?, -0.05, &[Scheme::Euler])?;
    compare_levels(&Ckls::new(0.3, 0.05, 0.3, 0.7)?, -0.05, &[Scheme::Euler])?;
    compare_levels(&Dothan::new(0.02, 0.3)?, -0.05, &[Scheme::Exact])?;
    compare_levels(&Bdfs::new(three)?, 0.0, &[Scheme::Euler])
}

#[test]
fn a_failed_run_holds_the_paths_before_the_failure_at_every_level() -> Result<()> {
    let (model, simulation) = (Vasicek::new(0.3, 0.05, 0.02)?, Simulation::new(1.0, 1)?.with_paths(0, 500)?);
    let mut rates = vec![0.0; simulation.output_len()?];
    model.simulate(0.03, &simulation, &mut rates)?;
    let first_high = rates.chunks(2).position(|path| path[1] > 0.08);
    assert!(first_high > Some(0));

    let payoff = |rates: &[f64], _: &[f64]| if rates[1] > 0.08 { f64::NAN } else { 1.0 };
    let (run, mut workspace) =
        (MonteCarlo::new(Payoff::Custom(&payoff)), vec![0.0; simulation.workspace_len()?]);
    for level in Level::available() {
        let mut tally = Tally::default();
        let outcome =
            monte_carlo::run(level, &model, [0.03; 3], &simulation, &run, &mut workspace, &mut tally);
        assert_eq!((outcome, Some(tally.paths() as usize)), (Err(Error::BadCallback), first_high));
    }
    Ok(())
}
