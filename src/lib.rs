//! Short-rate interest models that never allocate, never panic and give the same bits on every target.
//!
//! Rates are decimals per year, continuously compounded. Times are year fractions.
//!
//! ```
//! use shortrate::prelude::*;
//!
//! let model = Vasicek::new(0.1, 0.05, 0.05)?;
//! let price = model.zcb(0.05, 10.0)?;
//! assert!((price - 0.748348912582912).abs() < 1e-14);
//!
//! let simulation = Simulation::new(1.0, 12)?.with_seed(42);
//! let path = model.path::<13>(0.05, &simulation)?;
//! assert_eq!(path[0], 0.05);
//! # Ok::<(), shortrate::Error>(())
//! ```
#![no_std]
#![warn(clippy::disallowed_methods)]

#[cfg(all(any(target_arch = "x86", target_arch = "x86_64"), not(target_feature = "sse2")))]
compile_error!("shortrate needs SSE2 on x86: the x87 unit rounds differently from every other target");

#[cfg(test)]
extern crate std;

#[cfg(doctest)]
#[doc = include_str!("../docs/rust.md")]
struct Manual;

mod certain;
mod check;
mod error;
mod float;
mod stored;

mod curve;
mod engines;
#[cfg(all(feature = "excel", windows))]
mod excel;
#[cfg(feature = "ffi")]
mod ffi;
mod fit;
mod math;
mod models;
mod pricing;
mod process;
mod random;
#[cfg(feature = "series")]
pub mod series;
mod trade;
mod traits;

pub use curve::regulatory::fsp::{FspCurve, FspExtrapolation};
pub use curve::regulatory::output::CurveOutput;
pub use curve::regulatory::smith_wilson::{SmithWilson, SmithWilsonCurve};
pub use curve::{Curve, FixedCurve, Interpolation, QuoteKind};
pub use engines::pde::cells::Cell;
pub use engines::pde::density::density_workspace_len;
pub use engines::pde::stationary::StationaryDensity;
pub use engines::pde::{Pde, PdeOptions, PdePrice};
pub use engines::simulation::economy::description::Economy;
pub use engines::simulation::economy::index::EconomyIndex;
pub use engines::simulation::martingale::{MartingaleRow, martingale_report};
pub use engines::simulation::monte_carlo::MonteCarlo;
pub use engines::simulation::settings::{Sampling, Simulation};
pub use engines::simulation::tally::{Estimate, Tally};
pub use engines::simulation::validation::Validation;
pub use engines::simulation::validation::row::{ValidationRow, ValidationTest};
pub use engines::simulation::validation::swaptions::TestSwaption;
pub use engines::simulation::{Simulate, SimulateEconomy};
pub use engines::single::SimulateF32;
pub use engines::single::settings::SimulationF32;
pub use engines::single::stepper::StepperF32;
pub use engines::trades::{TradeDuration, TradeOptions, TradePrice, TradePricing, TradeRisk};
pub use error::{Error, Result};
pub use fit::history::History;
pub use fit::history::errors::StandardErrors;
pub use fit::history::options::FitOptions;
pub use fit::history::outcome::Fit;
pub use fit::history::running::{RunningRegression, RunningRegressionF32};
pub use fit::market::quotes::{ErrorMeasure, Instrument, OptionQuote, OptionQuotes};
pub use fit::market::refusal::QuoteError;
pub use fit::market::yields::YieldQuotes;
pub use fit::market::{Calibration, CalibrationOptions};
pub use fit::parameters::{Parameter, ParameterSet};
pub use fit::stepwise::{StepwiseCalibrationOptions, StepwiseOutput};
pub use fit::trade_quotes::TradeQuotes;
pub use math::simd::simd_level;
pub use models::{
    Affine, AffineTerms, Bdfs, BdfsParameters, BdfsState, Bdt, BdtRow, BlackKarasinski, BlackKarasinskiPaths,
    Cir, CirF32, CirMethod, CirPlus, Ckls, CklsMethod, Diffusion, Dothan, G2, G2Parameters, G2State,
    GammaTests, HullWhite, JumpFit, JumpKind, JumpStandardErrors, JumpVasicek, Jumps, Merton, RateFloor,
    StepwiseHullWhite, Vasicek, VasicekF32, VolatilityKind,
};
pub use pricing::bonds::{BondPricing, Coefficients};
pub use pricing::discounting::{BondRisk, Discounting};
pub use pricing::options::OptionPricing;
pub use pricing::spot::Spot;
pub use pricing::trades::quote::TradeQuote;
pub use pricing::volatility::{Convention, forward_option, forward_option_volatility};
pub use trade::leg::{Leg, LegPayoff, Projection, RateIndex, Side};
pub use trade::period::Period;
pub use trade::right::{BrokenPeriod, Right, RightKind};
pub use trade::whole::{Trade, TradeFault};
pub use trade::{Barrier, CashFlows, Contract, Exercise, OptionKind, PathPayoff, Payoff, Schedule};
pub use traits::law::{Distribution, Transition};
pub use traits::moments::{MeanReverting, Moments};
pub use traits::one_factor::LocalTerms;
pub use traits::options::Sensitivities;
pub use traits::steps::Scheme;

/// The models, and the traits that carry their methods.
pub mod prelude {
    pub use crate::{
        Affine, Bdfs, Bdt, BlackKarasinski, BondPricing, Cir, CirF32, CirPlus, Ckls, Curve, Diffusion,
        Discounting, Distribution, Dothan, G2, HullWhite, JumpVasicek, MeanReverting, Merton, Moments,
        OptionPricing, Pde, Simulate, SimulateEconomy, SimulateF32, Simulation, SimulationF32,
        StationaryDensity, StepwiseHullWhite, TradePricing, Transition, Vasicek, VasicekF32,
    };
}
