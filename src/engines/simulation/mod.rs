//! Paths of the short rate: into a buffer, as scenarios, or priced as they are made.

mod deflator;
pub mod economy;
mod given_normals;
pub mod martingale;
pub mod monte_carlo;
pub mod paths;
mod records;
pub mod scenarios;
pub mod settings;
mod shared_terms;
pub mod tally;
pub mod validation;
mod walker;

use crate::error::{Error, Result};
use crate::math::simd::Level;
use crate::process::shocks::Shocks;
use crate::stored::{Double, as_stored_mut};
use crate::traits::dynamics::Dynamics;
use crate::traits::steps::Factors;
use economy::description::Economy;
use monte_carlo::MonteCarlo;
use settings::Simulation;
use tally::Tally;
use validation::Validation;
use validation::swaptions::TestSwaption;

/// Simulation of the short rate. With the same settings, every method sees the same paths, to the bit.
///
/// Unlike the PDE, no method applies the [`risk_price`](crate::LocalTerms::risk_price) of a
/// [`Diffusion`](crate::Diffusion). For prices and scenarios, give it the risk-neutral drift.
pub trait Simulate: Dynamics + Sized {
    /// Where paths start: the short rate, or the state of BDFS or G2++.
    type State: Factors;

    /// Writes path after path, each [`path_len`](Simulation::path_len) values beginning with the start.
    fn simulate(&self, start: Self::State, simulation: &Simulation, out: &mut [Double]) -> Result<()> {
        paths::write(Level::best(), self, start.values(), simulation, out)
    }

    /// The simulation's first path, in a vector of capacity `N`.
    fn path<const N: usize>(
        &self,
        start: Self::State,
        simulation: &Simulation,
    ) -> Result<heapless::Vec<f64, N>> {
        let mut path = heapless::Vec::new();
        path.resize(simulation.path_len()?, 0.0).map_err(|_| Error::OutputTooShort)?;
        self.simulate(start, &simulation.first_only()?, as_stored_mut(&mut path))?;
        Ok(path)
    }

    /// The simulation's first path, one recorded value at a time, beginning with the start.
    fn steps<'a>(
        &'a self,
        start: Self::State,
        simulation: &Simulation<'a>,
    ) -> Result<impl Iterator<Item = Result<f64>>> {
        paths::iterate(self, start.values(), simulation.first_only()?)
    }

    /// Writes, for each path and each recorded time, the short rate, the deflator and the zero rate at each
    /// tenor. Tenors need a model with closed-form bonds.
    ///
    /// The model is risk-neutral. A `risk_price` other than 0 (λ; for CIR, π) makes the paths real-world,
    /// while zero rates stay risk-neutral. The deflator then includes each step's likelihood ratio, so its
    /// expectation is that of the risk-neutral run. The paths needed to show it grow as exp(λ²·horizon), where
    /// CIR's λ is π√r/σ; far beyond what any run could do, the call is refused.
    fn scenarios(
        &self,
        start: Self::State,
        simulation: &Simulation,
        tenors: &[Double],
        risk_price: f64,
        out: &mut [Double],
    ) -> Result<()> {
        scenarios::write(Level::best(), self, start.values(), simulation, tenors, risk_price, out)
    }

    /// Prices a payoff on the simulation's paths, and adds them to `tally`. Only a custom payoff needs a
    /// workspace. If `tally` already holds the first of these paths, the run resumes after them.
    ///
    /// The drift is taken to be risk-neutral: a [`Diffusion`](crate::Diffusion)'s `risk_price` is not applied.
    fn monte_carlo(
        &self,
        start: Self::State,
        simulation: &Simulation,
        run: &MonteCarlo,
        workspace: &mut [Double],
        tally: &mut Tally,
    ) -> Result<()> {
        monte_carlo::run(Level::best(), self, start.values(), simulation, run, workspace, tally)
    }
}

/// Scenarios of rates together with equity, property and inflation, for a model whose zero rates have a formula.
pub trait SimulateEconomy: Simulate + Shocks {
    /// Writes, for each path and each recorded time, a record as [`Economy`] lays it out. The rates are those of
    /// [`scenarios`](Simulate::scenarios), to the bit, and so is a risk-neutral deflator. A real-world one prices the
    /// indices too. An index that is added after the others changes no bit of theirs.
    ///
    /// If you give your own normals, each step has the rates' and then one for each column of the indices.
    fn economy_scenarios(
        &self,
        start: Self::State,
        simulation: &Simulation,
        economy: &Economy,
        workspace: &mut [Double],
        out: &mut [Double],
    ) -> Result<()> {
        economy::paths::write(Level::best(), self, start.values(), (simulation, economy), workspace, out)
    }

    /// An empty validation of such scenarios, in [`validation_len`](Economy::validation_len) doubles of `memory`. The
    /// simulation's range of paths does not matter.
    fn start_validation<M: AsMut<[Double]>>(
        &self,
        start: Self::State,
        simulation: &Simulation,
        economy: &Economy,
        swaptions: &[TestSwaption],
        memory: M,
    ) -> Result<Validation<M>> {
        validation::start(self, start.values(), (simulation, economy), swaptions, memory)
    }
}

impl<M: Simulate + Shocks> SimulateEconomy for M {}
