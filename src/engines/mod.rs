//! Numerical engines.

mod lattice;
mod pde;
mod simulation;

pub use lattice::{Bdt, BdtRow, VolatilityKind};
pub use pde::{Cell, Pde, PdeOptions, PdePrice, StationaryDensity, density_workspace_len};
pub use simulation::{Sampling, Scheme, Simulate, Simulation};
