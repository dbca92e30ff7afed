//! Scenarios on random models, grids and prices of risk, against answers that owe nothing to the engine.

use crate::common::sweep::{Sweep, seeds};
use crate::common::{Inputs, mean_and_error};
use crate::simulated::laws::{GaussianLaw, log_cir_transform};
use crate::simulated::models::{Model, any_cir, pick};
use crate::simulated::plain::{Plain, mean_and_psi};
use crate::simulated::{Case, Path, leaves_zero_rarely, normals};
use shortrate::prelude::*;
use shortrate::{MartingaleRow, Result, Sampling, Scheme, martingale_report};

/// How many standard errors a mean may be off. It allows for skew, and for Sobol's 31 degrees of freedom.
const ERRORS: f64 = 6.0;
/// The variance of the log deflator up to which docs/simulation.md says that the standard error holds.
const LIGHT_TAILS: f64 = 1.0;
/// Below this a martingale report loses the squares of deflators.
const SMALLEST: f64 = 1e-27;

/// An answer, the right one, and how far apart they may be.
type Comparison = (f64, f64, f64);

/// Records the worst of a case's comparisons.
fn record(sweep: &mut Sweep, outcome: Result<Vec<Comparison>>, case: &Case, risk_price: f64) {
    let share = |&(own, expected, bound): &Comparison| match own == expected {
        true => 0.0,
        false => ((own - expected) / bound).abs(),
    };
    match outcome.map(|all| all.into_iter().max_by(|a, b| share(a).total_cmp(&share(b))).unwrap()) {
        Ok((own, expected, bound)) => sweep.answered(own, expected, bound, &(risk_price, case)),
        Err(error) => sweep.refused(error, &(risk_price, case)),
    }
}

fn any_risk_price(inputs: &mut Inputs, case: &Case) -> f64 {
    let lambda = inputs.log_uniform(0.01, 1.5) * pick(inputs, &[-1.0, 1.0]);
    match &case.model {
        Model::Bdfs(..) => 0.0,
        // The real-world κ is then 0.
        Model::Cir(model) if inputs.below(10) == 0 => model.kappa(),
        Model::Cir(model) => {
            (lambda * model.sigma() / 0.2).min(model.kappa().max(0.0) + 5.0 / case.horizon())
        }
        _ => lambda,
    }
}

/// Logs are compared, down to where a deflator underflows.
fn compare_deflators(own: f64, expected_log: f64, tolerance: f64) -> Comparison {
    let expected_log = expected_log.max(-700.0);
    (own.ln().max(-700.0), expected_log, tolerance * (1.0 + expected_log.abs()))
}

/// No sampling is involved, so this holds however heavy the tails are.
#[test]
fn every_record_is_that_of_the_textbook_scheme() {
    const PATHS: usize = 5;
    let mut sweep = Sweep::new("scenarios, path by path");
    for seed in seeds(6000) {
        let inputs = &mut Inputs::new(seed);
        let case = Case { sampling: Sampling::PseudoRandom, ..Case::such_that(seed, inputs, Plain::covers) };
        let is_neutral = case.scheme == Scheme::QuadraticExponential || inputs.below(4) == 0;
        let risk_price = if is_neutral { 0.0 } else { any_risk_price(inputs, &case) };
        let tenors = [0.0, inputs.log_uniform(1e-3, 30.0)];
        let tenors = &tenors[..if case.model.has_tenors() { inputs.below(3) } else { 0 }];
        let plain = Plain::new(&case, risk_price);
        let normals = normals(inputs, PATHS * plain.normals_per_path());
        let compare = || {
            let own = case.scenarios(&case.simulation(PATHS).with_normals(&normals)?, tenors, risk_price)?;
            let (mut all, mut records) = (Vec::new(), own.chunks(2 + tenors.len()));
            for normals in normals.chunks(plain.normals_per_path()) {
                let (rates, logs) = plain.rates_and_log_deflators(normals);
                let scale = rates.iter().fold(0.01, |most, r| r.abs().max(most));
                for ((t, rate), log) in case.recorded_times().into_iter().zip(rates).zip(logs) {
                    let own = records.next().unwrap();
                    // A square root near 0 magnifies rounding.
                    let tolerance = if case.model.is_gaussian() { 1e-9 } else { 1e-6 };
                    all.push((own[0], rate, tolerance * scale));
                    all.push(compare_deflators(own[1], log, 10.0 * tolerance));
                    for (&tenor, &zero_rate) in tenors.iter().zip(&own[2..]) {
                        let expected = case.zero_rate(t, own[0], tenor)?;
                        all.push((zero_rate, expected, 1e-14 * (scale + expected.abs())));
                    }
                }
            }
            Ok(all)
        };
        record(&mut sweep, compare(), &case, risk_price);
    }
    sweep.finish(0.13);
}

