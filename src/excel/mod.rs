//! The Excel add-in: a thin layer over the safe API, and the only code that allocates.
//!
//! Safety: Excel passes valid `XLOPER12`s with references already resolved, and frees what it is given by
//! calling `xlAutoFree12`.
#![allow(unsafe_code)]

mod arguments;
mod calibration;
mod estimation;
mod heap;
mod host;
mod input;
mod oper;
mod output;
mod parameters;
mod pricing;
mod register;
mod simulation;
mod table;
mod watch;
mod wizard;

use crate::error::Error;

/// Why a call failed: what the cell shows, and what `SR.EXPLAIN` says.
#[derive(Clone, Copy)]
struct Failure {
    code: i32,
    argument: &'static str,
    /// Counted from 1 within the argument's range; 0 for the whole of it.
    cell: usize,
    message: &'static str,
}

type Result<T> = core::result::Result<T, Failure>;

impl Failure {
    const fn too_large(message: &'static str) -> Self {
        Self { code: oper::NUM_ERROR, argument: "", cell: 0, message }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self { code: oper::NUM_ERROR, argument: "", cell: 0, message: error.message() }
    }
}
