use crate::engines::pde::stationary::StationaryDensity;
use crate::error::Result;
use crate::ffi::memory::{Output, output};
use crate::ffi::pde::sr_cell;

/// MODEL: the stationary distribution on `out_len` cells, laid out from a typical rate `r`.
pub unsafe fn stationary_density(model: impl StationaryDensity, r: f64, out: Output<sr_cell>) -> Result<()> {
    model.stationary_density(r, unsafe { output(out, &[])? })
}
