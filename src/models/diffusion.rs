//! A model of the user's own, from a function.

use crate::check;
use crate::engines::pde::Pde;
use crate::engines::pde::stationary::StationaryDensity;
use crate::engines::pde::trades::ByPde;
use crate::engines::simulation::Simulate;
use crate::engines::trades::TradeModel;
use crate::error::{Error, Result};
use crate::math::simd::Lanes;
use crate::math::sqrt;
use crate::pricing::spot::Spot;
use crate::process::euler::check_euler;
use crate::traits::domain::RateDomain;
use crate::traits::dynamics::Dynamics;
use crate::traits::one_factor::{LocalTerms, OneFactor};
use crate::traits::steps::{Scheme, Stepper, start_from_rate};
use crate::traits::tile::{FactorValues, Tile};
use crate::traits::time_grid::TimeGrid;
use core::ops::Range;

/// A model of your own: a function from time and rate to drift and diffusion.
#[derive(Clone, Copy)]
pub struct Diffusion<F> {
    terms: F,
    non_negative: bool,
    depends_on_time: bool,
}

impl<F: Fn(f64, f64) -> LocalTerms> Diffusion<F> {
    /// `terms(t, r)` must be finite for every rate.
    pub const fn new(terms: F) -> Self {
        Self { terms, non_negative: false, depends_on_time: true }
    }

    /// Keeps the rate at or above 0, where the diffusion must vanish and the drift must not be negative.
    /// The function is then never called with a negative rate.
    #[must_use]
    pub fn with_non_negative_rates(self) -> Self {
        Self { non_negative: true, ..self }
    }

    /// Promises that the terms do not depend on time, which saves the PDE most of its calls.
    #[must_use]
    pub fn with_constant_terms(self) -> Self {
        Self { depends_on_time: false, ..self }
    }

    /// The model at today's short rate, which prices trades.
    pub fn at_rate(self, r: f64) -> Result<Spot<Self>> {
        Spot::new(self, r)
    }
}

impl<F> RateDomain for Diffusion<F> {
    fn non_negative(&self) -> bool {
        self.non_negative
    }
}

impl<F: Fn(f64, f64) -> LocalTerms> OneFactor for Diffusion<F> {
    fn local(&self, t: f64, r: f64) -> Result<LocalTerms> {
        let terms = (self.terms)(t, check::result(r)?);
        check::all_finite(&[terms.drift, terms.diffusion, terms.risk_price], Error::BadCallback)?;
        let leaks = self.non_negative && r == 0.0 && (terms.diffusion != 0.0 || terms.drift < 0.0);
        check::require(!leaks, Error::BadBoundary).map(|()| terms)
    }

    fn depends_on_time(&self) -> bool {
        self.depends_on_time
    }

    fn initial_state(&self, r: f64) -> Result<f64> {
        let r = self.check_rate(r)?;
        self.local(0.0, if self.non_negative { 0.0 } else { r }).map(|_| r)
    }
}

impl<F: Fn(f64, f64) -> LocalTerms> Stepper for Diffusion<F> {
    fn start(&self, given: FactorValues) -> Result<FactorValues> {
        start_from_rate(self, given)
    }

    fn check_steps(&self, scheme: Scheme, grid: &TimeGrid) -> Result<()> {
        check_euler(scheme, grid, 0.0)
    }

    fn advance(&self, _: Scheme, t: f64, dt: f64, tile: &mut Tile) -> Result<()> {
        let floor = self.floor();
        let root = sqrt(dt);
        let [states, ..] = &mut tile.state;
        for (state, cell) in states.iter_mut().zip(tile.planes.rates()).take(tile.paths) {
            let LocalTerms { drift, diffusion, .. } = self.local(t, state.at_least(floor))?;
            *state += drift * dt + diffusion * root * *cell;
            *cell = state.at_least(floor);
        }
        Ok(())
    }

    fn steps_alike(&self, _: &TimeGrid, _: Range<u32>) -> u32 {
        1
    }
}

impl<F: Fn(f64, f64) -> LocalTerms> Dynamics for Diffusion<F> {
    fn identity(&self, feed: &mut dyn FnMut(&[f64])) {
        feed(&[9.0, self.floor()]);
    }
}

impl<F: Fn(f64, f64) -> LocalTerms> Simulate for Diffusion<F> {
    type State = f64;
}

impl<F: Fn(f64, f64) -> LocalTerms> Pde for Diffusion<F> {}
impl<F: Fn(f64, f64) -> LocalTerms> StationaryDensity for Diffusion<F> {}

impl<F: Fn(f64, f64) -> LocalTerms> TradeModel for Diffusion<F> {
    type Engine = ByPde;
}
