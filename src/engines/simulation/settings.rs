//! What to simulate.

use crate::{Error, Result, check};
use core::num::NonZeroU32;

/// How a path moves from one time to the next.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Scheme {
    /// Euler-Maruyama. CIR is fully truncated: the state may go negative, and max(state, 0) is the rate.
    #[default]
    Euler,
}

/// Where the normal draws come from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Sampling {
    /// An independent stream for each path.
    #[default]
    PseudoRandom,
}

/// The paths to simulate. Path *i* depends on the seed, *i* and the grid, never on the range asked for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Simulation {
    pub(super) seed: u64,
    pub(super) first_path: u64,
    pub(super) paths: u64,
    pub(super) horizon: f64,
    pub(super) steps: NonZeroU32,
    pub(super) scheme: Scheme,
    pub(super) sampling: Sampling,
    pub(super) record_every: NonZeroU32,
}

impl Simulation {
    /// Path 0 of seed 0, in `steps` equal Euler steps to `horizon`, each recorded.
    pub fn new(horizon: f64, steps: u32) -> Result<Self> {
        Ok(Self {
            seed: 0,
            first_path: 0,
            paths: 1,
            horizon: check::time(horizon)?,
            steps: NonZeroU32::new(steps).ok_or(Error::BadSteps)?,
            scheme: Scheme::default(),
            sampling: Sampling::default(),
            record_every: NonZeroU32::MIN,
        })
    }

    /// Sets the seed.
    #[must_use]
    pub const fn with_seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Selects `paths` paths, numbered from `first_path`.
    pub fn with_paths(self, first_path: u64, paths: u64) -> Result<Self> {
        first_path.checked_add(paths).ok_or(Error::BadPathRange)?;
        Ok(Self { first_path, paths, ..self })
    }

    /// Sets the scheme.
    #[must_use]
    pub const fn with_scheme(self, scheme: Scheme) -> Self {
        Self { scheme, ..self }
    }

    /// Sets the sampling.
    #[must_use]
    pub const fn with_sampling(self, sampling: Sampling) -> Self {
        Self { sampling, ..self }
    }

    /// Records only every `record_every`-th step. It must divide the steps; 0 means 1.
    pub fn with_record_every(self, record_every: u32) -> Result<Self> {
        let record_every = NonZeroU32::new(record_every).unwrap_or(NonZeroU32::MIN);
        check::require(self.steps.get() % record_every == 0, Error::BadRecordEvery)?;
        Ok(Self { record_every, ..self })
    }

    /// The number of values in one path, its start included.
    pub fn path_len(&self) -> Result<usize> {
        doubles(u64::from(self.steps.get() / self.record_every) + 1)
    }

    /// The number of values in all paths.
    pub fn output_len(&self) -> Result<usize> {
        doubles(self.paths.checked_mul(self.path_len()? as u64).ok_or(Error::SizeOverflow)?)
    }

    pub(super) fn step(&self) -> f64 {
        self.horizon / f64::from(self.steps.get())
    }
}

/// `count` as a length, if that many doubles fit the address space.
fn doubles(count: u64) -> Result<usize> {
    check::require(count <= isize::MAX as u64 / 8, Error::SizeOverflow).map(|()| count as usize)
}
