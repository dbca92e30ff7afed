//! What the tests of economies share: each model, one economy, and a set's scenarios and validation.

use crate::common::curve;
use shortrate::prelude::*;
use shortrate::{
    BdfsParameters, BdfsState, Economy, EconomyIndex, G2Parameters, Interpolation, Jumps, Result, Sampling,
    Scheme, TestSwaption, Validation, ValidationRow, ValidationTest,
};

pub const SAMPLINGS: [Sampling; 3] = [Sampling::PseudoRandom, Sampling::Antithetic, Sampling::Sobol];
pub const TENORS: [f64; 3] = [1.0, 5.0, 20.0];
/// Of the short rate, equity, prices and property.
pub const CORRELATIONS: [[f64; 4]; 4] =
    [[1.0, -0.3, 0.5, 0.1], [-0.3, 1.0, -0.1, 0.6], [0.5, -0.1, 1.0, 0.2], [0.1, 0.6, 0.2, 1.0]];
pub const DEFLATOR: usize = 1;
pub const EQUITY: usize = 5;
pub const INFLATION: usize = 6;
pub const PRICES: usize = 7;
pub const RECORD_LEN: usize = 9;

/// The first `count` of equity, prices and property. `premia` scales their risk premia.
pub fn indices(count: usize, premia: f64) -> Vec<EconomyIndex<'static>> {
    let all = [
        (EconomyIndex::total_return(0.0).unwrap().with_sigmas(&[1.5, 4.0], &[0.25, 0.16]).unwrap(), 0.03),
        (EconomyIndex::price_index(0.3, 0.02, 0.009, 0.035).unwrap(), -0.002),
        (EconomyIndex::total_return(0.1).unwrap(), 0.015),
    ];
    all[..count].iter().map(|(index, premium)| index.with_risk_premium(premia * premium).unwrap()).collect()
}

pub fn economy(premia: f64) -> Economy<'static> {
    Economy::new(&TENORS).unwrap().with_indices(&indices(3, premia), CORRELATIONS.as_flattened()).unwrap()
}

/// A model and its start.
pub trait Rates {
    fn scenarios(&self, simulation: &Simulation, economy: &Economy) -> Result<Vec<f64>>;
    fn plain_scenarios(&self, simulation: &Simulation, tenors: &[f64], risk_price: f64) -> Vec<f64>;
    fn validation(
        &self,
        simulation: &Simulation,
        economy: &Economy,
        swaptions: &[TestSwaption],
    ) -> Result<Validation<Vec<f64>>>;
}

impl<M: SimulateEconomy<State: Copy>> Rates for (M, M::State) {
    fn scenarios(&self, simulation: &Simulation, economy: &Economy) -> Result<Vec<f64>> {
        let mut out = vec![0.0; economy.scenarios_len(simulation)?];
        let mut workspace = vec![f64::NAN; economy.workspace_len(simulation)?];
        self.0.economy_scenarios(self.1, simulation, economy, &mut workspace, &mut out).map(|()| out)
    }

    fn plain_scenarios(&self, simulation: &Simulation, tenors: &[f64], risk_price: f64) -> Vec<f64> {
        let mut out = vec![0.0; simulation.scenarios_len(tenors.len()).unwrap()];
        self.0.scenarios(self.1, simulation, tenors, risk_price, &mut out).unwrap();
        out
    }

    fn validation(
        &self,
        simulation: &Simulation,
        economy: &Economy,
        swaptions: &[TestSwaption],
    ) -> Result<Validation<Vec<f64>>> {
        let memory = vec![f64::NAN; economy.validation_len(simulation, swaptions)?];
        self.0.start_validation(self.1, simulation, economy, swaptions, memory)
    }
}

pub struct Case {
    pub name: &'static str,
    pub rates: Box<dyn Rates>,
    /// Its best scheme, and a market price of risk that it takes.
    pub scheme: Scheme,
    pub risk_price: f64,
    pub is_gaussian: bool,
}

pub fn hull_white() -> Box<dyn Rates> {
    let curve = curve(0, Interpolation::LogLinearDiscount);
    let model = StepwiseHullWhite::new(0.05, &[0.7, 3.0, 5.0], &[0.012, 0.007, 0.009], curve).unwrap();
    Box::new((model, curve.forward(0.0).unwrap()))
}

pub fn every_model() -> Vec<Case> {
    let curve = curve(0, Interpolation::MonotoneCubic);
    let r = curve.forward(0.0).unwrap();
    let cir = Cir::new(0.2, 0.04, 0.06).unwrap();
    let g2 = G2Parameters { kappa: 0.6, sigma: 0.012, second_kappa: 0.04, second_sigma: 0.009, rho: -0.7 };
    let g2 = G2::new(g2, curve).unwrap();
    let jumps = Jumps::Normal { mean: 0.001, deviation: 0.005 };
    let bdfs = BdfsParameters {
        alpha: 0.4,
        rho: 30.0,
        k: 0.5,
        omega: 1e-4,
        lambda: 0.008,
        beta: 0.1,
        nu: 0.04,
        eta: 0.004,
    };
    let gaussian =
        |name, rates| Case { name, rates, scheme: Scheme::Exact, risk_price: -0.1, is_gaussian: true };
    let other =
        |name, rates, scheme, risk_price| Case { name, rates, scheme, risk_price, is_gaussian: false };
    vec![
        gaussian("stepwise Hull-White", hull_white()),
        gaussian("Hull-White", Box::new((HullWhite::new(0.1, 0.01, curve).unwrap(), r))),
        gaussian("Vasicek", Box::new((Vasicek::new(0.3, 0.05, 0.015).unwrap(), 0.01))),
        gaussian("Merton", Box::new((Merton::new(0.001, 0.005).unwrap(), 0.02))),
        gaussian("G2++", Box::new((g2, g2.initial_state().unwrap()))),
        other(
            "jumps",
            Box::new((JumpVasicek::new(0.2, 0.04, 0.008, 2.0, jumps).unwrap(), 0.03)),
            Scheme::Exact,
            0.1,
        ),
        other("CIR", Box::new((cir, 0.03)), Scheme::Euler, -0.05),
        other("CIR, exact", Box::new((cir, 0.03)), Scheme::SmoothExact, -0.05),
        other(
            "CIR++",
            Box::new((CirPlus::new(cir, 0.02, curve).unwrap(), r)),
            Scheme::QuadraticExponential,
            0.04,
        ),
        other(
            "BDFS",
            Box::new((Bdfs::new(bdfs).unwrap(), BdfsState { r: 0.03, v: 1e-4, m: 0.035 })),
            Scheme::Euler,
            0.0,
        ),
    ]
}

/// Exact steps, a record a year.
pub fn yearly(years: u32, steps_a_year: u32, paths: u64, sampling: Sampling) -> Simulation<'static> {
    let simulation =
        Simulation::new(years.into(), years * steps_a_year).unwrap().with_paths(0, paths).unwrap();
    simulation
        .with_record_every(steps_a_year)
        .unwrap()
        .with_scheme(Scheme::Exact)
        .with_sampling(sampling)
        .with_seed(7)
}

pub fn rows(validation: &Validation<Vec<f64>>, test: ValidationTest) -> Vec<ValidationRow> {
    validation.rows(test).unwrap().map(Result::unwrap).collect()
}

/// The greatest size of a score, among the rows that are tests.
pub fn worst_score(rows: &[ValidationRow]) -> f64 {
    rows.iter().filter(|row| !row.is_approximate).map(|row| row.score.abs()).fold(0.0, f64::max)
}
