//! Random models over all that a user may pass, for the sweeps of the grid engines.

use super::{INTERPOLATIONS, Inputs, curve};
use shortrate::prelude::*;
use shortrate::{AffineTerms, LocalTerms, Spot};

impl Inputs {
    pub fn one_of<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    pub fn chance(&mut self, share: f64) -> bool {
        self.uniform(0.0, 1.0) < share
    }

    /// From a week to 100 years, and often just that.
    pub fn maturity(&mut self) -> f64 {
        let choices =
            [self.log_uniform(0.02, 30.0), self.uniform(1.0, 50.0), self.uniform(5.0, 100.0), 100.0];
        self.one_of(&choices)
    }

    pub fn kappa(&mut self) -> f64 {
        let choices =
            [0.0, self.uniform(-0.05, 0.0), self.log_uniform(1e-4, 50.0), self.log_uniform(0.01, 2.0)];
        self.one_of(&choices)
    }

    /// A volatility of the rate itself. Sometimes there is little or none.
    pub fn sigma(&mut self) -> f64 {
        match self.below(30) {
            0 => 0.0,
            1 | 2 => self.log_uniform(1e-10, 1e-3),
            _ => self.log_uniform(0.001, 0.03),
        }
    }

    pub fn positive_rate(&mut self) -> f64 {
        if self.chance(0.1) { 0.0 } else { self.log_uniform(0.001, 0.2) }
    }

    pub fn vasicek(&mut self) -> Vasicek {
        Vasicek::new(self.kappa(), self.uniform(-0.01, 0.1), self.sigma()).unwrap()
    }

    pub fn cir(&mut self) -> Cir {
        let kappa = self.kappa();
        let sigma = if self.chance(0.1) { self.sigma() } else { self.log_uniform(0.01, 1.0) };
        Cir::new(kappa, self.positive_rate().copysign(kappa), sigma).unwrap()
    }

    /// At a date, and a rate that it admits then.
    pub fn cir_plus(&mut self) -> Spot<CirPlus<'static>> {
        let curve = curve(self.below(2), self.one_of(&INTERPOLATIONS));
        let model = CirPlus::new(self.cir(), self.positive_rate(), curve).unwrap();
        if self.chance(0.5) {
            return model.today().unwrap();
        }
        let t = self.uniform(0.0, 5.0);
        model.at_time(t).unwrap().at_rate(model.shift_at(t).unwrap() + self.positive_rate()).unwrap()
    }

    pub fn hull_white(&mut self) -> HullWhite<'static> {
        HullWhite::new(self.kappa(), self.sigma(), curve(self.below(2), self.one_of(&INTERPOLATIONS)))
            .unwrap()
    }

    /// Up to 12 pieces around `horizon`, from an instant long to far longer than it.
    pub fn sigma_steps(&mut self, horizon: f64) -> SigmaSteps {
        let kappas =
            [0.0, self.uniform(-0.1, 0.0), self.log_uniform(1e-4, 10.0), self.log_uniform(0.01, 2.0)];
        let mut times = Vec::new();
        let mut end = 0.0;
        for _ in 0..=self.below(12) {
            end += horizon
                * if self.chance(0.25) { self.log_uniform(1e-12, 100.0) } else { self.uniform(0.01, 0.3) };
            times.push(end);
        }
        let sigmas = times.iter().map(|_| if self.chance(0.2) { 0.0 } else { self.sigma() }).collect();
        let curve = curve(self.below(2), self.one_of(&INTERPOLATIONS));
        SigmaSteps { kappa: self.one_of(&kappas), times, sigmas, curve }
    }

    /// Up to 13 pieces within `horizon`, some only days long. With `is_gaussian` c is 0, and otherwise d is.
    pub fn pieces(&mut self, horizon: f64, is_gaussian: bool) -> Pieces {
        let mut breaks = Vec::new();
        for _ in 0..=self.below(6) {
            let start = horizon * self.log_uniform(0.01, 1.0);
            breaks.push(start);
            if self.chance(0.5) {
                breaks.push(start + horizon * self.log_uniform(0.001, 0.2));
            }
        }
        breaks.sort_by(f64::total_cmp);
        let (mut kappa, keeps_kappa) = (self.kappa(), self.chance(0.5));
        let mut piece = |_| {
            kappa = if keeps_kappa { kappa } else { self.kappa() };
            let b = kappa.max(0.01) * self.uniform(0.0, 0.1);
            let variance = if self.chance(0.2) { 0.0 } else { self.log_uniform(0.002, 0.02).powi(2) };
            let (c, d) = if is_gaussian { (0.0, variance) } else { (200.0 * variance, 0.0) };
            AffineTerms { a: -kappa, b, c, d }
        };
        Pieces { terms: (0..=breaks.len()).map(&mut piece).collect(), breaks }
    }
}

#[derive(Debug)]
pub struct SigmaSteps {
    pub kappa: f64,
    pub times: Vec<f64>,
    pub sigmas: Vec<f64>,
    pub curve: Curve<'static>,
}

impl SigmaSteps {
    pub fn model(&self) -> StepwiseHullWhite<'_> {
        StepwiseHullWhite::new(self.kappa, &self.times, &self.sigmas, self.curve).unwrap()
    }
}

#[derive(Debug)]
pub struct Pieces {
    pub breaks: Vec<f64>,
    pub terms: Vec<AffineTerms>,
}

impl Pieces {
    pub fn model(&self) -> Affine<'_> {
        Affine::piecewise(&self.breaks, &self.terms).unwrap()
    }

    pub fn at(&self, t: f64) -> AffineTerms {
        self.terms[self.breaks.partition_point(|&at| at < t)]
    }

    /// The same model as a callback, which says nothing of its breaks or its floor.
    pub fn callback(&self) -> Diffusion<impl Fn(f64, f64) -> LocalTerms> {
        Diffusion::new(|t, r| {
            let AffineTerms { a, b, c, d } = self.at(t);
            LocalTerms::new(a * r + b, (c * r + d).max(0.0).sqrt())
        })
    }
}
