//! The forward equation and the stationary density on 2,000 cells, for random models: each is within its
//! stated distance of the exact law, or it is refused.

use crate::common::sweep::{Sweep, seeds};
use crate::common::{Inputs, distance};
use shortrate::prelude::*;
use shortrate::{AffineTerms, Cell, LocalTerms, Result, density_workspace_len};
use std::fmt::Debug;

const CELLS: usize = 2000;
const LARGEST_DISTANCE: f64 = 2e-3;

fn evolve(model: &impl Pde, r: f64, tau: f64) -> Result<Vec<Cell>> {
    let mut cells = vec![Cell::default(); CELLS];
    model
        .fokker_planck(r, tau, &mut vec![f64::NAN; density_workspace_len(CELLS)?], &mut cells)
        .map(|()| cells)
}

/// A law that is certain, or nearly, has no density to compare.
fn judge(
    sweep: &mut Sweep,
    cells: impl FnOnce() -> Result<Vec<Cell>>,
    exact: Result<impl Distribution>,
    case: &impl Debug,
) -> Option<()> {
    let exact = exact.ok()?;
    let (low, high) = (exact.quantile(1e-3).ok()?, exact.quantile(1.0 - 1e-3).ok()?);
    if high - low <= 1e-6 * high.abs() + 1e-12 {
        return None;
    }
    match cells() {
        Ok(cells) => sweep.answered(distance(&cells, &exact), 0.0, LARGEST_DISTANCE, case),
        Err(error) => sweep.refused(error, case),
    }
    Some(())
}

fn transition(
    sweep: &mut Sweep,
    model: &(impl Pde + Transition + Debug),
    seed: u64,
    r: f64,
    tau: f64,
) -> Option<()> {
    judge(sweep, || evolve(model, r, tau), model.transition(r, tau), &(seed, model, r, tau))
}

#[test]
fn known_laws_are_put_on_cells() {
    Sweep::run("forward equation, known laws", 120, 0.0, |sweep, inputs, seed| {
        let (r, tau) = (inputs.positive_rate(), inputs.maturity());
        match seed % 4 {
            0 => transition(sweep, &inputs.vasicek(), seed, r, tau),
            1 => transition(sweep, &inputs.hull_white(), seed, r, tau),
            2 => transition(sweep, &dothan(inputs, 0.3), seed, r, tau),
            _ => transition(sweep, &inputs.cir(), seed, r, tau),
        }
    });
}

#[test]
fn a_stepwise_sigma_is_put_on_cells() {
    Sweep::run("forward equation, stepwise Hull-White", 40, 0.0, |sweep, inputs, seed| {
        let (r, tau) = (inputs.positive_rate(), inputs.maturity());
        let steps = inputs.sigma_steps(tau);
        transition(sweep, &steps.model().at_time(inputs.one_of(&[0.0, 0.2 * tau])).unwrap(), seed, r, tau)
    });
}

#[test]
fn a_law_with_a_moving_floor_is_put_on_cells() {
    Sweep::run("forward equation, CIR++", 60, 0.0, |sweep, inputs, seed| {
        let spot = inputs.cir_plus();
        transition(sweep, spot.model(), seed, spot.rate(), inputs.maturity())
    });
}

fn dothan(inputs: &mut Inputs, largest_growth: f64) -> Dothan {
    Dothan::new(largest_growth * inputs.uniform(-1.0, 1.0), inputs.log_uniform(0.03, 1.2)).unwrap()
}

/// CKLS does not know that it is CIR or Dothan, so these take the grid.
#[test]
fn constant_models_match_their_transition_laws() {
    Sweep::run("forward equation, constant terms", 60, 0.1, |sweep, inputs, seed| {
        let (r, tau) = (inputs.positive_rate(), inputs.maturity());
        if seed.is_multiple_of(3) {
            let dothan = dothan(inputs, 0.1);
            let model = Ckls::new(-dothan.a(), 0.0, dothan.sigma(), 1.0).unwrap();
            return judge(
                sweep,
                || evolve(&model, r, tau),
                dothan.transition(r, tau),
                &(seed, model, r, tau),
            );
        }
        let cir = inputs.cir();
        let model = Ckls::new(cir.kappa(), cir.theta(), cir.sigma(), 0.5).unwrap();
        judge(sweep, || evolve(&model, r, tau), cir.transition(r, tau), &(seed, model, r, tau))
    });
}

#[test]
fn stepwise_models_match_their_moments() {
    Sweep::run("forward equation, stepwise", 40, 0.2, |sweep, inputs, seed| {
        let (r, tau) = (inputs.positive_rate(), inputs.maturity());
        let pieces = inputs.pieces(tau, true);
        let (mean, variance) = (pieces.model().mean(r, tau).ok()?, pieces.model().variance(r, tau).ok()?);
        let normal = Merton::new(0.0, variance.sqrt()).unwrap();
        let cells = || {
            if seed.is_multiple_of(2) {
                evolve(&pieces.model(), r, tau)
            } else {
                evolve(&pieces.callback(), r, tau)
            }
        };
        judge(sweep, cells, normal.transition(mean, 1.0), &(seed, r, tau, &pieces))
    });
}

/// CIR on a clock that runs at different speeds is CIR after the time that the clock shows.
#[test]
fn a_square_root_model_on_an_uneven_clock_matches_cir() {
    Sweep::run("forward equation, uneven clock", 20, 0.25, |sweep, inputs, seed| {
        let (cir, r, tau) = (inputs.cir(), inputs.positive_rate(), inputs.log_uniform(0.1, 30.0));
        let start = tau * inputs.uniform(0.0, 0.9);
        let breaks = [start, start + (tau - start) * inputs.log_uniform(0.005, 1.0)];
        let speeds = [inputs.one_of(&[0.0, 1.0]), inputs.log_uniform(0.1, 20.0), inputs.one_of(&[0.0, 0.5])];
        let shown =
            speeds[0] * breaks[0] + speeds[1] * (breaks[1] - breaks[0]) + speeds[2] * (tau - breaks[1]);
        let terms = speeds.map(|speed| AffineTerms {
            a: -speed * cir.kappa(),
            b: speed * cir.kappa() * cir.theta(),
            c: speed * cir.sigma().powi(2),
            d: 0.0,
        });
        let model = Affine::piecewise(&breaks, &terms).unwrap();
        judge(
            sweep,
            || evolve(&model, r, tau),
            cir.transition(r, shown),
            &(seed, cir, r, tau, breaks, speeds),
        )
    });
}

#[test]
fn stationary_densities_match_their_laws() {
    let mut sweep = Sweep::new("stationary density");
    for seed in seeds(200) {
        let mut inputs = Inputs::new(seed);
        let (r, mut cells) = (inputs.positive_rate(), vec![Cell::default(); CELLS]);
        if seed.is_multiple_of(2) {
            let model = inputs.vasicek();
            let own =
                Diffusion::new(|_, r| LocalTerms::new(model.kappa() * (model.theta() - r), model.sigma()));
            judge(
                &mut sweep,
                || own.stationary_density(r, &mut cells).map(|()| cells),
                model.stationary(),
                &(seed, model, r),
            );
        } else {
            let model = inputs.cir();
            judge(
                &mut sweep,
                || model.stationary_density(r, &mut cells).map(|()| cells),
                model.stationary(),
                &(seed, model, r),
            );
        }
    }
    sweep.finish(0.03);
}
