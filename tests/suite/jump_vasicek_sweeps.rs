//! Vasicek with jumps over the whole range of its parameters.

use crate::common::sweep::Sweep;
use crate::common::{Budget, Inputs, Row, table};
use shortrate::OptionKind::{Call, Put};
use shortrate::prelude::*;
use shortrate::{Jumps, Result, Schedule};
use std::f64::consts::TAU;
use std::fmt::Debug;

fn model(row: &Row) -> JumpVasicek {
    let jumps = if row["exponential"] == 1.0 {
        Jumps::Exponential { up_probability: row["first"], up_mean: row["second"], down_mean: row["third"] }
    } else {
        Jumps::Normal { mean: row["first"], deviation: row["second"] }
    };
    JumpVasicek::new(row["kappa"], row["theta"], row["sigma"], row["intensity"], jumps).unwrap()
}

#[test]
fn bonds_match_mpmath() {
    let mut budget = Budget::default();
    for row in table("jump_vasicek_bonds") {
        let (model, r, tau) = (model(&row), row["r"], row["tau"]);
        let mut check = |what: &str, actual: Result<f64>, expected: f64, bound: f64, conditioned: f64| {
            let label =
                format!("jumps: {what}{}", if conditioned > bound { ", ill-conditioned" } else { "" });
            let actual = actual.unwrap_or_else(|error| panic!("{what}: {error} at {row:?}"));
            budget.check(&label, actual, expected, bound.max(conditioned), &row);
        };
        let condition = |column: &str| f64::EPSILON * row[&format!("{column}_condition")];
        for (what, actual) in [("yield", model.zero_yield(r, tau)), ("forward", model.forward(r, tau))] {
            check(what, actual, row[what], 1e-14 * row[what].abs().max(0.1), condition(what));
        }
        let log_price = -tau * row["yield"];
        if log_price.abs() < 700.0 {
            let price = log_price.exp();
            let bound = 1e-14 * log_price.abs().max(1.0);
            check("price", model.zcb(r, tau), price, price * bound, price * tau * condition("yield"));
        }
    }
}

/// Rounding grows with the expected number of jumps.
fn option_bound(model: &JumpVasicek, expiry: f64) -> f64 {
    1e-12 * (model.intensity() * expiry / 1000.0).max(1.0)
}

#[test]
fn laws_and_options_match_mpmath() {
    let mut budget = Budget::default();
    for row in table("jump_vasicek_laws") {
        let (model, r, expiry, x) = (model(&row), row["r"], row["expiry"], row["x"]);
        let mut check = |what: &str, actual: Result<f64>, expected: f64, bound: f64| {
            let actual = actual.unwrap_or_else(|error| panic!("{what}: {error} at {row:?}"));
            budget.check(&format!("jumps: {what}"), actual, expected, bound, &row);
        };
        let law = model.transition(r, expiry).unwrap();
        let tail = if row["side"] > 0.0 { law.upper_tail(x) } else { law.cdf(x) };
        // In a narrow law, the last bit of the mean counts.
        let bound = 1e-10 + 1e-17 * (row["log_pdf"] - row["log_tail"]).exp();
        check("density", law.log_pdf(x), row["log_pdf"], bound);
        let expected = row["log_tail"].exp();
        check("tail", tail, expected, bound * expected + 1e-322);

        let spot = model.at_rate(r).unwrap();
        let (on_bond, on_rate) = if row["option_side"] > 0.0 { (Put, Call) } else { (Call, Put) };
        let size = model.zcb(r, row["maturity"]).unwrap().max(model.zcb(r, expiry).unwrap()).max(1.0);
        let option = spot.zcb_option(on_bond, row["strike"], expiry, row["maturity"]);
        check("option on a zero", option, row["option"], size * option_bound(&model, expiry));
        let option = spot.rate_option(on_rate, row["critical"], expiry);
        check("option on the rate", option, row["rate_option"], 0.01 * size * option_bound(&model, expiry));
    }
}

#[derive(Debug)]
struct Case {
    #[allow(dead_code)]
    seed: u64,
    model: JumpVasicek,
    r: f64,
    expiry: f64,
}

fn one_of<const N: usize>(choices: [f64; N], inputs: &mut Inputs) -> f64 {
    choices[inputs.below(N)]
}

fn normal_jumps(inputs: &mut Inputs) -> Jumps {
    let size = inputs.log_uniform(1e-6, 0.05);
    let mean = one_of([0.0, size, size, -size], inputs);
    Jumps::Normal { mean, deviation: size * inputs.log_uniform(1e-3, 10.0) }
}

