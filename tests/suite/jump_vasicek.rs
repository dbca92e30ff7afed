//! Vasicek with jumps.

use crate::common::assert_near;
use shortrate::OptionKind::{Call, Put};
use shortrate::prelude::*;
use shortrate::{Error, History, JumpKind, Jumps, MonteCarlo, Payoff, Schedule, Scheme, Tally};

const NORMAL: Jumps = Jumps::Normal { mean: 0.002, deviation: 0.006 };
const EXPONENTIAL: Jumps = Jumps::Exponential { up_probability: 0.4, up_mean: 0.006, down_mean: 0.004 };
const R: f64 = 0.03;

fn model(kappa: f64, sigma: f64, intensity: f64, jumps: Jumps) -> JumpVasicek {
    JumpVasicek::new(kappa, 0.04, sigma, intensity, jumps).unwrap()
}

#[test]
fn matches_mpmath() {
    let mut worst = [0f64; 4];
    for line in include_str!("../reference/jump_vasicek.csv").lines().skip(1) {
        let cells: Vec<f64> = line.split(',').map(|cell| cell.parse().unwrap()).collect();
        let [exponential, kappa, theta, sigma, intensity, first, second, third] =
            cells[..8].try_into().unwrap();
        let [r, expiry, maturity, x, strike, bond, pdf, cdf, call] = cells[8..].try_into().unwrap();
        let jumps = if exponential == 1.0 {
            Jumps::Exponential { up_probability: first, up_mean: second, down_mean: third }
        } else {
            Jumps::Normal { mean: first, deviation: second }
        };
        let model = JumpVasicek::new(kappa, theta, sigma, intensity, jumps).unwrap();
        let law = model.transition(r, expiry).unwrap();
        let errors = [
            model.zcb(r, maturity).unwrap() / bond - 1.0,
            law.pdf(x).unwrap() / pdf - 1.0,
            law.cdf(x).unwrap() - cdf,
            model.at_rate(r).unwrap().zcb_option(Call, strike, expiry, maturity).unwrap() - call,
        ];
        worst = std::array::from_fn(|i| worst[i].max(errors[i].abs()));
        assert_near(law.quantile(cdf).unwrap(), x, 1e-14 / pdf + 1e-16);
    }
    println!("bond, pdf, cdf, call: {worst:?}");
    assert!(worst.iter().zip([1e-15, 2e-14, 4e-15, 2e-15]).all(|(&error, limit)| error < limit));
}

#[test]
fn reduces_to_vasicek() {
    let plain = Vasicek::new(0.2, 0.04, 0.01).unwrap();
    let schedule = Schedule::new(&[1.0, 2.0, 3.0, 4.0]).unwrap();
    fn figures(spot: impl OptionPricing, law: impl Distribution, schedule: Schedule) -> [f64; 6] {
        [
            spot.swaption(Call, 0.035, schedule),
            spot.cap(Put, 0.035, schedule),
            spot.rate_option(Call, 0.035, 2.0),
            law.log_pdf(0.02),
            law.cdf(0.02),
            law.quantile(0.9),
        ]
        .map(Result::unwrap)
    }
    let expected = figures(plain.at_rate(R).unwrap(), plain.transition(R, 2.0).unwrap(), schedule);
    for jumps in [NORMAL, EXPONENTIAL] {
        for intensity in [0.0, 1e-300, 1e-200, 1e-16] {
            let model = model(0.2, 0.01, intensity, jumps);
            let actual = figures(model.at_rate(R).unwrap(), model.transition(R, 2.0).unwrap(), schedule);
            actual
                .into_iter()
                .zip(expected)
                .for_each(|(actual, expected)| assert_near(actual, expected, 4e-15));
            assert_near(model.zcb(R, 10.0).unwrap(), plain.zcb(R, 10.0).unwrap(), 2e-16);
        }
    }
}

