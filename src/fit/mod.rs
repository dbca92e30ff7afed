//! Estimation from a history of rates, and calibration to today's market.

mod history;
mod market;

pub use history::{CirMethod, CklsMethod, Fit, GammaTests, History, StandardErrors};
#[cfg(feature = "ffi")]
pub use market::calibrate_hull_white;
pub use market::{
    Calibration, CalibrationOptions, Instrument, OptionQuote, Parameter, ParameterSet, YieldQuotes,
};
