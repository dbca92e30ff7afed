//! The deflator along paths: exp(−∫r), times the change of measure if the paths are real-world.

use super::dynamics::Dynamics;
use super::measure::Measure;
use super::steppers::OrnsteinUhlenbeck;
use super::walker::{Job, Stepper, Tile, row_at};
use super::{Sampling, Scheme, Simulation};
use crate::Result;
use crate::math::decay::{decay_integral, decay_square_integral};
use crate::math::exp::exp_lanes;
use crate::math::simd::block::{Aligned, BlockKernel, MAX_WIDTH, rows};
use crate::math::simd::{Lanes, copy};
use crate::math::sqrt;
use crate::random::bridge::{Bridge, Points};

pub type Row = [f64; MAX_WIDTH];

/// ∫x over a step is `weight`·(x before + x after) + `constant` + `residual`·normal.
#[derive(Clone, Copy)]
struct Rule {
    weight: f64,
    constant: f64,
    residual: f64,
    /// The Brownian increment in terms of the step's two normals.
    increment: [f64; 2],
}

impl Rule {
    fn new(gaussian: Option<&dyn OrnsteinUhlenbeck>, scheme: Scheme, dt: f64) -> Self {
        let trapezoid = Self { weight: 0.5 * dt, constant: 0.0, residual: 0.0, increment: [sqrt(dt), 0.0] };
        let (Some(model), Scheme::Exact, true) = (gaussian, scheme, dt > 1e-100) else {
            return trapezoid;
        };
        // The Ornstein-Uhlenbeck bridge, which is the same for κ and −κ.
        let [inflow, kappa, sigma] = model.inflow_kappa_sigma();
        let (span, variance) = (decay_integral(kappa.abs(), dt), decay_integral(2.0 * kappa.abs(), dt));
        let weight = 0.5 * span * (span / variance);
        let leftover = (decay_square_integral(kappa.abs(), dt) - weight * weight * variance).abs();
        let increment = [span / sqrt(variance), kappa * sqrt(leftover)];
        Self { weight, constant: inflow * kappa * leftover, residual: sigma * sqrt(leftover), increment }
    }
}

/// Advances a block and keeps its integral.
pub struct Deflator<'a> {
    gaussian: Option<&'a dyn OrnsteinUhlenbeck>,
    measure: Measure<'a>,
    start: f64,
    /// The last state and the integral so far.
    running: Aligned<[Row; 2]>,
    log_weight: Row,
    bridges: [Option<Bridge<MAX_WIDTH>>; 3],
}

impl<'a> Deflator<'a> {
    /// The job that makes the paths, and the deflator that goes with it.
    pub fn with_job(
        model: &'a dyn Dynamics,
        measure: Measure<'a>,
        start: [f64; 3],
        simulation: &'a Simulation<'a>,
    ) -> Result<(Job<'a>, Self)> {
        let (stepper, least_planes): (&dyn Stepper, usize) = match measure {
            Measure::RiskNeutral => (model, 2),
            Measure::ShiftedNormals(_) => (model, 3),
            Measure::OwnSteps(steps) => (steps, 2),
        };
        let job = Job::new(stepper, start, simulation)?;
        let zeros = [0.0; MAX_WIDTH];
        let deflator = Self {
            gaussian: model.gaussian(),
            measure,
            start: job.start[0],
            running: Aligned([zeros; 2]),
            log_weight: zeros,
            bridges: [None; 3],
        };
        let factors = job.draws.in_all;
        Ok((Job { factors, planes: factors.max(least_planes), ..job }, deflator))
    }

    /// Leaves the states in the first plane and their integrals in the second.
    pub fn advance(&mut self, job: &Job, tile: &mut Tile) -> Result<()> {
        if tile.first_step == 0 {
            (self.running.0, self.log_weight) =
                ([[self.start; MAX_WIDTH], [0.0; MAX_WIDTH]], [0.0; MAX_WIDTH]);
        }
        if job.simulation.sampling == Sampling::Sobol {
            self.apply_bridges(job, tile);
        }
        let scheme = job.simulation.scheme;
        tile.each_run(job.simulation, job.stepper.steps_singly(), &mut |run, t, dt| {
            let rule = Rule::new(self.gaussian, scheme, dt);
            match self.measure {
                Measure::RiskNeutral => (),
                Measure::ShiftedNormals(risk_price) => {
                    self.shift_normals(rule.increment.map(|share| share * risk_price), run);
                }
                Measure::OwnSteps(_) => return job.stepper.advance(scheme, t, dt, run),
            }
            job.stepper.advance(scheme, t, dt, run)?;
            let [states, integrals, _] = &mut run.planes;
            run.shape.run(Integrate { rule, running: &mut self.running.0, states, integrals });
            Ok(())
        })
    }

