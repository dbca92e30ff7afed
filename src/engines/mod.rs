//! Numerical engines.

mod lattice;
mod pde;
mod simulation;

pub use lattice::{Bdt, BdtRow, VolatilityKind};
pub use pde::{Cell, Pde, PdeOptions, PdePrice, StationaryDensity, density_workspace_len};
pub use simulation::{
    Barrier, Estimate, MartingaleRow, MonteCarlo, PathPayoff, Payoff, Sampling, Scheme, Simulate, Simulation,
    Tally, martingale_report,
};
