//! Instruments in closed form, written once against the model traits.

pub mod batch;
pub mod bonds;
pub mod discounting;
pub mod gaussian_time_value;
mod jamshidian;
pub mod options;
mod sensitivities;
pub mod spot;
pub mod volatility;
mod zero_option;
