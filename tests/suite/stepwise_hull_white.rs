//! Hull-White with a stepwise σ: against quadrature, against the constant model, and each engine against the others.

use crate::common::models::SigmaSteps;
use crate::common::sweep::Sweep;
use crate::common::{Budget, Inputs, Row, assert_near, assert_relative, curve, dates, mean_and_error, table};
use shortrate::OptionKind::{Call, Put};
use shortrate::prelude::*;
use shortrate::{Error, Interpolation, MonteCarlo, Payoff, PdeOptions, Result, Schedule, Scheme, Tally};

fn desk_model() -> StepwiseHullWhite<'static> {
    let times = &[0.4, 1.0, 2.3, 2.6, 7.5, 9.0];
    let sigmas = &[0.006, 0.014, 0.0, 0.03, 0.009, 0.012];
    StepwiseHullWhite::new(0.08, times, sigmas, curve(0, Interpolation::MonotoneCubic)).unwrap()
}

fn tabulated(row: &Row) -> SigmaSteps {
    SigmaSteps {
        kappa: row["kappa"],
        times: vec![row["time0"], row["time1"], row["time2"], row["time2"] + 0.01],
        sigmas: vec![row["sigma0"], row["sigma1"], row["sigma2"], row["sigma3"]],
        curve: Curve::new(&[0.0, 100.0], &[0.02, 0.05], Interpolation::LinearZero).unwrap(),
    }
}

/// A Gaussian value: its mean, and what each normal adds to it.
#[derive(Debug)]
struct Linear {
    mean: f64,
    slopes: Vec<f64>,
}

impl Linear {
    fn covariance(&self, other: &Self) -> f64 {
        self.slopes.iter().zip(&other.slopes).map(|(a, b)| a * b).sum()
    }
}

/// The last rate and minus the log of the last deflator. Both are linear in the normals, so a path for each normal
/// gives their law with no sampling error.
fn law_of_paths(
    model: &StepwiseHullWhite,
    r: f64,
    grid: Simulation,
    per_path: usize,
    risk_price: f64,
) -> Result<[Linear; 2]> {
    let mut normals = vec![0.0; (per_path + 1) * per_path];
    (0..per_path).for_each(|k| normals[(k + 1) * per_path + k] = 1.0);
    let simulation = grid.with_paths(0, per_path as u64 + 1)?.with_normals(&normals)?;
    let mut out = vec![0.0; simulation.scenarios_len(0)?];
    model.scenarios(r, &simulation, &[], risk_price, &mut out)?;
    let ends: Vec<_> =
        out.chunks(2 * simulation.path_len()?).map(|path| path.last_chunk::<2>().unwrap()).collect();
    let linear = |value: fn(&[f64; 2]) -> f64| Linear {
        mean: value(ends[0]),
        slopes: ends[1..].iter().map(|end| value(end) - value(ends[0])).collect(),
    };
    Ok([linear(|end| end[0]), linear(|end| -end[1].ln())])
}

fn exact_law(
    model: &StepwiseHullWhite,
    r: f64,
    tau: f64,
    steps: u32,
    risk_price: f64,
) -> Result<[Linear; 2]> {
    let grid = Simulation::new(tau, steps)?.with_scheme(Scheme::Exact);
    law_of_paths(model, r, grid, 2 * steps as usize, risk_price)
}

#[test]
fn formulas_match_quadrature() -> Result<()> {
    let mut budget = Budget::default();
    for row in table("stepwise_hull_white") {
        let steps = tabulated(&row);
        let (model, r, tau) = (steps.model().at_time(row["date"])?, row["r"], row["tau"]);
        let mut check = |name: &str, actual: f64, bound: f64| {
            budget.check(&format!("stepwise Hull-White {name}"), actual, row[name], bound, &row);
        };
        check("log_bond", model.zcb(r, tau)?.ln(), 2e-15 * (1.0 + row["log_bond"].abs()));
        check("mean", model.mean(r, tau)?, 2e-16);
        check("variance", model.variance(r, tau)?, 1e-13 * row["variance"]);
        let option =
            model.at_rate(r)?.zcb_option_sensitivities(Call, row["strike"], tau, tau + row["tenor"])?;
        check("call", option.price, 2e-15);
        check("by_kappa", option.kappa, 1e-11 * (1.0 + row["by_kappa"].abs()));
        check("by_sigma", option.sigma, 1e-10 * (1.0 + row["by_sigma"].abs()));
    }
    Ok(())
}

