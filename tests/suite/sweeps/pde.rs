//! The PDE with default options on 3,000 random contracts: each price is within three times its `error` of an
//! independent answer and within 1e-4 of face, or it is refused.

use crate::common::finite_differences::{Problem, Span};
use crate::common::sweep::Sweep;
use crate::common::{Inputs, dates, integrate};
use shortrate::OptionKind::{Call, Put};
use shortrate::prelude::*;
use shortrate::{
    AffineTerms, CashFlows, Contract, Exercise, LocalTerms, OptionKind, PdeOptions, PdePrice, Result,
    Schedule, Spot,
};
use std::fmt::Debug;

const MOST_REFUSED: f64 = 0.03;
/// Beyond this many times face a double cannot hold 1e-4 of face through a formula's rounding.
const LARGEST_PRICE: f64 = 1e6;

fn solve(model: &impl Pde, r: f64, contract: Result<Contract>) -> Result<PdePrice> {
    let options = PdeOptions::default();
    model.pde_price(r, &contract.unwrap(), &options, &mut vec![f64::NAN; options.workspace_len()])
}

/// `doubt` is the reference's own error.
fn judge(
    sweep: &mut Sweep,
    result: Result<PdePrice>,
    (expected, doubt): (f64, f64),
    face: f64,
    case: &impl Debug,
) {
    match result {
        Ok(found) => sweep.answered(
            found.price,
            expected,
            (3.0 * found.error).min(1e-4 * face) + doubt,
            &(found, case),
        ),
        Err(error) => sweep.refused(error, &(expected, case)),
    }
}

fn in_range(price: Result<f64>) -> Option<f64> {
    price.ok().filter(|price| price.abs() < LARGEST_PRICE)
}

/// A bond of face 1: a zero, or up to 60 coupons.
struct Bond {
    times: Vec<f64>,
    amounts: Vec<f64>,
}

impl Bond {
    fn new(periods: usize, period: f64, coupon: f64) -> Self {
        let mut amounts = vec![coupon * period; periods];
        amounts[periods - 1] += 1.0;
        Self { times: dates(period, period, periods - 1), amounts }
    }

    fn random(inputs: &mut Inputs, maturity: f64) -> Self {
        if inputs.chance(0.5) {
            return Self::new(1, maturity, 0.0);
        }
        let periods = ((maturity * inputs.uniform(0.5, 4.0)) as usize).clamp(1, 60);
        Self::new(periods, maturity / periods as f64, inputs.uniform(0.0, 0.08))
    }

    fn flows(&self) -> CashFlows<'_> {
        CashFlows::new(&self.times, &self.amounts).unwrap()
    }

    /// The flows after `t`, by the given zero-coupon prices.
    fn value_after(&self, t: f64, zcb: impl Fn(f64) -> Result<f64>) -> Result<f64> {
        self.times
            .iter()
            .zip(&self.amounts)
            .filter(|(time, _)| **time > t + 1e-9)
            .map(|(&time, amount)| Ok(amount * zcb(time)?))
            .sum()
    }
}

fn expiry_before(inputs: &mut Inputs, maturity: f64) -> f64 {
    maturity * if inputs.chance(0.5) { inputs.log_uniform(1e-3, 0.99) } else { inputs.uniform(0.02, 0.99) }
}

/// A strike at the forward, close to it, or far from it.
fn strike_near(inputs: &mut Inputs, forward: f64) -> f64 {
    forward * (inputs.one_of(&[0.0, 0.01, 0.1, 1.0]) * inputs.uniform(-1.0, 1.0)).exp()
}