#[test]
fn scenarios_have_the_rates_of_simulate() {
    let mut sweep = Sweep::new("scenarios, against simulate");
    for seed in seeds(1000) {
        let inputs = &mut Inputs::new(seed);
        let case = Case::such_that(seed, inputs, |case| case.sampling != Sampling::Sobol);
        let simulation = case.simulation(1 + inputs.below(40));
        let compare = || {
            let own = case.paths(&simulation, 0.0)?.into_iter().flat_map(|path| path.rates);
            Ok(own.zip(case.rates(&simulation)?).map(|(own, expected)| (own, expected, 0.0)).collect())
        };
        record(&mut sweep, compare(), &case, 0.0);
    }
    sweep.finish(0.14);
}

fn any_cir_case(seed: u64, inputs: &mut Inputs) -> (Cir, Case) {
    let horizon = inputs.log_uniform(0.05, 150.0).min(100.0);
    let model =
        std::iter::repeat_with(|| any_cir(inputs, horizon)).find(|model| model.sigma() > 0.0).unwrap();
    (model, Case::of(Model::Cir(model), horizon, seed, inputs))
}

/// The densities are those that tests/distributions.rs holds to mpmath.
#[test]
fn exact_cir_deflators_are_ratios_of_transition_densities() {
    let mut sweep = Sweep::new("scenarios, exact CIR path by path");
    for seed in seeds(1500) {
        let inputs = &mut Inputs::new(seed);
        let (neutral, case, risk_price, real) = loop {
            let (neutral, case) = any_cir_case(seed, inputs);
            let risk_price = any_risk_price(inputs, &case);
            if let (Ok(real), true) = (neutral.to_real_world(risk_price), neutral.sigma() > 1e-6) {
                let scheme = [Scheme::Exact, Scheme::SmoothExact][seed as usize % 2];
                break (neutral, Case { scheme, record_every: 1, ..case }, risk_price, real);
            }
        };
        // A draw that underflows stands for all of the lowest rates.
        let log_likelihood = |model: &Cir, r: f64, dt: f64, reached: f64| {
            let law = model.transition(r, dt)?;
            if reached < 1e-250 { law.cdf(1e-250).map(f64::ln) } else { law.log_pdf(reached) }
        };
        let compare = || {
            let mut all = Vec::new();
            for Path { rates, deflators } in case.paths(&case.simulation(4), risk_price)? {
                let mut log = 0.0;
                for (((_, dt), ends), &own) in
                    case.steps().into_iter().zip(rates.windows(2)).zip(&deflators[1..])
                {
                    log -= 0.5 * dt * (ends[0] + ends[1]);
                    if dt > 0.0 && mean_and_psi(&neutral, ends[0], dt).0 > 1e-280 {
                        log += log_likelihood(&neutral, ends[0], dt, ends[1])?;
                        log -= log_likelihood(&real, ends[0], dt, ends[1])?;
                    }
                    all.push(compare_deflators(own, log, 1e-7));
                }
            }
            Ok(all)
        };
        record(&mut sweep, compare(), &case, risk_price);
    }
    sweep.finish(0.015);
}

/// The mean deflator at the horizon and its standard error, from the martingale report.
fn mean_deflator(case: &Case, paths: usize, risk_price: f64) -> Result<(f64, f64)> {
    let case = Case { record_every: case.times.len(), ..case.clone() };
    let (simulation, mut rows) = (case.simulation(paths), [MartingaleRow::default()]);
    martingale_report(&simulation, &case.scenarios(&simulation, &[], risk_price)?, 0, &[1.0], &mut rows)?;
    Ok((rows[0].mean_deflator, rows[0].standard_error))
}

