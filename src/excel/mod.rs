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
mod place;
mod pricing;
mod ranges;
mod register;
mod simulation;
mod table;
mod watch;
mod wizard;

use crate::error::Error;
use place::Place;

/// Why a call failed: what the cell shows, and what `SR.EXPLAIN` says.
#[derive(Clone, Copy)]
struct Failure {
    code: i32,
    place: Place,
    message: &'static str,
}

type Result<T> = core::result::Result<T, Failure>;

impl Failure {
    const fn too_large(message: &'static str) -> Self {
        Self { code: oper::NUM_ERROR, place: Place::of(""), message }
    }

    /// The library's refusal of what is in this place.
    fn at(place: Place, cause: Error) -> Self {
        Self { code: oper::NUM_ERROR, place, message: cause.message() }
    }

    fn is(&self, cause: Error) -> bool {
        self.message == cause.message()
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::at(Place::default(), error)
    }
}
