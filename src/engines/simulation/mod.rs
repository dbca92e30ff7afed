//! Paths of the short rate.

mod euler;
mod kernel;
mod settings;
mod simulate;

pub use settings::{Sampling, Scheme, Simulation};
pub use simulate::Simulate;
