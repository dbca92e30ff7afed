//! The C ABI. It checks pointers, calls the safe API and holds no formula.
//!
//! The build script writes the `extern "C"` functions, each a few lines that check arguments and call:
//!
//! - a `pub fn sr_*` of a module below, under the same name; or
//! - a `pub fn` of a file in `capabilities/`, as `sr_<model>_<name>`, for each model that has that capability in
//!   `models.ini`. The file is compiled once for each, with `Model`, `State` and `sr_model` as that model's types.
//!
//! `arguments.txt` says which C parameters a Rust parameter stands for. `Result<T>` adds `out: *mut T`, unless
//! `T` is `()`. A function that returns `sr_status` writes its outputs itself.
//!
//! Safety: every function requires that a pointer is null or valid for the length that comes with it, for
//! the duration of the call. Everything else about its arguments is checked.
#![allow(unsafe_code, non_camel_case_types, clippy::too_many_arguments)]
// Constants exist for the header; `memory::choice` reads them by position.
#![allow(dead_code)]

mod black_karasinski;
mod calibration;
mod callbacks;
mod cir_plus;
mod curve;
mod economy;
mod fit;
mod fit_records;
mod g2;
mod jump_vasicek;
mod lattice;
mod library;
mod memory;
mod models;
mod monte_carlo;
mod option_quotes;
mod parameters;
mod pde;
mod regression;
mod regulatory;
mod results;
#[cfg(feature = "c-library")]
mod runtime;
mod series;
mod simulation;
mod single_closed_forms;
mod single_simulation;
mod terms;
mod trade;
mod trade_pricing;
mod trade_quotes;
mod validation;

include!(concat!(env!("OUT_DIR"), "/exports.rs"));

/// `SR_OK`, or the cause of a failure.
pub type sr_status = i32;
