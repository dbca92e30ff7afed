//! Monte Carlo prices on random models, grids and payoffs, against answers that owe nothing to the engine.

use crate::common::sweep::{Sweep, seeds};
use crate::common::{Inputs, mean_and_error};
use crate::simulated::laws::{GaussianLaw, log_cir_transform};
use crate::simulated::models::{Model, pick};
use crate::simulated::plain::Plain;
use crate::simulated::{Case, Path, normals};
use shortrate::OptionKind::{Call, Put};
use shortrate::{Barrier, Estimate, MonteCarlo, Payoff, Result, Sampling, Scheme};
use std::collections::BTreeMap;

/// How many standard errors an estimate may be off. It allows for skew, and for Sobol's 31 degrees of freedom.
const ERRORS: f64 = 6.0;
/// The variance of the log deflator up to which docs/simulation.md says that the standard error holds.
const LIGHT_TAILS: f64 = 1.0;
/// Below this a tally loses the squares of values.
const SMALLEST: f64 = 1e-27;

fn any_path_count(inputs: &mut Inputs) -> usize {
    let uneven = 2048 + inputs.below(64);
    pick(inputs, &[2048, uneven])
}

fn record(sweep: &mut Sweep, estimate: Result<Estimate>, expected: f64, rounding: f64, case: &Case) {
    match estimate {
        Ok(Estimate { value, standard_error, .. }) => {
            sweep.answered(value, expected, ERRORS * standard_error + rounding + SMALLEST, case);
        }
        Err(error) => sweep.refused(error, case),
    }
}

#[test]
fn gaussian_prices_follow_the_law_of_their_scheme() {
    let mut sweep = Sweep::new("Monte Carlo, Gaussian laws");
    let mut covered = Vec::new();
    for seed in seeds(700) {
        let inputs = &mut Inputs::new(seed);
        let case = Case::such_that(seed, inputs, |case| {
            case.model.is_gaussian() && GaussianLaw::new(case, 0.0).log_deflator.variance() <= LIGHT_TAILS
        });
        let (law, kind) = (GaussianLaw::new(&case, 0.0), pick(inputs, &[Call, Put]));
        let choice = inputs.below(3);
        let rate = if choice == 1 { &law.mean_rate } else { &law.last_rate };
        let strike = rate.mean + inputs.uniform(-1.5, 1.5) * rate.variance().sqrt();
        let (payoff, expected) = match choice {
            0 => (Payoff::RateOption(kind, strike), law.option(rate, kind, strike)),
            1 => (Payoff::AsianOption(kind, strike), law.option(rate, kind, strike)),
            _ if case.scheme == Scheme::Exact => {
                (Payoff::Bond, case.bond(0.0, case.r, case.horizon()).unwrap())
            }
            _ => (Payoff::Bond, law.bond()),
        };
        // Under Euler the control's known mean is not the scheme's, so it would move the price.
        let has_control = case.scheme == Scheme::Exact && inputs.below(2) == 0;
        let run = MonteCarlo::new(payoff);
        let run = if has_control { run.with_control_variate() } else { run };
        let estimate = case.price(&case.simulation(any_path_count(inputs)), &run);
        let rounding = 1e-11 * law.bond() * (1.0 + law.log_deflator.mean.abs());
        record(&mut sweep, estimate, expected, rounding, &case);
        if let Ok(Estimate { value, standard_error, .. }) = estimate
            && standard_error > rounding + SMALLEST
        {
            covered.push(f64::from((value - expected).abs() <= 2.0 * standard_error));
        }
    }
    let (coverage, error) = mean_and_error(covered);
    println!("sweep: two standard errors covered {:.1}% of Gaussian prices", 100.0 * coverage);
    sweep.finish(0.07);
    assert!((coverage - 0.95).abs() < 0.01 + 3.0 * error);
}

