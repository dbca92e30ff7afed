//! Curves that run on to an ultimate forward rate, as Solvency II prescribes.

mod alpha_search;
pub mod fsp;
mod layout;
mod liquid;
pub mod output;
mod par;
mod parameters;
pub mod smith_wilson;
mod spline;
mod wilson;
