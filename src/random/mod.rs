//! Random streams and samplers. A seed's draws are frozen: nothing here may change a result.

pub mod bridge;
mod directions;
pub mod gamma;
pub mod gamma_lanes;
mod layers;
pub mod normal;
mod quantiles;
pub mod single;
mod sobol;
pub mod stream;

#[cfg(test)]
mod tests;
