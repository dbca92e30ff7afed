//! Monte Carlo prices against closed forms and the PDE. Seeds are fixed.

use crate::common::{assert_near, curve, mean_and_error};
use shortrate::OptionKind::{Call, Put};
use shortrate::Sampling::{Antithetic, PseudoRandom, Sobol};
use shortrate::Scheme::{Euler, Exact, QuadraticExponential, SmoothExact};
use shortrate::prelude::*;
use shortrate::{
    AffineTerms, Barrier, BdfsParameters, BdfsState, Error, Estimate, Interpolation, LocalTerms, MonteCarlo,
    Payoff, PdeOptions, Scheme, Tally,
};

fn grid(horizon: f64, steps: u32, paths: u64) -> Simulation<'static> {
    Simulation::new(horizon, steps).unwrap().with_seed(11).with_paths(0, paths).unwrap()
}

fn price<M: Simulate>(model: &M, start: M::State, simulation: Simulation, run: MonteCarlo) -> Estimate {
    let mut tally = Tally::default();
    model
        .monte_carlo(
            start,
            &simulation,
            &run,
            &mut vec![0.0; simulation.workspace_len().unwrap()],
            &mut tally,
        )
        .unwrap();
    tally.estimate().unwrap()
}

const BOND: MonteCarlo = MonteCarlo::new(Payoff::Bond);
const CALL: MonteCarlo = MonteCarlo::new(Payoff::RateOption(Call, 0.04));

/// The bias that docs/simulation.md states for weekly steps over five years.
fn check_against_pde(model: &(impl Simulate<State = f64> + Pde), r: f64, schemes: &[Scheme]) {
    let (options, mut workspace) = (PdeOptions::default(), vec![0.0; PdeOptions::default().workspace_len()]);
    let bond = model.pde_payoff(r, 5.0, &|_| 1.0, &options, &mut workspace).unwrap().price;
    let call = model.pde_payoff(r, 5.0, &|r| (r - 0.04).max(0.0), &options, &mut workspace).unwrap().price;
    for &scheme in schemes {
        let bias = if scheme == Euler { 4e-4 } else { 1e-5 };
        for sampling in [PseudoRandom, Antithetic, Sobol] {
            for (run, expected) in [(BOND, bond), (CALL, call)] {
                let estimate =
                    price(model, r, grid(5.0, 260, 4096).with_scheme(scheme).with_sampling(sampling), run);
                assert_near(estimate.value, expected, 4.0 * estimate.standard_error + bias);
            }
        }
    }
}

#[test]
fn every_model_scheme_and_sampling_matches() {
    check_against_pde(&Vasicek::new(0.3, 0.05, 0.02).unwrap(), 0.03, &[Euler, Exact]);
    check_against_pde(&Merton::new(0.002, 0.01).unwrap(), 0.03, &[Euler, Exact]);
    check_against_pde(
        &HullWhite::new(0.1, 0.01, curve(0, Interpolation::LinearZero)).unwrap(),
        0.021,
        &[Euler, Exact],
    );
    check_against_pde(
        &Cir::new(0.3, 0.05, 0.1).unwrap(),
        0.03,
        &[Euler, Exact, QuadraticExponential, SmoothExact],
    );
    check_against_pde(
        &Cir::new(0.2, 0.05, 0.3).unwrap(),
        0.03,
        &[Euler, Exact, QuadraticExponential, SmoothExact],
    );
    check_against_pde(&Dothan::new(0.02, 0.25).unwrap(), 0.03, &[Euler, Exact]);
    for (sigma, gamma) in [(0.02, 0.0), (0.2, 0.8), (1.3, 1.5)] {
        check_against_pde(&Ckls::new(0.26, 0.06, sigma, gamma).unwrap(), 0.03, &[Euler]);
    }
    let pieces = [
        AffineTerms { a: -0.2, b: 0.01, c: 0.01, d: 1e-4 },
        AffineTerms { a: -0.5, b: 0.03, c: 0.02, d: 2e-4 },
    ];
    check_against_pde(&Affine::piecewise(&[2.5], &pieces).unwrap(), 0.03, &[Euler]);
    check_against_pde(
        &Diffusion::new(|t, r| LocalTerms::new(0.01 * t.cos() + 0.2 * (0.04 - r), 0.01 + 0.1 * r)),
        0.03,
        &[Euler],
    );

    let parameters = BdfsParameters {
        alpha: 0.3,
        rho: 8.0,
        k: 0.8,
        omega: 0.002,
        lambda: 0.05,
        beta: 0.2,
        nu: 0.05,
        eta: 0.03,
    };
    let (model, state) = (Bdfs::new(parameters).unwrap(), BdfsState { r: 0.03, v: 0.001, m: 0.04 });
    let estimate = price(&model, state, grid(5.0, 260, 32_768).with_sampling(Sobol), BOND);
    assert_near(estimate.value, model.zcb(state, 5.0).unwrap(), 4.0 * estimate.standard_error + 4e-4);
}

