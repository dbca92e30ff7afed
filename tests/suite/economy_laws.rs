//! Under Gaussian rates the logs of a scenario are linear in its normals. So a path for each normal, with that one at 1,
//! gives their whole law. It is held to the integrals of the stochastic equations, and to the martingale identities.

use crate::common::sweep::Sweep;
use crate::common::{Inputs, curve};
use crate::economies::{Rates, rows};
use shortrate::prelude::*;
use shortrate::{Economy, EconomyIndex, G2Parameters, Interpolation, Scheme, ValidationTest};

/// dx = −κx dt + σ(t) dW, where W is these multiples of independent motions.
#[derive(Clone, Debug)]
struct Process {
    kappa: f64,
    times: Vec<f64>,
    sigmas: Vec<f64>,
    motion: Vec<f64>,
}

/// A process at the horizon, or its integral, times a weight.
type Part<'a> = (&'a Process, bool, f64);

impl Process {
    fn random(inputs: &mut Inputs, horizon: f64, sigma: f64, pieces: usize, motion: Vec<f64>) -> Self {
        let kappa =
            [0.0, 1e-9, -0.3 / horizon.max(5.0), inputs.log_uniform(0.01, 5.0)][inputs.below(6).min(3)];
        let mut times: Vec<f64> = (0..pieces).map(|_| inputs.uniform(0.0, 1.2 * horizon)).collect();
        times.sort_by(f64::total_cmp);
        let draw = |_| if inputs.below(12) == 0 { 0.0 } else { sigma * inputs.uniform(0.3, 1.5) };
        Self { kappa, sigmas: (0..pieces).map(draw).collect(), times, motion }
    }

    /// What a unit shock at `t` adds by the horizon.
    fn effect(&self, is_integral: bool, t: f64, horizon: f64) -> f64 {
        let sigma = self.sigmas[self.times.partition_point(|&time| time < t).min(self.times.len() - 1)];
        let age = horizon - t;
        match (is_integral, self.kappa) {
            (true, 0.0) => sigma * age,
            (true, kappa) => sigma * -(-kappa * age).exp_m1() / kappa,
            (false, kappa) => sigma * (-kappa * age).exp(),
        }
    }
}

/// By Gauss's rule of three points, on panels that end at each break.
fn covariance(first: &[Part], second: &[Part], horizon: f64) -> f64 {
    let breaks = first.iter().chain(second).flat_map(|part| &part.0.times).copied();
    let graded = (0..=400).map(|panel| horizon * (1.0 - (f64::from(panel) / 400.0).powi(3)));
    let mut ends: Vec<f64> = breaks.filter(|&time| time < horizon).chain(graded).collect();
    ends.sort_by(f64::total_cmp);
    let shock = |parts: &[Part], t: f64| {
        let mut shock = [0.0; 10];
        for (process, is_integral, weight) in parts {
            let effect = weight * process.effect(*is_integral, t, horizon);
            shock.iter_mut().zip(&process.motion).for_each(|(total, share)| *total += effect * share);
        }
        shock
    };
    let mut total = 0.0;
    for panel in ends.windows(2) {
        let half = 0.5 * (panel[1] - panel[0]);
        for (node, weight) in [(-0.6f64.sqrt(), 5.0 / 9.0), (0.0, 8.0 / 9.0), (0.6f64.sqrt(), 5.0 / 9.0)] {
            let t = panel[0] + half * (1.0 + node);
            total += half * weight * dot(&shock(first, t), &shock(second, t));
        }
    }
    total
}

fn dot(first: &[f64], second: &[f64]) -> f64 {
    first.iter().zip(second).map(|(a, b)| a * b).sum()
}

fn unit(vector: Vec<f64>) -> Vec<f64> {
    let length = dot(&vector, &vector).sqrt();
    vector.iter().map(|entry| entry / length).collect()
}

#[derive(Debug)]
struct Index {
    process: Process,
    is_price: bool,
    on_breakevens: bool,
    premium: f64,
}

#[derive(Debug)]
struct World {
    times: Vec<f64>,
    factors: Vec<Process>,
    indices: Vec<Index>,
    risk_price: f64,
    has_factor_rows: bool,
}

const THETA: f64 = 0.02;
const INFLATION: f64 = 0.045;