/// With only jumps up and an intensity of κ, the stationary law is exponential.
#[test]
fn far_tails_keep_their_digits_without_diffusion() {
    let model =
        model(1.0, 0.0, 1.0, Jumps::Exponential { up_probability: 1.0, up_mean: 0.01, down_mean: 1.0 });
    let law = model.transition(0.04, 60.0).unwrap();
    for sizes in [0.001, 0.5, 3.0, 40.0, 300.0] {
        assert_near(law.upper_tail(0.04 + 0.01 * sizes).unwrap().ln(), -sizes, 1e-12);
        assert_near(law.log_pdf(0.04 + 0.01 * sizes).unwrap(), 100f64.ln() - sizes, 1e-12);
    }
    assert_eq!((law.cdf(0.039), law.pdf(0.039)), (Ok(0.0), Ok(0.0)));
}

/// At κ = 0, normal jumps give a Poisson mixture of normals.
#[test]
fn matches_the_poisson_mixture() {
    for (sigma, intensity, mean, deviation) in [
        (0.0, 2.0, 0.002, 0.006),
        (1e-9, 0.3, -0.01, 0.002),
        (0.01, 200.0, 0.0, 0.001),
        (1e-4, 5.0, 0.0025, 2e-4),
    ] {
        let model = model(0.0, sigma, intensity, Jumps::Normal { mean, deviation });
        let law = model.transition(0.0, 1.0).unwrap();
        for x in [-0.05, -0.004, 1e-9, 0.0026, 0.03, 0.1] {
            let mut chance = f64::exp(-intensity);
            let mut expected = 0.0;
            for count in (0..600).map(f64::from) {
                let variance = sigma * sigma + count * deviation * deviation;
                if variance > 0.0 {
                    let height = (-0.5 * (x - count * mean).powi(2) / variance).exp();
                    expected += chance * height / (std::f64::consts::TAU * variance).sqrt();
                }
                chance *= intensity / (count + 1.0);
            }
            assert_near(law.pdf(x).unwrap(), expected, 1e-10 * expected);
        }
    }
}

#[test]
fn options_solve_the_pricing_equation() {
    let (kappa, sigma, intensity, h) = (0.3, 0.008, 2.0, 2e-5);
    let model = model(kappa, sigma, intensity, EXPONENTIAL);
    let value = |r: f64, t: f64| model.at_rate(r).unwrap().zcb_option(Put, 0.9, 1.0 - t, 4.0 - t).unwrap();
    // Simpson's rule over an exponential jump.
    let after = |mean: f64| -> f64 {
        let weight = |i: i32| if i == 0 { 1.0 } else { f64::from(2 + i % 2 * 2) } * 0.04 / 3.0;
        let term = |size: f64| (-size).exp() * (value(R + mean * size, 0.0) - value(R, 0.0));
        (0..500).map(|i| weight(i) * term(0.04 * f64::from(i))).sum()
    };
    let [down, here, up] = [R - h, R, R + h].map(|r| value(r, 0.0));
    let by_time = (value(R, h) - value(R, -h)) / (2.0 * h);
    let drift = kappa * (0.04 - R) * (up - down) / (2.0 * h);
    let diffusion = 0.5 * sigma * sigma * (up + down - 2.0 * here) / (h * h);
    let jumps = intensity * (0.4 * after(0.006) + 0.6 * after(-0.004));
    assert_near(by_time + drift + diffusion + jumps, R * here, 1e-8);
}

