//! Vasicek and CIR bonds and moments in single precision, against mpmath and against double precision.

use crate::common::sweep::{Sweep, seeds};
use crate::common::{Budget, Inputs, table};
use shortrate::prelude::*;
use shortrate::{Error, Result};

const BOUND: f64 = 2e-6;
/// An ill-conditioned case may err by this much times the sum over its inputs x of |x ∂f/∂x|.
const PER_CONDITION: f64 = f32::EPSILON as f64;
/// A few of the smallest steps between singles.
const LEAST_BOUND: f64 = 1e-44;

const NAMES: [&str; 6] = ["price", "yield", "forward", "B", "mean", "variance"];
/// κ, θ, σ, r and τ.
type Case = [f32; 5];

fn answers(model: impl BondPricing<f32> + Moments<f32>, r: f32, tau: f32) -> [Result<f32>; 6] {
    let b = model.coefficients(tau).map(|coefficients| coefficients.b);
    let (mean, variance) = (model.mean(r, tau), model.variance(r, tau));
    [model.zcb(r, tau), model.zero_yield(r, tau), model.forward(r, tau), b, mean, variance]
}

fn in_single(model: &str, [kappa, theta, sigma, r, tau]: Case) -> [Result<f32>; 6] {
    match model {
        "vasicek" => answers(VasicekF32::new(kappa, theta, sigma).unwrap(), r, tau),
        _ => answers(CirF32::new(kappa, theta, sigma).unwrap(), r, tau),
    }
}

/// A figure with its bound, which is a wider one if the case is ill-conditioned.
struct Expected {
    value: f64,
    bound: f64,
    is_ill_conditioned: bool,
}

/// From the yield, forward, B, mean and variance, and their conditions.
fn expectations(
    [kappa, theta, sigma, r, tau]: Case,
    values: [f64; 5],
    conditions: [f64; 5],
) -> [Expected; 6] {
    let expected = |value: f64, bound: f64, condition: f64| Expected {
        value,
        bound: bound.max(PER_CONDITION * condition).max(LEAST_BOUND),
        is_ill_conditioned: PER_CONDITION * condition > bound,
    };
    let rate = |i: usize, condition| expected(values[i], BOUND * values[i].abs().max(0.1), condition);
    let if_explosive = |i: usize| if kappa < 0.0 { conditions[i] } else { 0.0 };
    let relative = |i: usize| expected(values[i], BOUND * values[i], if_explosive(i));
    // Where the rate behind CIR's variance underflows, the last of its steps is scaled by στ or σ²τ.
    let [theta, sigma, r, time] = [theta, sigma, r, tau].map(f64::from);
    let mut variance = relative(4);
    variance.bound += LEAST_BOUND * sigma * time * (1.0 + sigma * (1.0 + theta.abs() + r.abs()));
    let log_price = -time * values[0];
    let price = log_price.exp();
    [
        expected(price, price * BOUND * log_price.abs().max(1.0), price * time * conditions[0]),
        rate(0, conditions[0]),
        rate(1, conditions[1]),
        relative(2),
        rate(3, if_explosive(3)),
        variance,
    ]
}

fn is_beyond_singles(value: f64) -> bool {
    value.abs() > f32::MAX.into()
}

#[test]
fn both_models_match_mpmath() {
    let mut budget = Budget::default();
    for model in ["vasicek", "cir"] {
        for row in table(&format!("{model}_single")) {
            let case = ["kappa", "theta", "sigma", "r", "tau"].map(|column| row[column] as f32);
            let columns = ["yield", "forward", "b", "mean", "variance"];
            let values = columns.map(|column| row[column]);
            let conditions = columns.map(|column| row[&format!("{column}_condition")]);
            let pairs = in_single(model, case).into_iter().zip(expectations(case, values, conditions));
            for (name, (actual, expected)) in NAMES.iter().zip(pairs) {
                if is_beyond_singles(expected.value) {
                    assert_eq!(actual, Err(Error::Overflow), "{name} at {case:?}");
                    continue;
                }
                let actual = actual.unwrap_or_else(|error| panic!("{name}: {error} at {case:?}"));
                let remark = if expected.is_ill_conditioned { ", ill-conditioned" } else { "" };
                let label = format!("single {model} {name}{remark}");
                budget.check(&label, actual.into(), expected.value, expected.bound, &case);
            }
        }
    }
}

fn in_double(model: &str, [kappa, theta, sigma, r, tau]: [f64; 5]) -> Option<[f64; 5]> {
    fn values(model: impl BondPricing + Moments, r: f64, tau: f64) -> Result<[f64; 5]> {
        let (mean, variance) = (model.mean(r, tau)?, model.variance(r, tau)?);
        Ok([model.zero_yield(r, tau)?, model.forward(r, tau)?, model.coefficients(tau)?.b, mean, variance])
    }
    match model {
        "vasicek" => values(Vasicek::new(kappa, theta, sigma).unwrap(), r, tau).ok(),
        _ => values(Cir::new(kappa, theta, sigma).unwrap(), r, tau).ok(),
    }
}

