//! Scenarios of a whole economy: rates, and indices whose shocks are correlated with theirs.

pub mod correlations;
pub mod description;
pub mod drivers;
pub mod index;
mod mixing;
mod normals;
pub mod paths;
pub mod price_index;
mod steps;
