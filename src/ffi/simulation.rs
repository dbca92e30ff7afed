//! Simulation, scenarios and their martingale test.

use super::memory::{Argument, Borrows, Input, Output, Span, choice, input, mirror, output, read};
use crate::engines::simulation::martingale::{MartingaleRow, martingale_report};
use crate::engines::simulation::settings::{Sampling, Simulation};
use crate::error::{Error, Result};
use crate::traits::steps::Scheme;

/// Scheme: Euler-Maruyama, for every model. Where rates have a floor it is fully truncated.
pub const SR_EULER: u32 = 0;
/// Scheme: the exact transition. Gaussian models, with or without jumps, draw the integral of the rate with it.
pub const SR_EXACT: u32 = 1;
/// Scheme: Andersen's quadratic-exponential, for CIR.
pub const SR_QUADRATIC_EXPONENTIAL: u32 = 2;
/// Scheme: exact, for CIR. Prefer it to `SR_EXACT` there: it is faster, and a small bump moves its paths little.
pub const SR_SMOOTH_EXACT: u32 = 3;

/// Sampling: an independent stream for each path.
pub const SR_PSEUDO_RANDOM: u32 = 0;
/// Sampling: path `2k + 1` has the normals of path `2k`, negated.
pub const SR_ANTITHETIC: u32 = 1;
/// Sampling: 32 scrambles of Sobol points on a Brownian bridge; 32 times a power of two paths is best.
/// Detail finer than 128 dimensions is pseudo-random. For `_scenarios` and `_monte_carlo` only.
pub const SR_SOBOL: u32 = 2;

pub(super) const SCHEMES: [Scheme; 4] =
    [Scheme::Euler, Scheme::Exact, Scheme::QuadraticExponential, Scheme::SmoothExact];
pub(super) const SAMPLINGS: [Sampling; 3] = [Sampling::PseudoRandom, Sampling::Antithetic, Sampling::Sobol];

/// Paths `first_path` to `first_path + paths - 1` of a seed, in `steps` equal steps to `horizon`.
/// A path does not depend on the range that it was asked for in.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_simulation {
    pub seed: u64,
    pub first_path: u64,
    pub paths: u64,
    pub horizon: f64,
    pub steps: u32,
    pub scheme: u32,
    pub sampling: u32,
    /// Divides `steps`; 0 means 1.
    pub record_every: u32,
}

impl Argument for sr_simulation {
    type Checked<'a> = Simulation<'a>;
    const IF_NULL: Error = Error::NullInput;

    unsafe fn check<'a>(self) -> Result<Self::Checked<'a>> {
        let scheme = choice(self.scheme, &SCHEMES, Error::BadScheme)?;
        let sampling = choice(self.sampling, &SAMPLINGS, Error::BadSampling)?;
        Simulation::new(self.horizon, self.steps)?
            .with_seed(self.seed)
            .with_scheme(scheme)
            .with_sampling(sampling)
            .with_paths(self.first_path, self.paths)?
            .with_record_every(self.record_every)
    }
}

/// What a simulation takes from the caller's arrays. Either may be empty, and the pointer to this null.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_path_inputs {
    /// The end of each step, in place of equal steps: `steps` increasing times, the last being `horizon`.
    pub times: *const f64,
    pub times_len: usize,
    /// Standard normals in place of the seed's: path by path, then step by step. A step takes two under an
    /// exact Gaussian scheme (the rate's, then its integral's), three under BDFS, and otherwise one. G2++ and jumps
    /// take one more, after the rate's.
    pub normals: *const f64,
    pub normals_len: usize,
}

/// A simulation, and the caller's arrays that it reads.
pub struct Paths<'a> {
    pub simulation: Simulation<'a>,
    pub times: Span,
    pub normals: Span,
}

impl Borrows for Paths<'_> {
    fn spans(&self) -> impl AsRef<[Span]> {
        [self.times, self.normals]
    }
}

pub unsafe fn read_paths<'a>(
    mut simulation: Simulation<'a>,
    inputs: *const sr_path_inputs,
) -> Result<Paths<'a>> {
    if inputs.is_null() {
        return Ok(Paths { simulation, times: Span::NONE, normals: Span::NONE });
    }
    let sr_path_inputs { times, times_len, normals, normals_len } = unsafe { inputs.read_unaligned() };
    let (times, normals) = unsafe { (input(times, times_len)?, input(normals, normals_len)?) };
    if !times.is_empty() {
        simulation = simulation.with_times(times)?;
    }
    if !normals.is_empty() {
        simulation = simulation.with_normals(normals)?;
    }
    Ok(Paths { simulation, times: Span::of(times), normals: Span::of(normals) })
}

/// The mean deflator at one recorded time, against the bond price that it should equal.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct sr_martingale_row {
    pub bond_price: f64,
    pub mean_deflator: f64,
    pub standard_error: f64,
    /// Their difference in standard errors.
    pub score: f64,
}

mirror!(sr_martingale_row = MartingaleRow { bond_price, mean_deflator, standard_error, score });

/// The number of doubles that a `_simulate` function writes.
pub fn sr_simulation_output_len(simulation: &Simulation) -> Result<usize> {
    simulation.output_len()
}

/// The number of doubles that a `_scenarios` function writes: for each path and each recorded time, the start
/// included, the short rate, the deflator and the zero rate at each tenor.
///
/// Those functions take a risk-neutral model. A `risk_price` other than 0 (lambda; for CIR, pi) makes the paths
/// real-world, while zero rates stay risk-neutral. The deflator then includes each step's likelihood ratio, so
/// its expectation is that of the risk-neutral run. The paths needed to show it grow as `exp(lambda^2 horizon)`,
/// where CIR's lambda is `pi sqrt(r) / sigma`; far beyond what any run could do, the call is refused.
/// Tenors need a model that has `_economy_scenarios`.
pub fn sr_simulation_scenarios_len(simulation: &Simulation, tenors_len: usize) -> Result<usize> {
    simulation.scenarios_len(tenors_len)
}

/// Tests scenarios that were written with `tenors_len` tenors. There is a bond price, and a row, for each
/// recorded time after the start.
pub unsafe fn sr_simulation_martingale_report(
    simulation: *const sr_simulation,
    tenors_len: usize,
    scenarios: Input<f64>,
    bond_prices: Input<f64>,
    out: Output<sr_martingale_row>,
) -> Result<()> {
    let out = unsafe { output(out, &[Span::of(scenarios), Span::of(bond_prices)])? };
    martingale_report(&unsafe { read(simulation)? }, scenarios, tenors_len, bond_prices, out)
}
