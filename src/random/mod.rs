//! Random streams and samplers. A seed's draws are frozen: nothing here may change a result.

mod layers;
pub mod normal;
pub mod stream;

#[cfg(test)]
mod tests;
