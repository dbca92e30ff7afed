//! The short rates that a model admits.

use crate::check;
use crate::error::{Error, Result};
use crate::float::Float;

pub(crate) trait RateDomain<R: Float = f64> {
    #[inline]
    fn non_negative(&self) -> bool {
        false
    }

    #[inline]
    fn check_rate(&self, r: R) -> Result<R> {
        check::finite(r, Error::BadRate)?;
        if self.non_negative() { check::non_negative(r, Error::NegativeRate) } else { Ok(r) }
    }
}
