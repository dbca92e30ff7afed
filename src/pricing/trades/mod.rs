//! Trades, as far as they have closed forms. All but `exponentials` is for Gaussian models.
//!
//! Seen at any time before it is set, a flow is then a normal hump over the state, whose area is its present value.
//! Each such value comes with its gradient, so that risk needs no bumps.

pub mod european;
pub mod exchange;
pub mod exponentials;
pub mod gradient;
pub mod legs;
pub mod market;
pub mod quote;
pub mod quoted;
