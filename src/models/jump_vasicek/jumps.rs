//! The law of one jump.

use crate::check;
use crate::error::{Error, Result};
use crate::math::{Extremes, exp, square};

/// The law of a jump in the short rate.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Jumps {
    /// A normal jump.
    Normal {
        /// Its mean.
        mean: f64,
        /// Its standard deviation, above 0.
        deviation: f64,
    },
    /// An exponential jump, up or down.
    Exponential {
        /// The chance that it is up.
        up_probability: f64,
        /// The mean size of a jump up, above 0.
        up_mean: f64,
        /// The mean size of a jump down, above 0.
        down_mean: f64,
    },
}

/// One direction of an exponential jump.
#[derive(Clone, Copy)]
pub struct Branch {
    pub chance: f64,
    /// Negative for a jump down.
    pub mean: f64,
}

impl Jumps {
    pub(super) fn check(self) -> Result<()> {
        match self {
            Self::Normal { mean, deviation } => {
                check::finite(mean, Error::BadJumpSize)?;
                check::positive(deviation, Error::BadJumpSize)?;
            }
            Self::Exponential { up_probability, up_mean, down_mean } => {
                check::require((0.0..=1.0).contains(&up_probability), Error::BadUpProbability)?;
                check::positive(up_mean, Error::BadJumpSize)?;
                check::positive(down_mean, Error::BadJumpSize)?;
            }
        }
        Ok(())
    }

    /// The directions that an exponential jump can take. A normal one has none.
    pub(super) fn branches(self) -> impl Iterator<Item = Branch> {
        let both = match self {
            Self::Normal { .. } => [Branch { chance: 0.0, mean: 0.0 }; 2],
            Self::Exponential { up_probability, up_mean, down_mean } => [
                Branch { chance: up_probability, mean: up_mean },
                Branch { chance: 1.0 - up_probability, mean: -down_mean },
            ],
        };
        both.into_iter().filter(|branch| branch.chance > 0.0)
    }

    /// Whether E[exp(a·J)] is finite.
    pub(super) fn has_transform(self, a: f64) -> bool {
        self.branches().all(|branch| branch.mean * a < 1.0)
    }

    /// E[exp(a·J)] − 1
    pub(super) fn excess(self, a: f64) -> f64 {
        match self {
            Self::Normal { mean, deviation } => libm::expm1(a * mean + 0.5 * square(a * deviation)),
            _ => self.branches().map(|Branch { chance, mean }| chance * mean * a / (1.0 - mean * a)).sum(),
        }
    }

    /// E[J·exp(a·J)]
    pub(super) fn tilted_mean(self, a: f64) -> f64 {
        match self {
            Self::Normal { mean, deviation } => {
                (mean + a * square(deviation)) * exp(a * mean + 0.5 * square(a * deviation))
            }
            _ => self.branches().map(|Branch { chance, mean }| chance * mean / square(1.0 - mean * a)).sum(),
        }
    }

    /// A width whose inverse bounds the density.
    pub(super) fn narrowest(self) -> f64 {
        match self {
            Self::Normal { deviation, .. } => deviation,
            Self::Exponential { up_mean, down_mean, .. } => up_mean.smaller(down_mean),
        }
    }

    pub(super) fn mean_square(self) -> f64 {
        match self {
            Self::Normal { mean, deviation } => square(mean) + square(deviation),
            _ => self.branches().map(|Branch { chance, mean }| 2.0 * chance * square(mean)).sum(),
        }
    }
}
