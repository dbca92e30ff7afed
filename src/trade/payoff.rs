//! Payoffs on a path of the short rate.

use super::OptionKind;
use crate::check;
use crate::error::{Error, Result};
use crate::stored::Double;

/// When a barrier option pays. The barrier is watched at the recorded times, the start included, and
/// touching it counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Barrier {
    /// Unless the rate has risen to the level.
    UpAndOut,
    /// Only if it has.
    UpAndIn,
    /// Unless the rate has fallen to the level.
    DownAndOut,
    /// Only if it has.
    DownAndIn,
}

impl Barrier {
    /// `extreme` is the path's highest rate for a barrier above, and its lowest for one below.
    #[inline]
    pub(crate) fn pays(self, extreme: f64, level: f64) -> bool {
        match self {
            Self::UpAndOut => extreme < level,
            Self::UpAndIn => extreme >= level,
            Self::DownAndOut => extreme > level,
            Self::DownAndIn => extreme <= level,
        }
    }
}

/// From a path's short rates and deflators at the recorded times, the start included, to its present value.
pub type PathPayoff<'a> = &'a dyn Fn(&[Double], &[Double]) -> f64;

/// What a path is worth. All but `Custom` pay at the horizon.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub enum Payoff<'a> {
    /// 1.
    Bond,
    /// An option on the short rate at the horizon, and its strike.
    RateOption(OptionKind, f64),
    /// An option on the mean of the recorded rates after the start, and its strike.
    AsianOption(OptionKind, f64),
    /// A `RateOption` with a barrier, and the barrier's level.
    BarrierOption(OptionKind, f64, Barrier, f64),
    /// Any function of the path. It does its own discounting.
    Custom(PathPayoff<'a>),
}

impl Payoff<'_> {
    pub(crate) fn check(&self) -> Result<()> {
        let [_, _, strike, level] = self.identity();
        check::finite(strike, Error::BadStrike)?;
        check::finite(level, Error::BadBarrier)?;
        Ok(())
    }

    /// A type, a sign, a strike and a level. Stored tallies hold a hash of them, so they can never change.
    pub(crate) fn identity(&self) -> [f64; 4] {
        match *self {
            Self::Bond => [0.0; 4],
            Self::RateOption(kind, strike) => [1.0, kind.sign(), strike, 0.0],
            Self::AsianOption(kind, strike) => [2.0, kind.sign(), strike, 0.0],
            Self::BarrierOption(kind, strike, barrier, level) => {
                [3.0 + f64::from(barrier as u8), kind.sign(), strike, level]
            }
            Self::Custom(_) => [7.0, 0.0, 0.0, 0.0],
        }
    }
}
