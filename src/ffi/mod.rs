//! The C ABI. It checks pointers, calls the safe API and holds no formula.
//!
//! Safety: every function requires that a pointer is null or valid for the length that comes with it, for
//! the duration of the call. Everything else about its arguments is checked.
#![allow(unsafe_code, non_camel_case_types)]
// Constants exist for the header; `memory::choice` reads them by position.
#![allow(dead_code)]

mod batches;
mod bonds;
mod calibration;
mod callbacks;
mod curve;
mod densities;
mod distributions;
mod fit;
mod instruments;
mod lattice;
mod library;
mod memory;
mod models;
mod moments;
mod monte_carlo;
mod options;
mod pde;
mod riccati;
#[cfg(feature = "c-library")]
mod runtime;
mod scenarios;
mod sensitivities;
mod series;
mod simulation;
mod stationary;
mod terms;

/// `SR_OK`, or the cause of a failure.
pub type sr_status = i32;
