//! Random sweeps over all that a user may pass. `make sweep` runs them at length.

mod calibration;
mod densities;
mod estimation;
mod lattice;
mod monte_carlo;
mod pde;
mod scenarios;
#[cfg(feature = "series")]
mod series;
mod trades;
mod trades_by_pde;