/// A bond, an option on it, a bond with one call or put, a swaption or an option on the rate.
fn european<M>(sweep: &mut Sweep, inputs: &mut Inputs, seed: u64, spot: Spot<M>) -> Option<()>
where
    M: Pde + BondPricing + Debug,
    Spot<M>: OptionPricing,
{
    let (model, r) = (spot.model(), spot.rate());
    let maturity = inputs.maturity();
    let bond = Bond::random(inputs, maturity);
    let (kind, expiry) = (inputs.one_of(&[Call, Put]), expiry_before(inputs, maturity));
    let straight = in_range(bond.value_after(0.0, |t| spot.zcb(t)))?;
    let forward =
        in_range(Ok(bond.value_after(expiry, |t| spot.zcb(t)).ok()? / in_range(spot.zcb(expiry))?))?;
    let strike = strike_near(inputs, forward);
    let right = [Exercise::on(expiry, strike)];
    let option = in_range(spot.bond_option(kind, strike, expiry, bond.flows()))?;
    let choice = inputs.below(6);
    let (result, expected) = match choice {
        0 => (solve(model, r, Contract::bond(bond.flows(), &[], &[])), straight),
        1 | 2 => (solve(model, r, Contract::bond_option(kind, &right, bond.flows())), option),
        3 if kind == Call => (solve(model, r, Contract::bond(bond.flows(), &right, &[])), straight - option),
        3 => (solve(model, r, Contract::bond(bond.flows(), &[], &right)), straight + option),
        4 => {
            let periods = ((maturity - expiry) as usize).clamp(1, 30);
            let times = dates(expiry, (maturity - expiry) / periods as f64, periods);
            let schedule = Schedule::new(&times).unwrap();
            let rate = spot.par_rate(schedule).ok().filter(|rate| rate.abs() < 0.25)?;
            let rate = rate + inputs.one_of(&[0.0, 0.02]) * inputs.uniform(-1.0, 1.0);
            let expected = in_range(spot.swaption(kind, rate, schedule))?;
            (solve(model, r, Contract::swaption(kind, rate, schedule, &times[..1])), expected)
        }
        _ => {
            let level = spot.model().forward(r, expiry).ok()?
                + inputs.one_of(&[0.0, 0.02]) * inputs.uniform(-1.0, 1.0);
            let sign = if kind == Call { 1.0 } else { -1.0 };
            let expected = in_range(spot.rate_option(kind, level, expiry))?;
            let options = PdeOptions::default();
            let mut workspace = vec![0.0; options.workspace_len()];
            (
                model.pde_payoff(r, expiry, &|r| (sign * (r - level)).max(0.0), &options, &mut workspace),
                expected,
            )
        }
    };
    let face = if choice == 5 { expected.max(1.0) } else { bond.amounts[bond.amounts.len() - 1].max(1.25) };
    let case = (seed, model, r, choice, kind, expiry, maturity, bond.times.len(), strike);
    judge(sweep, result, (expected, 2e-12 * straight.max(expected).max(1.0)), face, &case);
    Some(())
}

#[test]
fn gaussian_models_match_closed_forms() {
    Sweep::run("PDE, Gaussian Europeans", 1400, MOST_REFUSED, |sweep, inputs, seed| {
        let r = inputs.uniform(-0.02, 0.12);
        match seed % 5 {
            0 | 1 => {
                let model = inputs.hull_white();
                let later = model.at_time(inputs.uniform(0.0, 5.0)).unwrap().at_rate(r);
                european(
                    sweep,
                    inputs,
                    seed,
                    if seed.is_multiple_of(4) { later } else { model.today() }.unwrap(),
                )
            }
            2 | 3 => {
                let spot = inputs.vasicek().at_rate(r).unwrap();
                european(sweep, inputs, seed, spot)
            }
            _ => {
                let spot =
                    Merton::new(inputs.uniform(-0.002, 0.005), inputs.sigma()).unwrap().at_rate(r).unwrap();
                european(sweep, inputs, seed, spot)
            }
        }
    });
}

#[test]
fn a_stepwise_sigma_matches_closed_forms() {
    Sweep::run("PDE, stepwise Hull-White Europeans", 600, MOST_REFUSED, |sweep, inputs, seed| {
        let steps = inputs.sigma_steps(30.0);
        let later =
            steps.model().at_time(inputs.uniform(0.0, 5.0)).unwrap().at_rate(inputs.uniform(-0.02, 0.12));
        european(
            sweep,
            inputs,
            seed,
            if seed.is_multiple_of(2) { later } else { steps.model().today() }.unwrap(),
        )
    });
}