#[test]
fn gaussian_deflators_have_the_risk_neutral_mean() {
    let mut sweep = Sweep::new("scenarios, Gaussian mean deflators");
    for seed in seeds(400) {
        let inputs = &mut Inputs::new(seed);
        let (case, risk_price) = loop {
            let case = Case::such_that(seed, inputs, |case| case.model.is_gaussian());
            let risk_price = any_risk_price(inputs, &case);
            if GaussianLaw::new(&case, risk_price).log_deflator.variance() <= LIGHT_TAILS {
                break (case, risk_price);
            }
        };
        let expected = GaussianLaw::new(&case, 0.0).bond();
        let outcome = mean_deflator(&case, 2048 + inputs.below(3), risk_price)
            .map(|(mean, error)| vec![(mean, expected, ERRORS * error + 1e-9 * expected + SMALLEST)]);
        record(&mut sweep, outcome, &case, risk_price);
    }
    sweep.finish(0.08);
}

/// ln E[L⁴] for the likelihood ratio L in continuous time, by Euler's method on its Riccati equations. For a
/// lognormal ratio it is 6 times the variance of the log.
fn log_fourth_moment(model: &Cir, case: &Case, risk_price: f64) -> f64 {
    const STEPS: u32 = 2000;
    let (dt, speed) = (case.horizon() / f64::from(STEPS), model.kappa() + 3.0 * risk_price);
    let (growth, half_variance) = (6.0 * (risk_price / model.sigma()).powi(2), 0.5 * model.sigma().powi(2));
    let (mut level, mut loading) = (0.0, 0.0);
    for _ in 0..STEPS {
        loading += dt * (growth + loading * (half_variance * loading - speed));
        level += dt * model.kappa() * model.theta() * loading;
    }
    level + loading * case.r
}

/// Halves a price of risk until its ratio has light tails.
fn tempered(model: &Cir, case: &Case, risk_price: f64) -> f64 {
    let halves = std::iter::successors(Some(risk_price), |price| Some(0.5 * price));
    halves.into_iter().find(|&price| log_fourth_moment(model, case, price) <= 3.0 * LIGHT_TAILS).unwrap()
}

fn discounts_lightly(model: &Cir, case: &Case) -> bool {
    let moment = |power| log_cir_transform(model, case, power, 0.0);
    moment(2.0) - 2.0 * moment(1.0) <= 0.25 * LIGHT_TAILS
}

/// The mean deflator against the risk-neutral run's, which under the exact scheme has a closed form.
fn compare_cir_means(model: &Cir, case: &Case, paths: usize, risk_price: f64) -> Result<Vec<Comparison>> {
    let (mean, error) = mean_deflator(case, paths, risk_price)?;
    let (expected, its_error) = match case.scheme {
        Scheme::Exact | Scheme::SmoothExact => (log_cir_transform(model, case, 1.0, 0.0).exp(), 0.0),
        _ => mean_deflator(&Case { seed: !case.seed, ..case.clone() }, paths, 0.0)?,
    };
    // Where few paths leave 0, the docs say that a sample may miss them: a few paths' worth of the value.
    let unseen = if leaves_zero_rarely(case, paths) { 10.0 / paths as f64 } else { 1e-9 };
    Ok(vec![(mean, expected, ERRORS * error.hypot(its_error) + unseen * expected + SMALLEST)])
}

#[test]
fn cir_deflators_have_the_risk_neutral_mean() {
    let mut sweep = Sweep::new("scenarios, CIR mean deflators");
    for seed in seeds(250) {
        let inputs = &mut Inputs::new(seed);
        let mut cases = std::iter::repeat_with(|| any_cir_case(seed, inputs));
        let (model, case) = cases.find(|(model, case)| discounts_lightly(model, case)).unwrap();
        let risk_price = tempered(&model, &case, any_risk_price(inputs, &case));
        record(&mut sweep, compare_cir_means(&model, &case, 2048, risk_price), &case, risk_price);
    }
    sweep.finish(0.1);
}