impl Case {
    fn new(inputs: &mut Inputs, seed: u64) -> Self {
        let expiry = inputs.log_uniform(1.0 / 365.0, 100.0);
        let (tiny, ordinary) = (inputs.log_uniform(1e-12, 1e-3), inputs.log_uniform(0.003, 1.0));
        let (negative, large) = (-inputs.log_uniform(1e-3, 10.0) / expiry, inputs.log_uniform(1.0, 50.0));
        let kappa = one_of([0.0, tiny, ordinary, ordinary, negative, large], inputs);
        let (tiny, ordinary) = (inputs.log_uniform(1e-9, 1e-3), inputs.log_uniform(1e-3, 0.05));
        let sigma = one_of([0.0, tiny, ordinary, ordinary], inputs);
        let jumps = if inputs.below(2) == 0 {
            normal_jumps(inputs)
        } else {
            let between = inputs.uniform(0.0, 1.0);
            Jumps::Exponential {
                up_probability: one_of([0.0, 1.0, between, between], inputs),
                up_mean: inputs.log_uniform(1e-6, 0.05),
                down_mean: inputs.log_uniform(1e-6, 0.05),
            }
        };
        let (theta, intensity) = (inputs.uniform(-0.01, 0.08), inputs.log_uniform(1e-3, 500.0));
        let model = JumpVasicek::new(kappa, theta, sigma, intensity, jumps).unwrap();
        Self { seed, model, r: inputs.uniform(-0.02, 0.1), expiry }
    }

    fn deviation(&self) -> f64 {
        self.model.variance(self.r, self.expiry).unwrap().sqrt()
    }

    /// A rate up to 30 deviations from the mean.
    fn level(&self, inputs: &mut Inputs) -> f64 {
        let score = inputs.log_uniform(0.03, 30.0) * one_of([-1.0, 1.0], inputs);
        self.model.mean(self.r, self.expiry).unwrap() + score * self.deviation()
    }
}

/// An outcome is a value, what it should be, and the bound on their difference.
fn record(sweep: &mut Sweep, outcome: Result<[f64; 3]>, case: &impl Debug) -> Option<()> {
    match outcome {
        Ok([actual, expected, bound]) => sweep.answered(actual, expected, bound, case),
        Err(error) => sweep.refused(error, case),
    }
    Some(())
}

/// The three-point Gauss rule.
fn integral(low: f64, high: f64, f: impl Fn(f64) -> Result<f64>) -> Result<f64> {
    let half = 0.5 * (high - low);
    let at = |share: f64| f(low + half * (1.0 + share * 0.6f64.sqrt()));
    Ok(half * (5.0 * at(-1.0)? + 8.0 * at(0.0)? + 5.0 * at(1.0)?) / 9.0)
}

#[test]
fn the_density_integrates_to_the_tails() {
    Sweep::run("jumps: density and tails", 100, 0.03, |sweep, inputs, seed| {
        let case = Case::new(inputs, seed);
        let law = case.model.transition(case.r, case.expiry).unwrap();
        let x = case.level(inputs);
        let outcome = || {
            let sign = if law.cdf(x)? < 0.5 { -1.0 } else { 1.0 };
            let tail = |x| if sign < 0.0 { law.cdf(x) } else { law.upper_tail(x) };
            let (mass, density) = (tail(x)?, law.pdf(x)?);
            if mass < 1e-290 {
                return Ok([density, 0.0, 1e-270]);
            }
            let end = x + sign * 1e-4 * case.deviation().min(mass / density);
            let found = sign * integral(x, end, |x| law.pdf(x))?;
            Ok([found, mass - tail(end)?, 1e-10 * mass + 1e-16 * density * x.abs().max(0.1)])
        };
        record(sweep, outcome(), &(&case, x))
    });
}

#[test]
fn quantiles_invert_the_cdf() {
    Sweep::run("jumps: quantiles", 30, 0.05, |sweep, inputs, seed| {
        let case = Case::new(inputs, seed);
        let law = case.model.transition(case.r, case.expiry).unwrap();
        let (small, far) = (inputs.log_uniform(1e-12, 0.5), inputs.log_uniform(1e-200, 1e-12));
        let p = one_of([inputs.uniform(0.0, 1.0), small, 1.0 - small, far], inputs);
        let outcome = law.quantile(p).and_then(|x| {
            let rounding = 4.0 * f64::EPSILON * x.abs().max(0.1);
            let tail = |x| if p < 0.5 { law.cdf(x) } else { law.upper_tail(x) };
            let (below, above) = (tail(x - rounding)?, tail(x + rounding)?);
            let wanted = p.min(1.0 - p);
            Ok([wanted.clamp(below.min(above), below.max(above)), wanted, 1e-10 * wanted])
        });
        record(sweep, outcome, &(&case, p))
    });
}

