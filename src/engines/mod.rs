//! Numerical engines. They know a model only by its traits.

mod exercise;
pub mod lattice;
pub mod pde;
pub mod simulation;
pub mod single;
pub mod trades;
