//! Random histories and bounds, over all that a user may pass.

use super::Method;
use crate::common::Inputs;
use shortrate::{Cir, FitOptions, History, Parameter, Scheme, Simulate, Simulation};

pub type Bounds = Option<(f64, f64)>;

#[derive(Debug)]
pub struct Case {
    pub rates: Vec<f64>,
    pub times: Vec<f64>,
    /// The step, if the history is given as evenly spaced.
    pub dt: Option<f64>,
    pub shift: f64,
    pub kappa: Bounds,
    pub theta: Bounds,
    pub gamma: Bounds,
}

fn chance(inputs: &mut Inputs, probability: f64) -> bool {
    inputs.uniform(0.0, 1.0) < probability
}

fn normal(inputs: &mut Inputs) -> f64 {
    (-2.0 * inputs.uniform(1e-300, 1.0).ln()).sqrt() * inputs.uniform(0.0, std::f64::consts::TAU).cos()
}

/// Even steps, weekdays, missing observations, or steps of any length.
fn times(inputs: &mut Inputs, len: usize, dt: f64, spacing: usize) -> Vec<f64> {
    let mut units = 0.0;
    let mut next = |i: usize| {
        let time = units * dt;
        units += match spacing {
            0..=3 => 1.0,
            4 if i % 5 == 4 => 3.0,
            4 => 1.0,
            5 => inputs.log_uniform(1.0, 5.0).floor(),
            _ => inputs.log_uniform(0.05, 10.0),
        };
        time
    };
    (0..len).map(&mut next).collect()
}

/// A diffusion with any of: a trend, no memory, jumps, noise in the quotes, a floor near zero, and rounding.
fn rates(inputs: &mut Inputs, times: &[f64]) -> Vec<f64> {
    let years = times[times.len() - 1];
    let level = inputs.log_uniform(2e-4, 0.3);
    let kappa = match inputs.below(6) {
        0 => -inputs.uniform(0.0, 3.0) / years,
        1 => 1e-3 / years,
        2 => inputs.log_uniform(0.5, 20.0) * times.len() as f64 / years,
        _ => inputs.log_uniform(0.3, 30.0) / years,
    };
    let theta = level * inputs.uniform(-0.3, 2.0);
    let trend = if chance(inputs, 0.25) { level * inputs.uniform(-1.0, 5.0) / years } else { 0.0 };
    let gamma = [0.0, 0.5, 1.0, 1.5][inputs.below(4)];
    let sigma = level * inputs.log_uniform(0.01, 2.0) * (1.0 / years + kappa.max(0.0)).sqrt();
    let jumps = if chance(inputs, 0.2) { 3.0 / times.len() as f64 } else { 0.0 };
    let noise = if chance(inputs, 0.15) { inputs.log_uniform(1e-3, 0.2) } else { 0.0 };
    let floor = if chance(inputs, 0.2) { -level } else { level * inputs.log_uniform(1e-6, 0.1) };
    let tick = [0.0, 0.0, 1e-5, 1e-4, 1e-4, 25e-4][inputs.below(6)];
    let tick = if tick > level / 3.0 { 1e-5 } else { tick };

    let mut rate = level;
    let mut quotes = Vec::new();
    for (i, time) in times.iter().enumerate() {
        let quote = rate * (noise * normal(inputs)).exp();
        quotes.push(if tick > 0.0 { (quote / tick).round() * tick } else { quote });
        let dt = times.get(i + 1).map_or(0.0, |next| next - time);
        let span = |rate: f64| -(-rate * dt).exp_m1() / rate;
        let volatility = sigma * (rate / level).abs().min(5.0).powf(gamma);
        rate += (kappa * (theta - rate) + trend) * span(kappa)
            + volatility * span(2.0 * kappa).sqrt() * normal(inputs);
        if chance(inputs, jumps) {
            rate += level * normal(inputs);
        }
        rate = floor + (rate - floor).abs();
    }
    quotes
}