/// At κ = 0, normal jumps give a Poisson mixture of normals.
#[test]
fn the_density_matches_the_poisson_mixture() {
    Sweep::run("jumps: Poisson mixture", 200, 0.0, |sweep, inputs, seed| {
        let drawn = Case::new(inputs, seed);
        let jumps @ Jumps::Normal { mean, deviation } = normal_jumps(inputs) else { return None };
        let (sigma, intensity) = (drawn.model.sigma(), drawn.model.intensity());
        let case =
            Case { model: JumpVasicek::new(0.0, 0.0, sigma, intensity, jumps).unwrap(), r: 0.0, ..drawn };
        let (x, expected) = (case.level(inputs), intensity * case.expiry);
        let log_terms = (0..2000 + 2 * expected as u32).map(f64::from).filter_map(|count| {
            let variance = sigma * sigma * case.expiry + count * deviation * deviation;
            let log_chance = count * expected.ln() - expected - libm::lgamma(count + 1.0);
            let log_height = -0.5 * ((x - count * mean).powi(2) / variance + (TAU * variance).ln());
            (variance > 0.0).then_some(log_chance + log_height)
        });
        let highest = log_terms.clone().fold(f64::MIN, f64::max);
        if highest < -700.0 {
            return None;
        }
        let log = highest + log_terms.map(|log| (log - highest).exp()).sum::<f64>().ln();
        let found = case.model.transition(0.0, case.expiry).unwrap().log_pdf(x);
        // The mixture's own logs of factorials round.
        record(sweep, found.map(|found| [found, log, 1e-10 + 4e-15 * expected]), &(&case, x))
    });
}

/// A case with a later date, whose bonds are between 1e-6 and 1e6.
fn priced_case(inputs: &mut Inputs, seed: u64) -> Option<(Case, f64)> {
    let case = Case::new(inputs, seed);
    let tenor = inputs.log_uniform(0.1, 30.0);
    let is_ordinary = |tau| case.model.zcb(case.r, tau).is_ok_and(|bond| (1e-6..1e6).contains(&bond));
    [tenor, case.expiry, case.expiry + tenor].into_iter().all(is_ordinary).then_some((case, tenor))
}

/// Moving a bond option's strike changes its price as moving that of an option on the rate does. The two come from
/// different integrals: the first from two tails under different measures, and the second from an excess.
#[test]
fn options_on_bonds_and_on_the_rate_agree() {
    Sweep::run("jumps: options on bonds and on the rate", 60, 0.03, |sweep, inputs, seed| {
        let (case, tenor) = priced_case(inputs, seed)?;
        let Case { model, r, expiry, .. } = case;
        let low = case.level(inputs);
        let b = model.coefficients(tenor).unwrap().b;
        let high = low + 1e-3 * case.deviation().min(1.0 / b);
        let strike = |x| model.zcb(x, tenor);
        let highest_strike = strike(low).ok().filter(|strike| (1e-6..1e6).contains(strike))?;
        let spot = model.at_rate(r).unwrap();
        let outcome = || {
            let call = |x| spot.zcb_option(Call, strike(x)?, expiry, expiry + tenor);
            let weighted_put = |x| Ok(b * strike(x)? * spot.rate_option(Put, x, expiry)?);
            let expected = weighted_put(high)? - weighted_put(low)? + b * integral(low, high, weighted_put)?;
            let size = model.zcb(r, expiry + tenor)?.max(highest_strike * model.zcb(r, expiry)?);
            Ok([call(high)? - call(low)?, expected, size * option_bound(&model, expiry)])
        };
        record(sweep, outcome(), &(&case, tenor, low))
    });
}

#[test]
fn caps_and_swaptions_keep_parity() {
    Sweep::run("jumps: parity of caps and swaptions", 30, 0.05, |sweep, inputs, seed| {
        let (case, tenor) = priced_case(inputs, seed)?;
        let times = [0.0, 0.5, 1.0].map(|share| case.expiry + share * tenor);
        let schedule = Schedule::new(&times).unwrap();
        let strike = case.level(inputs).clamp(-0.05, 1.0);
        let spot = case.model.at_rate(case.r).unwrap();
        let [start, middle, end] = times.map(|time| case.model.zcb(case.r, time).unwrap());
        let fixed = strike * 0.5 * tenor * (middle + end);
        let price = |kind| {
            if seed.is_multiple_of(2) {
                spot.cap(kind, strike, schedule)
            } else {
                spot.swaption(kind, strike, schedule)
            }
        };
        let bound = (start + end + fixed.abs()) * option_bound(&case.model, times[1]);
        let outcome = price(Call).and_then(|call| Ok([call - price(Put)?, start - end - fixed, bound]));
        record(sweep, outcome, &(&case, tenor, strike))
    });
}
