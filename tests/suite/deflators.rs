//! Real-world deflators, above all where the two measures' steps are hard to compare.

use crate::common::{assert_near, assert_relative, mean_and_error};
use crate::simulated::plain::{mean_and_psi, span};
use shortrate::Scheme::{Euler, Exact, QuadraticExponential, SmoothExact};
use shortrate::prelude::*;
use shortrate::{Error, MartingaleRow, Sampling, Scheme, martingale_report};

const SCHEMES: [Scheme; 4] = [Euler, Exact, QuadraticExponential, SmoothExact];

/// Only the horizon is recorded.
fn grid(horizon: f64, steps: u32, paths: u64, scheme: Scheme) -> Simulation<'static> {
    let grid = Simulation::new(horizon, steps).unwrap().with_record_every(steps).unwrap();
    grid.with_paths(0, paths).unwrap().with_scheme(scheme)
}

/// Each path's rate and deflator at the horizon.
fn ends(
    model: &impl Simulate<State = f64>,
    r: f64,
    simulation: &Simulation,
    risk_price: f64,
) -> Result<Vec<(f64, f64)>, Error> {
    let mut out = vec![f64::NAN; simulation.scenarios_len(0)?];
    let outcome = model.scenarios(r, simulation, &[], risk_price, &mut out);
    assert!(outcome.is_ok() || out.iter().all(|x| x.is_nan()), "{outcome:?} after writing");
    outcome.map(|()| out.chunks(4).map(|path| (path[2], path[3])).collect())
}

fn mean_deflator(model: &Cir, r: f64, simulation: &Simulation, risk_price: f64) -> (f64, f64) {
    let ends = ends(model, r, simulation, risk_price).unwrap();
    assert!(ends.iter().all(|&(_, deflator)| deflator > 0.0));
    mean_and_error(ends.iter().map(|&(_, deflator)| deflator))
}

#[track_caller]
fn assert_neutral_mean(model: &Cir, r: f64, simulation: &Simulation, risk_price: f64) {
    let (mean, error) = mean_deflator(model, r, simulation, risk_price);
    let (expected, its_error) = mean_deflator(model, r, &simulation.with_seed(1), 0.0);
    assert_near(mean, expected, 4.0 * error.hypot(its_error) + 1e-12);
    assert!(error < 0.01 * mean);
}

/// The mean of exp(−∫r) by the trapezoid rule, from the Laplace transform of each step. Euler's leaves out
/// truncation, which needs a rate that stays clear of 0.
fn bond_of_scheme(model: &Cir, r: f64, horizon: f64, steps: u32, scheme: Scheme) -> f64 {
    let (kappa, inflow, variance) = (model.kappa(), model.kappa() * model.theta(), model.sigma().powi(2));
    let (dt, mut log, mut loading) = (horizon / f64::from(steps), 0.0, 0.0);
    for _ in 0..steps {
        loading += 0.5 * dt;
        if scheme == Euler {
            log -= inflow * dt * loading;
            loading *= 1.0 - kappa * dt - 0.5 * variance * dt * loading;
        } else {
            let damping = 1.0 + 0.5 * variance * span(kappa, dt) * loading;
            log -= 2.0 * inflow / variance * damping.ln();
            loading *= (-kappa * dt).exp() / damping;
        }
        loading += 0.5 * dt;
    }
    (log - loading * r).exp()
}

#[test]
fn coarse_cir_steps_keep_the_risk_neutral_mean() {
    for (kappa, scheme, steps) in [(0.5, Euler, 5), (0.5, Euler, 60), (1.0, Exact, 5)] {
        let (model, simulation) = (Cir::new(kappa, 0.05, 0.05).unwrap(), grid(5.0, steps, 200_000, scheme));
        let expected = bond_of_scheme(&model, 0.01, 5.0, steps, scheme);
        for risk_price in [0.0, -0.1] {
            let (mean, error) = mean_deflator(&model, 0.01, &simulation, risk_price);
            assert_near(mean, expected, 3.0 * error);
            assert!(error < 2.5e-3);
        }
    }
}

