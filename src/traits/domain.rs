//! The short rates that a model admits.

use crate::check;
use crate::error::{Error, Result};
use crate::float::Float;
use crate::math::real::Real;

pub(crate) trait RateDomain<R: Float = f64> {
    #[inline]
    fn non_negative(&self) -> bool {
        false
    }

    #[inline]
    fn check_rate(&self, r: R) -> Result<R> {
        check_rate(r, self.non_negative())
    }

    /// For a batch, which itself knows only of a floor at 0.
    #[inline]
    fn check_own_floor(&self, _rates: &[R::Element]) -> Result<()>
    where
        R: Real,
    {
        Ok(())
    }
}

#[inline(always)]
pub fn check_rate<R: Float>(r: R, non_negative: bool) -> Result<R> {
    if !non_negative {
        return check::finite(r, Error::BadRate);
    }
    // A good rate takes one test.
    check::non_negative(r, Error::NegativeRate)
        .or_else(|error| check::finite(r, Error::BadRate).and(Err(error)))
}
