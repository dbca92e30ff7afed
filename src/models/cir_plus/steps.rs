//! CIR++'s paths: those of CIR, plus the shift.

use super::CirPlus;
use crate::engines::simulation::Simulate;
use crate::error::Result;
use crate::pricing::bonds::BondPricing;
use crate::pricing::options::OptionPricing;
use crate::process::shocks::{FIRST_MOTION, RateShocks, Shocks, SwaptionTerms};
use crate::traits::bonds::{ClosedForm, Quote};
use crate::traits::dynamics::{Dynamics, Measure, ZeroRate};
use crate::traits::one_factor::OneFactor;
use crate::traits::steps::{Bookmark, Scheme, Stepper, start_from_rate};
use crate::traits::tile::{FactorValues, Tile};
use crate::traits::time_grid::TimeGrid;

impl Stepper for CirPlus<'_> {
    fn start(&self, given: FactorValues) -> Result<FactorValues> {
        start_from_rate(self, given)
    }

    fn check_steps(&self, scheme: Scheme, grid: &TimeGrid) -> Result<()> {
        self.cir.check_steps(scheme, grid)
    }

    fn advance(&self, scheme: Scheme, t: f64, dt: f64, tile: &mut Tile) -> Result<()> {
        self.cir.advance(scheme, t, dt, tile)
    }

    fn is_shifted(&self) -> bool {
        true
    }

    fn rate_shift(&self, t: f64, _: &mut Bookmark) -> f64 {
        self.shift(t)
    }
}

impl Dynamics for CirPlus<'_> {
    fn identity(&self, feed: &mut dyn FnMut(&[f64])) {
        feed(&[13.0, self.cir.kappa(), self.cir.theta(), self.cir.sigma(), self.x0, self.time]);
        self.curve.identity(feed);
    }

    fn bond(&self, [r, ..]: FactorValues, tau: f64) -> Result<f64> {
        self.zcb(r, tau)
    }

    fn zero_rate(&self, t: f64, tenor: f64, _: &mut Bookmark) -> Result<ZeroRate> {
        Ok(ZeroRate::of(&self.at_time(self.time + t)?, tenor))
    }

    /// The shift's mean is what it adds to a yield, at any state.
    fn shift_integral(&self, t: f64, _: &mut Bookmark) -> f64 {
        let shifted = self.line(Quote::Yield, t).at(self.forward);
        t * (shifted - self.cir.line(Quote::Yield, t).at(self.cir_forward))
    }

    fn in_real_world(&self, risk_price: f64, run: impl FnOnce(Measure) -> Result<()>) -> Result<()> {
        self.cir.in_real_world(risk_price, |measure| match measure {
            Measure::OwnSteps { steps, risk_per_root, check_reach } => run(Measure::OwnSteps {
                steps: &RealWorld { model: self, steps },
                risk_per_root,
                check_reach: &|r, horizon| check_reach(self.initial_state(r)?, horizon),
            }),
            other => run(other),
        })
    }
}

impl Shocks for CirPlus<'_> {
    fn shocks(&self) -> RateShocks<'_> {
        RateShocks::without_factors(FIRST_MOTION)
    }

    fn swaption_price(&self, [r, ..]: FactorValues, terms: SwaptionTerms) -> Result<Option<f64>> {
        self.at_rate(r)?.swaption(terms.kind, terms.strike, terms.schedule).map(Some)
    }
}

impl Simulate for CirPlus<'_> {
    type State = f64;
}

/// The state's real-world steps, under the same shift.
struct RealWorld<'a> {
    model: &'a CirPlus<'a>,
    steps: &'a dyn Stepper,
}

impl Stepper for RealWorld<'_> {
    fn start(&self, given: FactorValues) -> Result<FactorValues> {
        self.steps.start(self.model.start(given)?)
    }

    fn check_steps(&self, scheme: Scheme, grid: &TimeGrid) -> Result<()> {
        self.steps.check_steps(scheme, grid)
    }

    fn advance(&self, scheme: Scheme, t: f64, dt: f64, tile: &mut Tile) -> Result<()> {
        self.steps.advance(scheme, t, dt, tile)
    }

    fn is_shifted(&self) -> bool {
        true
    }

    fn rate_shift(&self, t: f64, _: &mut Bookmark) -> f64 {
        self.model.shift(t)
    }
}