#[test]
fn real_world_cir_paths_are_those_of_the_real_world_model() {
    for (kappa, theta, sigma) in [(0.3, 0.05, 0.1), (0.1, 0.1, 0.5), (-0.1, -0.02, 0.2), (0.0, 0.05, 0.2)] {
        let neutral = Cir::new(kappa, theta, sigma).unwrap();
        for (scheme, risk_price) in SCHEMES.into_iter().flat_map(|scheme| [(scheme, -0.13), (scheme, 0.17)]) {
            let (simulation, mut rates) = (grid(7.0, 90, 45, scheme), vec![0.0; 90]);
            neutral.to_real_world(risk_price).unwrap().simulate(0.03, &simulation, &mut rates).unwrap();
            let own = ends(&neutral, 0.03, &simulation, risk_price).unwrap();
            assert!(own.iter().map(|(rate, _)| rate).eq(rates.iter().skip(1).step_by(2)));
        }
    }
}

#[test]
fn the_mean_holds_at_the_edges_of_the_domain() {
    for (kappa, theta, sigma, r, risk_price) in [
        // An atom at 0, then draws that underflow to 0, and then a start there.
        (0.3, 0.0, 0.3, 0.05, 0.15),
        (0.3, 1e-4, 0.3, 0.05, -0.2),
        (0.3, 0.05, 0.3, 0.0, -0.2),
        (0.3, 0.0, 0.3, 0.0, 0.1),
        // A real-world κ of 0, and one below it.
        (0.1, 0.05, 0.2, 0.03, 0.1),
        (0.05, 0.05, 0.2, 0.03, 0.1),
        // Noise that rounding blurs, and then noise that it hides.
        (0.3, 0.05, 1e-9, 0.03, 1e-9),
        (0.3, 0.05, 2e-11, 0.03, 2e-11),
        (0.3, 0.05, 1e-16, 0.03, 1e-16),
        (0.3, 0.05, 1e-200, 0.03, -1e-200),
    ] {
        let model = Cir::new(kappa, theta, sigma).unwrap();
        for scheme in SCHEMES {
            assert_neutral_mean(&model, r, &grid(4.0, 4, 40_000, scheme), risk_price);
        }
    }
}

#[test]
fn a_real_world_kappa_of_0_leaves_a_constant_drift() {
    let model = Cir::new(0.2, 0.05, 0.1).unwrap();
    for scheme in SCHEMES {
        let ends = ends(&model, 0.03, &grid(5.0, 10, 20_000, scheme), 0.2).unwrap();
        let (mean, error) = mean_and_error(ends.iter().map(|&(rate, _)| rate));
        assert_near(mean, 0.03 + 0.2 * 0.05 * 5.0, 4.0 * error);
    }
}

/// One step, integrated over its normal by the trapezoid rule, from rates on both sides of each switch.
#[test]
fn one_qe_step_has_the_risk_neutral_mean_in_every_pair_of_branches() {
    const STEP: f64 = 1e-4;
    let normals: Vec<f64> = (-120_000..=120_000).map(|k| f64::from(k) * STEP).collect();
    let weight = |z: f64| STEP * (-0.5 * z * z).exp() / std::f64::consts::TAU.sqrt();
    let simulation = grid(2.0, 1, normals.len() as u64, QuadraticExponential).with_normals(&normals).unwrap();
    let (model, mut seen) = (Cir::new(0.2, 0.05, 0.5).unwrap(), std::collections::BTreeSet::new());
    for (r, risk_price) in [0.02, 0.34, 0.4, 0.6].into_iter().flat_map(|r| [(r, -0.15), (r, 0.15)]) {
        let [real, neutral] = [risk_price, 0.0].map(|price| {
            let ends = ends(&model, r, &simulation, price).unwrap();
            ends.iter().zip(&normals).map(|(&(_, deflator), &z)| deflator * weight(z)).sum::<f64>()
        });
        // The ratio jumps at the edge of the atom.
        assert_near(real, neutral, 0.1 * STEP);
        let has_atom = |model: Cir| mean_and_psi(&model, r, 2.0).1 > 1.5;
        seen.insert((has_atom(model), has_atom(model.to_real_world(risk_price).unwrap())));
    }
    assert_eq!(seen.len(), 4);
}

