//! Which schemes each model has.

use super::schemes::*;
use super::walker::{Draws, Stepper, Tile};
use super::{Scheme, Simulation};
use crate::math::simd::Lanes;
use crate::math::{Extremes, sqrt};
use crate::models::diffusion::OneFactor;
use crate::{
    Affine, AffineTerms, Bdfs, BdfsState, Cir, Ckls, Diffusion, Dothan, Error, HullWhite, LocalTerms, Merton,
    Result, Vasicek, check,
};

const ONE: Draws = Draws { for_rate: 1, in_all: 1 };

#[inline(never)]
fn euler_only(simulation: &Simulation, kappa: f64) -> Result<Draws> {
    check::require(simulation.scheme == Scheme::Euler, Error::NoSuchScheme)?;
    check_stable(kappa, simulation.longest_step()).map(|()| ONE)
}

fn check_stable(kappa: f64, dt: f64) -> Result<()> {
    check::require(kappa * dt <= 2.0, Error::UnstableStep)
}

/// The methods that every one-factor model has alike.
macro_rules! one_factor {
    () => {
        fn start(&self, [r, ..]: [f64; 3]) -> Result<[f64; 3]> {
            Ok([self.initial_state(r)?, 0.0, 0.0])
        }
    };
}

/// A model whose state follows dx = (inflow − κx)dt + σ dW.
pub trait OrnsteinUhlenbeck: OneFactor {
    fn inflow_kappa_sigma(&self) -> [f64; 3];

    fn has_shift(&self) -> bool {
        false
    }
}

impl OrnsteinUhlenbeck for Vasicek {
    fn inflow_kappa_sigma(&self) -> [f64; 3] {
        [self.kappa() * self.theta(), self.kappa(), self.sigma()]
    }
}

impl OrnsteinUhlenbeck for Merton {
    fn inflow_kappa_sigma(&self) -> [f64; 3] {
        [self.mu(), 0.0, self.sigma()]
    }
}

impl OrnsteinUhlenbeck for HullWhite<'_> {
    fn inflow_kappa_sigma(&self) -> [f64; 3] {
        [0.0, self.kappa(), self.sigma()]
    }

    fn has_shift(&self) -> bool {
        true
    }
}

impl<M: OrnsteinUhlenbeck> Stepper for M {
    one_factor!();

    fn draws(&self, simulation: &Simulation) -> Result<Draws> {
        if simulation.scheme == Scheme::Exact {
            Ok(Draws { in_all: 2, ..ONE })
        } else {
            euler_only(simulation, self.inflow_kappa_sigma()[1])
        }
    }

    fn advance(&self, scheme: Scheme, _: f64, dt: f64, tile: &mut Tile) -> Result<()> {
        let [inflow, kappa, sigma] = self.inflow_kappa_sigma();
        (if scheme == Scheme::Exact { Linear::exact } else { Linear::euler })(inflow, kappa, sigma, dt)
            .apply(tile)
    }

    fn is_shifted(&self) -> bool {
        self.has_shift()
    }

    fn rate_shift(&self, t: f64) -> f64 {
        self.shift(t)
    }
}

impl Stepper for Cir {
    one_factor!();

    fn draws(&self, simulation: &Simulation) -> Result<Draws> {
        if simulation.scheme == Scheme::Euler { euler_only(simulation, self.kappa()) } else { Ok(ONE) }
    }

    fn advance(&self, scheme: Scheme, _: f64, dt: f64, tile: &mut Tile) -> Result<()> {
        let (inflow, kappa, sigma) = (self.kappa() * self.theta(), self.kappa(), self.sigma());
        match scheme {
            Scheme::Euler => SquareRoot(Linear::euler(inflow, kappa, sigma, dt)).apply(tile),
            _ => ChiSquaredStep::new(inflow, kappa, sigma, dt, scheme == Scheme::Exact).apply(tile),
        }
    }
}

impl Stepper for Ckls {
    one_factor!();

    fn draws(&self, simulation: &Simulation) -> Result<Draws> {
        euler_only(simulation, self.kappa())
    }

