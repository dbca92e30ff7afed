//! What to simulate.

use super::given_normals::GivenNormals;
use crate::check;
use crate::error::{Error, Result};
use crate::stored::{Double, values};
use crate::traits::steps::Scheme;
use crate::traits::time_grid::TimeGrid;
use core::num::NonZeroU32;

/// The widest block on any target, so that a workspace has one size everywhere.
pub(super) const WORKSPACE_PATHS: u64 = 32;

/// Where the normal draws come from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Sampling {
    /// An independent stream for each path.
    #[default]
    PseudoRandom,
    /// Path 2k + 1 has the normals of path 2k, negated.
    Antithetic,
    /// Scrambled Sobol points on a Brownian bridge. Path i is point i / 32 of scramble i % 32, so 32 times a
    /// power of two paths is best. Detail finer than 128 dimensions is pseudo-random. For scenarios and
    /// Monte Carlo prices only.
    Sobol,
}

/// The paths to simulate. Path *i* depends on the seed, *i* and the grid, never on the range asked for.
#[derive(Clone, Copy, Debug)]
pub struct Simulation<'a> {
    pub(super) seed: u64,
    pub(super) first_path: u64,
    pub(super) paths: u64,
    pub(super) grid: TimeGrid<'a>,
    pub(super) scheme: Scheme,
    pub(super) sampling: Sampling,
    pub(super) record_every: NonZeroU32,
    pub(super) normals: Option<GivenNormals<'a>>,
}

impl<'a> Simulation<'a> {
    /// Path 0 of seed 0, in `steps` equal Euler steps to `horizon`, each recorded.
    pub fn new(horizon: f64, steps: u32) -> Result<Self> {
        let horizon = check::time(horizon)?;
        let steps = NonZeroU32::new(steps).ok_or(Error::BadSteps)?;
        Ok(Self {
            seed: 0,
            first_path: 0,
            paths: 1,
            grid: TimeGrid { horizon, steps, times: &[] },
            scheme: Scheme::default(),
            sampling: Sampling::default(),
            record_every: NonZeroU32::MIN,
            normals: None,
        })
    }

    /// As [`new`](Self::new), with steps that end at your own increasing times.
    pub fn on_times(times: &'a [Double]) -> Result<Self> {
        let steps = times.len().try_into().map_err(|_| Error::SizeOverflow)?;
        Self::new(values(times).next_back().unwrap_or(0.0), steps)?.with_times(times)
    }

    pub(crate) fn with_times(self, times: &'a [Double]) -> Result<Self> {
        check::increasing_times(times)?;
        let agrees = times.len() == self.grid.steps.get() as usize
            && values(times).next_back() == Some(self.grid.horizon);
        check::require(agrees, Error::BadTimeGrid)?;
        Ok(Self { grid: TimeGrid { times, ..self.grid }, ..self })
    }

    /// Uses your standard normals rather than the seed: path by path, then step by step. A step takes two
    /// under an exact Gaussian scheme (the rate's, then its integral's), three under BDFS, and otherwise one.
    /// G2++ and jumps take one more, after the rate's.
    pub fn with_normals(self, normals: &'a [Double]) -> Result<Self> {
        check::all_finite(normals, Error::BadNormals)
            .map(|()| Self { normals: Some(GivenNormals::new(normals)), ..self })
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
        check::require(self.grid.steps.get() % record_every == 0, Error::BadRecordEvery)?;
        Ok(Self { record_every, ..self })
    }

    /// The number of values in one path, its start included.
    pub fn path_len(&self) -> Result<usize> {
        doubles(u64::from(self.records()) + 1)
    }

    /// The number of values in all paths.
    pub fn output_len(&self) -> Result<usize> {
        doubles(self.paths.checked_mul(self.path_len()? as u64).ok_or(Error::SizeOverflow)?)
    }

    /// The number of values in all scenarios, with this many tenors.
    pub fn scenarios_len(&self, tenors: usize) -> Result<usize> {
        let width = (doubles(tenors as u64)? + 2) as u64;
        doubles(width.checked_mul(self.output_len()? as u64).ok_or(Error::SizeOverflow)?)
    }

    /// The doubles of workspace that a custom payoff needs, however many paths there are.
    pub fn workspace_len(&self) -> Result<usize> {
        doubles(2 * WORKSPACE_PATHS * self.path_len()? as u64)
    }

    /// The time at which a path ends.
    pub const fn horizon(&self) -> f64 {
        self.grid.horizon
    }

    /// The recorded times after the start.
    pub(super) fn records(&self) -> u32 {
        self.grid.steps.get() / self.record_every
    }

    pub(super) fn range(&self) -> core::ops::Range<u64> {
        self.first_path..self.first_path + self.paths
    }

    pub(super) fn first_only(&self) -> Result<Self> {
        let paths = usize::try_from(self.paths).unwrap_or(usize::MAX).max(1);
        let normals = self
            .normals
            .and_then(|normals| normals.values.get(..normals.values.len() / paths))
            .map(GivenNormals::new);
        Self { normals, ..*self }.with_paths(self.first_path, 1)
    }

    pub(super) fn record_time(&self, record: usize) -> f64 {
        self.grid.time(record as u32 * self.record_every.get())
    }

    /// All that shapes a path but the seed and the path's number.
    pub(super) fn identity(&self, feed: &mut dyn FnMut(&[f64])) {
        let choices =
            [self.grid.steps.get(), self.record_every.get(), self.scheme as u32, self.sampling as u32];
        feed(&choices.map(f64::from));
        feed(&[self.grid.horizon]);
        values(self.grid.times).for_each(|time| feed(&[time]));
    }
}

/// `count` as a length, if that many doubles fit the address space.
pub(super) fn doubles(count: u64) -> Result<usize> {
    check::require(count <= isize::MAX as u64 / 8, Error::SizeOverflow).map(|()| count as usize)
}