/// Double precision, whose own tests hold it to mpmath, stands in for mpmath on many more cases.
fn sweep(name: &str, most_refused: f64, draw: impl Fn(&mut Inputs) -> [f64; 5]) {
    const BUMP: f64 = 1e-9;
    for model in ["vasicek", "cir"] {
        let mut sweep = Sweep::new(&format!("single {model}, {name}"));
        for seed in seeds(100_000) {
            let mut case = draw(&mut Inputs::new(seed)).map(|input| input as f32);
            if model == "cir" {
                case[1] = case[1].copysign(case[0]);
                case[3] = case[3].abs();
            }
            let Some(values) = in_double(model, case.map(f64::from)) else { continue };
            let mut conditions = [0.0; 5];
            for input in 0..5 {
                let mut bumped = case.map(f64::from);
                bumped[input] *= 1.0 - BUMP;
                for (i, moved) in in_double(model, bumped).unwrap().into_iter().enumerate() {
                    conditions[i] += (moved - values[i]).abs() / BUMP;
                }
            }
            let pairs = in_single(model, case).into_iter().zip(expectations(case, values, conditions));
            for (name, (actual, Expected { value, bound, .. })) in NAMES.iter().zip(pairs) {
                match actual {
                    Ok(actual) => sweep.answered(actual.into(), value, bound, &(name, case)),
                    Err(Error::Overflow) if is_beyond_singles(value.abs() + bound) => {}
                    Err(error) => sweep.refused(error, &(name, case)),
                }
            }
        }
        sweep.finish(most_refused);
    }
}

fn or_zero(inputs: &mut Inputs, low: f64, high: f64) -> f64 {
    if inputs.chance(0.05) { 0.0 } else { inputs.log_uniform(low, high) }
}

#[test]
fn the_promised_range_is_never_refused() {
    sweep("κ to 50 and τ to 100", 0.0, |inputs| {
        let least = inputs.one_of(&[1e-12, 1e-3, 1e-2]);
        let (kappa, sigma) = (or_zero(inputs, least, 50.0), or_zero(inputs, least, 1.0));
        let (theta, r) = (inputs.uniform(-0.05, 0.2), inputs.uniform(-0.05, 0.25));
        let taus = [or_zero(inputs, 1e-9, 100.0), inputs.uniform(0.0, 100.0)];
        [kappa, theta, sigma, r, inputs.one_of(&taus)]
    });
}

#[test]
fn other_inputs_are_right_or_overflow() {
    sweep("negative κ", 0.05, |inputs| {
        let (kappa, sigma) = (-inputs.log_uniform(1e-6, 2.0), or_zero(inputs, 1e-8, 1.0));
        [
            kappa,
            inputs.uniform(-0.05, 0.2),
            sigma,
            inputs.uniform(-0.05, 0.25),
            inputs.log_uniform(0.01, 100.0),
        ]
    });
    sweep("any size", 0.05, |inputs| {
        let reach = inputs.one_of(&[1e6, 1e15, 1e38]);
        let mut size = |reach: f64| or_zero(inputs, 1.0 / reach, reach);
        [size(reach), size(1e3), size(reach), size(1e3), size(reach)]
    });
}

#[test]
fn bad_input_is_named() {
    assert_eq!(VasicekF32::new(f32::NAN, 0.0, 0.0), Err(Error::BadKappa));
    assert_eq!(VasicekF32::new(0.0, f32::INFINITY, 0.0), Err(Error::BadTheta));
    assert_eq!(CirF32::new(0.0, 0.0, -1e-45), Err(Error::BadSigma));
    assert_eq!(CirF32::new(1e-30, -1e-30, 0.1), Err(Error::NegativeDrift));
    let model = CirF32::new(0.1, 0.05, 0.1).unwrap();
    assert_eq!(model.zcb(-1e-45, 1.0), Err(Error::NegativeRate));
    assert_eq!(model.mean(f32::NAN, 1.0), Err(Error::BadRate));
    assert_eq!(model.forward(0.03, -1.0), Err(Error::BadTime));
    let mut out = [7.0; 2];
    assert_eq!(model.zcb_batch(0.03, &[1.0, f32::INFINITY], &mut out), Err(Error::BadTime));
    assert_eq!(model.zcb_batch_rates(&[0.03; 3], 1.0, &mut out), Err(Error::OutputTooShort));
    assert_eq!(out, [7.0; 2]);
    assert_eq!((model.zcb(0.03, 0.0), model.zero_yield(0.03, -0.0)), (Ok(1.0), Ok(0.03)));
}
