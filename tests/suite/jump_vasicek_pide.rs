//! Vasicek with jumps against finite differences on its integro-differential equation.

use crate::common::Budget;
use shortrate::OptionKind::{Call, Put};
use shortrate::prelude::*;
use shortrate::{Jumps, Schedule};

const R: f64 = 0.03;
/// The grid reaches this far on each side of `R`, and a jump this far.
const REACH: f64 = 0.12;
const LONGEST_JUMP: f64 = 0.06;
/// In a year, for the finer grid.
const STEPS: u32 = 400;

struct Grid {
    model: JumpVasicek,
    spacing: f64,
    rates: Vec<f64>,
    /// The chance that a jump lands nearest to each node within its reach.
    landings: Vec<f64>,
}

fn cdf(jumps: Jumps, x: f64) -> f64 {
    match jumps {
        Jumps::Normal { mean, deviation } => 0.5 * libm::erfc((mean - x) / deviation / 2f64.sqrt()),
        Jumps::Exponential { up_probability, up_mean, .. } if x > 0.0 => {
            1.0 - up_probability * (-x / up_mean).exp()
        }
        Jumps::Exponential { up_probability, down_mean, .. } => {
            (1.0 - up_probability) * (x / down_mean).exp()
        }
    }
}

impl Grid {
    fn new(model: JumpVasicek, spacing: f64) -> Self {
        let offsets = |reach: f64| {
            let nodes = (reach / spacing).round() as i32;
            (-nodes..=nodes).map(move |i| f64::from(i) * spacing)
        };
        let landing = |x: f64| cdf(model.jumps(), x + 0.5 * spacing) - cdf(model.jumps(), x - 0.5 * spacing);
        let rates = offsets(REACH).map(|x| R + x).collect();
        Self { model, spacing, rates, landings: offsets(LONGEST_JUMP).map(landing).collect() }
    }

    /// How values change with the time to go. Beyond the grid they go on in a straight line.
    fn change(&self, values: &[f64]) -> Vec<f64> {
        let Self { model, spacing, .. } = *self;
        let margin = self.landings.len() / 2;
        let beyond = |edge: f64, inner: f64| (1..margin + 1).map(move |k| edge + k as f64 * (edge - inner));
        let below = beyond(values[0], values[1]).rev();
        let above = beyond(values[values.len() - 1], values[values.len() - 2]);
        let padded: Vec<f64> = below.chain(values.iter().copied()).chain(above).collect();
        let at_node = |(near, r): (&[f64], &f64)| {
            let (down, here, up) = (near[margin - 1], near[margin], near[margin + 1]);
            let drift = model.kappa() * (model.theta() - r) * (up - down) / (2.0 * spacing);
            let diffusion = 0.5 * (model.sigma() / spacing).powi(2) * (up + down - 2.0 * here);
            let jumps: f64 =
                near.iter().zip(&self.landings).map(|(value, chance)| chance * (value - here)).sum();
            drift + diffusion + model.intensity() * jumps - r * here
        };
        padded.windows(self.landings.len()).zip(&self.rates).map(at_node).collect()
    }

    /// By the midpoint rule.
    fn a_year_before(&self, mut values: Vec<f64>) -> Vec<f64> {
        let dt = 1.0 / f64::from(STEPS);
        let moved = |from: &[f64], change: Vec<f64>, dt: f64| -> Vec<f64> {
            from.iter().zip(change).map(|(value, change)| value + dt * change).collect()
        };
        for _ in 0..STEPS {
            let halfway = moved(&values, self.change(&values), 0.5 * dt);
            values = moved(&values, self.change(&halfway), dt);
        }
        values
    }

    /// Today's value of the positive part of `values` in a year. At the kink it takes the mean over the cell.
    fn option(&self, values: Vec<f64>) -> f64 {
        let mut payoffs: Vec<f64> = values.iter().map(|value| value.max(0.0)).collect();
        for (payoff, near) in payoffs[1..].iter_mut().zip(values.windows(3)) {
            let half_range = 0.25 * (near[2] - near[0]).abs();
            if near[1].abs() < half_range {
                *payoff = (near[1] + half_range).powi(2) / (4.0 * half_range);
            }
        }
        self.a_year_before(payoffs)[self.rates.len() / 2]
    }

    /// A bond of two years, a put on it, and a payer swaption of two years. The options expire in a year.
    fn prices(&self, bond_strike: f64, swap_strike: f64) -> [f64; 3] {
        let first = self.a_year_before(vec![1.0; self.rates.len()]);
        let second = self.a_year_before(first.clone());
        let swap =
            first.iter().zip(&second).map(|(first, second)| 1.0 - second - swap_strike * (first + second));
        let sale = first.iter().map(|bond| bond_strike - bond);
        [second[self.rates.len() / 2], self.option(sale.collect()), self.option(swap.collect())]
    }
}

#[test]
fn bonds_and_options_match_finite_differences() {
    let mut budget = Budget::default();
    for (kappa, intensity, jumps) in [
        (0.3, 2.0, Jumps::Normal { mean: 0.002, deviation: 0.006 }),
        (0.0, 0.7, Jumps::Normal { mean: -0.005, deviation: 0.002 }),
        (0.8, 3.0, Jumps::Exponential { up_probability: 0.4, up_mean: 0.004, down_mean: 0.003 }),
        (-0.05, 1.0, Jumps::Exponential { up_probability: 1.0, up_mean: 0.004, down_mean: 0.003 }),
    ] {
        let model = JumpVasicek::new(kappa, 0.04, 0.008, intensity, jumps).unwrap();
        let spot = model.at_rate(R).unwrap();
        let formulas = [
            ("bond", model.zcb(R, 2.0)),
            ("option on a zero", spot.zcb_option(Put, 0.965, 1.0, 2.0)),
            ("swaption", spot.swaption(Call, 0.035, Schedule::new(&[1.0, 2.0, 3.0]).unwrap())),
        ];
        let [coarse, fine] = [1e-3, 5e-4].map(|spacing| Grid::new(model, spacing).prices(0.965, 0.035));
        for (i, (what, formula)) in formulas.into_iter().enumerate() {
            let extrapolated = (4.0 * fine[i] - coarse[i]) / 3.0;
            budget.check(&format!("jumps by PIDE: {what}"), formula.unwrap(), extrapolated, 1e-7, &model);
        }
    }
}