#[test]
fn exact_paths_have_the_joint_law_in_both_measures() -> Result<()> {
    const RISK_PRICE: f64 = -0.3;
    let mut budget = Budget::default();
    for (row, count) in
        table("stepwise_hull_white").iter().flat_map(|row| [1, 2, 7, 40].map(|count| (row, count)))
    {
        let steps = tabulated(row);
        let model = steps.model().at_time(row["date"])?;
        let mut check = |name: &str, actual: f64, bound: f64| {
            budget.check(
                &format!("stepwise Hull-White paths' {name}"),
                actual,
                row[name],
                bound,
                &(count, row),
            );
        };
        let [rate, integral] = exact_law(&model, row["r"], row["tau"], count, 0.0)?;
        check("mean", rate.mean, 1e-15);
        check("variance", rate.covariance(&rate), 1e-16);
        check("covariance", rate.covariance(&integral), 2e-15);
        check("integral_variance", integral.covariance(&integral), 2e-14);
        check("log_bond", 0.5 * integral.covariance(&integral) - integral.mean, 2e-14);

        let [real_rate, weighted] = exact_law(&model, row["r"], row["tau"], count, RISK_PRICE)?;
        let shifts = weighted.slopes.iter().zip(&integral.slopes).map(|(with, without)| with - without);
        let from_weights: f64 = shifts.map(|shift| 0.5 * shift * shift).sum();
        check("rate_premium", (real_rate.mean - rate.mean) / RISK_PRICE, 4e-15);
        check("integral_premium", (weighted.mean - from_weights - integral.mean) / RISK_PRICE, 1e-13);
        check("log_bond", 0.5 * weighted.covariance(&weighted) - weighted.mean, 1e-13);
    }
    Ok(())
}

#[test]
fn exact_paths_match_the_formulas_for_any_pieces() {
    Sweep::run("paths, stepwise Hull-White", 1000, 0.0, |sweep, inputs, seed| {
        let tau = inputs.log_uniform(0.01, 30.0);
        let steps = inputs.sigma_steps(tau);
        let dates = [0.0, inputs.uniform(0.0, tau), steps.times[0].min(tau)];
        let model = steps.model().at_time(inputs.one_of(&dates)).unwrap();
        let r = inputs.uniform(-0.02, 0.12);
        let log_bond = model.zcb(r, tau).ok().map(f64::ln).filter(|log| log.abs() < 50.0)?;
        // Uneven steps, some of which end on a break.
        let mut ends: Vec<f64> =
            steps.times.iter().map(|t| t - model.time()).filter(|_| inputs.chance(0.3)).collect();
        ends.extend((0..inputs.below(5)).map(|_| inputs.uniform(0.0, tau)));
        ends.retain(|end| 0.0 < *end && *end < tau);
        ends.push(tau);
        ends.sort_by(f64::total_cmp);
        ends.dedup();
        let grid = if inputs.chance(0.5) {
            Simulation::on_times(&ends)
        } else {
            Simulation::new(tau, ends.len() as u32)
        };
        let grid = grid.unwrap().with_scheme(Scheme::Exact);
        let [rate, integral] = law_of_paths(&model, r, grid, 2 * ends.len(), 0.0).unwrap();
        let (mean, spread) = (model.mean(r, tau).unwrap(), model.variance(r, tau).unwrap().sqrt());
        // The rate's covariance with its integral is what parts its mean from the forward.
        let misses = [
            rate.mean - mean,
            rate.covariance(&rate).sqrt() - spread,
            rate.mean - rate.covariance(&integral) - model.forward(r, tau).unwrap(),
            0.5 * integral.covariance(&integral) - integral.mean - log_bond,
        ];
        let miss = misses.iter().map(|miss| miss.abs()).sum();
        sweep.answered(miss, 0.0, 1e-12 * (1.0 + integral.mean.abs()), &(seed, misses, model, r, &ends));
        Some(())
    });
}