#[test]
fn cir_matches_closed_forms() {
    Sweep::run("PDE, CIR Europeans", 500, MOST_REFUSED, |sweep, inputs, seed| {
        let spot = inputs.cir().at_rate(inputs.positive_rate()).unwrap();
        european(sweep, inputs, seed, spot)
    });
}

/// One curve has negative rates, and two of the three interpolations have forwards that jump.
#[test]
fn cir_plus_matches_closed_forms() {
    Sweep::run("PDE, CIR++ Europeans", 300, MOST_REFUSED, |sweep, inputs, seed| {
        let spot = inputs.cir_plus();
        european(sweep, inputs, seed, spot)
    });
}

fn normal_cdf(z: f64) -> f64 {
    0.5 * libm::erfc(-z / std::f64::consts::SQRT_2)
}

/// Black's formula, from the Riccati equations of a Gaussian affine model.
fn option_on_zero(
    model: &Affine,
    r: f64,
    kind: OptionKind,
    strike: f64,
    expiry: f64,
    maturity: f64,
) -> Result<f64> {
    let (bond, cash) = (model.zcb(r, maturity)?, strike * model.zcb(r, expiry)?);
    let spread =
        model.variance(r, expiry)?.sqrt() * model.at_time(expiry)?.coefficients(maturity - expiry)?.b;
    let sign = if kind == Call { 1.0 } else { -1.0 };
    if spread == 0.0 || bond == 0.0 {
        return Ok((sign * (bond - cash)).max(0.0));
    }
    let d = (bond / cash).ln() / spread + 0.5 * spread;
    Ok(sign * (bond * normal_cdf(sign * d) - cash * normal_cdf(sign * (d - spread))))
}

/// A stepwise model, given as pieces or as a callback that hides its breaks.
fn stepwise(sweep: &mut Sweep, inputs: &mut Inputs, seed: u64, as_callback: bool) -> Option<()> {
    let (maturity, is_gaussian, r) = (inputs.maturity(), inputs.chance(0.6), inputs.positive_rate());
    let pieces = inputs.pieces(maturity, is_gaussian);
    let model = pieces.model();
    let has_option = is_gaussian && inputs.chance(0.7);
    let bond = if has_option { Bond::new(1, maturity, 0.0) } else { Bond::random(inputs, maturity) };
    let straight = in_range(bond.value_after(0.0, |t| model.zcb(r, t)))?;
    let (kind, expiry) = (inputs.one_of(&[Call, Put]), expiry_before(inputs, maturity));
    let strike = strike_near(inputs, in_range(Ok(straight / in_range(model.zcb(r, expiry))?))?);
    let right = [Exercise::on(expiry, strike)];
    let (contract, expected) = if has_option {
        let expected = in_range(option_on_zero(&model, r, kind, strike, expiry, maturity))?;
        (Contract::bond_option(kind, &right, bond.flows()), expected)
    } else {
        (Contract::bond(bond.flows(), &[], &[]), straight)
    };
    let result = match (as_callback, seed % 3) {
        (false, _) => solve(&model, r, contract),
        (true, 0) => solve(&Affine::from_function(&[], &|t| pieces.at(t)).unwrap(), r, contract),
        (true, _) => solve(&pieces.callback(), r, contract),
    };
    let case = (seed, r, has_option, kind, expiry, maturity, strike, &pieces);
    judge(sweep, result, (expected, 1e-10 * straight), bond.amounts[bond.amounts.len() - 1], &case);
    Some(())
}

#[test]
fn stepwise_models_match_their_riccati_equations() {
    Sweep::run("PDE, stepwise affine", 600, MOST_REFUSED, |sweep, inputs, seed| {
        stepwise(sweep, inputs, seed, false)
    });
}

#[test]
fn callbacks_with_hidden_jumps_match_their_riccati_equations() {
    Sweep::run("PDE, callbacks with hidden jumps", 50, 0.2, |sweep, inputs, seed| {
        stepwise(sweep, inputs, seed, true)
    });
}

