//! Trades under two Gaussian factors, as far as they need no grid. Each flow is a normal hump over the plane of the
//! whitened state, whose volume is its present value.

pub mod european;
mod hermite;
pub mod humps;
mod lines;
pub mod market;
pub mod straight;
