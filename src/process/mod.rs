//! What several models share: laws, and steps.

pub mod chi_squared;
pub mod chi_squared_step;
pub mod euler;
pub mod fitted_lognormal;
pub mod lognormal;
pub mod mean;
pub mod normal_law;
pub mod normal_rate;
pub mod on_curve;
pub mod ornstein_uhlenbeck;
pub mod overlap;
pub mod passage;
pub mod pieces;
pub mod shocks;
pub mod step;
pub mod stepwise;
pub mod straddle;
pub mod two_factors;
