//! Numerical engines. They know a model only by its traits.

pub mod lattice;
pub mod pde;
pub mod simulation;
pub mod single;