/// Starts where QE's first step takes one branch in the real world and the other risk-neutrally.
#[test]
fn qe_deflators_have_the_risk_neutral_mean_where_the_branches_differ() {
    let mut sweep = Sweep::new("scenarios, QE across its branches");
    for seed in seeds(40) {
        let inputs = &mut Inputs::new(seed);
        let (kappa, sigma, dt) =
            (inputs.log_uniform(0.05, 1.0), inputs.log_uniform(0.1, 0.6), inputs.log_uniform(0.1, 2.0));
        let shape = pick(inputs, &[0.0, 1e-4, 0.05, 0.2, 0.4, 0.6]);
        let model = Cir::new(kappa, 0.5 * shape * sigma * sigma / kappa, sigma).unwrap();
        // ψ falls as the rate rises.
        let switch = |model: &Cir| {
            let rates = std::iter::successors(Some(1e-7), |r| Some(r * 1.0001));
            rates.into_iter().find(|&r| mean_and_psi(model, r, dt).1 <= 1.5).unwrap()
        };
        let times: Vec<f64> = (1..=1 + inputs.below(4)).map(|step| dt * step as f64).collect();
        let case = Case {
            r: switch(&model),
            scheme: Scheme::QuadraticExponential,
            sampling: Sampling::Sobol,
            times,
            is_even: false,
            ..Case::of(Model::Cir(model), 1.0, seed, inputs)
        };
        let risk_price = tempered(&model, &case, inputs.uniform(0.1, 0.5) * pick(inputs, &[-1.0, 1.0]));
        let case = Case { r: 0.5 * (case.r + switch(&model.to_real_world(risk_price).unwrap())), ..case };
        record(&mut sweep, compare_cir_means(&model, &case, 16_384, risk_price), &case, risk_price);
    }
    sweep.finish(0.0);
}

/// A deflator must price more than the bond: here, a claim that pays if the rate ends above a level.
#[test]
fn deflated_real_world_claims_have_their_risk_neutral_prices() {
    const PATHS: usize = 2048;
    /// The most |π|·dt that docs/simulation.md advises.
    const QE_RISK_PER_STEP: f64 = 0.1;
    let mut sweep = Sweep::new("scenarios, deflated claims");
    for seed in seeds(250) {
        let inputs = &mut Inputs::new(seed);
        let case = Case::such_that(seed, inputs, |case| !matches!(case.model, Model::Bdfs(..)));
        let case = Case { record_every: case.times.len(), sampling: Sampling::PseudoRandom, ..case };
        let is_qe = case.scheme == Scheme::QuadraticExponential;
        let risk_price = match (&case.model, any_risk_price(inputs, &case)) {
            (Model::Cir(model), price) if model.sigma() > 0.0 => {
                let longest_step = case.steps().iter().fold(0.0, |most, &(_, dt)| dt.max(most));
                let most = if is_qe { QE_RISK_PER_STEP / longest_step } else { f64::INFINITY };
                tempered(model, &case, price.clamp(-most, most))
            }
            (_, price) => price.abs().min((0.5 * LIGHT_TAILS / case.horizon()).sqrt()).copysign(price),
        };
        let compare = || {
            let real = case.paths(&case.simulation(PATHS), risk_price)?;
            let neutral = case.paths(&case.simulation(PATHS + 1).with_seed(!seed), 0.0)?;
            // QE may have an atom at 0 under only one of the measures, so its level keeps away from there.
            let least =
                if is_qe { 0.25 * mean_and_error(neutral.iter().map(Path::last_rate)).0 } else { f64::MIN };
            let level = neutral[0].last_rate().max(least) + 1e-9;
            let value = |path: &Path| path.last_deflator() * f64::from(path.last_rate() > level);
            let [(mean, error), (expected, its_error)] =
                [&real[..], &neutral[1..]].map(|paths| mean_and_error(paths.iter().map(value)));
            Ok(vec![(mean, expected, ERRORS * error.hypot(its_error) + 1e-9 * expected + SMALLEST)])
        };
        record(&mut sweep, compare(), &case, risk_price);
    }
    sweep.finish(0.12);
}