#[test]
fn exact_gaussian_discounting_has_no_step_bias() {
    fn check(model: &(impl Simulate<State = f64> + BondPricing)) {
        for steps in [1, 3] {
            let estimate =
                price(model, 0.021, grid(20.0, steps, 65_536).with_scheme(Exact).with_sampling(Sobol), BOND);
            assert_near(estimate.value, model.zcb(0.021, 20.0).unwrap(), 4.0 * estimate.standard_error);
            assert!(estimate.standard_error < 2e-4);
        }
    }
    for kappa in [-0.03, 0.0, 1e-8, 0.3, 50.0] {
        check(&Vasicek::new(kappa, 0.05, 0.008).unwrap());
        check(&HullWhite::new(kappa, 0.008, curve(0, Interpolation::LogLinearDiscount)).unwrap());
    }
    check(&Merton::new(0.001, 0.008).unwrap());
}

#[test]
fn euler_has_weak_order_one() {
    let model = Cir::new(0.8, 0.05, 0.15).unwrap();
    let exact = model.at_rate(0.01).unwrap().rate_option(Call, 0.04, 2.0).unwrap();
    let [a, b, c] = [8, 16, 32]
        .map(|steps| price(&model, 0.01, grid(2.0, steps, 1 << 18).with_sampling(Sobol), CALL).value - exact);
    assert_near((a / b).log2(), 1.0, 0.1);
    assert_near((b / c).log2(), 1.0, 0.1);
}

#[test]
fn exact_cir_draws_pass_kolmogorov_smirnov() {
    const PATHS: usize = 100_000;
    for (kappa, theta, sigma, r, horizon, steps) in [
        (0.1, 0.1, 0.5, 0.05, 10.0, 120),
        (0.1, 0.1, 0.5, 0.05, 1.0 / 12.0, 1),
        (0.5, 0.05, 0.1, 0.0, 1.0, 1),
        (0.5, 0.05, 1e-4, 0.03, 0.004, 1),
        (0.5, 0.0, 0.3, 0.03, 1.0, 2),
    ] {
        let (model, mut out) = (Cir::new(kappa, theta, sigma).unwrap(), vec![0.0; 2 * PATHS]);
        let simulation =
            grid(horizon, steps, PATHS as u64).with_scheme(Exact).with_record_every(steps).unwrap();
        model.simulate(r, &simulation, &mut out).unwrap();
        let mut ends: Vec<f64> = out.into_iter().skip(1).step_by(2).collect();
        ends.sort_by(f64::total_cmp);
        let law = model.transition(r, horizon).unwrap();
        let gap = |(i, x): (usize, &f64)| {
            ((i + 1) as f64 / PATHS as f64 - law.cdf(*x).unwrap())
                .max(law.cdf(x.next_down()).unwrap() - i as f64 / PATHS as f64)
        };
        let statistic = ends.iter().enumerate().map(gap).fold(0.0, f64::max) * (PATHS as f64).sqrt();
        println!(
            "budget: Kolmogorov-Smirnov, exact CIR, σ {sigma}, {steps} steps: {statistic:.2} (1% point 1.63)"
        );
        assert!(statistic < 1.63);
    }
}

#[test]
#[ignore = "a measurement, run by `make accuracy`; `make test-releases` runs it too"]
fn intervals_cover_about_95_percent() {
    let model = Vasicek::new(0.3, 0.05, 0.02).unwrap();
    let exact = model.at_rate(0.03).unwrap().rate_option(Call, 0.04, 2.0).unwrap();
    for (sampling, points) in [(PseudoRandom, 1.96), (Antithetic, 1.96), (Sobol, 2.04)] {
        for (name, run) in [("plain", CALL), ("with a control", CALL.with_control_variate())] {
            let covers = |seed| {
                let estimate = price(
                    &model,
                    0.03,
                    grid(2.0, 4, 2048).with_seed(seed).with_scheme(Exact).with_sampling(sampling),
                    run,
                );
                f64::from(u8::from((estimate.value - exact).abs() < points * estimate.standard_error))
            };
            let (coverage, _) = mean_and_error((0..2000).map(covers));
            println!("budget: coverage of 95% intervals, {sampling:?} {name}: {:.1}%", 100.0 * coverage);
            assert_near(coverage, 0.95, 0.017);
        }
    }
}

