//! The C ABI. It checks pointers, calls the safe API and holds no formula.
//!
//! Safety: every function requires that a pointer is null or valid for the length that comes with it, for
//! the duration of the call. Everything else about its arguments is checked.
#![allow(unsafe_code, non_camel_case_types)]

mod bonds;
mod fit;
mod library;
mod memory;
mod models;
mod moments;
#[cfg(feature = "c-library")]
mod runtime;
mod simulation;

/// `SR_OK`, or the cause of a failure.
pub type sr_status = i32;
