//! The deflator along paths: exp(−∫r), times the change of measure if the paths are real-world.

use super::settings::{Sampling, Simulation};
use super::walker::{Job, MAX_STREAMS, Row};
use crate::certain::impossible;
use crate::error::Result;
use crate::math::exp::exp_lanes;
use crate::math::simd::block::{Aligned, BlockKernel, MAX_WIDTH, RowKernel, rows};
use crate::math::simd::{Lanes, copy};
use crate::random::bridge::{Bridge, Points, covers_all};
use crate::traits::dynamics::{Dynamics, IntegralRule, Lopsided, Measure, MotionShares};
use crate::traits::steps::Stepper;
use crate::traits::tile::{FactorValues, NamedPlanes, Tile};

/// Advances a block and keeps its integral.
pub struct Deflator<'a> {
    model: &'a dyn Dynamics,
    measure: Measure<'a>,
    running: Aligned<Running>,
    bridges: [Bridge; MAX_STREAMS],
}

/// What each path carries from one tile to the next.
#[derive(Clone, Copy)]
#[repr(C)]
struct Running {
    first_factor: Row,
    integral: Row,
    log_weight: Row,
}

impl Running {
    fn new(first_factor: f64) -> Self {
        Self {
            first_factor: [first_factor; MAX_WIDTH],
            integral: [0.0; MAX_WIDTH],
            log_weight: [0.0; MAX_WIDTH],
        }
    }
}

impl<'a> Deflator<'a> {
    /// The job that makes the paths, and the deflator that goes with it.
    pub fn with_job(
        model: &'a dyn Dynamics,
        measure: Measure<'a>,
        start: FactorValues,
        simulation: &'a Simulation<'a>,
    ) -> Result<(Job<'a>, Self)> {
        let stepper: &dyn Stepper = if let Measure::OwnSteps { steps, .. } = measure { steps } else { model };
        let job = Job::new(stepper, start, simulation)?;
        let has_weights = matches!(measure, Measure::ShiftedNormals(_));
        let planes = job.factors + 1 + usize::from(has_weights);
        let deflator = Self {
            model,
            measure,
            running: Aligned(Running::new(0.0)),
            bridges: [Bridge::EMPTY; MAX_STREAMS],
        };
        let is_all_sobol = simulation.sampling == Sampling::Sobol
            && covers_all(simulation.grid.steps.get(), job.normals_per_step as u32);
        let streams = if is_all_sobol { 0 } else { job.normals_per_step };
        Ok((Job { streams, planes, ..job }, deflator))
    }

    /// Takes the tile's steps, and fills its planes of integrals and weights too.
    pub fn advance(&mut self, job: &Job, tile: &mut Tile) -> Result<()> {
        self.apply_bridges(job, tile);
        self.take_steps(job, tile)
    }

    /// The second half of [`advance`](Self::advance).
    pub fn take_steps(&mut self, job: &Job, tile: &mut Tile) -> Result<()> {
        if tile.steps.start == 0 {
            let [first_factor, ..] = job.start;
            self.running.0 = Running::new(first_factor);
        }
        let scheme = job.simulation.scheme;
        job.each_run(tile, &mut |run, t, dt| {
            let mut rule = self.model.integral_rule(scheme, t, dt);
            match self.measure {
                Measure::RiskNeutral => (),
                Measure::ShiftedNormals(risk_price) => {
                    self.shift_normals(self.model.motion_shares(scheme, dt, &rule), risk_price, run);
                }
                Measure::OwnSteps { .. } => return job.stepper.advance(scheme, t, dt, run),
            }
            if let Some(lopsided) = rule.lopsided {
                self.integrate_ahead(lopsided, rule.residual, run);
                rule.residual = 1.0;
            }
            job.stepper.advance(scheme, t, dt, run)?;
            let NamedPlanes { rates, integrals, .. } = run.planes.named();
            run.shape.run(Integrate { rule, running: &mut self.running.0, rates, integrals });
            Ok(())
        })
    }

    /// The first half, after which the tile holds the normals that its steps will take.
    pub fn apply_bridges(&mut self, job: &Job, tile: &mut Tile) {
        if job.simulation.sampling != Sampling::Sobol {
            return;
        }
        let seed = job.simulation.seed;
        let streams = job.normals_per_step as u32;
        for (stream, (plane, bridge)) in (0..streams).zip(tile.planes.each().zip(&mut self.bridges)) {
            if tile.steps.start == 0 {
                bridge.restart(job.simulation.grid.steps.get());
            }
            bridge.fill(
                tile.shape,
                Points { seed, first_path: tile.first_path, stream, streams, set: 0 },
                plane,
            );
        }
    }

