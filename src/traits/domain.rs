//! The short rates that a model admits.

use crate::check;
use crate::error::{Error, Result};

pub(crate) trait RateDomain {
    #[inline]
    fn non_negative(&self) -> bool {
        false
    }

    #[inline]
    fn check_rate(&self, r: f64) -> Result<f64> {
        check::finite(r, Error::BadRate)?;
        if self.non_negative() { check::non_negative(r, Error::NegativeRate) } else { Ok(r) }
    }
}