/// On the first date the right is worth its exercise or a European option, and quadrature does the rest.
fn two_dates<M>(
    sweep: &mut Sweep,
    inputs: &mut Inputs,
    seed: u64,
    today: Spot<M>,
    at_time: impl Fn(f64) -> M,
) -> Option<()>
where
    M: Pde + BondPricing + Moments + Debug,
    Spot<M>: OptionPricing,
{
    let (model, maturity) = (today.model(), inputs.maturity());
    let periods = 1 + inputs.below(8);
    let bond = Bond::new(periods, maturity / periods as f64, inputs.uniform(0.0, 0.05));
    let second = expiry_before(inputs, maturity);
    let (first, kind) = (expiry_before(inputs, second), inputs.one_of(&[Call, Put]));
    let rights = [first, second].map(|t| {
        let forward = bond.value_after(t, |time| today.zcb(time)).unwrap() / today.zcb(t).unwrap();
        Exercise::on(t, strike_near(inputs, forward))
    });
    let later = at_time(first);
    let remaining: Vec<f64> = bond.times.iter().map(|t| (t - first).max(0.0)).collect();
    let flows = CashFlows::new(&remaining, &bond.amounts).unwrap();
    let spread = model.variance(today.rate(), first).ok()?.sqrt();
    let mean = model.forward(today.rate(), first).unwrap();
    let weighted = |z: f64| -> Result<f64> {
        let spot = later.at_rate(mean + spread * z)?;
        let gain = bond.value_after(first, |t| spot.zcb(t - first))? - rights[0].strike;
        let held = spot.bond_option(kind, rights[1].strike, second - first, flows)?;
        Ok(held.max(if kind == Call { gain } else { -gain }) * (-0.5 * z * z).exp()
            / std::f64::consts::TAU.sqrt())
    };
    let lowest = -9.0 - spread * later.coefficients(maturity - first).ok()?.b;
    weighted(lowest).ok().filter(|_| lowest > -36.0)?;
    let expected = today.zcb(first).unwrap() * adaptively(lowest, 9.0, 0, &|z| weighted(z).unwrap());
    let result = solve(model, today.rate(), Contract::bond_option(kind, &rights, bond.flows()));
    let case = (seed, model, kind, rights, maturity, periods);
    judge(sweep, result, (expected, 1e-9 * expected.max(1.0)), bond.amounts[periods - 1], &case);
    Some(())
}

#[test]
fn two_dates_of_exercise_match_a_quadrature() {
    Sweep::run("PDE, Hull-White with two dates", 70, MOST_REFUSED, |sweep, inputs, seed| {
        let model = inputs.hull_white();
        two_dates(sweep, inputs, seed, model.today().unwrap(), |t| model.at_time(t).unwrap())
    });
}

#[test]
fn two_dates_under_a_stepwise_sigma_match_a_quadrature() {
    Sweep::run("PDE, stepwise Hull-White with two dates", 70, MOST_REFUSED, |sweep, inputs, seed| {
        let steps = inputs.sigma_steps(20.0);
        let model = steps.model();
        two_dates(sweep, inputs, seed, model.today().unwrap(), |t| model.at_time(t).unwrap())
    });
}

fn adaptively(low: f64, high: f64, depth: u32, f: &impl Fn(f64) -> f64) -> f64 {
    if depth >= 4 {
        let (coarse, fine) = (integrate(low, high, 2, f), integrate(low, high, 4, f));
        if (fine - coarse).abs() < 1e-12 + 1e-10 * fine.abs() || depth > 20 {
            return fine + (fine - coarse) / 15.0;
        }
    }
    let middle = 0.5 * (low + high);
    adaptively(low, middle, depth + 1, f) + adaptively(middle, high, depth + 1, f)
}

/// A bond of up to 30 years, with calls and puts on dates or in windows, against the tests' own solver.
fn against_finite_differences(
    sweep: &mut Sweep,
    inputs: &mut Inputs,
    (model, r): (&impl Pde, f64),
    (terms, span): (&dyn Fn(f64) -> (f64, f64), Span),
    case: &impl Debug,
) -> Option<()> {
    against_changing_terms(sweep, inputs, (model, r), (&|_, r| terms(r), span), true, case)
}

/// The drift and the variance at a time and a rate.
type Terms<'a> = &'a dyn Fn(f64, f64) -> (f64, f64);

