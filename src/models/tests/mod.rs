//! Tests that need the crate's insides: a choice of SIMD level, or a model of their own.

mod batches;
mod paths;
mod single_paths;
mod two_factors;
