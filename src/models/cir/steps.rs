//! CIR's paths.

use super::Cir;
use super::real_world::RealWorldCir;
use crate::engines::simulation::Simulate;
use crate::error::Result;
use crate::pricing::bonds::BondPricing;
use crate::pricing::options::OptionPricing;
use crate::process::chi_squared_step::ChiSquaredStep;
use crate::process::euler::{Linear, SquareRoot, check_euler};
use crate::process::shocks::{FIRST_MOTION, RateShocks, Shocks, SwaptionTerms};
use crate::process::step::Step;
use crate::traits::dynamics::{Dynamics, Measure, ZeroRate};
use crate::traits::steps::{Bookmark, Scheme, Stepper, start_from_rate};
use crate::traits::tile::{FactorValues, Tile};
use crate::traits::time_grid::TimeGrid;

impl Stepper for Cir {
    fn start(&self, given: FactorValues) -> Result<FactorValues> {
        start_from_rate(self, given)
    }

    fn check_steps(&self, scheme: Scheme, grid: &TimeGrid) -> Result<()> {
        if scheme == Scheme::Euler { check_euler(scheme, grid, self.kappa) } else { Ok(()) }
    }

    fn advance(&self, scheme: Scheme, _: f64, dt: f64, tile: &mut Tile) -> Result<()> {
        let Self { kappa, theta, sigma } = *self;
        let inflow = kappa * theta;
        match scheme {
            Scheme::Euler => SquareRoot(Linear::euler(inflow, kappa, sigma, dt)).apply(tile),
            _ => ChiSquaredStep::new(inflow, kappa, sigma, dt, scheme).apply(tile),
        }
    }
}

impl Dynamics for Cir {
    fn identity(&self, feed: &mut dyn FnMut(&[f64])) {
        feed(&[2.0, self.kappa, self.theta, self.sigma]);
    }

    fn bond(&self, [r, ..]: FactorValues, tau: f64) -> Result<f64> {
        self.zcb(r, tau)
    }

    fn zero_rate(&self, _: f64, tenor: f64, _: &mut Bookmark) -> Result<ZeroRate> {
        Ok(ZeroRate::of(self, tenor))
    }

    fn in_real_world(&self, risk_price: f64, run: impl FnOnce(Measure) -> Result<()>) -> Result<()> {
        let steps = RealWorldCir::new(*self, risk_price)?;
        run(Measure::OwnSteps {
            steps: &steps,
            risk_per_root: risk_price / self.sigma,
            check_reach: &|r, horizon| steps.check_reach(r, horizon),
        })
    }
}

impl Shocks for Cir {
    fn shocks(&self) -> RateShocks<'_> {
        RateShocks::without_factors(FIRST_MOTION)
    }

    fn swaption_price(&self, [r, ..]: FactorValues, terms: SwaptionTerms) -> Result<Option<f64>> {
        self.at_rate(r)?.swaption(terms.kind, terms.strike, terms.schedule).map(Some)
    }
}

impl Simulate for Cir {
    type State = f64;
}
