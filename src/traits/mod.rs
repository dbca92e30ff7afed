//! What a model can offer, a file to a capability. Pricing, the engines and fitting know a model only by these.
//!
//! `docs/architecture.md` lists what each brings with it. The `pub(crate)` ones also seal the public traits, so
//! kernels can change without breaking a caller.

pub mod bonds;
pub mod domain;
pub mod dynamics;
pub mod lattice;
pub mod law;
pub mod moments;
pub mod one_factor;
pub mod options;
pub mod steps;
pub mod tile;
pub mod time_grid;