impl World {
    fn random(inputs: &mut Inputs) -> Self {
        let horizon = inputs.log_uniform(0.01, 100.0);
        let mut times: Vec<f64> =
            (0..inputs.below(4)).map(|_| inputs.uniform(0.0, horizon)).chain([horizon]).collect();
        times.sort_by(f64::total_cmp);
        let sigma = 0.01 / (horizon / 30.0).max(1.0);
        let mut factors = vec![];
        if inputs.below(2) == 0 {
            let pieces = 1 + inputs.below(4);
            factors.push(Process::random(inputs, horizon, sigma, pieces, vec![1.0]));
        } else {
            let rho: f64 = [-1.0, 1.0, -0.9999999, inputs.uniform(-1.0, 1.0)][inputs.below(7).min(3)];
            factors.push(Process::random(inputs, horizon, sigma, 1, vec![1.0]));
            factors.push(Process::random(inputs, horizon, sigma, 1, vec![rho, (1.0 - rho * rho).sqrt()]));
            if inputs.below(6) == 0 {
                factors[1].kappa = factors[0].kappa;
            }
        }
        let is_real_world = inputs.below(2) == 0;
        let mut indices = vec![];
        for number in 0..1 + inputs.below(4) {
            // In the risk-neutral world an index may have no motion of its own.
            let own = if !is_real_world && inputs.below(5) == 0 { 0.0 } else { inputs.uniform(0.5, 2.0) };
            let motion = unit((0..2 + number).map(|_| inputs.uniform(-1.0, 1.0)).chain([own]).collect());
            let is_price = inputs.below(2) == 0;
            let pieces = 1 + inputs.below(3);
            let mut process =
                Process::random(inputs, horizon, if is_price { sigma } else { 0.2 }, pieces, motion);
            process.kappa *= f64::from(u8::from(is_price));
            let earns = is_real_world && !process.sigmas.contains(&0.0);
            let most = if is_price { 0.1 * sigma / process.kappa.abs().max(0.1) } else { 0.03 };
            let premium = if earns { inputs.uniform(-most, most) } else { 0.0 };
            indices.push(Index { process, is_price, on_breakevens: inputs.below(2) == 0, premium });
        }
        let risk_price = if is_real_world { inputs.uniform(-0.2, 0.2) } else { 0.0 };
        let has_factor_rows = factors.len() == 2 && inputs.below(2) == 0;
        Self { times, factors, indices, risk_price, has_factor_rows }
    }

    /// `None` if the short rate has no shock.
    fn rate_motion(&self) -> Option<Vec<f64>> {
        let [first, second] = &self.factors[..] else { return Some(vec![1.0]) };
        let shock =
            vec![first.sigmas[0] + second.sigmas[0] * second.motion[0], second.sigmas[0] * second.motion[1]];
        (shock != [0.0; 2]).then(|| unit(shock))
    }

    fn rates(&self) -> Box<dyn Rates + '_> {
        let curve = curve(0, Interpolation::LogLinearDiscount);
        let first = &self.factors[0];
        let Some(second) = self.factors.get(1) else {
            let model = StepwiseHullWhite::new(first.kappa, &first.times, &first.sigmas, curve).unwrap();
            return Box::new((model, curve.forward(0.0).unwrap()));
        };
        let (kappa, sigma, rho) = (first.kappa, first.sigmas[0], second.motion[0]);
        let parameters =
            G2Parameters { kappa, sigma, second_kappa: second.kappa, second_sigma: second.sigmas[0], rho };
        let model = G2::new(parameters, curve).unwrap();
        Box::new((model, model.initial_state().unwrap()))
    }

    fn described(&self) -> Vec<EconomyIndex<'_>> {
        let breakevens = curve(1, Interpolation::LinearZero);
        let describe = |Index { process, is_price, on_breakevens, premium }: &Index| {
            match (is_price, on_breakevens) {
                (false, _) => EconomyIndex::total_return(0.0),
                (true, false) => EconomyIndex::price_index(process.kappa, THETA, 0.0, INFLATION),
                (true, true) => EconomyIndex::price_index_on_breakevens(process.kappa, 0.0, breakevens),
            }?
            .with_risk_premium(*premium)
        };
        let with_sigmas = |index| describe(index)?.with_sigmas(&index.process.times, &index.process.sigmas);
        self.indices.iter().map(with_sigmas).map(Result::unwrap).collect()
    }
}

/// A column at the horizon, or its log: its mean, and what each normal adds to it.
struct Law {
    mean: f64,
    loadings: Vec<f64>,
}