/// The same for terms that may jump at whole years.
fn against_changing_terms(
    sweep: &mut Sweep,
    inputs: &mut Inputs,
    (model, r): (&impl Pde, f64),
    (terms, span): (Terms, Span),
    is_constant: bool,
    case: &impl Debug,
) -> Option<()> {
    let (period, periods) = (inputs.one_of(&[0.25, 0.5, 1.0, 2.0]), 2 + inputs.below(14));
    let coupon = inputs.uniform(0.0, 0.08);
    let bond = Bond::new(periods, period, coupon);
    let tick = 0.5 * period;
    let mut rights = |strike: f64| -> Vec<Exercise> {
        let first = inputs.below(2 * periods - 1);
        let last = first + 1 + inputs.below(2 * periods - first);
        let right = Exercise { start: 0.0, end: 0.0, strike, accrual: inputs.one_of(&[coupon, coupon, 0.0]) };
        let between = |first: usize, last: usize| Exercise {
            start: tick * first as f64,
            end: tick * last as f64,
            ..right
        };
        match inputs.below(3) {
            0 => Vec::new(),
            1 => (first..=last).map(|date| between(date, date)).collect(),
            _ => vec![between(first, last)],
        }
    };
    let (calls, puts) = (rights(1.02), rights(0.96));
    let Bond { times, amounts } = &bond;
    let problem = Problem { terms, is_constant, span, r, tick, times, amounts, calls: &calls, puts: &puts };
    // Under a strong drift the plain solver is now and then unstable, and has no answer.
    let (expected, doubt) = Some(problem.price(2400, 600)).filter(|(_, doubt)| *doubt < 1e-3)?;
    let result = solve(model, r, Contract::bond(bond.flows(), &calls, &puts));
    let summary = |rights: &[Exercise]| (rights.len(), rights.first().copied());
    let case = (case, r, doubt, period, periods, coupon, summary(&calls), summary(&puts));
    judge(sweep, result, (expected, 3.0 * doubt + 1e-9), amounts[periods - 1], &case);
    Some(())
}

#[test]
fn early_exercise_and_level_dependent_volatility_match_another_solver() {
    Sweep::run("PDE, against another solver", 80, MOST_REFUSED, |sweep, inputs, seed| {
        let (kappa, theta, r) =
            (inputs.log_uniform(0.01, 5.0), inputs.uniform(0.005, 0.1), inputs.log_uniform(0.003, 0.15));
        let above_zero = |scale, high| Span { origin: 0.0, scale, low: 0.0, high };
        match seed % 4 {
            0 => {
                let model = Vasicek::new(kappa - 0.02, theta, inputs.uniform(0.004, 0.02)).unwrap();
                let terms = |r: f64| (model.kappa() * (theta - r), model.sigma().powi(2));
                let span = Span { origin: r, scale: 0.03, low: -2.0, high: 2.0 };
                against_finite_differences(sweep, inputs, (&model, r), (&terms, span), &(seed, model))
            }
            1 => {
                let gamma = inputs.one_of(&[0.25, 0.5, 0.75, 1.0, 1.5, 2.0, 2.5, 3.0]);
                let model = Ckls::new(kappa, theta, inputs.uniform(0.005, 0.04) / 0.05f64.powf(gamma), gamma)
                    .unwrap();
                let terms = |r: f64| (kappa * (theta - r), (model.sigma() * r.powf(gamma)).powi(2));
                let span = above_zero(0.001, if gamma < 1.0 { 50.0 } else { 1e5 });
                against_finite_differences(sweep, inputs, (&model, r), (&terms, span), &(seed, model))
            }
            2 => {
                let model = Dothan::new(inputs.uniform(-0.2, 0.5), inputs.uniform(0.1, 1.2)).unwrap();
                let terms = |r: f64| (model.a() * r, (model.sigma() * r).powi(2));
                against_finite_differences(
                    sweep,
                    inputs,
                    (&model, r),
                    (&terms, above_zero(1e-11, 1e3)),
                    &(seed, model),
                )
            }
            _ => {
                // Black-Karasinski, which does not say that its rates are positive.
                let sigma = inputs.uniform(0.2, 1.2);
                let drift =
                    |r: f64| if r > 0.0 { r * (kappa * (theta / r).ln() + 0.5 * sigma * sigma) } else { 0.0 };
                let model = Diffusion::new(|_, r| LocalTerms::new(drift(r), sigma * r)).with_constant_terms();
                let terms = |r: f64| (drift(r), (sigma * r).powi(2));
                let case = (seed, "lognormal", kappa, theta, sigma);
                against_finite_differences(sweep, inputs, (&model, r), (&terms, above_zero(1e-9, 1e3)), &case)
            }
        }
    });
}