    /// Puts one step's whole integral in place of its normals, while the rate's normals are still there.
    fn integrate_ahead(&self, lopsided: Lopsided, residual: f64, tile: &mut Tile) {
        let NamedPlanes { rates, integrals, .. } = tile.planes.named();
        for ((cell, rate_normal), before) in integrals.iter_mut().zip(rates).zip(&self.running.0.first_factor)
        {
            *cell = before * lopsided.before + *rate_normal * lopsided.rate_normal + *cell * residual;
        }
    }

    /// Girsanov's theorem, step by step.
    fn shift_normals(&mut self, shares: MotionShares, risk_price: f64, tile: &mut Tile) {
        let width = tile.shape.width();
        let NamedPlanes { rates, other_factors: [seconds, _], integrals, weights } = tile.planes.named();
        let log_weight = &mut self.running.0.log_weight;
        let mut seconds = seconds.chunks_mut(width);
        let normals = rates.chunks_mut(width).zip(integrals.chunks_mut(width));
        for ((for_rate, for_integral), weights) in normals.zip(weights.chunks_mut(width)) {
            shift_row(for_rate, shares.rate * risk_price, log_weight);
            shift_row(seconds.next().unwrap_or(&mut []), shares.second * risk_price, log_weight);
            shift_row(for_integral, shares.integral * risk_price, log_weight);
            copy(log_weight, weights);
        }
    }
}

/// Gives the normals this mean, and adds minus the log of the likelihood ratio to `log_weight`.
fn shift_row(normals: &mut [f64], mean: f64, log_weight: &mut Row) {
    if mean == 0.0 {
        return;
    }
    for (total, normal) in log_weight.iter_mut().zip(normals) {
        *total += mean * (*normal + 0.5 * mean);
        *normal += mean;
    }
}

struct Integrate<'a> {
    rule: IntegralRule,
    running: &'a mut Running,
    rates: &'a mut [f64],
    integrals: &'a mut [f64],
}

impl BlockKernel for Integrate<'_> {
    #[inline(always)]
    fn run<L: Lanes, const N: usize>(self) {
        let IntegralRule { weight, constant, residual, .. } = self.rule;
        let [last, ..] = rows::<L, N>(&mut self.running.first_factor) else { return impossible() };
        let [total, ..] = rows::<L, N>(&mut self.running.integral) else { return impossible() };
        for (rates, integrals) in rows::<L, N>(self.rates).iter().zip(rows::<L, N>(self.integrals)) {
            for i in 0..N {
                let mean = (last[i] + rates[i]) * weight + constant;
                total[i] = total[i] + if residual == 0.0 { mean } else { mean + integrals[i] * residual };
                last[i] = rates[i];
                integrals[i] = total[i];
            }
        }
    }
}

/// Where a row of deflators comes from.
pub struct DeflatorLogs<'a> {
    /// The integral of the rate's shift.
    known: f64,
    integrals: &'a mut [f64],
    /// Empty unless the normals were shifted.
    weights: &'a mut [f64],
    start: usize,
}

impl<'a> DeflatorLogs<'a> {
    /// For the row that begins at `start` in a plane.
    #[inline]
    pub fn new(tile: &'a mut Tile, start: usize, known: f64) -> Self {
        let NamedPlanes { integrals, weights, .. } = tile.planes.named();
        Self { known, integrals, weights, start }
    }

    /// The rate's integral, unless the measure has steps of its own.
    #[inline(always)]
    pub fn integral<R: Lanes>(&mut self) -> R {
        self.unshifted::<R>() + self.known
    }

    #[inline(always)]
    pub fn logs<R: Lanes>(&mut self) -> R {
        let integral = self.unshifted::<R>();
        let weight = R::vectors_mut(self.weights).get(self.start / R::WIDTH);
        -(if let Some(&weight) = weight { integral + weight } else { integral } + self.known)
    }

    #[inline(always)]
    fn unshifted<R: Lanes>(&mut self) -> R {
        let Some(&integral) = R::vectors_mut(self.integrals).get(self.start / R::WIDTH) else {
            return R::splat(impossible());
        };
        integral
    }
}

/// `out` is aligned.
pub fn write_deflators(tile: &mut Tile, start: usize, known: f64, out: &mut Row) {
    let shape = tile.shape;
    shape.run(Discount { logs: DeflatorLogs::new(tile, start, known), out });
}

struct Discount<'a> {
    logs: DeflatorLogs<'a>,
    out: &'a mut Row,
}

impl RowKernel for Discount<'_> {
    #[inline(always)]
    fn run<R: Lanes>(mut self) {
        let [out, ..] = R::vectors_mut(self.out) else { return impossible() };
        *out = exp_lanes(self.logs.logs::<R>());
    }
}
