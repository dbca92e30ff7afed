//! Random models, over all that a user may pass.

use crate::common::{INTERPOLATIONS, Inputs, curve};
use shortrate::prelude::*;
use shortrate::{AffineTerms, BdfsParameters, LocalTerms, Scheme};

#[derive(Clone, Debug)]
pub enum Model {
    Vasicek(Vasicek),
    Merton(Merton),
    HullWhite {
        kappa: f64,
        sigma: f64,
        curve: usize,
        date: f64,
    },
    Cir(Cir),
    Affine {
        breaks: Vec<f64>,
        terms: Vec<AffineTerms>,
        date: f64,
        by_callback: bool,
    },
    Ckls(Ckls),
    Dothan(Dothan),
    Callback(Seasonal),
    /// With its variance and mean at the start.
    Bdfs(BdfsParameters, f64, f64),
}

/// A model of a user's own: Vasicek or CIR with a level that moves with the seasons.
#[derive(Clone, Copy, Debug)]
pub struct Seasonal {
    pub kappa: f64,
    pub inflow: f64,
    pub sigma: f64,
    pub has_floor: bool,
}

impl Seasonal {
    /// Simulation must ignore the price of risk.
    pub fn terms(&self, t: f64, r: f64) -> LocalTerms {
        let drift = self.inflow * (1.0 + (6.0 * t).sin()) - self.kappa * r;
        let diffusion = if self.has_floor { self.sigma * r.sqrt() } else { self.sigma };
        LocalTerms { drift, diffusion, risk_price: 0.7 }
    }
}

pub fn numbered_curve(number: usize) -> Curve<'static> {
    curve(number % 2, INTERPOLATIONS[number / 2])
}

pub fn pick<T: Copy>(inputs: &mut Inputs, choices: &[T]) -> T {
    choices[inputs.below(choices.len())]
}

/// 0 one time in ten.
pub fn size(inputs: &mut Inputs, low: f64, high: f64) -> f64 {
    if inputs.below(10) == 0 { 0.0 } else { inputs.log_uniform(low, high) }
}

/// A negative speed multiplies rates by up to e⁵.
fn speed(inputs: &mut Inputs, horizon: f64) -> f64 {
    match inputs.below(10) {
        0 => 0.0,
        1 => inputs.log_uniform(1e-12, 1e-3),
        2 | 3 => -inputs.log_uniform(1e-3, 0.5).min(5.0 / horizon),
        _ => inputs.log_uniform(0.01, 5.0),
    }
}

fn square_root_sigma(inputs: &mut Inputs) -> f64 {
    if inputs.below(10) == 0 { size(inputs, 1e-25, 1e-3) } else { inputs.log_uniform(0.01, 1.0) }
}

pub fn any_cir(inputs: &mut Inputs, horizon: f64) -> Cir {
    let kappa = speed(inputs, horizon);
    Cir::new(kappa, size(inputs, 1e-3, 0.15).copysign(kappa), square_root_sigma(inputs)).unwrap()
}

/// Its breaks fall anywhere, and so inside steps. Its variance is positive at any rate that starts a path.
fn any_affine(inputs: &mut Inputs, horizon: f64) -> Model {
    let mut breaks: Vec<f64> = (0..inputs.below(4)).map(|_| inputs.uniform(0.0, horizon + 0.5)).collect();
    breaks.sort_by(f64::total_cmp);
    let is_gaussian = inputs.below(2) == 0;
    let mut piece = |_| {
        let c = if is_gaussian { 0.0 } else { size(inputs, 1e-4, 0.3) * pick(inputs, &[1.0, 1.0, -0.01]) };
        let d = size(inputs, 1e-7, 4e-4) + if c < 0.0 { -0.2 * c } else { 0.03 * c };
        AffineTerms { a: -speed(inputs, horizon), b: inputs.uniform(-0.002, 0.02), c, d }
    };
    let terms = (0..=breaks.len()).map(&mut piece).collect();
    Model::Affine { breaks, terms, date: size(inputs, 1e-3, 0.5), by_callback: inputs.below(2) == 0 }
}

pub fn any_model(inputs: &mut Inputs, horizon: f64) -> Model {
    let (kappa, sigma) = (speed(inputs, horizon), size(inputs, 1e-4, 0.04));
    let theta = inputs.uniform(-0.02, 0.12);
    match inputs.below(11) {
        0 => Model::Vasicek(Vasicek::new(kappa, theta, sigma).unwrap()),
        1 => Model::Merton(Merton::new(inputs.uniform(-0.001, 0.003), sigma).unwrap()),
        2 => {
            let date = if inputs.below(2) == 0 { 0.0 } else { inputs.uniform(0.0, 3.0) };
            Model::HullWhite { kappa, sigma, curve: inputs.below(6), date }
        }
        3 => any_affine(inputs, horizon),
        4 => {
            let free = inputs.uniform(0.1, 2.5);
            let gamma = pick(inputs, &[0.0, 0.5, 1.0, 1.5, free, free]);
            let sigma = sigma / 0.05f64.powf(gamma);
            Model::Ckls(Ckls::new(kappa, theta.copysign(kappa), sigma, gamma).unwrap())
        }
        5 => Model::Dothan(Dothan::new(-kappa, size(inputs, 0.01, 1.0)).unwrap()),
        6 => {
            let has_floor = inputs.below(2) == 0;
            let sigma = if has_floor { square_root_sigma(inputs) } else { sigma };
            Model::Callback(Seasonal { kappa, inflow: (kappa * theta).abs(), sigma, has_floor })
        }
        7 => {
            let k = speed(inputs, horizon);
            let parameters = BdfsParameters {
                alpha: kappa,
                rho: inputs.uniform(-10.0, 10.0),
                k,
                omega: size(inputs, 1e-6, 1e-3).copysign(k),
                lambda: size(inputs, 1e-3, 0.05),
                beta: speed(inputs, horizon).max(0.0),
                nu: theta,
                eta: size(inputs, 1e-4, 0.02),
            };
            Model::Bdfs(parameters, sigma * sigma, inputs.uniform(0.0, 0.08))
        }
        _ => Model::Cir(any_cir(inputs, horizon)),
    }
}

impl Model {
    pub fn schemes(&self) -> &'static [Scheme] {
        match self {
            Self::Cir(_) => {
                &[Scheme::Euler, Scheme::Exact, Scheme::QuadraticExponential, Scheme::SmoothExact]
            }
            Self::Vasicek(_) | Self::Merton(_) | Self::HullWhite { .. } | Self::Dothan(_) => {
                &[Scheme::Euler, Scheme::Exact]
            }
            _ => &[Scheme::Euler],
        }
    }

    /// Whether rates are linear in the normals.
    pub fn is_gaussian(&self) -> bool {
        match self {
            Self::Vasicek(_) | Self::Merton(_) | Self::HullWhite { .. } => true,
            Self::Affine { terms, .. } => terms.iter().all(|terms| terms.c == 0.0),
            Self::Ckls(model) => model.gamma() == 0.0,
            Self::Callback(model) => !model.has_floor,
            Self::Bdfs(parameters, ..) => parameters.lambda == 0.0,
            Self::Cir(_) | Self::Dothan(_) => false,
        }
    }

    pub fn has_tenors(&self) -> bool {
        matches!(self, Self::Vasicek(_) | Self::Merton(_) | Self::HullWhite { .. } | Self::Cir(_))
    }

    pub fn has_control(&self) -> bool {
        self.has_tenors() || matches!(self, Self::Affine { .. } | Self::Bdfs(..))
    }
}