    fn apply_bridges(&mut self, job: &Job, tile: &mut Tile) {
        let (seed, factors) = (job.simulation.seed, job.factors as u32);
        for (factor, (plane, bridge)) in (0..factors).zip(tile.planes.iter_mut().zip(&mut self.bridges)) {
            let points = Points { seed, first_path: tile.first_path, factor, factors };
            if tile.first_step == 0 {
                *bridge = Some(Bridge::new(job.simulation.steps.get()));
            }
            if let Some(bridge) = bridge {
                plane.chunks_mut(tile.shape.width()).for_each(|row| bridge.next(&points, row));
            }
        }
    }

    /// Girsanov's theorem, step by step. The third plane gets minus the log of the likelihood ratio.
    fn shift_normals(&mut self, means: [f64; 2], tile: &mut Tile) {
        let (width, [first, second, weights]) = (tile.shape.width(), &mut tile.planes);
        for ((first, second), weights) in
            first.chunks_mut(width).zip(second.chunks_mut(width)).zip(weights.chunks_mut(width))
        {
            for (row, mean) in [first, second].into_iter().zip(means).filter(|(_, mean)| *mean != 0.0) {
                for (total, z) in self.log_weight.iter_mut().zip(row) {
                    *total += mean * (*z + 0.5 * mean);
                    *z += mean;
                }
            }
            copy(&self.log_weight, weights);
        }
    }

    /// The short rates in the row that begins at `start` in a plane, which is the time `t`.
    pub fn rates(&self, job: &Job, tile: &Tile, start: usize, t: f64) -> Row {
        let mut rates = row_at(tile.planes[0], start, tile.paths);
        if job.stepper.is_shifted() {
            let shift = job.stepper.rate_shift(t);
            rates.iter_mut().for_each(|state| *state += shift);
        }
        rates
    }

    /// Likewise the deflators.
    pub fn deflators(&self, tile: &Tile, start: usize, t: f64) -> Row {
        let mut logs = Aligned(row_at(tile.planes[1], start, tile.paths));
        let known = self.gaussian.map_or(0.0, |model| model.shift_integral(0.0, t));
        if let Measure::ShiftedNormals(_) = self.measure {
            let weights = row_at(tile.planes[2], start, tile.paths);
            logs.0.iter_mut().zip(weights).for_each(|(log, weight)| *log += weight);
        }
        tile.shape.run(Discount { known, logs: logs.0.get_mut(..tile.shape.width()).unwrap_or_default() });
        logs.0
    }
}

struct Integrate<'a> {
    rule: Rule,
    running: &'a mut [Row; 2],
    states: &'a mut [f64],
    integrals: &'a mut [f64],
}

impl BlockKernel for Integrate<'_> {
    #[inline(always)]
    fn run<L: Lanes, const N: usize>(self) {
        let (Rule { weight, constant, residual, .. }, [last, total]) = (self.rule, self.running);
        let ([last, ..], [total, ..]) = (rows::<L, N>(last), rows::<L, N>(total)) else { return };
        for (states, integrals) in rows::<L, N>(self.states).iter().zip(rows::<L, N>(self.integrals)) {
            for i in 0..N {
                let mean = (last[i] + states[i]) * weight + constant;
                total[i] = total[i] + if residual == 0.0 { mean } else { mean + integrals[i] * residual };
                (last[i], integrals[i]) = (states[i], total[i]);
            }
        }
    }
}

struct Discount<'a> {
    known: f64,
    logs: &'a mut [f64],
}

impl BlockKernel for Discount<'_> {
    #[inline(always)]
    fn run<L: Lanes, const N: usize>(self) {
        for log in L::vectors_mut(self.logs) {
            *log = exp_lanes(-(*log + self.known));
        }
    }
}