#[test]
fn sensitivities_match_bumps() {
    for jumps in [NORMAL, EXPONENTIAL] {
        let spot = |kappa, sigma, r| model(kappa, sigma, 2.0, jumps).at_rate(r).unwrap();
        let price = |kappa, sigma, r| spot(kappa, sigma, r).zcb_option(Put, 0.88, 1.0, 4.0).unwrap();
        let found = spot(0.3, 0.01, R).zcb_option_sensitivities(Put, 0.88, 1.0, 4.0).unwrap();
        let h = 1e-6;
        assert_near(found.kappa, (price(0.3 + h, 0.01, R) - price(0.3 - h, 0.01, R)) / (2.0 * h), 1e-8);
        assert_near(found.sigma, (price(0.3, 0.01 + h, R) - price(0.3, 0.01 - h, R)) / (2.0 * h), 1e-7);
        let bend = price(0.3, 0.01, R + 1e-5) + price(0.3, 0.01, R - 1e-5) - 2.0 * found.price;
        assert_near(found.gamma, bend / 1e-10, 1e-3);
    }
}

#[test]
fn monte_carlo_agrees_in_two_long_steps() {
    let simulation =
        Simulation::new(4.0, 2).unwrap().with_scheme(Scheme::Exact).with_paths(0, 200_000).unwrap();
    for jumps in [NORMAL, EXPONENTIAL] {
        for (kappa, sigma) in [(0.8, 0.01), (0.0, 0.005), (1.5, 0.0), (-0.1, 1e-8)] {
            let model = model(kappa, sigma, 1.5, jumps);
            let option = |kind, strike| model.at_rate(R).unwrap().rate_option(kind, strike, 4.0).unwrap();
            for (payoff, expected) in [
                (Payoff::Bond, model.zcb(R, 4.0).unwrap()),
                (Payoff::RateOption(Call, 0.045), option(Call, 0.045)),
                (Payoff::RateOption(Put, 0.038), option(Put, 0.038)),
            ] {
                let mut tally = Tally::default();
                model.monte_carlo(R, &simulation, &MonteCarlo::new(payoff), &mut [], &mut tally).unwrap();
                let estimate = tally.estimate().unwrap();
                assert_near(estimate.value, expected, 4.0 * estimate.standard_error);
            }
        }
    }
}

#[test]
fn scenarios_are_martingales_and_do_not_depend_on_their_block() {
    let model = model(0.3, 0.01, 3.0, NORMAL);
    let simulation = Simulation::new(2.0, 1).unwrap().with_scheme(Scheme::Exact);
    let run = |first, paths, risk_price| {
        let simulation = simulation.with_paths(first, paths).unwrap();
        let mut out = vec![0.0; simulation.scenarios_len(1).unwrap()];
        model.scenarios(R, &simulation, &[3.0], risk_price, &mut out).map(|()| out)
    };
    for risk_price in [0.0, 0.2] {
        let all = run(0, 100_000, risk_price).unwrap();
        assert_eq!(run(37, 1, risk_price).unwrap(), all[37 * 6..38 * 6]);
        let values = || all.chunks(6).map(|path| path[4] * (-3.0 * path[5]).exp());
        let mean = values().sum::<f64>() / 1e5;
        let error = values().map(|value| (value - mean).powi(2)).sum::<f64>().sqrt() / 1e5;
        assert_near(mean, model.zcb(R, 5.0).unwrap(), 4.0 * error);
    }
}

fn parameters(jumps: Jumps) -> Vec<f64> {
    match jumps {
        Jumps::Normal { mean, deviation } => vec![mean, deviation],
        Jumps::Exponential { up_probability, up_mean, down_mean } => vec![up_probability, up_mean, down_mean],
    }
}