    fn advance(&self, _: Scheme, _: f64, dt: f64, tile: &mut Tile) -> Result<()> {
        let step = Linear::euler(self.kappa() * self.theta(), self.kappa(), self.sigma(), dt);
        if self.gamma() == 0.0 { step.apply(tile) } else { Elastic(step, self.gamma()).apply(tile) }
    }
}

impl Stepper for Dothan {
    one_factor!();

    fn draws(&self, simulation: &Simulation) -> Result<Draws> {
        if simulation.scheme == Scheme::Exact { Ok(ONE) } else { euler_only(simulation, -self.a()) }
    }

    fn advance(&self, scheme: Scheme, _: f64, dt: f64, tile: &mut Tile) -> Result<()> {
        let step = Linear::euler(0.0, -self.a(), self.sigma(), dt);
        match scheme {
            Scheme::Euler => Elastic(step, 1.0).apply(tile),
            _ => {
                Geometric { drift: -step.pull - 0.5 * step.shock * step.shock, shock: step.shock }.apply(tile)
            }
        }
    }
}

/// The terms of a step, if it is stable. They are those of its middle, so that rounding cannot put it on the
/// wrong side of a break.
fn affine_step_terms(model: &Affine, t: f64, dt: f64) -> Result<AffineTerms> {
    let terms = model.terms(t + 0.5 * dt)?;
    check_stable(-terms.a, dt).map(|()| terms)
}

impl Stepper for Affine<'_> {
    one_factor!();

    /// Constant pieces are checked before anything is written. A callback is asked only as the paths need it.
    fn draws(&self, simulation: &Simulation) -> Result<Draws> {
        let draws = euler_only(simulation, 0.0)?;
        let (longest_step, (_, pieces)) = (simulation.longest_step(), self.arrays());
        if pieces.iter().any(|piece| check_stable(-piece.a, longest_step).is_err()) {
            for step in 0..simulation.steps.get() {
                affine_step_terms(self, simulation.time(step), simulation.step_length(step))?;
            }
        }
        Ok(draws)
    }

    fn advance(&self, _: Scheme, t: f64, dt: f64, tile: &mut Tile) -> Result<()> {
        let AffineTerms { a, b, c, d } = affine_step_terms(self, t, dt)?;
        AffineEuler { drift: Linear::euler(b, -a, 1.0, dt), c, d }.apply(tile)
    }

    fn steps_singly(&self) -> bool {
        self.depends_on_time()
    }
}

impl<F: Fn(f64, f64) -> LocalTerms> Stepper for Diffusion<F> {
    one_factor!();

    fn draws(&self, simulation: &Simulation) -> Result<Draws> {
        euler_only(simulation, 0.0)
    }

    fn advance(&self, _: Scheme, t: f64, dt: f64, tile: &mut Tile) -> Result<()> {
        let (floor, root) = (self.floor(), sqrt(dt));
        for (state, cell) in tile.state[0].iter_mut().zip(tile.planes[0].iter_mut()).take(tile.paths) {
            let LocalTerms { drift, diffusion, .. } = self.local(t, state.at_least(floor))?;
            *state += drift * dt + diffusion * root * *cell;
            *cell = state.at_least(floor);
        }
        Ok(())
    }

    fn steps_singly(&self) -> bool {
        true
    }
}

impl Stepper for Bdfs {
    fn start(&self, [r, v, m]: [f64; 3]) -> Result<[f64; 3]> {
        BdfsState { r, v, m }.checked().map(|BdfsState { r, v, m }| [r, v, m])
    }

    fn draws(&self, simulation: &Simulation) -> Result<Draws> {
        let parameters = self.parameters();
        euler_only(simulation, parameters.alpha.larger(parameters.k).larger(parameters.beta))?;
        Ok(Draws { for_rate: 3, in_all: 3 })
    }

    fn advance(&self, _: Scheme, _: f64, dt: f64, tile: &mut Tile) -> Result<()> {
        let shape = tile.shape;
        shape.run(BdfsEuler { parameters: self.parameters(), dt, tile });
        Ok(())
    }
}