#[test]
fn euler_takes_the_mean_variance_and_the_mean_premium() -> Result<()> {
    let model = StepwiseHullWhite::new(0.1, &[0.25, 0.5, 3.0], &[0.02, 0.0, 0.01], desk_model().curve())?;
    let [rate, _] = law_of_paths(&model, 0.03, Simulation::new(2.0, 2)?, 2, 0.0)?;
    assert_relative(rate.slopes[0], 0.9 * (0.25 * 4e-4 + 0.5 * 1e-4f64).sqrt(), 1e-14);
    assert_relative(rate.slopes[1], 0.01, 1e-14);
    let [real_rate, _] = law_of_paths(&model, 0.03, Simulation::new(2.0, 2)?, 2, 0.5)?;
    assert_relative(real_rate.mean - rate.mean, 0.5 * (0.9 * (0.25 * 0.02 + 0.5 * 0.01) + 0.01), 1e-14);
    Ok(())
}

/// All that a model gives, from formulas, the PDE and paths.
fn figures<M>(model: M, r: f64) -> Result<Vec<f64>>
where
    M: BondPricing + Moments + Transition + Pde + Simulate<State = f64>,
    shortrate::Spot<M>: OptionPricing,
{
    let spot = model.at_rate(r)?;
    let times = dates(1.5, 0.5, 9);
    let schedule = Schedule::new(&times)?;
    let risk = spot.zcb_option_sensitivities(Put, 0.9, 2.0, 6.0)?;
    let options = PdeOptions::default().with_lambda(0.1)?;
    let european = shortrate::Contract::swaption(Call, 0.03, schedule, &times[..1])?;
    let mut figures = vec![
        model.zcb(r, 7.0)?,
        model.forward(r, 7.0)?,
        model.mean(r, 4.0)?,
        model.covariance(r, 4.0, 2.5)?,
        model.transition(r, 4.0)?.quantile(0.9)?,
        spot.cap(Call, 0.03, schedule)?,
        spot.swaption(Put, 0.03, schedule)?,
        spot.rate_option(Call, 0.03, 3.0)?,
        model.pde_price(r, &european, &options, &mut vec![0.0; options.workspace_len()])?.price,
    ];
    figures.extend([risk.price, risk.delta, risk.gamma, risk.kappa, risk.sigma]);
    for (scheme, risk_price) in [(Scheme::Exact, 0.0), (Scheme::Exact, 0.2), (Scheme::Euler, 0.2)] {
        let simulation = Simulation::new(6.0, 40)?.with_scheme(scheme).with_seed(3).with_paths(0, 3)?;
        let mut out = vec![0.0; simulation.scenarios_len(2)?];
        model.scenarios(r, &simulation, &[0.5, 10.0], risk_price, &mut out)?;
        figures.extend(out);
    }
    Ok(figures)
}

#[test]
fn equal_sigmas_give_the_constant_model() -> Result<()> {
    let mut inputs = Inputs::new(1);
    for _ in 0..100 {
        let mut steps = inputs.sigma_steps(6.0);
        let sigma = inputs.uniform(0.003, 0.02);
        steps.sigmas.fill(sigma);
        let constant = HullWhite::new(steps.kappa, sigma, steps.curve)?;
        assert_near(steps.model().theta(3.3)?, constant.theta(3.3)?, 1e-15);
        let date = inputs.one_of(&[0.0, 1.7]);
        let expected = figures(constant.at_time(date)?, 0.03)?;
        for (actual, expected) in figures(steps.model().at_time(date)?, 0.03)?.into_iter().zip(expected) {
            assert_near(actual, expected, 1e-12 * (0.1 + expected.abs()));
        }
    }
    Ok(())
}

#[test]
fn theta_is_the_drift_of_the_mean() -> Result<()> {
    let model = desk_model();
    let mean = |t: f64| model.mean(model.today()?.rate(), t);
    for t in [0.3, 1.5, 2.4, 8.0, 20.0] {
        let slope = (mean(t + 1e-5)? - mean(t - 1e-5)?) / 2e-5;
        assert_near(model.at_time(1.0)?.theta(t)?, slope + model.kappa() * mean(t)?, 1e-10);
    }
    Ok(())
}