#[test]
fn recovers_simulated_parameters_at_even_and_uneven_times() {
    let times: Vec<f64> = (0..=6000).map(|i| f64::from(i + i / 5 * 2) / 365.0).collect();
    for (jumps, kind) in [(NORMAL, JumpKind::Normal), (EXPONENTIAL, JumpKind::Exponential)] {
        for is_even in [true, false] {
            let simulation =
                if is_even { Simulation::new(24.0, 6000) } else { Simulation::on_times(&times[1..]) };
            let mut rates = vec![0.0; 6001];
            let truth = model(2.0, 0.01, 25.0, jumps);
            truth.simulate(R, &simulation.unwrap().with_scheme(Scheme::Exact), &mut rates).unwrap();
            let history = if is_even {
                History::evenly_spaced(&rates, 0.004)
            } else {
                History::at_times(&rates, &times)
            };
            let fit = JumpVasicek::fit(&history.unwrap(), kind).unwrap();
            assert!(fit.converged && !fit.trending && !fit.sigma_on_bound && !fit.jumps_on_bound, "{fit:?}");
            let (found, errors) = (fit.model, fit.standard_errors);
            assert_near(found.kappa(), 2.0, 3.5 * errors.kappa);
            assert_near(found.theta(), 0.04, 3.5 * errors.theta);
            assert_near(found.sigma(), 0.01, 3.5 * errors.sigma);
            assert_near(found.intensity(), 25.0, 3.5 * errors.intensity);
            assert!(errors.kappa < 0.3 && errors.sigma < 2e-4 && errors.intensity < 2.0, "{errors:?}");
            let [found, truth, errors] = [found.jumps(), jumps, errors.jumps].map(parameters);
            for i in 0..found.len() {
                assert_near(found[i], truth[i], 3.5 * errors[i]);
                assert!(errors[i] < 0.2 * truth[i]);
            }
            if is_even {
                let step = |pair: &[f64]| fit.model.transition(pair[0], 0.004)?.log_pdf(pair[1]);
                let exact: f64 = rates.windows(2).map(|pair| step(pair).unwrap()).sum();
                assert_near(fit.objective, exact, 1e-3);
            }
        }
    }
}

#[test]
fn repeated_rates_put_sigma_on_its_floor() {
    let mut rates = vec![0.0; 1001];
    model(0.05, 0.0, 40.0, NORMAL).simulate(R, &Simulation::new(4.0, 1000).unwrap(), &mut rates).unwrap();
    rates.iter_mut().for_each(|rate| *rate = (*rate * 1e3).round() / 1e3);
    let fit = JumpVasicek::fit(&History::evenly_spaced(&rates, 0.004).unwrap(), JumpKind::Normal).unwrap();
    assert!(fit.sigma_on_bound && fit.standard_errors.sigma.is_infinite(), "{fit:?}");
    assert_near(fit.model.sigma() * 0.004f64.sqrt(), 0.4e-3, 1e-12);
}

#[test]
fn refusals_name_their_cause() {
    let down = |up_probability, down_mean| Jumps::Exponential { up_probability, up_mean: 0.01, down_mean };
    let new = |intensity, jumps| JumpVasicek::new(0.0, 0.0, 0.01, intensity, jumps);
    assert_eq!(new(-1.0, NORMAL), Err(Error::BadIntensity));
    assert_eq!(new(1.0, down(1.5, 0.1)), Err(Error::BadUpProbability));
    assert_eq!(new(1.0, down(0.5, 0.0)), Err(Error::BadJumpSize));
    let model = new(1.0, down(0.0, 0.125)).unwrap();
    assert_eq!([model.zcb(R, 8.0), model.forward(R, 9.0)], [Err(Error::InfiniteBond); 2]);
    let plain = Vasicek::new(0.0, 0.0, 0.01).unwrap().zero_yield(R, 7.999).unwrap();
    assert_near(model.zero_yield(R, 7.999).unwrap(), plain + 1.0 - 8.0 * 8000f64.ln() / 7.999, 1e-11);
    assert_eq!(model.at_rate(R).unwrap().zcb_option(Call, 0.5, 1.0, 8.5), Err(Error::InfiniteBond));
    assert_eq!(model.path::<2>(R, &Simulation::new(101.0, 1).unwrap()), Err(Error::TooManyJumps));
    let short = History::evenly_spaced(&[0.01, 0.02, 0.04, 0.03], 1.0).unwrap();
    assert_eq!(JumpVasicek::fit(&short, JumpKind::Normal), Err(Error::TooFewForJumps));
}