/// The figure in docs/simulation.md. A deflator that failed to rejoin its path would misprice the rate.
#[test]
fn qe_deflators_price_the_rate_though_feller_fails() {
    let model = Cir::new(0.2, 0.04, 0.2).unwrap();
    let simulation = grid(5.0, 5, 1 << 18, QuadraticExponential).with_sampling(Sampling::Sobol);
    let [low, neutral, high] = [-0.1, 0.0, 0.1].map(|risk_price| {
        let ends = ends(&model, 0.03, &simulation, risk_price).unwrap();
        mean_and_error(ends.iter().map(|(rate, deflator)| rate * deflator)).0
    });
    assert_relative(low, neutral, 1.5e-3);
    assert_relative(high, neutral, 1.5e-3);
}

#[test]
fn a_change_of_measure_with_no_right_mean_is_refused() {
    for scheme in SCHEMES {
        let run =
            |sigma| ends(&Cir::new(0.5, 0.05, sigma).unwrap(), 0.05, &grid(5.0, 20, 3, scheme), -0.1).err();
        // π²·0.05·5/σ² passes 88.7 between the first two.
        assert_eq!(run(0.0054), None);
        assert_eq!([0.0052, 1e-10, 1e-300, 0.0].map(run), [Some(Error::NoRealWorld); 4]);
    }
    let (fast, simulation) = (Cir::new(2.1, 0.05, 0.2).unwrap(), grid(5.0, 5, 3, Euler));
    assert_eq!(ends(&fast, 0.05, &simulation, 0.2).err(), Some(Error::UnstableStep));

    let vasicek = Vasicek::new(0.3, 0.05, 0.01).unwrap();
    assert_eq!(ends(&vasicek, 0.05, &simulation, 11.9).err(), None);
    assert_eq!(ends(&vasicek, 0.05, &simulation, 12.0).err(), Some(Error::Overflow));
}

/// The table in docs/simulation.md.
#[test]
#[ignore = "a measurement, run by `make accuracy`"]
fn coverage_falls_as_the_tails_grow() {
    let model = Merton::new(0.0, 0.0).unwrap();
    for (variance, least, most) in [(1.0, 0.93, 0.97), (4.0, 0.88, 0.94), (9.0, 0.65, 0.8), (25.0, 0.1, 0.3)]
    {
        let report = |seed| {
            let simulation = grid(1.0, 1, 4096, Euler).with_seed(seed);
            let (mut out, mut rows) = (vec![0.0; 4 * 4096], [MartingaleRow::default()]);
            model.scenarios(0.0, &simulation, &[], f64::sqrt(variance), &mut out).unwrap();
            martingale_report(&simulation, &out, 0, &[1.0], &mut rows).unwrap();
            rows[0]
        };
        let mut rows: Vec<MartingaleRow> = (0..2000).map(report).collect();
        rows.sort_by(|a, b| a.mean_deflator.total_cmp(&b.mean_deflator));
        let (coverage, _) = mean_and_error(rows.iter().map(|row| f64::from(row.score.abs() < 1.96)));
        println!(
            "budget: log deflator of variance {variance:2}: coverage {:.1}%, median estimate {:.2} of the truth",
            100.0 * coverage,
            rows[1000].mean_deflator
        );
        assert!((least..most).contains(&coverage));
    }
}