/// CIR far from the Feller condition, which spends long spells many orders of magnitude below a basis point.
fn grazing_rates(inputs: &mut Inputs, times: &[f64]) -> Vec<f64> {
    let kappa = inputs.log_uniform(2.0, 30.0) / times[times.len() - 1];
    let theta = inputs.log_uniform(1e-3, 0.05);
    let shape = inputs.log_uniform(0.1, 1.0);
    let model = Cir::new(kappa, theta, (2.0 * kappa * theta / shape).sqrt()).unwrap();
    let simulation = Simulation::on_times(&times[1..]).unwrap().with_scheme(Scheme::Exact);
    model
        .steps(theta, &simulation.with_seed(inputs.below(1 << 30) as u64))
        .unwrap()
        .map(Result::unwrap)
        .collect()
}

/// None, a held value, one side, or both.
fn bounds(inputs: &mut Inputs, value: impl Fn(&mut Inputs) -> f64) -> Bounds {
    let far = [1e3, 1e9, f64::MAX][inputs.below(3)];
    let (a, b) = (value(inputs), value(inputs));
    match inputs.below(8) {
        0 => Some((a, a)),
        1 => Some((a, far.max(a))),
        2 => Some((-far.max(-a), a)),
        3 | 4 => Some((a.min(b), a.max(b))),
        _ => None,
    }
}

impl Case {
    pub fn new(seed: u64, method: Method) -> Self {
        let inputs = &mut Inputs::new(seed);
        let len = if chance(inputs, 0.06) {
            inputs.log_uniform(200.0, 1500.0)
        } else {
            inputs.log_uniform(4.0, 200.0)
        };
        let dt = [1.0 / 252.0, 1.0 / 52.0, 1.0 / 12.0, 0.25, 1.0][inputs.below(5)];
        let spacing = inputs.below(7);
        let times = times(inputs, len as usize, dt, spacing);
        let unit = if chance(inputs, 0.15) { 100.0 } else { 1.0 };
        let source = if chance(inputs, 0.08) { grazing_rates } else { rates };
        let rates: Vec<f64> = source(inputs, &times).iter().map(|rate| rate * unit).collect();

        let lowest = rates.iter().copied().fold(f64::MAX, f64::min);
        let margin = unit * inputs.log_uniform(1e-10, 0.03);
        let shift = if lowest <= 0.0 && method != Method::Vasicek { margin - lowest } else { 0.0 };
        let size = rates.iter().map(|rate| (rate + shift).abs()).sum::<f64>() / rates.len() as f64;
        let years = times[times.len() - 1];
        let mut case = Self {
            rates,
            times,
            dt: (spacing < 3).then_some(dt),
            shift,
            kappa: None,
            theta: None,
            gamma: None,
        };
        if chance(inputs, 0.5) {
            let sign = |inputs: &mut Inputs| [-1.0, 0.0, 1.0, 1.0, 1.0, 1.0][inputs.below(6)];
            case.kappa = bounds(inputs, |inputs| sign(inputs) * inputs.log_uniform(0.03, 10.0) / years);
            case.theta = bounds(inputs, |inputs| sign(inputs) * inputs.log_uniform(0.2, 5.0) * size);
            let gamma = bounds(inputs, |inputs| inputs.uniform(-0.5, 2.0));
            case.gamma = gamma.filter(|_| method.is_ckls()).map(|(low, high)| (low.max(0.0), high.max(0.0)));
        }
        case
    }

    pub fn history(&self) -> History<'_> {
        let history = match self.dt {
            Some(dt) => History::evenly_spaced(&self.rates, dt),
            None => History::at_times(&self.rates, &self.times),
        };
        history.unwrap().with_shift(self.shift).unwrap()
    }

    pub fn options(&self) -> FitOptions {
        let mut options = FitOptions::default();
        for (parameter, bounds) in
            [(Parameter::Kappa, self.kappa), (Parameter::Theta, self.theta), (Parameter::Gamma, self.gamma)]
        {
            if let Some((low, high)) = bounds {
                options = options.with_bounds(parameter, low, high).unwrap();
            }
        }
        options
    }
}