fn laws(world: &World, economy: &Economy, is_log: &[bool]) -> shortrate::Result<Vec<Law>> {
    let normals_in_path = world.times.len() * (world.factors.len() + 1 + is_log.len() - 2);
    let mut normals = vec![0.0; (normals_in_path + 1) * normals_in_path];
    normals.iter_mut().step_by(normals_in_path + 1).take(normals_in_path).for_each(|normal| *normal = 1.0);
    let simulation = Simulation::on_times(&world.times)?.with_scheme(Scheme::Exact);
    let simulation = simulation.with_paths(0, normals_in_path as u64 + 1)?.with_normals(&normals)?;
    let scenarios = world.rates().scenarios(&simulation, economy)?;
    let path_len = (world.times.len() + 1) * is_log.len();
    let law = |(column, &is_log): (usize, &bool)| {
        let at_horizon =
            scenarios.chunks(path_len).map(|path| path[path_len - economy.record_len() + column]);
        let mut loadings: Vec<f64> =
            at_horizon.map(|value| if is_log { value.ln() } else { value }).collect();
        let mean = loadings.pop().unwrap();
        Law { mean, loadings: loadings.iter().map(|value| value - mean).collect() }
    };
    Ok(is_log.iter().enumerate().map(law).collect())
}

/// The log of the mean of the product of two lognormal columns.
fn log_value(first: &Law, second: &Law) -> f64 {
    let variance: f64 = first.loadings.iter().zip(&second.loadings).map(|(a, b)| (a + b).powi(2)).sum();
    first.mean + second.mean + 0.5 * variance
}

fn check_world(sweep: &mut Sweep, inputs: &mut Inputs, seed: u64) -> Option<()> {
    let world = World::random(inputs);
    let horizon = *world.times.last().unwrap();
    let rate_motion = world.rate_motion()?;
    let mut motions: Vec<Vec<f64>> = world.indices.iter().map(|index| index.process.motion.clone()).collect();
    if world.has_factor_rows {
        motions.splice(0..0, world.factors.iter().map(|factor| factor.motion.clone()));
    } else {
        motions.insert(0, rate_motion.clone());
    }
    let matrix: Vec<f64> =
        motions.iter().flat_map(|row| motions.iter().map(|column| dot(row, column))).collect();
    // Given only the short rate's row, an index is independent of what else moves the factors.
    if !world.has_factor_rows && world.factors.len() == 2 {
        return check_columns(sweep, &world, &matrix, Some(&rate_motion), horizon, seed);
    }
    check_columns(sweep, &world, &matrix, None, horizon, seed)
}

