//! Paths in single precision: their law, their rounding, and the forms in which they come.

use crate::common::{Budget, Inputs, assert_near, assert_relative, mean_and_error};
use shortrate::prelude::*;
use shortrate::{Error, Sampling};

fn paths(model: &impl SimulateF32, r: f32, simulation: &SimulationF32) -> Vec<Vec<f32>> {
    let mut out = vec![0.0; simulation.output_len().unwrap()];
    model.simulate(r, simulation, &mut out).unwrap();
    out.chunks(simulation.path_len().unwrap()).map(<[f32]>::to_vec).collect()
}

/// A path's normals: the first steps of Brownian motion from 0, with the state forgotten at each.
fn normals(seed: u64, path: u64) -> impl Iterator<Item = f64> {
    let mut stepper = VasicekF32::new(1.0, 0.0, 1.0).unwrap().stepper(0.0, 1.0, seed, path).unwrap();
    std::iter::repeat_with(move || stepper.step().unwrap().into())
}

#[test]
fn the_ends_of_paths_have_the_moments_of_eulers_scheme() {
    let (kappa, theta, r, dt, steps) = (0.5, 0.05, 0.03, 0.125, 16);
    let simulation = SimulationF32::new(2.0, steps).unwrap().with_paths(0, 400_000).unwrap();
    let simulation = simulation.with_seed(3).with_record_every(steps).unwrap();
    let vasicek = paths(&VasicekF32::new(0.5, 0.05, 0.02).unwrap(), 0.03, &simulation);
    let cir = paths(&CirF32::new(0.5, 0.05, 0.05).unwrap(), 0.03, &simulation);
    for (paths, constant_noise, rate_noise) in [(vasicek, 0.02 * 0.02, 0.0), (cir, 0.0, 0.05 * 0.05)] {
        let (mut mean, mut variance) = (r, 0.0);
        for _ in 0..steps {
            variance = variance * (1.0f64 - kappa * dt).powi(2) + (constant_noise + rate_noise * mean) * dt;
            mean += kappa * (theta - mean) * dt;
        }
        let ends = || paths.iter().map(|path| f64::from(path[1]));
        let (sample_mean, error) = mean_and_error(ends());
        assert_near(sample_mean, mean, 4.0 * error);
        let (sample_variance, error) = mean_and_error(ends().map(|end| (end - mean).powi(2)));
        assert_near(sample_variance, variance, 4.0 * error);
    }
}

/// The same steps in double precision, from the same normals, show what rounding alone does.
#[test]
fn rounding_does_not_build_up_over_many_small_steps() {
    const STEPS: usize = 10_000_000;
    let mut budget = Budget::default();
    for (sigma, dt, is_cir) in [
        (0.0, 1e-6, false),
        (1e-5, 1e-8, false),
        (0.02, 1e-6, false),
        (0.02, 0.004, false),
        (0.05, 1e-6, true),
    ] {
        let (kappa, theta, start) = (0.3f32, 0.05f32, 0.03f32);
        let mut stepper = match is_cir {
            true => CirF32::new(kappa, theta, sigma).unwrap().stepper(start, dt, 5, 0).unwrap(),
            false => VasicekF32::new(kappa, theta, sigma).unwrap().stepper(start, dt, 5, 0).unwrap(),
        };
        let [kappa, theta, sigma, dt, mut r] = [kappa, theta, sigma, dt, start].map(f64::from);
        let mut worst = 0f64;
        for normal in normals(5, 0).take(STEPS) {
            let spread = sigma * if is_cir { (r * dt).sqrt() } else { dt.sqrt() };
            r += kappa * (theta - r) * dt + spread * normal;
            worst = worst.max((f64::from(stepper.step().unwrap()) - r).abs());
        }
        let spread = sigma * if is_cir { theta } else { 1.0 }.sqrt() / (2.0 * kappa).sqrt();
        budget.check("single path of 1e7 steps, rounding", worst, 0.0, 1e-8 + 1e-4 * spread, &(sigma, dt));
    }
}

#[test]
fn a_path_without_noise_follows_the_mean_in_steps_below_its_last_bit() {
    let model = VasicekF32::new(0.1, 0.05, 0.0).unwrap();
    let simulation = SimulationF32::new(1.0, 10_000_000).unwrap().with_record_every(10_000_000).unwrap();
    let end = model.path::<2>(0.03, &simulation).unwrap()[1];
    assert_relative(end.into(), 0.05 - 0.02 * (-0.1f64).exp(), 2e-7);
}