#[test]
fn variance_reduction_reduces_the_error() {
    let model = Vasicek::new(0.3, 0.05, 0.02).unwrap();
    let exact = model.at_rate(0.03).unwrap().rate_option(Call, 0.04, 1.0).unwrap();
    let error = |sampling, run| {
        let miss = |seed| {
            price(
                &model,
                0.03,
                grid(1.0, 12, 65_536).with_seed(seed).with_scheme(Exact).with_sampling(sampling),
                run,
            )
            .value
                - exact
        };
        mean_and_error((0..24).map(|seed| miss(seed).powi(2))).0.sqrt()
    };
    let (plain, sobol) = (error(PseudoRandom, CALL), error(Sobol, CALL));
    println!("budget: Sobol's error on a one-year call is {:.0} times smaller", plain / sobol);
    assert!(plain > 20.0 * sobol && plain > error(PseudoRandom, CALL.with_control_variate()));
}

#[test]
fn built_in_payoffs_equal_their_definitions() {
    let (model, simulation) =
        (Cir::new(0.3, 0.05, 0.2).unwrap(), grid(2.0, 48, 501).with_record_every(4).unwrap());
    let value = |payoff: Payoff| price(&model, 0.04, simulation, MonteCarlo::new(payoff)).value;
    let asian = |rates: &[f64], deflators: &[f64]| {
        deflators[12] * (0.045 - rates[1..].iter().sum::<f64>() / 12.0).max(0.0)
    };
    assert_eq!(value(Payoff::AsianOption(Put, 0.045)), value(Payoff::Custom(&asian)));
    for (barrier, level, up, pays_if_hit) in [
        (Barrier::UpAndOut, 0.08, true, false),
        (Barrier::UpAndIn, 0.08, true, true),
        (Barrier::DownAndOut, 0.02, false, false),
        (Barrier::DownAndIn, 0.04, false, true),
    ] {
        let hit = |rates: &[f64]| rates.iter().any(|&r| if up { r >= level } else { r <= level });
        let own = |rates: &[f64], deflators: &[f64]| {
            if hit(rates) == pays_if_hit { deflators[12] * (rates[12] - 0.04).max(0.0) } else { 0.0 }
        };
        assert_eq!(value(Payoff::BarrierOption(Call, 0.04, barrier, level)), value(Payoff::Custom(&own)));
    }
}

#[test]
fn ckls_is_stable_at_one_and_a_half() {
    let estimate = price(&Ckls::new(0.26, 0.079, 2.5, 1.5).unwrap(), 0.1, grid(100.0, 1200, 20_000), CALL);
    assert!(estimate.value < 0.01);
}

#[test]
fn what_a_model_lacks_is_named() {
    let (model, mut tally) = (Ckls::new(0.3, 0.05, 0.2, 0.8).unwrap(), Tally::default());
    let mut run =
        |simulation, run: MonteCarlo| model.monte_carlo(0.03, &simulation, &run, &mut [], &mut tally);
    assert_eq!(run(grid(1.0, 4, 10).with_scheme(Exact), BOND), Err(Error::NoSuchScheme));
    assert_eq!(run(grid(1.0, 4, 10), BOND.with_control_variate()), Err(Error::NoClosedFormBond));
    assert_eq!(
        run(grid(1.0, 4, 10), MonteCarlo::new(Payoff::Custom(&|_, _| 0.0))),
        Err(Error::WorkspaceTooShort)
    );
    assert_eq!(run(grid(1.0, 4, 10), MonteCarlo::new(Payoff::RateOption(Put, 1e30))), Err(Error::HugePayoff));
    assert_eq!(tally.estimate(), Err(Error::TooFewPaths));
    assert_eq!(
        model.simulate(0.03, &grid(1.0, 4, 1).with_sampling(Sobol), &mut [0.0; 5]),
        Err(Error::SobolNeedsScenarios)
    );
}

/// The table in docs/simulation.md.
#[test]
#[ignore = "a measurement, run by `make accuracy`"]
fn bias_of_each_cir_scheme() {
    for scheme in [Euler, QuadraticExponential, Exact] {
        let estimate = price(
            &Cir::new(0.1, 0.1, 0.5).unwrap(),
            0.05,
            grid(10.0, 120, 1 << 23).with_scheme(scheme).with_sampling(Antithetic),
            BOND,
        );
        let bias = estimate.value - 0.7236876253155137;
        println!(
            "budget: bias on CIR's 10-year bond, {scheme:?}: {bias:+.5} ± {:.5}",
            estimate.standard_error
        );
        assert!(bias.abs() < if scheme == Euler { 0.007 } else { 0.001 });
    }
}
