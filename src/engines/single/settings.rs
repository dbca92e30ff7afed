//! What to simulate in single precision.

use crate::check;
use crate::engines::simulation::settings::Sampling;
use crate::error::{Error, Result};
use core::num::NonZeroU32;

/// The paths to simulate in single precision. Path *i* depends on the seed, *i* and the step, never on the range
/// asked for.
#[derive(Clone, Copy, Debug)]
pub struct SimulationF32 {
    pub(super) seed: u64,
    pub(super) first_path: u64,
    pub(super) paths: u64,
    horizon: f32,
    steps: NonZeroU32,
    pub(super) record_every: NonZeroU32,
    pub(super) is_antithetic: bool,
}

impl SimulationF32 {
    /// Path 0 of seed 0, in `steps` equal Euler steps to `horizon`, each recorded.
    #[inline]
    pub fn new(horizon: f32, steps: u32) -> Result<Self> {
        Ok(Self {
            seed: 0,
            first_path: 0,
            paths: 1,
            horizon: check::time(horizon)?,
            steps: NonZeroU32::new(steps).ok_or(Error::BadSteps)?,
            record_every: NonZeroU32::MIN,
            is_antithetic: false,
        })
    }

    /// Sets the seed.
    #[must_use]
    pub const fn with_seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Selects `paths` paths, numbered from `first_path`.
    #[inline]
    pub fn with_paths(self, first_path: u64, paths: u64) -> Result<Self> {
        first_path.checked_add(paths).ok_or(Error::BadPathRange)?;
        Ok(Self { first_path, paths, ..self })
    }

    /// Sets the sampling, which must be pseudo-random or antithetic.
    #[inline]
    pub fn with_sampling(self, sampling: Sampling) -> Result<Self> {
        check::require(sampling != Sampling::Sobol, Error::SobolNeedsDoubles)?;
        Ok(Self { is_antithetic: sampling == Sampling::Antithetic, ..self })
    }

    /// Records only every `record_every`-th step. It must divide the steps; 0 means 1.
    #[inline]
    pub fn with_record_every(self, record_every: u32) -> Result<Self> {
        let record_every = NonZeroU32::new(record_every).unwrap_or(NonZeroU32::MIN);
        check::require(self.steps.get() % record_every == 0, Error::BadRecordEvery)?;
        Ok(Self { record_every, ..self })
    }

    /// The number of values in one path, its start included.
    pub fn path_len(&self) -> Result<usize> {
        singles(u64::from(self.steps.get() / self.record_every) + 1)
    }

    /// The number of values in all paths.
    #[cfg_attr(compact, inline(never))]
    pub fn output_len(&self) -> Result<usize> {
        singles(self.paths.checked_mul(self.path_len()? as u64).ok_or(Error::SizeOverflow)?)
    }

    #[inline]
    pub(super) fn dt(&self) -> f32 {
        self.horizon / self.steps.get() as f32
    }
}

/// `count` as a length, if that many singles fit the address space.
#[inline]
fn singles(count: u64) -> Result<usize> {
    check::require(count <= isize::MAX as u64 / 4, Error::SizeOverflow).map(|()| count as usize)
}
