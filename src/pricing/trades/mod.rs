//! Trades under a Gaussian model, as far as they have closed forms.
//!
//! Seen at any time before it is set, a flow is a normal hump over the state, whose area is its present value.
//! Each value here comes with its gradient, so that risk needs no bumps.

pub mod european;
mod exchange;
pub mod gradient;
pub mod legs;
pub mod market;
pub mod quote;
pub mod quoted;
