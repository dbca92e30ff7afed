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
mod random;
#[cfg(feature = "series")]
pub mod series;

pub use curve::{Curve, FixedCurve, Interpolation, QuoteKind};
pub use engines::{
    Barrier, Bdt, BdtRow, Cell, Estimate, MartingaleRow, MonteCarlo, PathPayoff, Payoff, Pde, PdeOptions,
    PdePrice, Sampling, Scheme, Simulate, Simulation, StationaryDensity, Tally, VolatilityKind,
    density_workspace_len, martingale_report,
};
pub use error::{Error, Result};
pub use fit::history::{CirMethod, CklsMethod, Fit, FitOptions, GammaTests, History, StandardErrors};
pub use fit::market::{
    Calibration, CalibrationOptions, ErrorMeasure, Instrument, OptionQuote, OptionQuotes, QuoteError,
    YieldQuotes,
};
pub use fit::parameters::{Parameter, ParameterSet};
pub use math::simd::simd_level;
pub use models::{
    Affine, AffineTerms, Bdfs, BdfsParameters, BdfsState, BondPricing, Cir, Ckls, Coefficients, Diffusion,
    Distribution, Dothan, HullWhite, LocalTerms, MeanReverting, Merton, Moments, Spot, Transition, Vasicek,
};
pub use pricing::{
    BondRisk, CashFlows, Contract, Convention, Discounting, Exercise, OptionKind, OptionPricing, Schedule,
    Sensitivities, forward_option, forward_option_volatility,
};

/// The models, and the traits that carry their methods.
pub mod prelude {
    pub use crate::{
        Affine, Bdfs, Bdt, BondPricing, Cir, Ckls, Curve, Diffusion, Discounting, Distribution, Dothan,
        HullWhite, MeanReverting, Merton, Moments, OptionPricing, Pde, Simulate, Simulation,
        StationaryDensity, Transition, Vasicek,
    };
}