#[test]
fn early_exercise_under_a_stepwise_sigma_matches_another_solver() {
    Sweep::run("PDE, stepwise Hull-White with calls and puts", 20, 0.1, |sweep, inputs, seed| {
        let (kappa, r) = (inputs.log_uniform(0.01, 2.0) - 0.02, inputs.uniform(0.01, 0.06));
        let times = [1.0, 2.0, 4.0, 7.0, 8.0];
        let sigmas = times.map(|_| inputs.log_uniform(0.003, 0.02));
        let flat = [r];
        let curve = Curve::new(&[1.0], &flat, shortrate::Interpolation::LinearZero).unwrap();
        let model = StepwiseHullWhite::new(kappa, &times, &sigmas, curve).unwrap();
        // The solver asks for every node of a step in turn.
        let latest = std::cell::Cell::new((f64::NAN, 0.0));
        let terms = |t: f64, r: f64| {
            if latest.get().0 != t {
                latest.set((t, model.theta(t).unwrap()));
            }
            (latest.get().1 - kappa * r, sigmas[times[..4].partition_point(|&at| at <= t)].powi(2))
        };
        let span = Span { origin: r, scale: 0.03, low: -2.0, high: 2.0 };
        against_changing_terms(sweep, inputs, (&model, r), (&terms, span), false, &(seed, model))
    });
}

/// Adding a constant to CIR's rate gives an affine model with a floor below 0. A grid of the caller's own is
/// never refused for its error, which must still be honest.
#[test]
fn a_shifted_floor_and_the_callers_own_grid_have_honest_errors() {
    Sweep::run("PDE, shifted CIR on other grids", 300, MOST_REFUSED, |sweep, inputs, seed| {
        let (cir, r, shift) = (inputs.cir(), inputs.positive_rate(), inputs.uniform(0.0, 0.03));
        let (kappa, c) = (cir.kappa(), cir.sigma().powi(2));
        let terms = [AffineTerms { a: -kappa, b: kappa * (cir.theta() - shift), c, d: c * shift }];
        let (maturity, kind) = ([inputs.maturity()], inputs.one_of(&[Call, Put]));
        let (spot, expiry) = (cir.at_rate(r).unwrap(), expiry_before(inputs, maturity[0]));
        let strike = strike_near(inputs, in_range(Ok(spot.zcb(maturity[0]).ok()? / spot.zcb(expiry).ok()?))?);
        let expected =
            (shift * maturity[0]).exp() * spot.zcb_option(kind, strike, expiry, maturity[0]).ok()?;
        let right = [Exercise::on(expiry, strike * (shift * (maturity[0] - expiry)).exp())];
        let contract =
            Contract::bond_option(kind, &right, CashFlows::new(&maturity, &[1.0]).unwrap()).unwrap();
        let grid = (inputs.log_uniform(64.0, 1000.0) as u32, inputs.log_uniform(20.0, 400.0) as u32);
        let options = PdeOptions::default().with_grid(grid.0, grid.1).unwrap();
        let model = Affine::piecewise(&[], &terms).unwrap();
        // The rate may be below the floor by a rounding error.
        let result =
            model.pde_price(r - shift + 1e-16, &contract, &options, &mut vec![0.0; options.workspace_len()]);
        judge(
            sweep,
            result,
            (expected, 1e-11),
            f64::MAX,
            &(seed, cir, r, shift, kind, right, maturity, grid),
        );
        Some(())
    });
}