fn check_columns(
    sweep: &mut Sweep,
    world: &World,
    matrix: &[f64],
    only_motion: Option<&[f64]>,
    horizon: f64,
    seed: u64,
) -> Option<()> {
    let case = (seed, world);
    let economy = Economy::new(&[]).unwrap().with_indices(&world.described(), matrix).unwrap();
    let economy = economy.with_risk_price(world.risk_price).unwrap();
    // The part of a factor's motion that the indices do not share is moved to a motion of its own.
    let apart = |factor: &Process| {
        let Some(shared) = only_motion else { return factor.clone() };
        let along = dot(&factor.motion, shared);
        let mut motion = vec![0.0; 10];
        (motion[0], motion[1]) = (along * shared[0], along * shared[1]);
        motion[9] = dot(&factor.motion, &[-shared[1], shared[0]]);
        Process { motion, ..factor.clone() }
    };
    let factors: Vec<Process> = world.factors.iter().map(apart).collect();
    let of_rates = |is_integral, weight| factors.iter().map(move |factor| (factor, is_integral, weight));
    let mut columns: Vec<(Vec<Part>, bool)> =
        vec![(of_rates(false, 1.0).collect(), false), (of_rates(true, -1.0).collect(), true)];
    for Index { process, is_price, .. } in &world.indices {
        if *is_price {
            columns.extend([(vec![(process, false, 1.0)], false), (vec![(process, true, 1.0)], true)]);
        } else {
            columns.push((of_rates(true, 1.0).chain([(process, false, 1.0)]).collect(), true));
        }
    }
    let is_log: Vec<bool> = columns.iter().map(|column| column.1).collect();
    let laws = match laws(world, &economy, &is_log) {
        Ok(laws) => laws,
        Err(error) => {
            sweep.refused(error, &case);
            return Some(());
        }
    };

    // A real-world deflator has the change of measure too, which the identities below check.
    let compared: Vec<usize> =
        (0..columns.len()).filter(|&column| column != 1 || world.risk_price == 0.0).collect();
    let is_degenerate = world.factors.get(1).is_some_and(|second| {
        second.motion[1] < 1e-3 || second.sigmas[0] == 0.0 || world.factors[0].sigmas[0] == 0.0
    }) || world.indices.iter().any(|index| index.process.motion.last() == Some(&0.0));
    let share = if is_degenerate { 3e-5 } else { 1e-8 };
    for &first in &compared {
        for &second in compared.iter().filter(|&&second| second <= first) {
            let spread = |column: usize| dot(&laws[column].loadings, &laws[column].loadings).sqrt() + 1e-6;
            let expected = covariance(&columns[first].0, &columns[second].0, horizon);
            let found = dot(&laws[first].loadings, &laws[second].loadings);
            sweep.answered(found, expected, share * spread(first) * spread(second), &(first, second, case));
        }
    }

    let bound = if is_degenerate { 1e-5 } else { 1e-10 };
    let simulation =
        Simulation::new(horizon, 1).unwrap().with_paths(0, 2).unwrap().with_scheme(Scheme::Exact);
    let mut validation = world.rates().validation(&simulation, &economy, &[]).unwrap();
    validation.add(&simulation, &world.rates().scenarios(&simulation, &economy).unwrap()).unwrap();
    let nothing = Law { mean: 0.0, loadings: vec![0.0; laws[1].loadings.len()] };
    for row in rows(&validation, ValidationTest::Martingales) {
        let paid = if row.column == 1 { &nothing } else { &laws[row.column] };
        sweep.answered(log_value(&laws[1], paid), row.expected.ln(), bound, &(row.column, case));
    }
    let log_bond = -horizon * curve(0, Interpolation::LogLinearDiscount).zero_yield(horizon).unwrap();
    sweep.answered(log_value(&laws[1], &nothing), log_bond, bound, &case);
    let mut column = 2;
    for Index { process, is_price, on_breakevens, premium } in &world.indices {
        if !is_price {
            // Its log grows by the rate's integral, whose mean the price of risk moves, and by the premium.
            let motion =
                Process { kappa: 0.0, times: vec![1.0], sigmas: vec![1.0], motion: world.rate_motion()? };
            let integral: Vec<Part> = world.factors.iter().map(|factor| (factor, true, 1.0)).collect();
            let moved = world.risk_price * covariance(&integral, &[(&motion, false, 1.0)], horizon);
            let own = [(process, false, 1.0)];
            let convexity =
                0.5 * (covariance(&integral, &integral, horizon) - covariance(&own, &own, horizon));
            let expected = -log_bond + convexity + moved + premium * horizon;
            sweep.answered(laws[column].mean, expected, 100.0 * bound, &(column, case));
            sweep.answered(log_value(&laws[1], &laws[column]), 0.0, bound, &(column, case));
        } else if *on_breakevens {
            let breakeven = horizon * curve(1, Interpolation::LinearZero).zero_yield(horizon).unwrap();
            sweep.answered(
                log_value(&laws[1], &laws[column + 1]),
                log_bond + breakeven,
                bound,
                &(column, case),
            );
        } else {
            let level = THETA + premium;
            let expected = level + (INFLATION - level) * (-process.kappa * horizon).exp();
            sweep.answered(laws[column].mean, expected, 1e-14, &(column, case));
        }
        column += 1 + usize::from(*is_price);
    }
    Some(())
}

#[test]
fn exact_steps_of_any_length_have_the_joint_law() {
    Sweep::run("economies' exact steps", 300, 0.0, check_world);
}

#[test]
fn inflation_on_breakevens_is_the_growth_of_its_index() {
    let breakevens = curve(0, Interpolation::MonotoneCubic);
    let index = EconomyIndex::price_index_on_breakevens(0.1, 0.02, breakevens).unwrap();
    let economy = Economy::new(&[]).unwrap().with_indices(&[index], &[1.0, 0.6, 0.6, 1.0]).unwrap();
    let times = [17.0 - 1e-3, 17.0, 17.0 + 1e-3];
    let simulation =
        Simulation::on_times(&times).unwrap().with_scheme(Scheme::Exact).with_normals(&[0.0; 12]).unwrap();
    let path = crate::economies::hull_white().scenarios(&simulation, &economy).unwrap();
    crate::common::assert_near(path[2 * 4 + 2], (path[3 * 4 + 3] / path[4 + 3]).ln() / 2e-3, 1e-9);
}
