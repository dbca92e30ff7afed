//! Instruments in closed form, written once against the model traits.

pub mod batch;
pub mod bonds;
mod boundary;
mod cap;
pub mod column;
pub mod discounting;
mod gaussian_shocks;
pub mod gaussian_time_value;
pub mod gaussian_volatility;
mod jamshidian;
pub mod laws;
pub mod options;
mod sensitivities;
pub mod spot;
pub mod trades;
pub mod two_factors;
pub mod volatility;
mod zero_option;