#[test]
fn formula_pde_and_monte_carlo_agree() -> Result<()> {
    let model = desk_model();
    let r = model.today()?.rate();
    let exact = model.today()?.rate_option(Call, 0.04, 8.0)?;
    let options = PdeOptions::default();
    let mut workspace = vec![0.0; options.workspace_len()];
    assert_near(
        model.pde_payoff(r, 8.0, &|r| (r - 0.04).max(0.0), &options, &mut workspace)?.price,
        exact,
        1e-8,
    );
    let simulation = Simulation::new(8.0, 3)?.with_scheme(Scheme::Exact).with_paths(0, 200_000)?;
    let mut tally = Tally::default();
    let run = MonteCarlo::new(Payoff::RateOption(Call, 0.04)).with_control_variate();
    model.monte_carlo(r, &simulation, &run, &mut [], &mut tally)?;
    let estimate = tally.estimate()?;
    assert!(estimate.standard_error < 0.005 * exact);
    assert_near(estimate.value, exact, 4.0 * estimate.standard_error);

    let other = StepwiseHullWhite::new(0.08, model.times(), &[0.01; 6], model.curve())?;
    assert_eq!(other.monte_carlo(r, &simulation, &run, &mut [], &mut tally), Err(Error::DifferentRuns));
    Ok(())
}

#[test]
fn deflated_bonds_are_martingales_with_yearly_steps() -> Result<()> {
    const YEARS: usize = 12;
    const TENOR: f64 = 5.0;
    let model = desk_model();
    let today = model.today()?;
    let simulation =
        Simulation::new(YEARS as f64, YEARS as u32)?.with_scheme(Scheme::Exact).with_paths(0, 40_000)?;
    let mut out = vec![0.0; simulation.scenarios_len(1)?];
    for risk_price in [0.0, 0.05] {
        model.scenarios(today.rate(), &simulation, &[TENOR], risk_price, &mut out)?;
        for year in 1..=YEARS {
            let records = out.as_chunks::<3>().0.iter().skip(year).step_by(YEARS + 1);
            let (mean, error) =
                mean_and_error(records.map(|[_, deflator, zero]| deflator * (-TENOR * zero).exp()));
            assert_near(mean, model.curve().zcb(year as f64 + TENOR)?, 4.0 * error);
        }
    }
    Ok(())
}

#[test]
fn every_way_to_ask_for_a_path_gives_its_bits() -> Result<()> {
    let model = desk_model().at_time(0.2)?;
    let simulation = Simulation::new(10.0, 150)?.with_scheme(Scheme::Exact).with_paths(0, 70)?;
    let mut rates = vec![0.0; simulation.output_len()?];
    let mut scenarios = vec![0.0; simulation.scenarios_len(0)?];
    model.simulate(0.03, &simulation, &mut rates)?;
    model.scenarios(0.03, &simulation, &[], 0.0, &mut scenarios)?;
    assert!(rates.iter().eq(scenarios.iter().step_by(2)));
    assert_eq!(model.steps(0.03, &simulation)?.collect::<Result<Vec<_>>>()?, rates[..151]);
    Ok(())
}

#[test]
fn scenarios_hold_the_yields_of_the_later_model() -> Result<()> {
    let model = desk_model();
    let simulation = Simulation::new(16.0, 32)?.with_scheme(Scheme::Exact).with_paths(0, 70)?;
    let mut out = vec![0.0; simulation.scenarios_len(1)?];
    model.scenarios(0.03, &simulation, &[5.0], 0.0, &mut out)?;
    for (&[r, _, zero], t) in out.as_chunks::<3>().0.iter().zip(dates(0.0, 0.5, 32).into_iter().cycle()) {
        assert_eq!(zero, model.at_time(t)?.zero_yield(r, 5.0)?);
    }
    Ok(())
}

#[test]
fn bad_pieces_are_named() {
    let new = |kappa, times, sigmas| StepwiseHullWhite::new(kappa, times, sigmas, desk_model().curve()).err();
    assert_eq!(new(f64::NAN, &[1.0], &[0.01]), Some(Error::BadKappa));
    assert_eq!(new(0.1, &[], &[]), Some(Error::BadSigmaTimes));
    assert_eq!(new(0.1, &[0.0, 1.0], &[0.01; 2]), Some(Error::BadSigmaTimes));
    assert_eq!(new(0.1, &[1.0], &[0.01; 2]), Some(Error::LengthMismatch));
    assert_eq!(new(0.1, &[2.0, 1.0], &[0.01; 2]), Some(Error::UnsortedTimes));
    assert_eq!(new(0.1, &[1.0, 1.0], &[0.01; 2]), Some(Error::RepeatedTime));
    assert_eq!(new(0.1, &[1.0, f64::INFINITY], &[0.01; 2]), Some(Error::BadTime));
    assert_eq!(new(0.1, &[1.0, 2.0], &[0.01, -0.01]), Some(Error::BadSigma));
}