fn assert_forms_agree(model: &impl SimulateF32, inputs: &mut Inputs) {
    let (every, records) = (1 + inputs.below(4), 1 + inputs.below(9));
    let (horizon, steps) = (inputs.log_uniform(0.01, 1.0) as f32, (every * records) as u32);
    let (seed, count) = (inputs.below(usize::MAX) as u64, inputs.below(40) as u64);
    let first = inputs.one_of(&[0, 7, u64::from(u32::MAX) - 3, u64::MAX - count]);
    let simulation = SimulationF32::new(horizon, steps).unwrap().with_seed(seed);
    let simulation = simulation.with_record_every(every as u32).unwrap();
    for (number, path) in
        (first..first + count).zip(paths(model, 0.02, &simulation.with_paths(first, count).unwrap()))
    {
        assert_eq!(model.path::<10>(0.02, &simulation.with_paths(number, 1).unwrap()).unwrap(), path[..]);
        let mut stepper = model.stepper(0.02, horizon / steps as f32, seed, number).unwrap();
        let stepped: Vec<f32> =
            (0..steps).map(|_| stepper.step().unwrap()).skip(every - 1).step_by(every).collect();
        assert_eq!((path[0], &path[1..]), (0.02, &stepped[..]));
    }
}

#[test]
fn a_path_is_the_same_in_a_range_alone_and_step_by_step() {
    let mut inputs = Inputs::new(8);
    for _ in 0..100 {
        let (kappa, sigma) = (inputs.uniform(0.0, 2.0) as f32, inputs.log_uniform(0.01, 2.0) as f32);
        assert_forms_agree(&VasicekF32::new(kappa, 0.04, sigma).unwrap(), &mut inputs);
        assert_forms_agree(&CirF32::new(kappa, 0.04, sigma).unwrap(), &mut inputs);
    }
}

#[test]
fn antithetic_paths_mirror_each_other() {
    let model = VasicekF32::new(0.4, 0.0, 0.02).unwrap();
    let plain = SimulationF32::new(1.0, 12).unwrap().with_seed(2);
    let paired = plain.with_sampling(Sampling::Antithetic).unwrap();
    let originals = paths(&model, 0.0, &plain.with_paths(0, 25).unwrap());
    for (number, path) in (3..).zip(paths(&model, 0.0, &paired.with_paths(3, 45).unwrap())) {
        let sign = if number % 2 == 0 { 1.0 } else { -1.0 };
        assert_eq!(path, originals[number / 2].iter().map(|r| sign * r).collect::<Vec<_>>());
    }
}

#[test]
fn cir_rates_touch_zero_and_never_go_below() {
    let simulation = SimulationF32::new(10.0, 120).unwrap().with_paths(0, 200).unwrap();
    let rates = paths(&CirF32::new(0.1, 0.01, 0.5).unwrap(), 0.01, &simulation).concat();
    assert!(rates.contains(&0.0) && rates.iter().all(|r| r.is_sign_positive()));
}

#[test]
fn bad_input_is_named_and_writes_nothing() {
    let model = CirF32::new(3.0, 0.05, 0.1).unwrap();
    let simulation = SimulationF32::new(1.0, 2).unwrap();
    let mut out = [7.0; 3];
    assert_eq!(model.simulate(-0.01, &simulation, &mut out), Err(Error::NegativeRate));
    assert_eq!(model.simulate(0.01, &simulation, &mut out[..2]), Err(Error::OutputTooShort));
    assert_eq!(
        model.simulate(0.01, &SimulationF32::new(1.0, 1).unwrap(), &mut out),
        Err(Error::UnstableStep)
    );
    let too_many = simulation.with_paths(0, u64::MAX).unwrap();
    assert_eq!(model.simulate(0.01, &too_many, &mut out), Err(Error::SizeOverflow));
    assert_eq!(out, [7.0; 3]);
    assert_eq!(model.path::<2>(0.01, &simulation), Err(Error::OutputTooShort));
    assert_eq!(simulation.with_sampling(Sampling::Sobol).err(), Some(Error::SobolNeedsDoubles));
    assert_eq!(simulation.with_record_every(3).err(), Some(Error::BadRecordEvery));
    assert_eq!(simulation.with_paths(u64::MAX, 1).err(), Some(Error::BadPathRange));
    assert_eq!(SimulationF32::new(1.0, 0).err(), Some(Error::BadSteps));
    assert_eq!(model.stepper(0.01, 0.0, 0, 0).err(), Some(Error::BadDt));
    assert_eq!(model.stepper(0.01, 1.0, 0, 0).err(), Some(Error::UnstableStep));
}

#[test]
fn a_path_that_overflows_says_so() {
    let model = VasicekF32::new(-100.0, 0.0, 0.1).unwrap();
    let simulation = SimulationF32::new(30.0, 30).unwrap();
    assert_eq!(model.path::<31>(1.0, &simulation), Err(Error::Overflow));
    let mut stepper = model.stepper(1.0, 1.0, 0, 0).unwrap();
    let outcomes: Vec<_> = (0..30).map(|_| stepper.step()).collect();
    assert!(
        outcomes[18].is_ok_and(|r| r > 1e37) && outcomes[19..].iter().all(|&r| r == Err(Error::Overflow))
    );
}
