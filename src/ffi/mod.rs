//! The C ABI. It checks pointers, calls the safe API and holds no formula.
//!
//! Safety: every function requires that a pointer is null or valid for the length that comes with it, for
//! the duration of the call. Everything else about its arguments is checked.
#![allow(unsafe_code, non_camel_case_types)]
// Constants exist for the header; `memory::choice` reads them by position.
#![allow(dead_code)]

mod callbacks;
mod memory;
#[cfg(feature = "c-library")]
mod runtime;
mod terms;

// The header lists functions in this order.
mod library;
mod models;

mod bonds;

mod batches;
mod distributions;
mod moments;
mod stationary;

mod curve;
mod instruments;
mod options;
mod sensitivities;

mod simulation;

mod monte_carlo;
mod scenarios;

mod riccati;

mod densities;
mod lattice;
mod pde;

mod parameters;

mod calibration;
mod fit;
mod fit_records;
mod series;

/// `SR_OK`, or the cause of a failure.
pub type sr_status = i32;