#[test]
fn exact_cir_prices_follow_their_laplace_transform() {
    let mut sweep = Sweep::new("Monte Carlo, exact CIR");
    for seed in seeds(250) {
        let inputs = &mut Inputs::new(seed);
        let loading = pick(inputs, &[0.0, 1.0, 10.0]);
        let moment = |case: &Case, power: f64| match (&case.model, case.scheme) {
            (Model::Cir(model), Scheme::Exact | Scheme::SmoothExact) => {
                log_cir_transform(model, case, power, power * loading)
            }
            _ => f64::NAN,
        };
        let case =
            Case::such_that(seed, inputs, |case| moment(case, 2.0) - 2.0 * moment(case, 1.0) <= LIGHT_TAILS);
        let claim = |rates: &[f64], deflators: &[f64]| {
            deflators[deflators.len() - 1] * (-loading * rates[rates.len() - 1]).exp()
        };
        let payoff = if loading == 0.0 { Payoff::Bond } else { Payoff::Custom(&claim) };
        let paths = any_path_count(inputs);
        let expected = moment(&case, 1.0).exp();
        // Where few paths leave 0, the docs say that a sample may miss them: a few paths' worth of the value.
        let unseen =
            if crate::simulated::leaves_zero_rarely(&case, paths) { 10.0 / paths as f64 } else { 1e-11 };
        let estimate = case.price(&case.simulation(paths), &MonteCarlo::new(payoff));
        record(&mut sweep, estimate, expected, unseen * expected, &case);
    }
    sweep.finish(0.0);
}

/// With its strike and barrier among the rates that `sample` reaches.
fn any_payoff(inputs: &mut Inputs, sample: &[Path]) -> Payoff<'static> {
    let mut level = || sample[inputs.below(sample.len())].last_rate() + inputs.uniform(-1e-6, 1e-6);
    let (strike, level, kind) = (level(), level(), pick(inputs, &[Call, Put]));
    let barrier =
        pick(inputs, &[Barrier::UpAndOut, Barrier::UpAndIn, Barrier::DownAndOut, Barrier::DownAndIn]);
    let with_barrier = Payoff::BarrierOption(kind, strike, barrier, level);
    let (on_rate, asian) = (Payoff::RateOption(kind, strike), Payoff::AsianOption(kind, strike));
    pick(inputs, &[Payoff::Bond, on_rate, asian, with_barrier, with_barrier])
}

fn value(payoff: Payoff, path: &Path) -> f64 {
    let option = |kind, gain: f64| if kind == Call { gain.max(0.0) } else { (-gain).max(0.0) };
    let paid = match payoff {
        Payoff::Bond => 1.0,
        Payoff::RateOption(kind, strike) => option(kind, path.last_rate() - strike),
        Payoff::AsianOption(kind, strike) => option(kind, path.mean_rate() - strike),
        Payoff::BarrierOption(kind, strike, barrier, level) => {
            let is_up = matches!(barrier, Barrier::UpAndOut | Barrier::UpAndIn);
            let touched = path.rates.iter().any(|&r| if is_up { r >= level } else { r <= level });
            let pays = touched == matches!(barrier, Barrier::UpAndIn | Barrier::DownAndIn);
            if pays { option(kind, path.last_rate() - strike) } else { 0.0 }
        }
        _ => unreachable!(),
    };
    paid * path.last_deflator()
}

/// Two samples of one size share their blindness to rare paths, so this holds with heavy tails too.
#[test]
fn every_price_agrees_with_a_plain_simulation() {
    let mut sweep = Sweep::new("Monte Carlo, against a plain simulation");
    for seed in seeds(400) {
        let inputs = &mut Inputs::new(seed);
        let case = Case::such_that(seed, inputs, Plain::covers);
        let (plain, paths) = (Plain::new(&case, 0.0), any_path_count(inputs));
        let mut sample = |paths: usize| -> Vec<Path> {
            (0..paths).map(|_| plain.path(&normals(inputs, plain.normals_per_path()))).collect()
        };
        let (pilot, sample) = (sample(8), sample(paths));
        let payoff = any_payoff(inputs, &pilot);
        let (expected, error) = mean_and_error(sample.iter().map(|path| value(payoff, path)));
        let rounding = 1e-11 * (expected.abs() + pilot[0].last_deflator().min(1.0));
        let estimate = case.price(&case.simulation(paths), &MonteCarlo::new(payoff));
        let both = estimate.map(|own| Estimate { standard_error: own.standard_error.hypot(error), ..own });
        record(&mut sweep, both, expected, rounding, &case);
    }
    sweep.finish(0.15);
}

