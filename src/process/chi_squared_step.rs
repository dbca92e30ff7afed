//! Steps of a square-root process that follow its noncentral χ² law.

use crate::error::Result;
use crate::math::decay::{decay, decay_integral};
use crate::math::simd::Lanes;
use crate::math::special::normal;
use crate::math::{ln, sqrt};
use crate::random::gamma::noncentral_gamma;
use crate::traits::tile::Tile;
use core::ops::Range;

/// Below this range of ψ the noise is far under the mean's rounding, and above it the mean is all but 0.
const NOISY_PSI: Range<f64> = 1e-40..1e300;
/// QE's quadratic branch can match ψ up to 2, and its exponential one from 1. Andersen switches half-way.
const SWITCHING_PSI: f64 = 1.5;

/// The transition over a step, drawn exactly or by Andersen's quadratic-exponential scheme.
#[derive(Clone, Copy)]
pub struct ChiSquaredStep {
    pub inflow: f64,
    kept: f64,
    pub scale: f64,
    pub exact: bool,
}

/// What QE matches.
#[derive(Clone, Copy)]
pub struct StepMoments {
    /// The part of the mean that is owed to the rate before the step.
    pub remembered: f64,
    pub mean: f64,
    /// The variance over the squared mean.
    pub psi: f64,
}

impl StepMoments {
    /// Whether the step goes to its mean.
    #[inline(always)]
    pub fn is_certain(&self) -> bool {
        !NOISY_PSI.contains(&self.psi)
    }
}

/// The law of a QE draw, over its mean.
#[derive(Clone, Copy)]
pub enum Branch {
    /// (`centre` + `slope`·normal)²
    Quadratic { centre: f64, slope: f64 },
    /// Exponential with the probability `positive`, and otherwise 0.
    Exponential { positive: f64 },
}

impl Branch {
    #[inline(always)]
    pub fn new(psi: f64) -> Self {
        if psi <= SWITCHING_PSI {
            let share = sqrt(1.0 - 0.5 * psi);
            Self::Quadratic { centre: sqrt(share), slope: sqrt(0.5 * psi / (1.0 + share)) }
        } else {
            Self::Exponential { positive: 2.0 / (psi + 1.0) }
        }
    }

    pub fn has_atom(self) -> bool {
        matches!(self, Self::Exponential { .. })
    }
}

impl ChiSquaredStep {
    #[cfg_attr(compact, inline(always))]
    pub fn new(inflow: f64, kappa: f64, sigma: f64, dt: f64, exact: bool) -> Self {
        let span = decay_integral(kappa, dt);
        Self { inflow: inflow * span, kept: decay(kappa * dt).kept, scale: 0.5 * sigma * sigma * span, exact }
    }

    /// Each draw branches, so this goes lane by lane.
    pub fn apply(self, tile: &mut Tile) -> Result<()> {
        let [rates, ..] = &mut tile.state;
        for row in tile.planes.rates().chunks_mut(tile.shape.width()) {
            for (r, cell) in rates.iter_mut().zip(row).take(tile.paths) {
                *r = self.next(*r, *cell);
                *cell = *r;
            }
        }
        Ok(())
    }

    #[inline(always)]
    pub fn moments(&self, r: f64) -> StepMoments {
        let remembered = r * self.kept;
        let mean = self.inflow + remembered;
        StepMoments { remembered, mean, psi: self.scale / mean * (1.0 + remembered / mean) }
    }

    #[inline(always)]
    pub fn next(&self, r: f64, z: f64) -> f64 {
        let moments @ StepMoments { remembered, mean, psi } = self.moments(r);
        if moments.is_certain() {
            return mean;
        }
        if self.exact {
            return self.scale * noncentral_gamma(self.inflow / self.scale, remembered / self.scale, z);
        }
        match Branch::new(psi) {
            Branch::Quadratic { centre, slope } => {
                let root = centre + z * slope;
                mean * root * root
            }
            Branch::Exponential { positive } => {
                (mean / positive * ln(positive / normal::cdf(-z))).at_least(0.0)
            }
        }
    }
}
