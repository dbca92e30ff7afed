//! The pillars at which a formula becomes an ordinary curve.

use crate::check;
use crate::curve::{Curve, Interpolation};
use crate::error::{Error, Result};
use crate::stored::{Double, Stored, as_stored, values};

static MONTHS: [f64; CurveOutput::MONTHLY_PILLARS] = {
    let mut times = [0.0; CurveOutput::MONTHLY_PILLARS];
    let mut month = 0;
    while month < times.len() {
        times[month] = (month + 1) as f64 / 12.0;
        month += 1;
    }
    times
};

/// The pillars that an extrapolated curve is to have, and room for its zero rates.
#[derive(Debug)]
pub struct CurveOutput<'a> {
    times: &'a [Double],
    interpolation: Interpolation,
    zero_rates: &'a mut [Double],
}

impl<'a> CurveOutput<'a> {
    /// The number of pillars in [`CurveOutput::monthly`].
    pub const MONTHLY_PILLARS: usize = 1800;

    /// At these increasing times.
    pub fn new(
        times: &'a [Double],
        interpolation: Interpolation,
        zero_rates: &'a mut [Double],
    ) -> Result<Self> {
        check::increasing_times(times)?;
        check::require(times.last().is_some_and(|last| last.get() > 0.0), Error::TooFewTimes)?;
        Ok(Self { times, interpolation, zero_rates: check::output(zero_rates, times.len())? })
    }

    /// At every month up to 150 years.
    pub fn monthly(interpolation: Interpolation, zero_rates: &'a mut [Double]) -> Result<Self> {
        Self::new(as_stored(&MONTHS), interpolation, zero_rates)
    }

    /// All the pillars. A curve may leave out one at time 0.
    #[cfg(feature = "ffi")]
    pub(crate) const fn times(&self) -> &'a [Double] {
        self.times
    }

    pub(super) fn fill(self, zero_rate: &dyn Fn(f64) -> Result<f64>) -> Result<Curve<'a>> {
        for (slot, t) in self.zero_rates.iter_mut().zip(values(self.times)) {
            slot.set(check::result(zero_rate(t)?)?);
        }
        Ok(Curve::unchecked(self.times, self.zero_rates, self.interpolation))
    }
}