/// For each independent unit, the sum of its values less their share of the mean.
fn deviations(values: &[f64], first_path: u64, unit_of: impl Fn(u64) -> u64) -> Vec<f64> {
    let mean = values.iter().sum::<f64>() / values.len() as f64;
    let mut units = BTreeMap::new();
    for (path, value) in (first_path..).zip(values) {
        *units.entry(unit_of(path)).or_insert(0.0) += value - mean;
    }
    units.into_values().collect()
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// The estimate and its standard error by their definitions.
fn textbook_estimate(case: &Case, values: &[f64], control: Option<(&[f64], f64)>) -> (f64, f64) {
    let (n, is_sobol) = (values.len() as f64, case.sampling == Sampling::Sobol);
    let pair_of = |path: u64| if case.sampling == Sampling::Antithetic { path / 2 } else { path };
    let mut values = values.to_vec();
    if let Some((controls, known_mean)) = control {
        let [y, x] = [&values, controls].map(|series| deviations(series, case.first_path, pair_of));
        let slope = dot(&x, &y) / dot(&x, &x);
        values.iter_mut().zip(controls).for_each(|(value, control)| *value -= slope * (control - known_mean));
    }
    let units = deviations(&values, case.first_path, |path| if is_sobol { path % 32 } else { pair_of(path) });
    let freedom = units.len() - 1 - usize::from(control.is_some() && !is_sobol);
    let squares = dot(&units, &units) * units.len() as f64 / freedom as f64;
    (values.iter().sum::<f64>() / n, squares.sqrt() / n)
}

#[test]
fn an_estimate_is_what_its_scenarios_define() {
    let mut sweep = Sweep::new("Monte Carlo, against its scenarios");
    for seed in seeds(2000) {
        let inputs = &mut Inputs::new(seed);
        let mut case = Case::new(seed, inputs);
        if case.sampling == Sampling::Antithetic {
            case.first_path -= case.first_path % 2;
        }
        let simulation = case.simulation(8 + inputs.below(150));
        let mut compare = || -> Result<[(f64, f64, f64); 2]> {
            let paths = case.paths(&simulation, 0.0)?;
            let payoff = any_payoff(inputs, &paths);
            let values: Vec<f64> = paths.iter().map(|path| value(payoff, path)).collect();
            let deflators: Vec<f64> = paths.iter().map(Path::last_deflator).collect();
            // A regression on a control that hardly varies is all rounding.
            let (mean, error) = textbook_estimate(&case, &deflators, None);
            let has_control = case.model.has_control() && error > 1e-7 * mean + 1e-18 && inputs.below(2) == 0;
            let run = MonteCarlo::new(payoff);
            let run = if has_control { run.with_control_variate() } else { run };
            let estimate = case.price(&simulation, &run)?;
            let control =
                has_control.then(|| (&deflators[..], case.bond(0.0, case.r, case.horizon()).unwrap()));
            let (value, error) = textbook_estimate(&case, &values, control);
            let rounding =
                1e-7 * (value.abs() + dot(&values, &values).sqrt() / values.len() as f64) + SMALLEST;
            Ok([(estimate.value, value, rounding), (estimate.standard_error, error, rounding)])
        };
        match compare() {
            Ok(both) => {
                both.iter().for_each(|&(own, expected, bound)| sweep.answered(own, expected, bound, &case))
            }
            Err(error) => sweep.refused(error, &case),
        }
    }
    sweep.finish(0.07);
}
